//! What on the air claims or uses each feature that a build may lack.

use nas_core::message::Message;
use nas_sim::ladder::Transmission;
use nas_sim::network;
use nas_sim::tool::is_built;
use nas_sim::ue_nas::{Cell, Direction, EstablishmentCause};

use crate::invariants::{Invariant, Verdict};

/// How a message shows a feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Sign {
    Message(&'static str),
    /// It has this field.
    Field(&'static str),
    /// This field, as text, has these words in it.
    Words(&'static str, &'static str),
    /// This bit of the UE network capability is set.
    Capability(&'static str),
    /// It is a combined request that is not for "SMS only" (TS 24.301 5.5.1.3.2, 5.5.3.3.2).
    CombinedForVoice,
    /// It opens a connection with the cause "emergency call".
    EmergencyAccess,
    /// It opens a connection on a closed cell.
    ClosedCell,
}

const SIGNS: &[(&str, Sign)] = {
    use Sign::*;
    &[
        ("emergency", Words("eps-attach-type", "emergency")),
        ("emergency", Words("request-type", "emergency")),
        ("emergency", EmergencyAccess),
        ("csg", ClosedCell),
        ("cs-fallback", Field("voice-domain-preference-and-ue-usage-setting")),
        ("cs-fallback", Words("service-type", "fallback")),
        ("cs-fallback", CombinedForVoice),
        ("dedicated-bearers", Message("ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT")),
        ("bearer-resources", Message("BEARER RESOURCE ALLOCATION REQUEST")),
        ("bearer-resources", Words("traffic-flow-aggregate", "add-filters")),
        ("data-off", Words("protocol-configuration-options", "ps-data-off")),
        ("data-off", Words("extended-protocol-configuration-options", "ps-data-off")),
        ("positioning", Capability("lpp")),
        ("positioning", Capability("lcs")),
        ("positioning", Message("UPLINK GENERIC NAS TRANSPORT")),
        ("user-plane-ciot", Capability("up-ciot")),
        ("user-plane-ciot", Words("additional-update-type", "user-plane")),
        ("snow3g", Capability("eea1")),
        ("snow3g", Capability("eia1")),
        ("zuc", Capability("eea3")),
        ("zuc", Capability("eia3")),
        ("gsm-umts", Field("ms-network-capability")),
        ("gsm-umts", Capability("uea1")),
    ]
};

impl Sign {
    fn is_in(self, sent: &Transmission, is_closed: bool) -> bool {
        match self {
            Self::EmergencyAccess => sent.establishment == Some(EstablishmentCause::EmergencyCall),
            Self::ClosedCell => sent.establishment.is_some() && is_closed,
            _ => sent.message().is_some_and(|message| self.is_in_message(&message)),
        }
    }

    /// Or in the ESM message that it carries.
    fn is_in_message(self, message: &Message<'_>) -> bool {
        let has = |name, words| {
            let field = message.field(name).ok().flatten();
            field.is_some_and(|field| field.to_string().contains(words))
        };
        let is_set = |name: &str| message.matches(name, "1").unwrap_or(false);
        let is_here = match self {
            Self::Message(name) => message.name() == name,
            Self::Field(name) => has(name, ""),
            Self::Words(name, words) => has(name, words),
            Self::Capability(bit) => is_set(&format!("ue-network-capability.{bit}")),
            Self::CombinedForVoice => {
                (has("eps-attach-type", "combined") || has("eps-update-type", "combined"))
                    && !is_set("additional-update-type.sms-only")
            }
            Self::EmergencyAccess | Self::ClosedCell => false,
        };
        let inner = network::octets(message, "esm-message-container");
        let inner = inner.and_then(|octets| Message::decode(octets, Direction::Uplink).ok());
        is_here || inner.is_some_and(|inner| self.is_in_message(&inner))
    }
}

/// An uplink message on this cell shows no feature that the build lacks.
pub fn check_claims(sent: &Transmission, cell: &Cell) -> Verdict {
    for &(feature, sign) in SIGNS {
        let is_false = !is_built(feature) && sign.is_in(sent, cell.csg.is_some());
        Invariant::ClaimsOnlyWhatIsBuilt
            .demands(!is_false, || format!("{} shows {feature}: {sign:?}", sent.title()))?;
    }
    Ok(())
}

#[cfg(all(test, feature = "gsm-umts"))]
mod tests {
    use nas_sim::ladder::Kind;
    use nas_sim::tool::{Scenario, builtin};

    use super::*;

    /// A sign that is misspelt would never be seen.
    #[test]
    fn a_ue_with_every_feature_shows_each_sign() {
        let starts =
            ["options/", "24.301/6.3.10-data-off", "24.301/5.6.1.5-cs-service-not-available.nas"];
        let mut unseen = SIGNS.to_vec();
        for (file, text) in builtin::files(&starts.map(String::from)).unwrap() {
            let runs = Scenario::parse(file, text).unwrap().run(None).unwrap();
            for row in runs.iter().flat_map(|run| &run.ladder) {
                if let Kind::Message(sent) = &row.kind
                    && sent.direction == Direction::Uplink
                {
                    unseen.retain(|(_, sign)| !sign.is_in(sent, file.contains("csg-cell")));
                }
            }
        }
        assert_eq!(unseen, []);
    }
}

//! The requests that the network knows, and how it answers each.

use nas_core::message::{Message, Protocol};
use nas_sim::network;

/// Each request, its accept with the fields it always has, and its reject.
const REQUESTS: &[(&str, &str, &str)] = &[
    ("ATTACH REQUEST", "ATTACH-ACCEPT t3412=54min periodic-ra-update-timer=54min", "ATTACH-REJECT"),
    (
        "TRACKING AREA UPDATE REQUEST",
        "TRACKING-AREA-UPDATE-ACCEPT t3412=54min guti=001-01:32769:1:00000001",
        "TRACKING-AREA-UPDATE-REJECT",
    ),
    (
        "ROUTING AREA UPDATE REQUEST",
        "ROUTING-AREA-UPDATE-ACCEPT periodic-ra-update-timer=54min allocated-p-tmsi=c0000001",
        "ROUTING-AREA-UPDATE-REJECT",
    ),
    (
        "LOCATION UPDATING REQUEST",
        "LOCATION-UPDATING-ACCEPT mobile-identity=tmsi:00000001",
        "LOCATION-UPDATING-REJECT",
    ),
    ("SERVICE REQUEST", "SERVICE-ACCEPT", "SERVICE-REJECT"),
    ("EXTENDED SERVICE REQUEST", "SERVICE-ACCEPT", "SERVICE-REJECT"),
    ("CONTROL PLANE SERVICE REQUEST", "SERVICE-ACCEPT", "SERVICE-REJECT"),
    ("CM SERVICE REQUEST", "CM-SERVICE-ACCEPT", "CM-SERVICE-REJECT"),
    ("CM RE-ESTABLISHMENT REQUEST", "CM-SERVICE-ACCEPT", "CM-SERVICE-REJECT"),
    ("DETACH REQUEST", "DETACH-ACCEPT", ""),
    (
        "PDN CONNECTIVITY REQUEST",
        "ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST",
        "PDN-CONNECTIVITY-REJECT",
    ),
    ("PDN DISCONNECT REQUEST", "DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST", "PDN-DISCONNECT-REJECT"),
    ("ACTIVATE PDP CONTEXT REQUEST", "ACTIVATE-PDP-CONTEXT-ACCEPT", "ACTIVATE-PDP-CONTEXT-REJECT"),
    ("DEACTIVATE PDP CONTEXT REQUEST", "DEACTIVATE-PDP-CONTEXT-ACCEPT", ""),
    (
        "BEARER RESOURCE ALLOCATION REQUEST",
        "ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST",
        "BEARER-RESOURCE-ALLOCATION-REJECT",
    ),
    (
        "BEARER RESOURCE MODIFICATION REQUEST",
        "MODIFY-EPS-BEARER-CONTEXT-REQUEST",
        "BEARER-RESOURCE-MODIFICATION-REJECT",
    ),
    (
        "ACTIVATE SECONDARY PDP CONTEXT REQUEST",
        "ACTIVATE-SECONDARY-PDP-CONTEXT-ACCEPT",
        "ACTIVATE-SECONDARY-PDP-CONTEXT-REJECT",
    ),
    ("MODIFY PDP CONTEXT REQUEST", "MODIFY-PDP-CONTEXT-ACCEPT", "MODIFY-PDP-CONTEXT-REJECT"),
];

/// A request that awaits its answer.
#[derive(Clone, PartialEq, Hash)]
pub struct Asked {
    pub name: &'static str,
    pub accept: &'static str,
    /// Empty if it has none.
    pub reject: &'static str,
    /// In session management, the fields that tie the accept and the reject to this request.
    pub transaction: String,
    /// What the accept repeats of it.
    pub subject: String,
}

impl Asked {
    pub fn of(message: &Message<'_>) -> Option<Self> {
        let &(name, mut accept, reject) = REQUESTS.iter().find(|row| row.0 == message.name())?;
        let field = |name| message.field(name).ok().flatten();
        let transaction = match message.protocol() {
            Protocol::Esm => format!("pti={}", message.procedure_transaction_identity()),
            Protocol::Sm => {
                let id = message.transaction_id().reply();
                format!("ti-value={} ti-flag={}", id.value(), u8::from(id.flag()))
            }
            _ => String::new(),
        };
        let repeated = match name {
            "PDN CONNECTIVITY REQUEST" => field("access-point-name").map(|apn| ("apn", apn)),
            "PDN DISCONNECT REQUEST" => field("linked-eps-bearer-identity").map(|id| ("ebi", id)),
            "BEARER RESOURCE ALLOCATION REQUEST" => {
                field("linked-eps-bearer-identity").map(|id| ("linked-ebi", id))
            }
            _ => field("eps-bearer-identity-for-packet-filter").map(|id| ("ebi", id)),
        };
        // TS 24.301 6.5.4.2: with a cause, it asks for the release of the bearer.
        if network::octets(message, "esm-cause").is_some() {
            accept = "DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST";
        }
        let inner = network::octets(message, "esm-message-container");
        let subject = match (repeated, inner) {
            (Some((name, value)), _) => format!("{name}={value}"),
            (None, Some([_, pti @ 1..=254, ..])) if name == "ATTACH REQUEST" => {
                format!("session.pti={pti}")
            }
            _ => String::new(),
        };
        Some(Self { name, accept, reject, transaction, subject })
    }

    pub fn is_for_session(&self) -> bool {
        !self.transaction.is_empty()
    }
}

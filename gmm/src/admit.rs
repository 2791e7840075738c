//! Which downlink messages may be processed (TS 24.008 4.1.1.1.1).

use nas_core::clause;
use nas_core::facts::{Facts, System};
use nas_core::host::{Clause, Discard, Domain};
use nas_core::ie::Cause;
use nas_core::machine::Check;
use nas_core::message::gmm::{self, Kind, RoutingAreaUpdateAccept};
use nas_core::message::{Header, Protocol};
use nas_core::runtime::Context;

use crate::Gmm;
use crate::accept::keeps_location;
use crate::mobility::is_iu;

/// What a network may send before it can activate security, whatever the state. Cause #25 apart.
const BEFORE_SECURITY: [u8; 7] = [
    gmm::AuthenticationAndCipheringRequest::MESSAGE_TYPE,
    gmm::AuthenticationAndCipheringReject::MESSAGE_TYPE,
    gmm::IdentityRequest::MESSAGE_TYPE,
    gmm::AttachReject::MESSAGE_TYPE,
    gmm::RoutingAreaUpdateReject::MESSAGE_TYPE,
    gmm::ServiceReject::MESSAGE_TYPE,
    gmm::DetachAcceptDownlink::MESSAGE_TYPE,
];

/// A/Gb mode has no integrity protection, since the MS offers none (4.7.1.2a).
pub(crate) fn is_protected(facts: &Facts, check: Check) -> bool {
    check.passed() && is_iu(facts)
}

impl Gmm {
    /// Tells whether a message may be processed. `kind` is its content, if it is a well-formed GMM
    /// message.
    pub(crate) fn admit(
        &mut self,
        cx: &mut Context<'_>,
        header: Header,
        kind: Option<Kind<'_>>,
        protected: bool,
    ) -> bool {
        if let Err((why, clause)) = self.judge(cx, header, kind, protected) {
            cx.discard(why, clause);
            return false;
        }
        self.confirm_link(cx, protected);
        true
    }

    fn judge(
        &self,
        facts: &Facts,
        header: Header,
        kind: Option<Kind<'_>>,
        protected: bool,
    ) -> Result<(), (Discard, Clause)> {
        let is_ours = matches!(header.protocol(), Protocol::Gmm | Protocol::Sm | Protocol::Sms);
        if facts.cell_of(System::Gprs).is_none() || !is_ours {
            return Err((Discard::WrongProtocol, clause!("24.008 4.7.1")));
        }
        if is_iu(facts) && !facts.is_connected(Domain::Ps) {
            return Err((Discard::NoConnection, clause!("24.008 4.7.2.3")));
        }
        if header.skip_indicator() != 0 {
            return Err((
                Discard::Malformed,
                clause!("24.008 10.3.1", "the skip indicator is set"),
            ));
        }
        if protected {
            return Ok(());
        }
        if let Some((Cause::NOT_AUTHORIZED_FOR_CSG, clause)) = kind.and_then(reject_cause) {
            return Err((Discard::Unprotected, clause));
        }
        if is_iu(facts)
            && (facts.has_integrity(Domain::Ps) || !self.is_allowed_early(facts, header, kind))
        {
            return Err((Discard::Unprotected, clause!("24.008 4.1.1.1.1")));
        }
        Ok(())
    }

    /// Whether a message may be processed in Iu mode before integrity protection starts.
    fn is_allowed_early(&self, facts: &Facts, header: Header, kind: Option<Kind<'_>>) -> bool {
        let is_emergency = self.granted.unprotected_emergency;
        match (header.protocol(), kind) {
            (_, Some(Kind::AttachAccept(_))) => facts.is_emergency_attached(),
            (_, Some(Kind::RoutingAreaUpdateAccept(accept))) => {
                is_emergency || self.changes_nothing(facts, accept)
            }
            (_, Some(Kind::ServiceAccept(_))) | (Protocol::Sm, _) => is_emergency,
            (Protocol::Gmm, _) => BEFORE_SECURITY.contains(&header.message_type()),
            _ => false,
        }
    }

    /// Whether it answers a periodic update, and keeps the area, the identities and the timers.
    fn changes_nothing(&self, facts: &Facts, accept: RoutingAreaUpdateAccept<'_>) -> bool {
        self.phase.is_periodic_update()
            && keeps_location(facts, accept.into())
            && accept.ms_identity().is_none_or(|it| it.tmsi() == facts.cs_location().tmsi)
            && accept.t3312_extended_value() == self.granted.t3312_extended
            && accept.network_feature_support().unwrap_or_default() == facts.gprs_features()
            && accept.extended_drx_parameters().is_none()
    }
}

/// The cause of a reject, and the clause by which #25 in it must be protected.
fn reject_cause(kind: Kind<'_>) -> Option<(Cause, Clause)> {
    match kind {
        Kind::AttachReject(reject) => {
            Some((reject.gmm_cause(), clause!("24.008 4.7.3.1.4", "cause #25 must be protected")))
        }
        Kind::RoutingAreaUpdateReject(reject) => {
            Some((reject.gmm_cause(), clause!("24.008 4.7.5.1.4", "cause #25 must be protected")))
        }
        Kind::ServiceReject(reject) => {
            Some((reject.gmm_cause(), clause!("24.008 4.7.13.4", "cause #25 must be protected")))
        }
        _ => None,
    }
}

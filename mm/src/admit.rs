//! Which messages MM may process (TS 24.008 4.1.1.1.1, 8.4).

use nas_core::clause;
use nas_core::facts::Facts;
use nas_core::host::{Clause, CmService, Discard, Domain, Rat};
use nas_core::ie::{Cause, MobileIdentity};
use nas_core::machine::Check;
use nas_core::message::mm::*;
use nas_core::message::{Header, Protocol};
use nas_core::runtime::Context;

use crate::Mm;
use crate::connections::service_of;

/// The messages that 3G may process before integrity protection, some only on conditions.
const BEFORE_SECURITY: [u8; 8] = [
    AuthenticationRequest::MESSAGE_TYPE,
    AuthenticationReject::MESSAGE_TYPE,
    IdentityRequest::MESSAGE_TYPE,
    LocationUpdatingAccept::MESSAGE_TYPE,
    LocationUpdatingReject::MESSAGE_TYPE,
    CmServiceAccept::MESSAGE_TYPE,
    CmServiceReject::MESSAGE_TYPE,
    Abort::MESSAGE_TYPE,
];

/// 4.1.1.6A: 2G has no integrity protection for the circuit domain.
pub(crate) fn is_protected(facts: &Facts, check: Check) -> bool {
    check.passed() && facts.rat() == Some(Rat::Utran)
}

impl Mm {
    /// Whether to go on with a message. `kind` is its content, if it is a well-formed MM message.
    pub(crate) fn admit(
        &mut self,
        cx: &mut Context<'_>,
        header: Header,
        kind: Option<Kind<'_>>,
        protected: bool,
    ) -> bool {
        let is_mm = header.protocol() == Protocol::Mm;
        let (why, clause) = if !is_mm && service_of(header.protocol()).is_none() {
            (Discard::WrongProtocol, clause!("24.008 10.2"))
        } else if !cx.is_connected(Domain::Cs) {
            (Discard::NoConnection, cx.clause_of_discard(Discard::NoConnection))
        } else if is_mm && header.skip_indicator() != 0 {
            (Discard::Malformed, clause!("24.008 10.3.1", "the skip indicator is not zero"))
        } else if !protected
            && let Some((Cause::NOT_AUTHORIZED_FOR_CSG, clause)) = kind.and_then(reject_cause)
        {
            (Discard::Unprotected, clause)
        } else if !protected && !self.is_allowed_early(cx, header, kind) {
            (Discard::Unprotected, clause!("24.008 4.1.1.1.1"))
        } else {
            self.established(cx);
            return true;
        };
        cx.discard(why, clause);
        false
    }

    fn is_allowed_early(&self, facts: &Facts, header: Header, kind: Option<Kind<'_>>) -> bool {
        if facts.rat() != Some(Rat::Utran) {
            return true;
        }
        let connections = &self.connections;
        match (header.protocol(), kind) {
            _ if facts.has_integrity(Domain::Cs) => false,
            (_, Some(Kind::LocationUpdatingAccept(accept))) => self.changes_nothing(facts, accept),
            (_, Some(Kind::CmServiceAccept(_))) => {
                connections.pending == Some(CmService::EmergencyCall)
                    && self.phase.is_requesting()
                    && !connections.any()
            }
            (Protocol::Mm, _) => BEFORE_SECURITY.contains(&header.message_type()),
            (Protocol::Cc, _) => connections.is_emergency_call_alone(),
            _ => false,
        }
    }

    /// Whether it answers a periodic update, and keeps the area, the identity and T3212.
    fn changes_nothing(&self, facts: &Facts, accept: LocationUpdatingAccept<'_>) -> bool {
        let location = facts.cs_location();
        let identity = accept.mobile_identity();
        self.owed.is_periodic()
            && location.lai == Some(accept.location_area_identification())
            && identity.is_none_or(|identity| MobileIdentity::tmsi(identity) == location.tmsi)
            && accept.per_ms_t3212() == self.periodic.per_ms
    }
}

/// The cause of a reject, and the clause by which #25 in it must be protected.
fn reject_cause(kind: Kind<'_>) -> Option<(Cause, Clause)> {
    match kind {
        Kind::LocationUpdatingReject(reject) => {
            Some((reject.reject_cause(), clause!("24.008 4.4.4.7", "cause #25 must be protected")))
        }
        Kind::CmServiceReject(reject) => {
            Some((reject.reject_cause(), clause!("24.008 4.5.1.1", "cause #25 must be protected")))
        }
        _ => None,
    }
}

//! Which downlink messages may be processed (TS 24.301 4.4.4.2, 4.4.5).

use nas_core::host::Discard;
use nas_core::ie::{Cause, IdentityType};
use nas_core::machine::{Check, Verdict};
use nas_core::message::emm::{self, Kind};
use nas_core::message::{Header, Protocol};
use nas_core::runtime::Context;

use crate::security::{Exchange, Security, is_connected};

/// Security header types (9.3.1).
const CIPHERED: u8 = 2;
const NEW_CONTEXT: u8 = 3;

/// #78, "PLMN not allowed to operate at the present UE location", which later releases treat as #25.
const NOT_ALLOWED_AT_LOCATION: Cause = Cause::new(78);

/// What a network may send before it can activate security.
const BEFORE_SECURITY: [u8; 7] = [
    emm::IdentityRequest::MESSAGE_TYPE,
    emm::AuthenticationRequest::MESSAGE_TYPE,
    emm::AuthenticationReject::MESSAGE_TYPE,
    emm::AttachReject::MESSAGE_TYPE,
    emm::DetachAcceptDownlink::MESSAGE_TYPE,
    emm::TrackingAreaUpdateReject::MESSAGE_TYPE,
    emm::ServiceReject::MESSAGE_TYPE,
];

impl Security {
    /// Tells whether a message may be processed. If so its COUNT is used up; if not, nothing changes.
    /// `kind` is its content, if it is a well-formed EMM message.
    pub(crate) fn admit(
        &mut self,
        cx: &mut Context<'_>,
        header: Option<Header>,
        kind: Option<Kind<'_>>,
        check: &Check,
    ) -> bool {
        let emm_type =
            header.filter(|it| it.protocol() == Protocol::Emm).map(|it| it.message_type());
        let is_command = emm_type == Some(emm::SecurityModeCommand::MESSAGE_TYPE);
        let early = !self.is_secure() && is_allowed_early(emm_type, kind, check.passed());
        if let Err(why) = self.judge(cx, check, is_command, early) {
            cx.discard(why, cx.clause_of_discard(why));
            return false;
        }
        self.keep_count();
        // A security mode command names its own context, and its procedure takes it from here.
        if check.passed() && !is_command {
            let context = self.contexts.current.as_mut();
            if check.header == CIPHERED {
                self.exchange =
                    if context.is_some() { Exchange::Secure } else { Exchange::Vouched };
            }
            if let Some(context) = context {
                context.accept(check.count);
            }
        }
        true
    }

    fn judge(
        &self,
        cx: &Context<'_>,
        check: &Check,
        is_command: bool,
        early: bool,
    ) -> Result<(), Discard> {
        if !is_connected(cx) {
            return Err(Discard::NoConnection);
        }
        // 5.4.3.5: a command that fails the check gets an answer.
        if is_command && (check.header == NEW_CONTEXT || *check == Check::PROTECTED) {
            return Ok(());
        }
        if check.header >= NEW_CONTEXT || is_command && check.passed() {
            return Err(Discard::BadHeader);
        }
        let is_fresh = match self.current(cx) {
            Some(context) => context.is_fresh(check.count),
            None => check.count.is_none(),
        };
        if check.passed() && !is_fresh {
            return Err(Discard::Replayed);
        }
        if early || check.passed() && check.header == CIPHERED {
            return Ok(());
        }
        match check.verdict {
            Verdict::Passed => Err(Discard::Unciphered),
            Verdict::Failed => Err(Discard::IntegrityFailed),
            _ => Err(Discard::Unprotected),
        }
    }
}

/// The list of 4.4.4.2. A faulty message of a listed type passes, and gets its EMM STATUS.
fn is_allowed_early(emm_type: Option<u8>, kind: Option<Kind<'_>>, passed: bool) -> bool {
    let cause = match kind {
        // Even for a genuine network, the answer would go out unciphered.
        Some(Kind::IdentityRequest(request)) => {
            // Every other value asks for the IMSI (TS 24.008 10.5.5.9).
            let wanted = request.identity_type();
            let is_other =
                matches!(wanted, IdentityType::IMEI | IdentityType::IMEISV | IdentityType::TMSI);
            return !is_other;
        }
        Some(Kind::AttachReject(reject)) => reject.emm_cause(),
        Some(Kind::TrackingAreaUpdateReject(reject)) => reject.emm_cause(),
        Some(Kind::ServiceReject(reject)) => reject.emm_cause(),
        _ => return BEFORE_SECURITY.iter().any(|&listed| emm_type == Some(listed)),
    };

    passed || cause != Cause::NOT_AUTHORIZED_FOR_CSG && cause != NOT_ALLOWED_AT_LOCATION
}

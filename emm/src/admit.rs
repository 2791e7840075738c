//! Which downlink messages may be processed (TS 24.301 4.4.4.2, 4.4.5).

use nas_core::host::Discard;
use nas_core::ie::{Cause, IdentityType};
use nas_core::machine::{Check, Verdict};
use nas_core::message::emm::{self, Kind};
use nas_core::message::{DecodeError, Message, Protocol};
use nas_core::runtime::Context;

use crate::security::{Exchange, Security, is_connected};

/// A message, or what is known of one that could not be decoded.
type Received<'a> = Result<&'a Message<'a>, &'a DecodeError>;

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
    pub(crate) fn admit(
        &mut self,
        cx: &mut Context<'_>,
        received: Received<'_>,
        check: Check,
    ) -> bool {
        let is_command = emm_type(received) == Some(emm::SecurityModeCommand::MESSAGE_TYPE);
        if let Err(why) = self.judge(cx, received, check, is_command) {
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
        received: Received<'_>,
        check: Check,
        is_command: bool,
    ) -> Result<(), Discard> {
        let is_fresh = match self.current(cx) {
            Some(context) => context.is_fresh(check.count),
            None => check.count.is_none(),
        };
        let early = !self.is_secure() && is_allowed_early(received, check.passed());
        if !is_connected(cx) {
            return Err(Discard::NoConnection);
        }
        // 5.4.3.5: a command that fails the check gets an answer.
        if is_command && (check.header == NEW_CONTEXT || check == Check::PROTECTED) {
            return Ok(());
        }
        if check.header >= NEW_CONTEXT || is_command && check.passed() {
            return Err(Discard::BadHeader);
        }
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

fn emm_type(received: Received<'_>) -> Option<u8> {
    let header = received.map_or_else(DecodeError::header, |message| Some(message.header()))?;
    (header.protocol() == Protocol::Emm).then(|| header.message_type())
}

/// The list of 4.4.4.2. A faulty message of a listed type passes, and gets its EMM STATUS.
fn is_allowed_early(received: Received<'_>, passed: bool) -> bool {
    let cause = match received.ok().and_then(Message::emm) {
        // Even for a genuine network, the answer would go out unciphered.
        Some(Kind::IdentityRequest(request)) => {
            // Every other value asks for the IMSI (TS 24.008 10.5.5.9).
            let others = [IdentityType::IMEI, IdentityType::IMEISV, IdentityType::TMSI];
            return !others.contains(&request.identity_type());
        }
        Some(Kind::AttachReject(reject)) => reject.emm_cause(),
        Some(Kind::TrackingAreaUpdateReject(reject)) => reject.emm_cause(),
        Some(Kind::ServiceReject(reject)) => reject.emm_cause(),
        _ => return emm_type(received).is_some_and(|kind| BEFORE_SECURITY.contains(&kind)),
    };

    passed || cause != Cause::NOT_AUTHORIZED_FOR_CSG && cause != NOT_ALLOWED_AT_LOCATION
}

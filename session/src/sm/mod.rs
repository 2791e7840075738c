//! GPRS session management (TS 24.008 6.1), with its part of clause 8.

mod activation;
mod establishment;
mod modification;
mod requests;

use nas_core::clause;
use nas_core::host::{Discard, Reason};
use nas_core::ie::SessionCause as Cause;
use nas_core::message::sm::{self, Kind};
use nas_core::message::{Header, Message, TransactionId};
use nas_core::runtime::Context;

use crate::Sessions;
use crate::network::{Received, answer, notified, status};
use crate::options::report_options;
use crate::table::Place;
use crate::transaction::Procedure;

const REQUEST_ACTIVATION: u8 = sm::RequestPdpContextActivation::MESSAGE_TYPE;
const REQUEST_SECONDARY: u8 = sm::RequestSecondaryPdpContextActivation::MESSAGE_TYPE;
const REQUEST_MBMS: u8 = sm::RequestMbmsContextActivation::MESSAGE_TYPE;
const DEACTIVATE: u8 = sm::DeactivatePdpContextRequest::MESSAGE_TYPE;
const DEACTIVATE_ACCEPT: u8 = sm::DeactivatePdpContextAccept::MESSAGE_TYPE;
const MODIFY: u8 = sm::ModifyPdpContextRequestDownlink::MESSAGE_TYPE;
const MODIFY_REJECT: u8 = sm::ModifyPdpContextReject::MESSAGE_TYPE;
const STATUS: u8 = sm::SmStatus::MESSAGE_TYPE;

impl Sessions {
    pub(crate) fn receive_sm(
        &mut self,
        cx: &mut Context<'_>,
        header: &Header,
        received: Received<'_>,
    ) {
        let id = header.transaction_id();
        let invites =
            matches!(header.message_type(), REQUEST_ACTIVATION | REQUEST_SECONDARY | REQUEST_MBMS);
        // 8.3.2, and its case c.
        if header.has_overlong_transaction() || invites && id.flag() {
            return cx.discard(Discard::Malformed, clause!("24.008 8.3.2"));
        }
        let is_reserved = header.has_reserved_transaction();
        if invites && !is_reserved {
            return self.invited(cx, header, received);
        }
        let Some(at) = (if is_reserved { None } else { self.context(id) }) else {
            // 8.3.2 b.
            if header.message_type() == STATUS {
                return cx.discard(Discard::Unexpected, clause!("24.008 8.3.2"));
            }
            return status(cx, header, Cause::INVALID_TRANSACTION_IDENTIFIER);
        };
        match received.map_err(|error| error.status_cause()) {
            Ok(message) => self.act_on_sm(cx, at, header, message),
            // 8.5.5 a.
            Err(Some(_)) if header.message_type() == DEACTIVATE => {
                answer(cx, header, DEACTIVATE_ACCEPT, 0, None);
                self.deactivate_locally(cx, at);
            }
            // 8.5.5 e.
            Err(Some(cause)) if header.message_type() == MODIFY => {
                answer(cx, header, MODIFY_REJECT, 0, Some(Cause::new(cause)));
            }
            // 8.4, 8.5 and 8.7.2.
            Err(Some(cause)) => status(cx, header, Cause::new(cause)),
            Err(None) => cx.discard(Discard::Malformed, clause!("24.008 8.2")),
        }
    }

    /// The context that the network means by this transaction identifier.
    fn context(&self, id: TransactionId) -> Option<Place> {
        self.table.rows().find(|&at| self.table[at].transaction_id.get() == Some(id.reply()))
    }

    /// The network asks the MS to activate a context.
    fn invited(&mut self, cx: &mut Context<'_>, header: &Header, received: Received<'_>) {
        // 8.3.2 f.
        if let Some(old) = self.context(header.transaction_id()) {
            self.deactivate_locally(cx, old);
        }
        let result = match received.map(Message::sm) {
            Ok(Some(Kind::RequestPdpContextActivation(request))) => {
                self.activation_requested(cx, request)
            }
            Ok(Some(Kind::RequestSecondaryPdpContextActivation(request))) => {
                self.secondary_requested(cx, request)
            }
            // 6.1.3.8.3: the MS has no MBMS.
            Ok(_) => Err(Cause::FEATURE_NOT_SUPPORTED),
            // 8.5.5 b, f and h.
            Err(_) => Err(Cause::INVALID_MANDATORY_INFORMATION),
        };
        match result {
            Ok(at) => {
                self.table[at].transaction_id.set(Some(header.transaction_id().reply()));
                if let Ok(message) = received {
                    report_options(cx, message, 0);
                }
            }
            // In table 10.4a the type of each reject follows its request's.
            Err(cause) => answer(cx, header, header.message_type() + 1, 0, Some(cause)),
        }
    }

    fn act_on_sm(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        header: &Header,
        message: &Message<'_>,
    ) {
        self.note_extended_options(at, message);
        let slot = &self.table[at];
        // A context has no NSAPI until its request has really been sent.
        let sent = slot.task.filter(|task| task.transmissions != 0 && slot.id != 0);
        let pending = sent.map(|task| task.procedure);
        let settled = self.table.is_active(at) && pending != Some(Procedure::Release);
        match (message.sm(), pending) {
            (Some(Kind::ActivatePdpContextAccept(accept)), Some(Procedure::Connect)) => {
                self.activation_accepted(cx, at, accept);
            }
            (Some(Kind::ActivatePdpContextReject(reject)), Some(Procedure::Connect)) => {
                self.rejected(cx, at, message, reject.sm_cause(), true);
            }
            (Some(Kind::ActivateSecondaryPdpContextAccept(_)), Some(Procedure::Allocate)) => {
                self.flow_accepted(cx, at, message);
            }
            (Some(Kind::ActivateSecondaryPdpContextReject(reject)), Some(Procedure::Allocate)) => {
                self.rejected(cx, at, message, reject.sm_cause(), true);
            }
            (Some(Kind::ModifyPdpContextRequestDownlink(request)), _) if settled => {
                self.modification_requested(cx, at, header, request);
            }
            (Some(Kind::ModifyPdpContextAcceptDownlink(_)), Some(Procedure::Modify)) => {
                self.flow_accepted(cx, at, message);
            }
            (Some(Kind::ModifyPdpContextReject(reject)), Some(Procedure::Modify)) => {
                self.rejected(cx, at, message, reject.sm_cause(), true);
            }
            // 6.1.3.4.2, with 6.1.3.3.4 c and 6.1.3.4.3 b and c.
            (Some(Kind::DeactivatePdpContextRequest(request)), _) => {
                let ended = if request.tear_down_indicator() == Some(true) {
                    self.table.default(at)
                } else {
                    at
                };
                answer(cx, header, DEACTIVATE_ACCEPT, 0, None);
                self.deactivated_by_network(cx, ended, message, request.sm_cause());
            }
            (Some(Kind::DeactivatePdpContextAccept(_)), Some(Procedure::Release)) => {
                report_options(cx, message, slot.id);
                self.deactivate_locally(cx, at);
            }
            // 6.1.3.5a.3.
            (Some(Kind::Notification(notification)), _) => {
                let id = if self.table.is_active(at) { slot.id } else { 0 };
                notified(cx, header, id, notification.notification_indicator());
            }
            (Some(Kind::SmStatus(status)), _) => self.sm_status(cx, at, status.sm_cause()),
            // 8.4.
            _ => status(cx, header, Cause::MESSAGE_TYPE_NOT_COMPATIBLE),
        }
    }

    /// 6.1.3.6.
    fn sm_status(&mut self, cx: &mut Context<'_>, at: Place, cause: Cause) {
        let reason = Reason::SessionRejected(cause);
        match cause {
            Cause::INVALID_TRANSACTION_IDENTIFIER => self.deactivate(cx, at, reason),
            Cause::MESSAGE_TYPE_NON_EXISTENT => self.abort(cx, at, reason),
            _ => self.expect_failure(at, reason),
        }
    }
}

//! EPS session management (TS 24.301 clause 6).

mod attach;
mod bearer_context;
mod data;
mod errors;
mod requests;

use nas_core::facts::built;
use nas_core::host::{Domain, Payload, Reason, RequestKind};
use nas_core::ie::SessionCause as Cause;
use nas_core::message::esm::Kind;
use nas_core::message::{Header, Message};
use nas_core::persist;
use nas_core::runtime::Context;

use crate::Sessions;
use crate::network::{Received, notified, status};
use crate::table::Place;
use crate::transaction::Procedure;

/// Bearer resource modification also releases a dedicated bearer, and reports data off (6.5.4.1).
const MODIFIES_RESOURCES: bool = built::DEDICATED_BEARERS || built::DATA_OFF;

/// What ESM keeps of its procedure transactions.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Esm {
    last_pti: u8,
    /// The attach under way carries an ESM DUMMY MESSAGE.
    dummy: bool,
    /// The PTI, message type and bearer of the last requests that we accepted, newest first. Their
    /// PTIs are "not released immediately" (6.5.1.3).
    accepted: [[u8; 3]; 4],
}

impl Esm {
    pub const NEW: Self = Self { last_pti: 0, dummy: false, accepted: [[0; 3]; 4] };

    fn mark(header: Header) -> [u8; 3] {
        [
            header.procedure_transaction_identity(),
            header.message_type(),
            header.eps_bearer_identity(),
        ]
    }

    fn note_accepted(&mut self, header: Header) {
        if header.procedure_transaction_identity() != 0 {
            let [first, second, third, _] = self.accepted;
            self.accepted = [Self::mark(header), first, second, third];
        }
    }

    fn has_accepted(&self, header: Header) -> bool {
        self.accepted.contains(&Self::mark(header))
    }
}

/// What the header of a message refers to.
#[derive(Clone, Copy)]
struct Subject {
    /// The row whose request has its PTI.
    transaction: Option<Place>,
    /// The row of its bearer.
    bearer: Option<Place>,
}

impl Sessions {
    pub(crate) fn receive_esm(
        &mut self,
        cx: &mut Context<'_>,
        header: Header,
        received: Received<'_>,
        protected: bool,
    ) {
        if let Some((message, subject)) = self.screen_esm(cx, header, received, protected) {
            self.act_on_esm(cx, message, subject, protected);
        }
        if cx.is_attached(Domain::Ps) {
            self.attach_answered(cx);
        }
    }

    fn act_on_esm(
        &mut self,
        cx: &mut Context<'_>,
        message: &Message<'_>,
        subject: Subject,
        protected: bool,
    ) {
        let header = message.header();
        let id = header.eps_bearer_identity();
        match (message.esm(), subject.transaction, subject.bearer) {
            (Some(Kind::ActivateDefaultEpsBearerContextRequest(request)), Some(at), _) => {
                self.activate_default(cx, at, request);
            }
            (Some(Kind::ActivateDedicatedEpsBearerContextRequest(request)), ..) => {
                self.activate_dedicated(cx, subject, request);
            }
            (Some(Kind::ModifyEpsBearerContextRequest(request)), transaction, Some(at)) => {
                self.modify_bearer(cx, at, transaction, request);
            }
            (Some(Kind::DeactivateEpsBearerContextRequest(request)), transaction, Some(at)) => {
                self.deactivate_bearer(cx, at, transaction, request);
            }
            (Some(Kind::PdnConnectivityReject(reject)), Some(at), _) => {
                self.rejected(cx, at, message, reject.esm_cause(), protected);
            }
            (Some(Kind::PdnDisconnectReject(reject)), Some(at), _) => {
                self.disconnect_rejected(cx, at, reject);
            }
            (Some(Kind::BearerResourceAllocationReject(reject)), Some(at), _)
                if built::BEARER_RESOURCES =>
            {
                self.resources_rejected(cx, at, message, reject.esm_cause());
            }
            (Some(Kind::BearerResourceModificationReject(reject)), Some(at), _)
                if MODIFIES_RESOURCES =>
            {
                self.resources_rejected(cx, at, message, reject.esm_cause());
            }
            (Some(Kind::EsmInformationRequest(_)), Some(at), _) => self.send_information(cx, at),
            (Some(Kind::Notification(notification)), ..) => {
                notified(cx, header, id, notification.notification_indicator());
            }
            (Some(Kind::EsmDataTransport(data)), ..) => {
                cx.payload(Payload::UserData(id), data.user_data_container());
            }
            (Some(Kind::EsmStatus(status)), ..) => self.esm_status(cx, subject, status.esm_cause()),
            // The UE is no ProSe relay.
            _ => status(cx, header, Cause::MESSAGE_TYPE_NON_EXISTENT),
        }
    }

    /// 6.7.
    fn esm_status(&mut self, cx: &mut Context<'_>, subject: Subject, cause: Cause) {
        let reason = Reason::SessionRejected(cause);
        let aborted = match (cause, subject.bearer) {
            (Cause::INVALID_EPS_BEARER_IDENTITY, Some(at)) => {
                return self.deactivate(cx, at, reason);
            }
            (Cause::INVALID_PTI, _) => subject.transaction,
            (Cause::MESSAGE_TYPE_NON_EXISTENT, bearer) => subject.transaction.or(bearer),
            _ => None,
        };
        if let Some(at) = aborted {
            self.abort(cx, at, reason);
        } else if let Some(at) = subject.transaction {
            self.expect_failure(at, reason);
        }
    }

    /// The network has answered this row's request with a procedure for some bearer. Gives the
    /// user's request behind it, if there was a transaction. A release that gets any answer but the
    /// end of its bearer has failed.
    fn answer_transaction(
        &mut self,
        cx: &mut Context<'_>,
        transaction: Option<Place>,
    ) -> Option<Option<RequestKind>> {
        let at = transaction?;
        if self.table[at].procedure() == Some(Procedure::Release) {
            self.abort(cx, at, Reason::NotSupported);
            return Some(None);
        }
        let task = self.finish(cx, at)?;
        if task.procedure == Procedure::Allocate {
            self.free(at);
        }
        Some(task.request)
    }
}

persist!(struct Esm { last_pti, accepted } at_rest { dummy: false });

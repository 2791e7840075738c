//! Unknown, unforeseen and erroneous ESM messages (TS 24.301 clause 7).

use nas_core::clause;
use nas_core::host::{Clause, Discard, Reason};
use nas_core::ie::SessionCause as Cause;
use nas_core::message::{Header, Message, esm};
use nas_core::runtime::Context;

use super::Subject;
use crate::Sessions;
use crate::network::{Received, answer, status};
use crate::table::{IDENTITIES, Place};
use crate::transaction::{Phase, Procedure};

const RESERVED_PTI: u8 = 255;

const ACTIVATE_DEFAULT: u8 = esm::ActivateDefaultEpsBearerContextRequest::MESSAGE_TYPE;
const ACTIVATE_DEDICATED: u8 = esm::ActivateDedicatedEpsBearerContextRequest::MESSAGE_TYPE;
const MODIFY: u8 = esm::ModifyEpsBearerContextRequest::MESSAGE_TYPE;
const DEACTIVATE: u8 = esm::DeactivateEpsBearerContextRequest::MESSAGE_TYPE;
const CONNECTIVITY_REJECT: u8 = esm::PdnConnectivityReject::MESSAGE_TYPE;
const DISCONNECT_REJECT: u8 = esm::PdnDisconnectReject::MESSAGE_TYPE;
const ALLOCATION_REJECT: u8 = esm::BearerResourceAllocationReject::MESSAGE_TYPE;
const MODIFICATION_REJECT: u8 = esm::BearerResourceModificationReject::MESSAGE_TYPE;
const INFORMATION: u8 = esm::EsmInformationRequest::MESSAGE_TYPE;
const NOTIFICATION: u8 = esm::Notification::MESSAGE_TYPE;
const DATA: u8 = esm::EsmDataTransport::MESSAGE_TYPE;
const STATUS: u8 = esm::EsmStatus::MESSAGE_TYPE;
const DUMMY: u8 = esm::EsmDummyMessage::MESSAGE_TYPE;

/// What becomes of a message that is not acted on.
enum Fault {
    Ignore,
    /// It was, or is as good as, obeyed already.
    Accept,
    Reject(Cause),
    Status(Cause),
}

/// Accepts a request about a bearer, or rejects it. In table 9.8.2 the types of its accept and its
/// reject follow its own. Neither has a PTI (6.3.2).
pub(super) fn reply(cx: &mut Context<'_>, request: Header, result: Result<(), Cause>) {
    answer(cx, request, request.message_type() + 1 + u8::from(result.is_err()), 0, result.err());
}

impl Sessions {
    /// The message and what it refers to, if it is to be acted on. If not, it has been answered.
    pub(super) fn screen_esm<'a>(
        &mut self,
        cx: &mut Context<'_>,
        header: Header,
        received: Received<'a>,
        protected: bool,
    ) -> Option<(&'a Message<'a>, Subject)> {
        let pti = header.procedure_transaction_identity();
        let subject = Subject {
            transaction: self
                .table
                .find(|slot| pti != 0 && slot.task.is_some_and(|it| it.pti == pti)),
            bearer: self.table.active(header.eps_bearer_identity()),
        };
        // Only an ATTACH REJECT brings ESM a message with no protection.
        let in_attach_reject = header.message_type() == CONNECTIVITY_REJECT
            && received.is_ok()
            && subject.transaction.is_some_and(|at| self.is_attaching(at));
        if !protected && !in_attach_reject {
            cx.discard(Discard::Unprotected, clause!("24.301 4.4.4.2"));
            return None;
        }
        // 5.5.1.2.6 n: a reject answers the dummy too.
        let answers_dummy = matches!(header.message_type(), DUMMY | CONNECTIVITY_REJECT);
        if answers_dummy && core::mem::take(&mut self.esm.dummy) {
            answer(cx, header, DUMMY, pti, None);
            return None;
        }
        let (fault, clause): (Fault, Clause) = if let Some(fault) = self.check_pti(header, subject)
        {
            (fault, clause!("24.301 7.3.1"))
        } else if let Some(fault) = check_bearer(header, subject) {
            (fault, clause!("24.301 7.3.2"))
        } else {
            match received {
                Ok(message) if has_reserved_qci(message) => {
                    (Fault::Reject(Cause::INVALID_MANDATORY_INFORMATION), clause!("24.301 7.5.3"))
                }
                Ok(message) if self.fits(header, subject) => return Some((message, subject)),
                Ok(_) => (Fault::Status(Cause::MESSAGE_TYPE_NOT_COMPATIBLE), clause!("24.301 7.4")),
                Err(error) => {
                    let cause = error.status_cause().map(Cause::new);
                    (self.malformed(cx, header, subject, cause), cx.clause_of_fault(error))
                }
            }
        };
        cx.decided(clause);
        match fault {
            Fault::Ignore => cx.discard(Discard::Unexpected, clause),
            Fault::Accept => reply(cx, header, Ok(())),
            Fault::Reject(cause) => reply(cx, header, Err(cause)),
            Fault::Status(cause) => status(cx, header, cause),
        }
        None
    }

    pub(super) fn is_attaching(&self, at: Place) -> bool {
        self.table[at].task.is_some_and(|task| task.phase == Phase::Attaching)
    }

    /// 7.3.1, in its letters.
    fn check_pti(&self, header: Header, subject: Subject) -> Option<Fault> {
        let pti = header.procedure_transaction_identity();
        let unknown = pti != 0 && subject.transaction.is_none();
        let mismatch = unknown || !self.fits(header, subject);
        let repeated = unknown && self.esm.has_accepted(header);
        Some(match header.message_type() {
            // a to d.
            CONNECTIVITY_REJECT | DISCONNECT_REJECT | ALLOCATION_REJECT | MODIFICATION_REJECT => {
                subject.transaction.is_none().then_some(Fault::Ignore)?
            }
            // e.
            INFORMATION if pti == 0 || pti == RESERVED_PTI => Fault::Ignore,
            INFORMATION if subject.transaction.is_some_and(|at| self.holds_information(at)) => {
                return None;
            }
            INFORMATION => Fault::Status(Cause::PTI_MISMATCH),
            // f.
            NOTIFICATION if pti == RESERVED_PTI => Fault::Status(Cause::INVALID_PTI),
            NOTIFICATION if unknown => Fault::Status(Cause::PTI_MISMATCH),
            // g to l.
            ACTIVATE_DEFAULT if pti == 0 => Fault::Reject(Cause::INVALID_PTI),
            ACTIVATE_DEFAULT | ACTIVATE_DEDICATED | MODIFY if mismatch => match pti {
                RESERVED_PTI => Fault::Reject(Cause::INVALID_PTI),
                _ if repeated && subject.bearer.is_some() => Fault::Accept,
                _ => Fault::Reject(Cause::PTI_MISMATCH),
            },
            // m and n.
            DEACTIVATE if repeated => Fault::Accept,
            _ => unknown.then_some(Fault::Ignore)?,
        })
    }

    /// Whether the message can answer the request that its PTI names, if it names one.
    fn fits(&self, header: Header, subject: Subject) -> bool {
        let Some(at) = subject.transaction else { return true };
        let procedure = self.table[at].procedure();
        let disconnecting = procedure == Some(Procedure::Release) && self.table.is_default(at);
        let connecting = procedure == Some(Procedure::Connect);
        let allocating = procedure == Some(Procedure::Allocate);
        match header.message_type() {
            ACTIVATE_DEFAULT | CONNECTIVITY_REJECT => connecting,
            DISCONNECT_REJECT => disconnecting,
            ALLOCATION_REJECT => allocating,
            MODIFICATION_REJECT => !(connecting || disconnecting || allocating),
            ACTIVATE_DEDICATED | MODIFY => !(connecting || disconnecting),
            DEACTIVATE => !(connecting || allocating),
            _ => true,
        }
    }

    /// 7.4, 7.5.1, 7.5.3 and 7.7.2.
    fn malformed(
        &mut self,
        cx: &mut Context<'_>,
        header: Header,
        subject: Subject,
        cause: Option<Cause>,
    ) -> Fault {
        match (header.message_type(), cause, subject.bearer) {
            (_, None, _) => Fault::Ignore,
            (ACTIVATE_DEFAULT | ACTIVATE_DEDICATED | MODIFY, Some(cause), _) => {
                Fault::Reject(cause)
            }
            (DEACTIVATE, _, Some(at)) => {
                self.deactivate(cx, at, Reason::NoSuchConnection);
                Fault::Accept
            }
            (_, Some(cause), _) => Fault::Status(cause),
        }
    }
}

/// A reserved value makes a mandatory IE faulty (TS 24.007 11.4.2).
fn has_reserved_qci(message: &Message<'_>) -> bool {
    match message.esm() {
        Some(esm::Kind::ActivateDefaultEpsBearerContextRequest(it)) => it.eps_qos().is_reserved(),
        Some(esm::Kind::ActivateDedicatedEpsBearerContextRequest(it)) => it.eps_qos().is_reserved(),
        _ => false,
    }
}

/// 7.3.2, in its letters.
fn check_bearer(header: Header, subject: Subject) -> Option<Fault> {
    const INVALID: Cause = Cause::INVALID_EPS_BEARER_IDENTITY;
    let id = header.eps_bearer_identity();
    let known = subject.bearer.is_some();
    let by_pti_alone = id == 0 && subject.transaction.is_some();
    let (valid, fault) = match header.message_type() {
        // a to d.
        CONNECTIVITY_REJECT | DISCONNECT_REJECT | ALLOCATION_REJECT | MODIFICATION_REJECT => {
            (id == 0, Fault::Ignore)
        }
        // e and f.
        INFORMATION => (id == 0, Fault::Status(INVALID)),
        NOTIFICATION => (known || by_pti_alone, Fault::Status(INVALID)),
        // g to j.
        ACTIVATE_DEFAULT | ACTIVATE_DEDICATED => (IDENTITIES.contains(&id), Fault::Reject(INVALID)),
        MODIFY => (known, Fault::Reject(INVALID)),
        DEACTIVATE => (known, Fault::Accept),
        // k.
        DATA if id != 0 => (known, Fault::Status(INVALID)),
        // l, but 6.7 has a status act on a PTI, whose messages name no bearer.
        STATUS => (known || by_pti_alone, Fault::Ignore),
        _ => (known, Fault::Ignore),
    };
    (!valid).then_some(fault)
}

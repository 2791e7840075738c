//! Unknown, unforeseen and erroneous ESM messages (TS 24.301 clause 7).

use nas_core::clause;
use nas_core::host::Discard;
use nas_core::ie::SessionCause as Cause;
use nas_core::message::{Header, esm};
use nas_core::runtime::Context;

use super::{Subject, eps_qos};
use crate::Sessions;
use crate::network::{Received, answer, status};
use crate::table::IDENTITIES;
use crate::transaction::{Phase, Procedure};

const RESERVED_PTI: u8 = 255;

pub(super) const ACTIVATE_DEFAULT: u8 = esm::ActivateDefaultEpsBearerContextRequest::MESSAGE_TYPE;
pub(super) const ACTIVATE_DEDICATED: u8 =
    esm::ActivateDedicatedEpsBearerContextRequest::MESSAGE_TYPE;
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
#[derive(Clone, Copy)]
enum Fault {
    Ignore,
    /// It was, or is as good as, obeyed already.
    Accept,
    Reject(Cause),
    Status(Cause),
}

// The request that a PTI names.
const CONNECTING: u8 = 1;
const DISCONNECTING: u8 = 2;
const ALLOCATING: u8 = 4;
const MODIFYING: u8 = 8;
const ANY: u8 = u8::MAX;

// The bearer that a header names.
/// None, and its PTI names no request.
const NOTHING: u8 = 1;
/// None, but its PTI names a request.
const PTI_ALONE: u8 = 2;
const RESERVED: u8 = 4;
const UNKNOWN: u8 = 8;
const KNOWN: u8 = 16;

/// What the header of a message may refer to.
struct Rule {
    message_type: u8,
    /// The requests that it can answer.
    answers: u8,
    /// The bearers that it can name.
    bearers: u8,
    /// What becomes of it with any other bearer.
    fault: Fault,
}

const fn rule(message_type: u8, answers: u8, bearers: u8, fault: Fault) -> Rule {
    Rule { message_type, answers, bearers, fault }
}

const REJECT_IDENTITY: Fault = Fault::Reject(Cause::INVALID_EPS_BEARER_IDENTITY);
const REPORT_IDENTITY: Fault = Fault::Status(Cause::INVALID_EPS_BEARER_IDENTITY);

/// 7.3.2, in its letters.
static RULES: [Rule; 12] = [
    // a to d.
    rule(CONNECTIVITY_REJECT, CONNECTING, NOTHING | PTI_ALONE, Fault::Ignore),
    rule(DISCONNECT_REJECT, DISCONNECTING, NOTHING | PTI_ALONE, Fault::Ignore),
    rule(ALLOCATION_REJECT, ALLOCATING, NOTHING | PTI_ALONE, Fault::Ignore),
    rule(MODIFICATION_REJECT, MODIFYING, NOTHING | PTI_ALONE, Fault::Ignore),
    // e and f.
    rule(INFORMATION, ANY, NOTHING | PTI_ALONE, REPORT_IDENTITY),
    rule(NOTIFICATION, ANY, KNOWN | PTI_ALONE, REPORT_IDENTITY),
    // g to j.
    rule(ACTIVATE_DEFAULT, CONNECTING, KNOWN | UNKNOWN, REJECT_IDENTITY),
    rule(ACTIVATE_DEDICATED, ALLOCATING | MODIFYING, KNOWN | UNKNOWN, REJECT_IDENTITY),
    rule(MODIFY, ALLOCATING | MODIFYING, KNOWN, REJECT_IDENTITY),
    rule(DEACTIVATE, DISCONNECTING | MODIFYING, KNOWN, Fault::Accept),
    // k.
    rule(DATA, ANY, KNOWN, REPORT_IDENTITY),
    // l, but 6.7 has a status act on a PTI, whose messages name no bearer.
    rule(STATUS, ANY, KNOWN | PTI_ALONE, Fault::Ignore),
];

/// l.
static OTHERWISE: Rule = rule(0, ANY, KNOWN, Fault::Ignore);

impl Rule {
    fn of(header: &Header) -> &'static Self {
        // Case k does not cover data that names no bearer.
        if header.message_type() == DATA && header.eps_bearer_identity() == 0 {
            return &OTHERWISE;
        }
        RULES.iter().find(|rule| rule.message_type == header.message_type()).unwrap_or(&OTHERWISE)
    }
}

/// Accepts a request about a bearer, or rejects it with a cause. In table 9.8.2 the types of its
/// accept and its reject follow its own. Neither has a PTI (6.3.2).
pub(super) fn reply(cx: &mut Context<'_>, request: &Header, cause: Option<Cause>) {
    answer(cx, request, request.message_type() + 1 + u8::from(cause.is_some()), 0, cause);
}

impl Sessions {
    /// Tells whether the message is to be acted on. If not, it has been answered.
    pub(super) fn screen_esm(
        &mut self,
        cx: &mut Context<'_>,
        subject: &Subject<'_>,
        received: Received<'_>,
        protected: bool,
    ) -> bool {
        let header = subject.header;
        // Only an ATTACH REJECT brings ESM a message with no protection.
        let in_attach_reject = header.message_type() == CONNECTIVITY_REJECT
            && received.is_ok()
            && subject.transaction.is_some_and(|at| self.table.is_in(at, Phase::Attaching));
        if !protected && !in_attach_reject {
            cx.discard(Discard::Unprotected, clause!("24.301 4.4.4.2"));
            return false;
        }
        // 5.5.1.2.6 n: a reject answers the dummy too.
        let answers_dummy = matches!(header.message_type(), DUMMY | CONNECTIVITY_REJECT);
        if answers_dummy && core::mem::take(&mut self.esm.dummy) {
            answer(cx, header, DUMMY, header.procedure_transaction_identity(), None);
            return false;
        }
        let rule = Rule::of(header);
        let fits = rule.answers & self.named_request(subject) != 0;
        let (fault, clause) = if let Some(fault) = self.check_pti(subject, fits) {
            (fault, clause!("24.301 7.3.1"))
        } else if rule.bearers & named_bearer(subject) == 0 {
            (rule.fault, clause!("24.301 7.3.2"))
        } else {
            match received {
                // A reserved value makes a mandatory IE faulty (TS 24.007 11.4.2).
                Ok(message)
                    if matches!(header.message_type(), ACTIVATE_DEFAULT | ACTIVATE_DEDICATED)
                        && eps_qos(message).is_none() =>
                {
                    (Fault::Reject(Cause::INVALID_MANDATORY_INFORMATION), clause!("24.301 7.5.3"))
                }
                Ok(_) if fits => return true,
                Ok(_) => (Fault::Status(Cause::MESSAGE_TYPE_NOT_COMPATIBLE), clause!("24.301 7.4")),
                Err(error) => {
                    let cause = error.status_cause().map(Cause::new);
                    (self.malformed(cx, subject, cause), cx.clause_of_fault(error))
                }
            }
        };
        cx.decided(clause);
        match fault {
            Fault::Ignore => cx.discard(Discard::Unexpected, clause),
            Fault::Accept => reply(cx, header, None),
            Fault::Reject(cause) => reply(cx, header, Some(cause)),
            Fault::Status(cause) => status(cx, header, cause),
        }
        false
    }

    /// The request that the PTI names. With none, any message fits.
    fn named_request(&self, subject: &Subject<'_>) -> u8 {
        let Some(at) = subject.transaction else { return ANY };
        match self.table.procedure(at) {
            Some(Procedure::Connect) => CONNECTING,
            Some(Procedure::Release) if !self.table.is_dedicated(at) => DISCONNECTING,
            Some(Procedure::Allocate) => ALLOCATING,
            _ => MODIFYING,
        }
    }

    /// 7.3.1, in its letters. A message `fits` if it can answer the request that its PTI names.
    fn check_pti(&self, subject: &Subject<'_>, fits: bool) -> Option<Fault> {
        let pti = subject.header.procedure_transaction_identity();
        let unknown = pti != 0 && subject.transaction.is_none();
        let repeated = unknown && self.esm.has_accepted(subject.header);
        Some(match subject.header.message_type() {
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
            ACTIVATE_DEFAULT | ACTIVATE_DEDICATED | MODIFY if unknown || !fits => match pti {
                RESERVED_PTI => Fault::Reject(Cause::INVALID_PTI),
                _ if repeated && subject.bearer.is_some() => Fault::Accept,
                _ => Fault::Reject(Cause::PTI_MISMATCH),
            },
            // m and n.
            DEACTIVATE if repeated => Fault::Accept,
            _ => unknown.then_some(Fault::Ignore)?,
        })
    }

    /// 7.4, 7.5.1, 7.5.3 and 7.7.2.
    fn malformed(
        &mut self,
        cx: &mut Context<'_>,
        subject: &Subject<'_>,
        cause: Option<Cause>,
    ) -> Fault {
        let Some(cause) = cause else { return Fault::Ignore };
        match (subject.header.message_type(), subject.bearer) {
            (ACTIVATE_DEFAULT | ACTIVATE_DEDICATED | MODIFY, _) => Fault::Reject(cause),
            (DEACTIVATE, Some(at)) => {
                self.deactivate_locally(cx, at);
                Fault::Accept
            }
            _ => Fault::Status(cause),
        }
    }
}

fn named_bearer(subject: &Subject<'_>) -> u8 {
    match subject.header.eps_bearer_identity() {
        0 if subject.transaction.is_some() => PTI_ALONE,
        0 => NOTHING,
        _ if subject.bearer.is_some() => KNOWN,
        id if IDENTITIES.contains(&id) => UNKNOWN,
        _ => RESERVED,
    }
}

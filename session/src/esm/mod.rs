//! EPS session management (TS 24.301 clause 6).

mod attach;
mod bearer_context;
mod data;
mod errors;
mod requests;

use nas_core::facts::built;
use nas_core::host::{Domain, Payload, Reason};
use nas_core::ie::{EpsQos, SessionCause as Cause};
use nas_core::message::esm::Kind;
use nas_core::message::{Header, Message};
use nas_core::runtime::Context;
use nas_core::runtime::sleep::{Persist, Tape};

use crate::Sessions;
use crate::network::{Received, notified, status};
use crate::options::iei;
use crate::table::Place;
use crate::transaction::{Asked, Procedure};

/// Bearer resource modification also releases a dedicated bearer, and reports data off (6.5.4.1).
const MODIFIES_RESOURCES: bool = built::DEDICATED_BEARERS || built::DATA_OFF;

/// What ESM keeps of its procedure transactions.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Esm {
    last_pti: u8,
    /// The attach under way carries an ESM DUMMY MESSAGE.
    dummy: bool,
    /// The last requests that we accepted, newest first. Their PTIs are "not released immediately"
    /// (6.5.1.3).
    accepted: [Mark; 4],
}

/// The PTI, bearer and type of a request about a bearer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Mark(u16);

impl Mark {
    const NONE: Self = Self(0);
    /// In table 9.8.2, the types of the four requests differ only in these bits.
    const TYPE: u8 = 0x0c;

    fn new(pti: u8, message_type: u8, bearer: u8) -> Self {
        Self(u16::from_le_bytes([pti, bearer << 4 | message_type & Self::TYPE]))
    }

    fn of(header: &Header) -> Self {
        let pti = header.procedure_transaction_identity();
        Self::new(pti, header.message_type(), header.eps_bearer_identity())
    }
}

impl Esm {
    pub const NEW: Self = Self { last_pti: 0, dummy: false, accepted: [Mark::NONE; 4] };

    fn note_accepted(&mut self, header: &Header) {
        if header.procedure_transaction_identity() != 0 {
            let [first, second, third, _] = self.accepted;
            self.accepted = [Mark::of(header), first, second, third];
        }
    }

    fn has_accepted(&self, header: &Header) -> bool {
        self.accepted.contains(&Mark::of(header))
    }
}

/// The header of a message, and what it refers to.
struct Subject<'a> {
    header: &'a Header,
    /// The row whose request has its PTI.
    transaction: Option<Place>,
    /// The row of its bearer.
    bearer: Option<Place>,
}

/// Where the mandatory IEs that are kept as they come stand in tables 8.3.6.1 and 8.3.3.1.
mod row {
    pub const DEFAULT_EPS_QOS: usize = 0;
    pub const APN: usize = 1;
    pub const PDN_ADDRESS: usize = 2;
    pub const DEDICATED_EPS_QOS: usize = 1;
}

/// The QoS that a request to activate or modify gives a bearer, unless its QCI is reserved.
fn eps_qos<'a>(message: &Message<'a>) -> Option<&'a [u8]> {
    const LONGEST: usize = 13;
    let qos = match message.message_type() {
        errors::ACTIVATE_DEFAULT => message.raw_at(row::DEFAULT_EPS_QOS),
        errors::ACTIVATE_DEDICATED => message.raw_at(row::DEDICATED_EPS_QOS),
        _ => message.raw(iei::EPS_QOS),
    }?;
    if EpsQos::new(*qos.first()?).is_reserved() { None } else { qos.get(..qos.len().min(LONGEST)) }
}

impl Sessions {
    pub(crate) fn receive_esm(
        &mut self,
        cx: &mut Context<'_>,
        header: &Header,
        received: Received<'_>,
        protected: bool,
    ) {
        let subject = Subject {
            header,
            transaction: self.find_transaction(header.procedure_transaction_identity()),
            bearer: self.table.find_active(header.eps_bearer_identity()),
        };
        if self.screen_esm(cx, &subject, received, protected)
            && let Ok(message) = received
        {
            self.act_on_esm(cx, message, &subject, protected);
        }
        if cx.is_attached(Domain::Ps) {
            self.attach_answered(cx);
        }
    }

    /// The row whose request has this PTI.
    fn find_transaction(&self, pti: u8) -> Option<Place> {
        let has_it = |at: &Place| self.table[*at].task.as_ref().is_some_and(|task| task.pti == pti);
        if pti == 0 { None } else { self.table.rows().find(has_it) }
    }

    fn act_on_esm(
        &mut self,
        cx: &mut Context<'_>,
        message: &Message<'_>,
        subject: &Subject<'_>,
        protected: bool,
    ) {
        let header = subject.header;
        let id = header.eps_bearer_identity();
        match (message.esm(), subject.transaction, subject.bearer) {
            (Some(Kind::ActivateDefaultEpsBearerContextRequest(request)), Some(at), _) => {
                self.activate_default(cx, at, header, request);
            }
            (Some(Kind::ActivateDedicatedEpsBearerContextRequest(request)), ..) => {
                self.activate_dedicated(cx, subject, request);
            }
            (Some(Kind::ModifyEpsBearerContextRequest(request)), _, Some(at)) => {
                self.modify_bearer(cx, at, subject, request);
            }
            (Some(Kind::DeactivateEpsBearerContextRequest(request)), _, Some(at)) => {
                self.deactivate_bearer(cx, at, subject, request);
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
    fn esm_status(&mut self, cx: &mut Context<'_>, subject: &Subject<'_>, cause: Cause) {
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

    /// The network has answered this row's request for resources with a procedure for some bearer.
    /// Gives the user's request behind it. A release that gets any answer but the end of its bearer
    /// has failed.
    fn answer_transaction(&mut self, cx: &mut Context<'_>, at: Place) -> Option<Asked> {
        let task = self.table[at].task?;
        if task.procedure == Procedure::Release {
            self.abort(cx, at, Reason::NotSupported);
            return None;
        }
        self.finish(cx, at);
        if built::BEARER_RESOURCES && task.procedure == Procedure::Allocate {
            self.free(at);
        }
        task.request
    }
}

impl Subject<'_> {
    /// The row of the request for resources that a request of the network's answers.
    fn resource_request(&self) -> Option<Place> {
        if MODIFIES_RESOURCES { self.transaction } else { None }
    }
}

impl Persist for Esm {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let Self { last_pti, dummy, accepted } = self;
        tape.require_at_rest(!*dummy);
        tape.group(&mut |tape| {
            last_pti.persist(tape);
            accepted.persist(tape);
        });
    }
}

/// The PTI, the message type and the bearer.
impl Persist for Mark {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let [pti, rest] = self.0.to_le_bytes();
        let first_type = errors::ACTIVATE_DEFAULT;
        let message_type = if pti == 0 { 0 } else { first_type | rest & Self::TYPE };
        let mut octets = [pti, message_type, rest >> 4];
        octets.persist(tape);
        let [pti, message_type, bearer] = octets;
        *self = Self::new(pti, message_type, bearer);
    }
}

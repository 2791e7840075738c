//! MM connections (TS 24.008 4.5): opening, using and closing them.

use nas_core::host::{
    CallType, CmService, Discard, Domain, EstablishmentCause, Indication, Mode, Payload, Rat,
    Reason, Request, RequestKind, UpdateStatus,
};
use nas_core::ie::{Cause, CmServiceType};
use nas_core::machine::{Context, System};
use nas_core::message::mm::{CmServiceAbort, CmServiceRequest};
use nas_core::message::{Message, Protocol};
use nas_core::{Direction, clause};
use nas_timers::Timer::*;

use crate::causes::Rejection;
use crate::fallback::Fallback;
use crate::idle::access_denied;
use crate::link::{self, BUFFER, is_updated_here};
use crate::{Mm, State};

const SERVICES: [CmService; 4] =
    [CmService::Call, CmService::EmergencyCall, CmService::Sms, CmService::Supplementary];

/// Each side has seven transaction identifiers for a protocol (TS 24.007 11.2.3.1.3).
const MOST_OF_ONE_SERVICE: u8 = 7;

/// The types of the messages with which the network starts a transaction (TS 24.008 11.2.1).
const SETUP: u8 = 0x05;
const REGISTER: u8 = 0x3b;
const CP_DATA: u8 = 0x01;

/// The MM connections, counted by service. Which of them a message is for is the users' to tell.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Connections {
    open: [u8; SERVICES.len()],
    /// The user's request: delayed, or sent and not yet answered.
    pub pending: Option<CmService>,
    /// The user no longer wants it, but it cannot be aborted (TS 24.008 4.5.1.7).
    unwanted: bool,
    /// The protocol and transaction of the message that last opened one, until any is closed.
    last_opened: u8,
    /// Call control has allowed re-establishment.
    pub reestablish: bool,
}

impl Connections {
    pub const fn new() -> Self {
        Self {
            open: [0; SERVICES.len()],
            pending: None,
            unwanted: false,
            last_opened: 0,
            reestablish: false,
        }
    }

    pub fn count(&self, service: CmService) -> u8 {
        self.open.get(service as usize).copied().unwrap_or(0)
    }

    fn set_count(&mut self, service: CmService, count: u8) {
        if let Some(slot) = self.open.get_mut(service as usize) {
            *slot = count;
        }
        self.reestablish &= self.carries(Protocol::Cc);
        self.last_opened = 0;
    }

    pub fn any(&self) -> bool {
        self.open != [0; SERVICES.len()]
    }

    fn carries(&self, protocol: Protocol) -> bool {
        service_of(protocol).is_some_and(|service| self.count(service) > 0)
            || protocol == Protocol::Cc && self.count(CmService::EmergencyCall) > 0
    }

    /// Whether an emergency call is open, and nothing else.
    pub fn is_emergency_call_alone(&self) -> bool {
        self.open == [0, 1, 0, 0]
    }

    pub fn has_emergency_call(&self) -> bool {
        self.pending == Some(CmService::EmergencyCall) || self.count(CmService::EmergencyCall) > 0
    }

    fn add(&mut self, cx: &mut Context<'_>, service: CmService) {
        self.set_count(service, self.count(service).saturating_add(1));
        cx.indicate(Indication::Opened(service));
    }

    /// TS 24.008 4.5.2.2: opens a connection if this is the first message of its transaction.
    fn open_for(
        &mut self,
        cx: &mut Context<'_>,
        service: CmService,
        message: &Message<'_>,
    ) -> bool {
        let transaction = message.octets().first().copied().unwrap_or(0);
        let first_type = match service {
            CmService::Sms => CP_DATA,
            CmService::Supplementary => REGISTER,
            _ => SETUP,
        };
        let is_further = message.header().message_type() == first_type
            && transaction != self.last_opened
            && self.count(service) < 2 * MOST_OF_ONE_SERVICE;
        // A set flag marks a transaction of ours: the last words of one that is over open nothing.
        let opens =
            !message.transaction_id().flag() && (is_further || !self.carries(message.protocol()));
        if opens {
            self.add(cx, service);
            self.last_opened = transaction;
        }
        opens
    }

    /// The pending request, unless the user has given up on it.
    fn take_pending(&mut self) -> Option<CmService> {
        let unwanted = core::mem::take(&mut self.unwanted);
        self.pending.take().filter(|_| !unwanted)
    }

    /// Fails the pending request, if there is one.
    pub fn refuse(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if let Some(service) = self.take_pending() {
            cx.refuse(RequestKind::Open(service), reason);
        }
    }

    pub fn close(&mut self, cx: &mut Context<'_>, services: &[CmService], reason: Reason) {
        for &service in services {
            (0..self.count(service)).for_each(|_| cx.indicate(Indication::Closed(service, reason)));
            self.set_count(service, 0);
        }
    }

    pub fn close_all(&mut self, cx: &mut Context<'_>, reason: Reason) {
        self.close(cx, &SERVICES, reason);
    }

    pub fn end_all(&mut self, cx: &mut Context<'_>, reason: Reason) {
        self.refuse(cx, reason);
        self.close_all(cx, reason);
    }
}

pub fn service_of(protocol: Protocol) -> Option<CmService> {
    match protocol {
        Protocol::Cc => Some(CmService::Call),
        Protocol::Sms => Some(CmService::Sms),
        Protocol::Ss => Some(CmService::Supplementary),
        _ => None,
    }
}

/// Whether a request about a connection that MM does not hold is for EMM or GMM to answer.
fn is_for_packet_domain(cx: &Context<'_>, service: Option<CmService>) -> bool {
    let by_gmm = cx.is_sms_packet_switched() || cx.registration.gprs.sms_open;
    cx.cell(System::Cs).is_none() || service == Some(CmService::Sms) && by_gmm
}

/// The user's side.
impl Mm {
    pub(crate) fn requested(&mut self, cx: &mut Context<'_>, request: Request<'_>) {
        let refusal = match request {
            Request::Open(_) if cx.cell(System::Cs).is_none() => None,
            Request::Open(CmService::Sms) if cx.is_sms_packet_switched() => None,
            Request::Open(service)
                if cx.config.mode == Mode::Ps && service != CmService::EmergencyCall =>
            {
                Some(Reason::NotSupported)
            }
            Request::Open(service) => self.make_room(cx, service).or_else(|| {
                self.open(cx, service);
                None
            }),
            Request::Send(octets) => self.send_cm_message(cx, octets),
            Request::Close(service) => self.close(cx, service),
            Request::AllowReestablishment(allowed) if self.connections.carries(Protocol::Cc) => {
                self.connections.reestablish = allowed;
                None
            }
            Request::AllowReestablishment(_) => Some(Reason::NoSuchConnection),
            _ => None,
        };
        if let Some(reason) = refusal {
            cx.refuse(request.kind(), reason);
        }
    }

    /// One request is pending at a time. An emergency call takes the place of one not yet sent.
    fn make_room(&mut self, cx: &mut Context<'_>, service: CmService) -> Option<Reason> {
        if service == CmService::EmergencyCall && !self.state.is_requesting() {
            self.connections.refuse(cx, Reason::Busy);
        }
        if self.connections.pending.is_some() || self.state == State::WaitForReestablish {
            Some(Reason::Busy)
        } else if self.connections.count(service) >= MOST_OF_ONE_SERVICE {
            Some(Reason::Full)
        } else {
            None
        }
    }

    /// TS 24.008 4.5.1.1. In any other state the request is delayed until MM IDLE serves it.
    pub(crate) fn open(&mut self, cx: &mut Context<'_>, service: CmService) {
        self.connections.pending = Some(service);
        if self.state == State::MmConnectionActive {
            self.request_service(cx);
        }
    }

    pub(crate) fn open_from_idle(&mut self, cx: &mut Context<'_>) {
        self.request_service(cx);
        if !self.state.is_idle() {
            self.updating.give_up_retry(cx);
        }
    }

    /// Sends the pending request, or refuses it (TS 24.008 4.5.1.1, 4.5.1.2 e and h, 4.5.1.5).
    pub(crate) fn request_service(&mut self, cx: &mut Context<'_>) {
        let Some(service) = self.connections.pending else { return };
        let fallback = core::mem::replace(&mut self.fallback, Fallback::None);
        let (connected, emergency) =
            (cx.is_connected(Domain::Cs), service == CmService::EmergencyCall);
        let refusal = if emergency {
            let barred = cx.is_emergency_barred(Domain::Cs);
            (barred && !connected).then_some(Reason::Barred)
        } else if cx.registration.update_status(System::Cs) != UpdateStatus::Updated
            || !cx.wants_cs()
        {
            Some(Reason::NotUpdated)
        } else {
            access_denied(cx)
        };
        if let Some(reason) = refusal {
            return self.connections.refuse(cx, reason);
        }

        let (service_type, cause, call_type) = describe(service);
        let low_priority = !emergency && link::is_low_priority(cx);
        let mut buffer = BUFFER;
        let request = CmServiceRequest::builder(&mut buffer)
            .send_sequence_number(self.link.number())
            .cm_service_type(service_type)
            .ciphering_key_sequence_number(link::key_set_id(cx))
            .mobile_station_classmark(cx.classmark_2())
            .mobile_identity(link::identity(cx, !emergency || is_updated_here(cx)))
            .additional_update_parameters(fallback.parameters().filter(|kind| kind.csmo()))
            .device_properties(cx.device_properties(low_priority))
            .finish();
        let cause = if low_priority { EstablishmentCause::DelayTolerant } else { cause };
        link::initiate(cx, request, cause, call_type);
        cx.stop(T3240);
        cx.start(T3230);
        let state = match (connected, self.connections.any()) {
            (false, _) => State::WaitForRrConnectionMmConnection,
            (true, false) => State::WaitForOutgoingMmConnection,
            (true, true) => State::WaitForAdditionalOutgoingMmConnection,
        };
        self.enter(state, clause!("24.008 4.5.1.1"), cx);
    }

    /// TS 24.008 4.5.2.1.
    fn send_cm_message(&mut self, cx: &mut Context<'_>, octets: &[u8]) -> Option<Reason> {
        let protocol = octets.first().and_then(|&first| Protocol::of(first));
        let service = protocol.and_then(service_of);
        if !protocol.is_some_and(|protocol| self.connections.carries(protocol)) {
            let reason = if service.is_some() { Reason::NoSuchConnection } else { Reason::Invalid };
            return (!is_for_packet_domain(cx, service)).then_some(reason);
        }
        if self.state == State::WaitForReestablish {
            return Some(Reason::Busy);
        }
        let Ok(message) = Message::decode(octets, Direction::Uplink) else {
            return Some(Reason::Invalid);
        };
        if service == Some(CmService::Sms) {
            link::send(cx, Ok(message));
            return None;
        }
        // N(SD) is in the top bits of the message type, which follows the transaction identifier.
        let type_at = 1 + usize::from(message.header().has_extended_transaction());
        cx.with_buffer(|cx, buffer| {
            let Some(copy) = buffer.get_mut(..octets.len()) else { return Some(Reason::Invalid) };
            let number = self.link.number();
            for (at, (slot, &octet)) in copy.iter_mut().zip(octets).enumerate() {
                *slot = if at == type_at { octet & 0x3f | number << 6 } else { octet };
            }
            match Message::decode(copy, Direction::Uplink) {
                Ok(numbered) => link::send(cx, Ok(numbered)),
                Err(_) => return Some(Reason::Invalid),
            }
            None
        })
    }

    /// TS 24.008 4.5.3, and 4.5.1.7 for a request that is still pending.
    fn close(&mut self, cx: &mut Context<'_>, service: CmService) -> Option<Reason> {
        let connections = &mut self.connections;
        if let Some(left) = connections.count(service).checked_sub(1) {
            connections.set_count(service, left);
            if self.state.is_requesting() {
                self.note_parallel_connections(cx);
            } else if !connections.any() {
                self.await_release(cx, clause!("24.008 4.5.3.1", "the last connection is closed"));
            }
        } else if connections.pending != Some(service) || connections.unwanted {
            return (!is_for_packet_domain(cx, Some(service))).then_some(Reason::NoSuchConnection);
        } else if self.state == State::WaitForAdditionalOutgoingMmConnection {
            connections.unwanted = true;
        } else {
            connections.pending = None;
            self.fallback = Fallback::None;
            self.abort_request(cx);
        }
        None
    }

    fn abort_request(&mut self, cx: &mut Context<'_>) {
        match self.state {
            State::WaitForRrConnectionMmConnection => self.abort_link(cx),
            State::WaitForOutgoingMmConnection => {
                let mut buffer = BUFFER;
                let number = self.link.number();
                link::send(
                    cx,
                    CmServiceAbort::builder(&mut buffer).send_sequence_number(number).finish(),
                );
                self.await_release(cx, clause!("24.008 4.5.1.7"));
            }
            _ => {}
        }
    }

    /// Keeps the state of a request true to the connections beside it.
    fn note_parallel_connections(&mut self, cx: &mut Context<'_>) {
        let state = match self.connections.any() {
            true => State::WaitForAdditionalOutgoingMmConnection,
            false => State::WaitForOutgoingMmConnection,
        };
        self.enter(state, clause!("24.008 4.5.1.1"), cx);
    }
}

/// TS 24.008 10.5.3.3 and table L.1.1.
fn describe(service: CmService) -> (CmServiceType, EstablishmentCause, CallType) {
    use EstablishmentCause::*;
    match service {
        CmService::EmergencyCall => {
            (CmServiceType::EMERGENCY_CALL, EmergencyCall, CallType::EmergencyCalls)
        }
        CmService::Sms => (
            CmServiceType::SHORT_MESSAGE_SERVICE,
            OriginatingLowPrioritySignalling,
            CallType::OriginatingSms,
        ),
        CmService::Supplementary => (
            CmServiceType::SUPPLEMENTARY_SERVICE,
            OriginatingHighPrioritySignalling,
            CallType::OriginatingSignalling,
        ),
        _ => (
            CmServiceType::MOBILE_ORIGINATING_CALL,
            OriginatingConversationalCall,
            CallType::OriginatingCalls,
        ),
    }
}

/// The network's side.
impl Mm {
    /// Whether a CM SERVICE REQUEST or a CM RE-ESTABLISHMENT REQUEST waits for its answer.
    pub(crate) fn awaits_service(&self) -> bool {
        self.state.is_requesting() || self.state == State::WaitForReestablish
    }

    /// TS 24.008 4.5.1.1, 4.5.1.6.1.
    pub(crate) fn service_accepted(&mut self, cx: &mut Context<'_>) {
        self.authentication.forget_response(cx);
        if self.state == State::WaitForReestablish {
            cx.indicate(Indication::Resumed);
        } else if let Some(service) = self.connections.take_pending() {
            self.connections.add(cx, service);
        }
        self.request_ended(cx);
    }

    /// TS 24.008 4.5.1.1, 4.5.1.2 c, 4.5.1.6.1, 4.5.1.6.2 e.
    pub(crate) fn service_rejected(&mut self, cx: &mut Context<'_>, rejection: Rejection) {
        let reason = Reason::Rejected(rejection.cause);
        let in_csg =
            cx.cell(System::Cs).is_some_and(|cell| cell.rat == Rat::Utran && cell.csg.is_some());
        match rejection.cause {
            Cause::NOT_AUTHORIZED_FOR_CSG if !in_csg => {
                return cx
                    .discard(Discard::Unexpected, clause!("24.008 4.5.1.1", "not a CSG cell"));
            }
            Cause::IMSI_UNKNOWN_IN_VLR | Cause::ILLEGAL_ME | Cause::NOT_AUTHORIZED_FOR_CSG => {
                self.connections.end_all(cx, reason);
            }
            _ => {}
        }
        if rejection.cause == Cause::IMSI_UNKNOWN_IN_VLR {
            self.updating.try_again();
        }
        self.authentication.forget_response(cx);
        rejection.apply_to_service(cx);
        self.service_failed(cx, reason);
    }

    /// TS 24.008 4.5.1.2 b, 4.5.1.6.2 d. Other connections outlive a failed request, but not a
    /// failed re-establishment.
    pub(crate) fn service_failed(&mut self, cx: &mut Context<'_>, reason: Reason) {
        self.connections.refuse(cx, reason);
        if self.state == State::WaitForReestablish {
            self.connections.close_all(cx, reason);
        }
        self.request_ended(cx);
    }

    fn request_ended(&mut self, cx: &mut Context<'_>) {
        if self.connections.any() {
            cx.stop_all(&[T3230, T3240]);
            self.enter(State::MmConnectionActive, clause!("24.008 4.5.1.1"), cx);
        } else {
            self.await_release(cx, clause!("24.008 4.5.3.1"));
        }
    }

    /// TS 24.008 4.3.5.2.
    pub(crate) fn aborted(&mut self, cx: &mut Context<'_>, rejection: Rejection) {
        self.connections.end_all(cx, Reason::Rejected(rejection.cause));
        if rejection.cause == Cause::ILLEGAL_ME {
            rejection.apply_to_service(cx);
        }
        self.await_release(cx, clause!("24.008 4.3.5.2"));
    }

    /// TS 24.008 4.5.1.3.1, 4.5.2.2.
    pub(crate) fn cm_message_received(
        &mut self,
        cx: &mut Context<'_>,
        service: CmService,
        message: &Message<'_>,
    ) {
        let is_ready = self.state == State::MmConnectionActive || self.state.awaits_release();
        if !is_ready && !self.state.is_requesting() {
            return cx.discard(Discard::Unexpected, clause!("24.008 4.5.1.3.1"));
        }
        self.heard_from_network(cx);
        if self.connections.open_for(cx, service, message) {
            if is_ready {
                self.request_ended(cx);
                self.request_service(cx);
            } else {
                self.note_parallel_connections(cx);
            }
        }
        cx.payload(Payload::Cm, message.octets());
    }
}

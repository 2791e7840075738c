//! Asking for an MM connection, and closing one (TS 24.008 4.5.1, 4.5.3).

use nas_core::clause;
use nas_core::facts::System;
use nas_core::host::{
    CallType, CmService, Discard, Domain, EstablishmentCause, Indication, Mode, Obstacle, Rat,
    Reason,
};
use nas_core::ie::CmServiceType;
use nas_core::message::mm::{CmServiceAbort, CmServiceRequest};
use nas_core::rules::cause::{Procedures, Rejection};
use nas_core::rules::decision::Obstacles;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::causes::FollowUp;
use crate::connections::MOST_OF_ONE_SERVICE;
use crate::decide::{Owed, add_obstacles_to_further_connection};
use crate::fallback::Fallback;
use crate::identities::{identity, key_set_id};
use crate::link::{self, BUFFER, is_low_priority};
use crate::mobility::is_updated_here;
use crate::phase::{Phase, Stage};
use crate::reject::follow_up;
use crate::transport::is_for_packet_domain;
use crate::{Mm, State};

/// The request that waits.
impl Mm {
    /// Takes a request, or tells why not. One is pending at a time, and an emergency call takes the
    /// place of one not yet sent.
    pub(crate) fn open(&mut self, cx: &mut Context<'_>, service: CmService) -> Option<Reason> {
        let is_emergency = service == CmService::EmergencyCall;
        if cx.cell_of(System::Cs).is_none()
            || service == CmService::Sms && cx.is_sms_packet_switched()
        {
            return None;
        }
        if cx.config().mode == Mode::Ps && !is_emergency {
            return Some(Reason::NotSupported);
        }
        if is_emergency && !self.phase.is_requesting() {
            self.connections.refuse(cx, Reason::Busy);
        }
        if self.connections.pending.is_some() || self.phase.is_reestablishing() {
            Some(Reason::Busy)
        } else if self.connections.count(service) >= MOST_OF_ONE_SERVICE {
            Some(Reason::Full)
        } else {
            self.connections.pending = Some(service);
            None
        }
    }

    /// A request waits for another procedure, and in MM IDLE for the update that it may bring.
    pub(crate) fn refuse_unless_it_waits(&mut self, cx: &mut Context<'_>) {
        let Some(hold) = self.decide_service(cx).hold() else { return };
        let waits = match hold.obstacle {
            Obstacle::Answer | Obstacle::OtherProcedure => true,
            Obstacle::NotUpdated => self.phase.is_idle(),
            _ => false,
        };
        if !waits {
            self.refuse_request(cx, hold.reason());
        }
    }

    /// In MM IDLE with nothing to start: no update is coming, unless GMM is making it. Tells whether
    /// that has refused a request.
    pub(crate) fn give_up_what_waited(&mut self, cx: &mut Context<'_>) -> bool {
        if self.waits_for_gmm(cx) {
            return false;
        }
        let has_request = self.connections.pending.is_some();
        self.fallback = Fallback::None;
        self.connections.refuse(cx, Reason::NotUpdated);
        has_request
    }

    fn refuse_request(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if let Fallback::Originating = self.fallback {
            self.fallback = Fallback::None;
        }
        self.connections.refuse(cx, reason);
    }

    /// 4.4.4.6: the network lets the request use the connection of the update.
    pub(crate) fn follow_on(&mut self, cx: &mut Context<'_>) {
        let Some(service) = self.connections.pending else { return };
        let mut obstacles = Obstacles::new(cx);
        add_obstacles_to_further_connection(&mut obstacles, cx, service);
        match obstacles.refusal() {
            Ok(()) => self.request_service(cx, service),
            Err(reason) => self.refuse_request(cx, reason),
        }
    }
}

/// The procedure.
impl Mm {
    /// 4.5.1.1, 4.5.1.5.
    pub(crate) fn request_service(&mut self, cx: &mut Context<'_>, service: CmService) {
        let fallback = core::mem::replace(&mut self.fallback, Fallback::None);
        let stage = if cx.is_connected(Domain::Cs) { Stage::Sent } else { Stage::Connecting };
        let emergency = service == CmService::EmergencyCall;
        let (service_type, cause, call_type) = describe(service);
        let low_priority = !emergency && is_low_priority(cx);
        self.link.low_priority = low_priority;
        let mut buffer = BUFFER;
        let request = CmServiceRequest::builder(&mut buffer)
            .send_sequence_number(self.link.number())
            .cm_service_type(service_type)
            .ciphering_key_sequence_number(key_set_id(cx))
            .mobile_station_classmark(cx.classmark_2())
            .mobile_identity(identity(cx, !emergency || is_updated_here(cx)))
            .additional_update_parameters(fallback.parameters().filter(|kind| kind.csmo()))
            .device_properties(cx.device_properties(low_priority))
            .finish();
        let cause = if low_priority { EstablishmentCause::DelayTolerant } else { cause };
        link::send_initial(cx, request, cause, call_type);
        cx.stop_all(&[T3240, T3241]);
        cx.start(T3230);

        // Table 11.1: the request ends the retries of an updated MS.
        if self.phase.is_idle() && is_updated_here(cx) && cx.stop(T3211) {
            self.owed = Owed::NOTHING;
        }
        self.enter_phase(cx, Phase::Requesting(stage), clause!("24.008 4.5.1.1"));
    }

    /// TS 24.008 4.5.1.1, 4.5.1.6.1.
    pub(crate) fn service_accepted(&mut self, cx: &mut Context<'_>) {
        self.authentication.forget_response(cx);
        if self.phase.is_reestablishing() {
            cx.indicate(Indication::Resumed);
        } else if let Some(service) = self.connections.take_pending() {
            self.connections.add(cx, service);
        }
        self.request_ended(cx);
    }

    /// 4.5.1.1, 4.5.1.2 c, 4.5.1.6.1, 4.5.1.6.2 e.
    pub(crate) fn service_rejected(&mut self, cx: &mut Context<'_>, rejection: Rejection) {
        let reason = Reason::Rejected(rejection.cause);
        let follow_up = follow_up(cx, Procedures::SERVICE, rejection.cause);
        let is_in_csg = cx.cell().is_some_and(|cell| cell.rat == Rat::Utran && cell.csg.is_some());
        if follow_up == Some(FollowUp::EndConnectionsInCsg) && !is_in_csg {
            return cx.discard(Discard::Unexpected, clause!("24.008 4.5.1.1", "not a CSG cell"));
        }
        if follow_up.is_some() {
            self.connections.end_all(cx, reason);
        }
        if follow_up == Some(FollowUp::EndConnectionsAndUpdate) {
            self.owed.wait = None;
        }
        self.authentication.forget_response(cx);
        self.apply_to_service(cx, rejection);
        self.service_failed(cx, reason);
    }

    /// TS 24.008 4.5.1.2 b, 4.5.1.6.2 d. Other connections outlive a failed request, but not a
    /// failed re-establishment.
    pub(crate) fn service_failed(&mut self, cx: &mut Context<'_>, reason: Reason) {
        self.connections.refuse(cx, reason);
        if self.phase.is_reestablishing() {
            self.connections.close_all(cx, reason);
        }
        self.request_ended(cx);
    }

    pub(crate) fn request_ended(&mut self, cx: &mut Context<'_>) {
        if self.connections.any() {
            cx.stop_all(&[T3230, T3240]);
            self.enter_phase(cx, Phase::Active, clause!("24.008 4.5.1.1"));
        } else {
            self.await_release(cx, clause!("24.008 4.5.3.1"));
        }
    }

    /// TS 24.008 4.5.3, and 4.5.1.7 for a request that is still pending.
    pub(crate) fn close(&mut self, cx: &mut Context<'_>, service: CmService) -> Option<Reason> {
        let connections = &mut self.connections;
        if let Some(left) = connections.count(service).checked_sub(1) {
            connections.set_count(service, left);
            if self.phase.is_requesting() {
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
        match self.phase {
            Phase::Requesting(Stage::Connecting) => self.abort_link(cx),
            Phase::Requesting(Stage::Sent) => {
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
    pub(crate) fn note_parallel_connections(&mut self, cx: &mut Context<'_>) {
        self.enter_phase(cx, Phase::Requesting(Stage::Sent), clause!("24.008 4.5.1.1"));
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

//! The service request procedure (TS 24.301 5.6.1).

use nas_core::clause;
use nas_core::facts::{AttemptCounter, Attempts};
use nas_core::host::{Domain, Reason, RequestKind};
use nas_core::ie::{
    Cause, ContextStatus, ControlPlaneServiceKind, ControlPlaneServiceType, CsfbResponse,
    EpsServiceType, KsiAndSequenceNumber,
};
use nas_core::machine::{Event, Signal};
use nas_core::message::emm::{
    ControlPlaneServiceRequest, ExtendedServiceRequest, Kind, ServiceAccept, ServiceReject,
    ServiceRequest,
};
use nas_core::rules::cause::Rejection;
use nas_core::rules::seconds_of;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Emm;
use crate::causes::FollowUp;
use crate::decide::{Procedure, is_exempt};
use crate::link::Sent;
use crate::mobility::is_updated_here;
use crate::pending::Purpose;
use crate::phase::{Phase, Request};
use crate::reject::Failure;

impl Emm {
    /// 5.6.1.2. The `payload` is an SMS message or an ESM DATA TRANSPORT.
    pub(crate) fn request_service(
        &mut self,
        cx: &mut Context<'_>,
        purpose: Purpose,
        payload: Option<&[u8]>,
    ) {
        if self.link.is_established() && !self.link.is_accepted() {
            // The network has refused a request on this connection, and takes no other there.
            let sms_open = core::mem::take(&mut self.link.sms_open);
            self.release(cx);
            self.link.sms_open = sms_open;
        }
        if payload.is_some() {
            self.resume_with_message(cx);
        }
        self.begin(cx, Procedure::Service(purpose), purpose.trigger());
        if let Phase::Requesting { has_payload, .. } = &mut self.phase {
            *has_payload = payload.is_some();
        }
        self.follow_service_gap(cx, true);
        self.send_service_request(cx, payload);
    }

    /// 8.2.15, 8.2.25, 8.2.33: the shortest of the three messages that can say it all.
    pub(crate) fn send_service_request(&mut self, cx: &mut Context<'_>, payload: Option<&[u8]>) {
        let purpose = self.phase.purpose();
        if payload.is_none() && self.waits_for_resume(cx, purpose) {
            return;
        }
        cx.with_buffer(|cx, buffer| {
            let key_set = self.security.key_set_id(cx);
            let properties = cx.device_properties(self.phase.has_low_priority());
            let is_extended =
                purpose.is_fallback() || properties.is_some() && cx.eps_features().esr_ps();
            let message = if cx.uses_control_plane() && !purpose.is_fallback() {
                let (sms, esm) =
                    if purpose == Purpose::Sms { (payload, None) } else { (None, payload) };
                ControlPlaneServiceRequest::builder(buffer)
                    .control_plane_service_type(control_plane_service_type(purpose))
                    .nas_key_set_identifier(key_set)
                    .esm_message_container(esm)
                    .nas_message_container(sms)
                    .device_properties(properties)
                    .finish()
            } else if is_extended && let Some(guti) = cx.eps_location().guti {
                let answers = purpose.is_fallback() && purpose.is_response();
                ExtendedServiceRequest::builder(buffer)
                    .service_type(service_type(purpose))
                    .nas_key_set_identifier(key_set)
                    .m_tmsi(guti.m_tmsi())
                    .csfb_response(answers.then_some(CsfbResponse::ACCEPTED))
                    .eps_bearer_context_status(ContextStatus::from_bits(cx.bearers().active))
                    .device_properties(properties)
                    .finish()
            } else {
                // Protection fills in the sequence number and the MAC.
                ServiceRequest::builder(buffer)
                    .ksi_and_sequence_number(KsiAndSequenceNumber::new().with_ksi(key_set.value()))
                    .short_mac(&[0; 2])
                    .finish()
            };
            self.send_initial(cx, message, purpose);
        });
    }

    /// The service request under way, unless it is for CS fallback.
    pub(crate) fn packet_service_request(&self) -> Option<&Request> {
        match &self.phase {
            Phase::Requesting { request, .. } if !request.purpose.is_fallback() => Some(request),
            _ => None,
        }
    }

    /// 5.6.1.4: user-plane bearers are up, or with control plane optimization a security mode command
    /// has come. A SERVICE ACCEPT may still follow either.
    pub(crate) fn service_granted(&mut self, cx: &mut Context<'_>, bearers_up: bool) {
        let Some(request) = self.packet_service_request() else { return };
        if bearers_up || cx.uses_control_plane() && request.from_idle {
            self.service_completed(cx);
            if cx.uses_control_plane() {
                cx.start(T3449);
            }
        }
    }

    /// Security has dealt with an event by itself.
    pub(crate) fn security_answered(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        if let Event::Downlink(message, check) = event
            && let Some(Kind::SecurityModeCommand(_)) = message.emm()
            && check.passed()
            && self.security.is_secure()
        {
            self.service_granted(cx, false);
        }
    }

    /// The network has sent a protected message that is not part of a common procedure (5.3.1.2.1,
    /// 5.3.17, 5.6.1.4.2).
    pub(crate) fn network_has_spoken(&mut self, cx: &mut Context<'_>) {
        cx.stop(T3449);
        self.link.lift_service_gap();
        if self.packet_service_request().is_some_and(|request| request.from_idle)
            && cx.uses_control_plane()
        {
            self.service_completed(cx);
        }
    }

    pub(crate) fn service_completed(&mut self, cx: &mut Context<'_>) {
        cx.reset_attempts(AttemptCounter::EpsService);
        self.link.accept();
        // 5.6.1.4.2, for case m of 5.6.1.1: it is complete with or without the bearers.
        if self.phase.is_requesting() && self.phase.purpose() == Purpose::Data {
            self.pending.data = false;
        }
        self.abort(cx, clause!("24.301 5.6.1.4"));
    }

    /// 5.6.1.4.
    pub(crate) fn service_accepted(&mut self, cx: &mut Context<'_>, accept: ServiceAccept<'_>) {
        cx.stop(T3449);
        let needs_no_bearers = cx.uses_control_plane() || cx.bearers().active == 0;
        if needs_no_bearers && let Some(request) = self.packet_service_request() {
            if request.purpose == Purpose::Data && !request.from_idle {
                cx.refuse(RequestKind::DataPending, Reason::NotSupported);
            }
            self.service_completed(cx);
        }
        if let Some(status) = accept.eps_bearer_context_status() {
            cx.signal(Signal::BearersInNetwork(status.bits()));
        }
        self.follow_t3448(cx, accept.t3448_value());
    }

    /// 5.6.1.5.
    pub(crate) fn service_rejected(
        &mut self,
        cx: &mut Context<'_>,
        message: ServiceReject<'_>,
        protected: bool,
    ) {
        let Phase::Requesting { request, .. } = self.phase else { return };
        let rejection =
            Rejection { cause: message.emm_cause(), protected, back_off: message.t3346_value() };
        let was_accepted = self.link.is_accepted();
        let was_unused = request.from_idle && !self.link.bearers_up;
        cx.reset_attempts(AttemptCounter::EpsService);

        // #22 may hold back control plane data, with T3346 or without it.
        let t3448 = seconds_of(message.t3448_value());
        let holds_back_data =
            rejection.cause == Cause::CONGESTION && cx.uses_control_plane() && t3448 != 0;
        if holds_back_data && protected {
            cx.start_unless_zero(T3448, t3448);
        } else if holds_back_data {
            cx.start(T3448);
        }
        let mut follow_up = None;
        if holds_back_data && seconds_of(rejection.back_off) == 0 {
            self.link.refuse();
            self.fail(cx, Failure::ToldToWait(T3448));
        } else {
            follow_up = self.rejected(cx, rejection, None);
        }

        if follow_up == Some(FollowUp::LeaveForVoice) && request.purpose.is_fallback() {
            self.leave_for_voice(cx);
        }

        // A refusal of one service leaves a working connection as it was.
        let is_usable = self.phase.has_context() && is_updated_here(cx);
        if was_accepted && is_usable && cx.is_connected(Domain::Ps) {
            self.link.accept();
        }
        if follow_up == Some(FollowUp::HoldBackCalls) {
            cx.start_unless_zero(T3442, seconds_of(message.t3442_value()));
            // 5.3.1.2.1, case g: the network may still have a use for the connection.
            if was_unused {
                if is_usable {
                    self.link.accept();
                }
                self.await_release(cx);
            }
        } else if holds_back_data {
            self.await_release_for_data(cx);
        }
    }

    /// 5.6.1.6, cases a to c, e, l and la.
    pub(crate) fn service_failed(&mut self, cx: &mut Context<'_>, failure: Failure) {
        let Phase::Requesting { request, .. } = self.phase else { return };
        let purpose = request.purpose;
        let counts = failure == Failure::Unanswered
            && request.from_idle
            && !is_exempt(cx, purpose)
            && purpose != Purpose::ExceptionData;
        if counts && cx.count_failure(AttemptCounter::EpsService) == Attempts::Exhausted {
            cx.start(T3325);
        }
        if purpose.is_fallback() && matches!(failure, Failure::Released | Failure::Rejected(_)) {
            self.fallback_interrupted(cx);
        }
        self.abort(cx, clause!("24.301 5.6.1.6"));
    }

    /// Tells the user if the request that is being given up carried a payload, which is not kept.
    pub(crate) fn refuse_payload(&mut self, cx: &mut Context<'_>, reason: Reason) {
        let Phase::Requesting { request, has_payload: true } = self.phase else { return };
        self.phase = Phase::Requesting { request, has_payload: false };
        if request.purpose == Purpose::Sms {
            cx.refuse(RequestKind::Send, reason);
        } else {
            self.refuse_data(cx, request.purpose, reason);
        }
        // A later report of the radio layer must not refuse it again.
        self.link.last = Sent::Other;
    }
}

fn service_type(purpose: Purpose) -> EpsServiceType {
    if !purpose.is_fallback() {
        EpsServiceType::PACKET_SERVICES_VIA_S1
    } else if purpose.is_response() {
        EpsServiceType::MOBILE_TERMINATING_CS_FALLBACK
    } else if purpose.is_emergency() {
        EpsServiceType::MOBILE_ORIGINATING_CS_FALLBACK_EMERGENCY_CALL
    } else {
        EpsServiceType::MOBILE_ORIGINATING_CS_FALLBACK
    }
}

fn control_plane_service_type(purpose: Purpose) -> ControlPlaneServiceType {
    let kind = if purpose == Purpose::Paging {
        ControlPlaneServiceKind::MOBILE_TERMINATING_REQUEST
    } else {
        ControlPlaneServiceKind::MOBILE_ORIGINATING_REQUEST
    };
    ControlPlaneServiceType::new().with_value(kind).with_active_flag(purpose == Purpose::Data)
}

//! The service request procedure (TS 24.301 5.6.1).

use nas_core::clause;
use nas_core::host::{Domain, Reason, RequestKind};
use nas_core::ie::{
    Cause, ContextStatus, ControlPlaneServiceKind, ControlPlaneServiceType, CsfbResponse,
    EpsServiceType, KsiAndSequenceNumber,
};
use nas_core::machine::{Context, Event, Signal};
use nas_core::message::emm::{
    ControlPlaneServiceRequest, ExtendedServiceRequest, Kind, ServiceAccept, ServiceReject,
    ServiceRequest,
};
use nas_core::registration::Attempts;
use nas_core::registration::NonEpsGrant;
use nas_core::rules::cause::Procedures;
use nas_timers::Timer;

use crate::accept::running_length;
use crate::access::{is_exempt, require_service, require_stopped, service};
use crate::connection::Sent;
use crate::reject::{Failure, Rejection};
use crate::tracking_area_update::is_known_here;
use crate::waiting::Purpose;
use crate::{Emm, State};

impl Emm {
    /// Tells whether one who waits can go ahead. If not, a procedure is now under way for it.
    pub(crate) fn request_service(
        &mut self,
        cx: &mut Context<'_>,
        purpose: Purpose,
    ) -> Result<bool, Reason> {
        require_service(cx, service(cx))?;
        if !is_known_here(cx) {
            return Err(self.require_update_allowed(cx).err().unwrap_or(Reason::NotUpdated));
        }
        if purpose == Purpose::ExceptionData {
            return Ok(true);
        } else if purpose == Purpose::Sms {
            self.require_sms(cx)?;
        }
        let needs_user_plane =
            purpose == Purpose::Data && cx.uses_control_plane() && !self.link.bearers_up;
        if purpose.is_fallback() {
            require_fallback(cx, purpose)?;
        } else if purpose == Purpose::Data && cx.registration.bearers.active == 0 {
            return Err(Reason::NoSuchConnection);
        } else if self.link.served && !needs_user_plane {
            return self.require_outside_gap(cx, purpose).map(|()| true);
        }
        if self.has_request() {
            // An IMSI detach is under way.
            return Ok(false);
        }
        self.require_service_request(cx, purpose)?;
        if purpose == Purpose::Sms && cx.uses_control_plane() {
            // 5.6.3.1: the first message goes inside the request.
            return Ok(true);
        }
        self.start_service_request(cx, purpose, None);
        Ok(false)
    }

    /// 5.3.17, 5.6.3.4 b.
    pub(crate) fn require_outside_gap(
        &self,
        cx: &Context<'_>,
        purpose: Purpose,
    ) -> Result<(), Reason> {
        if self.link.within_gap && !is_exempt(cx, purpose) {
            require_stopped(cx, Timer::T3447)
        } else {
            Ok(())
        }
    }

    /// 5.6.1.6, cases a, c, m, o and p.
    pub(crate) fn require_service_request(
        &self,
        cx: &mut Context<'_>,
        purpose: Purpose,
    ) -> Result<(), Reason> {
        self.require_access(cx, purpose)?;
        require_stopped(cx, Timer::Pause)?;
        if !is_exempt(cx, purpose) {
            if purpose != Purpose::ExceptionData {
                require_stopped(cx, Timer::T3325)?;
            }
            if !self.link.served {
                require_stopped(cx, Timer::T3447)?;
            }
            if purpose == Purpose::ControlPlaneData {
                require_stopped(cx, Timer::T3448)?;
            }
        }
        Ok(())
    }

    /// 5.6.1.2. The `payload` is an SMS message or an ESM DATA TRANSPORT.
    pub(crate) fn start_service_request(
        &mut self,
        cx: &mut Context<'_>,
        purpose: Purpose,
        payload: Option<&[u8]>,
    ) {
        if !self.link.served && self.link.established {
            // The network has refused a request on this connection, and takes no other there.
            let sms_open = core::mem::take(&mut self.non_eps.sms_open);
            self.release(cx);
            self.non_eps.sms_open = sms_open;
        }
        let (guard, service_type) = match purpose {
            Purpose::Call => (Timer::T3417Ext, EpsServiceType::MOBILE_ORIGINATING_CS_FALLBACK),
            Purpose::EmergencyCall => {
                (Timer::T3417Ext, EpsServiceType::MOBILE_ORIGINATING_CS_FALLBACK_EMERGENCY_CALL)
            }
            Purpose::TerminatingCall => {
                (Timer::T3417ExtMt, EpsServiceType::MOBILE_TERMINATING_CS_FALLBACK)
            }
            _ => (Timer::T3417, EpsServiceType::PACKET_SERVICES_VIA_S1),
        };
        let establishment = self.begin(
            cx,
            (Procedures::SERVICE, purpose),
            (State::ServiceRequestInitiated, guard),
            clause!("24.301 5.6.1.2"),
        );
        self.attempt.active = payload.is_some();
        self.note_service_gap(cx, true);

        let key_set = self.security.key_set_id(cx);
        let properties = cx.device_properties(self.attempt.low_priority);
        let bearers = ContextStatus::from_bits(cx.registration.bearers.active);
        let extended = properties.is_some() && cx.registration.eps.features.esr_ps();
        let guti = cx.registration.eps.location.guti.filter(|_| purpose.is_fallback() || extended);
        cx.with_buffer(|cx, buffer| {
            let request = if cx.uses_control_plane() && !purpose.is_fallback() {
                ControlPlaneServiceRequest::builder(buffer)
                    .control_plane_service_type(control_plane_service_type(purpose))
                    .nas_key_set_identifier(key_set)
                    .esm_message_container(payload.filter(|_| purpose != Purpose::Sms))
                    .nas_message_container(payload.filter(|_| purpose == Purpose::Sms))
                    .device_properties(properties)
                    .finish()
            } else if let Some(guti) = guti {
                let answers = purpose == Purpose::TerminatingCall;
                ExtendedServiceRequest::builder(buffer)
                    .service_type(service_type)
                    .nas_key_set_identifier(key_set)
                    .m_tmsi(guti.m_tmsi())
                    .csfb_response(answers.then_some(CsfbResponse::ACCEPTED))
                    .eps_bearer_context_status(bearers)
                    .device_properties(properties)
                    .finish()
            } else {
                // Protection fills in the sequence number and the MAC.
                ServiceRequest::builder(buffer)
                    .ksi_and_sequence_number(KsiAndSequenceNumber::new().with_ksi(key_set.value()))
                    .short_mac(&[0; 2])
                    .finish()
            };
            self.send(cx, request, establishment);
        });
    }

    fn is_requesting_packet_service(&self) -> bool {
        self.state == State::ServiceRequestInitiated && !self.attempt.purpose.is_fallback()
    }

    /// 5.6.1.4: user-plane bearers are up, or with control plane optimization a security mode command
    /// has come. A SERVICE ACCEPT may still follow either.
    pub(crate) fn service_granted(&mut self, cx: &mut Context<'_>, bearers_up: bool) {
        let control_plane = cx.uses_control_plane();
        if self.is_requesting_packet_service()
            && (bearers_up || control_plane && self.attempt.from_idle)
        {
            self.service_completed(cx);
            if control_plane {
                cx.start(Timer::T3449);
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
    pub(crate) fn network_spoke(&mut self, cx: &mut Context<'_>) {
        cx.stop(Timer::T3449);
        self.link.within_gap = false;
        if self.is_requesting_packet_service() && cx.uses_control_plane() && self.attempt.from_idle
        {
            self.service_completed(cx);
        }
    }

    pub(crate) fn service_completed(&mut self, cx: &mut Context<'_>) {
        cx.registration.eps.attempts.service.reset();
        self.link.served = true;
        // 5.6.1.4.2, case m: it is complete with or without the bearers.
        self.waiting.data &= self.attempt.purpose != Purpose::Data;
        self.abort(cx, clause!("24.301 5.6.1.4"));
    }

    /// 5.6.1.4.
    pub(crate) fn service_accepted(&mut self, cx: &mut Context<'_>, accept: ServiceAccept<'_>) {
        cx.stop(Timer::T3449);
        let needs_no_bearers = cx.uses_control_plane() || cx.registration.bearers.active == 0;
        if self.is_requesting_packet_service() && needs_no_bearers {
            if self.attempt.purpose == Purpose::Data && !self.attempt.from_idle {
                cx.refuse(RequestKind::DataPending, Reason::NotSupported);
            }
            self.service_completed(cx);
        }
        if let Some(status) = accept.eps_bearer_context_status() {
            cx.signal(Signal::BearersInNetwork(status.bits()));
        }
        self.control_plane_back_off(cx, accept.t3448_value());
    }

    /// 5.6.1.5.
    pub(crate) fn service_rejected(
        &mut self,
        cx: &mut Context<'_>,
        message: ServiceReject<'_>,
        protected: bool,
    ) {
        let cause = message.emm_cause();
        let t3346 = message.t3346_value();
        let Self { link, attempt, .. } = self;
        let (was_served, lingers) = (link.served, attempt.from_idle && !link.bearers_up);
        cx.registration.eps.attempts.service.reset();
        let t3448 = running_length(message.t3448_value())
            .filter(|_| cause == Cause::CONGESTION && cx.uses_control_plane());
        if let Some(length) = t3448 {
            let length = if protected { length } else { cx.length(Timer::T3448) };
            cx.start_for(Timer::T3448, length);
        }
        if cause == Cause::CS_SERVICE_TEMPORARILY_NOT_AVAILABLE
            && let Some(length) = running_length(message.t3442_value())
        {
            cx.start_for(Timer::T3442, length);
        }
        if cause == Cause::CS_DOMAIN_NOT_AVAILABLE && self.attempt.purpose.is_fallback() {
            self.leave_for_voice(cx);
        }
        if t3448.is_some() && running_length(t3346).is_none() {
            self.link.served = false;
            self.request_failed(cx, Failure::ToldToWait(Timer::T3448));
        } else {
            let rejection = Rejection { cause, protected, t3346, extended: None };
            self.rejected(cx, rejection, clause!("24.301 5.6.1.5"));
        }
        // A refusal of one service leaves a working connection as it was.
        let usable = self.state.has_context() && is_known_here(cx) && cx.is_connected(Domain::Ps);
        self.link.served = was_served && usable;
        // 5.3.1.2.1, cases g and h.
        if cause == Cause::CS_SERVICE_TEMPORARILY_NOT_AVAILABLE && lingers {
            self.link.served = usable;
            self.linger(cx);
        } else if t3448.is_some() {
            self.linger(cx);
            self.link.lingers_for_data = true;
        }
    }

    /// 5.6.1.6, cases a to c, e, l and la.
    pub(crate) fn service_failed(&mut self, cx: &mut Context<'_>, failure: Failure) {
        let purpose = self.attempt.purpose;
        let counts = failure == Failure::Unanswered && self.attempt.from_idle;
        if counts
            && !is_exempt(cx, purpose)
            && purpose != Purpose::ExceptionData
            && cx.registration.eps.attempts.service.count_failure() == Attempts::Exhausted
        {
            cx.start(Timer::T3325);
        }
        if purpose.is_fallback() && matches!(failure, Failure::Released | Failure::Rejected(_)) {
            self.fallback_interrupted(cx);
        }
        self.abort(cx, clause!("24.301 5.6.1.6"));
    }

    /// Tells the user if the request that is being given up carried a payload, which is not kept.
    #[inline(never)]
    pub(crate) fn refuse_payload(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if self.state == State::ServiceRequestInitiated && core::mem::take(&mut self.attempt.active)
        {
            let is_sms = self.attempt.purpose == Purpose::Sms;
            cx.refuse(if is_sms { RequestKind::Send } else { RequestKind::SendData }, reason);
            // A later report of the radio layer must not refuse it again.
            self.link.last = Sent::Other;
        }
    }
}

/// 5.5.1.3.4.2; 5.6.1.5, causes #18 and #39.
fn require_fallback(cx: &Context<'_>, purpose: Purpose) -> Result<(), Reason> {
    let registration = &*cx.registration;
    if purpose == Purpose::TerminatingCall {
        return Ok(());
    }
    if !registration.cs_domain.attached {
        return Err(registration.cs_domain.cause.map_or(Reason::NotRegistered, Reason::Rejected));
    }
    if registration.cs.grant == NonEpsGrant::SmsOnly {
        return Err(Reason::NotSupported);
    }
    if registration.cs.location.status != nas_core::host::UpdateStatus::Updated {
        return Err(registration.cs_domain.cause.map_or(Reason::NotUpdated, Reason::Rejected));
    }
    if purpose == Purpose::Call { require_stopped(cx, Timer::T3442) } else { Ok(()) }
}

fn control_plane_service_type(purpose: Purpose) -> ControlPlaneServiceType {
    let kind = match purpose {
        Purpose::Paging => ControlPlaneServiceKind::MOBILE_TERMINATING_REQUEST,
        _ => ControlPlaneServiceKind::MOBILE_ORIGINATING_REQUEST,
    };
    ControlPlaneServiceType::new().with_value(kind).with_active_flag(purpose == Purpose::Data)
}

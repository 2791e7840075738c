//! The service request, in Iu mode (TS 24.008 4.7.13).

use nas_core::clause;
use nas_core::host::{Domain, EstablishmentCause, Reason};
use nas_core::ie::GprsServiceType;
use nas_core::machine::{Context, Signal};
use nas_core::message::gmm::{ServiceAccept, ServiceRequest};
use nas_core::registration::Attempts;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::identity::key_set_id;
use crate::link::is_iu;
use crate::procedure::{Kind, Procedure};
use crate::update::context_status;

impl Gmm {
    /// Starts a service request for what is pending, unless 4.7.13.5 a, c or m forbids it.
    pub(crate) fn request_service(&mut self, cx: &mut Context<'_>) -> Result<(), Reason> {
        let exempt = self.pending.paging.is_some()
            || self.is_for_emergency()
            || cx.registration.has_emergency_bearer();
        // Normal priority overrides T3346 only while no update waits to be tried again.
        let normal_priority =
            self.has_normal_priority(cx) && !cx.is_running(T3302) && !cx.is_running(T3311);
        if !exempt && cx.is_backed_off(Domain::Ps, normal_priority) {
            return Err(Reason::BackOff(T3346));
        }
        if !exempt && cx.is_running(T3325) && !cx.is_high_priority() {
            return Err(Reason::BackOff(T3325));
        }
        if cx.is_paused(Domain::Ps) {
            return Err(Reason::BackOff(Pause));
        }
        if cx.registration.gprs.location.ptmsi.is_none() {
            return Err(Reason::NotRegistered);
        }
        // Table L.1.2.
        let subscribed = EstablishmentCause::OriginatingSubscribedTrafficCall;
        let (kind, cause) = match (self.pending.paging, self.pending.session) {
            (Some(cause), _) => (GprsServiceType::PAGING_RESPONSE, cause),
            _ if self.pending.data => {
                (GprsServiceType::DATA, cx.registration.bearers.traffic.unwrap_or(subscribed))
            }
            (_, Some(need)) => (GprsServiceType::SIGNALLING, need.cause.unwrap_or(subscribed)),
            _ => {
                (GprsServiceType::SIGNALLING, EstablishmentCause::OriginatingLowPrioritySignalling)
            }
        };
        self.begin(cx, Kind::Service(kind), cause);
        Ok(())
    }

    /// TS 24.008 9.4.20.
    pub(crate) fn send_service_request(
        &mut self,
        cx: &mut Context<'_>,
        kind: GprsServiceType,
        procedure: &Procedure,
    ) {
        let Some(p_tmsi) = cx.registration.gprs.location.ptmsi else { return };
        let mut buffer = [0; 16];
        let request = ServiceRequest::builder(&mut buffer)
            .ciphering_key_sequence_number(key_set_id(cx))
            .service_type(kind)
            .p_tmsi(p_tmsi)
            .pdp_context_status(context_status(cx))
            .device_properties(cx.device_properties(procedure.low_priority))
            .finish();
        self.send_initial(cx, request, procedure.cause);
    }

    /// TS 24.008 4.7.13.3: from PMM-IDLE mode, this is the network's answer.
    pub(crate) fn security_started(&mut self, cx: &mut Context<'_>) {
        self.heard_from_network(cx, true);
        if is_iu(cx) && self.procedure.is_some_and(|procedure| procedure.from_idle) {
            self.service_granted(cx);
        }
    }

    /// SERVICE ACCEPT. It may also follow the security mode that completed the procedure.
    pub(crate) fn service_accepted(&mut self, cx: &mut Context<'_>, accept: ServiceAccept<'_>) {
        self.authentication.forget_response(cx);
        if let Some(status) = accept.pdp_context_status() {
            cx.signal(Signal::BearersInNetwork(status.bits()));
        }
        self.service_granted(cx);
    }

    fn service_granted(&mut self, cx: &mut Context<'_>) {
        let Some(Kind::Service(kind)) = self.kind() else { return };
        self.end(cx);
        cx.registration.gprs.attempts.service.reset();
        cx.stop(T3325);
        self.pending.paging = None;
        if kind == GprsServiceType::DATA {
            self.pending.data = false;
            match self.granted.t3319.duration().filter(|length| !length.is_zero()) {
                Some(length) => cx.start_for(T3319, length),
                None => cx.start(T3319),
            }
        }
        self.rest(cx, clause!("24.008 4.7.13.3", "service granted"));
    }

    /// TS 24.008 4.7.13.5 c.
    pub(crate) fn count_unanswered_service_request(&mut self, cx: &mut Context<'_>) {
        let exempt = self.is_for_emergency()
            || cx.registration.has_emergency_bearer()
            || cx.is_high_priority();
        if !exempt && cx.registration.gprs.attempts.service.count_failure() == Attempts::Exhausted {
            cx.start(T3325);
        }
    }
}

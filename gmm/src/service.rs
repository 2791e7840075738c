//! The service request procedure, in Iu mode (TS 24.008 4.7.13).

use nas_core::clause;
use nas_core::facts::{AttemptCounter, Attempts};
use nas_core::host::{Domain, EstablishmentCause};
use nas_core::ie::{ContextStatus, GprsServiceType};
use nas_core::machine::Signal;
use nas_core::message::gmm::{ServiceAccept, ServiceReject, ServiceRequest};
use nas_core::rules::cause::Rejection;
use nas_core::rules::seconds_of;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::decide::{Procedure, Trigger};
use crate::identities::key_set_id;
use crate::mobility::is_iu;
use crate::phase::Phase;
use crate::reject::Failure;

impl Gmm {
    /// 4.7.13.1, with the establishment cause of table L.1.2.
    pub(crate) fn request_service(
        &mut self,
        cx: &mut Context<'_>,
        kind: GprsServiceType,
        trigger: Trigger,
    ) {
        let subscribed = EstablishmentCause::OriginatingSubscribedTrafficCall;
        let cause = if let Some(cause) = self.pending.paging {
            cause
        } else if self.pending.data {
            cx.bearers().traffic.unwrap_or(subscribed)
        } else if let Some(need) = self.pending.session {
            need.cause.unwrap_or(subscribed)
        } else {
            EstablishmentCause::OriginatingLowPrioritySignalling
        };
        self.begin(cx, Procedure::Service(kind), trigger, cause);
    }

    /// 9.4.20.
    pub(crate) fn send_service_request(&mut self, cx: &mut Context<'_>, kind: GprsServiceType) {
        let Some(p_tmsi) = cx.gprs_location().ptmsi else { return };
        cx.synchronise_bearers();
        let mut buffer = [0; 16];
        let message = ServiceRequest::builder(&mut buffer)
            .ciphering_key_sequence_number(key_set_id(cx))
            .service_type(kind)
            .p_tmsi(p_tmsi)
            .pdp_context_status(ContextStatus::from_bits(cx.bearers().active))
            .device_properties(cx.device_properties(self.phase.has_low_priority()))
            .finish();
        self.send_request(cx, message);
    }

    /// 4.7.13.3: from PMM-IDLE mode, this is the network's answer.
    pub(crate) fn security_started(&mut self, cx: &mut Context<'_>) {
        self.confirm_link(cx, true);
        if is_iu(cx) && self.phase.request().is_some_and(|request| request.from_idle) {
            self.service_completed(cx);
        }
    }

    /// 4.7.13.3. It may also follow the security mode that completed the procedure.
    pub(crate) fn service_accepted(&mut self, cx: &mut Context<'_>, accept: ServiceAccept<'_>) {
        self.authentication.forget_response(cx);
        if let Some(status) = accept.pdp_context_status() {
            cx.signal(Signal::BearersInNetwork(status.bits()));
        }
        self.service_completed(cx);
    }

    fn service_completed(&mut self, cx: &mut Context<'_>) {
        let Phase::Requesting { kind, .. } = self.phase else { return };
        self.end(cx);
        cx.reset_attempts(AttemptCounter::GprsService);
        cx.stop(T3325);
        self.pending.paging = None;
        if kind == GprsServiceType::DATA {
            self.pending.data = false;
            if !cx.start_unless_zero(T3319, seconds_of(Some(self.granted.t3319))) {
                cx.start(T3319);
            }
        }
        self.rest(cx, clause!("24.008 4.7.13.3", "service granted"));
    }

    /// 4.7.13.4.
    pub(crate) fn service_rejected(
        &mut self,
        cx: &mut Context<'_>,
        message: ServiceReject<'_>,
        protected: bool,
    ) {
        self.authentication.forget_response(cx);
        cx.reset_attempts(AttemptCounter::GprsService);
        let (cause, back_off) = (message.gmm_cause(), message.t3346_value());
        self.rejected(cx, Rejection { cause, protected, back_off });
    }

    /// 4.7.13.5 c: only a request from PMM-IDLE mode is counted, and ends its connection.
    pub(crate) fn service_unanswered(&mut self, cx: &mut Context<'_>, from_idle: bool) {
        if from_idle {
            let is_exempt = self.has_emergency(cx) || cx.is_high_priority();
            if !is_exempt && cx.count_failure(AttemptCounter::GprsService) == Attempts::Exhausted {
                cx.start(T3325);
            }
            cx.release(Domain::Ps);
        }
        self.fail(cx, Failure::Unanswered);
    }
}

//! The detach procedure, started by the UE or by the network (TS 24.301 5.5.2).

use nas_core::clause;
use nas_core::host::{Discard, Domain, Mode, Reason, ReleaseCause, UpdateStatus};
use nas_core::ie::{Cause, EpsDetachKind, EpsDetachTypeDownlink, EpsDetachTypeUplink};
use nas_core::machine::{Context, Signal, System};
use nas_core::message::emm::{DetachRequestDownlink, DetachRequestUplink};
use nas_core::registration::EutranDisabled;
use nas_core::rules::Service;
use nas_core::rules::cause::Procedures;
use nas_timers::Timer;

use crate::accept::Lengths;
use crate::access::{is_barred, service};
use crate::connection::{Link, Sent};
use crate::mobility::{Place, is_on_gsm_umts, stop_guards};
use crate::non_eps::{NonEps, imsi_unknown};
use crate::reject::Rejection;
use crate::request::{Attempt, identity};
use crate::waiting::{Purpose, Waiting};
use crate::{Emm, Registered, State};

const IMSI_DETACH_INITIATED: State = State::Registered(Registered::ImsiDetachInitiated);

impl Emm {
    /// Whether the network has, or is about to have, the UE attached for non-EPS services.
    fn holds_cs(&self, cx: &Context<'_>) -> bool {
        cx.registration.cs_domain.attached
            || self.state == State::RegisteredInitiated && self.attempt.is_combined()
    }

    /// The detach that would bring the registration in line with what the user wants.
    pub(crate) fn detach_due(&self, cx: &Context<'_>) -> Option<EpsDetachKind> {
        let registration = &*cx.registration;
        let eps = self.owed.detach || !registration.ps_domain.wanted && !registration.emergency;
        let cs = self.holds_cs(cx) && (!registration.cs_domain.wanted || self.owed.detach);
        match (eps, cs) {
            (true, true) => Some(EpsDetachKind::COMBINED_EPS_IMSI_DETACH),
            (true, false) => Some(EpsDetachKind::EPS_DETACH),
            (false, true) => Some(EpsDetachKind::IMSI_DETACH),
            (false, false) => None,
        }
    }

    /// Whether a detach from EPS is under way, or one that the user did not ask for is owed.
    #[doc(hidden)]
    pub fn is_leaving(&self) -> bool {
        self.state == State::DeregisteredInitiated || self.state.has_context() && self.owed.detach
    }

    /// 5.5.1.2.6 f: a detach from EPS aborts an attach. It aborts a service request and an IMSI
    /// detach too, but waits for an update (5.5.3.2.6 m).
    pub(crate) fn detach_from_procedure(&mut self, cx: &mut Context<'_>) {
        let due = self.detach_due(cx).filter(|&kind| kind != EpsDetachKind::IMSI_DETACH);
        if let (Some(kind), State::RegisteredInitiated) = (due, self.state) {
            cx.signal(Signal::AttachAborted);
            // The attach outlasts the cell of a network that failed authentication.
            match cx.cell(System::Eps) {
                Some(_) => self.detach(cx, kind),
                None => self.detached(cx, kind),
            }
        } else if due.is_some()
            && matches!(self.state, State::ServiceRequestInitiated | IMSI_DETACH_INITIATED)
        {
            self.refuse_payload(cx, Reason::Detached);
            self.abort(cx, clause!("24.301 5.5.2.2.1", "a detach is due"));
        }
    }

    /// In EMM-REGISTERED: detaches, with signalling if the cell allows it. Tells whether that
    /// leaves nothing else to do.
    pub(crate) fn detach_if_due(&mut self, cx: &mut Context<'_>) -> bool {
        let Some(kind) = self.detach_due(cx).filter(|_| !is_on_gsm_umts(cx)) else { return false };
        if service(cx) != Service::Normal {
            self.detached(cx, kind);
        } else if !self.awaits_release(cx)
            && !is_barred(cx, Purpose::Detach)
            && !cx.is_paused(Domain::Ps)
        {
            // Otherwise it waits: 5.3.1.2.1, 5.5.2.2.4 a.
            self.detach(cx, kind);
        }
        self.state.is_detaching() || !self.state.has_context()
    }

    /// 5.5.2.2.1.
    fn detach(&mut self, cx: &mut Context<'_>, kind: EpsDetachKind) {
        stop_guards(cx);
        let mut state = IMSI_DETACH_INITIATED;
        if kind != EpsDetachKind::IMSI_DETACH {
            state = State::DeregisteredInitiated;
            // A UE that detaches unasked has had no usable attach (5.5.1.2.6 j).
            let is_asked = !cx.registration.ps_domain.wanted || cx.registration.emergency;
            let reason = if is_asked { Reason::Detached } else { Reason::NotRegistered };
            self.refuse_waiting(cx, reason);
        }
        let attempt = (Procedures::DETACH, Purpose::Detach);
        self.begin(cx, attempt, (state, Timer::T3421), clause!("24.301 5.5.2.2.1"));
        self.attempt.detach = kind;
        self.note_service_gap(cx, true);
        self.send_detach(cx, false);
    }

    fn send_detach(&mut self, cx: &mut Context<'_>, switch_off: bool) {
        let detach_type =
            EpsDetachTypeUplink::new().with_value(self.attempt.detach).with_switch_off(switch_off);
        let buffer = &mut [0; 16];
        let request = DetachRequestUplink::builder(buffer)
            .detach_type(detach_type)
            .nas_key_set_identifier(self.security.key_set_id(cx))
            .eps_mobile_identity(identity(cx, cx.registration.eps.location.guti))
            .finish();
        self.send(cx, request, Some(self.establishment(cx, true)));
    }

    /// 5.5.2.2.2, 5.5.2.2.3.
    pub(crate) fn detach_accepted(&mut self, cx: &mut Context<'_>) {
        if self.state == IMSI_DETACH_INITIATED && !self.link.bearers_up {
            // 5.3.1.2.1, case c.
            self.link.served = true;
            self.linger(cx);
        }
        self.detached(cx, self.attempt.detach);
    }

    /// 5.5.2.2.4 c. With no cell, as after a false network's was barred, the detach is local.
    pub(crate) fn detach_unanswered(&mut self, cx: &mut Context<'_>) {
        if self.attempt.expiries >= 4 || cx.cell(System::Eps).is_none() {
            // A network that has been silent for so long will not release the connection either.
            if !self.link.bearers_up || self.state == State::DeregisteredInitiated {
                self.release(cx);
            }
            return self.detached(cx, self.attempt.detach);
        }
        self.attempt.expiries += 1;
        cx.start(Timer::T3421);
        self.send_detach(cx, false);
    }

    /// 5.5.2.2.4, cases a and b.
    pub(crate) fn detach_released(&mut self, cx: &mut Context<'_>, cause: ReleaseCause) {
        if cause == ReleaseCause::Barred {
            self.abort(cx, clause!("24.301 5.5.2.2.4", "a: access is barred"));
        } else {
            self.detached(cx, self.attempt.detach);
        }
    }

    /// The UE's own detach is over, however it went.
    fn detached(&mut self, cx: &mut Context<'_>, kind: EpsDetachKind) {
        if kind != EpsDetachKind::EPS_DETACH {
            cx.deregistered(System::Cs);
        }
        if kind == EpsDetachKind::IMSI_DETACH {
            return self.abort(cx, clause!("24.301 5.5.2.2.3"));
        }
        if !cx.registration.ps_domain.wanted && cx.wants_cs() && cx.supports_gsm_umts() {
            cx.registration.cs.location.status = UpdateStatus::NotUpdated;
            self.disable_eutran(cx, EutranDisabled::UntilAttach);
        }
        let clause = match kind {
            EpsDetachKind::EPS_DETACH => clause!("24.301 5.5.2.2.2"),
            _ => clause!("24.301 5.5.2.2.3"),
        };
        self.deregister(cx, clause);
    }

    /// 5.5.2.1: the detach of a switch-off or of a removed USIM, which awaits no answer.
    fn detach_for_good(&mut self, cx: &mut Context<'_>, reason: Reason) {
        self.refuse_payload(cx, reason);
        self.cancel_fallback(cx, reason);
        self.refuse_waiting(cx, reason);
        let registered = !matches!(self.state, State::Null | State::Deregistered(_));
        let reachable = cx.cell(System::Eps).is_some() && cx.is_connected(Domain::Ps)
            || service(cx) == Service::Normal && !is_barred(cx, Purpose::Detach);
        if registered && reachable {
            self.attempt.purpose = Purpose::Detach;
            self.attempt.detach = match self.holds_cs(cx) {
                true => EpsDetachKind::COMBINED_EPS_IMSI_DETACH,
                false => EpsDetachKind::EPS_DETACH,
            };
            cx.wake_up();
            self.send_detach(cx, true);
            cx.deregistered(System::Cs);
        }
        self.forget_registration(cx);
        cx.stop_retry_timers(System::Eps);
        self.waiting = Waiting::NOBODY;
        self.non_eps = NonEps::UNTRIED;
        self.lengths = Lengths::DEFAULT;
        self.asked_for_esm = None;
    }

    pub(crate) fn switch_off(&mut self, cx: &mut Context<'_>) {
        self.detach_for_good(cx, Reason::SwitchedOff);
        self.link = Link::IDLE;
        self.place = Place::NOWHERE;
        self.attempt = Attempt::NONE;
        self.enter(cx, State::Null, clause!("24.301 5.5.2.2.1", "switched off"));
    }

    pub(crate) fn usim_removed(&mut self, cx: &mut Context<'_>) {
        if !cx.registration.powered {
            return;
        }
        self.detach_for_good(cx, Reason::NoUsim);
        if self.place.in_s1_mode {
            self.linger(cx);
        }
        if self.state != State::Null {
            let state = State::Deregistered(crate::Deregistered::NoImsi);
            self.enter(cx, state, clause!("24.301 5.5.2.1", "the USIM is removed"));
        }
    }

    /// 5.5.2.3.2, and the collisions of 5.5.1.2.6 g, 5.5.2.2.4 d, 5.5.3.2.6 f and 5.6.1.6 h.
    pub(crate) fn detach_requested(
        &mut self,
        cx: &mut Context<'_>,
        request: DetachRequestDownlink<'_>,
    ) {
        let detach_type = request.detach_type();
        let reattach = detach_type == EpsDetachTypeDownlink::RE_ATTACH_REQUIRED;
        let imsi_detach = detach_type == EpsDetachTypeDownlink::IMSI_DETACH;
        let cause = request.emm_cause().filter(|_| !reattach && !imsi_detach);
        let cs_only = imsi_detach || cause == Some(Cause::IMSI_UNKNOWN_IN_HSS);
        let was_attaching = self.state == State::RegisteredInitiated;
        if cs_only && (was_attaching || self.state == State::TrackingAreaUpdatingInitiated) {
            let clause = if was_attaching {
                clause!("24.301 5.5.1.2.6", "g: a collision")
            } else {
                clause!("24.301 5.5.3.2.6", "f: a collision")
            };
            return cx.discard(Discard::Unexpected, clause);
        }
        self.send_answer(cx, Sent::DetachAccept);
        if let State::Deregistered(_) = self.state {
            // The network did not get the last accept.
            return;
        }
        if cs_only {
            return self.detached_from_cs(cx, imsi_detach);
        }
        self.detached_by_network(cx, reattach, cause);
        self.link.last = Sent::DetachAccept;
        if reattach && was_attaching {
            self.release(cx);
        }
    }

    fn detached_from_cs(&mut self, cx: &mut Context<'_>, may_return: bool) {
        if may_return {
            cx.registration.cs.location.status = UpdateStatus::NotUpdated;
            cx.deregistered(System::Cs);
        } else {
            imsi_unknown(cx);
        }
        if self.link.served {
            cx.stop(Timer::T3440);
        }
        let needs_cs =
            matches!(self.attempt.purpose, Purpose::Sms | Purpose::Call | Purpose::TerminatingCall);
        if self.state == State::ServiceRequestInitiated && needs_cs {
            self.refuse_payload(cx, Reason::Detached);
            self.cancel_fallback(cx, Reason::Detached);
            self.refuse_waiting(cx, Reason::Detached);
        } else if self.state != IMSI_DETACH_INITIATED {
            return;
        }
        self.abort(cx, clause!("24.301 5.5.2.3.2", "detached from non-EPS services"));
    }

    fn detached_by_network(&mut self, cx: &mut Context<'_>, reattach: bool, cause: Option<Cause>) {
        let clause = clause!("24.301 5.5.2.3.2");
        let was_detaching_cs = self.state == State::DeregisteredInitiated
            && self.attempt.detach != EpsDetachKind::EPS_DETACH;
        let emergency_call = self.waiting.first() == Some(Purpose::EmergencyCall);
        if !reattach && !emergency_call {
            self.cancel_fallback(cx, Reason::Detached);
        }
        let treated = cause.is_some_and(|cause| {
            let rejection = Rejection { cause, protected: true, t3346: None, extended: None };
            self.apply_cause(cx, Procedures::DETACH, rejection, clause)
        });
        if !treated {
            if cx.registration.cs_domain.attached {
                cx.registration.cs.location.status = UpdateStatus::NotUpdated;
            }
            self.refuse_payload(cx, Reason::Detached);
            self.forget_registration(cx);
            if reattach {
                cx.stop_all(&[Timer::T3346, Timer::T3411, Timer::T3402]);
                cx.signal(Signal::ReattachRequired);
                self.owed.reattach = true;
            } else if cx.registration.ps_domain.wanted {
                // 5.5.2.3.4 b.
                self.give_up_registration(cx);
                if cx.config.mode == Mode::CsPs && cx.supports_gsm_umts() {
                    cx.signal(Signal::SelectGsmUmts);
                }
            }
            self.linger(cx);
            let abnormal = clause!("24.301 5.5.2.3.4", "b: no cause that the UE acts on");
            self.enter_deregistered(cx, if reattach { clause } else { abnormal });
        }
        if was_detaching_cs {
            cx.deregistered(System::Cs);
        }
        self.refuse_waiting(cx, cause.map_or(Reason::Detached, Reason::Rejected));
    }
}

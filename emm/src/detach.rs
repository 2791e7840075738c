//! The detach procedure, started by the UE or by the network (TS 24.301 5.5.2).

use nas_core::clause;
use nas_core::facts::{EutraDisabled, Facts, System};
use nas_core::host::{Discard, Domain, Mode, Reason, ReleaseCause, UpdateStatus};
use nas_core::ie::{Cause, EpsDetachKind, EpsDetachTypeDownlink, EpsDetachTypeUplink};
use nas_core::machine::Signal;
use nas_core::message::emm::{DetachRequestDownlink, DetachRequestUplink};
use nas_core::rules::Service;
use nas_core::rules::cause::{Procedures, Rejection};
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::accept::Granted;
use crate::decide::{Procedure, Trigger, is_barred};
use crate::identities::identity;
use crate::link::{Link, Sent};
use crate::mobility::{Position, service};
use crate::options::combined::{NonEps, imsi_unknown};
use crate::options::fallback::FALLS_BACK;
use crate::options::held_data::HeldData;
use crate::pending::{Pending, Purpose};
use crate::phase::{Phase, stop_guards};
use crate::{Deregistered, Emm, State};

/// A DETACH REQUEST is sent once, and repeated four times (5.5.2.2.4 c).
const TRANSMISSIONS: u8 = 5;

/// By the UE.
impl Emm {
    /// The user asks to detach from EPS. The facts show that, except in an emergency attach, which
    /// the user may never have asked for.
    pub(crate) fn detach_requested(&mut self, cx: &mut Context<'_>) {
        self.owed.detach = cx.is_emergency_attached().then_some(Trigger::User);
        // During an attach the refusal has to follow its abort, and the detach gives it.
        if cx.is_emergency_attached()
            && !self.phase.is_attaching()
            && self.pending.session.take().is_some()
        {
            cx.signal(Signal::ConnectionRefused(Reason::Detached));
        }
    }

    /// 5.5.1.2.6 f: a detach from EPS aborts an attach. It waits for an update (5.5.3.2.6 m). No
    /// clause covers a service request or an IMSI detach: we abort them, as a release may be all
    /// that ends the first (5.6.1.4.2).
    pub(crate) fn give_way_to_detach(&mut self, cx: &mut Context<'_>) {
        if !self.phase.is_running() {
            return;
        }
        let Some((kind, trigger)) = self.detach_due(cx) else { return };
        if kind == EpsDetachKind::IMSI_DETACH {
            return;
        }
        if self.phase.is_attaching() {
            cx.signal(Signal::AttachAborted);
            // The attach outlasts the cell of a network that failed authentication.
            if cx.cell_of(System::Eps).is_some() {
                self.detach(cx, kind, trigger);
            } else {
                self.detach_ended(cx, kind);
            }
        } else if self.phase.is_requesting() || self.phase.is_imsi_detach() {
            self.refuse_payload(cx, Reason::Detached);
            self.abort(cx, clause!("24.301 5.5.2.2.1", "a detach is due"));
        }
    }

    /// 5.5.2.2.1.
    pub(crate) fn detach(&mut self, cx: &mut Context<'_>, kind: EpsDetachKind, trigger: Trigger) {
        stop_guards(cx);
        if kind != EpsDetachKind::IMSI_DETACH {
            // A UE that detaches unasked has had no usable attach (5.5.1.2.6 j).
            let is_asked = !cx.is_wanted(Domain::Ps) || cx.is_emergency_attached();
            self.refuse_pending(
                cx,
                if is_asked { Reason::Detached } else { Reason::NotRegistered },
            );
        }
        self.begin(cx, Procedure::Detach(kind), trigger);
        self.follow_service_gap(cx, true);
        self.send_detach_request(cx, kind, false);
    }

    /// 8.2.11.1.
    pub(crate) fn send_detach_request(
        &mut self,
        cx: &mut Context<'_>,
        kind: EpsDetachKind,
        switch_off: bool,
    ) {
        if !switch_off && self.waits_for_resume(cx, Purpose::Detach) {
            return;
        }
        let buffer = &mut [0; 16];
        let request = DetachRequestUplink::builder(buffer)
            .detach_type(EpsDetachTypeUplink::new().with_value(kind).with_switch_off(switch_off))
            .nas_key_set_identifier(self.security.key_set_id(cx))
            .eps_mobile_identity(identity(cx, cx.eps_location().guti))
            .finish();
        self.send_initial(cx, request, Purpose::Detach);
    }

    /// 5.5.2.2.2, 5.5.2.2.3.
    pub(crate) fn detach_accepted(&mut self, cx: &mut Context<'_>) {
        let Phase::Detaching { kind, .. } = self.phase else { return };
        if kind == EpsDetachKind::IMSI_DETACH && !self.link.bearers_up {
            // 5.3.1.2.1, case c: the connection has no more use.
            self.link.accept();
            self.await_release(cx);
        }
        self.detach_ended(cx, kind);
    }

    /// 5.5.2.2.4 c. With no cell, as after a false network's was barred, the detach is local.
    pub(crate) fn detach_unanswered(&mut self, cx: &mut Context<'_>) {
        let Phase::Detaching { kind, ref mut transmissions, .. } = self.phase else { return };
        if *transmissions < TRANSMISSIONS && cx.cell_of(System::Eps).is_some() {
            *transmissions += 1;
            cx.start(T3421);
            return self.send_detach_request(cx, kind, false);
        }
        // A network that has been silent for so long will not release the connection either.
        if !self.link.bearers_up || kind != EpsDetachKind::IMSI_DETACH {
            self.release(cx);
        }
        self.detach_ended(cx, kind);
    }

    /// 5.5.2.2.4, cases a and b: the connection has ended, or could not be set up.
    pub(crate) fn detach_released(
        &mut self,
        cx: &mut Context<'_>,
        kind: EpsDetachKind,
        cause: ReleaseCause,
    ) {
        if cause == ReleaseCause::Barred {
            self.abort(cx, clause!("24.301 5.5.2.2.4", "a: access is barred"));
        } else {
            self.detach_ended(cx, kind);
        }
    }

    /// The UE's own detach is over, answered or not.
    pub(crate) fn detach_ended(&mut self, cx: &mut Context<'_>, kind: EpsDetachKind) {
        if kind != EpsDetachKind::EPS_DETACH {
            cx.deregistered(System::Cs);
        }
        if kind == EpsDetachKind::IMSI_DETACH {
            return self.abort(cx, clause!("24.301 5.5.2.2.3"));
        }
        if cx.supports_gsm_umts() && !cx.is_wanted(Domain::Ps) && cx.wants_cs() {
            cx.set_update_status(System::Cs, UpdateStatus::NotUpdated);
            self.disable_eutra(cx, EutraDisabled::UntilAttach);
        }
        // They ran for an update, unless this detach ends a failed attach (5.5.1.2.6 j).
        if self.owed.detach != Some(Trigger::NoDefaultBearer) {
            cx.stop_retry_timers(System::Eps);
        }
        if kind == EpsDetachKind::EPS_DETACH {
            self.deregister(cx, clause!("24.301 5.5.2.2.2"));
        } else {
            self.deregister(cx, clause!("24.301 5.5.2.2.3"));
        }
    }
}

/// At switch-off, and when the USIM is removed.
impl Emm {
    pub(crate) fn switch_off(&mut self, cx: &mut Context<'_>) {
        self.detach_at_once(cx, Reason::SwitchedOff);
        self.link = Link::IDLE;
        self.position = Position::NOWHERE;
        self.enter(cx, State::Null, clause!("24.301 5.5.2.2.1", "switched off"));
    }

    pub(crate) fn usim_removed(&mut self, cx: &mut Context<'_>) {
        if !cx.is_switched_on() {
            return;
        }
        self.detach_at_once(cx, Reason::NoUsim);
        if self.position.is_in_s1_mode() {
            // Our own choice: a network that keeps the connection would hold up the next USIM.
            self.await_release(cx);
        }
        if self.state != State::Null {
            let state = State::Deregistered(Deregistered::NoImsi);
            self.enter(cx, state, clause!("24.301 5.5.2.1", "the USIM is removed"));
        }
    }

    /// 5.5.2.1: one DETACH REQUEST if it can be sent, and no waiting.
    fn detach_at_once(&mut self, cx: &mut Context<'_>, reason: Reason) {
        self.refuse_payload(cx, reason);
        self.cancel_fallback(cx, reason);
        self.refuse_pending(cx, reason);
        let can_send = cx.cell_of(System::Eps).is_some() && cx.is_connected(Domain::Ps)
            || service(cx) == Service::Normal && !is_barred(cx, Purpose::Detach);
        let sends = can_send && !self.phase.is_deregistered();
        if sends {
            let kind = if self.is_imsi_attached(cx) {
                EpsDetachKind::COMBINED_EPS_IMSI_DETACH
            } else {
                EpsDetachKind::EPS_DETACH
            };
            cx.wake_up();
            self.resume_with_message(cx);
            self.send_detach_request(cx, kind, true);
            cx.deregistered(System::Cs);
        }
        self.forget_context(cx);
        cx.stop_retry_timers(System::Eps);
        if sends {
            self.link.last = Sent::SwitchOff;
        }
        self.link.sms_open = false;
        self.pending = Pending::NOTHING;
        self.held_data = HeldData::NONE;
        self.non_eps = NonEps::UNTRIED;
        self.granted = Granted::DEFAULTS;
    }

    /// 5.5.2.2.4 d and e: after the detach of a removed USIM, no message gets an answer.
    pub(crate) fn is_deaf_after_switch_off(&self, facts: &Facts) -> bool {
        self.link.last == Sent::SwitchOff && !facts.has_usim()
    }

    pub(crate) fn discard_after_switch_off(&self, cx: &mut Context<'_>) {
        let clause = clause!("24.301 5.5.2.2.4", "d, e: the detach is a switch-off");
        cx.discard(Discard::Unexpected, clause);
    }
}

/// By the network.
impl Emm {
    /// 5.5.2.3.2, and the collisions of 5.5.1.2.6 g, 5.5.2.2.4 d, 5.5.3.2.6 f and 5.6.1.6 h.
    pub(crate) fn detached_by_network(
        &mut self,
        cx: &mut Context<'_>,
        request: DetachRequestDownlink<'_>,
    ) {
        let reattach = request.detach_type() == EpsDetachTypeDownlink::RE_ATTACH_REQUIRED;
        let imsi_detach = request.detach_type() == EpsDetachTypeDownlink::IMSI_DETACH;
        let cause = if reattach || imsi_detach { None } else { request.emm_cause() };
        let cs_only = imsi_detach || cause == Some(Cause::IMSI_UNKNOWN_IN_HSS);
        let was_attaching = self.phase.is_attaching();
        if cs_only && was_attaching {
            return cx.discard(Discard::Unexpected, clause!("24.301 5.5.1.2.6", "g: a collision"));
        }
        if cs_only && self.phase.is_updating() {
            return cx.discard(Discard::Unexpected, clause!("24.301 5.5.3.2.6", "f: a collision"));
        }
        self.send_answer(cx, Sent::DetachAccept);
        if self.phase.is_deregistered() {
            // A repeat, since the network missed our accept.
            return;
        }
        if cs_only {
            return self.detached_from_cs(cx, imsi_detach);
        }
        self.detached_from_eps(cx, reattach, cause);
        self.link.last = Sent::DetachAccept;
        if reattach && was_attaching {
            self.release(cx);
        }
    }

    fn detached_from_cs(&mut self, cx: &mut Context<'_>, may_return: bool) {
        if may_return {
            cx.set_update_status(System::Cs, UpdateStatus::NotUpdated);
            cx.deregistered(System::Cs);
        } else {
            imsi_unknown(cx);
        }
        if self.link.is_accepted() {
            cx.stop(T3440);
        }
        let needs_cs = self.phase.is_requesting() && self.phase.purpose().needs_imsi_attach();
        if needs_cs {
            self.refuse_payload(cx, Reason::Detached);
            self.cancel_fallback(cx, Reason::Detached);
            self.refuse_pending(cx, Reason::Detached);
        }
        if needs_cs || self.phase.is_imsi_detach() {
            self.abort(cx, clause!("24.301 5.5.2.3.2", "detached from non-EPS services"));
        }
    }

    fn detached_from_eps(&mut self, cx: &mut Context<'_>, reattach: bool, cause: Option<Cause>) {
        let was_combined_detach = matches!(
            self.phase,
            Phase::Detaching { kind: EpsDetachKind::COMBINED_EPS_IMSI_DETACH, .. }
        );
        if FALLS_BACK && !reattach && self.pending.first() != Some(Purpose::EmergencyCall) {
            self.cancel_fallback(cx, Reason::Detached);
        }
        let has_row = cause.is_some_and(|cause| {
            let rejection = Rejection { cause, protected: true, back_off: None };
            let clause = clause!("24.301 5.5.2.3.2");
            self.apply_cause(cx, Procedures::DETACH, rejection, None, clause).is_some()
        });
        if !has_row {
            self.detached_with_no_row(cx, reattach);
        }
        if was_combined_detach {
            cx.deregistered(System::Cs);
        }
        self.refuse_pending(cx, cause.map_or(Reason::Detached, Reason::Rejected));
    }

    fn detached_with_no_row(&mut self, cx: &mut Context<'_>, reattach: bool) {
        if cx.is_attached(Domain::Cs) {
            cx.set_update_status(System::Cs, UpdateStatus::NotUpdated);
        }
        self.refuse_payload(cx, Reason::Detached);
        self.forget_context(cx);
        self.await_release(cx);
        if reattach {
            // The network wants a new attach, so nothing may hold it back.
            cx.stop_all(&[T3346, T3411, T3402]);
            cx.signal(Signal::ReattachRequired);
            self.phase = Phase::Deregistered { reattach };
            return self.rest(cx, clause!("24.301 5.5.2.3.2"));
        }
        if cx.is_wanted(Domain::Ps) {
            self.give_up_registration(cx);
            if cx.config().mode == Mode::CsPs && cx.supports_gsm_umts() {
                cx.signal(Signal::SelectGsmUmts);
            }
        }
        self.rest(cx, clause!("24.301 5.5.2.3.4", "b: no cause that the UE acts on"));
    }
}

//! The GPRS detach procedure, started by the MS or by the network (TS 24.008 4.7.4).

use nas_core::clause;
use nas_core::facts::{Attempts, Changes, EutraDisabled, Facts, System};
use nas_core::host::{Clause, Discard, Domain, EstablishmentCause, Rat, Reason, UpdateStatus};
use nas_core::ie::{
    Cause, GprsAttachKind, GprsDetachKind, GprsDetachTypeDownlink, GprsDetachTypeUplink, PtmsiType,
};
use nas_core::machine::Signal;
use nas_core::message::gmm::{DetachAcceptUplink, DetachRequestDownlink, DetachRequestUplink};
use nas_core::rules::Service;
use nas_core::rules::cause::{Procedures, Rejection};
use nas_core::runtime::{Context, Part};
use nas_timers::Timer::*;

use crate::accept::Granted;
use crate::decide::{Procedure, Trigger};
use crate::identities::OldIdentity;
use crate::link::Sent;
use crate::mobility::{is_in_stored_area, is_iu, service};
use crate::options::combined::detaches_for_mm;
use crate::phase::{Phase, delete_packet_registrations};
use crate::{Gmm, State};

/// By the MS.
impl Gmm {
    /// The user asks to detach from GPRS. The facts show that, except in an emergency attach, which
    /// the user may never have asked for.
    pub(crate) fn detach_requested(&mut self, cx: &Context<'_>) {
        self.owed.detach = cx.is_emergency_attached();
    }

    /// 4.7.3.1.5 g: a detach from GPRS aborts an attach. It waits for an update (4.7.5.1.5 k). No
    /// clause covers a service request: we wait for that too, as it always gets an answer.
    pub(crate) fn give_way_to_detach(&mut self, cx: &mut Context<'_>) {
        if !self.phase.is_attaching() || self.reason_to_leave_gprs(cx).is_none() {
            return;
        }
        if self.is_attaching_imsi() && !cx.is_wanted(Domain::Cs) {
            self.owed.imsi_detach = true;
        }
        self.end(cx);
        self.refuse_pending(cx, Reason::Detached);
        if let Some((kind, trigger)) = self.detach_due(cx) {
            self.detach(cx, kind, trigger);
        }
    }

    fn is_attaching_imsi(&self) -> bool {
        matches!(self.phase, Phase::Attaching { kind: GprsAttachKind::COMBINED_ATTACH, .. })
    }

    /// 4.7.4.1.1.
    pub(crate) fn detach(&mut self, cx: &mut Context<'_>, kind: GprsDetachKind, trigger: Trigger) {
        self.begin(cx, Procedure::Detach(kind), trigger, EstablishmentCause::Detach);
    }

    /// 9.4.5.2.
    pub(crate) fn send_detach_request(
        &mut self,
        cx: &mut Context<'_>,
        kind: GprsDetachKind,
        power_off: bool,
    ) {
        let old = OldIdentity::current(cx);
        let mut buffer = [0; 16];
        let request = DetachRequestUplink::builder(&mut buffer)
            .detach_type(GprsDetachTypeUplink::new().with_value(kind).with_power_off(power_off))
            .p_tmsi(old.p_tmsi)
            .p_tmsi_signature(if old.kind == PtmsiType::NATIVE { old.signature } else { None })
            .finish();
        self.send_initial(cx, request, EstablishmentCause::Detach);
    }

    /// 4.7.4.1.2, 4.7.4.1.3.
    pub(crate) fn detach_accepted(&mut self, cx: &mut Context<'_>, kind: GprsDetachKind) {
        self.end(cx);
        if kind == GprsDetachKind::IMSI_DETACH {
            self.await_release_if_unused(cx);
        }
        let clause = Procedure::Detach(kind).clause(
            clause!("24.008 4.7.4.1.2", "detached"),
            clause!("24.008 4.7.4.1.3", "detached"),
        );
        self.detach_ended(cx, kind, clause);
    }

    /// The MS's own detach is over, answered or not.
    pub(crate) fn detach_ended(
        &mut self,
        cx: &mut Context<'_>,
        kind: GprsDetachKind,
        clause: Clause,
    ) {
        // 4.7.1.3: a detach uses up the signature.
        cx.store_p_tmsi_signature(None);
        if kind != GprsDetachKind::GPRS_DETACH {
            self.owed.imsi_detach = false;
            cx.deregistered(System::Cs);
        }
        if kind == GprsDetachKind::IMSI_DETACH {
            // A local one may change no fact, and still leaves the way free for an update.
            cx.note_changes_for(Changes::of(Part::Gmm));
            return self.rest(cx, clause);
        }
        if cx.supports(Rat::Eutran)
            && cx.wants_cs()
            && !cx.is_wanted(Domain::Ps)
            && cx.eutra_disabled().is_none()
        {
            cx.disable_eutra(EutraDisabled::UntilAttach);
        }
        // They ran for an update, and the next attach does not wait for them.
        cx.stop_retry_timers(System::Gprs);
        self.deregister(cx, clause);
    }
}

/// At switch-off, and when the USIM is removed.
impl Gmm {
    pub(crate) fn switch_off(&mut self, cx: &mut Context<'_>) {
        self.detach_at_once(cx, Reason::SwitchedOff);
        self.enter(cx, State::Null, clause!("24.008 4.1.3.1.1.1", "switched off"));
        *self = Self::new();
    }

    pub(crate) fn usim_removed(&mut self, cx: &mut Context<'_>) {
        self.detach_at_once(cx, Reason::NoUsim);
        if is_iu(cx) {
            // Our own choice: a network that keeps the connection would hold up the next USIM.
            self.await_release(cx);
        }
    }

    /// 4.7.4.0: one DETACH REQUEST if it can be sent, and no waiting.
    fn detach_at_once(&mut self, cx: &mut Context<'_>, reason: Reason) {
        // A failed update does not spare the MS its detach.
        let has_failed = cx.update_status(System::Gprs) == UpdateStatus::NotUpdated;
        let is_connected = cx.cell_of(System::Gprs).is_some() && cx.is_connected(Domain::Ps);
        let is_known = self.phase.is_running()
            || cx.is_attached(Domain::Ps) && (is_connected || is_in_stored_area(cx) || has_failed);
        let can_send = is_connected
            || service(cx) == Service::Normal && !cx.is_gprs_suspended() && !self.is_barred(cx);
        let sends = is_known && can_send;
        if sends {
            let with_cs = self.owed.imsi_detach || detaches_for_mm(cx) || self.is_attaching_imsi();
            let kind =
                if with_cs { GprsDetachKind::COMBINED_DETACH } else { GprsDetachKind::GPRS_DETACH };
            cx.wake_up();
            self.send_detach_request(cx, kind, true);
            cx.store_p_tmsi_signature(None);
            if with_cs {
                cx.deregistered(System::Cs);
            }
        }
        self.refuse_pending(cx, reason);
        self.close_sms(cx, reason);
        self.deregister(cx, clause!("24.008 4.7.4.1.1", "switch-off or USIM removal"));
        cx.stop_retry_timers(System::Gprs);
        if sends {
            self.link.last = Sent::SwitchOff;
        }
        self.granted = Granted::DEFAULTS;
    }

    /// 4.7.4.1.4 c and d: after the detach of a removed USIM, no message gets an answer.
    pub(crate) fn is_deaf_after_switch_off(&self, facts: &Facts) -> bool {
        self.link.last == Sent::SwitchOff && self.phase.is_deregistered() && !facts.has_usim()
    }

    pub(crate) fn discard_after_switch_off(&self, cx: &mut Context<'_>) {
        let clause = clause!("24.008 4.7.4.1.4", "c, d: the detach is a switch-off");
        cx.discard(Discard::Unexpected, clause);
    }
}

/// By the network.
impl Gmm {
    /// 4.7.4.2.2, and the collisions of 4.7.3.1.5 h and 4.7.5.1.5 g.
    pub(crate) fn detached_by_network(
        &mut self,
        cx: &mut Context<'_>,
        request: DetachRequestDownlink<'_>,
        protected: bool,
    ) {
        let reattach = request.detach_type() == GprsDetachTypeDownlink::RE_ATTACH_REQUIRED;
        let imsi_detach = request.detach_type() == GprsDetachTypeDownlink::IMSI_DETACH;
        let cause =
            if reattach || imsi_detach { None } else { request.gmm_cause().map(Cause::in_gmm) };
        let cs_only = imsi_detach || cause == Some(Cause::IMSI_UNKNOWN_IN_HSS);
        if (reattach || cs_only) && self.phase.is_attaching() {
            return cx.discard(Discard::Unexpected, clause!("24.008 4.7.3.1.5", "h: a collision"));
        }
        if cs_only && self.phase.is_updating() {
            return cx.discard(Discard::Unexpected, clause!("24.008 4.7.5.1.5", "g: a collision"));
        }
        self.send(cx, DetachAcceptUplink::builder(&mut [0; 2]).finish());
        if self.phase.is_deregistered() {
            // A repeat, since the network missed our accept.
            return;
        }
        self.keep_connection(cx);
        let clause = clause!("24.008 4.7.4.2.2", "detached by the network");
        if imsi_detach {
            self.detached_from_cs(cx);
        } else if reattach {
            self.detached_to_reattach(cx, clause);
        } else if let Some(cause) = cause {
            let rejection = Rejection { cause, protected, back_off: None };
            if !self.apply_cause(cx, Procedures::DETACH, rejection, clause) {
                self.detached_with_no_row(cx, clause);
            }
        } else {
            delete_packet_registrations(cx);
            self.detached_with_no_row(cx, clause);
        }
    }

    fn detached_from_cs(&mut self, cx: &mut Context<'_>) {
        cx.set_update_status(System::Cs, UpdateStatus::NotUpdated);
        cx.store_reject_cause(Domain::Cs, None);
        cx.deregistered(System::Cs);
        self.owed.imsi_detach = false;
        if self.combines(cx) {
            cx.stop_retry_timers(System::Gprs);
        }
    }

    /// The network wants a new attach, so nothing may hold it back.
    pub(crate) fn detached_to_reattach(&mut self, cx: &mut Context<'_>, clause: Clause) {
        cx.stop_all(&[T3346, T3311, T3302]);
        self.refuse_pending(cx, Reason::NotRegistered);
        self.deregister(cx, clause);
        cx.signal(Signal::ReattachRequired);
        cx.signal(Signal::VlrLinkLost);
    }

    /// With no cause the MS waits for T3302, and we do the same for a cause with no row. MM runs T3212
    /// meanwhile.
    fn detached_with_no_row(&mut self, cx: &mut Context<'_>, clause: Clause) {
        cx.leave_to_mm();
        self.refuse_pending(cx, Reason::Detached);
        cx.stop(T3311);
        self.wait_to_retry(cx, Attempts::Exhausted);
        self.deregister(cx, clause);
    }
}

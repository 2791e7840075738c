//! GPRS detach, by the MS and by the network (TS 24.008 4.7.4).

use nas_core::clause;
use nas_core::host::{Clause, Domain, EstablishmentCause, Rat, Reason, UpdateStatus};
use nas_core::ie::{
    Cause, GprsDetachKind, GprsDetachTypeDownlink, GprsDetachTypeUplink, PtmsiType,
};
use nas_core::machine::{Context, Signal, System};
use nas_core::message::gmm::{DetachAcceptUplink, DetachRequestDownlink, DetachRequestUplink};
use nas_core::registration::{Attempts, EutranDisabled};
use nas_core::rules::Service;
use nas_core::rules::cause::Procedures;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::accept::Granted;
use crate::advance::service;
use crate::attach::forget_packet_identities;
use crate::combined::is_in_mode_one;
use crate::identity::OldIdentity;
use crate::link::is_suspended;
use crate::mobility::has_the_radio;
use crate::procedure::Kind;
use crate::reject::Refusal;
use crate::update::{Owed, is_in_stored_area, is_updated_here};

/// TS 24.008 4.1.1.2.1, 4.7.4.0: whether GMM, not MM, would detach from circuit services.
fn detaches_for_mm(cx: &Context<'_>) -> bool {
    is_in_mode_one(cx)
        && cx.registration.cs_domain.attached
        && !cx.registration.cs.alone
        && !cx.is_connected(Domain::Cs)
        && cx.service(System::Gprs) == Service::Normal
        && !cx.is_barred(Domain::Ps)
        && !cx.is_barred(Domain::Cs)
}

impl Gmm {
    /// Whether the MS is to leave GPRS. Once its emergency is over, it stays only in the same area,
    /// and only while there is no normal service (TS 24.008 4.7.4.0).
    fn leaves_gprs(&self, cx: &Context<'_>) -> bool {
        let registration = &*cx.registration;
        if !registration.emergency {
            return !registration.ps_domain.wanted;
        }
        let is_over = registration.bearers.emergency == 0
            && !registration.bearers.emergency_pending
            && !self.is_for_emergency()
            && !cx.is_connected(Domain::Ps);
        let has_moved_on = cx.service(System::Gprs) == Service::Normal || !is_in_stored_area(cx);
        self.owed.detach || is_over && has_moved_on
    }

    pub(crate) fn is_detach_due(&self, cx: &Context<'_>) -> bool {
        self.owed.imsi_detach || self.leaves_gprs(cx)
    }

    /// Takes a detach from circuit services over before MM sees the request for it.
    pub(crate) fn note_detach_from_cs(&mut self, cx: &mut Context<'_>) {
        let is_known = cx.registration.ps_domain.attached || cx.registration.cs.combining;
        if !cx.registration.cs_domain.wanted && is_known && detaches_for_mm(cx) {
            self.owed.imsi_detach = true;
            // The association stays until the detach is over, for an update that has to go first.
            cx.registration.cs_domain.attached = false;
        }
    }

    /// TS 24.008 4.7.3.1.5 g. An update or a service request is finished first (4.7.5.1.5 k).
    pub(crate) fn abort_for_detach(&mut self, cx: &mut Context<'_>) {
        if let Some(kind @ Kind::Attach(_)) = self.kind().filter(|_| self.leaves_gprs(cx)) {
            self.owed.imsi_detach |= kind.is_combined() && !cx.registration.cs_domain.wanted;
            self.end(cx);
            self.refuse_pending(cx, Reason::Detached);
            self.begin_detach(cx);
        }
    }

    fn detach_kind(&self, cx: &Context<'_>) -> GprsDetachKind {
        match (self.leaves_gprs(cx), self.owed.imsi_detach) {
            (true, true) => GprsDetachKind::COMBINED_DETACH,
            (true, false) => GprsDetachKind::GPRS_DETACH,
            (false, _) => GprsDetachKind::IMSI_DETACH,
        }
    }

    /// TS 24.008 4.7.4.1.1; 4.7.4.1.4 f and g.
    pub(crate) fn detach(&mut self, cx: &mut Context<'_>) {
        let is_lost =
            !is_updated_here(cx) || self.is_selective_update_due(cx) || self.owed.reestablishment;
        if is_lost && !cx.registration.emergency {
            self.update_if_allowed(cx);
        }
        match self.obstacle(cx) {
            _ if self.procedure.is_some() => {}
            Some(Reason::Busy) => {}
            None if cx.is_paused(Domain::Ps) => {}
            None if service(cx) == Service::Normal && is_in_stored_area(cx) => {
                self.begin_detach(cx)
            }
            _ => self.detach_ended(
                cx,
                self.detach_kind(cx),
                clause!("24.008 4.7.4.1.4", "local detach"),
            ),
        }
    }

    fn begin_detach(&mut self, cx: &mut Context<'_>) {
        let kind = Kind::Detach(self.detach_kind(cx));
        self.begin(cx, kind, EstablishmentCause::Detach);
    }

    /// Switch-off or removal of the USIM: one DETACH REQUEST if it can be sent, and no waiting
    /// (TS 24.008 4.7.4.0).
    pub(crate) fn detach_at_once(&mut self, cx: &mut Context<'_>, reason: Reason) {
        let attaching = self.kind().filter(|kind| matches!(kind, Kind::Attach(_)));
        // A failed update does not spare the MS its detach.
        let has_failed = cx.registration.gprs.location.status == UpdateStatus::NotUpdated;
        let is_known = self.procedure.is_some()
            || cx.registration.ps_domain.attached && (is_in_stored_area(cx) || has_failed);
        let can_send = service(cx) == Service::Normal
            && !is_suspended(cx)
            && self.obstacle(cx) != Some(Reason::Barred);
        if is_known && can_send {
            let with_cs = self.owed.imsi_detach
                || detaches_for_mm(cx)
                || attaching.is_some_and(Kind::is_combined);
            let kind = match with_cs {
                true => GprsDetachKind::COMBINED_DETACH,
                false => GprsDetachKind::GPRS_DETACH,
            };
            cx.wake_up();
            self.send_detach_request(cx, kind, true);
            cx.registration.gprs.location.signature = None;
            if with_cs {
                cx.deregistered(System::Cs);
            }
        }
        self.refuse_pending(cx, reason);
        self.close_sms(cx, reason);
        self.deregister(cx, clause!("24.008 4.7.4.1.1", "switch-off or USIM removal"));
        cx.stop_retry_timers(System::Gprs);
        self.granted = Granted::DEFAULTS;
    }

    /// TS 24.008 9.4.5.2.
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
            .p_tmsi_signature(old.signature.filter(|_| old.kind == PtmsiType::NATIVE))
            .finish();
        self.send_initial(cx, request, EstablishmentCause::Detach);
    }

    /// DETACH ACCEPT (TS 24.008 4.7.4.1.2, 4.7.4.1.3).
    pub(crate) fn detach_accepted(&mut self, cx: &mut Context<'_>, kind: GprsDetachKind) {
        self.end(cx);
        // TS 24.008 4.7.1.9 c.
        if kind == GprsDetachKind::IMSI_DETACH
            && cx.is_connected(Domain::Ps)
            && !self.link.bearers_up
        {
            cx.start(T3340);
        }
        self.detach_ended(cx, kind, Kind::Detach(kind).acceptance());
    }

    /// The MS's own detach is over, answered or not.
    pub(crate) fn detach_ended(
        &mut self,
        cx: &mut Context<'_>,
        kind: GprsDetachKind,
        clause: Clause,
    ) {
        // TS 24.008 4.7.1.3.
        cx.registration.gprs.location.signature = None;
        if kind != GprsDetachKind::GPRS_DETACH {
            self.owed.imsi_detach = false;
            cx.deregistered(System::Cs);
        }
        if kind == GprsDetachKind::IMSI_DETACH {
            return self.rest(cx, clause);
        }
        if cx.supports(Rat::Eutran) && cx.wants_cs() && !cx.registration.ps_domain.wanted {
            cx.registration.eutran_disabled.get_or_insert(EutranDisabled::UntilAttach);
        }
        // TS 24.008 4.2.4.3: they ran for an update, and the next attach does not wait for them.
        cx.stop_retry_timers(System::Gprs);
        self.deregister(cx, clause);
    }

    /// DETACH REQUEST from the network (TS 24.008 4.7.4.2.2).
    pub(crate) fn detached_by_network(
        &mut self,
        cx: &mut Context<'_>,
        request: DetachRequestDownlink<'_>,
        protected: bool,
    ) {
        let clause = clause!("24.008 4.7.4.2.2", "detached by the network");
        let (kind, cause) = (request.detach_type(), request.gmm_cause().map(Cause::in_gmm));
        let reattach = kind == GprsDetachTypeDownlink::RE_ATTACH_REQUIRED;
        let imsi_detach = kind == GprsDetachTypeDownlink::IMSI_DETACH;
        let cs_only = imsi_detach || !reattach && cause == Some(Cause::IMSI_UNKNOWN_IN_HSS);
        match self.kind() {
            Some(Kind::Attach(_)) if reattach || cs_only => {
                return cx.decided(clause!("24.008 4.7.3.1.5", "h: the attach goes on"));
            }
            Some(Kind::Update(_)) if cs_only => {
                return cx.decided(clause!("24.008 4.7.5.1.5", "g: the update goes on"));
            }
            _ => {}
        }
        self.send(cx, DetachAcceptUplink::builder(&mut [0; 2]).finish());
        if self.procedure.is_none() && !cx.registration.ps_domain.attached {
            // A repeat, since the network missed our accept.
            return;
        }
        self.keep_connection(cx);
        if imsi_detach {
            cx.registration.set_status(System::Cs, UpdateStatus::NotUpdated);
            cx.registration.cs_domain.cause = None;
            cx.deregistered(System::Cs);
            self.owed.imsi_detach = false;
            if self.combines(cx) {
                cx.stop_retry_timers(System::Gprs);
            }
            return;
        }
        if reattach {
            return self.detach_to_reattach(cx, clause);
        }
        match cause {
            None => forget_packet_identities(cx),
            Some(cause) => {
                if self.obey(
                    cx,
                    Procedures::DETACH,
                    Refusal { cause, t3346: None, protected },
                    clause,
                ) {
                    return;
                }
            }
        }
        // For a cause with no row the rest is our choice: wait as for none. MM runs T3212 meanwhile.
        cx.registration.cs.alone = true;
        self.refuse_pending(cx, Reason::Detached);
        cx.stop(T3311);
        self.wait_to_retry(cx, Attempts::Exhausted);
        self.deregister(cx, clause);
    }

    /// The network wants a new attach, so nothing may hold it back.
    pub(crate) fn detach_to_reattach(&mut self, cx: &mut Context<'_>, clause: Clause) {
        cx.stop_all(&[T3346, T3311, T3302]);
        self.refuse_pending(cx, Reason::NotRegistered);
        self.deregister(cx, clause);
        cx.signal(Signal::ReattachRequired);
    }

    /// Ends any procedure and the GMM context, and enters GMM-DEREGISTERED.
    pub(crate) fn deregister(&mut self, cx: &mut Context<'_>, clause: Clause) {
        self.end(cx);
        self.authentication.abort(cx);
        cx.stop_all(&[T3312, T3314, T3319, T3323]);
        self.close_sms(cx, Reason::Detached);
        self.link.forget_context();
        if self.owed.imsi_detach {
            cx.deregistered(System::Cs);
        }
        self.owed = Owed::NOTHING;
        self.granted = Granted { t3302: self.granted.t3302, ..Granted::DEFAULTS };
        if has_the_radio(cx) {
            cx.stop(T3325);
            cx.stop_active_time();
            // TS 24.008 4.1.1.9, 4.1.3.2: nothing of an emergency attach is kept.
            if core::mem::take(&mut cx.registration.emergency) && cx.registration.ps_domain.attached
            {
                cx.registration.delete_identity(System::Gprs);
                cx.registration.set_status(System::Gprs, UpdateStatus::NotUpdated);
                cx.registration.equivalent_plmns.clear();
            }
            cx.deregistered(System::Gprs);
        }
        self.rest(cx, clause);
    }
}

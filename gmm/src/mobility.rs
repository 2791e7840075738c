//! Changes of cell, area, network operation mode and system (TS 24.008 4.7.1.6, 4.7.1.7).

use nas_core::clause;
use nas_core::host::{Domain, Nmo, Rat, Reason, Release, ReleaseCause, UpdateStatus};
use nas_core::identity::Rai;
use nas_core::ie::GprsTimer;
use nas_core::machine::{Context, System};
use nas_core::registration::{Association, Connection, Tin};
use nas_timers::Timer::*;

use crate::link::{is_iu, is_suspended};
use crate::procedure::{Failure, Kind};
use crate::update::{Owed, is_in_stored_area};
use crate::{Gmm, advance};

/// What GMM remembers of a 2G or 3G cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    pub rai: Rai,
    nmo: Nmo,
}

/// Whether it falls to GMM, not EMM, to act: the cell, or else the last one, is 2G or 3G.
pub(crate) fn has_the_radio(cx: &Context<'_>) -> bool {
    let registration = &*cx.registration;
    match registration.cell.as_ref().or(registration.previous_cell.as_ref()) {
        Some(cell) => cell.rat != Rat::Eutran,
        None => !cx.supports(Rat::Eutran),
    }
}

impl Gmm {
    /// The UE is on another cell or on none, or its cell's system information has changed.
    pub(crate) fn cell_changed(&mut self, cx: &mut Context<'_>) {
        self.searching = false;
        let Some(cell) = cx.registration.cell else {
            return self.fail(cx, Failure::LOWER_LAYER);
        };
        let previous = cx.registration.previous_cell.unwrap_or(cell);
        if previous.rat != cell.rat {
            self.system_changed(cx, previous.rat, cell.rat);
        }
        let Some(rai) = cell.rai() else { return };
        let nmo = cx.registration.nmo(&cell);
        let last = self.place.replace(Place { rai, nmo });
        if let Some(last) = last.filter(|last| last.rai != rai) {
            self.area_changed(cx, last.rai, rai);
        } else if previous.id != cell.id {
            self.cell_changed_within_area(cx);
        }
        let from_lte = previous.rat == Rat::Eutran;
        if last.is_some_and(|last| last.nmo != nmo) && !from_lte {
            self.operation_mode_changed(cx, nmo);
        }
        // TS 24.008 table 4.7.1.6.8: from mode II in 2G to a new location area in mode II in 3G.
        let registration = &*cx.registration;
        if (previous.rat, cell.rat) == (Rat::Geran, Rat::Utran)
            && nmo == Nmo::II
            && last.is_some_and(|last| last.nmo == Nmo::II && last.rai.lai() != rai.lai())
            && registration.cs.location.lai != Some(rai.lai())
            && registration.ps_domain.attached
            && cx.wants_cs()
        {
            self.let_mm_go_first(cx);
        }
    }

    /// TS 24.008 4.7.1.7, 4.7.1.7a.
    fn system_changed(&mut self, cx: &mut Context<'_>, from: Rat, to: Rat) {
        let was_busy = self.link.active || cx.is_connected(Domain::Ps);
        let was_suspended = from == Rat::Geran && cx.is_connected(Domain::Cs);
        self.abort(
            cx,
            cx.by_technology(
                clause!("24.301 5.1.4", "inter-system change"),
                clause!("24.008 4.7.1.7", "inter-system change"),
            ),
        );
        (self.link.bearers_up, self.link.old_p_tmsi) = (false, None);
        self.link.entered_iu = (from, to) == (Rat::Geran, Rat::Utran);
        cx.stop_all(&[T3319, T3340]);
        match to {
            Rat::Eutran => {
                self.refuse_pending(cx, Reason::ConnectionLost);
                return self.close_sms(cx, Reason::ConnectionLost);
            }
            Rat::Geran => {
                cx.release(Domain::Ps);
                // TS 24.008 4.7.7.8.
                self.use_ciphering(cx, self.link.ciphering);
            }
            // TS 24.008 4.1.1.1.1: an emergency that had no integrity in LTE needs none here.
            _ if from == Rat::Eutran => {
                self.granted.unprotected_emergency =
                    cx.registration.has_emergency_bearer() && cx.registration.eps.null_integrity;
            }
            _ => {}
        }
        // With ISR, a handover from LTE to 3G needs no update.
        let is_silent = (from, to) == (Rat::Eutran, Rat::Utran) && !self.link.ready;
        // TS 24.008 4.7.5.1: the SGSN may still take the MS for connected.
        let out_of_step = to == Rat::Utran && cx.registration.gprs.pmm_out_of_step;
        if was_busy && !is_silent || was_suspended || out_of_step {
            self.demand_update(cx);
        }
        // TS 24.008 4.1.1.7.
        if to == Rat::Geran && cx.is_running(T3346) && cx.registration.tin == Some(Tin::RatRelated)
        {
            cx.registration.set_status(System::Gprs, UpdateStatus::NotUpdated);
        }
    }

    fn area_changed(&mut self, cx: &mut Context<'_>, from: Rai, to: Rai) {
        let registration = &mut *cx.registration;
        registration.cs.alone = false;
        // The second is TS 24.008 4.1.1.7.
        if matches!(self.kind(), Some(Kind::Update(_)))
            || registration.timers.is_running(T3346)
                && registration.ps_domain.attached
                && registration.gprs.location.status == UpdateStatus::Updated
                && registration.gprs.location.rai != Some(to)
        {
            registration.set_status(System::Gprs, UpdateStatus::NotUpdated);
        }
        // TS 24.008 4.7.3, 4.7.5: what resets the attempt counters.
        let is_attempting = self.procedure.is_none()
            && (!registration.ps_domain.attached
                || registration.gprs.location.status != UpdateStatus::Updated);
        if is_attempting || from.plmn() != to.plmn() {
            registration.gprs.attempts.attach.reset();
            registration.gprs.attempts.update.reset();
        }
        if !registration.are_equivalent(from.plmn(), to.plmn()) {
            // TS 24.008 4.7.2.7.
            self.granted.t3302 = GprsTimer::DEACTIVATED;
        }
        cx.stop_retry_timers(System::Gprs);
        self.link.congested = false;
        self.owed.after_mm = false;
        self.pending.paging = None;
        // A request that still waits for its connection was made for the old area: withdraw it.
        if self.procedure.is_some()
            && cx.registration.ps_domain.connection == Connection::Establishing
        {
            cx.release(Domain::Ps);
        }
        if let Some(kind) = self.kind() {
            self.abort(cx, kind.new_area());
        }
    }

    fn cell_changed_within_area(&mut self, cx: &mut Context<'_>) {
        // TS 24.008 4.2.4.2.2, 4.2.5.1.4.
        if core::mem::take(&mut self.owed.retry_in_new_cell) {
            return cx.stop_retry_timers(System::Gprs);
        }
        // TS 24.008 4.7.2.1.1, and "change of cell within the same RA" in each procedure.
        if self.link.ready {
            self.update_cell(cx);
        }
    }

    /// TS 24.008 4.7.2.1.1, 4.7.2.6.
    pub(crate) fn update_cell(&mut self, cx: &mut Context<'_>) {
        let is_known = self.procedure.is_some()
            || cx.registration.ps_domain.attached && is_in_stored_area(cx) && !self.owed.update;
        let allowed = advance::service(cx) == nas_core::rules::Service::Normal && !is_suspended(cx);
        if cx.rat() == Some(Rat::Geran) && is_known && allowed {
            self.send_frame(cx, self.granted.cell_notification);
        }
    }

    /// TS 24.008 4.7.1.6.
    fn operation_mode_changed(&mut self, cx: &mut Context<'_>, nmo: Nmo) {
        let registration = &*cx.registration;
        // MM has nothing to add if it made the registration itself.
        let was_left_to_gmm = registration.cs.association.exists()
            || registration.ps_domain.attached && !registration.cs_domain.attached;
        if nmo == Nmo::II && was_left_to_gmm && cx.wants_cs() {
            cx.registration.cs.alone = true;
            cx.registration.cs.update_owed = true;
            self.let_mm_go_first(cx);
        }
        if nmo == Nmo::I {
            cx.registration.cs.association = Association::None;
            cx.registration.cs.alone = false;
        }
    }

    /// Holds the update back until MM has made its own, if MM can (TS 24.008 4.7.1.6).
    fn let_mm_go_first(&mut self, cx: &mut Context<'_>) {
        let mm_can_start = !cx.is_connected(Domain::Cs)
            && !cx.is_barred(Domain::Cs)
            && !cx.registration.back_off_holds(Domain::Cs, false);
        if mm_can_start && !cx.config.sms_only && self.procedure.is_none() {
            self.owed.after_mm = true;
            cx.keep_running(T3311);
        }
    }

    /// What a release of the packet connection means for the next update.
    pub(crate) fn note_release(&mut self, cx: &mut Context<'_>, release: Release) {
        match release.cause {
            // TS 24.008 4.7.2.5.
            ReleaseCause::DirectedReestablishment
                if is_iu(cx) && cx.registration.ps_domain.attached =>
            {
                self.owed.reestablishment = true;
                self.demand_update(cx);
            }
            // TS 24.008 4.7.5.1: the connection failed in LTE, and LTE is gone.
            ReleaseCause::Failure
                if cx.rat().is_none()
                    && !has_the_radio(cx)
                    && cx.registration.tin == Some(Tin::RatRelated) =>
            {
                cx.registration.tin = Some(Tin::Guti);
            }
            _ => {}
        }
    }

    /// EMM has attached or updated (TS 24.301 5.1.4; TS 24.008 4.7.2.1.2).
    pub(crate) fn registered_in_lte(&mut self, cx: &mut Context<'_>) {
        cx.registration.gprs.attempts.attach.reset();
        cx.stop_all(&[T3311, T3302, T3314]);
        self.link.ready = false;
        self.owed.tracking_area_update = false;
        if cx.registration.tin != Some(Tin::RatRelated) {
            cx.stop_all(&[T3312, T3323]);
            self.owed = Owed::NOTHING;
        }
    }
}

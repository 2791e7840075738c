//! Changes of cell, routing area and system (TS 24.008 4.7.1.7).

use nas_core::clause;
use nas_core::facts::{AttemptCounter, Connection, Facts, System, Tin};
use nas_core::host::{Domain, Nmo, Rat, Reason, UpdateStatus};
use nas_core::identity::Rai;
use nas_core::ie::GprsTimer;
use nas_core::persist;
use nas_core::rules::Service;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::decide::{LastAttempt, Owed, Trigger};
use crate::options::combined::is_cs_area;
use crate::phase::Phase;
use crate::reject::Failure;

/// Where GMM last saw the MS.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Position {
    /// The routing area of the last 2G or 3G cell, and its network operation mode.
    area: Option<(Rai, Nmo)>,
    /// No cell, nor the lack of one, has been reported since switch-on.
    searching: bool,
}

impl Position {
    pub const NOWHERE: Self = Self { area: None, searching: true };

    pub fn area(&self) -> Option<Rai> {
        self.area.map(|(rai, _)| rai)
    }

    /// The search lasts until the MS waits for the next.
    pub fn is_searching(&self, facts: &Facts) -> bool {
        self.searching && !facts.is_running(Search)
    }
}

/// What a registered MS gets from the cell. Any 3G cell serves its emergency bearers.
pub(crate) fn service(facts: &Facts) -> Service {
    if facts.has_emergency_pdn() && is_iu(facts) {
        Service::Normal
    } else {
        facts.service(System::Gprs)
    }
}

#[cfg_attr(target_os = "none", inline(never))]
pub(crate) fn is_iu(facts: &Facts) -> bool {
    facts.rat() == Some(Rat::Utran)
}

#[cfg_attr(target_os = "none", inline(never))]
pub(crate) fn is_gb(facts: &Facts) -> bool {
    facts.rat() == Some(Rat::Geran)
}

/// Whether it falls to GMM, not EMM, to act: the cell, or else the last one, is 2G or 3G.
pub(crate) fn has_the_radio(facts: &Facts) -> bool {
    match facts.last_cell() {
        Some(cell) => cell.rat != Rat::Eutran,
        None => !facts.supports(Rat::Eutran),
    }
}

/// The routing area of the serving cell.
pub(crate) fn current_rai(facts: &Facts) -> Option<Rai> {
    facts.cell_of(System::Gprs)?.rai()
}

/// Whether the stored routing area is the cell's, and the P-TMSI the identity in use.
pub(crate) fn is_in_stored_area(facts: &Facts) -> bool {
    is_in_stored_rai(facts) && facts.tin() != Some(Tin::Guti)
}

/// Whether the stored routing area is the cell's.
pub(crate) fn is_in_stored_rai(facts: &Facts) -> bool {
    current_rai(facts).is_some_and(|rai| facts.gprs_location().rai == Some(rai))
}

/// Whether the network knows where the MS is.
pub(crate) fn is_updated_here(facts: &Facts) -> bool {
    facts.is_updated(System::Gprs) && is_in_stored_area(facts)
}

impl Gmm {
    /// The MS is on another cell or on none, or its cell's system information has changed.
    pub(crate) fn cell_changed(&mut self, cx: &mut Context<'_>) {
        self.position.searching = false;
        let Some(cell) = cx.cell() else { return self.fail(cx, Failure::Released) };
        let previous = cx.previous_cell().unwrap_or(cell);
        let (from, to) = (previous.rat, cell.rat);
        let is_new_cell = previous.id != cell.id;
        let area = cell.rai().map(|rai| (rai, cx.nmo(cell)));
        if from != to {
            self.system_changed(cx, from, to);
        }
        let Some((rai, nmo)) = area else { return };
        let Some((old_rai, old_nmo)) = self.position.area.replace((rai, nmo)) else {
            if is_new_cell {
                self.cell_changed_within_area(cx);
            }
            return;
        };
        if old_rai != rai {
            self.area_changed(cx, old_rai, rai);
        } else if is_new_cell {
            self.cell_changed_within_area(cx);
        }
        if old_nmo != nmo && from != Rat::Eutran {
            self.operation_mode_changed(cx, nmo);
        }
        // Table 4.7.1.6.8: from mode II in 2G to a new location area in mode II in 3G.
        if (from, old_nmo, to, nmo) == (Rat::Geran, Nmo::II, Rat::Utran, Nmo::II)
            && old_rai.lai() != rai.lai()
            && !is_cs_area(cx, Some(rai))
            && cx.is_attached(Domain::Ps)
            && cx.wants_cs()
        {
            self.let_mm_go_first(cx);
        }
    }

    /// 4.7.1.7, 4.7.1.7a.
    fn system_changed(&mut self, cx: &mut Context<'_>, from: Rat, to: Rat) {
        let was_active = self.link.active || cx.is_connected(Domain::Ps);
        let was_suspended = from == Rat::Geran && cx.is_connected(Domain::Cs);
        let clause = cx.by_technology(
            clause!("24.301 5.1.4", "inter-system change"),
            clause!("24.008 4.7.1.7", "inter-system change"),
        );
        self.abort(cx, clause);
        self.link.change_system(from == Rat::Geran && to == Rat::Utran);
        self.gb.old_p_tmsi = None;
        cx.stop_all(&[T3319, T3340]);
        if to == Rat::Eutran {
            self.refuse_pending(cx, Reason::ConnectionLost);
            return self.close_sms(cx, Reason::ConnectionLost);
        }
        if to == Rat::Geran {
            cx.release(Domain::Ps);
            // 4.7.7.8: the algorithm that was kept in Iu mode is taken into use.
            self.use_ciphering(cx, self.gb.ciphering);
        } else if from == Rat::Eutran {
            // 4.1.1.1.1: an emergency that had no integrity in LTE needs none here.
            self.granted.unprotected_emergency = cx.has_emergency() && cx.had_null_integrity();
        }
        // With ISR, a handover from LTE to 3G needs no update.
        let is_silent = from == Rat::Eutran && to == Rat::Utran && !cx.is_gprs_ready();
        // 4.7.5.1: the SGSN may still take the MS for connected.
        let is_out_of_step = to == Rat::Utran && cx.is_pmm_out_of_step();
        if was_active && !is_silent || was_suspended || is_out_of_step {
            self.demand_update(cx, Trigger::SystemChange);
        }
        // 4.1.1.7: under T3346, ISR does not keep the MS updated in 2G.
        if to == Rat::Geran && cx.is_running(T3346) && cx.is_isr_active() {
            cx.set_update_status(System::Gprs, UpdateStatus::NotUpdated);
        }
    }

    fn area_changed(&mut self, cx: &mut Context<'_>, old: Rai, new: Rai) {
        cx.follow_operation_mode();
        // 4.1.1.7: an MS that T3346 keeps from updating in a new area is not updated.
        let is_backed_off = cx.is_running(T3346)
            && cx.is_attached(Domain::Ps)
            && cx.is_updated(System::Gprs)
            && cx.gprs_location().rai != Some(new);
        if self.phase.is_updating() || is_backed_off {
            cx.set_update_status(System::Gprs, UpdateStatus::NotUpdated);
        }
        // 4.7.3, 4.7.5: a new routing area is a new chance, and the counters are for one PLMN.
        let is_attempting = !self.phase.is_running()
            && (!cx.is_attached(Domain::Ps) || !cx.is_updated(System::Gprs));
        if is_attempting || old.plmn() != new.plmn() {
            cx.reset_attempts(AttemptCounter::GprsAttach);
            cx.reset_attempts(AttemptCounter::RoutingAreaUpdate);
        }
        if !cx.are_equivalent(old.plmn(), new.plmn()) {
            // 4.7.2.7: the value holds among equivalent PLMNs.
            self.granted.t3302 = GprsTimer::DEACTIVATED;
        }
        cx.stop_retry_timers(System::Gprs);
        // 4.7.5.1.5 j lets a connected MS update under T3346, and we do so for a new area. EMM does
        // not, by our own choice: it starts nothing on a connection whose request was refused.
        self.link.end_congestion();
        self.owed.after_mm = false;
        self.pending.paging = None;
        let Some(procedure) = self.phase.procedure() else { return };
        // A request that still waits for its connection was made for the old area: withdraw it.
        if cx.connection(Domain::Ps) == Connection::Establishing {
            cx.release(Domain::Ps);
        }
        let clause = procedure.abnormal_case([
            clause!("24.008 4.7.3.1.5", "f: a new routing area"),
            clause!("24.008 4.7.5.1.5", "e: a new routing area"),
            clause!("24.008 4.7.13.5", "e: a new routing area"),
            clause!("24.008 4.7.4.1.4", "f: a new routing area"),
        ]);
        self.abort(cx, clause);
    }

    fn cell_changed_within_area(&mut self, cx: &mut Context<'_>) {
        if self.owed.last_attempt == LastAttempt::FailedInThisCell {
            self.owed.last_attempt = LastAttempt::Other;
            cx.stop_retry_timers(System::Gprs);
        } else if cx.is_gprs_ready() {
            // 4.7.2.1.1, and "change of cell within the same RA" in each procedure.
            self.update_cell(cx);
        }
    }

    /// TS 24.301 5.1.4: EMM and GMM have one registration, and EMM or MM may have ended it.
    pub(crate) fn follow_registration(&mut self, cx: &mut Context<'_>) {
        let is_attached = cx.is_attached(Domain::Ps);
        let relies_on_it = matches!(
            self.phase,
            Phase::Registered | Phase::Updating { .. } | Phase::Requesting { .. }
        );
        let is_invalid = cx.service(System::Gprs) == Service::NoImsi && !cx.is_emergency_attached();
        if relies_on_it && !is_attached || is_invalid && (is_attached || self.phase.is_running()) {
            self.deregister(cx, clause!("24.301 5.1.4", "the registration has ended"));
        }
    }

    /// EMM has attached or updated (TS 24.301 5.1.4; TS 24.008 4.7.2.1.2).
    pub(crate) fn registered_in_lte(&mut self, cx: &mut Context<'_>) {
        cx.reset_attempts(AttemptCounter::GprsAttach);
        cx.stop_all(&[T3311, T3302, T3314]);
        cx.set_gprs_ready(false);
        if !cx.is_isr_active() {
            self.owed = Owed::NOTHING;
        }
    }
}

persist!(struct Position { searching, area });

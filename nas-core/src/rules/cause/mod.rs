//! Reject causes as tables, and the one routine that applies them.
//!
//! Each protocol lists its rows in the order of its specification, and the first that covers a cause
//! applies. The routine does all that a row says of the facts, and leaves an [`Outcome`] to the
//! machine.

mod table;

use nas_timers::{Duration, Timer};
use table::*;
pub use table::{Effect, Forbid, Procedures, Row, on};

use super::seconds_of;
use crate::clause;
use crate::facts::{Area, AttemptCounter, BackOff, Extent, Facts, GSM_UMTS, LTE, System, built};
use crate::host::{Clause, Domain, Rat};
use crate::identity::Plmn;
use crate::ie::{Cause, GprsTimer};
use crate::machine::Signal;
use crate::runtime::Context;

/// What a reject, a network detach or an abort says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rejection {
    /// The cause.
    pub cause: Cause,
    /// Whether it passed the integrity check.
    pub protected: bool,
    /// Its T3346 or T3246 value.
    pub back_off: Option<GprsTimer>,
}

/// The request, or the registration, that it ends.
#[derive(Clone, Copy, Debug)]
pub struct Rejected {
    /// Whose it is.
    pub system: System,
    /// Its procedure.
    pub procedure: Procedures,
    /// Whether it carried the low priority indicator.
    pub low_priority: bool,
    /// Where it was sent.
    pub area: Option<Area>,
}

impl Rejected {
    /// A request that was sent on the UE's cell, or on its last one.
    pub fn here(facts: &Facts, system: System, procedure: Procedures, low_priority: bool) -> Self {
        Self { system, procedure, low_priority, area: facts.last_cell().map(Area::of) }
    }
}

/// What is left for the machine to do once a row has been applied.
#[derive(Clone, Copy, Debug)]
pub struct Outcome<F> {
    flags: u16,
    /// What only this protocol does.
    pub follow_up: Option<F>,
}

impl<F> Outcome<F> {
    /// Whether to enter the deregistered state.
    pub const fn deregisters(&self) -> bool {
        self.flags & DEREGISTER != 0
    }

    /// Whether the substate is PLMN-SEARCH.
    pub const fn enters_plmn_search(&self) -> bool {
        self.flags & PLMN_SEARCH != 0
    }

    /// Whether T3346 or T3246 has been started.
    pub const fn backs_off(&self) -> bool {
        self.flags & BACK_OFF != 0
    }

    /// Whether to start T3440 or T3340.
    pub const fn awaits_release(&self) -> bool {
        self.flags & AWAIT_RELEASE != 0
    }
}

impl Facts {
    /// The first row that covers a cause.
    #[inline]
    pub fn row_of<'t, F>(
        &self,
        table: &'t [Row<F>],
        procedure: Procedures,
        cause: Cause,
    ) -> Option<&'t Row<F>> {
        table.iter().find(|row| row.columns.covers(procedure, cause, self.config().mode))
    }
}

impl Context<'_> {
    /// Applies the row of a cause. `None` means that none applies: an abnormal case.
    #[inline]
    pub fn apply_cause<F: Copy>(
        &mut self,
        table: &[Row<F>],
        rejected: &Rejected,
        rejection: Rejection,
        clause: Clause,
    ) -> Option<Outcome<F>> {
        self.store_reject_cause(rejected.system.domain(), Some(rejection.cause));
        let row = self.row_of(table, rejected.procedure, rejection.cause)?;
        let flags = self.apply_row(row.columns, rejected, rejection, clause)?;
        Some(Outcome { flags, follow_up: row.follow_up })
    }

    /// Gives the flags that hold, unless the row does not apply to this reject.
    #[inline(never)]
    fn apply_row(
        &mut self,
        mut row: Columns,
        rejected: &Rejected,
        rejection: Rejection,
        clause: Clause,
    ) -> Option<u16> {
        let Rejected { system, procedure, low_priority, .. } = *rejected;
        let area = rejected.area.as_ref()?;
        let system = if GSM_UMTS { system } else { System::Eps };
        let back_off = seconds_of(rejection.back_off);
        if row.has(BACK_OFF) && back_off == 0 {
            return None;
        }
        let by_gmm = GSM_UMTS && system == System::Gprs;
        // TS 24.008 4.7.4.2.2 alone does not ask for a CSG cell.
        let has_csg = area.csg.is_some() || by_gmm && procedure == Procedures::DETACH;
        if row.forbid == Some(Forbid::Csg)
            && (!built::CSG || !has_csg || GSM_UMTS && area.rat == Rat::Geran)
        {
            return None;
        }
        self.decided(clause);
        self.end_manual_attempt();
        self.signal(Signal::PlmnRefused);

        let provisional = !rejection.protected
            && !self.subscription().use_t3245
            && procedure != Procedures::DETACH;
        if provisional {
            self.limit_unprotected_reject(&mut row, area.plmn);
        }
        self.apply_effect(system, row.own, procedure, provisional);
        if LTE && GSM_UMTS && row.has(SAME_IN_OTHER_RAT) {
            let other = if system == System::Eps { System::Gprs } else { System::Eps };
            // The USIM is one for both, and #42 uses up EMM's attempts alone (TS 24.301 5.5.1.2.5).
            let flags = row.own.flags & !(INVALIDATE_USIM | EXHAUST_ATTEMPTS);
            let same = Effect { flags, ..row.own };
            self.apply_effect(other, same, procedure, provisional);
        }
        if let Some(effect) = row.cs
            && (self.is_attached(Domain::Cs) || !row.has(CS_IF_ATTACHED))
        {
            self.store_reject_cause(Domain::Cs, Some(rejection.cause));
            // TS 24.008 4.7.3.1.4 and its like: "when the RR connection is subsequently released".
            let can_wait = !effect.has(INVALIDATE_USIM)
                && (row.forbid != Some(Forbid::Csg) || procedure == Procedures::UPDATE);
            if by_gmm && can_wait && self.is_connected(Domain::Cs) {
                self.defer_cs_effect(effect);
            } else {
                self.apply_effect(System::Cs, effect, procedure, provisional);
            }
            if GSM_UMTS && !self.is_usim_valid(Domain::Cs) {
                self.signal(Signal::UsimInvalidForCs);
            }
        }
        if row.has(LAPSE_ASSOCIATION) {
            self.lapse_association(system);
        }
        if row.has(DELETE_EQUIVALENT_PLMNS) {
            self.delete_equivalent_plmns();
        }
        if row.has(REMOVE_TAI) {
            self.remove_from_tai_list(area.tai());
        }
        if let Some(what) = row.forbid {
            self.forbid(what, area, provisional);
        }
        if row.has(BACK_OFF) {
            let trusted = rejection.protected.then_some(Duration::from_secs(back_off));
            let how = BackOff { plmn: Some(area.plmn), low_priority };
            self.start_back_off(system.domain(), trusted, how);
        }
        if row.has(SELECT_PLMN) {
            self.signal(Signal::SelectPlmn);
        }
        Some(row.flags)
    }

    /// TS 24.301 5.3.7b, TS 24.008 4.1.1.6A: T3247 limits what an unprotected reject can do. For
    /// the causes that invalidate the USIM we take option ii, and count them.
    fn limit_unprotected_reject(&mut self, row: &mut Columns, plmn: Plmn) {
        let forbids = !matches!(row.forbid, None | Some(Forbid::PlmnAndRat | Forbid::Csg));
        let invalidates =
            row.own.has(INVALIDATE_USIM) || row.cs.is_some_and(|cs| cs.has(INVALIDATE_USIM));
        if forbids || invalidates {
            self.keep_running(Timer::T3247);
        }
        let forbids_plmn = matches!(row.forbid, Some(Forbid::Plmn | Forbid::PlmnForGprs));
        if forbids_plmn && self.subscription().is_home(plmn) {
            self.decided(self.by_technology(
                clause!("24.301 5.3.7b", "at home only the area is forbidden"),
                clause!("24.008 4.1.1.6A", "at home only the area is forbidden"),
            ));
            row.forbid = Some(Forbid::AreaForRoaming);
            row.flags = row.flags & !(SELECT_PLMN | PLMN_SEARCH) | DELETE_EQUIVALENT_PLMNS;
            // Item 3 of 5.3.7b and item 9 of 4.1.1.6A leave circuit services as they are.
            row.cs = None;
        }
    }

    /// The circuit connection has ended: does what a GMM cause had put off until then.
    pub(crate) fn apply_deferred_cs_effect(&mut self) {
        if GSM_UMTS && let Some(effect) = self.take_deferred_cs_effect() {
            self.apply_effect(System::Cs, effect, Procedures::UPDATE, false);
        }
    }

    fn apply_effect(&mut self, system: System, effect: Effect, of: Procedures, provisional: bool) {
        if let Some(status) = effect.status {
            self.set_update_status(system, status);
        }
        if effect.has(DELETE_IDENTITY) {
            self.delete_identity(system);
        }
        if effect.has(RESET_ATTEMPTS) {
            self.reset_attempts(attempt_counter(system, of));
        }
        if effect.has(EXHAUST_ATTEMPTS) {
            self.exhaust_attempts(attempt_counter(system, of));
        }
        if system == System::Cs && effect.has(IMSI_DETACHED | DELETE_IDENTITY) {
            self.consider_detached(Domain::Cs);
            self.end_association();
        }
        if effect.has(INVALIDATE_USIM) {
            self.invalidate_usim(system.domain(), provisional);
        }
    }

    fn forbid(&mut self, what: Forbid, area: &Area, provisional: bool) {
        let plmn = area.plmn;
        // TS 23.122 3.1: a home PLMN is never listed as forbidden.
        let is_home = self.subscription().is_home(plmn);
        match what {
            Forbid::AreaForRoaming => {
                self.forbid_area_for_roaming(area);
                self.keep_running(Timer::ForbiddenAreas);
            }
            Forbid::AreaForRegionalService => {
                self.forbid_area_for_regional_service(area);
                self.keep_running(Timer::ForbiddenAreas);
            }
            Forbid::Csg if !built::CSG => {}
            Forbid::Csg => {
                if let Some(csg) = area.csg {
                    self.forbid_csg(csg);
                }
                self.keep_running(Timer::ForbiddenAreas);
            }
            Forbid::PlmnAndRat => self.set_aside_for_a_while(plmn, Extent::of(area.rat)),
            Forbid::Plmn if is_home => self.set_aside_for_a_while(plmn, Extent::Whole),
            Forbid::PlmnForGprs if is_home => self.set_aside_for_a_while(plmn, Extent::Packet),
            Forbid::Plmn => {
                self.forbid_plmn(plmn, provisional);
                self.report_long_lists();
                self.start_t3245();
            }
            Forbid::PlmnForGprs => {
                self.forbid_plmn_for_gprs(plmn, provisional);
                self.start_t3245();
            }
        }
    }

    fn set_aside_for_a_while(&mut self, plmn: Plmn, extent: Extent) {
        self.set_aside(plmn, extent);
        // Cause #42 asks for twice T. The wait at home is our own choice, and is not days long.
        let mut period = match extent {
            Extent::Eutran | Extent::Utran | Extent::Geran => self.search_period(),
            Extent::Whole | Extent::Packet => self.subscription().search_period,
        };
        if period.is_zero() {
            period = self.length(Timer::HigherPrioritySearch);
        }
        self.start_for(Timer::SetAside, period + period);
    }
}

fn attempt_counter(system: System, procedure: Procedures) -> AttemptCounter {
    const OF_ATTACH: Procedures =
        Procedures::ATTACH.or(Procedures::COMBINED_ATTACH).or(Procedures::DETACH);
    match (system, procedure.overlaps(OF_ATTACH)) {
        (System::Eps, true) => AttemptCounter::EpsAttach,
        (System::Eps, false) => AttemptCounter::TrackingAreaUpdate,
        (System::Gprs, true) => AttemptCounter::GprsAttach,
        (System::Gprs, false) => AttemptCounter::RoutingAreaUpdate,
        (System::Cs, _) => AttemptCounter::LocationUpdate,
    }
}

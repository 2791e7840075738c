//! Changes of cell, tracking area and system (TS 24.301 5.1.4, 5.2).

use nas_core::clause;
use nas_core::facts::{AttemptCounter, EutraDisabled, Facts, GSM_UMTS, System, Tin};
use nas_core::host::{Cell, Domain, Rat, Reason, UpdateStatus};
use nas_core::identity::Tai;
use nas_core::persist;
use nas_core::rules::Service;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::decide::Trigger;
use crate::phase::Phase;
use crate::{Emm, State};

/// Where EMM last saw the UE.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Position {
    /// The tracking area of the last E-UTRAN cell.
    area: Option<Tai>,
    mode: Mode,
    /// A PLMN selection has yet to give its result.
    searching: bool,
}

/// The system of the last cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Mode {
    S1,
    /// 2G or 3G, or none yet.
    Other,
    /// 3G, lost in PMM-CONNECTED mode.
    LostWhileConnected,
}

impl Position {
    pub const NOWHERE: Self = Self { area: None, mode: Mode::Other, searching: false };

    pub fn area(&self) -> Option<Tai> {
        self.area
    }

    pub fn is_in_s1_mode(&self) -> bool {
        self.mode == Mode::S1
    }

    /// The search lasts until the UE waits for the next.
    pub fn is_searching(&self, facts: &Facts) -> bool {
        self.searching && !facts.is_running(Search)
    }

    pub fn begin_search(&mut self) {
        self.searching = true;
    }

    pub fn end_search(&mut self) {
        self.searching = false;
    }

    /// GMM's connection has ended.
    pub fn released_elsewhere(&mut self, facts: &Facts) {
        self.mode = if facts.cell().is_none() { Mode::LostWhileConnected } else { Mode::Other };
    }
}

/// What a registered UE gets from the cell. Any cell serves its emergency bearers.
pub(crate) fn service(facts: &Facts) -> Service {
    match facts.service(System::Eps) {
        Service::NoImsi | Service::Limited if facts.has_emergency_pdn() => Service::Normal,
        service => service,
    }
}

/// Whether the UE is on a 2G or 3G cell, where GMM and MM act.
pub(crate) fn is_on_gsm_umts(facts: &Facts) -> bool {
    GSM_UMTS && facts.cell_of(System::Gprs).is_some()
}

pub(crate) fn is_in_tai_list(facts: &Facts) -> bool {
    facts.cell().and_then(Cell::tai).is_some_and(|area| facts.tai_list().contains(&area))
}

/// Whether the network knows where the UE is: the condition of 5.5.3.2.6 and 5.6.1.1.
pub(crate) fn is_updated_here(facts: &Facts) -> bool {
    facts.is_updated(System::Eps)
        && is_in_tai_list(facts)
        && !(GSM_UMTS && facts.tin() == Some(Tin::Ptmsi))
}

impl Emm {
    /// Acts on a change of system or of tracking area. A sleeping UE notices it when it wakes.
    pub(crate) fn follow_cell(&mut self, cx: &mut Context<'_>) {
        if self.state == State::Null {
            self.position.searching = cx.cell().is_none();
        }
        let has_the_radio = self.position.is_in_s1_mode() || cx.cell_of(System::Eps).is_some();
        if cx.is_asleep() && has_the_radio && self.has_work(cx) {
            cx.wake_up();
        }
        let Some(cell) = cx.cell() else { return };
        let area = cell.tai();
        let old_mode = self.position.mode;
        self.position.mode = if area.is_some() { Mode::S1 } else { Mode::Other };
        if GSM_UMTS && area.is_some() && old_mode != Mode::S1 {
            self.entered_s1_mode(cx, old_mode == Mode::LostWhileConnected);
        } else if GSM_UMTS && area.is_none() && old_mode == Mode::S1 {
            self.left_s1_mode(cx);
        }
        if let Some(area) = area
            && !cx.is_asleep()
            && let Some(old) = self.position.area.replace(area)
            && old != area
        {
            self.area_changed(cx, old, area);
        }
    }

    /// Whether something calls the UE out of power saving mode.
    pub(crate) fn has_work(&self, facts: &Facts) -> bool {
        self.pending.first().is_some()
            || facts.has_missed_periodic_update(System::Eps)
            || facts.has_power_saving_changed()
            || facts.are_bearers_out_of_step()
            || self.detach_due(facts).is_some()
    }

    fn area_changed(&mut self, cx: &mut Context<'_>, old: Tai, new: Tai) {
        let is_listed = is_in_tai_list(cx);
        if old.plmn() != new.plmn() {
            // 5.5.1.1, 5.5.3.1, 5.6.1.6 c: the counters are for one PLMN.
            cx.reset_attempts(AttemptCounter::EpsAttach);
            cx.reset_attempts(AttemptCounter::TrackingAreaUpdate);
            cx.reset_attempts(AttemptCounter::EpsService);
            cx.stop(T3325);
        }
        if !cx.are_equivalent(old.plmn(), new.plmn()) {
            // 5.3.6, 5.3.9A: these two hold among equivalent PLMNs.
            self.granted.t3402 = None;
            cx.stop(T3448);
        }
        if self.phase.is_attaching() {
            self.abort(cx, clause!("24.301 5.5.1.2.6", "e: a new tracking area"));
        } else if self.phase.is_updating() {
            cx.set_update_status(System::Eps, UpdateStatus::NotUpdated);
            self.abort(cx, clause!("24.301 5.5.3.2.6", "e: a new tracking area"));
        } else if self.phase.is_detaching() && !is_listed {
            self.abort(cx, clause!("24.301 5.5.2.2.4", "f: update first"));
        } else {
            // 5.2.2.3.3, 5.2.3.2.2, 5.2.3.2.7: a new tracking area is a new chance.
            let is_attempting = !self.phase.has_context() || !cx.is_updated(System::Eps);
            if is_attempting || self.non_eps.is_retrying() {
                cx.reset_attempts(AttemptCounter::EpsAttach);
                cx.reset_attempts(AttemptCounter::TrackingAreaUpdate);
            }
            if is_attempting || !is_listed {
                cx.stop_retry_timers(System::Eps);
            }
        }
    }

    fn entered_s1_mode(&mut self, cx: &mut Context<'_>, was_lost_while_connected: bool) {
        if !cx.is_attached(Domain::Ps) {
            return;
        }
        if cx.bearers().active == 0 && !cx.may_have_no_pdn() {
            return self.deregister(cx, clause!("24.301 5.1.4", "no PDP context to bring along"));
        }
        let is_handed_over = cx.is_connected(Domain::Ps);
        // 5.5.3.2.2 l: the SGSN still takes the UE for active, so ISR cannot hold.
        if is_handed_over || was_lost_while_connected || cx.is_gprs_ready() {
            cx.deactivate_isr(System::Gprs);
        }
        if was_lost_while_connected {
            cx.leave_pmm_connected_mode();
        }
        // 5.5.3.3.2 u: a UE that comes back not updated attaches its IMSI again.
        if !cx.is_updated(System::Cs) {
            cx.lapse_association(System::Eps);
            if self.combines(cx) {
                self.owed.owe_update(Trigger::CsNotUpdated);
            }
        }
        if is_handed_over {
            self.connection_established(cx);
            self.link.accept();
            self.link.bearers_up = true;
        }
    }

    /// TS 24.008 4.7.5.1: a connection that moves to 2G with no handover command has followed a
    /// cell change order. Unless that is for CS fallback, ISR ends and the update uses the GUTI.
    pub(crate) fn follow_cell_change_order(&self, cx: &mut Context<'_>) {
        if self.link.is_established()
            && cx.rat() == Some(Rat::Geran)
            && !self.security.is_handing_over()
            && self.pending.fallback.get().is_none()
        {
            cx.deactivate_isr(System::Eps);
        }
    }

    fn left_s1_mode(&mut self, cx: &mut Context<'_>) {
        cx.stop(T3447);
        self.follow_suspension(cx);
        self.refuse_payload(cx, Reason::ConnectionLost);
        self.connection_ended(cx);
        self.abort(cx, clause!("24.301 5.1.4", "the UE is in 2G or 3G"));
        self.fallback_arrived(cx);
        self.refuse_pending(cx, Reason::ConnectionLost);
        // 5.5.1.2.6, 5.5.3.2.6: do not drift back to the network that failed five times.
        if let Some(deadline) = cx.timers().deadline(T3402)
            && !cx.is_updated(System::Eps)
            && cx.eutra_disabled().is_none()
        {
            cx.disable_eutra(EutraDisabled::InThisPlmn);
            cx.start_for(EutranDisabled, deadline - cx.now);
        }
    }

    /// 5.1.4: EMM and GMM have one registration between them.
    pub(crate) fn follow_registration(&mut self, cx: &mut Context<'_>) {
        let is_attached = cx.is_attached(Domain::Ps);
        // The detach that aborts an attach is the one procedure that runs with no registration.
        if !is_attached && self.phase.has_context() && !self.phase.is_eps_detach() {
            self.deregister(cx, clause!("24.301 5.1.4", "the registration is gone"));
        } else if GSM_UMTS && is_attached && matches!(self.state, State::Deregistered(_)) {
            // 5.5.3.2.2: the first update after a GPRS attach renews the radio capability.
            self.owed.radio_capability = true;
            cx.stop(T3411);
            self.phase = Phase::Registered;
            self.rest(cx, clause!("24.301 5.1.4", "GMM is registered"));
        }
    }

    /// 3.1: the last visited registered TAI follows the UE within its TAI list.
    pub(crate) fn store_last_visited_area(&self, cx: &mut Context<'_>) {
        if cx.eps_location().last_tai != self.position.area
            && !cx.is_asleep()
            && is_updated_here(cx)
        {
            cx.store_last_tai(self.position.area);
        }
    }
}

persist!(enum Mode [Mode::S1, Mode::Other, Mode::LostWhileConnected]);
persist!(struct Position { area, mode, searching });

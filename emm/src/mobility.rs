//! Where the UE is, and the substate that follows from it (TS 24.301 5.1.4, 5.2).

use nas_core::clause;
use nas_core::host::{Clause, Domain, Mode, Rat, UpdateStatus};
use nas_core::identity::Tai;
use nas_core::machine::{Context, Signal, System};
use nas_core::registration::{EutranDisabled, GSM_UMTS, Tin};
use nas_core::rules::Service;
use nas_timers::Timer;

use crate::access::{is_in_tai_list, is_updated, service, waits_after_failure};
use crate::tracking_area_update::Owed;
use crate::{Deregistered, Emm, Registered, State};

/// Where EMM last saw the UE.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    /// The tracking area of the last E-UTRAN cell.
    pub area: Option<Tai>,
    /// The last cell was an E-UTRAN cell.
    pub in_s1_mode: bool,
    /// A PLMN selection has yet to give its result.
    pub searching: bool,
    /// The last cell, in 3G, was lost in PMM-CONNECTED mode.
    pub left_connected: bool,
}

impl Place {
    pub const NOWHERE: Self =
        Self { area: None, in_s1_mode: false, searching: false, left_connected: false };
}

/// The timers that guard a request.
const GUARDS: [Timer; 6] =
    [Timer::T3410, Timer::T3430, Timer::T3417, Timer::T3417Ext, Timer::T3417ExtMt, Timer::T3421];

/// Whether the UE is on a 2G or 3G cell, where GMM and MM act.
pub(crate) fn is_on_gsm_umts(cx: &Context<'_>) -> bool {
    GSM_UMTS && cx.cell(System::Gprs).is_some()
}

impl Emm {
    /// Acts on a change of system or of tracking area. A sleeping UE notices it when it wakes.
    pub(crate) fn follow_cell(&mut self, cx: &mut Context<'_>) {
        if (self.place.in_s1_mode || cx.cell(System::Eps).is_some()) && self.has_work(cx) {
            cx.wake_up();
        }
        let Some(cell) = &cx.registration.cell else { return };
        let area = cell.tai();
        if core::mem::replace(&mut self.place.in_s1_mode, area.is_some()) != area.is_some()
            && GSM_UMTS
        {
            if area.is_some() { self.entered_s1_mode(cx) } else { self.left_s1_mode(cx) }
        }
        self.place.left_connected = false;
        if let Some(area) = area.filter(|_| !cx.registration.power.asleep)
            && let Some(old) = self.place.area.replace(area).filter(|&old| old != area)
        {
            self.entered_area(cx, old, area);
        }
    }

    fn entered_area(&mut self, cx: &mut Context<'_>, old: Tai, new: Tai) {
        let listed = is_in_tai_list(cx);
        if old.plmn() != new.plmn() {
            // 5.5.1.1, 5.5.3.1, 5.6.1.6 c.
            cx.registration.eps.attempts = Default::default();
            cx.stop(Timer::T3325);
        }
        if !cx.registration.are_equivalent(old.plmn(), new.plmn()) {
            // 5.3.6, 5.3.9A.
            self.lengths.t3402 = None;
            cx.stop(Timer::T3448);
        }
        match self.state {
            State::RegisteredInitiated => {
                self.abort(cx, clause!("24.301 5.5.1.2.6", "e: a new tracking area"));
            }
            State::TrackingAreaUpdatingInitiated => {
                cx.registration.eps.location.status = UpdateStatus::NotUpdated;
                self.abort(cx, clause!("24.301 5.5.3.2.6", "e: a new tracking area"));
            }
            state if state.is_detaching() && !listed => {
                self.abort(cx, clause!("24.301 5.5.2.2.4", "f: update first"));
            }
            // 5.2.2.3.3, 5.2.3.2.2, 5.2.3.2.7: a new tracking area is a new chance.
            state => {
                let usable = state.has_context() && is_updated(cx);
                if !usable || self.non_eps.retrying {
                    cx.registration.eps.attempts.attach.reset();
                    cx.registration.eps.attempts.update.reset();
                }
                if !usable || !listed {
                    cx.stop_retry_timers(System::Eps);
                }
            }
        }
    }

    fn entered_s1_mode(&mut self, cx: &mut Context<'_>) {
        if !cx.registration.ps_domain.attached {
            return;
        }
        if cx.registration.bearers.active == 0 && !cx.may_have_no_pdn() {
            return self.deregister(cx, clause!("24.301 5.1.4", "no PDP context to bring along"));
        }
        let handed_over = cx.is_connected(Domain::Ps);
        // 5.5.3.2.2 l: the SGSN still takes the UE for active, so ISR cannot hold.
        if handed_over || self.place.left_connected || cx.registration.gprs.ready {
            self.deactivate_isr(cx);
        }
        cx.registration.gprs.pmm_out_of_step |= self.place.left_connected;
        // 5.5.3.3.2 u: a UE that comes back not updated attaches its IMSI again.
        if cx.registration.cs.location.status != UpdateStatus::Updated {
            cx.registration.cs.association.lapse_for(System::Eps);
            self.owed.normal |= self.is_combined(cx);
        }
        if handed_over {
            self.connection_established(cx);
            (self.link.served, self.link.bearers_up) = (true, true);
        }
    }

    /// TS 24.008 4.7.5.1: a connection that moves to 2G with no handover command has followed a
    /// cell change order. Unless that is for CS fallback, ISR ends and the update uses the GUTI.
    pub(crate) fn follow_cell_change_order(&self, cx: &mut Context<'_>) {
        if self.link.established
            && is_on_geran(cx)
            && !self.security.is_handing_over()
            && self.waiting.fallback.is_none()
            && cx.registration.tin == Some(Tin::RatRelated)
        {
            cx.registration.tin = Some(Tin::Guti);
        }
    }

    fn left_s1_mode(&mut self, cx: &mut Context<'_>) {
        cx.stop(Timer::T3447);
        self.connection_ended(cx);
        self.abort(cx, clause!("24.301 5.1.4", "the UE is in 2G or 3G"));
        self.fallback_arrived(cx);
        self.refuse_waiting(cx, nas_core::host::Reason::ConnectionLost);
        // 5.5.1.2.6, 5.5.3.2.6: do not drift back to the network that failed five times.
        if let Some(deadline) = cx.registration.timers.deadline(Timer::T3402)
            && cx.registration.eps.location.status != UpdateStatus::Updated
            && cx.registration.eutran_disabled.is_none()
        {
            cx.registration.eutran_disabled = Some(EutranDisabled::InThisPlmn);
            cx.start_for(Timer::EutranDisabled, deadline - cx.now);
        }
    }

    /// 5.1.4: EMM and GMM have one registration between them.
    pub(crate) fn follow_registration(&mut self, cx: &mut Context<'_>) {
        let attached = cx.registration.ps_domain.attached;
        // The detach that aborts an attach is the one procedure that runs with no registration.
        if self.state.has_context() && !attached && self.state != State::DeregisteredInitiated {
            self.deregister(cx, clause!("24.301 5.1.4", "the registration is gone"));
        } else if GSM_UMTS && matches!(self.state, State::Deregistered(_)) && attached {
            // 5.5.3.2.2: the first update after a GPRS attach renews the radio capability.
            self.owed.radio_capability = true;
            cx.stop(Timer::T3411);
            self.enter_registered(cx, clause!("24.301 5.1.4", "GMM is registered"));
        }
    }

    /// 5.3.5, 5.5.3.2.2: the next update uses the P-TMSI.
    pub(crate) fn deactivate_isr(&mut self, cx: &mut Context<'_>) {
        if cx.registration.tin == Some(Tin::RatRelated) {
            cx.registration.tin = Some(Tin::Ptmsi);
        }
    }

    /// Ends the procedure under way, if any, with nothing counted. What it was for is still owed.
    pub(crate) fn abort(&mut self, cx: &mut Context<'_>, clause: Clause) {
        if self.state.has_context() {
            stop_guards(cx);
            self.enter_registered(cx, clause);
        } else if self.state == State::RegisteredInitiated {
            self.deregister(cx, clause);
        }
    }

    /// Leaves the registration, or the attempt at one, with no signalling.
    pub(crate) fn deregister(&mut self, cx: &mut Context<'_>, clause: Clause) {
        self.forget_registration(cx);
        self.enter_deregistered(cx, clause);
    }

    pub(crate) fn forget_registration(&mut self, cx: &mut Context<'_>) {
        stop_guards(cx);
        cx.stop_all(&[Timer::T3412, Timer::T3423, Timer::T3442, Timer::T3448, Timer::T3449]);
        if self.state == State::RegisteredInitiated {
            cx.signal(Signal::AttachAborted);
        } else if self.state.has_context() && cx.registration.emergency {
            // 5.3.4.
            cx.registration.equivalent_plmns.clear();
            // Annex C: the GUTI and the keys of an emergency attach last only until the detach.
            cx.registration.delete_identity(System::Eps);
            if is_updated(cx) {
                cx.registration.eps.location.status = UpdateStatus::NotUpdated;
            }
        }
        if !is_on_gsm_umts(cx) {
            cx.stop_active_time();
            cx.deregistered(System::Eps);
            cx.registration.emergency = false;
        }
        if self.owed.detach && cx.registration.eps.attempts.attach.is_exhausted() {
            // 5.5.1.2.6 j: this detach has ended the fifth attach attempt.
            crate::attach::forget_packet_identities(cx);
        }
        self.security.deregistered(cx);
        self.owed = Owed::NOTHING;
        self.non_eps.retrying = false;
        self.non_eps.sms_granted = false;
        (self.link.served, self.link.held) = (false, None);
        self.link.last = crate::connection::Sent::Other;
    }

    fn is_searching(&self, cx: &Context<'_>) -> bool {
        self.place.searching && !cx.is_running(Timer::Search)
    }

    /// 5.2.2.2.1, 5.2.2.4.
    pub(crate) fn enter_deregistered(&mut self, cx: &mut Context<'_>, clause: Clause) {
        if cx.config.mode == Mode::Cs || !cx.config.rats.contains(Rat::Eutran) {
            // 5.1.3.2.2.1: EPS services are disabled, so EMM stays in EMM-NULL.
            return;
        }
        let searching = self.is_searching(cx);
        let substate = match cx.service(System::Eps) {
            Service::NoImsi => Deregistered::NoImsi,
            _ if searching && !cx.registration.is_usim_valid(Domain::Ps) => Deregistered::NoImsi,
            Service::NoCell | Service::Limited if searching => Deregistered::PlmnSearch,
            Service::NoCell => Deregistered::NoCellAvailable,
            Service::Limited => Deregistered::LimitedService,
            Service::Normal if !cx.registration.ps_domain.wanted => Deregistered::NormalService,
            Service::Normal if waits_after_failure(cx) || cx.is_running(Timer::T3346) => {
                Deregistered::AttemptingToAttach
            }
            Service::Normal if self.owed.reattach => Deregistered::AttemptingToAttach,
            Service::Normal if cx.is_barred(Domain::Ps) => Deregistered::AttachNeeded,
            Service::Normal => Deregistered::NormalService,
        };
        self.enter(cx, State::Deregistered(substate), clause);
    }

    /// 5.1.3.2.4.
    pub(crate) fn enter_registered(&mut self, cx: &mut Context<'_>, clause: Clause) {
        let held_by_barring =
            self.is_update_owed(cx) && !waits_after_failure(cx) && cx.is_barred(Domain::Ps);
        let substate = match service(cx) {
            _ if cx.registration.power.asleep => Registered::NoCellAvailable,
            Service::NoCell | Service::Limited if self.is_searching(cx) => Registered::PlmnSearch,
            Service::NoCell => Registered::NoCellAvailable,
            Service::Limited | Service::NoImsi => Registered::LimitedService,
            Service::Normal if held_by_barring => Registered::UpdateNeeded,
            Service::Normal if !is_updated(cx) => Registered::AttemptingToUpdate,
            Service::Normal if self.non_eps.retrying => Registered::AttemptingToUpdateMm,
            Service::Normal => Registered::NormalService,
        };
        self.enter(cx, State::Registered(substate), clause);
    }

    /// Whether something calls the UE out of power saving mode.
    fn has_work(&self, cx: &Context<'_>) -> bool {
        self.waiting.first().is_some()
            || self.owed.periodic
            || cx.registration.power.changed
            || cx.registration.bearers.out_of_step
            || self.detach_due(cx).is_some()
    }

    /// 5.3.11: whether power saving mode may begin.
    pub(crate) fn is_at_rest(&self, cx: &Context<'_>) -> bool {
        self.state == State::Registered(Registered::NormalService)
            && !cx.is_connected(Domain::Ps)
            && !self.has_work(cx)
            && !self.is_update_owed(cx)
    }
}

pub(crate) fn stop_guards(cx: &mut Context<'_>) {
    cx.stop_all(&GUARDS);
}

/// Whether the UE is on a GERAN cell, where a circuit call suspends its packet services.
pub(crate) fn is_on_geran(cx: &Context<'_>) -> bool {
    cx.rat() == Some(Rat::Geran)
}

//! Location updating (TS 24.008 4.4.3, 4.4.4.1, 4.4.4.6, 4.4.4.7, 4.4.4.9).

use nas_core::clause;
use nas_core::facts::{Association, AttemptCounter, Attempts, Facts, NonEpsGrant, System};
use nas_core::host::{
    CallType, Cell, CmService, Domain, EstablishmentCause, Mode, Payload, Rat, Reason, Release,
    ReleaseCause, UpdateStatus,
};
use nas_core::identity::Lai;
use nas_core::ie::{
    LocationUpdatingKind as Kind, LocationUpdatingType, MsNetworkFeatureSupport, PlmnList,
};
use nas_core::machine::Signal;
use nas_core::message::mm::{LocationUpdatingAccept, LocationUpdatingRequest};
use nas_core::rules::cause::{Procedures, Rejection};
use nas_core::rules::decision::Obstacles;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Mm;
use crate::decide::{Owed, Trigger, WaitFor, add_access, is_served, reason_for_normal_update};
use crate::fallback::Fallback;
use crate::identities::{identity, key_set_id};
use crate::link::{self, BUFFER, is_low_priority};
use crate::mobility::{Origin, is_updated_here};
use crate::phase::{Phase, Stage};
use crate::reject::follow_up;

pub(crate) const ATTEMPTS: AttemptCounter = AttemptCounter::LocationUpdate;

const EMERGENCY_NUMBER_LIST: u8 = 0x34;

/// What calls for an update.
impl Mm {
    /// Whether the service state lets an idle MS update.
    pub(crate) fn may_update(&self, facts: &Facts) -> bool {
        is_served(facts) && !self.waits_for_gmm(facts) && !self.waits_for_search(facts)
    }

    pub(crate) fn follow_demand_for_update(&mut self, cx: &mut Context<'_>) {
        if !self.may_update(cx) || !self.updates_itself(cx) {
            return;
        }
        if self.owed.is_periodic() && !self.uses_periodic_updating(cx) {
            self.owed.update = None;
        }
        let is_demanded = match self.connections.pending {
            Some(service) => service != CmService::EmergencyCall,
            None => self.fallback.is_pending(),
        };
        if is_updated_here(cx) {
            self.activate(cx);
        } else if is_demanded {
            self.update_on_demand(cx);
        }
    }

    /// 4.4.3: an MS that is activated where it is updated attaches, if the cell asks.
    fn activate(&mut self, cx: &mut Context<'_>) {
        if cx.is_attached(Domain::Cs) {
            return;
        }
        if self.link.att {
            self.owed.update = Some(Kind::IMSI_ATTACH);
        } else if reason_for_normal_update(cx).is_none() {
            self.owed.update.take_if(|kind| *kind == Kind::IMSI_ATTACH);
            cx.registered(System::Cs);
        }
    }

    /// 4.2.2.2: a CM request triggers an update at once.
    fn update_on_demand(&mut self, cx: &mut Context<'_>) {
        let mut obstacles = Obstacles::new(cx);
        add_access(&mut obstacles, cx, clause!("24.008 4.4.4.9"));
        if obstacles.hold().is_none() {
            cx.reset_attempts(ATTEMPTS);
            self.owed.wait = None;
        }
    }

    /// No update is owed, and no timer calls for one.
    pub(crate) fn forget_updates(&mut self, cx: &mut Context<'_>) {
        cx.stop_all(&[T3211, T3212, T3213]);
        self.owed = Owed::NOTHING;
    }

    /// TS 24.008 4.7.3.2.3.1, 4.7.5.2.3.1: EMM or GMM has done the update.
    pub(crate) fn combined_update_succeeded(&mut self, cx: &mut Context<'_>) {
        if !self.phase.is_in_update() {
            self.forget_updates(cx);
            self.periodic.start_afresh(cx);
        }
    }
}

/// The procedure.
impl Mm {
    /// 4.4.4.1.
    pub(crate) fn update(&mut self, cx: &mut Context<'_>, kind: Kind, trigger: Trigger) {
        let Some(origin) = cx.cell().map(Origin::of) else { return };
        cx.count_request(Domain::Cs);
        self.owed.origin = Some(origin);
        self.owed.update = Some(kind);
        self.periodic.start_afresh(cx);
        cx.stop_all(&[T3211, T3212, T3213]);
        cx.begin_location_update();
        let is_eps_only =
            cx.is_cs_domain_unavailable_in(origin.area.plmn) && cx.eutra_disabled().is_none();
        if !is_eps_only {
            cx.deactivate_isr(System::Gprs);
        }
        self.send_update_request(cx, kind, origin);
        cx.start(T3210);
        self.enter_phase(
            cx,
            Phase::Updating(trigger, Stage::Connecting),
            clause!("24.008 4.4.4.1"),
        );
    }

    fn send_update_request(&mut self, cx: &mut Context<'_>, kind: Kind, origin: Origin) {
        let is_umts = origin.area.rat == Rat::Utran;
        // TS 24.008 10.5.1.3: a deleted LAI keeps its PLMN.
        let plmn = cx.registered_plmn().or(cx.subscription().home);
        let deleted = Lai::new(plmn.unwrap_or(origin.area.plmn), 0).deleted();
        let is_known = |known| cx.are_equivalent(known, origin.area.plmn);
        let may_use_tmsi =
            !cx.subscription().attach_with_imsi || cx.registered_plmn().is_some_and(is_known);
        let follow_on = self.connections.pending.is_some();
        let classmark = cx.classmark_2();
        // An update for a terminating CS fallback is the answer to paging (1.8, 4.5.1.3.4).
        let low_priority = is_low_priority(cx) && !self.fallback.is_terminating();
        self.link.low_priority = low_priority;
        let fallback = self.fallback.parameters();
        let features = MsNetworkFeatureSupport::new().with_extended_periodic_timers(true);
        let mut buffer = BUFFER;
        let request = LocationUpdatingRequest::builder(&mut buffer)
            .send_sequence_number(self.link.number())
            .location_updating_type(
                LocationUpdatingType::new().with_value(kind).with_follow_on_request(follow_on),
            )
            .ciphering_key_sequence_number(key_set_id(cx))
            .location_area_identification(cx.cs_location().lai.unwrap_or(deleted))
            .mobile_station_classmark(classmark.classmark_1())
            .mobile_identity(identity(cx, may_use_tmsi))
            .mobile_station_classmark_for_umts(is_umts.then_some(classmark))
            .additional_update_parameters(fallback)
            .device_properties(cx.device_properties(low_priority))
            .ms_network_feature_support(fallback.is_none().then_some(features))
            .finish();
        let cause = if low_priority {
            EstablishmentCause::DelayTolerant
        } else {
            EstablishmentCause::Registration
        };
        let call_type = if self.fallback.is_terminating() {
            CallType::TerminatingCalls
        } else {
            CallType::OriginatingSignalling
        };
        link::send_initial(cx, request, cause, call_type);
    }

    /// TS 24.008 4.4.4.6.
    pub(crate) fn update_accepted(
        &mut self,
        cx: &mut Context<'_>,
        accept: LocationUpdatingAccept<'_>,
    ) {
        cx.stop(T3210);
        self.authentication.forget_response(cx);
        self.owed = Owed::NOTHING;
        self.periodic.per_ms = accept.per_ms_t3212();
        // TS 24.008 4.5.1.3.4: the update has answered the paging.
        if self.fallback.is_terminating() {
            self.fallback = Fallback::None;
        }
        let lai = accept.location_area_identification();
        cx.accept_cs_update(Association::None, NonEpsGrant::Full);
        cx.allow_la(lai);
        cx.allow_plmn(lai.plmn(), Domain::Cs);
        cx.registered(System::Cs);
        cx.store_equivalent_plmns(accept.equivalent_plmns().unwrap_or(PlmnList::new(&[])));
        if let Some(numbers) = accept.message().raw(EMERGENCY_NUMBER_LIST) {
            cx.payload(Payload::EmergencyNumbers, numbers);
        }
        cx.store_lai(lai);
        if cx.store_tmsi(accept.mobile_identity()) {
            self.confirm_reallocation(cx);
        }
        self.await_release(cx, clause!("24.008 4.4.4.6", "updated"));
        if accept.follow_on_proceed().is_some() && cx.wants_cs() {
            self.follow_on(cx);
        }
    }

    /// 4.4.4.7, up to the release.
    pub(crate) fn update_rejected(&mut self, cx: &mut Context<'_>, rejection: Rejection) {
        let Phase::Updating(trigger, _) = self.phase else { return };
        cx.stop(T3210);
        cx.start(T3240);
        if follow_up(cx, Procedures::UPDATE, rejection.cause).is_none() {
            cx.delete_equivalent_plmns();
        }
        self.enter_phase(cx, Phase::UpdateRejected(trigger, rejection), clause!("24.008 4.4.4.7"));
    }

    /// TS 24.008 4.4.4.9 e.
    pub(crate) fn update_unanswered(&mut self, cx: &mut Context<'_>) {
        self.update_failed(cx, WaitFor::NewArea, Reason::NoAnswer);
        cx.release(Domain::Cs);
        self.await_release(cx, clause!("24.008 4.4.4.9"));
    }

    /// TS 24.008 4.4.4.9 a to d, f, h and i: the connection has ended, or was never set up.
    pub(crate) fn update_interrupted(&mut self, cx: &mut Context<'_>, release: &Release) {
        let mut wait = WaitFor::NewCell;
        if let Some(length) = release.extended_wait {
            cx.set_update_status(System::Cs, UpdateStatus::NotUpdated);
            if self.link.low_priority && !length.is_zero() {
                cx.decided(clause!("24.008 4.4.4.9", "extended wait time"));
                cx.start_extended_wait(Domain::Cs, length, true);
                cx.reset_attempts(ATTEMPTS);
                self.stay_attached_under_t3246(cx);
                return self.give_up_requests(cx, Reason::BackOff(T3246));
            }
            wait = WaitFor::NewArea;
        } else if release.cause == ReleaseCause::Abnormal {
            wait = WaitFor::NewArea;
        } else if release.cause == ReleaseCause::Barred {
            return cx.decided(clause!("24.008 4.4.4.9", "access is barred"));
        } else if release.cause == ReleaseCause::RandomAccessFailed
            && cx.rat() == Some(Rat::Geran)
            && !core::mem::replace(&mut self.owed.random_access_failed, true)
        {
            self.owed.wait = Some(wait);
            cx.start(T3213);
            return self.give_up_requests(cx, Reason::ConnectionLost);
        }
        self.update_failed(cx, wait, Reason::ConnectionLost);
    }

    /// The last paragraphs of 4.4.4.9.
    pub(crate) fn update_failed(&mut self, cx: &mut Context<'_>, wait: WaitFor, reason: Reason) {
        cx.decided(clause!("24.008 4.4.4.9", "the update failed"));
        self.give_up_requests(cx, reason);
        self.owed.random_access_failed = false;
        let attempts = cx.count_failure(ATTEMPTS);
        let is_in_stored_area = cx.last_cell().and_then(Cell::lai) == cx.cs_location().lai;
        if attempts == Attempts::Remain && cx.is_updated(System::Cs) && is_in_stored_area {
            // NORMAL SERVICE follows, even if this was the IMSI attach.
            cx.consider_attached(Domain::Cs);
            self.owed.wait = Some(WaitFor::NewArea);
        } else {
            cx.delete_identity(System::Cs);
            cx.set_update_status(System::Cs, UpdateStatus::NotUpdated);
            if cx.config().mode == Mode::Cs {
                cx.delete_equivalent_plmns();
            }
            self.owed.wait = Some(wait);
            self.owed.despite_gmm = false;
            cx.deregistered(System::Cs);
        }
        if attempts == Attempts::Remain {
            cx.start(T3211);
        } else if !cx.is_attached(Domain::Ps) {
            cx.signal(Signal::TryAnotherPlmn);
        }
    }
}

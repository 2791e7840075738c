//! Location updating (TS 24.008 4.4.1, 4.4.3, 4.4.4).

use nas_core::clause;
use nas_core::host::{
    CallType, Cell, CmService, Domain, EstablishmentCause, Mode, Payload, Rat, Reason, Release,
    ReleaseCause, UpdateStatus,
};
use nas_core::identity::{CsgId, Lai};
use nas_core::ie::{
    Cause, LocationUpdatingKind as Kind, LocationUpdatingType, MsNetworkFeatureSupport, PlmnList,
};
use nas_core::machine::{Context, Signal, System};
use nas_core::message::mm::{LocationUpdatingAccept, LocationUpdatingRequest};
use nas_core::registration::{Association, Attempts, NonEpsGrant, Tin};
use nas_core::rules::is_protocol_error;
use nas_timers::Timer::*;

use crate::causes::Rejection;
use crate::fallback::Fallback;
use crate::idle::access_denied;
use crate::link::{self, BUFFER, is_in_stored_area, is_updated_here};
use crate::{Mm, State};

const EMERGENCY_NUMBER_LIST: u8 = 0x34;

/// The cell on which the last request was sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Origin {
    id: u32,
    lai: Lai,
    csg: Option<CsgId>,
}

impl Origin {
    fn of(cell: &Cell) -> Self {
        Self { id: cell.id, lai: Lai::new(cell.plmn, cell.area_code), csg: cell.csg }
    }
}

/// After a failure, what ends the wait for a timer (TS 24.008 4.2.2.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum WaitFor {
    NewArea,
    NewCell,
    /// T3246 expires or is stopped. A new area will do too.
    EndOfBackOff,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Updating {
    origin: Option<Origin>,
    /// The type of the update that is under way, memorised or due though the MS is updated here.
    kind: Option<Kind>,
    wait: Option<WaitFor>,
    /// It takes effect when the connection is released.
    rejection: Option<Rejection>,
    random_access_failed: bool,
    /// An update is owed that GMM, though the network is in mode I, cannot make.
    pub despite_gmm: bool,
}

impl Updating {
    pub const fn new() -> Self {
        Self {
            origin: None,
            kind: None,
            wait: None,
            rejection: None,
            random_access_failed: false,
            despite_gmm: false,
        }
    }

    pub fn try_again(&mut self) {
        self.wait = None;
    }

    pub fn owe_periodic(&mut self) {
        self.kind = self.kind.or(Some(Kind::PERIODIC));
        self.try_again();
    }

    pub fn is_periodic(&self) -> bool {
        self.kind == Some(Kind::PERIODIC)
    }

    /// TS 24.008 4.2.2.2: under T3246 the MS still detaches, even if it was its attach that failed.
    fn backed_off(&self, cx: &mut Context<'_>) {
        cx.registration.cs_domain.attached |= self.kind == Some(Kind::IMSI_ATTACH)
            && cx.registration.cs.location.status == UpdateStatus::NotUpdated;
    }

    /// TS 24.008 table 11.1: a request for an MM connection ends the retries of an updated MS.
    pub fn give_up_retry(&mut self, cx: &mut Context<'_>) {
        if is_updated_here(cx) && cx.stop(T3211) {
            *self = Self::new();
        }
    }
}

/// When to update.
impl Mm {
    /// Acts on any move since the last attempt (TS 24.008 4.2.2.2, 4.4.4.5, 4.1.1.7).
    pub(crate) fn follow_cell(&mut self, cx: &mut Context<'_>) {
        let Some(here) = cx.cell(System::Cs).map(Origin::of) else { return };
        let is_updated = cx.registration.cs.location.status == UpdateStatus::Updated;
        if self.updating.wait == Some(WaitFor::EndOfBackOff) && !cx.is_running(T3246) {
            self.updating.try_again();
        }
        if let Some(origin) = self.updating.origin {
            let new_area = origin.lai != here.lai;
            if new_area && !is_updated || origin.lai.plmn() != here.lai.plmn() {
                cx.registration.cs.attempts.reset();
            }
            if new_area || origin.id != here.id && self.updating.wait == Some(WaitFor::NewCell) {
                cx.stop_all(&[T3211, T3213]);
                self.updating.origin = Some(here);
                self.updating.try_again();
            }
        }
        if is_updated && !is_in_stored_area(cx) && cx.is_running(T3246) {
            cx.registration.set_status(System::Cs, UpdateStatus::NotUpdated);
        }
    }

    /// TS 24.008 4.4.3: an MS that is activated where it is updated attaches, if the cell asks.
    pub(crate) fn activate(&mut self, cx: &mut Context<'_>) {
        if cx.registration.cs_domain.attached || !is_updated_here(cx) {
            return;
        }
        if self.link.att {
            self.updating.kind = Some(Kind::IMSI_ATTACH);
        } else if !needs_normal_update(cx) {
            self.updating.kind.take_if(|kind| *kind == Kind::IMSI_ATTACH);
            cx.registered(System::Cs);
        }
    }

    pub(crate) fn is_update_due(&self, cx: &Context<'_>) -> bool {
        self.updating.wait.is_none() && (self.updating.kind.is_some() || needs_normal_update(cx))
    }

    /// TS 24.008 4.2.2.2: a CM request triggers an update at once.
    pub(crate) fn update_on_demand(&mut self, cx: &mut Context<'_>) {
        if access_denied(cx).is_none() {
            cx.registration.cs.attempts.reset();
            self.updating.try_again();
        }
    }

    pub(crate) fn update_if_due(&mut self, cx: &mut Context<'_>) -> bool {
        if self.updating.is_periodic() && !self.uses_periodic_updating(cx) {
            self.updating.kind = None;
        }
        let starts =
            self.is_update_due(cx) && !cx.is_paused(Domain::Cs) && access_denied(cx).is_none();
        if starts {
            self.start_update(cx);
        }
        starts
    }

    /// TS 24.008 4.7.3.2.3.1, 4.7.5.2.3.1: EMM or GMM has done the update.
    pub(crate) fn combined_update_succeeded(&mut self, cx: &mut Context<'_>) {
        if !self.state.is_in_update() {
            cx.stop_all(&[T3211, T3212, T3213]);
            cx.registration.cs.update_owed = false;
            self.updating = Updating::new();
            self.periodic.start_afresh(cx);
        }
    }
}

fn needs_normal_update(cx: &Context<'_>) -> bool {
    !is_updated_here(cx) || cx.registration.cs.update_owed || cx.registration.is_trying_csg()
}

/// The procedure.
impl Mm {
    /// An update for a terminating CS fallback is the answer to paging (TS 24.008 1.8, 4.5.1.3.4).
    fn updates_with_low_priority(&self, cx: &Context<'_>) -> bool {
        link::is_low_priority(cx) && self.fallback != Fallback::Terminating
    }

    /// TS 24.008 4.4.4.1.
    fn start_update(&mut self, cx: &mut Context<'_>) {
        let Some(cell) = cx.cell(System::Cs) else { return };
        let (origin, is_umts) = (Origin::of(cell), cell.rat == Rat::Utran);
        let kind = self.updating.kind.filter(|_| !needs_normal_update(cx)).unwrap_or(Kind::NORMAL);
        cx.count_request(Domain::Cs);
        self.updating.origin = Some(origin);
        self.updating.kind = Some(kind);
        self.periodic.start_afresh(cx);
        cx.stop_all(&[T3211, T3212, T3213]);
        let registration = &mut *cx.registration;
        registration.cs.update_owed = false;
        registration.cs.association = Association::None;
        let is_eps_only = registration.cs.unavailable_in == Some(origin.lai.plmn())
            && registration.eutran_disabled.is_none();
        if registration.tin == Some(Tin::RatRelated) && !is_eps_only {
            registration.tin = Some(Tin::Ptmsi);
        }

        // TS 24.008 10.5.1.3: a deleted LAI keeps its PLMN.
        let plmn = registration.registered_plmn.or(registration.subscription.home);
        let deleted = Lai::new(plmn.unwrap_or(origin.lai.plmn()), 0).deleted();
        let is_known = |known| registration.are_equivalent(known, origin.lai.plmn());
        let may_use_tmsi = !registration.subscription.attach_with_imsi
            || registration.registered_plmn.is_some_and(is_known);
        let follow_on = self.connections.pending.is_some();
        let (classmark, low_priority) = (cx.classmark_2(), self.updates_with_low_priority(cx));
        let fallback = self.fallback.parameters();
        let features = MsNetworkFeatureSupport::new().with_extended_periodic_timers(true);
        let mut buffer = BUFFER;
        let request = LocationUpdatingRequest::builder(&mut buffer)
            .send_sequence_number(self.link.number())
            .location_updating_type(
                LocationUpdatingType::new().with_value(kind).with_follow_on_request(follow_on),
            )
            .ciphering_key_sequence_number(link::key_set_id(cx))
            .location_area_identification(cx.registration.cs.location.lai.unwrap_or(deleted))
            .mobile_station_classmark(classmark.classmark_1())
            .mobile_identity(link::identity(cx, may_use_tmsi))
            .mobile_station_classmark_for_umts(is_umts.then_some(classmark))
            .additional_update_parameters(fallback)
            .device_properties(cx.device_properties(low_priority))
            .ms_network_feature_support(fallback.is_none().then_some(features))
            .finish();
        let cause = match low_priority {
            true => EstablishmentCause::DelayTolerant,
            false => EstablishmentCause::Registration,
        };
        let call_type = match self.fallback {
            Fallback::Terminating => CallType::TerminatingCalls,
            _ => CallType::OriginatingSignalling,
        };
        link::initiate(cx, request, cause, call_type);
        cx.start(T3210);
        self.enter(State::WaitForRrConnectionLocationUpdating, clause!("24.008 4.4.4.1"), cx);
    }

    /// TS 24.008 4.4.4.6.
    pub(crate) fn update_accepted(
        &mut self,
        cx: &mut Context<'_>,
        accept: LocationUpdatingAccept<'_>,
    ) {
        cx.stop(T3210);
        self.authentication.forget_response(cx);
        self.updating = Updating::new();
        self.periodic.per_ms = accept.per_ms_t3212();
        // TS 24.008 4.5.1.3.4: the update has answered the paging.
        if self.fallback == Fallback::Terminating {
            self.fallback = Fallback::None;
        }
        let lai = accept.location_area_identification();
        cx.registration.cs.attempts.reset();
        cx.registration.cs.grant = NonEpsGrant::Full;
        cx.registration.forbidden.allow_la(lai);
        cx.registration.forbidden.plmns.remove(lai.plmn());
        cx.registered(System::Cs);
        cx.store_equivalent_plmns(
            &mut accept.equivalent_plmns().unwrap_or(PlmnList::new(&[])).iter(),
        );
        if let Some(numbers) = accept.message().raw(EMERGENCY_NUMBER_LIST) {
            cx.payload(Payload::EmergencyNumbers, numbers);
        }
        if self.store_location(cx, lai, accept.mobile_identity()) {
            self.confirm_reallocation(cx);
        }
        self.await_release(cx, clause!("24.008 4.4.4.6", "updated"));
        if accept.follow_on_proceed().is_some() && cx.wants_cs() {
            self.request_service(cx);
        }
    }

    /// TS 24.008 4.4.4.7, up to the release.
    pub(crate) fn update_rejected(&mut self, cx: &mut Context<'_>, rejection: Rejection) {
        cx.stop(T3210);
        cx.start(T3240);
        self.updating.rejection = Some(rejection);
        if !matches!(
            rejection.cause,
            Cause::AREA_NOT_ALLOWED
                | Cause::NO_SUITABLE_CELLS_IN_AREA
                | Cause::CONGESTION
                | Cause::NOT_AUTHORIZED_FOR_CSG
        ) {
            cx.registration.equivalent_plmns.clear();
        }
        self.enter(State::LocationUpdateRejected, clause!("24.008 4.4.4.7"), cx);
    }

    /// TS 24.008 4.4.4.7 after the release, and 4.4.4.9 g.
    pub(crate) fn apply_stored_rejection(&mut self, cx: &mut Context<'_>) {
        let Some(rejection) = self.updating.rejection.take() else { return };
        let reason = Reason::Rejected(rejection.cause);
        // TS 24.008 4.4.1: what is forbidden is where the request was sent, wherever the MS is now.
        let current = cx.registration.cell;
        if let (Some(mut cell), Some(origin)) =
            (current.or(cx.registration.previous_cell), self.updating.origin)
        {
            (cell.plmn, cell.area_code, cell.csg) =
                (origin.lai.plmn(), origin.lai.lac(), origin.csg);
            if cell.rat == Rat::Eutran {
                cell.rat = Rat::Utran;
            }
            cx.registration.cell = Some(cell);
        }
        let is_listed = rejection.apply_to_update(cx);
        cx.registration.cell = current;
        if is_listed {
            // T3246 does not bind classes 11 to 15, but is no reason for them to try again at once.
            let wait = (rejection.cause == Cause::CONGESTION).then_some(WaitFor::EndOfBackOff);
            self.updating.backed_off(cx);
            self.updating =
                Updating { origin: wait.and(self.updating.origin), wait, ..Updating::new() };
            return self.give_up_requests(cx, reason);
        }
        if rejection.cause == Cause::CONGESTION || is_protocol_error(rejection.cause) {
            cx.registration.cs.attempts.exhaust();
        }
        let in_new_cell = rejection.cause == Cause::RETRY_UPON_ENTRY_INTO_NEW_CELL;
        self.update_failed(
            cx,
            if in_new_cell { WaitFor::NewCell } else { WaitFor::NewArea },
            reason,
        );
    }

    /// TS 24.008 4.4.4.9 e.
    pub(crate) fn update_timed_out(&mut self, cx: &mut Context<'_>) {
        self.update_failed(cx, WaitFor::NewArea, Reason::NoAnswer);
        cx.release(Domain::Cs);
        self.await_release(cx, clause!("24.008 4.4.4.9"));
    }

    /// TS 24.008 4.4.4.9 a to d, f, h and i: the connection has ended, or was never set up.
    pub(crate) fn update_interrupted(&mut self, cx: &mut Context<'_>, release: &Release) {
        let mut wait = WaitFor::NewCell;
        if let Some(length) = release.extended_wait {
            cx.registration.set_status(System::Cs, UpdateStatus::NotUpdated);
            if self.updates_with_low_priority(cx) {
                cx.decided(clause!("24.008 4.4.4.9", "extended wait time"));
                cx.back_off(Domain::Cs, Some(length), true);
                cx.registration.cs.attempts.reset();
                self.updating.backed_off(cx);
                return self.give_up_requests(cx, Reason::BackOff(T3246));
            }
            wait = WaitFor::NewArea;
        } else if release.cause == ReleaseCause::Abnormal {
            wait = WaitFor::NewArea;
        } else if release.cause == ReleaseCause::Barred {
            return cx.decided(clause!("24.008 4.4.4.9", "access is barred"));
        } else if release.cause == ReleaseCause::RandomAccessFailed
            && cx.rat() == Some(Rat::Geran)
            && !core::mem::replace(&mut self.updating.random_access_failed, true)
        {
            self.updating.wait = Some(wait);
            cx.start(T3213);
            return self.give_up_requests(cx, Reason::ConnectionLost);
        }
        self.update_failed(cx, wait, Reason::ConnectionLost);
    }

    /// The last paragraphs of TS 24.008 4.4.4.9.
    fn update_failed(&mut self, cx: &mut Context<'_>, wait: WaitFor, reason: Reason) {
        cx.decided(clause!("24.008 4.4.4.9", "the update failed"));
        self.give_up_requests(cx, reason);
        self.updating.random_access_failed = false;
        let registration = &mut *cx.registration;
        let attempts = registration.cs.attempts.count_failure();
        let location = registration.cs.location;
        let serving = registration.cell.as_ref().or(registration.previous_cell.as_ref());
        if attempts == Attempts::Remain
            && location.status == UpdateStatus::Updated
            && serving.and_then(Cell::lai) == location.lai
        {
            // NORMAL SERVICE follows, even if this was the IMSI attach.
            registration.cs_domain.attached = true;
            self.updating.wait = Some(WaitFor::NewArea);
        } else {
            registration.delete_identity(System::Cs);
            registration.set_status(System::Cs, UpdateStatus::NotUpdated);
            if cx.config.mode == Mode::Cs {
                registration.equivalent_plmns.clear();
            }
            self.updating.wait = Some(wait);
            self.updating.despite_gmm = false;
            cx.deregistered(System::Cs);
        }
        if attempts == Attempts::Remain {
            cx.start(T3211);
        } else if !cx.registration.ps_domain.attached {
            cx.signal(Signal::TryAnotherPlmn);
        }
    }

    /// What waited for the update fails with it. An emergency call needs none.
    fn give_up_requests(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if self.connections.pending != Some(CmService::EmergencyCall) {
            self.fallback = Fallback::None;
            self.connections.refuse(cx, reason);
        }
    }
}

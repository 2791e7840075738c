//! Routing area updating, normal, periodic and combined (TS 24.008 4.7.5).

use nas_core::host::{Domain, EstablishmentCause, Rat, Reason, UpdateStatus};
use nas_core::ie::{ContextStatus, GprsUpdateKind, GprsUpdateType};
use nas_core::machine::{Context, System};
use nas_core::message::gmm::RoutingAreaUpdateRequest;
use nas_core::registration::{Attempts, Tin};
use nas_core::rules::Service;
use nas_timers::Timer::*;

use crate::advance::{awaits_retry, service};
use crate::identity::{OldIdentity, current_rai, describe_ms, key_set_id};
use crate::link::{LONGEST_REQUEST, is_iu};
use crate::procedure::{Failure, Kind, Procedure};
use crate::{Gmm, combined};

/// What is owed to the network, beyond what the shared data shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Owed {
    /// A normal or combined update, although the routing area is the stored one.
    pub update: bool,
    /// A periodic update.
    pub periodic: bool,
    /// The update follows a "directed signalling connection re-establishment".
    pub reestablishment: bool,
    /// What such a release interrupted has yet to end, and is not started a third time.
    pub rerun: bool,
    /// The usage setting has changed, which the MME will hear of only without ISR.
    pub ends_isr: bool,
    /// The last combined procedure succeeded for GPRS only.
    pub after_gprs_only: bool,
    /// The next attempt need not wait for its timer in another cell.
    pub retry_in_new_cell: bool,
    /// T3311 holds the update back only until MM has made its own.
    pub after_mm: bool,
    /// The user has asked to detach from GPRS.
    pub detach: bool,
    /// The detach from circuit services is GMM's to make.
    pub imsi_detach: bool,
    /// T3412 has expired since the last registration in LTE.
    pub tracking_area_update: bool,
}

impl Owed {
    pub const NOTHING: Self = Self {
        update: false,
        periodic: false,
        reestablishment: false,
        rerun: false,
        ends_isr: false,
        after_gprs_only: false,
        retry_in_new_cell: false,
        after_mm: false,
        detach: false,
        imsi_detach: false,
        tracking_area_update: false,
    };
}

/// Whether the stored routing area is the cell's, and the P-TMSI the identity in use.
pub(crate) fn is_in_stored_area(cx: &Context<'_>) -> bool {
    let rai = cx.registration.gprs.location.rai;
    rai.is_some() && rai == current_rai(cx) && cx.registration.tin != Some(Tin::Guti)
}

/// The same, with GU1 UPDATED.
pub(crate) fn is_updated_here(cx: &Context<'_>) -> bool {
    cx.registration.gprs.location.status == UpdateStatus::Updated && is_in_stored_area(cx)
}

impl Gmm {
    /// Makes an update due now, whatever a retry timer says.
    pub(crate) fn demand_update(&mut self, cx: &mut Context<'_>) {
        if cx.registration.ps_domain.attached {
            self.owed.update = true;
            cx.stop_retry_timers(System::Gprs);
        }
    }

    /// TS 24.008 4.7.1.7 b 2: the MS has something to send, in another mode than last time.
    pub(crate) fn is_selective_update_due(&self, cx: &Context<'_>) -> bool {
        self.link.last_rat != cx.rat() && (self.pending.is_any() || self.is_detach_due(cx))
    }

    /// The triggers of TS 24.008 4.7.5.1 and 4.7.5.2.1, but for T3312.
    fn is_normal_update_due(&self, cx: &Context<'_>) -> bool {
        let registration = &*cx.registration;
        let group = cx.cell(System::Gprs).and_then(|cell| cell.group());
        self.owed.update
            || !is_updated_here(cx)
            || registration.power.changed
            || self.is_selective_update_due(cx)
            || group.is_some_and(|csg| !registration.is_member_of(csg))
                && !cx.registration.has_emergency_bearer()
            || self.is_combined_update_due(cx)
    }

    pub(crate) fn is_update_due(&self, cx: &Context<'_>) -> bool {
        self.owed.periodic || self.is_normal_update_due(cx)
    }

    /// TS 24.008 4.2.5.1; 4.7.5.1.5 a and j.
    pub(crate) fn update_if_allowed(&mut self, cx: &mut Context<'_>) {
        if service(cx) != Service::Normal || self.obstacle(cx).is_some() || cx.is_paused(Domain::Ps)
        {
            return;
        }
        let urgent = self.pending.paging.is_some() || self.is_for_emergency();
        // Only an update that stands in a request's way is brought forward.
        let is_needed = if is_updated_here(cx) { self.is_selective_update_due(cx) } else { urgent };
        if awaits_retry(cx) && !is_needed {
            return;
        }
        // A connection on which the network has just pleaded congestion is no way round T3346.
        let connected = cx.is_connected(Domain::Ps) && !self.link.congested;
        let normal_priority = self.has_normal_priority(cx);
        if cx.is_backed_off(Domain::Ps, normal_priority)
            && !(urgent || connected || cx.registration.has_emergency_bearer())
        {
            return combined::update_backed_off(cx);
        }
        let kind = match self.combines(cx) {
            _ if !self.is_normal_update_due(cx) => GprsUpdateKind::PERIODIC_UPDATING,
            false => GprsUpdateKind::RA_UPDATING,
            true if !cx.registration.cs.association.holds_for(System::Gprs) => {
                GprsUpdateKind::COMBINED_RA_LA_UPDATING_WITH_IMSI_ATTACH
            }
            true => GprsUpdateKind::COMBINED_RA_LA_UPDATING,
        };
        self.note_request(cx, Kind::Update(kind));
        if is_updated_here(cx) {
            self.use_local_tlli(cx);
        } else {
            self.use_foreign_tlli(cx, OldIdentity::current(cx));
        }
        let cause = match core::mem::take(&mut self.owed.reestablishment) {
            true => EstablishmentCause::CallReestablishment,
            false => EstablishmentCause::Registration,
        };
        self.link.entered_iu |= self.link.last_rat == Some(Rat::Geran) && is_iu(cx);
        self.begin(cx, Kind::Update(kind), cause);
    }

    /// TS 24.008 4.7.5.1.1, 4.7.5.2.1, 9.4.14.
    pub(crate) fn send_update_request(
        &mut self,
        cx: &mut Context<'_>,
        kind: GprsUpdateKind,
        procedure: &Procedure,
    ) {
        let old = OldIdentity::current(cx);
        let follow_on = self.wants_follow_on(cx);
        let mut buffer = [0; LONGEST_REQUEST];
        let mut request = RoutingAreaUpdateRequest::builder(&mut buffer);
        describe_ms!(request, cx, old, procedure);
        request
            .update_type(GprsUpdateType::new().with_value(kind).with_follow_on_request(follow_on))
            .drx_parameter(self.link.entered_iu.then(|| cx.drx_parameter()))
            .p_tmsi(old.p_tmsi.filter(|_| is_iu(cx)))
            .pdp_context_status(context_status(cx))
            .p_tmsi_type(old.kind);
        self.send_initial(cx, request.finish(), procedure.cause);
    }

    /// TS 24.008 4.7.5.1.5, cases b, c, d and i.
    pub(crate) fn update_failed(
        &mut self,
        cx: &mut Context<'_>,
        procedure: &Procedure,
        failure: &Failure,
    ) {
        let registration = &mut *cx.registration;
        let mut attempts = Attempts::Remain;
        if failure.reason == Reason::BackOff(T3346) {
            registration.gprs.attempts.update.reset();
        } else {
            if !procedure.for_emergency {
                attempts = registration.gprs.attempts.update.count_failure();
            }
            if procedure.kind.is_combined() && !procedure.for_emergency {
                self.combined_failed(cx, attempts);
            }
            self.wait_to_retry(cx, attempts);
        }
        // The cell may be gone, so the area is the one the request was sent in.
        let location = cx.registration.gprs.location;
        let stays_updated = attempts == Attempts::Remain
            && failure.extended_wait.is_none()
            && location.status == UpdateStatus::Updated
            && location.rai == self.place.map(|place| place.rai)
            && cx.registration.tin != Some(Tin::Guti);
        if !stays_updated {
            self.owed.retry_in_new_cell = failure.retry_in_new_cell;
            cx.registration.set_status(System::Gprs, UpdateStatus::NotUpdated);
            cx.registration.set_status(System::Eps, UpdateStatus::NotUpdated);
        }
        if attempts == Attempts::Exhausted {
            combined::proceed_with_mm(cx);
            if !cx.wants_cs() {
                cx.registration.equivalent_plmns.clear();
            }
        }
        self.rest(cx, procedure.kind.failure());
    }

    /// Starts T3311, or after the fifth failure T3302 (TS 24.008 4.7.2.7).
    pub(crate) fn wait_to_retry(&mut self, cx: &mut Context<'_>, attempts: Attempts) {
        cx.wait_to_retry(System::Gprs, attempts, Some(self.granted.t3302));
    }

    /// TS 24.008 4.7.3, 4.7.5: T3302 resets the counter, but not in ATTEMPTING-TO-UPDATE-MM.
    pub(crate) fn long_wait_over(&mut self, cx: &mut Context<'_>) {
        let attempts = &mut cx.registration.gprs.attempts;
        attempts.attach.reset();
        if !self.owed.after_gprs_only {
            attempts.update.reset();
        }
    }
}

/// The PDP context status, which brings the network into step.
pub(crate) fn context_status(cx: &mut Context<'_>) -> ContextStatus {
    cx.registration.bearers.out_of_step = false;
    ContextStatus::from_bits(cx.registration.bearers.active)
}

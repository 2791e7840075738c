//! Procedures that end without an accept: by a cause, or by an abnormal case (TS 24.008 4.3.5,
//! 4.4.4.7, 4.4.4.9, 4.5.1.1).

use nas_core::clause;
use nas_core::facts::{Attempts, Facts, System};
use nas_core::host::{
    Cell, CmService, Discard, Domain, Mode, Rat, Reason, Release, ReleaseCause, UpdateStatus,
};
use nas_core::ie::{Cause, LocationUpdatingKind};
use nas_core::machine::Signal;
use nas_core::rules::cause::{Procedures, Rejected, Rejection, Row};
use nas_core::rules::is_protocol_error;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Mm;
use crate::causes::{CAUSES, FollowUp};
use crate::decide::{Owed, WaitFor};
use crate::fallback::Fallback;
use crate::link::is_low_priority;
use crate::phase::Phase;
use crate::update::ATTEMPTS;

fn follow_up(facts: &Facts, procedure: Procedures, cause: Cause) -> Option<FollowUp> {
    facts.row_of(&CAUSES, procedure, cause).and_then(Row::follow_up)
}

/// Location updating.
impl Mm {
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

    /// 4.4.4.7 after the release, and 4.4.4.9 g.
    pub(crate) fn apply_stored_rejection(&mut self, cx: &mut Context<'_>) {
        let Phase::UpdateRejected(_, rejection) = self.phase else { return };
        let reason = Reason::Rejected(rejection.cause);
        let rejected = Rejected {
            system: System::Cs,
            procedure: Procedures::UPDATE,
            low_priority: is_low_priority(cx),
            // 4.4.1: what is forbidden is where the request was sent, wherever the MS is now.
            area: self.owed.origin.map(|origin| origin.area),
        };
        if let Some(outcome) =
            cx.apply_cause(&CAUSES, &rejected, rejection, clause!("24.008 4.4.4.7"))
        {
            self.stay_attached_under_t3246(cx);
            let origin = core::mem::replace(&mut self.owed, Owed::NOTHING).origin;
            if outcome.follow_up == Some(FollowUp::WaitForT3246) {
                (self.owed.origin, self.owed.wait) = (origin, Some(WaitFor::EndOfBackOff));
            }
            return self.give_up_requests(cx, reason);
        }
        if rejection.cause == Cause::CONGESTION || is_protocol_error(rejection.cause) {
            cx.exhaust_attempts(ATTEMPTS);
        }
        let in_new_cell = rejection.cause == Cause::RETRY_UPON_ENTRY_INTO_NEW_CELL;
        let wait = if in_new_cell { WaitFor::NewCell } else { WaitFor::NewArea };
        self.update_failed(cx, wait, reason);
    }

    /// 4.2.2.2: under T3246 the MS still detaches, even if it was its attach that failed.
    fn stay_attached_under_t3246(&self, cx: &mut Context<'_>) {
        if self.owed.update == Some(LocationUpdatingKind::IMSI_ATTACH)
            && cx.update_status(System::Cs) == UpdateStatus::NotUpdated
        {
            cx.consider_attached(Domain::Cs);
        }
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
            if self.updates_with_low_priority(cx) {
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
    fn update_failed(&mut self, cx: &mut Context<'_>, wait: WaitFor, reason: Reason) {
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

    /// What waited for the update fails with it. An emergency call needs none.
    fn give_up_requests(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if self.connections.pending != Some(CmService::EmergencyCall) {
            self.fallback = Fallback::None;
            self.connections.refuse(cx, reason);
        }
    }
}

/// MM connections.
impl Mm {
    /// 4.5.1.1, 4.5.1.2 c, 4.5.1.6.1, 4.5.1.6.2 e.
    pub(crate) fn service_rejected(&mut self, cx: &mut Context<'_>, rejection: Rejection) {
        let reason = Reason::Rejected(rejection.cause);
        let follow_up = follow_up(cx, Procedures::SERVICE, rejection.cause);
        let is_in_csg = cx.cell().is_some_and(|cell| cell.rat == Rat::Utran && cell.csg.is_some());
        if follow_up == Some(FollowUp::EndConnectionsInCsg) && !is_in_csg {
            return cx.discard(Discard::Unexpected, clause!("24.008 4.5.1.1", "not a CSG cell"));
        }
        if follow_up.is_some() {
            self.connections.end_all(cx, reason);
        }
        if follow_up == Some(FollowUp::EndConnectionsAndUpdate) {
            self.owed.wait = None;
        }
        self.authentication.forget_response(cx);
        apply_to_service(cx, rejection);
        self.service_failed(cx, reason);
    }

    /// TS 24.008 4.3.5.2.
    pub(crate) fn aborted(&mut self, cx: &mut Context<'_>, rejection: Rejection) {
        self.connections.end_all(cx, Reason::Rejected(rejection.cause));
        if rejection.cause == Cause::ILLEGAL_ME {
            apply_to_service(cx, rejection);
        }
        self.await_release(cx, clause!("24.008 4.3.5.2"));
    }

    /// 4.7.3.1.4 and 4.7.5.1.4, causes #3, #6 and #8: only an emergency call goes on.
    pub(crate) fn usim_invalidated(&mut self, cx: &mut Context<'_>) {
        if cx.is_connected(Domain::Cs) && !self.connections.has_emergency_call() {
            // An authentication reject has no cause.
            let cause = cx.reject_cause(Domain::Cs);
            self.abandon(cx, cause.map_or(Reason::UsimInvalid, Reason::Rejected));
        }
    }
}

/// A refused service says nothing of the registration, unless its row does.
fn apply_to_service(cx: &mut Context<'_>, rejection: Rejection) {
    let earlier = cx.reject_cause(Domain::Cs);
    let rejected = Rejected::here(cx, System::Cs, Procedures::SERVICE, is_low_priority(cx));
    if cx.apply_cause(&CAUSES, &rejected, rejection, clause!("24.008 4.5.1.1")).is_none() {
        cx.store_reject_cause(Domain::Cs, earlier);
    }
}

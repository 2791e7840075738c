//! What the table of causes does to a procedure (TS 24.008 4.3.2.5, 4.3.5, 4.4.4.7, 4.5.1.1).

use nas_core::clause;
use nas_core::facts::{Facts, System};
use nas_core::host::{CmService, Domain, Reason, UpdateStatus};
use nas_core::ie::{Cause, LocationUpdatingKind};
use nas_core::rules::cause::{Procedures, Rejected, Rejection, Row};
use nas_core::rules::is_protocol_error;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Mm;
use crate::causes::{CAUSES, FollowUp};
use crate::decide::{Owed, WaitFor};
use crate::fallback::Fallback;
use crate::phase::Phase;
use crate::update::ATTEMPTS;

pub(crate) fn follow_up(facts: &Facts, procedure: Procedures, cause: Cause) -> Option<FollowUp> {
    facts.row_of(&CAUSES, procedure, cause).and_then(Row::follow_up)
}

/// Location updating.
impl Mm {
    /// 4.4.4.7 after the release, and 4.4.4.9 g.
    pub(crate) fn apply_stored_rejection(&mut self, cx: &mut Context<'_>) {
        let Phase::UpdateRejected(_, rejection) = self.phase else { return };
        let reason = Reason::Rejected(rejection.cause);
        let rejected = Rejected {
            system: System::Cs,
            procedure: Procedures::UPDATE,
            low_priority: self.link.low_priority,
            // 4.4.1: what is forbidden is where the request was sent, wherever the MS is now.
            area: self.owed.origin.map(|origin| origin.area),
        };
        if let Some(outcome) =
            cx.apply_cause(&CAUSES, &rejected, rejection, clause!("24.008 4.4.4.7"))
        {
            self.stay_attached_under_t3246(cx);
            self.owed = Owed { origin: self.owed.origin, ..Owed::NOTHING };
            if outcome.follow_up == Some(FollowUp::WaitForT3246) {
                self.owed.wait = Some(WaitFor::EndOfBackOff);
            } else {
                self.owed.origin = None;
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
    pub(crate) fn stay_attached_under_t3246(&self, cx: &mut Context<'_>) {
        if self.owed.update == Some(LocationUpdatingKind::IMSI_ATTACH)
            && cx.update_status(System::Cs) == UpdateStatus::NotUpdated
        {
            cx.consider_attached(Domain::Cs);
        }
    }

    /// What waited for the update fails with it. An emergency call needs none.
    pub(crate) fn give_up_requests(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if self.connections.pending != Some(CmService::EmergencyCall) {
            self.fallback = Fallback::None;
            self.connections.refuse(cx, reason);
        }
    }
}

/// MM connections.
impl Mm {
    /// TS 24.008 4.3.5.2.
    pub(crate) fn aborted(&mut self, cx: &mut Context<'_>, rejection: Rejection) {
        self.connections.end_all(cx, Reason::Rejected(rejection.cause));
        if rejection.cause == Cause::ILLEGAL_ME {
            self.apply_to_service(cx, rejection);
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

    /// A refused service says nothing of the registration, unless its row does.
    pub(crate) fn apply_to_service(&self, cx: &mut Context<'_>, rejection: Rejection) {
        let earlier = cx.reject_cause(Domain::Cs);
        let rejected = Rejected::here(cx, System::Cs, Procedures::SERVICE, self.link.low_priority);
        if cx.apply_cause(&CAUSES, &rejected, rejection, clause!("24.008 4.5.1.1")).is_none() {
            cx.store_reject_cause(Domain::Cs, earlier);
        }
    }

    /// TS 24.008 4.3.2.5, and for the packet systems 4.1.1.2.
    pub(crate) fn authentication_rejected(&mut self, cx: &mut Context<'_>, protected: bool) {
        self.authentication.rejected(cx, protected);
        self.forget_updates(cx);
        self.fallback = Fallback::None;
        self.link.positioning = false;
        self.connections.end_all(cx, Reason::UsimInvalid);
        if self.phase.is_detaching() {
            cx.start(T3220);
        } else {
            self.await_release(cx, clause!("24.008 4.3.2.5"));
        }
    }
}

//! How a request ends badly: by a cause in the table, or as an abnormal case.

use nas_core::clause;
use nas_core::facts::{AttemptCounter, System};
use nas_core::host::{Clause, Domain, Reason};
use nas_core::ie::{Cause, GprsDetachKind};
use nas_core::machine::Signal;
use nas_core::rules::cause::{Procedures, Rejected, Rejection};
use nas_core::rules::is_protocol_error;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::causes::{CAUSES, FollowUp};
use crate::decide::{LastAttempt, Procedure};
use crate::mobility::is_iu;
use crate::options::combined::proceed_with_mm;
use crate::phase::Request;

/// A request is sent once, and repeated four times (4.7.3.1.5 c and its like).
const TRANSMISSIONS: u8 = 5;

/// An abnormal case that the procedures share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    /// The lower layers failed, or the connection was released.
    Released,
    /// It was released with an extended wait time that does not apply to this MS.
    WaitIgnored,
    /// It was released with an extended wait time that has started T3346.
    ToldToWait,
    Unanswered,
    /// A reject with a cause that has no row.
    Rejected(Cause),
}

impl Failure {
    pub fn last_attempt(self) -> LastAttempt {
        match self {
            Self::Released | Self::Rejected(Cause::RETRY_UPON_ENTRY_INTO_NEW_CELL) => {
                LastAttempt::FailedInThisCell
            }
            Self::WaitIgnored | Self::ToldToWait | Self::Unanswered | Self::Rejected(_) => {
                LastAttempt::Other
            }
        }
    }

    fn reason(self) -> Reason {
        match self {
            Self::Released | Self::WaitIgnored => Reason::ConnectionLost,
            Self::ToldToWait => Reason::BackOff(T3346),
            Self::Unanswered => Reason::NoAnswer,
            Self::Rejected(cause) => Reason::Rejected(cause),
        }
    }
}

impl Procedure {
    /// Its column in the table of causes, and the clause of its reject.
    fn rejection(self) -> (Procedures, Clause) {
        match self {
            Self::Attach(_) if self.is_combined() => {
                (Procedures::COMBINED_ATTACH, clause!("24.008 4.7.3.2.4"))
            }
            Self::Attach(_) => (Procedures::ATTACH, clause!("24.008 4.7.3.1.4")),
            Self::Update(_) if self.is_combined() => {
                (Procedures::COMBINED_UPDATE, clause!("24.008 4.7.5.2.4"))
            }
            Self::Update(_) => (Procedures::UPDATE, clause!("24.008 4.7.5.1.4")),
            Self::Service(_) => (Procedures::SERVICE, clause!("24.008 4.7.13.4")),
            Self::Detach(_) | Self::LocalDetach(_) | Self::DetachToAttach => {
                (Procedures::DETACH, clause!("24.008 4.7.4.2.2"))
            }
        }
    }

    /// The abnormal case of barred access.
    pub fn barring(self) -> Clause {
        self.abnormal_case([
            clause!("24.008 4.7.3.1.5", "a: access barred"),
            clause!("24.008 4.7.5.1.5", "a: access barred"),
            clause!("24.008 4.7.13.5", "a: access barred"),
            clause!("24.008 4.7.4.1.4", "g: access barred"),
        ])
    }
}

impl Gmm {
    /// The network has rejected the request under way.
    pub(crate) fn rejected(&mut self, cx: &mut Context<'_>, mut rejection: Rejection) {
        let Some(procedure) = self.phase.procedure() else { return };
        rejection.cause = rejection.cause.in_gmm();
        let (column, clause) = procedure.rejection();
        if self.apply_cause(cx, column, rejection, clause) {
            return;
        }
        // Case d: a faulty request uses up the attempts, unless an emergency waits.
        if is_protocol_error(rejection.cause) && !self.pending.is_emergency() {
            if self.phase.is_attaching() {
                cx.exhaust_attempts(AttemptCounter::GprsAttach);
            } else if self.phase.is_updating() {
                cx.exhaust_attempts(AttemptCounter::RoutingAreaUpdate);
            }
        }
        self.fail(cx, Failure::Rejected(rejection.cause));
    }

    /// Does all that the table says of a cause, and tells whether it has a row.
    pub(crate) fn apply_cause(
        &mut self,
        cx: &mut Context<'_>,
        procedure: Procedures,
        rejection: Rejection,
        clause: Clause,
    ) -> bool {
        let rejected = Rejected::here(cx, System::Gprs, procedure, self.phase.has_low_priority());
        let Some(outcome) = cx.apply_cause(CAUSES, &rejected, rejection, clause) else {
            return false;
        };
        if outcome.follow_up == Some(FollowUp::GprsGoesOn) {
            return true;
        }
        if outcome.deregisters() || outcome.awaits_release() {
            // An earlier failure does not delay what this cause calls for.
            cx.stop_retry_timers(System::Gprs);
        }
        let registers = procedure != Procedures::SERVICE;
        self.end(cx);
        self.refuse_pending(cx, Reason::Rejected(rejection.cause));
        self.link.end_congestion();
        if let Some(follow_up) = outcome.follow_up {
            self.follow_up(cx, follow_up);
        }
        if outcome.backs_off() {
            self.backed_off(cx, registers);
        }
        if outcome.awaits_release() {
            self.await_release(cx);
        }
        if outcome.deregisters() {
            self.deregister(cx, clause);
        } else {
            if registers && cx.has_emergency() {
                // Any cell serves such an MS, so nothing else would hold back its next update.
                cx.start(T3311);
            }
            self.rest(cx, clause);
        }
        true
    }

    fn follow_up(&mut self, cx: &mut Context<'_>, follow_up: FollowUp) {
        let is_mode_one = cx.is_in_mode_one();
        match follow_up {
            FollowUp::GprsGoesOn => {}
            FollowUp::ProceedWithMm => proceed_with_mm(cx),
            FollowUp::ImsiDetachedInModeOne | FollowUp::ImsiDetachedOrProceedWithMm
                if is_mode_one =>
            {
                if cx.is_connected(Domain::Cs) {
                    proceed_with_mm(cx);
                } else {
                    cx.deregistered(System::Cs);
                }
            }
            FollowUp::ImsiDetachedInModeOne => {}
            FollowUp::ImsiDetachedOrProceedWithMm => proceed_with_mm(cx),
            FollowUp::ProceedWithMmInModeTwo if is_mode_one => {}
            FollowUp::ProceedWithMmInModeTwo => proceed_with_mm(cx),
            FollowUp::DeactivateContexts => cx.signal(Signal::BearersInNetwork(0)),
        }
    }

    /// T3346 has been started in answer to a request.
    fn backed_off(&mut self, cx: &mut Context<'_>, registers: bool) {
        self.link.begin_congestion();
        if registers && cx.is_high_priority() {
            // T3346 does not hold this MS, which would otherwise ask again at once.
            cx.start(T3311);
        }
    }

    /// T3310, T3317, T3321 or T3330 has expired: case c, or for a detach case a.
    pub(crate) fn unanswered(&mut self, cx: &mut Context<'_>) {
        let (Some(procedure), Some(request)) = (self.phase.procedure(), self.phase.request_mut())
        else {
            return;
        };
        request.may_have_crossed_release = false;
        let Request { from_idle, transmissions, .. } = *request;
        if let Procedure::Service(_) = procedure {
            return self.service_unanswered(cx, from_idle);
        }
        if cx.is_gprs_suspended() {
            // 4.2.5.1.2: nothing is sent while a circuit connection holds the radio.
            return cx.start(procedure.guard());
        }
        if !is_iu(cx) && cx.is_barred(Domain::Ps) {
            return self.abort(cx, procedure.barring());
        }
        if transmissions < TRANSMISSIONS {
            return self.transmit(cx);
        }
        // 4.7.4.1.4 a: after an IMSI detach the MS stays attached, and its data must go on.
        if procedure != Procedure::Detach(GprsDetachKind::IMSI_DETACH) || !self.link.has_bearers() {
            cx.release(Domain::Ps);
        }
        self.fail(cx, Failure::Unanswered);
    }

    /// The abnormal cases that end a procedure.
    pub(crate) fn fail(&mut self, cx: &mut Context<'_>, failure: Failure) {
        let (Some(procedure), Some(&Request { for_emergency, .. })) =
            (self.phase.procedure(), self.phase.request())
        else {
            return;
        };
        self.end(cx);
        self.refuse_pending(cx, failure.reason());
        match procedure {
            Procedure::Attach(_) => self.attach_failed(cx, procedure, for_emergency, failure),
            Procedure::Update(_) => self.update_failed(cx, procedure, for_emergency, failure),
            Procedure::Service(_) => self.rest(cx, clause!("24.008 4.7.13.5", "aborted")),
            Procedure::Detach(kind) => self.detach_ended(cx, kind, clause!("24.008 4.7.4.1.4")),
            Procedure::LocalDetach(_) | Procedure::DetachToAttach => {}
        }
    }

    /// 4.7.7.5: AUTHENTICATION AND CIPHERING REJECT.
    pub(crate) fn authentication_rejected(&mut self, cx: &mut Context<'_>, protected: bool) {
        self.authentication.rejected(cx, protected);
        // 4.1.1.6A: an earlier failure does not delay the attach that may follow T3247.
        cx.stop_retry_timers(System::Gprs);
        self.refuse_pending(cx, Reason::UsimInvalid);
        self.close_sms(cx, Reason::UsimInvalid);
        // Our own choice: a network that keeps the connection would hold up what follows.
        self.await_release(cx);
        self.deregister(cx, clause!("24.008 4.7.7.5", "authentication rejected"));
    }
}

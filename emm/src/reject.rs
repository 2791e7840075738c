//! How a request ends badly: by a cause in the table, or as an abnormal case.

use nas_core::clause;
use nas_core::facts::{EutraDisabled, System};
use nas_core::host::{Clause, Mode, Reason};
use nas_core::ie::{Cause, EpsUpdateKind, ExtendedEmmCause};
use nas_core::rules::cause::{Procedures, Rejected, Rejection};
use nas_core::rules::is_protocol_error;
use nas_core::runtime::Context;
use nas_timers::Timer::{self, *};

use crate::Emm;
use crate::causes::{CAUSES, FollowUp};
use crate::decide::{Procedure, is_exempt};
use crate::options::combined::needs_cs_voice;
use crate::pending::Purpose;
use crate::phase::{Phase, stop_guards};

/// An abnormal case that attach, update and service request share.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Failure {
    /// Access is barred, or the network refused the connection.
    Barred,
    /// The connection failed or was released.
    Released,
    /// It was released with an extended wait time that does not apply to this UE.
    WaitIgnored,
    /// It was released with an extended wait time that has started this timer.
    ToldToWait(Timer),
    Unanswered,
    /// A reject with a cause that has no row.
    Rejected(Cause),
}

impl Failure {
    /// Whether it sets the attempt counter to 5 (case d). An unknown cause reads as #111 (9.9.3.9).
    pub fn is_protocol_error(self) -> bool {
        matches!(self, Self::Rejected(cause) if is_protocol_error(cause.in_emm()))
    }

    fn reason(self) -> Reason {
        match self {
            Self::Barred => Reason::Barred,
            Self::Released | Self::WaitIgnored => Reason::ConnectionLost,
            Self::ToldToWait(timer) => Reason::BackOff(timer),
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
                (Procedures::COMBINED_ATTACH, clause!("24.301 5.5.1.3.5"))
            }
            Self::Attach(_) => (Procedures::ATTACH, clause!("24.301 5.5.1.2.5")),
            Self::Update(_) if self.is_combined() => {
                (Procedures::COMBINED_UPDATE, clause!("24.301 5.5.3.3.5"))
            }
            Self::Update(EpsUpdateKind::PERIODIC_UPDATING) => {
                (Procedures::PERIODIC_UPDATE, clause!("24.301 5.5.3.2.5"))
            }
            Self::Update(_) => (Procedures::UPDATE, clause!("24.301 5.5.3.2.5")),
            Self::Service(_) => (Procedures::SERVICE, clause!("24.301 5.6.1.5")),
            Self::Detach(_) | Self::LocalDetach(_) | Self::DetachToAttach => {
                (Procedures::DETACH, clause!("24.301 5.5.2.3.2"))
            }
        }
    }
}

impl Emm {
    /// The network has rejected the request under way. Gives what its row has asked of EMM.
    pub(crate) fn rejected(
        &mut self,
        cx: &mut Context<'_>,
        rejection: Rejection,
        extended: Option<ExtendedEmmCause>,
    ) -> Option<FollowUp> {
        let (procedure, clause) = self.phase.procedure()?.rejection();
        self.link.refuse();
        let Some(follow_up) = self.apply_cause(cx, procedure, rejection, extended, clause) else {
            self.fail(cx, Failure::Rejected(rejection.cause));
            return None;
        };
        self.refuse_pending(cx, Reason::Rejected(rejection.cause));
        follow_up
    }

    /// Does all that the table says of a cause. `None` if it has no row.
    pub(crate) fn apply_cause(
        &mut self,
        cx: &mut Context<'_>,
        procedure: Procedures,
        rejection: Rejection,
        extended: Option<ExtendedEmmCause>,
        clause: Clause,
    ) -> Option<Option<FollowUp>> {
        let rejected = Rejected::here(cx, System::Eps, procedure, self.phase.has_low_priority());
        let outcome = cx.apply_cause(CAUSES, &rejected, rejection, clause)?;
        if outcome.deregisters() || outcome.awaits_release() {
            // An earlier failure does not delay what this cause calls for.
            cx.stop_retry_timers(System::Eps);
        }
        self.refuse_payload(cx, Reason::Rejected(rejection.cause));
        if let Some(follow_up) = outcome.follow_up {
            self.follow_up(cx, follow_up, extended);
        }
        if outcome.backs_off() {
            self.backed_off(cx);
        }
        if outcome.enters_plmn_search() {
            self.position.begin_search();
        }
        if outcome.awaits_release() {
            self.await_release(cx);
        }
        if outcome.deregisters() {
            self.deregister(cx, clause);
        } else {
            if procedure != Procedures::SERVICE && cx.has_emergency_pdn() {
                // Any cell serves such a UE, so nothing else would hold back its next update.
                cx.start(T3411);
            }
            stop_guards(cx);
            self.enter_registered(cx, clause);
        }
        Some(outcome.follow_up)
    }

    fn follow_up(
        &mut self,
        cx: &mut Context<'_>,
        follow_up: FollowUp,
        extended: Option<ExtendedEmmCause>,
    ) {
        match follow_up {
            FollowUp::DisableEutra => {
                if cx.config().mode == Mode::CsPs {
                    self.disable_eutra(cx, EutraDisabled::UntilSwitchOff);
                }
            }
            FollowUp::DeleteEquivalentsUnlessGsmUmts => {
                if !cx.supports_gsm_umts() {
                    cx.delete_equivalent_plmns();
                }
            }
            FollowUp::DeleteEquivalentsUnlessModeOne => {
                if !needs_cs_voice(cx) {
                    cx.delete_equivalent_plmns();
                }
            }
            FollowUp::HeedExtendedCause => {
                if extended.is_some_and(|extended| extended.e_utran_not_allowed())
                    && cx.subscription().eutran_disabling_allowed
                    && !cx.is_narrowband()
                {
                    self.disable_eutra(cx, EutraDisabled::InThisPlmn);
                }
            }
            // `service_rejected` acts on these.
            FollowUp::LeaveForVoice | FollowUp::HoldBackCalls => {}
        }
    }

    /// T3346 has been started in answer to a request.
    pub(crate) fn backed_off(&mut self, cx: &mut Context<'_>) {
        if !self.phase.is_requesting() && is_exempt(cx, Purpose::Registration) {
            // T3346 does not hold this UE, which would otherwise ask again at once.
            cx.start(T3411);
        }
        self.exception_data.backed_off = self.phase.purpose() == Purpose::ExceptionData;
    }

    /// T3410, T3430 or T3417 has expired: case c.
    pub(crate) fn unanswered(&mut self, cx: &mut Context<'_>) {
        // 5.6.1.6 c: a service request made in EMM-CONNECTED mode leaves the UE there.
        let stays_connected =
            matches!(self.phase, Phase::Requesting { request, .. } if !request.from_idle);
        if !stays_connected {
            self.release(cx);
        }
        self.fail(cx, Failure::Unanswered);
    }

    /// The abnormal cases that end an attach, an update or a service request.
    pub(crate) fn fail(&mut self, cx: &mut Context<'_>, failure: Failure) {
        let Some(procedure) = self.phase.procedure() else { return };
        let reason = failure.reason();
        self.refuse_payload(cx, reason);
        match procedure {
            Procedure::Attach(_) => self.attach_failed(cx, procedure, failure),
            Procedure::Update(_) => self.update_failed(cx, procedure, failure),
            Procedure::Service(_) => self.service_failed(cx, failure),
            Procedure::Detach(_) | Procedure::LocalDetach(_) | Procedure::DetachToAttach => return,
        }
        self.refuse_pending(cx, reason);
    }

    /// 5.4.2.5: security has applied an AUTHENTICATION REJECT to the facts.
    pub(crate) fn authentication_rejected(&mut self, cx: &mut Context<'_>) {
        stop_guards(cx);
        // 5.3.7b: an earlier failure does not delay the attach that may follow T3247.
        cx.stop_retry_timers(System::Eps);
        self.refuse_payload(cx, Reason::UsimInvalid);
        self.close_sms(cx, Reason::UsimInvalid);
        // Our own choice: a network that keeps the connection would hold up what follows.
        self.await_release(cx);
        self.deregister(cx, clause!("24.301 5.4.2.5"));
        self.refuse_pending(cx, Reason::UsimInvalid);
    }
}

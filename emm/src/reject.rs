//! How a request ends badly: by a cause in the table, or as an abnormal case.

use nas_core::clause;
use nas_core::host::{Clause, Domain, Mode, Reason};
use nas_core::ie::{Cause, ExtendedEmmCause, GprsTimer};
use nas_core::machine::{Context, System};
use nas_core::registration::EutranDisabled;
use nas_core::rules::cause::{Next, Procedures, Reject, Substate};
use nas_core::rules::is_protocol_error;
use nas_timers::Timer;

use crate::access::{has_emergency_pdn, is_exempt};
use crate::causes::CAUSES;
use crate::mobility::stop_guards;
use crate::non_eps::needs_cs_voice;
use crate::waiting::Purpose;
use crate::{Emm, State};

/// What the three reject messages and the network's detach have in common.
#[derive(Clone, Copy)]
pub(crate) struct Rejection {
    pub cause: Cause,
    pub protected: bool,
    pub t3346: Option<GprsTimer>,
    pub extended: Option<ExtendedEmmCause>,
}

/// An abnormal case that attach, update and service request share.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Failure {
    /// Access is barred, or the network refused the connection.
    Barred,
    /// The connection failed or was released.
    Released,
    /// The same, with an extended wait time that does not apply to this UE.
    WaitIgnored,
    /// The same, with one that has started this timer.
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

impl Emm {
    /// The network has rejected the request under way.
    pub(crate) fn rejected(&mut self, cx: &mut Context<'_>, rejection: Rejection, clause: Clause) {
        self.link.served = false;
        if self.apply_cause(cx, self.attempt.procedure, rejection, clause) {
            self.refuse_waiting(cx, Reason::Rejected(rejection.cause));
        } else {
            self.request_failed(cx, Failure::Rejected(rejection.cause));
        }
    }

    /// Does all that a cause asks, and tells whether it has a row.
    pub(crate) fn apply_cause(
        &mut self,
        cx: &mut Context<'_>,
        procedure: Procedures,
        Rejection { cause, protected, t3346, extended }: Rejection,
        clause: Clause,
    ) -> bool {
        let reject = Reject {
            system: System::Eps,
            procedure,
            cause,
            protected,
            back_off: t3346.and_then(GprsTimer::duration),
            low_priority: self.attempt.low_priority,
        };
        let Some(outcome) = cx.apply_cause(CAUSES, &reject, clause) else { return false };
        self.refuse_payload(cx, Reason::Rejected(cause));
        if cause == Cause::CONGESTION {
            self.note_back_off(cx);
        }
        // After #25, 5.5.3.3.5 asks for an IMSI attach and TS 24.008 4.7.5.2.4 does not. With #18
        // the MME says that it cannot reach the VLR.
        if cause == Cause::NOT_AUTHORIZED_FOR_CSG && procedure == Procedures::COMBINED_UPDATE
            || cause == Cause::CS_DOMAIN_NOT_AVAILABLE
        {
            cx.registration.cs.association.lapse_for(System::Eps);
        }
        self.follow_mode(cx, &reject, extended);
        self.place.searching = matches!(
            outcome.next,
            Some(Next::Deregistered(Substate::PlmnSearch) | Next::Registered(Substate::PlmnSearch))
        );
        // 5.3.1.2.1. Where it asks for no T3440, a UE that is to move on needs one all the same.
        let stays = matches!(cause.value(), 18 | 22 | 39);
        if !stays {
            self.linger(cx);
        }
        if let Some(Next::Registered(_)) = outcome.next {
            if has_emergency_pdn(cx) {
                // Any cell serves such a UE, so nothing else would hold back its next update.
                cx.start(Timer::T3411);
            }
            self.abort(cx, clause);
        } else {
            self.deregister(cx, clause);
        }
        true
    }

    /// T3346 has been started in answer to the request under way.
    pub(crate) fn note_back_off(&mut self, cx: &mut Context<'_>) {
        if is_exempt(cx, Purpose::Registration) {
            // T3346 does not hold this UE, which would otherwise ask again at once.
            cx.start(Timer::T3411);
        }
        self.exception.backed_off = self.attempt.purpose == Purpose::ExceptionData;
    }

    /// What causes #7, #14 and #15 ask of some UEs only.
    fn follow_mode(
        &mut self,
        cx: &mut Context<'_>,
        reject: &Reject,
        extended: Option<ExtendedEmmCause>,
    ) {
        let combined = cx.config.mode == Mode::CsPs;
        match reject.cause {
            Cause::EPS_SERVICES_NOT_ALLOWED if combined => {
                self.disable_eutran(cx, EutranDisabled::UntilSwitchOff);
            }
            Cause::EPS_SERVICES_NOT_ALLOWED_IN_PLMN => {
                let by_mode = match reject.procedure {
                    Procedures::UPDATE => false,
                    Procedures::PERIODIC_UPDATE => combined,
                    _ => true,
                };
                let keeps = if by_mode { needs_cs_voice(cx) } else { cx.supports_gsm_umts() };
                if !keeps {
                    cx.registration.equivalent_plmns.clear();
                }
            }
            Cause::NO_SUITABLE_CELLS_IN_AREA
                if extended.is_some_and(|extended| extended.e_utran_not_allowed())
                    && cx.registration.subscription.eutran_disabling_allowed
                    && !cx.is_narrowband() =>
            {
                self.disable_eutran(cx, EutranDisabled::InThisPlmn);
            }
            _ => {}
        }
    }

    /// T3410, T3430 or T3417 has expired: case c.
    pub(crate) fn request_unanswered(&mut self, cx: &mut Context<'_>) {
        // 5.6.1.6 c: a service request made in EMM-CONNECTED mode leaves the UE there.
        if self.state != State::ServiceRequestInitiated || self.attempt.from_idle {
            self.release(cx);
        }
        self.request_failed(cx, Failure::Unanswered);
    }

    pub(crate) fn request_failed(&mut self, cx: &mut Context<'_>, failure: Failure) {
        self.refuse_payload(cx, failure.reason());
        match self.state {
            State::RegisteredInitiated => self.attach_failed(cx, failure),
            State::TrackingAreaUpdatingInitiated => self.update_failed(cx, failure),
            State::ServiceRequestInitiated => self.service_failed(cx, failure),
            _ => return,
        }
        self.refuse_waiting(cx, failure.reason());
    }

    /// 5.4.2.5: security has applied an AUTHENTICATION REJECT to the shared data.
    pub(crate) fn authentication_rejected(&mut self, cx: &mut Context<'_>) {
        stop_guards(cx);
        self.refuse_payload(cx, Reason::UsimInvalid);
        self.linger(cx);
        self.deregister(cx, clause!("24.301 5.4.2.5"));
        if !cx.registration.is_usim_valid(Domain::Ps) {
            self.refuse_waiting(cx, Reason::UsimInvalid);
        }
    }
}

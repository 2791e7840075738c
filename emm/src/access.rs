//! Whether a request may be made now, and how its connection is asked for (TS 24.301 4.2A, 5.3.1.1,
//! 5.3.9, 5.3.10, 5.3.17, annex D).

use nas_core::host::{
    CallType, Domain, Establishment, EstablishmentCause, Reason, RoutingIdentity, UpdateStatus,
};
use nas_core::machine::{Context, System};
use nas_core::rules::Service;
use nas_timers::Timer;

use crate::request::mapped_guti;
use crate::waiting::Purpose;
use crate::{Emm, State};

/// What a registered UE gets from the cell. Any cell serves its emergency bearers.
pub(crate) fn service(cx: &Context<'_>) -> Service {
    match cx.service(System::Eps) {
        Service::NoImsi | Service::Limited if has_emergency_pdn(cx) => Service::Normal,
        service => service,
    }
}

/// Why a cell that does not give normal service does not.
pub(crate) fn require_service(cx: &Context<'_>, service: Service) -> Result<(), Reason> {
    match service {
        Service::Normal => Ok(()),
        Service::NoCell => Err(Reason::NoCell),
        Service::Limited => Err(Reason::LimitedService),
        Service::NoImsi if cx.registration.subscription.inserted => Err(Reason::UsimInvalid),
        Service::NoImsi => Err(Reason::NoUsim),
    }
}

pub(crate) fn has_emergency_pdn(cx: &Context<'_>) -> bool {
    cx.registration.emergency || cx.registration.bearers.emergency != 0
}

/// 5.5.1.1: whether the cell takes an emergency attach from this UE.
pub(crate) fn may_attach_for_emergency(cx: &Context<'_>) -> bool {
    let takes_any = cx.cell(System::Eps).is_some_and(|cell| cell.ims_emergency);
    !cx.is_narrowband() && (takes_any || cx.service(System::Eps) == Service::Normal)
}

pub(crate) fn is_updated(cx: &Context<'_>) -> bool {
    cx.registration.eps.location.status == UpdateStatus::Updated
}

pub(crate) fn is_in_tai_list(cx: &Context<'_>) -> bool {
    let area = cx.registration.cell.as_ref().and_then(|cell| cell.tai());
    area.is_some_and(|area| cx.registration.eps.tai_list.contains(&area))
}

pub(crate) fn must_wait_to_retry(cx: &Context<'_>) -> bool {
    cx.awaits_retry(System::Eps)
}

/// Whether the wait follows a failure. In NB-S1 mode T3411 also times the next try after barring.
pub(crate) fn waits_after_failure(cx: &Context<'_>) -> bool {
    must_wait_to_retry(cx) && !(cx.is_narrowband() && cx.registration.ps_domain.barred)
}

pub(crate) fn require_stopped(cx: &Context<'_>, timer: Timer) -> Result<(), Reason> {
    if cx.is_running(timer) { Err(Reason::BackOff(timer)) } else { Ok(()) }
}

/// Whether T3346, T3325, T3447 and T3448 do not apply to a request.
pub(crate) fn is_exempt(cx: &Context<'_>, purpose: Purpose) -> bool {
    purpose.is_response()
        || purpose.is_emergency()
        || has_emergency_pdn(cx)
        || cx.is_high_priority()
}

impl Emm {
    /// What attach, update and service request have in common: barring (their case a) and T3346.
    pub(crate) fn require_access(
        &self,
        cx: &mut Context<'_>,
        purpose: Purpose,
    ) -> Result<(), Reason> {
        let backed_off = cx.is_backed_off(Domain::Ps, self.overrides_low_priority(cx));
        let exceptional = purpose == Purpose::ExceptionData && !self.exception.backed_off;
        if backed_off && !is_exempt(cx, purpose) && !exceptional {
            return Err(Reason::BackOff(Timer::T3346));
        }
        // 5.5.3.2.6 a, 5.6.1.6 a: the radio layer may let SMS through where the cell bars the rest.
        let may_try = purpose == Purpose::Sms
            && self.state.has_context()
            && !cx.is_narrowband()
            && !cx.registration.ps_domain.barred;
        if !may_try && is_barred(cx, purpose) { Err(Reason::Barred) } else { Ok(()) }
    }

    fn overrides_low_priority(&self, cx: &Context<'_>) -> bool {
        cx.registration.subscription.dual_priority
            && (cx.registration.bearers.normal_priority
                || self.waiting.session.is_some_and(|need| need.normal_priority))
    }

    /// 4.2A.
    pub(crate) fn is_low_priority(&self, cx: &Context<'_>, purpose: Purpose) -> bool {
        cx.is_low_priority() && !is_exempt(cx, purpose) && !self.overrides_low_priority(cx)
    }

    /// Table D.1.1, for the attempt about to be made. A service request is not `signalling`.
    pub(crate) fn establishment(&self, cx: &Context<'_>, signalling: bool) -> Establishment {
        use {CallType as Call, EstablishmentCause as Cause};
        let purpose = self.attempt.purpose;
        let attaching = self.state == State::RegisteredInitiated;
        let originating = if signalling { Cause::MoSignalling } else { Cause::MoData };
        let ordinary =
            if signalling { Call::OriginatingSignalling } else { Call::OriginatingCalls };
        let (cause, call_type) = match purpose {
            Purpose::Detach => (originating, ordinary),
            _ if purpose.is_response() && !(signalling && has_emergency_pdn(cx)) => {
                (Cause::MtAccess, Call::TerminatingCalls)
            }
            _ if purpose.is_emergency() || has_emergency_pdn(cx) => {
                (Cause::EmergencyCall, Call::EmergencyCalls)
            }
            Purpose::ExceptionData => (Cause::MoExceptionData, ordinary),
            Purpose::Call if !signalling => (originating, Call::CsFallback),
            Purpose::Sms if !attaching && !cx.is_narrowband() => {
                (originating, Call::OriginatingSms)
            }
            _ if self.attempt.low_priority => (Cause::DelayTolerant, ordinary),
            _ => (originating, ordinary),
        };
        let high_priority = cx.is_high_priority() && !cx.is_narrowband();
        let cause = if high_priority { Cause::HighPriorityAccess } else { cause };
        let mut establishment = Establishment::new(cause, call_type);
        establishment.extended_access_barring =
            cx.registration.subscription.extended_access_barring
                && !cx.is_high_priority()
                && !matches!(cause, Cause::MtAccess | Cause::EmergencyCall)
                && !self.overrides_low_priority(cx);
        establishment.control_plane_ciot = cx.requests_control_plane();
        establishment.attach_without_pdn =
            attaching && !cx.registration.emergency && cx.attaches_without_pdn();
        establishment.identity = self.routing_identity(cx);
        establishment
    }

    /// 5.3.1.1.
    fn routing_identity(&self, cx: &Context<'_>) -> Option<RoutingIdentity> {
        if let Some(guti) = mapped_guti(cx) {
            return Some(RoutingIdentity::MappedMme(guti));
        }
        let guti = cx.registration.eps.location.guti.filter(|_| !self.owed.load_balancing)?;
        Some(match is_in_tai_list(cx) {
            true => RoutingIdentity::STmsi(guti),
            false => RoutingIdentity::RegisteredMme(guti),
        })
    }
}

/// Whether the connection that a request needs is barred. An answer to paging never is, and for
/// exception data the radio layer has barring of its own.
pub(crate) fn is_barred(cx: &Context<'_>, purpose: Purpose) -> bool {
    if cx.is_connected(Domain::Ps) || purpose.is_response() || purpose == Purpose::ExceptionData {
        false
    } else if purpose.is_emergency() || has_emergency_pdn(cx) {
        cx.registration.ps_domain.barred || cx.is_emergency_barred(Domain::Ps)
    } else {
        cx.is_barred(Domain::Ps)
    }
}

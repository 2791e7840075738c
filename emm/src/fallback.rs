//! CS fallback: how a call on LTE ends up in 2G or 3G, with the network's help or without it
//! (TS 24.301 4.3.1, 5.6.1.4.1, 5.6.1.5, 5.6.1.6).

use nas_core::clause;
use nas_core::host::{CmService, Domain, Mode, Reason, RequestKind, UpdateStatus};
use nas_core::ie::Cause;
use nas_core::machine::{Context, Signal, System};
use nas_core::registration::GSM_UMTS;
use nas_timers::Timer;

use crate::mobility::is_on_geran;
use crate::non_eps::needs_cs_voice;
use crate::waiting::Purpose;
use crate::{Emm, State};

/// A circuit service that waits for a 2G or 3G cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fallback {
    /// What the user asked for, or `None` for the answer to paging.
    pub service: Option<CmService>,
    /// The UE is looking for that cell by itself, for as long as T3417ext runs.
    pub leaving: bool,
    /// The network may have heard of it, so if it fails the UE must say where it is.
    pub announced: bool,
}

impl Fallback {
    pub const fn new(service: Option<CmService>) -> Self {
        Self { service, leaving: false, announced: false }
    }

    pub const fn purpose(self) -> Purpose {
        match self.service {
            None => Purpose::TerminatingCall,
            Some(CmService::EmergencyCall) => Purpose::EmergencyCall,
            Some(_) => Purpose::Call,
        }
    }
}

impl Emm {
    /// 5.6.1.1 d.
    pub(crate) fn ask_for_fallback(&mut self, cx: &mut Context<'_>, service: CmService) {
        let emergency = service == CmService::EmergencyCall;
        let allowed = if !cx.supports_gsm_umts() {
            Err(Reason::NotSupported)
        } else if emergency {
            self.cancel_fallback(cx, Reason::Busy);
            self.make_way_for_emergency(cx);
            Ok(())
        } else if cx.config.mode == Mode::Ps || cx.config.sms_only {
            Err(Reason::NotSupported)
        } else if !cx.registration.subscription.inserted {
            Err(Reason::NoUsim)
        } else if !cx.registration.cs_domain.wanted {
            Err(Reason::Detached)
        } else if !cx.registration.is_usim_valid(Domain::Cs) {
            Err(Reason::UsimInvalid)
        } else if cx.is_backed_off(Domain::Cs, false) {
            Err(Reason::BackOff(Timer::T3246))
        } else if self.waiting.fallback.is_some() {
            Err(Reason::Busy)
        } else {
            Ok(())
        };
        match allowed {
            Ok(()) => self.waiting.fallback = Some(Fallback::new(Some(service))),
            Err(reason) => cx.refuse(RequestKind::Open(service), reason),
        }
    }

    /// The network will not move the UE, for this reason: it moves by itself or gives up.
    pub(crate) fn fallback_failed(&mut self, cx: &mut Context<'_>, reason: Reason) {
        let Some(fallback) = &mut self.waiting.fallback else { return };
        let originating = fallback.service.is_some();
        let congested = self.non_eps.retrying && reason == Reason::Rejected(Cause::CONGESTION);
        let leaves = match reason {
            _ if fallback.purpose() == Purpose::EmergencyCall || fallback.announced => true,
            // 5.2.3.2.7.
            _ if congested => false,
            Reason::BackOff(Timer::T3346) | Reason::Rejected(Cause::CONGESTION) => {
                needs_cs_voice(cx)
            }
            Reason::Rejected(Cause::CS_DOMAIN_NOT_AVAILABLE) => needs_cs_voice(cx),
            Reason::Rejected(cause) => match cause.value() {
                12 | 15 => originating,
                2 | 3 | 6 | 8 | 11 | 13 | 25 | 35 | 39 | 42 => false,
                _ => true,
            },
            Reason::BackOff(Timer::T3442 | Timer::T3447 | Timer::T3325) => false,
            Reason::NotSupported | Reason::LimitedService | Reason::NoCell => false,
            _ => true,
        };
        if !(GSM_UMTS && leaves) {
            return self.cancel_fallback(cx, reason);
        }
        fallback.leaving = true;
        cx.decided(clause!("24.301 5.6.1.6", "the UE looks for a 2G or 3G cell by itself"));
        self.release(cx);
        cx.signal(Signal::SelectGsmUmts);
    }

    /// 5.6.1.6, cases b, d and e: the EXTENDED SERVICE REQUEST has come to nothing.
    pub(crate) fn fallback_interrupted(&mut self, cx: &mut Context<'_>) {
        match &mut self.waiting.fallback {
            Some(fallback) => fallback.announced = true,
            None => cx.registration.eps.location.status = UpdateStatus::NotUpdated,
        }
    }

    /// Keeps T3417ext running over the search for a cell.
    pub(crate) fn guard_fallback(&self, cx: &mut Context<'_>) {
        if self.waiting.fallback.is_some_and(|fallback| fallback.leaving) {
            cx.keep_running(Timer::T3417Ext);
        }
    }

    /// 5.6.1.6, cases d and n.
    pub(crate) fn fallback_timed_out(&mut self, cx: &mut Context<'_>) {
        if self.state == State::ServiceRequestInitiated && self.attempt.purpose.is_fallback() {
            self.fallback_interrupted(cx);
            self.release(cx);
            self.abort(cx, clause!("24.301 5.6.1.6", "d: the network did not move the UE"));
            self.refuse_waiting(cx, Reason::NoAnswer);
        } else {
            self.cancel_fallback(cx, Reason::NoCell);
        }
    }

    /// Gives up the fallback, and tells its user.
    pub(crate) fn cancel_fallback(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if let Some(Fallback { service: Some(service), .. }) = self.drop_fallback(cx) {
            cx.refuse(RequestKind::Open(service), reason);
        }
    }

    pub(crate) fn drop_fallback(&mut self, cx: &mut Context<'_>) -> Option<Fallback> {
        let fallback = self.waiting.fallback.take()?;
        if fallback.leaving {
            cx.stop(Timer::T3417Ext);
        }
        if fallback.announced && self.state.has_context() {
            cx.registration.eps.location.status = UpdateStatus::NotUpdated;
        }
        Some(fallback)
    }

    /// 5.6.1.4.1: the UE is in 2G or 3G, where MM takes over.
    pub(crate) fn fallback_arrived(&mut self, cx: &mut Context<'_>) {
        if let Some(fallback) = self.waiting.fallback.take() {
            cx.stop(Timer::T3417Ext);
            // 5.5.3.3.2 c: GERAN suspends packet services for the call.
            self.owed.normal |= is_on_geran(cx);
            // 5.5.3.3.2 t: an emergency call goes ahead with no update, even in another area.
            let area = cx.registration.cell.as_ref().and_then(|cell| cell.lai());
            if fallback.purpose() == Purpose::EmergencyCall
                && area != cx.registration.cs.location.lai
            {
                cx.registration.cs.association.lapse_for(System::Eps);
            }
            cx.registration.cs.falling_back = true;
            cx.signal(Signal::CsFallback(fallback.service));
        }
    }
}

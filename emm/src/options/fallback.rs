//! CS fallback: how a call on LTE ends up in 2G or 3G, with the network's help or without it
//! (TS 24.301 4.3.1, 5.6.1.4.1, 5.6.1.5, 5.6.1.6).

use nas_core::clause;
use nas_core::facts::{Facts, GSM_UMTS, System, built};
use nas_core::host::{Cell, CmService, Domain, Mode, Rat, Reason, RequestKind, UpdateStatus};
use nas_core::ie::Cause;
use nas_core::machine::Signal;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use super::combined::needs_cs_voice;
use crate::Emm;
use crate::causes::{Leaves, who_leaves_for_a_call};
use crate::decide::Trigger;
use crate::pending::Purpose;

/// Whether a call can fall back, which takes 2G or 3G. With the option alone, the UE attaches and
/// states its usage setting as one that can.
pub(crate) const FALLS_BACK: bool = built::CS_FALLBACK && GSM_UMTS;

/// Who has asked for a circuit service.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Call {
    Originating(CmService),
    Terminating { by_imsi: bool },
}

/// A circuit service that waits for a 2G or 3G cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fallback {
    call: Call,
    /// The UE is looking for that cell by itself, for as long as T3417ext runs.
    pub leaving: bool,
    /// The network may have heard of it, so if it fails the UE must say where it is.
    announced: bool,
}

impl Fallback {
    pub const fn new(call: Call) -> Self {
        Self { call, leaving: false, announced: false }
    }

    /// What the user asked for, unless it is the answer to paging.
    pub const fn service(self) -> Option<CmService> {
        match self.call {
            Call::Originating(service) => Some(service),
            Call::Terminating { .. } => None,
        }
    }

    pub const fn purpose(self) -> Purpose {
        match self.call {
            Call::Originating(CmService::EmergencyCall) => Purpose::EmergencyCall,
            Call::Originating(_) => Purpose::Call,
            Call::Terminating { .. } => Purpose::TerminatingCall,
        }
    }
}

impl Emm {
    /// 5.6.1.1 d: the user asks for a circuit service.
    pub(crate) fn ask_for_fallback(&mut self, cx: &mut Context<'_>, service: CmService) {
        if let Err(reason) = self.refusal_of_fallback(cx, service) {
            return cx.refuse(RequestKind::Open(service), reason);
        }
        if service == CmService::EmergencyCall {
            self.cancel_fallback(cx, Reason::Busy);
            self.make_way_for_emergency(cx);
        }
        self.pending.fallback.set(Some(Fallback::new(Call::Originating(service))));
    }

    fn refusal_of_fallback(&self, facts: &Facts, service: CmService) -> Result<(), Reason> {
        if !facts.supports_gsm_umts() {
            Err(Reason::NotSupported)
        } else if service == CmService::EmergencyCall {
            Ok(())
        } else if facts.config().mode == Mode::Ps || facts.config().sms_only {
            Err(Reason::NotSupported)
        } else if !facts.has_usim() {
            Err(Reason::NoUsim)
        } else if !facts.is_wanted(Domain::Cs) {
            Err(Reason::Detached)
        } else if !facts.is_usim_valid(Domain::Cs) {
            Err(Reason::UsimInvalid)
        } else if facts.is_backed_off(Domain::Cs, false) {
            Err(Reason::BackOff(T3246))
        } else if self.pending.fallback.get().is_some() {
            Err(Reason::Busy)
        } else {
            Ok(())
        }
    }

    /// The network will not move the UE, for this reason: it moves by itself or gives up.
    pub(crate) fn fallback_failed(&mut self, cx: &mut Context<'_>, reason: Reason) {
        let Some(fallback) = self.pending.fallback.get() else { return };
        if !self.leaves_after(cx, fallback, reason) {
            return self.cancel_fallback(cx, reason);
        }
        self.pending.fallback.set(Some(Fallback { leaving: true, ..fallback }));
        cx.decided(clause!("24.301 5.6.1.6", "the UE looks for a 2G or 3G cell by itself"));
        self.release(cx);
        cx.signal(Signal::SelectGsmUmts);
    }

    fn leaves_after(&self, facts: &Facts, fallback: Fallback, reason: Reason) -> bool {
        if fallback.purpose() == Purpose::EmergencyCall || fallback.announced {
            return true;
        }
        let leaves = match reason {
            // 5.2.3.2.7: the circuit domain itself is congested.
            Reason::Rejected(Cause::CONGESTION) if self.non_eps.is_retrying() => Leaves::Nobody,
            Reason::Rejected(cause) => who_leaves_for_a_call(cause),
            Reason::BackOff(T3346) => Leaves::VoiceCentric,
            Reason::BackOff(T3442 | T3447 | T3325)
            | Reason::NotSupported
            | Reason::LimitedService
            | Reason::NoCell => Leaves::Nobody,
            _ => Leaves::Everybody,
        };
        match leaves {
            Leaves::Nobody => false,
            Leaves::Caller => fallback.service().is_some(),
            Leaves::VoiceCentric => needs_cs_voice(facts),
            Leaves::Everybody => true,
        }
    }

    /// 5.6.1.6, cases b, d and e: the EXTENDED SERVICE REQUEST has come to nothing.
    pub(crate) fn fallback_interrupted(&mut self, cx: &mut Context<'_>) {
        match self.pending.fallback.get() {
            Some(fallback) => {
                self.pending.fallback.set(Some(Fallback { announced: true, ..fallback }))
            }
            None => cx.set_update_status(System::Eps, UpdateStatus::NotUpdated),
        }
    }

    /// Keeps T3417ext running over the search for a cell.
    pub(crate) fn guard_fallback(&self, cx: &mut Context<'_>) {
        if self.pending.is_leaving_for_a_call() {
            cx.keep_running(T3417Ext);
        }
    }

    /// 5.6.1.6, cases d and n: T3417ext or T3417ext-mt has expired.
    pub(crate) fn fallback_timed_out(&mut self, cx: &mut Context<'_>) {
        if self.phase.is_requesting() && self.packet_service_request().is_none() {
            self.fallback_interrupted(cx);
            self.release(cx);
            self.abort(cx, clause!("24.301 5.6.1.6", "d: the network did not move the UE"));
            self.refuse_pending(cx, Reason::NoAnswer);
        } else {
            self.cancel_fallback(cx, Reason::NoCell);
        }
    }

    /// Gives up the fallback, and tells its user.
    pub(crate) fn cancel_fallback(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if let Some(service) = self.drop_fallback(cx).and_then(Fallback::service) {
            cx.refuse(RequestKind::Open(service), reason);
        }
    }

    pub(crate) fn drop_fallback(&mut self, cx: &mut Context<'_>) -> Option<Fallback> {
        let fallback = self.pending.fallback.take()?;
        if fallback.leaving {
            cx.stop(T3417Ext);
        }
        if fallback.announced && self.phase.has_context() {
            cx.set_update_status(System::Eps, UpdateStatus::NotUpdated);
        }
        Some(fallback)
    }

    /// 5.6.1.4.1: the UE is in 2G or 3G, where MM takes over.
    pub(crate) fn fallback_arrived(&mut self, cx: &mut Context<'_>) {
        let Some(fallback) = self.pending.fallback.take() else { return };
        cx.stop(T3417Ext);
        if cx.rat() == Some(Rat::Geran) {
            self.owed.owe_update(Trigger::SuspendedInGeran);
        }
        // 5.5.3.3.2 t: an emergency call goes ahead with no update, even in another area.
        let is_new_area = cx.cell().and_then(Cell::lai) != cx.cs_location().lai;
        if fallback.purpose() == Purpose::EmergencyCall && is_new_area {
            cx.lapse_association(System::Eps);
        }
        cx.signal(match fallback.call {
            Call::Originating(service) => Signal::OriginatingFallback(service),
            Call::Terminating { by_imsi } => Signal::TerminatingFallback { by_imsi },
        });
    }
}

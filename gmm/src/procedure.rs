//! What attach, update, detach and service request have in common: sending, repeating and ending.

use nas_core::clause;
use nas_core::host::{
    Clause, Domain, EstablishmentCause, RadioRequest, Reason, Release, ReleaseCause,
};
use nas_core::ie::{GprsAttachKind, GprsDetachKind, GprsServiceType, GprsUpdateKind};
use nas_core::machine::{Context, Signal};
use nas_timers::Duration;
use nas_timers::Timer::{self, *};

use crate::identity::Description;
use crate::link::{is_iu, is_suspended};
use crate::{Gmm, Registered, State};

/// A request is sent once, and repeated four times (TS 24.008 4.7.3.1.5 c and its like).
const TRANSMISSIONS: u8 = 5;

/// A procedure that the MS starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Attach(GprsAttachKind),
    Update(GprsUpdateKind),
    Detach(GprsDetachKind),
    Service(GprsServiceType),
}

impl Kind {
    pub const PERIODIC: Self = Self::Update(GprsUpdateKind::PERIODIC_UPDATING);
    pub const IMSI_DETACH: Self = Self::Detach(GprsDetachKind::IMSI_DETACH);

    /// Whether it acts for circuit services too.
    pub fn is_combined(self) -> bool {
        match self {
            Self::Attach(kind) => kind == GprsAttachKind::COMBINED_ATTACH,
            Self::Update(kind) => kind != GprsUpdateKind::RA_UPDATING && self != Self::PERIODIC,
            Self::Detach(kind) => kind != GprsDetachKind::GPRS_DETACH,
            Self::Service(_) => false,
        }
    }

    fn timer(self) -> Timer {
        match self {
            Self::Attach(_) => T3310,
            Self::Update(_) => T3330,
            Self::Detach(_) => T3321,
            Self::Service(_) => T3317,
        }
    }

    fn state(self) -> State {
        match self {
            Self::Attach(_) => State::RegisteredInitiated,
            Self::Update(_) => State::RoutingAreaUpdatingInitiated,
            Self::IMSI_DETACH => State::Registered(Registered::ImsiDetachInitiated),
            Self::Detach(_) => State::DeregisteredInitiated,
            Self::Service(_) => State::ServiceRequestInitiated,
        }
    }
}

/// A procedure that awaits the network's answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Procedure {
    pub kind: Kind,
    /// The request says "configured for NAS signalling low priority".
    pub low_priority: bool,
    /// It was started to set up an emergency connection.
    pub for_emergency: bool,
    /// It was started in PMM-IDLE mode.
    pub from_idle: bool,
    /// It was sent once, on a connection that the network may have been releasing already.
    pub may_have_crossed_release: bool,
    pub cause: EstablishmentCause,
    transmissions: u8,
}

/// How a procedure ended with no cause that has a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Failure {
    /// What to tell those who waited for it.
    pub reason: Reason,
    /// Another cell is reason enough to try again (TS 24.008 4.2.4.2.2, 4.2.5.1.4).
    pub retry_in_new_cell: bool,
    pub extended_wait: Option<Duration>,
}

impl Failure {
    pub const LOWER_LAYER: Self =
        Self { reason: Reason::ConnectionLost, retry_in_new_cell: true, extended_wait: None };
    const TIMEOUT: Self =
        Self { reason: Reason::NoAnswer, retry_in_new_cell: false, extended_wait: None };
}

impl Gmm {
    pub(crate) fn kind(&self) -> Option<Kind> {
        self.procedure.map(|procedure| procedure.kind)
    }

    /// Starts a procedure. `cause` is its own row of table L.1.2, which general rows may override.
    pub(crate) fn begin(&mut self, cx: &mut Context<'_>, kind: Kind, cause: EstablishmentCause) {
        let (emergency, paging) = (
            cx.registration.has_emergency_bearer() || self.is_for_emergency(),
            self.pending.paging,
        );
        // TS 24.008 1.8.
        let low_priority =
            cx.is_low_priority() && !emergency && paging.is_none() && !self.has_normal_priority(cx);
        let cause = match kind {
            Kind::Detach(_) => cause,
            // Only the activation of the emergency context itself is an emergency call.
            Kind::Service(GprsServiceType::SIGNALLING) if emergency => cause,
            _ if emergency => EstablishmentCause::EmergencyCall,
            _ if low_priority => EstablishmentCause::DelayTolerant,
            _ => paging.unwrap_or(cause),
        };
        let connected = cx.is_connected(Domain::Ps);
        self.procedure = Some(Procedure {
            kind,
            low_priority,
            for_emergency: self.is_for_emergency(),
            from_idle: !cx.registration.ps_domain.integrity,
            may_have_crossed_release: connected,
            cause,
            transmissions: 0,
        });
        cx.count_request(Domain::Ps);
        cx.stop(T3340);
        cx.wake_up();
        if let Kind::Attach(_) | Kind::Update(_) = kind {
            cx.stop_all(&[T3302, T3311, T3325]);
            self.owed.retry_in_new_cell = false;
            self.described = Description::of(cx);
            self.owed.after_gprs_only = false;
            if let Some(key_set) = cx.registration.gprs.key_set {
                cx.radio(RadioRequest::Keys(Domain::Ps, key_set.keys));
            }
        }
        if kind.is_combined() {
            cx.registration.cs.combining = true;
            cx.signal(match kind {
                Kind::Detach(_) => Signal::CombinedDetachStarted,
                _ => Signal::CombinedStarted,
            });
        }
        self.enter(kind.state(), kind.initiation(), cx);
        self.transmit(cx);
    }

    fn transmit(&mut self, cx: &mut Context<'_>) {
        let Some(procedure) = &mut self.procedure else { return };
        procedure.transmissions += 1;
        let procedure = *procedure;
        match procedure.kind {
            Kind::Attach(kind) => self.send_attach_request(cx, kind, &procedure),
            Kind::Update(kind) => self.send_update_request(cx, kind, &procedure),
            Kind::Detach(kind) => self.send_detach_request(cx, kind, false),
            Kind::Service(kind) => self.send_service_request(cx, kind, &procedure),
        }
        cx.start(procedure.kind.timer());
    }

    /// Forgets the procedure, and lets MM go on. The caller enters the next state.
    pub(crate) fn end(&mut self, cx: &mut Context<'_>) -> Option<Procedure> {
        let procedure = self.procedure.take()?;
        cx.stop(procedure.kind.timer());
        if core::mem::take(&mut cx.registration.cs.combining) {
            cx.signal(Signal::CombinedEnded);
        }
        Some(procedure)
    }

    /// Ends the procedure without counting a failure. If it is still due, it starts again.
    pub(crate) fn abort(&mut self, cx: &mut Context<'_>, clause: Clause) {
        if self.end(cx).is_some() {
            if !cx.registration.ps_domain.attached {
                cx.registration.emergency = false;
                (self.owed.detach, self.owed.imsi_detach) = (false, false);
            }
            self.rest(cx, clause);
        }
    }

    /// T3310, T3317, T3321 or T3330 has expired.
    pub(crate) fn unanswered(&mut self, cx: &mut Context<'_>) {
        let Some(procedure) = &mut self.procedure else { return };
        procedure.may_have_crossed_release = false;
        let Procedure { kind, transmissions, from_idle, .. } = *procedure;
        match kind {
            Kind::Service(_) if from_idle => {
                self.count_unanswered_service_request(cx);
                cx.release(Domain::Ps);
            }
            Kind::Service(_) => {}
            // TS 24.008 4.2.5.1.2: nothing is sent while a circuit connection holds the radio.
            _ if is_suspended(cx) => return cx.start(kind.timer()),
            _ if !is_iu(cx) && cx.is_barred(Domain::Ps) => {
                return self.abort(cx, kind.barring());
            }
            _ if transmissions < TRANSMISSIONS => return self.transmit(cx),
            // TS 24.008 4.7.4.1.4 a: the MS stays attached, and its data must go on.
            Kind::IMSI_DETACH if self.link.bearers_up => {}
            _ => cx.release(Domain::Ps),
        }
        self.fail(cx, Failure::TIMEOUT);
    }

    /// The PS signalling connection has ended, or could not be set up.
    pub(crate) fn released(&mut self, cx: &mut Context<'_>, release: Release) {
        self.note_release(cx, release);
        let is_directed = release.cause == ReleaseCause::DirectedReestablishment;
        let is_rerun = is_directed && core::mem::replace(&mut self.owed.rerun, true);
        let Some(procedure) = self.procedure else { return };
        match release.cause {
            _ if release.extended_wait.is_some() => {
                let extended_wait = release.extended_wait;
                self.fail(
                    cx,
                    Failure { extended_wait, retry_in_new_cell: false, ..Failure::LOWER_LAYER },
                );
            }
            ReleaseCause::Barred => {
                self.refuse_pending(cx, Reason::Barred);
                self.abort(cx, procedure.kind.barring());
            }
            ReleaseCause::Normal if procedure.may_have_crossed_release => {
                self.abort(cx, procedure.kind.crossed_release());
            }
            // Once only, so that a radio network cannot keep the MS going round.
            _ if is_directed && !is_rerun && cx.registration.ps_domain.attached => {
                self.abort(cx, clause!("24.008 4.7.2.5", "update first"));
            }
            _ => self.fail(cx, Failure::LOWER_LAYER),
        }
    }

    /// The abnormal cases that end a procedure.
    pub(crate) fn fail(&mut self, cx: &mut Context<'_>, mut failure: Failure) {
        let Some(procedure) = self.end(cx) else { return };
        // Case i: the extended wait time binds only an MS that said it has low priority.
        let back_off =
            failure.extended_wait.filter(|wait| procedure.low_priority && !wait.is_zero());
        if back_off.is_some() {
            cx.back_off(Domain::Ps, back_off, true);
            failure.reason = Reason::BackOff(T3346);
        }
        self.refuse_pending(cx, failure.reason);
        match procedure.kind {
            Kind::Attach(_) => self.attach_failed(cx, &procedure, &failure),
            Kind::Update(_) => self.update_failed(cx, &procedure, &failure),
            Kind::Detach(kind) => self.detach_ended(cx, kind, clause!("24.008 4.7.4.1.4")),
            Kind::Service(_) => self.rest(cx, clause!("24.008 4.7.13.5", "aborted")),
        }
    }
}

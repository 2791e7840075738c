//! The procedure under way, with the data that lives and dies with it: its start and its ends.

use nas_core::clause;
use nas_core::facts::{AttemptCounter, Facts, GSM_UMTS, System};
use nas_core::host::{Clause, Domain, Reason, UpdateStatus};
use nas_core::ie::{EpsAttachType, EpsDetachKind, EpsUpdateKind};
use nas_core::machine::Signal;
use nas_core::persist;
use nas_core::runtime::Context;
use nas_timers::Timer::{self, *};

use crate::decide::{Owed, Procedure, Trigger};
use crate::mobility::is_on_gsm_umts;
use crate::options::fallback::FALLS_BACK;
use crate::options::user_plane::Suspension;
use crate::pending::Purpose;
use crate::{Emm, Registered, State};

/// The timers that guard a request.
const GUARDS: [Timer; 6] = [T3410, T3430, T3417, T3417Ext, T3417ExtMt, T3421];

/// What EMM is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)] // Every request is then in one place, and each question about the phase is a range.
pub(crate) enum Phase {
    /// There is no EMM context. A detach by the network may have asked for a `reattach`.
    Deregistered {
        reattach: bool,
    },
    /// An attach waits for the ESM message that session management was `asked` for: the low half of
    /// that time.
    AwaitingEsm {
        reattach: bool,
        asked: [u8; 4],
    },
    /// Once it is `accepted`, session management has yet to answer the accept's container.
    Attaching {
        request: Request,
        kind: EpsAttachType,
        accepted: bool,
    },
    /// It is `active` if it had the "active" or the "signalling active" flag.
    Updating {
        request: Request,
        kind: EpsUpdateKind,
        active: bool,
    },
    /// The request `has_payload` until its user has been told that it is lost.
    Requesting {
        request: Request,
        has_payload: bool,
    },
    Detaching {
        request: Request,
        kind: EpsDetachKind,
        transmissions: u8,
    },
    /// There is an EMM context, and no procedure.
    Registered,
}

/// What every request remembers of how it was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Request {
    pub trigger: Trigger,
    pub purpose: Purpose,
    /// It says "configured for NAS signalling low priority".
    pub low_priority: bool,
    /// It was started in EMM-IDLE mode.
    pub from_idle: bool,
}

impl Phase {
    pub const DEREGISTERED: Self = Self::Deregistered { reattach: false };

    /// Whether there is neither an EMM context nor an attach under way.
    pub fn is_deregistered(&self) -> bool {
        matches!(self, Self::Deregistered { .. } | Self::AwaitingEsm { .. })
    }

    pub fn owes_reattach(&self) -> bool {
        matches!(
            self,
            Self::Deregistered { reattach: true } | Self::AwaitingEsm { reattach: true, .. }
        )
    }

    /// Whether the network holds an EMM context for the UE, as far as the UE knows.
    pub fn has_context(&self) -> bool {
        !self.is_deregistered() && !self.is_attaching()
    }

    /// Whether there is an EMM context, and no procedure.
    pub fn is_registered(&self) -> bool {
        matches!(self, Self::Registered)
    }

    pub fn is_attaching(&self) -> bool {
        matches!(self, Self::Attaching { .. })
    }

    pub fn is_updating(&self) -> bool {
        matches!(self, Self::Updating { .. })
    }

    pub fn is_periodic_update(&self) -> bool {
        matches!(self, Self::Updating { kind: EpsUpdateKind::PERIODIC_UPDATING, .. })
    }

    pub fn is_requesting(&self) -> bool {
        matches!(self, Self::Requesting { .. })
    }

    pub fn is_detaching(&self) -> bool {
        matches!(self, Self::Detaching { .. })
    }

    /// Whether a detach from non-EPS services alone is under way.
    pub fn is_imsi_detach(&self) -> bool {
        matches!(self, Self::Detaching { kind: EpsDetachKind::IMSI_DETACH, .. })
    }

    /// Whether a detach from EPS is under way.
    pub fn is_eps_detach(&self) -> bool {
        self.is_detaching() && !self.is_imsi_detach()
    }

    /// Whether a combined attach or update is under way.
    pub fn is_combined(&self) -> bool {
        self.procedure().is_some_and(Procedure::is_combined)
    }

    /// The procedure that awaits its answer.
    pub fn procedure(&self) -> Option<Procedure> {
        match *self {
            Self::Deregistered { .. } | Self::AwaitingEsm { .. } | Self::Registered => None,
            Self::Attaching { kind, .. } => Some(Procedure::Attach(kind)),
            Self::Updating { kind, .. } => Some(Procedure::Update(kind)),
            Self::Requesting { request, .. } => Some(Procedure::Service(request.purpose)),
            Self::Detaching { kind, .. } => Some(Procedure::Detach(kind)),
        }
    }

    /// The request that awaits its answer.
    pub fn request(&self) -> Option<&Request> {
        match self {
            Self::Deregistered { .. } | Self::AwaitingEsm { .. } | Self::Registered => None,
            Self::Attaching { request, .. }
            | Self::Updating { request, .. }
            | Self::Requesting { request, .. }
            | Self::Detaching { request, .. } => Some(request),
        }
    }

    /// Whether a procedure awaits its answer.
    pub fn is_running(&self) -> bool {
        self.request().is_some()
    }

    /// Whether the request under way says "configured for NAS signalling low priority".
    pub fn has_low_priority(&self) -> bool {
        self.request().is_some_and(|request| request.low_priority)
    }

    /// What the request under way is for.
    pub fn purpose(&self) -> Purpose {
        self.request().map_or(Purpose::Registration, |request| request.purpose)
    }
}

impl Procedure {
    /// Whether it is an attach or update for non-EPS services too.
    pub fn is_combined(self) -> bool {
        matches!(
            self,
            Self::Attach(EpsAttachType::COMBINED_EPS_IMSI_ATTACH)
                | Self::Update(
                    EpsUpdateKind::COMBINED_TA_LA_UPDATING
                        | EpsUpdateKind::COMBINED_TA_LA_UPDATING_WITH_IMSI_ATTACH
                )
        )
    }

    /// Of the clauses for a normal and for a combined procedure, the one that applies.
    pub fn clause(self, normal: Clause, combined: Clause) -> Clause {
        if self.is_combined() { combined } else { normal }
    }

    /// The timer within which the network must answer.
    pub fn guard(self) -> Timer {
        match self {
            Self::Attach(_) => T3410,
            Self::Update(_) => T3430,
            Self::Service(Purpose::Call | Purpose::EmergencyCall) if FALLS_BACK => T3417Ext,
            Self::Service(Purpose::TerminatingCall) if FALLS_BACK => T3417ExtMt,
            Self::Service(_) => T3417,
            Self::Detach(_) | Self::LocalDetach(_) | Self::DetachToAttach => T3421,
        }
    }

    /// The state in which it awaits its answer, and the clause of its request.
    pub fn initiation(self) -> (State, Clause) {
        match self {
            Self::Attach(_) => (
                State::RegisteredInitiated,
                self.clause(clause!("24.301 5.5.1.2.2"), clause!("24.301 5.5.1.3.2")),
            ),
            Self::Update(_) => (
                State::TrackingAreaUpdatingInitiated,
                self.clause(clause!("24.301 5.5.3.2.2"), clause!("24.301 5.5.3.3.2")),
            ),
            Self::Service(_) => (State::ServiceRequestInitiated, clause!("24.301 5.6.1.2")),
            Self::Detach(EpsDetachKind::IMSI_DETACH) => {
                (State::Registered(Registered::ImsiDetachInitiated), clause!("24.301 5.5.2.2.1"))
            }
            Self::Detach(_) | Self::LocalDetach(_) | Self::DetachToAttach => {
                (State::DeregisteredInitiated, clause!("24.301 5.5.2.2.1"))
            }
        }
    }
}

impl Emm {
    /// Starts a procedure whose request is about to be built: its guard and its state.
    pub(crate) fn begin(&mut self, cx: &mut Context<'_>, procedure: Procedure, trigger: Trigger) {
        let purpose = match procedure {
            Procedure::Service(purpose) => purpose,
            Procedure::Detach(_) => Purpose::Detach,
            _ => self.pending.purpose(),
        };
        cx.decided(trigger.clause());
        if self.security.has_lost_keys(cx) {
            // 4.4.4.3: a plain request needs a connection that is not secure.
            self.release(cx);
            self.security.follow_connection(cx);
        }
        let request = Request {
            trigger,
            purpose,
            low_priority: self.is_low_priority(cx, purpose),
            from_idle: !cx.is_connected(Domain::Ps),
        };
        self.phase = match procedure {
            Procedure::Attach(kind) => Phase::Attaching { kind, request, accepted: false },
            Procedure::Update(kind) => Phase::Updating { kind, request, active: false },
            Procedure::Service(_) => Phase::Requesting { request, has_payload: false },
            Procedure::Detach(kind) => Phase::Detaching { kind, request, transmissions: 1 },
            Procedure::LocalDetach(_) | Procedure::DetachToAttach => return,
        };
        self.link.opened_by_last_request = request.from_idle;
        cx.count_request(Domain::Ps);
        cx.wake_up();
        cx.stop(T3440);
        cx.start(procedure.guard());
        let (state, clause) = procedure.initiation();
        self.enter(cx, state, clause);
    }

    /// Ends the procedure under way, if any, with nothing counted. What it was for is still owed.
    pub(crate) fn abort(&mut self, cx: &mut Context<'_>, clause: Clause) {
        if self.phase.has_context() {
            stop_guards(cx);
            self.enter_registered(cx, clause);
        } else if self.phase.is_attaching() {
            self.deregister(cx, clause);
        }
    }

    /// Enters EMM-REGISTERED, with no procedure.
    pub(crate) fn enter_registered(&mut self, cx: &mut Context<'_>, clause: Clause) {
        self.phase = Phase::Registered;
        self.rest(cx, clause);
    }

    /// Ends any procedure and the EMM context with no signalling, and enters EMM-DEREGISTERED.
    pub(crate) fn deregister(&mut self, cx: &mut Context<'_>, clause: Clause) {
        self.forget_context(cx);
        self.rest(cx, clause);
    }

    /// Ends any procedure and the EMM context. The caller enters the next state.
    pub(crate) fn forget_context(&mut self, cx: &mut Context<'_>) {
        self.refuse_payload(cx, Reason::Detached);
        if self.link.suspension.get() != Suspension::ResumingWithMessage {
            // 5.3.1.3: an attach needs a new connection.
            self.end_suspension(cx);
        }
        stop_guards(cx);
        cx.stop_all(&[T3412, T3423, T3442, T3448, T3449]);
        if self.phase.is_attaching() {
            cx.signal(Signal::AttachAborted);
        } else if self.phase.has_context() && cx.is_emergency_attached() {
            // 5.3.4, annex C: nothing that an emergency attach brought outlasts the detach.
            cx.delete_equivalent_plmns();
            cx.delete_identity(System::Eps);
            if cx.is_updated(System::Eps) {
                cx.set_update_status(System::Eps, UpdateStatus::NotUpdated);
            }
        }
        if !is_on_gsm_umts(cx) {
            cx.stop_active_time();
            cx.deregistered(System::Eps);
            cx.end_emergency_attach();
        }
        if self.owed.detach.is_some() && cx.is_exhausted(AttemptCounter::EpsAttach) {
            // 5.5.1.2.6 j: this detach has ended the fifth attach attempt.
            delete_packet_registrations(cx);
        }
        self.security.deregistered(cx);
        self.phase = Phase::DEREGISTERED;
        self.owed = Owed::NOTHING;
        self.non_eps.forget_context();
        self.link.forget_context();
    }
}

pub(crate) fn stop_guards(cx: &mut Context<'_>) {
    cx.stop_all(&GUARDS);
}

/// Sets EU2 and GU2, and deletes both systems' identities and keys.
pub(crate) fn delete_packet_registrations(facts: &mut Facts) {
    facts.delete_registration(System::Eps);
    if GSM_UMTS {
        facts.delete_registration(System::Gprs);
    }
}

persist!(enum Phase [Phase::Registered, Phase::DEREGISTERED, Phase::Deregistered { reattach: true }]);

//! The procedure under way, with the data that lives and dies with it: its start and its ends.

use nas_core::clause;
use nas_core::facts::{Combined, Facts, System};
use nas_core::host::{Clause, Domain, EstablishmentCause, Rat, Reason};
use nas_core::ie::{GprsAttachKind, GprsDetachKind, GprsServiceType, GprsUpdateKind};
use nas_core::persist;
use nas_core::runtime::Context;
use nas_timers::Timer::{self, *};

use crate::accept::Granted;
use crate::decide::{LastAttempt, Owed, Procedure, Trigger};
use crate::identities::Description;
use crate::mobility::has_the_radio;
use crate::options::gb::Gb;
use crate::{Gmm, Registered, State};

/// What GMM is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)] // Every request is then in one place, and each question about the phase is a range.
pub(crate) enum Phase {
    /// There is no GMM context.
    Deregistered,
    /// There is a GMM context, and no procedure.
    Registered,
    Attaching {
        request: Request,
        kind: GprsAttachKind,
    },
    Updating {
        request: Request,
        kind: GprsUpdateKind,
    },
    Requesting {
        request: Request,
        kind: GprsServiceType,
    },
    Detaching {
        request: Request,
        kind: GprsDetachKind,
    },
}

/// What every request remembers of how it was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Request {
    pub trigger: Trigger,
    pub cause: EstablishmentCause,
    /// It says "configured for NAS signalling low priority".
    pub low_priority: bool,
    /// It was started to set up an emergency connection.
    pub for_emergency: bool,
    /// It was started in PMM-IDLE mode.
    pub from_idle: bool,
    /// It was sent once, on a connection that the network may have been releasing already.
    pub may_have_crossed_release: bool,
    pub transmissions: u8,
}

impl Phase {
    pub fn is_deregistered(&self) -> bool {
        matches!(self, Self::Deregistered)
    }

    /// Whether there is a GMM context, and no procedure.
    pub fn is_registered(&self) -> bool {
        matches!(self, Self::Registered)
    }

    pub fn is_attaching(&self) -> bool {
        matches!(self, Self::Attaching { .. })
    }

    pub fn is_updating(&self) -> bool {
        matches!(self, Self::Updating { .. })
    }

    /// Whether a detach from GPRS is under way.
    pub fn is_gprs_detach(&self) -> bool {
        matches!(self, Self::Detaching { kind, .. } if *kind != GprsDetachKind::IMSI_DETACH)
    }

    /// The procedure that awaits its answer.
    pub fn procedure(&self) -> Option<Procedure> {
        match *self {
            Self::Deregistered | Self::Registered => None,
            Self::Attaching { kind, .. } => Some(Procedure::Attach(kind)),
            Self::Updating { kind, .. } => Some(Procedure::Update(kind)),
            Self::Requesting { kind, .. } => Some(Procedure::Service(kind)),
            Self::Detaching { kind, .. } => Some(Procedure::Detach(kind)),
        }
    }

    /// The request that awaits its answer.
    pub fn request(&self) -> Option<&Request> {
        match self {
            Self::Deregistered | Self::Registered => None,
            Self::Attaching { request, .. }
            | Self::Updating { request, .. }
            | Self::Requesting { request, .. }
            | Self::Detaching { request, .. } => Some(request),
        }
    }

    /// Whether the request under way says "configured for NAS signalling low priority".
    pub fn has_low_priority(&self) -> bool {
        self.request().is_some_and(|request| request.low_priority)
    }

    /// Whether a procedure is under way that acts for circuit services too.
    pub fn is_combined(&self) -> bool {
        self.procedure().is_some_and(Procedure::is_combined)
    }

    pub fn is_periodic_update(&self) -> bool {
        matches!(self, Self::Updating { kind: GprsUpdateKind::PERIODIC_UPDATING, .. })
    }

    /// Whether a procedure awaits its answer.
    pub fn is_running(&self) -> bool {
        !matches!(self, Self::Deregistered | Self::Registered)
    }

    pub fn request_mut(&mut self) -> Option<&mut Request> {
        match self {
            Self::Deregistered | Self::Registered => None,
            Self::Attaching { request, .. }
            | Self::Updating { request, .. }
            | Self::Requesting { request, .. }
            | Self::Detaching { request, .. } => Some(request),
        }
    }

    /// The phase with no procedure.
    pub fn at_rest(facts: &Facts) -> Self {
        if facts.is_attached(Domain::Ps) { Self::Registered } else { Self::Deregistered }
    }
}

impl Procedure {
    pub const PERIODIC_UPDATE: Self = Self::Update(GprsUpdateKind::PERIODIC_UPDATING);

    /// Whether it acts for circuit services too.
    pub fn is_combined(self) -> bool {
        matches!(
            self,
            Self::Attach(GprsAttachKind::COMBINED_ATTACH)
                | Self::Update(
                    GprsUpdateKind::COMBINED_RA_LA_UPDATING
                        | GprsUpdateKind::COMBINED_RA_LA_UPDATING_WITH_IMSI_ATTACH
                )
                | Self::Detach(GprsDetachKind::COMBINED_DETACH | GprsDetachKind::IMSI_DETACH)
        )
    }

    /// Of the clauses for a normal and for a combined procedure, the one that applies.
    pub fn clause(self, normal: Clause, combined: Clause) -> Clause {
        if self.is_combined() { combined } else { normal }
    }

    /// Of the clauses of an abnormal case in an attach, an update, a service request and a detach,
    /// the one that applies.
    pub fn abnormal_case(self, [attach, update, service, detach]: [Clause; 4]) -> Clause {
        match self {
            Self::Attach(_) => attach,
            Self::Update(_) => update,
            Self::Service(_) => service,
            Self::Detach(_) | Self::LocalDetach(_) | Self::DetachToAttach => detach,
        }
    }

    /// The timer within which the network must answer.
    pub fn guard(self) -> Timer {
        match self {
            Self::Attach(_) => T3310,
            Self::Update(_) => T3330,
            Self::Service(_) => T3317,
            Self::Detach(_) | Self::LocalDetach(_) | Self::DetachToAttach => T3321,
        }
    }

    /// The state in which it awaits its answer, and the clause of its request.
    pub fn initiation(self) -> (State, Clause) {
        match self {
            Self::Attach(_) => (
                State::RegisteredInitiated,
                self.clause(clause!("24.008 4.7.3.1.1"), clause!("24.008 4.7.3.2.1")),
            ),
            Self::Update(_) => (
                State::RoutingAreaUpdatingInitiated,
                self.clause(clause!("24.008 4.7.5.1.1"), clause!("24.008 4.7.5.2.1")),
            ),
            Self::Service(_) => (State::ServiceRequestInitiated, clause!("24.008 4.7.13.1")),
            Self::Detach(GprsDetachKind::IMSI_DETACH) => {
                (State::Registered(Registered::ImsiDetachInitiated), clause!("24.008 4.7.4.1.1"))
            }
            Self::Detach(_) | Self::LocalDetach(_) | Self::DetachToAttach => {
                (State::DeregisteredInitiated, clause!("24.008 4.7.4.1.1"))
            }
        }
    }
}

impl Gmm {
    /// Starts a procedure, and sends its request. `cause` is its own row of table L.1.2.
    pub(crate) fn begin(
        &mut self,
        cx: &mut Context<'_>,
        procedure: Procedure,
        trigger: Trigger,
        cause: EstablishmentCause,
    ) {
        cx.decided(trigger.clause());
        let low_priority = self.is_low_priority(cx);
        let request = Request {
            trigger,
            cause: self.establishment_cause(cx, procedure, cause),
            low_priority,
            for_emergency: self.pending.is_emergency(),
            from_idle: !cx.has_integrity(Domain::Ps),
            may_have_crossed_release: cx.is_connected(Domain::Ps),
            transmissions: 0,
        };
        self.phase = match procedure {
            Procedure::Attach(kind) => Phase::Attaching { kind, request },
            Procedure::Update(kind) => Phase::Updating { kind, request },
            Procedure::Service(kind) => Phase::Requesting { kind, request },
            Procedure::Detach(kind) => Phase::Detaching { kind, request },
            Procedure::LocalDetach(_) | Procedure::DetachToAttach => return,
        };
        cx.count_request(Domain::Ps);
        cx.stop(T3340);
        cx.wake_up();
        let registers = self.phase.is_attaching() || self.phase.is_updating();
        if registers {
            cx.stop_all(&[T3302, T3311, T3325]);
            self.owed.last_attempt = LastAttempt::Other;
            self.described = Description::of(cx);
            cx.give_key_set(Domain::Ps);
        }
        if procedure.is_combined() {
            let combined = if registers { Combined::Update } else { Combined::Detach };
            cx.publish_combined_procedure(Some(combined));
        }
        let (state, clause) = procedure.initiation();
        self.enter(cx, state, clause);
        self.transmit(cx);
    }

    /// Sends the request under way, for the first time or again.
    pub(crate) fn transmit(&mut self, cx: &mut Context<'_>) {
        let Some(procedure) = self.phase.procedure() else { return };
        if let Some(request) = self.phase.request_mut() {
            request.transmissions += 1;
        }
        match procedure {
            Procedure::Attach(kind) => self.send_attach_request(cx, kind),
            Procedure::Update(kind) => self.send_update_request(cx, kind),
            Procedure::Service(kind) => self.send_service_request(cx, kind),
            Procedure::Detach(kind) => self.send_detach_request(cx, kind, false),
            Procedure::LocalDetach(_) | Procedure::DetachToAttach => {}
        }
        cx.start(procedure.guard());
    }

    /// Forgets the procedure, and lets MM go on. The caller enters the next state.
    pub(crate) fn end(&mut self, cx: &mut Context<'_>) {
        let Some(procedure) = self.phase.procedure() else { return };
        self.phase = Phase::at_rest(cx);
        cx.stop(procedure.guard());
        cx.publish_combined_procedure(None);
    }

    /// Ends the procedure under way, if any, with nothing counted. What it was for is still owed.
    pub(crate) fn abort(&mut self, cx: &mut Context<'_>, clause: Clause) {
        if !self.phase.is_running() {
            return;
        }
        self.end(cx);
        if !cx.is_attached(Domain::Ps) {
            cx.end_emergency_attach();
            self.owed.detach = false;
            self.owed.imsi_detach = false;
        }
        self.rest(cx, clause);
    }

    /// Ends any procedure and the GMM context with no signalling, and enters GMM-DEREGISTERED.
    pub(crate) fn deregister(&mut self, cx: &mut Context<'_>, clause: Clause) {
        self.end(cx);
        self.authentication.abort(cx);
        cx.stop_all(&[T3312, T3314, T3319, T3323]);
        cx.set_gprs_ready(false);
        self.close_sms(cx, Reason::Detached);
        self.link.forget_context();
        self.gb = Gb::NEW;
        if self.owed.imsi_detach {
            cx.deregistered(System::Cs);
        }
        self.owed = Owed::NOTHING;
        self.granted = Granted { t3302: self.granted.t3302, ..Granted::DEFAULTS };
        if has_the_radio(cx) {
            cx.stop(T3325);
            cx.stop_active_time();
            // 4.1.1.9, 4.1.3.2: nothing that an emergency attach brought outlasts the detach.
            if cx.is_emergency_attached() && cx.is_attached(Domain::Ps) {
                cx.delete_registration(System::Gprs);
                cx.delete_equivalent_plmns();
            }
            cx.end_emergency_attach();
            cx.deregistered(System::Gprs);
        }
        self.rest(cx, clause);
    }
}

/// Sets GU2 and EU2, and deletes both systems' identities and keys.
pub(crate) fn delete_packet_registrations(facts: &mut Facts) {
    facts.delete_registration(System::Gprs);
    if facts.supports(Rat::Eutran) {
        facts.delete_registration(System::Eps);
    }
}

persist!(enum Phase [Phase::Deregistered, Phase::Registered]);

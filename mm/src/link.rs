//! The radio connection under MM: sending on it, and what its start and end mean in each state.

use nas_core::clause;
use nas_core::facts::{Connection, Facts, System};
use nas_core::host::{
    CallType, Clause, Domain, Establishment, EstablishmentCause, Rat, Reason, Release,
    ReleaseCause, RoutingIdentity,
};
use nas_core::message::{EncodeError, Message};
use nas_core::persist;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::phase::{Phase, Stage};
use crate::{Mm, State};

/// Room for the longest MM message that an MS sends.
pub(crate) const BUFFER: [u8; 32] = [0; 32];

/// How a connection ends that the MS has released itself.
pub(crate) const LOCAL_RELEASE: Release = Release::new(ReleaseCause::Normal);

/// What MM knows of its radio connection.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Link {
    /// The send state variable V(SD), which MM shares with CC and SS (TS 24.007 11.2.3.2.3).
    sequence: u8,
    /// V(SD) counts modulo 2 if the connection started with an MSC of Release 98, and otherwise 4.
    modulus: u8,
    /// It came from 2G, and the security mode control that the handover brings is still to come.
    pub handed_over: bool,
    /// The ATT flag that holds for it (TS 24.008 4.3.4.0).
    pub att: bool,
    /// An RRLP procedure, or an LCS procedure over RRC, is using it.
    pub positioning: bool,
    /// The last request on it said "configured for NAS signalling low priority".
    pub low_priority: bool,
}

impl Link {
    pub const IDLE: Self = Self {
        sequence: 0,
        modulus: 4,
        handed_over: false,
        att: false,
        positioning: false,
        low_priority: false,
    };

    /// Takes the N(SD) of the next message.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn number(&mut self) -> u8 {
        let number = self.sequence;
        self.sequence = (number + 1) & (self.modulus - 1);
        number
    }

    /// Notes the MSC of the cell, unless a connection has started (TS 24.007 11.2.3.2.3.1.1).
    pub fn follow_msc(&mut self, facts: &Facts) {
        if facts.connection(Domain::Cs) != Connection::Connected {
            let is_r98 = facts
                .cell_of(System::Cs)
                .is_some_and(|cell| cell.rat == Rat::Geran && cell.msc_r98);
            self.modulus = if is_r98 { 2 } else { 4 };
        }
    }
}

/// Sends a message on the connection that exists.
pub(crate) fn send(cx: &mut Context<'_>, message: Result<Message<'_>, EncodeError>) {
    cx.send(Domain::Cs, &message, None, None);
}

/// Sends a message that sets up a connection if there is none (TS 24.008 table L.1.1).
pub(crate) fn send_initial(
    cx: &mut Context<'_>,
    message: Result<Message<'_>, EncodeError>,
    cause: EstablishmentCause,
    call_type: CallType,
) {
    let mut establishment = Establishment::new(cause, call_type);
    establishment.extended_access_barring = cx.subscription().extended_access_barring
        && !cx.is_high_priority()
        && call_type != CallType::TerminatingCalls
        && cause != EstablishmentCause::EmergencyCall;
    if cx.is_usim_valid(Domain::Cs) && !cx.is_connected(Domain::Cs) {
        establishment.identity = cx.cs_location().tmsi.map(RoutingIdentity::Tmsi);
        // The message names these keys, so the network may start security with them at once.
        cx.give_key_set(Domain::Cs);
    }
    cx.send(Domain::Cs, &message, None, Some(establishment));
}

/// Whether a request for no emergency call and no paging has low priority. An emergency PDN
/// connection lifts it, and so does one of normal priority (TS 24.008 1.8).
pub(crate) fn is_low_priority(facts: &Facts) -> bool {
    let bearers = facts.bearers();
    facts.is_low_priority() && bearers.emergency == 0 && !bearers.normal_priority
}

impl Mm {
    /// The timers already run, in case the radio layer never answers. They count from here.
    pub(crate) fn established(&mut self, cx: &mut Context<'_>) {
        let (phase, timer, clause) = match self.phase {
            Phase::Updating(trigger, Stage::Connecting) => {
                (Phase::Updating(trigger, Stage::Sent), T3210, clause!("24.008 4.4.4.1"))
            }
            Phase::Requesting(Stage::Connecting) => {
                (Phase::Requesting(Stage::Sent), T3230, clause!("24.008 4.5.1.1"))
            }
            Phase::Detaching(Stage::Connecting) => {
                (Phase::Detaching(Stage::Sent), T3220, clause!("24.008 4.3.4.1"))
            }
            _ => return,
        };
        cx.start(timer);
        self.enter_phase(cx, phase, clause);
    }

    pub(crate) fn security_started(&mut self, cx: &mut Context<'_>) {
        if !cx.is_connected(Domain::Cs) {
            return;
        }
        self.established(cx);
        // TS 24.008 4.5.1.1: this one belongs to the handover, and accepts nothing.
        let of_handover = core::mem::take(&mut self.link.handed_over)
            && self.state == State::WaitForAdditionalOutgoingMmConnection;
        if !of_handover && self.phase.awaits_service() {
            self.stop_periodic_timer(cx);
            self.service_accepted(cx);
        }
    }

    /// TS 24.008 4.5.3.1, 4.4.4.8: nothing is left to do on the connection.
    pub(crate) fn await_release(&mut self, cx: &mut Context<'_>, clause: Clause) {
        cx.stop_all(&[T3210, T3230]);
        if cx.is_connected(Domain::Cs) {
            cx.start(T3240);
            self.enter_phase(cx, Phase::AwaitingRelease, clause);
        } else {
            self.leave_link(cx);
        }
    }

    /// TS 24.008 4.5.3.1: during positioning T3241 takes the place of T3240, and a request for an
    /// MM connection need not wait for the release (4.5.1.1).
    pub(crate) fn follow_positioning(&mut self, cx: &mut Context<'_>) {
        match (&self.phase, self.link.positioning) {
            (Phase::AwaitingRelease, true) => {
                cx.stop(T3240);
                cx.start(T3241);
                let clause = clause!("24.008 4.5.3.1", "positioning goes on");
                self.enter_phase(cx, Phase::KeptForPositioning, clause);
            }
            (Phase::KeptForPositioning, true) => {}
            (Phase::KeptForPositioning, false) => {
                self.await_release(cx, clause!("24.008 4.5.3.1", "positioning is over"));
                cx.stop(T3241);
            }
            _ => {
                cx.stop(T3241);
            }
        }
    }

    /// Ends the connection without waiting for the network.
    pub(crate) fn abort_link(&mut self, cx: &mut Context<'_>) {
        cx.release(Domain::Cs);
        self.released(cx, &LOCAL_RELEASE);
    }

    /// Ends the connection, and with it every procedure, none of which is tried again.
    pub(crate) fn abandon(&mut self, cx: &mut Context<'_>, reason: Reason) {
        self.connections.end_all(cx, reason);
        self.apply_stored_rejection(cx);
        cx.release(Domain::Cs);
        self.leave_link(cx);
    }

    pub(crate) fn released(&mut self, cx: &mut Context<'_>, release: &Release) {
        match self.phase {
            Phase::Updating(..) => self.update_interrupted(cx, release),
            Phase::UpdateRejected(..) => self.apply_stored_rejection(cx),
            _ => {
                if self.connections_interrupted(cx, release) {
                    return self.reset_link(cx);
                }
            }
        }
        self.leave_link(cx);
    }

    /// `advance` works out the substate of MM IDLE, and traces it.
    fn leave_link(&mut self, cx: &mut Context<'_>) {
        self.reset_link(cx);
        cx.stop_all(&[T3210, T3220, T3230, T3240]);
        self.phase = Phase::Idle;
    }

    fn reset_link(&mut self, cx: &mut Context<'_>) {
        self.authentication.abort(cx);
        self.link = Link { att: self.link.att, ..Link::IDLE };
        self.link.follow_msc(cx);
    }
}

persist!(struct Link { att } fresh { sequence, modulus, handed_over, positioning, low_priority });

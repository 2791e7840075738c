//! The radio connection under MM: sending on it, and what its start and end mean in each state.

use nas_core::clause;
use nas_core::host::{
    CallType, Clause, Domain, Establishment, EstablishmentCause, RadioRequest, Rat, Reason,
    Release, ReleaseCause, RoutingIdentity, UpdateStatus,
};
use nas_core::ie::{KeySetId, MobileIdentity};
use nas_core::machine::{Context, System};
use nas_core::message::{EncodeError, Message};
use nas_core::registration::Connection;
use nas_timers::Timer::*;

use crate::{Mm, State};

/// Room for the longest MM message that an MS sends.
pub const BUFFER: [u8; 32] = [0; 32];

/// What MM knows of its radio connection.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Link {
    /// The send state variable V(SD), which MM shares with CC and SS (TS 24.007 11.2.3.2.3).
    sequence: u8,
    /// V(SD) counts modulo 2 if the connection started with an MSC of Release 98, and otherwise 4.
    modulus: u8,
    /// It came from 2G, and the security mode control that the handover brings is still to come.
    handed_over: bool,
    /// The ATT flag that holds for it (TS 24.008 4.3.4.0).
    pub att: bool,
    /// An RRLP procedure, or an LCS procedure over RRC, is using it.
    pub positioning: bool,
}

impl Link {
    pub const fn new() -> Self {
        Self { sequence: 0, modulus: 4, handed_over: false, att: false, positioning: false }
    }

    /// Takes the N(SD) of the next message.
    pub fn number(&mut self) -> u8 {
        let number = self.sequence;
        self.sequence = (number + 1) & (self.modulus - 1);
        number
    }

    /// Notes the MSC of the cell, unless a connection has started (TS 24.007 11.2.3.2.3.1.1).
    fn follow_msc(&mut self, cx: &Context<'_>) {
        if cx.registration.cs_domain.connection != Connection::Connected {
            let is_r98 =
                cx.cell(System::Cs).is_some_and(|cell| cell.rat == Rat::Geran && cell.msc_r98);
            self.modulus = if is_r98 { 2 } else { 4 };
        }
    }
}

/// Sends a message on the connection that exists.
pub fn send(cx: &mut Context<'_>, message: Result<Message<'_>, EncodeError>) {
    cx.send(Domain::Cs, message, None, None);
}

/// Sends a message that sets up a connection if there is none (TS 24.008 table L.1.1).
pub fn initiate(
    cx: &mut Context<'_>,
    message: Result<Message<'_>, EncodeError>,
    cause: EstablishmentCause,
    call_type: CallType,
) {
    let mut establishment = Establishment::new(cause, call_type);
    establishment.extended_access_barring = cx.registration.subscription.extended_access_barring
        && !cx.is_high_priority()
        && call_type != CallType::TerminatingCalls
        && cause != EstablishmentCause::EmergencyCall;
    if cx.registration.is_usim_valid(Domain::Cs) && !cx.is_connected(Domain::Cs) {
        establishment.identity = cx.registration.cs.location.tmsi.map(RoutingIdentity::Tmsi);
        // The message names these keys, so the network may start security with them at once.
        if let Some(key_set) = &cx.registration.cs.key_set {
            cx.radio(RadioRequest::Keys(Domain::Cs, key_set.keys));
        }
    }
    cx.send(Domain::Cs, message, None, Some(establishment));
}

/// Whether a request for no emergency call and no paging has low priority. An emergency PDN
/// connection lifts it, and so does one of normal priority (TS 24.008 1.8).
pub fn is_low_priority(cx: &Context<'_>) -> bool {
    let bearers = &cx.registration.bearers;
    cx.is_low_priority() && bearers.emergency == 0 && !bearers.normal_priority
}

/// The TMSI if it may be used, else the IMSI, else the IMEI (TS 24.008 10.5.1.4).
pub fn identity(cx: &Context<'_>, may_use_tmsi: bool) -> MobileIdentity {
    let registration = &*cx.registration;
    let imsi = registration.imsi().filter(|_| registration.is_usim_valid(Domain::Cs));
    match (imsi, registration.cs.location.tmsi) {
        (Some(_), Some(tmsi)) if may_use_tmsi => MobileIdentity::Tmsi(tmsi),
        (Some(imsi), _) => MobileIdentity::Imsi(imsi),
        (None, _) => MobileIdentity::Imei(cx.config.imeisv.imei()),
    }
}

pub fn key_set_id(cx: &Context<'_>) -> KeySetId {
    match &cx.registration.cs.key_set {
        Some(key_set) if cx.registration.is_usim_valid(Domain::Cs) => key_set.id,
        _ => KeySetId::NONE,
    }
}

/// Whether the stored LAI is that of the cell.
pub fn is_in_stored_area(cx: &Context<'_>) -> bool {
    let stored = cx.registration.cs.location.lai;
    cx.cell(System::Cs).is_some_and(|cell| cell.lai() == stored)
}

pub fn is_updated_here(cx: &Context<'_>) -> bool {
    cx.registration.cs.location.status == UpdateStatus::Updated && is_in_stored_area(cx)
}

impl Mm {
    pub(crate) fn camped(&mut self, cx: &mut Context<'_>) {
        let Some(cell) = cx.cell(System::Cs) else {
            // LTE has no circuit domain to carry the connection on.
            if !self.state.is_idle() {
                self.connections.reestablish = false;
                self.abort_link(cx);
            }
            return;
        };
        self.link.follow_msc(cx);
        let previous = cx.registration.previous_cell.as_ref().map(|cell| cell.rat);
        if cell.rat == Rat::Utran {
            self.link.att = cell.att;
            self.link.handed_over |= previous == Some(Rat::Geran) && cx.is_connected(Domain::Cs);
        } else {
            // TS 24.008 4.3.2.7a: back in 3G, it has to be started again.
            cx.registration.cs_domain.integrity = false;
        }
        self.note_new_cell(cx);
    }

    /// The timers already run, in case the radio layer never answers. They count from here.
    pub(crate) fn established(&mut self, cx: &mut Context<'_>) {
        let (state, timer, clause) = match self.state {
            State::WaitForRrConnectionLocationUpdating => {
                (State::LocationUpdatingInitiated, T3210, clause!("24.008 4.4.4.1"))
            }
            State::WaitForRrConnectionMmConnection => {
                (State::WaitForOutgoingMmConnection, T3230, clause!("24.008 4.5.1.1"))
            }
            State::WaitForRrConnectionImsiDetach => {
                (State::ImsiDetachInitiated, T3220, clause!("24.008 4.3.4.1"))
            }
            _ => return,
        };
        cx.start(timer);
        self.enter(state, clause, cx);
    }

    pub(crate) fn security_started(&mut self, cx: &mut Context<'_>) {
        if !cx.is_connected(Domain::Cs) {
            return;
        }
        self.established(cx);
        // TS 24.008 4.5.1.1: this one belongs to the handover, and accepts nothing.
        let of_handover = core::mem::take(&mut self.link.handed_over)
            && self.state == State::WaitForAdditionalOutgoingMmConnection;
        if !of_handover && self.awaits_service() {
            self.heard_from_network(cx);
            self.service_accepted(cx);
        }
    }

    /// TS 24.008 4.5.3.1, 4.4.4.8: nothing is left to do on the connection.
    pub(crate) fn await_release(&mut self, cx: &mut Context<'_>, clause: Clause) {
        cx.stop_all(&[T3210, T3230]);
        if cx.is_connected(Domain::Cs) {
            cx.start(T3240);
            self.enter(State::WaitForNetworkCommand, clause, cx);
        } else {
            self.leave_link(cx);
        }
    }

    /// TS 24.008 4.5.3.1: during positioning T3241 takes the place of T3240, and a request for an
    /// MM connection need not wait for the release (4.5.1.1).
    pub(crate) fn follow_positioning(&mut self, cx: &mut Context<'_>) {
        const KEPT: State = State::RrConnectionReleaseNotAllowed;
        if self.link.positioning && self.state == State::WaitForNetworkCommand {
            cx.stop(T3240);
            cx.start(T3241);
            self.enter(KEPT, clause!("24.008 4.5.3.1", "positioning goes on"), cx);
        }
        if self.state == KEPT && self.link.positioning {
            self.request_service(cx);
        } else if self.state == KEPT {
            self.await_release(cx, clause!("24.008 4.5.3.1", "positioning is over"));
        }
        if self.state != KEPT {
            cx.stop(T3241);
        }
    }

    /// Ends the connection without waiting for the network.
    pub(crate) fn abort_link(&mut self, cx: &mut Context<'_>) {
        cx.release(Domain::Cs);
        self.released(cx, &Release::new(ReleaseCause::Normal));
    }

    /// Ends the connection, and with it every procedure, none of which is tried again.
    pub(crate) fn abandon(&mut self, cx: &mut Context<'_>, reason: Reason) {
        self.connections.end_all(cx, reason);
        self.apply_stored_rejection(cx);
        cx.release(Domain::Cs);
        self.leave_link(cx);
    }

    pub(crate) fn released(&mut self, cx: &mut Context<'_>, release: &Release) {
        match self.state {
            state if state.is_updating() => self.update_interrupted(cx, release),
            State::LocationUpdateRejected => self.apply_stored_rejection(cx),
            _ => {
                if self.connections_interrupted(cx, release) {
                    return self.reset_link(cx);
                }
            }
        }
        self.leave_link(cx);
    }

    /// The end of the step works out the substate of MM IDLE, and traces it.
    fn leave_link(&mut self, cx: &mut Context<'_>) {
        self.reset_link(cx);
        cx.stop_all(&[T3210, T3220, T3230, T3240]);
        if !self.state.is_idle() {
            self.state = State::Null;
        }
    }

    fn reset_link(&mut self, cx: &mut Context<'_>) {
        self.authentication.abort(cx);
        self.link = Link { att: self.link.att, ..Link::new() };
        self.link.follow_msc(cx);
    }
}

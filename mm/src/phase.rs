//! What MM has under way. The state of TS 24.008 4.1.2.1.1 follows from it.

use nas_core::host::Clause;
use nas_core::rules::cause::Rejection;
use nas_core::runtime::Context;

use crate::decide::Trigger;
use crate::{Mm, State};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)] // Each question about the phase then reads one octet.
pub(crate) enum Phase {
    /// MM has no radio connection, and has asked for none.
    Idle,
    Updating(Trigger, Stage),
    /// The reject takes effect when the connection is released.
    UpdateRejected(Trigger, Rejection),
    /// A CM SERVICE REQUEST waits for its answer.
    Requesting(Stage),
    /// MM connections are open, and nothing waits for an answer.
    Active,
    Reestablishing,
    AwaitingRelease,
    /// The same, but positioning needs the radio connection.
    KeptForPositioning,
    Detaching(Stage),
}

/// How far the first message of a procedure has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Stage {
    /// It waits for its radio connection.
    Connecting,
    Sent,
}

impl Phase {
    pub fn is_idle(&self) -> bool {
        matches!(self, Self::Idle)
    }

    /// Whether a location update waits for its answer.
    pub fn is_updating(&self) -> bool {
        matches!(self, Self::Updating(..))
    }

    /// Whether a location update has begun, and its outcome is not yet in force.
    pub fn is_in_update(&self) -> bool {
        matches!(self, Self::Updating(..) | Self::UpdateRejected(..))
    }

    pub fn is_requesting(&self) -> bool {
        matches!(self, Self::Requesting(_))
    }

    pub fn is_active(&self) -> bool {
        matches!(self, Self::Active)
    }

    pub fn is_reestablishing(&self) -> bool {
        matches!(self, Self::Reestablishing)
    }

    /// Whether a CM SERVICE REQUEST or a CM RE-ESTABLISHMENT REQUEST waits for its answer.
    pub fn awaits_service(&self) -> bool {
        matches!(self, Self::Requesting(_) | Self::Reestablishing)
    }

    /// Whether there is a radio connection with nothing of MM's on it.
    pub fn awaits_release(&self) -> bool {
        matches!(self, Self::AwaitingRelease | Self::KeptForPositioning)
    }

    pub fn is_detaching(&self) -> bool {
        matches!(self, Self::Detaching(_))
    }
}

impl Mm {
    /// Enters a phase, and its state. The substate of MM IDLE comes with [`rest`](Self::rest).
    pub(crate) fn enter_phase(&mut self, cx: &mut Context<'_>, phase: Phase, clause: Clause) {
        let state = match phase {
            Phase::Idle => State::Null,
            Phase::Updating(_, Stage::Connecting) => State::WaitForRrConnectionLocationUpdating,
            Phase::Updating(_, Stage::Sent) => State::LocationUpdatingInitiated,
            Phase::UpdateRejected(..) => State::LocationUpdateRejected,
            Phase::Requesting(Stage::Connecting) => State::WaitForRrConnectionMmConnection,
            Phase::Requesting(Stage::Sent) if self.connections.any() => {
                State::WaitForAdditionalOutgoingMmConnection
            }
            Phase::Requesting(Stage::Sent) => State::WaitForOutgoingMmConnection,
            Phase::Active => State::MmConnectionActive,
            Phase::Reestablishing => State::WaitForReestablish,
            Phase::AwaitingRelease => State::WaitForNetworkCommand,
            Phase::KeptForPositioning => State::RrConnectionReleaseNotAllowed,
            Phase::Detaching(Stage::Connecting) => State::WaitForRrConnectionImsiDetach,
            Phase::Detaching(Stage::Sent) => State::ImsiDetachInitiated,
        };
        // A procedure may begin again before MM has rested, in the state that it last had.
        if self.phase.is_idle() && !phase.is_idle() {
            self.state = State::Null;
        }
        self.phase = phase;
        self.enter(cx, state, clause);
    }
}

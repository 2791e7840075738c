//! The UE's EPS mobility management (TS 24.301) as a pure state machine.

#![no_std]

#[allow(dead_code)] // Until the procedures call it.
mod security;
mod state;

pub use nas_core::machine::{Action, Actions, Event, transition};
use nas_core::machine::{Context, Machine};
#[doc(hidden)]
pub use security::StoredContext;
pub use state::{Deregistered, Registered, State};

/// EMM with its own shared data, for use alone through [`transition`].
pub type Standalone = nas_core::machine::Standalone<Emm>;

/// The EMM entity of one UE.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Emm {
    state: State,
    security: security::Security,
}

impl Emm {
    /// The machine of a UE that is switched off.
    pub const fn new() -> Self {
        Self { state: State::Null, security: security::Security::new() }
    }

    /// Its state and substate.
    pub const fn state(&self) -> State {
        self.state
    }
}

impl Default for Emm {
    fn default() -> Self {
        Self::new()
    }
}

impl Machine for Emm {
    fn step(&mut self, _cx: &mut Context<'_>, _event: &Event<'_>) {}
}

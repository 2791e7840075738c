//! The MS's GPRS mobility management (TS 24.008) as a pure state machine.

#![no_std]

mod state;

pub use nas_core::machine::{Action, Actions, Event, transition};
use nas_core::machine::{Context, Machine};
pub use state::{Deregistered, Registered, State};

/// GMM with its own shared data and configuration, for use without the rest of the UE.
pub type Standalone = nas_core::machine::Standalone<Gmm>;

/// The GMM entity of an MS.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Gmm {
    state: State,
}

impl Gmm {
    /// An entity in GMM-NULL.
    pub const fn new() -> Self {
        Self { state: State::Null }
    }

    /// Its state and substate.
    pub const fn state(&self) -> State {
        self.state
    }
}

impl Default for Gmm {
    fn default() -> Self {
        Self::new()
    }
}

impl Machine for Gmm {
    fn step(&mut self, _: &mut Context<'_>, _: &Event<'_>) {}
}

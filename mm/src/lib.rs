//! The MS's mobility management (TS 24.008) as a pure state machine.

#![no_std]

mod state;

pub use nas_core::machine::{Action, Actions, Event, transition};
use nas_core::machine::{Context, Machine};
pub use state::State;

/// MM used alone, with the shared data and configuration it needs.
pub type Standalone = nas_core::machine::Standalone<Mm>;

/// The MM entity of an MS.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Mm {
    state: State,
}

impl Mm {
    /// An MM that is switched off.
    pub const fn new() -> Self {
        Self { state: State::Null }
    }

    /// Its state.
    pub const fn state(&self) -> State {
        self.state
    }
}

impl Default for Mm {
    fn default() -> Self {
        Self::new()
    }
}

impl Machine for Mm {
    fn step(&mut self, _: &mut Context<'_>, _: &Event<'_>) {}
}

//! The UE's session management (ESM and SM) as a pure state machine.

#![no_std]

pub use nas_core::machine::{Action, Actions, Event, transition};
use nas_core::machine::{Context, Machine};
use nas_timers::{Instant, Timer};

/// Session management with its own shared data and configuration, for use without the rest of the
/// UE.
pub type Standalone = nas_core::machine::Standalone<Sessions>;

/// The ESM and SM entities of a UE.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sessions {}

impl Sessions {
    /// Entities with no bearer.
    pub const fn new() -> Self {
        Self {}
    }

    /// The running timers and their deadlines.
    pub fn timers(&self) -> impl Iterator<Item = (Timer, Instant)> {
        core::iter::empty()
    }
}

impl Machine for Sessions {
    fn step(&mut self, _: &mut Context<'_>, _: &Event<'_>) {}
}

//! Ready states, `proptest` strategies and invariants for MM alone. Start from [`Run`].

use nas_core::machine::System;
pub use nas_testing::{Input, Invariant, Kind, Mobility, NotReached, USIM, Violation, cells};

use crate::Mm;

/// MM with its clock and its story: ready states, strategies and the invariants.
pub type Run = nas_testing::Run<Mm>;
/// The three arguments of [`transition`](crate::transition), with the story that led there.
pub type Step = nas_testing::Step<Mm>;
/// A mix of events, to weight, to filter, and to add your own to.
pub type Events = nas_testing::Events<Mm>;
/// A strategy that gives [`Run`]s.
pub type Stories = nas_testing::Stories<Mm>;
/// A strategy that gives [`Step`]s.
pub type Steps = nas_testing::Steps<Mm>;

impl Mobility for Mm {
    const SYSTEM: System = System::Cs;

    fn state_name(&self) -> &'static str {
        self.state().name()
    }

    fn is_combined(&self) -> bool {
        false
    }

    fn awaits_usim(&self) -> bool {
        self.authentication.awaits_usim()
    }
}

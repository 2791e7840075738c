//! Ready states, `proptest` strategies and invariants for GMM alone. Start from [`Run`].

use nas_core::machine::System;
pub use nas_testing::{Input, Invariant, Kind, Mobility, NotReached, USIM, Violation, cells};

use crate::Gmm;

/// GMM with its clock and its story: ready states, strategies and the invariants.
pub type Run = nas_testing::Run<Gmm>;
/// The three arguments of [`transition`](crate::transition), with the story that led there.
pub type Step = nas_testing::Step<Gmm>;
/// A mix of events, to weight, to filter, and to add your own to.
pub type Events = nas_testing::Events<Gmm>;
/// A strategy that gives [`Run`]s.
pub type Stories = nas_testing::Stories<Gmm>;
/// A strategy that gives [`Step`]s.
pub type Steps = nas_testing::Steps<Gmm>;

impl Mobility for Gmm {
    const SYSTEM: System = System::Gprs;

    fn state_name(&self) -> &'static str {
        self.state().name()
    }

    fn is_combined(&self) -> bool {
        self.phase.is_combined()
    }

    fn awaits_usim(&self) -> bool {
        self.authentication.awaits_usim()
    }
}

//! Ready states, `proptest` strategies and invariants for EMM alone. Start from [`Run`].

use nas_core::machine::System;
use nas_testing::Keying;
pub use nas_testing::{Input, Invariant, Kind, Mobility, NotReached, USIM, Violation, cells};

use crate::Emm;

/// EMM with its clock and its story: ready states, strategies and the invariants.
pub type Run = nas_testing::Run<Emm>;
/// The three arguments of [`transition`](crate::transition), with the story that led there.
pub type Step = nas_testing::Step<Emm>;
/// A mix of events, to weight, to filter, and to add your own to.
pub type Events = nas_testing::Events<Emm>;
/// A strategy that gives [`Run`]s.
pub type Stories = nas_testing::Stories<Emm>;
/// A strategy that gives [`Step`]s.
pub type Steps = nas_testing::Steps<Emm>;

impl Mobility for Emm {
    const SYSTEM: System = System::Eps;

    fn state_name(&self) -> &'static str {
        self.state().name()
    }

    fn is_combined(&self) -> bool {
        self.phase.is_combined()
    }

    fn awaits_usim(&self) -> bool {
        self.security.authentication.awaits_usim()
    }

    fn keying(&self) -> Keying {
        let contexts = &self.security.contexts;
        match (&contexts.non_current, &contexts.current) {
            (Some(new), _) => {
                Keying::Authenticated { id: new.id, offered: self.security.offered() }
            }
            (None, Some(_)) => Keying::Done,
            (None, None) => Keying::Unauthenticated,
        }
    }
}

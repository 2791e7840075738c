//! The invariants of ue-nas, and the random walks and model checking that hold it to them.
//!
//! With the `proptest` feature, `strategies` gives messages, events and reachable states to your own
//! property tests. [`Checked`] holds a UE that you drive yourself to the invariants. `docs/assurance.md`
//! describes the rest.

mod asked;
mod cards;
mod census;
mod checked;
mod claims;
mod core_network;
#[cfg(feature = "explore")]
mod diagrams;
mod draw;
#[cfg(feature = "explore")]
mod explore;
mod history;
mod invariants;
mod lasting;
mod ledger;
#[cfg(feature = "explore")]
mod lone;
#[cfg(feature = "explore")]
mod models;
mod moves;
mod outlook;
mod places;
mod probe;
mod rig;
mod secrets;
mod sleep;
mod status;
#[cfg(feature = "proptest")]
pub mod strategies;
mod vocabulary;
mod walk;
mod watch;
mod world;

pub use checked::Checked;
pub use nas_testing::{Invariant, Violation};

/// What the project's own checks are made of. It is not a stable interface.
#[doc(hidden)]
pub mod tool {
    pub use crate::census::{CASES, Census, census};
    pub use crate::walk::{play_octets, shrink, walk};
    #[cfg(feature = "explore")]
    pub use crate::{
        diagrams::{page, unreached},
        explore::explore,
        models::{Subject, models},
    };
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/property-tests.md")]
struct Manual;

//! The invariants of ue-nas, and the random walks and model checking that hold it to them.
//!
//! With the `proptest` feature, `strategies` gives messages, events and reachable states to your own
//! property tests. `docs/assurance.md` describes the rest.

mod core_network;
#[cfg(feature = "explore")]
mod diagrams;
#[cfg(feature = "explore")]
mod explore;
mod invariants;
#[cfg(feature = "explore")]
mod lone;
#[cfg(feature = "explore")]
mod models;
mod moves;
mod outlook;
mod rig;
#[cfg(feature = "proptest")]
pub mod strategies;
mod walk;
mod world;

pub use invariants::Violation;

/// What the project's own checks are made of. It is not a stable interface.
#[doc(hidden)]
pub mod tool {
    pub use crate::walk::{play_octets, walk};
    #[cfg(feature = "explore")]
    pub use crate::{
        diagrams::{page, unreached},
        explore::explore,
        models::{MODELS, Subject},
    };
}

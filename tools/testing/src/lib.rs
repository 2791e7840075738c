//! Ready states, `proptest` strategies and invariants for EMM, GMM or MM used alone.
//!
//! Use it as the module `testing` of `nas-emm`, `nas-gmm` or `nas-mm`, which their feature of that
//! name adds. Start from [`Run`].

pub mod cells;
mod choice;
mod events;
mod input;
#[doc(hidden)]
pub mod invariants;
mod kind;
mod ladder;
mod mobility;
mod network;
mod ready;
mod recovery;
mod run;
mod shrink;
mod starts;
mod step;
mod stories;
mod violation;
mod watch;

pub use events::Events;
pub use input::Input;
pub use kind::Kind;
pub use mobility::{Keying, Mobility};
pub use ready::{NotReached, USIM};
pub use run::Run;
pub use shrink::StoryTree;
pub use step::{Step, StepTree, Steps};
pub use stories::Stories;
pub use violation::{Invariant, Violation};

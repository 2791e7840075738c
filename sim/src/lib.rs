//! A simulated network, scenario runner and message decoder for ue-nas.
//!
//! A [`Simulation`] is one UE and its network on a virtual clock. It is told what to do in the
//! scenario language, which `docs/scenarios.md` describes.

mod bench;
pub mod capture;
pub mod decode;
mod ladder;
mod names;
mod network;
mod report;
mod scenario;
mod settings;
mod text;

/// What the `ue-nas` command is made of. It is not a stable interface.
#[doc(hidden)]
pub mod tool {
    pub use crate::report::Report;
    pub use crate::scenario::{Failure, Mistake, Run, Scenario, Verdict, builtin, scenario_files};
}

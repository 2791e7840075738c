//! A simulated radio and network for ue-nas, and the scenarios that run on them.
//!
//! A [`Simulation`] is one UE and its network on a virtual clock. It is told what to do in the
//! scenario language, which `docs/scenarios.md` describes.
//!
//! ```
//! # #[cfg(feature = "eps")] {
//! use nas_sim::{Simulation, ue_nas::System};
//!
//! let mut simulation = Simulation::new();
//! simulation.run("use registered on A t3412=6min")?;
//! assert!(simulation.ue().status(System::Eps).has_service());
//! simulation.run("expect TRACKING-AREA-UPDATE-REQUEST after 6min")?;
//! # }
//! # Ok::<(), nas_sim::Error>(())
//! ```

#[doc(hidden)]
pub mod bench;
mod drive;
#[doc(hidden)]
pub mod error;
#[doc(hidden)]
pub mod ladder;
mod names;
#[doc(hidden)]
pub mod network;
mod report;
mod scenario;
#[doc(hidden)]
pub mod settings;
mod simulation;
#[doc(hidden)]
pub mod text;
#[doc(hidden)]
pub mod words;

pub use simulation::{Error, ErrorKind, Simulation};
pub use ue_nas;

/// What the `ue-nas` command is made of. It is not a stable interface.
#[doc(hidden)]
pub mod tool {
    pub use crate::drive::{Driver, setting_tables};
    pub use crate::report::{Detail, Report, Suite};
    pub use crate::scenario::{
        Failure, FileError, Mistake, Run, Scenario, Verdict, builtin, is_built, preamble_files,
        scenario_files,
    };
}

#[cfg(all(doctest, feature = "eps"))]
#[doc = include_str!("../../../docs/run.md")]
struct Manual;

//! The MS's GPRS mobility management (TS 24.008 4.7) as a pure state machine.
//!
//! Events go in and actions come out. There is no clock, no I/O and no allocation. Most users want
//! the `ue-nas` crate, which joins this machine to MM, EMM and session management; [`Standalone`]
//! and [`transition`] run it alone.
//!
//! ```
//! use nas_core::host::{Cell, Config, RadioEvent, UsimData};
//! use nas_gmm::{Event, Standalone, State, transition};
//! use nas_timers::Instant;
//!
//! let now = Instant::from_millis(0);
//! let usim = UsimData::new("001010123456789".parse()?);
//! let camped = RadioEvent::Camped(Cell::utran("001-01:1:1".parse()?));
//!
//! let (ms, _) = transition(Standalone::new(Config::new()), now, Event::UsimInserted(&usim));
//! let (ms, _) = transition(ms, now, Event::PowerOn);
//! let (ms, actions) = transition(ms, now, Event::Radio(&camped));
//!
//! assert_eq!(ms.machine().state(), State::RegisteredInitiated);
//! assert_eq!(actions.sent().count(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![no_std]

mod accept;
mod admit;
mod attach;
mod authentication;
mod causes;
mod common;
mod decide;
mod detach;
mod downlink;
mod identity;
mod link;
mod machine;
mod mobility;
mod options;
mod paging;
mod pending;
mod periodic;
mod phase;
mod reject;
mod service;
mod state;
mod substate;
mod transport;
mod update;

pub use machine::Gmm;
pub use nas_core::machine::{Action, Actions, Event, transition};
pub use state::{Deregistered, Registered, State};

/// GMM with its own shared data and configuration, for use without the rest of the UE.
pub type Standalone = nas_core::machine::Standalone<Gmm>;

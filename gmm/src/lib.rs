//! The MS's GPRS mobility management (TS 24.008 4.7) as a pure state machine.
//!
//! Events go in and actions come out. There is no clock, no I/O and no allocation. Most users want
//! the `ue-nas` crate, which joins this machine to MM, EMM and session management.
//!
//! # Alone, as a pure function
//!
//! This crate is the only dependency that it takes. [`transition`]`(state, now, event)` gives the next
//! [`Standalone`] and its [`Actions`].
//!
//! ```
//! use nas_gmm::*;
//!
//! let usim = UsimData::new("001010123456789".parse()?);
//! let camped = RadioEvent::Camped(Cell::utran("001-01:1:1".parse()?));
//!
//! let now = Instant::ZERO;
//! let gmm = Standalone::new(Config::new()).with(StandIn::Sessions).with(StandIn::Radio);
//! let (gmm, _) = transition(gmm, now, Event::UsimInserted(&usim));
//! let (gmm, _) = transition(gmm, now, Event::PowerOn);
//! let (gmm, actions) = transition(gmm, now, Event::Radio(&camped));
//!
//! assert_eq!(gmm.machine().state(), State::RegisteredInitiated);
//! assert_eq!(actions.sent().count(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | On a [`Standalone`] | |
//! |---|---|
//! | `new(config)` | Switched off, with no USIM |
//! | `with(stand_in)` | The same, with a [`StandIn`] that answers for session management or the radio |
//! | `machine().state()` | The [`State`] and substate |
//! | `registration()` | The identities, lists and timers: a [`Registration`] |
//! | `next_deadline()` | When to give it [`Event::Wake`] |
//! | `step(now, event, sink)` | `transition` in place, with each [`Action`] going to a closure |
//!
//! # A property
//!
//! The feature `testing` adds the module of that name. It has ready states such as
//! `Run::registered()`, `proptest` strategies that give the arguments of `transition`, and the
//! invariants. A failure shrinks to a short story, and prints as a ladder.
//!
//! ```
//! # #[cfg(feature = "testing")] {
//! use nas_gmm::testing::Run;
//! use nas_gmm::{Timer, transition};
//! use proptest::prelude::*;
//!
//! let seed = proptest::test_runner::RngSeed::Fixed(1);
//! let config = ProptestConfig { rng_seed: seed, ..ProptestConfig::default() };
//! proptest!(config, |(step in Run::backed_off().steps())| {
//!     let (gmm, actions) = transition(step.state(), step.now(), step.event());
//!     let attaches = actions.sent().any(|uplink| uplink.message.name() == "ATTACH REQUEST");
//!     prop_assert!(!(attaches && gmm.registration().timers().is_running(Timer::T3346)));
//! });
//! # }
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
mod identities;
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
#[cfg(feature = "testing")]
pub mod testing;
mod transport;
mod update;

pub use machine::Gmm;
pub use nas_core::alone::*;
pub use state::{Deregistered, Registered, State};

/// GMM with its own shared data and configuration, for use without the rest of the UE.
pub type Standalone = nas_core::machine::Standalone<Gmm>;

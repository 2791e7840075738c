//! The MS's mobility management for the circuit domain (TS 24.008 4.1 to 4.6 and 8), as a pure
//! state machine: location updating, the common procedures, and the MM connections that call
//! control, supplementary services and SMS run on.
//!
//! Used alone it wants `Mode::Cs`. With `Mode::CsPs` it leaves the registration to GMM
//! wherever that would use combined procedures, and with `Mode::Ps` it leaves NULL only for an
//! emergency call.
//!
//! # Alone, as a pure function
//!
//! This crate is the only dependency that it takes. [`transition`]`(state, now, event)` gives the next
//! [`Standalone`] and its [`Actions`].
//!
//! ```
//! use nas_mm::*;
//!
//! let mut config = Config::new();
//! config.mode = Mode::Cs;
//! let usim = UsimData::new("001010123456789".parse()?);
//! let camped = RadioEvent::Camped(Cell::geran("001-01:1:1".parse()?));
//!
//! let now = Instant::ZERO;
//! let mm = Standalone::new(config).with(StandIn::Radio);
//! let (mm, _) = transition(mm, now, Event::UsimInserted(&usim));
//! let (mm, _) = transition(mm, now, Event::PowerOn);
//! let (mm, actions) = transition(mm, now, Event::Radio(&camped));
//!
//! assert_eq!(mm.machine().state(), State::LocationUpdatingInitiated);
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
//! use nas_mm::testing::Run;
//! use nas_mm::{Timer, transition};
//! use proptest::prelude::*;
//!
//! let seed = proptest::test_runner::RngSeed::Fixed(1);
//! let config = ProptestConfig { rng_seed: seed, ..ProptestConfig::default() };
//! proptest!(config, |(step in Run::backed_off().steps())| {
//!     let (mm, actions) = transition(step.state(), step.now(), step.event());
//!     let updates = actions.sent().any(|uplink| uplink.message.name() == "LOCATION UPDATING REQUEST");
//!     prop_assert!(!(updates && mm.registration().timers().is_running(Timer::T3246)));
//! });
//! # }
//! ```

#![no_std]

mod admit;
mod authentication;
mod causes;
mod common;
mod connections;
mod decide;
mod detach;
mod downlink;
mod fallback;
mod identities;
mod link;
mod machine;
mod mobility;
mod paging;
mod periodic;
mod phase;
mod reestablishment;
mod reject;
mod service;
mod state;
mod substate;
#[cfg(feature = "testing")]
pub mod testing;
mod transport;
mod update;

pub use machine::Mm;
pub use nas_core::alone::*;
pub use state::State;

/// MM used alone, with the shared data and configuration it needs.
pub type Standalone = nas_core::machine::Standalone<Mm>;

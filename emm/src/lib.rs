//! The UE's EPS mobility management (TS 24.301 clauses 4, 5 and 7) as a pure state machine.
//!
//! ```text
//!                     attach                       accept
//! NULL <-> DEREGISTERED -> REGISTERED-INITIATED -> REGISTERED <-> TRACKING-AREA-UPDATING-INITIATED
//!               ^                                   |      ^
//!               +------ DEREGISTERED-INITIATED <----+      +----> SERVICE-REQUEST-INITIATED
//! ```
//!
//! An event only records what it means: that an update is owed, that a procedure has ended, that a
//! user is waiting. `decide` then says what is owed and allowed, and every step starts that, so no
//! order of events can leave the UE idle with work to do.
//!
//! # Alone, as a pure function
//!
//! This crate is the only dependency that it takes. [`transition`]`(state, now, event)` gives the next
//! [`Standalone`] and its [`Actions`].
//!
//! ```
//! use nas_emm::*;
//!
//! let usim = UsimData::new("001010123456789".parse()?);
//! let camped = RadioEvent::Camped(Cell::eutran("001-01:1".parse()?));
//!
//! let now = Instant::ZERO;
//! let emm = Standalone::new(Config::new()).with(StandIn::Sessions).with(StandIn::Radio);
//! let (emm, _) = transition(emm, now, Event::UsimInserted(&usim));
//! let (emm, _) = transition(emm, now, Event::PowerOn);
//! let (emm, actions) = transition(emm, now, Event::Radio(&camped));
//!
//! assert_eq!(emm.machine().state(), State::RegisteredInitiated);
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
//! use nas_emm::testing::Run;
//! use nas_emm::{Timer, transition};
//! use proptest::prelude::*;
//!
//! let seed = proptest::test_runner::RngSeed::Fixed(1);
//! let config = ProptestConfig { rng_seed: seed, ..ProptestConfig::default() };
//! proptest!(config, |(step in Run::backed_off().steps())| {
//!     let (emm, actions) = transition(step.state(), step.now(), step.event());
//!     let attaches = actions.sent().any(|uplink| uplink.message.name() == "ATTACH REQUEST");
//!     prop_assert!(!(attaches && emm.registration().timers().is_running(Timer::T3346)));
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
mod security;
mod service;
mod state;
mod substate;
#[cfg(feature = "testing")]
pub mod testing;
mod transport;
mod update;

pub use machine::Emm;
pub use nas_core::alone::*;

pub use security::StoredContext;
pub use state::{Deregistered, Registered, State};

/// EMM with its own shared data, for use alone through [`transition`].
pub type Standalone = nas_core::machine::Standalone<Emm>;

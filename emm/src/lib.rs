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
//! Used alone, through [`transition`], EMM needs its caller to stand in for session management:
//! answer `Signal::AttachWanted`, and the container of the ATTACH ACCEPT, with [`Event::Session`].
//! `examples/emm_alone.rs` in the repository goes on to the accept.
//!
//! ```
//! use nas_core::Direction;
//! use nas_core::host::{Cell, Config, RadioEvent, UsimData};
//! use nas_core::message::Message;
//! use nas_emm::{Event, Standalone, State, transition};
//! use nas_timers::Instant;
//!
//! let now = Instant::ZERO;
//! let usim = UsimData::new("001010123456789".parse()?);
//! let camped = RadioEvent::Camped(Cell::eutran("001-01:1".parse()?));
//! let pdn_connectivity_request = Message::decode(&[0x02, 0x01, 0xd0, 0x11], Direction::Uplink)?;
//!
//! let (emm, _) = transition(Standalone::new(Config::new()), now, Event::UsimInserted(&usim));
//! let (emm, _) = transition(emm, now, Event::PowerOn);
//! let (emm, _) = transition(emm, now, Event::Radio(&camped));
//! let (emm, actions) = transition(emm, now, Event::Session(&pdn_connectivity_request));
//!
//! assert_eq!(emm.machine().state(), State::RegisteredInitiated);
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
mod security;
mod service;
mod state;
mod substate;
mod transport;
mod update;

pub use machine::Emm;
pub use nas_core::machine::{Action, Actions, Event, transition};

pub use security::StoredContext;
pub use state::{Deregistered, Registered, State};

/// EMM with its own shared data, for use alone through [`transition`].
pub type Standalone = nas_core::machine::Standalone<Emm>;

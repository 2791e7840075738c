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
//! user is waiting. Every step then starts whatever is owed and allowed, so no order of events can
//! leave the UE idle with work to do.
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
mod access;
mod attach;
mod causes;
mod common;
mod connection;
mod detach;
mod fallback;
mod machine;
mod mobility;
mod non_eps;
mod paging;
mod reject;
mod request;
mod security;
mod service_request;
mod state;
mod tracking_area_update;
mod transport;
mod waiting;

pub use machine::Emm;
pub use nas_core::machine::{Action, Actions, Event, transition};
#[doc(hidden)]
pub use security::StoredContext;
pub use state::{Deregistered, Registered, State};

/// EMM with its own shared data, for use alone through [`transition`].
pub type Standalone = nas_core::machine::Standalone<Emm>;

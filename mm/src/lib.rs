//! The MS's mobility management for the circuit domain (TS 24.008 4.1 to 4.6 and 8), as a pure
//! state machine: location updating, the common procedures, and the MM connections that call
//! control, supplementary services and SMS run on.
//!
//! ```
//! use nas_core::host::{Cell, Config, Mode, RadioEvent, UsimData};
//! use nas_mm::{Event, Standalone, State, transition};
//! use nas_timers::Instant;
//!
//! let mut config = Config::new();
//! config.mode = Mode::Cs;
//! let usim = UsimData::new("001010123456789".parse()?);
//! let camped = RadioEvent::Camped(Cell::geran("001-01:1:1".parse()?));
//!
//! let now = Instant::ZERO;
//! let (mm, _) = transition(Standalone::new(config), now, Event::UsimInserted(&usim));
//! let (mm, _) = transition(mm, now, Event::PowerOn);
//! let (mm, actions) = transition(mm, now, Event::Radio(&camped));
//!
//! assert_eq!(mm.machine().state(), State::WaitForRrConnectionLocationUpdating);
//! assert_eq!(actions.sent().count(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Used alone it wants `Mode::Cs`. With `Mode::CsPs` it leaves the registration to GMM
//! wherever that would use combined procedures, and with `Mode::Ps` it leaves NULL only for an
//! emergency call.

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
mod identity;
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
mod transport;
mod update;

pub use machine::Mm;
pub use nas_core::machine::{Action, Actions, Event, transition};
pub use state::State;

/// MM used alone, with the shared data and configuration it needs.
pub type Standalone = nas_core::machine::Standalone<Mm>;

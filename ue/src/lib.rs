//! The phone's side of the 3GPP non-access stratum for LTE, 3G and 2G, without allocation.
//!
//! A [`Ue`] has no clock and does no I/O. Give it an [`Input`] and the time, answer its
//! [`Output`]s with later inputs, and wake it at [`Ue::next_deadline`].
//!
//! ```
//! # #[cfg(feature = "eps")] {
//! use ue_nas::{Cell, Config, Duration, Input, Instant, Output, RadioEvent, Ue, UsimData};
//!
//! let mut ue = Ue::new(Config::new());
//! let card = UsimData::new("001010123456789".parse()?);
//! let cell = Cell::eutran("001-01:1".parse()?);
//!
//! let mut sent = Vec::new();
//! let mut host = |output: Output<'_>| {
//!     if let Output::Uplink { pdu, .. } = output {
//!         sent.push(pdu.to_vec());
//!     }
//! };
//! for input in [
//!     Input::UsimInserted(&card),
//!     Input::PowerOn,
//!     Input::Found(&[cell]),
//!     Input::Radio(RadioEvent::Camped(cell)),
//! ] {
//!     ue.handle(Instant::ZERO, input, &mut host);
//! }
//!
//! assert!(sent[0].starts_with(&[0x07, 0x41])); // ATTACH REQUEST
//! assert_eq!(ue.next_deadline(), Some(Instant::ZERO + Duration::from_secs(15))); // T3410
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`message`] and [`ie`] are the codec, and [`security`] has the algorithms and a software USIM.
//! The `nas-sim` crate has a network to test against.

#![no_std]

#[cfg(not(any(feature = "eps", feature = "gsm-umts")))]
compile_error!("ue-nas needs at least one of the features `lte` and `gsm-umts`");

#[cfg(feature = "eps")]
mod context_file;
mod io;
mod machines;
mod router;
mod selection;
mod sleep;
mod status;
mod storage;
mod test_control;
mod turn;
mod ue;
mod usim;

pub use io::{Host, Input, Output};
#[cfg(feature = "fields")]
pub use nas_core::fields;
pub use nas_core::host::*;
pub use nas_core::machine::{Registration, System};
pub use nas_core::{Direction, capacity, identity, ie, machine, message, security};
pub use nas_session as session;
pub use nas_timers::{Coverage, Duration, Instant, Length, TickClock, Timer, TimerTable};
pub use selection::{Selection, Suitability};
pub use sleep::{MAX_SLEEP_RECORD, SleepError};
pub use status::{Stat, Status};
pub use storage::{MAX_RECORD, newest_record};
pub use ue::{MAX_PDU, Ue, work_buffer_size};

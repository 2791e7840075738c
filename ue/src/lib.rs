//! The phone's side of the 3GPP non-access stratum for LTE, 3G and 2G, without allocation.

#![no_std]

#[cfg(not(any(feature = "lte", feature = "gsm-umts")))]
compile_error!("ue-nas needs at least one of the features `lte` and `gsm-umts`");

mod fingerprint;
mod io;
mod machines;
mod router;
mod selection;
mod status;
mod storage;
mod turn;
mod ue;
mod usim;

pub use io::{Host, Input, Output};
pub use nas_core::host::*;
pub use nas_core::machine::{Registration, System};
pub use nas_core::{Direction, capacity, identity, ie, message, security};
pub use nas_session as session;
pub use nas_timers::{Coverage, Duration, Instant, TickClock, Timer};
pub use selection::{Selection, Suitability};
pub use status::{Stat, Status};
pub use storage::{MAX_RECORD, newest_record};
pub use ue::{MAX_PDU, Ue, work_buffer_size};

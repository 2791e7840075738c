//! Time and the 3GPP NAS timers for ue-nas: no clock, only values.
//!
//! ```
//! use nas_timers::{Duration, Instant, Timer, TimerTable};
//!
//! let mut timers = TimerTable::new();
//! let deadline = Instant::ZERO + Duration::from_secs(15);
//! timers.start(Timer::T3410, deadline);
//! assert_eq!(timers.take_expired(Instant::from_millis(14_999)), None);
//! assert_eq!(timers.take_expired(deadline), Some(Timer::T3410));
//! ```

#![no_std]

mod table;
mod time;
mod timer;

pub use table::TimerTable;
pub use time::{Duration, Instant, TickClock};
pub use timer::{Coverage, Length, Part, Timer};

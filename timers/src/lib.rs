//! Time and the 3GPP NAS timers for ue-nas.

#![no_std]

mod time;

pub use time::{Duration, Instant, TickClock};

//! The terminal against the software card, and against responses written out.

mod bench;
mod exchanges;
mod pin;
mod power;
mod power_cuts;
mod reading;
mod writing;

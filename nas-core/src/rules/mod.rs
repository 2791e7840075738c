//! What EMM, GMM and MM do alike, written once.
//!
//! This module serves the other crates of `ue-nas`, which pin this crate's version. It may change in
//! any release.

mod access;
pub mod authentication;
mod capability;
pub mod cause;
mod clauses;
pub mod decision;
mod identification;
mod lifetime;
mod power;
mod registration;
mod retry;
mod test_control;

pub use access::Service;
pub use retry::{is_protocol_error, retry_timers, seconds_of};

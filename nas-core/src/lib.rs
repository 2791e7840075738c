//! 3GPP NAS identities, codec and security algorithms, without allocation.

#![no_std]

pub mod capacity;
mod codec;
mod direction;
#[cfg(feature = "fields")]
pub mod fields;
pub mod host;
pub mod identity;
pub mod ie;
pub mod machine;
pub mod message;
pub mod security;

// For the machine crates only, which pin this crate's version: no part of the public API.
#[doc(hidden)]
pub mod registration;
#[doc(hidden)]
pub mod rules;

pub use direction::Direction;

//! 3GPP NAS identities, codec and security algorithms, without allocation.

#![no_std]

mod codec;
mod direction;
pub mod identity;
pub mod ie;
pub mod message;
pub mod security;

pub use direction::Direction;

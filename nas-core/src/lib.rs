//! 3GPP NAS identities, codec and security algorithms, without allocation.

#![no_std]

pub mod identity;
pub mod ie;

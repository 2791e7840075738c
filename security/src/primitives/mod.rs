//! AES-128 and HMAC-SHA-256: small on bare metal, and fast elsewhere.

#[cfg(not(target_os = "none"))]
mod fast;
#[cfg(any(target_os = "none", test))]
pub(crate) mod small_aes;
#[cfg(any(target_os = "none", test))]
pub(crate) mod small_hmac;

#[cfg(not(target_os = "none"))]
pub(crate) use fast::{Aes, hmac};
#[cfg(target_os = "none")]
pub(crate) use {small_aes::Aes, small_hmac::hmac};

/// Encrypts one block in place.
pub(crate) type Encrypt<'a> = &'a dyn Fn(&mut [u8; 16]);

//! AES-128 and HMAC-SHA-256: small on bare metal or with the feature `small`, and fast elsewhere.

#[cfg(not(any(target_os = "none", feature = "small")))]
mod fast;
#[cfg(any(target_os = "none", feature = "small", test))]
pub(crate) mod small_aes;
#[cfg(any(target_os = "none", feature = "small", test))]
pub(crate) mod small_hmac;

#[cfg(not(any(target_os = "none", feature = "small")))]
pub(crate) use fast::{Aes, hmac};
#[cfg(any(target_os = "none", feature = "small"))]
pub(crate) use {small_aes::Aes, small_hmac::hmac};

/// Encrypts one block in place.
pub(crate) type Encrypt<'a> = &'a dyn Fn(&mut [u8; 16]);

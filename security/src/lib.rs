//! NAS security: keys and their derivation, ciphers and MACs, the security header of
//! TS 24.301, and a software USIM.
//!
//! Nothing here keeps a security context. A machine owns its keys and counters, and hands
//! out a [`Protection`] for each message:
//!
//! ```
//! use nas_codec::Direction;
//! use nas_security::{Ciphering, HeaderType, Integrity, Key256, NasKeys, Pdu, Protection, Software};
//!
//! let keys = NasKeys::derive(&Key256::new([7; 32]), Ciphering::Aes, Integrity::Aes);
//! let sender = Protection::new(HeaderType::Ciphered, Direction::Uplink, 0x0105, keys);
//! let (mut air, mut plain) = ([0; 16], [0; 16]);
//! let pdu = Pdu::parse(sender.protect(&mut Software, &[0x07, 0x4a], &mut air)?)?;
//!
//! let count = pdu.estimate_count(0x00fe).unwrap();
//! let receiver = Protection::new(pdu.header_type(), Direction::Uplink, count, keys);
//! assert_eq!(receiver.unprotect(&mut Software, &pdu, &mut plain)?, [0x07, 0x4a]);
//! # Ok::<(), nas_security::SecurityError>(())
//! ```

#![no_std]

mod aes_modes;
mod credentials;
mod engine;
mod header;
pub mod kdf;
mod keys;
#[cfg(any(feature = "snow3g", feature = "zuc"))]
mod lfsr;
mod milenage;
mod octets;
mod offer;
mod primitives;
mod protection;
#[cfg(feature = "snow3g")]
mod snow3g;
#[cfg(test)]
mod tests;
mod usim;
#[cfg(feature = "zuc")]
mod zuc;

pub use credentials::{Credentials, Vector};
pub use engine::{Ciphering, Engine, Inputs, Integrity, SecurityError, Software};
pub use header::{HeaderType, MAX_COUNT, Pdu};
pub use keys::{Key64, Key128, Key256, Res, wipe};
pub use offer::{EeaSet, EiaSet, GeaSet, OfferError, UeNetworkOffer, UeaSet, UiaSet};
pub use protection::{NasKeys, Protection};
pub use usim::{AuthenticationResult, SoftUsim, next_sqn};

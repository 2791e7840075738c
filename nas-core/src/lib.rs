//! 3GPP NAS identities, codec and security algorithms, without allocation, and what the machines
//! of `ue-nas` share.
//!
//! ```
//! # #[cfg(feature = "lte")] {
//! use nas_core::Direction;
//! use nas_core::ie::Cause;
//! use nas_core::message::{Message, emm};
//!
//! let message = Message::decode(&[0x07, 0x44, 0x0b], Direction::Downlink)?;
//! let Some(emm::Kind::AttachReject(reject)) = message.emm() else { panic!() };
//! assert_eq!(reject.emm_cause(), Cause::PLMN_NOT_ALLOWED);
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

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
#[cfg(feature = "serde")]
mod serialize;

// For the machine crates only, which pin this crate's version: no part of the public API.
#[doc(hidden)]
pub mod registration;
#[doc(hidden)]
pub mod rules;

pub use direction::Direction;

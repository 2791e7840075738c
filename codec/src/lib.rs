//! The identities, information elements and messages of 3GPP NAS, without allocation.
//!
//! ```
//! # #[cfg(feature = "lte")] {
//! use nas_codec::Direction;
//! use nas_codec::ie::Cause;
//! use nas_codec::message::{Message, emm};
//!
//! let message = Message::decode(&[0x07, 0x44, 0x0b], Direction::Downlink)?;
//! let Some(emm::Kind::AttachReject(reject)) = message.emm() else { panic!() };
//! assert_eq!(reject.emm_cause(), Cause::PLMN_NOT_ALLOWED);
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![no_std]

mod direction;
#[cfg(feature = "fields")]
pub mod fields;
pub mod identity;
pub mod ie;
pub mod message;
#[cfg(feature = "serde")]
mod serialize;
mod wire;

pub use direction::Direction;

//! The terminal's side of a USIM (TS 102 221, TS 31.102), with no I/O, clock or allocation.
//!
//! Tell a [`Card`] what is wanted. Then, while it has a command, send that to the card and give it
//! the response.
//!
//! ```
//! use nas_card::soft::SoftCard;
//! use nas_card::{Card, Contents, Event};
//! # use nas_core::{host::UsimData, identity::Imsi, security::*};
//! # let imsi = Imsi::new("001010123456789").unwrap();
//! # let usim = SoftUsim::new(Credentials::milenage(Key128::new([1; 16]), Key128::new([2; 16])));
//! let mut uicc = SoftCard::new(usim, &UsimData::new(imsi))?;
//! let (mut card, mut contents) = (Card::new(), Contents::new());
//!
//! card.open();
//! while let Some(command) = card.command() {
//!     let response = uicc.exchange(command);
//!     if let Some(event) = card.respond(response, Some(&mut contents)) {
//!         assert_eq!(event, Event::Read);
//!     }
//! }
//! assert_eq!(contents.data().unwrap().imsi, imsi);
//! # Ok::<(), nas_card::Error>(())
//! ```

#![no_std]

mod apdu;
mod card;
mod coding;
mod contents;
mod event;
mod fcp;
mod file;
mod fingerprint;
mod pending;
#[cfg(feature = "soft")]
pub mod soft;
mod tlv;

pub use apdu::{MAX_COMMAND, MAX_RESPONSE};
pub use card::{Card, Rest, ResumeToken, Sleep};
pub use contents::Contents;
pub use event::{Error, Event};
pub use file::File;
pub use fingerprint::Fingerprint;

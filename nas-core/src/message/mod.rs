//! NAS messages: decoding, typed views and builders.
//!
//! ```
//! use nas_core::ie::IdentityType;
//! use nas_core::message::{Direction, Message, emm};
//!
//! let mut buffer = [0; 16];
//! let built = emm::IdentityRequest::builder(&mut buffer).identity_type(IdentityType::IMSI).finish()?;
//! assert_eq!(built.octets(), [0x07, 0x55, 0x01]);
//!
//! let message = Message::decode(&[0x07, 0x55, 0x01], Direction::Downlink)?;
//! let Some(emm::Kind::IdentityRequest(request)) = message.emm() else { panic!() };
//! assert_eq!(request.identity_type(), IdentityType::IMSI);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(feature = "lte")]
pub mod emm;
#[cfg(feature = "lte")]
pub mod esm;

pub use crate::Direction;
pub use crate::codec::builder::Builder;
pub use crate::codec::decode::Message;
pub use crate::codec::error::{DecodeError, DecodeErrorKind, EncodeError, EncodeErrorKind};
pub use crate::codec::header::{Header, Protocol, TransactionId};
use crate::codec::table::Catalogue;

/// The tables of a protocol, if it is built.
#[inline]
pub(crate) fn catalogue(protocol: Protocol) -> Option<&'static Catalogue> {
    match protocol {
        #[cfg(feature = "lte")]
        Protocol::Emm => Some(&emm::CATALOGUE),
        #[cfg(feature = "lte")]
        Protocol::Esm => Some(&esm::CATALOGUE),
        #[allow(unreachable_patterns)]
        _ => None,
    }
}

impl Message<'_> {
    /// The view of an EMM message.
    #[cfg(feature = "lte")]
    #[inline]
    pub fn emm(&self) -> Option<emm::Kind<'_>> {
        emm::Kind::of(self)
    }

    /// The view of an ESM message.
    #[cfg(feature = "lte")]
    #[inline]
    pub fn esm(&self) -> Option<esm::Kind<'_>> {
        esm::Kind::of(self)
    }
}

//! NAS messages: decoding, typed views and builders.
//!
//! Each protocol has a module, and each message two types there. The view, such as
//! `emm::IdentityRequest`, has a getter for each IE. Its builder, `emm::IdentityRequestBuilder`, has
//! the setters and lists the mandatory ones. The module's `Kind` lists all its messages.
//!
//! ```
//! use nas_codec::ie::IdentityType;
//! use nas_codec::message::{Direction, Message, emm};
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

#[cfg(feature = "gsm-umts")]
pub mod cm;
#[cfg(feature = "lte")]
pub mod emm;
#[cfg(feature = "lte")]
pub mod esm;
#[cfg(feature = "gsm-umts")]
pub mod gmm;
#[cfg(feature = "gsm-umts")]
pub mod mm;
#[cfg(feature = "gsm-umts")]
pub mod rr;
#[cfg(feature = "gsm-umts")]
pub mod sm;
#[cfg(feature = "test-control")]
pub mod tc;

pub use crate::Direction;
pub use crate::wire::decode::Message;
pub use crate::wire::error::{DecodeError, DecodeErrorKind, EncodeError, EncodeErrorKind};
pub use crate::wire::header::{Header, Protocol, TransactionId};
use crate::wire::table::Catalogue;

/// How many IEs the longest message has, for each protocol that has long ones.
pub(crate) const MOST_ROWS: &[usize] = &[
    #[cfg(feature = "lte")]
    emm::MOST_ROWS,
    #[cfg(feature = "lte")]
    esm::MOST_ROWS,
    #[cfg(feature = "gsm-umts")]
    mm::MOST_ROWS,
    #[cfg(feature = "gsm-umts")]
    gmm::MOST_ROWS,
    #[cfg(feature = "gsm-umts")]
    sm::MOST_ROWS,
];

/// The tables of a protocol, if it is built.
#[inline]
pub(crate) fn catalogue(protocol: Protocol) -> Option<&'static Catalogue> {
    match protocol {
        #[cfg(feature = "lte")]
        Protocol::Emm => Some(&emm::CATALOGUE),
        #[cfg(feature = "lte")]
        Protocol::Esm => Some(&esm::CATALOGUE),
        #[cfg(feature = "gsm-umts")]
        Protocol::Mm => Some(&mm::CATALOGUE),
        #[cfg(feature = "gsm-umts")]
        Protocol::Gmm => Some(&gmm::CATALOGUE),
        #[cfg(feature = "gsm-umts")]
        Protocol::Sm => Some(&sm::CATALOGUE),
        #[cfg(feature = "gsm-umts")]
        Protocol::Rr => Some(&rr::CATALOGUE),
        #[cfg(feature = "gsm-umts")]
        Protocol::Cc => Some(&cm::cc::CATALOGUE),
        #[cfg(feature = "gsm-umts")]
        Protocol::Ss => Some(&cm::ss::CATALOGUE),
        #[cfg(feature = "gsm-umts")]
        Protocol::Sms => Some(&cm::sms::CATALOGUE),
        #[cfg(feature = "test-control")]
        Protocol::Tc => Some(&tc::CATALOGUE),
        #[allow(unreachable_patterns)]
        _ => None,
    }
}

/// The texts of a protocol's tables, in their order.
#[cfg(feature = "fields")]
pub(crate) fn texts(protocol: Protocol) -> &'static [&'static [crate::wire::table::RowText]] {
    match protocol {
        #[cfg(feature = "lte")]
        Protocol::Emm => emm::TEXTS,
        #[cfg(feature = "lte")]
        Protocol::Esm => esm::TEXTS,
        #[cfg(feature = "gsm-umts")]
        Protocol::Mm => mm::TEXTS,
        #[cfg(feature = "gsm-umts")]
        Protocol::Gmm => gmm::TEXTS,
        #[cfg(feature = "gsm-umts")]
        Protocol::Sm => sm::TEXTS,
        #[cfg(feature = "gsm-umts")]
        Protocol::Rr => rr::TEXTS,
        #[cfg(feature = "gsm-umts")]
        Protocol::Cc => cm::cc::TEXTS,
        #[cfg(feature = "gsm-umts")]
        Protocol::Ss => cm::ss::TEXTS,
        #[cfg(feature = "gsm-umts")]
        Protocol::Sms => cm::sms::TEXTS,
        #[cfg(feature = "test-control")]
        Protocol::Tc => tc::TEXTS,
        #[allow(unreachable_patterns)]
        _ => &[],
    }
}

impl Message<'_> {
    /// The view of an EMM message.
    #[cfg(feature = "lte")]
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn emm(&self) -> Option<emm::Kind<'_>> {
        emm::Kind::of(self)
    }

    /// The view of an ESM message.
    #[cfg(feature = "lte")]
    #[inline]
    pub fn esm(&self) -> Option<esm::Kind<'_>> {
        esm::Kind::of(self)
    }

    /// The view of a test control message.
    #[cfg(feature = "test-control")]
    #[inline]
    pub fn tc(&self) -> Option<tc::Kind<'_>> {
        tc::Kind::of(self)
    }
}

#[cfg(feature = "gsm-umts")]
impl Message<'_> {
    /// The view of an MM message.
    #[inline]
    pub fn mm(&self) -> Option<mm::Kind<'_>> {
        mm::Kind::of(self)
    }

    /// The view of a GMM message.
    #[inline]
    pub fn gmm(&self) -> Option<gmm::Kind<'_>> {
        gmm::Kind::of(self)
    }

    /// The view of an SM message.
    #[inline]
    pub fn sm(&self) -> Option<sm::Kind<'_>> {
        sm::Kind::of(self)
    }

    /// The view of an RR message.
    #[inline]
    pub fn rr(&self) -> Option<rr::Kind<'_>> {
        rr::Kind::of(self)
    }

    /// The view of a CC message.
    #[inline]
    pub fn cc(&self) -> Option<cm::cc::Kind<'_>> {
        cm::cc::Kind::of(self)
    }

    /// The view of an SS message.
    #[inline]
    pub fn ss(&self) -> Option<cm::ss::Kind<'_>> {
        cm::ss::Kind::of(self)
    }

    /// The view of an SMS message.
    #[inline]
    pub fn sms(&self) -> Option<cm::sms::Kind<'_>> {
        cm::sms::Kind::of(self)
    }
}

#[cfg(all(doctest, feature = "lte"))]
#[doc = include_str!("../../../docs/codec.md")]
struct Manual;

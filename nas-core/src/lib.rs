//! What the machines of `ue-nas` share: the host's vocabulary, the facts of a registration and the
//! common rules. It re-exports `nas-codec` and `nas-security`, whose types its signatures use.

#![no_std]

pub mod alone;
pub mod capacity;
pub mod facts;
pub mod host;
pub mod machine;
mod md5;
#[cfg(feature = "serde")]
mod serialize;

pub mod rules;
pub mod runtime;

#[cfg(feature = "fields")]
pub use nas_codec::fields;
pub use nas_codec::{Direction, identity, ie, message};
pub use nas_security as security;

//! What EMM, GMM and MM do alike, written once.

mod access;
pub mod authentication;
mod capability;
pub mod cause;
mod lifetime;
mod power;
mod retry;

pub use access::Service;
pub use power::Power;
#[doc(hidden)]
pub use retry::is_protocol_error;

//! What EMM, GMM and MM do alike, written once.

mod access;
pub mod authentication;
pub mod cause;
mod lifetime;

pub use access::Service;

//! What EMM, GMM and MM do alike, written once.

mod access;
pub mod authentication;
mod capability;
mod card_lists;
pub mod cause;
mod lifetime;
mod pace;
mod power;
mod retry;

pub use access::Service;
pub(crate) use pace::Pace;
#[doc(hidden)]
pub use pace::{QUICK_REQUESTS, pause_timer};
pub use power::Power;
#[doc(hidden)]
pub use retry::is_protocol_error;

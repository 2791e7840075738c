//! The values of information elements (TS 24.301 9.9; TS 24.008 10.5).

mod cause;
mod key_set;

pub use cause::{Cause, SessionCause};
pub use key_set::KeySetId;

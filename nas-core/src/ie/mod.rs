//! The values of information elements (TS 24.301 9.9; TS 24.008 10.5).

mod cause;
mod eps_procedure;
mod key_set;

pub use crate::codec::{Ie, Writer};
pub use cause::{Cause, SessionCause};
pub use eps_procedure::*;
pub use key_set::KeySetId;

//! The values of information elements (TS 24.301 9.9; TS 24.008 10.5).

#[allow(dead_code)]
pub(crate) mod bit_rate;
mod capability;
mod cause;
mod context_status;
mod drx;
mod eps_procedure;
mod identities;
mod key_set;
mod list;
mod timer;

pub use crate::codec::{Ie, Writer};
pub use capability::*;
pub use cause::{Cause, SessionCause};
pub use context_status::*;
pub use drx::*;
pub use eps_procedure::*;
pub use identities::*;
pub use key_set::KeySetId;
pub use timer::*;

#[cfg(feature = "fields")]
use list::list_items;
use list::write_list;

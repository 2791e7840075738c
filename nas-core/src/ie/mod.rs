//! The values of information elements (TS 24.301 9.9; TS 24.008 10.5).

pub(crate) mod bit_rate;
mod capability;
mod cause;
mod context_status;
mod drx;
mod eps_capability;
mod eps_identity;
mod eps_procedure;
mod eps_qos;
mod extended_emergency;
mod identities;
mod key_set;
mod list;
mod pdn;
mod tai_list;
mod timer;

pub use crate::codec::{Ie, Writer};
pub use bit_rate::BitRate;
pub use capability::*;
pub use cause::{Cause, SessionCause};
pub use context_status::*;
pub use drx::*;
pub use eps_capability::*;
pub use eps_identity::*;
pub use eps_procedure::*;
pub use eps_qos::*;
pub use extended_emergency::*;
pub use identities::*;
pub use key_set::KeySetId;
pub use pdn::*;
pub use tai_list::*;
pub use timer::*;

#[cfg(feature = "fields")]
use list::list_items;
use list::write_list;

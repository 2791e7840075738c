//! The values of information elements (TS 24.301 9.9; TS 24.008 10.5).

mod assembly;
pub(crate) mod bit_rate;
mod capability;
mod cause;
mod context_status;
mod drx;
mod emergency;
mod eps_capability;
mod eps_identity;
mod eps_procedure;
mod eps_qos;
mod extended_emergency;
#[cfg(feature = "gsm-umts")]
mod gmm_procedure;
mod identities;
mod key_set;
mod list;
#[cfg(feature = "gsm-umts")]
mod mm_procedure;
mod network_name;
mod pco;
mod pdn;
mod pdp;
#[cfg(feature = "gsm-umts")]
mod pdp_address;
mod qos;
mod tai_list;
#[cfg(feature = "test-control")]
mod test_control;
mod tft;
mod time;
mod timer;

pub use crate::wire::{Ie, Writer};
pub use bit_rate::BitRate;
pub use capability::*;
pub use cause::{Cause, SessionCause};
pub use context_status::*;
pub use drx::*;
pub use emergency::*;
pub use eps_capability::*;
pub use eps_identity::*;
pub use eps_procedure::*;
pub use eps_qos::*;
pub use extended_emergency::*;
#[cfg(feature = "gsm-umts")]
pub use gmm_procedure::*;
pub use identities::*;
pub use key_set::KeySetId;
#[cfg(feature = "gsm-umts")]
pub use mm_procedure::*;
pub use network_name::*;
pub use pco::*;
pub use pdn::*;
pub use pdp::*;
#[cfg(feature = "gsm-umts")]
pub use pdp_address::*;
pub use qos::*;
pub use tai_list::*;
#[cfg(feature = "test-control")]
pub use test_control::*;
pub use tft::*;
pub use time::*;
pub use timer::*;

#[cfg(feature = "fields")]
use list::list_items;
use list::write_list;

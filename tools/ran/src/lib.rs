//! UEs on the real clock, and the base station that carries their PDUs to a real core.

mod campaign;
mod enodeb;
mod fleet;
mod ladder;
mod network;
mod phone;
mod s1ap;
mod sctp;
mod summary;

pub use campaign::{Campaign, Pace};
pub use enodeb::Enodeb;
pub use fleet::Fleet;
pub use ladder::{Carried, Entry, Happening};
pub use network::{Event, RadioNetwork, Uplink};
pub use phone::Phone;
pub use summary::Summary;

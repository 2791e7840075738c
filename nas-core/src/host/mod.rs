//! What passes between a UE and its host: the radio layer, the USIM and the user.

mod capabilities;
mod cell;
mod config;
mod indication;
mod llc;
mod power;
mod profile;
mod radio;
mod request;
mod trace;
mod usim;
mod wait;

pub use capabilities::*;
pub use cell::*;
pub use config::*;
pub use indication::*;
pub use llc::*;
pub use power::*;
pub use profile::*;
pub use radio::*;
pub use request::*;
pub use trace::*;
pub use usim::*;
pub use wait::*;

//! One machine used alone: events in, actions out. A whole UE needs none of this.

mod action;
mod event;
mod record;
mod registration;
mod signal;
mod stand_in;
mod standalone;

pub use action::{Action, Sink, Uplink};
pub use event::{Check, Event, Verdict};
pub use record::Actions;
pub use registration::Registration;
pub use signal::{Need, Signal};
pub use stand_in::StandIn;
pub use standalone::{Machine, Standalone, transition};

pub use crate::facts::System;

//! One machine used alone: events in, actions out. A whole UE needs none of this.

mod action;
mod clauses;
mod context;
mod dispatch;
mod event;
mod record;
mod standalone;

pub use action::{Action, Sink, Uplink};
#[doc(hidden)]
pub use context::Context;
pub use event::{Check, Event, Need, Signal, Verdict};
pub use record::Actions;
pub use standalone::{Machine, Standalone, transition};

pub use crate::registration::{Registration, System};

//! What every machine is made of: events in, actions out, and a context between them.

mod action;
mod context;
mod dispatch;
mod event;
mod record;
mod standalone;

pub use action::{Action, Sink, Uplink};
pub use context::Context;
pub use event::{Check, Event, Need, Signal, Verdict};
pub use record::Actions;
pub use standalone::{Machine, Standalone, transition};

pub use crate::registration::{Registration, System};

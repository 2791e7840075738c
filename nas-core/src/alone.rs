//! All that it takes to drive one machine. Each machine's crate re-exports this, so that it is the only
//! dependency. Name the items there: this module is no stable API.

pub use nas_timers::{Coverage, Duration, Instant, Timer, TimerTable};

#[cfg(feature = "fields")]
pub use crate::fields;
pub use crate::host::*;
pub use crate::machine::{
    Action, Actions, Check, Event, Need, Registration, Signal, Sink, StandIn, System, Uplink,
    Verdict, transition,
};
pub use crate::security::{AuthenticationResult, Credentials, Key128, Protection, Res, SoftUsim};
pub use crate::{Direction, identity, ie, message};

//! Power saving mode and extended DRX (TS 24.301 5.3.11, 5.3.12).

use nas_timers::Duration;

use crate::ie::{ExtendedDrx, GprsTimer, GprsTimer3};
use crate::persist;

/// The power saving that a UE asks for, or that the network has granted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct PowerSaving {
    /// T3324: how long the UE stays reachable after a connection. `None` means no power saving mode.
    pub active_time: Option<GprsTimer>,
    /// The extended T3412 or T3312: how long it may then sleep. Asked for only with an active time.
    pub periodic_update: Option<GprsTimer3>,
    /// The extended DRX cycle and paging time window.
    pub extended_drx: Option<ExtendedDrx>,
}

impl PowerSaving {
    /// Neither power saving mode nor extended DRX.
    pub const OFF: Self = Self { active_time: None, periodic_update: None, extended_drx: None };

    /// This, with power saving mode. Each time is rounded up to one that the air can carry.
    #[must_use]
    pub fn with_sleep(self, active_time: Duration, periodic_update: Option<Duration>) -> Self {
        Self {
            active_time: Some(GprsTimer::at_least(active_time)),
            periodic_update: periodic_update.map(GprsTimer3::at_least),
            ..self
        }
    }
}

persist!(struct PowerSaving { active_time, periodic_update, extended_drx });

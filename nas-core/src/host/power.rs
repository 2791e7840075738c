//! Power saving mode and extended DRX (TS 24.301 5.3.11, 5.3.12).

use nas_timers::Duration;

use crate::ie::{ExtendedDrx, GprsTimer, GprsTimer3};
use crate::persist;
use crate::runtime::sleep::{Persist, Tape};

/// The power saving that a UE asks for, or that the network has granted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct PowerSaving {
    /// T3324: how long the UE stays reachable after a connection. `None` means no power saving mode.
    pub active_time: Option<GprsTimer>,
    /// The extended T3412 or T3312: how long it may then sleep. Asked for only with an active time.
    pub periodic_update: Option<GprsTimer3>,
    /// The extended DRX cycle and paging time window. In a grant, those of the mode it was made in.
    pub extended_drx: Option<ExtendedDrx>,
    /// The extended DRX for NB-S1 mode, where the same octet means other times (TS 24.008
    /// 10.5.5.32). A grant has [`NbIotDrx::Same`] unless it was made in that mode.
    pub nb_iot_extended_drx: NbIotDrx,
}

/// The extended DRX of NB-S1 mode.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum NbIotDrx {
    /// The octet of [`PowerSaving::extended_drx`], if that has one.
    #[default]
    Same,
    /// None.
    Off,
    /// This cycle and paging time window.
    Own(ExtendedDrx),
}

impl PowerSaving {
    /// Neither power saving mode nor extended DRX.
    pub const OFF: Self = Self {
        active_time: None,
        periodic_update: None,
        extended_drx: None,
        nb_iot_extended_drx: NbIotDrx::Same,
    };

    /// This, with power saving mode. Each time is rounded up to one that the air can carry.
    #[must_use]
    pub fn with_sleep(self, active_time: Duration, periodic_update: Option<Duration>) -> Self {
        Self {
            active_time: Some(GprsTimer::at_least(active_time)),
            periodic_update: periodic_update.map(GprsTimer3::at_least),
            ..self
        }
    }

    /// What this wish comes to in NB-S1 mode, or outside it.
    pub(crate) fn in_mode(self, is_narrowband: bool) -> Self {
        let extended_drx = match self.nb_iot_extended_drx {
            NbIotDrx::Off if is_narrowband => None,
            NbIotDrx::Own(own) if is_narrowband => Some(own),
            NbIotDrx::Same | NbIotDrx::Off | NbIotDrx::Own(_) => self.extended_drx,
        };
        Self { extended_drx, nb_iot_extended_drx: NbIotDrx::Same, ..self }
    }
}

persist!(struct PowerSaving { active_time, periodic_update, extended_drx, nb_iot_extended_drx });

impl Persist for NbIotDrx {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let own = tape.value(match *self {
            Self::Same => None,
            Self::Off => Some(None),
            Self::Own(drx) => Some(Some(drx)),
        });
        tape.put(self, Some(own.map_or(Self::Same, |own| own.map_or(Self::Off, Self::Own))));
    }
}

//! Where the UE stands with power saving mode and extended DRX (TS 24.301 5.3.11, 5.3.12;
//! TS 24.008 4.7.2.8 to 4.7.2.10).

use nas_timers::Coverage;

use super::{Changes, Facts};
use crate::host::{Domain, NbIotDrx, PowerSaving, Rat};
use crate::ie::{DrxMode, DrxParameter, ExtendedDrx};
use crate::persist;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Sleep {
    /// The UE is connected, or in its active time, or has none.
    Reachable,
    /// T3324 has expired, and the UE sleeps as soon as it has nothing to do.
    Allowed,
    Asleep,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Power {
    wanted: PowerSaving,
    /// What was wanted in the mode of the last request, when that was built.
    asked: PowerSaving,
    granted: PowerSaving,
    /// What is wanted has changed since the network last accepted a request.
    changed: bool,
    sleep: Sleep,
    extended_drx_in_use: Option<ExtendedDrx>,
    is_own_drx_in_use: bool,
}

impl Power {
    pub const fn new(wanted: PowerSaving) -> Self {
        Self {
            wanted,
            asked: PowerSaving::OFF,
            granted: PowerSaving::OFF,
            changed: false,
            sleep: Sleep::Reachable,
            extended_drx_in_use: None,
            is_own_drx_in_use: false,
        }
    }
}

/// Negotiation.
impl Facts {
    pub(crate) fn want_power_saving(&mut self, wanted: PowerSaving) {
        let before = self.wanted_power_saving();
        self.power.wanted = wanted;
        self.changes.note(Changes::NONE);
        if self.wanted_power_saving() != before {
            self.power.changed = true;
        }
    }

    /// Whether the UE is in NB-S1 mode, or was when it last had a cell.
    #[cfg_attr(target_os = "none", inline(never))]
    fn was_last_narrowband(&self) -> bool {
        self.last_cell().is_some_and(|cell| cell.coverage == Coverage::Narrowband)
    }

    /// The user's wish for the mode that the UE is in.
    #[cfg_attr(target_os = "none", inline(never))]
    fn wanted_power_saving(&self) -> PowerSaving {
        self.power.wanted.in_mode(self.was_last_narrowband())
    }

    /// Whether the UE has changed to or from NB-S1 mode since the last accept.
    fn has_left_mode_of_grant(&self) -> bool {
        let granted_in_narrowband = self.power.granted.nb_iot_extended_drx != NbIotDrx::Same;
        self.last_cell().is_some() && granted_in_narrowband != self.was_last_narrowband()
    }

    /// Whether such a change calls for other extended DRX parameters (TS 24.301 5.5.3.2.2 u, v).
    pub fn needs_other_extended_drx(&self) -> bool {
        self.has_left_mode_of_grant()
            && self.power.granted.extended_drx.or(self.wanted_power_saving().extended_drx).is_some()
    }

    /// Whether the user's wish has changed since the network last accepted a request.
    #[inline]
    pub fn has_power_saving_changed(&self) -> bool {
        self.power.changed
    }

    /// What to ask for in an attach or update. T3324 is deactivated until that is accepted.
    pub fn ask_for_power_saving(&mut self) -> PowerSaving {
        self.power.granted.active_time = None;
        let mut asked = self.wanted_power_saving();
        self.power.asked = asked;
        if self.has_emergency() {
            asked.active_time = None;
        }
        // T3412 extended has no "deactivated" (note 2 of TS 24.008 table 10.5.163a).
        let cannot_be_coded = self.rat() == Some(Rat::Eutran)
            && asked.periodic_update.is_some_and(|timer| timer.is_deactivated());
        if asked.active_time.is_none() || cannot_be_coded {
            asked.periodic_update = None;
        }
        if self.is_emergency_attached() {
            asked.extended_drx = None;
        }
        asked
    }

    /// What was wanted when the last request was built.
    pub fn asked_power_saving(&self) -> PowerSaving {
        self.power.asked
    }

    /// Stores what an accept grants. What was not asked for is not used, since the user expects to
    /// be reachable.
    pub fn grant_power_saving(&mut self, granted: PowerSaving) {
        let mode = match self.rat() {
            Some(Rat::Geran) => DrxMode::AGb,
            Some(Rat::Utran) => DrxMode::Iu,
            Some(Rat::Eutran) | None if self.is_narrowband() => DrxMode::NbS1,
            Some(Rat::Eutran) | None => DrxMode::WbS1,
        };
        let extended_drx = granted.extended_drx.and_then(|granted| granted.in_mode(mode));
        let extended_drx = self.power.asked.extended_drx.and(extended_drx);
        let nb_iot_extended_drx = if self.is_narrowband() {
            extended_drx.map_or(NbIotDrx::Off, NbIotDrx::Own)
        } else {
            NbIotDrx::Same
        };
        self.power.changed = self.power.asked != self.wanted_power_saving();
        let power = &mut self.power;
        power.granted = PowerSaving {
            active_time: power.asked.active_time.and(granted.active_time),
            extended_drx,
            nb_iot_extended_drx,
            ..granted
        };
        self.changes.note(Changes::NONE);
    }

    /// What the last accept granted.
    #[inline]
    pub fn granted_power_saving(&self) -> PowerSaving {
        self.power.granted
    }

    /// Extended DRX is not used again until an accept grants it.
    pub fn give_up_extended_drx(&mut self) {
        let granted = &mut self.power.granted;
        self.changes.set(&mut granted.extended_drx, None);
        if let NbIotDrx::Own(_) = granted.nb_iot_extended_drx {
            granted.nb_iot_extended_drx = NbIotDrx::Off;
        }
    }

    /// Whether what was granted may be used: not when detached, nor in an emergency.
    #[inline]
    pub(crate) fn may_save_power(&self) -> bool {
        self.is_attached(Domain::Ps) && !self.has_emergency()
    }

    /// The extended DRX that the radio layer is to use, if it has not been told so yet.
    #[inline]
    pub(crate) fn take_new_extended_drx(&mut self) -> Option<Option<ExtendedDrx>> {
        let mut wanted = self.power.granted.extended_drx;
        if wanted.is_some() && (!self.may_save_power() || self.has_left_mode_of_grant()) {
            wanted = None;
        }
        if wanted == self.power.extended_drx_in_use {
            return None;
        }
        self.power.extended_drx_in_use = wanted;
        Some(wanted)
    }

    /// The same for the UE's own DRX parameter. The network has it from the attach on, and does not
    /// page by it in NB-S1 mode (note 2 of TS 24.301 5.5.1.2.2).
    #[inline]
    pub(crate) fn take_new_drx(&mut self) -> Option<Option<DrxParameter>> {
        let drx = self.config().capabilities.drx?;
        let is_narrowband = self.cell()?.coverage == Coverage::Narrowband;
        let applies = self.is_attached(Domain::Ps) && !is_narrowband;
        if applies == self.power.is_own_drx_in_use {
            return None;
        }
        self.power.is_own_drx_in_use = applies;
        Some(applies.then_some(drx))
    }
}

/// Power saving mode.
impl Facts {
    /// Whether it is active.
    #[inline]
    pub fn is_asleep(&self) -> bool {
        self.power.sleep == Sleep::Asleep
    }

    /// Whether the UE is awake, and its active time is over.
    #[inline]
    pub(crate) fn may_fall_asleep(&self) -> bool {
        self.power.sleep == Sleep::Allowed && self.may_save_power()
    }

    pub(crate) fn end_active_time(&mut self) {
        if self.power.sleep == Sleep::Reachable {
            self.changes.set(&mut self.power.sleep, Sleep::Allowed);
        }
    }

    pub(crate) fn fall_asleep(&mut self) {
        self.changes.set(&mut self.power.sleep, Sleep::Asleep);
    }

    /// Leaves power saving mode, with the active time still over.
    pub(crate) fn wake(&mut self) {
        if self.is_asleep() {
            self.changes.set(&mut self.power.sleep, Sleep::Allowed);
        }
    }

    pub(crate) fn become_reachable(&mut self) {
        self.changes.set(&mut self.power.sleep, Sleep::Reachable);
    }
}

persist!(enum Sleep [Sleep::Reachable, Sleep::Allowed, Sleep::Asleep]);
// The radio layer starts afresh, and is told again which DRX to use.
persist! {
    struct Power { sleep, wanted, asked, granted, changed }
    fresh { extended_drx_in_use, is_own_drx_in_use }
}

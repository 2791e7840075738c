//! Power saving mode and extended DRX (TS 24.301 5.3.11, 5.3.12; TS 24.008 4.7.2.8 to 4.7.2.10).

use nas_timers::Timer;

use crate::clause;
use crate::host::{PowerSaving, RadioRequest, Rat};
use crate::ie::{DrxMode, ExtendedDrx, GprsTimer};
use crate::machine::Context;

/// Where the UE stands with power saving.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Power {
    /// What the user wants.
    pub wanted: PowerSaving,
    /// That has changed since the network last accepted a request, so an update is due.
    pub changed: bool,
    /// What the last accept granted.
    pub granted: PowerSaving,
    /// Power saving mode is active.
    pub asleep: bool,
    pub(crate) active_time_over: bool,
    asked: PowerSaving,
    extended_drx_in_use: Option<ExtendedDrx>,
}

impl Power {
    pub(crate) const fn new(wanted: PowerSaving) -> Self {
        Self {
            wanted,
            changed: false,
            granted: PowerSaving::OFF,
            asleep: false,
            active_time_over: false,
            asked: PowerSaving::OFF,
            extended_drx_in_use: None,
        }
    }

    pub(crate) fn want(&mut self, wanted: PowerSaving) {
        self.changed |= wanted != self.wanted;
        self.wanted = wanted;
    }
}

#[doc(hidden)]
impl Context<'_> {
    /// What to ask for in an attach or update. T3324 is deactivated until that is accepted.
    pub fn ask_for_power_saving(&mut self) -> PowerSaving {
        let in_emergency = self.registration.has_emergency_bearer();
        let on_lte = self.rat() == Some(Rat::Eutran);
        let power = &mut self.registration.power;
        power.granted.active_time = None;
        power.asked = power.wanted;
        let active_time = power.wanted.active_time.filter(|_| !in_emergency);
        // T3412 extended has no "deactivated" (note 2 of TS 24.008 table 10.5.163a).
        let periodic_update =
            power.wanted.periodic_update.filter(|it| !(on_lte && it.is_deactivated()));
        PowerSaving {
            active_time,
            periodic_update: active_time.and(periodic_update),
            extended_drx: power.wanted.extended_drx.filter(|_| !self.registration.emergency),
        }
    }

    /// Stores what an accept grants. What was not asked for is not used, since the user expects to
    /// be reachable.
    pub fn grant_power_saving(&mut self, granted: PowerSaving) {
        let mode = match self.rat() {
            Some(Rat::Geran) => DrxMode::AGb,
            Some(Rat::Utran) => DrxMode::Iu,
            _ if self.is_narrowband() => DrxMode::NbS1,
            _ => DrxMode::WbS1,
        };
        let extended_drx = granted.extended_drx.and_then(|granted| granted.in_mode(mode));
        let power = &mut self.registration.power;
        power.changed = power.asked != power.wanted;
        power.granted = PowerSaving {
            active_time: power.asked.active_time.and(granted.active_time),
            extended_drx: power.asked.extended_drx.and(extended_drx),
            ..granted
        };
    }

    /// On entering idle mode: starts T3324, if one was granted.
    pub fn start_active_time(&mut self) {
        match self.registration.power.granted.active_time.and_then(GprsTimer::duration) {
            Some(length) if length.is_zero() => self.registration.power.active_time_over = true,
            Some(length) => self.start_for(Timer::T3324, length),
            None => {}
        }
    }

    /// On entering connected mode or being deregistered: ends the active time, and any sleep.
    pub fn stop_active_time(&mut self) {
        self.stop(Timer::T3324);
        self.registration.power.active_time_over = false;
        self.wake_up();
    }

    /// Leaves power saving mode, because the UE has something to send. If it then sends nothing,
    /// [`settle_power`](Self::settle_power) puts it back to sleep.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn wake_up(&mut self) {
        if core::mem::take(&mut self.registration.power.asleep) {
            self.radio(RadioRequest::PowerSaving(false));
        }
    }

    /// Ends each step of the machine that has the cell: tells the radio layer which extended DRX to
    /// use, and activates power saving mode if the UE is `at_rest` (idle, in normal service, with
    /// nothing to do) and its active time is over.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn settle_power(&mut self, at_rest: bool) {
        let in_emergency = self.registration.has_emergency_bearer();
        let usable = self.registration.ps_domain.attached && !in_emergency;
        let power = &mut self.registration.power;
        let falls_asleep = at_rest && usable && power.active_time_over && !power.asleep;
        power.asleep |= falls_asleep;
        let extended_drx = power.granted.extended_drx.filter(|_| usable);
        if core::mem::replace(&mut power.extended_drx_in_use, extended_drx) != extended_drx {
            self.radio(RadioRequest::ExtendedDrx(extended_drx));
        }
        if falls_asleep {
            self.decided(self.by_technology(
                clause!("24.301 5.3.11", "power saving mode"),
                clause!("24.008 4.7.2.9", "power saving mode"),
            ));
            self.radio(RadioRequest::PowerSaving(true));
        }
    }
}

//! The active time, and falling asleep (TS 24.301 5.3.11, 5.3.12; TS 24.008 4.7.2.8 to 4.7.2.10).

use nas_timers::Timer;

use crate::clause;
use crate::host::RadioRequest;
use crate::ie::GprsTimer;
use crate::runtime::Context;

impl Context<'_> {
    /// On entering idle mode: starts T3324, if one was granted.
    pub fn start_active_time(&mut self) {
        if let Some(seconds) = self.granted_power_saving().active_time.and_then(GprsTimer::seconds)
            && !self.start_unless_zero(Timer::T3324, seconds)
        {
            self.end_active_time();
        }
    }

    /// On entering connected mode or being deregistered: stops the active time, and any sleep.
    pub fn stop_active_time(&mut self) {
        self.stop(Timer::T3324);
        self.wake_up();
        self.become_reachable();
    }

    /// Leaves power saving mode, because the UE has something to send. If it then sends nothing,
    /// [`save_power`](Self::save_power) puts it back to sleep.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn wake_up(&mut self) {
        if self.is_asleep() {
            self.wake();
            self.radio(RadioRequest::PowerSaving(false));
        }
    }

    /// Ends each advance of the machine that has the cell: tells the radio layer which DRX and extended
    /// DRX to use, and activates power saving mode if the active time is over and the machine
    /// `is_at_rest`: idle, in normal service, with nothing to do.
    #[inline]
    pub fn save_power(&mut self, is_at_rest: impl FnOnce(&Self) -> bool) {
        if let Some(drx) = self.take_new_drx() {
            self.radio(RadioRequest::Drx(drx));
        }
        if let Some(extended_drx) = self.take_new_extended_drx() {
            self.radio(RadioRequest::ExtendedDrx(extended_drx));
        }
        if self.may_fall_asleep() && is_at_rest(self) {
            self.fall_asleep();
            self.decided(self.by_technology(
                clause!("24.301 5.3.11", "power saving mode"),
                clause!("24.008 4.7.2.9", "power saving mode"),
            ));
            self.radio(RadioRequest::PowerSaving(true));
        }
    }
}

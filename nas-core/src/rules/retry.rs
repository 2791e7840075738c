//! When a failed attach or update is tried again (TS 24.301 5.5.1.2.6, 5.5.3.2.6; TS 24.008
//! 4.7.3.1.5, 4.7.5.1.5). MM has the same counter, but no long timer.

use nas_timers::Timer;

use crate::host::Domain;
use crate::ie::{Cause, GprsTimer};
use crate::machine::{Context, System};
use crate::registration::{Attempts, GSM_UMTS, LTE};

/// Whether a cause says that the request itself was faulty, which uses up the attempts.
pub const fn is_protocol_error(cause: Cause) -> bool {
    matches!(cause.value(), 95..=97 | 99 | 111)
}

/// The short retry timer of a packet system, and the long one.
const fn timers(system: System) -> [Timer; 2] {
    match !GSM_UMTS || LTE && matches!(system, System::Eps) {
        true => [Timer::T3411, Timer::T3402],
        false => [Timer::T3311, Timer::T3302],
    }
}

#[doc(hidden)]
impl Context<'_> {
    /// Starts the short timer, or after the last attempt the long one: with the network's value,
    /// unless that is "deactivated" (TS 24.301 5.3.6, TS 24.008 4.7.2.7).
    #[inline(never)]
    pub fn wait_to_retry(&mut self, system: System, attempts: Attempts, value: Option<GprsTimer>) {
        let [short, long] = timers(system);
        match (attempts, value.and_then(GprsTimer::duration)) {
            (Attempts::Remain, _) => self.start(short),
            (Attempts::Exhausted, Some(length)) => self.start_for(long, length),
            (Attempts::Exhausted, None) => self.start(long),
        }
    }

    /// Whether either timer, or the pause, holds back the next attempt.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn awaits_retry(&self, system: System) -> bool {
        let [short, long] = timers(system);
        self.is_running(short) || self.is_running(long) || self.is_paused(Domain::Ps)
    }

    /// Lets the next attempt start now.
    #[inline(never)]
    pub fn stop_retry_timers(&mut self, system: System) {
        self.stop_all(&timers(system));
    }
}

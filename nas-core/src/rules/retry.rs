//! When the next request may follow: after a failure (TS 24.301 5.5.1.2.6, 5.5.3.2.6; TS 24.008
//! 4.7.3.1.5, 4.7.5.1.5), after congestion, and after too many in quick succession.

use nas_timers::{Duration, Timer};

use super::access::back_off_timer;
use crate::facts::{Attempts, BackOff, Facts, GSM_UMTS, LTE, QUICK_REQUESTS, System, pause_timer};
use crate::host::Domain;
use crate::ie::{Cause, GprsTimer};
use crate::runtime::Context;

/// Whether a cause says that the request itself was faulty, which uses up the attempts.
pub const fn is_protocol_error(cause: Cause) -> bool {
    matches!(
        cause,
        Cause::SEMANTICALLY_INCORRECT_MESSAGE
            | Cause::INVALID_MANDATORY_INFORMATION
            | Cause::MESSAGE_TYPE_NON_EXISTENT
            | Cause::IE_NON_EXISTENT
            | Cause::PROTOCOL_ERROR
    )
}

/// The seconds of a timer IE. Zero also if it is absent or deactivated.
pub fn seconds_of(value: Option<GprsTimer>) -> u32 {
    value.and_then(GprsTimer::seconds).unwrap_or(0)
}

/// The short retry timer of a packet system, and the long one. MM has no long one.
#[inline]
pub const fn retry_timers(system: System) -> [Timer; 2] {
    if !GSM_UMTS || LTE && matches!(system, System::Eps) {
        [Timer::T3411, Timer::T3402]
    } else {
        [Timer::T3311, Timer::T3302]
    }
}

impl Facts {
    /// Whether either retry timer, or the pause, holds back the next attempt.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn awaits_retry(&self, system: System) -> bool {
        let [short, long] = retry_timers(system);
        self.is_running(short) || self.is_running(long) || self.is_paused(Domain::Ps)
    }
}

impl Context<'_> {
    /// Starts the short timer, or after the last attempt the long one: with the network's value,
    /// unless that is "deactivated" (TS 24.301 5.3.6, TS 24.008 4.7.2.7).
    #[inline(never)]
    pub fn wait_to_retry(&mut self, system: System, attempts: Attempts, value: Option<GprsTimer>) {
        let [short, long] = retry_timers(system);
        match (attempts, value.and_then(GprsTimer::seconds)) {
            (Attempts::Remain, _) => self.start(short),
            (Attempts::Exhausted, Some(seconds)) => {
                self.start_for(long, Duration::from_secs(seconds))
            }
            (Attempts::Exhausted, None) => self.start(long),
        }
    }

    /// Starts a timer for the seconds that the network has given, and tells whether there are any.
    pub fn start_unless_zero(&mut self, timer: Timer, seconds: u32) -> bool {
        if seconds != 0 {
            self.start_for(timer, Duration::from_secs(seconds));
        }
        seconds != 0
    }

    /// Lets the next attempt start now.
    #[inline(never)]
    pub fn stop_retry_timers(&mut self, system: System) {
        self.stop_all(&retry_timers(system));
    }

    /// Starts T3246 or T3346: with the network's value if it can be trusted, else a random one.
    pub fn start_back_off(&mut self, domain: Domain, trusted: Option<Duration>, how: BackOff) {
        let timer = back_off_timer(domain);
        match trusted {
            Some(length) => self.start_for(timer, length),
            None => self.start(timer),
        }
        self.store_back_off(domain, how);
    }

    /// The same, for the "extended wait time" of a release.
    pub fn start_extended_wait(&mut self, domain: Domain, length: Duration, low_priority: bool) {
        self.start_back_off(domain, Some(length), BackOff { plmn: self.plmn(), low_priority });
    }

    /// Counts an ATTACH REQUEST towards the configured limit on attaches an hour.
    pub fn count_attach(&mut self) {
        if self.config().attaches_per_hour.is_some() {
            let earlier = if self.is_running(Timer::AttachLimit) { self.attaches() } else { 0 };
            self.keep_running(Timer::AttachLimit);
            self.store_attaches(earlier.saturating_add(1));
        }
    }

    /// Counts a request that is about to be made, and starts the pause if it is one too many.
    ///
    /// In a PLMN not equivalent to the one that started T3246 or T3346, the request stops that timer
    /// (TS 24.301 5.3.9, TS 24.008 4.1.1.7).
    #[inline(never)]
    pub fn count_request(&mut self, domain: Domain) {
        if !self.is_in_back_off_plmn(domain) {
            self.stop(back_off_timer(domain));
        }
        let now = self.now;
        let requests = self.count_quick_request(domain, now);
        if let Some(excess) = requests.checked_sub(QUICK_REQUESTS) {
            // Each further request doubles the pause, from 10 s to under 11 min.
            self.start_doubled(pause_timer(domain), excess);
        }
    }

    /// The next requests have a reason of their own, and wait for no pause.
    #[inline(never)]
    pub fn reset_pace(&mut self) {
        self.stop_all(&[Timer::Pause, Timer::CsPause]);
        self.forget_requests();
    }
}

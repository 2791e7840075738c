//! The pause after a few requests in quick succession, whatever their procedure.
//!
//! The specifications count failures, and leave other repeats unbounded: after an accept that calls
//! for another update, a detach that asks for a new attach, or a timer of zero. Here every request
//! that the UE makes is counted, until something other than the network's answers gives it a reason
//! for the next: the user, paging, a move that it did not ask for, or a wait.

use nas_timers::{Duration, Timer};

use crate::host::Domain;
use crate::machine::{Context, Registration};

/// How many requests may follow each other with no pause, in one domain.
pub const QUICK_REQUESTS: u8 = 8;

/// Each further request doubles the pause, from 10 s to under 11 min.
const MOST_DOUBLINGS: u8 = 6;

/// A request that comes this many milliseconds after the last is no quick one: the length of T3411.
const QUIET: u32 = 10_000;

/// The same for one that a timer called for: the shortest length that a network can give.
const SHORTEST_TIMER: u32 = 2_000;

/// One domain's requests in quick succession.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pace {
    requests: u8,
    /// The most areas and PLMNs that have been forbidden meanwhile.
    forbidden: u16,
    /// The low half of the time of the last request, or of the end of its pause.
    since: u32,
}

impl Pace {
    pub(crate) const NONE: Self = Self { requests: 0, forbidden: 0, since: 0 };
}

/// The timer of a domain's pause.
pub const fn pause_timer(domain: Domain) -> Timer {
    match domain {
        Domain::Cs => Timer::CsPause,
        Domain::Ps => Timer::Pause,
    }
}

impl Registration {
    /// Forgets the requests that have been counted, and when they were made.
    #[doc(hidden)]
    pub fn forget_requests(&mut self) {
        self.ps_pace = Pace::NONE;
        self.cs_pace = Pace::NONE;
    }

    fn pace_mut(&mut self, domain: Domain) -> &mut Pace {
        match domain {
            Domain::Cs => &mut self.cs_pace,
            Domain::Ps => &mut self.ps_pace,
        }
    }

    fn forbidden_count(&self) -> u16 {
        let count = self.forbidden_plmns().len()
            + self.forbidden_plmns_for_gprs().len()
            + self.forbidden_tas_for_roaming().len()
            + self.forbidden_las_for_roaming().len();
        count as u16
    }
}

#[doc(hidden)]
impl Context<'_> {
    /// Whether the pause holds back the domain's next request.
    pub fn is_paused(&self, domain: Domain) -> bool {
        self.is_running(pause_timer(domain))
    }

    /// Counts a request that is about to be made, and starts the pause if it is one too many.
    #[inline(never)]
    pub fn count_request(&mut self, domain: Domain) {
        let now = self.now.as_millis() as u32;
        let forbidden = self.registration.forbidden_count();
        let pace = self.registration.pace_mut(domain);
        if now.wrapping_sub(pace.since) >= QUIET {
            *pace = Pace::NONE;
        }
        // A way past one forbidden area after another ends by itself, since the lists have an end.
        if forbidden > pace.forbidden {
            pace.forbidden = forbidden;
            pace.requests = 0;
        }
        pace.since = now;
        pace.requests = pace.requests.saturating_add(1);
        if let Some(excess) = pace.requests.checked_sub(QUICK_REQUESTS) {
            let timer = pause_timer(domain);
            let length = self.length(timer).as_millis() << excess.min(MOST_DOUBLINGS);
            self.start_for(timer, Duration::from_millis(length));
        }
    }

    /// The next requests have a reason of their own, and wait for no pause.
    #[inline(never)]
    pub fn reset_pace(&mut self) {
        self.stop_all(&[Timer::Pause, Timer::CsPause]);
        self.registration.forget_requests();
    }

    /// The request that follows a pause is still a quick one. One that follows a real wait is not.
    pub(crate) fn pace_timer_expired(&mut self, timer: Timer) {
        let now = self.now.as_millis() as u32;
        for domain in [Domain::Ps, Domain::Cs] {
            let paused = self.is_paused(domain);
            let pace = self.registration.pace_mut(domain);
            if timer == pause_timer(domain) {
                pace.since = now;
            } else if !paused && now.wrapping_sub(pace.since) >= SHORTEST_TIMER {
                *pace = Pace::NONE;
            }
        }
    }
}

//! The count of requests in quick succession, whatever their procedure.
//!
//! The specifications count failures, and leave other repeats unbounded: after an accept that calls
//! for another update, a detach that asks for a new attach, or a timer of zero. Here every request
//! that the UE can make unasked is counted, until something other than the network's answers gives
//! it a reason for the next: the user, paging, a move that it did not ask for, or a wait.

use nas_timers::{Instant, Timer};

use super::Facts;
use super::built::IfGsmUmts;
use crate::host::{Cell, Domain};

/// How many requests may follow each other with no pause, in one domain.
pub const QUICK_REQUESTS: u8 = 8;

/// A request that comes this many milliseconds after the last is no quick one: the length of T3411.
const QUIET: u32 = 10_000;

/// The same for one that a timer called for: the shortest length that a network can give.
const SHORTEST_TIMER: u32 = 2_000;

/// The timer of a domain's pause.
#[inline]
pub const fn pause_timer(domain: Domain) -> Timer {
    match domain {
        Domain::Cs => Timer::CsPause,
        Domain::Ps => Timer::Pause,
    }
}

/// One domain's requests in quick succession.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Pace {
    requests: u8,
    /// The most areas and PLMNs that have been forbidden meanwhile.
    forbidden: u16,
    /// The low half of the time of the last request, or of the end of its pause.
    since: u32,
}

impl Pace {
    const NONE: Self = Self { requests: 0, forbidden: 0, since: 0 };
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Paces {
    ps: Pace,
    /// Only MM makes requests in the circuit domain.
    cs: IfGsmUmts<Pace>,
}

impl Paces {
    pub const NONE: Self = Self { ps: Pace::NONE, cs: IfGsmUmts::new(Pace::NONE) };

    fn of(&mut self, domain: Domain) -> Option<&mut Pace> {
        match domain {
            Domain::Cs => self.cs.as_mut(),
            Domain::Ps => Some(&mut self.ps),
        }
    }
}

impl Facts {
    /// Whether the pause holds back the domain's next request.
    #[inline]
    pub fn is_paused(&self, domain: Domain) -> bool {
        self.is_running(pause_timer(domain))
    }

    /// Counts a request, and gives the count.
    pub(crate) fn count_quick_request(&mut self, domain: Domain, now: Instant) -> u8 {
        let now = now.as_millis() as u32;
        let forbidden = self.forbidden.count();
        let Some(pace) = self.pace.of(domain) else { return 0 };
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
        pace.requests
    }

    /// Forgets the requests that have been counted, and when they were made.
    pub fn forget_requests(&mut self) {
        self.pace = Paces::NONE;
    }

    /// The request that follows a pause is still a quick one. One that follows a real wait is not.
    pub(crate) fn pace_expiry(&mut self, timer: Timer, now: Instant) {
        let now = now.as_millis() as u32;
        for domain in [Domain::Ps, Domain::Cs] {
            let is_paused = self.is_paused(domain);
            let Some(pace) = self.pace.of(domain) else { return };
            if timer == pause_timer(domain) {
                pace.since = now;
            } else if !is_paused && now.wrapping_sub(pace.since) >= SHORTEST_TIMER {
                *pace = Pace::NONE;
            }
        }
    }

    /// Says whether new rules send the radio layer to another cell, which it has yet to report.
    pub fn expect_move(&mut self, expected: bool) {
        self.move_expected = expected;
    }

    /// Whether the radio layer's report of this cell is of a move that the UE did not ask for.
    pub(crate) fn take_unasked_move(&mut self, cell: Option<&Cell>) -> bool {
        let was_asked = self.move_expected;
        if self.is_idle() {
            self.move_expected = false;
        }
        let has_moved = match (self.cell(), cell) {
            (Some(old), Some(new)) => Cell { level: new.level, ..*old } != *new,
            (old, new) => old.is_some() || new.is_some(),
        };
        has_moved && !was_asked
    }
}

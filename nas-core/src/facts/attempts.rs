//! The attempt counters (TS 24.301 5.5.1.1, 5.5.3.1, 5.6.1.1; TS 24.008 4.4.4.5, 4.7.3, 4.7.5, 4.7.13).

use super::Facts;
use crate::runtime::sleep::{Persist, Tape};

/// Whether a procedure may be tried again soon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempts {
    /// After the short retry timer.
    Remain,
    /// Only after the long one.
    Exhausted,
}

/// A counter of failures that stops at `LIMIT`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Counter<const LIMIT: u8>(u8);

impl<const LIMIT: u8> Counter<LIMIT> {
    /// With no failure counted.
    pub const ZERO: Self = Self(0);

    /// Counts a failure.
    pub fn count_failure(&mut self) -> Attempts {
        self.0 = (self.0 + 1).min(LIMIT);
        if self.is_exhausted() { Attempts::Exhausted } else { Attempts::Remain }
    }

    /// Sets it to its limit.
    pub fn exhaust(&mut self) {
        self.0 = LIMIT;
    }

    /// Sets it to zero.
    pub fn reset(&mut self) {
        self.0 = 0;
    }

    /// Whether it is at its limit.
    pub fn is_exhausted(self) -> bool {
        self.0 >= LIMIT
    }
}

/// The attempt counter of one procedure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AttemptCounter {
    /// EMM's attach.
    EpsAttach,
    /// The tracking area update.
    TrackingAreaUpdate,
    /// EMM's service request.
    EpsService,
    /// GMM's attach.
    GprsAttach,
    /// The routing area update.
    RoutingAreaUpdate,
    /// GMM's service request.
    GprsService,
    /// The location update.
    LocationUpdate,
}

impl AttemptCounter {
    /// The count at which the attempts are used up.
    pub const fn limit(self) -> u8 {
        if matches!(self, Self::LocationUpdate) { 4 } else { 5 }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Counters([u8; 7]);

impl Counters {
    pub const ZERO: Self = Self([0; 7]);
}

impl Facts {
    /// The failures that a counter has counted.
    #[inline]
    pub fn attempts(&self, counter: AttemptCounter) -> u8 {
        self.volatile.attempts.0.get(counter as usize).copied().unwrap_or(0)
    }

    /// Whether a counter is at its limit.
    #[inline]
    pub fn is_exhausted(&self, counter: AttemptCounter) -> bool {
        self.attempts(counter) >= counter.limit()
    }

    /// Counts a failure, unless the counter is at its limit.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn count_failure(&mut self, counter: AttemptCounter) -> Attempts {
        if !self.is_exhausted(counter) {
            self.set_attempts(counter, self.attempts(counter) + 1);
        }
        if self.is_exhausted(counter) { Attempts::Exhausted } else { Attempts::Remain }
    }

    /// Sets a counter to zero.
    pub fn reset_attempts(&mut self, counter: AttemptCounter) {
        self.set_attempts(counter, 0);
    }

    /// Sets a counter to its limit.
    pub fn exhaust_attempts(&mut self, counter: AttemptCounter) {
        self.set_attempts(counter, counter.limit());
    }

    /// The counters say what follows a failure, and start nothing, so no part looks again.
    fn set_attempts(&mut self, counter: AttemptCounter, value: u8) {
        if let Some(count) = self.volatile.attempts.0.get_mut(counter as usize) {
            *count = value;
        }
    }
}

impl<const LIMIT: u8> Persist for Counter<LIMIT> {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let count = tape.octet(self.0);
        tape.put(&mut self.0, (count <= LIMIT).then_some(count));
    }
}

impl Persist for Counters {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let counts = self.0.map(|count| tape.octet(count));
        tape.put(&mut self.0, counts.iter().all(|&count| count <= 5).then_some(counts));
    }
}

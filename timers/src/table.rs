//! One deadline for each timer.

use core::fmt;

use crate::{Instant, Timer};

/// Session timers run once for each bearer or APN, so their owners keep them.
const SLOTS: usize =
    if cfg!(feature = "gsm-umts") { Timer::T3380 } else { Timer::EutranDisabled } as usize;
const _: () = assert!(SLOTS < Set::BITS as usize);

/// A set of the timers that have a slot.
#[cfg(feature = "gsm-umts")]
type Set = u64;
#[cfg(not(feature = "gsm-umts"))]
type Set = u32;

/// The set of one timer, which is empty if that has no slot.
#[inline]
const fn only(timer: Timer) -> Set {
    if (timer as usize) < SLOTS { 1 << timer as u8 } else { 0 }
}

/// The deadlines of the mobility management timers.
///
/// It has no room for session timers, nor without the `gsm-umts` feature for those of MM and GMM:
/// starting one does nothing.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct TimerTable {
    running: Set,
    suspended: Set,
    /// [`Instant::NEVER`] where the timer is stopped.
    deadlines: [Instant; SLOTS],
}

impl TimerTable {
    /// A table with no timer running.
    pub const fn new() -> Self {
        Self { running: 0, suspended: 0, deadlines: [Instant::NEVER; SLOTS] }
    }

    /// Starts or restarts a timer.
    pub fn start(&mut self, timer: Timer, deadline: Instant) {
        if let Some(slot) = self.deadlines.get_mut(timer as usize) {
            *slot = deadline;
            self.running |= only(timer);
            self.suspended &= !self.running;
        }
    }

    /// Stops a timer, and tells whether it was running.
    #[inline]
    pub fn stop(&mut self, timer: Timer) -> bool {
        self.suspended &= !only(timer);
        if self.is_running(timer)
            && let Some(slot) = self.deadlines.get_mut(timer as usize)
        {
            *slot = Instant::NEVER;
            self.running &= !only(timer);
            return true;
        }
        false
    }

    /// Stops a running timer that is to be started again later, and tells whether it was running.
    pub fn suspend(&mut self, timer: Timer) -> bool {
        let was_running = self.is_running(timer) && self.stop(timer);
        if was_running {
            self.suspended |= only(timer);
        }
        was_running
    }

    /// Whether a timer was suspended, and has been neither started nor stopped since.
    pub fn is_suspended(&self, timer: Timer) -> bool {
        self.suspended & only(timer) != 0
    }

    /// Whether a timer has been started, and has been neither stopped nor taken as expired.
    #[inline]
    pub fn is_running(&self, timer: Timer) -> bool {
        self.running & only(timer) != 0
    }

    /// A value that is equal for two tables if the same timers run in both.
    pub fn running(&self) -> impl Copy + Eq + use<> {
        self.running
    }

    /// When a running timer expires.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn deadline(&self, timer: Timer) -> Option<Instant> {
        self.deadlines.get(timer as usize).copied().filter(|_| self.is_running(timer))
    }

    /// When the first of these timers expires, or [`Instant::NEVER`] if none of them runs.
    pub fn first_of(&self, timers: &[Timer]) -> Instant {
        let mut first = Instant::NEVER;
        for &timer in timers {
            if let Some(&deadline) = self.deadlines.get(timer as usize) {
                first = first.min(deadline);
            }
        }
        first
    }

    /// The running timers and their deadlines, in the order of [`Timer::ALL`].
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = (Timer, Instant)> + '_ {
        let mut left = self.running;
        core::iter::from_fn(move || {
            let index = left.trailing_zeros() as usize;
            left &= left.wrapping_sub(1);
            Some((*Timer::ALL.get(index)?, *self.deadlines.get(index)?))
        })
    }

    /// When the first timer expires, or [`Instant::NEVER`] if none runs.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn first_deadline(&self) -> Instant {
        let mut first = Instant::NEVER;
        let mut left = self.running;
        while let Some(&deadline) = self.deadlines.get(left.trailing_zeros() as usize) {
            first = first.min(deadline);
            left &= left.wrapping_sub(1);
        }
        first
    }

    /// The timer that expires first, and when. Of equals, the first in [`Timer::ALL`].
    pub fn next(&self) -> Option<(Timer, Instant)> {
        let first = self.first_deadline();
        let slot = self.deadlines.iter().position(|&deadline| deadline == first)?;
        Some((*Timer::ALL.get(slot)?, first.if_ever()?))
    }

    /// Stops and returns the timer that expired first, if any has by `now`.
    pub fn take_expired(&mut self, now: Instant) -> Option<Timer> {
        let (timer, _) = self.next().filter(|&(_, deadline)| deadline <= now)?;
        self.stop(timer);
        Some(timer)
    }
}

impl Default for TimerTable {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for TimerTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

//! One deadline for each timer.

use core::fmt;

use crate::{Instant, Timer};

/// Session timers run once for each bearer or APN, so their owners keep them.
const SLOTS: usize = if cfg!(feature = "gsm-umts") { Timer::T3380 } else { Timer::T3210 } as usize;
const _: () = assert!(SLOTS <= u64::BITS as usize);

/// The deadlines of the mobility management timers.
///
/// It has no room for session timers, nor without the `gsm-umts` feature for those of MM and GMM:
/// starting one does nothing.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct TimerTable {
    running: u64,
    suspended: u64,
    /// Zero where the timer is stopped, so that equal tables compare equal.
    deadlines: [Instant; SLOTS],
}

impl TimerTable {
    /// A table with no timer running.
    pub const fn new() -> Self {
        Self { running: 0, suspended: 0, deadlines: [Instant::ZERO; SLOTS] }
    }

    /// Starts or restarts a timer.
    pub fn start(&mut self, timer: Timer, deadline: Instant) {
        if let Some(slot) = self.deadlines.get_mut(timer as usize) {
            *slot = deadline;
            self.running |= 1 << timer as u8;
            self.suspended &= !self.running;
        }
    }

    /// Stops a timer, and tells whether it was running.
    pub fn stop(&mut self, timer: Timer) -> bool {
        let was_running = self.is_running(timer);
        if let Some(slot) = self.deadlines.get_mut(timer as usize) {
            *slot = Instant::ZERO;
            self.running &= !(1 << timer as u8);
            self.suspended &= !(1 << timer as u8);
        }
        was_running
    }

    /// Stops a running timer that is to be started again later, and tells whether it was running.
    pub fn suspend(&mut self, timer: Timer) -> bool {
        let was_running = self.is_running(timer) && self.stop(timer);
        if was_running {
            self.suspended |= 1 << timer as u8;
        }
        was_running
    }

    /// Whether a timer was suspended, and has been neither started nor stopped since.
    pub fn is_suspended(&self, timer: Timer) -> bool {
        self.suspended.unbounded_shr(timer as u32) & 1 == 1
    }

    /// Whether a timer has been started, and has been neither stopped nor taken as expired.
    pub fn is_running(&self, timer: Timer) -> bool {
        (timer as usize) < SLOTS && self.running >> timer as u8 & 1 == 1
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

    /// The running timers and their deadlines, in the order of [`Timer::ALL`].
    pub fn iter(&self) -> impl Iterator<Item = (Timer, Instant)> + '_ {
        let mut left = self.running;
        core::iter::from_fn(move || {
            let index = left.trailing_zeros() as usize;
            left &= left.wrapping_sub(1);
            Some((*Timer::ALL.get(index)?, *self.deadlines.get(index)?))
        })
    }

    /// The timer that expires first, and when. Of equals, the first in [`Timer::ALL`].
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn next(&self) -> Option<(Timer, Instant)> {
        self.iter().min_by_key(|&(_, deadline)| deadline)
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

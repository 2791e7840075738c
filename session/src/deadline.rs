//! The times that the tables keep.

use nas_core::facts::Bearers;
use nas_timers::Instant;

/// The end of a "deactivated" timer.
pub(crate) const NEVER: Instant = Bearers::NEVER;

/// An instant that needs no padding in a row of words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C, packed(4))]
pub(crate) struct Deadline(Instant);

impl Deadline {
    pub const ZERO: Self = Self(Instant::ZERO);

    pub const fn new(instant: Instant) -> Self {
        Self(instant)
    }

    pub const fn get(self) -> Instant {
        self.0
    }
}

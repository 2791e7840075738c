//! Points and spans of time, in milliseconds. Arithmetic saturates, so none of it can panic.

use core::fmt;
use core::ops::{Add, Sub};

/// A point on the host's monotonic clock, in milliseconds from an origin of its choice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Deserialize), serde(transparent))]
#[repr(Rust, packed(4))] // Aligned to eight, each would pad what holds it.
pub struct Instant(u64);

impl Instant {
    /// The clock's origin.
    pub const ZERO: Self = Self(0);
    /// The end of the clock, which stands for a time that never comes.
    pub const NEVER: Self = Self(u64::MAX);

    /// The instant this many milliseconds after the origin.
    pub const fn from_millis(millis: u64) -> Self {
        Self(millis)
    }

    /// This instant, unless it is [`Instant::NEVER`].
    #[inline]
    pub const fn if_ever(self) -> Option<Self> {
        if self.0 == Self::NEVER.0 { None } else { Some(self) }
    }

    /// Milliseconds since the origin.
    pub const fn as_millis(self) -> u64 {
        self.0
    }
}

impl Add<Duration> for Instant {
    type Output = Self;

    #[cfg_attr(target_os = "none", inline(never))]
    fn add(self, span: Duration) -> Self {
        Self(self.0.saturating_add(span.0))
    }
}

impl Sub for Instant {
    type Output = Duration;

    /// The time from `earlier` to `self`, or zero if `earlier` is later.
    #[cfg_attr(target_os = "none", inline(never))]
    fn sub(self, earlier: Self) -> Duration {
        Duration(self.0.saturating_sub(earlier.0))
    }
}

/// A span of time, in milliseconds. It prints as `250ms`, `15s`, `12min` or `1h30min`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Deserialize), serde(transparent))]
#[repr(Rust, packed(4))] // Aligned to eight, each would pad what holds it.
pub struct Duration(u64);

impl Duration {
    /// No time at all.
    pub const ZERO: Self = Self(0);

    /// This many milliseconds.
    pub const fn from_millis(millis: u64) -> Self {
        Self(millis)
    }

    /// This many seconds.
    pub const fn from_secs(secs: u32) -> Self {
        Self(secs as u64 * 1000)
    }

    /// This many minutes.
    pub const fn from_mins(mins: u32) -> Self {
        Self(mins as u64 * 60_000)
    }

    /// This many hours.
    pub const fn from_hours(hours: u32) -> Self {
        Self(hours as u64 * 3_600_000)
    }

    /// The length in milliseconds.
    pub const fn as_millis(self) -> u64 {
        self.0
    }

    /// Whether it is no time at all.
    pub const fn is_zero(self) -> bool {
        self.0 == 0
    }
}

impl Add for Duration {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Sub for Duration {
    type Output = Self;

    #[cfg_attr(target_os = "none", inline(never))]
    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl fmt::Display for Duration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0s");
        }
        let mut left = self.0;
        for (unit, name) in [(3_600_000, "h"), (60_000, "min"), (1000, "s"), (1, "ms")] {
            if left >= unit {
                write!(f, "{}{name}", left / unit)?;
                left %= unit;
            }
        }
        Ok(())
    }
}

/// These derives cannot take a packed field.
macro_rules! as_millis {
    ($type:ident, $format:literal) => {
        #[cfg(feature = "defmt")]
        impl defmt::Format for $type {
            fn format(&self, f: defmt::Formatter<'_>) {
                defmt::write!(f, $format, self.as_millis());
            }
        }

        #[cfg(feature = "serde")]
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_u64(self.as_millis())
            }
        }
    };
}

as_millis!(Instant, "Instant({=u64})");
as_millis!(Duration, "Duration({=u64})");

/// Turns a 32-bit millisecond counter that wraps into [`Instant`]s that do not.
///
/// Read it at least once per wrap (49 days). [`TickClock::ticks_until`] never asks for a longer
/// sleep than half of that, so a host that follows it cannot miss one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TickClock {
    now: Instant,
    ticks: u32,
}

impl TickClock {
    /// A clock whose origin is the moment the counter read `ticks`.
    pub const fn new(ticks: u32) -> Self {
        Self { now: Instant::ZERO, ticks }
    }

    /// The instant at which the counter reads `ticks`.
    pub fn now(&mut self, ticks: u32) -> Instant {
        self.now = self.now + Duration(ticks.wrapping_sub(self.ticks).into());
        self.ticks = ticks;
        self.now
    }

    /// How long to sleep from the last reading before reading the clock again.
    pub fn ticks_until(&self, deadline: Option<Instant>) -> u32 {
        const LONGEST: u32 = u32::MAX / 2;
        deadline.map_or(LONGEST, |at| (at - self.now).0.min(LONGEST.into()) as u32)
    }
}

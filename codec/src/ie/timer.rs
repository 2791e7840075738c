//! Timer values: five bits of count and three of unit.

use core::fmt;

use nas_timers::Duration;

#[cfg(feature = "fields")]
use crate::wire::units::{Nearest, Unit, parse_millis};
use crate::wire::{Ie, Mandatory, Writer, text};

const COUNT: u8 = 0x1F;
const DEACTIVATED: u8 = 0xE0;
const HOUR: u32 = 3600;

/// Seconds for each unit code but the last, which deactivates the timer.
type Units = [u32; 7];
const GPRS_TIMER: Units = [2, 60, 360, 60, 60, 60, 60];
const GPRS_TIMER_3: Units = [600, HOUR, 10 * HOUR, 2, 30, 60, 320 * HOUR];

fn seconds(octet: u8, units: &Units) -> Option<u32> {
    Some(units.get(usize::from(octet >> 5))? * u32::from(octet & COUNT))
}

fn duration(octet: u8, units: &Units) -> Option<Duration> {
    seconds(octet, units).map(Duration::from_secs)
}

fn at_least(wanted: Duration, units: &Units) -> u8 {
    let rank = |octet: &u8| {
        let length = duration(*octet, units).unwrap_or_default().as_millis();
        (length < wanted.as_millis(), length.abs_diff(wanted.as_millis()), !octet & COUNT)
    };
    (0..DEACTIVATED).min_by_key(rank).unwrap_or(DEACTIVATED)
}

/// `deactivated`, or a length such as `1h30min` that the coding can give exactly.
#[cfg(feature = "fields")]
fn parse(text: &str, units: &Units) -> Option<u8> {
    if text == "deactivated" {
        return Some(DEACTIVATED);
    }
    code(if text == "0" { 0 } else { parse_millis(text)? }, units)
}

/// The coding of exactly this length that has the highest count.
#[cfg(feature = "fields")]
fn code(millis: u64, units: &Units) -> Option<u8> {
    let exact = units.iter().zip(0..).filter_map(|(unit, code)| {
        let unit = u64::from(*unit) * 1000;
        let count = u8::try_from(millis.checked_div(unit)?).ok()?;
        (count <= COUNT && millis.is_multiple_of(unit)).then_some(code << 5 | count)
    });
    exact.min_by_key(|octet| !octet & COUNT)
}

#[cfg(feature = "fields")]
fn nearest(text: &str, units: &Units) -> Option<Nearest> {
    let lengths = (0..DEACTIVATED).filter_map(|octet| duration(octet, units));
    Some(Nearest::to(parse_millis(text)?, lengths.map(Duration::as_millis), Unit::Time))
}

macro_rules! timer {
    ($(#[$doc:meta])* $type:ident, $units:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $type(u8);

        impl $type {
            /// The timer is not to run.
            pub const DEACTIVATED: Self = Self(DEACTIVATED);

            /// From the octet on the air.
            pub const fn from_octet(octet: u8) -> Self {
                Self(octet)
            }

            /// The octet on the air.
            pub const fn to_octet(self) -> u8 {
                self.0
            }

            /// The shortest value that is not below `duration`, or else the longest there is.
            pub fn at_least(duration: Duration) -> Self {
                Self(at_least(duration, &$units))
            }

            /// Whether the unit says so. A count of zero is something else.
            pub const fn is_deactivated(self) -> bool {
                self.0 >= DEACTIVATED
            }
        }

        impl Ie<'_> for $type {
            fn decode(value: &[u8]) -> Option<Self> {
                value.first().copied().map(Self)
            }

            fn encode(&self, out: &mut Writer<'_>) {
                out.octet(self.0);
            }
        }

        /// The length, such as `54min`, or `deactivated`.
        impl fmt::Display for $type {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                match duration(self.0, &$units) {
                    Some(duration) => duration.fmt(out),
                    None => out.write_str("deactivated"),
                }
            }
        }

        text!(
            $type,
            "deactivated, or a length such as 54min that is up to 31 times one of the timer's units",
            parse: |text, out| parse(text, &$units).map(|octet| out.octet(octet)),
            exact: |timer, octets| match duration(timer.0, &$units) {
                Some(length) => Some(octets == [code(length.as_millis(), &$units)?]),
                None => Some(octets == [DEACTIVATED]),
            },
            nearest: |text| nearest(text, &$units),
        );
    };
}

timer! {
    /// A GPRS timer, a GPRS timer 2 or an MM timer (TS 24.008 10.5.7.3, 10.5.7.4 and 10.5.3.16).
    /// The three share one coding, which reaches 186 minutes.
    GprsTimer, GPRS_TIMER
}

impl GprsTimer {
    /// The length, or `None` if the timer is deactivated.
    pub fn duration(self) -> Option<Duration> {
        duration(self.0, &GPRS_TIMER)
    }

    /// The same in seconds.
    pub fn seconds(self) -> Option<u32> {
        seconds(self.0, &GPRS_TIMER)
    }
}

impl Mandatory for GprsTimer {
    const CAN_BE_FAULTY: bool = false;

    fn blank() -> Self {
        Self::DEACTIVATED
    }
}

timer! {
    /// A GPRS timer 3 (TS 24.008 10.5.7.4a), which reaches 9,920 hours.
    GprsTimer3, GPRS_TIMER_3
}

impl GprsTimer3 {
    /// The length of any timer but the extended T3412 and T3312, or `None` if it is deactivated.
    ///
    /// Only those two have the unit of 320 hours (note 1 of table 10.5.163a), so it counts as one.
    pub fn ordinary_duration(self) -> Option<Duration> {
        self.duration(false)
    }

    /// The length of the extended T3412 or T3312, or `None` if the timer is deactivated.
    ///
    /// The unit of 320 hours counts as one hour unless the message was integrity protected, so
    /// that a false network cannot send a mobile to sleep for a year.
    pub fn duration(self, integrity_protected: bool) -> Option<Duration> {
        self.seconds(integrity_protected).map(Duration::from_secs)
    }

    /// The same in seconds.
    pub fn seconds(self, integrity_protected: bool) -> Option<u32> {
        let in_hours = self.0 >> 5 == 6 && !integrity_protected;
        seconds(if in_hours { 1 << 5 | self.0 & COUNT } else { self.0 }, &GPRS_TIMER_3)
    }
}

//! The time that a network tells (TS 24.008 10.5.3.8, 10.5.3.9 and 10.5.3.12).

use core::fmt;

use crate::wire::{Ie, Writer, code, text};

code! {
    /// How many hours of daylight saving the time zone already includes.
    pub struct DaylightSavingTime(0x03) { NO_ADJUSTMENT = 0, PLUS_1_HOUR = 1, PLUS_2_HOURS = 2 }
}

/// Two decimal digits, with the tens in the low half.
const fn to_digits(number: u8) -> u8 {
    (number % 10) << 4 | (number / 10)
}

fn from_digits(octet: u8) -> Option<u8> {
    let (tens, units) = (octet & 0xF, octet >> 4);
    (tens <= 9 && units <= 9).then_some(tens * 10 + units)
}

/// How far local time is ahead of universal time. It prints as `+02:00`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TimeZone(i8);

impl TimeZone {
    const NEGATIVE: u8 = 0x08;

    /// `None` outside -79 to 79, which is all that the coding holds.
    pub const fn from_quarter_hours(quarters: i8) -> Option<Self> {
        if quarters.unsigned_abs() < 80 { Some(Self(quarters)) } else { None }
    }

    /// The offset in steps of 15 minutes.
    pub const fn quarter_hours(self) -> i8 {
        self.0
    }

    /// The offset in minutes.
    pub const fn minutes(self) -> i16 {
        self.0 as i16 * 15
    }

    #[cfg(feature = "fields")]
    fn parse(text: &str) -> Option<Self> {
        let (sign, rest) = text.split_at_checked(1)?;
        let (hours, minutes) = rest.split_once(':')?;
        let quarter = ["00", "15", "30", "45"].iter().position(|known| *known == minutes)?;
        let quarters = i8::try_from(usize::from(hours.parse::<u8>().ok()?) * 4 + quarter).ok()?;
        match sign {
            "+" => Self::from_quarter_hours(quarters),
            "-" => Self::from_quarter_hours(-quarters),
            _ => None,
        }
    }
}

impl Ie<'_> for TimeZone {
    fn decode(value: &[u8]) -> Option<Self> {
        let octet = value.first()?;
        let quarters = from_digits(octet & !Self::NEGATIVE)? as i8;
        Some(Self(if octet & Self::NEGATIVE == 0 { quarters } else { -quarters }))
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octet(to_digits(self.0.unsigned_abs()) | if self.0 < 0 { Self::NEGATIVE } else { 0 });
    }
}

impl fmt::Display for TimeZone {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, quarters) = (if self.0 < 0 { '-' } else { '+' }, self.0.unsigned_abs());
        write!(out, "{sign}{:02}:{:02}", quarters / 4, quarters % 4 * 15)
    }
}

text!(TimeZone, "an offset in quarter hours such as +02:00 or -03:30", parse: |text, out| {
    TimeZone::parse(text).map(|zone| zone.encode(out))
});

/// Universal time, with the local time zone beside it. It prints as `2026-12-25T02:00:00Z,+01:00`.
///
/// The year has two digits on the air, and is read as 2000 to 2099.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct UniversalTime {
    /// From the year of the century down to the second.
    numbers: [u8; 6],
    zone: TimeZone,
}

impl UniversalTime {
    const CENTURY: u16 = 2000;

    /// From year, month and day, and hour, minute and second. `None` if one is out of range.
    pub fn new(date: (u16, u8, u8), time: (u8, u8, u8), zone: TimeZone) -> Option<Self> {
        let year = u8::try_from(date.0.checked_sub(Self::CENTURY)?).ok()?;
        Self::checked([year, date.1, date.2, time.0, time.1, time.2], zone)
    }

    fn checked(numbers: [u8; 6], zone: TimeZone) -> Option<Self> {
        matches!(numbers, [0..=99, 1..=12, 1..=31, 0..=23, 0..=59, 0..=60])
            .then_some(Self { numbers, zone })
    }

    /// The year, month and day in universal time.
    pub const fn date(self) -> (u16, u8, u8) {
        (Self::CENTURY + self.numbers[0] as u16, self.numbers[1], self.numbers[2])
    }

    /// The hour, minute and second in universal time.
    pub const fn time(self) -> (u8, u8, u8) {
        (self.numbers[3], self.numbers[4], self.numbers[5])
    }

    /// What to add for local time.
    pub const fn zone(self) -> TimeZone {
        self.zone
    }

    #[cfg(feature = "fields")]
    fn parse(text: &str) -> Option<Self> {
        let (time, zone) = text.strip_prefix("20")?.split_once("Z,")?;
        let mut parts = time.splitn(6, ['-', 'T', ':']);
        let mut numbers = [0; 6];
        for number in &mut numbers {
            *number = parts.next()?.parse().ok()?;
        }
        Self::checked(numbers, TimeZone::parse(zone)?)
    }
}

impl Ie<'_> for UniversalTime {
    fn decode(value: &[u8]) -> Option<Self> {
        let (&(mut numbers), zone) = value.split_first_chunk()?;
        for number in &mut numbers {
            *number = from_digits(*number)?;
        }
        Self::checked(numbers, TimeZone::decode(zone)?)
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octets(&self.numbers.map(to_digits));
        self.zone.encode(out);
    }
}

impl fmt::Display for UniversalTime {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ((year, month, day), (hour, minute, second)) = (self.date(), self.time());
        write!(out, "{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}Z,{}", self.zone)
    }
}

text!(
    UniversalTime,
    "a time and a zone such as 2026-12-25T02:00:00Z,+01:00",
    parse: |text, out| UniversalTime::parse(text).map(|time| time.encode(out)),
    parts: { "zone" => |time| Some(time.zone()) },
);

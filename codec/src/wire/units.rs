//! Coded values written in the units that people use, and the nearest that have a code.

use core::fmt::{self, Display, Formatter};

use nas_timers::Duration;

/// What an amount counts, and how it is written.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Unit {
    /// Milliseconds, written as `1h30min`.
    Time,
    /// Milliseconds, written as `81.92s`.
    Seconds,
    /// Written as `1200ms`.
    Millis,
    /// Written as `1500octets`.
    Octets,
}

impl Unit {
    pub fn parse(self, text: &str) -> Option<u64> {
        match self {
            Self::Time | Self::Seconds | Self::Millis => parse_millis(text),
            Self::Octets => text.strip_suffix("octets")?.parse().ok(),
        }
    }

    pub fn show(self, amount: u64) -> impl Display {
        fmt::from_fn(move |out| match self {
            Self::Time => Duration::from_millis(amount).fmt(out),
            Self::Seconds => write_seconds(amount, out),
            Self::Millis => write!(out, "{amount}ms"),
            Self::Octets => write!(out, "{amount}octets"),
        })
    }
}

fn write_seconds(millis: u64, out: &mut Formatter<'_>) -> fmt::Result {
    let (seconds, rest) = (millis / 1000, millis % 1000);
    if rest == 0 {
        write!(out, "{seconds}s")
    } else if rest.is_multiple_of(100) {
        write!(out, "{seconds}.{}s", rest / 100)
    } else if rest.is_multiple_of(10) {
        write!(out, "{seconds}.{:02}s", rest / 10)
    } else {
        write!(out, "{seconds}.{rest:03}s")
    }
}

/// Reads `250ms`, `81.92s`, `1h30min` or `2d`, if it is a whole number of milliseconds.
pub(crate) fn parse_millis(text: &str) -> Option<u64> {
    const UNITS: [(&str, u64); 5] =
        [("ms", 1), ("s", 1000), ("min", 60_000), ("h", 3_600_000), ("d", 86_400_000)];
    let is_numeric = |letter: char| letter.is_ascii_digit() || letter == '.';
    let (mut rest, mut millis) = (text, 0_u64);
    loop {
        let (number, tail) = rest.split_at_checked(rest.find(|letter| !is_numeric(letter))?)?;
        let (unit, tail) = tail.split_at_checked(tail.find(is_numeric).unwrap_or(tail.len()))?;
        let (_, scale) = UNITS.iter().find(|(name, _)| name.eq_ignore_ascii_case(unit))?;
        millis = millis.checked_add(scaled(number, *scale)?)?;
        if tail.is_empty() {
            return Some(millis);
        }
        rest = tail;
    }
}

/// A decimal number times `scale`, if that is whole.
fn scaled(number: &str, scale: u64) -> Option<u64> {
    let (whole, fraction) = number.split_once('.').unwrap_or((number, "0"));
    let divisor = 10_u64.checked_pow(fraction.len().try_into().ok()?)?;
    let part = fraction.parse::<u64>().ok()?.checked_mul(scale)?;
    if !part.is_multiple_of(divisor) {
        return None;
    }
    whole.parse::<u64>().ok()?.checked_mul(scale)?.checked_add(part.checked_div(divisor)?)
}

/// An amount that has no code, and those on each side of it that do.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Nearest {
    /// What the amount is of, if not of the whole field.
    what: Option<&'static str>,
    unit: Unit,
    wanted: u64,
    /// Each is `wanted` if there is none on that side.
    below: u64,
    above: u64,
}

impl Nearest {
    /// For a `wanted` amount that is not among the `coded` ones.
    pub fn to(wanted: u64, coded: impl Iterator<Item = u64> + Clone, unit: Unit) -> Self {
        let below = coded.clone().filter(|amount| *amount < wanted).max().unwrap_or(wanted);
        let above = coded.filter(|amount| *amount > wanted).min().unwrap_or(wanted);
        Self { what: None, unit, wanted, below, above }
    }

    pub const fn of(self, what: &'static str) -> Self {
        Self { what: Some(what), ..self }
    }
}

impl Display for Nearest {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let [wanted, below, above] =
            [self.wanted, self.below, self.above].map(|n| self.unit.show(n));
        write!(out, "has no code for {wanted}")?;
        if let Some(what) = self.what {
            write!(out, " as {what}")?;
        }
        if self.above == self.wanted {
            write!(out, "; the most is {below}")
        } else if self.below == self.wanted {
            write!(out, "; the least is {above}")
        } else {
            write!(out, "; the nearest are {below} and {above}")
        }
    }
}

/// The amounts that the codes of a subfield stand for.
#[derive(Debug)]
pub(crate) struct Scale {
    pub unit: Unit,
    /// `None` for a code that is reserved, or is no amount.
    pub amount: fn(u8) -> Option<u64>,
}

impl Scale {
    pub fn code(&self, text: &str) -> Option<u8> {
        let wanted = self.unit.parse(text)?;
        (0..=u8::MAX).find(|code| (self.amount)(*code) == Some(wanted))
    }

    /// If `text` is an amount that has no code.
    pub fn nearest(&self, text: &str) -> Option<Nearest> {
        if self.code(text).is_some() {
            return None;
        }
        Some(Nearest::to(self.unit.parse(text)?, (0..=u8::MAX).filter_map(self.amount), self.unit))
    }
}

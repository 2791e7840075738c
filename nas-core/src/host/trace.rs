//! Why the UE did what it did. Without the `trace` feature none of it is built.

use core::fmt;

use nas_timers::{Duration, Timer};

use super::Discard;

/// The clause behind a decision, and the reason in a few words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Clause {
    #[cfg(feature = "trace")]
    text: &'static [&'static str; 2],
}

impl Clause {
    /// From its number and its reason. [`clause!`](crate::clause) makes one.
    #[inline(always)]
    pub const fn new(_text: &'static [&'static str; 2]) -> Self {
        Self {
            #[cfg(feature = "trace")]
            text: _text,
        }
    }

    const fn text(self) -> [&'static str; 2] {
        #[cfg(feature = "trace")]
        return *self.text;
        #[cfg(not(feature = "trace"))]
        ["", ""]
    }

    /// The specification and clause, such as `24.301 5.5.1.2.6`.
    pub const fn number(self) -> &'static str {
        self.text()[0]
    }

    /// The reason, which may be empty.
    pub const fn reason(self) -> &'static str {
        self.text()[1]
    }
}

/// A [`Clause`]: `clause!("24.301 5.5.1.2.6")`, or with a reason as a second argument.
#[macro_export]
macro_rules! clause {
    ($number:literal) => {
        $crate::clause!($number, "")
    };
    ($number:literal, $reason:literal) => {
        const { $crate::host::Clause::new(&[$number, $reason]) }
    };
}

impl fmt::Display for Clause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.text() {
            [number, ""] => write!(f, "TS {number}"),
            [number, reason] => write!(f, "TS {number}: {reason}"),
        }
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Clause {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "TS {=str} {=str}", self.number(), self.reason());
    }
}

/// One step of the UE's reasoning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub enum Trace {
    /// A machine entered the state of this name.
    Entered(&'static str, Clause),
    /// A timer was started, for this long.
    Started(Timer, Duration),
    /// A running timer was stopped.
    Stopped(Timer),
    /// A timer expired.
    Expired(Timer),
    /// A downlink message was discarded.
    Discarded(Discard, Clause),
    /// Any other decision.
    Decided(Clause),
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Entered(state, clause) => write!(f, "{state} ({clause})"),
            Self::Started(timer, length) => write!(f, "{timer} started: {length}"),
            Self::Stopped(timer) => write!(f, "{timer} stopped"),
            Self::Expired(timer) => write!(f, "{timer} expired"),
            Self::Discarded(why, clause) => write!(f, "discarded: {why} ({clause})"),
            Self::Decided(clause) => clause.fmt(f),
        }
    }
}

//! One line of a message's table. The `const fn`s that assert run only at compile time.

use super::Mandatory;
use super::header::Protocol;

/// The format column (TS 24.007 11.2.1.1).
#[derive(Clone, Copy)]
#[allow(non_camel_case_types, clippy::upper_case_acronyms)]
pub(crate) enum Format {
    V,
    LV,
    LV_E,
    T,
    TV,
    TLV,
    TLV_E,
}

/// The presence column, as its bits in a row's flags.
#[derive(Clone, Copy)]
pub(crate) enum Presence {
    M = 0x40,
    C = 0x80,
    O = 0,
}

/// What the length column may say besides a number.
pub(crate) const UNBOUNDED: u32 = u32::MAX;
pub(crate) const LOW_HALF: u32 = u32::MAX - 1;
pub(crate) const HIGH_HALF: u32 = u32::MAX - 2;

/// One row of a table.
#[derive(Clone, Copy)]
pub(crate) struct Row {
    /// Zero for an IE with no identifier. A half-octet identifier is in the high half.
    pub iei: u8,
    flags: u8,
    /// Bounds on the length of the value. A `max` of 255 stands for all the format can carry.
    pub min: u8,
    max: u8,
}

impl Row {
    /// How many octets come before the value.
    const OVERHEAD: u8 = 0x03;
    /// Where the length of the value comes from: with neither bit, it is `min`.
    const ONE_LENGTH_OCTET: u8 = 0x04;
    const TWO_LENGTH_OCTETS: u8 = 0x08;
    const REST: u8 = Self::ONE_LENGTH_OCTET | Self::TWO_LENGTH_OCTETS;
    const LOW: u8 = 0x10;
    const HIGH: u8 = 0x20;
    /// Both bits of the presence.
    const CHECKED: u8 = Presence::M as u8 | Presence::C as u8;

    /// Fills a place that holds no row.
    pub const SPARE: Self = Self { iei: 0, flags: 0, min: 0, max: 0 };

    /// `min` and `max` count the identifier and the length octets, as the specifications do.
    pub const fn new(iei: u8, presence: Presence, format: Format, min: u32, max: u32) -> Self {
        assert!((iei != 0) == (format as u8 >= Format::T as u8), "only T formats have an IEI");
        assert!((iei == 0) == matches!(presence, Presence::M), "only mandatory IEs have no IEI");
        let layout = match (format, min) {
            (Format::V, LOW_HALF) | (Format::TV, 1) => Self::LOW,
            (Format::V, HIGH_HALF) => Self::HIGH,
            (Format::V, _) if min != max => Self::REST,
            (Format::V, _) => 0,
            (Format::T | Format::TV, _) => 1,
            (Format::LV, _) => Self::ONE_LENGTH_OCTET | 1,
            (Format::TLV, _) => Self::ONE_LENGTH_OCTET | 2,
            (Format::LV_E, _) => Self::TWO_LENGTH_OCTETS | 2,
            (Format::TLV_E, _) => Self::TWO_LENGTH_OCTETS | 3,
        };
        let mut row = Self { iei, flags: presence as u8 | layout, min: 1, max: 1 };
        if row.is_half() {
            assert!(iei & 0x0f == 0, "a half-octet IEI is written as 0xF0");
        } else {
            let (min, max) = (min - row.overhead() as u32, max - row.overhead() as u32);
            (row.min, row.max) = (min as u8, if max > 255 { 255 } else { max as u8 });
        }
        row
    }

    /// Marks a mandatory IE of type `T` if a value of the table's length can still be faulty. Any
    /// half octet is well formed.
    pub const fn checked_as<T: Mandatory>(self) -> Self {
        let is_checked = (T::CAN_BE_FAULTY || (self.min as usize) < T::SHORTEST) && !self.is_half();
        Self { flags: if is_checked { self.flags | Self::CHECKED } else { self.flags }, ..self }
    }

    /// How TS 24.007 11.2.4 has a receiver find the end of an IE it does not know.
    pub fn unknown(iei: u8, protocol: Protocol) -> &'static Self {
        const T: Row = Row::new(1, Presence::O, Format::T, 1, 1);
        const TLV: Row = Row::new(1, Presence::O, Format::TLV, 2, UNBOUNDED);
        const TLV_E: Row = Row::new(1, Presence::O, Format::TLV_E, 3, UNBOUNDED);
        match iei {
            0x80.. => &T,
            0x78.. if protocol.is_eps() => &TLV_E,
            _ => &TLV,
        }
    }

    pub const fn is_same_as(&self, other: &Self) -> bool {
        (self.iei == other.iei && self.flags == other.flags)
            && (self.min == other.min && self.max == other.max)
    }

    /// Whether an IE that starts with this octet has this row's identifier.
    #[inline(always)]
    pub const fn is_identified_by(&self, octet: u8) -> bool {
        self.iei != 0 && self.iei == if self.is_half() { octet & 0xf0 } else { octet }
    }

    pub const fn overhead(&self) -> usize {
        (self.flags & Self::OVERHEAD) as usize
    }

    pub const fn is_half(&self) -> bool {
        self.flags & (Self::LOW | Self::HIGH) != 0
    }

    pub const fn is_low_half(&self) -> bool {
        self.flags & Self::LOW != 0
    }

    /// Whether the value shares the octet of the row before.
    pub const fn is_high_half(&self) -> bool {
        self.flags & Self::HIGH != 0
    }

    pub const fn is_mandatory(&self) -> bool {
        self.flags & Presence::M as u8 != 0
    }

    pub const fn is_conditional(&self) -> bool {
        self.flags & Self::CHECKED == Presence::C as u8
    }

    pub const fn is_checked(&self) -> bool {
        self.flags & Self::CHECKED == Self::CHECKED
    }

    /// The value lengths the specification allows.
    pub fn lengths(&self) -> core::ops::RangeInclusive<usize> {
        let is_long = self.max == 255 && self.flags & Self::TWO_LENGTH_OCTETS != 0;
        self.min.into()..=if is_long { 0xffff } else { self.max.into() }
    }

    /// The row with no bounds on the length but those of its format.
    pub const fn with_any_length(self) -> Self {
        match self.flags & Self::REST {
            Self::ONE_LENGTH_OCTET | Self::TWO_LENGTH_OCTETS => Self { min: 0, max: 255, ..self },
            _ => self,
        }
    }

    /// Where the IE ends that starts at `at`. That is past the end of `octets` if it is cut short.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn end(&self, octets: &[u8], at: usize) -> usize {
        let start = at + self.overhead();
        let before =
            |back| octets.get(start.wrapping_sub(back)).map_or(0, |octet| usize::from(*octet));
        let layout = self.flags & Self::REST;
        if layout == 0 {
            start + usize::from(self.min)
        } else if layout == Self::ONE_LENGTH_OCTET {
            start + before(1)
        } else if layout == Self::TWO_LENGTH_OCTETS {
            start + (before(2) << 8 | before(1))
        } else {
            octets.len()
        }
    }

    /// The value of an IE that starts at `at`, with a half octet widened to a whole one.
    #[inline(always)]
    pub fn value<'a>(&self, octets: &'a [u8], at: usize) -> Option<&'a [u8]> {
        static HALVES: [u8; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
        if !self.is_half() {
            return octets.get(at + self.overhead()..self.end(octets, at));
        }
        let octet = octets.get(at)?;
        let half = if self.is_high_half() { octet >> 4 } else { octet & 0x0f };
        HALVES.get(usize::from(half)).map(core::slice::from_ref)
    }
}

/// Whether a receiver may not pass over an IE with this identifier (TS 24.007 11.2.5).
pub(crate) const fn requires_comprehension(iei: u8, protocol: Protocol) -> bool {
    iei < 0x10 || iei & 0xfe == 0x7e && protocol.is_eps()
}

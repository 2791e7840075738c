//! A message's table, as data. The `const fn`s here run only at compile time, where a failed
//! assertion is a compile error.

use core::fmt;
use core::ops::Range;

use super::header::Protocol;
use crate::Direction;

/// The most IEs a message may have, which sets the size of a decoded message.
pub(crate) const MAX_ROWS: usize = 42;

/// The message type of a table that takes every message no other table of its protocol does.
pub(crate) const ANY_TYPE: u8 = 0xff;

/// The format column (TS 24.007 11.2.1.1). The number is how many length octets there are.
#[derive(Clone, Copy)]
#[allow(non_camel_case_types, clippy::upper_case_acronyms)]
pub(crate) enum Format {
    V = 0,
    LV = 1,
    LV_E = 2,
    T = 4,
    TV = 8,
    TLV = 9,
    TLV_E = 10,
}

/// The presence column.
#[derive(Clone, Copy)]
pub(crate) enum Presence {
    M = 0x20,
    C = 0x40,
    O = 0,
}

/// The direction line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sender {
    Uplink = 1,
    Downlink = 2,
    Both = 3,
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
    const LENGTH_OCTETS: u8 = 0x03;
    const WHOLE_IEI: u8 = 0x04;
    const LOW: u8 = 0x08;
    const HIGH: u8 = 0x10;
    /// The value is the rest of the message.
    const REST: u8 = 0x80;

    /// `min` and `max` count the identifier and the length octets, as the specifications do.
    pub const fn new(iei: u8, presence: Presence, format: Format, min: u32, max: u32) -> Self {
        assert!((iei != 0) == (format as u8 >= Format::T as u8), "only T formats have an IEI");
        assert!(iei != 0 || matches!(presence, Presence::M), "an optional IE needs an IEI");
        let mut row = Self { iei, flags: presence as u8, min: 1, max: 1 };
        match (format, min) {
            (Format::V, LOW_HALF) | (Format::TV, 1) => row.flags |= Self::LOW,
            (Format::V, HIGH_HALF) => row.flags |= Self::HIGH,
            _ => {
                row.flags |= format as u8 & Self::LENGTH_OCTETS;
                if iei != 0 {
                    row.flags |= Self::WHOLE_IEI;
                }
                if row.length_octets() == 0 && min != max {
                    row.flags |= Self::REST;
                }
                let (min, max) = (min - row.overhead() as u32, max - row.overhead() as u32);
                (row.min, row.max) = (min as u8, if max > 255 { 255 } else { max as u8 });
            }
        }
        assert!(!row.is_half() || iei & 0x0f == 0, "a half-octet IEI is written as 0xF0");
        row
    }

    /// How TS 24.007 11.2.4 has a receiver find the end of an IE it does not know.
    pub fn unknown(iei: u8, protocol: Protocol) -> Self {
        let length_octets = match iei {
            0x80.. => 0,
            0x70.. if matches!(protocol, Protocol::Emm | Protocol::Esm) => 2,
            _ => 1,
        };
        Self { iei, flags: Self::WHOLE_IEI | length_octets, min: 0, max: 255 }
    }

    pub const fn length_octets(self) -> usize {
        (self.flags & Self::LENGTH_OCTETS) as usize
    }

    /// How many octets come before the value.
    pub const fn overhead(self) -> usize {
        self.length_octets() + (self.flags & Self::WHOLE_IEI != 0) as usize
    }

    pub const fn is_half(self) -> bool {
        self.flags & (Self::LOW | Self::HIGH) != 0
    }

    /// Whether the value shares the octet of the row before.
    pub const fn is_high_half(self) -> bool {
        self.flags & Self::HIGH != 0
    }

    pub const fn is_rest(self) -> bool {
        self.flags & Self::REST != 0
    }

    pub const fn is_mandatory(self) -> bool {
        self.flags & Presence::M as u8 != 0
    }

    pub const fn is_conditional(self) -> bool {
        self.flags & Presence::C as u8 != 0
    }

    #[inline]
    pub fn is_identified_by(self, octet: u8) -> bool {
        self.iei == if self.is_half() { octet & 0xf0 } else { octet }
    }

    /// The value lengths the specification allows.
    pub fn lengths(self) -> core::ops::RangeInclusive<usize> {
        let max = if self.max == 255 { self.capacity() } else { self.max.into() };
        self.min.into()..=max
    }

    /// The longest value the format can carry.
    pub fn capacity(self) -> usize {
        match self.length_octets() {
            0 if !self.is_rest() => self.min.into(),
            1 => 0xff,
            _ => 0xffff,
        }
    }

    /// Where the value is, for an IE that starts at `at`. `None` if the message ends first.
    #[inline]
    pub fn locate(self, octets: &[u8], at: usize) -> Option<Range<usize>> {
        let start = at.wrapping_add(self.overhead()).wrapping_sub(self.is_high_half().into());
        let (before, rest) = octets.split_at_checked(start)?;
        let length = match self.length_octets() {
            0 if self.is_rest() => rest.len(),
            0 => self.min.into(),
            1 => usize::from(*before.last()?),
            _ => u16::from_be_bytes(*before.last_chunk()?).into(),
        };
        (length <= rest.len()).then_some(start..start + length)
    }

    /// The value of an IE that starts at `at`, with a half octet widened to a whole one.
    #[inline]
    pub fn value(self, octets: &[u8], at: usize) -> Option<&[u8]> {
        static HALVES: [u8; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
        let value = octets.get(self.locate(octets, at)?)?;
        if !self.is_half() {
            return Some(value);
        }
        let half = if self.is_high_half() { value.first()? >> 4 } else { value.first()? & 0x0f };
        HALVES.get(usize::from(half)).map(core::slice::from_ref)
    }
}

/// A row's name and text.
#[cfg(feature = "fields")]
pub(crate) struct RowText {
    pub name: &'static str,
    pub syntax: &'static super::syntax::Syntax,
}

/// The table of one message.
pub(crate) struct Table {
    pub protocol: Protocol,
    pub message_type: u8,
    pub sender: Sender,
    /// Its place among the tables of its protocol.
    pub index: u8,
    pub rows: &'static [Row],
    /// Whether the value of a mandatory IE, given by its row, is well formed.
    pub check: fn(usize, &[u8]) -> bool,
    #[cfg(feature = "fields")]
    pub name: &'static str,
    #[cfg(feature = "fields")]
    pub texts: &'static [RowText],
}

impl Table {
    pub const fn is_sent(&self, direction: Direction) -> bool {
        self.sender as u8 & (1 << direction as u8) != 0
    }

    const fn assert_well_formed(&self) {
        assert!(self.rows.len() <= MAX_ROWS, "raise MAX_ROWS");
        let mut at = 0;
        while at < self.rows.len() {
            let row = self.rows[at];
            if at > 0 {
                assert!(row.iei != 0 || self.rows[at - 1].iei == 0, "IEs with an IEI come last");
            }
            if row.is_high_half() {
                assert!(self.rows[at - 1].flags & Row::LOW != 0, "a high half follows a low one");
            }
            at += 1;
        }
    }
}

impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        (self.protocol, self.index) == (other.protocol, other.index)
    }
}

impl Eq for Table {}

impl fmt::Display for Table {
    #[cfg(feature = "fields")]
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.protocol, self.name)
    }

    #[cfg(not(feature = "fields"))]
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} message {:#04x}", self.protocol, self.message_type)
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

/// The tables of one protocol.
pub(crate) struct Catalogue {
    pub tables: &'static [Table],
    /// A table's index by direction and the low six bits of the message type, which tell apart
    /// the messages of every protocol.
    slots: [[u8; 64]; 2],
}

impl Catalogue {
    pub const fn new(tables: &'static [Table]) -> Self {
        let mut slots = [[u8::MAX; 64]; 2];
        let mut at = 0;
        while at < tables.len() * 2 {
            let table = &tables[at / 2];
            let direction = [Direction::Uplink, Direction::Downlink][at % 2];
            table.assert_well_formed();
            if table.is_sent(direction) && table.message_type != ANY_TYPE {
                let slot = &mut slots[direction as usize][table.message_type as usize % 64];
                assert!(*slot == u8::MAX, "two messages have the same type and direction");
                *slot = table.index;
            }
            at += 1;
        }
        Self { tables, slots }
    }

    #[inline]
    pub fn find(&self, message_type: u8, direction: Direction) -> Option<&'static Table> {
        let slot = self.slots[direction as usize][usize::from(message_type % 64)];
        let exact = self.tables.get(usize::from(slot));
        exact.filter(|table| table.message_type == message_type).or_else(|| {
            let last = self.tables.last().filter(|_| cfg!(feature = "gsm-umts"));
            last.filter(|table| table.message_type == ANY_TYPE)
        })
    }
}

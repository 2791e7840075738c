//! A message's table, as data. The `const fn`s here run only at compile time, where a failed
//! assertion is a compile error.

use core::fmt;

use super::Mandatory;
use super::header::Protocol;
use crate::Direction;

/// The most IEs that any message has, which sets the size of a decoded message.
pub(crate) const MAX_ROWS: usize = largest(crate::message::MOST_ROWS);

/// At least 1.
pub(crate) const fn largest(numbers: &[usize]) -> usize {
    match numbers {
        [] => 1,
        [first, rest @ ..] => {
            let other = largest(rest);
            if *first > other { *first } else { other }
        }
    }
}

/// The message type of a table that takes every message no other table of its protocol does.
pub(crate) const ANY_TYPE: u8 = 0xff;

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
    pub fn unknown(iei: u8, protocol: Protocol) -> Self {
        let flags = match iei {
            0x80.. => 1,
            0x78.. if protocol.is_eps() => Self::TWO_LENGTH_OCTETS | 3,
            _ => Self::ONE_LENGTH_OCTET | 2,
        };
        Self { iei, flags, min: 0, max: 255 }
    }

    /// Whether an IE that starts with this octet has this row's identifier.
    #[inline(always)]
    pub const fn is_identified_by(self, octet: u8) -> bool {
        self.iei != 0 && self.iei == if self.is_half() { octet & 0xf0 } else { octet }
    }

    /// Whether a receiver may not pass over the IE (TS 24.007 11.2.5).
    pub const fn requires_comprehension(self) -> bool {
        self.iei < 0x10 || self.iei & 0xfe == 0x7e && self.flags & Self::TWO_LENGTH_OCTETS != 0
    }

    pub const fn overhead(self) -> usize {
        (self.flags & Self::OVERHEAD) as usize
    }

    pub const fn is_half(self) -> bool {
        self.flags & (Self::LOW | Self::HIGH) != 0
    }

    /// Whether the value shares the octet of the row before.
    pub const fn is_high_half(self) -> bool {
        self.flags & Self::HIGH != 0
    }

    pub const fn is_mandatory(self) -> bool {
        self.flags & Presence::M as u8 != 0
    }

    pub const fn is_conditional(self) -> bool {
        self.flags & Self::CHECKED == Presence::C as u8
    }

    pub const fn is_checked(self) -> bool {
        self.flags & Self::CHECKED == Self::CHECKED
    }

    /// The value lengths the specification allows.
    pub fn lengths(self) -> core::ops::RangeInclusive<usize> {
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

    /// The value's octets and what follows them, for the IE at the start of `octets`. `None` if
    /// they end first.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn split(self, octets: &[u8]) -> Option<(&[u8], &[u8])> {
        let (before, rest) = octets.split_at_checked(self.overhead())?;
        let layout = self.flags & Self::REST;
        let length = if layout == 0 {
            self.min.into()
        } else if layout == Self::ONE_LENGTH_OCTET {
            usize::from(*before.last()?)
        } else {
            // The rest of the message has nothing before it.
            before.last_chunk().map_or(rest.len(), |length| u16::from_be_bytes(*length).into())
        };
        rest.split_at_checked(length)
    }

    /// Where an IE ends that starts at `at`.
    #[cfg(feature = "fields")]
    pub fn end(self, octets: &[u8], at: usize) -> Option<usize> {
        Some(octets.len() - self.split(octets.get(at..)?)?.1.len())
    }

    /// The value of an IE that starts at `at`, with a half octet widened to a whole one.
    #[inline(always)]
    pub fn value(self, octets: &[u8], at: usize) -> Option<&[u8]> {
        static HALVES: [u8; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
        let (value, _) = self.split(octets.get(at..)?)?;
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
    #[cfg(not(target_os = "none"))]
    pub quick: super::quick::Quick,
    #[cfg(feature = "fields")]
    pub name: &'static str,
}

impl Table {
    /// The names and texts of its rows. The table does not point to them, so that firmware that
    /// never asks for one links no formatting code, which can panic.
    #[cfg(feature = "fields")]
    pub fn texts(&self) -> &'static [RowText] {
        crate::message::texts(self.protocol)
            .get(usize::from(self.index))
            .copied()
            .unwrap_or_default()
    }

    pub const fn is_sent(&self, direction: Direction) -> bool {
        self.sender as u8 & (1 << direction as u8) != 0
    }

    /// The row of the IE that starts with this octet, or a number past the last.
    #[inline]
    pub fn row_of(&self, octet: u8) -> usize {
        #[cfg(not(target_os = "none"))]
        return self.quick.row_of(octet);
        #[cfg(target_os = "none")]
        search(self.rows, octet)
    }

    const fn assert_well_formed(&self) {
        assert!(self.rows.len() <= MAX_ROWS, "list this protocol in message::MOST_ROWS");
        let mut at = 0;
        while at < self.rows.len() {
            let row = self.rows[at];
            if at > 0 {
                assert!(row.iei != 0 || self.rows[at - 1].iei == 0, "IEs with an IEI come last");
            }
            // It would be an error out of sequence (TS 24.301 7.6.2), which decoding never looks for.
            assert!(row.iei == 0 || !row.requires_comprehension(), "an IE requires comprehension");
            assert!(row.iei == 0 || search(self.rows, row.iei) == at, "two IEs have the same IEI");
            if row.is_high_half() {
                assert!(self.rows[at - 1].flags & Row::LOW != 0, "a high half follows a low one");
            }
            at += 1;
        }
    }
}

/// What [`Table::row_of`] gives.
pub(crate) const fn search(rows: &[Row], octet: u8) -> usize {
    let mut number = 0;
    while number < rows.len() && !rows[number].is_identified_by(octet) {
        number += 1;
    }
    number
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
    /// Whether the value of a checked IE, given by its table's index and its row, is well formed.
    pub check: fn(u8, usize, &[u8]) -> bool,
    /// A table's index by direction and the low six bits of the message type, which tell apart
    /// the messages of every protocol but test control. Firmware searches instead.
    #[cfg(not(target_os = "none"))]
    slots: [[u8; 64]; 2],
}

impl Catalogue {
    pub const fn new(tables: &'static [Table], check: fn(u8, usize, &[u8]) -> bool) -> Self {
        let mut slots = [[u8::MAX; 64]; 2];
        let mut at = 0;
        while at < tables.len() * 2 {
            let table = &tables[at / 2];
            let direction = [Direction::Uplink, Direction::Downlink][at % 2];
            table.assert_well_formed();
            let has_slot =
                table.message_type != ANY_TYPE && !matches!(table.protocol, Protocol::Tc);
            if table.is_sent(direction) && has_slot {
                let slot = &mut slots[direction as usize][table.message_type as usize % 64];
                assert!(*slot == u8::MAX, "two messages have the same type and direction");
                *slot = table.index;
            }
            at += 1;
        }
        Self {
            tables,
            check,
            #[cfg(not(target_os = "none"))]
            slots,
        }
    }

    #[inline]
    pub fn find(&self, message_type: u8, direction: Direction) -> Option<&'static Table> {
        #[cfg(not(target_os = "none"))]
        {
            let slot = self.slots[direction as usize][usize::from(message_type % 64)];
            let table = self.tables.get(usize::from(slot));
            if table.is_some_and(|table| table.message_type == message_type) {
                return table;
            }
        }
        let mut is_known = false;
        for table in self.tables {
            if table.message_type == message_type {
                if table.is_sent(direction) {
                    return Some(table);
                }
                is_known = true;
            } else if HAS_ANY_TYPE && table.message_type == ANY_TYPE {
                // Of test control, a known message is never read the wrong way as an unknown one.
                return (!is_known || table.protocol != Protocol::Tc).then_some(table);
            }
        }
        None
    }
}

/// Whether any protocol that is built has a table of [`ANY_TYPE`].
const HAS_ANY_TYPE: bool = cfg!(any(feature = "gsm-umts", feature = "test-control"));

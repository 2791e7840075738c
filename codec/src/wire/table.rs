//! A message's table, as data. The `const fn`s here run only at compile time, where a failed
//! assertion is a compile error.

use core::fmt;

use super::header::Protocol;
use super::pool::{Rows, Span};
use super::row::{Row, requires_comprehension};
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

/// The direction line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sender {
    Uplink = 1,
    Downlink = 2,
    Both = 3,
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
    #[cfg_attr(not(target_os = "none"), allow(dead_code))]
    pub span: Span,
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

    /// The row with this number.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn row(&self, number: usize) -> Option<&'static Row> {
        #[cfg(not(target_os = "none"))]
        return self.quick.rows.get(number);
        #[cfg(target_os = "none")]
        self.pooled_row(number)
    }

    #[cfg(any(target_os = "none", test))]
    fn pooled_row(&self, number: usize) -> Option<&'static Row> {
        crate::message::catalogue(self.protocol)?.rows.get(self.span, number)
    }

    pub fn rows(&self) -> impl Iterator<Item = &'static Row> + Clone {
        (0..).map_while(|number| self.row(number))
    }

    /// The row of the IE that starts with this octet, or a number past the last.
    #[inline]
    pub fn row_of(&self, octet: u8) -> usize {
        #[cfg(not(target_os = "none"))]
        return self.quick.rows_by_octet[usize::from(octet)].into();
        #[cfg(target_os = "none")]
        self.search(octet)
    }

    #[cfg(any(target_os = "none", test))]
    fn search(&self, octet: u8) -> usize {
        let mut number = 0;
        while self.pooled_row(number).is_some_and(|row| !row.is_identified_by(octet)) {
            number += 1;
        }
        number
    }
}

/// The rows of a table, once they are known to be in order.
pub(crate) const fn well_formed(protocol: Protocol, rows: &[Row]) -> &[Row] {
    assert!(rows.len() <= MAX_ROWS, "list this protocol in message::MOST_ROWS");
    let mut at = 0;
    while at < rows.len() {
        let row = &rows[at];
        if row.is_mandatory() {
            assert!(at == 0 || rows[at - 1].is_mandatory(), "IEs with an IEI come last");
        } else {
            // Out of sequence it would be an error (TS 24.301 7.6.2), which decoding never looks for.
            assert!(!requires_comprehension(row.iei, protocol), "an IE requires comprehension");
            assert!(row.iei < 0x80 || row.overhead() + row.min as usize == 1, "over one octet");
            assert!(first_identified(rows, row.iei) == at, "two IEs have the same IEI");
        }
        assert!(!row.is_high_half() || rows[at - 1].is_low_half(), "a high half follows a low one");
        at += 1;
    }
    rows
}

/// What [`Table::row_of`] gives, at compile time.
pub(crate) const fn first_identified(rows: &[Row], octet: u8) -> usize {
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
    #[cfg_attr(not(target_os = "none"), allow(dead_code))]
    rows: Rows,
    /// Whether the value of a checked IE, given by its table's index and its row, is well formed.
    pub check: fn(u8, usize, &[u8]) -> bool,
    /// A table's index by direction and the low six bits of the message type, which tell apart
    /// the messages of every protocol but test control. Firmware searches instead.
    #[cfg(not(target_os = "none"))]
    slots: [[u8; 64]; 2],
}

impl Catalogue {
    pub const fn new(
        tables: &'static [Table],
        rows: Rows,
        check: fn(u8, usize, &[u8]) -> bool,
    ) -> Self {
        let mut slots = [[u8::MAX; 64]; 2];
        let mut at = 0;
        while at < tables.len() * 2 {
            let table = &tables[at / 2];
            let direction = [Direction::Uplink, Direction::Downlink][at % 2];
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
            rows,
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
            if self.tables.last()?.message_type != ANY_TYPE {
                return None;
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

#[cfg(test)]
mod tests {
    use crate::message::{Protocol, catalogue};

    #[test]
    fn firmware_finds_the_same_rows() {
        let catalogues = (0..16).filter_map(Protocol::of).filter_map(catalogue);
        for table in catalogues.flat_map(|catalogue| catalogue.tables) {
            for number in 0..64 {
                match (table.pooled_row(number), table.row(number)) {
                    (Some(pooled), Some(row)) => assert!(pooled.is_same_as(row), "{table}"),
                    (pooled, row) => assert!(pooled.is_none() && row.is_none(), "{table}"),
                }
            }
            assert!((0..=255).all(|octet| table.search(octet) == table.row_of(octet)), "{table}");
        }
    }
}

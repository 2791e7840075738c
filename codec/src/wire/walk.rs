//! Going through the IEs of a message, and through its table with them.

use super::row::Row;
use super::table::Table;

/// What a walk came upon.
#[derive(Clone, Copy)]
pub(crate) enum Found {
    InSequence,
    /// A mandatory IE, where the message has ended.
    Missing,
    CutShort,
    TooShort,
    /// With its identifier.
    Unknown(u8),
    /// It belongs before an IE that has come, or has come itself.
    OutOfSequence,
    Padding,
}

pub(crate) struct Step {
    pub found: Found,
    pub row: &'static Row,
    /// The row's place in the table, if it is from the table.
    pub number: usize,
    /// Where the IE starts.
    pub at: usize,
}

pub(crate) struct Walk<'a> {
    table: &'static Table,
    octets: &'a [u8],
    /// Where the next IE starts, which is past the end after one that is cut short.
    pub at: usize,
    /// The first row that is still in sequence.
    next: usize,
}

impl<'a> Walk<'a> {
    /// From the end of the header, which is `at`.
    pub fn new(table: &'static Table, octets: &'a [u8], at: usize) -> Self {
        Self { table, octets, at, next: 0 }
    }

    #[inline(always)]
    pub fn next(&mut self) -> Option<Step> {
        let Self { table, octets, mut at, next: mut number } = *self;
        let row = match table.row(number) {
            Some(row) if row.is_mandatory() => row,
            _ => {
                let iei = *octets.get(at)?;
                number = table.row_of(iei);
                let Some(row) = table.row(number) else { return Some(self.unknown(iei, number)) };
                row
            }
        };
        if row.is_high_half() {
            // It is in the octet of the row before.
            at = at.wrapping_sub(1);
        }
        self.at = row.end(octets, at);
        let found = if number < self.next {
            Found::OutOfSequence
        } else if self.at > octets.len() {
            if at == octets.len() { Found::Missing } else { Found::CutShort }
        } else if self.at < at + row.overhead() + usize::from(row.min) {
            Found::TooShort
        } else {
            Found::InSequence
        };
        self.next = self.next.max(number + 1);
        Some(Step { found, row, number, at })
    }

    /// After the mandatory IEs, goes quickly past those of one octet that no row ahead takes. A
    /// message can hold more of them than of any other.
    #[inline(always)]
    pub fn pass_over_single_octets(&mut self) {
        while let Some(&iei @ 0x80..) = self.octets.get(self.at) {
            let number = self.table.row_of(iei);
            if number >= self.next && self.table.row(number).is_some() {
                return;
            }
            self.at += 1;
        }
    }

    #[inline(always)]
    fn unknown(&mut self, iei: u8, number: usize) -> Step {
        let (at, row) = (self.at, Row::unknown(iei, self.table.protocol));
        if iei == 0 && self.octets.iter().skip(at).all(|octet| *octet == 0) {
            self.at = self.octets.len();
            return Step { found: Found::Padding, row, number, at };
        }
        self.at = row.end(self.octets, at);
        Step { found: Found::Unknown(iei), row, number, at }
    }
}

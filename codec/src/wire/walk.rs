//! Going through the IEs of a message, and through its table with them.

use super::table::{Row, Table};

/// What a walk came upon.
#[derive(Clone, Copy)]
pub(crate) enum Found<'a> {
    /// With the octets of its value.
    InSequence(&'a [u8]),
    /// A mandatory IE, where the message has ended.
    Missing,
    CutShort,
    TooShort,
    Unknown,
    /// It belongs before an IE that has come, or has come itself.
    OutOfSequence,
    Padding,
}

pub(crate) struct Step<'a> {
    pub found: Found<'a>,
    pub row: Row,
    /// The row's place in the table, if it is from the table.
    pub number: usize,
    /// Where the IE starts.
    pub at: usize,
}

pub(crate) struct Walk<'a> {
    table: &'static Table,
    /// Of the whole message.
    length: usize,
    rest: &'a [u8],
    /// The first row that is still in sequence.
    next: usize,
}

impl<'a> Walk<'a> {
    /// From the `body` of a message of this `length`.
    pub fn new(table: &'static Table, length: usize, body: &'a [u8]) -> Self {
        Self { table, length, rest: body, next: 0 }
    }

    /// Where the next IE starts.
    #[inline(always)]
    pub fn at(&self) -> usize {
        self.length - self.rest.len()
    }

    #[inline(always)]
    pub fn next(&mut self) -> Option<Step<'a>> {
        let Self { table, rest, .. } = *self;
        let (mut at, mut number) = (self.at(), self.next);
        let row = match table.rows.get(number) {
            Some(row) if row.is_mandatory() => *row,
            _ => {
                let iei = *rest.first()?;
                number = table.row_of(iei);
                table.rows.get(number).copied().unwrap_or_else(|| Row::unknown(iei, table.protocol))
            }
        };
        let split = row.split(rest);
        self.rest = split.map_or(&[], |(_, after)| after);
        let found = if number >= table.rows.len() {
            if row.iei == 0 && rest.iter().all(|octet| *octet == 0) {
                self.rest = &[];
                Found::Padding
            } else {
                Found::Unknown
            }
        } else if number < self.next {
            Found::OutOfSequence
        } else {
            self.next = number + 1;
            match split {
                _ if row.is_high_half() => {
                    // It is in the octet of the row before.
                    (at, self.rest) = (at.wrapping_sub(1), rest);
                    Found::InSequence(&[])
                }
                None if rest.is_empty() => Found::Missing,
                None => Found::CutShort,
                Some((value, _)) if value.len() < row.min.into() => Found::TooShort,
                Some((value, _)) => Found::InSequence(value),
            }
        };
        Some(Step { found, row, number, at })
    }
}

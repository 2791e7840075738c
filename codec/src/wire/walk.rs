//! Going through the IEs that have an identifier, and through the message's table with them.

use super::header::Protocol;
use super::table::Row;

/// What a walk came upon.
#[derive(Clone, Copy)]
pub(crate) enum Found<'a> {
    /// With the octets of its value.
    InSequence(&'a [u8]),
    CutShort,
    TooShort,
    Unknown,
    Repeated,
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
    pub rows: &'static [Row],
    pub protocol: Protocol,
    /// Of the whole message.
    pub length: usize,
    pub rest: &'a [u8],
    /// The first row that is still in sequence.
    pub next: usize,
    /// The rows met so far, one bit each. Rows 32 apart share a bit, which at worst calls an
    /// ignored IE repeated when it is out of sequence.
    pub seen: u32,
}

impl<'a> Walk<'a> {
    /// Where the next IE starts.
    #[inline(always)]
    pub fn at(&self) -> usize {
        self.length - self.rest.len()
    }

    #[inline(always)]
    pub fn next(&mut self) -> Option<Step<'a>> {
        let (iei, at) = (*self.rest.first()?, self.at());
        let Some((number, row)) = find(self.rows, self.next, iei) else {
            let (found, row, number);
            (found, row, number, self.rest) = stray(self.rows, self.seen, self.protocol, self.rest);
            return Some(Step { found, row, number, at });
        };
        self.next = number + 1;
        self.seen |= 1 << (number % 32);
        let found;
        (found, self.rest) = match row.split(self.rest) {
            None => (Found::CutShort, &[][..]),
            Some((value, rest)) if value.len() < row.min.into() => (Found::TooShort, rest),
            Some((value, rest)) => (Found::InSequence(value), rest),
        };
        Some(Step { found, row, number, at })
    }
}

/// The first row from `from` on that this octet identifies.
#[inline(always)]
fn find(rows: &[Row], from: usize, octet: u8) -> Option<(usize, Row)> {
    let without_value = if octet < 0x80 { octet } else { octet & 0xf0 };
    let mut number = from;
    loop {
        let row = rows.get(number)?;
        if row.iei == without_value || (cfg!(feature = "gsm-umts") && row.iei == octet) {
            return Some((number, *row));
        }
        number += 1;
    }
}

/// What the IE at the start of `rest` is, as no row ahead has it, and what follows it.
#[cold]
fn stray<'a>(
    rows: &[Row],
    seen: u32,
    protocol: Protocol,
    rest: &'a [u8],
) -> (Found<'a>, Row, usize, &'a [u8]) {
    let iei = rest.first().copied().unwrap_or(0);
    let (found, row, number) = match find(rows, 0, iei).filter(|_| iei != 0) {
        Some((number, row)) if seen & 1 << (number % 32) != 0 => (Found::Repeated, row, number),
        Some((number, row)) => (Found::OutOfSequence, row, number),
        None if rest.iter().all(|octet| *octet == 0) => {
            return (Found::Padding, Row::unknown(0, protocol), 0, &[]);
        }
        None => (Found::Unknown, Row::unknown(iei, protocol), 0),
    };
    (found, row, number, row.split(rest).map_or(&[], |(_, after)| after))
}

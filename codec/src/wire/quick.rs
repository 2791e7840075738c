//! What a table has for speed, and firmware does without. The results are those of the walk.

use core::ops::ControlFlow::{self, Break, Continue};

use super::row::Row;
use super::table::{MAX_ROWS, first_identified};

pub(crate) struct Quick {
    /// Finds the IEs of a message, from where its body starts. It is `false` if the message has a
    /// fault or anything to pass over.
    pub index: fn(&[u8], usize, &mut [u16; MAX_ROWS]) -> bool,
    pub rows: &'static [Row],
    pub rows_by_octet: &'static [u8; 256],
}

/// The row for each first octet of an IE. Runs only at compile time.
pub(crate) const fn rows_by_octet(rows: &[Row]) -> [u8; 256] {
    let mut numbers = [0; 256];
    let mut octet = 0;
    while octet < 256 {
        numbers[octet] = first_identified(rows, octet as u8) as u8;
        octet += 1;
    }
    numbers
}

/// Goes through a message with its table's rows as constants, so that each is compiled for its
/// own format.
pub(crate) struct Cursor<'a> {
    pub octets: &'a [u8],
    /// Where the next IE starts.
    pub at: usize,
    pub offsets: &'a mut [u16; MAX_ROWS],
}

impl Cursor<'_> {
    /// Takes the IE of this row if it is next. It breaks off with whether the message is done.
    #[inline(always)]
    pub fn take(
        &mut self,
        number: usize,
        row: Row,
        check: impl Fn(&[u8]) -> bool,
    ) -> ControlFlow<bool> {
        let Self { octets, mut at, .. } = *self;
        if !row.is_mandatory() {
            let Some(octet) = octets.get(at) else { return Break(true) };
            if !row.is_identified_by(*octet) {
                return Continue(());
            }
        }
        if row.is_high_half() {
            at -= 1;
        } else {
            self.at = row.end(octets, at);
            let Some(value) = octets.get(at + row.overhead()..self.at) else { return Break(false) };
            if value.len() < row.min.into() || row.is_checked() && !check(value) {
                return Break(false);
            }
        }
        self.offsets[number] = at as u16;
        Continue(())
    }
}

//! What a table has for speed, and firmware does without. The results are those of the walk.

use core::ops::ControlFlow::{self, Break, Continue};

use super::table::{MAX_ROWS, Row, search};

pub(crate) struct Quick {
    /// Finds the IEs in the body of a message of the given length. It is `false` if the message has
    /// a fault or anything to pass over.
    pub index: fn(&[u8], usize, &mut [u16; MAX_ROWS]) -> bool,
    pub rows_by_octet: &'static [u8; 256],
}

impl Quick {
    /// The row for each first octet of an IE. Runs only at compile time.
    pub const fn rows_by_octet(rows: &[Row]) -> [u8; 256] {
        let mut numbers = [0; 256];
        let mut octet = 0;
        while octet < 256 {
            numbers[octet] = search(rows, octet as u8) as u8;
            octet += 1;
        }
        numbers
    }

    #[inline(always)]
    pub fn row_of(&self, octet: u8) -> usize {
        self.rows_by_octet[usize::from(octet)].into()
    }
}

/// Goes through a message with its table's rows as constants, so that each is compiled for its
/// own format.
pub(crate) struct Cursor<'a> {
    /// What is left of the message.
    pub rest: &'a [u8],
    /// Of the whole message.
    pub length: usize,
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
        if !row.is_mandatory() {
            let Some(octet) = self.rest.first() else { return Break(true) };
            if !row.is_identified_by(*octet) {
                return Continue(());
            }
        }
        let mut at = self.length - self.rest.len();
        if row.is_high_half() {
            at -= 1;
        } else {
            let Some((value, rest)) = row.split(self.rest) else { return Break(false) };
            if value.len() < row.min.into() || row.is_checked() && !check(value) {
                return Break(false);
            }
            self.rest = rest;
        }
        self.offsets[number] = at as u16;
        Continue(())
    }
}

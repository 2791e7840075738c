//! The one routine that encodes every message.

use super::Writer;
use super::decode::Message;
use super::error::{EncodeError, EncodeErrorKind, Fault};
use super::header::Header;
use super::table::{MAX_ROWS, Table};
use crate::Direction;

/// Which value lengths to let through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lengths {
    Specified,
    Any,
}

/// Keeps the IEs in the buffer in table order. A new one is written at the end, then rotated to
/// its place. The header goes in last.
#[derive(Debug)]
pub(crate) struct Encoder<'b> {
    out: Writer<'b>,
    pub table: &'static Table,
    pub header: Header,
    /// How many octets each row takes. A half octet with no IEI takes one until `finish`.
    sizes: [u16; MAX_ROWS],
    /// The row being written and where it starts. Closing it on the next call spares each
    /// setter a call.
    open: Option<(u8, usize)>,
    pub lengths: Lengths,
    error: Option<(EncodeErrorKind, u8)>,
}

impl<'b> Encoder<'b> {
    #[inline(never)]
    pub fn new(table: &'static Table, buffer: &'b mut [u8]) -> Self {
        let direction =
            if table.is_sent(Direction::Uplink) { Direction::Uplink } else { Direction::Downlink };
        let limit = buffer.len().min(u16::MAX.into());
        Self {
            out: Writer::new(buffer.get_mut(..limit).unwrap_or_default()),
            table,
            header: Header::new(table.protocol, direction, table.message_type),
            sizes: [0; MAX_ROWS],
            open: None,
            lengths: Lengths::Specified,
            error: None,
        }
    }

    pub fn set_direction(&mut self, direction: Direction) {
        if self.table.is_sent(direction) {
            self.header.direction = direction;
        }
    }

    /// The row of the IE with this identifier, or one that no table has.
    pub fn row_of(&self, iei: u8) -> usize {
        self.table.rows.iter().position(|row| row.iei == iei).unwrap_or(MAX_ROWS)
    }

    pub fn put(&mut self, number: usize, value: &[u8], lengths: Lengths) {
        self.open(number.min(MAX_ROWS) as u8).octets(value);
        self.lengths = lengths;
    }

    /// Starts an IE, in place of any earlier one of its row. The caller writes the value.
    #[inline(never)]
    pub fn open(&mut self, number: u8) -> &mut Writer<'b> {
        self.close();
        let (place, size) = self.place(number);
        if size != 0 {
            rotate_left(&mut self.out, place, size);
            self.out.truncate(self.out.position().saturating_sub(size));
        }
        self.open = Some((number, self.out.position()));
        self.lengths = Lengths::Specified;
        if let Some(row) = self.table.rows.get(usize::from(number)) {
            // The length octets are filled in on closing.
            (0..row.overhead()).for_each(|_| self.out.octet(row.iei));
        }
        &mut self.out
    }

    /// Where a row's IE belongs, and how many octets it has there now.
    fn place(&self, number: u8) -> (usize, usize) {
        match self.sizes.split_at_checked(number.into()) {
            Some((before, [size, ..])) => {
                (before.iter().map(|size| usize::from(*size)).sum(), usize::from(*size))
            }
            _ => (0, 0),
        }
    }

    fn close(&mut self) {
        if let Some((number, start)) = self.open.take()
            && let Err(kind) = self.frame(number, start)
        {
            self.error = self.error.or(Some((kind, number)));
        }
    }

    /// Checks the IE at the end of the buffer, completes it and moves it to its place.
    fn frame(&mut self, number: u8, start: usize) -> Result<(), EncodeErrorKind> {
        use EncodeErrorKind::*;
        let row = *self.table.rows.get(usize::from(number)).ok_or(UnknownIe)?;
        if self.out.overflowed() {
            return Err(BufferTooSmall);
        }
        let ie = self.out.written().get_mut(start..).unwrap_or_default();
        let size = ie.len();
        let (before, value) = ie.split_at_mut_checked(row.overhead()).ok_or(BufferTooSmall)?;
        let is_free = self.lengths == Lengths::Any && row.length_octets() != 0;
        let fits = if is_free {
            value.len() <= row.capacity()
        } else {
            row.lengths().contains(&value.len())
        };
        if !fits {
            return Err(InvalidValue);
        }
        let length = (value.len() as u16).to_le_bytes();
        let slots = before.iter_mut().rev().take(row.length_octets());
        slots.zip(length).for_each(|(slot, octet)| *slot = octet);
        if let (true, [half]) = (row.is_half(), value) {
            if *half > 0x0f {
                return Err(InvalidValue);
            }
            *half |= row.iei;
        }
        let (place, _) = self.place(number);
        rotate_left(&mut self.out, place, start.saturating_sub(place));
        if let Some(slot) = self.sizes.get_mut(usize::from(number)) {
            *slot = size as u16;
        }
        Ok(())
    }

    /// Checks that the mandatory IEs are there, and joins each high half to its low half.
    fn complete(&mut self) -> Result<(), (EncodeErrorKind, u8)> {
        let mut at = 0_usize;
        for (number, (row, size)) in self.table.rows.iter().zip(self.sizes).enumerate() {
            if size == 0 && row.is_mandatory() && row.overhead() + usize::from(row.min) != 0 {
                return Err((EncodeErrorKind::MissingMandatory, number as u8));
            }
            if !row.is_high_half() {
                at += usize::from(size);
            } else if let Some([low, high, ..]) = self.out.written().get_mut(at.wrapping_sub(1)..) {
                *low |= *high << 4;
                rotate_left(&mut self.out, at, 1);
                self.out.truncate(self.out.position().saturating_sub(1));
            }
        }
        let body = self.out.position();
        self.header.encode().iter().take(self.header.length()).for_each(|o| self.out.octet(*o));
        rotate_left(&mut self.out, 0, body);
        Ok(())
    }

    #[inline(never)]
    pub fn finish(&mut self) -> Result<Message<'b>, EncodeError> {
        let table = self.table;
        let error = |(kind, row)| EncodeError { kind, table, row };
        self.close();
        self.error.map_or_else(|| self.complete(), Err).map_err(error)?;
        let octets = core::mem::take(&mut self.out).finish();
        let octets = octets.ok_or(error((EncodeErrorKind::BufferTooSmall, 0)))?;
        Message::decode(octets, self.header.direction).map_err(|refused| match refused.fault {
            Some(Fault::Malformed(row) | Fault::TooShort(row)) => {
                error((EncodeErrorKind::InvalidValue, row))
            }
            _ => error((EncodeErrorKind::InvalidValue, 0)),
        })
    }
}

/// Moves `count` octets from `from` to the end of what is written.
#[inline(never)]
fn rotate_left(out: &mut Writer<'_>, from: usize, count: usize) {
    let all = out.written().get_mut(from..).unwrap_or_default();
    if let Some((left @ [_, ..], right @ [_, ..])) = all.split_at_mut_checked(count) {
        if cfg!(not(target_os = "none")) {
            return all.rotate_left(count);
        }
        // Three reversals are slower, but take far less flash, and cannot panic.
        reverse(left);
        reverse(right);
        reverse(all);
    }
}

fn reverse(mut octets: &mut [u8]) {
    while let [first, middle @ .., last] = octets {
        core::mem::swap(first, last);
        octets = middle;
    }
}

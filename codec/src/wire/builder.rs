//! The one routine that encodes every message.

use super::decode::Message;
use super::error::{EncodeError, EncodeErrorKind, Fault};
use super::header::Header;
use super::table::{MAX_ROWS, Table};
use super::{Ie, Writer};
use crate::Direction;

/// Keeps the IEs in the buffer in table order. A new one is written at the end, then rotated to
/// its place. The header goes in last.
#[derive(Debug)]
#[repr(C)] // The array comes last, where it puts no other field out of a short instruction's reach.
pub(crate) struct Encoder<'b> {
    out: Writer<'b>,
    error: Option<(EncodeErrorKind, u8)>,
    pub header: Header,
    pub table: &'static Table,
    /// Closing an IE on the next call spares each setter a call.
    open: Option<Open>,
    /// How many octets each row takes. A half octet with no IEI takes one until `finish`.
    sizes: [u16; MAX_ROWS],
}

/// The IE that is being written.
#[derive(Clone, Copy, Debug)]
struct Open {
    number: u8,
    /// Whether its value may have any length that the format can carry.
    has_any_length: bool,
    /// Where it starts, and where it belongs.
    start: usize,
    place: usize,
}

impl<'b> Encoder<'b> {
    #[inline(never)]
    pub fn new(table: &'static Table, buffer: &'b mut [u8]) -> Self {
        let direction =
            if table.is_sent(Direction::Uplink) { Direction::Uplink } else { Direction::Downlink };
        let limit = buffer.len().min(u16::MAX.into());
        Self {
            out: Writer::new(buffer.get_mut(..limit).unwrap_or_default()),
            error: None,
            header: Header::new(table.protocol, direction, table.message_type),
            table,
            open: None,
            sizes: [0; MAX_ROWS],
        }
    }

    pub fn set_direction(&mut self, direction: Direction) {
        if self.table.is_sent(direction) {
            self.header.direction = direction;
        }
    }

    /// The row of the IE with this identifier, or one that no table has.
    pub fn row_of(&self, iei: u8) -> usize {
        self.table.rows().position(|row| row.iei == iei).unwrap_or(MAX_ROWS)
    }

    /// Sets the value of a row.
    pub fn set<'a, T: Ie<'a>>(&mut self, number: u8, value: T) {
        value.encode(self.open(number));
    }

    /// The same for a value that may be absent.
    pub fn set_optional<'a, T: Ie<'a>>(&mut self, number: u8, value: Option<T>) {
        if let Some(value) = value {
            self.set(number, value);
        }
    }

    /// Like [`open`](Self::open), for a value of any length that the format can carry.
    pub fn open_raw(&mut self, number: usize) -> &mut Writer<'b> {
        self.open(number.min(MAX_ROWS) as u8);
        if let Some(open) = &mut self.open {
            open.has_any_length = true;
        }
        &mut self.out
    }

    /// Starts an IE, in place of any earlier one of its row. The caller writes the value.
    #[inline(never)]
    pub fn open(&mut self, number: u8) -> &mut Writer<'b> {
        self.close();
        let mut place = 0;
        if let Some((before, [size, ..])) = self.sizes.split_at_checked(number.into()) {
            // No message is longer than this sum can be.
            place = before.iter().fold(0, |sum: u16, size| sum.wrapping_add(*size)).into();
            remove(&mut self.out, place, usize::from(*size));
        }
        self.open = Some(Open { number, has_any_length: false, start: self.out.position(), place });
        if let Some(row) = self.table.row(usize::from(number)) {
            // The identifier and the length are filled in on closing.
            (0..row.overhead()).for_each(|_| self.out.octet(0));
        }
        &mut self.out
    }

    fn close(&mut self) {
        if let Some(open) = self.open.take()
            && self.error.is_none()
            && let Err(kind) = self.frame(open)
        {
            self.error = Some((kind, open.number));
        }
    }

    /// Checks the IE at the end of the buffer, completes it and moves it to its place.
    fn frame(&mut self, open: Open) -> Result<(), EncodeErrorKind> {
        use EncodeErrorKind::*;
        let number = usize::from(open.number);
        let (row, size) = (
            self.table.row(number).ok_or(UnknownIe)?,
            self.sizes.get_mut(number).ok_or(UnknownIe)?,
        );
        if self.out.overflowed() {
            return Err(BufferTooSmall);
        }
        let ie = self.out.written().get_mut(open.start..).unwrap_or_default();
        *size = ie.len() as u16;
        let mut length = ie.len().wrapping_sub(row.overhead());
        let bounds = if open.has_any_length { &row.with_any_length() } else { row };
        if !bounds.lengths().contains(&length) {
            return Err(InvalidValue);
        }
        for slot in ie.get_mut(..row.overhead()).unwrap_or_default().iter_mut().rev() {
            *slot = length as u8;
            length >>= 8;
        }
        match ie.first_mut() {
            Some(0x10..) if row.is_half() => return Err(InvalidValue),
            Some(half) if row.is_half() => *half |= row.iei,
            Some(first) if row.iei != 0 => *first = row.iei,
            _ => {}
        }
        rotate_left(&mut self.out, open.place, open.start.wrapping_sub(open.place));
        Ok(())
    }

    /// Checks that the mandatory IEs are there, joins each high half to its low half, and puts the
    /// header first.
    fn complete(&mut self) -> Result<(), (EncodeErrorKind, u8)> {
        let mut at = 0_usize;
        for (number, size) in self.sizes.iter().enumerate() {
            let Some(row) = self.table.row(number).filter(|row| row.is_mandatory()) else { break };
            if *size == 0 && row.overhead() + usize::from(row.min) != 0 {
                return Err((EncodeErrorKind::MissingMandatory, number as u8));
            }
            if !row.is_high_half() {
                at += usize::from(*size);
            } else if let Some([low, high, ..]) = self.out.written().get_mut(at.wrapping_sub(1)..) {
                *low |= *high << 4;
                remove(&mut self.out, at, 1);
            }
        }
        let body = self.out.position();
        self.header.encode(&mut self.out);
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

/// Takes `count` octets out of what is written, at `from`.
fn remove(out: &mut Writer<'_>, from: usize, count: usize) {
    if count != 0 {
        rotate_left(out, from, count);
        out.truncate(out.position().wrapping_sub(count));
    }
}

/// Moves `count` octets from `from` to the end of what is written.
#[cfg_attr(not(target_os = "none"), inline(always))]
fn rotate_left(out: &mut Writer<'_>, from: usize, count: usize) {
    let all = out.written().get_mut(from..).unwrap_or_default();
    let Some((left, right)) = all.split_at_mut_checked(count) else { return };
    if cfg!(any(target_os = "none", panic = "abort")) {
        // Three reversals are slower, but take far less flash, and cannot panic.
        reverse(left);
        reverse(right);
        reverse(all);
    } else if !left.is_empty() && !right.is_empty() {
        all.rotate_left(count);
    }
}

fn reverse(mut octets: &mut [u8]) {
    while let [first, middle @ .., last] = octets {
        (*first, *last) = (*last, *first);
        octets = middle;
    }
}

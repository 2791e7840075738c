//! Going through a file: record by record, or in parts that fit a command.

use super::{Card, Response};
use crate::apdu::{instruction, parameter};
use crate::fcp::Shape;
use crate::tlv::{MAX_RECORD, copy};
use crate::{Error, File};

/// A place in the selected file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Transfer {
    pub(super) file: File,
    pub(super) shape: Shape,
    /// The record or the part, from 0. A part holds whole entries of every list.
    pub(super) index: u8,
    /// Two files are written in two passes: the first removes, and the second adds.
    pub(super) is_adding: bool,
    /// Bit n is set once the n-th CSG to be written is on the card.
    pub(super) csgs_on_card: u32,
}

impl Transfer {
    /// The start of a file, from the response to its SELECT. One that is empty, or has another
    /// structure than it should, has no room for its contents.
    pub(super) fn start(file: File, selected: Response<'_>) -> Result<Self, Error> {
        let shape = Shape::decode(selected?).ok_or(Error::Malformed)?;
        let transfer = Self { file, shape, index: 0, is_adding: false, csgs_on_card: 0 };
        if transfer.length() == 0 || file.has_records() != matches!(shape, Shape::Records { .. }) {
            return Err(Error::NoRoom);
        }
        Ok(transfer)
    }

    pub(super) fn offset(&self) -> usize {
        usize::from(self.index) * MAX_RECORD
    }

    /// The octets of this record or part; none beyond the end.
    fn length(&self) -> usize {
        match self.shape {
            Shape::Transparent { size } => {
                usize::from(size).saturating_sub(self.offset()).min(MAX_RECORD)
            }
            Shape::Records { length, count } if self.index < count => length.into(),
            Shape::Records { .. } => 0,
        }
    }

    /// What was asked for, of a response. A transparent file that ends early is as long as it
    /// proves to be.
    pub(super) fn accept<'a>(&mut self, response: Response<'a>) -> Response<'a> {
        let data = response?;
        if let Some(data) = data.get(..self.length()) {
            return Ok(data);
        }
        if self.file.has_records() || data.is_empty() {
            return Err(Error::Malformed);
        }
        self.shape = Shape::Transparent { size: (self.offset() + data.len()) as u16 };
        Ok(data)
    }

    /// The next record or part. Only lists go beyond their first.
    pub(super) fn next(mut self) -> Option<Self> {
        use File::{Acsgl, Dir, Ehplmn, Fplmn, Ocsgl, OplmnWact, PlmnWact};
        let is_list =
            matches!(self.file, Dir | Ehplmn | PlmnWact | OplmnWact | Fplmn | Acsgl | Ocsgl);
        self.index = self.index.checked_add(1)?;
        (is_list && self.length() > 0).then_some(self)
    }

    fn record(&self) -> [u8; 2] {
        [self.index.saturating_add(1), parameter::ABSOLUTE]
    }
}

impl Card {
    /// Selects by the whole path, so that it does not matter what was selected before.
    pub(super) fn send_select(&mut self, file: File) {
        let directory = file.directory().path();
        let mut path = [0; 6];
        copy(&mut path, directory);
        copy(path.get_mut(directory.len()..).unwrap_or_default(), &file.id().to_be_bytes());
        let path = path.get(..directory.len() + 2).unwrap_or_default();
        let how = [parameter::BY_PATH, parameter::RETURN_FCP];
        self.exchange.send(instruction::SELECT, how, path, Some(0));
    }

    pub(super) fn send_read(&mut self, transfer: &Transfer) {
        let (instruction, place) = if transfer.file.has_records() {
            (instruction::READ_RECORD, transfer.record())
        } else {
            (instruction::READ_BINARY, (transfer.offset() as u16).to_be_bytes())
        };
        self.exchange.send(instruction, place, &[], Some(transfer.length() as u8));
    }

    /// Writes a whole record, or of a part only the octets from the first change to the last. It
    /// says whether anything has changed.
    pub(super) fn send_update(&mut self, transfer: &Transfer, old: &[u8], new: &[u8]) -> bool {
        let differences = || old.iter().zip(new).map(|(old, new)| old != new);
        let Some(first) = differences().position(|differs| differs) else { return false };
        if transfer.file.has_records() {
            self.exchange.send(instruction::UPDATE_RECORD, transfer.record(), new, None);
        } else {
            let last = differences().rposition(|differs| differs).unwrap_or(first);
            let offset = ((transfer.offset() + first) as u16).to_be_bytes();
            let changed = new.get(first..last + 1).unwrap_or_default();
            self.exchange.send(instruction::UPDATE_BINARY, offset, changed, None);
        }
        true
    }
}

//! The one routine that decodes every message.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::error::{DecodeError, DecodeErrorKind, Fault};
use super::header::{Header, Protocol, SERVICE_REQUEST_HEADER, TransactionId};
use super::table::{MAX_ROWS, Row, Table};
use super::{Ie, Mandatory};
use crate::Direction;
use crate::message::catalogue;

/// A plain NAS message that has passed the checks of TS 24.301 clause 7 or TS 24.008 clause 8.
///
/// It borrows its octets and changes none, so unknown IEs and spare bits are never lost. Values
/// are read when asked for, through the view of each message.
#[derive(Clone, Copy)]
pub struct Message<'a> {
    pub(crate) table: &'static Table,
    pub(crate) octets: &'a [u8],
    pub(crate) header: Header,
    /// Where the IE of each row starts, or zero.
    pub(crate) offsets: [u16; MAX_ROWS],
}

pub(crate) fn find_table(header: &Header) -> Option<&'static Table> {
    let table = catalogue(header.protocol)?.find(header.message_type, header.direction)?;
    // The SERVICE REQUEST is filed under type zero, which a full header cannot reach.
    let reachable =
        header.protocol != Protocol::Emm || header.message_type != 0 || header.length() == 1;
    reachable.then_some(table)
}

impl<'a> Message<'a> {
    /// Checks a plain message and finds its IEs.
    ///
    /// Unknown, repeated, out-of-sequence and faulty optional IEs are passed over, and so are
    /// zero octets after the last IE.
    pub fn decode(octets: &'a [u8], direction: Direction) -> Result<Self, DecodeError> {
        use DecodeErrorKind::*;
        let error = |kind, protocol, header, offset: usize| DecodeError {
            kind,
            protocol,
            header,
            fault: None,
            offset: offset as u16,
        };
        let first = *octets.first().ok_or(error(TooShort, None, None, 0))?;
        let protocol = Protocol::of(first)
            .filter(|protocol| catalogue(*protocol).is_some())
            .ok_or(error(UnknownProtocol, None, None, 0))?;
        let known = Some(protocol);
        if octets.len() > usize::from(u16::MAX) {
            return Err(error(TooLong, known, None, 0));
        }
        let is_service_request =
            first >> 4 >= SERVICE_REQUEST_HEADER && direction == Direction::Uplink;
        if protocol == Protocol::Emm && first >> 4 != 0 && !is_service_request {
            return Err(error(SecurityProtected, known, None, 0));
        }
        let header = Header::decode(protocol, direction, octets).ok_or(error(
            TooShort,
            known,
            None,
            octets.len(),
        ))?;
        let table = find_table(&header).ok_or(error(
            UnknownMessageType,
            known,
            Some(header),
            header.length() - 1,
        ))?;

        let mut message = Self { table, octets, header, offsets: [0; MAX_ROWS] };
        match message.index() {
            Ok(()) => Ok(message),
            Err((kind, fault, at)) => {
                Err(DecodeError { fault: Some(fault), ..error(kind, known, Some(header), at) })
            }
        }
    }

    fn index(&mut self) -> Result<(), (DecodeErrorKind, Fault, usize)> {
        let invalid = |fault, at| (DecodeErrorKind::InvalidMandatoryInformation, fault, at);
        let mut walk = Walk::new(self);
        while let Some(step) = walk.next() {
            let (number, at) = (step.number as u8, step.at);
            let fault = match step.found {
                Found::InSequence => {
                    if step.row.is_mandatory() && !self.is_well_formed(&step) {
                        return Err(invalid(Fault::Malformed(number), at));
                    }
                    if let Some(offset) = self.offsets.get_mut(step.number) {
                        *offset = at as u16;
                    }
                    continue;
                }
                Found::Unknown if demands_comprehension(step.row.iei) => {
                    return Err(invalid(Fault::NotUnderstood(step.row.iei), at));
                }
                Found::OutOfSequence if demands_comprehension(step.row.iei) => {
                    return Err(invalid(Fault::OutOfSequence(number), at));
                }
                Found::Unknown | Found::OutOfSequence | Found::Repeated | Found::Padding => {
                    continue;
                }
                Found::Missing => Fault::Missing(number),
                Found::CutShort => Fault::CutShort(number),
                Found::TooShort => Fault::TooShort(number),
            };
            if step.row.is_mandatory() {
                return Err(invalid(fault, at));
            }
            if step.row.is_conditional() {
                return Err((DecodeErrorKind::ConditionalIeError, fault, at));
            }
        }
        // Only TS 24.008 has mandatory IEs with an identifier.
        if cfg!(feature = "gsm-umts") && !matches!(self.protocol(), Protocol::Emm | Protocol::Esm) {
            let mut rows = self.table.rows.iter().zip(&self.offsets);
            if let Some(number) = rows.position(|(row, at)| row.is_mandatory() && *at == 0) {
                return Err(invalid(Fault::Missing(number as u8), self.octets.len()));
            }
        }
        Ok(())
    }

    #[inline]
    fn is_well_formed(&self, step: &Step) -> bool {
        let value = step.row.value(self.octets, step.at);
        value.is_some_and(|value| (self.table.check)(step.number, value))
    }

    /// The whole message, exactly as it was received or built.
    pub const fn octets(&self) -> &'a [u8] {
        self.octets
    }

    /// The header.
    pub const fn header(&self) -> Header {
        self.header
    }

    /// The protocol.
    pub const fn protocol(&self) -> Protocol {
        self.header.protocol
    }

    /// Who sends the message.
    pub const fn direction(&self) -> Direction {
        self.header.direction
    }

    /// See [`Header::message_type`].
    pub const fn message_type(&self) -> u8 {
        self.header.message_type
    }

    /// See [`Header::eps_bearer_identity`].
    pub const fn eps_bearer_identity(&self) -> u8 {
        self.header.eps_bearer_identity()
    }

    /// See [`Header::procedure_transaction_identity`].
    pub const fn procedure_transaction_identity(&self) -> u8 {
        self.header.procedure_transaction_identity()
    }

    /// See [`Header::transaction_id`].
    pub const fn transaction_id(&self) -> TransactionId {
        self.header.transaction_id()
    }

    /// See [`Header::send_sequence_number`].
    pub const fn send_sequence_number(&self) -> u8 {
        self.header.send_sequence_number()
    }

    /// See [`Header::skip_indicator`].
    pub const fn skip_indicator(&self) -> u8 {
        self.header.skip_indicator()
    }

    /// The value octets of the IE with this identifier. One of half an octet, `F-`, is `0xF0`.
    pub fn raw(&self, iei: u8) -> Option<&'a [u8]> {
        self.raw_at(self.table.rows.iter().position(|row| row.iei == iei)?)
    }

    /// The value octets of the IE in this row of the message's table. Rows count from zero and
    /// leave out the header and spare half octets.
    pub fn raw_at(&self, row: usize) -> Option<&'a [u8]> {
        match *self.offsets.get(row)? {
            0 => None,
            at => self.table.rows.get(row)?.value(self.octets, at.into()),
        }
    }

    pub(crate) fn optional<T: Ie<'a>>(&self, row: usize) -> Option<T> {
        T::decode(self.raw_at(row)?)
    }

    pub(crate) fn mandatory<T: Ie<'a> + Mandatory>(&self, row: usize) -> T {
        self.optional(row).unwrap_or_else(T::blank)
    }
}

/// TS 24.007 11.2.5: the high half of the IEI is zero.
const fn demands_comprehension(iei: u8) -> bool {
    iei < 0x10
}

/// What a walk came upon.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Found {
    InSequence,
    Missing,
    CutShort,
    TooShort,
    Unknown,
    Repeated,
    OutOfSequence,
    Padding,
}

pub(crate) struct Step {
    pub found: Found,
    pub row: Row,
    /// The row's place in the table, if it is from the table.
    pub number: usize,
    /// Where the IE starts.
    pub at: usize,
}

/// Goes through a message's octets and its table together.
pub(crate) struct Walk<'a> {
    rows: &'static [Row],
    octets: &'a [u8],
    protocol: Protocol,
    /// Where the next IE starts.
    pub at: usize,
    /// The first row that is still in sequence.
    next: usize,
    /// The rows met so far, one bit each. Rows 32 apart share a bit, which at worst calls an
    /// ignored IE repeated when it is out of sequence.
    seen: u32,
}

impl<'a> Walk<'a> {
    pub fn new(message: &Message<'a>) -> Self {
        let Message { table, octets, header, .. } = *message;
        let (protocol, at) = (header.protocol, header.length());
        Self { rows: table.rows, octets, protocol, at, next: 0, seen: 0 }
    }

    #[inline(always)]
    pub fn next(&mut self) -> Option<Step> {
        let at = self.at;
        let (mut found, row, number) = match self.rows.get(self.next) {
            Some(row) if row.iei == 0 => (Found::InSequence, *row, self.next),
            _ => self.identify(self.octets.get(at..)?)?,
        };
        let value = row.locate(self.octets, at).filter(|_| found != Found::Padding);
        self.at = value.as_ref().map_or(self.octets.len(), |value| value.end);
        if found == Found::InSequence {
            self.next = number + 1;
            self.seen |= 1 << (number % 32);
            found = match value {
                None if at >= self.octets.len() => Found::Missing,
                None => Found::CutShort,
                Some(value) if value.len() < row.min.into() => Found::TooShort,
                Some(_) => Found::InSequence,
            };
        }
        Some(Step { found, row, number, at })
    }

    #[inline(always)]
    fn identify(&self, rest: &[u8]) -> Option<(Found, Row, usize)> {
        let iei = *rest.first()?;
        let (behind, ahead) = self.rows.split_at_checked(self.next)?;
        let search = |rows: &[Row]| {
            rows.iter().copied().enumerate().find(|(_, row)| row.is_identified_by(iei))
        };
        let unknown = Row::unknown(iei, self.protocol);
        Some(if iei == 0 {
            let is_padding = rest.iter().all(|octet| *octet == 0);
            (if is_padding { Found::Padding } else { Found::Unknown }, unknown, 0)
        } else if let Some((skipped, row)) = search(ahead) {
            (Found::InSequence, row, self.next + skipped)
        } else if let Some((number, row)) = search(behind).filter(|(_, row)| row.iei != 0) {
            let is_repeated = self.seen & 1 << (number % 32) != 0;
            (if is_repeated { Found::Repeated } else { Found::OutOfSequence }, row, number)
        } else {
            (Found::Unknown, unknown, 0)
        })
    }
}

impl PartialEq for Message<'_> {
    fn eq(&self, other: &Self) -> bool {
        (self.octets, self.direction()) == (other.octets, other.direction())
    }
}

impl Eq for Message<'_> {}

impl Hash for Message<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.octets, self.direction()).hash(state);
    }
}

impl fmt::Debug for Message<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} ", self.table)?;
        self.octets.iter().try_for_each(|octet| write!(out, "{octet:02x}"))
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Message<'_> {
    fn format(&self, out: defmt::Formatter<'_>) {
        defmt::write!(out, "{} {=[u8]:02x}", self.protocol(), self.octets);
    }
}

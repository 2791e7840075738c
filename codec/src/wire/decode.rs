//! The one routine that decodes every message.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::error::{DecodeError, DecodeErrorKind, Fault};
use super::header::{Header, Protocol, SERVICE_REQUEST_HEADER, TransactionId};
use super::table::{MAX_ROWS, Row, Table};
use super::walk::{Found, Step, Walk};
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
        header.message_type != 0 || header.protocol != Protocol::Emm || header.half != 0;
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
        let (header, body) = Header::decode(protocol, direction, octets).ok_or(error(
            TooShort,
            known,
            None,
            octets.len(),
        ))?;
        let table = find_table(&header).ok_or(error(
            UnknownMessageType,
            known,
            Some(header),
            (octets.len() - body.len()).wrapping_sub(1),
        ))?;

        // Filled in where it is returned, to spare a copy on the stack.
        let mut decoded = Ok(Self { table, octets, header, offsets: [0; MAX_ROWS] });
        if let Ok(message) = &mut decoded
            && let Err((kind, fault, at)) = message.index(body)
        {
            decoded =
                Err(DecodeError { fault: Some(fault), ..error(kind, known, Some(header), at) });
        }
        decoded
    }

    #[inline(always)]
    fn index(&mut self, body: &'a [u8]) -> Result<(), Refusal> {
        let mut walk = self.index_imperative_part(body)?;
        while let Some(step) = walk.next() {
            match step.found {
                Found::InSequence(value) => self.accept(step.row, step.number, step.at, value)?,
                _ => pass_over(&step)?,
            }
        }
        // Only TS 24.008 has mandatory IEs with an identifier.
        if cfg!(feature = "gsm-umts") && !self.protocol().is_eps() {
            let mut rows = self.table.rows.iter().zip(&self.offsets);
            if let Some(number) = rows.position(|(row, at)| row.is_mandatory() && *at == 0) {
                return Err(invalid(Fault::Missing(number as u8), self.octets.len()));
            }
        }
        Ok(())
    }

    /// Finds the IEs that have no identifier, and returns the walk through the others.
    #[inline(always)]
    pub(crate) fn index_imperative_part(
        &mut self,
        mut rest: &'a [u8],
    ) -> Result<Walk<'a>, Refusal> {
        let Self { table: Table { rows, protocol, .. }, octets, .. } = *self;
        let mut number = 0;
        while let Some(&row) = rows.get(number).filter(|row| row.iei == 0) {
            let at = octets.len() - rest.len();
            if row.is_high_half() {
                self.accept(row, number, at.wrapping_sub(1), &[])?;
            } else {
                let value;
                (value, rest) = row.split(rest).ok_or_else(|| {
                    let fault = if rest.is_empty() { Fault::Missing } else { Fault::CutShort };
                    invalid(fault(number as u8), at)
                })?;
                if value.len() < row.min.into() {
                    return Err(invalid(Fault::TooShort(number as u8), at));
                }
                self.accept(row, number, at, value)?;
            }
            number += 1;
        }
        Ok(Walk { rows, protocol: *protocol, length: octets.len(), rest, next: number, seen: 0 })
    }

    #[inline(always)]
    fn accept(&mut self, row: Row, number: usize, at: usize, value: &[u8]) -> Result<(), Refusal> {
        if row.is_checked() && !(self.table.check)(number, value) {
            return Err(invalid(Fault::Malformed(number as u8), at));
        }
        if let Some(offset) = self.offsets.get_mut(number) {
            *offset = at as u16;
        }
        Ok(())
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
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn raw(&self, iei: u8) -> Option<&'a [u8]> {
        self.raw_at(self.table.rows.iter().position(|row| row.iei == iei)?)
    }

    /// The value octets of the IE in this row of the message's table. Rows count from zero and
    /// leave out the header and spare half octets.
    pub fn raw_at(&self, row: usize) -> Option<&'a [u8]> {
        self.value(row, self.table.rows)
    }

    #[inline(always)]
    fn value(&self, row: usize, rows: &[Row]) -> Option<&'a [u8]> {
        match *self.offsets.get(row)? {
            0 => None,
            at => rows.get(row)?.value(self.octets, at.into()),
        }
    }

    /// A getter gives its table's `rows` as a constant, so that the IE's format is compiled into it.
    /// Firmware keeps one copy for all instead.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn optional<T: Ie<'a>>(&self, row: usize, rows: &[Row]) -> Option<T> {
        T::decode(if cfg!(target_os = "none") { self.raw_at(row) } else { self.value(row, rows) }?)
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn mandatory<T: Ie<'a> + Mandatory>(&self, row: usize, rows: &[Row]) -> T {
        self.optional(row, rows).unwrap_or_else(T::blank)
    }
}

/// The rule that a message breaks, with which IE, and where.
pub(crate) type Refusal = (DecodeErrorKind, Fault, usize);

const fn invalid(fault: Fault, at: usize) -> Refusal {
    (DecodeErrorKind::InvalidMandatoryInformation, fault, at)
}

/// Whether the message stands although this IE cannot be used.
#[inline(always)]
fn pass_over(&Step { found, row, number, at }: &Step<'_>) -> Result<(), Refusal> {
    let fault = match found {
        Found::Unknown if row.requires_comprehension() => {
            return Err(invalid(Fault::NotUnderstood(row.iei), at));
        }
        Found::OutOfSequence if row.requires_comprehension() => {
            return Err(invalid(Fault::OutOfSequence(number as u8), at));
        }
        Found::CutShort => Fault::CutShort(number as u8),
        Found::TooShort => Fault::TooShort(number as u8),
        _ => return Ok(()),
    };
    if row.is_mandatory() {
        Err(invalid(fault, at))
    } else if row.is_conditional() {
        Err((DecodeErrorKind::ConditionalIeError, fault, at))
    } else {
        Ok(())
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

//! The one routine that decodes every message.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::error::{DecodeError, DecodeErrorKind, Fault};
use super::header::{Header, Protocol, SERVICE_REQUEST_HEADER, TransactionId};
use super::row::{Row, requires_comprehension};
use super::table::{MAX_ROWS, Table};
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

#[inline]
pub(crate) fn find_table(header: &Header) -> Option<&'static Table> {
    let table = catalogue(header.protocol)?.find(header.message_type, header.direction)?;
    // The SERVICE REQUEST is filed under type zero, which a full header cannot reach.
    let reachable =
        header.message_type != 0 || header.protocol != Protocol::Emm || header.half != 0;
    reachable.then_some(table)
}

/// The header and the table. As it reads, it keeps `error` at what would stop it next.
#[inline(always)]
fn identify(
    octets: &[u8],
    direction: Direction,
    error: &mut DecodeError,
) -> Option<(Header, &'static Table)> {
    let first = *octets.first()?;
    error.kind = DecodeErrorKind::UnknownProtocol;
    let protocol = Protocol::of(first).filter(|protocol| catalogue(*protocol).is_some())?;
    error.protocol = Some(protocol);
    error.kind = DecodeErrorKind::TooLong;
    let length = u16::try_from(octets.len()).ok()?;
    error.kind = DecodeErrorKind::SecurityProtected;
    let is_service_request = first >> 4 >= SERVICE_REQUEST_HEADER && direction == Direction::Uplink;
    if protocol == Protocol::Emm && first >> 4 != 0 && !is_service_request {
        return None;
    }
    error.kind = DecodeErrorKind::TooShort;
    error.offset = length;
    let header = error.header.insert(Header::decode(protocol, direction, octets)?);
    error.kind = DecodeErrorKind::UnknownMessageType;
    error.offset = header.length() as u16 - 1;
    Some((*header, find_table(header)?))
}

impl<'a> Message<'a> {
    /// Checks a plain message and finds its IEs.
    ///
    /// Unknown, repeated, out-of-sequence and faulty optional IEs are passed over, and so are
    /// zero octets after the last IE.
    pub fn decode(octets: &'a [u8], direction: Direction) -> Result<Self, DecodeError> {
        let mut error = DecodeError::EMPTY;
        let Some((header, table)) = identify(octets, direction, &mut error) else {
            return Err(error);
        };
        // Filled in where it is returned, to spare a copy on the stack.
        let mut decoded = Ok(Self { table, octets, header, offsets: [0; MAX_ROWS] });
        if let Ok(message) = &mut decoded {
            #[cfg(not(target_os = "none"))]
            if (table.quick.index)(octets, header.length(), &mut message.offsets) {
                return decoded;
            }
            if let Err((kind, fault, at)) = message.index() {
                decoded = Err(DecodeError { kind, fault: Some(fault), offset: at as u16, ..error });
            }
        }
        decoded
    }

    #[cfg_attr(not(target_os = "none"), inline(never))]
    fn index(&mut self) -> Result<(), Refusal> {
        let mut walk = Walk::new(self.table, self.octets, self.header.length());
        while let Some(Step { found, row, number, at }) = walk.next() {
            let fault = match found {
                Found::InSequence => {
                    if let Some(offset) = self.offsets.get_mut(number) {
                        *offset = at as u16;
                    }
                    if !row.is_checked() || self.is_sound(number) {
                        continue;
                    }
                    Fault::Malformed(number as u8)
                }
                Found::Missing => Fault::Missing(number as u8),
                Found::CutShort => Fault::CutShort(number as u8),
                Found::TooShort => Fault::TooShort(number as u8),
                Found::Unknown(iei) if requires_comprehension(iei, self.protocol()) => {
                    return Err(invalid(Fault::NotUnderstood(iei), at));
                }
                Found::Unknown(_) | Found::OutOfSequence | Found::Padding => {
                    if cfg!(not(target_os = "none")) {
                        walk.pass_over_single_octets();
                    }
                    continue;
                }
            };
            if row.is_mandatory() {
                return Err(invalid(fault, at));
            }
            if row.is_conditional() {
                return Err((DecodeErrorKind::ConditionalIeError, fault, at));
            }
        }
        Ok(())
    }

    /// Whether the value of a checked IE is well formed.
    fn is_sound(&self, row: usize) -> bool {
        let check = catalogue(self.protocol()).map(|catalogue| catalogue.check);
        check.is_some_and(|check| check(self.table.index, row, self.mandatory_value(row)))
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
        self.raw_at(self.table.row_of(iei))
    }

    /// The value octets of the IE in this row of the message's table. Rows count from zero and
    /// leave out the header and spare half octets.
    pub fn raw_at(&self, row: usize) -> Option<&'a [u8]> {
        self.value(row, self.table.row(row)?)
    }

    #[inline(always)]
    fn value(&self, number: usize, row: &Row) -> Option<&'a [u8]> {
        match *self.offsets.get(number)? {
            0 => None,
            at => row.value(self.octets, at.into()),
        }
    }

    #[inline(never)]
    fn mandatory_value(&self, number: usize) -> &'a [u8] {
        self.raw_at(number).unwrap_or_default()
    }

    /// A getter gives its `row` as a constant, so that the IE's format is compiled into it. Firmware
    /// keeps one copy for all instead.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn optional<T: Ie<'a>>(&self, number: usize, row: &Row) -> Option<T> {
        if cfg!(target_os = "none") {
            self.optional_at(number)
        } else {
            T::decode(self.value(number, row)?)
        }
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn mandatory<T: Ie<'a> + Mandatory>(&self, number: usize, row: &Row) -> T {
        if cfg!(target_os = "none") {
            self.mandatory_at(number)
        } else {
            self.optional(number, row).unwrap_or_else(T::blank)
        }
    }

    pub(crate) fn optional_at<T: Ie<'a>>(&self, number: usize) -> Option<T> {
        T::decode(self.raw_at(number)?)
    }

    pub(crate) fn mandatory_at<T: Ie<'a> + Mandatory>(&self, number: usize) -> T {
        T::decode(self.mandatory_value(number)).unwrap_or_else(T::blank)
    }
}

/// The rule that a message breaks, with which IE, and where.
pub(crate) type Refusal = (DecodeErrorKind, Fault, usize);

const fn invalid(fault: Fault, at: usize) -> Refusal {
    (DecodeErrorKind::InvalidMandatoryInformation, fault, at)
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

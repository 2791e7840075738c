//! Why a message could not be decoded or encoded.

use core::fmt;

use super::header::{Header, Protocol};
use super::table::Table;

/// The cases of TS 24.301 clause 7 and TS 24.008 clause 8 that the octets alone decide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DecodeErrorKind {
    /// There is no complete message type. The message is ignored.
    TooShort,
    /// There are more than 65,535 octets, which no lower layer carries.
    TooLong,
    /// The protocol discriminator is not one of NAS, or its feature is off.
    UnknownProtocol,
    /// An EMM message with a security header, which must come off first.
    SecurityProtected,
    /// The protocol has no such message in this direction: cause #97.
    UnknownMessageType,
    /// A mandatory IE is missing or faulty, or an unknown IE demands comprehension: cause #96.
    InvalidMandatoryInformation,
    /// A conditional IE is faulty: cause #100.
    ConditionalIeError,
}

/// What is wrong with an IE.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Fault {
    Missing(u8),
    CutShort(u8),
    TooShort(u8),
    Malformed(u8),
    /// With the IEI, where the others have the row.
    NotUnderstood(u8),
}

/// Why octets are not a message, and as much of the header as could be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct DecodeError {
    pub(crate) kind: DecodeErrorKind,
    pub(crate) protocol: Option<Protocol>,
    pub(crate) header: Option<Header>,
    pub(crate) fault: Option<Fault>,
    pub(crate) offset: u16,
}

impl DecodeError {
    /// That of no octets at all.
    pub(crate) const EMPTY: Self = Self {
        kind: DecodeErrorKind::TooShort,
        protocol: None,
        header: None,
        fault: None,
        offset: 0,
    };

    /// Which rule applies.
    pub const fn kind(&self) -> DecodeErrorKind {
        self.kind
    }

    /// The protocol, if the first octet names one.
    pub const fn protocol(&self) -> Option<Protocol> {
        self.protocol
    }

    /// The message type and the identities to answer with, if the header was complete.
    pub const fn header(&self) -> Option<Header> {
        self.header
    }

    /// Where the fault is, in octets from the start of the message.
    pub const fn offset(&self) -> usize {
        self.offset as usize
    }

    /// The same error, for a message that starts after this many octets of something else.
    #[must_use]
    pub fn after(self, octets: usize) -> Self {
        let offset = self.offset().saturating_add(octets);
        Self { offset: offset.try_into().unwrap_or(u16::MAX), ..self }
    }

    /// The cause for a STATUS message, the same in every protocol, or `None` if the message is
    /// to be ignored. Some ESM and SM requests are answered with their own reject instead.
    pub fn status_cause(&self) -> Option<u8> {
        self.header.filter(|h| h.skip_indicator() == 0 && !h.has_overlong_transaction())?;
        match self.kind {
            DecodeErrorKind::InvalidMandatoryInformation => Some(96),
            DecodeErrorKind::UnknownMessageType => Some(97),
            DecodeErrorKind::ConditionalIeError => Some(100),
            _ => None,
        }
    }

    /// The specification's name for the message, if its type is known.
    #[cfg(feature = "fields")]
    pub fn message_name(&self) -> Option<&'static str> {
        self.table().map(|table| table.name)
    }

    /// The name of the faulty IE, if the message's table has it.
    #[cfg(feature = "fields")]
    pub fn field_name(&self) -> Option<&'static str> {
        Some(self.table()?.texts().get(usize::from(self.fault?.parts().0?))?.name)
    }

    fn table(&self) -> Option<&'static Table> {
        super::decode::find_table(&self.header?)
    }
}

impl Fault {
    /// The row, and what to say of it.
    fn parts(self) -> (Option<u8>, &'static str) {
        match self {
            Self::Missing(row) => (Some(row), "is missing"),
            Self::CutShort(row) => (Some(row), "runs past the end of the message"),
            Self::TooShort(row) => (Some(row), "is shorter than the specification allows"),
            Self::Malformed(row) => (Some(row), "is malformed"),
            Self::NotUnderstood(_) => (None, "is unknown and must be understood"),
        }
    }
}

/// A row by its name or, in a build with no names, its place in the table.
struct RowName(&'static Table, u8);

impl fmt::Display for RowName {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(_table, row) = *self;
        #[cfg(feature = "fields")]
        if let Some(text) = _table.texts().get(usize::from(row)) {
            return out.write_str(text.name);
        }
        write!(out, "the IE in row {row}")
    }
}

impl fmt::Display for DecodeError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let offset = self.offset;
        if let (Some(table), Some(fault)) = (self.table(), self.fault) {
            let (row, words) = fault.parts();
            match fault {
                Fault::NotUnderstood(iei) => write!(out, "{table}: IE {iei:#04x}")?,
                _ => write!(out, "{table}: {}", RowName(table, row.unwrap_or_default()))?,
            }
            return write!(out, " at offset {offset} {words}");
        }
        if let Some(protocol) = self.protocol {
            write!(out, "{protocol}: ")?;
        }
        match (self.kind, self.header) {
            (DecodeErrorKind::TooShort, _) => {
                write!(out, "the message ends at offset {offset}, before its message type")
            }
            (DecodeErrorKind::TooLong, _) => out.write_str("the message is over 65535 octets"),
            (DecodeErrorKind::SecurityProtected, _) => {
                write!(out, "a security header at offset {offset}, where a plain message should be")
            }
            (_, Some(Header { direction, message_type, .. })) => {
                write!(
                    out,
                    "no {direction} message has type {message_type:#04x}, at offset {offset}"
                )
            }
            _ => write!(out, "not NAS: the protocol discriminator at offset {offset} is unknown"),
        }
    }
}

impl core::error::Error for DecodeError {}

/// What stopped a message from being built.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum EncodeErrorKind {
    /// The message does not fit the buffer, or is over 65,535 octets.
    BufferTooSmall,
    /// A value has a length or a content that its IE cannot carry.
    InvalidValue,
    /// A mandatory IE was not set.
    MissingMandatory,
    /// The message has no IE with the identifier given for a raw value.
    UnknownIe,
}

/// Why a message could not be built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EncodeError {
    pub(crate) kind: EncodeErrorKind,
    pub(crate) table: &'static Table,
    pub(crate) row: u8,
}

impl EncodeError {
    /// What went wrong.
    pub const fn kind(&self) -> EncodeErrorKind {
        self.kind
    }
}

impl fmt::Display for EncodeError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (table, row) = (self.table, RowName(self.table, self.row));
        match self.kind {
            EncodeErrorKind::BufferTooSmall => write!(out, "{table} does not fit the buffer"),
            EncodeErrorKind::MissingMandatory => write!(out, "{table}: {row} is mandatory"),
            EncodeErrorKind::UnknownIe => write!(out, "{table} has no such IE"),
            EncodeErrorKind::InvalidValue => {
                write!(out, "{table}: {row} cannot carry this value")?;
                match table.row(usize::from(self.row)) {
                    Some(row) if row.is_half() => out.write_str(" (it takes half an octet)"),
                    Some(row) => match row.lengths().into_inner() {
                        (min, max) if min == max => write!(out, " (its length is {min})"),
                        (min, max) => write!(out, " (its length is {min} to {max})"),
                    },
                    None => Ok(()),
                }
            }
        }
    }
}

impl core::error::Error for EncodeError {}

#[cfg(feature = "defmt")]
impl defmt::Format for EncodeError {
    fn format(&self, out: defmt::Formatter<'_>) {
        let Table { protocol, message_type, .. } = *self.table;
        defmt::write!(
            out,
            "{} in {} {=u8:#x}, row {=u8}",
            self.kind,
            protocol,
            message_type,
            self.row
        );
    }
}

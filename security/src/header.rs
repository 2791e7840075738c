//! The security header of an EPS NAS message (TS 24.301 9.1, 9.3.1).

use crate::SecurityError;

/// The highest NAS COUNT: it has 24 bits (TS 24.301 4.4.3.1).
pub const MAX_COUNT: u32 = 0x00ff_ffff;

/// EMM's protocol discriminator, the only one with a security header type.
pub(crate) const EMM: u8 = 0x07;

/// The security header type (TS 24.301 9.3.1).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum HeaderType {
    /// Not protected.
    Plain = 0,
    /// Integrity protected.
    Integrity = 1,
    /// Integrity protected and ciphered.
    Ciphered = 2,
    /// Integrity protected with a new context: SECURITY MODE COMMAND only.
    IntegrityNewContext = 3,
    /// Integrity protected and ciphered with a new context: SECURITY MODE COMPLETE only.
    CipheredNewContext = 4,
    /// Integrity protected and partly ciphered: CONTROL PLANE SERVICE REQUEST only.
    PartlyCiphered = 5,
    /// SERVICE REQUEST, with its short MAC.
    ServiceRequest = 12,
}

impl HeaderType {
    /// The type with this value, unless it is reserved. 13 to 15 are read as 12.
    pub const fn from_number(number: u8) -> Option<Self> {
        match number {
            0 => Some(Self::Plain),
            1 => Some(Self::Integrity),
            2 => Some(Self::Ciphered),
            3 => Some(Self::IntegrityNewContext),
            4 => Some(Self::CipheredNewContext),
            5 => Some(Self::PartlyCiphered),
            12..=15 => Some(Self::ServiceRequest),
            _ => None,
        }
    }

    /// Its value on the air.
    pub const fn number(self) -> u8 {
        self as u8
    }

    /// Whether the whole body is ciphered, if only with EEA0.
    pub const fn is_ciphered(self) -> bool {
        matches!(self, Self::Ciphered | Self::CipheredNewContext)
    }

    /// The octets that come before the body: 6, or none for a message that is its own header.
    pub const fn header_length(self) -> usize {
        match self {
            Self::Plain | Self::ServiceRequest => 0,
            _ => 6,
        }
    }
}

/// A PDU split at its security header. Nothing in it has been verified.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pdu<'a> {
    header_type: HeaderType,
    sequence_number: u8,
    mac: &'a [u8],
    signed: &'a [u8],
    body: &'a [u8],
}

impl<'a> Pdu<'a> {
    /// Reads the security header. A message of any protocol but EMM is plain.
    pub fn parse(octets: &'a [u8]) -> Result<Self, SecurityError> {
        let first = octets.first().ok_or(SecurityError::TooShort)?;
        let number = if first & 0x0f == EMM { first >> 4 } else { 0 };
        let header_type =
            HeaderType::from_number(number).ok_or(SecurityError::ReservedHeaderType)?;
        let span = |start, end| octets.get(start..end).unwrap_or_default();
        let (sequence_number, mac, signed, body): (u8, &[u8], &[u8], _) =
            match (header_type, octets) {
                (HeaderType::Plain, _) => (0, &[], &[], octets),
                (HeaderType::ServiceRequest, [_, second, _, _, ..]) => {
                    (second & 0x1f, span(2, 4), span(0, 2), octets)
                }
                (_, [_, _, _, _, _, sequence_number, body @ ..]) => {
                    (*sequence_number, span(1, 5), span(5, octets.len()), body)
                }
                _ => return Err(SecurityError::TooShort),
            };
        Ok(Self { header_type, sequence_number, mac, signed, body })
    }

    /// How the PDU claims to be protected.
    pub const fn header_type(&self) -> HeaderType {
        self.header_type
    }

    /// The MAC: four octets, two in a SERVICE REQUEST, and none in a plain message.
    pub const fn mac(&self) -> &'a [u8] {
        self.mac
    }

    /// The low eight bits of the sender's COUNT: five in a SERVICE REQUEST, and 0 if plain.
    pub const fn sequence_number(&self) -> u8 {
        self.sequence_number
    }

    /// The message, ciphered as it came. For a plain PDU or a SERVICE REQUEST, the whole PDU.
    pub const fn body(&self) -> &'a [u8] {
        self.body
    }

    /// What the MAC covers.
    pub(crate) const fn signed(&self) -> &'a [u8] {
        self.signed
    }

    /// The lowest COUNT from `expected` on that ends in this sequence number, or `None` if that
    /// is above [`MAX_COUNT`] (TS 24.301 4.4.3.1).
    ///
    /// With `expected` one above the last COUNT accepted, this is also the replay protection: an
    /// old message gets a COUNT it was not signed with, and fails its integrity check.
    pub fn estimate_count(&self, expected: u32) -> Option<u32> {
        let mask = if self.header_type == HeaderType::ServiceRequest { 0x1f } else { 0xff };
        let ahead = u32::from(self.sequence_number).wrapping_sub(expected) & mask;
        expected.checked_add(ahead).filter(|count| *count <= MAX_COUNT)
    }
}

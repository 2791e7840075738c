//! The octets before a message's first information element.

use core::fmt;

use super::Writer;
use crate::Direction;

/// The protocol a message belongs to. The number is its protocol discriminator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Protocol {
    /// EPS session management.
    Esm = 2,
    /// Call control.
    Cc = 3,
    /// Mobility management.
    Mm = 5,
    /// Radio resource management, of which only the PAGING RESPONSE is known.
    Rr = 6,
    /// EPS mobility management.
    Emm = 7,
    /// GPRS mobility management.
    Gmm = 8,
    /// The short message service's control protocol.
    Sms = 9,
    /// GPRS session management.
    Sm = 10,
    /// Supplementary services outside a call.
    Ss = 11,
    /// Test control, by which a conformance tester closes loops in the UE.
    Tc = 15,
}

impl Protocol {
    /// The protocol named by the low half of a message's first octet.
    pub const fn of(first_octet: u8) -> Option<Self> {
        Some(match first_octet & 0x0f {
            2 => Self::Esm,
            3 => Self::Cc,
            5 => Self::Mm,
            6 => Self::Rr,
            7 => Self::Emm,
            8 => Self::Gmm,
            9 => Self::Sms,
            10 => Self::Sm,
            11 => Self::Ss,
            15 => Self::Tc,
            _ => return None,
        })
    }

    /// The abbreviation the specifications use, such as `EMM`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Esm => "ESM",
            Self::Cc => "CC",
            Self::Mm => "MM",
            Self::Rr => "RR",
            Self::Emm => "EMM",
            Self::Gmm => "GMM",
            Self::Sms => "SMS",
            Self::Sm => "SM",
            Self::Ss => "SS",
            Self::Tc => "TC",
        }
    }

    pub(crate) const fn is_eps(self) -> bool {
        matches!(self, Self::Emm | Self::Esm)
    }

    pub(crate) const fn has_transactions(self) -> bool {
        cfg!(feature = "gsm-umts") && matches!(self, Self::Cc | Self::Sms | Self::Sm | Self::Ss)
    }

    /// TS 24.008 10.4: uplink, bits 7 and 8 of the message type hold N(SD).
    pub(crate) const fn is_sequenced(self) -> bool {
        cfg!(feature = "gsm-umts") && matches!(self, Self::Mm | Self::Cc | Self::Ss)
    }
}

impl fmt::Display for Protocol {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())
    }
}

/// A transaction identifier (TS 24.008 10.3.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TransactionId(u8);

impl TransactionId {
    /// The lowest value that needs the extension octet.
    const EXTENDED: u8 = 7;

    /// A value from 0 to 127, and the flag.
    pub const fn new(value: u8, flag: bool) -> Self {
        Self(value & 0x7f | (flag as u8) << 7)
    }

    /// The value, from 0 to 127.
    pub const fn value(self) -> u8 {
        self.0 & 0x7f
    }

    /// Set in messages sent to the side that chose the value.
    pub const fn flag(self) -> bool {
        self.0 & 0x80 != 0
    }

    /// The same transaction as the other side writes it.
    #[must_use]
    pub const fn reply(self) -> Self {
        Self(self.0 ^ 0x80)
    }
}

/// The header of a plain message. A getter for something the protocol lacks returns zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Header {
    pub(crate) protocol: Protocol,
    pub(crate) direction: Direction,
    /// The high half of the first octet.
    pub(crate) half: u8,
    /// The PTI or the TI's extension.
    pub(crate) extension: u8,
    pub(crate) message_type: u8,
    pub(crate) sequence: u8,
}

/// The security header type of a SERVICE REQUEST. Higher ones are read as this (TS 24.301 9.3.1).
pub(crate) const SERVICE_REQUEST_HEADER: u8 = 12;

impl Header {
    pub(crate) const fn new(protocol: Protocol, direction: Direction, message_type: u8) -> Self {
        let short = matches!(protocol, Protocol::Emm) && message_type == 0;
        let half = if short { SERVICE_REQUEST_HEADER } else { 0 };
        Self { protocol, direction, half, extension: 0, message_type, sequence: 0 }
    }

    /// `None` if the octets end before the message type does.
    #[inline(always)]
    pub(crate) fn decode(protocol: Protocol, direction: Direction, octets: &[u8]) -> Option<Self> {
        let &[first, second] = octets.first_chunk()?;
        let mut header = Self { half: first >> 4, ..Self::new(protocol, direction, second) };
        match header.length() {
            1 => header.message_type = 0,
            3 => (header.extension, header.message_type) = (second, *octets.get(2)?),
            _ => {}
        }
        if protocol.is_sequenced() && direction == Direction::Uplink {
            header.sequence = header.message_type >> 6;
            header.message_type &= 0x3f;
        }
        Some(header)
    }

    pub(crate) fn encode(&self, out: &mut Writer<'_>) {
        out.octet(self.half << 4 | self.protocol as u8);
        let length = self.length();
        if length == 3 {
            out.octet(self.extension);
        }
        if length > 1 {
            out.octet(self.sequence << 6 | self.message_type);
        }
    }

    /// How many octets the header has.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn length(&self) -> usize {
        match self.protocol {
            Protocol::Emm if self.half >= SERVICE_REQUEST_HEADER => 1,
            Protocol::Esm => 3,
            _ if self.has_extended_transaction() => 3,
            _ => 2,
        }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn set_transaction_id(&mut self, id: TransactionId) {
        self.half = u8::from(id.flag()) << 3 | id.value().min(TransactionId::EXTENDED);
        self.extension = 0x80 | id.value();
    }

    /// The octets of the ESM or SM message of this type, with no IE but a cause, that answers this
    /// header's. It repeats the bearer or the transaction identifier, and has this PTI.
    pub fn answer(
        mut self,
        message_type: u8,
        pti: u8,
        cause: Option<u8>,
        buffer: &mut [u8; 4],
    ) -> &[u8] {
        self.message_type = message_type;
        if self.protocol.has_transactions() {
            self.half ^= 8;
        } else {
            self.extension = pti;
        }
        let mut out = Writer::new(buffer);
        self.encode(&mut out);
        if let Some(cause) = cause {
            out.octet(cause);
        }
        out.finish().unwrap_or_default()
    }

    /// A faulty downlink message with this header: the header alone if that lacks a mandatory IE,
    /// and otherwise with an IE that demands comprehension. It stands in for a faulty ESM or SM
    /// message whose octets are gone.
    pub fn faulty_message<'b>(&self, buffer: &'b mut [u8; 5]) -> &'b [u8] {
        let mut out = Writer::new(buffer);
        self.encode(&mut out);
        if super::decode::Message::decode(out.written(), Direction::Downlink).is_ok() {
            out.octet(0x0f);
            out.octet(0);
        }
        out.finish().unwrap_or_default()
    }

    /// The protocol.
    pub const fn protocol(&self) -> Protocol {
        self.protocol
    }

    /// Who sent the message.
    pub const fn direction(&self) -> Direction {
        self.direction
    }

    /// The message type, without N(SD). Zero for the EMM SERVICE REQUEST, which has none.
    pub const fn message_type(&self) -> u8 {
        self.message_type
    }

    /// ESM: the EPS bearer identity.
    pub const fn eps_bearer_identity(&self) -> u8 {
        if matches!(self.protocol, Protocol::Esm) { self.half } else { 0 }
    }

    /// ESM: the procedure transaction identity.
    pub const fn procedure_transaction_identity(&self) -> u8 {
        if matches!(self.protocol, Protocol::Esm) { self.extension } else { 0 }
    }

    /// SM, CC, SS and SMS: the transaction identifier.
    pub const fn transaction_id(&self) -> TransactionId {
        if !self.protocol.has_transactions() {
            return TransactionId(0);
        }
        let value = if self.has_extended_transaction() { self.extension } else { self.half & 7 };
        TransactionId::new(value, self.half & 8 != 0)
    }

    /// SM, CC and SS: whether the transaction identifier has its extension octet.
    pub const fn has_extended_transaction(&self) -> bool {
        self.protocol.has_transactions()
            && !matches!(self.protocol, Protocol::Sms)
            && self.half & 7 == TransactionId::EXTENDED
    }

    /// Whether the extension octet of the transaction identifier announces yet another, for
    /// which TS 24.008 8.3 has the message ignored.
    pub const fn has_overlong_transaction(&self) -> bool {
        self.has_extended_transaction() && self.extension & 0x80 == 0
    }

    /// Whether that extension octet holds a value that needs none, which TS 24.007 table 11.3
    /// reserves. It names no transaction.
    pub const fn has_reserved_transaction(&self) -> bool {
        self.has_extended_transaction() && self.extension & 0x7f < TransactionId::EXTENDED
    }

    /// Uplink MM, CC and SS: the send sequence number N(SD).
    pub const fn send_sequence_number(&self) -> u8 {
        self.sequence
    }

    /// MM, GMM and test control: the skip indicator. The MS ignores a message where it is not zero
    /// (TS 24.008 10.3.1).
    pub const fn skip_indicator(&self) -> u8 {
        if matches!(self.protocol, Protocol::Mm | Protocol::Gmm | Protocol::Rr | Protocol::Tc) {
            self.half
        } else {
            0
        }
    }
}

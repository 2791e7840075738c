//! Reading through a security header, and working out the direction.

use nas_core::Direction::{self, Downlink, Uplink};
use nas_core::fields::{Field, IgnoredReason};
use nas_core::message::{DecodeError, DecodeErrorKind, Message, Protocol};
use nas_core::security::{HeaderType, Pdu};

/// The name of a PDU whose content is ciphered (TS 24.301 8.2.23), and of its one field.
pub(super) const PROTECTED: &str = "SECURITY PROTECTED NAS MESSAGE";
pub(super) const CIPHERED_FIELD: &str = "nas-message";

/// The octets before a protected message.
pub(super) const SECURITY_HEADER: usize = 6;

/// How deep messages are shown inside messages. Real ones reach 2.
const MAX_DEPTH: usize = 4;

/// A PDU, read without keys. It displays as a tree.
#[derive(Clone, Copy, Debug)]
pub struct Reading<'a> {
    pub(super) security: Option<Pdu<'a>>,
    pub(super) message: Option<Message<'a>>,
    pub(super) direction: Option<Direction>,
    depth: usize,
}

/// Why a PDU could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The message breaks the rules of its protocol. The offset counts from the start of the PDU.
    #[error(transparent)]
    Message(DecodeError),
    /// The PDU ends at this offset, inside its security header.
    #[error("EMM {PROTECTED}: the security header is cut short at offset {0}")]
    ShortSecurityHeader(usize),
    /// The security header type is reserved, or is not used in this direction.
    #[error("EMM: security header type {0} at offset 0 is not valid here")]
    SecurityHeaderType(u8),
    /// The octets make one message uplink and another downlink.
    #[error("{0} {1} reads differently each way: the direction is needed (--direction ul or dl)")]
    DirectionNeeded(Protocol, &'static str),
}

/// How well octets read as a PDU, from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    None,
    /// A header of CC, SS or SMS, after which anything fits.
    Opaque,
    /// Some of them are not explained.
    Loose,
    /// There is a security header, after which anything fits.
    Ciphered,
    Exact,
}

impl Fit {
    pub fn of(octets: &[u8]) -> Self {
        match Reading::new(octets, None) {
            Ok(Reading { message: None, .. }) => Self::Ciphered,
            Ok(Reading { message: Some(message), .. }) if has_payload(&message) => Self::Opaque,
            Ok(Reading { message: Some(message), .. }) if unexplained(&message) != (false, 0) => {
                Self::Loose
            }
            Ok(_) | Err(ReadError::DirectionNeeded(..)) => Self::Exact,
            Err(_) => Self::None,
        }
    }

    pub fn of_result<E>(octets: &Result<Vec<u8>, E>) -> Self {
        octets.as_ref().map_or(Self::None, |octets| Self::of(octets))
    }
}

impl<'a> Reading<'a> {
    /// Reads a PDU. With no direction given, it is inferred.
    pub fn new(octets: &'a [u8], direction: Option<Direction>) -> Result<Self, ReadError> {
        let header_type = match octets {
            [first, ..] if Protocol::of(*first) == Some(Protocol::Emm) => first >> 4,
            _ => 0,
        };
        match HeaderType::from_number(header_type) {
            Some(HeaderType::Plain) => Self::plain(octets, direction),
            Some(HeaderType::ServiceRequest) if direction != Some(Downlink) => {
                Self::plain(octets, Some(Uplink))
            }
            None | Some(HeaderType::ServiceRequest) => {
                Err(ReadError::SecurityHeaderType(header_type))
            }
            Some(_) => Self::protected(octets, direction),
        }
    }

    /// The message, unless it is ciphered.
    pub const fn message(&self) -> Option<&Message<'a>> {
        self.message.as_ref()
    }

    /// The direction, unless it was not given and the message is the same both ways.
    pub const fn direction(&self) -> Option<Direction> {
        self.direction
    }

    pub(super) fn protocol(&self) -> Protocol {
        self.message.as_ref().map_or(Protocol::Emm, Message::protocol)
    }

    pub(super) fn name(&self) -> &'static str {
        self.message.as_ref().map_or(PROTECTED, Message::name)
    }

    /// The message inside `field`, if it is a container of one.
    pub(super) fn contained(&self, field: &Field<'a>) -> Option<Result<Self, ReadError>> {
        const CONTAINERS: [&str; 3] =
            ["esm-message-container", "nas-message-container", "replayed-nas-message-container"];
        if !CONTAINERS.contains(&field.name()) || self.depth >= MAX_DEPTH {
            return None;
        }
        let inner = Self::plain(field.octets(), self.direction);
        let may_be_ciphered =
            self.security.is_some_and(|pdu| pdu.header_type() == HeaderType::PartlyCiphered);
        let is_ciphered = may_be_ciphered && !inner.as_ref().is_ok_and(Self::is_plausible);
        (!is_ciphered).then(|| inner.map(|inner| Self { depth: self.depth + 1, ..inner }))
    }

    fn plain(octets: &'a [u8], direction: Option<Direction>) -> Result<Self, ReadError> {
        let (message, direction) = match direction {
            Some(known) => (Message::decode(octets, known).map_err(ReadError::Message)?, direction),
            None => infer(octets)?,
        };
        Ok(Self { security: None, message: Some(message), direction, depth: 0 })
    }

    fn protected(octets: &'a [u8], direction: Option<Direction>) -> Result<Self, ReadError> {
        let pdu = Pdu::parse(octets).map_err(|_| ReadError::ShortSecurityHeader(octets.len()))?;
        let inner = Self::plain(pdu.body(), direction);
        // The header does not tell null ciphering from real: only the content can.
        let may_be_ciphered =
            matches!(pdu.header_type(), HeaderType::Ciphered | HeaderType::CipheredNewContext);
        let is_eps =
            |inner: &Self| matches!(inner.protocol(), Protocol::Emm | Protocol::Esm | Protocol::Tc);
        let is_clear = inner.as_ref().is_ok_and(|inner| is_eps(inner) && inner.is_plausible());
        match inner {
            _ if may_be_ciphered && !is_clear && !pdu.body().is_empty() => {
                Ok(Self { security: Some(pdu), message: None, direction, depth: 0 })
            }
            Ok(inner) => Ok(Self { security: Some(pdu), ..inner }),
            Err(ReadError::Message(error)) => Err(ReadError::Message(error.after(SECURITY_HEADER))),
            Err(error) => Err(error),
        }
    }

    /// Random octets that pass for a header seldom end where an IE does, and a SERVICE REQUEST
    /// is never inside anything.
    fn is_plausible(&self) -> bool {
        self.message.is_some_and(|message| {
            message.message_type() != 0
                && message.ignored().all(|ignored| ignored.reason() != IgnoredReason::CutShort)
        })
    }
}

/// Tries both directions, and takes the one that explains more of the octets.
fn infer(octets: &[u8]) -> Result<(Message<'_>, Option<Direction>), ReadError> {
    let only = |message| Ok((message, Some(Message::direction(&message))));
    match (Message::decode(octets, Uplink), Message::decode(octets, Downlink)) {
        (Ok(message), Err(_)) | (Err(_), Ok(message)) => only(message),
        (Err(up), Err(down)) => {
            let progress = |error: &DecodeError| {
                (error.kind() != DecodeErrorKind::UnknownMessageType, error.offset())
            };
            Err(ReadError::Message(if progress(&up) > progress(&down) { up } else { down }))
        }
        (Ok(up), Ok(down)) => match unexplained(&up).cmp(&unexplained(&down)) {
            std::cmp::Ordering::Less => only(up),
            std::cmp::Ordering::Greater => only(down),
            _ if up.send_sequence_number() != 0 => only(up),
            _ if up.name() == down.name() && contents(&up).eq(contents(&down)) => Ok((down, None)),
            _ => Err(ReadError::DirectionNeeded(up.protocol(), up.name())),
        },
    }
}

/// Whether only the header is known, then how many octets are ignored.
fn unexplained(message: &Message<'_>) -> (bool, usize) {
    let has_no_table = message.field("message-type").is_ok();
    (has_no_table, message.ignored().map(|ignored| ignored.octets().len()).sum())
}

fn has_payload(message: &Message<'_>) -> bool {
    matches!(message.field("payload"), Ok(Some(payload)) if !payload.octets().is_empty())
}

fn contents<'a>(message: &Message<'a>) -> impl Iterator<Item = (&'static str, &'a [u8])> {
    let ies = message.fields().filter(|field| !field.definition().is_in_header());
    ies.map(|field| (field.name(), field.octets()))
}

//! What the UE tells its user.

use core::fmt;

use nas_timers::Duration;

use super::{CmService, Reason, RequestKind, UsimList};
use crate::ie::{NotificationIndicator, SessionCause};

/// What the UE tells its user.
///
/// It borrows nothing, so it can be queued. Octets come as a [`Payload`], and the details of a
/// session are read from the UE.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Indication {
    /// The registration status has changed.
    StatusChanged,
    /// A request was refused, or failed.
    Refused(RequestKind, Reason),
    /// A connection is open, at the user's request or the network's.
    Opened(CmService),
    /// The network or the radio has closed a connection.
    Closed(CmService, Reason),
    /// The radio connection of a call has failed, and the UE is re-establishing it.
    /// [`Indication::Resumed`] or [`Indication::Closed`] follows.
    Interrupted,
    /// The interrupted call has its connection again.
    Resumed,
    /// The bearer or PDP context with this identity (EBI or NSAPI) is active.
    BearerActivated(u8),
    /// It has been modified.
    BearerModified(u8),
    /// It is gone, with the network's cause if it gave one.
    BearerDeactivated(u8, Option<SessionCause>),
    /// The network has news of it, or with identity 0 of a pending request.
    BearerNotification(u8, NotificationIndicator),
    /// Something a careful user may want to know.
    Notice(Notice),
    /// LTE: the user data that was refused in this step is held back by timers, for this long. The
    /// UE has not kept it: send it again at [`Indication::DataBackOffEnded`].
    DataBackOff(Duration),
    /// LTE: user data that was held back may be sent again. The network can make that sooner or
    /// later than [`Indication::DataBackOff`] said.
    DataBackOffEnded,
    /// The test USIM has gone, or is one no more: leave any test mode, and open every loop. Only with
    /// the feature `test-control`.
    TestModeEnded,
}

/// What the octets given to the user are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Payload {
    /// A call control, supplementary services or SMS message.
    Cm,
    /// A whole EMM, GMM or MM INFORMATION message, with the network's name and time.
    Information,
    /// The value of an emergency number list.
    EmergencyNumbers,
    /// The value of an extended emergency number list.
    ExtendedEmergencyNumbers,
    /// The value of the network's list of Receive N-PDU numbers, for SNDCP or PDCP.
    ReceiveNPduNumbers,
    /// A whole DOWNLINK GENERIC NAS TRANSPORT message, for positioning or location services.
    Generic,
    /// User data that came over the control plane, on the bearer with this identity.
    UserData(u8),
    /// The value of the protocol configuration options for this bearer, or with identity 0 for a
    /// rejected request. [`Pco`](crate::ie::Pco) reads it.
    Options(u8),
    /// The value of a traffic flow template, which the host must now apply to this bearer's packet
    /// filters. [`Tft`](crate::ie::Tft) reads it.
    Tft(u8),
    /// A whole test control message, to answer with
    /// [`Request::SendTestControl`](super::Request::SendTestControl). Only with the feature
    /// `test-control`, a test USIM and integrity protection.
    TestControl,
}

/// Something a careful user may want to know.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Notice {
    /// A downlink message was discarded.
    Discarded(Discard),
    /// The network asked for the IMSI, and got it.
    ImsiRequested,
    /// The network chose not to cipher.
    NullCiphering,
    /// The network failed authentication, and its cell is barred.
    FalseNetwork,
    /// A protected message broke the specification but its meaning was plain, so it was followed.
    SloppyMessage,
    /// An uplink message did not fit its buffer or could not be protected, and was not sent.
    NotSent,
    /// The stored state was torn, foreign or of a later format, so the UE starts clean.
    StoredStateRefused,
    /// The network rejected a session request that the UE made by itself, as in an attach.
    SessionRejected(SessionCause),
    /// A list of the USIM has more entries than this build [holds](crate::capacity). The UE goes by
    /// those of highest priority, or the newest. So that the card loses none, the UE does not write
    /// that list until the card is inserted again.
    ListTooLong(UsimList),
    /// A step was cut short with work still to do, since it would not end. That is a fault of this
    /// library.
    NotAtRest,
    /// The card failed to answer a challenge, so the network got no answer.
    CardError,
}

/// Why a downlink message was discarded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Discard {
    /// It had to be integrity protected, and was not.
    Unprotected,
    /// Its MAC was wrong, or there was no key to check it.
    IntegrityFailed,
    /// Its COUNT had been used.
    Replayed,
    /// It had to be ciphered, and was not.
    Unciphered,
    /// Its security header is not one a network may send on it.
    BadHeader,
    /// It could not be decoded.
    Malformed,
    /// It is longer than the work buffer allows.
    TooLong,
    /// Its protocol is not in use on this cell.
    WrongProtocol,
    /// There was no connection for it to arrive on.
    NoConnection,
    /// It has no meaning in this state.
    Unexpected,
}

impl fmt::Display for Discard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Unprotected => "Unprotected",
            Self::IntegrityFailed => "IntegrityFailed",
            Self::Replayed => "Replayed",
            Self::Unciphered => "Unciphered",
            Self::BadHeader => "BadHeader",
            Self::Malformed => "Malformed",
            Self::TooLong => "TooLong",
            Self::WrongProtocol => "WrongProtocol",
            Self::NoConnection => "NoConnection",
            Self::Unexpected => "Unexpected",
        })
    }
}

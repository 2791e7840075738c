//! What the host hears from a [`Card`](crate::Card).

use nas_core::host::Challenge;
use nas_core::security::AuthenticationResult;
use nas_timers::Duration;

use crate::{File, ResumeToken};

/// The end of something that the host asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// The contents are complete: give them to the UE.
    Read,
    /// The card waits for [`Card::verify_pin`](crate::Card::verify_pin). After a wrong PIN this
    /// comes again.
    PinNeeded {
        /// The tries left, if the card tells.
        tries: Option<u8>,
    },
    /// The card waits for [`Card::unblock_pin`](crate::Card::unblock_pin).
    PinBlocked {
        /// The tries left for the unblocking key, if the card tells. At 0 the card is of no use.
        tries: Option<u8>,
    },
    /// After [`Card::wake`](crate::Card::wake): it is the same card, and is in use again.
    SameCard,
    /// After [`Card::wake`](crate::Card::wake): it is another card, or another device has used it.
    /// Nothing was written to it. Give the UE `Input::UsimRemoved`, and open it.
    OtherCard,
    /// Opening, reading or waking failed, and the card is not in use.
    Failed(Error),
    /// For `Input::Authenticated`.
    Authenticated(Challenge, AuthenticationResult),
    /// For `Input::EpsContextWritten`.
    EpsContextWritten(bool),
    /// Another file could not be written.
    WriteFailed(File, Error),
    /// The card is suspended, and its power may be cut.
    Suspended {
        /// For [`Card::wake`](crate::Card::wake). It stands in for the PIN, so guard it as one.
        token: ResumeToken,
        /// The longest suspension that the card agrees to.
        longest: Duration,
    },
    /// The card refused to be suspended. It is still in use, and must stay on.
    NotSuspended(Error),
    /// The session has ended, and the card's power may be cut.
    Closed,
}

/// Why something could not be done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// The response had no status words.
    #[error("the card gave no answer")]
    NoAnswer,
    /// The card refused a command, with these status words (TS 102 221 10.2.1).
    #[error("the card answered with status {0:04x}")]
    Status(u16),
    /// A response is not coded as it must be, or has no end.
    #[error("the card's answer is malformed")]
    Malformed,
    /// EF DIR is missing, or lists no USIM.
    #[error("the card has no USIM application")]
    NoUsim,
    /// EF IMSI is missing, or holds no IMSI.
    #[error("the USIM has no IMSI")]
    NoImsi,
    /// A file or a list is too short for what it should hold.
    #[error("there is no room for the contents")]
    NoRoom,
    /// The card was being read, and `respond` got no `Contents`.
    #[error("reading the card needs its Contents")]
    NoContents,
    /// A PIN is not 4 to 8 digits, or an unblocking key not 8.
    #[error("a PIN has 4 to 8 digits, and an unblocking key has 8")]
    BadPin,
    /// The card is not in the state for this request.
    #[error("the card is not ready for this request")]
    NotNow,
}

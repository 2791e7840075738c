//! What the host hears from the card reader.

use nas_card::Event;

use crate::numbers::{CardErrorTag, CardEventTag};
use crate::usim::{AuthenticationResult, Challenge};

/// Why the card could not do something.
#[derive(Default)]
#[repr(C)]
pub struct CardError {
    pub tag: CardErrorTag,
    /// SW1 and SW2 (TS 102 221 10.2.1).
    pub status: u16,
}

impl CardError {
    fn of(error: nas_card::Error) -> Self {
        use nas_card::Error;

        let (tag, status) = match error {
            Error::NoAnswer => (CardErrorTag::NoAnswer, 0),
            Error::Status(status) => (CardErrorTag::Status, status),
            Error::Malformed => (CardErrorTag::Malformed, 0),
            Error::NoUsim => (CardErrorTag::NoUsim, 0),
            Error::NoImsi => (CardErrorTag::NoImsi, 0),
            Error::NoRoom => (CardErrorTag::NoRoom, 0),
            Error::NoContents => (CardErrorTag::NoContents, 0),
            Error::BadPin => (CardErrorTag::BadPin, 0),
            Error::NotNow => (CardErrorTag::NotNow, 0),
            _ => (CardErrorTag::None, 0),
        };
        Self { tag, status }
    }
}

/// The end of something that the host asked of the reader. The tag says which fields are set.
#[derive(Default)]
#[repr(C)]
pub struct CardEvent {
    /// The longest suspension that the card agrees to.
    pub longest: u64,
    pub tag: CardEventTag,
    /// False if the card does not tell them.
    pub has_tries: bool,
    pub tries: u8,
    pub written: bool,
    /// A file identifier, such as 0x6f7b for EF FPLMN.
    pub file: u16,
    pub error: CardError,
    /// It stands in for the PIN, so guard it as one.
    pub token: [u8; 8],
    pub challenge: Challenge,
    pub result: AuthenticationResult,
    pub reserved: [u32; 4],
}

impl CardEvent {
    pub fn of(event: &Event) -> Self {
        use CardEventTag as Tag;

        let of = |tag| Self { tag, ..Self::default() };
        let with_tries = |tag, tries: Option<u8>| Self {
            has_tries: tries.is_some(),
            tries: tries.unwrap_or_default(),
            ..of(tag)
        };
        let with_error = |tag, error| Self { error: CardError::of(error), ..of(tag) };
        match *event {
            Event::Read => of(Tag::Read),
            Event::PinNeeded { tries } => with_tries(Tag::PinNeeded, tries),
            Event::PinBlocked { tries } => with_tries(Tag::PinBlocked, tries),
            Event::SameCard => of(Tag::SameCard),
            Event::OtherCard => of(Tag::OtherCard),
            Event::Failed(error) => with_error(Tag::Failed, error),
            Event::Authenticated(challenge, result) => {
                let mut c = of(Tag::Authenticated);
                c.challenge.set(&challenge);
                c.result = AuthenticationResult::of(&result);
                c
            }
            Event::EpsContextWritten(written) => Self { written, ..of(Tag::EpsContextWritten) },
            Event::WriteFailed(file, error) => {
                Self { file: file.id(), ..with_error(Tag::WriteFailed, error) }
            }
            Event::Suspended { token, longest } => {
                Self { token: token.0, longest: longest.as_millis(), ..of(Tag::Suspended) }
            }
            Event::NotSuspended(error) => with_error(Tag::NotSuspended, error),
            Event::Closed => of(Tag::Closed),
            _ => of(Tag::None),
        }
    }
}

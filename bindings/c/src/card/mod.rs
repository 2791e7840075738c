//! The card reader, which gives APDUs and takes responses.

mod contents;
mod event;
mod power;
#[cfg(feature = "soft-card")]
mod soft;

use core::ffi::c_char;

use self::contents::CardContents;
use self::event::CardEvent;
use crate::memory::{Guarded, Octets, check, read, string, write};
use crate::usim::Challenge;
use crate::usim_file::UsimFile;
use crate::{Error, Result, code};

/// The longest command APDU.
pub const UE_NAS_CARD_MAX_COMMAND: usize = 261;
/// The longest response, with its status words.
pub const UE_NAS_CARD_MAX_RESPONSE: usize = 258;

const _: () = assert!(nas_card::MAX_COMMAND <= UE_NAS_CARD_MAX_COMMAND);
const _: () = assert!(nas_card::MAX_RESPONSE <= UE_NAS_CARD_MAX_RESPONSE);

/// The terminal's side of one card, in `ue_nas_card_size()` octets of the caller's. Tell it what is
/// wanted. Then, while `ue_nas_card_command` has a command, send that to the card and give the response
/// to `ue_nas_card_respond`. It may be called from the UE's callback. Only with the feature `card`.
pub struct Card(Guarded<nas_card::Card>);

impl Card {
    unsafe fn get<'a>(this: *const Self) -> Result<&'a nas_card::Card> {
        Guarded::get(Self::inner(this.cast_mut())?)
    }

    unsafe fn with(this: *mut Self, body: impl FnOnce(&mut nas_card::Card) -> Result) -> Error {
        code(|| Guarded::with(Self::inner(this)?, body))
    }

    unsafe fn inner(this: *mut Self) -> Result<*mut Guarded<nas_card::Card>> {
        check(this)?;
        Ok(&raw mut (*this).0)
    }
}

/// Why the card's code refused a call.
fn refusal(error: nas_card::Error) -> Error {
    match error {
        nas_card::Error::NotNow => Error::Busy,
        nas_card::Error::NoRoom => Error::NoRoom,
        _ => Error::BadValue,
    }
}

/// The octets that a card reader takes, with this library's capacities.
#[unsafe(no_mangle)]
pub extern "C" fn ue_nas_card_size() -> usize {
    size_of::<Card>()
}

/// Builds a reader with no card in use, in `size` octets that are aligned to `UE_NAS_ALIGN`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_init(card: *mut Card, size: usize) -> Error {
    code(|| Guarded::init_within(Card::inner(card)?, size, nas_card::Card::new))
}

/// Starts on a card that has just been reset: selects its first USIM, and reads it. It ends in
/// `UE_NAS_CARD_EVENT_READ` or `UE_NAS_CARD_EVENT_FAILED`, and may ask for the PIN on the way.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_open(card: *mut Card) -> Error {
    Card::with(card, |card| {
        card.open();
        Ok(())
    })
}

/// Reads the USIM again, after a REFRESH. `UE_NAS_ERROR_BUSY` unless it is open, and has been read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_refresh(card: *mut Card) -> Error {
    Card::with(card, |card| card.refresh().map_err(refusal))
}

/// Presents the PIN, of 4 to 8 digits. `UE_NAS_ERROR_BUSY` unless the card waits for it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_verify_pin(card: *mut Card, pin: *const c_char) -> Error {
    Card::with(card, |card| card.verify_pin(string(pin)?.as_bytes()).map_err(refusal))
}

/// Presents the unblocking key, of 8 digits, and sets a new PIN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_unblock_pin(
    card: *mut Card,
    key: *const c_char,
    new_pin: *const c_char,
) -> Error {
    Card::with(card, |card| {
        card.unblock_pin(string(key)?.as_bytes(), string(new_pin)?.as_bytes()).map_err(refusal)
    })
}

/// Takes a `UE_NAS_OUTPUT_AUTHENTICATE`. It ends in `UE_NAS_CARD_EVENT_AUTHENTICATED`, unless a later
/// challenge replaces it before it starts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_authenticate(
    card: *mut Card,
    challenge: *const Challenge,
) -> Error {
    Card::with(card, |card| {
        card.authenticate(&Challenge::get(challenge)?);
        Ok(())
    })
}

/// Takes a `UE_NAS_OUTPUT_WRITE_USIM`, and copies it. Only what differs from the card's is written.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_write(card: *mut Card, file: *const UsimFile) -> Error {
    Card::with(card, |card| read(file)?.with(|file| card.write(&file).map_err(refusal)))
}

/// The card was pulled: drops whatever was under way or waiting, with no event, and wipes its keys.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_remove(card: *mut Card) -> Error {
    Card::with(card, |card| {
        card.remove();
        Ok(())
    })
}

/// The command APDU to send now, or no octets. They lie in the reader, and stay until the response.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_command(card: *const Card, command: *mut Octets) -> Error {
    code(|| write(command, Card::get(card)?.command().map(Octets::of).unwrap_or_default()))
}

/// Takes the response to the command, which ends in its status words: no octets if the card did not
/// answer. `contents` is optional, but needed while the card is being read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_respond(
    card: *mut Card,
    response: Octets,
    contents: *mut CardContents,
    event: *mut CardEvent,
) -> Error {
    Card::with(card, |card| {
        check(event)?;
        let response = response.get()?;
        let mut respond = |contents: Option<&mut nas_card::Contents>| {
            let ended = card.respond(response, contents);
            write(event, ended.as_ref().map(CardEvent::of).unwrap_or_default())
        };
        if contents.is_null() {
            respond(None)
        } else {
            CardContents::with(contents, |contents| respond(Some(contents)))
        }
    })
}

/// Whether an open or a refresh has yet to end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_is_reading(card: *const Card, is_reading: *mut bool) -> Error {
    code(|| write(is_reading, Card::get(card)?.is_reading()))
}

/// Whether a command is under way, or a challenge or a write waits. If the card is off, wake it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_has_work(card: *const Card, has_work: *mut bool) -> Error {
    code(|| write(has_work, Card::get(card)?.has_work()))
}

/// The length of the proactive command that the card last announced with `91xx`, once. Else
/// `UE_NAS_ERROR_NOT_FOUND`. The host's toolkit fetches it when the reader has no command.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_take_proactive(card: *mut Card, length: *mut u8) -> Error {
    Card::with(card, |card| {
        check(length)?;
        write(length, card.take_proactive().ok_or(Error::NotFound)?)
    })
}

//! Turning the card off, and on again.

use nas_card::{Fingerprint, Rest, ResumeToken, Sleep};

use super::{Card, refusal};
use crate::memory::{optional, read, write};
use crate::numbers::{CardRest, CardSleep};
use crate::{Error, code, nas};

/// What tells a card from another, and from itself after another device has used it.
#[repr(C)]
pub struct CardFingerprint {
    pub octets: [u8; 62],
}

/// What may be done with the card now, if the UE sleeps in this way.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_rest(
    card: *const Card,
    sleep: CardSleep,
    rest: *mut CardRest,
) -> Error {
    code(|| {
        let sleep = match sleep {
            CardSleep::PowerSavingMode => Sleep::PowerSavingMode,
            CardSleep::ExtendedDrx => Sleep::ExtendedDrx,
            _ => return Err(Error::BadEnum),
        };
        let allowed = match Card::get(card)?.rest(sleep) {
            Rest::StayOn => CardRest::StayOn,
            Rest::PowerDown => CardRest::PowerDown,
            Rest::Suspend => CardRest::Suspend,
        };
        write(rest, allowed)
    })
}

/// What `ue_nas_card_wake` will compare the card with. Each write of a location changes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_fingerprint(
    card: *const Card,
    fingerprint: *mut CardFingerprint,
) -> Error {
    code(|| {
        write(fingerprint, CardFingerprint { octets: *Card::get(card)?.fingerprint().octets() })
    })
}

/// The host cuts the card's power. Challenges and writes wait until `ue_nas_card_wake`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_power_down(card: *mut Card) -> Error {
    Card::with(card, |card| {
        card.power_down();
        Ok(())
    })
}

/// Asks the card to save its state for a time between these two. It ends in
/// `UE_NAS_CARD_EVENT_SUSPENDED` or `UE_NAS_CARD_EVENT_NOT_SUSPENDED`. `UE_NAS_ERROR_BUSY` unless
/// `ue_nas_card_rest` gives `UE_NAS_CARD_REST_SUSPEND`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_suspend(
    card: *mut Card,
    shortest: u64,
    longest: u64,
) -> Error {
    let time = nas::Duration::from_millis;
    Card::with(card, |card| card.suspend(time(shortest), time(longest)).map_err(refusal))
}

/// Starts on a card that was off and has just been reset, and checks that it is the same. It ends in
/// `UE_NAS_CARD_EVENT_SAME_CARD`, `UE_NAS_CARD_EVENT_OTHER_CARD` or `UE_NAS_CARD_EVENT_FAILED`. `token`
/// is optional: the 8 octets that resume a suspended card. A new reader can do this too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_wake(
    card: *mut Card,
    fingerprint: *const CardFingerprint,
    token: *const u8,
) -> Error {
    Card::with(card, |card| {
        let token = optional(token.cast())?.copied().map(ResumeToken);
        card.wake(&Fingerprint::from_octets(read(fingerprint)?.octets), token.as_ref());
        Ok(())
    })
}

/// Ends the session once all that waits is done. It ends in `UE_NAS_CARD_EVENT_CLOSED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_close(card: *mut Card) -> Error {
    Card::with(card, |card| card.close().map_err(refusal))
}

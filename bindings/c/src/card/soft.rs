//! A card in software, behind APDUs.

use core::ffi::c_char;

use nas_card::{File, soft};

use super::refusal;
use crate::memory::{Guarded, Octets, check, list_mut, read, string, write};
use crate::reader::Reader;
use crate::usim::{Credentials, UsimData};
use crate::{Error, Result, code};

/// A UICC with one USIM, for tests and examples, in `ue_nas_soft_card_size()` octets of the caller's.
/// It guards no secret. Only with the feature `soft-card`.
pub struct SoftCard(Guarded<soft::SoftCard>);

impl SoftCard {
    unsafe fn with(this: *mut Self, body: impl FnOnce(&mut soft::SoftCard) -> Result) -> Error {
        code(|| Guarded::with(Self::inner(this)?, body))
    }

    unsafe fn inner(this: *mut Self) -> Result<*mut Guarded<soft::SoftCard>> {
        check(this)?;
        Ok(&raw mut (*this).0)
    }
}

fn file(id: u16) -> Result<File> {
    File::ALL.iter().copied().find(|file| file.id() == id).ok_or(Error::NotFound)
}

/// The octets that a software card takes.
#[unsafe(no_mangle)]
pub extern "C" fn ue_nas_soft_card_size() -> usize {
    size_of::<SoftCard>()
}

/// Makes a card whose files hold `usim`, in `size` octets that are aligned to `UE_NAS_ALIGN`. Its PIN
/// is disabled, and it answers as T=0 does. `work` is as for giving `usim` to a UE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_soft_card_init(
    card: *mut SoftCard,
    size: usize,
    credentials: *const Credentials,
    usim: *const UsimData,
    work: *mut u8,
    work_size: usize,
) -> Error {
    code(|| {
        Reader::with(list_mut(work, work_size)?, |reader| {
            let data = UsimData::read(usim, reader);
            reader.result()?;
            let data = data.ok_or(Error::BadValue)?;
            let new = soft::SoftCard::new(read(credentials)?.usim()?, data).map_err(refusal)?;
            Guarded::init_within(SoftCard::inner(card)?, size, || new)
        })
    })
}

/// Answers a command APDU. The response lies in the card, and stays until its next call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_soft_card_exchange(
    card: *mut SoftCard,
    command: Octets,
    response: *mut Octets,
) -> Error {
    SoftCard::with(card, |card| {
        check(response)?;
        write(response, Octets::of(card.exchange(command.get()?)))
    })
}

/// Cuts the power and restores it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_soft_card_reset(card: *mut SoftCard) -> Error {
    SoftCard::with(card, |card| {
        card.reset();
        Ok(())
    })
}

/// Enables the PIN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_soft_card_set_pin(
    card: *mut SoftCard,
    pin: *const c_char,
    unblocking_key: *const c_char,
) -> Error {
    SoftCard::with(card, |card| {
        card.set_pin(string(pin)?.as_bytes(), string(unblocking_key)?.as_bytes()).map_err(refusal)
    })
}

/// The octets of the file with this identifier, or `UE_NAS_ERROR_NOT_FOUND`. They lie in the card.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_soft_card_file(
    card: *mut SoftCard,
    id: u16,
    octets: *mut Octets,
) -> Error {
    SoftCard::with(card, |card| {
        write(octets, Octets::of(card.file(file(id)?).ok_or(Error::NotFound)?))
    })
}

/// Creates or replaces a file that the reader knows, and turns its service on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_soft_card_set_file(
    card: *mut SoftCard,
    id: u16,
    octets: Octets,
) -> Error {
    SoftCard::with(card, |card| card.set_file(file(id)?, octets.get()?).map_err(refusal))
}

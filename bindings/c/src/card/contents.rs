//! What was read from a card, on its way to the UE.

use crate::memory::{Guarded, check};
use crate::numbers::InputTag;
use crate::ue::{Host, Ue, step};
use crate::{Error, Result, code, nas};

/// The contents of a USIM, in `ue_nas_card_contents_size()` octets of the caller's. They are needed
/// only from the start of a reading until `ue_nas_step_with_card`.
pub struct CardContents(Guarded<nas_card::Contents>);

impl CardContents {
    pub unsafe fn with(
        this: *mut Self,
        body: impl FnOnce(&mut nas_card::Contents) -> Result,
    ) -> Result {
        Guarded::with(Self::inner(this)?, body)
    }

    unsafe fn inner(this: *mut Self) -> Result<*mut Guarded<nas_card::Contents>> {
        check(this)?;
        Ok(&raw mut (*this).0)
    }
}

/// The octets that a card's contents take, with this library's capacities.
#[unsafe(no_mangle)]
pub extern "C" fn ue_nas_card_contents_size() -> usize {
    size_of::<CardContents>()
}

/// Makes empty contents, in `size` octets that are aligned to `UE_NAS_ALIGN`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_card_contents_init(
    contents: *mut CardContents,
    size: usize,
) -> Error {
    code(|| {
        let guarded = CardContents::inner(contents)?;
        Guarded::init_within(guarded, size, nas_card::Contents::new)
    })
}

/// As `ue_nas_step`, for `UE_NAS_INPUT_USIM_INSERTED` or `UE_NAS_INPUT_USIM_REFRESHED` with what a
/// reader has read. It then empties the contents, and wipes their keys. `UE_NAS_ERROR_NO_USIM` before
/// `UE_NAS_CARD_EVENT_READ`. Their lists need no room in the work buffer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_step_with_card(
    ue: *mut Ue,
    now: u64,
    tag: InputTag,
    contents: *mut CardContents,
    host: *const Host,
) -> Error {
    code(|| {
        CardContents::with(contents, |contents| {
            let data = contents.data().ok_or(Error::NoUsim)?;
            let input = match tag {
                InputTag::UsimInserted => nas::Input::UsimInserted(&data),
                InputTag::UsimRefreshed => nas::Input::UsimRefreshed(&data),
                _ => return Err(Error::BadEnum),
            };
            Ue::with(ue, |state| {
                let host = Host::get(host)?;
                step(state, now, &input, host, host.work()?)
            })?;
            contents.clear();
            Ok(())
        })
    })
}

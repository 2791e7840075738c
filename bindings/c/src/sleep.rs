//! Deep sleep.

use crate::memory::{Octets, check, list_mut, write};
use crate::ue::Ue;
use crate::{Error, code, nas};

fn error(error: nas::SleepError) -> Error {
    use nas::SleepError;

    match error {
        SleepError::NoStorage => Error::NoStorage,
        SleepError::NoUsim => Error::NoUsim,
        SleepError::SwitchedOff => Error::SwitchedOff,
        SleepError::Busy => Error::Busy,
        SleepError::NoRoom => Error::NoRoom,
        SleepError::Unreadable => Error::Unreadable,
        SleepError::Stale => Error::Stale,
        SleepError::Mismatch => Error::Mismatch,
        _ => Error::BadValue,
    }
}

/// The longest sleep record with this library's capacities. Most are far shorter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_max_sleep_record(length: *mut usize) -> Error {
    code(|| write(length, nas::MAX_SLEEP_RECORD))
}

/// Writes all that the UE needs to go on after its memory has been cleared. The record holds its
/// keys. The UE is then as `ue_nas_init` leaves it, so ask `ue_nas_next_deadline` first when to wake.
/// `UE_NAS_ERROR_BUSY` until it is idle and every write is confirmed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_suspend(
    ue: *mut Ue,
    now: u64,
    record: *mut u8,
    capacity: usize,
    length: *mut usize,
) -> Error {
    code(|| {
        check(length)?;
        Ue::with(ue, |state| {
            let now = state.instant(now)?;
            let written = state.ue.suspend(now, list_mut(record, capacity)?).map_err(error)?;
            state.now = 0;
            write(length, written)
        })
    })
}

/// Takes up where `ue_nas_suspend` left off, `time_asleep` ago. A record is good for one resume.
/// Call it on a new UE, after `UE_NAS_INPUT_RESTORE` and `UE_NAS_INPUT_USIM_INSERTED`. Then give
/// `UE_NAS_INPUT_POWER_ON`, whatever the result: a UE that has not resumed starts afresh.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_resume(
    ue: *mut Ue,
    now: u64,
    record: Octets,
    time_asleep: u64,
) -> Error {
    code(|| {
        Ue::with(ue, |state| {
            let time_asleep = nas::Duration::from_millis(time_asleep);
            state.ue.resume(state.instant(now)?, record.get()?, time_asleep).map_err(error)?;
            state.now = now;
            Ok(())
        })
    })
}

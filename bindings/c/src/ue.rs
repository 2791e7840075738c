//! The UE in the caller's memory, and the call that drives it.

use core::ffi::c_void;

use crate::clock::deadline;
use crate::config::Config;
use crate::engine::Engine;
use crate::input::Input;
use crate::memory::{Guarded, Octets, is_zero, list_mut, read, write};
use crate::output::Output;
use crate::reader::Reader;
use crate::{Error, Result, code, nas};

/// The alignment of a UE's memory.
pub const UE_NAS_ALIGN: usize = 8;

/// The longest stored record, in any build.
pub const UE_NAS_MAX_RECORD: usize = 1024;

const _: () = assert!(align_of::<Ue>() <= UE_NAS_ALIGN && nas::MAX_RECORD <= UE_NAS_MAX_RECORD);

/// A UE, in `ue_nas_size()` octets of the caller's. Between calls they may be moved, but never go back
/// to an earlier image of them, or use two: that repeats a NAS COUNT and its keystream. To outlast a
/// loss of RAM, use `ue_nas_suspend`.
pub struct Ue(#[allow(dead_code)] Guarded<State>);

pub struct State {
    pub now: u64,
    pub ue: nas::Ue,
}

impl State {
    /// The time of a call, unless it is before that of the last.
    pub fn instant(&self, now: u64) -> Result<nas::Instant> {
        if now < self.now { Err(Error::TimeWentBack) } else { Ok(nas::Instant::from_millis(now)) }
    }
}

impl Ue {
    pub unsafe fn get<'a>(this: *const Self) -> Result<&'a nas::Ue> {
        Ok(&Guarded::<State>::get(this.cast())?.ue)
    }

    pub unsafe fn with(this: *mut Self, body: impl FnOnce(&mut State) -> Result) -> Result {
        Guarded::with(this.cast(), body)
    }
}

/// What the host lends the UE for one call.
#[repr(C)]
pub struct Host {
    /// Passed to `output`.
    pub context: *mut c_void,
    /// Takes the UE's outputs, in order. It must return, and cannot call this UE: an answer waits
    /// until `ue_nas_step` has returned.
    pub output: Option<unsafe extern "C" fn(context: *mut c_void, output: *const Output)>,
    /// See `UE_NAS_WORK_SIZE`. It holds nothing between calls, so UEs that take turns can share it.
    pub work: *mut u8,
    pub work_size: usize,
    /// Zero to cipher in software. A library with an `engine-` feature needs both its functions.
    pub engine: Engine,
    pub reserved: [u32; 8],
}

impl Host {
    pub unsafe fn get<'a>(this: *const Self) -> Result<&'a Self> {
        let host = read(this)?;
        if is_zero(&host.reserved) { Ok(host) } else { Err(Error::BadValue) }
    }

    pub unsafe fn work<'a>(&self) -> Result<&'a mut [u8]> {
        list_mut(self.work, self.work_size)
    }
}

/// The octets that a UE takes, with this library's features and capacities.
#[unsafe(no_mangle)]
pub extern "C" fn ue_nas_size() -> usize {
    size_of::<Ue>()
}

/// Builds a UE that is switched off and has no USIM, in the `size` octets at `ue`. They are aligned
/// to `UE_NAS_ALIGN`, and are zeros or an earlier UE. There is nothing to free. A setting that
/// needs a feature which the library lacks is `UE_NAS_ERROR_NOT_BUILT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_init(ue: *mut Ue, size: usize, config: *const Config) -> Error {
    code(|| {
        let guarded = ue.cast::<Guarded<State>>();
        Guarded::check_room(guarded, size)?;
        Config::with(config, |config| {
            let state = Guarded::room(guarded, size)?.as_mut_ptr();
            nas::Ue::new_in(&mut *(&raw mut (*state).ue).cast(), config);
            Guarded::release(guarded);
            Ok(())
        })
    })
}

/// Changes the configuration. It is `UE_NAS_ERROR_BUSY` while the UE is switched on, and if it turns
/// `storage` off while the stored record holds keys.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_set_config(ue: *mut Ue, config: *const Config) -> Error {
    code(|| {
        Ue::with(ue, |state| {
            Config::with(config, |config| state.ue.set_config(&config).or(Err(Error::Busy)))
        })
    })
}

/// Handles the timers that have expired by `now`, then the input, until nothing more is to be done
/// at this instant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_step(
    ue: *mut Ue,
    now: u64,
    input: *const Input,
    host: *const Host,
) -> Error {
    code(|| {
        Ue::with(ue, |state| {
            let host = Host::get(host)?;
            Reader::with(host.work()?, |reader| {
                let input = Input::read(input, reader);
                reader.result()?;
                step(state, now, &input, host, reader.rest())
            })
        })
    })
}

#[inline(never)]
pub unsafe fn step(
    state: &mut State,
    now: u64,
    input: &nas::Input<'_>,
    host: &Host,
    work: &mut [u8],
) -> Result {
    let callback = host.output.ok_or(Error::NullPointer)?;
    host.engine.check()?;
    if work.len() < nas::work_buffer_size(0) {
        return Err(Error::ShortBuffer);
    }
    let instant = state.instant(now)?;
    state.now = now;
    let taker = &mut |output: nas::Output<'_>| Output::give(&output, callback, host.context);
    state.ue.step(instant, input, work, &mut &host.engine, taker);
    Ok(())
}

/// For logs: the message inside a PDU that the UE is about to be given. `plain` then points into
/// `pdu` or into `out`, which needs as many octets. `UE_NAS_ERROR_BAD_VALUE` if it cannot be read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_peek(
    ue: *const Ue,
    pdu: Octets,
    out: *mut u8,
    capacity: usize,
    plain: *mut Octets,
) -> Error {
    code(|| {
        let (ue, pdu, out) = (Ue::get(ue)?, pdu.get()?, list_mut(out, capacity)?);
        if out.len() < pdu.len() {
            return Err(Error::ShortBuffer);
        }
        write(plain, Octets::of(ue.peek(pdu, out).ok_or(Error::BadValue)?))
    })
}

/// When the UE next needs `UE_NAS_INPUT_WAKE`, or `UE_NAS_NEVER`. Ask after every input.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_next_deadline(ue: *const Ue, at: *mut u64) -> Error {
    code(|| write(at, deadline(Ue::get(ue)?.next_deadline())))
}

/// Replaces a K_eNB, or the last NH, by the next NH (TS 33.401 A.4), for a handover within LTE whose
/// NCC has moved on. `UE_NAS_ERROR_NOT_FOUND` with no K_ASME.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_next_hop(ue: *const Ue, key: *mut [u8; 32]) -> Error {
    code(|| {
        let previous = nas::security::Key256::new(*read(key)?);
        write(key, *Ue::get(ue)?.next_hop(&previous).ok_or(Error::NotFound)?.octets())
    })
}

/// Of two slots that are written in turn, the index of the one to restore, or
/// `UE_NAS_ERROR_NOT_FOUND` if neither holds a whole record. Write the next record to the other.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_newest_record(
    first: Octets,
    second: Octets,
    index: *mut usize,
) -> Error {
    code(|| write(index, nas::newest_record([first.get()?, second.get()?]).ok_or(Error::NotFound)?))
}

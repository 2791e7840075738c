//! Time, for a host with a 32-bit counter.

use crate::memory::{Guarded, check, write};
use crate::{Error, code, nas};

/// A deadline that never comes.
pub const UE_NAS_NEVER: u64 = 0xFFFF_FFFF_FFFF_FFFF;

pub fn deadline(at: Option<nas::Instant>) -> u64 {
    at.map_or(UE_NAS_NEVER, nas::Instant::as_millis)
}

/// Turns a 32-bit millisecond counter that wraps into a time that does not.
#[repr(C)]
pub struct TickClock {
    opaque: [u64; 4],
}

const _: () = assert!(size_of::<Guarded<nas::TickClock>>() <= size_of::<TickClock>());

/// A clock whose origin is the moment the counter read `ticks`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_tick_clock_init(clock: *mut TickClock, ticks: u32) -> Error {
    code(|| Guarded::init(clock.cast(), nas::TickClock::new(ticks)))
}

/// The time at which the counter reads `ticks`. Call it at least once per wrap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_tick_clock_now(
    clock: *mut TickClock,
    ticks: u32,
    now: *mut u64,
) -> Error {
    code(|| {
        check(now)?;
        Guarded::with(clock.cast(), |clock: &mut nas::TickClock| {
            write(now, clock.now(ticks).as_millis())
        })
    })
}

/// How long to sleep from the last reading: until the deadline, but at most half a wrap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_tick_clock_ticks_until(
    clock: *const TickClock,
    deadline: u64,
    ticks: *mut u32,
) -> Error {
    code(|| {
        let clock = Guarded::<nas::TickClock>::get(clock.cast())?;
        write(ticks, clock.ticks_until(Some(nas::Instant::from_millis(deadline))))
    })
}

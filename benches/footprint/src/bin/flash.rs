//! The UE and nothing else, with inputs the compiler cannot see, so that every rule is linked.
//! It is measured, never run.

#![no_std]
#![no_main]

use core::hint::black_box;
use core::mem::MaybeUninit;

use ue_nas::security::Software;
use ue_nas::{Config, Input, Instant, Output, StoredState, System, Ue};

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut UE: MaybeUninit<Ue> = MaybeUninit::uninit();
    #[cfg(feature = "planted-default")]
    black_box([Config::new(), Config::default()]);
    run(black_box(start(UE)));
    nas_firmware::exit(true)
}

#[inline(never)]
fn start(place: &mut MaybeUninit<Ue>) -> &mut Ue {
    Ue::new_in(place, black_box(Config::for_device(nas_firmware::IMEISV, StoredState::Kept)))
}

#[inline(never)]
fn run(ue: &mut Ue) {
    while black_box(true) {
        let work: &mut [u8] = black_box(&mut []);
        #[cfg(feature = "planted-panic")]
        black_box(work[1]);
        let host = &mut |output: Output<'_>| _ = black_box(&output);
        ue.step(black_box(Instant::ZERO), black_box(&Input::Wake), work, &mut Software, host);
        black_box(ue.next_deadline());
        black_box(ue.status(black_box(System::Eps)));
        black_box(ue.selection().suitability(black_box(&CELL)));
    }
}

const CELL: ue_nas::Cell = ue_nas::Cell::eutran(ue_nas::identity::Tai::from_octets([0; 5]));

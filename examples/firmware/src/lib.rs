//! A modem around the UE, and a card and a small network for it to talk to.

#![no_std]

pub mod board;
pub mod modem;
mod test_mode;
pub mod tower;

// Linked for the vector table and start-up code.
use cortex_m_rt as _;
use cortex_m_semihosting::debug;
use ue_nas::identity::Imeisv;

core::arch::global_asm!(include_str!("../../../bindings/c/src/memcpy.s"), options(raw));

/// A product reads its own from its factory data.
pub const IMEISV: Imeisv = Imeisv::new("3534900698733101").unwrap();

/// Ends the run, with QEMU's exit code.
pub fn exit(success: bool) -> ! {
    debug::exit(if success { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    loop {
        cortex_m::asm::wfi();
    }
}

/// Nothing defines this function, so an image links only if nothing in it can panic.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        safe fn the_image_has_a_panic_path() -> !;
    }
    the_image_has_a_panic_path()
}

//! Deep sleep on QEMU's mps2-an386: RAM is cleared, and the processor starts again.

use core::arch::asm;
use core::mem::MaybeUninit;

use nas_firmware::board::Board;

#[repr(C)]
struct Kept {
    mark: u32,
    board: MaybeUninit<Board>,
}

/// The board's PSRAM. It is outside `memory.x`, so neither the start-up code nor a reset touches it.
const KEPT: *mut Kept = 0x2100_0000 as *mut Kept;
const IS_BUILT: u32 = 0x626f_6172;

/// The board as the last run left it, or else a new one.
///
/// # Safety
///
/// Call it once after each reset.
pub unsafe fn board() -> &'static mut Board {
    // SAFETY: nothing else refers to this memory, which is zero when QEMU starts.
    let kept = unsafe { &mut *KEPT };
    if kept.mark != IS_BUILT {
        kept.board.write(Board::from_factory());
        kept.mark = IS_BUILT;
    }
    // SAFETY: the mark says that this image has built it.
    unsafe { kept.board.assume_init_mut() }
}

/// Overwrites all of RAM, the stack too, and resets the processor.
pub fn power_down() -> ! {
    unsafe extern "C" {
        static _ram_start: u32;
        static _ram_end: u32;
    }
    const AIRCR: u32 = 0xe000_ed0c;
    const SYSTEM_RESET: u32 = 0x05fa_0004;
    // SAFETY: it uses registers only, and never returns.
    unsafe {
        asm!(
            "2: str r2, [r0], #4",
            "cmp r0, r1",
            "blo 2b",
            "str r12, [r3]",
            "dsb",
            "3: b 3b",
            in("r0") &raw const _ram_start,
            in("r1") &raw const _ram_end,
            in("r2") 0,
            in("r3") AIRCR,
            in("r12") SYSTEM_RESET,
            options(noreturn, nostack),
        )
    }
}

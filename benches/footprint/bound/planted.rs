//! Programs that hide a frame of 2,000 octets, and programs with no bound. `check` says which is which.

#![no_std]

use core::hint::black_box;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}

#[inline(never)]
fn deep(octet: u8) -> u8 {
    black_box(&mut [octet; 2000])[0]
}

#[unsafe(no_mangle)]
extern "C" fn by_tail_call(octet: u8) -> u8 {
    deep(octet + 1)
}

#[unsafe(no_mangle)]
extern "C" fn by_table(octet: u8) -> u8 {
    static TABLE: [fn(u8) -> u8; 2] = [|octet| octet + 1, deep];
    black_box(&TABLE)[usize::from(octet & 1)](octet) + 1
}

#[inline(never)]
fn call(closure: &dyn Fn(u8) -> u8) -> u8 {
    closure(black_box(1)) + 1
}

#[unsafe(no_mangle)]
extern "C" fn by_closure(octet: u8) -> u8 {
    call(&|other| other + octet) + call(&|other| deep(other + octet))
}

/// It shares `call` with `by_closure`, but not the deep closure.
#[unsafe(no_mangle)]
extern "C" fn shallow(octet: u8) -> u8 {
    call(&|other| other ^ octet)
}

trait Part {
    fn run(&self, first: u16, second: u16) -> u16;
}

impl Part for u8 {
    fn run(&self, first: u16, second: u16) -> u16 {
        first + second + u16::from(deep(*self))
    }
}

#[unsafe(no_mangle)]
extern "C" fn by_object_in_memory(octet: u8) -> u16 {
    let mut parts: [&dyn Part; 1] = [&octet];
    black_box(&mut parts)[0].run(1, 2) + 1
}

#[unsafe(no_mangle)]
extern "C" fn recursive(count: u32) {
    if count > 0 {
        recursive(count - 1);
        black_box(count);
    }
}

#[unsafe(no_mangle)]
extern "C" fn recursive_by_object(count: u64) {
    let mut again: &dyn Fn(u64) = &|count| recursive_by_object(count);
    if count > 0 {
        black_box(&mut again)(count - 1);
        black_box(count);
    }
}

#[unsafe(no_mangle)]
extern "C" fn calls_back(callback: extern "C" fn(f32)) {
    callback(1.0);
    black_box(0);
}

core::arch::global_asm!(
    ".global variable_frame, register_in_assembly, falls_through",
    ".thumb_func",
    "variable_frame: sub sp, sp, r0; add sp, sp, r0; bx lr",
    ".thumb_func",
    "falls_through: movs r1, #0",
    ".thumb_func",
    "register_in_assembly: bx r0",
);

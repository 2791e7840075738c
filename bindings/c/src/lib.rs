//! ue-nas for C: conversions and checks, and no protocol logic.
//!
//! Each type here is the C form of the one with its name in [`nas`].
//!
//! # Safety
//!
//! Every `unsafe` function has the one contract at the top of the header: a pointer that is neither
//! null nor misaligned is to valid memory, which nothing else uses during the call.

#![no_std]
#![allow(unsafe_op_in_unsafe_fn, clippy::missing_safety_doc)]

#[cfg(not(any(feature = "iot", feature = "lte", feature = "gsm-umts")))]
compile_error!("ue-nas needs a profile: turn on the feature `iot`, `lte` or `gsm-umts`");

mod bearer;
mod built;
mod capabilities;
#[cfg(feature = "card")]
mod card;
mod clock;
mod config;
mod engine;
mod identity;
mod input;
mod key_files;
mod memory;
mod numbers;
mod output;
mod radio;
mod reader;
mod request;
mod sleep;
mod status;
mod ue;
mod usim;
mod usim_file;

// Only for its feature.
use nas_security as _;
use numbers::Error;

#[cfg(all(target_arch = "arm", target_os = "none"))]
core::arch::global_asm!(include_str!("memcpy.s"), options(raw));

/// The Rust API, under one name.
mod nas {
    pub use ue_nas::identity::*;
    pub use ue_nas::security::*;
    pub use ue_nas::*;
}

type Result<T = ()> = core::result::Result<T, Error>;

/// Runs the body of a C function.
fn code(body: impl FnOnce() -> Result) -> Error {
    body().err().unwrap_or(Error::None)
}

/// Nothing defines this function, so a program links only if nothing it calls can panic.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        /// cbindgen:ignore
        safe fn ue_nas_has_a_panic_path() -> !;
    }
    ue_nas_has_a_panic_path()
}

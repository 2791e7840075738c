//! What a firmware host relies on: power cuts, deep sleep, the stored format, its clock and its own ciphers.

#![cfg(feature = "eps")]

mod card;
mod card_context;
mod clock;
mod device;
mod engine;
#[cfg(feature = "gsm-umts")]
mod format;
mod network;
mod power_cuts;
#[cfg(target_os = "linux")]
mod secrets;
mod sleep;
mod slot;
mod work_buffer;

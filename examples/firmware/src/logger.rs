//! Sends `defmt` frames to the debugger. `defmt-semihosting` would bring a panic path.

use core::ptr::addr_of_mut;

use cortex_m_semihosting::hio::{self, HostStream};

static mut ENCODER: defmt::Encoder = defmt::Encoder::new();
static mut STREAM: Option<HostStream> = None;

#[defmt::global_logger]
struct Logger;

fn write(octets: &[u8]) {
    // SAFETY: the image has one thread and enables no interrupt.
    let stream = unsafe { &mut *addr_of_mut!(STREAM) };
    if stream.is_none() {
        *stream = hio::hstdout().ok();
    }
    if let Some(stream) = stream {
        // A log that cannot be written is dropped.
        let _ = stream.write_all(octets);
    }
}

// SAFETY: as above, nothing can enter the logger twice.
unsafe impl defmt::Logger for Logger {
    fn acquire() {
        unsafe { (*addr_of_mut!(ENCODER)).start_frame(write) }
    }

    unsafe fn write(octets: &[u8]) {
        unsafe { (*addr_of_mut!(ENCODER)).write(octets, write) }
    }

    unsafe fn release() {
        unsafe { (*addr_of_mut!(ENCODER)).end_frame(write) }
    }

    unsafe fn flush() {}
}

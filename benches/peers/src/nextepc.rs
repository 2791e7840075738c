//! nextepc's `libnas`. It ships no headers, so its message is opaque here.

use std::ffi::{c_int, c_void};

use libloading::Library;

const LIBRARY: &str = "/usr/lib/nextepc/libnas.so.1";

/// The start of its `pkbuf_t`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Buffer {
    next: *mut Buffer,
    cluster: *mut c_void,
    payload: *mut u8,
    total_length: u16,
    length: u16,
}

type Decode = unsafe extern "C" fn(*mut u64, *mut Buffer) -> c_int;

pub struct Nextepc {
    decode_emm: Decode,
    decode_esm: Decode,
    encode: unsafe extern "C" fn(*mut *mut Buffer, *mut u64) -> c_int,
    allocate: unsafe extern "C" fn(u16, u16) -> *mut Buffer,
    free: unsafe extern "C" fn(*mut Buffer),
    /// Room for its `nas_message_t`, which has 1,104 octets.
    message: Box<[u64; 512]>,
}

/// A message in one of its buffers, of which it has a few hundred.
pub struct Packet {
    buffer: *mut Buffer,
    unread: Buffer,
    is_emm: bool,
    free: unsafe extern "C" fn(*mut Buffer),
}

impl Drop for Packet {
    fn drop(&mut self) {
        // SAFETY: the buffer is this packet's own, and the library is never unloaded.
        unsafe { (self.free)(self.buffer) }
    }
}

impl Nextepc {
    pub fn load() -> Result<Self, libloading::Error> {
        // SAFETY: the signatures are those of nextepc 0.3.10.
        unsafe {
            let library = Box::leak(Box::new(Library::new(LIBRARY)?));
            assert_eq!(library.get::<unsafe extern "C" fn() -> c_int>(b"core_initialize")?(), 0);
            Ok(Self {
                decode_emm: *library.get(b"nas_emm_decode")?,
                decode_esm: *library.get(b"nas_esm_decode")?,
                encode: *library.get(b"nas_plain_encode")?,
                allocate: *library.get(b"pkbuf_alloc")?,
                free: *library.get(b"pkbuf_free")?,
                message: Box::new([0; 512]),
            })
        }
    }

    pub fn packet(&self, octets: &[u8]) -> Packet {
        // SAFETY: the buffer is checked to exist and to have the length that is copied.
        unsafe {
            let buffer = (self.allocate)(0, octets.len() as u16);
            assert!(!buffer.is_null() && usize::from((*buffer).length) == octets.len());
            (*buffer).payload.copy_from(octets.as_ptr(), octets.len());
            Packet { buffer, unread: *buffer, is_emm: octets[0] & 0x0f == 7, free: self.free }
        }
    }

    #[inline]
    pub fn decode(&mut self, packet: &Packet) -> bool {
        let decode = if packet.is_emm { self.decode_emm } else { self.decode_esm };
        // SAFETY: the buffer is alive, and is only wound back to where it began.
        unsafe {
            let (buffer, unread) = (&mut *packet.buffer, &packet.unread);
            (buffer.payload, buffer.total_length, buffer.length) =
                (unread.payload, unread.total_length, unread.length);
            decode(self.message.as_mut_ptr(), packet.buffer) == 0
        }
    }

    /// Encodes the message last decoded. Only this shows that a decode really succeeded.
    pub fn encode(&mut self) -> Option<Vec<u8>> {
        let mut buffer = std::ptr::null_mut();
        // SAFETY: on success it gives a buffer of its own, which is read and then freed.
        unsafe {
            if (self.encode)(&mut buffer, self.message.as_mut_ptr()) != 0 || buffer.is_null() {
                return None;
            }
            let octets =
                std::slice::from_raw_parts((*buffer).payload, (*buffer).length.into()).to_vec();
            (self.free)(buffer);
            Some(octets)
        }
    }
}

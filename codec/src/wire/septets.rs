//! Characters of seven bits, packed into octets from the lowest bit up (TS 23.038 6.1.2.1.1).
//!
//! Bits move one at a time: `load_le` and `store_le` at an offset that is not constant take five
//! times the flash, and the latter can panic.

use bitvec::order::Lsb0;
use bitvec::slice::BitSlice;

use super::Writer;

const WIDTH: usize = 7;

/// The septet at `index`, if `octets` hold all of it.
pub(crate) fn get(octets: &[u8], index: usize) -> Option<u8> {
    let bits = BitSlice::<u8, Lsb0>::try_from_slice(octets).ok()?;
    let mut septet = 0;
    for place in 0..WIDTH {
        septet |= u8::from(*bits.get(index * WIDTH + place)?) << place;
    }
    Some(septet)
}

/// Appends septets to a writer. The spare bits of the last octet are zero.
pub(crate) struct Packer<'w, 'b> {
    out: &'w mut Writer<'b>,
    /// The next bit of `out` to fill.
    at: usize,
}

impl<'w, 'b> Packer<'w, 'b> {
    pub(crate) const fn new(out: &'w mut Writer<'b>) -> Self {
        Self { at: out.position() * 8, out }
    }

    pub(crate) fn push(&mut self, septet: u8) {
        for place in 0..WIDTH {
            if self.at.is_multiple_of(8) {
                self.out.octet(0);
            }
            // The bit is missing only after an overflow, which the writer remembers.
            if let Ok(bits) = BitSlice::<u8, Lsb0>::try_from_slice_mut(self.out.written())
                && let Some(bit) = bits.get_mut(self.at)
            {
                bit.commit(septet >> place & 1 != 0);
            }
            self.at += 1;
        }
    }

    /// How many bits of the last octet are spare.
    pub(crate) const fn finish(self) -> u8 {
        (self.at.next_multiple_of(8) - self.at) as u8
    }
}

//! The generator behind random timer values. They only spread load, so it need not be secure.

use crate::runtime::sleep::{Persist, Tape};
use nas_timers::Duration;

/// A Weyl sequence through an integer hash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Random(u32);

impl Random {
    /// A generator with this seed.
    pub const fn new(seed: u32) -> Self {
        Self(seed)
    }

    /// Makes every later draw depend on these octets too.
    pub fn stir(&mut self, octets: &[u8]) {
        for &octet in octets {
            self.0 = self.next_u32() ^ u32::from(octet);
        }
    }

    /// The next 32 bits.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn next_u32(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(0x9e37_79b9);
        let mixed = (self.0 ^ self.0 >> 16).wrapping_mul(0x85eb_ca6b);
        let mixed = (mixed ^ mixed >> 13).wrapping_mul(0xc2b2_ae35);
        mixed ^ mixed >> 16
    }

    /// A time from `least` to `most`, which are at most 49 days apart.
    pub fn between(&mut self, least: Duration, most: Duration) -> Duration {
        let span = u64::from((most - least).as_millis() as u32);
        least + Duration::from_millis((span * u64::from(self.next_u32())) >> 32)
    }
}

impl Persist for Random {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        self.0.persist(tape);
    }
}

#[cfg(test)]
mod tests {
    use super::Random;

    /// MurmurHash3 of no octets is its finaliser alone. The values are those of Python's
    /// `mmh3.hash(b"", (1 + n * 0x9e3779b9) % 2**32, signed=False)`, for n from 1.
    #[test]
    fn the_hash_is_the_finaliser_of_murmur3() {
        let mut random = Random::new(1);
        for expected in [0x96a0_f96b, 0x12bc_8390, 0x971e_9964] {
            assert_eq!(random.next_u32(), expected);
        }
    }
}

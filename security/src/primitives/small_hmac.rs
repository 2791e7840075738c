//! HMAC (RFC 2104) over SHA-256 (FIPS 180-4) in little flash.

use crate::Key256;

/// The fractions of the square roots of the first primes.
static INITIAL: [u32; 8] = fractions_of_roots(2);
/// The fractions of their cube roots.
static ROUND_CONSTANTS: [u32; 64] = fractions_of_roots(3);

/// Runs only at compile time.
const fn fractions_of_roots<const N: usize>(degree: u32) -> [u32; N] {
    let mut fractions = [0; N];
    let (mut found, mut number) = (0, 2_u128);
    while found < N {
        let mut divisor = 2;
        while !number.is_multiple_of(divisor) {
            divisor += 1;
        }
        if divisor == number {
            let (mut root, mut bit) = (0_u128, 1 << 36);
            while bit != 0 {
                if (root | bit).pow(degree) <= number << (32 * degree) {
                    root |= bit;
                }
                bit >>= 1;
            }
            fractions[found] = root as u32;
            found += 1;
        }
        number += 1;
    }
    fractions
}

/// HMAC-SHA-256 of what `message` feeds in.
pub(crate) fn hmac(key: &Key256, message: impl FnOnce(&mut Sha256)) -> Key256 {
    let mut hash = Sha256 { block: [0; 16], state: [0; 8], length: 0 };
    let mut digest = [0; 32];
    hash.start(key, 0x36);
    message(&mut hash);
    hash.finish(&mut digest);
    hash.start(key, 0x5c);
    hash.update(&digest);
    hash.finish(&mut digest);
    Key256::new(digest)
}

pub(crate) struct Sha256 {
    /// The octets of the block so far, and then the last 16 words of its schedule.
    block: [u32; 16],
    state: [u32; 8],
    /// In octets. No message here is near 512 MiB.
    length: usize,
}

impl Sha256 {
    /// Starts anew, with a block of the key under this pad.
    fn start(&mut self, key: &Key256, pad: u8) {
        self.state = INITIAL;
        self.length = 0;
        while self.length < 64 {
            self.push(key.octets().get(self.length).unwrap_or(&0) ^ pad);
        }
    }

    pub(crate) fn update(&mut self, octets: &[u8]) {
        for octet in octets {
            self.push(*octet);
        }
    }

    fn finish(&mut self, digest: &mut [u8; 32]) {
        let bits = self.length as u32 * 8;
        self.push(0x80);
        // The length takes eight octets, of which the first four are zero.
        while self.length % 64 != 60 || self.block[14] != 0 {
            self.push(0);
        }
        self.update(&bits.to_be_bytes());
        for (octets, word) in digest.as_chunks_mut().0.iter_mut().zip(&self.state) {
            *octets = word.to_be_bytes();
        }
    }

    fn push(&mut self, octet: u8) {
        let word = &mut self.block[self.length / 4 % 16];
        *word = *word << 8 | u32::from(octet);
        self.length += 1;
        if self.length.is_multiple_of(64) {
            self.compress();
        }
    }

    fn compress(&mut self) {
        let mut working = self.state;
        for (round, constant) in ROUND_CONSTANTS.iter().enumerate() {
            let ahead = |count: usize| self.block[(round + count) % 16];
            let (word, second, tenth, fifteenth) = (ahead(0), ahead(1), ahead(9), ahead(14));
            self.block[round % 16] = word
                .wrapping_add(second.rotate_right(7) ^ second.rotate_right(18) ^ second >> 3)
                .wrapping_add(tenth)
                .wrapping_add(
                    fifteenth.rotate_right(17) ^ fifteenth.rotate_right(19) ^ fifteenth >> 10,
                );

            let [a, b, c, d, e, f, g, h] = working;
            let t1 = h
                .wrapping_add(e.rotate_right(6) ^ e.rotate_right(11) ^ e.rotate_right(25))
                .wrapping_add(e & f ^ !e & g)
                .wrapping_add(*constant)
                .wrapping_add(word);
            let t2 = (a.rotate_right(2) ^ a.rotate_right(13) ^ a.rotate_right(22))
                .wrapping_add(a & b ^ a & c ^ b & c);
            working = [t1.wrapping_add(t2), a, b, c, d.wrapping_add(t1), e, f, g];
        }
        for (word, added) in self.state.iter_mut().zip(&working) {
            *word = word.wrapping_add(*added);
        }
    }
}

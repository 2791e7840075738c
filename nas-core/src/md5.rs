//! MD5 (RFC 1321), which only CHAP needs. As a loop it takes a quarter of the flash of the `md-5` crate.

/// T[i] of 3.4: the integer part of 2^32 times |sin i|.
#[rustfmt::skip]
static SINES: [u32; 64] = [
    0xd76aa478, 0xe8c7b756, 0x242070db, 0xc1bdceee, 0xf57c0faf, 0x4787c62a, 0xa8304613, 0xfd469501,
    0x698098d8, 0x8b44f7af, 0xffff5bb1, 0x895cd7be, 0x6b901122, 0xfd987193, 0xa679438e, 0x49b40821,
    0xf61e2562, 0xc040b340, 0x265e5a51, 0xe9b6c7aa, 0xd62f105d, 0x02441453, 0xd8a1e681, 0xe7d3fbc8,
    0x21e1cde6, 0xc33707d6, 0xf4d50d87, 0x455a14ed, 0xa9e3e905, 0xfcefa3f8, 0x676f02d9, 0x8d2a4c8a,
    0xfffa3942, 0x8771f681, 0x6d9d6122, 0xfde5380c, 0xa4beea44, 0x4bdecfa9, 0xf6bb4b60, 0xbebfbc70,
    0x289b7ec6, 0xeaa127fa, 0xd4ef3085, 0x04881d05, 0xd9d4d039, 0xe6db99e5, 0x1fa27cf8, 0xc4ac5665,
    0xf4292244, 0x432aff97, 0xab9423a7, 0xfc93a039, 0x655b59c3, 0x8f0ccc92, 0xffeff47d, 0x85845dd1,
    0x6fa87e4f, 0xfe2ce6e0, 0xa3014314, 0x4e0811a1, 0xf7537e82, 0xbd3af235, 0x2ad7d2bb, 0xeb86d391,
];

/// For each round: the first word that it takes, the step to the next, and its four rotations.
static ROUNDS: [(u8, u8, [u8; 4]); 4] = [
    (0, 1, [7, 12, 17, 22]),
    (1, 5, [5, 9, 14, 20]),
    (5, 3, [4, 11, 16, 23]),
    (0, 7, [6, 10, 15, 21]),
];

/// A digest in the making.
pub(crate) struct Md5 {
    state: [u32; 4],
    length: usize,
    block: [u32; 16],
}

impl Md5 {
    pub const fn new() -> Self {
        let state = [0x6745_2301, 0xefcd_ab89, 0x98ba_dcfe, 0x1032_5476];
        Self { state, length: 0, block: [0; 16] }
    }

    pub fn finish(&mut self) -> [u8; 16] {
        let bits = 8 * self.length as u64;
        self.add(&[0x80]);
        while self.length % 64 != 56 {
            self.add(&[0]);
        }
        self.add(&bits.to_le_bytes());
        let mut digest = [0; 16];
        for (octets, word) in digest.as_chunks_mut().0.iter_mut().zip(&self.state) {
            *octets = word.to_le_bytes();
        }
        digest
    }

    pub fn add(&mut self, octets: &[u8]) {
        for &octet in octets {
            let word = &mut self.block[self.length / 4 % 16];
            *word = *word >> 8 | u32::from(octet) << 24;
            self.length += 1;
            if self.length.is_multiple_of(64) {
                self.compress();
            }
        }
    }

    fn compress(&mut self) {
        let [mut a, mut b, mut c, mut d] = self.state;
        for (index, sine) in SINES.iter().enumerate() {
            let round = index / 16 % 4;
            let mixed = match round {
                0 => b & c | !b & d,
                1 => b & d | c & !d,
                2 => b ^ c ^ d,
                _ => c ^ (b | !d),
            };
            let (first, step, rotations) = &ROUNDS[round];
            let word = self.block[(usize::from(*first) + usize::from(*step) * index) % 16];
            let sum = a.wrapping_add(mixed).wrapping_add(word).wrapping_add(*sine);
            (a, b, c, d) = (d, b.wrapping_add(sum.rotate_left(rotations[index % 4].into())), b, c);
        }
        let [e, f, g, h] = self.state;
        self.state = [e.wrapping_add(a), f.wrapping_add(b), g.wrapping_add(c), h.wrapping_add(d)];
    }
}

#[cfg(test)]
mod tests {
    use ::md5::{Digest, Md5};

    fn md5(parts: &[&[u8]]) -> [u8; 16] {
        let mut md5 = super::Md5::new();
        parts.iter().for_each(|part| md5.add(part));
        md5.finish()
    }

    #[test]
    fn gives_the_digests_of_rfc_1321() {
        assert_eq!(u128::from_be_bytes(md5(&[])), 0xd41d8cd98f00b204e9800998ecf8427e);
        assert_eq!(u128::from_be_bytes(md5(&[b"abc"])), 0x900150983cd24fb0d6963f7d28e17f72);
    }

    #[test]
    fn agrees_with_the_crate_at_each_length_of_three_blocks() {
        let text: [u8; 192] = core::array::from_fn(|at| (at * 151 + 7) as u8);
        for length in 0..=text.len() {
            let (first, second) = text[..length].split_at(length / 3);
            assert_eq!(md5(&[first, second]), *Md5::digest(&text[..length]));
        }
    }
}

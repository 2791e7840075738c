//! SNOW 3G (TS 35.216), and 128-EEA1 and 128-EIA1 on top of it (TS 35.215).
//!
//! The compiler works the tables out from their definitions. In firmware they take 640 octets.

use crate::lfsr::{self, Lfsr};
use crate::{Inputs, Key128};

// Three fields of 256 elements, by their modulus without its x^8.
const RIJNDAEL: u8 = 0x1b;
const DICKSON: u8 = 0x69;
const ALPHA: u8 = 0xa9;

pub(crate) static SR: [u8; 256] = rijndael_box();
pub(crate) static SQ: [u8; 256] = dickson_box();
static MUL_ALPHA: AlphaTable = alpha_table([23, 245, 48, 239]);
static DIV_ALPHA: AlphaTable = alpha_table([16, 39, 6, 64]);

/// The map is linear, so a small table for each digit of the octet does the work of a large one.
type AlphaTable = [[u32; 1 << DIGIT]; 8 / DIGIT];
/// The bits of such a digit.
const DIGIT: usize = if cfg!(target_os = "none") { 2 } else { 4 };

const fn product(mut a: u8, mut b: u8, field: u8) -> u8 {
    let mut sum = 0;
    while b != 0 {
        sum ^= a * (b & 1);
        a = (a << 1) ^ ((a >> 7) * field);
        b >>= 1;
    }
    sum
}

const fn power(mut base: u8, mut exponent: u8, field: u8) -> u8 {
    let mut result = 1;
    while exponent != 0 {
        if exponent & 1 == 1 {
            result = product(result, base, field);
        }
        base = product(base, base, field);
        exponent >>= 1;
    }
    result
}

const fn rijndael_box() -> [u8; 256] {
    let mut table = [0x63; 256];
    let mut index = 0;
    while index < 256 {
        let b = power(index as u8, 254, RIJNDAEL);
        table[index] ^=
            b ^ b.rotate_left(1) ^ b.rotate_left(2) ^ b.rotate_left(3) ^ b.rotate_left(4);
        index += 1;
    }
    table
}

const fn dickson_box() -> [u8; 256] {
    const EXPONENTS: [u8; 9] = [1, 9, 13, 15, 33, 41, 45, 47, 49];
    let mut table = [0x25; 256];
    let mut term = 0;
    while term < 256 * 9 {
        table[term / 9] ^= power((term / 9) as u8, EXPONENTS[term % 9], DICKSON);
        term += 1;
    }
    table
}

const fn alpha_table(exponents: [u8; 4]) -> AlphaTable {
    let mut table: AlphaTable = [[0; _]; _];
    let mut term = 0;
    while term < size_of::<AlphaTable>() {
        let (place, digit) = ((term / 4) >> DIGIT, term / 4 % (1 << DIGIT));
        let factor = power(2, exponents[term % 4], ALPHA);
        let octet = product((digit << (DIGIT * place)) as u8, factor, ALPHA);
        table[place][digit] = table[place][digit] << 8 | octet as u32;
        term += 1;
    }
    table
}

fn look_up(table: &AlphaTable, octet: u8) -> u32 {
    let (mut sum, mut digits) = (0, usize::from(octet));
    for multiples in table {
        sum ^= multiples[digits % (1 << DIGIT)];
        digits >>= DIGIT;
    }
    sum
}

/// S1 or S2: each octet through the box, then all four mixed at once.
#[cfg_attr(not(target_os = "none"), inline(always))]
fn substitute(word: u32, table: &[u8; 256], field: u8) -> u32 {
    let mut once = word;
    for _ in 0..4 {
        once = once << 8 | u32::from(table[(once >> 24) as usize]);
    }
    let twice = ((once & 0x7f7f_7f7f) << 1) ^ ((once >> 7 & 0x0101_0101) * u32::from(field));
    twice ^ (twice ^ once).rotate_right(8) ^ once.rotate_right(16) ^ once.rotate_right(24)
}

struct Generator {
    fsm: [u32; 3],
    lfsr: Lfsr,
}

impl Generator {
    const EMPTY: Self = Self { fsm: [0; 3], lfsr: Lfsr::EMPTY };

    /// Key and IV come as EEA1 and EIA1 have them: word 3 first.
    fn start(&mut self, key: &Key128, iv: &[u8; 16]) {
        let word = |block: &[u8; 16], index: usize| {
            block.as_chunks().0.get(index).map_or(0, |word| u32::from_be_bytes(*word))
        };
        let mut next_of_iv = 0;
        for index in 0..16 {
            let mut cell = word(key.octets(), 3 - index % 4);
            if index & 4 == 0 {
                cell = !cell;
            }
            if matches!(index, 9 | 10 | 12 | 15) {
                cell ^= word(iv, next_of_iv);
                next_of_iv += 1;
            }
            self.lfsr.shift(cell);
        }
        for _ in 0..32 {
            self.step(u32::MAX);
        }
        self.word();
    }

    /// `feedback` masks what the FSM gives back to the LFSR.
    fn step(&mut self, feedback: u32) -> u32 {
        let s = self.lfsr.cells();
        let [r1, r2, r3] = self.fsm;
        let f = s[15].wrapping_add(r1) ^ r2;
        let output = f ^ s[0];
        let v = (s[0] << 8)
            ^ look_up(&MUL_ALPHA, (s[0] >> 24) as u8)
            ^ s[2]
            ^ (s[11] >> 8)
            ^ look_up(&DIV_ALPHA, s[11] as u8);
        self.fsm = [
            r2.wrapping_add(r3 ^ s[5]),
            substitute(r1, &SR, RIJNDAEL),
            substitute(r2, &SQ, DICKSON),
        ];
        self.lfsr.shift(v ^ (f & feedback));
        output
    }

    fn word(&mut self) -> u32 {
        self.step(0)
    }

    fn element(&mut self) -> u64 {
        u64::from(self.word()) << 32 | u64::from(self.word())
    }
}

/// Multiplies by x in GF(2^64).
fn times_x(value: u64) -> u64 {
    (value << 1) ^ ((value >> 63) * 0x1b)
}

/// A product in GF(2^64), bit by bit.
pub(crate) fn multiply(mut value: u64, factor: u64) -> u64 {
    let mut sum = 0;
    for _ in 0..64 {
        sum = times_x(sum) ^ factor & (value >> 63).wrapping_neg();
        value <<= 1;
    }
    sum
}

/// [`multiply`] by one factor, four bits at a time. Firmware does without.
pub(crate) struct Multiplier([u64; 16]);

impl Multiplier {
    pub(crate) fn new(factor: u64) -> Self {
        let mut multiples = [0; 16];
        for index in 1..16 {
            multiples[index] = times_x(multiples[index / 2]) ^ (factor * (index as u64 & 1));
        }
        Self(multiples)
    }

    pub(crate) fn times(&self, mut value: u64) -> u64 {
        let mut sum: u64 = 0;
        for _ in 0..16 {
            let carry = sum >> 60;
            let reduction = carry ^ (carry << 1) ^ (carry << 3) ^ (carry << 4);
            sum = (sum << 4) ^ reduction ^ self.0[(value >> 60) as usize];
            value <<= 4;
        }
        sum
    }
}

#[inline(never)]
pub(crate) fn cipher(key: &Key128, iv: &[u8; 16], data: &mut [u8]) {
    let mut generator = Generator::EMPTY;
    generator.start(key, iv);
    lfsr::apply(|| generator.word(), data);
}

#[inline(never)]
pub(crate) fn mac(inputs: &Inputs<'_>, message: &[u8], spare: u8) -> u32 {
    let mut generator = Generator::EMPTY;
    generator.start(inputs.key(), &inputs.mac_iv());
    let p = generator.element();
    let by_p = cfg!(not(target_os = "none")).then(|| Multiplier::new(p));
    let mut sum = 0;
    for chunk in message.chunks(8) {
        sum ^= (0..8).fold(0, |block, at| block << 8 | u64::from(*chunk.get(at).unwrap_or(&0)));
        sum = by_p.as_ref().map_or_else(|| multiply(sum, p), |by_p| by_p.times(sum));
    }
    let length = message.len() as u64 * 8 - u64::from(spare);
    (multiply(sum ^ length, generator.element()) >> 32) as u32 ^ generator.word()
}

//! The identity of a network.

use core::str::FromStr;

use super::ParseIdentityError;
use crate::wire::{Pen, Spell, display_as_spelt};

/// Stands where a two-digit MNC has no third digit.
const FILLER: u8 = 0xF;

/// A mobile country code and a mobile network code (TS 24.008 10.5.1.3), such as `001-01`.
///
/// `001-01` and `001-010` are different networks. Digits above 9 from the air are kept, and print
/// in hexadecimal.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Plmn([u8; 3]);

impl Plmn {
    /// The network with these codes. The MNC has three digits if `mnc_digits` is 3 or it is above
    /// 99, and otherwise two. Codes are taken modulo 1000.
    pub const fn new(mcc: u16, mnc: u16, mnc_digits: u8) -> Self {
        let mnc = match decimal(mnc) {
            [0, tens, units] if mnc_digits != 3 => [tens, units, FILLER],
            digits => digits,
        };
        Self::from_digits(decimal(mcc), mnc)
    }

    pub(super) const fn from_digits(mcc: [u8; 3], mnc: [u8; 3]) -> Self {
        Self([mcc[1] << 4 | mcc[0], mnc[2] << 4 | mcc[2], mnc[1] << 4 | mnc[0]])
    }

    /// From the three octets on the air.
    pub const fn from_octets(octets: [u8; 3]) -> Self {
        Self(octets)
    }

    /// The three octets on the air.
    pub const fn to_octets(self) -> [u8; 3] {
        self.0
    }

    /// The mobile country code. It means nothing unless [`Self::is_decimal`].
    pub const fn mcc(self) -> u16 {
        value(self.mcc_nibbles())
    }

    /// The mobile network code. It means nothing unless [`Self::is_decimal`].
    pub const fn mnc(self) -> u16 {
        match self.mnc_nibbles() {
            [tens, units, FILLER] => value([0, tens, units]),
            digits => value(digits),
        }
    }

    /// How many digits the MNC has: 2 or 3.
    pub const fn mnc_digits(self) -> u8 {
        if self.mnc_nibbles()[2] == FILLER { 2 } else { 3 }
    }

    /// Whether every digit is 0 to 9.
    pub const fn is_decimal(self) -> bool {
        matches!(
            (self.mcc_nibbles(), self.mnc_nibbles()),
            ([0..=9, 0..=9, 0..=9], [0..=9, 0..=9, 0..=9 | FILLER])
        )
    }

    /// Whether both are in one country. Some countries have several codes (TS 23.122 1.2).
    #[cfg_attr(not(target_os = "none"), inline)]
    pub const fn same_country(self, other: Self) -> bool {
        self.country() == other.country()
    }

    /// The lowest MCC of the country, a digit to a nibble.
    const fn country(self) -> u16 {
        let [hundreds, tens, units] = self.mcc_nibbles();
        match u16::from_be_bytes([hundreds, tens << 4 | units]) {
            0x234..=0x235 => 0x234,
            0x310..=0x316 => 0x310,
            0x404..=0x406 => 0x404,
            0x440..=0x441 => 0x440,
            0x460..=0x461 => 0x460,
            mcc => mcc,
        }
    }

    const fn mcc_nibbles(self) -> [u8; 3] {
        [self.0[0] & 0xF, self.0[0] >> 4, self.0[1] & 0xF]
    }

    const fn mnc_nibbles(self) -> [u8; 3] {
        [self.0[2] & 0xF, self.0[2] >> 4, self.0[1] >> 4]
    }
}

const fn decimal(code: u16) -> [u8; 3] {
    [(code / 100 % 10) as u8, (code / 10 % 10) as u8, (code % 10) as u8]
}

const fn value([hundreds, tens, units]: [u8; 3]) -> u16 {
    hundreds as u16 * 100 + tens as u16 * 10 + units as u16
}

impl Spell for Plmn {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        let ([a, b, c], [d, e, f]) = (self.mcc_nibbles(), self.mnc_nibbles());
        pen.digit(a).digit(b).digit(c).letter(b'-').digit(d).digit(e);
        if f != FILLER {
            pen.digit(f);
        }
    }
}

display_as_spelt!(Plmn);

impl FromStr for Plmn {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const ERROR: ParseIdentityError = ParseIdentityError("a PLMN such as 001-01 or 001-010");
        let mut digits = match *text.as_bytes() {
            [a, b, c, b'-', d, e] => [a, b, c, d, e, b'f'],
            [a, b, c, b'-', d, e, f] => [a, b, c, d, e, f],
            _ => return Err(ERROR),
        };
        for digit in &mut digits {
            *digit = char::from(*digit).to_digit(16).ok_or(ERROR)? as u8;
        }
        let [a, b, c, d, e, f] = digits;
        Ok(Self::from_digits([a, b, c], [d, e, f]))
    }
}

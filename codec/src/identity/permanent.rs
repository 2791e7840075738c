//! The identities of a subscription and of the equipment.

use core::fmt;
use core::str::FromStr;

use super::{ParseIdentityError, Plmn};

const IMSI: u8 = 1;
const IMEI: u8 = 2;
const IMEISV: u8 = 3;
const ODD: u8 = 8;
const FILLER: u8 = 0xF;

/// Up to 17 digits as a mobile identity IE has them: a nibble with the type and parity, then the
/// digits, low nibble first, then filler.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Digits([u8; 9]);

impl Digits {
    const fn parse(text: &str, kind: u8) -> Option<Self> {
        let mut octets = [0xFF; 9];
        let mut text = text.as_bytes();
        let mut low = if text.len() % 2 == 1 { kind | ODD } else { kind };
        let mut free = octets.as_mut_slice();
        while let [octet, later @ ..] = free {
            let (high, next);
            (high, next, text) = match *text {
                [a @ b'0'..=b'9', b @ b'0'..=b'9', ref rest @ ..] => (a - b'0', b - b'0', rest),
                [a @ b'0'..=b'9'] => (a - b'0', FILLER, &[] as &[u8]),
                [] => (FILLER, FILLER, text),
                _ => return None,
            };
            *octet = high << 4 | low;
            (low, free) = (next, later);
        }
        if text.is_empty() && low == FILLER { Some(Self(octets)) } else { None }
    }

    #[inline(always)]
    fn decode(octets: &[u8], kind: u8) -> Option<Self> {
        is_identity(octets, kind).then(|| Self::filled_up(octets))
    }

    fn filled_up(octets: &[u8]) -> Self {
        let mut digits = Self([0xFF; 9]);
        crate::wire::copy(&mut digits.0, octets);
        digits
    }

    const fn get(&self, index: usize) -> u8 {
        match self.0.split_at_checked(index.div_ceil(2)) {
            Some((_, [octet, ..])) if index.is_multiple_of(2) => *octet >> 4,
            Some((_, [octet, ..])) => *octet & 0xF,
            _ => FILLER,
        }
    }

    const fn count(&self) -> usize {
        let mut count = 0;
        while self.get(count) <= 9 {
            count += 1;
        }
        count
    }

    fn iter(self) -> impl Iterator<Item = u8> {
        (0..).map(move |index| self.get(index)).take_while(|digit| *digit <= 9)
    }

    fn octets(&self) -> &[u8] {
        // Every octet of an identity has a digit, so none is all filler.
        let mut octets = self.0.as_slice();
        while let [before @ .., 0xFF] = octets {
            octets = before;
        }
        octets
    }
}

/// Whether the octets are an identity of this kind, with as many digits as that may have.
fn is_identity(octets: &[u8], kind: u8) -> bool {
    let Some((first, rest)) = octets.split_first() else { return false };
    let mut high = first >> 4;
    for octet in rest {
        if high > 9 || octet & 0xF > 9 {
            return false;
        }
        high = octet >> 4;
    }
    let is_odd = first & ODD != 0;
    let count = rest.len() * 2 + usize::from(is_odd);
    let has_count = match kind {
        IMSI => matches!(count, 6..=15),
        IMEI => matches!(count, 14 | 15),
        _ => count == 16,
    };
    has_count && first & 7 == kind && if is_odd { high <= 9 } else { high == FILLER }
}

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::wire::Pen::write(f, |pen| self.iter().for_each(|digit| _ = pen.digit(digit)))
    }
}

/// An international mobile subscriber identity (TS 23.003 2.2).
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Imsi(Digits);

impl Imsi {
    /// From 6 to 15 decimal digits.
    pub const fn new(digits: &str) -> Option<Self> {
        match Digits::parse(digits, IMSI) {
            Some(digits) if matches!(digits.count(), 6..=15) => Some(Self(digits)),
            _ => None,
        }
    }

    /// From the value of a mobile identity IE (TS 24.008 10.5.1.4) of this type.
    pub fn from_octets(octets: &[u8]) -> Option<Self> {
        Digits::decode(octets, IMSI).map(Self)
    }

    /// The value of a mobile identity IE.
    pub fn as_octets(&self) -> &[u8] {
        self.0.octets()
    }

    /// The digits, each 0 to 9, first to last.
    pub fn digits(self) -> impl Iterator<Item = u8> {
        self.0.iter()
    }

    /// The home network. The USIM says whether its MNC has 3 digits; any other count means 2.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub const fn plmn(self, mnc_digits: u8) -> Plmn {
        let [first, second, third, fourth, ..] = self.0.0;
        let last = if mnc_digits == 3 { fourth & 0xF } else { FILLER };
        Plmn::from_digits([first >> 4, second & 0xF, second >> 4], [third & 0xF, third >> 4, last])
    }
}

impl fmt::Display for Imsi {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Imsi {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Self::new(text).ok_or(ParseIdentityError("an IMSI of 6 to 15 digits"))
    }
}

/// An international mobile equipment identity (TS 23.003 6.2.1).
///
/// A mobile sends 0 as the last digit, where the label on its case has a check digit.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Imei(Digits);

impl Imei {
    /// From 15 decimal digits.
    pub const fn new(digits: &str) -> Option<Self> {
        match Digits::parse(digits, IMEI) {
            Some(digits) if matches!(digits.count(), 15) => Some(Self(digits)),
            _ => None,
        }
    }

    /// From the value of a mobile identity IE (TS 24.008 10.5.1.4) of this type. Some
    /// mobiles leave out the last digit.
    pub fn from_octets(octets: &[u8]) -> Option<Self> {
        Digits::decode(octets, IMEI).map(Self)
    }

    /// The value of a mobile identity IE.
    pub fn as_octets(&self) -> &[u8] {
        self.0.octets()
    }

    /// The digits, each 0 to 9, first to last.
    pub fn digits(self) -> impl Iterator<Item = u8> {
        self.0.iter()
    }
}

impl fmt::Display for Imei {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// As on the air, the last digit may be missing.
impl FromStr for Imei {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let imei = Digits::parse(text, IMEI).and_then(|digits| Self::from_octets(digits.octets()));
        imei.ok_or(ParseIdentityError("an IMEI of 14 or 15 digits"))
    }
}

/// An equipment identity with its software version (TS 23.003 6.2.2).
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Imeisv(Digits);

impl Imeisv {
    /// Sixteen zeros.
    pub const ZERO: Self = Self(Digits([IMEISV, 0, 0, 0, 0, 0, 0, 0, 0xF0]));

    /// From 16 decimal digits.
    pub const fn new(digits: &str) -> Option<Self> {
        match Digits::parse(digits, IMEISV) {
            Some(digits) if matches!(digits.count(), 16) => Some(Self(digits)),
            _ => None,
        }
    }

    /// From the value of a mobile identity IE (TS 24.008 10.5.1.4) of this type.
    pub fn from_octets(octets: &[u8]) -> Option<Self> {
        Digits::decode(octets, IMEISV).map(Self)
    }

    /// The value of a mobile identity IE.
    pub fn as_octets(&self) -> &[u8] {
        self.0.octets()
    }

    /// The digits, each 0 to 9, first to last.
    pub fn digits(self) -> impl Iterator<Item = u8> {
        self.0.iter()
    }

    /// The IMEI as a mobile sends it: the first 14 digits, then 0.
    pub const fn imei(self) -> Imei {
        let mut octets = self.0.0;
        octets[0] = octets[0] & 0xF0 | ODD | IMEI;
        octets[7] &= 0x0F;
        octets[8] = 0xFF;
        Imei(Digits(octets))
    }
}

impl fmt::Display for Imeisv {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Imeisv {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Self::new(text).ok_or(ParseIdentityError("an IMEISV of 16 digits"))
    }
}

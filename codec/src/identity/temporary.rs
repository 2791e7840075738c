//! The identities a network lends a subscriber.

use core::fmt;
use core::str::FromStr;

use super::{ParseIdentityError, Plmn, hex, number};
use crate::wire::{Pen, Spell, display_as_spelt};

/// A TMSI, P-TMSI or M-TMSI (TS 23.003 2.4), printed as eight hexadecimal digits.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Tmsi([u8; 4]);

impl Tmsi {
    /// From its 32 bits.
    pub const fn new(value: u32) -> Self {
        Self(value.to_be_bytes())
    }

    /// From the four octets on the air.
    pub const fn from_octets(octets: [u8; 4]) -> Self {
        Self(octets)
    }

    /// The four octets on the air.
    pub const fn to_octets(self) -> [u8; 4] {
        self.0
    }

    /// Its 32 bits.
    pub const fn value(self) -> u32 {
        u32::from_be_bytes(self.0)
    }
}

impl Spell for Tmsi {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        pen.hex(&self.0);
    }
}

display_as_spelt!(Tmsi);

impl FromStr for Tmsi {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        hex(text, 8).map(Self::new).ok_or(ParseIdentityError("a TMSI of 8 hexadecimal digits"))
    }
}

/// A P-TMSI signature (TS 23.003 2.7), printed as six hexadecimal digits.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PtmsiSignature([u8; 3]);

impl PtmsiSignature {
    /// From the low 24 bits of `value`.
    pub const fn new(value: u32) -> Self {
        let [_, octets @ ..] = value.to_be_bytes();
        Self(octets)
    }

    /// From the three octets on the air.
    pub const fn from_octets(octets: [u8; 3]) -> Self {
        Self(octets)
    }

    /// The three octets on the air.
    pub const fn to_octets(self) -> [u8; 3] {
        self.0
    }

    /// Its 24 bits.
    pub const fn value(self) -> u32 {
        u32::from_be_bytes([0, self.0[0], self.0[1], self.0[2]])
    }
}

impl fmt::Display for PtmsiSignature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:06x}", self.value())
    }
}

impl FromStr for PtmsiSignature {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let error = ParseIdentityError("a P-TMSI signature of 6 hexadecimal digits");
        hex(text, 6).map(Self::new).ok_or(error)
    }
}

/// A globally unique temporary identity (TS 23.003 2.8).
///
/// It prints as network, MME group, MME code and M-TMSI: `001-01:32769:1:00000001`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Guti([u8; 10]);

impl Guti {
    /// From its parts.
    pub const fn new(plmn: Plmn, mme_group: u16, mme_code: u8, m_tmsi: Tmsi) -> Self {
        let ([a, b, c], [d, e], [f, g, h, i]) =
            (plmn.to_octets(), mme_group.to_be_bytes(), m_tmsi.0);
        Self([a, b, c, d, e, mme_code, f, g, h, i])
    }

    /// From the ten octets that follow the type of identity on the air.
    pub const fn from_octets(octets: [u8; 10]) -> Self {
        Self(octets)
    }

    /// The ten octets that follow the type of identity on the air.
    pub const fn to_octets(self) -> [u8; 10] {
        self.0
    }

    /// The network of the MME that gave it.
    pub const fn plmn(self) -> Plmn {
        Plmn::from_octets([self.0[0], self.0[1], self.0[2]])
    }

    /// The MME group identity.
    pub const fn mme_group(self) -> u16 {
        u16::from_be_bytes([self.0[3], self.0[4]])
    }

    /// The MME code. With the M-TMSI it makes the S-TMSI.
    pub const fn mme_code(self) -> u8 {
        self.0[5]
    }

    /// The subscriber's identity within that MME.
    pub const fn m_tmsi(self) -> Tmsi {
        Tmsi([self.0[6], self.0[7], self.0[8], self.0[9]])
    }
}

impl Spell for Guti {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        pen.add(self.plmn()).letter(b':').add(self.mme_group()).letter(b':').add(self.mme_code());
        pen.letter(b':').add(self.m_tmsi());
    }
}

display_as_spelt!(Guti);

impl FromStr for Guti {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parse = || {
            let (plmn, rest) = super::split(text, b':')?;
            let (group, rest) = super::split(rest, b':')?;
            let (code, m_tmsi) = super::split(rest, b':')?;
            Some(Self::new(plmn.parse().ok()?, number(group)?, number(code)?, m_tmsi.parse().ok()?))
        };
        parse().ok_or(ParseIdentityError("a GUTI such as 001-01:32769:1:00000001"))
    }
}

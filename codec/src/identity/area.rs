//! The identities of areas and of closed groups of cells.

use core::fmt;
use core::str::FromStr;

use super::{ParseIdentityError, Plmn, number};
use crate::wire::{Pen, Spell, display_as_spelt};

/// TS 23.003 4.1 and 19.4.2.3.
const DELETED: u16 = 0xFFFE;

/// A network and a 16-bit code: the coding that tracking and location areas share.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Area([u8; 5]);

impl Area {
    const fn new(plmn: Plmn, code: u16) -> Self {
        let ([a, b, c], [d, e]) = (plmn.to_octets(), code.to_be_bytes());
        Self([a, b, c, d, e])
    }

    const fn plmn(self) -> Plmn {
        Plmn::from_octets([self.0[0], self.0[1], self.0[2]])
    }

    const fn code(self) -> u16 {
        u16::from_be_bytes([self.0[3], self.0[4]])
    }

    fn parse(text: &str) -> Option<Self> {
        let (plmn, code) = super::split(text, b':')?;
        Some(Self::new(plmn.parse().ok()?, number(code)?))
    }
}

/// A tracking area identity (TS 24.301 9.9.3.32), such as `001-01:1`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Tai(Area);

impl Tai {
    /// The area with this code in this network.
    pub const fn new(plmn: Plmn, tac: u16) -> Self {
        Self(Area::new(plmn, tac))
    }

    /// From the five octets on the air.
    pub const fn from_octets(octets: [u8; 5]) -> Self {
        Self(Area(octets))
    }

    /// The five octets on the air.
    pub const fn to_octets(self) -> [u8; 5] {
        self.0.0
    }

    /// The network.
    pub const fn plmn(self) -> Plmn {
        self.0.plmn()
    }

    /// The tracking area code.
    pub const fn tac(self) -> u16 {
        self.0.code()
    }

    /// The same network with the code 0xFFFE, which stands for no area.
    #[must_use]
    pub const fn deleted(self) -> Self {
        Self::new(self.plmn(), DELETED)
    }

    /// Whether the code is one of the two that stand for no area: 0xFFFE and 0.
    pub const fn is_deleted(self) -> bool {
        matches!(self.tac(), DELETED | 0)
    }
}

impl Spell for Tai {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        pen.add(self.plmn()).letter(b':').add(self.tac());
    }
}

display_as_spelt!(Tai);

impl FromStr for Tai {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Area::parse(text).map(Self).ok_or(ParseIdentityError("a TAI such as 001-01:1"))
    }
}

/// A location area identification (TS 24.008 10.5.1.3), such as `001-01:1`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Lai(Area);

impl Lai {
    /// The area with this code in this network.
    pub const fn new(plmn: Plmn, lac: u16) -> Self {
        Self(Area::new(plmn, lac))
    }

    /// From the five octets on the air.
    pub const fn from_octets(octets: [u8; 5]) -> Self {
        Self(Area(octets))
    }

    /// The five octets on the air.
    pub const fn to_octets(self) -> [u8; 5] {
        self.0.0
    }

    /// The network.
    pub const fn plmn(self) -> Plmn {
        self.0.plmn()
    }

    /// The location area code.
    pub const fn lac(self) -> u16 {
        self.0.code()
    }

    /// The same network with the code 0xFFFE, which stands for no area.
    #[must_use]
    pub const fn deleted(self) -> Self {
        Self::new(self.plmn(), DELETED)
    }

    /// Whether the code is one of the two that stand for no area: 0xFFFE and 0.
    pub const fn is_deleted(self) -> bool {
        matches!(self.lac(), DELETED | 0)
    }
}

impl Spell for Lai {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        pen.add(self.plmn()).letter(b':').add(self.lac());
    }
}

display_as_spelt!(Lai);

impl FromStr for Lai {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Area::parse(text).map(Self).ok_or(ParseIdentityError("a LAI such as 001-01:1"))
    }
}

/// A routing area identification (TS 24.008 10.5.5.15), such as `001-01:1:1`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rai {
    lai: Lai,
    rac: u8,
}

impl Rai {
    /// The routing area with this code in this location area.
    pub const fn new(lai: Lai, rac: u8) -> Self {
        Self { lai, rac }
    }

    /// From the six octets on the air.
    pub const fn from_octets([lai @ .., rac]: [u8; 6]) -> Self {
        Self::new(Lai::from_octets(lai), rac)
    }

    /// The six octets on the air.
    pub const fn to_octets(self) -> [u8; 6] {
        let [a, b, c, d, e] = self.lai.to_octets();
        [a, b, c, d, e, self.rac]
    }

    /// The network.
    pub const fn plmn(self) -> Plmn {
        self.lai.plmn()
    }

    /// The location area that holds it.
    pub const fn lai(self) -> Lai {
        self.lai
    }

    /// The location area code.
    pub const fn lac(self) -> u16 {
        self.lai.lac()
    }

    /// The routing area code.
    pub const fn rac(self) -> u8 {
        self.rac
    }

    /// The same network with the location area code that stands for no area.
    #[must_use]
    pub const fn deleted(self) -> Self {
        Self::new(self.lai.deleted(), self.rac)
    }

    /// Whether the location area code stands for no area.
    pub const fn is_deleted(self) -> bool {
        self.lai.is_deleted()
    }
}

impl fmt::Display for Rai {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.lai, self.rac)
    }
}

impl FromStr for Rai {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parse = || {
            let (plmn, rest) = super::split(text, b':')?;
            let (lac, rac) = super::split(rest, b':')?;
            Some(Self::new(Lai::new(plmn.parse().ok()?, number(lac)?), number(rac)?))
        };
        parse().ok_or(ParseIdentityError("a RAI such as 001-01:1:1"))
    }
}

/// A closed subscriber group within a network (TS 23.003 4.7): 27 bits, printed in decimal.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CsgId([u8; 4]);

impl CsgId {
    const SPARE_BITS: u32 = 5;

    /// From the low 27 bits of `value`.
    pub const fn new(value: u32) -> Self {
        Self((value << Self::SPARE_BITS).to_be_bytes())
    }

    /// From four octets whose first 27 bits are the identity.
    pub const fn from_octets(octets: [u8; 4]) -> Self {
        Self::new(Self(octets).value())
    }

    /// The identity in the first 27 bits, then five zeros.
    pub const fn to_octets(self) -> [u8; 4] {
        self.0
    }

    /// The identity as a number.
    pub const fn value(self) -> u32 {
        u32::from_be_bytes(self.0) >> Self::SPARE_BITS
    }
}

impl fmt::Display for CsgId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.value())
    }
}

impl FromStr for CsgId {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        number(text)
            .filter(|&value| Self::new(value).value() == value)
            .map(Self::new)
            .ok_or(ParseIdentityError("a CSG identity from 0 to 134217727"))
    }
}

//! What shows that a card is still the same after it was off (TS 31.102 5.1.10, 5.1.11).

use crate::File;
use crate::tlv::{UNUSED, copy};

/// EF ICCID, EF IMSI and the three location files, as they are on the card. It holds no key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fingerprint([u8; Self::OCTETS]);

impl Fingerprint {
    /// Its length.
    pub const OCTETS: usize = 62;

    /// From the octets of [`Self::octets`].
    pub const fn from_octets(octets: [u8; Self::OCTETS]) -> Self {
        Self(octets)
    }

    /// For memory that keeps its contents while RAM is off.
    pub const fn octets(&self) -> &[u8; Self::OCTETS] {
        &self.0
    }

    /// Takes the contents of a file, which are empty if it is missing.
    pub(crate) fn set(&mut self, file: File, octets: &[u8]) {
        let place = match file {
            File::Iccid => 0..10,
            File::Imsi => 10..19,
            File::Loci => 19..30,
            File::PsLoci => 30..44,
            File::EpsLoci => 44..Self::OCTETS,
            _ => return,
        };
        let part = self.0.get_mut(place).unwrap_or_default();
        part.fill(UNUSED);
        copy(part, octets);
    }

    /// Whether these contents of a file agree with it.
    pub(crate) fn matches(&self, file: File, octets: &[u8]) -> bool {
        let mut other = *self;
        other.set(file, octets);
        other == *self
    }
}

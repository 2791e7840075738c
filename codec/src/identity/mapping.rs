//! Identities derived from others: between E-UTRAN and GERAN or UTRAN, and the TLLI.

use core::fmt;
use core::str::FromStr;

use super::{Guti, Lai, ParseIdentityError, PtmsiSignature, Rai, Tmsi, hex};

/// The top two bits, which are set in every P-TMSI (TS 23.003 2.8.2.0).
const PACKET_DOMAIN: u8 = 0xC0;

impl Guti {
    /// The GUTI that stands for this routing area and P-TMSI (TS 23.003 2.8.2.2.2).
    ///
    /// The clause does not map the top two bits. They are kept, so they are set for any P-TMSI
    /// that follows the rules.
    pub const fn mapped_from(rai: Rai, p_tmsi: Tmsi) -> Self {
        let [top, nri, third, fourth] = p_tmsi.to_octets();
        Self::new(rai.plmn(), rai.lac(), nri, Tmsi::from_octets([top, rai.rac(), third, fourth]))
    }

    /// The routing area that stands for this GUTI (TS 23.003 2.8.2.1.2).
    pub const fn mapped_rai(self) -> Rai {
        Rai::new(Lai::new(self.plmn(), self.mme_group()), self.mme_code())
    }

    /// The P-TMSI that stands for this GUTI (TS 23.003 2.8.2.1.2).
    pub const fn mapped_p_tmsi(self) -> Tmsi {
        let [top, _, third, fourth] = self.m_tmsi().to_octets();
        Tmsi::from_octets([top | PACKET_DOMAIN, self.mme_code(), third, fourth])
    }

    /// The P-TMSI signature that goes with [`Self::mapped_p_tmsi`]: the octet of the M-TMSI that
    /// found no room there, then the truncated NAS token of TS 33.401 9.1.1.
    pub const fn mapped_signature(self, nas_token: [u8; 2]) -> PtmsiSignature {
        PtmsiSignature::from_octets([self.m_tmsi().to_octets()[1], nas_token[0], nas_token[1]])
    }
}

/// A temporary logical link identity (TS 23.003 2.6), printed as eight hexadecimal digits.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Tlli(Tmsi);

impl Tlli {
    /// From its 32 bits.
    pub const fn new(value: u32) -> Self {
        Self(Tmsi::new(value))
    }

    /// For the routing area that gave the P-TMSI.
    pub const fn local(p_tmsi: Tmsi) -> Self {
        Self::new(p_tmsi.value() | 0xC000_0000)
    }

    /// For any other routing area.
    pub const fn foreign(p_tmsi: Tmsi) -> Self {
        Self::new(p_tmsi.value() & 0x3FFF_FFFF | 0x8000_0000)
    }

    /// For a mobile with no P-TMSI, from the low 27 bits of a random number.
    pub const fn random(random: u32) -> Self {
        Self::new(random & 0x07FF_FFFF | 0x7800_0000)
    }

    /// Its 32 bits.
    pub const fn value(self) -> u32 {
        self.0.value()
    }
}

impl fmt::Display for Tlli {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Tlli {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        hex(text, 8).map(Self::new).ok_or(ParseIdentityError("a TLLI of 8 hexadecimal digits"))
    }
}

//! The identities in EMM messages.

use core::fmt;

use crate::identity::{Guti, Imei, Imsi, Tai};
use crate::wire::{Ie, Mandatory, Writer, text};

/// The first octet of a GUTI, and the types of identity in the low bits of any first octet.
const GUTI: u8 = 0xf6;
const TYPE: u8 = 0x07;
const IMSI: u8 = 1;
const IMEI: u8 = 3;

/// The TAI as TS 24.301 9.9.3.32 codes it.
impl Ie<'_> for Tai {
    fn decode(value: &[u8]) -> Option<Self> {
        value.first_chunk().copied().map(Self::from_octets)
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octets(&self.to_octets());
    }
}

text!(Tai, "a TAI such as 001-01:1", parts: {
    "plmn" => |tai| Some(tai.plmn()),
    "tac" => |tai| Some(tai.tac()),
});

/// An EPS mobile identity that must be a GUTI.
impl Ie<'_> for Guti {
    fn decode(value: &[u8]) -> Option<Self> {
        let (first, rest) = value.split_first()?;
        rest.first_chunk().filter(|_| first & TYPE == GUTI & TYPE).copied().map(Self::from_octets)
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octet(GUTI);
        out.octets(&self.to_octets());
    }
}

impl Mandatory for Guti {
    fn blank() -> Self {
        Self::from_octets([0; 10])
    }
}

text!(Guti, "a GUTI such as 001-01:32769:1:00000001", parts: {
    "plmn" => |guti| Some(guti.plmn()),
    "mme-group" => |guti| Some(guti.mme_group()),
    "mme-code" => |guti| Some(guti.mme_code()),
    "m-tmsi" => |guti| Some(guti.m_tmsi()),
});

/// TS 24.301 9.9.3.12.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum EpsMobileIdentity {
    /// The temporary identity.
    Guti(Guti),
    /// The subscriber, for want of a GUTI.
    Imsi(Imsi),
    /// The equipment, in an emergency with no USIM.
    Imei(Imei),
}

impl EpsMobileIdentity {
    /// The GUTI, if it is one.
    pub const fn guti(self) -> Option<Guti> {
        if let Self::Guti(guti) = self { Some(guti) } else { None }
    }

    /// The IMSI, if it is one.
    pub const fn imsi(self) -> Option<Imsi> {
        if let Self::Imsi(imsi) = self { Some(imsi) } else { None }
    }

    /// The IMEI, if it is one.
    pub const fn imei(self) -> Option<Imei> {
        if let Self::Imei(imei) = self { Some(imei) } else { None }
    }

    const fn type_name(self) -> &'static str {
        match self {
            Self::Guti(_) => "guti",
            Self::Imsi(_) => "imsi",
            Self::Imei(_) => "imei",
        }
    }
}

impl Ie<'_> for EpsMobileIdentity {
    fn decode(value: &[u8]) -> Option<Self> {
        match value.first()? & TYPE {
            IMSI => Imsi::from_octets(value).map(Self::Imsi),
            // This IE numbers the IMEI 3, where the mobile identity of TS 24.008 has 2.
            IMEI => {
                let mut octets = *value.first_chunk::<8>()?;
                octets[0] ^= 1;
                Imei::from_octets(&octets).map(Self::Imei)
            }
            _ => Guti::decode(value).map(Self::Guti),
        }
    }

    fn encode(&self, out: &mut Writer<'_>) {
        match self {
            Self::Guti(guti) => guti.encode(out),
            Self::Imsi(imsi) => out.octets(imsi.as_octets()),
            Self::Imei(imei) => {
                if let [first, rest @ ..] = imei.as_octets() {
                    out.octet(first & !TYPE | IMEI);
                    out.octets(rest);
                }
            }
        }
    }
}

impl Mandatory for EpsMobileIdentity {
    fn blank() -> Self {
        Self::Guti(Guti::blank())
    }
}

impl fmt::Display for EpsMobileIdentity {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.type_name())?;
        out.write_str(":")?;
        match self {
            Self::Guti(guti) => guti.fmt(out),
            Self::Imsi(imsi) => imsi.fmt(out),
            Self::Imei(imei) => imei.fmt(out),
        }
    }
}

#[cfg(feature = "fields")]
fn parse_identity(text: &str, out: &mut Writer<'_>) -> Option<()> {
    use EpsMobileIdentity::{Guti, Imei, Imsi};
    let identity = match text.split_once(':') {
        Some((kind, rest)) if kind.eq_ignore_ascii_case("guti") => Guti(rest.parse().ok()?),
        Some((kind, rest)) if kind.eq_ignore_ascii_case("imsi") => Imsi(rest.parse().ok()?),
        Some((kind, rest)) if kind.eq_ignore_ascii_case("imei") => Imei(rest.parse().ok()?),
        Some(_) => Guti(text.parse().ok()?),
        None => Imsi(text.parse().ok()?),
    };
    identity.encode(out);
    Some(())
}

text!(
    EpsMobileIdentity,
    "guti:001-01:32769:1:00000001, imsi:DIGITS or imei:DIGITS",
    parse: parse_identity,
    exact: crate::wire::syntax::encodes_to,
    parts: {
        "type" => |identity| Some(identity.type_name()),
        "guti" => |identity| identity.guti(),
        "imsi" => |identity| identity.imsi(),
        "imei" => |identity| identity.imei(),
    }
);

//! Identities as the values of IEs.

use core::fmt;

use crate::identity::{Apn, Imei, Imeisv, Imsi, Lai, Plmn, PtmsiSignature, Rai, Tmsi};
use crate::wire::{Ie, Mandatory, Writer, text};

/// Identities that are a fixed number of octets, all of them valid.
macro_rules! fixed {
    ($($type:ty),*) => {$(
        impl Ie<'_> for $type {
            fn decode(value: &[u8]) -> Option<Self> {
                value.first_chunk().copied().map(Self::from_octets)
            }

            fn encode(&self, out: &mut Writer<'_>) {
                out.octets(&self.to_octets());
            }
        }

        impl Mandatory for $type {
            const CAN_BE_FAULTY: bool = false;

            fn blank() -> Self {
                Self::from_octets(Default::default())
            }
        }
    )*};
}
fixed!(Lai, Plmn, PtmsiSignature, Rai);

text!(Plmn, "a PLMN such as 001-01");
text!(PtmsiSignature, "6 hexadecimal digits");
text!(Lai, "a LAI such as 001-01:1", parts: {
    "plmn" => |lai| Some(lai.plmn()),
    "lac" => |lai| Some(lai.lac()),
});
text!(Rai, "a RAI such as 001-01:1:1", parts: {
    "plmn" => |rai| Some(rai.plmn()),
    "lac" => |rai| Some(rai.lac()),
    "rac" => |rai| Some(rai.rac()),
});

impl Ie<'_> for Apn {
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    fn decode(value: &[u8]) -> Option<Self> {
        Self::from_octets(value)
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octets(self.as_octets());
    }
}

impl Mandatory for Apn {
    fn blank() -> Self {
        Self::EMPTY
    }
}

text!(Apn, "an APN such as internet or ims.example");

const TYPE_OF_IDENTITY: u8 = 0x07;
const TMSI: u8 = 4;

/// As a mobile identity, where the message allows no other type.
impl Ie<'_> for Tmsi {
    fn decode(value: &[u8]) -> Option<Self> {
        let &[kind, tmsi @ ..] = value.first_chunk::<5>()?;
        (kind & TYPE_OF_IDENTITY == TMSI).then_some(Self::from_octets(tmsi))
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octet(0xF0 | TMSI);
        out.octets(&self.to_octets());
    }
}

impl Mandatory for Tmsi {
    fn blank() -> Self {
        Self::new(0)
    }
}

text!(Tmsi, "a TMSI of 8 hexadecimal digits");

/// As a mobile identity, where the message allows no other type.
impl Ie<'_> for Imeisv {
    fn decode(value: &[u8]) -> Option<Self> {
        Self::from_octets(value.get(..9)?)
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octets(self.as_octets());
    }
}

text!(Imeisv, "an IMEISV of 16 digits");

/// A mobile identity (TS 24.008 10.5.1.4). It prints as `imsi:001010123456789` or `tmsi:00000001`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum MobileIdentity {
    /// The identity asked for is not available, as EMM and GMM say it: in three octets.
    None,
    /// The identity asked for is not available, as MM says it: in one octet.
    NoneInMm,
    /// An IMSI.
    Imsi(Imsi),
    /// An IMEI.
    Imei(Imei),
    /// An IMEISV.
    Imeisv(Imeisv),
    /// A TMSI, P-TMSI or M-TMSI.
    Tmsi(Tmsi),
}

impl MobileIdentity {
    /// The IMSI, if it is one.
    pub const fn imsi(self) -> Option<Imsi> {
        if let Self::Imsi(imsi) = self { Some(imsi) } else { None }
    }

    /// The TMSI, if it is one.
    pub const fn tmsi(self) -> Option<Tmsi> {
        if let Self::Tmsi(tmsi) = self { Some(tmsi) } else { None }
    }

    const fn kind(self) -> &'static str {
        match self {
            Self::None | Self::NoneInMm => "none",
            Self::Imsi(_) => "imsi",
            Self::Imei(_) => "imei",
            Self::Imeisv(_) => "imeisv",
            Self::Tmsi(_) => "tmsi",
        }
    }

    #[cfg(feature = "fields")]
    fn parse(text: &str, out: &mut Writer<'_>) -> Option<()> {
        let identity = match text.split_once(':') {
            None if text == "none" => Self::None,
            None if text == "none-in-mm" => Self::NoneInMm,
            None => text.parse().map(Self::Tmsi).or_else(|_| text.parse().map(Self::Imsi)).ok()?,
            Some(("imsi", digits)) => Self::Imsi(digits.parse().ok()?),
            Some(("imei", digits)) => Self::Imei(digits.parse().ok()?),
            Some(("imeisv", digits)) => Self::Imeisv(digits.parse().ok()?),
            Some(("tmsi", digits)) => Self::Tmsi(digits.parse().ok()?),
            Some(_) => return None,
        };
        identity.encode(out);
        Some(())
    }
}

impl Ie<'_> for MobileIdentity {
    fn decode(value: &[u8]) -> Option<Self> {
        let fifteen_digits = value.get(..8).unwrap_or(value);
        match value.first()? & TYPE_OF_IDENTITY {
            0 if value.len() == 1 => Some(Self::NoneInMm),
            0 => Some(Self::None),
            1 => Imsi::from_octets(fifteen_digits).map(Self::Imsi),
            2 => Imei::from_octets(fifteen_digits).map(Self::Imei),
            3 => Imeisv::decode(value).map(Self::Imeisv),
            _ => Tmsi::decode(value).map(Self::Tmsi),
        }
    }

    fn encode(&self, out: &mut Writer<'_>) {
        match self {
            Self::None => out.octets(&[0; 3]),
            Self::NoneInMm => out.octet(0),
            Self::Imsi(imsi) => out.octets(imsi.as_octets()),
            Self::Imei(imei) => out.octets(imei.as_octets()),
            Self::Imeisv(imeisv) => imeisv.encode(out),
            Self::Tmsi(tmsi) => tmsi.encode(out),
        }
    }
}

impl Mandatory for MobileIdentity {
    fn blank() -> Self {
        Self::None
    }
}

impl fmt::Display for MobileIdentity {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.kind())?;
        match self {
            Self::None => Ok(()),
            Self::NoneInMm => out.write_str("-in-mm"),
            Self::Imsi(imsi) => write!(out, ":{imsi}"),
            Self::Imei(imei) => write!(out, ":{imei}"),
            Self::Imeisv(imeisv) => write!(out, ":{imeisv}"),
            Self::Tmsi(tmsi) => write!(out, ":{tmsi}"),
        }
    }
}

text!(
    MobileIdentity,
    "imsi:DIGITS, imei:DIGITS, imeisv:DIGITS, tmsi:HEX or none",
    parse: MobileIdentity::parse,
    exact: crate::wire::syntax::encodes_to,
    parts: {
        "type" => |identity| Some(identity.kind()),
        "imsi" => |identity| identity.imsi(),
        "tmsi" => |identity| identity.tmsi(),
    },
);

/// A list of networks (TS 24.008 10.5.1.13), such as the equivalent PLMNs. The IE holds 1 to 15.
#[derive(Clone, Copy, Debug)]
pub struct PlmnList<'a> {
    /// One of the two is empty. A list is decoded as octets, and built from identities.
    decoded: &'a [[u8; 3]],
    built: &'a [Plmn],
}

impl<'a> PlmnList<'a> {
    const MAX: usize = 15;

    /// A list of these networks.
    pub const fn new(plmns: &'a [Plmn]) -> Self {
        Self { decoded: &[], built: plmns }
    }

    /// The networks, in order.
    pub fn iter(self) -> impl Iterator<Item = Plmn> + Clone + 'a {
        self.decoded.iter().copied().map(Plmn::from_octets).chain(self.built.iter().copied())
    }
}

impl PartialEq for PlmnList<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for PlmnList<'_> {}

impl<'a> Ie<'a> for PlmnList<'a> {
    fn decode(value: &'a [u8]) -> Option<Self> {
        match value.get(..Self::MAX * 3).unwrap_or(value).as_chunks() {
            (decoded @ [_, ..], []) => Some(Self { decoded, built: &[] }),
            _ => None,
        }
    }

    fn encode(&self, out: &mut Writer<'_>) {
        self.iter().for_each(|plmn| plmn.encode(out));
    }
}

impl fmt::Display for PlmnList<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::write_list(self.iter(), out)
    }
}

text!(PlmnList<'_>, "PLMNs such as 001-01,001-02", parse: |text, out| {
    text.split(',').try_for_each(|plmn| plmn.parse::<Plmn>().map(|plmn| plmn.encode(out)).ok())
});

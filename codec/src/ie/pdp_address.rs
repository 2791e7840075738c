//! The type and address of a PDP context (TS 24.008 10.5.6.4).

use core::fmt;
use core::net::{Ipv4Addr, Ipv6Addr};

use crate::wire::{Ie, Mandatory, Writer, code, text};

const ETSI: u8 = 0;
const IETF: u8 = 1;
const EMPTY: u8 = 0xF;

code! {
    /// The PDP type number, from which the organisation follows.
    pub struct PdpType(0xff) {
        EMPTY = 0, PPP = 1, NON_IP = 2, IPV4 = 0x21, IPV6 = 0x57, IPV4V6 = 0x8d,
    }
}

/// A PDP type and its addresses, if it has any. It prints as `ipv4` or `ipv4,10.0.0.1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PdpAddress {
    pdp_type: PdpType,
    ipv4: Option<Ipv4Addr>,
    ipv6: Option<Ipv6Addr>,
}

impl PdpAddress {
    /// A type with no address: the network is to choose one.
    pub const fn dynamic(pdp_type: PdpType) -> Self {
        Self { pdp_type, ipv4: None, ipv6: None }
    }

    /// The type follows from the addresses given. With neither it is empty.
    pub const fn new(ipv4: Option<Ipv4Addr>, ipv6: Option<Ipv6Addr>) -> Self {
        let pdp_type = match (ipv4, ipv6) {
            (Some(_), Some(_)) => PdpType::IPV4V6,
            (Some(_), None) => PdpType::IPV4,
            (None, Some(_)) => PdpType::IPV6,
            (None, None) => PdpType::EMPTY,
        };
        Self { pdp_type, ipv4, ipv6 }
    }

    /// The type. An IETF number that is not known reads as IPv4.
    pub const fn pdp_type(&self) -> PdpType {
        self.pdp_type
    }

    /// The IPv4 address. It is 0.0.0.0 where DHCP is to give one.
    pub const fn ipv4(&self) -> Option<Ipv4Addr> {
        self.ipv4
    }

    /// The IPv6 address.
    pub const fn ipv6(&self) -> Option<Ipv6Addr> {
        self.ipv6
    }
}

impl Ie<'_> for PdpAddress {
    fn decode(value: &[u8]) -> Option<Self> {
        let (&[organisation, number], mut rest) = value.split_first_chunk()?;
        let pdp_type = match (organisation & 0xF, PdpType::new(number)) {
            (ETSI, known @ (PdpType::PPP | PdpType::NON_IP))
            | (IETF, known @ (PdpType::IPV6 | PdpType::IPV4V6)) => known,
            (IETF, _) => PdpType::IPV4,
            (EMPTY, _) => PdpType::EMPTY,
            _ => return None,
        };
        let mut address = Self::dynamic(pdp_type);
        if rest.is_empty() {
            return Some(address);
        }
        if let PdpType::IPV4 | PdpType::IPV4V6 = pdp_type {
            let ipv4: &[u8; 4];
            (ipv4, rest) = rest.split_first_chunk()?;
            address.ipv4 = Some((*ipv4).into());
        }
        if let PdpType::IPV6 | PdpType::IPV4V6 = pdp_type {
            address.ipv6 = Some((*rest.first_chunk::<16>()?).into());
        }
        Some(address)
    }

    fn encode(&self, out: &mut Writer<'_>) {
        let organisation = match self.pdp_type {
            PdpType::EMPTY => EMPTY,
            PdpType::PPP | PdpType::NON_IP => ETSI,
            _ => IETF,
        };
        out.octets(&[organisation, self.pdp_type.value()]);
        self.ipv4.iter().for_each(|address| out.octets(&address.octets()));
        self.ipv6.iter().for_each(|address| out.octets(&address.octets()));
    }
}

impl Mandatory for PdpAddress {
    fn blank() -> Self {
        Self::dynamic(PdpType::EMPTY)
    }
}

impl fmt::Display for PdpAddress {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pdp_type.fmt(out)?;
        self.ipv4.iter().try_for_each(|address| write!(out, ",{address}"))?;
        self.ipv6.iter().try_for_each(|address| write!(out, ",{address}"))
    }
}

#[cfg(feature = "fields")]
fn parse(text: &str, out: &mut Writer<'_>) -> Option<()> {
    use crate::wire::syntax::same_name;
    use core::net::IpAddr;
    let (mut named, mut ipv4, mut ipv6) = (None, None, None);
    for item in text.split(',') {
        match item.parse() {
            Ok(IpAddr::V4(address)) => ipv4 = Some(address),
            Ok(IpAddr::V6(address)) => ipv6 = Some(address),
            Err(_) => {
                let (number, _) = PdpType::NAMES.iter().find(|(_, name)| same_name(name, item))?;
                named = Some(PdpType::new(*number));
            }
        }
    }
    let address = match (ipv4, ipv6) {
        (None, None) => PdpAddress::dynamic(named?),
        _ => PdpAddress::new(ipv4, ipv6),
    };
    named.is_none_or(|named| named == address.pdp_type).then(|| address.encode(out))
}

text!(
    PdpAddress,
    "ipv4, ipv6, ipv4v6, ppp, non-ip or empty, then any addresses of that type",
    parse: parse,
    parts: {
        "type" => |address| Some(address.pdp_type()),
        "ipv4" => |address| address.ipv4(),
        "ipv6" => |address| address.ipv6(),
    },
);

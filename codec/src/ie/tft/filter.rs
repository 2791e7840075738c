//! The packet filters of a traffic flow template (TS 24.008 10.5.6.12).

use core::net::{Ipv4Addr, Ipv6Addr};

use super::TftError;
use crate::wire::Writer;

/// The traffic that a [`PacketFilter`] applies to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum FilterDirection {
    /// From before Release 7, when filters had no direction.
    PreRelease7,
    /// Downlink only.
    Downlink,
    /// Uplink only.
    Uplink,
    /// Both directions.
    Both,
}

/// One packet filter, as a [`Tft`](super::Tft) lists it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PacketFilter<'a>(&'a [u8]);

impl<'a> PacketFilter<'a> {
    /// The filters in `octets`, each coded as [`Self::as_octets`] gives it, up to the first that is
    /// cut short.
    pub fn list(mut octets: &'a [u8]) -> impl Iterator<Item = Self> + Clone {
        core::iter::from_fn(move || {
            let filter;
            (filter, octets) = Self::split(octets)?;
            Some(filter)
        })
    }

    pub(super) fn split(octets: &'a [u8]) -> Option<(Self, &'a [u8])> {
        let (filter, rest) = octets.split_at_checked(3 + usize::from(*octets.get(2)?))?;
        Some((Self(filter), rest))
    }

    /// The identifier and direction, the precedence, the length and the components.
    pub const fn as_octets(self) -> &'a [u8] {
        self.0
    }

    /// Its identifier within the TFT: 0 to 15.
    pub fn id(self) -> u8 {
        self.octet(0) & 0xF
    }

    /// The traffic it applies to.
    pub fn direction(self) -> FilterDirection {
        match self.octet(0) >> 4 & 3 {
            0 => FilterDirection::PreRelease7,
            1 => FilterDirection::Downlink,
            2 => FilterDirection::Uplink,
            _ => FilterDirection::Both,
        }
    }

    /// Its place in the order of evaluation: the lowest goes first.
    pub fn precedence(self) -> u8 {
        self.octet(1)
    }

    /// What a packet must match. An error ends the list, as what follows cannot be found.
    pub fn components(self) -> impl Iterator<Item = Result<FilterComponent, TftError>> + 'a {
        self.coded_components().map(|component| {
            component.and_then(FilterComponent::decode).ok_or(TftError::FilterSyntax)
        })
    }

    /// Works on the coding, so that firmware that only checks filters never links their decoder.
    pub(super) fn check(self) -> Result<(), TftError> {
        const IPV4: u16 = 1 << 1;
        const IPV6: u16 = 1 << 2 | 1 << 8;
        const PORTS: u16 = 1 << 4 | 1 << 5;
        const SECURITY_PARAMETER_INDEX: u16 = 1 << 6;
        // The high half of a type names its family. Local addresses get a bit of their own in
        // `seen`, since they may stand beside a remote one.
        let (mut seen, mut families, mut empty_range) = (0_u16, 0_u16, false);
        for component in self.coded_components() {
            let (kind, value) = component.ok_or(TftError::FilterSyntax)?;
            let family = 1 << (kind >> 4);
            let slot = match kind {
                IPV4_LOCAL | IPV6_LOCAL_PREFIX => family << 8,
                _ => family,
            };
            if seen & slot != 0 {
                return Err(TftError::FilterSyntax);
            }
            (seen, families) = (seen | slot, families | family);
            if let (LOCAL_PORT_RANGE | REMOTE_PORT_RANGE, &[a, b, c, d]) = (kind, value) {
                empty_range |= u16::from_be_bytes([a, b]) > u16::from_be_bytes([c, d]);
            }
        }
        let both = |one, other| families & one != 0 && families & other != 0;
        if seen == 0 {
            Err(TftError::FilterSyntax)
        } else if empty_range || both(IPV4, IPV6) || both(PORTS, SECURITY_PARAMETER_INDEX) {
            Err(TftError::FilterSemantics)
        } else {
            Ok(())
        }
    }

    /// Each type and value, then `None` for one that is unknown or cut short.
    pub(super) fn coded_components(self) -> impl Iterator<Item = Option<(u8, &'a [u8])>> {
        let mut rest = self.0.get(3..).unwrap_or_default();
        core::iter::from_fn(move || {
            let (&kind, tail) = rest.split_first()?;
            let split = value_length(kind).and_then(|length| tail.split_at_checked(length));
            rest = split.map_or(&[], |(_, rest)| rest);
            Some(split.map(|(value, _)| (kind, value)))
        })
    }

    #[cfg(feature = "fields")]
    pub(super) fn has_spare_bits(self) -> bool {
        let is_long_label = |component: Option<(u8, &[u8])>| {
            matches!(component, Some((FLOW_LABEL, &[0x10..=0xFF, ..])))
        };
        self.octet(0) >> 6 != 0 || self.coded_components().any(is_long_label)
    }

    fn octet(self, index: usize) -> u8 {
        self.0.get(index).copied().unwrap_or(0)
    }
}

const IPV4_REMOTE: u8 = 0x10;
const IPV4_LOCAL: u8 = 0x11;
const IPV6_REMOTE: u8 = 0x20;
const IPV6_REMOTE_PREFIX: u8 = 0x21;
const IPV6_LOCAL_PREFIX: u8 = 0x23;
const PROTOCOL: u8 = 0x30;
const LOCAL_PORT: u8 = 0x40;
const LOCAL_PORT_RANGE: u8 = 0x41;
const REMOTE_PORT: u8 = 0x50;
const REMOTE_PORT_RANGE: u8 = 0x51;
const SPI: u8 = 0x60;
const TRAFFIC_CLASS: u8 = 0x70;
const FLOW_LABEL: u8 = 0x80;

fn value_length(kind: u8) -> Option<usize> {
    const LENGTHS: &[(u8, u8)] = &[
        (IPV4_REMOTE, 8),
        (IPV4_LOCAL, 8),
        (IPV6_REMOTE, 32),
        (IPV6_REMOTE_PREFIX, 17),
        (IPV6_LOCAL_PREFIX, 17),
        (PROTOCOL, 1),
        (LOCAL_PORT, 2),
        (LOCAL_PORT_RANGE, 4),
        (REMOTE_PORT, 2),
        (REMOTE_PORT_RANGE, 4),
        (SPI, 4),
        (TRAFFIC_CLASS, 2),
        (FLOW_LABEL, 3),
    ];
    LENGTHS.iter().find(|(known, _)| *known == kind).map(|(_, length)| usize::from(*length))
}

/// One condition of a [`PacketFilter`]. Local is the mobile's end, and remote the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FilterComponent {
    /// An address and its mask.
    RemoteIpv4(Ipv4Addr, Ipv4Addr),
    /// An address and its mask.
    LocalIpv4(Ipv4Addr, Ipv4Addr),
    /// An address and its mask.
    RemoteIpv6(Ipv6Addr, Ipv6Addr),
    /// An address and the length of its prefix.
    RemoteIpv6Prefix(Ipv6Addr, u8),
    /// An address and the length of its prefix.
    LocalIpv6Prefix(Ipv6Addr, u8),
    /// The IPv4 protocol or the IPv6 next header.
    Protocol(u8),
    /// One port.
    LocalPort(u16),
    /// The lowest and the highest port.
    LocalPortRange(u16, u16),
    /// One port.
    RemotePort(u16),
    /// The lowest and the highest port.
    RemotePortRange(u16, u16),
    /// The IPsec security parameter index.
    SecurityParameterIndex(u32),
    /// The type of service or traffic class, and its mask.
    TrafficClass(u8, u8),
    /// The IPv6 flow label, of 20 bits.
    FlowLabel(u32),
}

impl FilterComponent {
    fn decode((kind, value): (u8, &[u8])) -> Option<Self> {
        let ipv4 = || Some(((*value.first_chunk()?).into(), (*value.last_chunk()?).into()));
        let ipv6 = || value.first_chunk::<16>().map(|octets| Ipv6Addr::from(*octets));
        let low = || value.first_chunk().copied().map(u16::from_be_bytes);
        let high = || value.last_chunk().copied().map(u16::from_be_bytes);
        let number = value.iter().fold(0_u32, |number, &octet| number << 8 | u32::from(octet));
        let last = *value.last()?;
        Some(match kind {
            IPV4_REMOTE => ipv4().map(|(address, mask)| Self::RemoteIpv4(address, mask))?,
            IPV4_LOCAL => ipv4().map(|(address, mask)| Self::LocalIpv4(address, mask))?,
            IPV6_REMOTE => Self::RemoteIpv6(ipv6()?, (*value.last_chunk::<16>()?).into()),
            IPV6_REMOTE_PREFIX => Self::RemoteIpv6Prefix(ipv6()?, last),
            IPV6_LOCAL_PREFIX => Self::LocalIpv6Prefix(ipv6()?, last),
            PROTOCOL => Self::Protocol(last),
            LOCAL_PORT => Self::LocalPort(low()?),
            LOCAL_PORT_RANGE => Self::LocalPortRange(low()?, high()?),
            REMOTE_PORT => Self::RemotePort(low()?),
            REMOTE_PORT_RANGE => Self::RemotePortRange(low()?, high()?),
            SPI => Self::SecurityParameterIndex(number),
            TRAFFIC_CLASS => Self::TrafficClass(*value.first()?, last),
            FLOW_LABEL => Self::FlowLabel(number & 0xF_FFFF),
            _ => return None,
        })
    }

    pub(super) fn encode(&self, out: &mut Writer<'_>) {
        let mut put = |kind, first: &[u8], second: &[u8]| {
            [&[kind], first, second].into_iter().for_each(|part| out.octets(part));
        };
        match *self {
            Self::RemoteIpv4(address, mask) => put(IPV4_REMOTE, &address.octets(), &mask.octets()),
            Self::LocalIpv4(address, mask) => put(IPV4_LOCAL, &address.octets(), &mask.octets()),
            Self::RemoteIpv6(address, mask) => put(IPV6_REMOTE, &address.octets(), &mask.octets()),
            Self::RemoteIpv6Prefix(address, n) => put(IPV6_REMOTE_PREFIX, &address.octets(), &[n]),
            Self::LocalIpv6Prefix(address, n) => put(IPV6_LOCAL_PREFIX, &address.octets(), &[n]),
            Self::Protocol(protocol) => put(PROTOCOL, &[protocol], &[]),
            Self::LocalPort(port) => put(LOCAL_PORT, &port.to_be_bytes(), &[]),
            Self::LocalPortRange(low, high) => {
                put(LOCAL_PORT_RANGE, &low.to_be_bytes(), &high.to_be_bytes());
            }
            Self::RemotePort(port) => put(REMOTE_PORT, &port.to_be_bytes(), &[]),
            Self::RemotePortRange(low, high) => {
                put(REMOTE_PORT_RANGE, &low.to_be_bytes(), &high.to_be_bytes());
            }
            Self::SecurityParameterIndex(index) => put(SPI, &index.to_be_bytes(), &[]),
            Self::TrafficClass(class, mask) => put(TRAFFIC_CLASS, &[class], &[mask]),
            Self::FlowLabel(label) => {
                let [_, label @ ..] = (label & 0xF_FFFF).to_be_bytes();
                put(FLOW_LABEL, &label, &[]);
            }
        }
    }
}

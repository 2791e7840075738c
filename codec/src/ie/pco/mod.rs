//! Protocol configuration options (TS 24.008 10.5.6.3 and 10.5.6.3A).

#[cfg(feature = "fields")]
mod text;

use core::net::{Ipv4Addr, Ipv6Addr};

use nom::Parser;

use super::assembly::Assembly;
use crate::Direction;
use crate::wire::parse::length_value;
use crate::wire::{Ie, Writer};

/// The first octet: the extension bit, and PPP as the configuration protocol.
const PPP: u8 = 0x80;

const IPCP_REQUEST: u8 = 1;
const IPCP_ACK: u8 = 2;
const IPCP_NAK: u8 = 3;
/// RFC 1877.
const PRIMARY_DNS: u8 = 129;
const SECONDARY_DNS: u8 = 131;

/// What one option of a [`Pco`] holds or, from a mobile, asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PcoId(u16);

impl PcoId {
    /// A P-CSCF's IPv6 address.
    pub const P_CSCF_IPV6: Self = Self(0x0001);
    /// The bearer is for IMS signalling.
    pub const IMS_SIGNALLING: Self = Self(0x0002);
    /// A DNS server's IPv6 address.
    pub const DNS_IPV6: Self = Self(0x0003);
    /// Support for bearers that the network requests, or the mode it selected.
    pub const BEARER_CONTROL_MODE: Self = Self(0x0005);
    /// Give the IP address in NAS signalling.
    pub const ADDRESS_VIA_NAS: Self = Self(0x000A);
    /// Give the IPv4 address by DHCP.
    pub const ADDRESS_VIA_DHCP: Self = Self(0x000B);
    /// A P-CSCF's IPv4 address.
    pub const P_CSCF_IPV4: Self = Self(0x000C);
    /// A DNS server's IPv4 address.
    pub const DNS_IPV4: Self = Self(0x000D);
    /// The subscriber's number.
    pub const MSISDN: Self = Self(0x000E);
    /// The MTU of the IPv4 link.
    pub const IPV4_MTU: Self = Self(0x0010);
    /// Support for local addresses in packet filters.
    pub const LOCAL_ADDRESS_IN_TFT: Self = Self(0x0011);
    /// The MTU of a non-IP link.
    pub const NON_IP_MTU: Self = Self(0x0015);
    /// Support for APN rate control, or its parameters.
    pub const APN_RATE_CONTROL: Self = Self(0x0016);
    /// The status of 3GPP PS data off, or support for it.
    pub const PS_DATA_OFF: Self = Self(0x0017);
    /// A request for the Reliable Data Service, or its acceptance.
    pub const RELIABLE_DATA: Self = Self(0x0018);
    /// Support for more APN rate control for exception data, or its parameters.
    pub const EXCEPTION_RATE_CONTROL: Self = Self(0x0019);
    /// An IPCP packet (RFC 1332).
    pub const IPCP: Self = Self(0x8021);
    /// An LCP packet (RFC 1661).
    pub const LCP: Self = Self(0xC021);
    /// A PAP packet (RFC 1334).
    pub const PAP: Self = Self(0xC023);
    /// A CHAP packet (RFC 1994).
    pub const CHAP: Self = Self(0xC223);

    /// From a protocol or container identifier.
    pub const fn new(value: u16) -> Self {
        Self(value)
    }

    /// The protocol or container identifier.
    pub const fn value(self) -> u16 {
        self.0
    }

    fn has_long_length(self, direction: Direction) -> bool {
        direction == Direction::Downlink && matches!(self.0, 0x0023 | 0x0024)
    }
}

/// Protocol configuration options, plain or extended: the two have the same contents.
///
/// [`PcoBuilder`] makes one. The getters for addresses and MTUs read a network's answer.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Pco<'a>(&'a [u8]);

impl<'a> Pco<'a> {
    /// The value as it is on the air.
    pub const fn as_octets(self) -> &'a [u8] {
        self.0
    }

    /// Each option with its contents, up to the first that is cut short. The direction matters
    /// because two options have a longer length field from the network.
    pub fn options(self, direction: Direction) -> impl Iterator<Item = (PcoId, &'a [u8])> + Clone {
        let mut rest = self.0.get(1..).unwrap_or_default();
        core::iter::from_fn(move || next_option(&mut rest, direction))
    }

    /// The contents of the first option with this identifier.
    pub fn get(self, id: PcoId, direction: Direction) -> Option<&'a [u8]> {
        find_option(&mut self.0.get(1..)?, id, direction)
    }

    /// The IPv4 DNS servers: those in containers, then those in IPCP. One may be in both.
    pub fn dns_ipv4(self) -> impl Iterator<Item = Ipv4Addr> + 'a {
        self.dns_servers(false)
            .filter_map(|octets| <[u8; 4]>::try_from(octets).ok())
            .map(Ipv4Addr::from)
    }

    /// The IPv6 DNS servers.
    pub fn dns_ipv6(self) -> impl Iterator<Item = Ipv6Addr> + 'a {
        self.dns_servers(true)
            .filter_map(|octets| <[u8; 16]>::try_from(octets).ok())
            .map(Ipv6Addr::from)
    }

    /// The octets of each of [`dns_ipv6`](Self::dns_ipv6), or else of [`dns_ipv4`](Self::dns_ipv4).
    pub fn dns_servers(self, ipv6: bool) -> impl Iterator<Item = &'a [u8]> {
        let all = self.0.get(1..).unwrap_or_default();
        let id = if ipv6 { PcoId::DNS_IPV6 } else { PcoId::DNS_IPV4 };
        DnsServers { all, rest: all, ipcp: &[], id }
    }

    /// The P-CSCFs with an IPv4 address.
    pub fn p_cscf_ipv4(self) -> impl Iterator<Item = Ipv4Addr> + 'a {
        self.fixed::<4>(PcoId::P_CSCF_IPV4).map(Ipv4Addr::from)
    }

    /// The P-CSCFs with an IPv6 address.
    pub fn p_cscf_ipv6(self) -> impl Iterator<Item = Ipv6Addr> + 'a {
        self.fixed::<16>(PcoId::P_CSCF_IPV6).map(Ipv6Addr::from)
    }

    /// The MTU of the IPv4 link, in octets.
    pub fn ipv4_mtu(self) -> Option<u16> {
        self.mtu(PcoId::IPV4_MTU)
    }

    /// The MTU of a non-IP link, in octets.
    pub fn non_ip_mtu(self) -> Option<u16> {
        self.mtu(PcoId::NON_IP_MTU)
    }

    /// The user name and password of a mobile's PAP request.
    pub fn pap(self) -> Option<(&'a [u8], &'a [u8])> {
        let (1, request) = ppp_packet(self.get(PcoId::PAP, Direction::Uplink)?)? else {
            return None;
        };
        let (_, credentials) = (length_value, length_value).parse(request).ok()?;
        Some(credentials)
    }

    fn mtu(self, id: PcoId) -> Option<u16> {
        self.fixed(id).next().map(u16::from_be_bytes)
    }

    /// The contents of each of the network's options that has this identifier and length.
    fn fixed<const N: usize>(self, id: PcoId) -> impl Iterator<Item = [u8; N]> + 'a {
        let mut rest = self.0.get(1..).unwrap_or_default();
        core::iter::from_fn(move || {
            loop {
                if let Ok(contents) = find_option(&mut rest, id, Direction::Downlink)?.try_into() {
                    return Some(contents);
                }
            }
        })
    }
}

/// The addresses in the options with one identifier, and after those of IPv4 the ones in IPCP.
struct DnsServers<'a> {
    all: &'a [u8],
    rest: &'a [u8],
    /// What is left of the options of an IPCP packet.
    ipcp: &'a [u8],
    id: PcoId,
}

impl<'a> Iterator for DnsServers<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        loop {
            let mut address: &[u8] = &[];
            if let [_, length, ..] = *self.ipcp
                && let Some((option, rest)) = self.ipcp.split_at_checked(length.max(2).into())
            {
                self.ipcp = rest;
                if let [PRIMARY_DNS | SECONDARY_DNS, _, contents @ ..] = option {
                    address = contents;
                }
            } else if let Some(contents) = find_option(&mut self.rest, self.id, Direction::Downlink)
            {
                if self.id != PcoId::IPCP {
                    address = contents;
                } else if let Some((IPCP_ACK | IPCP_NAK, options)) = ppp_packet(contents) {
                    self.ipcp = options;
                }
            } else if self.id == PcoId::DNS_IPV4 {
                self.id = PcoId::IPCP;
                self.rest = self.all;
            } else {
                return None;
            }
            let is_valid = match self.id {
                PcoId::DNS_IPV6 => address.len() == 16,
                _ => <[u8; 4]>::try_from(address).is_ok_and(|octets| octets != [0; 4]),
            };
            if is_valid {
                return Some(address);
            }
        }
    }
}

impl<'a> Ie<'a> for Pco<'a> {
    fn decode(value: &'a [u8]) -> Option<Self> {
        Some(Self(value))
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octets(self.0);
    }
}

/// The contents are left out, as they may hold a password.
impl core::fmt::Debug for Pco<'_> {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(out, "Pco({} octets)", self.0.len())
    }
}

fn next_option<'a>(rest: &mut &'a [u8], direction: Direction) -> Option<(PcoId, &'a [u8])> {
    let (id, tail) = rest.split_first_chunk()?;
    let id = PcoId(u16::from_be_bytes(*id));
    let contents;
    (contents, *rest) = if id.has_long_length(direction) {
        let (length, tail) = tail.split_first_chunk()?;
        tail.split_at_checked(u16::from_be_bytes(*length).into())?
    } else {
        length_value(tail).ok().map(|(rest, contents)| (contents, rest))?
    };
    Some((id, contents))
}

/// The code and the data.
fn ppp_packet(packet: &[u8]) -> Option<(u8, &[u8])> {
    let &[code, _identifier, high, low] = packet.first_chunk()?;
    Some((code, packet.get(4..u16::from_be_bytes([high, low]).into())?))
}

/// The contents of the next option with this identifier.
fn find_option<'a>(rest: &mut &'a [u8], id: PcoId, direction: Direction) -> Option<&'a [u8]> {
    loop {
        let (found, contents) = next_option(rest, direction)?;
        if found == id {
            return Some(contents);
        }
    }
}

/// Writes a [`Pco`] into the caller's buffer.
///
/// ```
/// use nas_codec::ie::{PcoBuilder, PcoId};
///
/// let mut buffer = [0; 64];
/// let mut builder = PcoBuilder::new(&mut buffer);
/// builder.pap(b"user", b"secret").request(PcoId::DNS_IPV4);
/// let pco = builder.finish().unwrap();
/// assert_eq!(pco.pap(), Some((&b"user"[..], &b"secret"[..])));
/// ```
pub struct PcoBuilder<'a>(Assembly<'a>);

impl<'a> PcoBuilder<'a> {
    /// With no option yet. A plain IE holds 251 octets.
    pub fn new(buffer: &'a mut [u8]) -> Self {
        Self(Assembly::new(buffer, PPP))
    }

    /// Adds an option with no contents: a request, or a sign of support.
    pub fn request(&mut self, id: PcoId) -> &mut Self {
        self.option(id, &[])
    }

    /// Adds an option of up to 255 octets, with a length of one octet.
    pub fn option(&mut self, id: PcoId, contents: &[u8]) -> &mut Self {
        self.0.out.octets(&id.0.to_be_bytes());
        self.0.length_value(contents);
        self
    }

    /// Asks for two IPv4 DNS servers by IPCP, which is all that older gateways answer.
    pub fn request_dns_by_ipcp(&mut self) -> &mut Self {
        let options = [PRIMARY_DNS, 6, 0, 0, 0, 0, SECONDARY_DNS, 6, 0, 0, 0, 0];
        self.packet(PcoId::IPCP, IPCP_REQUEST, 0, options.len()).out.octets(&options);
        self
    }

    /// Adds a PAP Authenticate-Request.
    pub fn pap(&mut self, user: &[u8], password: &[u8]) -> &mut Self {
        let packet = self.packet(PcoId::PAP, 1, 0, 2 + user.len() + password.len());
        packet.length_value(user);
        packet.length_value(password);
        self
    }

    /// Adds a CHAP Challenge and its Response. The mobile plays both sides: it picks `challenge`,
    /// and `response` is the MD5 digest of `identifier`, the password and `challenge`.
    pub fn chap(
        &mut self,
        identifier: u8,
        user: &[u8],
        challenge: &[u8],
        response: &[u8],
    ) -> &mut Self {
        for code in 1..3 {
            let value = if code == 1 { challenge } else { response };
            let packet = self.packet(PcoId::CHAP, code, identifier, 1 + value.len() + user.len());
            packet.length_value(value);
            packet.out.octets(user);
        }
        self
    }

    /// The options, or `None` if they did not fit the buffer or one was too long.
    pub fn finish(self) -> Option<Pco<'a>> {
        self.0.finish().map(Pco)
    }

    /// Starts an option that holds a PPP packet with `data` octets after its header.
    fn packet(&mut self, id: PcoId, code: u8, identifier: u8, data: usize) -> &mut Assembly<'a> {
        self.0.out.octets(&id.0.to_be_bytes());
        self.0.length(data + 4);
        self.0.out.octets(&[code, identifier, 0]);
        self.0.length(data + 4);
        &mut self.0
    }
}

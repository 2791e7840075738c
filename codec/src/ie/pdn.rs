//! The type and address of a PDN connection, and the small IEs of session requests.

use core::fmt;
use core::net::{Ipv4Addr, Ipv6Addr};

use crate::wire::{Ie, Mandatory, Pen, Spell, Writer, bits, code, display_as_spelt, text};

code! {
    /// TS 24.301 9.9.4.10.
    pub struct PdnType(0x07) { IPV4 = 1, IPV6 = 2, IPV4V6 = 3, NON_IP = 5, ETHERNET = 6 }

    /// TS 24.008 10.5.6.17.
    pub struct RequestType(0x07) {
        INITIAL_REQUEST = 1,
        HANDOVER = 2,
        EMERGENCY = 4,
        HANDOVER_OF_EMERGENCY_BEARER_SERVICES = 6,
    }

    /// TS 24.301 9.9.4.7A and TS 24.008 10.5.6.18.
    pub struct NotificationIndicator(0xff) { SRVCC_HANDOVER_CANCELLED = 1 }

    /// What data follows an ESM DATA TRANSPORT (TS 24.301 9.9.4.25).
    pub struct ReleaseAssistance(0x03) {
        NO_INFORMATION = 0,
        NO_FURTHER_DATA = 1,
        SINGLE_DOWNLINK = 2,
    }
}

bits! {
    /// Where a rejected session request may not be tried again (TS 24.301 9.9.4.13A and
    /// TS 24.008 10.5.6.5A).
    pub struct ReAttemptIndicator(1) {
        /// RATC: not after a change between S1 mode and A/Gb or Iu mode.
        not_in_other_rat, with_not_in_other_rat: bool = 1[1];
        /// EPLMNC: not in an equivalent PLMN.
        not_in_equivalent_plmn, with_not_in_equivalent_plmn: bool = 1[2];
    }
}

/// The addresses given to the UE for a PDN connection (TS 24.301 9.9.4.9).
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PdnAddress {
    pdn_type: PdnType,
    interface_id: [u8; 8],
    ipv4: [u8; 4],
}

impl PdnAddress {
    /// The type follows from the addresses given. With neither it is non-IP.
    pub const fn new(ipv4: Option<Ipv4Addr>, interface_id: Option<[u8; 8]>) -> Self {
        let (pdn_type, ipv4, interface_id) = match (ipv4, interface_id) {
            (Some(ipv4), Some(id)) => (PdnType::IPV4V6, ipv4.octets(), id),
            (Some(ipv4), None) => (PdnType::IPV4, ipv4.octets(), [0; 8]),
            (None, Some(id)) => (PdnType::IPV6, [0; 4], id),
            (None, None) => (PdnType::NON_IP, [0; 4], [0; 8]),
        };
        Self { pdn_type, interface_id, ipv4 }
    }

    /// The type of the connection.
    pub const fn pdn_type(&self) -> PdnType {
        self.pdn_type
    }

    /// The IPv4 address. It is 0.0.0.0 where DHCP is to give one.
    pub fn ipv4(&self) -> Option<Ipv4Addr> {
        matches!(self.pdn_type, PdnType::IPV4 | PdnType::IPV4V6).then(|| self.ipv4.into())
    }

    /// The interface identifier for the IPv6 link-local address.
    pub fn interface_id(&self) -> Option<[u8; 8]> {
        matches!(self.pdn_type, PdnType::IPV6 | PdnType::IPV4V6).then_some(self.interface_id)
    }

    /// The interface identifier as the low half of an address, for its text.
    fn ipv6(&self) -> Option<Ipv6Addr> {
        self.interface_id().map(|id| Ipv6Addr::from_bits(u64::from_be_bytes(id).into()))
    }
}

impl Ie<'_> for PdnAddress {
    fn decode(value: &[u8]) -> Option<Self> {
        let (first, rest) = value.split_first()?;
        let mut address = Self { pdn_type: PdnType::new(*first), ..Self::blank() };
        match address.pdn_type {
            PdnType::IPV4 => address.ipv4 = *rest.first_chunk()?,
            PdnType::IPV6 => address.interface_id = *rest.first_chunk()?,
            PdnType::IPV4V6 => {
                let (interface_id, rest) = rest.split_first_chunk()?;
                (address.interface_id, address.ipv4) = (*interface_id, *rest.first_chunk()?);
            }
            PdnType::NON_IP | PdnType::ETHERNET => {}
            _ => return None,
        }
        Some(address)
    }

    fn encode(&self, out: &mut Writer<'_>) {
        self.pdn_type.encode(out);
        if self.interface_id().is_some() {
            out.octets(&self.interface_id);
        }
        if self.pdn_type != PdnType::IPV6 {
            out.octets(&self.ipv4);
        }
    }
}

impl Mandatory for PdnAddress {
    fn blank() -> Self {
        Self::new(None, None)
    }
}

/// `10.0.0.1`, `::1:2:3:4`, both with a comma between, or the name of a type with no address.
impl Spell for PdnAddress {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        match (self.ipv4(), self.ipv6()) {
            (Some(ipv4), Some(ipv6)) => pen.add(ipv4).letter(b',').any(&ipv6),
            (Some(ipv4), None) => pen.add(ipv4),
            (None, Some(ipv6)) => pen.any(&ipv6),
            (None, None) => pen.any(&self.pdn_type),
        };
    }
}

display_as_spelt!(PdnAddress);

impl fmt::Debug for PdnAddress {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

#[cfg(feature = "fields")]
fn parse_address(text: &str, out: &mut Writer<'_>) -> Option<()> {
    use crate::wire::syntax::same_name;
    use core::net::IpAddr;
    let address = if same_name(text, "non-ip") {
        PdnAddress::blank()
    } else if same_name(text, "ethernet") {
        PdnAddress { pdn_type: PdnType::ETHERNET, ..PdnAddress::blank() }
    } else {
        let (mut ipv4, mut interface_id) = (None, None);
        for item in text.split(',') {
            match item.parse().ok()? {
                IpAddr::V4(address) => ipv4 = Some(address),
                IpAddr::V6(address) => {
                    interface_id = Some(u64::try_from(address.to_bits()).ok()?.to_be_bytes());
                }
            }
        }
        PdnAddress::new(ipv4, interface_id)
    };
    address.encode(out);
    Some(())
}

text!(
    PdnAddress,
    "an address such as 10.0.0.1, an interface identifier such as ::1:2:3:4, both, or non-ip",
    parse: parse_address,
    exact: crate::wire::syntax::encodes_to,
    parts: {
        "type" => |address| Some(address.pdn_type()),
        "ipv4" => |address| address.ipv4(),
        "ipv6" => |address| address.ipv6(),
    }
);

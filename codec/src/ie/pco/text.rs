//! Protocol configuration options as text: `dns-ipv4:8.8.8.8,ipv4-mtu:1400,ipcp:0x0100`.

use core::fmt::{self, Display};
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::{PPP, Pco, PcoId};
use crate::Direction;
use crate::ie::assembly::with_length;
use crate::ie::list_items;
use crate::wire::syntax::{Hex, hex_digits, parse_hex, same_name};
use crate::wire::{Ie, Pen, Spell, Writer, text};

const NAMES: &[(PcoId, &str)] = &[
    (PcoId::P_CSCF_IPV6, "p-cscf-ipv6"),
    (PcoId::IMS_SIGNALLING, "ims-signalling"),
    (PcoId::DNS_IPV6, "dns-ipv6"),
    (PcoId::BEARER_CONTROL_MODE, "bearer-control-mode"),
    (PcoId::ADDRESS_VIA_NAS, "address-via-nas"),
    (PcoId::ADDRESS_VIA_DHCP, "address-via-dhcp"),
    (PcoId::P_CSCF_IPV4, "p-cscf-ipv4"),
    (PcoId::DNS_IPV4, "dns-ipv4"),
    (PcoId::MSISDN, "msisdn"),
    (PcoId::IPV4_MTU, "ipv4-mtu"),
    (PcoId::LOCAL_ADDRESS_IN_TFT, "local-address-in-tft"),
    (PcoId::NON_IP_MTU, "non-ip-mtu"),
    (PcoId::APN_RATE_CONTROL, "apn-rate-control"),
    (PcoId::PS_DATA_OFF, "ps-data-off"),
    (PcoId::RELIABLE_DATA, "reliable-data"),
    (PcoId::IPCP, "ipcp"),
    (PcoId::LCP, "lcp"),
    (PcoId::PAP, "pap"),
    (PcoId::CHAP, "chap"),
];

struct Item<'a>(PcoId, &'a [u8]);

impl Spell for Item<'_> {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        let Self(id, contents) = *self;
        match NAMES.iter().find(|(known, _)| *known == id) {
            Some((_, name)) => pen.word(name),
            None => pen.word("id-").hex(&id.0.to_be_bytes()),
        };
        if contents.is_empty() {
            return;
        }
        pen.letter(b':');
        match (id, contents, <[u8; 16]>::try_from(contents)) {
            (PcoId::DNS_IPV4 | PcoId::P_CSCF_IPV4, &[a, b, c, d], _) => {
                pen.add(Ipv4Addr::new(a, b, c, d))
            }
            (PcoId::DNS_IPV6 | PcoId::P_CSCF_IPV6, _, Ok(address)) => {
                pen.any(&Ipv6Addr::from(address))
            }
            (PcoId::IPV4_MTU | PcoId::NON_IP_MTU, &[high, low], _) => {
                pen.add(u16::from_be_bytes([high, low]))
            }
            _ => pen.add(Hex(contents)),
        };
    }
}

/// Each option by name, with its contents after a colon. What cannot be listed so without loss
/// prints as octets.
impl Display for Pco<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The uplink coding is the one in which every length has one octet.
        let options = self.options(Direction::Uplink);
        let covered: usize = options.clone().map(|(_, contents)| 3 + contents.len()).sum();
        if 1 + covered != self.0.len() {
            return Hex(self.0).fmt(out);
        }
        Pen::write(out, |pen| pen.list(options.map(|(id, contents)| Item(id, contents))))
    }
}

fn parse(text: &str, out: &mut Writer<'_>) -> Option<()> {
    if hex_digits(text).is_some() {
        return parse_hex(text, out);
    }
    out.octet(PPP);
    list_items(text).try_for_each(|item| {
        let (name, contents) = item.split_once(':').unwrap_or((item, "0x"));
        match NAMES.iter().find(|(_, known)| same_name(known, name)) {
            Some((id, _)) => id.0.encode(out),
            None => u16::from_str_radix(name.strip_prefix("id-")?, 16).ok()?.encode(out),
        }
        with_length(out, |out| {
            if hex_digits(contents).is_some() {
                return parse_hex(contents, out);
            }
            match contents.parse() {
                Ok(IpAddr::V4(address)) => out.octets(&address.octets()),
                Ok(IpAddr::V6(address)) => out.octets(&address.octets()),
                Err(_) => contents.parse::<u16>().ok()?.encode(out),
            }
            Some(())
        })
    })
}

text!(
    Pco<'_>,
    "options such as dns-ipv4:8.8.8.8,ipv4-mtu:1400,id-ff00:0x01, or none",
    parse: parse,
    exact: |_, octets| Some(octets.first() == Some(&PPP)),
    parts: {
        "dns-ipv4" => |pco| pco.dns_ipv4().next(),
        "dns-ipv6" => |pco| pco.dns_ipv6().next(),
        "ipv4-mtu" => |pco| pco.ipv4_mtu(),
    },
);

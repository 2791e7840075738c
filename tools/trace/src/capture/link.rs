//! The layers of a packet down to the one that carries NAS.

use etherparse::{EtherType, IpNumber, LaxSlicedPacket, TransportSlice};
use nas_core::Direction;

use super::file::Packet;
use super::{PacketError, Sink, gsmtap, s1ap, sctp};

const GSMTAP_PORT: u16 = 4729;

/// The protocol discriminator of GSM radio resource management, which shares channels with NAS.
const RADIO_RESOURCES: u8 = 6;

/// The link types are those of tcpdump.org's list.
pub(super) fn read(packet: Packet<'_>, sink: &mut Sink<'_>) -> Result<(), PacketError> {
    let Packet { link_type, data, is_cut } = packet;
    let after = |header: usize| data.get(header..).unwrap_or_default();
    let cooked = |type_at: usize, header| {
        let ether_type = EtherType(u16::from_be_bytes(*after(type_at).first_chunk()?));
        Some(LaxSlicedPacket::from_ether_type(ether_type, after(header)))
    };
    let sliced = match link_type.0 {
        0 | 108 => LaxSlicedPacket::from_ip(after(4)).ok(),
        1 => LaxSlicedPacket::from_ethernet(data).ok(),
        12 | 14 | 101 | 228 | 229 => LaxSlicedPacket::from_ip(data).ok(),
        113 => cooked(14, 16),
        276 => cooked(0, 20),
        147..=162 | 217 | 218 | 252 if is_cut => return Err(PacketError::CutShort("PDU")),
        147..=162 => return read_bare(data, sink),
        217 | 218 => return gsmtap::read(data, sink),
        248 => return sctp::read(data, sink),
        252 => return read_exported(data, sink),
        _ => {
            sink.unreached.count("of an unknown link type");
            return Ok(());
        }
    };
    sliced.map_or(Ok(()), |sliced| read_ip(&sliced, sink))
}

fn read_ip(packet: &LaxSlicedPacket<'_>, sink: &mut Sink<'_>) -> Result<(), PacketError> {
    let Some(ip) = packet.ip_payload() else { return Ok(()) };
    match &packet.transport {
        _ if ip.fragmented && ip.ip_number == IpNumber::SCTP => {
            sink.unreached.count("in IP fragments")
        }
        _ if ip.ip_number == IpNumber::SCTP => sctp::read(ip.payload, sink)?,
        Some(TransportSlice::Udp(udp))
            if [udp.source_port(), udp.destination_port()].contains(&GSMTAP_PORT) =>
        {
            if ip.incomplete {
                return Err(PacketError::CutShort("GSMTAP"));
            }
            gsmtap::read(udp.payload(), sink)?;
        }
        _ if ip.ip_number == IpNumber::ENCAPSULATING_SECURITY_PAYLOAD => {
            sink.unreached.count("inside IPsec");
        }
        _ => {}
    }
    Ok(())
}

/// A user link type says nothing of its content. An S1AP PDU starts as no NAS message does.
fn read_bare(data: &[u8], sink: &mut Sink<'_>) -> Result<(), PacketError> {
    if let [0x00 | 0x20 | 0x40, ..] = data {
        return s1ap::read(data, sink);
    }
    read_layer_3(data, None, sink);
    Ok(())
}

pub(super) fn read_layer_3(data: &[u8], direction: Option<Direction>, sink: &mut Sink<'_>) {
    if data.first().is_none_or(|first| first & 0x0f != RADIO_RESOURCES) {
        (sink.found)((data, direction));
    }
}

/// Wireshark's exported PDU: tags, one of which names the dissector, then the PDU.
fn read_exported(mut data: &[u8], sink: &mut Sink<'_>) -> Result<(), PacketError> {
    const END: u16 = 0;
    const DISSECTOR: u16 = 12;
    const CUT_SHORT: PacketError = PacketError::CutShort("exported PDU tags");
    let mut dissector = "";
    loop {
        let (&[a, b, c, d], rest) = data.split_first_chunk().ok_or(CUT_SHORT)?;
        let value;
        (value, data) =
            rest.split_at_checked(u16::from_be_bytes([c, d]).into()).ok_or(CUT_SHORT)?;
        match u16::from_be_bytes([a, b]) {
            END => break,
            DISSECTOR => dissector = str::from_utf8(value).unwrap_or("").trim_end_matches('\0'),
            _ => {}
        }
    }
    match dissector {
        "nas-eps" | "nas-eps_plain" | "gsm_a_dtap" => read_layer_3(data, None, sink),
        "s1ap" => s1ap::read(data, sink)?,
        "sctp" => sctp::read(data, sink)?,
        "gsmtap" => gsmtap::read(data, sink)?,
        "ip" | "ipv6" => {
            LaxSlicedPacket::from_ip(data).map_or(Ok(()), |packet| read_ip(&packet, sink))?;
        }
        _ if dissector.contains("rrc") => sink.unreached.count("inside RRC"),
        _ => sink.unreached.count("exported for another protocol"),
    }
    Ok(())
}

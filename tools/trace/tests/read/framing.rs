//! Captures in each framing, laid out here from the formats' definitions.

use super::octets;

/// DOWNLINK NAS TRANSPORT of S1AP, with an IDENTITY REQUEST.
pub const S1AP: &str = "000b4017 000003 000000020001 000800020007 001a0004 03075501";

pub fn pcap_header(link_type: u32) -> Vec<u8> {
    [0xa1b2_c3d4, 0x0004_0002, 0, 0, 0xffff, link_type].map(u32::to_le_bytes).concat()
}

pub fn pcap_record(packet: &[u8]) -> Vec<u8> {
    let length = packet.len() as u32;
    [&[1_700_000_000, 250_000, length, length].map(u32::to_le_bytes).concat(), packet].concat()
}

pub fn pcap(link_type: u32, packets: &[Vec<u8>]) -> Vec<u8> {
    [pcap_header(link_type), packets.iter().flat_map(|packet| pcap_record(packet)).collect()]
        .concat()
}

/// Big-endian, with an interface for each packet.
pub fn pcapng(packets: &[(u32, Vec<u8>)]) -> Vec<u8> {
    let block = |kind: u32, words: &[u32], data: &[u8]| {
        let mut body: Vec<u8> = words.iter().flat_map(|word| word.to_be_bytes()).collect();
        body.extend(data);
        body.resize(body.len().next_multiple_of(4), 0);
        let length = (body.len() as u32 + 12).to_be_bytes();
        [&kind.to_be_bytes()[..], &length, &body, &length].concat()
    };
    let mut file = block(0x0a0d_0d0a, &[0x1a2b_3c4d, 0x0001_0000, u32::MAX, u32::MAX], &[]);
    for (index, (link_type, packet)) in packets.iter().enumerate() {
        let length = packet.len() as u32;
        file.extend(block(1, &[link_type << 16, 0xffff], &[]));
        file.extend(block(6, &[index as u32, 0, 1_500_000, length, length], packet));
    }
    file
}

pub fn ipv4(protocol: u8, payload: &[u8]) -> Vec<u8> {
    let header =
        format!("4500{:04x} 00004000 40{protocol:02x}0000 7f000001 7f000001", payload.len() + 20);
    [&octets(&header), payload].concat()
}

pub fn ipv6(protocol: u8, payload: &[u8]) -> Vec<u8> {
    [&octets(&format!("60000000 {:04x}{protocol:02x}40", payload.len()))[..], &[1; 32], payload]
        .concat()
}

pub fn gsmtap(kind: u8, is_uplink: bool, channel: u8, payload: &str) -> Vec<u8> {
    let arfcn = u16::from(is_uplink) << 14;
    let data =
        octets(&format!("0204{kind:02x}00 {arfcn:04x}0000 00000000 {channel:02x}000000 {payload}"));
    ipv4(17, &[octets(&format!("c0001279 {:04x}0000", data.len() + 8)), data].concat())
}

/// DATA chunks, each as its flags, its TSN and its data.
pub fn sctp(chunks: &[(u8, u32, &[u8])]) -> Vec<u8> {
    let mut packet = octets("8e3cc000 00000001 00000000  03000010 00000000 00010000 00000000");
    for (flags, tsn, data) in chunks {
        packet.extend(octets(&format!(
            "00{flags:02x}{:04x} {tsn:08x} 00010000 00000012",
            data.len() + 16
        )));
        packet.extend(*data);
        packet.resize(packet.len().next_multiple_of(4), 0);
    }
    packet
}

pub fn every_framing() -> Vec<(u32, Vec<u8>)> {
    let s1ap = sctp(&[(3, 1, &octets(S1AP))]);
    let behind = |header: &str, packet: Vec<u8>| [octets(header), packet].concat();
    vec![
        (0, behind("02000000", gsmtap(18, false, 0, "075501"))),
        (1, behind("020000000001 020000000002 8100 0005 86dd", ipv6(132, &s1ap))),
        (101, gsmtap(2, false, 6, "051801")),
        (113, behind("0000 0304 0006 0000000000000000 0800", ipv4(132, &s1ap))),
        (276, behind("0800 0000 00000001 0304 0006 0000000000000000", ipv4(132, &s1ap))),
        (148, octets("075501")),
        (150, octets(S1AP)),
        (252, octets("000c0008 6e61732d65707300 00000000 075501")),
        (252, behind("000c0004 73316170 00000000", octets(S1AP))),
    ]
}

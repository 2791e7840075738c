//! Runs tshark on messages and collects what it shows.

use std::ops::Range;
use std::process::Command;

use nas_codec::message::{Direction, Message, Protocol};

/// One line of tshark's tree.
pub struct Item {
    /// The name in display filters. A heading has none.
    pub name: String,
    pub value: String,
    pub label: String,
    /// Where it is in the message.
    pub octets: Range<usize>,
}

const GSMTAP_HEADER: usize = 16;
const GSMTAP_PORT: u16 = 4729;

/// GSMTAP, which tells tshark the direction, in UDP and IPv4 with no addresses.
fn packet(message: &Message<'_>) -> Vec<u8> {
    const ABIS: u8 = 0x02;
    const LTE_NAS: u8 = 0x12;
    let is_lte = matches!(message.protocol(), Protocol::Emm | Protocol::Esm);
    let mut gsmtap = [0; GSMTAP_HEADER];
    gsmtap[..3].copy_from_slice(&[2, 4, if is_lte { LTE_NAS } else { ABIS }]);
    gsmtap[4] = if message.direction() == Direction::Uplink { 0x40 } else { 0 };
    // The subtype for a message with a security header, as a SERVICE REQUEST is.
    gsmtap[12] = u8::from(message.protocol() == Protocol::Emm && message.octets()[0] >> 4 != 0);
    let udp_length = (8 + GSMTAP_HEADER + message.octets().len()) as u16;
    let ip = [0x4500, 20 + udp_length, 0, 0, 0x4011, 0, 0, 0, 0, 0].map(u16::to_be_bytes);
    let udp = [GSMTAP_PORT, GSMTAP_PORT, udp_length, 0].map(u16::to_be_bytes);
    [ip.as_flattened(), udp.as_flattened(), &gsmtap, message.octets()].concat()
}

/// The items of each message, in order.
pub fn dissect(messages: &[Message<'_>]) -> Vec<Vec<Item>> {
    const RAW_IPV4: u32 = 228;
    let header = [0xa1b2_c3d4, 0x0004_0002, 0, 0, 0xffff, RAW_IPV4];
    let mut capture = header.map(u32::to_le_bytes).concat();
    for packet in messages.iter().map(packet) {
        let length = packet.len() as u32;
        capture.extend([0, 0, length, length].map(u32::to_le_bytes).concat());
        capture.extend(packet);
    }
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    let path = folder.join("wireshark.pcap");
    std::fs::write(&path, capture).unwrap();
    let output = Command::new("tshark")
        // Two IEs hold RRC containers, which are only octets to NAS.
        .args(["--disable-protocol", "rrc", "--disable-protocol", "lte_rrc"])
        .args(["-n", "-T", "pdml", "-r"])
        .arg(&path)
        // Leaves out the preferences of whoever runs this.
        .env("WIRESHARK_CONFIG_DIR", folder)
        .output()
        .expect("tshark must be installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let pdml = String::from_utf8_lossy(&output.stdout);
    let packets: Vec<_> = pdml.split("<packet>").skip(1).map(items).collect();
    assert_eq!(packets.len(), messages.len());
    packets
}

/// PDML has one element to a line.
fn items(packet: &str) -> Vec<Item> {
    let mut lines = packet.lines().skip_while(|line| !line.contains("<proto name=\"gsmtap\""));
    let number = |line, name| attribute(line, name).parse::<usize>().unwrap_or(0);
    let start = number(lines.next().expect("a GSMTAP header"), " pos=\"") + GSMTAP_HEADER;
    let message =
        lines.skip_while(|line| !line.contains("<proto ")).filter(|l| l.contains("name="));
    let item = |line| {
        let at = number(line, " pos=\"").saturating_sub(start);
        Item {
            name: attribute(line, " name=\""),
            value: attribute(line, " show=\""),
            label: attribute(line, " showname=\""),
            octets: at..at + number(line, " size=\""),
        }
    };
    message.map(item).collect()
}

fn attribute(line: &str, opening: &str) -> String {
    let value = line.split_once(opening).and_then(|(_, rest)| rest.split_once('"'));
    value.map_or("", |(value, _)| value).replace("&#x27;", "'").replace("&amp;", "&")
}

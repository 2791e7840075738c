//! Any octets as a capture file, and as the one packet of a capture of each link type.

#![no_main]

use nas_trace::capture::{Unreached, read};

/// Ethernet, raw IP, Linux cooked, a user link type, and exported PDUs.
const LINK_TYPES: [u32; 5] = [1, 101, 113, 147, 252];

fn pcap(link_type: u32, packet: &[u8]) -> Vec<u8> {
    let length = packet.len() as u32;
    let words = [0xa1b2_c3d4, 0x0004_0002, 0, 0, 0xffff, link_type, 0, 0, length, length];
    words.iter().flat_map(|word| word.to_le_bytes()).chain(packet.iter().copied()).collect()
}

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    for file in LINK_TYPES.map(|link| pcap(link, octets)).iter().map(Vec::as_slice).chain([octets])
    {
        let _ = read(file, &mut Unreached::default(), |_, _| Ok(()));
    }
});

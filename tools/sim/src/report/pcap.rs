//! `--pcap`: pcapng with each deciphered message in GSMTAP, which Wireshark reads with no settings.

use etherparse::PacketBuilder;
use ue_nas::{Direction, Rat};

use super::Suite;
use crate::ladder::{Kind, Transmission};

const SECTION_HEADER: u32 = 0x0a0d_0d0a;
const INTERFACE: u32 = 1;
const PACKET: u32 = 6;
const BYTE_ORDER: u32 = 0x1a2b_3c4d;
const RAW_IPV4: u32 = 228;
const COMMENT: u16 = 1;
const LONGEST_COMMENT: usize = 1000;

const GSMTAP_PORT: u16 = 4729;
/// What one UDP datagram holds after the GSMTAP header. No UE takes a PDU that long.
const LONGEST_PDU: usize = 65_000;
/// Addresses reserved for documentation (RFC 5737).
const UE: [u8; 4] = [192, 0, 2, 1];
const NETWORK: [u8; 4] = [192, 0, 2, 2];

/// Each run starts at the next multiple of this many milliseconds, so that time never goes back.
const RUN_SPACING: u64 = 1_000_000;

impl Suite {
    /// The messages of every run. A packet's comment names its scenario, step and cell.
    pub fn pcap(&self) -> Vec<u8> {
        let mut out = vec![];
        // Version 1.0, and a section of unknown length.
        block(&mut out, SECTION_HEADER, &words(&[BYTE_ORDER, 1, u32::MAX, u32::MAX]));
        block(&mut out, INTERFACE, &words(&[RAW_IPV4, 0]));
        let mut next_start = 0;
        for (report, run) in
            self.reports.iter().flat_map(|report| report.runs.iter().map(move |run| (report, run)))
        {
            let (start, mut step) = (next_start, String::new());
            for row in &run.ladder {
                match &row.kind {
                    Kind::Step(Some(label), _) => step = format!("step {label}"),
                    Kind::Message(message) => {
                        let millis = start + row.time.as_millis();
                        next_start = (millis + 1).next_multiple_of(RUN_SPACING);
                        let cell = format!("cell {}", row.cell.as_deref().unwrap_or_default());
                        let raw = if message.is_raw { "octets chosen by the scenario" } else { "" };
                        let parts =
                            [raw, &report.title, &run.variant, &step, &cell, &message.remarks()];
                        let parts: Vec<_> =
                            parts.into_iter().filter(|part| !part.is_empty()).collect();
                        packet(&mut out, millis, &datagram(message), &parts.join("; "));
                    }
                    _ => {}
                }
            }
        }
        out
    }
}

fn datagram(message: &Transmission) -> Vec<u8> {
    const ABIS: u8 = 0x02;
    const LTE_NAS: u8 = 0x12;
    const UPLINK: u8 = 0x40;
    let (is_lte, is_uplink) = (message.rat == Rat::Eutran, message.direction == Direction::Uplink);
    let mut payload = vec![0; 16];
    payload[..3].copy_from_slice(&[2, 4, if is_lte { LTE_NAS } else { ABIS }]);
    payload[4] = if is_uplink { UPLINK } else { 0 };
    // The subtype for a message that still has a security header, as a SERVICE REQUEST does.
    payload[12] = (is_lte
        && message.plain.first().is_some_and(|first| first & 0x0f == 7 && first >> 4 != 0))
    .into();
    payload.extend(message.plain.iter().take(LONGEST_PDU));
    let (from, to) = if is_uplink { (UE, NETWORK) } else { (NETWORK, UE) };
    let mut datagram = vec![];
    let headers = PacketBuilder::ipv4(from, to, 64).udp(GSMTAP_PORT, GSMTAP_PORT);
    headers.write(&mut datagram, &payload).expect("the payload fits one datagram");
    datagram
}

fn packet(out: &mut Vec<u8>, millis: u64, datagram: &[u8], comment: &str) {
    let (micros, length) = (millis.saturating_mul(1000), datagram.len() as u32);
    let comment = &comment[..comment.floor_char_boundary(LONGEST_COMMENT)];
    let mut body = words(&[0, (micros >> 32) as u32, micros as u32, length, length]);
    let option = [COMMENT, comment.len() as u16].map(u16::to_le_bytes);
    for part in [datagram, option.as_flattened(), comment.as_bytes(), &[0; 4]] {
        body.extend(part);
        body.resize(body.len().next_multiple_of(4), 0);
    }
    block(out, PACKET, &body);
}

fn block(out: &mut Vec<u8>, kind: u32, body: &[u8]) {
    let length = body.len() as u32 + 12;
    out.extend([&words(&[kind, length]), body, &words(&[length])].concat());
}

fn words(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

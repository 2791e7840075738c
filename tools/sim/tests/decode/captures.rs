//! Captures in each framing, laid out here from the formats' definitions.

use nas_sim::capture::{self, Unreached};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::{decode_json, octets};

/// DOWNLINK NAS TRANSPORT of S1AP, with an IDENTITY REQUEST.
const S1AP: &str = "000b4017 000003 000000020001 000800020007 001a0004 03075501";
const REQUEST: &str = "IDENTITY REQUEST";

fn pcap_header(link_type: u32) -> Vec<u8> {
    [0xa1b2_c3d4, 0x0004_0002, 0, 0, 0xffff, link_type].map(u32::to_le_bytes).concat()
}

fn pcap_record(packet: &[u8]) -> Vec<u8> {
    let length = packet.len() as u32;
    [&[1_700_000_000, 250_000, length, length].map(u32::to_le_bytes).concat(), packet].concat()
}

fn pcap(link_type: u32, packets: &[Vec<u8>]) -> Vec<u8> {
    [pcap_header(link_type), packets.iter().flat_map(|packet| pcap_record(packet)).collect()]
        .concat()
}

/// Big-endian, with an interface for each packet.
fn pcapng(packets: &[(u32, Vec<u8>)]) -> Vec<u8> {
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

fn ipv4(protocol: u8, payload: &[u8]) -> Vec<u8> {
    let header =
        format!("4500{:04x} 00004000 40{protocol:02x}0000 7f000001 7f000001", payload.len() + 20);
    [&octets(&header), payload].concat()
}

fn ipv6(protocol: u8, payload: &[u8]) -> Vec<u8> {
    [&octets(&format!("60000000 {:04x}{protocol:02x}40", payload.len()))[..], &[1; 32], payload]
        .concat()
}

fn gsmtap(kind: u8, is_uplink: bool, channel: u8, payload: &str) -> Vec<u8> {
    let arfcn = u16::from(is_uplink) << 14;
    let data =
        octets(&format!("0204{kind:02x}00 {arfcn:04x}0000 00000000 {channel:02x}000000 {payload}"));
    ipv4(17, &[octets(&format!("c0001279 {:04x}0000", data.len() + 8)), data].concat())
}

/// DATA chunks, each as its flags, its TSN and its data.
fn sctp(chunks: &[(u8, u32, &[u8])]) -> Vec<u8> {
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

fn every_framing() -> Vec<(u32, Vec<u8>)> {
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

#[test]
fn every_framing_is_read_from_pcap_and_pcapng() {
    let framings = every_framing();
    for (link_type, packet) in &framings {
        let result = decode_json(pcap(*link_type, std::slice::from_ref(packet)));
        assert_eq!(
            (result.names(), result.err.as_str()),
            (vec![REQUEST.into()], ""),
            "{link_type}"
        );
        assert_eq!(result.objects()[0]["time"], 1_700_000_000.25);
    }
    let result = decode_json(pcapng(&framings));
    assert_eq!(result.names(), vec![REQUEST; framings.len()]);
    assert_eq!(
        (&result.objects()[8]["frame"], &result.objects()[8]["time"]),
        (&9.into(), &1.5.into())
    );
}

#[test]
fn gsmtap_gives_the_direction_and_what_is_inside_rrc_is_counted() {
    let packets = [
        gsmtap(2, true, 6, "080502"),
        gsmtap(2, false, 6, "080502"),
        gsmtap(18, false, 0, "074a"),
        gsmtap(2, false, 6, "060d00"),
        gsmtap(13, false, 1, "0801"),
        gsmtap(12, true, 1, "0801"),
        gsmtap(13, false, 6, "4001"),
    ];
    let result = decode_json(pcap(228, &packets));
    let directions: Vec<_> =
        result.objects().iter().map(|object| object["direction"].clone()).collect();
    assert_eq!(directions, ["ul", "dl", "ul"]);
    assert_eq!(result.err, "2 packets may hold NAS that was not read: 2 inside RRC\n");
    assert_eq!(result.code, 0);
}

#[test]
fn sctp_chunks_may_be_bundled_or_fragmented() {
    let s1ap = octets(S1AP);
    let packets = [
        sctp(&[(3, 1, &s1ap), (3, 2, &s1ap), (2, u32::MAX, &s1ap[..9])]),
        sctp(&[(0, 0, &s1ap[9..20])]),
        sctp(&[(1, 1, &s1ap[20..]), (2, 2, &s1ap[..9])]),
    ];
    let result = decode_json(pcap(248, &packets));
    assert_eq!(result.names(), [REQUEST; 3]);
    assert!(result.err.contains("1 in SCTP fragments that never came whole"), "{}", result.err);
}

#[test]
fn a_bad_packet_is_reported_and_the_rest_are_read() {
    let s1ap = octets(S1AP);
    let good = sctp(&[(3, 1, &s1ap)]);
    let packets = [sctp(&[(3, 1, &s1ap[..20])]), good[..50].to_vec(), good.clone(), good];
    let file = pcap(248, &packets);
    let result = decode_json(&file[..file.len() - 1]);
    let names = result.names();
    assert!(names[0].starts_with("malformed S1AP"), "{names:?}");
    assert_eq!(names[1..], ["the packet is cut short inside its SCTP", REQUEST]);
    assert_eq!(
        (result.code, result.err.as_str()),
        (2, "error: stdin: the capture is cut short after frame 3\n")
    );
}

proptest! {
    #![proptest_config(Config {
        cases: 150,
        rng_seed: RngSeed::Fixed(24301),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn a_damaged_capture_is_read_or_refused(
        changes in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..6),
    ) {
        let mut file = pcapng(&every_framing());
        for (at, octet) in changes {
            *at.get_mut(&mut file) = octet;
        }
        let mut frames = Vec::new();
        let _ = capture::read(file.as_slice(), &mut Unreached::default(), |frame, _| {
            frames.push(frame.number());
            Ok(())
        });
        prop_assert!(frames.is_sorted() && frames.last() <= Some(&9));
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs a minute"]
fn a_gigabyte_streams_in_under_50_megabytes() {
    use std::io::{BufRead, BufReader, Write};

    // A fragment that never ends in each packet, so that what is kept must be bounded too.
    let packet = sctp(&[(3, 1, &octets(S1AP)), (2, 2, &[0; 1300])]);
    let batch = pcap_record(&ipv4(132, &packet)).repeat(1000);
    let batches = (1_usize << 30).div_ceil(batch.len());

    let mut child = crate::spawn(&["decode", "--json", "-"]);
    let stdout = BufReader::new(child.stdout.take().unwrap());
    let counter = std::thread::spawn(move || stdout.split(b'\n').count());
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(&pcap_header(228)).unwrap();
    (0..batches).for_each(|_| stdin.write_all(&batch).unwrap());
    let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    drop(stdin);

    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    let peak_kib: usize = peak.trim().trim_end_matches(" kB").parse().unwrap();
    println!("peak memory: {peak_kib} KiB");
    assert!(child.wait().unwrap().success());
    assert_eq!(counter.join().unwrap(), batches * 1000);
    assert!(peak_kib * 1024 < 50_000_000);
}

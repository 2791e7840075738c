//! What `ue-nas decode` prints of a capture.

#[path = "../../../trace/tests/read/framing.rs"]
mod framing;

use framing::*;

use crate::common::{self, decode_json};

fn octets(hex: &str) -> Vec<u8> {
    hex::decode(hex.replace(' ', "")).unwrap()
}

#[test]
fn each_message_has_its_frame_and_its_time() {
    let last = decode_json(pcapng(&every_framing())).objects().remove(8);
    assert_eq!((&last["frame"], &last["time"]), (&9.into(), &1.5.into()));
}

#[test]
fn an_uplink_without_its_flag_is_read_and_what_is_out_of_reach_is_counted() {
    let packets = [gsmtap(18, false, 0, "074a"), gsmtap(13, false, 1, "0801")];
    let result = decode_json(pcap(228, &packets));
    assert_eq!((result.code, &result.objects()[0]["direction"]), (0, &"ul".into()));
    assert_eq!(result.err, "1 packet may hold NAS that was not read: 1 inside RRC\n");
}

#[test]
fn a_bad_packet_is_a_line_of_the_output_and_a_bad_file_exits_2() {
    let good = sctp(&[(3, 1, &octets(S1AP))]);
    let file = pcap(248, &[good[..50].to_vec(), good.clone(), good]);
    let result = decode_json(&file[..file.len() - 1]);
    assert_eq!(result.names(), ["the packet is cut short inside its SCTP", "IDENTITY REQUEST"]);
    assert_eq!(
        (result.code, result.err.as_str()),
        (2, "error: stdin: the capture is cut short after frame 2\n")
    );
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

    let mut child = common::spawn(&["decode", "--json", "-"]);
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

//! The PDUs that are found in captures.

use std::time::Duration;

use nas_core::Direction::{self, Downlink, Uplink};
use nas_trace::capture::{self, CaptureError, Frame, PacketError, Unreached};
use nas_trace::decode::Reading;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::framing::*;
use crate::octets;

const REQUEST: &str = "IDENTITY REQUEST";

#[derive(Default)]
struct Found {
    frames: Vec<Frame>,
    names: Vec<Result<&'static str, PacketError>>,
    directions: Vec<Option<Direction>>,
    unreached: Unreached,
    error: Option<CaptureError>,
}

fn read(file: &[u8]) -> Found {
    let mut found = Found::default();
    let result = capture::read(file, &mut found.unreached, |frame, nas| {
        found.frames.push(frame);
        found.names.push(nas.map(|(pdu, direction)| {
            found.directions.push(direction);
            Reading::new(pdu, direction).unwrap().message().unwrap().name()
        }));
        Ok(())
    });
    Found { error: result.err(), ..found }
}

#[test]
fn every_framing_is_read_from_pcap_and_pcapng() {
    let framings = every_framing();
    for (link_type, packet) in &framings {
        let found = read(&pcap(*link_type, std::slice::from_ref(packet)));
        assert_eq!((found.names, found.unreached.total()), (vec![Ok(REQUEST)], 0), "{link_type}");
        assert_eq!(found.frames[0].time(), Some(Duration::from_millis(1_700_000_000_250)));
        assert!(found.error.is_none(), "{link_type}");
    }
    let found = read(&pcapng(&framings));
    assert_eq!(found.names, vec![Ok(REQUEST); framings.len()]);
    let last = found.frames[8];
    assert_eq!((last.number(), last.time()), (9, Some(Duration::from_millis(1500))));
}

#[test]
fn gsmtap_gives_the_direction_and_what_is_inside_rrc_is_counted() {
    let packets = [
        gsmtap(2, true, 6, "080502"),
        gsmtap(2, false, 6, "080502"),
        gsmtap(2, false, 6, "060d00"),
        gsmtap(13, false, 1, "0801"),
        gsmtap(12, true, 1, "0801"),
        gsmtap(13, false, 6, "4001"),
    ];
    let found = read(&pcap(228, &packets));
    assert_eq!(found.directions, [Some(Uplink), Some(Downlink)]);
    assert_eq!(
        found.unreached.to_string(),
        "2 packets may hold NAS that was not read: 2 inside RRC"
    );
}

#[test]
fn sctp_chunks_may_be_bundled_or_fragmented() {
    let s1ap = octets(S1AP);
    let packets = [
        sctp(&[(3, 1, &s1ap), (3, 2, &s1ap), (2, u32::MAX, &s1ap[..9])]),
        sctp(&[(0, 0, &s1ap[9..20])]),
        sctp(&[(1, 1, &s1ap[20..]), (2, 2, &s1ap[..9])]),
    ];
    let found = read(&pcap(248, &packets));
    assert_eq!(found.names, vec![Ok(REQUEST); 3]);
    let unreached = found.unreached.to_string();
    assert!(unreached.contains("1 in SCTP fragments that never came whole"), "{unreached}");
}

#[test]
fn a_bad_packet_is_reported_and_the_rest_are_read() {
    let s1ap = octets(S1AP);
    let good = sctp(&[(3, 1, &s1ap)]);
    let packets = [sctp(&[(3, 1, &s1ap[..20])]), good[..50].to_vec(), good.clone(), good];
    let file = pcap(248, &packets);
    let found = read(&file[..file.len() - 1]);
    assert!(matches!(found.names[0], Err(PacketError::S1ap(_))), "{:?}", found.names);
    assert_eq!(found.names[1..], [Err(PacketError::CutShort("SCTP")), Ok(REQUEST)]);
    assert!(matches!(found.error, Some(CaptureError::CutShort(3))), "{:?}", found.error);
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

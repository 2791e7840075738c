//! JSON back to octets.

use nas_core::Direction;
use nas_trace::decode::{HexText, Reading, encode_json};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::octets;

/// Messages of each kind of header, with nesting, spare bits and second codings of a value.
const SEEDS: [&str; 16] = [
    "27 01020304 05 0742 f9 49 062100f1100001 0015 5201c1 0109 0908696e7465726e6574 05010a000001 640100",
    "0741 71 080910101032547698 04e0e00000 0004 0201d031 5200f1100001 f3",
    "074900 5a21 500bf600f110800101c0000001 4a0600f110000110 3404030111f2 7a0008000211f202e730",
    "0761 430580d4f29c0e 4680 4742105221436580 490101",
    "075d220002e0e0c14f080102030405060708",
    "075e 23093321436587092103f1 790005 074a a1a2a3",
    "0762 03 190401",
    "e7210102",
    "27 01020304 05 8256aced7c",
    "6200c5 05 0501404040ff 06213100023011 270880000d0408080808",
    "0201da 280706616273656e74",
    "0548 02 00f1100001 57 05f400000001 33035758a6",
    "180a 0100",
    "fa8346 24",
    "7385 25 02e090",
    "033f aabb",
];

fn round_trip(pdu: &[u8], direction: Option<Direction>) -> Result<(), TestCaseError> {
    let json = match Reading::new(pdu, direction) {
        Ok(reading) => {
            prop_assert!(!reading.to_string().contains(|c: char| c.is_control() && c != '\n'));
            reading.to_json()
        }
        Err(error) => {
            let mut members = String::from("{");
            error.write_json_members(pdu, &mut members);
            members + "}"
        }
    };
    let encoded = encode_json(&json).map(hex::encode).map_err(|error| error.to_string());
    prop_assert_eq!(encoded, Ok(hex::encode(pdu)), "{}", json);
    Ok(())
}

proptest! {
    #![proptest_config(Config {
        cases: 1000,
        rng_seed: RngSeed::Fixed(24301),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_pdu_comes_back_from_its_json(
        seed in prop::sample::select(&SEEDS[..]),
        changes in prop::collection::vec(any::<(prop::sample::Index, u8, bool)>(), 0..3),
    ) {
        let mut pdu = octets(seed);
        for (at, octet, is_inserted) in changes {
            let at = at.index(pdu.len());
            if is_inserted { pdu.insert(at + 1, octet) } else { pdu[at] = octet }
        }
        for direction in [None, Some(Direction::Uplink), Some(Direction::Downlink)] {
            round_trip(&pdu, direction)?;
        }
    }

    #[test]
    fn any_text_is_read_or_refused(text in "(0000|0002|0x|[0-9a-f]{1,2}|[ \n:*{}|#é\\\\x=]|  |ul){0,24}") {
        let lines = text.lines().count() as u64;
        for line in HexText::new(text.as_bytes()) {
            prop_assert!((1..=lines).contains(&line.unwrap().number));
        }
    }
}

#[test]
fn an_edited_field_wins_over_the_octets_kept_for_it() {
    let json = Reading::new(&octets("074900 54062100f1100001 a1 5323"), None).unwrap().to_json();
    assert!(json.contains(r#""octets":{"tai-list":"0x2100f1100001"}"#), "{json}");
    let edited = json.replace("001-01:1,001-01:2", "001-01:7,001-01:9");
    assert_eq!(encode_json(&edited).unwrap(), octets("074900 54080100f11000070009 a1 5323"));
}

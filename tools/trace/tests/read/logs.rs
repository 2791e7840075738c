//! Hex with times, frame numbers and other columns around it, and as `xxd -p` wraps it.

use nas_core::Direction;
use nas_trace::decode::{HexError, HexText};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::octets;

const REJECT: &str = "0744165f0126";
const CIPHERED: &str = "27a1b2c3d40591fe63";

fn read(text: &str) -> Vec<Result<String, HexError>> {
    HexText::new(text.as_bytes()).map(|line| line.unwrap().octets.map(hex::encode)).collect()
}

fn assert_reads(text: &str, pdus: &[&str]) {
    let expected: Vec<_> = pdus.iter().map(|pdu| Ok(pdu.to_string())).collect();
    assert_eq!(read(text), expected, "{text:?}");
}

fn grouped(pdu: &str, between: &str) -> String {
    octets(pdu).iter().map(|octet| format!("{octet:02x}")).collect::<Vec<_>>().join(between)
}

#[test]
fn what_comes_before_the_hex_is_not_read_as_octets() {
    for lead in [
        "13:25:30 ",
        "07:44:16 ",
        "13:25 ",
        "9:05:01.123456 ",
        "[13:25:30] ",
        "13:25:30:123: ",
        "2024-01-05 13:25:30,123 INFO nas: ",
        "2024-01-05T13:25:30Z ",
        "2024-01-05 ",
        "05/01/2024 1:25:30 PM ",
        "01-05 13:25:30.123  1234  5678 D RIL: ",
        "Dec  5 13:25:30 modem nas[271]: tmsi=c0000001 pdu=",
        "Jan  5, 2024 13:25:30.123456789 UTC\t",
        "1700000000.123456 ",
        "1700000000\t",
        "[   12.500000] ",
        "7 ",
        "123 ",
        "13\t",
        "27\t",
        "0012\t",
        "13,",
        "13;0.5;",
        "13 | ",
        "13,#N/A,",
        "13:25:30 #12 ",
        "\u{1b}[32m13:25:30\u{1b}[0m ",
        "13\t0.000123\t10.0.0.1\t2001:db8::1\t0x44\t",
    ] {
        for pdu in [REJECT, CIPHERED, "8904"] {
            for written in [pdu.into(), grouped(pdu, " "), grouped(pdu, ":")] {
                assert_reads(&format!("{lead}{written}"), &[pdu]);
            }
        }
    }
}

#[test]
fn a_table_may_have_headings_empty_cells_lists_and_later_columns() {
    let table = format!(
        "frame.number\ts1ap.NAS_PDU\t_ws.col.Info\n1\t\tS1SetupRequest\n2\t{REJECT}\tAttach reject\n\
         8904\t\t\n8905\t075501,{CIPHERED}\tInitialContextSetupRequest, Ciphered message\n"
    );
    assert_reads(&table, &[REJECT, "075501", CIPHERED]);
    assert_reads("\"No.\",\"PDU\"\n\"1\",\n\"2\",\"075501\"\n\"3\",\"\"", &["075501"]);
    assert_reads("s1ap.NAS_PDU\n\n075501,0754\n", &["075501", "0754"]);
    assert_reads("\t11\n075501\t12\n\t1325\n,0.5,14\n15\t\t# 0754", &["075501"]);
}

#[test]
fn a_direction_may_follow_the_time() {
    let line = HexText::new(&b"13:25:30 [UL] 080501"[..]).next().unwrap().unwrap();
    assert_eq!((line.direction, line.octets), (Some(Direction::Uplink), Ok(octets("080501"))));
}

#[test]
fn every_frame_number_is_told_from_the_pdu() {
    for pdu in [REJECT, CIPHERED] {
        for written in [pdu.into(), grouped(pdu, " ")] {
            let log: String = (1..200).map(|frame| format!("{frame} {written}\n")).collect();
            assert_reads(&log, &[pdu; 199]);
        }
    }
    // With no line before it to go by, a number is still never taken for octets.
    for frame in (1..300).chain(1290..1400) {
        let read = read(&format!("{frame} {REJECT}"));
        assert!(
            read == [Ok(REJECT.into())] || matches!(read[..], [Err(HexError::Number(_))]),
            "{frame}"
        );
    }
}

#[test]
fn a_pdu_that_only_looks_like_a_row_is_read_whole() {
    for (text, pdu) in [
        ("07:44:16", "074416"),
        ("07:44:16 5f:01:26", REJECT),
        ("07\t44\t16", "074416"),
        ("0744\t165f0126", REJECT),
        ("27 a1b2c3d4 05 91fe63", CIPHERED),
        ("[27, a1, b2, c3, d4, 05, 91, fe, 63]", CIPHERED),
        ("17 12 34 56 78 01 07 55 01", "171234567801075501"),
        ("89 04", "8904"),
        ("\t8904", "8904"),
        ("\t9901020302\t", "9901020302"),
        ("8904\t# CP-ACK", "8904"),
    ] {
        assert_reads(text, &[pdu]);
    }
    assert_reads("27, a1, b2, c3, d4, 05, 91, fe, 63\n83, 02", &[CIPHERED, "8302"]);
}

#[test]
fn a_doubt_or_a_mistake_in_a_row_is_named() {
    assert_eq!(read(&format!("27 {CIPHERED}")), [Err(HexError::Number("27".into()))]);
    assert_eq!(read("13 07 44 16 5f 01 26"), [Err(HexError::Number("13".into()))]);
    assert_eq!(read("13:25:30 07 44 16 5f O1 26"), [Err(HexError::NotHex('O', 22))]);
    assert_eq!(read("13:25:30 0744165f012"), [Err(HexError::OddDigits(10))]);
    assert_eq!(read("1\t\t0744165g0126"), [Err(HexError::NotHex('g', 11))]);
    assert_eq!(read("13:25:30"), [Err(HexError::Time)]);
    assert_eq!(read("13:25:30 attached"), [Err(HexError::NoPdu)]);
}

fn wrapped(pdu: &str) -> String {
    octets(pdu).chunks(30).map(|line| hex::encode(line) + "\n").collect()
}

/// A DOWNLINK NAS TRANSPORT and a ciphered PDU of this length.
fn long_pdus(length: usize) -> [String; 2] {
    [
        format!("0762{:02x}{}", length - 3, "f1".repeat(length - 3)),
        format!("27a1b2c3d405{}", "f1".repeat(length - 6)),
    ]
}

#[test]
fn a_wrapped_pdu_is_one_and_pdus_of_a_line_each_are_several() {
    for pdu in [29, 30, 31, 59, 60, 61, 200].into_iter().flat_map(long_pdus) {
        assert_reads(&wrapped(&pdu), &[&pdu]);
        assert_reads(&format!("{0}{0}{REJECT}", wrapped(&pdu)), &[&pdu, &pdu, REJECT]);
    }
    let [_, ciphered] = long_pdus(30);
    assert_eq!(read(&format!("{ciphered}\n0755013f01aa")), [Err(HexError::Wrapped)]);
    assert_reads(&format!("{ciphered}\n\n0755013f01aa"), &[&ciphered, "0755013f01aa"]);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_row_gives_only_octets_that_it_holds(
        pieces in prop::collection::vec(select(&[
            "7", "13", "27", "07", "0x", "13:25:30", "2024-01-05", REJECT, CIPHERED, "dl", "é", "\u{a0}",
            " ", " ", "\t", ",", "|", "=", "#", "[", "]", ":", "\"", ".", "\n",
        ][..]), 0..12),
    ) {
        let text = pieces.concat();
        let digits: String = text.replace("0x", "").chars().filter(char::is_ascii_hexdigit).collect();
        for pdu in read(&text).into_iter().flatten() {
            // `0x7` stands for 07.
            prop_assert!(digits.contains(&pdu) || text.contains("0x"), "{:?} gave {}", text, pdu);
        }
    }
}

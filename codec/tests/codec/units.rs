//! Coded values written in units. The codes are those of the tables of TS 24.008.

use nas_codec::fields::{Definition, DrxTimes};
use nas_codec::ie::{DrxMode, ExtendedDrx, GprsTimer, GprsTimer3, Ie};
use nas_codec::message::{Direction, Protocol};
use proptest::prelude::*;

use crate::{downlink, seeded};

const EDRX: &str = "extended-drx-parameters";

/// The value octets of one field of an update accept, or the error.
fn coded(protocol: Protocol, path: &str, text: &str) -> String {
    let (name, mandatory): (_, &[_]) = match protocol {
        Protocol::Emm => ("TRACKING AREA UPDATE ACCEPT", &[("eps-update-result", "0")]),
        Protocol::Esm => ("MODIFY EPS BEARER CONTEXT REQUEST", &[]),
        _ => (
            "ROUTING AREA UPDATE ACCEPT",
            &[
                ("force-to-standby", "0"),
                ("update-result", "0"),
                ("periodic-ra-update-timer", "6min"),
                ("routing-area-identification", "001-01:1:1"),
            ],
        ),
    };
    let definition = Definition::named(name).next().unwrap();
    match definition.build(
        Direction::Downlink,
        &[mandatory, &[(path, text)]].concat(),
        &mut [0; 64],
    ) {
        Ok(message) => {
            let field = message.field(path.split('.').next().unwrap()).unwrap().unwrap();
            hex::encode(field.octets())
        }
        Err(error) => error.to_string(),
    }
}

/// Table 10.5.5.32.
#[test]
fn edrx_times_have_the_codes_of_their_mode() {
    for (protocol, text, octet) in [
        (Protocol::Emm, "5.12s", "00"),
        (Protocol::Emm, "81.92s", "05"),
        (Protocol::Emm, "1min21s920ms", "05"),
        (Protocol::Emm, "81.92s,ptw:2.56s", "15"),
        (Protocol::Emm, "81.92s,ptw:2.56s,nb-s1", "05"),
        (Protocol::Emm, "20.48s,ptw:40.96s", "f2"),
        (Protocol::Emm, "2621.44s", "0d"),
        (Protocol::Emm, "10485.76s,ptw:5.12s", "1f"),
        (Protocol::Emm, "edrx-value:5,paging-time-window:2", "25"),
        (Protocol::Gmm, "81.92s", "03"),
        (Protocol::Gmm, "1966.08s,ptw:12s", "b8"),
        (Protocol::Gmm, "1.88s", "00"),
        (Protocol::Gmm, "3.76s", "01"),
        (Protocol::Gmm, "7.53s", "02"),
        (Protocol::Gmm, "3133.44s", "0b"),
    ] {
        assert_eq!(coded(protocol, EDRX, text), octet, "{text}");
    }
}

#[test]
fn edrx_is_compared_by_what_a_mobile_reads() {
    for (octet, text, holds) in [
        ("25", "81.92s", true),
        ("25", "81.92s,ptw:3.84s", true),
        ("25", "81.92s,ptw:7.68s,nb-s1", true),
        ("25", "81.92s,ptw:2.56s", false),
        ("25", "40.96s", false),
        // Notes 4 to 6.
        ("01", "10.24s", true),
        ("01", "20.48s,nb-s1", false),
        ("04", "20.48s,nb-s1", true),
        ("0f", "2621.44s,wb-s1", true),
    ] {
        let accept = downlink(&format!("074900 6e01{octet}")).unwrap();
        assert_eq!(accept.matches(EDRX, text).unwrap(), holds, "{octet} {text}");
    }
}

#[test]
fn every_edrx_value_reads_back_from_its_times() {
    for mode in [DrxMode::WbS1, DrxMode::NbS1, DrxMode::Iu, DrxMode::AGb] {
        for octet in 0..=u8::MAX {
            let drx = ExtendedDrx::decode(&[octet]).unwrap();
            let read = DrxTimes::of(drx, mode).map(|times| DrxTimes::parse(&times.to_string()));
            let read = read.map(|times| times.unwrap().code(&[mode]).unwrap());
            let meant = if mode == DrxMode::AGb { drx.with_paging_time_window(0) } else { drx };
            assert_eq!(read, meant.in_mode(mode), "{octet:#x} {mode:?}");
        }
    }
}

/// Table 10.5.156: octet 7 of the IE is the SDU size, and the high six bits of octet 11 the delay.
#[test]
fn qos_takes_and_shows_amounts() {
    for (text, octets) in [
        ("maximum-sdu-size:1500octets", "000000009600000000000000"),
        ("maximum-sdu-size:1520octets", "000000009900000000000000"),
        ("transfer-delay:150ms", "00000000000000003c000000"),
        ("transfer-delay:950ms", "00000000000000007c000000"),
        ("transfer-delay:4s", "0000000000000000f8000000"),
    ] {
        assert_eq!(coded(Protocol::Esm, "new-qos", text), octets, "{text}");
    }
    let request = downlink("5200c9 300c 000000009600000040000000").unwrap();
    let delay = request.text("new-qos.transfer-delay").unwrap();
    assert_eq!(format!("{delay} {delay:#}"), "16 200ms");
    assert!(request.matches("new-qos.maximum-sdu-size", "1500octets").unwrap());
}

/// Table 10.5.139.
#[test]
fn the_non_drx_timer_takes_seconds() {
    let request = Definition::named("TRACKING AREA UPDATE REQUEST").next().unwrap();
    for (text, code) in [("non-drx-timer:1s", 1), ("non-drx-timer:4s", 3), ("non-drx-timer:64s", 7)]
    {
        assert!(request.is_text_of("drx-parameter", text, &[0, code]), "{text}");
    }
}

#[test]
fn an_amount_with_no_code_is_refused_with_the_nearest() {
    #[rustfmt::skip]
    let cases = [
        (Protocol::Emm, "t3412-value", "45min", "the nearest are 42min and 48min"),
        (Protocol::Emm, "t3412-value", "63s", "the nearest are 1min2s and 2min"),
        (Protocol::Emm, "t3324-value", "500ms", "the nearest are 0s and 2s"),
        (Protocol::Emm, "t3402-value", "1d", "the most is 3h6min"),
        (Protocol::Emm, "t3412-extended-value", "45min", "the nearest are 40min and 50min"),
        (Protocol::Emm, "t3412-extended-value", "2d", "the nearest are 40h and 50h"),
        (Protocol::Emm, EDRX, "80s", "the nearest are 61.44s and 81.92s"),
        (Protocol::Emm, EDRX, "61.44s,nb-s1", "the nearest are 40.96s and 81.92s"),
        (Protocol::Emm, EDRX, "10.24s,nb-s1", "the least is 20.48s"),
        (Protocol::Emm, EDRX, "5242.88s,wb-s1", "the most is 2621.44s"),
        (Protocol::Gmm, EDRX, "81.92s,ptw:11s", "window in Iu mode; the nearest are 10s and 12s"),
        (Protocol::Gmm, EDRX, "12.24s,ptw:1s", "window in A/Gb mode; the most is 0s"),
        (Protocol::Esm, "new-qos", "transfer-delay:170ms", "the nearest are 150ms and 200ms"),
        (Protocol::Esm, "new-qos.maximum-sdu-size", "1505octets", "1502octets and 1510octets"),
    ];
    for (protocol, path, text, end) in cases {
        let error = coded(protocol, path, text);
        assert!(error.ends_with(end), "{path}={text}: {error}");
    }
}

#[test]
fn a_timer_reads_from_any_unit() {
    assert_eq!("1.5h".parse::<GprsTimer>().unwrap().to_octet(), 0b010_01111);
    assert_eq!("5d".parse::<GprsTimer3>().unwrap().to_octet(), 0b010_01100);
    assert!("deactivated".parse::<GprsTimer>().unwrap().is_deactivated());
    for text in ["", "45", "s", "1.s", "1.2.3s", "-2s", "99999999999999999999d"] {
        let error = text.parse::<GprsTimer>().unwrap_err().to_string();
        assert!(error.contains("takes deactivated, or a length"), "{text}: {error}");
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_nearest_values_can_be_written(millis in 0..40_000_000_000_u64, scale in 0..7_u32) {
        let text = format!("{}ms", millis / 10_u64.pow(scale));
        for path in ["t3412-value", "t3412-extended-value", EDRX] {
            let outcome = coded(Protocol::Emm, path, &text);
            let Some((_, nearest)) = outcome.split_once("; the ") else {
                prop_assert_eq!(outcome.len(), 2, "{}", outcome);
                continue;
            };
            for value in nearest.split(' ').filter(|word| word.starts_with(char::is_numeric)) {
                prop_assert_eq!(coded(Protocol::Emm, path, value).len(), 2, "{}", outcome);
            }
        }
    }
}

//! TS 24.301 6.7 and clause 7.

use nas_core::machine::Check;
use nas_timers::Timer;

use crate::bench::*;

const DEFAULT: &str = "c1 0109 020178 05010a000003";
const DEDICATED: &str = "c5 05 0101 0621310b023011";

/// With bearers 5 and 6, and a PDN CONNECTIVITY REQUEST with PTI 3 under way.
fn connecting() -> Bench {
    let mut bench = Bench::with_two_pdns();
    bench.connect("x");
    bench
}

#[test]
fn each_lettered_case_gets_its_answer_and_changes_nothing() {
    for (clause, header, rest, answer) in [
        ("7.2", "0203", "", ""),
        ("7.3.1 a", "0200", "d11b", ""),
        ("7.3.1 a", "02ff", "d11b", ""),
        ("7.3.1 a", "0209", "d11b", ""),
        ("7.3.1 b", "0209", "d32b", ""),
        ("7.3.1 c", "0209", "d52b", ""),
        ("7.3.1 d", "0209", "d72b", ""),
        ("7.3.1 e", "0200", "d9", ""),
        ("7.3.1 e", "02ff", "d9", ""),
        ("7.3.1 e", "0203", "d9", "0203e82f"),
        ("7.3.1 f", "52ff", "db0101", "52ffe851"),
        ("7.3.1 f", "5209", "db0101", "5209e82f"),
        ("7.3.1 g", "7209", DEFAULT, "7200c32f"),
        ("7.3.1 g, repeated", "6202", DEFAULT, "6200c2"),
        ("7.3.1 g, another bearer", "7202", DEFAULT, "7200c32f"),
        ("7.3.1 h", "7200", DEFAULT, "7200c351"),
        ("7.3.1 h", "72ff", DEFAULT, "7200c351"),
        ("7.3.1 i", "7209", DEDICATED, "7200c72f"),
        ("7.3.1 j", "72ff", DEDICATED, "7200c751"),
        ("7.3.1 k", "5209", "c9", "5200cb2f"),
        ("7.3.1 l", "52ff", "c9", "5200cb51"),
        ("7.3.1 m", "6209", "cd24", ""),
        ("7.3.1 m", "62ff", "cd24", ""),
        ("7.3.1 n", "5209", "eb000100", ""),
        ("7.3.2 a", "5203", "d11b", ""),
        ("7.3.2 f", "0200", "db0101", "0200e82b"),
        ("7.3.2 f", "9200", "db0101", "9200e82b"),
        ("7.3.2 g", "0203", DEFAULT, "0200c32b"),
        ("7.3.2 g", "4203", DEFAULT, "4200c32b"),
        ("7.3.2 h", "1200", DEDICATED, "1200c72b"),
        ("7.3.2 i", "9200", "c9", "9200cb2b"),
        ("7.3.2 j", "9200", "cd24", "9200ce"),
        ("7.3.2 j", "0200", "cd24", "0200ce"),
        ("7.3.2 k", "9200", "eb000100", "9200e82b"),
        ("7.3.2 l", "9200", "e82b", ""),
        ("7.3.2 l", "0200", "ff", ""),
        ("7.4", "5200", "ff", "5200e861"),
        ("7.4, an uplink type", "5200", "d011", "5200e861"),
        ("7.4, not implemented", "5200", "ea", "5200e861"),
        ("7.4, the wrong reject", "0203", "d32b", "0203e862"),
        ("7.5.1", "0203", "d1", "0203e860"),
        ("7.5.3 a", "7203", "c1 0109", "7200c360"),
        ("7.5.3 b", "7200", "c5 05", "7200c760"),
        ("7.5.3 c", "5200", "c9 0e01aa", "5200cb60"),
    ] {
        let mut bench = connecting();
        let before = bench.state.clone();
        assert_eq!(bench.down(&format!("{header}{rest}")).concat(), answer, "{clause}");
        assert_eq!(bench.state, before, "{clause}");
    }
}

#[test]
fn a_reject_that_names_a_bearer_is_ignored() {
    type Ask = fn(&mut Bench) -> Vec<String>;
    let requests: [(Ask, &str); 3] = [
        (|bench| bench.disconnect("ims"), "6203d32b"),
        (|bench| bench.allocate(6, CREATE), "6203d52b"),
        (|bench| bench.modify(6, "61 300a023011"), "6203d72b"),
    ];
    for (ask, reject) in requests {
        let mut bench = Bench::with_two_pdns();
        ask(&mut bench);
        assert_eq!((bench.down(reject), bench.timers().len()), (vec![], 1), "{reject}");
    }
}

#[test]
fn a_repeated_request_is_accepted_again_but_applied_once() {
    let mut bench = Bench::with_two_pdns();
    let mut twice = |ask: fn(&mut Bench) -> Vec<String>, request: &str, accept: &str| {
        ask(&mut bench);
        assert_eq!(bench.down(request), [accept]);
        assert_eq!(bench.down(request), [accept]);
        assert_eq!(bench.told, []);
    };
    twice(|it| it.allocate(5, CREATE), &format!("7203{DEDICATED}"), "7200c6");
    twice(|it| it.modify(7, "81 310b023006"), "7204c9", "7200ca");
    twice(|it| it.disconnect("ims"), "6205cd24", "6200ce");
}

#[test]
fn a_faulty_deactivation_is_obeyed() {
    let mut bench = Bench::with_two_pdns();
    assert_eq!((bench.down("6200cd"), bench.ids()), (vec!["6200ce".into()], vec![5]));
}

#[test]
fn faulty_unknown_and_repeated_optional_ies_are_passed_over() {
    let mut bench = Bench::attached();
    assert_eq!(bench.down("5200c9 5b0107 5b0108 5e01fe 3f02aabb"), ["5200ca"]);
    assert_eq!((bench.bearer(5).eps_qos().unwrap().qci(), bench.bearer(5).apn_ambr()), (7, None));
}

#[test]
fn nothing_unprotected_is_acted_on() {
    for message in ["6200cd24", "5200c9", "0203d11b", "5200ff", "5200eb000100"] {
        let mut bench = connecting();
        let before = bench.state.clone();
        assert_eq!(bench.receive(&octets(message), Check::PLAIN), NOTHING);
        assert!(bench.state == before && bench.payloads.is_empty(), "{message}");
    }
}

#[test]
fn a_status_acts_by_its_cause() {
    let pending = vec![(Timer::T3482, 8)];
    for (status, ids, timers) in [
        ("6200e82b", vec![5], pending.clone()),
        ("0203e851", vec![5, 6], vec![]),
        ("0203e861", vec![5, 6], vec![]),
        ("0203e86f", vec![5, 6], pending.clone()),
    ] {
        let mut bench = connecting();
        assert_eq!(bench.down(status), NOTHING);
        assert_eq!((bench.ids(), bench.timers()), (ids, timers), "{status}");
    }
}

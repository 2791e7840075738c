//! The checks of a TFT: TS 24.301 6.4.2.4 and 6.4.3.4, TS 24.008 6.1.3.2.3 and 6.1.3.3.4.

use crate::bench::*;

/// A new bearer's TFT and the cause it gets, which both protocols agree on.
const ACTIVATIONS: [(&str, &str, u8); 9] = [
    ("a 1", "61 310b023011", 41),
    ("a 1", "40", 41),
    ("b 1", "20", 42),
    ("b 2", "22 310b023011", 42),
    ("c 1", "21 310b05 41 0009 0001", 44),
    ("c 2", "21 110b023011", 44),
    ("d 1", "22 310b023011 310c023006", 45),
    ("d 2, within the request", "22 310b023011 320b023006", 45),
    ("d 3", "21 310b02ee11", 45),
];

/// A TFT for a default bearer that has none, or for a dedicated one with filter 1, and the cause it
/// gets. Zero stands for the accept.
const MODIFICATIONS: [(&str, bool, &str, u8); 18] = [
    ("a 1", true, "21 320b023006", 0),
    ("a 2", false, "40", 0),
    ("a 2", false, "a1 01", 0),
    ("a 2", false, "61 310b023011", 0),
    ("a 2", false, "81 110b023011", 0),
    ("a, the last filter", true, "a1 01", 41),
    ("a, the whole TFT", true, "40", 41),
    ("b 1", true, "60", 42),
    ("b 2", false, "41 310b023011", 42),
    ("b 3", true, "81 320b023006", 0),
    ("b 4", true, "a1 09", 0),
    ("b 5", true, "a1 09 0b023011", 42),
    ("b 6", true, "62 320b023006", 42),
    ("c 1", true, "61 320b05 51 0009 0001", 44),
    ("c 2", true, "81 110a023011", 44),
    ("d 1, within the request", true, "62 320b023011 320c023006", 45),
    ("d 1, an old filter", true, "61 310a023006", 0),
    ("d 3", true, "61 320b02ee11", 45),
];

#[cfg(feature = "lte")]
#[test]
fn esm_checks_the_tft_of_a_new_bearer() {
    for (case, tft, cause) in ACTIVATIONS {
        let mut bench = Bench::attached();
        let sent = bench.down(&format!("6200c5 05 0101 {}", lv(tft)));
        assert_eq!(sent, [format!("6200c7{cause:02x}")], "{case}");
        assert_eq!((bench.ids(), bench.payloads), (vec![5], vec![]));
    }
}

#[cfg(feature = "gsm-umts")]
#[test]
fn sm_checks_the_tft_of_a_new_context() {
    for (case, tft, cause) in ACTIVATIONS {
        let sent = Bench::with_context().down(&format!("1a5b {QOS} 0180 36{}", lv(tft)));
        assert_eq!(sent, [format!("9a5c{cause:02x}")], "{case}");
    }
}

#[cfg(feature = "lte")]
#[test]
fn esm_checks_the_tft_of_a_modification() {
    for (case, dedicated, tft, cause) in MODIFICATIONS {
        let mut bench = Bench::attached().with_dedicated(5);
        let (id, before) = (if dedicated { 7 } else { 5 }, bench.state.clone());
        let sent = bench.down(&format!("{id}200c9 36{}", lv(tft)));
        if cause == 0 {
            assert_eq!((sent, bench.payloads.len()), (vec![format!("{id}200ca")], 1), "{case}");
        } else {
            assert_eq!(
                (sent, bench.state),
                (vec![format!("{id}200cb{cause:02x}")], before),
                "{case}"
            );
        }
    }
}

#[cfg(feature = "gsm-umts")]
#[test]
fn sm_checks_the_tft_of_a_modification() {
    for (case, secondary, tft, cause) in MODIFICATIONS.into_iter().chain([("b 7", true, "c0", 42)])
    {
        let (down, up) = if secondary { ("1a", "9a") } else { ("8a", "0a") };
        let mut bench = Bench::with_context().with_secondary();
        let sent = bench.down(&format!("{down}48 01 03 {QOS} {NETWORK_CONTROL} 36{}", lv(tft)));
        let answer = if cause == 0 { "49".into() } else { format!("4c{cause:02x}") };
        assert_eq!(sent, [format!("{up}{answer}")], "{case}");
    }
}

#[cfg(feature = "lte")]
#[test]
fn esm_releases_a_dedicated_bearer_whose_precedence_is_taken() {
    let mut bench = Bench::attached().with_dedicated(5);
    assert_eq!(bench.down("8200c5 05 0101 0621320a023006"), ["8200c6", "0202d60702a1015824"]);

    let mut other_connection = Bench::with_two_pdns().with_dedicated(6);
    assert_eq!(other_connection.down("8200c5 05 0101 0621320a023006"), ["8200c6"]);
}

/// Case d 2 is in 6.4.2.4 for an activation, and in 6.4.3.4 for a modification.
#[cfg(all(feature = "lte", feature = "trace"))]
#[test]
fn esm_traces_a_lost_precedence_to_the_clause_of_the_procedure() {
    for (request, clause) in [("8200c5 05 0101", "24.301 6.4.2.4"), ("5200c9 36", "24.301 6.4.3.4")]
    {
        let mut bench = Bench::attached().with_dedicated(5);
        bench.down(&format!("{request} {}", lv("21 320a023006")));
        let lost = bench.decisions.iter().find(|it| it.reason().contains("precedence"));
        assert_eq!(lost.map(|it| it.number()), Some(clause));
    }
}

#[cfg(feature = "lte")]
#[test]
fn esm_ends_a_connection_whose_default_bearers_precedence_is_taken() {
    let mut bench = Bench::with_two_pdns();
    bench.down(&format!("6200c9 36{}", lv(CREATE)));
    assert_eq!(bench.down("7200c5 06 0101 0621320a023006"), ["0203d206"]);
}

#[cfg(feature = "gsm-umts")]
#[test]
fn sm_deactivates_a_context_whose_precedence_is_taken() {
    let mut bench = Bench::with_context().with_secondary();
    bench.down(&format!("2a5b {QOS} 0180 36{}", lv("21 320a023006")));
    assert_eq!(bench.down(&format!("2a4e 03 {QOS} 01")), ["9a4624"]);
}

#[cfg(feature = "gsm-umts")]
#[test]
fn sm_lets_each_side_change_only_its_own_filters() {
    let mut bench = Bench::with_context().with_secondary();
    assert_eq!(bench.modify(6, "81 310a023006"), NOTHING);
    bench.modify(5, "21 320b023006");
    bench.down("8a4b");
    for tft in ["40", "a1 02", "81 320b023011"] {
        let request = format!("8a48 01 03 {QOS} {NETWORK_CONTROL} 36{}", lv(tft));
        assert_eq!(bench.down(&request), ["0a4c29"], "{tft}");
    }
}

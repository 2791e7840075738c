//! TS 24.301 6.1.4 and 6.1.5, TS 24.008 6.3.

use nas_core::host::{Rat, Reason};
use nas_timers::Timer;

use crate::bench::*;

/// With bearer 5, which the MME has given these IEs for 2G and 3G.
fn attached_with(ies: &str) -> Bench {
    let mut bench = Bench::on(Rat::Eutran);
    bench.attach();
    bench.down(&format!("{ACTIVATE_IOT} {ies}"));
    bench
}

fn mappable() -> Bench {
    attached_with(&format!("5d0120 30{QOS} 3203 81"))
}

#[test]
fn a_bearer_becomes_a_context_only_with_what_that_needs() {
    for (ies, in_3g, in_2g) in [
        (format!("5d0120 30{QOS} 3203 81"), true, true),
        (format!("5d0120 30{QOS} 3203"), true, false),
        (format!("5d0120 30{QOS} 81"), true, false),
        (format!("30{QOS} 3203 81"), false, false),
        ("5d0120 3203 81".into(), false, false),
    ] {
        for (rat, kept) in [(Rat::Utran, in_3g), (Rat::Geran, in_2g)] {
            let mut bench = attached_with(&ies);
            bench.camp(rat, "001-01");
            let reported = (bench.reported_active() != 0, bench.is_out_of_step());
            assert_eq!(reported, (kept, !kept), "{ies} {rat:?}");
        }
    }
}

#[test]
fn a_connection_keeps_its_address_through_3g_and_2g_and_back() {
    let mut bench = mappable();
    bench.camp(Rat::Utran, "001-01");
    assert_eq!(bench.down("5200c9"), NOTHING);
    assert_eq!(bench.down(&format!("aa48 01 03 {QOS}")), ["2a49"]);
    bench.camp(Rat::Geran, "001-01");
    assert!(bench.connect("ims")[0].starts_with("0a4106"));
    bench.down(&format!("8a42 03 {QOS} 01 2b0601210a000002"));
    bench.camp(Rat::Eutran, "001-01");
    assert_eq!(bench.bearer(5).address().unwrap().to_string(), "10.0.0.1");
    assert_eq!(bench.disconnect("ims"), ["0202d206"]);
}

#[test]
fn a_pending_connection_is_asked_for_again_in_the_other_protocol() {
    let mut bench = mappable();
    bench.connect("ims");
    bench.allocate(5, CREATE);
    assert!(bench.camp(Rat::Utran, "001-01")[0].starts_with("0a4106"));
    assert_eq!(bench.refusal(), Some(Reason::ConnectionLost));
    assert_eq!(bench.timers(), [(Timer::T3380, 30)]);
}

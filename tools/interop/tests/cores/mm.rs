//! MM against osmo-msc.

use nas_interop::Bsc;
use ue_nas::identity::{Lai, Rai};
use ue_nas::{Cell, Duration, Input, Mode, Reason, Stat, System, Timer};

use crate::bench::{Bench, HOME, phone};
use crate::cores::{IMSI, MSC_VTY, STP, UNKNOWN_IMSI, assert_view, cores};

const UPDATE: [&str; 6] = [
    "LOCATION UPDATING REQUEST",
    "AUTHENTICATION REQUEST",
    "AUTHENTICATION RESPONSE",
    "LOCATION UPDATING ACCEPT",
    "TMSI REALLOCATION COMPLETE",
    "released",
];

fn cell(lac: u16) -> Cell {
    let mut cell = Cell::geran(Rai::new(Lai::new(HOME, lac), 1));
    cell.t3212 = Duration::from_mins(6);
    cell
}

fn start(imsi: &str) -> Bench<Bsc> {
    cores(&["start", "cs"]);
    Bench::switched_on(Bsc::start(STP.parse().unwrap()).unwrap(), phone(imsi, Mode::Cs, cell(1)))
}

/// What the MSC knows of a subscriber, with single spaces.
fn subscriber(imsi: &str) -> String {
    let view = cores(&["vty", MSC_VTY, &format!("show subscriber imsi {imsi}")]);
    view.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn expect_update(bench: &mut Bench<Bsc>, updating_type: u8, lac: u16) {
    let old = bench.ue().registration().cs_location().tmsi;
    bench.expect(&UPDATE);
    assert_eq!(bench.octets(UPDATE[0]).1[2] & 3, updating_type);
    assert!(bench.has_note("the MSC's Kc is the UE's"));
    assert_eq!(bench.ue().status(System::Cs).stat, Stat::Home);
    let tmsi = bench.ue().registration().cs_location().tmsi;
    assert_ne!(tmsi, old);
    let facts =
        [format!("TMSI: {:08X}", tmsi.unwrap().value()), format!("LAC / cell ID: {lac} / 1")];
    assert_view(|| subscriber(IMSI), |view| facts.iter().all(|fact| view.contains(fact)));
}

#[test]
#[ignore = "needs the cores"]
fn normal_and_periodic_update_then_imsi_detach_and_attach() {
    let (normal, periodic, imsi_attach) = (0, 1, 2);
    let mut bench = start(IMSI);
    expect_update(&mut bench, normal, 1);
    bench.skip_to(Timer::T3212);
    expect_update(&mut bench, periodic, 1);
    bench.fleet.move_to(0, cell(2));
    expect_update(&mut bench, normal, 2);

    bench.fleet.give(0, Input::PowerOff);
    bench.expect(&["IMSI DETACH INDICATION", "released"]);
    assert_view(|| subscriber(IMSI), |view| view.contains("No subscriber found"));
    bench.fleet.switch_on(0);
    bench.expect(&[UPDATE[0], "IDENTITY REQUEST", "IDENTITY RESPONSE"]);
    assert_eq!(bench.octets(UPDATE[0]).1[2] & 3, imsi_attach);
    bench.expect(&UPDATE[1..]);
    assert_eq!(bench.ue().status(System::Cs).stat, Stat::Home);
}

#[test]
#[ignore = "needs the cores"]
fn an_unknown_imsi_is_rejected() {
    let mut bench = start(UNKNOWN_IMSI);
    bench.expect(&[UPDATE[0], "LOCATION UPDATING REJECT", "released"]);
    let status = bench.ue().status(System::Cs);
    assert_eq!(status.cause.map(|cause| cause.value()), Some(2));
    assert_eq!(status.reason, Some(Reason::UsimInvalid));
    assert_view(|| subscriber(UNKNOWN_IMSI), |view| view.contains("No subscriber found"));
}

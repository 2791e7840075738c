//! GMM and SM against osmo-sgsn.

use nas_interop::Pcu;
use nas_ran::Phone;
use ue_nas::identity::{Lai, Rai};
use ue_nas::ie::PdnType;
use ue_nas::{Cell, Mode, Nmo, Profile, Reason, Request, Stat, System, Timer};

use crate::bench::{Bench, HOME, phone};
use crate::cores::{IMSI, SGSN, SGSN_VTY, UNKNOWN_IMSI, assert_view, cores};

const AREAS: [Rai; 2] = [Rai::new(Lai::new(HOME, 1), 1), Rai::new(Lai::new(HOME, 1), 2)];
const IDENTIFICATION: [&str; 3] = ["ATTACH REQUEST", "IDENTITY REQUEST", "IDENTITY RESPONSE"];
const UPDATE: [&str; 3] =
    ["ROUTING AREA UPDATE REQUEST", "ROUTING AREA UPDATE ACCEPT", "ROUTING AREA UPDATE COMPLETE"];
const ACCEPTANCE: [&str; 4] = [
    "AUTHENTICATION AND CIPHERING REQUEST",
    "AUTHENTICATION AND CIPHERING RESPONSE",
    "ATTACH ACCEPT",
    "ATTACH COMPLETE",
];

fn subscriber(imsi: &str) -> Phone {
    phone(imsi, Mode::Ps, Cell::geran(AREAS[0]))
}

fn start(phone: Phone) -> Bench<Pcu> {
    cores(&["start", "gprs"]);
    let pcu = Pcu::start(SGSN.parse().unwrap(), &AREAS).unwrap();
    Bench::switched_on(pcu, phone)
}

fn attached() -> Bench<Pcu> {
    let mut bench = start(subscriber(IMSI));
    bench.expect(&IDENTIFICATION);
    bench.expect(&ACCEPTANCE);
    assert_registered(&bench, AREAS[0]);
    bench
}

fn mm_contexts() -> String {
    cores(&["vty", SGSN_VTY, "show mm-context all"])
}

fn pdp_contexts() -> String {
    cores(&["vty", SGSN_VTY, "show pdp-context all"])
}

#[track_caller]
fn assert_registered(bench: &Bench<Pcu>, area: Rai) {
    assert_eq!(bench.ue().status(System::Gprs).stat, Stat::Home);
    let location = bench.ue().registration().gprs_location();
    assert_eq!(location.rai, Some(area));
    let facts = [
        format!("IMSI {IMSI}"),
        format!("P-TMSI {}", location.ptmsi.unwrap()),
        format!("Routeing Area: 001-01-{}-{}", area.lac(), area.rac()),
        "GMM State: Registered.NORMAL".into(),
    ];
    assert_view(mm_contexts, |view| facts.iter().all(|fact| view.contains(fact)));
}

#[test]
#[ignore = "needs the cores"]
fn attach_update_and_detach() {
    let mut bench = attached();
    bench.fleet.move_to(0, Cell::geran(AREAS[1]));
    bench.expect(&UPDATE);
    assert_registered(&bench, AREAS[1]);

    bench.skip_to(Timer::T3314);
    bench.skip_to(Timer::T3312);
    bench.expect(&UPDATE);
    assert_eq!(bench.octets(UPDATE[0]).1[2] & 7, 3, "the update is not periodic");
    assert_registered(&bench, AREAS[1]);

    bench.request(Request::Detach);
    bench.expect(&["DETACH REQUEST", "DETACH ACCEPT"]);
    assert_eq!(bench.ue().status(System::Gprs).reason, Some(Reason::Detached));
    assert_view(mm_contexts, |view| !view.contains(IMSI));
}

#[test]
#[ignore = "needs the cores"]
fn a_pdp_context_gets_an_address_and_is_deactivated() {
    let mut bench = attached();
    let mut profile = Profile::new();
    (profile.apn, profile.pdn_type) = ("internet".parse().unwrap(), PdnType::IPV4);
    bench.request(Request::Connect(&profile));
    bench.expect(&["ACTIVATE PDP CONTEXT REQUEST", "ACTIVATE PDP CONTEXT ACCEPT"]);
    let address = format!("PDP Address: IPv4 {}\n", bench.address());
    assert_view(pdp_contexts, |view| view.contains(IMSI) && view.contains(&address));
    let dns: Vec<_> = bench.ue().sessions().bearers().flat_map(|bearer| bearer.dns()).collect();
    assert_eq!(dns, ["10.46.0.1".parse::<std::net::IpAddr>().unwrap()]);

    bench.request(Request::Disconnect(&profile.apn));
    bench.expect(&["DEACTIVATE PDP CONTEXT REQUEST", "DEACTIVATE PDP CONTEXT ACCEPT"]);
    assert_eq!(bench.ue().sessions().bearers().count(), 0);
    assert_view(pdp_contexts, |view| !view.contains(IMSI));
}

#[test]
#[ignore = "needs the cores"]
fn an_unknown_imsi_is_rejected() {
    let mut bench = start(subscriber(UNKNOWN_IMSI));
    bench.expect(&IDENTIFICATION);
    bench.expect(&["ATTACH REJECT"]);
    let status = bench.ue().status(System::Gprs);
    assert_eq!(status.cause.map(|cause| cause.value()), Some(2));
    // Outside a combined attach, #2 is an abnormal case (TS 24.008 4.7.3.1.5 d).
    assert_eq!(status.reason, Some(Reason::BackOff(Timer::T3311)));
    assert_view(mm_contexts, |view| !view.contains("Registered"));
}

#[test]
#[ignore = "needs the cores"]
fn a_combined_attach_accepted_for_gprs_only_with_no_cause_gives_gprs_service() {
    let mut cell = Cell::geran(AREAS[0]);
    cell.nmo = Nmo::I;
    let mut bench = start(phone(IMSI, Mode::CsPs, cell));
    bench.expect(&[&IDENTIFICATION[..], &ACCEPTANCE].concat());
    assert_eq!(bench.field("ATTACH ACCEPT", "gmm-cause"), "absent");
    assert_registered(&bench, AREAS[0]);
    assert_eq!(bench.ue().status(System::Cs).reason, Some(Reason::BackOff(Timer::T3311)));
}

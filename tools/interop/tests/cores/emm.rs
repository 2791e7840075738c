//! EMM and ESM against nextepc.

use std::net::UdpSocket;

use nas_ran::{Enodeb, Phone};
use ue_nas::identity::Tai;
use ue_nas::{Cell, Discard, Input, Mode, Notice, Reason, Request, Stat, System, Timer};

use crate::bench::{Bench, HOME, phone, usim};
use crate::cores::{IMSI, K, MME, UNKNOWN_IMSI, assert_logged, cores};

const AREAS: [Tai; 3] = [Tai::new(HOME, 1), Tai::new(HOME, 2), UNSERVED_AREA];
const UNSERVED_AREA: Tai = Tai::new(HOME, 3);
const AES: &str = "2";

const AUTHENTICATION: [&str; 2] = ["AUTHENTICATION REQUEST", "AUTHENTICATION RESPONSE"];
const SECURITY_MODE: [&str; 2] = ["SECURITY MODE COMMAND", "SECURITY MODE COMPLETE"];
const ACCEPTANCE: [&str; 3] = ["ATTACH ACCEPT", "ATTACH COMPLETE", "EMM INFORMATION"];
const UPDATE: [&str; 2] = ["TRACKING AREA UPDATE REQUEST", "TRACKING AREA UPDATE ACCEPT"];

fn subscriber(imsi: &str) -> Phone {
    phone(imsi, Mode::Ps, Cell::eutran(AREAS[0]))
}

fn start(algorithm: &str, phone: Phone) -> Bench<Enodeb> {
    cores(&["start", "lte", algorithm]);
    Bench::switched_on(Enodeb::start(MME.parse().unwrap(), 1, &AREAS).unwrap(), phone)
}

#[track_caller]
fn expect_attach(bench: &mut Bench<Enodeb>, start: &[&str]) {
    bench.expect(&[start, &AUTHENTICATION, &SECURITY_MODE, &ACCEPTANCE].concat());
    assert_in_service(bench);
}

fn attached() -> Bench<Enodeb> {
    let mut bench = start(AES, subscriber(IMSI));
    expect_attach(&mut bench, &["ATTACH REQUEST"]);
    bench
}

#[track_caller]
fn assert_in_service(bench: &Bench<Enodeb>) {
    assert_eq!(bench.ue().status(System::Eps).stat, Stat::Home);
    assert_eq!(bench.ue().state_name(System::Eps), "EMM-REGISTERED.NORMAL-SERVICE");
}

fn release(bench: &mut Bench<Enodeb>) {
    bench.fleet.network.release(0);
    bench.expect(&["released"]);
}

/// The service request gets no NAS answer: the MME sets up the context, with a new KeNB.
fn expect_service(bench: &mut Bench<Enodeb>) {
    bench.expect(&["SERVICE REQUEST"]);
    bench.expect_note("the MME's KeNB is the UE's");
    assert_in_service(bench);
}

fn attach_to_detach(algorithm: &str) {
    let mut bench = start(algorithm, subscriber(IMSI));
    expect_attach(&mut bench, &["ATTACH REQUEST"]);
    let chosen = bench.octets("SECURITY MODE COMMAND").1[2];
    assert_eq!(format!("{chosen:02x}"), algorithm.repeat(2));
    for message in ACCEPTANCE {
        let (pdu, plain) = bench.octets(message);
        assert!(!pdu.ends_with(plain), "{message} was not ciphered");
    }
    assert_eq!(bench.notices(), []);
    assert!(bench.has_note("the MME's KeNB is the UE's"));
    assert_logged("mme", "Attach complete", 1);
    assert_logged("pgw", &format!("UE IPv4:[{}]", bench.address()), 1);

    release(&mut bench);
    bench.request(Request::DataPending);
    expect_service(&mut bench);
    assert_logged("mme", "Service request", 1);

    bench.request(Request::Detach);
    bench.expect(&["DETACH REQUEST", "DETACH ACCEPT", "released"]);
    assert_eq!(bench.ue().status(System::Eps).reason, Some(Reason::Detached));
    assert_eq!(bench.ue().sessions().bearers().count(), 0);
    assert_logged("mme", "Detach accept", 1);
}

#[test]
#[ignore = "needs the cores"]
fn attach_service_and_detach_under_snow_3g() {
    attach_to_detach("1");
}

#[test]
#[ignore = "needs the cores"]
fn attach_service_and_detach_under_aes() {
    attach_to_detach(AES);
}

#[test]
#[ignore = "needs the cores"]
fn attach_service_and_detach_under_zuc() {
    attach_to_detach("3");
}

#[test]
#[ignore = "needs the cores"]
fn a_packet_for_an_idle_ue_has_it_paged() {
    let mut bench = attached();
    release(&mut bench);
    // The MME does not page for a packet that comes before it has finished the release.
    assert_logged("mme", "UE Context release complete", 1);
    let discard_port = (bench.address(), 9);
    UdpSocket::bind("10.45.0.1:0").unwrap().send_to(b"wake up", discard_port).unwrap();
    expect_service(&mut bench);
    assert_logged("mme", "Service request", 1);
}

#[test]
#[ignore = "needs the cores"]
fn normal_and_periodic_tracking_area_update() {
    let mut bench = attached();
    release(&mut bench);
    bench.fleet.move_to(0, Cell::eutran(AREAS[1]));
    bench.expect(&[UPDATE[0], UPDATE[1], "released"]);
    assert_in_service(&bench);
    assert_eq!(bench.ue().registration().eps_location().last_tai, Some(AREAS[1]));
    assert_eq!(bench.notices(), []);

    bench.skip_to(Timer::T3412);
    bench.expect(&[UPDATE[0], UPDATE[1], "released"]);
    assert_in_service(&bench);
    // The MME echoes the update type as the result, where it is a reserved value.
    assert_eq!(bench.notices(), [Notice::SloppyMessage]);
    assert_logged("mme", "Tracking area update accept", 2);
}

#[test]
#[ignore = "needs the cores"]
fn an_unserved_tracking_area_is_rejected() {
    let mut bench = attached();
    release(&mut bench);
    bench.fleet.move_to(0, Cell::eutran(UNSERVED_AREA));
    bench.expect(&[UPDATE[0], "TRACKING AREA UPDATE REJECT"]);
    let status = bench.ue().status(System::Eps);
    assert_eq!((status.stat, status.cause.map(|cause| cause.value())), (Stat::Denied, Some(12)));
    assert_logged("mme", "Tracking area update reject", 1);
}

#[test]
#[ignore = "needs the cores"]
fn after_a_reboot_the_stored_guti_and_keys_attach() {
    let mut bench = attached();
    let guti = bench.ue().registration().eps_location().guti.unwrap();
    bench.fleet.give(0, Input::PowerOff);
    bench.expect(&["DETACH REQUEST"]);
    bench.expect_note("released after the UE had left");
    assert_logged("mme", "Detach request", 1);

    bench.fleet.switch_on(0);
    bench.expect(&[&["ATTACH REQUEST"][..], &ACCEPTANCE].concat());
    assert_in_service(&bench);
    assert!(bench.field("ATTACH REQUEST", "eps-mobile-identity").ends_with(&guti.to_string()));
    assert_logged("mme", "Attach complete", 2);
    assert_logged("mme", "Authentication request", 1);
}

#[test]
#[ignore = "needs the cores"]
fn a_usim_that_is_ahead_resynchronises() {
    const AHEAD: u64 = 1 << 20;
    let mut phone = subscriber(IMSI);
    phone.usim = usim(K).with_sqn(AHEAD);
    let mut bench = start(AES, phone);
    expect_attach(&mut bench, &["ATTACH REQUEST", AUTHENTICATION[0], "AUTHENTICATION FAILURE"]);
    assert_eq!(bench.octets("AUTHENTICATION FAILURE").1[2], 21);
    assert!(bench.fleet.phones[0].usim.sqn() > AHEAD);
    assert_logged("mme", "Attach complete", 1);
}

#[test]
#[ignore = "needs the cores"]
fn an_unknown_imsi_is_rejected() {
    let mut bench = start(AES, subscriber(UNKNOWN_IMSI));
    bench.expect(&["ATTACH REQUEST", "ATTACH REJECT", "released"]);
    let status = bench.ue().status(System::Eps);
    assert_eq!(status.cause.map(|cause| cause.value()), Some(2));
    // Outside a combined attach, #2 is an abnormal case (TS 24.301 5.5.1.2.6 d).
    assert_eq!(status.reason, Some(Reason::BackOff(Timer::T3411)));
    assert_logged("hss", &format!("Cannot find IMSI in DB : {UNKNOWN_IMSI}"), 1);
}

#[test]
#[ignore = "needs the cores"]
fn a_wrong_key_ends_in_authentication_reject() {
    let mut phone = subscriber(IMSI);
    phone.usim = usim(!K);
    let mut bench = start(AES, phone);
    bench.expect(&["ATTACH REQUEST", AUTHENTICATION[0], "AUTHENTICATION FAILURE"]);
    assert_eq!(bench.octets("AUTHENTICATION FAILURE").1[2], 20);
    bench.expect(&["AUTHENTICATION REJECT"]);
    assert_eq!(bench.ue().status(System::Eps).reason, Some(Reason::UsimInvalid));
    assert_logged("mme", "Authentication reject", 1);
}

#[test]
#[ignore = "needs the cores"]
fn an_unprotected_reject_of_an_unknown_apn_is_discarded() {
    let mut phone = subscriber(IMSI);
    let mut config = phone.ue.config().clone();
    config.attach_profile.apn = "nowhere".parse().unwrap();
    phone.ue.set_config(&config).unwrap();
    let mut bench = start(AES, phone);
    let asking = ["ESM INFORMATION REQUEST", "ESM INFORMATION RESPONSE", "PDN CONNECTIVITY REJECT"];
    bench.expect(&[&["ATTACH REQUEST"][..], &AUTHENTICATION, &SECURITY_MODE, &asking].concat());
    assert_eq!(bench.notices(), [Notice::Discarded(Discard::Unprotected)]);
    assert_eq!(bench.ue().state_name(System::Eps), "EMM-REGISTERED-INITIATED");
}

#[test]
#[ignore = "needs the cores"]
fn a_core_that_has_forgotten_the_ue_gets_a_new_attach() {
    let mut bench = attached();
    release(&mut bench);
    cores(&["start", "lte"]);
    bench.fleet.network = Enodeb::start(MME.parse().unwrap(), 1, &AREAS).unwrap();
    bench.request(Request::DataPending);
    bench.expect(&["SERVICE REQUEST", "SERVICE REJECT"]);
    assert_eq!(bench.octets("SERVICE REJECT").1[2], 9);
    bench.run_until(|ue| ue.status(System::Eps).has_service());
    assert_logged("mme", "Attach complete", 1);
}

#[test]
#[ignore = "needs the cores"]
fn a_combined_attach_accepted_with_no_location_area_is_obeyed_with_a_notice() {
    let mut bench = start(AES, phone(IMSI, Mode::CsPs, Cell::eutran(AREAS[0])));
    bench.expect(&[&["ATTACH REQUEST"][..], &AUTHENTICATION, &SECURITY_MODE, &ACCEPTANCE].concat());
    assert_eq!(bench.field("ATTACH ACCEPT", "location-area-identification"), "absent");
    assert_eq!(bench.notices(), [Notice::SloppyMessage]);
    assert_eq!(bench.ue().status(System::Eps).stat, Stat::Home);
    assert_logged("mme", "Attach complete", 1);
}

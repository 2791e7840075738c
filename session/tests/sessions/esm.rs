//! TS 24.301 clause 6.

use nas_core::host::*;
use nas_core::ie::*;
use nas_core::machine::{Check, Need, Signal, System};
use nas_session::Event;
use nas_timers::{Coverage, Timer};

use crate::bench::*;

/// DNS by IPCP and in containers, the address by NAS, the MTU and perhaps the bearer control mode.
fn options(login: &str) -> String {
    let mode = if cfg!(feature = "gsm-umts") { "000500" } else { "" };
    let ipcp = "8021 10 01000010 810600000000 830600000000";
    format!("27{}", lv(&format!("80 {login} {ipcp} 000d00 000300 000a00 001000 {mode}")))
}

fn attaching_with(login: Login) -> Bench {
    let mut config = Config::new();
    config.attach_profile = profile("iot");
    config.attach_profile.login = login;
    Bench::new(Rat::Eutran, config, &usim())
}

fn emergency() -> Profile {
    let mut emergency = profile("ignored");
    emergency.emergency = true;
    emergency
}

#[test]
fn an_attach_asks_for_a_connection_and_runs_no_timer() {
    let mut bench = Bench::on(Rat::Eutran);
    assert_eq!(bench.attach(), [format!("0201d031{}", options(""))]);
    assert_eq!(bench.timers(), []);
    let given = "80 000d0408080808 000d0408080808 000d0401010101 0010020578";
    assert_eq!(bench.down(&format!("{ACTIVATE_IOT} 5e02fefe 27{}", lv(given))), ["5200c2"]);
    assert_eq!(bench.told, [Indication::BearerActivated(5)]);
    assert_eq!(bench.payloads, [(Payload::Options(5), given.replace(' ', ""))]);
    let bearer = bench.bearer(5);
    assert_eq!(bearer.apn().to_string(), "iot");
    assert_eq!(bearer.address().unwrap().to_string(), "10.0.0.1");
    assert_eq!(bearer.dns().map(|it| it.to_string()).collect::<Vec<_>>(), ["8.8.8.8", "1.1.1.1"]);
    assert_eq!(bearer.mtu(), Some(1400));
    assert_eq!(bearer.eps_qos().unwrap().qci(), 9);
    assert_eq!(bearer.apn_ambr().unwrap().uplink().as_kbps(), 8640);
    assert_eq!(bench.reported_active(), 1 << 5);
}

#[test]
fn the_attach_apn_and_password_go_only_in_answer_to_a_protected_request() {
    let mut bench = attaching_with(Login::pap(b"me", b"pw").unwrap());
    assert_eq!(bench.attach(), ["0201d031d1"]);
    assert_eq!(bench.receive(&octets("0201d9"), Check::PLAIN), NOTHING);
    let pap = "c023 0a 0100000a 026d65 027077";
    assert_eq!(bench.down("0201d9"), [format!("0201da280403696f74{}", options(pap))]);
}

#[test]
fn chap_sends_its_challenge_and_the_digest_of_rfc_1994() {
    let challenge = core::array::from_fn(|at| at as u8);
    let mut bench = attaching_with(Login::chap(b"me", b"pw", challenge).unwrap());
    bench.attach();
    // Python's hashlib.md5(b"\x01pw" + bytes(range(16))).
    let chap = "c223 17 01010017 10 000102030405060708090a0b0c0d0e0f 6d65 \
                c223 17 02010017 10 0561a2c95c3a5128b04a36c0adc33486 6d65";
    assert_eq!(bench.down("0201d9"), [format!("0201da280403696f74{}", options(chap))]);
}

#[test]
fn the_longest_apn_and_logins_are_sent_and_never_shown() {
    assert_eq!(Login::pap(&[b'u'; 48], &[b'p'; 49]), None);
    assert_eq!(Login::chap(&[b'u'; 65], b"", [0; 16]), None);
    for login in [Login::pap(&[b'u'; 48], &[b'p'; 48]), Login::chap(&[b'u'; 64], b"p", [0; 16])] {
        let mut profile = profile(&format!("{}.{}", "a".repeat(49), "b".repeat(49)));
        profile.login = login.unwrap();
        (profile.p_cscf, profile.rate_control) = (true, true);
        let mut bench = Bench::attached();
        let sent = bench.ask(Request::Connect(&profile));
        assert!(sent[0].contains(&"75".repeat(48)) && sent[0].contains(&"62".repeat(49)));
        assert!(!format!("{profile:?} {:?}", bench.state).contains("117, 117"));
    }
}

#[test]
fn an_attach_without_pdn_exchanges_dummy_messages() {
    let mut config = Config::new();
    config.attach_without_pdn = true;
    let mut bench = Bench::new(Rat::Eutran, config, &usim());
    assert_eq!(bench.attach(), ["0201dc"]);
    assert_eq!(bench.down("0201dc"), ["0201dc"]);
    assert_eq!(bench.down("0201dc"), NOTHING);
}

#[test]
fn a_request_made_before_the_attach_for_its_apn_becomes_part_of_it() {
    let mut bench = attaching_with(Login::NONE);
    bench.answer = None;
    bench.connect("IOT");
    bench.attach();
    bench.signal(Signal::AttachAborted);
    assert_eq!(bench.refusal(), None);
    bench.attach();
    bench.down(ACTIVATE_IOT);
    assert_eq!(bench.signal(Signal::ConnectionReady), NOTHING);
    assert_eq!((bench.refusal(), bench.ids()), (None, vec![5]));
}

#[test]
fn non_ip_and_narrowband_use_the_extended_options() {
    let mut bench = Bench::attached();
    let mut non_ip = profile("");
    non_ip.pdn_type = PdnType::NON_IP;
    assert!(bench.ask(Request::Connect(&non_ip))[0].starts_with("0202d0517b"));

    let mut narrowband = cell(Rat::Eutran, "001-01");
    narrowband.coverage = Coverage::Narrowband;
    let mut bench = Bench::attached();
    bench.event(Event::Radio(&RadioEvent::Camped(narrowband)));
    assert!(bench.connect("ims")[0].starts_with("0202d031280403696d737b"));
    assert_eq!(bench.timers(), [(Timer::T3482, 188)]);
}

#[test]
fn each_request_is_repeated_four_times() {
    let mut bench = Bench::attached();
    let request = bench.connect("ims");
    assert_eq!(request, [format!("0202d031280403696d73{}", options(""))]);
    bench.repeats(&request, Timer::T3482, 8);
    assert_eq!(bench.told, [Indication::Refused(RequestKind::Connect, Reason::NoAnswer)]);

    let mut bench = Bench::with_two_pdns().with_dedicated(6);
    let request = bench.allocate(7, "21 300b023006");
    assert_eq!(request, ["0203d4060621300b0230060101"]);
    bench.repeats(&request, Timer::T3480, 8);

    let request = bench.modify(7, "81 310a023006");
    assert_eq!(request, ["0204d6070681310a023006"]);
    bench.repeats(&request, Timer::T3481, 8);
    assert_eq!(bench.ids(), [5, 6, 7]);
    assert!(!bench.is_out_of_step());

    let request = bench.ask(Request::ReleaseBearer(7));
    assert_eq!(request, ["0205d60702a1015824"]);
    bench.repeats(&request, Timer::T3481, 8);
    assert_eq!(bench.told, [Indication::BearerDeactivated(7, None)]);
    assert!(bench.is_out_of_step());

    let request = bench.disconnect("ims");
    assert_eq!(request, ["0206d206"]);
    bench.repeats(&request, Timer::T3492, 6);
    assert_eq!(bench.ids(), [5]);
}

#[test]
fn a_release_ends_on_time_with_no_connection_to_repeat_it_on() {
    let mut bench = Bench::with_two_pdns();
    bench.disconnect("ims");
    bench.answer = Some(Signal::ConnectionRefused(Reason::Barred));
    assert_eq!((bench.wait(29), bench.ids()), (vec![], vec![5, 6]));
    assert_eq!((bench.wait(1), bench.ids()), (vec![], vec![5]));
    bench.connect("ims");
    assert_eq!(bench.refusal(), Some(Reason::Barred));
}

#[test]
fn a_request_that_was_not_delivered_is_sent_again() {
    let mut bench = Bench::attached();
    let request = bench.connect("ims");
    assert_eq!(bench.event(Event::Radio(&RadioEvent::DeliveryFailed(Domain::Ps))), request);
}

#[test]
fn requests_that_cannot_be_served_are_refused_with_the_reason() {
    let mut bench = Bench::attached().with_dedicated(5);
    let refusal = |bench: &mut Bench, ask: &dyn Fn(&mut Bench) -> Vec<String>| {
        assert_eq!(ask(bench), NOTHING);
        bench.refusal().unwrap()
    };
    assert_eq!(refusal(&mut bench, &|it| it.connect("")), Reason::AlreadyConnected);
    assert_eq!(refusal(&mut bench, &|it| it.disconnect("iot")), Reason::LastConnection);
    assert_eq!(refusal(&mut bench, &|it| it.disconnect("ims")), Reason::NoSuchConnection);
    assert_eq!(refusal(&mut bench, &|it| it.allocate(9, CREATE)), Reason::NoSuchConnection);
    assert_eq!(refusal(&mut bench, &|it| it.allocate(5, "21 100b023006")), Reason::Invalid);
    assert_eq!(refusal(&mut bench, &|it| it.modify(7, CREATE)), Reason::Invalid);
    assert_eq!(refusal(&mut bench, &|it| it.modify(7, "a101")), Reason::Invalid);
    bench.connect("ims");
    assert_eq!(refusal(&mut bench, &|it| it.connect("ims")), Reason::Busy);
    bench.event(Event::Radio(&RadioEvent::NoCell));
    assert_eq!(refusal(&mut bench, &|it| it.connect("other")), Reason::NoCell);
}

#[test]
fn the_network_answers_an_allocation_with_a_new_or_a_modified_bearer() {
    let mut bench = Bench::attached();
    bench.allocate(5, "22 300a023011 300b023006");
    assert_eq!(bench.down(&format!("6202c5 05 0101 {}", lv(CREATE))), ["6200c6"]);
    assert_eq!(bench.payloads, [(Payload::Tft(6), CREATE.replace(' ', ""))]);
    assert_eq!((bench.timers(), bench.bearer(6).default_id()), (vec![], 5));

    bench.allocate(5, "21 300b023006");
    assert_eq!(bench.down(&format!("6203c9 36{}", lv("61 320b023006"))), ["6200ca"]);
    assert_eq!(bench.told, [Indication::BearerModified(6)]);
    assert_eq!((bench.timers(), bench.ids()), (vec![], vec![5, 6]));
}

#[test]
fn a_modification_with_no_bit_rates_keeps_the_old_ones() {
    let mut bench = Bench::attached().with_dedicated(5);
    bench.down("7200c9 5b05 0140404040");
    bench.down("7200c9 5b01 02");
    let qos = bench.bearer(7).eps_qos().unwrap();
    assert_eq!(
        (qos.qci(), qos.rate(BearerRate::GuaranteedUplink)),
        (2, Some(BitRate::from_kbps(64)))
    );
}

#[test]
fn a_new_bearer_displaces_any_with_its_identity() {
    for (request, left) in [
        ("6203c1 0109 020178 05010a000003", vec![5, 6]),
        ("7203c1 0109 020178 05010a000003", vec![5, 6, 7]),
        ("6200c5 05 0101 0621310a023011", vec![5, 6]),
        ("7200c5 05 0101 0621310a023011", vec![5, 6, 7]),
    ] {
        let mut bench = Bench::with_two_pdns().with_dedicated(6);
        bench.connect("x");
        let id = octets(request)[0] >> 4;
        bench.down(request);
        assert!(bench.told.contains(&Indication::BearerDeactivated(id, None)));
        assert_eq!(bench.told.last(), Some(&Indication::BearerActivated(id)));
        assert_eq!(bench.ids(), left, "{request}");
    }
}

#[test]
fn a_dedicated_bearer_needs_a_default_one_and_room() {
    let mut bench = Bench::attached().with_dedicated(5);
    assert_eq!(bench.down("8200c5 07 0101 0621310b023011"), ["8200c72b"]);
    assert_eq!(bench.down("8200c5 09 0101 0621310b023011"), ["8200c72b"]);
    for (held, id) in (2..).zip([6, 8, 9, 10, 11, 12, 13, 14, 15]) {
        let answer = if held < nas_core::capacity::BEARERS { "c6" } else { "c71a" };
        let request = format!("{id:x}200c5 05 0101 0621312{id:x}023011");
        assert_eq!(bench.down(&request), [format!("{id:x}200{answer}")]);
    }
    bench.connect("ims");
    assert_eq!(bench.refusal(), Some(Reason::Full));
    assert!(bench.ask(Request::Connect(&emergency()))[0].starts_with("0202d034"));
    assert!(bench.is_out_of_step() && bench.ids().contains(&5));
}

#[test]
fn reactivation_asks_for_the_same_apn_and_login() {
    let mut bench = Bench::attached();
    let mut ims = profile("ims");
    ims.login = Login::pap(b"me", b"pw").unwrap();
    let first = bench.ask(Request::Connect(&ims));
    let full_name = lv("03696d73 066d6e63303031 066d6363303031 0467707273");
    bench.down(&format!("6202c1 0105 {full_name} 05010a000002"));
    assert_eq!(bench.down("6200cd27"), ["6200ce".into(), first[0].replacen("0202", "0203", 1)]);
    bench.down("6203c1 0105 0403696d73 05010a000002");
    assert_eq!(bench.down("5200cd27"), ["5200ce".into(), format!("0204d031{}", options(""))]);
}

#[test]
fn bearers_follow_the_networks_status_and_the_radio_bearers() {
    let mut bench = Bench::with_two_pdns().with_dedicated(6);
    bench.event(Event::Radio(&RadioEvent::RadioBearers(1 << 5 | 1 << 6)));
    assert_eq!(bench.ids(), [5, 6]);
    bench = bench.with_dedicated(6);
    bench.signal(Signal::BearersInNetwork(1 << 5 | 1 << 7));
    assert_eq!((bench.ids(), bench.signals.clone()), (vec![5], vec![]));
}

#[test]
fn a_rejected_release_is_local_where_the_text_says_so() {
    for (bearer, reject, left) in [
        (6, "0203d331", vec![5, 6, 7]),
        (6, "0203d32b", vec![5]),
        (6, "0203d36f", vec![5]),
        (7, "0203d72b", vec![5, 6]),
        (7, "0203d71f", vec![5, 6]),
        (7, "0203d71e", vec![5, 6, 7]),
    ] {
        let mut bench = Bench::with_two_pdns().with_dedicated(6);
        bench.ask(Request::ReleaseBearer(bearer));
        assert_eq!(bench.down(reject), NOTHING);
        assert_eq!(bench.refusal().is_some(), left.len() == 3, "{reject}");
        assert_eq!((bench.ids(), bench.timers()), (left, vec![]), "{reject}");
    }
}

#[test]
fn a_disconnect_goes_before_activation_and_modification() {
    let mut bench = Bench::with_two_pdns().with_dedicated(6);
    bench.disconnect("ims");
    assert_eq!(bench.down("8200c5 06 0101 0621310b023011"), NOTHING);
    assert_eq!(bench.down("7200c9"), NOTHING);
    assert_eq!(bench.down("5200c9"), ["5200ca"]);
    assert_eq!(bench.down("7200cd24"), ["7200ce"]);
    assert_eq!(bench.timers(), [(Timer::T3492, 6)]);
    assert_eq!(bench.down("6203cd27"), ["6200ce"]);
    assert_eq!((bench.ids(), bench.timers()), (vec![5], vec![]));
}

#[test]
fn a_deactivation_aborts_requests_for_resources() {
    let mut bench = Bench::with_two_pdns().with_dedicated(6);
    bench.allocate(6, "21 300b023006");
    bench.modify(7, "81 310a023006");
    assert_eq!(bench.down("6200cd24"), ["6200ce"]);
    let reason = Reason::SessionRejected(SessionCause::REGULAR_DEACTIVATION);
    assert!(bench.told.contains(&Indication::Refused(RequestKind::AllocateBearer, reason)));
    assert!(bench.told.contains(&Indication::Refused(RequestKind::ModifyBearer, reason)));
    assert_eq!(bench.timers(), []);
}

#[test]
fn one_ip_version_for_each_bearer_brings_a_second_connection() {
    let mut bench = Bench::attached();
    bench.connect("ims");
    let sent = bench.down(&format!("{ACTIVATE_IMS} 5834"));
    assert!(sent[1].starts_with("0203d021280403696d73"), "{sent:?}");

    let mut bench = Bench::attached();
    bench.connect("ims");
    assert_eq!(bench.down(&format!("{ACTIVATE_IMS} 5832")), ["6200c2"]);
    let mut ipv6 = profile("ims");
    ipv6.pdn_type = PdnType::IPV6;
    assert_eq!(bench.ask(Request::Connect(&ipv6)), NOTHING);
    bench.down("6200cd24");
    assert_eq!(bench.ask(Request::Connect(&ipv6)).len(), 1);
}

#[test]
fn an_emergency_connection_has_no_apn_no_retry_and_no_second() {
    let mut bench = Bench::attached();
    assert!(bench.ask(Request::Connect(&emergency()))[0].starts_with("0202d03427"));
    assert!(bench.is_emergency_pending());
    assert_eq!((bench.wait(8), bench.refusal()), (vec![], Some(Reason::NoAnswer)));

    bench.ask(Request::Connect(&emergency()));
    bench.down("6203c1 0105 0403736f73 05010a000002");
    bench.ask(Request::Connect(&emergency()));
    assert_eq!(bench.refusal(), Some(Reason::AlreadyConnected));
    bench.allocate(6, CREATE);
    assert_eq!(bench.refusal(), Some(Reason::NotSupported));
}

#[test]
fn an_emergency_request_outlasts_a_local_detach_and_joins_the_emergency_attach() {
    let mut bench = Bench::attached();
    bench.answer = None;
    bench.ask(Request::Connect(&emergency()));
    bench.signal(Signal::Deregistered(System::Eps));
    let mut need = Need::default();
    need.emergency = true;
    assert!(bench.signal(Signal::AttachWanted(need))[0].starts_with("0201d03427"));
    bench.down(ACTIVATE_IOT);
    assert!(bench.bearer(5).is_emergency());
    assert_eq!(bench.signal(Signal::ConnectionReady), NOTHING);
}

#[test]
fn a_notification_reaches_the_user() {
    let mut bench = Bench::attached();
    assert_eq!(bench.down("5200db 0101"), NOTHING);
    let indicator = NotificationIndicator::SRVCC_HANDOVER_CANCELLED;
    assert_eq!(bench.told, [Indication::BearerNotification(5, indicator)]);
}

#[test]
fn what_the_host_enforces_is_kept_for_the_connection() {
    let mut bench = Bench::attached().with_dedicated(5);
    assert_eq!(bench.bearer(5).wlan_offload(), None);
    bench.down("7200c9 c1");
    assert!(bench.bearer(5).wlan_offload().unwrap().in_s1_mode());
}

#[test]
fn a_full_pool_refuses_and_loses_nothing() {
    let name = |number: u8| format!("{number:x}{}.{}", "a".repeat(48), "b".repeat(49));
    let mut bench = Bench::attached();
    bench.connect("x");
    for number in 0..9 {
        let mut profile = profile(&name(number));
        profile.login = Login::pap(&[b'u'; 48], &[b'p'; 48]).unwrap();
        bench.ask(Request::Connect(&profile));
    }
    assert_eq!(bench.refusal(), Some(Reason::Full));
    bench.connect(&name(9));
    let longest = lv(&hex::encode(profile(&name(10)).apn.as_octets()));
    assert_eq!(bench.down(&format!("6202c1 0109 {longest} 05010a000002")), ["6200c31a"]);
    assert_eq!(bench.refusal(), Some(Reason::Full));
    assert_eq!(bench.bearer(5).apn().to_string(), "iot");
    assert_eq!(bench.bearer(5).address().unwrap().to_string(), "10.0.0.1");
}

#[test]
fn the_deactivation_of_a_dedicated_bearer_can_change_wlan_offload() {
    let mut bench = Bench::attached().with_dedicated(5);
    assert_eq!(bench.bearer(5).wlan_offload(), None);
    assert_eq!(bench.down("7200cd24 c1"), ["7200ce"]);
    assert!(bench.bearer(5).wlan_offload().unwrap().in_s1_mode());
}

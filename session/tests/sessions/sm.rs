//! TS 24.008 6.1 and clause 8.

use nas_core::host::*;
use nas_core::ie::*;
use nas_core::machine::{Signal, System};
use nas_timers::Timer;

use crate::bench::*;

const SUBSCRIBED: &str = "0c000000000000000000000000";

fn hex(text: &str) -> String {
    text.replace(' ', "")
}

#[test]
fn an_activation_asks_for_the_subscribed_qos_and_keeps_what_is_given() {
    let mut bench = Bench::on(Rat::Utran);
    let sent = bench.connect("iot");
    assert!(sent[0].starts_with(&hex(&format!("0a41 05 03 {SUBSCRIBED} 02018d 280403696f74 27"))));
    let address = "2b16 018d 0a000001 20010db8000000000001000200030004";
    assert_eq!(bench.down(&format!("8a42 05 {QOS} 02 {address} 340108 c2")), NOTHING);
    assert_eq!(
        (bench.told.clone(), bench.timers()),
        (vec![Indication::BearerActivated(5)], vec![])
    );
    let context = bench.bearer(5);
    assert_eq!(context.address().unwrap().to_string(), "10.0.0.1,::1:2:3:4");
    assert_eq!(context.llc_sapi(), Some(LlcSapi::SAPI_5));
    assert_eq!(context.radio_priority(), Some(RadioPriority::LEVEL_2));
    assert_eq!(context.packet_flow_id(), Some(PacketFlowId::new(8)));
    assert!(context.wlan_offload().unwrap().in_iu_mode());
    assert_eq!(lv(&hex::encode(context.qos().unwrap().octets())), hex(QOS));
    assert!(bench.connect("ims")[0].starts_with("1a4106"));
}

/// TS 24.008 10.5.7.2 and 10.5.6.11.
#[test]
fn an_unassigned_radio_priority_is_level_4_and_a_reserved_flow_is_none() {
    let mut bench = Bench::on(Rat::Utran);
    bench.connect("iot");
    bench.down(&format!("8a42 05 {QOS} 07 2b0601210a000001 340104"));
    assert_eq!(bench.bearer(5).radio_priority(), Some(RadioPriority::LEVEL_4));
    assert_eq!(bench.bearer(5).packet_flow_id(), None);
}

#[test]
fn an_ms_without_2g_asks_for_no_llc_sapi_and_2g_has_no_emergency() {
    let mut config = Config::new();
    config.rats = Rats::only(Rat::Utran);
    let mut emergency = profile("ignored");
    emergency.emergency = true;
    let sent = Bench::new(Rat::Utran, config, &usim()).ask(Request::Connect(&emergency));
    assert!(
        sent[0].starts_with(&format!("0a410500{SUBSCRIBED}02018d27")) && sent[0].ends_with("a4")
    );

    let mut bench = Bench::on(Rat::Geran);
    bench.ask(Request::Connect(&emergency));
    assert_eq!(bench.refusal(), Some(Reason::NotSupported));
}

#[test]
fn each_request_is_repeated_four_times() {
    let mut bench = Bench::with_context();
    let request = bench.connect("ims");
    bench.repeats(&request, Timer::T3380, 30);
    assert_eq!(bench.refusal(), Some(Reason::NoAnswer));

    let request = bench.allocate(5, CREATE);
    assert_eq!(request, [hex(&format!("1a4d 06 03 {SUBSCRIBED} 0100 36{}", lv(CREATE)))]);
    bench.repeats(&request, Timer::T3380, 30);

    let request = bench.modify(5, CREATE);
    assert_eq!(request, [format!("0a4a31{}", lv(CREATE))]);
    bench.repeats(&request, Timer::T3381, 8);
    assert_eq!(bench.ids(), [5]);

    let request = bench.disconnect("iot");
    assert_eq!(request, ["0a462491"]);
    bench.repeats(&request, Timer::T3390, 8);
    assert_eq!(bench.ids(), []);
}

#[test]
fn the_network_asks_for_a_context_with_its_address_and_apn() {
    let mut bench = Bench::on(Rat::Utran);
    for _ in 0..2 {
        let sent = bench.down("3a44 0601210a000009 280403696f74");
        assert!(
            sent[0]
                .starts_with(&hex(&format!("ba41 05 03 {SUBSCRIBED} 0601210a000009 280403696f74")))
        );
    }
    bench.down(&format!("3a42 03 {QOS} 01"));
    assert_eq!(bench.bearer(5).address().unwrap().to_string(), "10.0.0.9");

    // 6.1.3.1.5 d.
    assert!(bench.down("4a44 0601210a000009 280403696f74")[0].starts_with("ca4105"));
    assert_eq!(bench.told, [Indication::BearerDeactivated(5, None)]);
    bench.down(&format!("4a42 03 {QOS} 01"));
    assert_eq!(bench.down("4a4627"), ["ca47"]);
}

#[test]
fn the_network_asks_for_a_secondary_context_with_its_qos_and_tft() {
    let mut bench = Bench::with_context();
    let sent = bench.down(&format!("1a5b {QOS} 0180 36{}", lv(CREATE)));
    assert_eq!(sent, [hex(&format!("9a4d 06 03 {QOS} 0100 36{}", lv(CREATE)))]);
    bench.down(&format!("1a4e 03 {QOS} 01"));
    assert_eq!(bench.payloads, [(Payload::Tft(6), hex(CREATE))]);
    assert_eq!(bench.bearer(6).default_id(), 5);
}

#[test]
fn mode_ms_only_keeps_the_network_from_the_tfts() {
    let mut bench = Bench::with_context();
    assert_eq!(bench.down(&format!("8a48 01 03 {QOS} 36{}", lv(CREATE))), ["0a4c30"]);
    assert_eq!(bench.down(&format!("8a48 01 03 {QOS}")), ["0a49"]);
    assert_eq!(bench.down(&format!("1a5b {QOS} 0180 36{}", lv(CREATE))), ["9a5c30"]);
}

#[test]
fn the_networks_modification_goes_before_ours_and_may_change_the_address() {
    let mut bench = Bench::with_context();
    bench.modify(5, CREATE);
    assert_eq!(bench.down(&format!("8a48 04 09 {QOS} 2b0601210a000007")), ["0a49"]);
    assert_eq!((bench.refusal(), bench.timers()), (Some(Reason::Busy), vec![]));
    assert_eq!(bench.bearer(5).address().unwrap().to_string(), "10.0.0.7");
    assert_eq!(bench.bearer(5).llc_sapi(), Some(LlcSapi::SAPI_9));
}

#[test]
fn the_qos_of_a_default_context_is_not_ours_to_modify() {
    let mut bench = Bench::with_context();
    let (tft, mut flow) = (octets(CREATE), Flow::new(5));
    (flow.tft, flow.qos) = (Tft::decode(&tft), Some(Qos::SUBSCRIBED));
    assert_eq!(bench.ask(Request::ModifyBearer(&flow)), NOTHING);
    assert_eq!(bench.refusal(), Some(Reason::Invalid));
}

#[test]
fn a_useless_llc_sapi_ends_the_context_in_2g() {
    let mut bench = Bench::on(Rat::Geran);
    bench.connect("iot");
    assert_eq!(bench.down(&format!("8a42 01 {QOS} 01 2b0601210a000001")), ["0a462591"]);

    let mut bench = Bench::with_context();
    bench.camp(Rat::Geran, "001-01");
    assert_eq!(bench.down(&format!("8a48 01 07 {QOS}")), ["0a462591"]);
}

#[test]
fn a_deactivation_takes_the_connection_with_the_default_context_or_a_tear_down() {
    for (request, accept, left) in [
        ("1a4624", "9a47", vec![5]),
        ("1a462491", "9a47", vec![]),
        ("8a4624", "0a47", vec![]),
        ("1a46", "9a47", vec![5]),
    ] {
        let mut bench = Bench::with_context().with_secondary();
        assert_eq!((bench.down(request), bench.ids()), (vec![accept.into()], left), "{request}");
    }
}

#[test]
fn colliding_deactivations_end_in_one_accept_and_no_reactivation() {
    let mut bench = Bench::with_context();
    bench.disconnect("iot");
    assert_eq!(bench.down("8a4627"), ["0a47"]);
    assert_eq!((bench.refusal(), bench.timers()), (None, vec![]));
}

#[test]
fn reactivation_and_single_addresses_bring_a_new_request() {
    let sent = Bench::with_context().down("8a4627");
    assert!(sent[1].starts_with(&format!("0a410503{SUBSCRIBED}02018d280403696f74")));

    let mut bench = Bench::on(Rat::Utran);
    bench.connect("iot");
    let sent = bench.down(&format!("8a42 03 {QOS} 01 2b0601210a000001 390134"));
    assert!(sent[0].starts_with(&format!("1a410603{SUBSCRIBED}020157280403696f74")));
}

#[test]
fn each_erroneous_message_gets_its_answer_and_changes_nothing() {
    let secondary = format!("1a5b {QOS}");
    for (clause, message, answer) in [
        ("6.1.3.1.4, PPP", "1a44 020001", "9a4528"),
        ("6.1.3.2.3 d", &format!("{secondary} 01b0 36{}", lv(CREATE)), "9a5c2b"),
        ("6.1.3.2.3 f", &format!("{secondary} 0180"), "9a5c29"),
        ("6.1.3.8.3", "1a59 05 060121e0000001 020178", "9a5a28"),
        ("8.2", "8a", ""),
        ("8.3.2, no last extension octet", "fa 08 4624", ""),
        ("8.3.2 b", "9a4624", "1a5551"),
        ("8.3.2 b, the other flag", "0a4624", "8a5551"),
        ("8.3.2 b, extended", "fa 88 4624", "7a885551"),
        ("8.3.2 b, a status", "9a5551", ""),
        ("8.3.2 c", "9a44 020121", ""),
        ("8.4", "8a7f", "0a5561"),
        ("8.4, not in this state", "8a47", "0a5562"),
        ("8.5.5 e", "8a48 01", "0a4c60"),
        ("8.5", "8a5d", "0a5560"),
        ("8.5.5 b", "1a44", "9a4560"),
        ("8.5.5 f", "1a59", "9a5a60"),
        ("8.5.5 h", "1a5b", "9a5c60"),
    ] {
        let mut bench = Bench::with_context();
        let before = bench.state.clone();
        assert_eq!(bench.down(message).concat(), answer, "{clause}");
        assert_eq!(bench.state, before, "{clause}");
    }
}

#[test]
fn a_status_acts_by_its_cause() {
    for (status, ids, timers) in [("8a5551", 0, 0), ("8a5561", 1, 0), ("8a556f", 1, 1)] {
        let mut bench = Bench::with_context();
        bench.modify(5, CREATE);
        assert_eq!(bench.down(status), NOTHING);
        assert_eq!((bench.ids().len(), bench.timers().len()), (ids, timers), "{status}");
    }
}

#[test]
fn contexts_end_with_the_attach_or_when_the_network_lacks_them() {
    for signal in [Signal::Deregistered(System::Gprs), Signal::BearersInNetwork(1 << 6)] {
        let mut bench = Bench::with_context().with_secondary();
        bench.signal(Signal::Deregistered(System::Cs));
        assert_eq!(bench.ids(), [5, 6]);
        bench.signal(signal);
        assert_eq!((bench.ids(), bench.signals), (vec![], vec![]));
    }
}

#[test]
fn faulty_unknown_and_repeated_optional_ies_are_passed_over() {
    let mut bench = Bench::with_context();
    assert_eq!(
        bench.down(&format!("8a48 01 03 {QOS} 2b0301210a 340108 340109 3f02aabb")),
        ["0a49"]
    );
    assert_eq!(bench.bearer(5).packet_flow_id(), Some(PacketFlowId::new(8)));
    assert_eq!(bench.bearer(5).address().unwrap().to_string(), "10.0.0.1");
}

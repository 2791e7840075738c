//! Session management where it depends on what EMM or GMM has been told, or tells them.

use ue_nas::ie::{EpsQos, Ie, ReleaseAssistance, Tft};
use ue_nas::*;

use crate::phone::*;

/// Bearer 5 for PTI 1, with nothing for 2G or 3G.
const IOT: &str = "5201c1 0109 0403696f74 05010a000001";
/// Bearer 6 for PTI 2.
const IMS: &str = "6202c1 0105 0403696d73 05010a000002";
/// Bearer 7, linked to bearer 5.
const DEDICATED: &str = "7200c5 05 0101 0621310a023011";

fn connect(phone: &mut Phone, apn: &str) -> Seen {
    let mut profile = Profile::new();
    profile.apn = apn.parse().unwrap();
    phone.ask(Request::Connect(&profile))
}

/// Attached and connected, on LTE with bearer 5 and in 3G with no context. The accept names the
/// equivalent PLMN 001-02, and offers emergency bearer services.
fn attached_on(cell: Cell) -> Phone {
    let mut phone = Phone::new(config(Mode::Ps), &usim());
    if cell.rat == Rat::Eutran {
        return phone.attach(BEARER, "4a0300f120 640102");
    }
    phone.switch_on(cell);
    phone.accept_gprs_attach("49", "4a0300f120 b1");
    phone.release();
    phone.ask(Request::DataPending);
    phone.radio(RadioEvent::SecurityStarted(Domain::Ps));
    phone
}

/// The same, with a request for "ims" rejected with this cause and these IEs.
fn rejected_on(cell: Cell, reject: &str) -> Phone {
    let mut phone = attached_on(cell);
    connect(&mut phone, "ims");
    let header = if cell.rat == Rat::Eutran { "0202d1" } else { "8a43" };
    let refusal = phone.send(&format!("{header} {reject}")).refusal();
    assert!(matches!(refusal, Some(Reason::SessionRejected(_))), "{refusal:?}");
    phone
}

fn with_control_plane(ies: &str) -> Phone {
    let mut config = config(Mode::Ps);
    config.control_plane_ciot = true;
    Phone::new(config, &usim()).attach(&format!("{IOT} {ies}"), "640180")
}

/// Moves to a cell of the same technology in another PLMN, whose accept names no equivalent one.
fn update_in(phone: &mut Phone, plmn: &str) {
    let mut cell = *phone.ue.registration().cell().unwrap();
    cell.plmn = plmn.parse().unwrap();
    phone.release();
    assert_eq!(phone.lose_cell(Some(cell)).sent.len(), 1);
    match cell.tai() {
        Some(tai) => {
            drop(phone.send(&format!("074900 540600{} 640180", hex::encode(tai.to_octets()))))
        }
        None => phone.accept_routing_update(0),
    }
    assert_eq!(phone.ue.registration().equivalent_plmns(), []);
}

#[test]
fn user_data_goes_both_ways_within_the_mtu() {
    let mut phone = with_control_plane("2706 80 0010020003");
    let mut data = UserData::new(5, b"abc");
    data.release = Some(ReleaseAssistance::SINGLE_DOWNLINK);
    assert_eq!(phone.ask(Request::SendData(data)).texts(), ["5200eb0003616263f2"]);
    let too_long = Request::SendData(UserData::new(5, b"abcd"));
    assert_eq!(phone.ask(too_long).refusal(), Some(Reason::Invalid));
    assert_eq!(phone.send("5200eb 0002 cafe").payloads, [(Payload::UserData(5), "cafe".into())]);

    let (tft, mut flow) = (octets("21 310a023011"), Flow::new(5));
    flow.tft = Tft::decode(&tft);
    flow.eps_qos = Some(EpsQos::new(1));
    phone.ask(Request::AllocateBearer(&flow));
    assert_eq!(phone.ask(Request::SendData(data)).refusal(), Some(Reason::Busy));
    phone.send("0202d51a 3701a1");
    assert_eq!(phone.ask(Request::SendData(data)).refusal(), Some(Reason::BackOff(Timer::T3396)));

    let refusal = Phone::attached().ask(Request::SendData(data)).refusal();
    assert_eq!(refusal, Some(Reason::NotSupported));
}

#[test]
fn the_serving_plmn_limits_messages_in_six_minutes_until_another_plmn() {
    let mut phone = with_control_plane("6e02000a");
    let data = Request::SendData(UserData::new(5, b"x"));
    let burst = |phone: &mut Phone| (0..12).flat_map(|_| phone.ask(data).sent).count();
    assert_eq!(burst(&mut phone), 10);
    assert_eq!(phone.ask(data).refusal(), Some(Reason::RateLimited));
    phone.wait(359);
    assert_eq!(burst(&mut phone), 0);
    phone.wait(1);
    assert_eq!(burst(&mut phone), 10);
    update_in(&mut phone, "001-02");
    phone.release();
    assert_eq!(phone.ask(data).types(), ["074d"]);
    phone.send("074f");
    assert_eq!(burst(&mut phone), 12);
}

#[test]
fn a_bearer_for_the_control_plane_only_needs_no_radio_bearer() {
    let mut phone = with_control_plane("91");
    phone.radio(RadioEvent::RadioBearers(1 << 6));
    assert!(phone.ue.sessions().bearer(5).unwrap().is_control_plane_only());
}

#[test]
fn where_no_pdn_is_needed_the_last_connection_ends_with_no_detach() {
    let mut config = config(Mode::Ps);
    config.attach_without_pdn = true;
    let mut phone = Phone::new(config, &usim()).attach("0201dc", "640140");
    connect(&mut phone, "ims");
    phone.send(IMS);
    assert_eq!(phone.ask(Request::Disconnect(&"ims".parse().unwrap())).texts(), ["0203d206"]);
    assert_eq!(phone.send("6203cd24").texts(), ["6200ce"]);
}

#[test]
fn the_last_connection_ends_by_a_detach_if_its_default_bearers_precedence_is_taken() {
    let mut phone = Phone::attached();
    phone.send("5200c9 3606 21310a023011");
    assert_eq!(phone.send("5200c9 3606 61320a023006").types(), ["0745"]);
}

#[test]
fn a_bearer_status_that_leaves_no_bearer_brings_an_attach() {
    let mut phone = Phone::attached();
    phone.release();
    phone.camp(lte(2));
    let mut seen = phone.send("074900 54060000f1100002 57020000");
    seen.sent.extend(phone.release().sent);
    assert_eq!(seen.types(), ["0741"]);
}

/// TS 24.301 5.4.2.7, TS 24.008 4.7.7.6.
#[test]
fn a_network_that_fails_authentication_keeps_only_the_emergency_connection() {
    let forged = "09".repeat(16);
    let mut on_lte = attached_on(lte(1));
    on_lte.ask(Request::Connect(&emergency()));
    on_lte.send("6202c1 0105 0403736f73 05010a000002");
    assert_eq!(on_lte.send(&format!("075202 {forged} 10{forged}")).texts(), ["075c14"]);
    assert_eq!(on_lte.wait(20).texts(), ["0203d205"]);
    on_lte.send("5203cd24");

    let mut in_3g = attached_on(utran(1));
    connect(&mut in_3g, "iot");
    in_3g.send(&format!("8a42 03 {QOS} 01 2b0601210a000001"));
    in_3g.ask(Request::Connect(&emergency()));
    in_3g.send(&format!("9a42 03 {QOS} 01 2b0601210a000002"));
    assert_eq!(in_3g.send(&format!("0812 00 00 21{forged} 82 2810{forged}")).texts(), ["081c14"]);
    assert_eq!(in_3g.wait(20).types(), ["0a46"]);
    in_3g.send("8a47");

    for (mut phone, system) in [(on_lte, System::Eps), (in_3g, System::Gprs)] {
        assert_eq!(phone.ue.status(system).stat, Stat::EmergencyOnly);
        assert_eq!(connect(&mut phone, "ims").refusal(), Some(Reason::LimitedService));
    }
}

/// TS 24.301 6.5.1.4, TS 24.008 6.1.3.1.3. The list counts as it was at the reject.
#[test]
fn the_re_attempt_indicator_widens_a_back_off_to_the_equivalent_plmns() {
    // The cause with its IEs, and whether it holds in an equivalent PLMN and in any other.
    for (reject, held) in [
        ("1a 3701a1 6b0100", [true, true]),
        ("1f 3701a1", [false, false]),
        ("1f 3701a1 6b0101", [false, false]),
        ("1f 3701a1 6b0102", [true, false]),
        ("1f 3701e0 6b0103", [true, false]),
        ("21 6b0103", [false, false]),
        ("32 6b0103", [true, false]),
        ("42 6b0103", [true, false]),
        ("42 3701a1 6b0103", [true, false]),
    ] {
        for cell in [lte(1), utran(1)] {
            let found = ["001-02", "002-01"].map(|plmn| {
                let mut phone = rejected_on(cell, reject);
                update_in(&mut phone, plmn);
                matches!(connect(&mut phone, "ims").refusal(), Some(Reason::BackOff(_)))
            });
            assert_eq!(found, held, "{:?} {reject}", cell.rat);
        }
    }
}

#[test]
fn t3396_outlasts_a_restart_less_the_time_spent_off() {
    for cell in [lte(1), utran(1)] {
        let mut phone = rejected_on(cell, "1a 3701a1");
        phone.give(Input::PowerOff);
        let mut expired = phone.clone();
        expired.reboot(Duration::from_secs(60));
        assert_eq!(expired.left(Timer::T3396), None);

        phone.now = Instant::from_millis(5000);
        phone.reboot(Duration::from_secs(15));
        assert_eq!(phone.left(Timer::T3396), Some(45));
        phone.switch_on(cell);
        assert_eq!(connect(&mut phone, "ims").refusal(), Some(Reason::BackOff(Timer::T3396)));
    }
}

/// TS 24.301 5.5.2.3.2, TS 24.008 4.7.4.2.2.
#[test]
fn a_detach_with_re_attach_required_stops_t3396() {
    for (cell, detach) in [(lte(1), "074501"), (utran(1), "080501")] {
        let mut phone = rejected_on(cell, "1a 3701a1");
        assert_eq!(phone.left(Timer::T3396), Some(60));
        phone.send(detach);
        assert_eq!(phone.left(Timer::T3396), None);
    }
}

/// TS 24.301 6.1.5, TS 24.008 6.3.
#[test]
fn isr_ends_when_the_two_core_nodes_would_differ() {
    // The TIN, as it is stored.
    const GUTI: u8 = 1;
    const P_TMSI: u8 = 2;
    const RAT_RELATED: u8 = 3;
    let (modify, activate) = (format!("aa48 01 03 {QOS}"), format!("8a42 03 {QOS} 01"));
    // The cell, what the network sends there, and the cell that the UE then moves to.
    let rows: [(Cell, &[&str], Option<Cell>, u8); 7] = [
        (lte(1), &["5200c9"], None, GUTI),
        (lte(1), &[], Some(utran(1)), RAT_RELATED),
        (lte(1), &[DEDICATED, "7200c9"], None, RAT_RELATED),
        (lte(1), &[DEDICATED], Some(utran(1)), GUTI),
        (utran(1), &[&modify], None, P_TMSI),
        (utran(1), &["aa4624"], None, P_TMSI),
        (utran(1), &[&activate], Some(lte(1)), P_TMSI),
    ];
    for (row, (cell, messages, next, tin)) in rows.into_iter().enumerate() {
        let mut phone = Phone::with_isr();
        assert_eq!(phone.camp(cell).texts(), NOTHING);
        phone.ask(Request::DataPending);
        phone.radio(match cell.rat {
            Rat::Eutran => RadioEvent::BearersUp,
            _ => RadioEvent::SecurityStarted(Domain::Ps),
        });
        for &message in messages {
            if message == activate {
                connect(&mut phone, "ims");
            }
            phone.send(message);
        }
        phone.release();
        if let Some(next) = next {
            phone.camp(next);
        }
        assert_eq!(phone.stored(STATUSES_AND_TIN).unwrap()[3], tin, "row {row}");
        assert_eq!(phone.left(Timer::T3312).is_some(), tin != GUTI, "row {row}");
        assert_eq!(phone.left(Timer::T3412).is_some(), tin != P_TMSI, "row {row}");
    }
}

//! The common procedures, integrity and protocol errors (TS 24.008 4.1.1.1.1, 4.3, 4.6, 8).

mod common;

use common::*;
use nas_core::Direction;
use nas_core::host::*;
use nas_core::machine::Check;
use nas_core::message::Message;
use nas_mm::Event;
use nas_mm::State::*;
use nas_timers::Duration;
use nas_timers::Timer::*;

fn updating(cell: Cell) -> Ms {
    let mut ms = Ms::updated(geran(1));
    ms.camp(cell);
    ms.expect("0508 *");
    ms
}

#[track_caller]
fn assert_dropped(ms: &mut Ms, message: &str) {
    let before = ms.mm.clone();
    ms.told.clear();
    ms.receive(message);
    assert_eq!(
        ms.told(),
        [Indication::Notice(Notice::Discarded(Discard::Unprotected))],
        "{message}"
    );
    assert!(ms.mm == before && ms.sent.is_empty() && ms.payloads.is_empty(), "{message}");
}

#[test]
fn in_3g_these_are_dropped_before_integrity() {
    let mut ms = Ms::updated(utran(1));
    ms.request(Request::Open(CmService::Call));
    ms.expect("0524 *");
    for message in
        ["051a00f110000105f400000001", "0532 4680", "0521", "0522 19", "0305", "0901 00", "053f"]
    {
        assert_dropped(&mut ms, message);
    }
    assert_dropped(&mut updating(utran(2)), "0504 19");
    assert_dropped(&mut updating(geran(2)), "0504 19");
}

#[test]
fn once_integrity_has_started_nothing_passes_without_it() {
    let mut ms = Ms::in_call();
    let identity_request = Message::decode(&[0x05, 0x18, 0x01], Direction::Downlink).unwrap();
    ms.step(Event::Downlink(&identity_request, Check::PLAIN));
    assert_eq!(ms.told(), [Indication::Notice(Notice::Discarded(Discard::Unprotected))]);
    assert_eq!(ms.sent, []);
}

#[test]
fn only_a_periodic_accept_that_changes_nothing_passes() {
    assert_dropped(&mut updating(utran(2)), &format!("0502 {LAI_1}"));
    let mut cell = utran(1);
    cell.t3212 = Duration::from_mins(6);
    let mut ms = Ms::updated(cell);
    ms.expect_after(360, "0508 31 *");
    assert_dropped(&mut ms, &format!("0502 {LAI_2}"));
    for change in ["1705f400000002", &format!("17{IMSI_IE}"), "350121"] {
        assert_dropped(&mut ms, &format!("0502 {LAI_1} {change}"));
    }
    ms.receive("0518 02");
    ms.expect("0559 083a15320400000001");
    ms.receive(&format!("0502 {LAI_1}"));
    assert_eq!(ms.state(), WaitForNetworkCommand);
}

#[test]
fn each_identity_is_given_or_said_to_be_missing() {
    let rows = [
        ("01", IMSI_IE),
        ("f2", "083a15320400000001"),
        ("03", "093315320400000001f7"),
        ("04", TMSI_IE),
        ("05", "01.0"),
    ];
    for (kind, identity) in rows {
        let mut ms = updating(geran(2));
        ms.receive(&format!("0518 {kind}"));
        ms.expect(&format!("0559 {identity}"));
        assert_eq!(ms.told.contains(&Indication::Notice(Notice::ImsiRequested)), kind == "01");
    }
}

#[test]
fn a_new_tmsi_is_stored_and_confirmed() {
    let mut ms = Ms::in_call();
    ms.receive(&format!("051a {LAI_2} 05f400000009"));
    ms.expect("055b");
    ms.end(ReleaseCause::Failure);
    ms.expect(&format!("0508 30 {LAI_2} .. 05f400000009 *"));
}

#[test]
fn a_repeated_challenge_gets_the_stored_response() {
    let mut ms = updating(utran(2));
    let (challenge, before) = (ms.challenge(), ms.challenges);
    ms.receive(&challenge);
    ms.receive(&challenge);
    assert_eq!(ms.sent[0].0[4..], ms.sent[1].0[4..]);
    assert_eq!((ms.challenges - before, ms.left(T3218)), (1, Some(secs(20))));
    ms.secure();
    assert_eq!(ms.left(T3218), None);
}

#[test]
fn a_gsm_challenge_is_answered_in_2g_only() {
    let challenge = format!("0512 02 {}", "5a".repeat(16));
    let mut ms = updating(geran(2));
    ms.receive(&challenge);
    ms.expect("0554 ........");
    let mut ms = updating(utran(2));
    ms.receive(&challenge);
    ms.expect("055c 17");
    assert_eq!(ms.running(), [T3214]);
    ms.authenticate();
    assert_eq!((ms.left(T3210), ms.left(T3214)), (Some(secs(20)), None));
}

#[test]
fn a_false_network_is_barred_unless_an_emergency_call_is_up() {
    for service in [CmService::Call, CmService::EmergencyCall] {
        let mut ms = Ms::updated(utran(1));
        ms.request(Request::Open(service));
        ms.expect("0524 *");
        ms.receive(&format!("0512 02 {0} 2010{0}", "5a".repeat(16)));
        ms.expect("055c 14");
        ms.wait(secs(20));
        let is_barred = ms.radio.contains(&RadioRequest::BarCell);
        let expected = match service {
            CmService::Call => (true, NormalService),
            _ => (false, WaitForOutgoingMmConnection),
        };
        assert_eq!((is_barred, ms.state()), expected);
    }
}

#[test]
fn faulty_messages_get_the_status_of_clause_8() {
    let rows = [
        ("05", None),
        ("050200f1", Some("60")),
        ("0502 00f1200002 0e01aa", Some("60")),
        ("0518 00", Some("60")),
        ("053f", Some("61")),
        ("0508", Some("61")),
        ("0525 03", Some("61")),
        ("0521", Some("62")),
        ("0529 11", Some("62")),
        // 8.4 comes before 8.5.
        ("0522", Some("62")),
        ("1518 01", None),
        ("0531 62", None),
        ("0531", None),
    ];
    for (message, cause) in rows {
        let mut ms = updating(geran(2));
        ms.receive(message);
        if let Some(cause) = cause {
            ms.expect(&format!("0571 {cause}"));
        }
        assert_eq!((ms.sent.len(), ms.state()), (0, LocationUpdatingInitiated), "{message}");
    }
}

#[test]
fn unknown_repeated_and_faulty_optional_elements_are_passed_over() {
    for rest in
        ["7f02aabb 1705f400000002", "1705f400000002 1705f400000003", "1705f400000002 4a0100"]
    {
        let mut ms = updating(geran(2));
        ms.receive(&format!("0502 {LAI_2} {rest}"));
        ms.expect("055b");
        assert_eq!(ms.data().cs_location().tmsi.map(|tmsi| tmsi.value()), Some(2));
    }
}

#[test]
fn information_reaches_the_user_and_restarts_t3240() {
    let mut ms = updating(geran(2));
    ms.receive(&format!("0502 {LAI_2}"));
    ms.wait(secs(9));
    ms.receive("0532 4680");
    assert_eq!(ms.payloads, [(Payload::Information, "05324680".into())]);
    assert_eq!(ms.left(T3240), Some(secs(10)));
}

#[test]
fn only_a_umts_challenge_gives_the_radio_layer_kc128() {
    use nas_core::security::{Key128, kdf};
    let given = |ms: &Ms| match ms.radio.last() {
        Some(RadioRequest::Keys(Domain::Cs, keys)) => keys.kc128(),
        other => panic!("{other:?}"),
    };
    let mut ms = updating(geran(2));
    ms.authenticate();
    assert!(given(&ms).is_some());
    ms.receive(&format!("0512 04 {}", "5a".repeat(16)));
    assert_eq!(given(&ms), None);

    // TS 33.102 B.5, computed with Python's `hmac`.
    let (ck, ik) = (Key128::new([0x11; 16]), Key128::new([0x22; 16]));
    let kc128 = Keys::new(ck, ik, kdf::c3(&ck, &ik)).kc128().unwrap();
    assert_eq!(hex::encode(kc128.octets()), "6f14a90e323ffe20b1516b9ee7c9a635");
}

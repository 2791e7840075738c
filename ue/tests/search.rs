//! What MM shows and does while the radio layer searches (TS 24.008 4.2.1.2, 4.2.2.5, 4.2.2.6).
//! Scenarios cannot see this, since their searches take no time.

#![cfg(feature = "gsm-umts")]

use ue_nas::*;

const CALL: Input<'static> = Input::Request(Request::Open(CmService::Call));
const RELEASED: Input<'static> =
    Input::Radio(RadioEvent::Released(Domain::Cs, Release::new(ReleaseCause::Normal)));

fn cell(lac: u16) -> Cell {
    Cell::geran(format!("001-01:{lac}:1").parse().unwrap())
}

/// The types of the messages that the input makes the UE send.
fn give(ue: &mut Ue, input: Input<'_>) -> Vec<u8> {
    let mut sent = vec![];
    ue.handle(Instant::ZERO, input, &mut |output: Output<'_>| {
        if let Output::Uplink { pdu, .. } = output {
            sent.push(pdu[1]);
        }
    });
    sent
}

fn updating() -> Ue {
    let mut config = Config::new();
    config.mode = Mode::Cs;
    let mut ue = Ue::new(config);
    give(&mut ue, Input::UsimInserted(&UsimData::new("001010123456789".parse().unwrap())));
    give(&mut ue, Input::PowerOn);
    assert_eq!(ue.state_name(System::Cs), "MM-IDLE.PLMN-SEARCH");
    give(&mut ue, Input::Found(&[cell(1)]));
    assert_eq!(give(&mut ue, Input::Radio(RadioEvent::Camped(cell(1)))), [0x08]);
    ue
}

fn updated() -> Ue {
    let mut ue = updating();
    give(&mut ue, Input::Downlink(&[0x05, 0x02, 0x00, 0xf1, 0x10, 0x00, 0x01]));
    give(&mut ue, RELEASED);
    ue
}

#[test]
fn a_search_in_normal_service_lets_calls_through() {
    let mut ue = updated();
    give(&mut ue, Input::Request(Request::SelectAutomatically));
    assert_eq!(ue.state_name(System::Cs), "MM-IDLE.PLMN-SEARCH-NORMAL-SERVICE");
    assert_eq!(give(&mut ue.clone(), CALL), [0x24]);
    assert_eq!(give(&mut ue.clone(), Input::PowerOff), [0x01]);
    give(&mut ue, Input::Found(&[cell(1)]));
    assert_eq!(ue.state_name(System::Cs), "MM-IDLE.NORMAL-SERVICE");
}

#[test]
fn losing_coverage_starts_a_search() {
    let mut ue = updated();
    give(&mut ue, Input::Radio(RadioEvent::NoCell));
    assert_eq!(ue.state_name(System::Cs), "MM-IDLE.PLMN-SEARCH");
    give(&mut ue, Input::Found(&[]));
    assert_eq!(ue.state_name(System::Cs), "MM-IDLE.NO-CELL-AVAILABLE");
}

#[test]
fn the_search_after_cause_13_allows_only_emergency_calls() {
    let mut ue = updating();
    give(&mut ue, Input::Downlink(&[0x05, 0x04, 13]));
    give(&mut ue, RELEASED);
    assert_eq!(ue.state_name(System::Cs), "MM-IDLE.PLMN-SEARCH");
    assert_eq!(give(&mut ue, CALL), []);
    assert_eq!(give(&mut ue.clone(), Input::PowerOff), []);
    let emergency = Input::Request(Request::Open(CmService::EmergencyCall));
    assert_eq!(give(&mut ue.clone(), emergency), [0x24]);
    give(&mut ue, Input::Found(&[cell(1)]));
    assert_eq!(ue.state_name(System::Cs), "MM-IDLE.LIMITED-SERVICE");
}

#[test]
fn the_users_search_suspends_an_update_that_is_owed() {
    let mut ue = updating();
    give(&mut ue, RELEASED);
    assert_eq!(ue.state_name(System::Cs), "MM-IDLE.ATTEMPTING-TO-UPDATE");
    let imsi = PagingIdentity::Imsi("001010123456789".parse().unwrap());
    let paged = Input::Radio(RadioEvent::Paged(Paging::new(Domain::Cs, imsi)));
    assert_eq!(give(&mut ue.clone(), paged), [0x27]);
    assert_eq!(give(&mut ue.clone(), CALL), [0x08]);

    give(&mut ue, Input::Request(Request::SelectAutomatically));
    assert_eq!(ue.state_name(System::Cs), "MM-IDLE.PLMN-SEARCH");
    assert_eq!(give(&mut ue, paged), []);
    assert_eq!(give(&mut ue, CALL), []);
    let emergency = Input::Request(Request::Open(CmService::EmergencyCall));
    assert_eq!(give(&mut ue.clone(), emergency), [0x24]);
    give(&mut ue, Input::Found(&[cell(1)]));
    assert_eq!(ue.state_name(System::Cs), "MM-IDLE.ATTEMPTING-TO-UPDATE");
}

use nas_emm::message::Message;
use nas_emm::testing::{Input, Run, USIM, cells};
use nas_emm::*;

use crate::names;

fn container(actions: &Actions) -> Vec<u8> {
    let uplink = actions.sent().next().unwrap();
    uplink.message.field("esm-message-container").unwrap().unwrap().octets().to_vec()
}

fn first_request(config: Config) -> Actions {
    let mut run = Run::new(Standalone::new(config).with(StandIn::Sessions), Instant::ZERO);
    run.play(Event::UsimInserted(&USIM));
    run.play(Event::PowerOn);
    run.play(RadioEvent::Camped(cells::LTE))
}

/// TS 24.301 8.3.20 and 8.3.12A.
#[test]
fn the_attach_asks_for_the_configured_connection_or_none() {
    let mut config = Config::new();
    config.attach_profile.pdn_type = ie::PdnType::IPV6;
    assert_eq!(container(&first_request(config.clone())), [0x02, 0x01, 0xd0, 0x21]);
    config.attach_without_pdn = true;
    assert_eq!(container(&first_request(config.clone())), [0x02, 0x01, 0xdc]);

    let mut run = Run::switched_on(config, &USIM, cells::LTE);
    assert_eq!(names(&run.accept().unwrap()), ["ATTACH COMPLETE"]);
}

#[test]
fn the_default_bearer_is_accepted_under_its_own_identity() {
    // ATTACH ACCEPT with bearer 7.
    let accept = "07420149060000f110000100157201c101090908696e7465726e657405010a000002";
    let actions =
        Run::attaching().play(Input::downlink(hex::decode(accept).unwrap(), Check::PROTECTED));
    assert_eq!(container(&actions), [0x72, 0x00, 0xc2]);
}

#[test]
fn an_esm_information_request_is_answered() {
    let actions = Run::attaching().play(Input::downlink([0x02, 0x01, 0xd9], Check::PROTECTED));
    assert_eq!(names(&actions), ["ESM INFORMATION RESPONSE"]);
}

/// TS 24.301 6.4.4.6: the UE detaches locally, and attaches again.
#[test]
fn an_accept_that_leaves_no_bearer_leads_to_a_new_attach() {
    let mut run = Run::attaching();
    let accept = "07420149060000f110000100155201c101090908696e7465726e657405010a000002\
                  500bf600f11080010100000001";
    run.play(Input::downlink(hex::decode(accept).unwrap(), Check::PROTECTED));
    run.release();
    run.play(RadioEvent::Camped(cells::LTE_NEXT));
    let no_bearers = hex::decode("07490054060000f110000257020000").unwrap();
    run.play(Input::downlink(no_bearers, Check::PROTECTED));
    assert_eq!(names(&run.release()), ["ATTACH REQUEST"]);
}

#[test]
fn with_no_stand_in_the_caller_is_asked_and_nothing_is_sent() {
    let mut run = Run::new(Standalone::new(Config::new()), Instant::ZERO);
    run.play(Event::UsimInserted(&USIM));
    run.play(Event::PowerOn);
    let actions = run.play(RadioEvent::Camped(cells::LTE));
    assert!(actions.iter().any(|it| matches!(it, Action::Signal(Signal::AttachWanted(_)))));
    assert_eq!(actions.sent().count(), 0);
    assert!(!run.state().has(StandIn::Sessions));
}

#[test]
fn transition_hands_over_the_longest_payload_whole() {
    let mut run = Run::registered();
    run.play(Request::DataPending);
    run.accept().unwrap();
    // DOWNLINK GENERIC NAS TRANSPORT, of 8,188 octets.
    let octets = [&[0x07, 0x68, 0x01, 0x1f, 0xf7][..], &[0x5a; 8183]].concat();
    let message = Message::decode(&octets, Direction::Downlink).unwrap();
    let event = Event::Downlink(&message, Check::PROTECTED);
    let (_, actions) = transition(run.state().clone(), run.now(), event);
    assert!(actions.iter().any(|it| matches!(it, Action::Payload(_, given) if given == octets)));
}

//! TS 24.301 4.4.3 to 4.4.5.

use nas_core::host::Discard::*;
use nas_core::host::{Notice, RadioEvent, ReleaseCause, Request};
use nas_core::machine::{Check, Event};
use nas_core::message::{Direction, Message};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::bench::{ATTACH_ACCEPT, Bench, INFORMATION};

/// With no keys, and with keys that this connection has not used yet.
fn before_security() -> [Bench; 2] {
    [Bench::attaching(), Bench::updating()]
}

#[test]
fn before_security_only_the_listed_messages_may_be_plain() {
    let reallocation = "07500bf600f110800101c0000009";
    for mut bench in before_security() {
        for message in [
            "074502",
            INFORMATION,
            reallocation,
            ATTACH_ACCEPT,
            "074900",
            "0762028904",
            "0201d9",
            "07ff",
        ] {
            bench.assert_drops_message(0, message, Unprotected);
        }
        let command = format!("075d2201{}", bench.capabilities);
        bench.assert_drops_message(0, &command, Unprotected);
    }
}

#[test]
fn only_the_imsi_is_given_before_security() {
    for mut bench in before_security() {
        bench.assert_drops_message(0, "075502", Unprotected);
        bench.assert_drops_message(0, "075503", Unprotected);
        assert_eq!(bench.send(0, "075501").sent[0].2, "0756080910101032547698");
    }
    Bench::updating().assert_drops_message(1, "075502", Unciphered);
    assert_eq!(Bench::updating().send(2, "075502").only(), (2, 3, "0756"));
}

#[test]
fn causes_25_and_78_need_protection() {
    for mut bench in before_security() {
        for message in ["074419", "074b19", "074e19", "07444e", "074b4e", "074e4e"] {
            bench.assert_drops_message(0, message, Unprotected);
        }
    }
}

#[test]
fn after_security_nothing_may_be_plain() {
    let mut by_message = Bench::updating();
    by_message.send(2, INFORMATION);
    let mut by_bearers = Bench::registered();
    by_bearers.release(ReleaseCause::Normal);
    assert_eq!(by_bearers.event(Event::Request(Request::DataPending)).only().0, 12);
    by_bearers.radio(RadioEvent::BearersUp);
    for mut bench in [Bench::registered(), by_message, by_bearers] {
        let challenge = bench.challenge(2);
        for message in ["075501", "0754", &challenge, "074403", "074b03", "074e03", "0746"] {
            bench.assert_drops_message(0, message, Unprotected);
        }
    }
}

#[test]
fn a_wrong_mac_never_counts_as_protection() {
    for mut bench in [Bench::registered(), Bench::updating()] {
        for header in [1, 2] {
            let mut pdu = bench.pdu(header, "075502");
            pdu[4] ^= 1;
            bench.assert_drops(&pdu, IntegrityFailed);
            pdu[1..5].fill(0);
            bench.assert_drops(&pdu, IntegrityFailed);
        }
    }
    let mut bench = Bench::attaching();
    bench.assert_drops_message(2, ATTACH_ACCEPT, IntegrityFailed);
    bench.assert_drops_message(1, "074419", IntegrityFailed);
    // What may be plain is taken as plain, so T3247 limits it.
    bench.send(1, "074403");
    assert!(bench.ue.registration().timers().is_running(nas_timers::Timer::T3247));
}

#[test]
fn no_other_header_type_is_valid_downlink() {
    for mut bench in [Bench::attaching(), Bench::registered()] {
        bench.assert_drops_message(3, "075501", BadHeader);
        bench.assert_drops_message(3, "0755", BadHeader);
        for header in 4..16 {
            bench.assert_drops(
                &hex::decode(format!("{header:x}70000000001075502")).unwrap(),
                BadHeader,
            );
        }
    }
    let mut bench = Bench::registered();
    let command = format!("075d2201{}", bench.capabilities);
    bench.assert_drops_message(2, &command, BadHeader);
}

#[test]
fn once_ciphering_is_on_a_message_must_be_ciphered_even_under_eea0() {
    Bench::registered().assert_drops_message(1, "075501", Unciphered);
    let mut bench = Bench::authenticated();
    assert_eq!(bench.command("0201", "").notices, [Notice::NullCiphering]);
    bench.assert_drops_message(1, ATTACH_ACCEPT, Unciphered);
}

#[test]
fn each_count_is_accepted_once() {
    let mut bench = Bench::authenticated();
    let command = bench.command_pdu("2201", "");
    bench.receive(&command);
    bench.assert_drops(&command, Replayed);
    bench.send(2, ATTACH_ACCEPT);
    let first = bench.pdu(2, "075502");
    let mut last = first.clone();
    for count in 2..300 {
        assert_eq!(bench.receive(&last).only(), (2, count, "0756"));
        bench.assert_drops(&last, Replayed);
        last = bench.pdu(2, "075502");
    }
    bench.assert_drops(&first, IntegrityFailed);

    bench.receive(&last);
    bench.release(ReleaseCause::Normal);
    bench.camp(2);
    bench.assert_drops(&last, Replayed);

    bench.event(Event::PowerOff);
    bench.switch_on();
    bench.assert_drops(&last, Replayed);
}

#[test]
fn a_count_that_the_caller_gives_is_accepted_once_too() {
    let mut bench = Bench::registered();
    let mut check = Check::PROTECTED;
    check.count = Some(2);
    assert_eq!(bench.vouch("075501", check).only(), (2, 2, "0756"));
    let seen = bench.vouch("075501", check);
    assert_eq!((seen.sent, seen.notices), (vec![], vec![Notice::Discarded(Replayed)]));
}

#[test]
fn a_pdu_that_ends_within_its_security_header_is_malformed() {
    Bench::registered().assert_drops(&[0x27, 0, 0, 0], Malformed);
}

#[test]
fn with_no_connection_nothing_is_admitted() {
    let mut bench = Bench::registered();
    bench.release(ReleaseCause::Normal);
    for header in [0, 2] {
        bench.assert_drops_message(header, "075501", NoConnection);
    }
}

#[cfg(feature = "gsm-umts")]
#[test]
fn on_a_3g_cell_messages_are_left_to_the_other_machines() {
    use nas_core::host::{Cell, Rats};
    let mut bench = Bench::attaching_with(Rats::ALL).register();
    bench.radio(RadioEvent::Camped(Cell::utran("001-01:1:1".parse().unwrap())));
    assert_eq!(bench.vouch("081501", Check::PROTECTED), Default::default());
}

#[cfg(feature = "trace")]
#[test]
fn a_discard_is_traced_with_the_clause_that_asks_for_it() {
    use nas_core::host::Trace;
    use nas_core::machine::Action;
    let mut bench = Bench::registered();
    let message = Message::decode(&[0x07, 0x55, 0x01], Direction::Downlink).unwrap();
    let passed = |header, count| {
        let mut check = Check::PROTECTED;
        (check.header, check.count) = (header, Some(count));
        check
    };
    for (check, why, clause) in [
        (passed(2, 1), Replayed, "24.301 4.4.3.2"),
        (Check::PLAIN, Unprotected, "24.301 4.4.4.2"),
        (passed(1, 2), Unciphered, "24.301 4.4.5"),
        (passed(4, 2), BadHeader, "24.301 9.3.1"),
    ] {
        let mut traced = vec![];
        bench.ue.step(bench.now, Event::Downlink(&message, check), &mut |action: &Action<'_>| {
            if let Action::Trace(Trace::Discarded(why, clause)) = *action {
                traced.push((why, clause.number()));
            }
        });
        assert_eq!(traced, [(why, clause)]);
    }
}

#[test]
fn lost_messages_do_no_harm_and_cannot_come_late() {
    let mut bench = Bench::registered();
    let lost = bench.pdu(2, "075502");
    bench.count += 254;
    assert_eq!(bench.send(2, "075502").only(), (2, 2, "0756"));
    bench.assert_drops(&lost, Replayed);
}

#[test]
fn new_keys_are_not_used_before_a_security_mode_command() {
    let mut bench = Bench::authenticated();
    bench.command_pdu("2201", "");
    bench.assert_drops_message(2, ATTACH_ACCEPT, IntegrityFailed);
    bench.assert_drops_message(1, ATTACH_ACCEPT, IntegrityFailed);
}

#[test]
fn a_faulty_plain_message_of_a_listed_type_gets_a_status() {
    assert_eq!(Bench::attaching().send(0, "075201").messages(), [(0, 0, "076060")]);
}

#[test]
fn a_session_message_never_leaves_unciphered() {
    let message = Message::decode(&[0x02, 0x01, 0xda], Direction::Uplink).unwrap();
    for mut bench in before_security() {
        let seen = bench.event(Event::Session(&message));
        assert!(seen.sent.iter().all(|(header, ..)| *header == 2), "{seen:?}");
    }
    assert_eq!(Bench::registered().event(Event::Session(&message)).messages(), [(2, 2, "0201da")]);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(44), ..Default::default() })]

    #[test]
    fn a_damaged_pdu_changes_nothing(at in 0..10usize, change in 1..=255u8) {
        let mut bench = Bench::registered();
        let (before, mut pdu) = (bench.ue.clone(), bench.pdu(2, INFORMATION));
        pdu[at] ^= change;
        prop_assert_eq!(bench.receive(&pdu).sent, []);
        prop_assert!(bench.ue == before);
    }
}

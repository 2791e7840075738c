//! TS 24.301 4.4.2 and 4.4.3.

use nas_core::host::{Cell, Discard, Domain, RadioEvent, ReleaseCause, UsimData};
use nas_core::identity::{Imsi, Tai};
use nas_core::machine::Event;

use crate::bench::{Bench, PLMN};

/// The high half of the third octet, in an attach or update request.
fn key_set_of_request(bench: &Bench) -> &str {
    &bench.request[4..5]
}

#[test]
fn with_no_keys_the_request_is_plain_and_names_key_set_7() {
    assert_eq!(key_set_of_request(&Bench::attaching()), "7");
    assert_eq!(key_set_of_request(&Bench::updating()), "1");
}

#[test]
fn keys_stay_with_their_subscriber() {
    for (imsi, header) in [("001010123456789", 1), ("001010000000002", 0)] {
        let mut bench = Bench::registered();
        bench.event(Event::PowerOff);
        bench.event(Event::UsimInserted(&UsimData::new(Imsi::new(imsi).unwrap())));
        assert_eq!(bench.switch_on().only().0, header);
    }
}

#[test]
fn the_current_context_serves_until_a_command_replaces_it() {
    let mut bench = Bench::registered();
    let (old, old_k_asme) = (bench.keys, bench.k_asme);
    assert_eq!(bench.authenticate(2, 2).keys, Some(old));
    assert_eq!(bench.command("2202", "").messages(), [(4, 0, "075e")]);

    (bench.keys, bench.k_asme, bench.count) = (old, old_k_asme, 3);
    bench.assert_drops_message(2, "075501", Discard::IntegrityFailed);
    assert_eq!(bench.command("2201", "").sent[0].2, "075f18");
}

#[test]
fn a_partial_context_gives_way_to_the_next_and_to_deregistration() {
    let mut bench = Bench::authenticated();
    let first = bench.k_asme;
    bench.authenticate(2, 0);
    bench.k_asme = first;
    assert_eq!(bench.command("2201", "").sent[0].2, "075f18");

    let mut bench = Bench::registered();
    bench.authenticate(2, 2);
    bench.event(Event::PowerOff);
    bench.switch_on();
    assert_eq!(key_set_of_request(&bench), "1");
    assert_eq!(bench.command("2202", "").sent[0].2, "075f18");
}

#[test]
fn only_a_message_that_never_left_gives_its_count_back() {
    for (cause, established, next) in [
        (ReleaseCause::RandomAccessFailed, false, 2),
        (ReleaseCause::Barred, false, 2),
        (ReleaseCause::Failure, false, 2),
        (ReleaseCause::Normal, false, 2),
        (ReleaseCause::Failure, true, 3),
        (ReleaseCause::Barred, true, 3),
    ] {
        let mut bench = Bench::registered();
        bench.release(ReleaseCause::Normal);
        let seen = bench.radio(RadioEvent::Camped(Cell::eutran(Tai::new(PLMN, 2))));
        assert_eq!(seen.only(), (1, 2, "0748"));
        if established {
            bench.radio(RadioEvent::Established(Domain::Ps));
        }
        bench.release(cause);
        assert_eq!(bench.next_uplink_count(), next, "{cause:?}");
    }
}

#[test]
fn a_message_that_may_have_left_before_any_word_of_its_connection_keeps_its_count() {
    for doubt in [RadioEvent::NoCell, RadioEvent::DeliveryFailed(Domain::Ps)] {
        let mut bench = Bench::registered();
        bench.release(ReleaseCause::Normal);
        bench.radio(RadioEvent::Camped(Cell::eutran(Tai::new(PLMN, 2))));
        let again = bench.radio(doubt).sent.len() as u32;
        bench.release(ReleaseCause::Failure);
        let next = bench.next_uplink_count();
        assert_eq!(next, 3 + again, "{doubt:?}");
    }
}

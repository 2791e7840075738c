//! TS 24.301 4.4.2 and 4.4.3.

use nas_core::host::{Cell, Discard, Domain, RadioEvent, RadioRequest, ReleaseCause, UsimData};
use nas_core::identity::{Imsi, Tai};
use nas_core::ie::KeySetId;
use nas_core::machine::Event;
use nas_core::security::{Integrity, MAX_COUNT};
use nas_emm::StoredContext;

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
        assert_eq!(bench.ue.machine().stored_context().unwrap().uplink_count, next, "{cause:?}");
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
        let next = bench.ue.machine().stored_context().unwrap().uplink_count;
        assert_eq!(next, 3 + again, "{doubt:?}");
    }
}

#[test]
fn the_last_uplink_count_ends_the_connection_and_the_keys() {
    let mut bench = Bench::registered();
    let stored = bench.ue.machine().stored_context().unwrap();
    bench.ue.machine.restore_context(StoredContext { uplink_count: MAX_COUNT, ..stored });
    let seen = bench.send(2, "075501");
    assert_eq!(seen.messages()[0].1, MAX_COUNT);
    assert!(seen.radio.contains(&RadioRequest::Release(Domain::Ps)));
    assert_eq!(bench.camp(2).only(), (0, 0, "0748"));
    assert_eq!(key_set_of_request(&bench), "7");
}

#[test]
fn the_downlink_count_does_not_wrap_around() {
    let mut bench = Bench::registered();
    let stored = bench.ue.machine().stored_context().unwrap();
    bench.ue.machine.restore_context(StoredContext { downlink_count: MAX_COUNT, ..stored });
    bench.count = MAX_COUNT;
    assert_eq!(bench.send(2, "075501").only(), (2, 2, "0756"));
    bench.count = 0;
    bench.assert_drops_message(2, "075501", Discard::IntegrityFailed);
}

#[test]
fn only_a_context_that_could_have_been_stored_is_restored() {
    let mut bench = Bench::registered();
    let stored = bench.ue.machine().stored_context().unwrap();
    bench.event(Event::PowerOff);
    for (context, header, key_set) in [
        (stored, 1, "1"),
        (StoredContext { id: KeySetId::mapped(1), ..stored }, 0, "7"),
        (StoredContext { id: KeySetId::NONE, ..stored }, 0, "7"),
        (StoredContext { integrity: Integrity::Null, ..stored }, 0, "7"),
        (StoredContext { uplink_count: MAX_COUNT + 1, ..stored }, 0, "7"),
    ] {
        let mut bench = bench.clone();
        bench.ue.machine.restore_context(context);
        assert_eq!(bench.switch_on().only().0, header, "{context:?}");
        assert_eq!(key_set_of_request(&bench), key_set, "{context:?}");
    }
}

#[cfg(feature = "gsm-umts")]
mod mapped {
    use nas_core::host::Rats;
    use nas_core::identity::{Lai, Rai, Tmsi};
    use nas_core::message::{Direction, Message};
    use nas_core::registration::Tin;
    use nas_core::security::{Ciphering, NasKeys, kdf};

    use super::*;

    const RAI: Rai = Rai::new(Lai::new(PLMN, 1), 1);

    fn moved_to_3g() -> Bench {
        let mut bench = Bench::attaching_with(Rats::ALL).register();
        bench.release(ReleaseCause::Normal);
        bench.radio(RadioEvent::Camped(Cell::utran(RAI)));
        bench
    }

    fn updated_in_3g(umts: bool) -> Bench {
        let mut bench = moved_to_3g();
        let registration = &mut bench.ue.registration;
        registration.tin = Some(Tin::Ptmsi);
        registration.gprs.location.ptmsi = Some(Tmsi::new(0xc000_0001));
        registration.gprs.location.rai = Some(RAI);
        registration.gprs.key_set.as_mut().unwrap().umts = umts;
        bench
    }

    fn nonce_of_request(bench: &Bench) -> [u8; 4] {
        let request = hex::decode(&bench.request).unwrap();
        let request = Message::decode(&request, Direction::Uplink).unwrap();
        request.raw(0x55).unwrap().try_into().unwrap()
    }

    /// Back in LTE after an update in 3G, with the nonce of the request.
    fn moved_back(umts: bool) -> (Bench, [u8; 4]) {
        let mut bench = updated_in_3g(umts);
        let keys = bench.ue.registration.gprs.key_set.unwrap().keys;
        assert_eq!(bench.camp(1).only(), (1, 3, "0748"));
        let nonce = nonce_of_request(&bench);
        bench.k_asme = kdf::k_asme_for_idle_move(&keys.ck, &keys.ik, u32::from_be_bytes(nonce), 7);
        bench.count = 0;
        (bench, nonce)
    }

    fn nonces(nonce_ue: [u8; 4]) -> String {
        format!("55{}5600000007", hex::encode(nonce_ue))
    }

    #[test]
    fn keys_and_token_for_3g_use_up_one_count() {
        let mut bench = moved_to_3g();
        bench.event(Event::Wake);
        let gprs = &bench.ue.registration.gprs;
        let set = gprs.key_set.unwrap();
        assert_eq!((set.keys.ck, set.keys.ik), kdf::ck_ik_for_idle_move(&bench.k_asme, 2));
        assert_eq!(set.id.bits(), 1);
        let [high, low] = kdf::nas_token(&bench.k_asme, 2);
        assert_eq!(gprs.location.signature.unwrap().to_octets(), [0x01, high, low]);
        assert_eq!(bench.ue.machine().stored_context().unwrap().uplink_count, 3);
    }

    #[test]
    fn a_mapped_context_starts_at_zero_once_and_the_native_one_returns_after_it() {
        let (mut bench, nonce) = moved_back(true);
        let seen = bench.command("2209", &nonces(nonce));
        assert_eq!((seen.messages(), seen.keys), (vec![(4, 0, "075e")], Some(bench.keys)));
        assert_eq!(bench.command("2209", &nonces(nonce)).messages(), [(4, 1, "075e")]);

        let mut by_command = bench.clone();
        by_command.k_asme = bench.ue.machine().stored_context().unwrap().k_asme;
        by_command.count = 2;
        assert_eq!(by_command.command("2201", "").messages(), [(4, 4, "075e")]);

        bench.event(Event::PowerOff);
        assert_eq!(bench.switch_on().only(), (1, 4, "0741"));
        assert_eq!(key_set_of_request(&bench), "1");
    }

    #[test]
    fn a_changed_nonce_or_gsm_keys_give_no_mapped_context() {
        let (mut bench, nonce) = moved_back(true);
        assert_eq!(bench.command("2209", &nonces(nonce.map(|octet| !octet))).sent[0].2, "075f18");
        let (mut bench, nonce) = moved_back(false);
        assert_eq!(bench.command("2209", &nonces(nonce)).sent[0].2, "075f18");
    }

    #[test]
    fn the_nonce_depends_on_the_keys_and_never_comes_twice() {
        let in_3g = |ck: u8| {
            let mut bench = updated_in_3g(true);
            let set = bench.ue.registration.gprs.key_set.as_mut().unwrap();
            set.keys.ck = nas_core::security::Key128::new([ck; 16]);
            bench
        };
        let mut nonces = std::collections::HashSet::new();
        // Nothing on the air tells these UEs apart, and no time passes.
        for mut bench in [in_3g(1), in_3g(2)] {
            for tac in 1..4 {
                bench.camp(tac);
                assert!(nonces.insert(nonce_of_request(&bench)), "tracking area {tac}");
                bench.release(ReleaseCause::Failure);
            }
        }
    }

    /// Connected in LTE, then handed over to 3G at downlink COUNT 0x11.
    fn handed_over_to_3g() -> Bench {
        let mut bench = Bench::attaching_with(Rats::ALL).register();
        let seen = bench.radio(RadioEvent::HandoverFromEutran(0x01));
        let [RadioRequest::Keys(Domain::Ps, keys)] = seen.radio[..] else { panic!("{seen:?}") };
        assert_eq!((keys.ck, keys.ik), kdf::ck_ik_for_handover(&bench.k_asme, 0x11));
        assert_eq!(bench.radio(RadioEvent::Camped(Cell::utran(RAI))).radio, []);
        assert_eq!(bench.ue.registration.gprs.key_set.unwrap().keys, keys);
        bench
    }

    /// NonceMME 7, EEA2 and EIA2, mapped key set 1.
    const TO_EUTRA: [u8; 6] = [0, 0, 0, 7, 0x22, 0x09];

    #[test]
    fn a_handover_to_3g_uses_a_downlink_count_and_no_uplink_one() {
        let stored = handed_over_to_3g().ue.machine().stored_context().unwrap();
        assert_eq!((stored.uplink_count, stored.downlink_count), (2, 0x12));
    }

    #[test]
    fn a_handover_to_lte_starts_secure_exchange_under_a_mapped_context() {
        let mut bench = handed_over_to_3g();
        let keys = bench.ue.registration.gprs.key_set.unwrap().keys;
        let k_asme = kdf::k_asme_for_handover(&keys.ck, &keys.ik, 7);
        let seen = bench.radio(RadioEvent::HandoverToEutran(TO_EUTRA));
        assert_eq!(seen.radio, [RadioRequest::KeNb(kdf::k_enb(&k_asme, 0xffff_ffff))]);

        assert_eq!(bench.camp(2).only(), (1, 0, "0748"));
        assert_eq!(key_set_of_request(&bench), "9");
        assert_eq!(&bench.request[30..32], "b1", "the non-current native key set");
        bench.assert_drops_message(0, "075501", Discard::Unprotected);
        (bench.keys, bench.count) = (NasKeys::derive(&k_asme, Ciphering::Aes, Integrity::Aes), 1);
        assert_eq!(bench.send(2, "075501").only(), (2, 1, "0756"));
    }

    #[test]
    fn a_failed_handover_leaves_the_native_context_current() {
        let mut bench = handed_over_to_3g();
        bench.radio(RadioEvent::HandoverToEutran(TO_EUTRA));
        bench.release(ReleaseCause::Failure);
        assert_eq!(bench.camp(2).only(), (1, 2, "0748"));
        assert_eq!(key_set_of_request(&bench), "1");
    }

    #[test]
    fn a_failed_handover_to_3g_leaves_no_keys_for_it() {
        let mut bench = Bench::attaching_with(Rats::ALL).register();
        bench.radio(RadioEvent::HandoverFromEutran(0x01));
        bench.release(ReleaseCause::Failure);
        assert_eq!(bench.ue.registration.gprs.key_set, None);
    }

    #[test]
    fn a_handover_gets_no_key_unless_the_ue_is_in_the_system_it_leaves() {
        let (mut in_lte, _) = moved_back(true);
        assert_eq!(in_lte.radio(RadioEvent::HandoverToEutran(TO_EUTRA)).radio, []);
        assert_eq!(moved_to_3g().radio(RadioEvent::HandoverFromEutran(0x01)).radio, []);
    }

    #[test]
    fn a_handover_gets_no_key_for_an_unknown_key_set_or_for_eia0_outside_an_emergency() {
        for (algorithms, key_set, emergency, mapped) in
            [(0x22, 0x0a, false, false), (0x00, 0x08, false, false), (0x00, 0x08, true, true)]
        {
            let mut bench = handed_over_to_3g();
            bench.ue.registration.bearers.emergency_pending = emergency;
            let seen = bench.radio(RadioEvent::HandoverToEutran([0, 0, 0, 7, algorithms, key_set]));
            assert_eq!(seen.radio.len(), usize::from(mapped), "{algorithms:x} {key_set:x}");
        }
    }
}

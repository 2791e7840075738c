//! Keys and COUNTs in the stored record (TS 24.301 4.4.2.1, 4.4.3; TS 24.008 4.3.2, 4.7.7).

use ue_nas::security::MAX_COUNT;
use ue_nas::*;

use crate::phone::*;

/// Offsets in the stored EPS security context.
const KEY_SET: usize = 0;
const INTEGRITY: usize = 2;
const UPLINK_COUNT: usize = 3;
const DOWNLINK_COUNT: usize = 7;

/// Switched off, and started afresh from a record with these octets in its EPS security context.
fn restored_with(at: usize, value: &[u8]) -> Phone {
    let mut phone = Phone::attached();
    phone.give(Input::PowerOff);
    phone.stored(EPS_CONTEXT).unwrap()[at..][..value.len()].copy_from_slice(value);
    phone.reboot(Duration::ZERO);
    phone
}

#[test]
fn the_last_uplink_count_ends_the_connection_and_the_keys() {
    let mut phone = restored_with(UPLINK_COUNT, &(MAX_COUNT - 1).to_be_bytes());
    phone.switch_on(lte(1));
    let seen = phone.send("075501");
    assert!(seen.sent[0].is_under(phone.keys, MAX_COUNT));
    assert!(seen.radio.contains(&RadioRequest::Release(Domain::Ps)));
    assert_eq!(phone.camp(lte(2)).only(), (0, 0, "0741"));
    assert_eq!(phone.key_set_of_request(), "7");
}

#[test]
fn the_downlink_count_does_not_wrap_around() {
    let mut phone = restored_with(DOWNLINK_COUNT, &MAX_COUNT.to_be_bytes());
    assert_eq!(phone.switch_on(lte(1)).only(), (1, 3, "0741"));
    phone.count = MAX_COUNT;
    assert_eq!(phone.send("075501").only(), (2, 4, "0756"));
    phone.count = 0;
    let before = phone.ue.clone();
    assert!(phone.send("075501").is_discarded(Discard::IntegrityFailed));
    assert!(phone.ue == before);
}

#[test]
fn a_count_that_was_accepted_before_a_restart_is_not_accepted_after_it() {
    let mut phone = Phone::attached();
    let pdu = phone.pdu(2, "075502");
    assert_eq!(phone.give(Input::Downlink(&pdu)).types(), ["0756"]);
    phone.give(Input::PowerOff);
    phone.reboot(Duration::ZERO);
    phone.switch_on(lte(1));
    assert!(phone.give(Input::Downlink(&pdu)).is_discarded(Discard::Replayed));
}

#[test]
fn only_a_context_that_could_have_been_stored_is_restored() {
    for (at, value, header, key_set) in [
        (KEY_SET, &[1][..], 1, "1"),
        // Mapped, and "no key is available".
        (KEY_SET, &[9], 0, "7"),
        (KEY_SET, &[7], 0, "7"),
        (INTEGRITY, &[0], 0, "7"),
        (UPLINK_COUNT, &(MAX_COUNT + 1).to_be_bytes(), 0, "7"),
    ] {
        let mut phone = restored_with(at, value);
        assert_eq!(phone.switch_on(lte(1)).only().0, header, "{value:?} at {at}");
        assert_eq!(phone.key_set_of_request(), key_set, "{value:?} at {at}");
    }
}

#[test]
fn each_domain_stores_its_own_keys_and_the_kind_of_their_challenge() {
    for (mode, domain, own, other) in
        [(Mode::Ps, Domain::Ps, GPRS_KEYS, CS_KEYS), (Mode::Cs, Domain::Cs, CS_KEYS, GPRS_KEYS)]
    {
        for (cell, umts) in [(utran(1), true), (geran(), false)] {
            let mut phone = Phone::new(config(mode), &usim());
            phone.switch_on(cell);
            let given = phone.authenticate(domain, umts).keys();
            let [RadioRequest::Keys(_, keys)] = given[..] else { panic!("{given:?}") };
            let set =
                [&[3, u8::from(umts)][..], keys.ck.octets(), keys.ik.octets(), keys.kc.octets()];
            assert_eq!(phone.stored(own).unwrap(), set.concat());
            assert_eq!(phone.stored(other), None);
        }
    }
}

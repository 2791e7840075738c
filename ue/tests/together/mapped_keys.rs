//! Keys between LTE and 2G or 3G (TS 24.301 4.4.2, TS 33.401 clause 9).

use std::collections::HashSet;

use ue_nas::message::Message;
use ue_nas::security::{Ciphering, Integrity, NasKeys, kdf};
use ue_nas::*;

use crate::phone::*;

/// The phone, and what it did on arriving.
fn moved_to(cell: Cell) -> (Phone, Seen) {
    let mut phone = Phone::attached();
    phone.release();
    let seen = phone.camp(cell);
    assert_eq!(seen.types(), ["0808"]);
    (phone, seen)
}

/// Updated in 3G with the keys mapped from LTE, or in 2G with those of a GSM challenge.
fn updated_outside_lte(umts: bool) -> Phone {
    let (mut phone, _) = moved_to(if umts { utran(1) } else { geran() });
    if !umts {
        phone.authenticate(Domain::Ps, false);
    }
    phone.accept_routing_update(0);
    phone.release();
    phone
}

fn nonce_of_request(phone: &Phone) -> [u8; 4] {
    let request = octets(&phone.request);
    let request = Message::decode(&request, Direction::Uplink).unwrap();
    request.raw(0x55).unwrap().try_into().unwrap()
}

/// Back in LTE after that update, with the nonce of the request.
fn moved_back(umts: bool) -> (Phone, [u8; 4]) {
    let mut phone = updated_outside_lte(umts);
    let keys = phone.gprs_keys.unwrap();
    assert_eq!(phone.camp(lte(1)).only(), (1, 3, "0748"));
    let nonce = nonce_of_request(&phone);
    phone.k_asme = kdf::k_asme_for_idle_move(&keys.ck, &keys.ik, u32::from_be_bytes(nonce), 7);
    phone.count = 0;
    (phone, nonce)
}

fn nonces(nonce_ue: [u8; 4]) -> String {
    format!("55{} 5600000007", hex::encode(nonce_ue))
}

/// The next uplink and downlink COUNT that a switch-off outside LTE stores.
fn counts_at_switch_off(phone: &mut Phone) -> [u32; 2] {
    phone.give(Input::PowerOff);
    let context = phone.stored(EPS_CONTEXT).unwrap();
    [3, 7].map(|at| u32::from_be_bytes(context[at..at + 4].try_into().unwrap()))
}

#[test]
fn keys_and_token_for_3g_use_up_one_count() {
    let (mut phone, seen) = moved_to(utran(1));
    phone.give(Input::Wake);
    let keys = phone.gprs_keys.unwrap();
    assert_eq!((keys.ck, keys.ik), kdf::ck_ik_for_idle_move(&phone.k_asme, 2));
    let request = octets(&seen.sent[0].text);
    assert_eq!(request[2] >> 4, 1, "the key set");
    let [high, low] = kdf::nas_token(&phone.k_asme, 2);
    let request = Message::decode(&request, Direction::Uplink).unwrap();
    assert_eq!(request.raw(0x19).unwrap(), [0x01, high, low]);
    assert_eq!(counts_at_switch_off(&mut phone)[0], 3);
}

#[test]
fn a_mapped_context_starts_at_zero_once_and_the_native_one_returns_after_it() {
    let (mut phone, nonce) = moved_back(true);
    let seen = phone.command("2209", &nonces(nonce));
    assert_eq!((seen.only(), seen.texts()), ((4, 0, "075e"), vec!["075e"]));
    assert!(seen.sent[0].is_under(phone.keys, 0));
    assert_eq!(phone.command("2209", &nonces(nonce)).only(), (4, 1, "075e"));

    let mut by_command = phone.clone();
    by_command.k_asme = Phone::attached().k_asme;
    by_command.count = 2;
    assert_eq!(by_command.command("2201", "").only(), (4, 4, "075e"));

    phone.give(Input::PowerOff);
    assert_eq!(phone.switch_on(lte(1)).only(), (1, 4, "0741"));
    assert_eq!(phone.key_set_of_request(), "1");
}

#[test]
fn a_changed_nonce_or_gsm_keys_give_no_mapped_context() {
    let (mut phone, nonce) = moved_back(true);
    assert_eq!(phone.command("2209", &nonces(nonce.map(|octet| !octet))).texts(), ["075f18"]);
    // The GSM challenge was for key set 3.
    let (mut phone, nonce) = moved_back(false);
    assert_eq!(phone.command("220b", &nonces(nonce)).texts(), ["075f18"]);
}

#[test]
fn the_nonce_depends_on_the_keys_and_never_comes_twice() {
    let mut nonces = HashSet::new();
    // These UEs differ in their 3G keys alone, and no time passes.
    for sqn in [64, 128] {
        let (mut phone, _) = moved_to(utran(1));
        phone.sqn = sqn;
        phone.authenticate(Domain::Ps, true);
        phone.accept_routing_update(0);
        phone.release();
        for tac in 1..4 {
            phone.camp(lte(tac));
            assert!(nonces.insert(nonce_of_request(&phone)), "tracking area {tac}");
            phone.end(Domain::Ps, ReleaseCause::Failure);
        }
    }
}

/// Hands a connected phone over to 3G at downlink COUNT 0x11.
fn handed_over_to_3g(mut phone: Phone) -> Phone {
    let given = phone.radio(RadioEvent::HandoverFromEutran(0x01)).keys();
    let [RadioRequest::Keys(Domain::Ps, keys)] = given[..] else { panic!("{given:?}") };
    assert_eq!((keys.ck, keys.ik), kdf::ck_ik_for_handover(&phone.k_asme, 0x11));
    assert!(phone.camp(utran(1)).keys().iter().all(|again| *again == given[0]));
    assert_eq!(
        phone.stored(GPRS_KEYS).unwrap()[2..34],
        [*keys.ck.octets(), *keys.ik.octets()].concat()
    );
    phone
}

/// NonceMME 7, EEA2 and EIA2, mapped key set 1.
const TO_EUTRA: [u8; 6] = [0, 0, 0, 7, 0x22, 0x09];

#[test]
fn a_handover_to_3g_uses_a_downlink_count_and_no_uplink_one() {
    assert_eq!(counts_at_switch_off(&mut handed_over_to_3g(Phone::attached())), [2, 0x12]);
}

#[test]
fn a_handover_to_lte_starts_secure_exchange_under_a_mapped_context() {
    let mut phone = handed_over_to_3g(Phone::attached());
    let keys = phone.gprs_keys.unwrap();
    let k_asme = kdf::k_asme_for_handover(&keys.ck, &keys.ik, 7);
    let seen = phone.radio(RadioEvent::HandoverToEutran(TO_EUTRA));
    assert_eq!(seen.radio, [RadioRequest::KeNb(kdf::k_enb(&k_asme, 0xffff_ffff))]);

    assert_eq!(phone.camp(lte(2)).only(), (1, 0, "0748"));
    assert_eq!(phone.key_set_of_request(), "9");
    assert_eq!(&phone.request[30..32], "b1", "the non-current native key set");
    assert!(phone.give(Input::Downlink(&octets("075501"))).is_discarded(Discard::Unprotected));
    phone.keys = NasKeys::derive(&k_asme, Ciphering::Aes, Integrity::Aes);
    phone.count = 1;
    assert_eq!(phone.send("075501").only(), (2, 1, "0756"));
}

#[test]
fn a_failed_handover_leaves_the_native_context_current() {
    let mut phone = handed_over_to_3g(Phone::attached());
    phone.radio(RadioEvent::HandoverToEutran(TO_EUTRA));
    phone.end(Domain::Ps, ReleaseCause::Failure);
    assert_eq!(phone.camp(lte(2)).only(), (1, 2, "0748"));
    assert_eq!(phone.key_set_of_request(), "1");
}

#[test]
fn a_failed_handover_to_3g_leaves_no_keys_for_it() {
    let mut phone = Phone::attached();
    phone.radio(RadioEvent::HandoverFromEutran(0x01));
    assert!(phone.stored(GPRS_KEYS).is_some());
    phone.end(Domain::Ps, ReleaseCause::Failure);
    assert_eq!(phone.stored(GPRS_KEYS), None);
}

#[test]
fn a_handover_gets_no_key_unless_the_ue_is_in_the_system_it_leaves() {
    let (mut in_lte, _) = moved_back(true);
    assert_eq!(in_lte.radio(RadioEvent::HandoverToEutran(TO_EUTRA)).radio, []);
    let (mut in_3g, _) = moved_to(utran(1));
    assert_eq!(in_3g.radio(RadioEvent::HandoverFromEutran(0x01)).radio, []);
}

#[test]
fn a_handover_gets_no_key_for_an_unknown_key_set_or_for_eia0_outside_an_emergency() {
    for (algorithms, key_set, in_emergency, mapped) in
        [(0x22, 0x0a, false, false), (0x00, 0x08, false, false), (0x00, 0x08, true, true)]
    {
        let mut phone = Phone::new(config(Mode::Ps), &usim()).attach(BEARER, "640102");
        if in_emergency {
            assert_eq!(phone.ask(Request::Connect(&emergency())).types(), ["0202"]);
        }
        let mut phone = handed_over_to_3g(phone);
        let seen = phone.radio(RadioEvent::HandoverToEutran([0, 0, 0, 7, algorithms, key_set]));
        assert_eq!(seen.radio.len(), usize::from(mapped), "{algorithms:x} {key_set:x}");
    }
}

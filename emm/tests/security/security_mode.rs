//! TS 24.301 5.4.2 and 5.4.3.

use nas_core::host::{Domain, Notice, RadioRequest, Rats};
use nas_core::machine::Check;
use nas_core::security::{Ciphering, Key256, kdf};
use nas_timers::Timer;

use crate::bench::{ATTACH_ACCEPT, Bench};

#[test]
fn the_imeisv_and_an_altered_request_go_in_the_answer() {
    let mut bench = Bench::authenticated();
    let request = bench.request.clone();
    let expected = format!("075e23093325900910674128f379{:04x}{request}", request.len() / 2);
    assert_eq!(bench.command("2201", "c14f080102030405060708").messages(), [(4, 0, &*expected)]);
}

#[test]
fn a_request_is_not_replayed_if_its_hash_matches_or_its_procedure_is_over() {
    let mut bench = Bench::authenticated();
    let hash = hex::encode(kdf::hash_mme(&hex::decode(&bench.request).unwrap()));
    assert_eq!(bench.command("2201", &format!("c04f08{hash}")).messages(), [(4, 0, "075e")]);
    let seen = Bench::registered().command("2201", "4f080102030405060708");
    assert_eq!(seen.messages(), [(4, 2, "075e")]);
}

#[test]
fn an_altered_update_request_is_replayed_too() {
    let mut bench = Bench::updating();
    let seen = bench.command("2201", "4f080102030405060708");
    assert!(seen.sent[0].2.ends_with(&bench.request), "{seen:?}");
}

#[test]
fn a_command_that_cannot_be_accepted_is_rejected_under_the_old_context() {
    type Spoil = fn(&mut Bench);
    let faults: [(Spoil, &str, &str); 6] = [
        (|bench| bench.k_asme = Key256::new([3; 32]), "2201", "075f18"),
        (|_| {}, "2205", "075f18"),
        (|_| {}, "2209", "075f18"),
        (|_| {}, "4201", "075f18"),
        (|_| {}, "2401", "075f18"),
        (|bench| bench.capabilities = "028020".into(), "2201", "075f17"),
    ];
    for (spoil, selection, reject) in faults {
        let mut bench = Bench::authenticated();
        spoil(&mut bench);
        assert_eq!(bench.command(selection, "c1").messages(), [(0, 0, reject)], "{selection}");

        let mut bench = Bench::registered();
        let old = bench.keys;
        spoil(&mut bench);
        let seen = bench.command(selection, "c1");
        assert_eq!((seen.messages(), seen.keys), (vec![(2, 2, reject)], Some(old)), "{selection}");
        bench.keys = old;
        assert_eq!(bench.send(2, "075501").only(), (2, 3, "0756"));
    }
}

#[test]
fn no_offered_algorithm_may_be_added_or_left_out() {
    let mut genuine = Bench::attaching_with(Rats::ALL);
    genuine.authenticate(1, 0);
    let offered = hex::decode(&genuine.capabilities).unwrap();
    for bit in 0..(offered.len() - 1) * 8 {
        let (mut bench, mut altered) = (genuine.clone(), offered.clone());
        altered[1 + bit / 8] ^= 0x80 >> (bit % 8);
        bench.capabilities = hex::encode(altered);
        // The top bits of the last two octets are spare.
        let expected = if [24, 32].contains(&bit) { "075e" } else { "075f17" };
        assert_eq!(bench.command("2201", "").sent[0].2, expected, "bit {bit}");
    }
    assert_eq!(genuine.command("2201", "6f0480008000").sent[0].2, "075f17");
    if cfg!(feature = "gsm-umts") {
        genuine.capabilities = format!("02{}", hex::encode(&offered[1..3]));
        assert_eq!(genuine.command("2201", "").sent[0].2, "075f17");
    }
}

#[test]
fn an_algorithm_is_accepted_only_if_it_was_offered() {
    for (selection, family) in [
        ("1201", Ciphering::Snow3g),
        ("2101", Ciphering::Snow3g),
        ("3201", Ciphering::Zuc),
        ("2301", Ciphering::Zuc),
    ] {
        let mut bench = Bench::authenticated();
        let command = format!("075d{selection}{}", bench.capabilities);
        let expected = if family.is_built() { "075e" } else { "075f18" };
        assert_eq!(bench.vouch(&command, Check::PROTECTED).sent[0].2, expected, "{selection}");
    }
}

#[test]
fn eia0_is_refused_outside_an_emergency() {
    for selection in ["0000", "0001", "2001"] {
        assert_eq!(Bench::authenticated().command(selection, "").messages(), [(0, 0, "075f18")]);
        assert_eq!(Bench::registered().command(selection, "").messages(), [(2, 2, "075f18")]);
    }
}

fn unauthenticated_emergency() -> Bench {
    let mut bench = Bench::attaching_for_emergency();
    bench.send(0, &format!("075201{}10{}", "00".repeat(16), "00".repeat(16)));
    let seen = bench.command("0000", "");
    assert_eq!(
        (seen.messages(), &*seen.notices),
        (vec![(4, 0, "075e")], &[Notice::NullCiphering][..])
    );
    bench
}

#[test]
fn an_emergency_goes_on_under_eia0_after_a_failed_challenge() {
    let mut bench = unauthenticated_emergency();
    let timers = bench.ue.registration().timers();
    assert!(timers.is_running(Timer::T3410) && !timers.is_running(Timer::T3418));
    assert_eq!(bench.send(2, ATTACH_ACCEPT).only(), (2, 1, "0743"));
    // Replay protection does not apply.
    let pdu = bench.pdu(2, "075502");
    assert_eq!(bench.receive(&pdu).only(), (2, 2, "0756"));
    assert_eq!(bench.receive(&pdu).only(), (2, 3, "0756"));
}

#[test]
fn under_eia0_the_downlink_count_still_follows_the_network_for_deciphering() {
    let mut bench = Bench::attaching_for_emergency();
    bench.authenticate(1, 0);
    assert_eq!(bench.command("2001", "").messages(), [(4, 0, "075e")]);
    for count in 1..300 {
        assert_eq!(bench.send(2, "075502").only(), (2, count, "0756"));
    }
}

#[test]
fn a_context_made_up_for_an_emergency_never_becomes_a_real_one() {
    let mut bench = unauthenticated_emergency();
    let mut restarted = bench.clone();
    restarted.event(nas_emm::Event::PowerOff);
    assert_eq!(restarted.switch_on().only(), (0, 0, "0741"));
    bench.k_asme = Key256::new([0; 32]);
    assert_eq!(bench.command("2200", "").sent[0].2, "075f18");

    let mut bench = unauthenticated_emergency();
    // ATTACH REJECT #5 ends the emergency, and leaves the connection up.
    bench.send(2, "074405");
    assert_eq!(bench.send(2, "075502").sent, []);
}

#[test]
fn a_repeated_command_or_new_algorithms_keep_the_counts() {
    let mut bench = Bench::authenticated();
    assert_eq!(bench.command("2201", "").messages(), [(4, 0, "075e")]);
    assert_eq!(bench.command("2201", "").messages(), [(4, 1, "075e")]);
    let seen = bench.command("0201", "");
    assert_eq!((seen.messages(), seen.keys), (vec![(4, 2, "075e")], Some(bench.keys)));
}

#[test]
fn new_keys_restart_the_count_and_give_the_radio_key() {
    let mut bench = Bench::registered();
    bench.event(nas_emm::Event::PowerOff);
    let seen = bench.switch_on();
    assert_eq!(seen.only(), (1, 3, "0741"));
    assert!(seen.radio.contains(&RadioRequest::KeNb(kdf::k_enb(&bench.k_asme, 3))));

    // The old context protects the response.
    assert_eq!(bench.authenticate(2, 0).only(), (1, 4, "0753"));
    let seen = bench.command("2202", "");
    assert_eq!((seen.messages(), seen.keys), (vec![(4, 0, "075e")], Some(bench.keys)));
    assert_eq!(seen.radio, [RadioRequest::KeNb(kdf::k_enb(&bench.k_asme, 0))]);
}

#[test]
fn a_false_network_loses_its_connection_and_its_cell() {
    let mut bench = Bench::attaching();
    let forged = format!("075201{}10{}", "00".repeat(16), "00".repeat(16));
    assert_eq!(bench.send(0, &forged).messages(), [(0, 0, "075c14")]);
    let seen = bench.wait_for_timer();
    assert_eq!(bench.now.as_millis(), 20_000);
    assert_eq!(seen.radio, [RadioRequest::Release(Domain::Ps), RadioRequest::BarCell]);
    assert_eq!(seen.notices, [Notice::FalseNetwork]);
    assert!(bench.ue.next_deadline().is_some());
}

#[test]
fn the_stored_res_lasts_until_the_security_mode_command() {
    let mut bench = Bench::attaching();
    let challenge = bench.challenge(1);
    let first = bench.send(0, &challenge);
    assert_eq!(bench.send(0, &challenge), first);
    assert_eq!(bench.command("2201", "").messages(), [(4, 0, "075e")]);
    assert!(!bench.ue.registration().timers().is_running(Timer::T3416));
    assert!(bench.send(2, &challenge).sent[0].2.starts_with("075c15300e"));
}

#[test]
fn after_a_plain_authentication_reject_the_ue_tries_again() {
    let mut bench = Bench::updating();
    bench.send(0, "0754");
    assert!(bench.ue.machine().state().name().starts_with("EMM-DEREGISTERED"));
    bench.release(nas_core::host::ReleaseCause::Normal);
    assert_eq!(bench.wait_for_timer().only(), (0, 0, "0741"));
    assert_eq!(&bench.request[4..5], "7", "no key set");
    assert!((30..=60).contains(&(bench.now.as_millis() / 60_000)));
}

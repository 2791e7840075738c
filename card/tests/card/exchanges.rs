//! Authentication, and the status words of TS 102 221 7.3.1.1 and 10.2.1.

use crate::bench::*;

// Test set 1 of TS 35.208.
const RAND: &str = "23553cbe9637a89d218ae64dae47bf35";
const AUTN: &str = "55f328b43577 b9b9 4a9ffac354dfafb3";
const RES: &str = "a54211d5e3ba50bf";
const CK: &str = "b40ba9a3c58b2a05bbf0d987b21bf8cb";
const IK: &str = "f769bcd751044604127672711c6d3441";

fn challenge() -> Challenge {
    Challenge::new(array(RAND), Some(array(AUTN)))
}

fn success() -> Event {
    let (ck, ik) = (Key128::new(array(CK)), Key128::new(array(IK)));
    let res = Res::new(&octets(RES)).unwrap();
    Event::Authenticated(challenge(), AuthenticationResult::Success { res, ck, ik })
}

fn card_error() -> Option<Event> {
    Some(Event::Authenticated(challenge(), AuthenticationResult::CardError))
}

/// A terminal whose next command is `authenticate()`.
fn challenging() -> Bench {
    let mut bench = Bench::opened(&[]);
    bench.card.authenticate(&challenge());
    bench.answer("00 A4 00 0C 02 7FFF", "9000");
    bench
}

fn authenticate() -> String {
    format!("00 88 00 81 22 10 {RAND} 10 {AUTN} 00")
}

fn result_of(bench: &mut Bench, challenge: Challenge) -> AuthenticationResult {
    bench.card.authenticate(&challenge);
    let [Event::Authenticated(_, result)] = bench.run()[..] else { panic!("no answer") };
    result
}

#[test]
fn a_challenge_passes_once_and_a_false_one_never() {
    let mut bench = Bench::opened(&[]);
    bench.card.authenticate(&challenge());
    assert_eq!(bench.run(), [success()]);
    let again = result_of(&mut bench, challenge());
    assert!(matches!(again, AuthenticationResult::SynchFailure { .. }));
    let false_one = Challenge::new(array(RAND), Some([0; 16]));
    assert_eq!(result_of(&mut bench, false_one), AuthenticationResult::MacFailure);
}

#[test]
fn a_gsm_challenge_needs_its_service() {
    let mut bench = Bench::opened(&[]);
    let gsm = Challenge::new(array(RAND), None);
    // The functions c2 and c3 of TS 33.102 6.8.1.2, on RES, CK and IK.
    let (sres, kc) = (array("46f8416a"), Key64::new(array("eae4be823af9a08b")));
    assert_eq!(result_of(&mut bench, gsm), AuthenticationResult::Gsm { sres, kc });
    assert_eq!(bench.commands[1], octets(&format!("00 88 00 80 11 10 {RAND} 00")));
    bench.uicc.set_service(38, false);
    assert_eq!(result_of(&mut bench, gsm), AuthenticationResult::CardError);
}

#[test]
fn a_response_in_parts_is_put_together() {
    let mut bench = challenging();
    bench.answer(&authenticate(), "610A");
    bench.answer("00 C0 00 00 0A", &format!("DB 08 {RES} 6122"));
    assert_eq!(bench.answer("00 C0 00 00 22", &format!("10 {CK} 10 {IK} 9000")), Some(success()));
}

#[test]
fn data_behind_a_warning_is_fetched() {
    for warning in ["6200", "63C1", "9110"] {
        let mut bench = challenging();
        bench.answer(&authenticate(), warning);
        bench.answer("00 C0 00 00 00", "6C2C");
        let event = bench.answer("00 C0 00 00 2C", &format!("DB 08 {RES} 10 {CK} 10 {IK} 9110"));
        assert_eq!(event, Some(success()));
        assert_eq!(bench.card.rest(Sleep::PowerSavingMode), Rest::StayOn);
        assert_eq!(bench.card.take_proactive(), Some(0x10));
        assert_eq!(bench.card.rest(Sleep::PowerSavingMode), Rest::PowerDown);
    }
}

#[test]
fn a_busy_card_is_asked_again() {
    let mut bench = challenging();
    assert_eq!(bench.answer(&authenticate(), "9300"), None);
    assert_eq!(bench.run(), [success()]);
}

#[test]
fn what_is_no_answer_to_a_challenge_is_a_card_error() {
    let cut = format!("DB 08 {RES} 10 {CK} 9000");
    let too_long = format!("{} 9000", "DB".repeat(257));
    for response in ["", "90", "9000", "6F00", "9864", "6C10", "DC 01 00 9000", &cut, &too_long] {
        assert_eq!(challenging().answer(&authenticate(), response), card_error(), "{response}");
    }
}

#[test]
fn a_card_cannot_prolong_a_command_for_ever() {
    for response in ["6101", "00 6101", "9300", "00 9300", "6C01", "00 6C01"] {
        let mut bench = challenging();
        bench.answer(&authenticate(), "6101");
        let event = (0..300).find_map(|_| bench.card.respond(&octets(response), None));
        assert_eq!(event, card_error(), "{response}");
    }
}

#[test]
fn a_file_that_is_shorter_than_it_claims_is_written_to_its_end() {
    let mut bench = Bench::opened(&[(File::Fplmn, &"FF".repeat(12))]);
    bench.card.write(&UsimFile::ForbiddenPlmns(&[1, 2, 3].map(|mnc| plmn(234, mnc)))).unwrap();
    bench.answer("00 A4 08 04 04 7FFF 6F7B 00", "62 08 82024121 8002000C 9000");
    bench.answer("00 B0 00 00 0C", "6C06");
    bench.answer("00 B0 00 00 06", "FFFFFF FFFFFF 9000");
    // The card needed two tries of its own.
    assert_eq!(bench.answer("00 D6 00 00 06 322400 323400", "63C2"), None);
    assert!(!bench.card.has_work());
}

#[test]
fn a_deactivated_file_is_absent() {
    let mut bench = Bench::with(&[(File::Fplmn, "321400 FFFFFF FFFFFF FFFFFF")]);
    let select = "00 A4 08 04 04 7FFF 6F7B 00";
    bench.card.open();
    while bench.card.command().unwrap() != octets(select) {
        bench.step();
    }
    bench.answer(select, "6283");
    assert_eq!(bench.run(), [Event::Read]);
    assert_eq!(bench.data().forbidden_plmns, None);
}

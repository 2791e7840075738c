//! The PIN of TS 31.121 4.1.1.14, and its unblocking.

use crate::bench::*;

fn awaiting_pin() -> Bench {
    let mut bench = Bench::with(&[]);
    bench.uicc.set_pin(b"2468", b"13243546").unwrap();
    assert_eq!(bench.open(), [Event::PinNeeded { tries: Some(3) }]);
    bench
}

fn verify(bench: &mut Bench, pin: &[u8]) -> Vec<Event> {
    bench.card.verify_pin(pin).unwrap();
    bench.run()
}

#[test]
fn a_wrong_pin_costs_one_try() {
    let mut bench = awaiting_pin();
    assert_eq!(verify(&mut bench, b"1111"), [Event::PinNeeded { tries: Some(2) }]);
    assert_eq!(bench.commands.len(), 1);
    assert_eq!(verify(&mut bench, b"2468"), [Event::Read]);
    assert_eq!(bench.commands[0], octets("00 20 00 01 08 32 34 36 38 FF FF FF FF"));
    assert_eq!(bench.card.verify_pin(b"2468"), Err(Error::NotNow));
}

#[test]
fn a_blocked_pin_is_unblocked() {
    let mut bench = awaiting_pin();
    verify(&mut bench, b"1111");
    verify(&mut bench, b"1111");
    assert_eq!(verify(&mut bench, b"1111"), [Event::PinBlocked { tries: Some(10) }]);
    assert_eq!(bench.open(), [Event::PinBlocked { tries: Some(10) }]);

    bench.card.unblock_pin(b"00000000", b"1234").unwrap();
    assert_eq!(bench.run(), [Event::PinBlocked { tries: Some(9) }]);
    bench.card.unblock_pin(b"13243546", b"1234").unwrap();
    assert_eq!(bench.run(), [Event::Read]);
    assert_eq!(bench.commands[0], octets("00 2C 00 01 10 3133323433353436 31323334FFFFFFFF"));
}

#[test]
fn what_is_no_pin_is_not_sent() {
    let mut bench = awaiting_pin();
    for pin in [&b"123"[..], b"123456789", b"12a4"] {
        assert_eq!(bench.card.verify_pin(pin), Err(Error::BadPin));
    }
    assert_eq!(bench.card.unblock_pin(b"1234567", b"1234"), Err(Error::BadPin));
    assert_eq!(bench.card.command(), None);
}

#[test]
fn a_pin_with_no_answer_is_not_sent_again() {
    let mut bench = awaiting_pin();
    bench.uicc.fail(Target::Any, 0, Fault::StopAfter);
    assert_eq!(verify(&mut bench, b"1111"), [Event::Failed(Error::NoAnswer)]);
    assert_eq!(bench.open(), [Event::PinNeeded { tries: Some(2) }]);
}

/// TS 102 221 9.5.2.
#[test]
fn the_pin_status_names_the_pin() {
    for (status, next_command) in [
        ("C6 09 9001C0 830102 830182", "00 20 00 02"),
        ("C6 0C 900140 830101 950108 830111", "00 20 00 11"),
        // The universal PIN is enabled but not used, and PIN2 guards none of our files.
        ("C6 0C 900140 830101 950100 830111", "00 A4 08 04 04 7FFF 6F07 00"),
        ("C6 09 900140 830101 830181", "00 A4 08 04 04 7FFF 6F07 00"),
        ("8A 01 05", "00 20 00 01"),
    ] {
        let mut bench = Bench::with(&[]);
        bench.card.open();
        while !bench.card.command().unwrap().starts_with(&[0x00, 0xa4, 0x04]) {
            bench.step();
        }
        let response = format!("62 {:02x} {status} 9000", octets(status).len());
        bench.card.respond(&octets(&response), None);
        assert_eq!(bench.card.command().unwrap(), octets(next_command), "{status}");
    }
}

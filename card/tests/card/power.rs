//! Turning the card off and on (TS 31.102 5.1.10, 5.1.11).

use crate::bench::*;

/// As TS 31.121 14.2 prints it.
const OFF_DURING_EDRX: (File, &str) = (File::Ad, "01 00 08 03");
const SUSPENSION: (File, &str) = (File::Umpc, "3C 05 02 00 00");

fn rests(bench: &Bench) -> [Rest; 2] {
    [Sleep::PowerSavingMode, Sleep::ExtendedDrx].map(|sleep| bench.card.rest(sleep))
}

fn opened_with_pin(files: &[(File, &str)]) -> Bench {
    let mut bench = Bench::with(files);
    bench.uicc.set_pin(b"2468", b"13243546").unwrap();
    bench.open();
    bench.card.verify_pin(b"2468").unwrap();
    assert_eq!(bench.run(), [Event::Read]);
    bench
}

#[test]
fn when_the_card_may_be_off() {
    use Rest::{PowerDown, StayOn, Suspend};
    assert_eq!(rests(&Bench::opened(&[])), [PowerDown, StayOn]);
    assert_eq!(rests(&Bench::opened(&[(File::Ad, "00 00 08 03")])), [PowerDown, StayOn]);
    assert_eq!(rests(&opened_with_pin(&[OFF_DURING_EDRX])), [StayOn, StayOn]);
    assert_eq!(rests(&opened_with_pin(&[SUSPENSION])), [Suspend, Suspend]);

    let mut bench = Bench::opened(&[OFF_DURING_EDRX]);
    assert_eq!(rests(&bench), [PowerDown, PowerDown]);
    bench.card.write(&UsimFile::Eps(EpsLocation::default())).unwrap();
    assert_eq!(rests(&bench), [StayOn, StayOn]);
}

#[test]
fn a_write_waits_for_the_same_card() {
    let mut bench = Bench::opened(&[]);
    bench.write(UsimFile::Cs(CsLocation::default()));
    bench.card.power_down();
    assert_eq!(bench.write(UsimFile::Eps(EpsLocation::default())), []);
    assert!(bench.card.has_work());
    assert_eq!(bench.wake(None), [Event::SameCard]);
    assert_eq!(bench.uicc.writes_to(File::EpsLoci), 1);
}

#[test]
fn another_card_gets_no_write() {
    for (file, other) in [
        (File::Iccid, "98 00 01 00 00 00 00 00 10 F6"),
        (File::Imsi, "06 21 64 80 31 75 F8 FF FF"),
        (File::Loci, "FF FF FF FF 42 16 80 00 02 FF 00"),
        (File::PsLoci, "FFFFFFFF FFFFFF 421680 0002 05 00"),
        (File::EpsLoci, "0B F6 42 16 80 00 01 02 66 43 11 23 42 16 80 00 01 01"),
    ] {
        let mut bench = Bench::opened(&[(File::PsLoci, "FFFFFFFF FFFFFF 421680 0001 05 00")]);
        bench.card.power_down();
        bench.write(UsimFile::Eps(EpsLocation::default()));
        bench.uicc.set_file(file, &octets(other)).unwrap();
        assert_eq!(bench.wake(None), [Event::OtherCard], "{file:?}");
        assert_eq!((bench.uicc.writes(), bench.card.has_work()), (0, false));
    }
}

#[test]
fn another_card_is_not_offered_the_pin() {
    let mut bench = opened_with_pin(&[]);
    bench.uicc.set_file(File::Iccid, &[0x11; 10]).unwrap();
    assert_eq!(bench.wake(None), [Event::OtherCard]);
}

#[test]
fn a_failed_write_is_tried_again_after_a_reset() {
    let mut bench = Bench::opened(&[]);
    bench.uicc.fail(Target::AnyUpdate, 0, Fault::StopBefore);
    let events = bench.write(UsimFile::Cs(CsLocation::default()));
    assert_eq!(events, [Event::WriteFailed(File::Loci, Error::NoAnswer)]);
    assert_eq!(bench.wake(None), [Event::SameCard]);
    bench.assert_file(File::Loci, "FFFFFFFF 421680 FFFE FF 01");
}

#[test]
fn a_suspended_card_resumes_once_with_no_pin_and_no_ram() {
    let mut bench = opened_with_pin(&[SUSPENSION]);
    bench.card.suspend(Duration::from_secs(30), Duration::from_hours(10)).unwrap();
    let [Event::Suspended { token, longest }] = bench.run()[..] else { panic!("not suspended") };
    assert_eq!(bench.commands[0], octets("80 76 00 00 04 00 1E 02 0A 0A"));
    assert_eq!(longest, Duration::from_hours(10));

    let fingerprint = Fingerprint::from_octets(*bench.card.fingerprint().octets());
    bench.card = Card::new();
    bench.uicc.reset();
    bench.card.wake(&fingerprint, Some(&token));
    assert_eq!(bench.run(), [Event::SameCard]);
    assert_eq!(bench.wake(Some(&token)), [Event::PinNeeded { tries: Some(3) }]);
}

#[test]
fn a_card_that_refuses_suspension_stays_in_use() {
    let time = Duration::from_secs(1);
    assert_eq!(Bench::opened(&[]).card.suspend(time, time), Err(Error::NotNow));
    let mut bench = Bench::opened(&[SUSPENSION]);
    bench.uicc.fail(Target::Any, 0, Fault::Status(0x6985));
    bench.card.suspend(time, time).unwrap();
    assert_eq!(bench.run(), [Event::NotSuspended(Error::Status(0x6985))]);
    assert_eq!(bench.card.refresh(), Ok(()));
}

#[test]
fn the_session_ends_after_the_last_write() {
    let mut bench = Bench::opened(&[(File::EpsNsc, &"FF".repeat(54))]);
    bench.card.write(&UsimFile::EpsContext(Some(&CONTEXT))).unwrap();
    bench.card.close().unwrap();
    assert_eq!(bench.run(), [Event::EpsContextWritten(true), Event::Closed]);
    assert_eq!(bench.commands.last().unwrap(), &octets("80 F2 02 0C"));
}

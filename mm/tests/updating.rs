//! Location updating and IMSI detach (TS 24.008 4.2, 4.3.4, 4.4).

mod common;

use common::*;
use nas_core::host::*;
use nas_mm::Event;
use nas_mm::State::*;
use nas_timers::Duration;
use nas_timers::Timer::*;

fn periodic(mut cell: Cell, minutes: u32) -> Cell {
    cell.t3212 = Duration::from_mins(minutes);
    cell
}

fn barred(mut cell: Cell) -> Cell {
    cell.barred_cs = AccessClasses::NONE.with(0);
    cell
}

fn low_priority() -> UsimData<'static> {
    let mut card = usim();
    card.low_priority = true;
    card
}

#[test]
fn the_first_request_holds_what_9_2_15_asks() {
    let mut ms = Ms::with(&usim());
    assert_eq!(ms.state(), PlmnSearch);
    ms.camp(utran(1));
    assert_eq!(ms.state(), WaitForRrConnectionLocationUpdating);
    let cause = ms.expect(&format!("0508 70 00f110fffe 4. {IMSI_IE} 3303 4..... e1"));
    assert_eq!(cause, Some(EstablishmentCause::Registration));
    assert_eq!((ms.state(), ms.left(T3210)), (LocationUpdatingInitiated, Some(secs(20))));

    // In 2G it must fit 20 octets.
    let mut ms = Ms::with(&low_priority());
    ms.camp(geran(1));
    let cause = ms.expect(&format!("0508 70 00f110fffe 4. {IMSI_IE} d1 e1"));
    assert_eq!(cause, Some(EstablishmentCause::DelayTolerant));
}

#[test]
fn an_accept_replaces_keeps_or_deletes_the_tmsi() {
    for (identity, tmsi, confirmed) in [
        ("1705f400000002", Some(2), true),
        ("", Some(1), false),
        (&format!("17{IMSI_IE}"), None, false),
    ] {
        let mut ms = Ms::updated(geran(1));
        ms.camp(geran(2));
        ms.expect(&format!("0508 30 {LAI_1} .. {TMSI_IE} e1"));
        ms.receive(&format!("0502 {LAI_2} {identity} 3404 0301 11f2"));
        let location = ms.data().cs_location();
        assert_eq!((location.lai, location.tmsi.map(|tmsi| tmsi.value())), (Some(lai(2)), tmsi));
        assert_eq!(ms.sent.len(), usize::from(confirmed));
        assert_eq!(ms.data().equivalent_plmns(), []);
        assert_eq!(ms.payloads, [(Payload::EmergencyNumbers, "030111f2".into())]);
        assert_eq!((ms.state(), ms.running()), (WaitForNetworkCommand, vec![T3240]));
    }
}

#[test]
fn attach_with_imsi_hides_the_tmsi_from_a_new_plmn() {
    let mut card = usim();
    card.attach_with_imsi = true;
    for (area, identity) in [("001-03:1:1", TMSI_IE), ("001-04:1:1", IMSI_IE)] {
        let mut ms = Ms::updated_with(&card, geran(1));
        ms.camp(Cell::geran(area.parse().unwrap()));
        ms.expect(&format!("0508 30 {LAI_1} .. {identity} *"));
    }
}

#[test]
fn a_barred_cell_gets_no_request() {
    let mut ms = Ms::with(&usim());
    ms.camp(barred(utran(1)));
    assert_eq!(ms.mm.next_deadline(), None);
    ms.expect_silence(secs(3600));
    ms.camp(utran(1));
    ms.expect("0508 *");

    // 4.4.4.9 b: the radio layer may learn of it only by trying.
    ms.end(ReleaseCause::Barred);
    ms.expect_silence(secs(3600));
    ms.radio_event(RadioEvent::BarringLifted(Domain::Cs));
    ms.expect("0508 *");
    assert_eq!(ms.attempts(), 0);
}

#[test]
fn only_the_second_random_access_failure_counts_in_2g() {
    let mut ms = Ms::updated(geran(1));
    ms.camp(geran(2));
    ms.sent.clear();
    ms.end(ReleaseCause::RandomAccessFailed);
    assert_eq!((ms.attempts(), ms.running()), (0, vec![T3213]));
    ms.expect_after(4, "0508 30 *");
    ms.end(ReleaseCause::RandomAccessFailed);
    assert_eq!((ms.attempts(), ms.state()), (1, AttemptingToUpdate));
    ms.expect_after(15, "0508 70 *");
}

#[test]
fn an_establishment_failure_counts_at_once_in_3g() {
    let mut ms = Ms::with(&usim());
    ms.camp(utran(1));
    ms.end(ReleaseCause::RandomAccessFailed);
    assert_eq!((ms.attempts(), ms.running()), (1, vec![T3211]));
}

#[test]
fn four_failures_leave_the_next_attempt_to_t3212() {
    let mut ms = Ms::updated(periodic(geran(1), 6));
    ms.expect_after(360, "0508 31 *");
    for _ in 0..3 {
        ms.expect_after(35, &format!("0508 31 {LAI_1} *"));
    }
    ms.wait(secs(20));
    assert_eq!((ms.state(), ms.has_identity(), ms.attempts()), (AttemptingToUpdate, false, 4));
    ms.expect_after(360, "0508 70 *");
    assert_eq!(ms.attempts(), 0);
}

#[test]
fn a_new_cell_ends_the_wait_after_a_failure_but_not_after_a_timeout() {
    let mut neighbour = geran(1);
    neighbour.id = 99;
    for timed_out in [false, true] {
        let mut ms = Ms::with(&usim());
        ms.camp(geran(1));
        ms.expect("0508 *");
        if timed_out {
            ms.wait(secs(20))
        } else {
            ms.end(ReleaseCause::Failure)
        }
        ms.camp(neighbour);
        assert_eq!((ms.sent.len(), ms.attempts()), (usize::from(!timed_out), 1));
    }
}

#[test]
fn the_extended_wait_time_is_for_low_priority_only() {
    let mut ms = Ms::updated_with(&low_priority(), utran(1));
    ms.camp(utran(2));
    ms.expect("0508 *");
    ms.release_with_wait(100);
    assert_eq!((ms.state(), ms.attempts(), ms.has_identity()), (AttemptingToUpdate, 0, true));
    ms.camp(utran(3));
    ms.expect_after(100, "0508 30 *");

    let mut ms = Ms::updated(utran(1));
    ms.camp(utran(2));
    ms.expect("0508 *");
    ms.release_with_wait(100);
    assert_eq!((ms.attempts(), ms.running()), (1, vec![T3211]));
}

#[test]
fn t3246_holds_only_in_equivalent_plmns_and_for_ordinary_classes() {
    let congested = |card: &UsimData<'_>| {
        let mut ms = Ms::updated_with(card, geran(1));
        ms.camp(geran(2));
        ms.expect("0508 *");
        ms.receive("0504 16 360121");
        ms.release();
        ms
    };
    let mut ms = congested(&usim());
    assert!((secs(900)..=secs(1800)).contains(&ms.left(T3246).unwrap()), "2G draws its own value");
    ms.camp(Cell::geran("001-03:1:1".parse().unwrap()));
    ms.expect_silence(secs(60));
    ms.camp(Cell::geran("001-04:1:1".parse().unwrap()));
    ms.expect("0508 *");
    assert_eq!(ms.left(T3246), None);

    let mut card = usim();
    card.access_classes = card.access_classes.with(12);
    let mut ms = congested(&card);
    ms.expect_silence(secs(60));
    ms.camp(geran(3));
    ms.expect("0508 *");
}

#[test]
fn a_new_broadcast_t3212_is_taken_modulo() {
    let mut ms = Ms::updated(periodic(geran(1), 30));
    ms.wait(secs(180));
    ms.camp(periodic(geran(1), 6));
    assert_eq!(ms.left(T3212), Some(secs(180)));
    ms.camp(geran(1));
    ms.expect_silence(secs(7200));
    ms.camp(periodic(geran(1), 6));
    assert!(ms.left(T3212).is_some_and(|left| left < secs(360)), "a random start");
}

#[test]
fn t3212_that_expires_out_of_coverage_waits_for_a_cell() {
    let mut ms = Ms::updated(periodic(geran(1), 6));
    ms.radio_event(RadioEvent::NoCell);
    assert_eq!(ms.state(), NoCellAvailable);
    ms.expect_silence(secs(1000));
    ms.camp(periodic(geran(1), 6));
    ms.expect("0508 31 *");
}

/// TS 24.008 10.5.7.4a, note 1.
#[test]
fn the_unit_of_320_hours_is_not_for_t3212() {
    for (cell, value, hours) in
        [(geran(2), "c1", Some(1)), (utran(2), "c1", Some(1)), (utran(2), "e0", None)]
    {
        let mut ms = Ms::updated(geran(1));
        ms.camp(periodic(cell, 6));
        ms.expect("0508 *");
        ms.secure();
        ms.receive(&format!("0502 {LAI_2} 3501{value}"));
        ms.release();
        assert_eq!(ms.left(T3212), hours.map(Duration::from_hours));
    }
}

#[test]
fn imsi_attach_and_detach_follow_the_att_flag() {
    for att in [true, false] {
        let mut cell = periodic(utran(1), 60);
        cell.att = att;
        let mut ms = Ms::updated(cell);
        ms.step(Event::PowerOff);
        if att {
            assert_eq!(ms.expect(&format!("0501 4. {TMSI_IE}")), Some(EstablishmentCause::Detach));
        }
        assert_eq!((ms.state(), ms.running(), ms.sent.len()), (Null, vec![], 0));
        ms.step(Event::PowerOn);
        ms.camp(cell);
        if att {
            ms.expect(&format!("0508 32 {LAI_1} .. {TMSI_IE} *"));
        } else {
            assert_eq!((ms.state(), ms.sent.len()), (NormalService, 0));
            assert!(ms.left(T3212).is_some_and(|left| left < secs(3600)));
        }
    }
}

#[test]
fn removing_the_usim_detaches_and_t3220_ends_the_wait() {
    let mut ms = Ms::in_call();
    ms.step(Event::UsimRemoved);
    assert_eq!(ms.expect(&format!("0541 4. {TMSI_IE}")), None);
    assert_eq!(ms.told(), [Indication::Closed(CmService::Call, Reason::NoUsim)]);
    assert_eq!((ms.state(), ms.left(T3220)), (ImsiDetachInitiated, Some(secs(5))));
    ms.wait(secs(5));
    assert_eq!((ms.state(), ms.radio.last()), (NoImsi, Some(&RadioRequest::Release(Domain::Cs))));
}

#[test]
fn a_detach_waits_for_the_update_and_for_barring_to_end() {
    let mut ms = Ms::updated(geran(1));
    ms.camp(geran(2));
    ms.expect("0508 *");
    ms.request(Request::Detach);
    ms.expect_silence(secs(1));
    ms.receive(&format!("0502 {LAI_2}"));
    ms.expect("0541 *");

    let mut ms = Ms::updated(geran(1));
    ms.camp(barred(geran(1)));
    ms.request(Request::Detach);
    ms.expect_silence(secs(60));
    ms.camp(geran(1));
    ms.expect("0501 *");
    ms.end(ReleaseCause::Failure);
    ms.expect_silence(secs(60));
    ms.request(Request::Attach);
    ms.expect("0508 32 *");
}

#[test]
fn switch_off_during_an_update_omits_the_detach() {
    let mut ms = Ms::updated(periodic(geran(1), 6));
    ms.expect_after(360, "0508 *");
    ms.step(Event::PowerOff);
    assert_eq!(ms.sent, []);
}

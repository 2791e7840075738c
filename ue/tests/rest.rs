//! A step ends at rest: a wake at the same instant finds nothing to do.

#![cfg(feature = "gsm-umts")]

use ue_nas::*;

fn give(ue: &mut Ue, input: Input<'_>) {
    ue.handle(Instant::ZERO, input, &mut |_: Output<'_>| {});
    let mut woken = ue.clone();
    woken.handle(Instant::ZERO, Input::Wake, &mut |output: Output<'_>| {
        panic!("after {input:?} a wake gave {output:?}");
    });
    assert!(woken == *ue, "after {input:?} a wake changed the UE");
}

fn attaching(cell: Cell) -> Ue {
    let mut ue = Ue::new(Config::new());
    give(&mut ue, Input::UsimInserted(&UsimData::new("001010123456789".parse().unwrap())));
    give(&mut ue, Input::PowerOn);
    give(&mut ue, Input::Found(&[cell]));
    give(&mut ue, Input::Radio(RadioEvent::Camped(cell)));
    ue
}

#[test]
fn gmm_shows_the_search_in_the_step_that_begins_it() {
    let mut ue = attaching(Cell::utran("001-01:1:1".parse().unwrap()));
    give(&mut ue, Input::Radio(RadioEvent::Established(Domain::Ps)));
    give(&mut ue, Input::Radio(RadioEvent::SecurityStarted(Domain::Ps)));
    give(&mut ue, Input::Downlink(&[0x08, 0x02, 1, 0x49, 0x44, 0x00, 0xf1, 0x10, 0, 1, 1]));
    assert_eq!(ue.state_name(System::Gprs), "GMM-REGISTERED.NORMAL-SERVICE");
    give(&mut ue, Input::Radio(RadioEvent::NoCell));
    assert_eq!(ue.state_name(System::Gprs), "GMM-REGISTERED.PLMN-SEARCH");
    give(&mut ue, Input::Found(&[]));
    assert_eq!(ue.state_name(System::Gprs), "GMM-REGISTERED.NO-CELL-AVAILABLE");
}

#[test]
fn a_timer_of_zero_expires_in_the_step_that_starts_it() {
    let mut ue = attaching(Cell::geran("001-01:1:1".parse().unwrap()));
    // ATTACH REJECT #111, with T3302 at zero.
    give(&mut ue, Input::Downlink(&[0x08, 0x04, 111, 0x2a, 1, 0]));
    assert_eq!(ue.state_name(System::Gprs), "GMM-REGISTERED-INITIATED");
}

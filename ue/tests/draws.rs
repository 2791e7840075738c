//! Random timers differ between devices that were given no seed, and repeat for one device.

#![cfg(feature = "lte")]

use std::collections::BTreeSet;

use nas_emm::Emm;
use ue_nas::machine::{Event, Standalone, transition};
use ue_nas::message::Message;
use ue_nas::*;

const FLEET: u64 = 200;
/// ATTACH REJECT with #22 and a T3346 value, which is not to be trusted in a plain message.
const CONGESTION: &[u8] = &[0x07, 0x44, 22, 0x5f, 0x01, 0x21];
const ILLEGAL_UE: &[u8] = &[0x07, 0x44, 3];

fn cell() -> Cell {
    Cell::eutran("001-01:1".parse().unwrap())
}

/// The device and the card with these serial numbers.
fn parts(device: u64, subscriber: u64) -> (Config, UsimData<'static>) {
    let mut config = Config::new();
    config.imeisv = format!("35349006{device:06}01").parse().unwrap();
    (config, UsimData::new(format!("00101{subscriber:010}").parse().unwrap()))
}

/// The seconds until the timer that this plain reject starts expires.
fn draw((config, card): (Config, UsimData<'_>), reject: &[u8], timer: Timer) -> u64 {
    let mut ue = Ue::new(config);
    for input in [
        Input::UsimInserted(&card),
        Input::PowerOn,
        Input::Found(&[cell()]),
        Input::Radio(RadioEvent::Camped(cell())),
        Input::Radio(RadioEvent::Established(Domain::Ps)),
        Input::Downlink(reject),
    ] {
        ue.handle(Instant::ZERO, input, &mut |_: Output<'_>| {});
    }
    ue.registration().timers().deadline(timer).unwrap().as_millis() / 1000
}

/// An even spread puts 13 in each minute of 15.
fn assert_spread(draws: impl Iterator<Item = u64>, minutes: std::ops::Range<u64>) {
    let draws: Vec<_> = draws.map(|seconds| seconds / 60).collect();
    assert!(draws.iter().all(|minute| minutes.contains(minute)));
    assert!(BTreeSet::from_iter(&draws).len() >= 15);
    for minute in minutes {
        assert!(draws.iter().filter(|&&drawn| drawn == minute).count() < 30);
    }
}

/// TS 24.301 table 10.2.1 and 5.3.7b give the ranges.
#[test]
fn either_identity_spreads_a_fleet_over_the_whole_range() {
    for (reject, timer, range) in
        [(CONGESTION, Timer::T3346, 15..30), (ILLEGAL_UE, Timer::T3247, 30..60)]
    {
        assert_spread((0..FLEET).map(|n| draw(parts(n, 1), reject, timer)), range.clone());
        assert_spread((0..FLEET).map(|n| draw(parts(1, n), reject, timer)), range.clone());
        assert_spread((0..FLEET).map(|n| draw(parts(n, n), reject, timer)), range);
    }
}

#[test]
fn one_device_repeats_its_draws_and_a_seed_replaces_its_identities() {
    let t3346 = |device, seed| {
        let (mut config, card) = parts(device, device);
        config.seed = seed;
        draw((config, card), CONGESTION, Timer::T3346)
    };
    assert_eq!(t3346(1, 0), t3346(1, 0));
    assert_eq!(t3346(1, 7), t3346(2, 7));
    assert_spread((1..=FLEET as u32).map(|seed| t3346(1, seed)), 15..30);
}

#[test]
fn machines_that_run_alone_draw_apart_too() {
    let reject = Message::decode(CONGESTION, Direction::Downlink).unwrap();
    let pdn_request = Message::decode(&[0x02, 0x01, 0xd0, 0x11], Direction::Uplink).unwrap();
    let t3346 = |subscriber| {
        let (config, card) = parts(1, subscriber);
        let mut emm = Standalone::<Emm>::new(config);
        for event in [
            Event::UsimInserted(&card),
            Event::PowerOn,
            Event::Radio(&RadioEvent::Camped(cell())),
            Event::Session(&pdn_request),
            Event::Radio(&RadioEvent::Established(Domain::Ps)),
            Event::Downlink(&reject, machine::Check::PLAIN),
        ] {
            emm = transition(emm, Instant::ZERO, event).0;
        }
        emm.registration().timers().deadline(Timer::T3346).unwrap().as_millis() / 1000
    };
    assert_spread((0..FLEET).map(t3346), 15..30);
}

//! Whenever the power fails, and whichever sleep record comes back, no COUNT is used twice and nothing that was stored is lost.

use std::cell::RefCell;
use std::collections::HashSet;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use ue_nas::identity::{Plmn, Tai};
use ue_nas::{Duration, Input, Notice, Request, System};

use crate::card::Health;
use crate::device::Device;
use crate::network::HOME;
use crate::slot::Slot;

#[derive(Clone, Copy, Debug)]
enum Event {
    PowerOn,
    PowerOff,
    Data,
    NextDeadline,
    Move(Tai),
    /// If it is at rest, the UE is suspended. Its record is written as far as this, in 256ths.
    Suspend(Option<u8>),
    /// From now on the card's writes end so.
    Card(Health),
    /// The card is read and given again. With `false`, the host misses its file for the context.
    Insert(bool),
    /// The power fails and comes back.
    Cut {
        written: u8,
        erase_first: bool,
        /// The sleep record that the host then offers, counted back from the last.
        offered: Option<usize>,
    },
}

/// An event, how many jobs the host then gets done, and whether the flash and the card keep up.
type Step = (Event, u8, bool, bool);

/// With `card_events` of zero, the card has no file for the context.
fn steps(card_events: u32) -> impl Strategy<Value = Vec<Step>> {
    let offered =
        prop_oneof![1 => Just(None), 3 => Just(Some(0)), 1 => (1..4_usize).prop_map(Some)];
    let cut = (any::<(u8, bool)>(), offered)
        .prop_map(|((written, erase_first), offered)| Event::Cut { written, erase_first, offered });
    let event = prop_oneof![
        2 => Just(Event::PowerOn),
        3 => Just(Event::PowerOff),
        2 => Just(Event::Data),
        2 => Just(Event::NextDeadline),
        2 => (1..4_u16).prop_map(|tac| Event::Move(Tai::new(HOME, tac))),
        1 => (1..5_u16).prop_map(|mnc| Event::Move(Tai::new(Plmn::new(262, mnc, 2), 1))),
        4 => prop::option::weighted(0.1, any::<u8>()).prop_map(Event::Suspend),
        5 => cut,
        card_events => prop_oneof![
            3 => Just(Event::Card(Health::Sound)),
            1 => Just(Event::Card(Health::Refusing)),
            1 => Just(Event::Card(Health::Mute)),
            3 => prop::bool::weighted(0.8).prop_map(Event::Insert),
        ],
    ];
    let jobs = prop_oneof![0..6_u8, 0..25_u8, Just(60)];
    let keeps_up = prop::bool::weighted(0.75);
    prop::collection::vec((event, jobs, keeps_up, keeps_up), 1..50)
}

/// How often the cases reached what the properties are about.
#[derive(Debug, Default)]
struct Reached {
    torn_writes: usize,
    restored_keys_used: usize,
    forbidden_plmns_restored: usize,
    resumes: usize,
    /// The power had failed before the first resume was safely written.
    second_resumes: usize,
    replays_refused: usize,
    card_writes: usize,
    failed_card_writes: usize,
    cut_card_writes: usize,
    entries_written: usize,
}

/// Starts the device, with this sleep record if there is one.
fn offer(device: &mut Device, sleep: Option<&mut (Vec<u8>, bool)>, reached: &mut Reached) {
    let Some((record, was_resumed)) = sleep else {
        device.boot(None);
        return device.tell(Input::PowerOn);
    };
    let is_taken = device.wake(record, Duration::from_secs(1)).is_ok();
    match (is_taken, *was_resumed) {
        (true, false) => reached.resumes += 1,
        (true, true) => reached.second_resumes += 1,
        (false, true) => reached.replays_refused += 1,
        (false, false) => {}
    }
    *was_resumed |= is_taken;
}

/// What the device has for a card.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Usim {
    ImsiOnly,
    WithContextFile,
    BehindApdus,
}

fn check(steps: &[Step], usim: Usim, reached: &mut Reached) -> Result<(), TestCaseError> {
    let mut device = Device::new();
    device.card.has_file = usim == Usim::WithContextFile;
    device.slot = (usim == Usim::BehindApdus).then(Slot::new);
    let mut device = device.attached();
    let mut on_card = device.slot.as_ref().map_or(vec![], Slot::forbidden_plmns);
    let mut macs_before_last_cut = 0;
    // Each sleep record, and whether it has been resumed.
    let mut sleeps: Vec<(Vec<u8>, bool)> = vec![];
    for &(event, jobs, flash_keeps_up, card_keeps_up) in steps {
        let card_writes = device.card.writes;
        match event {
            Event::PowerOn => device.tell(Input::PowerOn),
            Event::PowerOff => device.tell(Input::PowerOff),
            Event::Data => device.tell(Input::Request(Request::DataPending)),
            Event::NextDeadline => {
                device.now = device.ue.next_deadline().unwrap_or_default().max(device.now);
                device.tell(Input::Wake);
            }
            Event::Move(tai) => device.move_to(tai),
            Event::Card(health) => match &mut device.slot {
                Some(slot) => slot.set_health(health),
                None => device.card.health = health,
            },
            Event::Insert(has_file) => {
                device.card.has_file = has_file;
                device.insert_card();
            }
            Event::Suspend(written) => {
                if let Ok(mut record) = device.suspend() {
                    record.truncate(record.len() * written.map_or(256, usize::from) / 256);
                    sleeps.push((record, false));
                    offer(&mut device, sleeps.last_mut(), reached);
                }
            }
            Event::Cut { written, erase_first, offered } => {
                let (earlier, later) = device.hardware.uplink_macs.split_at(macs_before_last_cut);
                let key = later.first().map(|(key, _)| key);
                reached.restored_keys_used +=
                    usize::from(earlier.iter().any(|mac| Some(&mac.0) == key));
                macs_before_last_cut = device.hardware.uplink_macs.len();

                let is_writing = device.slot.as_ref().is_some_and(|slot| slot.reader.has_work());
                reached.cut_card_writes += usize::from(is_writing);
                reached.torn_writes += usize::from(device.tear_write(written, erase_first));
                let sleep = offered.and_then(|back| sleeps.iter_mut().nth_back(back));
                offer(&mut device, sleep, reached);
                // Where the card has the list, its copy wins.
                for plmn in device.stored_forbidden_plmns.iter().filter(|_| device.slot.is_none()) {
                    prop_assert!(device.ue.registration().forbidden_plmns().contains(plmn));
                    reached.forbidden_plmns_restored += 1;
                }
            }
        }
        for _ in 0..jobs {
            let _ = flash_keeps_up && device.work_on_flash()
                || card_keeps_up && device.work_on_card()
                || device.work_on_radio();
        }
        if let Some(now_on_card) = device.slot.as_ref().map(Slot::forbidden_plmns) {
            let is_whole = on_card.iter().all(|plmn| now_on_card.contains(plmn));
            prop_assert!(is_whole, "{on_card:?} has become {now_on_card:?}");
            reached.entries_written += now_on_card.len() - on_card.len();
            on_card = now_on_card;
        }
        reached.card_writes += device.card.writes - card_writes;
        if device.card.health != Health::Sound {
            reached.failed_card_writes += device.card.writes - card_writes;
        }
    }
    let mut used = HashSet::new();
    for mac in &device.hardware.uplink_macs {
        prop_assert!(used.insert(mac), "COUNT {} was used twice with one key", mac.1);
    }
    prop_assert!(!device.notices.contains(&Notice::StoredStateRefused));
    Ok(())
}

fn run(usim: Usim) -> Reached {
    let config = Config {
        cases: 300,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    };
    let reached = RefCell::new(Reached::default());
    TestRunner::new(config)
        .run(&steps(if usim == Usim::ImsiOnly { 0 } else { 5 }), |steps| {
            check(&steps, usim, &mut reached.borrow_mut())
        })
        .unwrap();
    let reached = reached.into_inner();
    println!("{reached:?}");
    reached
}

#[test]
fn no_count_is_used_twice_with_the_context_on_a_card_that_fails() {
    let reached = run(Usim::WithContextFile);
    assert!(reached.card_writes > 300 && reached.failed_card_writes > 50, "{reached:?}");
    assert!(reached.restored_keys_used > 50 && reached.resumes > 50, "{reached:?}");
}

#[test]
fn no_count_is_used_twice_and_no_stored_forbidden_plmn_is_lost() {
    let reached = run(Usim::ImsiOnly);
    assert!(reached.torn_writes > 50 && reached.restored_keys_used > 50, "{reached:?}");
    assert!(reached.forbidden_plmns_restored > 50, "{reached:?}");
    assert!(reached.resumes > 50 && reached.replays_refused > 50, "{reached:?}");
    assert!(reached.second_resumes > 10, "{reached:?}");
}

#[test]
fn no_count_is_used_twice_and_a_card_behind_apdus_loses_no_entry() {
    let reached = run(Usim::BehindApdus);
    assert!(reached.cut_card_writes > 50 && reached.entries_written > 30, "{reached:?}");
    assert!(reached.restored_keys_used > 50, "{reached:?}");
    assert!(reached.resumes > 50 && reached.replays_refused > 30, "{reached:?}");
}

#[test]
fn keys_outlast_a_switch_off_but_not_a_cut() {
    for (in_good_order, attaches_with_old_keys) in [(true, 1), (false, 0)] {
        let mut device = Device::new().attached();
        if in_good_order {
            device.give(Input::PowerOff);
        }
        assert_eq!(device.attached().network.attaches_with_old_keys, attaches_with_old_keys);
    }
}

#[test]
fn service_requests_and_periodic_updates_write_no_flash() {
    let mut device = Device::new().attached();
    let (writes, macs) = (device.records.len(), device.hardware.uplink_macs.len());
    for _ in 0..150 {
        device.give(Input::Request(Request::DataPending));
        device.now = device.ue.next_deadline().unwrap();
        device.give(Input::Wake);
    }
    assert!(device.ue.status(System::Eps).has_service());
    assert_eq!(device.hardware.uplink_macs.len(), macs + 300);
    assert_eq!(device.records.len(), writes);
}

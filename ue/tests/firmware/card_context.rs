//! The EPS security context on the card (TS 24.301 4.4.2.1, 4.4.3.1; TS 33.401 6.4, 7.2.5).

use ue_nas::*;

use crate::card::Health;
use crate::device::Device;

fn attached() -> Device {
    let mut device = Device::new();
    device.card.has_file = true;
    device.attached()
}

/// Booted, with its context valid on the card.
fn restarted() -> Device {
    let mut device = attached();
    device.give(Input::PowerOff);
    device.boot(None);
    device.sent.clear();
    device
}

fn k_asme(device: &Device) -> Vec<u8> {
    device.network.secrets.iter().rfind(|(name, _)| *name == "K_ASME").unwrap().1.clone()
}

fn holds(octets: &[u8], key: &[u8]) -> bool {
    octets.windows(key.len()).any(|window| window == key)
}

#[test]
fn switch_off_writes_the_context_to_the_card_and_not_to_the_record() {
    let mut device = attached();
    device.give(Input::Request(Request::DataPending));
    assert_eq!(device.card.writes, 0);
    device.give(Input::PowerOff);

    let on_card = device.card.context.unwrap();
    assert_eq!(on_card.k_asme.octets()[..], k_asme(&device));
    assert_eq!((on_card.ksi, on_card.algorithms), (1, 0x22));
    // Up went SECURITY MODE COMPLETE, ATTACH COMPLETE, SERVICE REQUEST and DETACH REQUEST, and down
    // came the command and the accept. The card has the next uplink COUNT, and the last downlink one.
    assert_eq!((on_card.uplink_count, on_card.downlink_count), (4, 1));
    assert!(!device.records.iter().any(|record| holds(record, &k_asme(&device))));
}

#[test]
fn the_radio_waits_until_the_card_confirms_that_its_context_is_invalid() {
    let mut device = restarted();
    device.tell(Input::PowerOn);
    while device.work_on_flash() {}
    assert!(device.card.write() && device.card.context.is_none());
    device.tell(Input::Found(&[Cell::eutran("001-01:1".parse().unwrap())]));
    assert!(!device.work_on_radio() && device.sent.is_empty());
    assert_eq!(device.suspend(), Err(SleepError::Busy));

    device.give(Input::Wake);
    assert!(device.ue.status(System::Eps).has_service());
    assert_eq!(device.network.attaches_with_old_keys, 1);
    assert_eq!(device.hardware.uplink_macs.last().unwrap().1, 4);
}

#[test]
fn a_context_that_cannot_be_marked_invalid_is_not_used() {
    for health in [Health::Refusing, Health::Mute] {
        let mut device = restarted();
        device.card.health = health;
        device.give(Input::PowerOn);
        assert!(device.ue.status(System::Eps).has_service());
        assert_eq!(device.network.attaches_with_old_keys, 0);
    }
}

#[test]
fn the_card_needs_no_stored_record() {
    let mut device = Device::new();
    (device.config.storage, device.card.has_file) = (false, true);
    let mut device = device.attached();
    device.give(Input::PowerOff);
    assert_eq!(device.attached().network.attaches_with_old_keys, 1);
}

#[test]
fn a_card_that_comes_after_switch_on_gives_its_context() {
    let mut device = restarted();
    device.tell(Input::UsimRemoved);
    device.give(Input::PowerOn);
    assert!(device.ue.registration().cell().is_some());
    device.insert_card();
    while device.work_on_flash() || device.work_on_radio() {}
    assert!(device.sent.is_empty());

    device.give(Input::Wake);
    assert_eq!((device.network.attaches_with_old_keys, device.card.context), (1, None));
}

#[test]
#[cfg_attr(not(any(feature = "lte", feature = "emergency")), ignore = "needs emergency")]
fn an_emergency_does_not_wait_for_the_card_and_leaves_its_context_unused() {
    let mut device = restarted();
    let macs = device.hardware.uplink_macs.len();
    device.tell(Input::UsimRemoved);
    device.give(Input::PowerOn);
    let mut emergency = Profile::new();
    emergency.emergency = true;
    device.tell(Input::Request(Request::Connect(&emergency)));
    assert_eq!(device.sent.len(), 1);

    device.insert_card();
    assert!(device.ue.registration().cell().is_some());
    while device.work_on_card() {}
    assert_eq!((device.card.context, device.hardware.uplink_macs.len()), (None, macs));
}

#[test]
fn a_card_with_the_file_ends_the_context_of_the_record() {
    let mut device = Device::new().attached();
    device.give(Input::PowerOff);
    let old_key = k_asme(&device);
    assert!(device.slots.iter().any(|slot| holds(slot, &old_key)));

    device.card.has_file = true;
    let device = device.attached();
    assert_eq!(device.network.attaches_with_old_keys, 0);
    assert!(!device.slots.iter().any(|slot| holds(slot, &old_key)));
}

#[test]
fn the_context_leaves_with_the_card_even_while_the_ue_is_off() {
    let mut device = attached();
    device.give(Input::PowerOff);
    device.give(Input::UsimRemoved);
    device.card.has_file = false;
    device.insert_card();
    device.give(Input::PowerOn);
    assert_eq!(device.network.attaches_with_old_keys, 0);
}

#[test]
fn a_context_that_makes_no_sense_is_marked_invalid_and_not_used() {
    let faults: [fn(&mut UsimContext); 5] = [
        |context| context.ksi = 7,
        |context| context.ksi = 9,
        |context| context.algorithms = 0x20,
        |context| context.algorithms = 0x72,
        |context| context.uplink_count = 1 << 24,
    ];
    for fault in faults {
        let mut device = restarted();
        fault(device.card.context.as_mut().unwrap());
        let device = device.attached();
        assert_eq!((device.network.attaches_with_old_keys, device.card.context), (0, None));
    }
}

#[test]
fn the_last_downlink_count_on_the_card_is_not_accepted_again() {
    // The network's next message has COUNT 2.
    for (last_used, is_accepted) in [(1, true), (2, false)] {
        let mut device = restarted();
        device.card.context.as_mut().unwrap().downlink_count = last_used;
        device.boot(None);
        device.give(Input::PowerOn);
        assert_eq!(device.ue.status(System::Eps).has_service(), is_accepted);
        assert_eq!(device.notices.contains(&Notice::Discarded(Discard::Replayed)), !is_accepted);
    }
}

#[test]
fn a_sleep_record_and_the_card_never_both_have_the_context() {
    let mut device = attached();
    let record = device.suspend().unwrap();
    device.wake(&record, Duration::ZERO).unwrap();
    device.tell(Input::PowerOff);
    assert_eq!(device.card.writes, 0);

    device.give(Input::Wake);
    assert!(device.card.context.is_some());
    assert_eq!(device.wake(&record, Duration::ZERO), Err(SleepError::Stale));
}

#[test]
fn a_sleep_record_is_refused_if_another_device_has_left_a_context_on_the_card() {
    let mut device = attached();
    let record = device.suspend().unwrap();
    device.card.context = restarted().card.context;
    assert_eq!(device.wake(&record, Duration::ZERO), Err(SleepError::Mismatch));
}

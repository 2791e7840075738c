//! Deep sleep: what comes back, what is refused, and what it costs.

use ue_nas::identity::Tai;
use ue_nas::*;

use crate::device::Device;
use crate::network::HOME;

const MINUTE: Duration = Duration::from_mins(1);
const SERVICE_REQUEST: u8 = 0xc7;
const TRACKING_AREA_UPDATE_REQUEST: u8 = 0x48;

/// An attached device that has been suspended, with T3412 at 6 minutes, and its sleep record.
fn asleep() -> (Device, Vec<u8>) {
    let mut device = Device::new().attached();
    let record = device.suspend().unwrap();
    device.sent.clear();
    (device, record)
}

#[test]
fn it_comes_back_with_its_bearer_keys_and_timers_for_one_write() {
    let (mut device, record) = asleep();
    assert!(record.len() < 400, "{}", record.len());
    let writes = device.records.len();
    device.wake(&record, MINUTE).unwrap();
    device.give(Input::Wake);
    assert!(device.ue.status(System::Eps).has_service());
    let bearer = device.ue.sessions().bearer(5).unwrap();
    assert_eq!(
        (bearer.apn().to_string(), bearer.address().unwrap().to_string()),
        ("iot".into(), "10.0.0.2".into())
    );
    assert_eq!(device.ue.next_deadline(), Some(Instant::ZERO + Duration::from_mins(5)));

    device.give(Input::Request(Request::DataPending));
    assert_eq!(device.sent.len(), 1);
    // The SECURITY MODE COMPLETE had COUNT 0, and the ATTACH COMPLETE 1.
    assert_eq!(
        (device.sent[0][0], device.hardware.uplink_macs.last().unwrap().1),
        (SERVICE_REQUEST, 2)
    );
    assert_eq!(device.records.len(), writes + 1);
}

#[test]
fn nothing_is_sent_until_the_write_is_confirmed_and_the_cell_is_known() {
    let (mut device, record) = asleep();
    device.wake(&record, Duration::from_hours(1)).unwrap();
    assert_eq!(device.ue.next_deadline(), None);
    device.tell(Input::Radio(RadioEvent::Camped(Cell::eutran(Tai::new(HOME, 1)))));
    device.tell(Input::Request(Request::DataPending));
    while device.work_on_flash() {}
    device.tell(Input::Wake);
    assert_eq!(device.sent.len(), 0);

    device.give(Input::Wake);
    assert_eq!(device.sent.len(), 1);
    assert_eq!(device.sent[0][1], TRACKING_AREA_UPDATE_REQUEST);
}

#[test]
fn a_switch_off_before_that_sends_no_detach() {
    let (mut device, record) = asleep();
    device.wake(&record, MINUTE).unwrap();
    device.give(Input::PowerOff);
    assert_eq!(device.sent.len(), 0);
    assert_eq!(device.wake(&record, MINUTE), Err(SleepError::Stale));
}

#[test]
fn a_record_is_good_for_one_resume_and_not_after_a_cold_start() {
    let (mut device, record) = asleep();
    device.wake(&record, MINUTE).unwrap();
    device.give(Input::Wake);
    assert_eq!(device.ue.resume(device.now, &record, MINUTE), Err(SleepError::Stale));
    assert_eq!(device.wake(&record, MINUTE), Err(SleepError::Stale));
    device.give(Input::Wake);
    assert_eq!(device.sent[0][..2], [0x07, 0x41]);

    let (device, record) = asleep();
    assert_eq!(device.attached().wake(&record, MINUTE), Err(SleepError::Stale));
}

#[test]
fn a_torn_or_later_record_is_refused_and_changes_nothing() {
    let (mut device, record) = asleep();
    device.boot(None);
    let before = device.ue.clone();
    for at in 0..record.len() {
        let mut changed = record.clone();
        changed[at] ^= 1;
        for bad in [&changed[..], &record[..at]] {
            assert_eq!(device.ue.resume(device.now, bad, MINUTE), Err(SleepError::Unreadable));
        }
    }
    let mut later = record[..record.len() - 4].to_vec();
    later[2] = 2;
    later.extend(crc32fast::hash(&later).to_be_bytes());
    assert_eq!(device.ue.resume(device.now, &later, MINUTE), Err(SleepError::Unreadable));
    let stored = device.records.last().unwrap().clone();
    assert_eq!(device.ue.resume(device.now, &stored, MINUTE), Err(SleepError::Unreadable));
    assert!(device.ue == before);
}

/// TS 31.102 5.1.11.
#[test]
fn a_card_that_has_been_in_another_device_is_no_match() {
    let (mut device, record) = asleep();
    let mut card = UsimData::new("001010123456789".parse().unwrap());
    let mut location = Device::new().attached().ue.registration().eps_location();
    location.guti = Some("001-01:32769:1:00000777".parse().unwrap());
    card.eps = Some(location);
    let mut ue = Ue::new(device.config.clone());
    for input in [Input::restore(device.records.last().unwrap(), None), Input::UsimInserted(&card)]
    {
        ue.handle(Instant::ZERO, input, &mut |_: Output<'_>| {});
    }
    assert_eq!(ue.resume(Instant::ZERO, &record, MINUTE), Err(SleepError::Mismatch));

    device.config.mode = Mode::CsPs;
    assert_eq!(device.wake(&record, MINUTE), Err(SleepError::Mismatch));
}

/// TS 24.301 5.5.3.2.2 g.
#[test]
fn firmware_with_other_capabilities_resumes_and_tells_the_network() {
    let (mut device, record) = asleep();
    device.config.control_plane_ciot = true;
    device.wake(&record, MINUTE).unwrap();
    device.give(Input::Wake);
    assert_eq!(device.sent.len(), 1);
    // Its type is "TA updating".
    assert_eq!((device.sent[0][1], device.sent[0][2] & 7), (TRACKING_AREA_UPDATE_REQUEST, 0));
}

/// TS 24.301 6.3.8. The interval begins at minute 1 of the old clock, and so ends at minute 3 of the new.
#[test]
fn the_rate_limit_of_the_serving_network_runs_on_across_a_new_clock() {
    let mut device = Device::new();
    (device.config.control_plane_ciot, device.network.limits_data) = (true, true);
    let mut device = device.attached();
    let is_sent = |device: &mut Device, millis| {
        device.now = Instant::from_millis(millis);
        device.sent.clear();
        device.give(Input::Request(Request::SendData(UserData::new(5, b"reading"))));
        !device.sent.is_empty()
    };
    assert!((0..10).all(|_| is_sent(&mut device, 60_000)));
    assert!(!is_sent(&mut device, 180_000));
    let record = device.suspend().unwrap();
    device.wake(&record, MINUTE).unwrap();
    device.give(Input::Wake);
    assert!(!is_sent(&mut device, 179_999));
    assert!(is_sent(&mut device, 180_000));
}

#[test]
fn only_a_ue_at_rest_is_suspended_and_a_refusal_leaves_it_as_it_was() {
    let mut device = Device::new().attached();
    let (before, mut short) = (device.ue.clone(), [0xff; 150]);
    assert_eq!(device.ue.suspend(device.now, &mut short), Err(SleepError::NoRoom));
    assert_eq!(short, [0; 150]);
    assert!(device.ue == before);

    device.tell(Input::Request(Request::DataPending));
    assert_eq!(device.suspend(), Err(SleepError::Busy));
    device.give(Input::PowerOff);
    assert_eq!(device.suspend(), Err(SleepError::SwitchedOff));

    let mut device = Device::new();
    device.config.storage = false;
    assert_eq!(device.attached().suspend(), Err(SleepError::NoStorage));
}

#[test]
fn a_suspended_ue_is_as_new() {
    let (device, _) = asleep();
    assert!(device.ue == Ue::new(device.config.clone()));
}

/// The stored record and the sleep record of [`asleep`], as a build with every feature first wrote them.
const FORMAT_1: [&[u8]; 2] = [include_bytes!("sleep-1-stored.bin"), include_bytes!("sleep-1.bin")];

#[test]
fn records_of_the_first_format_are_resumed() {
    let [stored, record] = FORMAT_1;
    // The network, which the same attach has given the same keys.
    let (mut device, _) = asleep();
    device.slots = [[0xff; MAX_RECORD]; 2];
    device.slots[0][..stored.len()].copy_from_slice(stored);
    device.wake(record, MINUTE).unwrap();
    device.give(Input::Wake);
    assert_eq!(device.ue.sessions().bearer(5).unwrap().apn().to_string(), "iot");
    // A build with fewer ciphers tells the network at once, which starts T3412 again.
    let left = if cfg!(all(feature = "snow3g", feature = "zuc")) { 5 } else { 6 };
    device.now = Instant::ZERO + Duration::from_mins(left);
    assert_eq!(device.ue.next_deadline(), Some(device.now));

    device.give(Input::Wake);
    assert!(device.sent.iter().all(|message| message[1] == TRACKING_AREA_UPDATE_REQUEST));
    assert!(device.ue.status(System::Eps).has_service());
    assert_eq!(device.ue.next_deadline(), Some(device.now + Duration::from_mins(6)));
}

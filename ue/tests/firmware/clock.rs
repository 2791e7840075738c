//! Timers expire when they should, on a counter that wraps and after a long sleep.

use ue_nas::{Discard, Duration, Input, Instant, Notice, Request, System, TickClock};

use crate::device::Device;
use crate::network::Answer;

const DAY: u64 = 24 * 3_600_000;
const ATTACH_REQUEST: u8 = 0x41;
const UPDATE_REQUEST: u8 = 0x48;

fn message_types(sent: &[Vec<u8>]) -> Vec<u8> {
    sent.iter().map(|message| message[1]).collect()
}

#[test]
fn periodic_updates_are_on_time_on_a_counter_that_wraps() {
    // GPRS timer 3: 24 times 10 hours, and 4 times 320 hours, which is longer than one wrap.
    for (coded, period) in [(0x58, 10 * DAY), (0xc4, 1280 * DAY / 24)] {
        let mut device = Device::new();
        device.network.extended_t3412 = Some(coded);
        let mut device = device.attached();
        device.sent.clear();

        let counter = |elapsed: u64| (u32::MAX - 5000).wrapping_add(elapsed as u32);
        let (mut clock, mut elapsed, mut updates) = (TickClock::new(counter(0)), 0, vec![]);
        while elapsed < 400 * DAY {
            elapsed += u64::from(clock.ticks_until(device.ue.next_deadline()));
            device.now = clock.now(counter(elapsed));
            device.give(Input::Wake);
            updates.extend(device.sent.drain(..).map(|message| (elapsed, message[1])));
        }
        let expected = (1..=elapsed / period).map(|number| (number * period, UPDATE_REQUEST));
        assert_eq!(updates, expected.collect::<Vec<_>>());
    }
}

#[test]
fn a_sleep_of_400_days_ends_in_one_update() {
    let mut device = Device::new().attached();
    device.sent.clear();
    device.now = Instant::from_millis(400 * DAY);
    device.give(Input::Wake);
    assert_eq!(message_types(&device.sent), [UPDATE_REQUEST]);
    assert!(device.ue.status(System::Eps).has_service());
    assert_eq!(device.ue.next_deadline(), Some(device.now + Duration::from_mins(6)));
}

#[test]
fn a_sleep_of_400_days_in_an_attach_costs_one_attempt() {
    let mut device = Device::new();
    device.boot(None);
    device.tell(Input::PowerOn);
    while device.sent.is_empty() {
        assert!(device.work_on_radio());
    }
    device.now = Instant::from_millis(400 * DAY);
    device.tell(Input::Wake);
    assert_eq!(message_types(&device.sent), [ATTACH_REQUEST]);

    // T3410 has expired, and T3411 runs from the waking.
    let retry = device.now + Duration::from_secs(10);
    assert_eq!(device.ue.status(System::Eps).next_try, Some(retry));
    device.now = retry;
    device.tell(Input::Wake);
    assert_eq!(message_types(&device.sent), [ATTACH_REQUEST; 2]);
}

#[test]
fn a_late_pdu_of_a_connection_that_a_timer_has_ended_gets_no_answer() {
    let mut device = Device::new().attached();
    device.tell(Input::Request(Request::DataPending));
    while device.ue.state_name(System::Eps) != "EMM-REGISTERED.NORMAL-SERVICE" {
        assert!(device.work_on_radio());
    }
    // DETACH REQUEST with "re-attach required", which starts T3440; then ESM INFORMATION REQUEST.
    let Answer::Send(detach) = device.network.protect(&[0x07, 0x45, 1]) else { unreachable!() };
    let Answer::Send(late) = device.network.protect(&[0x02, 9, 0xd9]) else { unreachable!() };
    device.tell(Input::Downlink(&detach));
    device.sent.clear();
    device.now = device.now + Duration::from_secs(10);
    device.tell(Input::Downlink(&late));
    assert_eq!(message_types(&device.sent), [ATTACH_REQUEST]);
    assert_eq!(device.notices, [Notice::Discarded(Discard::NoConnection)]);
}

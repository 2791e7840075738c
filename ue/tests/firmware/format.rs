//! Records of format 1, which `make_records.py` built from the documentation.

use std::collections::BTreeSet;

use ue_nas::identity::{CsgId, Plmn};
use ue_nas::security::{Integrity, Key256, kdf};
use ue_nas::{
    Csg, Duration, Input, Instant, Profile, Reason, System, Timer, UpdateStatus, capacity,
    newest_record,
};

use crate::device::Device;
use crate::network::HOME;

const RECORD: &[u8] = include_bytes!("format-1.bin");
const LONGEST: &[u8] = include_bytes!("format-1-longest.bin");
const EPS_CONTEXT: u8 = 17;
const UNKNOWN: u8 = 200;

fn restored(record: &[u8], time_off: Duration) -> Device {
    let mut device = Device::new();
    device.slots[1][..record.len()].copy_from_slice(record);
    device.boot(Some(time_off));
    assert_eq!(device.notices, []);
    device
}

/// In the order of their tags.
pub fn items(record: &[u8]) -> Vec<(u8, &[u8])> {
    let (mut rest, mut items) = (&record[9..record.len() - 4], vec![]);
    while let [tag, length, after @ ..] = rest {
        let (value, after) = after.split_at(usize::from(*length));
        items.push((*tag, value));
        rest = after;
    }
    items.sort_by_key(|item| item.0);
    items
}

#[test]
fn identities_and_lists_are_read() {
    let device = restored(RECORD, Duration::ZERO);
    let registration = device.ue.registration();
    let (eps, gprs, cs) =
        (registration.eps_location(), registration.gprs_location(), registration.cs_location());
    assert_eq!(
        [eps.status, gprs.status, cs.status],
        [UpdateStatus::Updated, UpdateStatus::NotUpdated, UpdateStatus::RoamingNotAllowed]
    );
    let (guti, rai) = (eps.guti.unwrap(), gprs.rai.unwrap());
    assert_eq!(
        (guti.mme_group(), guti.mme_code(), guti.m_tmsi().value()),
        (0x8001, 2, 0xc000_0003)
    );
    assert_eq!(
        (eps.last_tai.unwrap().tac(), rai.lac(), rai.rac(), cs.lai.unwrap().lac()),
        (1, 7, 8, 9)
    );
    assert_eq!([gprs.ptmsi, cs.tmsi].map(|tmsi| tmsi.unwrap().value()), [0xc000_0005, 8]);
    assert_eq!(gprs.signature.unwrap().value(), 0x06_0606);
    assert_eq!(registration.equivalent_plmns(), [HOME, Plmn::new(262, 51, 2)]);
    assert_eq!(registration.forbidden_plmns(), [1, 2].map(|mnc| Plmn::new(262, mnc, 2)));
    assert!(registration.is_member_of(Csg { plmn: HOME, id: CsgId::new(14) }));
}

#[test]
fn timers_resume_less_the_time_spent_off() {
    use Timer::*;
    let device = restored(RECORD, Duration::from_secs(20));
    let mut timers: Vec<_> = device.ue.timers().collect();
    timers.sort_by_key(|timer| timer.1);
    let seconds = [
        (T3245, 300),
        (T3246, 310),
        (T3346, 320),
        (T3447, 330),
        (AttachLimit, 340),
        (T3396, 17_980),
    ];
    assert_eq!(
        timers,
        seconds.map(|(timer, left)| (timer, Instant::ZERO + Duration::from_secs(left)))
    );
}

#[test]
fn the_keys_and_the_count_protect_the_next_attach() {
    let mut device = restored(RECORD, Duration::from_hours(1));
    device.give(Input::PowerOn);
    let key = kdf::k_nas_int(&Key256::new([0x5a; 32]), Integrity::Aes);
    assert_eq!(device.hardware.uplink_macs[0], (key, 0x123));
    assert_eq!(device.sent[0][2] >> 4, 3, "the eKSI");
}

#[test]
fn the_session_back_off_holds_for_its_apn() {
    let mut device = restored(RECORD, Duration::from_hours(1));
    let (mut config, mut profile) = (device.ue.config().clone(), Profile::new());
    profile.apn = "IMS".parse().unwrap();
    config.attach_profile = profile;
    device.ue.set_config(&config).unwrap();
    device.give(Input::PowerOn);
    assert_eq!(device.ue.status(System::Eps).reason, Some(Reason::BackOff(Timer::T3396)));
}

#[test]
fn every_item_but_the_eps_context_is_written_back_at_switch_on() {
    let mut device = restored(RECORD, Duration::ZERO);
    device.tell(Input::PowerOn);
    let mut expected = items(RECORD);
    expected.retain(|item| ![EPS_CONTEXT, UNKNOWN].contains(&item.0));
    assert_eq!(items(&device.records[0]), expected);
    assert_eq!(newest_record([RECORD, &device.records[0]]), Some(1));
}

#[test]
fn the_longest_record_is_written_with_the_smallest_work_buffer() {
    let mut device = restored(LONGEST, Duration::ZERO);
    device.tell(Input::PowerOn);
    let written = items(&device.records[0]);
    let count = |tag| written.iter().filter(|item| item.0 == tag).count();
    assert_eq!([12, 13, 14].map(count), [16, capacity::FORBIDDEN_PLMNS.min(32), capacity::CSGS]);
    assert!(count(18) > capacity::BEARERS);
}

#[cfg(feature = "gsm-umts")]
#[test]
fn switch_off_writes_every_item_of_the_longest_record() {
    let tags = |record| BTreeSet::from_iter(items(record).iter().map(|item| item.0));
    let mut device = restored(LONGEST, Duration::ZERO);
    device.tell(Input::PowerOn);
    while device.work_on_flash() {}
    device.tell(Input::PowerOff);
    let missing = &tags(LONGEST) - &tags(device.records.last().unwrap());
    assert_eq!(missing, BTreeSet::from([UNKNOWN]));
}

#[test]
fn a_record_that_is_cut_short_or_has_a_wrong_bit_is_refused() {
    for at in 0..RECORD.len() {
        let mut flipped = RECORD.to_vec();
        flipped[at] ^= 1 << (at % 8);
        assert_eq!(newest_record([&RECORD[..at], &flipped]), None);
    }
}

#[test]
fn the_radio_layer_gets_nh_from_the_current_key() {
    let k_enb = Key256::new([7; 32]);
    assert_eq!(Device::new().ue.next_hop(&k_enb), None);
    let next = restored(RECORD, Duration::ZERO).ue.next_hop(&k_enb).unwrap();
    // TS 33.401 A.4, computed with Python's `hmac`.
    assert_eq!(
        hex::encode(next.octets()),
        "3f66aa5da9123a0a3401a3c2275599fd0eaf9b0ffe86db5b531feda0e2bbb0fb"
    );
}

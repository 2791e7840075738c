//! Keys that have ended are nowhere: not in the UE, the work buffer, the stack or a slot.

use std::fs::File;
use std::os::unix::fs::FileExt;

use ue_nas::identity::{Imsi, Plmn, Tai};
use ue_nas::*;

use crate::device::Device;
use crate::network::{Answer, HOME};

type Secrets = [(&'static str, Vec<u8>)];

const NONE: [&str; 0] = [];
const OF_A_CONTEXT: [&str; 3] = ["K_ASME", "K_NASenc", "K_NASint"];

/// This test's own memory as it is, padding and the rest of an empty `Option` included.
fn memory(address: usize, length: usize) -> Vec<u8> {
    let mut octets = vec![0; length];
    File::open("/proc/self/mem").unwrap().read_exact_at(&mut octets, address as u64).unwrap();
    octets
}

/// The secrets of which any eight octets are in `place`.
fn found(secrets: &Secrets, place: &[u8]) -> Vec<&'static str> {
    let has = |part: &[u8]| place.windows(8).any(|window| window == part);
    let present = secrets.iter().filter(|(_, octets)| octets.chunks_exact(8).any(has));
    present.map(|(name, _)| *name).collect()
}

fn in_ue(device: &Device, secrets: &Secrets) -> Vec<&'static str> {
    found(secrets, &memory(std::ptr::from_ref(&device.ue).addr(), size_of::<Ue>()))
}

/// What the UE and the slots hold. The work buffer must never hold anything.
#[track_caller]
fn held(device: &Device, secrets: &Secrets) -> [Vec<&'static str>; 2] {
    assert_eq!(found(secrets, &device.work), NONE, "in the work buffer");
    [in_ue(device, secrets), found(secrets, device.slots.as_flattened())]
}

#[track_caller]
fn assert_holds(device: &Device, in_ue: &[&str], in_slots: &[&str]) {
    assert_eq!(held(device, &device.network.secrets), [in_ue, in_slots]);
}

/// A box, since a move would leave a copy on the stack.
fn attached(erases: bool) -> Box<Device> {
    let mut device = Box::new(Device::new());
    device.erases = erases;
    device.boot(None);
    device.give(Input::PowerOn);
    device
}

fn receive(device: &mut Device, answer: Answer) {
    let Answer::Send(pdu) = answer else { unreachable!() };
    device.give(Input::Downlink(&pdu));
}

/// With a secure connection that the network has yet to release.
fn connected() -> Box<Device> {
    let mut device = attached(true);
    device.tell(Input::Request(Request::DataPending));
    while device.ue.state_name(System::Eps) != "EMM-REGISTERED.NORMAL-SERVICE" {
        assert!(device.work_on_radio());
    }
    device
}

#[test]
fn in_service_only_the_context_is_held() {
    assert_holds(&attached(true), &OF_A_CONTEXT, &NONE);
}

#[test]
fn switch_on_takes_the_stored_key_out_of_both_slots() {
    for (erases, restarts) in [(true, true), (true, false), (false, true), (false, false)] {
        let mut device = attached(erases);
        device.give(Input::PowerOff);
        assert_holds(&device, &OF_A_CONTEXT, &["K_ASME"]);
        if restarts {
            device.boot(None);
        }
        device.tell(Input::PowerOn);
        while device.work_on_flash() {}
        assert_holds(&device, &OF_A_CONTEXT, &NONE);
    }
}

#[test]
fn a_cut_between_the_two_writes_is_made_good_at_the_next_start() {
    for erases in [true, false] {
        let mut device = attached(erases);
        device.give(Input::PowerOff);
        device.tell(Input::PowerOn);
        assert!(device.work_on_flash());
        device.boot(None);
        assert_holds(&device, &NONE, &["K_ASME"]);
        device.tell(Input::PowerOn);
        while device.work_on_flash() {}
        assert_holds(&device, &NONE, &NONE);
    }
}

#[test]
fn a_resume_covers_the_keys_of_a_torn_write() {
    // With no attach there is no GUTI, so the record without keys is at its shortest.
    let mut device = Box::new(Device::new());
    (device.erases, device.config.auto_attach) = (false, false);
    device.boot(None);
    device.give(Input::PowerOn);
    let record = device.suspend().unwrap();
    let spare = 1 - newest_record([&device.slots[0], &device.slots[1]]).unwrap();
    // The header, and as much as the items with keys can take.
    device.slots[spare][..142].fill(0x5a);

    device.wake(&record, Duration::ZERO).unwrap();
    device.give(Input::Wake);
    assert_eq!(held(&device, &[("a key", vec![0x5a; 8])]), [NONE; 2]);
}

#[test]
fn removing_the_usim_wipes_every_key() {
    for mut device in [attached(true), connected()] {
        device.tell(Input::UsimRemoved);
        assert_holds(&device, &NONE, &NONE);
    }
}

#[test]
fn another_usim_wipes_the_keys_that_were_stored_at_switch_off() {
    for erases in [true, false] {
        let mut device = attached(erases);
        device.give(Input::PowerOff);
        device.give(Input::UsimInserted(&UsimData::new(Imsi::new("001010000000002").unwrap())));
        assert_holds(&device, &NONE, &NONE);
    }
}

#[test]
fn a_reject_that_deletes_the_ksi_wipes_every_key() {
    let mut device = attached(true);
    device.move_to(Tai::new(Plmn::new(262, 1, 2), 1));
    while device.ue.registration().forbidden_plmns().is_empty() {
        assert!(device.work_on_radio());
    }
    assert_holds(&device, &NONE, &NONE);

    let mut device = connected();
    let Answer::Send(authentication_reject) = device.network.protect(&[0x07, 0x54]) else {
        unreachable!()
    };
    device.tell(Input::Downlink(&authentication_reject));
    assert_holds(&device, &NONE, &NONE);
}

#[test]
fn after_a_detach_that_deletes_the_ksi_the_nas_keys_last_until_the_release() {
    let mut device = connected();
    let Answer::Send(detach) = device.network.protect(&[0x07, 0x45, 2, 0x53, 12]) else {
        unreachable!()
    };
    device.tell(Input::Downlink(&detach));
    assert_holds(&device, &["K_NASenc", "K_NASint"], &NONE);
    device.give(Input::Wake);
    assert_holds(&device, &NONE, &NONE);
}

#[test]
fn switch_off_wipes_a_partial_context_and_its_res() {
    let mut device = attached(true);
    device.tell(Input::Request(Request::DataPending));
    device.forget_jobs();
    device.tell(Input::Radio(RadioEvent::Established(Domain::Ps)));
    let first = device.network.secrets.len();
    let Answer::Send(challenge) = device.network.challenge(HOME) else { unreachable!() };
    device.tell(Input::Downlink(&challenge));
    assert!(device.work_on_radio());
    let secrets = device.network.secrets.split_off(first);
    assert_eq!(held(&device, &secrets), [&["RES", "K_ASME"][..], &[]]);
    device.forget_jobs();
    device.give(Input::PowerOff);
    assert_eq!(held(&device, &secrets), [NONE; 2]);
}

#[test]
fn new_keys_leave_nothing_of_the_old() {
    let mut device = attached(true);
    let old = std::mem::take(&mut device.network.secrets);
    device.tell(Input::Request(Request::DataPending));
    device.forget_jobs();
    device.tell(Input::Radio(RadioEvent::Established(Domain::Ps)));
    let challenge = device.network.challenge(HOME);
    receive(&mut device, challenge);
    assert_eq!(held(&device, &old), [NONE; 2]);
    assert_holds(&device, &OF_A_CONTEXT, &NONE);
}

#[test]
fn the_stack_keeps_no_key_of_a_step_that_ended_it() {
    #[inline(never)]
    fn below_here() -> Vec<u8> {
        let here = 0_u8;
        memory(std::ptr::from_ref(std::hint::black_box(&here)).addr() - 32 * 1024, 32 * 1024)
    }
    for input in [Input::UsimRemoved, Input::PowerOff] {
        let mut device = attached(true);
        device.tell(input);
        let stack = below_here();
        assert_eq!(found(&device.network.secrets, &stack), NONE, "{input:?}");
    }
}

#[cfg(feature = "gsm-umts")]
#[test]
fn the_keys_of_2g_and_3g_in_a_restored_record_end_with_the_usim() {
    const RECORD: &[u8] = include_bytes!("format-1.bin");
    let mut secrets = vec![("K_ASME", vec![0x5a; 32])];
    for (tag, value) in crate::format::items(RECORD) {
        if let 15 | 16 = tag {
            secrets.push(("CK, IK and Kc", value[2..].to_vec()));
        }
    }
    for erases in [true, false] {
        let mut device = Box::new(Device::new());
        device.erases = erases;
        device.slots[1][..RECORD.len()].copy_from_slice(RECORD);
        device.boot(None);
        assert_eq!(held(&device, &secrets).map(|found| found.len()), [3, 3]);
        device.tell(Input::PowerOn);
        while device.work_on_flash() {}
        device.tell(Input::UsimRemoved);
        while device.work_on_flash() {}
        assert_eq!(held(&device, &secrets), [NONE; 2]);
    }
}

#[test]
fn dropping_the_ue_wipes_its_keys() {
    let device = attached(true);
    let mut held = vec![device.ue.clone()];
    let address = held.as_ptr().addr();
    assert_eq!(found(&device.network.secrets, &memory(address, size_of::<Ue>())), OF_A_CONTEXT);
    held.clear();
    assert_eq!(found(&device.network.secrets, &memory(address, size_of::<Ue>())), NONE);
}

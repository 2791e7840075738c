//! Ciphering and integrity go to the host's engine.

use ue_nas::{Input, Notice, Request};

use crate::device::Device;

#[test]
fn every_protected_message_of_an_attach_goes_through_the_engine() {
    let hardware = Device::new().attached().hardware;
    // Two each way, of which only the SECURITY MODE COMMAND is not ciphered.
    assert_eq!(hardware.uplink_macs.iter().map(|mac| mac.1).collect::<Vec<_>>(), [0, 1]);
    assert_eq!((hardware.downlink_macs, hardware.ciphered), (2, 3));
}

#[test]
fn nothing_is_sent_when_the_engine_fails() {
    let mut device = Device::new().attached();
    device.sent.clear();
    device.hardware.is_broken = true;
    device.give(Input::Request(Request::DataPending));
    assert!(device.sent.is_empty());
    assert!(device.notices.contains(&Notice::NotSent));
}

//! The smallest work buffer loses nothing that it is meant to hold, whatever else the step does.

use ue_nas::security::Software;
use ue_nas::*;

use crate::device::Device;
use crate::network::Answer;

const PDN_CONNECTIVITY_REQUEST: u8 = 0xd0;

/// With a service request answered, and its release still to come.
fn connected() -> Device {
    let mut device = Device::new().attached();
    device.tell(Input::Request(Request::DataPending));
    while device.ue.state_name(System::Eps) != "EMM-REGISTERED.NORMAL-SERVICE" {
        assert!(device.work_on_radio());
    }
    device
}

/// The types of the ESM messages sent, and the indications.
fn step(device: &mut Device, input: Input<'_>) -> (Vec<u8>, Vec<Indication>) {
    let (mut sent, mut told) = (vec![], vec![]);
    let host = &mut |output: Output<'_>| match output {
        Output::Uplink { plain, .. } => sent.push(plain[2]),
        Output::Indication(indication) => told.push(indication),
        _ => {}
    };
    device.ue.step(device.now, &input, &mut [0; work_buffer_size(400)], &mut Software, host);
    (sent, told)
}

#[test]
fn retransmissions_leave_room_for_the_longest_downlink() {
    let mut device = connected();
    for name in ["one", "two", "three"] {
        let mut profile = Profile::new();
        profile.apn = format!("{name}.{}", "a".repeat(55)).parse().unwrap();
        let (sent, _) = step(&mut device, Input::Request(Request::Connect(&profile)));
        assert_eq!(sent, [PDN_CONNECTIVITY_REQUEST]);
    }
    // MODIFY EPS BEARER CONTEXT REQUEST, filled to 400 octets with an IE that the UE skips.
    let mut modify = vec![0x52, 0, 0xc9, 0x79, 1, 132];
    modify.resize(394, 0);
    let Answer::Send(pdu) = device.network.protect(&modify) else { unreachable!() };
    assert_eq!(pdu.len(), 400);

    // T3482 has expired for all three when it comes.
    device.now = device.now + Duration::from_secs(8);
    let (sent, told) = step(&mut device, Input::Downlink(&pdu));
    let request = PDN_CONNECTIVITY_REQUEST;
    assert_eq!(sent, [request, request, request, 0xca]);
    assert_eq!(told, [Indication::BearerModified(5)]);
}

#[test]
#[cfg_attr(not(any(feature = "lte", feature = "positioning")), ignore = "needs positioning")]
fn a_payload_that_is_too_long_is_refused_as_such() {
    let mut device = connected();
    let container_type = ie::GenericContainerType::LPP;
    let request = Request::send_generic(container_type, &[0; 400], None);
    let (sent, told) = step(&mut device, Input::Request(request));
    assert_eq!((sent.len(), told.len()), (1, 0));

    for length in 401..440 {
        let container = vec![0; length];
        let request = Request::send_generic(container_type, &container, None);
        let (sent, told) = step(&mut device, Input::Request(request));
        assert_eq!(sent, []);
        assert_eq!(told, [Indication::Refused(RequestKind::Send, Reason::Invalid)]);
    }
}

#[test]
fn the_record_is_written_however_short_the_work_buffer_is() {
    let mut device = Device::new().attached();
    device.work.clear();
    device.give(Input::PowerOff);
    device.boot(None);
    assert!(device.ue.registration().eps_location().guti.is_some());

    // The radio waits for the record without the keys.
    device.give(Input::PowerOn);
    assert!(device.ue.registration().cell().is_some());
}

#[test]
fn the_work_buffer_of_the_guide_takes_an_ip_packet_of_full_size() {
    let mut device = connected();
    let packet: Vec<u8> = (0..1500u16).map(|at| at as u8).collect();
    let transport = [&[0x52, 0, 0xeb], &1500u16.to_be_bytes()[..], &packet].concat();
    let Answer::Send(pdu) = device.network.protect(&transport) else { unreachable!() };
    let mut received = vec![];
    let host = &mut |output: Output<'_>| {
        if let Output::Payload(Payload::UserData(5), data) = output {
            received = data.to_vec();
        }
    };
    let work = &mut [0; work_buffer_size(1600)];
    device.ue.step(device.now, &Input::Downlink(&pdu), work, &mut Software, host);
    assert_eq!(received, packet);
}

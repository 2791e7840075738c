//! The NAS PDUs in an S1AP message (TS 36.413).

use nas_core::Direction;
use oxirush_s1ap::s1ap::{NASPDU, S1AP_PDU};
use oxirush_s1ap::{S1apPduKind, aper, ie};

use super::{PacketError, Sink};

pub(super) fn read(data: &[u8], sink: &mut Sink<'_>) -> Result<(), PacketError> {
    find_nas(data, sink).map_err(|error| PacketError::S1ap(error.to_string()))
}

fn find_nas(data: &[u8], sink: &mut Sink<'_>) -> Result<(), aper::Error> {
    use S1apPduKind::*;
    let pdu = S1AP_PDU::decode_borrowed(data)?;
    let direction = match pdu.kind() {
        Initiating_initialUEMessage | Initiating_uplinkNASTransport => Direction::Uplink,
        // The indication returns a downlink PDU to the MME.
        Initiating_NASNonDeliveryIndication
        | Initiating_downlinkNASTransport
        | Initiating_InitialContextSetup
        | Initiating_E_RABSetup
        | Initiating_E_RABModify
        | Initiating_E_RABRelease => Direction::Downlink,
        _ => return Ok(()),
    };
    let mut found = |nas: &NASPDU<'_>| (sink.found)((&nas.0, Some(direction)));
    for bearer in pdu.items::<ie::E_RABToBeSetupListCtxtSUReq>() {
        bearer?.nas_pdu.iter().for_each(&mut found);
    }
    for bearer in pdu.items::<ie::E_RABToBeSetupListBearerSUReq>() {
        found(&bearer?.nas_pdu);
    }
    for bearer in pdu.items::<ie::E_RABToBeModifiedListBearerModReq>() {
        found(&bearer?.nas_pdu);
    }
    for nas in pdu.ies::<ie::NAS_PDU>() {
        found(&nas?);
    }
    Ok(())
}

//! The S1AP that nextepc never provokes, held against the ASN.1 by the library's own check.

use std::net::{Ipv4Addr, Ipv6Addr};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use ue_nas::identity::Guti;
use ue_nas::{CallType, Cell};

use super::*;

const IDS: Ids = Ids { mme: u32::MAX, enb: (1 << 24) - 1 };
const AREA: Tai = Tai::new(Plmn::new(310, 410, 3), 0x1234);

fn initial() -> Vec<u8> {
    let mut how = Establishment::new(EstablishmentCause::MoData, CallType::OriginatingCalls);
    how.identity = Some(RoutingIdentity::STmsi(Guti::new(AREA.plmn(), 1, 2, Tmsi::new(3))));
    let uplink = Uplink { pdu: vec![0xc7, 0, 0, 0], cell: Cell::eutran(AREA), establishment: None };
    initial_message(1, IDS.enb, &uplink, how).unwrap()
}

fn partial_reset() -> Vec<u8> {
    let item = UEAssociatedLogicalS1ConnectionItem::new(Some(MMEUES1APID(7)), None, None);
    let item = build_s1ap_ie!(REJECT UE_associatedLogicalS1_ConnectionItem(item)).unwrap();
    let part = ResetType::partOfS1_Interface(UEAssociatedLogicalS1ConnectionListRes(vec![item]));
    let cause = Cause::nas(CauseNas::unspecified);
    let reset = build_s1ap!(InitiatingMessage, Reset, Reset, Cause(cause), ResetType(part),);
    reset.unwrap().encode().unwrap()
}

fn bearer_release() -> Vec<u8> {
    let item = ERABItem::new(ERABID(6), Cause::nas(CauseNas::normal_release), None);
    let command = build_s1ap!(
        InitiatingMessage,
        E_RABRelease,
        ERABReleaseCommand,
        MME_UE_S1AP_ID(1_u32),
        eNB_UE_S1AP_ID(2_u32),
        E_RABToBeReleasedList(ERABList(vec![build_s1ap_ie!(IGNORE E_RABItem(item)).unwrap()])),
        NAS_PDU(vec![0x62, 0, 0xcd, 36]),
    );
    command.unwrap().encode().unwrap()
}

#[test]
fn every_message_we_send_keeps_to_the_asn1() {
    use Procedure::*;
    let mut messages = vec![
        setup_request((1 << 20) - 1, &[AREA], false),
        setup_request(1, &[AREA], true),
        Ok(initial()),
        release_request(IDS, true),
        release_complete(IDS),
        reset_acknowledge(&[]),
        reset_acknowledge(&[(Some(1), None), (None, Some(2))]),
    ];
    for procedure in
        [ContextSetup, ContextModification, BearerSetup, BearerModification, BearerRelease]
    {
        let transfer = Transfer { procedure, bearers: vec![5, 15], ..Transfer::default() };
        for local in [Ipv4Addr::LOCALHOST.into(), Ipv6Addr::LOCALHOST.into()] {
            messages.push(response(IDS, &transfer, local).unwrap());
        }
    }
    for message in messages {
        let pdu = S1AP_PDU::decode(&message.unwrap()).unwrap();
        assert_eq!(pdu.check().unwrap(), [], "{pdu}");
    }
}

#[test]
fn only_an_nb_iot_area_has_a_rat_type() {
    for is_nb_iot in [false, true] {
        let octets = setup_request(1, &[AREA], is_nb_iot).unwrap();
        let pdu = S1AP_PDU::decode(&octets).unwrap();
        let areas = pdu.ie::<ie::SupportedTAs>().unwrap().unwrap();
        let field = areas.0[0].ie_extensions.as_ref().map(|extensions| &extensions.0[0]);
        let read = field.map(|it| (it.id.0, it.extension_value.to_vec()));
        let nbiot = oxirush_s1ap::aper::encode(&RATType::nbiot).unwrap();
        assert_eq!(read, is_nb_iot.then_some((232, nbiot)));
    }
}

#[test]
fn a_three_digit_mnc_is_in_the_order_of_s1ap() {
    let pdu = S1AP_PDU::decode(&initial()).unwrap();
    let area = pdu.ie::<ie::TAI>().unwrap().unwrap();
    assert_eq!((area.plmn_identity.0.0, area.tac.0), ([0x13, 0x40, 0x01], [0x12, 0x34]));
}

#[test]
fn a_partial_reset_names_its_connections() {
    let Ok(FromMme::Reset(part)) = read(&partial_reset()) else { panic!("not a reset") };
    assert_eq!(part, Some(vec![(Some(7), None)]));
}

#[test]
fn a_bearer_release_brings_its_pdu() {
    let Ok(FromMme::Transfer(ids, transfer)) = read(&bearer_release()) else { panic!("no PDU") };
    assert_eq!((ids.mme, ids.enb), (1, 2));
    assert_eq!((transfer.bearers, transfer.pdus), (vec![6], vec![vec![0x62, 0, 0xcd, 36]]));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn a_damaged_message_brings_no_more_than_it_holds(is_reset: bool, at: usize, octet: u8) {
        let mut message = if is_reset { partial_reset() } else { bearer_release() };
        let length = message.len();
        message[at % length] = octet;
        if let Ok(FromMme::Transfer(_, transfer)) = read(&message) {
            prop_assert!(transfer.pdus.concat().len() < length);
        }
    }
}

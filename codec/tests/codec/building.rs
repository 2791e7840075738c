//! The typed builders. Expected octets are laid out from the specifications' tables.

use nas_codec::identity::{Guti, Plmn, Tai, Tmsi};
use nas_codec::ie::*;
use nas_codec::message::EncodeErrorKind::*;
use nas_codec::message::{Direction, TransactionId, emm, esm, mm, sm};

use crate::octets;

const PLMN: Plmn = Plmn::new(1, 1, 2);
const GUTI: Guti = Guti::new(PLMN, 0x8001, 1, Tmsi::new(0xc000_0001));

#[test]
fn ies_land_in_table_order_whatever_order_they_are_set_in() {
    type Step = fn(&mut emm::TrackingAreaUpdateRequestBuilder<'_>);
    let steps: [Step; 5] = [
        |m| {
            _ = m.eps_update_type(
                EpsUpdateType::new()
                    .with_value(EpsUpdateKind::PERIODIC_UPDATING)
                    .with_active_flag(true),
            )
        },
        |m| _ = m.nas_key_set_identifier(KeySetId::new(2)),
        |m| _ = m.old_guti(GUTI),
        |m| _ = m.last_visited_registered_tai(Tai::new(PLMN, 7)),
        |m| _ = m.old_guti_type(GutiType::MAPPED).additional_guti(None),
    ];
    let expected = octets("0748 2b 0bf600f110800101c0000001 5200f1100007 e1");
    for (first, stride) in (0..5).flat_map(|first| (1..5).map(move |stride| (first, stride))) {
        let mut buffer = vec![0; expected.len()];
        let mut builder = emm::TrackingAreaUpdateRequest::builder(&mut buffer);
        (0..5).for_each(|turn| steps[(first + turn * stride) % 5](&mut builder));
        assert_eq!(builder.finish().unwrap().octets(), expected);
    }
}

#[test]
fn the_last_value_of_an_ie_wins() {
    let mut buffer = [0; 16];
    let mut builder = emm::AttachReject::builder(&mut buffer);
    builder.esm_message_container(octets("0201d11b00")).emm_cause(Cause::new(3));
    builder.esm_message_container(octets("0201d11b")).emm_cause(Cause::new(19));
    assert_eq!(builder.finish().unwrap().octets(), octets("0744 13 7800040201d11b"));
}

#[test]
fn headers_carry_their_identities() {
    let mut buffer = [0; 16];
    let mut status = esm::EsmStatus::builder(&mut buffer);
    status
        .eps_bearer_identity(5)
        .procedure_transaction_identity(9)
        .esm_cause(SessionCause::new(43));
    let status = status.direction(Direction::Downlink).finish().unwrap();
    assert_eq!((status.octets(), status.direction()), (octets("5209e82b"), Direction::Downlink));

    for (value, expected) in [(6, "ea5551"), (7, "fa875551"), (127, "faff5551")] {
        let mut status = sm::SmStatus::builder(&mut buffer);
        status.transaction_id(TransactionId::new(value, true)).sm_cause(SessionCause::new(81));
        let status = status.finish().unwrap();
        assert_eq!((status.octets(), status.transaction_id().value()), (octets(expected), value));
    }

    let mut complete = mm::TmsiReallocationComplete::builder(&mut buffer);
    assert_eq!(complete.send_sequence_number(2).finish().unwrap().octets(), octets("059b"));

    let mut request = emm::ServiceRequest::builder(&mut buffer);
    request
        .ksi_and_sequence_number(KsiAndSequenceNumber::new().with_ksi(1).with_sequence_number(3));
    assert_eq!(request.short_mac(&[0xab, 0xcd]).finish().unwrap().octets(), octets("c723abcd"));
}

#[test]
fn finishing_reports_the_first_fault() {
    let mut buffer = [0; 64];
    let missing = emm::AttachReject::builder(&mut buffer).finish().unwrap_err();
    assert_eq!(missing.kind(), MissingMandatory);
    assert_eq!(missing.to_string(), "EMM ATTACH REJECT: emm-cause is mandatory");

    for length in [3, 17] {
        let mut response = emm::AuthenticationResponse::builder(&mut buffer);
        let error =
            response.authentication_response_parameter(&vec![0; length]).finish().unwrap_err();
        assert_eq!(error.kind(), InvalidValue);
        assert!(error.to_string().ends_with("cannot carry this value (its length is 4 to 16)"));
    }

    let mut request = esm::PdnDisconnectRequest::builder(&mut buffer);
    assert_eq!(request.linked_eps_bearer_identity(16).finish().unwrap_err().kind(), InvalidValue);
    let unknown = emm::EmmInformation::builder(&mut buffer).raw(0x3f, &[1]).finish();
    assert_eq!(unknown.unwrap_err().kind(), UnknownIe);
    let malformed = emm::GutiReallocationCommand::builder(&mut buffer).raw_at(0, &[0; 11]).finish();
    assert_eq!(malformed.unwrap_err().kind(), InvalidValue);
}

#[test]
fn a_raw_value_can_make_an_optional_ie_faulty() {
    let mut buffer = [0; 16];
    let mut accept = emm::TrackingAreaUpdateAccept::builder(&mut buffer);
    accept.eps_update_result(EpsUpdateResult::TA_UPDATED).raw(0x50, &[0xf6]).raw(0xf0, &[2]);
    let message = accept.finish().unwrap();
    assert_eq!(message.octets(), octets("074900 5001f6 f2"));
    assert_eq!((message.raw(0x50), message.raw(0xf0)), (None, Some(&[2][..])));
}

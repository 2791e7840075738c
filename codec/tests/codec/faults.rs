//! The error rules of TS 24.301 clause 7 and TS 24.008 clause 8, and faults known from the field.

use nas_codec::fields::{Definition, FieldDefinition, IgnoredReason};
use nas_codec::identity::{Plmn, Tai};
use nas_codec::ie::{Cause, IdentityType};
use nas_codec::message::DecodeErrorKind::*;
use nas_codec::message::{Direction, Message, Protocol, emm, mm};
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::generate::{self, build, directions, ies};
use crate::{downlink, octets, text};

fn update_accept<'m>(message: &'m Message<'_>) -> emm::TrackingAreaUpdateAccept<'m> {
    let Some(emm::Kind::TrackingAreaUpdateAccept(accept)) = message.emm() else { panic!() };
    accept
}

fn reasons(hex: &str) -> Vec<IgnoredReason> {
    downlink(hex).unwrap().ignored().map(|ignored| ignored.reason()).collect()
}

#[test]
fn an_ie_ends_at_its_own_length() {
    let message = downlink("075d220002e0e0c14f080102030405060708").unwrap();
    let Some(emm::Kind::SecurityModeCommand(command)) = message.emm() else { panic!() };
    assert_eq!(command.replayed_ue_security_capabilities().octets(), [0xe0, 0xe0]);
    assert!(message.matches("imeisv-request", "1").unwrap());
    assert_eq!(command.hash_mme(), Some(&[1, 2, 3, 4, 5, 6, 7, 8]));
}

#[test]
fn unknown_ies_are_skipped_by_their_format() {
    for hex in ["0749005a21a1", "0749003f02aabb5a21", "0749007701aa5a21", "0749007d0001aa5a21"] {
        assert_eq!(text(hex, "t3412-value"), "1min", "{hex}");
        assert_eq!(reasons(hex), [IgnoredReason::Unknown], "{hex}");
    }
}

#[test]
fn an_unknown_ie_that_must_be_understood_gets_cause_96() {
    let error = downlink("0749000e01aa").unwrap_err();
    assert_eq!((error.kind(), error.status_cause()), (InvalidMandatoryInformation, Some(96)));
    assert_eq!(
        error.to_string(),
        "EMM TRACKING AREA UPDATE ACCEPT: IE 0x0e at offset 3 is unknown and must be understood"
    );
}

#[test]
fn only_eps_gives_unknown_ies_two_length_octets() {
    assert_eq!(text("0532 7801aa 7e01aa 4680", "local-time-zone"), "+02:00");
}

/// TS 24.007 11.2.4 and 11.2.5, for every identifier that the messages do not have.
#[test]
fn each_protocol_finds_the_end_of_every_unknown_ie() {
    // The five STATUS messages, which have no optional IE.
    for (start, is_eps) in [
        ("07606f", true),
        ("5200e86f", true),
        ("08206f", false),
        ("0a556f", false),
        ("05316f", false),
    ] {
        for iei in 0..=255_u8 {
            let (ie, must_be_understood) = match iei {
                0x80.. => (format!("{iei:02x}"), false),
                0x78.. if is_eps => (format!("{iei:02x}00020f0f"), iei >= 0x7e),
                _ => (format!("{iei:02x}020f0f"), iei < 0x10),
            };
            let hex = format!("{start}{ie}3f00");
            if must_be_understood {
                assert_eq!(downlink(&hex).unwrap_err().status_cause(), Some(96), "{hex}");
            } else {
                assert_eq!(reasons(&hex), [IgnoredReason::Unknown; 2], "{hex}");
            }
        }
    }
}

#[test]
fn a_short_message_is_ignored_and_a_short_ie_gets_cause_96() {
    let error = downlink("05").unwrap_err();
    assert_eq!((error.kind(), error.status_cause()), (TooShort, None));
    let error = downlink("050200f1").unwrap_err();
    assert_eq!((error.protocol(), error.status_cause()), (Some(Protocol::Mm), Some(96)));
    assert_eq!(error.message_name(), Some("LOCATION UPDATING ACCEPT"));
    assert_eq!((error.field_name(), error.offset()), (Some("location-area-identification"), 2));
}

#[test]
fn every_type_of_partial_tai_list_is_read() {
    let tacs = |hex| -> Vec<u16> {
        update_accept(&downlink(hex).unwrap()).tai_list().unwrap().iter().map(Tai::tac).collect()
    };
    assert_eq!(tacs("074900540e0100f110000100032200f1100010"), [1, 3, 16, 17, 18]);
    assert_eq!(tacs("07490054063f00f1100001"), Vec::from_iter(1..=16));
    assert_eq!(text("074900540b4100f11000010001100002", "tai-list"), "001-01:1,001-010:2");
    // After the sixteenth TAI nothing counts, not even a fault.
    assert_eq!(tacs("07490054072f00f1100001ff").len(), 16);
    for faulty in ["07490054066000f1100001", "07490054060100f1100001", "07490054070000f110000100"] {
        assert_eq!(text(faulty, "tai-list"), "absent", "{faulty}");
    }
}

#[test]
fn two_and_three_digit_mncs_differ() {
    let message = downlink("0749004a0900f11000011000f100").unwrap();
    let plmns: Vec<_> = update_accept(&message).equivalent_plmns().unwrap().iter().collect();
    assert_eq!(plmns, [Plmn::new(1, 1, 2), Plmn::new(1, 10, 3), Plmn::new(1, 0, 2)]);
    assert_eq!(text("0749004a0600f110000110", "equivalent-plmns"), "001-01,001-010");
}

#[test]
fn the_first_half_octet_is_the_low_one() {
    let message = downlink("051802").unwrap();
    let Some(mm::Kind::IdentityRequest(request)) = message.mm() else { panic!() };
    assert_eq!(request.identity_type(), IdentityType::IMEI);
}

#[test]
fn a_time_zone_is_decimal_with_a_sign() {
    assert_eq!(text("07614680", "local-time-zone"), "+02:00");
    assert_eq!(text("07614669", "local-time-zone"), "-04:00");
}

#[test]
fn timers_are_set_deactivated_zero_or_absent() {
    assert_eq!(text("0749005a215e01e0", "t3412-value"), "1min");
    assert_eq!(text("0749005a215e01e0", "t3412-extended-value"), "deactivated");
    let zero = downlink("0749005a00").unwrap();
    assert!(update_accept(&zero).t3412_value().unwrap().duration().unwrap().is_zero());
    assert_eq!(update_accept(&downlink("074900").unwrap()).t3412_value(), None);
}

#[test]
fn an_ie_out_of_sequence_is_ignored() {
    assert_eq!(text("074900 1722 5a21", "t3412-value"), "absent");
    assert_eq!(text("074900 1722 5a21 5923", "t3423-value"), "3min");
    assert_eq!(reasons("074900 1722 5a21"), [IgnoredReason::OutOfSequence]);
}

#[test]
fn a_message_type_counts_only_in_its_direction() {
    for hex in ["0741", "0700", "07ff", "0201d0", "0508"] {
        let error = downlink(hex).unwrap_err();
        assert_eq!((error.kind(), error.status_cause()), (UnknownMessageType, Some(97)), "{hex}");
    }
    let uplink = |hex| Message::decode(octets(hex), Direction::Uplink);
    assert_eq!(uplink("07000000").unwrap_err().kind(), UnknownMessageType);
    assert_eq!(uplink("c7210102").unwrap().name(), "SERVICE REQUEST");
    assert_eq!(downlink("c7210102").unwrap_err().kind(), SecurityProtected);
}

#[test]
fn what_cannot_be_answered_has_no_cause() {
    let cases = [
        ("", TooShort),
        ("0201", TooShort),
        ("0e00", UnknownProtocol),
        ("15ff", UnknownMessageType),
    ];
    for (hex, kind) in cases {
        let error = downlink(hex).unwrap_err();
        assert_eq!((error.kind(), error.status_cause()), (kind, None), "{hex}");
    }
    let long = [octets("0754"), &[0; 65534]].concat();
    assert_eq!(Message::decode(&long, Direction::Downlink).unwrap_err().kind(), TooLong);
}

#[test]
fn an_error_keeps_the_identities_to_answer_with() {
    let header = downlink("6207c1 0109").unwrap_err().header().unwrap();
    assert_eq!((header.eps_bearer_identity(), header.procedure_transaction_identity()), (6, 7));
    assert_eq!(header.message_type(), 0xc1);
    let id = downlink("fa8946").unwrap_err().header().unwrap().transaction_id();
    assert_eq!((id.value(), id.flag()), (9, true));
}

#[test]
fn a_faulty_conditional_ie_gets_cause_100() {
    assert_eq!(downlink("074e275b").unwrap_err().status_cause(), Some(100));
}

#[test]
fn zeros_after_the_last_ie_are_padding_but_an_ie_numbered_zero_is_not() {
    assert_eq!(reasons("07440b000000"), [IgnoredReason::Padding]);
    assert_eq!(downlink("07440b0001aa").unwrap_err().status_cause(), Some(96));
}

#[test]
fn an_unknown_cause_is_kept_and_read_as_111() {
    let message = downlink("0744fe").unwrap();
    let Some(emm::Kind::AttachReject(reject)) = message.emm() else { panic!() };
    assert_eq!((reject.emm_cause().value(), reject.emm_cause().in_emm()), (0xfe, Cause::new(111)));
}

/// One IE of one message, with the message's mandatory IEs around it.
struct Probe {
    definition: Definition,
    direction: Direction,
    field: FieldDefinition,
    value: Vec<u8>,
    /// The message, and where the IE's value ends in it.
    octets: Vec<u8>,
    end: usize,
}

impl Probe {
    fn all() -> Vec<Self> {
        let mut rng = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
        let mut probes = Vec::new();
        for definition in Definition::all() {
            for (direction, field) in
                directions(definition).flat_map(|d| ies(definition).map(move |f| (d, f)))
            {
                let value = generate::value(definition, field, &mut rng);
                let mut values = generate::values(definition, 0.0, &mut rng);
                values.push((field.name(), value.clone()));
                let octets = build(definition, direction, &values);
                let message = Message::decode(&octets, direction).unwrap();
                let end = message.field(field.name()).unwrap().unwrap().end();
                probes.push(Self { definition, direction, field, value, octets, end });
            }
        }
        assert!(probes.len() > 700);
        probes
    }

    fn start(&self) -> usize {
        let message = Message::decode(&self.octets, self.direction).unwrap();
        let ends = message.fields().map(|field| field.end()).filter(|end| *end < self.end);
        ends.max().unwrap_or(message.header().length())
    }

    fn length_octets(&self) -> usize {
        let overhead = (self.end - self.start()).saturating_sub(self.value.len());
        overhead.saturating_sub(self.field.iei().is_some().into())
    }

    fn with_value(&self, value: &[u8]) -> Vec<u8> {
        let (size, length) = (self.length_octets(), (value.len() as u16).to_be_bytes());
        let before = &self.octets[..self.end - self.value.len() - size];
        [before, &length[2 - size..], value, &self.octets[self.end..]].concat()
    }

    /// The IE's value, or the cause that the message gets.
    fn read(&self, octets: &[u8]) -> Result<Option<Vec<u8>>, Option<u8>> {
        let message =
            Message::decode(octets, self.direction).map_err(|error| error.status_cause())?;
        Ok(message.field(self.field.name()).unwrap().map(|field| field.octets().to_vec()))
    }

    fn assert_faulty(&self, octets: &[u8]) {
        let read = self.read(octets);
        let is_right = match self.field.is_mandatory() {
            true => read == Err(Some(96)),
            false => read == Ok(None) || (self.field.is_conditional() && read == Err(Some(100))),
        };
        assert!(is_right, "{} {}: {read:?} from {octets:02x?}", self.definition, self.field.name());
    }
}

#[test]
fn every_ie_at_odd_lengths_is_read_or_faulty() {
    for probe in Probe::all().iter().filter(|probe| probe.length_octets() != 0) {
        let (min, max) = probe.field.lengths().into_inner();
        for length in [0, 1, (max + 1).min(255), 255] {
            let mut value = probe.value.clone();
            value.resize(length, 0);
            let octets = probe.with_value(&value);
            if length >= min && generate::is_valid(probe.definition, probe.field, &value) {
                assert_eq!(probe.read(&octets), Ok(Some(value)));
            } else {
                probe.assert_faulty(&octets);
            }
        }
    }
}

#[test]
fn every_ie_cut_short_is_faulty() {
    // These take the rest of the message, however short.
    let has_length = |probe: &&Probe| !["payload", "setup"].contains(&probe.field.name());
    for probe in Probe::all().iter().filter(has_length) {
        let is_last_required = probe.end == probe.octets.len() || probe.field.is_mandatory();
        // One octet alone is too short to be a message at all.
        for end in (probe.start().max(2)..probe.end).filter(|_| is_last_required) {
            probe.assert_faulty(&probe.octets[..end]);
        }
    }
}

#[test]
fn the_first_copy_of_every_ie_wins() {
    let mut rng = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    for probe in Probe::all().iter().filter(|probe| probe.field.iei().is_some()) {
        let mut values = generate::values(probe.definition, 0.0, &mut rng);
        values.push((probe.field.name(), generate::value(probe.definition, probe.field, &mut rng)));
        let octets = build(probe.definition, probe.direction, &values);
        let first = probe.read(&octets);
        let copy = &probe.octets[probe.start()..probe.end];
        assert!(matches!(first, Ok(Some(_))));
        assert_eq!(probe.read(&[&octets, copy].concat()), first);
    }
}

#[test]
fn an_over_long_ie_is_read_as_far_as_it_is_defined() {
    assert_eq!(text("074900 500d f600f110800101c0000001 aaaa", "guti"), "001-01:32769:1:c0000001");
    assert_eq!(text("074900 5e0321aaaa 6a0122", "t3412-extended-value"), "1h");
    assert_eq!(text("074900 5e0321aaaa 6a0122", "t3324-value"), "2min");
}

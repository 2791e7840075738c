//! The values of TS 24.008 10.5, against the specification and against what networks have sent.

#![cfg(all(feature = "lte", feature = "gsm-umts"))]

use core::net::Ipv4Addr;

use nas_codec::Direction::{Downlink, Uplink};
use nas_codec::identity::Tmsi;
use nas_codec::ie::*;
use nas_codec::message::{DecodeErrorKind, Message, TransactionId, cm, emm, gmm, mm, rr};
use nas_timers::Duration;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn octets(hex: &str) -> &'static [u8] {
    hex::decode(hex.replace(' ', "")).unwrap().leak()
}

fn value<T: Ie<'static>>(hex: &str) -> Option<T> {
    T::decode(octets(hex))
}

fn coded<'a>(value: impl Ie<'a>) -> String {
    let mut buffer = [0; 256];
    let mut out = Writer::new(&mut buffer);
    value.encode(&mut out);
    hex::encode(out.finish().unwrap())
}

fn downlink(hex: &str) -> &'static Message<'static> {
    Box::leak(Box::new(Message::decode(octets(hex), Downlink).unwrap()))
}

fn update_accept(hex: &str) -> emm::TrackingAreaUpdateAccept<'static> {
    let Some(emm::Kind::TrackingAreaUpdateAccept(accept)) = downlink(hex).emm() else { panic!() };
    accept
}

#[test]
fn a_short_message_is_told_from_a_faulty_one() {
    let kind = |hex| Message::decode(octets(hex), Downlink).unwrap_err().kind();
    assert_eq!(kind("05"), DecodeErrorKind::TooShort);
    assert_eq!(kind("050200f1"), DecodeErrorKind::InvalidMandatoryInformation);
}

#[test]
fn tai_lists_of_every_type_are_spelt_out() {
    let tacs = |hex| -> Vec<_> {
        update_accept(hex).tai_list().unwrap().iter().map(|tai| tai.tac()).collect()
    };
    assert_eq!(tacs("074900540e0100f110000100032200f1100010"), [1, 3, 16, 17, 18]);
    assert_eq!(tacs("07490054063f00f1100001"), Vec::from_iter(1..=16));
}

#[test]
fn a_plmn_list_keeps_the_length_of_each_mnc() {
    let list = update_accept("0749004a0600f110000110").equivalent_plmns().unwrap();
    assert_eq!(list.to_string(), "001-01,001-010");
    assert_eq!(value::<PlmnList>("00f11000"), None);
}

#[test]
fn the_first_half_octet_is_the_low_one() {
    let Some(mm::Kind::IdentityRequest(request)) = downlink("051802").mm() else { panic!() };
    assert_eq!(request.identity_type(), IdentityType::IMEI);
}

#[test]
fn a_time_zone_is_decimal_digits_and_a_sign() {
    for (hex, minutes) in [("07614680", 120), ("07614669", -240)] {
        let Some(emm::Kind::EmmInformation(information)) = downlink(hex).emm() else { panic!() };
        assert_eq!(information.local_time_zone().unwrap().minutes(), minutes);
    }
    assert_eq!(value::<TimeZone>("a0"), None);
    assert_eq!(value::<UniversalTime>("62315220000000"), None, "month 13");
}

#[test]
fn a_timer_may_be_deactivated_zero_or_absent() {
    let accept = update_accept("0749005a215e01e0");
    assert_eq!(accept.t3412_value().unwrap().duration(), Some(Duration::from_mins(1)));
    assert_eq!(accept.t3412_extended_value().unwrap().duration(true), None);
    assert_eq!(update_accept("0749005a00").t3412_value().unwrap().duration(), Some(Duration::ZERO));
    assert_eq!(update_accept("074900").t3412_value(), None);
    assert_eq!(GprsTimer::from_octet(0x83).duration(), Some(Duration::from_mins(3)));
}

#[test]
fn the_unit_of_320_hours_needs_protection() {
    let message = downlink("0809002100f1100001013901c1");
    let Some(gmm::Kind::RoutingAreaUpdateAccept(accept)) = message.gmm() else { panic!() };
    let timer = accept.t3312_extended_value().unwrap();
    assert_eq!(timer.duration(false), Some(Duration::from_hours(1)));
    assert_eq!(timer.duration(true), Some(Duration::from_hours(320)));
}

#[test]
fn a_wanted_timer_rounds_up() {
    assert_eq!(GprsTimer::at_least(Duration::from_secs(63)).to_octet(), 0x22);
    assert_eq!(GprsTimer::at_least(Duration::from_mins(54)).to_octet(), 0x49);
    assert_eq!(GprsTimer::at_least(Duration::from_hours(9)).to_octet(), 0x5f);
    assert_eq!(GprsTimer3::at_least(Duration::from_hours(32)).to_octet(), 0x44);
}

#[test]
fn an_unlisted_cause_reads_as_each_protocol_says() {
    let cause = Cause::new(55);
    assert_eq!([cause.in_emm(), cause.in_gmm(), cause.in_mm()].map(Cause::value), [111, 48, 48]);
    let cause = Cause::new(200);
    assert_eq!([cause.in_emm(), cause.in_gmm(), cause.in_mm()].map(Cause::value), [111, 111, 34]);
    assert_eq!(
        [SessionCause::new(59).in_esm(), SessionCause::new(59).in_sm()].map(SessionCause::value),
        [59, 34]
    );
}

#[test]
fn edrx_depends_on_the_mode() {
    use DrxMode::*;
    for (hex, mode, cycle, window) in [
        ("04", WbS1, Some(61_440), 1280),
        ("f4", NbS1, Some(20_480), 40_960),
        ("01", NbS1, None, 2560),
        ("0f", WbS1, Some(2_621_440), 1280),
        ("0f", NbS1, Some(10_485_760), 2560),
        ("b8", Iu, Some(1_966_080), 12_000),
        ("fc", Iu, Some(10_240), 20_000),
        ("03", AGb, Some(12_240), 0),
    ] {
        let edrx: ExtendedDrx = value(hex).unwrap();
        assert_eq!(edrx.cycle(mode).map(Duration::as_millis), cycle, "{hex} {mode:?}");
        assert_eq!(edrx.window(mode).as_millis(), window, "{hex} {mode:?}");
    }
}

#[test]
fn small_values_have_their_codings() {
    assert_eq!(coded(NriContainer::of(Tmsi::new(0x00A9_4000))), "a940");
    assert_eq!(coded(ContextStatus::from_iter([5, 8, 16])), "2001");
    assert_eq!(coded(TransactionId::new(7, true)), "f087");
    assert_eq!(value::<TransactionId>("70"), None);
    assert_eq!(value::<Tmsi>("0910101032547698"), None);
    assert_eq!(value::<PdpAddress>("01210a00"), None);
    assert_eq!(value::<PdpAddress>("0199").unwrap().pdp_type(), PdpType::IPV4);
    let mut buffer = [0; 8];
    assert_eq!(coded(EmergencyNumberList::new(&[("112", 3)], &mut buffer).unwrap()), "030311f2");
    assert_eq!(value::<EmergencyNumberList>("040311f2"), None);
}

#[test]
fn a_qos_from_an_early_release_is_accepted() {
    let accept = downlink("8a42 03 0323921f 04");
    let Some(nas_codec::message::sm::Kind::ActivatePdpContextAccept(accept)) = accept.sm() else {
        panic!()
    };
    assert_eq!(accept.negotiated_qos().attributes().mean_throughput(), 31);
    assert_eq!(accept.negotiated_qos().rate(BearerRate::MaximumUplink), None);
}

#[test]
fn dns_servers_come_from_containers_and_from_ipcp() {
    let pco: Pco = value(
        "80 0023 0001aa 8021 10 03000010 8106c0000201 830600000000 \
         000d 04c0000202 000d 01ff 0010 020578 0003 10",
    )
    .unwrap();
    let servers = [Ipv4Addr::new(192, 0, 2, 2), Ipv4Addr::new(192, 0, 2, 1)];
    assert_eq!(Vec::from_iter(pco.dns_ipv4()), servers);
    assert_eq!((pco.ipv4_mtu(), pco.dns_ipv6().next()), (Some(1400), None));
}

#[test]
fn a_pco_holds_ppp_packets_as_their_rfcs_code_them() {
    let mut buffer = [0; 512];
    let mut builder = PcoBuilder::new(&mut buffer);
    builder.request_dns_by_ipcp().pap(b"u", b"pw").chap(7, b"u", &[1, 2], &[3]);
    let expected = "80 8021 10 01000010 810600000000 830600000000 c023 09 01000009 0175 027077 \
                    c223 08 01070008 020102 75 c223 07 02070007 0103 75";
    assert_eq!(builder.finish(), value(expected));

    let mut builder = PcoBuilder::new(&mut buffer);
    builder.pap(&[b'u'; 200], &[b'p'; 60]);
    assert_eq!(builder.finish(), None);
}

#[test]
fn each_fault_in_a_tft_has_its_cause() {
    for (hex, cause, what) in [
        ("21 31 0a 02 3011", None, "one filter"),
        ("a2 01 02", None, "two to delete"),
        ("d0 010100 020400000000 010100", None, "tokens with a flow between"),
        ("21 31 0a 12 10c0000200ffffff00 110a000001ffffffff", None, "both addresses"),
        ("d0 010100 010100", Some(41), "two tokens in a row"),
        ("20", Some(42), "create with no filter"),
        ("41 01", Some(42), "delete with a list"),
        ("22 31 0a 02 3011", Some(42), "fewer filters than counted"),
        ("a1 31 0a 02 3011", Some(42), "a filter where its identifier belongs"),
        ("e0", Some(42), "the reserved operation"),
        ("21 31 0a 05 5100090007", Some(44), "an empty range"),
        ("21 31 0a 0d 10c0000200ffffff00 80000001", Some(44), "a flow label with IPv4"),
        ("21 31 0a 00", Some(45), "no component"),
        ("21 31 0a 02 9911", Some(45), "a reserved component"),
        ("21 31 0a 02 5000", Some(45), "a component cut short"),
        ("21 31 0a 08 500050 5100010002", Some(45), "a port and a range"),
        ("22 31 0a 02 3011 31 0b 02 3006", Some(45), "one identifier twice"),
        ("22 31 0a 02 3011 32 0a 02 3006", Some(45), "one precedence twice"),
    ] {
        let fault = value::<Tft>(hex).unwrap().check().err();
        assert_eq!(fault.map(|fault| fault.cause().value()), cause, "{what}");
    }
}

#[test]
fn a_tft_is_built_with_up_to_15_filters() {
    let mut buffer = [0; 255];
    let mut builder = TftBuilder::new(&mut buffer, TftOperation::AddFilters);
    builder.filter(2, FilterDirection::Uplink, 9, &[FilterComponent::RemotePortRange(1, 2)]);
    builder.parameter(3, &[4]);
    assert_eq!(builder.finish(), value("71 22 09 05 5100010002 030104"));

    let mut builder = TftBuilder::new(&mut buffer, TftOperation::DeleteFilters);
    (0..16).for_each(|id| _ = builder.delete_filter(id));
    assert_eq!(builder.finish(), None);
}

/// The septets are as pycrate packs them.
#[test]
fn a_network_name_drops_its_padding_and_stays_text() {
    let text = |hex| value::<NetworkName>(hex).unwrap().to_string();
    assert_eq!(text("80 457cb80d67971b"), "Example");
    assert_eq!(text("82 ce321db441c5649b14"), r"Net\u{20}{12}");
    assert_eq!(text("90 001b 0041 202e"), r"\u{1b}A\u{202e},ucs2");
    assert_eq!(value::<NetworkName>("a041"), None);
}

#[test]
fn messages_of_the_layers_around_mm_are_named() {
    let setup = Message::decode(octets("0345 0401a0"), Uplink).unwrap();
    let Some(cm::cc::Kind::Setup(view)) = setup.cc() else { panic!() };
    assert_eq!((setup.send_sequence_number(), view.payload()), (1, octets("0401a0")));
    assert!(matches!(downlink("8904").sms(), Some(cm::sms::Kind::CpAck(_))));
    assert!(matches!(downlink("0b01").ss(), Some(cm::ss::Kind::Other(_))));
    let response = Message::decode(octets("0627 07 03575886 05f400000001"), Uplink).unwrap();
    assert!(matches!(response.rr(), Some(rr::Kind::PagingResponse(_))));
}

/// Octets that are often the lengths and types that lead deep into a value.
fn likely_octets() -> impl Strategy<Value = Vec<u8>> {
    let likely = prop::sample::select(&[0x10, 0x21, 0x22, 0x30, 0x41, 0x50, 0x80, 0x81, 0xc0][..]);
    prop::collection::vec(prop_oneof![0..8_u8, likely, any::<u8>()], 0..40)
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        cases: 4096,
        ..Default::default()
    })]

    #[test]
    fn iterators_end_on_any_octets(octets in likely_octets()) {
        let (pco, tft) = (Pco::decode(&octets).unwrap(), Tft::decode(&octets).unwrap());
        prop_assert!(pco.dns_ipv4().count() + pco.options(Uplink).count() <= octets.len());
        let faulty = tft.filters().flat_map(PacketFilter::components).any(|part| part.is_err());
        prop_assert!(!(faulty && tft.check().is_ok()));
        if let Some(name) = NetworkName::decode(&octets) {
            prop_assert!(!name.to_string().contains(|c: char| c.is_control() || c.is_whitespace()));
        }
    }

    #[cfg(feature = "fields")]
    #[test]
    fn the_text_of_any_value_reads_back(value in likely_octets()) {
        for (start, name) in [
            ("8a47 27", "protocol-configuration-options"),
            ("0a4a 31", "new-tft"),
            ("0a4a 30", "requested-new-qos"),
            ("0a48 04 03 03000000 2b", "pdp-address"),
            ("0532 43", "full-name-for-network"),
            ("0502 00f1100001 17", "mobile-identity"),
            ("0502 00f1100001 34", "emergency-number-list"),
            ("0502 00f1100001 35", "per-ms-t3212"),
        ] {
            let octets = [&hex::decode(start.replace(' ', "")).unwrap(), &[value.len() as u8][..], &value].concat();
            let message = Message::decode(&octets, Downlink).or(Message::decode(&octets, Uplink)).unwrap();
            if let Some(field) = message.field(name).unwrap() {
                prop_assert!(message.matches(name, &field.to_string()).unwrap(), "{field:?}");
            }
        }
    }

    #[test]
    fn any_name_survives_the_air(name in "[ -~€Δé中😀]{0,20}") {
        let mut buffer = [0; 96];
        let built = NetworkName::new(&name, &mut buffer).unwrap();
        prop_assert_eq!(String::from_iter(built.chars()), name);
    }
}

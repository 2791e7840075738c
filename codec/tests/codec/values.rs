//! The typed values of TS 24.301 9.9. Expected figures are worked out from its tables.

use std::fmt::Debug;
use std::net::Ipv4Addr;

use nas_codec::identity::{Imei, Plmn, Tai};
use nas_codec::ie::*;
use proptest::prelude::*;

use crate::{octets, seeded};

fn encoded<'a>(value: &impl Ie<'a>) -> &'static [u8] {
    let mut out = Writer::new(vec![0; 1024].leak());
    value.encode(&mut out);
    out.finish().unwrap()
}

fn assert_coded<T: Ie<'static> + PartialEq + Debug>(value: T, hex: &str) {
    assert_eq!(hex::encode(encoded(&value)), hex.replace(' ', ""));
    assert_eq!(T::decode(octets(hex)), Some(value));
}

fn kbps(kbps: u64) -> BitRate {
    BitRate::from_kbps(kbps)
}

#[test]
fn bit_rates_change_step_where_the_table_says() {
    for (rate, [first, extended, extended_2]) in [
        (0, [0xff, 0, 0]),
        (63, [0x3f, 0, 0]),
        (568, [0x7f, 0, 0]),
        (576, [0x80, 0, 0]),
        (8640, [0xfe, 0, 0]),
        (8700, [0xfe, 0x01, 0]),
        (17_000, [0xfe, 0x4b, 0]),
        (130_000, [0xfe, 0xbb, 0]),
        (256_000, [0xfe, 0xfa, 0]),
        (260_000, [0xfe, 0xfa, 0x01]),
        (510_000, [0xfe, 0xfa, 0x3e]),
        (10_000_000, [0xfe, 0xfa, 0xf6]),
    ] {
        let whole = [1, 0, first, 0, 0, 0, extended, 0, 0, 0, extended_2, 0, 0];
        let length = 5 + 4 * (usize::from(extended != 0) + usize::from(extended_2 != 0));
        let qos = EpsQos::new(1).with_rate(BearerRate::MaximumDownlink, kbps(rate));
        assert_coded(qos, &hex::encode(&whole[..length]));
        assert_eq!(qos.rate(BearerRate::MaximumDownlink), Some(kbps(rate)));
        assert_eq!(qos.rate(BearerRate::MaximumUplink), None);
    }
}

#[test]
fn the_second_extension_of_an_ambr_adds_to_the_rest() {
    assert_coded(ApnAmbr::new(kbps(64), kbps(8640)), "40fe");
    assert_coded(ApnAmbr::new(kbps(264_640), kbps(256_000)), "fefe 00fa 0100");
    assert_coded(ApnAmbr::new(kbps(65_280_000), kbps(0)), "feff fa00 fe00");
    let ambr = ApnAmbr::decode(octets("fefe ffde ff03")).unwrap();
    assert_eq!((ambr.downlink(), ambr.uplink()), (kbps(256_000), kbps(968_000)));
}

#[test]
fn extended_rates_count_in_units() {
    assert_coded(ExtendedApnAmbr::new(kbps(100_000_000), kbps(400_000_000)), "0361a8 0461a8");
    let qos = ExtendedEpsQos::decode(octets("07000b000c 0100050000")).unwrap();
    assert_eq!(qos.to_string(), "mbr-ul:11Gbps,mbr-dl:12Gbps,gbr-ul:1Mbps,gbr-dl:0kbps");
}

#[test]
fn an_eps_imei_has_type_3() {
    let imei = Imei::new("490154203237510").unwrap();
    assert_coded(EpsMobileIdentity::Imei(imei), "4b09512430325701");
}

#[test]
fn the_interface_identifier_comes_before_the_ipv4_address() {
    let (ipv4, id) = (Some(Ipv4Addr::new(10, 0, 0, 1)), Some([0, 0, 0, 0, 0, 0, 0, 2]));
    assert_coded(PdnAddress::new(ipv4, None), "01 0a000001");
    assert_coded(PdnAddress::new(None, id), "02 0000000000000002");
    assert_coded(PdnAddress::new(ipv4, id), "03 0000000000000002 0a000001");
    assert_coded(PdnAddress::new(None, None), "05 00000000");
    assert_eq!(PdnAddress::decode(octets("03 0000000000000002")), None);
}

#[test]
fn sub_services_are_packed_in_seven_bits() {
    let buffer = vec![0; 32].leak();
    let list =
        ExtendedEmergencyNumberList::new(true, &[("112", "gas"), ("11", "")], buffer).unwrap();
    assert_coded(list, "01 0211f2 03e7f01c 0111 00");
    assert_eq!(list.to_string(), "plmn,112:gas,11");
}

fn any_tai() -> impl Strategy<Value = Tai> {
    (1..3_u16, 2..4_u8, any::<u16>())
        .prop_map(|(mnc, digits, tac)| Tai::new(Plmn::new(1, mnc, digits), tac))
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn any_tai_list_round_trips(tais in prop::collection::vec(any_tai(), 1..=16)) {
        let mut buffer = [0; TaiList::MAX_OCTETS];
        let list = TaiList::decode(encoded(&TaiList::new(&tais, &mut buffer).unwrap())).unwrap();
        prop_assert_eq!(Vec::from_iter(list.iter()), tais);
    }

    #[test]
    fn a_rate_is_rounded_down_by_less_than_a_step(rate in (0..24_u32, 0..1_u64 << 24).prop_map(|(s, r)| r >> s)) {
        let which = BearerRate::GuaranteedUplink;
        let qos = EpsQos::decode(encoded(&EpsQos::new(1).with_rate(which, kbps(rate)))).unwrap();
        let ambr = ApnAmbr::decode(encoded(&ApnAmbr::new(kbps(rate), kbps(1)))).unwrap();
        for (read, top) in [(qos.rate(which).unwrap(), 10_000_000), (ambr.downlink(), 65_280_000)] {
            let wanted = rate.min(top);
            prop_assert!((wanted - wanted / 8..=wanted).contains(&read.as_kbps()), "{read}");
        }
    }

    #[test]
    fn any_extended_emergency_number_round_trips(number in "[0-9*#]{1,9}", services in "[a-z.-]{0,17}") {
        let mut buffer = [0; 64];
        let list = ExtendedEmergencyNumberList::new(false, &[(&number, &services)], &mut buffer).unwrap();
        let entry = list.iter().next().unwrap();
        prop_assert_eq!((String::from_iter(entry.digits()), String::from_iter(entry.sub_services())), (number, services));
    }
}

//! Identities against the codings of TS 24.008 10.5.1 and the mappings of TS 23.003.

use nas_codec::identity::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn parse<T: std::str::FromStr<Err = ParseIdentityError>>(text: &str) -> T {
    text.parse().unwrap()
}

#[test]
fn two_and_three_digit_mncs_differ() {
    for (text, octets, mcc, mnc, digits) in [
        ("001-01", [0x00, 0xF1, 0x10], 1, 1, 2),
        ("001-010", [0x00, 0x01, 0x10], 1, 10, 3),
        ("460-00", [0x64, 0xF0, 0x00], 460, 0, 2),
        ("310-410", [0x13, 0x00, 0x14], 310, 410, 3),
    ] {
        let plmn: Plmn = parse(text);
        assert_eq!(plmn.to_octets(), octets);
        assert_eq!((plmn.mcc(), plmn.mnc(), plmn.mnc_digits()), (mcc, mnc, digits));
        assert_eq!(Plmn::new(mcc, mnc, digits), plmn);
    }
}

#[test]
fn a_country_may_have_several_codes() {
    assert!(parse::<Plmn>("310-410").same_country(parse("316-010")));
    assert!(!parse::<Plmn>("310-410").same_country(parse("302-410")));
}

#[test]
fn permanent_identities_are_packed_low_nibble_first() {
    let imsi: Imsi = parse("001010123456789");
    assert_eq!(hex::encode(imsi.as_octets()), "0910101032547698");
    assert_eq!((imsi.plmn(2), imsi.plmn(3)), (parse("001-01"), parse("001-010")));
    assert_eq!(parse::<Imsi>("001012").as_octets(), [0x01, 0x10, 0x10, 0xF2]);
    let imeisv: Imeisv = parse("3534900698733191");
    assert_eq!(hex::encode(imeisv.as_octets()), "3335940096783391f1");
    assert_eq!(imeisv.imei(), parse("353490069873310"));
    let short = Imei::from_octets(&hex::decode("32359400967833f1").unwrap()).unwrap();
    assert_eq!((short.to_string().as_str(), short), ("35349006987331", parse("35349006987331")));
    assert!(["3534900698733", "3534900698733191"].iter().all(|it| it.parse::<Imei>().is_err()));
    assert_eq!(Imeisv::ZERO, parse("0000000000000000"));
    for bad in ["", "00101", "0010101234567890", "00101012345678a", "001010123456789012345"] {
        assert!(bad.parse::<Imsi>().is_err(), "{bad}");
    }
}

#[test]
fn a_guti_maps_to_gprs_identities_and_back() {
    let guti: Guti = parse("001-01:32769:18:05abcdef");
    assert_eq!(guti.mapped_rai(), parse("001-01:32769:18"));
    assert_eq!(guti.mapped_p_tmsi(), parse("c512cdef"));
    assert_eq!(guti.mapped_signature([1, 2]), parse("ab0102"));
    let p_tmsi = parse("c512cdef");
    assert_eq!(Guti::mapped_from(parse("001-01:7:171"), p_tmsi), parse("001-01:7:18:c5abcdef"));
    assert_eq!(Tlli::local(p_tmsi).value(), 0xC512_CDEF);
    assert_eq!(Tlli::foreign(p_tmsi).value(), 0x8512_CDEF);
    assert_eq!(Tlli::random(0x8000_0001).value(), 0x7800_0001);
}

#[test]
fn an_apn_is_labels_without_case() {
    let apn: Apn = parse("Ims.net");
    assert_eq!(apn.as_octets(), b"\x03Ims\x03net");
    assert_eq!(apn, parse("ims.NET"));
    assert!(apn.same_network(&parse("ims.net.MNC001.mcc001.gprs")));
    assert!(!apn.same_network(&parse("ims.net.gprs")));
    // TS 23.003 9.1.2: the operator identifier is three labels, so the end of one label is none.
    let one_label = b"\x14a\x06mnc001\x06mcc001\x04gprs";
    assert_eq!(Apn::network_identifier_in(one_label), one_label);
    assert_eq!(Apn::from_octets(b"\x03a,\x1b").unwrap().to_string(), r"a\x2c\x1b");
    assert_eq!(Apn::from_octets(b"\x04ims"), None);
    assert!("a".repeat(99).parse::<Apn>().is_ok() && "a".repeat(100).parse::<Apn>().is_err());
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn any_octets_survive_text(guti: [u8; 10], rai: [u8; 6], labels: [[u8; 3]; 2]) {
        let (guti, rai) = (Guti::from_octets(guti), Rai::from_octets(rai));
        prop_assert_eq!(guti, parse(&guti.to_string()));
        prop_assert_eq!(rai, parse(&rai.to_string()));
        let octets = [&[3], &labels[0][..], &[0, 3], &labels[1]].concat();
        let apn: Apn = parse(&Apn::from_octets(&octets).unwrap().to_string());
        prop_assert_eq!(apn.as_octets(), octets);
    }

    #[test]
    fn any_imsi_survives_the_air(text in "[0-9]{6,15}") {
        let imsi = Imsi::from_octets(parse::<Imsi>(&text).as_octets()).unwrap();
        prop_assert_eq!(imsi.to_string(), text);
    }
}

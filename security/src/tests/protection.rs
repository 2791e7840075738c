use proptest::collection::vec;
use proptest::prelude::*;

use super::std::vec::Vec;
use super::{octets, seeded};
use crate::*;
use nas_codec::Direction::{Downlink, Uplink};

fn uplink(header_type: HeaderType, count: u32) -> Protection {
    let keys = NasKeys::derive(&Key256::new([7; 32]), Ciphering::Aes, Integrity::Aes);
    Protection::new(header_type, Uplink, count, keys)
}

/// Inverts what it ciphers and signs with the length, so a test can see what it was given.
struct Transparent(Result<(), SecurityError>);

impl Engine for Transparent {
    fn cipher(&mut self, _: Ciphering, _: &Inputs, data: &mut [u8]) -> Result<(), SecurityError> {
        data.iter_mut().for_each(|octet| *octet = !*octet);
        self.0
    }

    fn mac(&mut self, _: Integrity, _: &Inputs, message: &[u8]) -> Result<[u8; 4], SecurityError> {
        self.0.map(|()| [0xaa, 0xbb, 0xcc, message.len() as u8])
    }
}

fn layout(header_type: HeaderType, plain: &str) -> Result<Vec<u8>, SecurityError> {
    let mut out = [0x55; 20];
    let protection = uplink(header_type, 0x0123);
    protection.protect(&mut Transparent(Ok(())), &octets(plain), &mut out).map(Vec::from)
}

#[test]
fn each_header_type_has_its_layout() {
    for (header_type, plain, pdu) in [
        (HeaderType::Plain, "074a", "074a"),
        (HeaderType::Integrity, "074a", "17aabbcc0323074a"),
        (HeaderType::Ciphered, "074a", "27aabbcc0323f8b5"),
        (HeaderType::IntegrityNewContext, "075d", "37aabbcc0323075d"),
        (HeaderType::CipheredNewContext, "075e", "47aabbcc0323f8a1"),
        (HeaderType::ServiceRequest, "c75f0000", "c743cc02"),
    ] {
        assert_eq!(layout(header_type, plain), Ok(octets(pdu)));
    }
}

#[test]
fn only_the_value_of_a_container_is_ciphered() {
    let layout = |plain| layout(HeaderType::PartlyCiphered, plain);
    assert_eq!(layout("074d007800020102d1"), Ok(octets("57aabbcc0a23074d00780002fefdd1")));
    assert_eq!(layout("074d0067020102d1"), Ok(octets("57aabbcc0923074d006702fefdd1")));
    for faulty in ["074d00", "074d0078000301", "074c006701ff", "074d00780001ff6701ff"] {
        assert_eq!(layout(faulty), Err(SecurityError::WrongMessage), "{faulty}");
    }
}

#[test]
fn a_failing_engine_or_a_small_buffer_gives_no_pdu() {
    let protection = uplink(HeaderType::Ciphered, 0);
    let failure = SecurityError::EngineFailure;
    let mut out = [0; 8];
    assert_eq!(
        protection.protect(&mut Transparent(Err(failure)), &[7, 0x4a], &mut out),
        Err(failure)
    );
    let result = protection.protect(&mut Software, &[7, 0x4a, 0], &mut out);
    assert_eq!(result, Err(SecurityError::BufferTooSmall));
}

#[test]
fn null_algorithms_need_no_engine_and_check_no_mac() {
    let keys = NasKeys::derive(&Key256::new([7; 32]), Ciphering::Null, Integrity::Null);
    let protection = Protection::new(HeaderType::Ciphered, Downlink, 1, keys);
    let (engine, mut out) = (&mut Transparent(Err(SecurityError::EngineFailure)), [0; 8]);
    assert_eq!(
        protection.protect(engine, &[7, 0x46], &mut out).unwrap(),
        octets("2700000000010746")
    );
    assert_eq!(
        protection.verify(engine, &Pdu::parse(&octets("2712345678010746")).unwrap()),
        Ok(())
    );
    assert!(protection.verify(engine, &Pdu::parse(&[7, 0x46]).unwrap()).is_err());
}

#[test]
fn headers_that_cannot_be_read() {
    for short in ["", "2700000000", "c70000"] {
        assert_eq!(Pdu::parse(&octets(short)), Err(SecurityError::TooShort));
    }
    assert_eq!(Pdu::parse(&octets("6700000000000746")), Err(SecurityError::ReservedHeaderType));
    assert_eq!(Pdu::parse(&octets("6200c2")).unwrap().header_type(), HeaderType::Plain);
}

#[test]
fn count_is_the_next_that_ends_in_the_sequence_number() {
    for (pdu, expected, count) in [
        ("270000000005", 0x0005, Some(0x0005)),
        ("270000000004", 0x0005, Some(0x0104)),
        ("270000000000", 0x01ff, Some(0x0200)),
        ("2700000000ff", MAX_COUNT, Some(MAX_COUNT)),
        ("270000000000", MAX_COUNT, None),
        ("270000000000", u32::MAX, None),
        ("c7e10000", 0x003e, Some(0x0041)),
    ] {
        assert_eq!(Pdu::parse(&octets(pdu)).unwrap().estimate_count(expected), count, "{pdu}");
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_message_comes_back_unless_a_bit_or_the_count_changes(
        eea in 0..4u8, eia in 1..4u8, header in 1..5u8, count in 0..MAX_COUNT,
        plain in vec(any::<u8>(), 2..60), bit: prop::sample::Index,
    ) {
        let eea = Ciphering::from_number(eea).filter(|eea| eea.is_built()).unwrap_or(Ciphering::Aes);
        let eia = Integrity::from_number(eia).filter(|eia| eia.is_built()).unwrap_or(Integrity::Aes);
        let keys = NasKeys::derive(&Key256::new([7; 32]), eea, eia);
        let at = |count| Protection::new(HeaderType::from_number(header).unwrap(), Downlink, count, keys);
        let open = |count, pdu: &[u8]| {
            at(count).unprotect(&mut Software, &Pdu::parse(pdu)?, &mut [0; 70]).map(Vec::from)
        };
        let mut pdu = at(count).protect(&mut Software, &plain, &mut [0; 70]).unwrap().to_vec();
        prop_assert_eq!(open(count, &pdu), Ok(plain));
        prop_assert_eq!(open(count + 256, &pdu), Err(SecurityError::WrongMac));
        let bit = bit.index(pdu.len() * 8);
        pdu[bit / 8] ^= 1 << (bit % 8);
        prop_assert!(open(count, &pdu).is_err());
    }

    #[test]
    fn random_octets_never_verify(header in 0..16u8, rest in vec(any::<u8>(), 0..12)) {
        let octets = [&[header << 4 | 7], &rest[..]].concat();
        if let Ok(pdu) = Pdu::parse(&octets) {
            let protection = uplink(pdu.header_type(), 0);
            prop_assert!(protection.unprotect(&mut Software, &pdu, &mut [0; 16]).is_err());
        }
    }
}

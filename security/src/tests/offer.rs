//! What a UE may offer. The octets are those of TS 24.301 figure 9.9.3.34.1.

use nas_codec::ie::UeNetworkCapability;

use crate::OfferError::*;
use crate::{EeaSet, EiaSet, GeaSet, UeNetworkOffer, UeaSet, UiaSet};

#[test]
fn an_offer_needs_a_real_integrity_algorithm_that_is_built() {
    assert_eq!(EiaSet::new(&[0, 2, 7]).map(EiaSet::to_octet), Ok(0xa1));
    for numbers in [&[][..], &[0], &[0, 4, 5, 6, 7]] {
        assert_eq!(EiaSet::new(numbers), Err(NoIntegrity));
    }
    assert_eq!(EiaSet::new(&[0, 1]).is_ok(), cfg!(feature = "snow3g"));
    assert_eq!(EiaSet::new(&[0, 3]).is_ok(), cfg!(feature = "zuc"));
    let null = UeNetworkCapability::new().with_eea0(true).with_eia0(true);
    assert_eq!(UeNetworkOffer::new(null), Err(NoIntegrity));
}

#[test]
fn an_offer_needs_a_ciphering_algorithm_that_is_built() {
    assert_eq!(EeaSet::from_bits(1).map(EeaSet::to_octet), Ok(0x80));
    assert_eq!(EeaSet::new(&[4]), Err(NoCiphering));
    assert_eq!(EeaSet::new(&[1]).is_ok(), cfg!(feature = "snow3g"));
    assert_eq!(EeaSet::new(&[3]).is_ok(), cfg!(feature = "zuc"));
    assert_eq!(UeNetworkOffer::new(UeNetworkCapability::new().with_eia2(true)), Err(NoCiphering));
}

#[test]
fn only_algorithms_with_a_bit_can_be_offered() {
    assert_eq!(UeaSet::new(&[0]).map(UeaSet::to_octet), Ok(0x80));
    assert_eq!(UeaSet::new(&[8]), Err(NoSuchAlgorithm));
    assert_eq!(UiaSet::new(&[0, 1]), Err(NoSuchAlgorithm));
    assert_eq!(GeaSet::new(&[0]), Err(NoSuchAlgorithm));
}

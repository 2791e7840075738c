//! One of 3GPP's test sets for each algorithm, and our AES modes against RustCrypto's.

use aes::Aes128;
use cmac::{Cmac, KeyInit, Mac};
use ctr::cipher::{KeyIvInit, StreamCipher};
use proptest::collection::vec;
use proptest::prelude::*;

use super::std::format;
use super::{array, key, octets, seeded};
use crate::*;
use nas_codec::Direction::{Downlink, Uplink};

fn assert_ciphers(algorithm: Ciphering, inputs: &Inputs<'_>, plain: &str, ciphered: &str) {
    let mut data = octets(plain);
    Software.cipher(algorithm, inputs, &mut data).unwrap();
    assert_eq!(hex::encode(data), ciphered);
}

#[test]
#[cfg(feature = "snow3g")]
fn eea1_uea2_test_set_3() {
    let key = key("5acb1d644c0d51204ea5f1451010d852");
    assert_ciphers(
        Ciphering::Snow3g,
        &Inputs::new(&key, 0xfa55_6b26, 3, Downlink),
        "ad9c441f890b38c457a49d421407e8",
        "ba0f31300334c56b52a7497cbac046",
    );
}

#[test]
fn eea2_test_set_1_as_far_as_its_last_whole_octet() {
    let key = key("d3c5d592327fb11c4035c6680af8c6d1");
    assert_ciphers(
        Ciphering::Aes,
        &Inputs::new(&key, 0x398a_59b4, 21, Downlink),
        "981ba6824c1bfb1ab485472029b71d808ce33e2cc3c0b5fc1f3de8a6dc66b1",
        "e9fed8a63d155304d71df20bf3e82214b20ed7dad2f233dc3c22d7bdeeed8e",
    );
}

#[test]
#[cfg(feature = "zuc")]
fn eea3_test_set_1_as_far_as_its_last_whole_octet() {
    let key = key("173d14ba5003731d7a60049470f00a29");
    assert_ciphers(
        Ciphering::Zuc,
        &Inputs::new(&key, 0x6603_5492, 15, Uplink),
        "6cf65340735552ab0c9752fa6f9025fe0bd675d9005875b2",
        "a6c85fc66afb8533aafc2518dfe784940ee1e4b030238cc8",
    );
}

#[test]
#[cfg(feature = "snow3g")]
fn eia1_test_set_1() {
    let key = key("2bd6459f82c5b300952c49104881ff48");
    let inputs = Inputs::new(&key, 0x38a6_f056, 31, Uplink);
    let mac = Software.mac(Integrity::Snow3g, &inputs, &octets("3332346263393861373479"));
    assert_eq!(mac, Ok(array("731f1165")));
}

#[test]
fn eia2_test_set_2() {
    let key = key("d3c5d592327fb11c4035c6680af8c6d1");
    let inputs = Inputs::new(&key, 0x398a_59b4, 26, Downlink);
    let mac = Software.mac(Integrity::Aes, &inputs, &octets("484583d5afe082ae"));
    assert_eq!(mac, Ok(array("b93787e6")));
}

#[test]
#[cfg(feature = "zuc")]
fn eia3_test_set_2() {
    let key = key("47054125561eb2dda94059da05097850");
    let inputs = Inputs::new(&key, 0x561e_b2dd, 20, Uplink);
    assert_eq!(engine::mac_of_bits(Integrity::Zuc, &inputs, &[0; 12], 6), Ok(0x6719_a088));
}

#[test]
#[cfg(all(feature = "snow3g", feature = "zuc"))]
fn the_functions_of_one_algorithm_run_that_algorithm() {
    type Cipher = fn(&Inputs<'_>, &mut [u8]);
    type Mac = fn(&Inputs<'_>, &[u8]) -> [u8; 4];
    let functions: [(u8, Cipher, Mac); 3] = [
        (1, Software::snow3g_cipher, Software::snow3g_mac),
        (2, Software::aes_cipher, Software::aes_mac),
        (3, Software::zuc_cipher, Software::zuc_mac),
    ];
    let key = Key128::new([1; 16]);
    let inputs = Inputs::new(&key, 7, 0, Downlink);
    for (number, cipher, mac) in functions {
        let (mut alone, mut by_number) = ([0x55; 21], [0x55; 21]);
        cipher(&inputs, &mut alone);
        Software.cipher(Ciphering::from_number(number).unwrap(), &inputs, &mut by_number).unwrap();
        assert_eq!(alone, by_number);
        let integrity = Integrity::from_number(number).unwrap();
        let expected = engine::mac_of_bits(integrity, &inputs, &alone, 0).unwrap();
        assert_eq!(mac(&inputs, &alone), expected.to_be_bytes());
    }
}

#[test]
fn software_has_exactly_the_algorithms_that_are_built() {
    let key = Key128::new([1; 16]);
    let inputs = Inputs::new(&key, 0, 0, Uplink);
    for number in 0..4 {
        let ciphering = Ciphering::from_number(number).unwrap();
        let integrity = Integrity::from_number(number).unwrap();
        assert_eq!(Software.cipher(ciphering, &inputs, &mut []).is_ok(), ciphering.is_built());
        assert_eq!(Software.mac(integrity, &inputs, &[]).is_ok(), integrity.is_built());
    }
    assert_eq!((Ciphering::from_number(4), Integrity::from_number(7)), (None, None));
}

#[test]
fn c5_puts_the_sum_of_the_halves_of_kc_at_both_ends() {
    let ik = kdf::c5(&Key64::new(array("0102030410203040")));
    assert_eq!(hex::encode(ik.octets()), "11223344010203041020304011223344");
}

#[test]
fn debug_shows_no_key() {
    let key = Key128::new([0xab; 16]);
    let keys = NasKeys::new(Ciphering::Aes, key, Integrity::Aes, key);
    let text = format!("{:x?}", (keys, Credentials::milenage(key, key), Key256::new([0xab; 32])));
    assert!(!text.contains("ab"), "{text}");
}

/// Zeros and other octets, ending at each place in a block.
#[test]
fn the_hmac_of_firmware_agrees_with_the_hmac_crate() {
    let key = Key256::new(core::array::from_fn(|index| index as u8 * 7));
    for message in [[0; 200], core::array::from_fn(|index| index as u8)] {
        for message in (0..message.len()).map(|length| &message[..length]) {
            let ours = primitives::small_hmac::hmac(&key, |hash| hash.update(message));
            assert!(ours == primitives::hmac(&key, |hash| hash.update(message)), "{message:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_aes_of_firmware_agrees_with_the_aes_crate(key: [u8; 16], block: [u8; 16]) {
        let (key, mut ours, mut theirs) = (Key128::new(key), block, block);
        primitives::small_aes::Aes::new(&key).for_many_blocks(|encrypt| encrypt(&mut ours));
        primitives::Aes::new(&key).encrypt(&mut theirs);
        prop_assert_eq!(ours, theirs);
    }

    #[test]
    #[cfg(feature = "zuc")]
    fn the_sum_of_firmware_agrees_with_that_by_products(window: u64, ones: u32) {
        prop_assert_eq!(zuc::bit_by_bit(window, ones), zuc::by_products(window, ones));
    }

    #[test]
    #[cfg(feature = "snow3g")]
    fn the_product_of_firmware_agrees_with_that_by_table(value: u64, factor: u64) {
        let by_table = snow3g::Multiplier::new(factor).times(value);
        prop_assert_eq!(snow3g::multiply(value, factor), by_table);
    }

    #[test]
    fn aes_modes_agree_with_the_ctr_and_cmac_crates(
        key: [u8; 16], count: u32, bearer in 0..32u8, data in vec(any::<u8>(), 0..70),
    ) {
        let mut iv = [0; 16];
        iv[..4].copy_from_slice(&count.to_be_bytes());
        iv[4] = bearer << 3 | 0x04;
        let our_key = Key128::new(key);
        let inputs = Inputs::new(&our_key, count, bearer, Downlink);

        let (mut ours, mut theirs) = (data.clone(), data.clone());
        Software.cipher(Ciphering::Aes, &inputs, &mut ours).unwrap();
        ctr::Ctr64BE::<Aes128>::new(&key.into(), &iv.into()).apply_keystream(&mut theirs);
        prop_assert_eq!(ours, theirs);

        let cmac = Cmac::<Aes128>::new(&key.into()).chain_update(&iv[..8]).chain_update(&data);
        let ours = Software.mac(Integrity::Aes, &inputs, &data).unwrap();
        prop_assert_eq!(&ours, &cmac.finalize().into_bytes()[..4]);
    }
}

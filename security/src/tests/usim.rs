use super::{array, key};
use crate::AuthenticationResult::{Gsm, MacFailure, Success, SynchFailure};
use crate::*;

const RAND: [u8; 16] = [0x5a; 16];

fn both_algorithms() -> [Credentials; 2] {
    let k = key("000102030405060708090a0b0c0d0e0f");
    [Credentials::milenage(k, Key128::new([9; 16])), Credentials::test(k)]
}

fn challenge(usim: &mut SoftUsim, sqn: u64) -> AuthenticationResult {
    let vector = usim.credentials().vector(&RAND, sqn, 0x8000);
    usim.authenticate(&RAND, Some(vector.autn()))
}

#[test]
fn milenage_test_set_1() {
    let credentials = Credentials::milenage_with_op(
        key("465b5ce8b199b49faa5f0a2ee238a6bc"),
        key("cdc202d5123e20f62b6d676ac72cb318"),
    );
    let mut usim = SoftUsim::new(credentials).with_sqn(0xff9b_b4d0_b606);
    let rand = array("23553cbe9637a89d218ae64dae47bf35");
    assert_eq!(
        usim.authenticate(&rand, Some(&array("55f328b43577b9b94a9ffac354dfafb3"))),
        Success {
            res: Res::new(&array::<8>("a54211d5e3ba50bf")).unwrap(),
            ck: key("b40ba9a3c58b2a05bbf0d987b21bf8cb"),
            ik: key("f769bcd751044604127672711c6d3441"),
        }
    );
    let kc = Key64::new(array("eae4be823af9a08b"));
    assert_eq!(usim.authenticate(&rand, None), Gsm { sres: array("46f8416a"), kc });
}

#[test]
fn the_test_algorithm_is_k_plus_rand() {
    let credentials = Credentials::test(key("000102030405060708090a0b0c0d0e0f"));
    let vector = credentials.with_res_length(5).unwrap().vector(&[0xf0; 16], 1, 0x8000);
    assert_eq!(hex::encode(vector.xres().octets()), "f0f1f2f3f4");
    assert_eq!(hex::encode(vector.ck().octets()), "f1f2f3f4f5f6f7f8f9fafbfcfdfefff0");
    assert_eq!(hex::encode(vector.ik().octets()), "f2f3f4f5f6f7f8f9fafbfcfdfefff0f1");
    assert_eq!(hex::encode(vector.autn()), "f3f4f5f6f7f98000f0f1f2f3f4f476f7");
}

#[test]
fn any_changed_bit_of_autn_is_a_mac_failure_and_uses_no_sqn() {
    for credentials in both_algorithms() {
        let mut usim = SoftUsim::new(credentials);
        for bit in 0..128 {
            let mut autn = *credentials.vector(&RAND, 32, 0x8000).autn();
            autn[bit / 8] ^= 1 << (bit % 8);
            assert_eq!(usim.authenticate(&RAND, Some(&autn)), MacFailure);
        }
        assert_eq!(usim, SoftUsim::new(credentials));
    }
}

#[test]
fn a_stale_sqn_leads_to_resynchronisation() {
    let [milenage, _] = both_algorithms();
    let mut usim = SoftUsim::new(milenage).with_sqn(1000);
    let SynchFailure { mut auts } = challenge(&mut usim, 1000) else { panic!("accepted") };
    assert_eq!(milenage.check_auts(&RAND, &auts), Some(1000));
    assert!(matches!(challenge(&mut usim, next_sqn(1000)), Success { .. }));
    auts[13] ^= 1;
    assert_eq!(milenage.check_auts(&RAND, &auts), None);
}

#[test]
fn the_test_usim_takes_sqn_0_every_time_and_resynchronises_on_amf_ffff() {
    let [_, test] = both_algorithms();
    let rand = array("a3de0c6d363e30c364a4078f1bf8d577");
    let good = array("6e323b36c46c8000a3df0e6e323bb6c4");
    let mut forcing = array("6e323b36c44cffffa3df0e6e321bc93b");
    let mut usim = SoftUsim::new(test).with_sqn(1000);
    for _ in 0..2 {
        let Success { res, .. } = usim.authenticate(&rand, Some(&good)) else { panic!("refused") };
        assert_eq!(hex::encode(res.octets()), "a3df0e6e323b36c46cad0d8417f5db78");
        // SQN 0x20 plus AK, then the start of K plus RAND, plus that SQN and an AMF of zero.
        let auts = array("6e323b36c44ca3df0e6e321b36c4");
        assert_eq!(usim.authenticate(&rand, Some(&forcing)), SynchFailure { auts });
    }
    forcing[15] ^= 1;
    assert_eq!(usim.authenticate(&rand, Some(&forcing)), MacFailure);
}

#[test]
fn amf_ffff_means_nothing_to_milenage() {
    let [milenage, _] = both_algorithms();
    let vector = milenage.vector(&RAND, next_sqn(0), 0xffff);
    let result = SoftUsim::new(milenage).authenticate(&RAND, Some(vector.autn()));
    assert!(matches!(result, Success { .. }));
}

#[test]
fn each_ind_has_its_own_seq_and_no_seq_jumps_past_delta() {
    let mut usim = SoftUsim::new(both_algorithms()[0]);
    let limit = 9 + (1 << 28);
    for (seq, ind, fresh) in
        [(9, 1, true), (5, 2, true), (8, 1, false), (limit + 1, 0, false), (limit, 0, true)]
    {
        let result = challenge(&mut usim, seq << 5 | ind);
        assert_eq!(matches!(result, Success { .. }), fresh, "SEQ {seq}, IND {ind}");
    }
    assert!(matches!(challenge(&mut usim.accepting_any_sqn(), 0), Success { .. }));
}

#[test]
fn a_response_has_4_to_16_octets() {
    for length in 0..20 {
        let octets = &[7; 20][..length];
        let valid = (4..=16).contains(&length);
        assert_eq!(Res::new(octets).as_ref().map(Res::octets), valid.then_some(octets));
    }
    assert_eq!(both_algorithms()[0].with_res_length(9), None);
}

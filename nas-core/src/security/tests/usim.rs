use super::{array, key};
use crate::security::AuthenticationResult::{Gsm, MacFailure, Success, SynchFailure};
use crate::security::*;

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
    for credentials in both_algorithms() {
        let mut usim = SoftUsim::new(credentials).with_sqn(1000);
        let SynchFailure { mut auts } = challenge(&mut usim, 1000) else { panic!("accepted") };
        assert_eq!(credentials.check_auts(&RAND, &auts), Some(1000));
        assert!(matches!(challenge(&mut usim, next_sqn(1000)), Success { .. }));
        auts[13] ^= 1;
        assert_eq!(credentials.check_auts(&RAND, &auts), None);
    }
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

//! Key derivation (TS 33.401 annex A), and conversion between GSM and UMTS keys (TS 33.102 6.8).

use crate::octets::{join, part, xor};
use crate::primitives::hmac;
use crate::{Ciphering, Integrity, Key64, Key128, Key256, Res};
use nas_codec::identity::Plmn;

/// HMAC-SHA-256 of `head`, then each parameter followed by its length (TS 33.220 B.2).
#[inline(never)]
fn derive(key: &Key256, head: &[u8], parameters: &[&[u8]]) -> Key256 {
    hmac(key, |message| {
        message.update(head);
        for parameter in parameters {
            message.update(parameter);
            message.update(&(parameter.len() as u16).to_be_bytes());
        }
    })
}

/// The least significant octets of a derived key.
fn end<const N: usize>(key: &Key256) -> [u8; N] {
    *key.octets().last_chunk().unwrap_or(&[0; N])
}

fn from_count(key: &Key256, function: u8, count: u32) -> Key256 {
    derive(key, &[function], &[&count.to_be_bytes()])
}

fn joined(ck: &Key128, ik: &Key128) -> Key256 {
    Key256::new(join(&[ck.octets(), ik.octets()]))
}

fn halves(key: &Key256) -> (Key128, Key128) {
    (Key128::new(part(key.octets(), 0)), Key128::new(end(key)))
}

/// K_ASME (A.2). `sqn_xor_ak` is the first six octets of AUTN.
pub fn k_asme(ck: &Key128, ik: &Key128, serving: Plmn, sqn_xor_ak: &[u8; 6]) -> Key256 {
    derive(&joined(ck, ik), &[0x10], &[&serving.to_octets(), sqn_xor_ak])
}

/// K_eNB (A.3).
pub fn k_enb(k_asme: &Key256, uplink_count: u32) -> Key256 {
    from_count(k_asme, 0x11, uplink_count)
}

/// NH (A.4). `previous` is K_eNB the first time, and then the last NH.
pub fn next_hop(k_asme: &Key256, previous: &Key256) -> Key256 {
    derive(k_asme, &[0x12], &[previous.octets()])
}

fn algorithm_key(k_asme: &Key256, kind: u8, number: u8) -> Key128 {
    Key128::new(end(&derive(k_asme, &[0x15], &[&[kind], &[number]])))
}

/// K_NASenc (A.7).
pub fn k_nas_enc(k_asme: &Key256, algorithm: Ciphering) -> Key128 {
    algorithm_key(k_asme, 1, algorithm.number())
}

/// K_NASint (A.7).
pub fn k_nas_int(k_asme: &Key256, algorithm: Integrity) -> Key128 {
    algorithm_key(k_asme, 2, algorithm.number())
}

/// CK' and IK' for a handover from LTE (A.8).
pub fn ck_ik_for_handover(k_asme: &Key256, downlink_count: u32) -> (Key128, Key128) {
    halves(&from_count(k_asme, 0x16, downlink_count))
}

/// The two octets of the NAS-token (A.9) that end a mapped P-TMSI signature: its last two.
pub fn nas_token(k_asme: &Key256, uplink_count: u32) -> [u8; 2] {
    end(&from_count(k_asme, 0x17, uplink_count))
}

/// K'_ASME for a handover to LTE (A.10).
pub fn k_asme_for_handover(ck: &Key128, ik: &Key128, nonce_mme: u32) -> Key256 {
    from_count(&joined(ck, ik), 0x18, nonce_mme)
}

/// K'_ASME for a move to LTE in idle mode (A.11).
pub fn k_asme_for_idle_move(ck: &Key128, ik: &Key128, nonce_ue: u32, nonce_mme: u32) -> Key256 {
    derive(&joined(ck, ik), &[0x19], &[&nonce_ue.to_be_bytes(), &nonce_mme.to_be_bytes()])
}

/// CK and IK for SRVCC (A.12).
pub fn ck_ik_for_srvcc(k_asme: &Key256, downlink_count: u32) -> (Key128, Key128) {
    halves(&from_count(k_asme, 0x1a, downlink_count))
}

/// CK' and IK' for a move from LTE in idle mode (A.13).
pub fn ck_ik_for_idle_move(k_asme: &Key256, uplink_count: u32) -> (Key128, Key128) {
    halves(&from_count(k_asme, 0x1b, uplink_count))
}

/// HashMME (annex I) of a whole plain ATTACH REQUEST or TRACKING AREA UPDATE REQUEST.
pub fn hash_mme(message: &[u8]) -> [u8; 8] {
    end(&derive(&Key256::new([0; 32]), message, &[]))
}

/// A NonceUE (A.11): a pseudo-random function of `parameters`, which must not repeat under `key`.
pub fn nonce_ue(key: &Key256, parameters: &[&[u8]]) -> [u8; 4] {
    // No derivation of annex A has this FC, so a nonce tells nothing of any key.
    part(derive(key, &[0xfe], parameters).octets(), 0)
}

/// Kc128 (TS 33.102 B.5).
pub fn kc128(ck: &Key128, ik: &Key128) -> Key128 {
    halves(&derive(&joined(ck, ik), &[0x32], &[])).0
}

/// The sum, modulo 2, of the `N`-octet parts of `octets`.
fn fold<const N: usize>(octets: &[u8]) -> [u8; N] {
    let mut sum = [0; N];
    for chunk in octets.chunks(N) {
        xor(&mut sum, chunk);
    }
    sum
}

/// SRES from RES.
pub fn c2(res: &Res) -> [u8; 4] {
    fold(res.octets())
}

/// Kc from CK and IK.
pub fn c3(ck: &Key128, ik: &Key128) -> Key64 {
    Key64::new(fold(joined(ck, ik).octets()))
}

/// CK from Kc.
pub fn c4(kc: &Key64) -> Key128 {
    Key128::new(join(&[kc.octets(), kc.octets()]))
}

/// IK from Kc.
pub fn c5(kc: &Key64) -> Key128 {
    let ends: [u8; 4] = fold(kc.octets());
    Key128::new(join(&[&ends, kc.octets(), &ends]))
}

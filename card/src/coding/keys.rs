//! The files that hold keys (TS 31.102 4.2.3, 4.2.4, 4.2.92, 4.4.3.1, 4.4.3.2).

use nas_core::host::{UsimContext, UsimKeys};
use nas_core::security::{Key64, Key128, Key256};
use zeroize::Zeroize;

use crate::tlv::{Parts, UNUSED, copy, find};

/// The key set identifier that means "no key is available".
const NO_KEY: u8 = 0x07;

const CONTEXT: u8 = 0xa0;
const KSI: u8 = 0x80;
const K_ASME: u8 = 0x81;
const UPLINK_COUNT: u8 = 0x82;
const DOWNLINK_COUNT: u8 = 0x83;
const ALGORITHMS: u8 = 0x84;

pub(crate) const CONTEXT_OCTETS: usize = 54;
pub(crate) const KEYS_OCTETS: usize = 33;
pub(crate) const KC_OCTETS: usize = 9;

fn ksi(octet: u8) -> Option<u8> {
    Some(octet & 0x07).filter(|&ksi| ksi != NO_KEY)
}

/// The context in a record of EF EPSNSC, if it is whole and not marked invalid.
pub(crate) fn decode_context(record: &[u8]) -> Option<UsimContext> {
    let context = find(record, CONTEXT)?;
    let count = |tag| Some(u32::from_be_bytes(find(context, tag)?.try_into().ok()?));
    let (&[identifier], &[algorithms]) = (find(context, KSI)?, find(context, ALGORITHMS)?) else {
        return None;
    };
    // A write that stopped before its last octet.
    if algorithms == UNUSED {
        return None;
    }
    Some(UsimContext {
        ksi: ksi(identifier)?,
        k_asme: Key256::new(find(context, K_ASME)?.try_into().ok()?),
        uplink_count: count(UPLINK_COUNT)?,
        downlink_count: count(DOWNLINK_COUNT)?,
        algorithms,
    })
}

/// Puts a context at the start of a record of ones.
pub(crate) fn encode_context(context: &UsimContext, out: &mut [u8; CONTEXT_OCTETS]) {
    copy(out, &[CONTEXT, CONTEXT_OCTETS as u8 - 2, KSI, 1, context.ksi, K_ASME, 32]);
    copy(out.tail_mut(7), context.k_asme.octets());
    copy(out.tail_mut(39), &[UPLINK_COUNT, 4]);
    copy(out.tail_mut(41), &context.uplink_count.to_be_bytes());
    copy(out.tail_mut(45), &[DOWNLINK_COUNT, 4]);
    copy(out.tail_mut(47), &context.downlink_count.to_be_bytes());
    copy(out.tail_mut(51), &[ALGORITHMS, 1, context.algorithms]);
}

/// EF Keys or EF KeysPS.
pub(crate) fn decode_keys(file: &[u8; KEYS_OCTETS]) -> Option<UsimKeys> {
    let (ck, ik) = (Key128::new(*file.tail(1).first_chunk()?), Key128::new(*file.last_chunk()?));
    Some(UsimKeys::umts(ksi(file[0])?, ck, ik))
}

/// The keys of a GSM challenge leave this file with no key.
pub(crate) fn encode_keys(keys: Option<&UsimKeys>, file: &mut [u8; KEYS_OCTETS]) {
    if let Some(UsimKeys { ksi, keys }) = keys.filter(|keys| keys.is_umts()) {
        file[0] = *ksi;
        copy(file.tail_mut(1), keys.ck.octets());
        copy(file.tail_mut(17), keys.ik.octets());
    } else if file[0] != NO_KEY {
        file.fill(UNUSED);
        file[0] = NO_KEY;
    }
}

/// EF Kc or EF KcGPRS.
pub(crate) fn decode_kc(&[kc @ .., cksn]: &[u8; KC_OCTETS]) -> Option<UsimKeys> {
    Some(UsimKeys::gsm(ksi(cksn)?, Key64::new(kc)))
}

pub(crate) fn encode_kc(keys: Option<&UsimKeys>, [kc @ .., cksn]: &mut [u8; KC_OCTETS]) {
    if let Some(keys) = keys {
        *kc = *keys.keys.kc.octets();
        *cksn = keys.ksi;
    } else if *cksn != NO_KEY {
        kc.fill(UNUSED);
        *cksn = NO_KEY;
    }
}

pub(crate) fn wipe_context(slot: &mut Option<UsimContext>) {
    if let Some(context) = slot {
        context.k_asme.zeroize();
    }
    *slot = None;
}

pub(crate) fn wipe_keys(slot: &mut Option<UsimKeys>) {
    if let Some(UsimKeys { keys, .. }) = slot {
        keys.ck.zeroize();
        keys.ik.zeroize();
        keys.kc.zeroize();
    }
    *slot = None;
}

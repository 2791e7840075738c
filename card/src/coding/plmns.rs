//! The lists of PLMNs (TS 31.102 4.2.5, 4.2.16, 4.2.53, 4.2.84).

use nas_core::host::{PreferredPlmn, Rat, Rats};
use nas_core::identity::Plmn;

use crate::tlv::UNUSED;

pub(crate) const UNUSED_PLMN: Plmn = Plmn::from_octets([UNUSED; 3]);

/// The bits of an access technology identifier.
pub(crate) const UTRAN: u16 = 0x8000;
pub(crate) const EUTRAN: u16 = 0x4000;
pub(crate) const WB_S1: u16 = 0x2000;
pub(crate) const NB_S1: u16 = 0x1000;
pub(crate) const GSM: u16 = 0x0080;
const EC_GSM_IOT: u16 = 0x0008;
const PLAIN_GSM: u16 = 0x0004;
/// Satellites, NG-RAN, GSM COMPACT and cdma2000.
const OTHERS: u16 = 0x0f70;

/// The entries of a plain list that are in use.
pub(crate) fn decode(octets: &[u8]) -> impl Iterator<Item = Plmn> {
    let entries = octets.as_chunks().0.iter().map(|&entry| Plmn::from_octets(entry));
    entries.filter(|&plmn| plmn != UNUSED_PLMN)
}

/// Fills `octets` with the PLMNs, and the rest of its whole entries with ones.
pub(crate) fn encode(plmns: &[Plmn], octets: &mut [u8]) {
    for (index, entry) in octets.as_chunks_mut().0.iter_mut().enumerate() {
        *entry = plmns.get(index).unwrap_or(&UNUSED_PLMN).to_octets();
    }
}

/// An entry with its technologies, unless it is unused or names only those that we lack.
pub(crate) fn decode_preferred(&[plmn @ .., high, low]: &[u8; 5]) -> Option<PreferredPlmn> {
    let plmn = Plmn::from_octets(plmn);
    let bits = u16::from_be_bytes([high, low]);
    // Table 4.2.5.1.
    let mut rats = match (bits & EUTRAN, bits & (WB_S1 | NB_S1)) {
        (0, _) => Rats::NONE,
        (_, WB_S1) => Rats::WIDEBAND,
        (_, NB_S1) => Rats::NB_IOT,
        _ => Rats::only(Rat::Eutran),
    };
    if bits & UTRAN != 0 {
        rats = rats.with(Rat::Utran);
    }
    // Table 4.2.5.2.
    if bits & GSM != 0 && bits & (EC_GSM_IOT | PLAIN_GSM) != EC_GSM_IOT {
        rats = rats.with(Rat::Geran);
    }
    let names_only_others = rats == Rats::NONE && bits & (OTHERS | GSM) != 0;
    if plmn == UNUSED_PLMN || names_only_others {
        return None;
    }
    Some(PreferredPlmn { plmn, rats })
}

//! The files that the operator sets and the UE only reads.

use nas_core::host::UsimData;
use nas_core::identity::Imsi;
use nas_core::ie::GprsTimer3;
use nas_timers::Duration;

use crate::coding::authentication::field;
use crate::tlv::{Objects, find};

/// How the identifier of every USIM begins (TS 101 220 annex E).
pub(crate) const USIM_AID: [u8; 7] = [0xa0, 0x00, 0x00, 0x00, 0x87, 0x10, 0x02];
pub(crate) const APPLICATION: u8 = 0x61;
pub(crate) const AID: u8 = 0x4f;
const LONGEST_AID: usize = 16;

/// The UE operation mode in EF AD (TS 31.102 4.2.18).
pub(crate) const TYPE_APPROVAL: u8 = 0x80;
const SPECIFIC_FACILITIES: u8 = 0x01;
const OFF_DURING_EDRX: u8 = 0x08;
/// The additional information in EF UMPC (TS 102 221 13.6).
const SUSPENSION: u8 = 0x02;

/// The tags of EF NASCONFIG (TS 31.102 4.2.94).
pub(crate) mod tag {
    pub(crate) const SIGNALLING_PRIORITY: u8 = 0x80;
    pub(crate) const NMO_I_BEHAVIOUR: u8 = 0x81;
    pub(crate) const ATTACH_WITH_IMSI: u8 = 0x82;
    pub(crate) const MINIMUM_SEARCH_TIMER: u8 = 0x83;
    pub(crate) const EXTENDED_ACCESS_BARRING: u8 = 0x84;
    pub(crate) const T3245_BEHAVIOUR: u8 = 0x85;
    pub(crate) const OVERRIDE_LOW_PRIORITY: u8 = 0x86;
    pub(crate) const OVERRIDE_BARRING: u8 = 0x87;
    pub(crate) const FAST_FIRST_SEARCH: u8 = 0x88;
    pub(crate) const EUTRA_DISABLING: u8 = 0x89;
    pub(crate) const SM_RETRY_WAIT_TIME: u8 = 0x8a;
    pub(crate) const SM_RETRY_AT_RAT_CHANGE: u8 = 0x8b;
    pub(crate) const EXCEPTION_DATA: u8 = 0x8d;
}

/// The identifier in a record of EF DIR, if it is a USIM's (TS 102 221 13.1).
pub(crate) fn usim_aid(record: &[u8]) -> Option<&[u8]> {
    let aid = find(find(record, APPLICATION)?, AID)?;
    (aid.starts_with(&USIM_AID) && aid.len() <= LONGEST_AID).then_some(aid)
}

pub(crate) fn decode_imsi(file: &[u8]) -> Option<Imsi> {
    let (mut identity, _) = field(file)?;
    // Some cards count the padding of a short IMSI in its length.
    while let [digits @ .., 0xff] = identity {
        identity = digits;
    }
    Imsi::from_octets(identity)
}

/// Whether EF UST has this service, counted from 1 (TS 31.102 4.2.8).
pub(crate) fn has_service(table: &[u8], service: u8) -> bool {
    let bit = usize::from(service.saturating_sub(1));
    table.get(bit / 8).is_some_and(|octet| octet & 1 << (bit % 8) != 0)
}

pub(crate) fn decode_ad(file: &[u8], data: &mut UsimData<'_>) {
    data.test_usim = file.first().is_some_and(|mode| mode & !SPECIFIC_FACILITIES == TYPE_APPROVAL);
    if let Some(digits @ (2 | 3)) = file.get(3).map(|octet| octet & 0x0f) {
        data.mnc_digits = digits;
    }
}

/// Whether EF AD lets the card be off during an extended DRX cycle.
pub(crate) fn allows_off_during_edrx(ad: &[u8]) -> bool {
    let [mode, _, facilities, ..] = ad else { return false };
    mode & SPECIFIC_FACILITIES != 0 && facilities & OFF_DURING_EDRX != 0
}

pub(crate) fn supports_suspension(umpc: &[u8]) -> bool {
    umpc.get(2).is_some_and(|information| information & SUSPENSION != 0)
}

/// EF NASCONFIG, whose values are those of TS 24.368 5.
pub(crate) fn decode_nas_config(file: &[u8], data: &mut UsimData<'_>) {
    for (tag, value) in Objects(file) {
        let &[value] = value else { continue };
        let is_set = value & 1 != 0;
        match tag {
            tag::SIGNALLING_PRIORITY => data.low_priority = value == 1,
            tag::NMO_I_BEHAVIOUR => data.nmo_i_behaviour = is_set,
            tag::ATTACH_WITH_IMSI => data.attach_with_imsi = is_set,
            tag::MINIMUM_SEARCH_TIMER => {
                data.minimum_search_period = Duration::from_mins(value.into());
            }
            tag::EXTENDED_ACCESS_BARRING => data.extended_access_barring = is_set,
            tag::T3245_BEHAVIOUR => data.use_t3245 = is_set,
            // The two must have the same value.
            tag::OVERRIDE_LOW_PRIORITY | tag::OVERRIDE_BARRING => data.dual_priority = is_set,
            tag::FAST_FIRST_SEARCH => data.fast_first_search = is_set,
            tag::EUTRA_DISABLING => data.eutran_disabling_allowed = is_set,
            tag::SM_RETRY_WAIT_TIME => {
                let time = GprsTimer3::from_octet(value).ordinary_duration();
                data.sm_retry_wait_time = Some(time.unwrap_or(Duration::from_millis(u64::MAX)));
            }
            tag::SM_RETRY_AT_RAT_CHANGE => data.sm_retry_in_other_rat = !is_set,
            tag::EXCEPTION_DATA => data.exception_data_allowed = is_set,
            _ => {}
        }
    }
}

//! Who the MS says it is (TS 24.008 10.5.1.4).

use nas_core::facts::Facts;
use nas_core::host::Domain;
use nas_core::ie::{KeySetId, MobileIdentity};

/// The TMSI if it may be used, else the IMSI, else the IMEI.
pub(crate) fn identity(facts: &Facts, may_use_tmsi: bool) -> MobileIdentity {
    match facts.cs_location().tmsi {
        Some(tmsi) if may_use_tmsi && facts.is_usim_valid(Domain::Cs) => MobileIdentity::Tmsi(tmsi),
        _ => facts.permanent_identity(Domain::Cs),
    }
}

pub(crate) fn key_set_id(facts: &Facts) -> KeySetId {
    match facts.key_set(Domain::Cs) {
        Some(key_set) if facts.is_usim_valid(Domain::Cs) => key_set.id,
        _ => KeySetId::NONE,
    }
}

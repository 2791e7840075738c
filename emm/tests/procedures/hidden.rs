//! The few facts that these tests read and the documented API does not show.

use nas_core::facts::{AttemptCounter, Facts};
use nas_core::host::{CmService, Domain};
use nas_core::machine::Signal;

use crate::rig::Rig;

fn facts(rig: &Rig) -> &Facts {
    rig.emm.registration().as_ref()
}

/// The attach, tracking area updating and service request attempt counters.
pub fn attempts(rig: &Rig) -> [u8; 3] {
    use AttemptCounter::*;
    [EpsAttach, TrackingAreaUpdate, EpsService].map(|counter| facts(rig).attempts(counter))
}

pub fn is_eutra_disabled(rig: &Rig) -> bool {
    facts(rig).eutra_disabled().is_some()
}

/// Whether a barring that the radio layer reported still holds.
pub fn is_barred(rig: &Rig) -> bool {
    facts(rig).is_access_refused(Domain::Ps)
}

/// How many emergency calls CS fallback has handed to MM.
pub fn emergency_fallbacks(rig: &Rig) -> usize {
    let fell_back = Signal::OriginatingFallback(CmService::EmergencyCall);
    rig.signals.iter().filter(|&&signal| signal == fell_back).count()
}

//! The few facts that these tests read and the documented API does not show.

use nas_core::host::CmService;
use nas_core::machine::Signal;

use crate::rig::Rig;

/// The attach, tracking area updating and service request attempt counters.
pub fn attempts(rig: &Rig) -> [u8; 3] {
    let attempts = rig.emm.registration().eps.attempts;
    [attempts.attach.value(), attempts.update.value(), attempts.service.value()]
}

pub fn is_eutra_disabled(rig: &Rig) -> bool {
    rig.emm.registration().eutran_disabled.is_some()
}

/// Whether a barring that the radio layer reported still holds.
pub fn is_barred(rig: &Rig) -> bool {
    rig.emm.registration().ps_domain.barred
}

/// How many emergency calls CS fallback has handed to MM.
pub fn emergency_fallbacks(rig: &Rig) -> usize {
    let fell_back = Signal::CsFallback(Some(CmService::EmergencyCall));
    rig.signals.iter().filter(|&&signal| signal == fell_back).count()
}

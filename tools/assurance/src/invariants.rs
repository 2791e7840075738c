//! What must always hold. Walks, the model checker and the fuzzer all go through these checks, and
//! through those that `nas-testing` has for a lone machine too.

use nas_sim::ladder::Transmission;
use nas_sim::ue_nas::identity::Plmn;
use nas_sim::ue_nas::{Rat, System};
pub use nas_testing::invariants::*;
pub use nas_testing::{Invariant, Violation};

use crate::rig::{Rig, SYSTEMS};

/// The invariants on a state alone.
pub fn of_state(rig: &impl Rig, plain_rejects: Option<u8>, given: &[Plmn]) -> Verdict {
    for system in SYSTEMS {
        check_guard(rig.facts(), system, rig.state(system).unwrap_or_default())?;
    }
    check_counters(rig.facts())?;
    check_bans(rig.facts(), rig.now(), plain_rejects, given)
}

/// TS 24.301 4.4.4.1, 4.4.5: on a secure connection all is signed, and all is ciphered but a request
/// to attach or update, and the short SERVICE REQUEST.
pub fn check_protection(sent: &Sent<'_>, transmission: &Transmission) -> Verdict {
    let is_protected = match transmission.header() {
        Some(0) => false,
        Some(1) => is_registration(sent.name),
        _ => true,
    };
    Invariant::Protects.demands(is_protected, || {
        format!("{} ({}) on a secure connection", sent.name, transmission.remarks())
    })
}

/// `imei` is some octets of it, as a mobile identity has them.
pub fn check_secrets(
    sent: &Sent<'_>,
    transmission: &Transmission,
    imei: &[u8],
    keys: &[[u8; 16]],
) -> Verdict {
    let Transmission { pdu, plain, rat, .. } = transmission;
    let holds = |octets: &[u8], part: &[u8]| octets.windows(part.len()).any(|at| at == part);
    let is_open = *rat == Rat::Eutran && !matches!(transmission.header(), Some(2 | 4));
    let gives_imei = is_open && holds(plain, imei) && !sent.is_emergency();
    let gives_key = keys.iter().any(|key| holds(pdu, &key[..8]));
    Invariant::KeepsSecrets.demands(!gives_imei && !gives_key, || {
        format!("{} shows {}", sent.name, if gives_key { "a key" } else { "the IMEI" })
    })
}

/// The system whose machine has a state of this name.
pub fn system_of(state: &str) -> System {
    match state.split('-').next() {
        Some("EMM") => System::Eps,
        Some("GMM") => System::Gprs,
        _ => System::Cs,
    }
}

//! Whether there is service; if not, why, and when the UE tries next.

mod assess;
mod next_try;
mod waiting;

use core::fmt;

use assess::{Assessment, assess};
use nas_core::facts::{Facts, GSM_UMTS, LTE};
use nas_core::host::{Procedure, Rat, Reason};
use nas_core::ie::{Cause, SessionCause};
use nas_core::machine::System;
use nas_core::rules::decision::Outlook;
use nas_timers::Instant;
use next_try::{attach_block, next_try};
pub(crate) use waiting::waiting_for;

use crate::Ue;

/// The registration status as `+CREG`, `+CGREG` and `+CEREG` report it. Each variant's value is
/// that of `<stat>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Stat {
    /// Not registered, and not trying to be.
    NotRegistered = 0,
    /// Registered at home.
    Home = 1,
    /// Not registered, but searching or trying.
    Searching = 2,
    /// The network has refused.
    Denied = 3,
    /// Attached, but out of this system's coverage.
    Unknown = 4,
    /// Registered in a visited network.
    Roaming = 5,
    /// Circuit services on LTE: registered at home for SMS only.
    SmsOnlyHome = 6,
    /// Circuit services on LTE: registered in a visited network for SMS only.
    SmsOnlyRoaming = 7,
    /// Attached for emergency bearer services only, on this system's LTE or 3G cell.
    EmergencyOnly = 8,
    /// Circuit services on LTE: registered at home, with "CS fallback not preferred".
    CsfbNotPreferredHome = 9,
    /// Circuit services on LTE: registered in a visited network, with "CS fallback not preferred".
    CsfbNotPreferredRoaming = 10,
}

/// The service in one system.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Status {
    /// The registration status.
    pub stat: Stat,
    /// Why there is no normal service, if there is none.
    pub reason: Option<Reason>,
    /// The last reject cause, until a registration succeeds.
    pub cause: Option<Cause>,
    /// LTE: the ESM cause for which the last attach failed, or for which the next is held back.
    pub session_cause: Option<SessionCause>,
    /// When the UE next asks to register, or searches for a network, if it is left alone. `None` if
    /// it has service, is trying now, or waits for something other than time: the user, a USIM or a
    /// cell.
    pub next_try: Option<Instant>,
}

impl Status {
    /// Whether the UE is registered for normal service.
    pub const fn has_service(&self) -> bool {
        self.reason.is_none()
    }

    pub(crate) fn of(ue: &Ue, system: System) -> Self {
        let (stat, reason) = assess(ue, system);
        let cause = ue.facts().reject_cause(system.domain());
        let session_cause = match attach_block(ue, system) {
            Some(block) => Some(block.cause),
            None if system == System::Eps && cause == Some(Cause::ESM_FAILURE) => {
                ue.sessions().attach_cause()
            }
            None => None,
        };
        let next_try = reason.and_then(|reason| next_try(ue, system, reason).if_ever());
        Self { stat, reason, cause, session_cause, next_try }
    }
}

/// The system whose procedures register this one here: on LTE, EMM does it for circuit services.
fn registrar(facts: &Facts, system: System) -> System {
    let on_lte = facts.rat() == Some(Rat::Eutran);
    if system == System::Cs && on_lte { System::Eps } else { system }
}

/// The system whose machine registers this one: in mode I, GMM does it for circuit services too.
fn acting_system(facts: &Facts, system: System) -> System {
    match registrar(facts, system) {
        System::Cs if GSM_UMTS && facts.is_combined_by_gmm() => System::Gprs,
        registrar => registrar,
    }
}

/// What keeps that machine from registering the UE, as its `decide` has it.
fn outlook(ue: &Ue, system: System) -> Option<Outlook> {
    let outlook = ue.machines.outlook(acting_system(ue.facts(), system), ue.facts());
    outlook.filter(|outlook| outlook.procedure != Procedure::ServiceRequest)
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.reason, self.stat) {
            (Some(reason), _) => write!(f, "no service: {reason}")?,
            (None, Stat::Home) => f.write_str("registered")?,
            (None, Stat::Roaming) => f.write_str("registered, roaming")?,
            (None, Stat::CsfbNotPreferredHome | Stat::CsfbNotPreferredRoaming) => {
                f.write_str("registered, CS fallback not preferred")?;
            }
            (None, _) => f.write_str("registered for SMS only")?,
        }
        match (self.cause.map(Cause::value), self.session_cause.map(SessionCause::value)) {
            (Some(cause), Some(session)) => write!(f, " (cause #{cause}, ESM cause #{session})"),
            (Some(cause), None) => write!(f, " (cause #{cause})"),
            (None, Some(session)) => write!(f, " (ESM cause #{session})"),
            (None, None) => Ok(()),
        }
    }
}

/// The systems whose status can change in this build.
const SYSTEMS: &[System] = match (LTE, GSM_UMTS) {
    (true, true) => &[System::Eps, System::Gprs, System::Cs],
    (true, false) => &[System::Eps, System::Cs],
    (false, _) => &[System::Gprs, System::Cs],
};

/// The statuses that the user was last told of.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Summary([Option<Assessment>; SYSTEMS.len()]);

impl Summary {
    pub const fn new() -> Self {
        Self([None; SYSTEMS.len()])
    }
}

impl Ue {
    /// Tells whether a status has changed since the user was last told, and takes it for told.
    #[inline]
    pub(crate) fn take_status_news(&mut self) -> bool {
        let mut has_news = false;
        for (index, &system) in SYSTEMS.iter().enumerate() {
            let assessment = Some(assess(self, system));
            if let Some(told) = self.reported.0.get_mut(index)
                && *told != assessment
            {
                *told = assessment;
                has_news = true;
            }
        }
        has_news
    }
}

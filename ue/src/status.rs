//! Whether there is service; if not, why, and when the UE tries next.

use core::fmt;

use nas_core::host::{Config, Domain, Mode, Rat, Rats, Reason, UpdateStatus};
use nas_core::identity::Tai;
use nas_core::ie::Cause;
use nas_core::machine::{Registration, System};
use nas_core::registration::{Connection, GSM_UMTS, LTE};
use nas_core::rules::Service;
use nas_timers::{Instant, Timer};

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
    /// Registered at home for SMS only.
    SmsOnlyHome = 6,
    /// Registered in a visited network for SMS only.
    SmsOnlyRoaming = 7,
    /// Attached for emergency bearer services only.
    EmergencyOnly = 8,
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
    /// When the UE tries again by itself. `None` if it has service, is trying now, or waits for
    /// something other than time: the user, a USIM or a cell.
    pub next_try: Option<Instant>,
}

impl Status {
    /// Whether the UE is registered for normal service.
    pub const fn has_service(&self) -> bool {
        self.reason.is_none()
    }

    pub(crate) fn of(system: System, registration: &Registration, config: &Config) -> Self {
        let (stat, reason) = assess(system, registration, config);
        let timers: &[Timer] = match reason {
            Some(Reason::BackOff(ref timer)) => core::slice::from_ref(timer),
            Some(Reason::UsimInvalid) => {
                let is_final = registration.domain(system.domain()).usim_rejects.is_exhausted();
                if is_final { &[Timer::T3245] } else { &[Timer::T3247] }
            }
            Some(Reason::NoCell | Reason::LimitedService) => {
                &[Timer::Search, Timer::T3247, Timer::T3245, Timer::SetAside, Timer::ForbiddenAreas]
            }
            _ => &[],
        };
        let next_try = timers.iter().filter_map(|&timer| registration.timers.deadline(timer)).min();
        let next_try = match registration.bearers.attach_back_off {
            Some((timer, end)) if reason == Some(Reason::BackOff(timer)) => {
                Some(end).filter(|end| end.as_millis() != u64::MAX)
            }
            _ => next_try,
        };
        Self { stat, reason, cause: registration.domain(system.domain()).cause, next_try }
    }
}

type Assessment = (Stat, Option<Reason>);

fn assess(system: System, registration: &Registration, config: &Config) -> Assessment {
    match is_configured(system, config) {
        true => assess_configured(system, registration, config),
        false => (Stat::NotRegistered, Some(Reason::NotSupported)),
    }
}

fn assess_configured(system: System, registration: &Registration, config: &Config) -> Assessment {
    let domain = system.domain();
    let state = registration.domain(domain);
    // On LTE, circuit services come through the combined procedures.
    let area = registration.cell().and_then(|cell| cell.tai());
    let through_eps = system == System::Cs && area.is_some();
    let service = registration.service(if through_eps { System::Eps } else { system });
    let updated = state.attached
        && registration.update_status(system) == UpdateStatus::Updated
        && area.is_none_or(|area| is_reachable(registration, area));
    let refused = registration.update_status(system) == UpdateStatus::RoamingNotAllowed;
    let (stat, reason) = match service {
        _ if !registration.powered => (Stat::NotRegistered, Reason::SwitchedOff),
        _ if domain == Domain::Ps && registration.emergency && state.attached => {
            (Stat::EmergencyOnly, Reason::LimitedService)
        }
        _ if !registration.subscription.inserted => (Stat::NotRegistered, Reason::NoUsim),
        _ if state.usim_invalid => (Stat::Denied, Reason::UsimInvalid),
        _ if !state.wanted => (Stat::NotRegistered, Reason::Detached),
        Service::NoCell if state.attached => (Stat::Unknown, Reason::NoCell),
        Service::NoCell => (Stat::Searching, Reason::NoCell),
        Service::Limited | Service::NoImsi if refused => (Stat::Denied, Reason::LimitedService),
        Service::Limited | Service::NoImsi => (Stat::Searching, Reason::LimitedService),
        Service::Normal if updated && system == System::Cs && is_kept_from_update(registration) => {
            (Stat::Searching, Reason::Barred)
        }
        Service::Normal if updated => return (registered(system, registration), None),
        Service::Normal if through_eps && !registration.ps_domain.wanted => {
            (Stat::NotRegistered, Reason::Detached)
        }
        Service::Normal if through_eps && state.cause == Some(Cause::CS_DOMAIN_NOT_AVAILABLE) => {
            (Stat::Denied, Reason::Rejected(Cause::CS_DOMAIN_NOT_AVAILABLE))
        }
        Service::Normal => (Stat::Searching, obstacle(system, registration, config)),
    };
    (stat, Some(reason))
}

/// TS 24.008 4.4.4.9 a: the update status stays U1, but there is no service in the new area.
fn is_kept_from_update(registration: &Registration) -> bool {
    let lai = registration.cell().and_then(|cell| cell.lai());
    GSM_UMTS
        && lai.is_some()
        && lai != registration.cs.location.lai
        && registration.cs_domain.connection == Connection::Idle
        && registration.is_barred(Domain::Cs)
}

/// Whether the network can find the UE in this tracking area, or is about to be told of it.
fn is_reachable(registration: &Registration, area: Tai) -> bool {
    registration.ps_domain.attached
        && (registration.tai_list().contains(&area)
            || registration.ps_domain.connection != Connection::Idle
            || registration.is_asleep())
}

fn is_configured(system: System, config: &Config) -> bool {
    let rats = config.rats.intersection(Rats::BUILT);
    match system {
        System::Eps => config.mode != Mode::Cs && rats.contains(Rat::Eutran),
        System::Gprs => config.mode != Mode::Cs && rats.without(Rat::Eutran) != Rats::NONE,
        _ => config.mode != Mode::Ps,
    }
}

fn registered(system: System, registration: &Registration) -> Stat {
    let at_home =
        registration.cell().is_some_and(|cell| registration.subscription.is_home(cell.plmn));
    match (system == System::Cs && registration.cs.sms_only, at_home) {
        (false, true) => Stat::Home,
        (false, false) => Stat::Roaming,
        (true, true) => Stat::SmsOnlyHome,
        (true, false) => Stat::SmsOnlyRoaming,
    }
}

/// What keeps the UE from registering on a cell where it may: the timer that runs longest.
fn obstacle(system: System, registration: &Registration, config: &Config) -> Reason {
    use Timer::*;
    let state = registration.domain(system.domain());
    let timers: &[Timer] = match system {
        System::Eps if state.attached => &[T3346, T3402, T3411],
        System::Eps if config.attach_without_pdn => &[T3346, T3402, T3411, T3440],
        System::Eps => &[T3346, T3402, T3411, T3440, T3447],
        System::Gprs => &[T3346, T3302, T3311],
        _ if registration.timers.is_running(T3246) || registration.timers.is_running(T3211) => {
            &[T3246, T3211]
        }
        _ if registration.cs.attempts.is_exhausted() => &[T3212],
        _ => &[T3213, T3346, T3402, T3411, T3302, T3311],
    };
    let limited = system != System::Cs && !state.attached && registration.is_attach_limited(config);
    let mut longest =
        registration.timers.deadline(AttachLimit).filter(|_| limited).map(|at| (at, AttachLimit));
    let holds =
        |timer| !(matches!(timer, T3246 | T3346 | T3447) && registration.is_high_priority());
    for &timer in timers.iter().filter(|&&it| registration.timers.is_running(it) && holds(it)) {
        longest = longest.max(registration.timers.deadline(timer).map(|at| (at, timer)));
    }
    if system == System::Eps && !state.attached {
        longest = longest.max(registration.bearers.attach_back_off.map(|(timer, at)| (at, timer)));
    }
    match longest {
        Some((_, timer)) => Reason::BackOff(timer),
        None if registration.is_barred(system.domain()) => Reason::Barred,
        None if state.attached => Reason::NotUpdated,
        None => Reason::NotRegistered,
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.reason, self.stat) {
            (Some(reason), _) => write!(f, "no service: {reason}")?,
            (None, Stat::Home) => f.write_str("registered")?,
            (None, Stat::Roaming) => f.write_str("registered, roaming")?,
            (None, _) => f.write_str("registered for SMS only")?,
        }
        self.cause.map_or(Ok(()), |cause| write!(f, " (cause #{})", cause.value()))
    }
}

/// The statuses that the user was last told of.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Summary([Option<Assessment>; 3]);

impl Summary {
    pub const fn new() -> Self {
        Self([None; 3])
    }

    /// Whether any has changed.
    pub fn update(&mut self, registration: &Registration, config: &Config) -> bool {
        let mut changed = false;
        let systems = [(System::Eps, LTE), (System::Gprs, GSM_UMTS), (System::Cs, true)];
        for (last, (system, _)) in self.0.iter_mut().zip(systems).filter(|(_, (_, built))| *built) {
            let now = assess(system, registration, config);
            changed |= last.replace(now) != Some(now);
        }
        changed
    }
}

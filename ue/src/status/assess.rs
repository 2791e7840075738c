//! The registration status of one system, and the reason for it.

use nas_core::host::{Config, Domain, Mode, Rat, Rats, Reason, UpdateStatus};
use nas_core::ie::Cause;
use nas_core::machine::{Registration, System};
use nas_core::registration::{Connection, NonEpsGrant};
use nas_core::rules::Service;
use nas_timers::Timer;

use super::next_try::{attach_block, back_off, is_barred_for_good};
use super::{Stat, registrar};
use crate::Ue;
use crate::selection::Selector;

pub(super) type Assessment = (Stat, Option<Reason>);

pub(super) fn assess(ue: &Ue, system: System) -> Assessment {
    let registration = &ue.registration;
    if !is_configured(system, &ue.config) {
        return (Stat::NotRegistered, Some(Reason::NotSupported));
    }
    let domain = system.domain();
    let state = registration.domain(domain);
    let registrar = registrar(registration, system);
    let service = registration.service(registrar);
    let is_limited = matches!(service, Service::Limited | Service::NoImsi);
    let in_emergency = (registration.emergency
        || is_limited && registration.bearers.emergency != 0)
        && Selector::is_held_by_emergency(registration);
    let (stat, reason) = match service {
        _ if !registration.powered => (Stat::NotRegistered, Reason::SwitchedOff),
        // TS 27.007 10.1.20, 10.1.22: this is no status of a system that has no cell.
        Service::NoCell if domain == Domain::Ps && in_emergency && state.attached => {
            (Stat::Unknown, Reason::NoCell)
        }
        _ if domain == Domain::Ps && in_emergency && state.attached => {
            (Stat::EmergencyOnly, Reason::LimitedService)
        }
        _ if !registration.subscription.inserted => (Stat::NotRegistered, Reason::NoUsim),
        _ if state.usim_invalid => (Stat::Denied, Reason::UsimInvalid),
        _ if !state.wanted => (Stat::NotRegistered, Reason::Detached),
        Service::NoCell if state.attached => (Stat::Unknown, Reason::NoCell),
        // On a suitable cell of another system, nobody looks for one of this.
        Service::NoCell if ue.is_on_suitable_cell() => (Stat::NotRegistered, Reason::NoCell),
        Service::NoCell => (Stat::Searching, Reason::NoCell),
        Service::Limited | Service::NoImsi if is_refused(ue, system) => {
            (Stat::Denied, Reason::LimitedService)
        }
        // Neither a sleeping UE nor one in an emergency looks for a better cell.
        Service::Limited | Service::NoImsi if registration.is_asleep() => {
            (Stat::Unknown, Reason::LimitedService)
        }
        Service::Limited | Service::NoImsi
            if Selector::is_held_by_emergency(registration) && !is_trying(ue) =>
        {
            (Stat::NotRegistered, Reason::LimitedService)
        }
        Service::Limited | Service::NoImsi => (Stat::Searching, Reason::LimitedService),
        Service::Normal if is_registered_here(ue, system) => {
            return (registered(system, registration), None);
        }
        Service::Normal if !registration.domain(registrar.domain()).wanted => {
            (Stat::NotRegistered, Reason::Detached)
        }
        Service::Normal
            if registrar != system && state.cause == Some(Cause::CS_DOMAIN_NOT_AVAILABLE) =>
        {
            (Stat::Denied, Reason::Rejected(Cause::CS_DOMAIN_NOT_AVAILABLE))
        }
        Service::Normal => unregistered(ue, system),
    };
    (stat, Some(reason))
}

fn is_configured(system: System, config: &Config) -> bool {
    let rats = config.rats.intersection(Rats::BUILT);
    match system {
        System::Eps => config.mode != Mode::Cs && rats.contains(Rat::Eutran),
        System::Gprs => config.mode != Mode::Cs && rats.without(Rat::Eutran) != Rats::NONE,
        _ => config.mode != Mode::Ps,
    }
}

/// In limited service: whether the network has refused the UE, or the UE stays where it may not
/// register and looks for nothing better.
fn is_refused(ue: &Ue, system: System) -> bool {
    let registration = &ue.registration;
    let is_forbidden = registration.cell().is_some_and(|cell| {
        ue.selection().is_selected(cell.plmn) && !registration.allows(cell, system.domain())
    });
    registration.update_status(system) == UpdateStatus::RoamingNotAllowed
        || ue.is_on_suitable_cell()
        || is_forbidden && registration.manual_plmn.is_some()
}

/// Whether the network can find the UE in this area, or is about to be told of it.
fn is_registered_here(ue: &Ue, system: System) -> bool {
    let registration = &ue.registration;
    let Some(cell) = registration.cell() else { return false };
    if !registration.domain(system.domain()).attached
        || registration.update_status(system) != UpdateStatus::Updated
    {
        return false;
    }
    let is_known = match (cell.tai(), system) {
        (Some(_), _) if !registration.ps_domain.attached => return false,
        (Some(_), _) if ue.machines.is_leaving_eps() => return false,
        (Some(area), _) => registration.tai_list().contains(&area),
        (None, System::Gprs) => cell.rai() == registration.gprs.location.rai,
        (None, _) => cell.lai() == registration.cs.location.lai,
    };
    is_known || is_trying(ue) || registration.is_asleep()
}

/// Whether a request is under way, or waits only for a connection to end or for the radio layer.
fn is_trying(ue: &Ue) -> bool {
    let registration = &ue.registration;
    !registration.is_idle()
        // GPRS in 2G has no connection.
        || ue.machines.is_registering(System::Gprs)
        || registration.cs.combining
        // An attach waits while the UE looks for a 2G or 3G cell for a call.
        || registration.timers.is_running(Timer::T3417Ext)
        || registration.searching
}

fn registered(system: System, registration: &Registration) -> Stat {
    let at_home =
        registration.cell().is_some_and(|cell| registration.subscription.is_home(cell.plmn));
    // TS 27.007 7.2 has values 6, 7, 9 and 10 for E-UTRAN alone.
    let is_by_emm = registrar(registration, system) != system;
    let grant = if is_by_emm { registration.cs.grant } else { NonEpsGrant::Full };
    match (grant, at_home) {
        (NonEpsGrant::Full, true) => Stat::Home,
        (NonEpsGrant::Full, false) => Stat::Roaming,
        (NonEpsGrant::SmsOnly, true) => Stat::SmsOnlyHome,
        (NonEpsGrant::SmsOnly, false) => Stat::SmsOnlyRoaming,
        (NonEpsGrant::FallbackNotPreferred, true) => Stat::CsfbNotPreferredHome,
        (NonEpsGrant::FallbackNotPreferred, false) => Stat::CsfbNotPreferredRoaming,
    }
}

/// What keeps the UE from registering on a cell where it may.
fn unregistered(ue: &Ue, system: System) -> (Stat, Reason) {
    let registration = &ue.registration;
    let state = registration.domain(system.domain());
    if let Some(block) = attach_block(ue, system).filter(|block| block.end.is_none()) {
        return (Stat::Denied, Reason::SessionRejected(block.cause));
    }
    let link = registration.domain(registrar(registration, system).domain()).connection;
    if link == Connection::Idle && is_barred_for_good(registration, system) {
        return (Stat::Searching, Reason::Barred);
    }
    let registrar = match registrar(registration, system) {
        System::Cs if registration.is_combined(&ue.config) => System::Gprs,
        registrar => registrar,
    };
    // An attach for emergencies is never a combined one.
    if registrar != system && registration.emergency && registration.ps_domain.attached {
        return (Stat::NotRegistered, Reason::LimitedService);
    }
    if !ue.machines.is_registering(registrar)
        && let Some((_, timer)) = back_off(ue, system)
    {
        return (Stat::Searching, Reason::BackOff(timer));
    }
    if is_trying(ue) {
        let reason = if state.attached { Reason::NotUpdated } else { Reason::NotRegistered };
        return (Stat::Searching, reason);
    }
    // The machines start at once what is owed and allowed, so no try is to come.
    match state.cause {
        Some(cause) => (Stat::Denied, Reason::Rejected(cause)),
        None if registration.cs.attempts.is_exhausted() => (Stat::NotRegistered, Reason::NoAnswer),
        None => (Stat::NotRegistered, Reason::NotSupported),
    }
}

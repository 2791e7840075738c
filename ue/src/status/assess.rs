//! The registration status of one system, and the reason for it.

use nas_core::facts::{AttemptCounter, Facts, NonEpsGrant};
use nas_core::host::{Config, Domain, Mode, Obstacle, Rat, Rats, Reason, UpdateStatus};
use nas_core::identity::Tai;
use nas_core::ie::Cause;
use nas_core::machine::System;
use nas_core::rules::Service;
use nas_timers::Timer;

use super::next_try::attach_block;
use super::{Stat, acting_system, outlook, registrar};
use crate::Ue;
use crate::selection::Selector;

pub(super) type Assessment = (Stat, Option<Reason>);

#[inline]
pub(super) fn assess(ue: &Ue, system: System) -> Assessment {
    if !is_configured(system, ue.config()) {
        return (Stat::NotRegistered, Some(Reason::NotSupported));
    }
    if !ue.facts().is_switched_on() {
        return (Stat::NotRegistered, Some(Reason::SwitchedOff));
    }
    assess_service(ue, system)
}

fn assess_service(ue: &Ue, system: System) -> Assessment {
    let facts = ue.facts();
    let domain = system.domain();
    let is_attached = facts.is_attached(domain);
    let registrar = registrar(facts, system);
    let service = facts.service(registrar);
    let is_limited = matches!(service, Service::Limited | Service::NoImsi);
    let in_emergency = (facts.is_emergency_attached()
        || is_limited && facts.has_emergency_bearer())
        && domain == Domain::Ps
        && is_attached
        && Selector::is_held_by_emergency(facts);
    let (stat, reason) = match service {
        // TS 27.007 10.1.20, 10.1.22: this is no status of a system that has no cell.
        Service::NoCell if in_emergency => (Stat::Unknown, Reason::NoCell),
        _ if in_emergency => (Stat::EmergencyOnly, Reason::LimitedService),
        _ if !facts.has_usim() => (Stat::NotRegistered, Reason::NoUsim),
        _ if facts.is_usim_invalid(domain) => (Stat::Denied, Reason::UsimInvalid),
        _ if !facts.is_wanted(domain) => (Stat::NotRegistered, Reason::Detached),
        Service::NoCell if is_attached => (Stat::Unknown, Reason::NoCell),
        // On a suitable cell of another system, nobody looks for one of this.
        Service::NoCell if ue.is_on_suitable_cell() => (Stat::NotRegistered, Reason::NoCell),
        Service::NoCell => (Stat::Searching, Reason::NoCell),
        Service::Limited | Service::NoImsi if is_refused(ue, system) => {
            (Stat::Denied, Reason::LimitedService)
        }
        // Neither a sleeping UE nor one in an emergency looks for a better cell.
        Service::Limited | Service::NoImsi if facts.is_asleep() => {
            (Stat::Unknown, Reason::LimitedService)
        }
        Service::Limited | Service::NoImsi
            if Selector::is_held_by_emergency(facts) && !is_trying(ue) =>
        {
            (Stat::NotRegistered, Reason::LimitedService)
        }
        Service::Limited | Service::NoImsi => (Stat::Searching, Reason::LimitedService),
        Service::Normal if is_registered_here(ue, system) => {
            return (registered(system, facts), None);
        }
        Service::Normal if !facts.is_wanted(registrar.domain()) => {
            (Stat::NotRegistered, Reason::Detached)
        }
        Service::Normal
            if registrar != system
                && facts.reject_cause(domain) == Some(Cause::CS_DOMAIN_NOT_AVAILABLE) =>
        {
            (Stat::Denied, Reason::Rejected(Cause::CS_DOMAIN_NOT_AVAILABLE))
        }
        Service::Normal => unregistered(ue, system),
    };
    (stat, Some(reason))
}

#[inline]
pub(super) fn is_configured(system: System, config: &Config) -> bool {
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
    let facts = ue.facts();
    let is_forbidden = facts.cell().is_some_and(|cell| {
        ue.selection().is_selected(cell.plmn) && !facts.allows(cell, system.domain())
    });
    facts.update_status(system) == UpdateStatus::RoamingNotAllowed
        || ue.is_on_suitable_cell()
        || is_forbidden && facts.manual_plmn().is_some()
}

/// Whether the network can find the UE in this area, or is about to be told of it.
fn is_registered_here(ue: &Ue, system: System) -> bool {
    let facts = ue.facts();
    let Some(cell) = facts.cell() else { return false };
    if !facts.is_attached(system.domain()) || facts.update_status(system) != UpdateStatus::Updated {
        return false;
    }
    let is_known = if facts.rat() == Some(Rat::Eutran) {
        if !facts.is_attached(Domain::Ps) || ue.machines.is_leaving_eps() {
            return false;
        }
        facts.tai_list().contains(&Tai::new(cell.plmn, cell.area_code))
    } else if system == System::Gprs {
        cell.rai() == facts.gprs_location().rai
    } else {
        cell.lai() == facts.cs_location().lai
    };
    is_known || is_trying(ue) || facts.is_asleep()
}

/// Whether a request is under way, or waits only for a connection to end or for the radio layer.
fn is_trying(ue: &Ue) -> bool {
    let facts = ue.facts();
    !facts.is_idle()
        // GPRS in 2G has no connection.
        || ue.machines.is_registering_for_gprs()
        || facts.combined_procedure().is_some()
        // An attach waits while the UE looks for a 2G or 3G cell for a call.
        || facts.is_running(Timer::T3417Ext)
        // A detach goes on while its connection is suspended.
        || facts.is_running(Timer::T3421)
        || facts.is_searching()
}

fn registered(system: System, facts: &Facts) -> Stat {
    let at_home = facts.cell().is_some_and(|cell| facts.subscription().is_home(cell.plmn));
    // TS 27.007 7.2 has values 6, 7, 9 and 10 for E-UTRAN alone.
    let is_by_emm = registrar(facts, system) != system;
    let grant = if is_by_emm { facts.non_eps_grant() } else { NonEpsGrant::Full };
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
    let facts = ue.facts();
    let domain = system.domain();
    if let Some(block) = attach_block(ue, system).filter(|block| block.end.is_none()) {
        return (Stat::Denied, Reason::SessionRejected(block.cause));
    }
    let hold = outlook(ue, system).filter(|it| !it.awaits_answer()).map(|it| it.hold);
    if hold.is_some_and(|hold| hold.lasting == Some(Obstacle::Barred)) {
        return (Stat::Searching, Reason::Barred);
    }
    // An attach for emergencies is never a combined one.
    if acting_system(facts, system) != system
        && facts.is_emergency_attached()
        && facts.is_attached(Domain::Ps)
    {
        return (Stat::NotRegistered, Reason::LimitedService);
    }
    if let Some(timer) = hold.and_then(|hold| hold.last_timer) {
        return (Stat::Searching, Reason::BackOff(timer));
    }
    if is_trying(ue) {
        let reason =
            if facts.is_attached(domain) { Reason::NotUpdated } else { Reason::NotRegistered };
        return (Stat::Searching, reason);
    }
    // The machines start at once what is owed and allowed, so no try is to come.
    match facts.reject_cause(domain) {
        Some(cause) => (Stat::Denied, Reason::Rejected(cause)),
        None if facts.is_exhausted(AttemptCounter::LocationUpdate) => {
            (Stat::NotRegistered, Reason::NoAnswer)
        }
        None => (Stat::NotRegistered, Reason::NotSupported),
    }
}

//! When a UE that is left alone next asks to register, or searches for a network.

use nas_core::host::{Cell, Domain, Reason};
use nas_core::machine::{Registration, System};
use nas_core::registration::{Connection, GSM_UMTS};
use nas_core::rules::Service;
use nas_session::Block;
use nas_timers::Timer::{self, *};
use nas_timers::{Coverage, Instant};

use super::registrar;
use crate::Ue;
use crate::selection::Selector;

pub(super) fn next_try(ue: &Ue, system: System, reason: Reason) -> Option<Instant> {
    match reason {
        Reason::BackOff(_) if may_ask_here(ue, system) => back_off(ue, system).map(|(end, _)| end),
        Reason::UsimInvalid | Reason::NoCell | Reason::LimitedService => {
            match (next_search(ue), next_request(ue, system)) {
                (Some(search), Some(request)) => Some(search.min(request)),
                (search, request) => search.or(request),
            }
        }
        _ => None,
    }
}

/// Whether a request on this cell waits for nothing but time.
fn may_ask_here(ue: &Ue, system: System) -> bool {
    let registration = &ue.registration;
    let Some(cell) = registration.cell() else { return false };
    let is_by_gmm = system == System::Gprs || registration.is_combined(&ue.config);
    if is_by_gmm && registration.is_gprs_suspended() {
        return false;
    }
    // TS 24.008 4.1.1.2.2: an MS that wants only SMS hears first what GMM gets.
    let waits_for_gmm = ue.config.sms_only && ue.machines.is_registering(System::Gprs);
    // T3211 starts in idle mode, so this connection is for something else, such as paging.
    let is_interrupted = registration.timers.is_running(T3211)
        && registration.cs_domain.connection != Connection::Idle;
    if system == System::Cs && (waits_for_gmm || is_interrupted || ue.machines.is_in_call()) {
        return false;
    }
    if system == System::Gprs && ue.machines.has_cause_to_apply() {
        return false;
    }
    // EMM starts nothing while it detaches, or looks for a 2G or 3G cell for a call.
    let is_falling_back = first_of(registration, &[T3417Ext, T3417ExtMt]).is_some();
    if ue.machines.is_detaching_in_lte() || is_falling_back {
        return false;
    }
    let is_selected = match registration.manual_plmn {
        Some(chosen) => registration.are_equivalent(chosen, cell.plmn),
        None => ue.selection().is_selected(cell.plmn),
    };
    is_selected && !is_barred_for_good(registration, system)
}

/// Whether the UE has a connection whose end it does not time. The radio layer judges the cell
/// anew only in idle mode.
fn stays_connected(ue: &Ue) -> bool {
    let registration = &ue.registration;
    let is_timed = first_of(registration, &[T3440, T3340]).is_some();
    ue.machines.is_in_call() || registration.ps_domain.connection != Connection::Idle && !is_timed
}

/// When the first of these timers expires, if any runs.
fn first_of(registration: &Registration, timers: &[Timer]) -> Option<Instant> {
    timers.iter().filter_map(|&timer| registration.timers.deadline(timer)).min()
}

fn next_search(ue: &Ue) -> Option<Instant> {
    let registration = &ue.registration;
    if !Selector::may_search(registration) || ue.is_on_suitable_cell() {
        return None;
    }
    if !ue.config.has_valid_domain(registration) {
        let valid =
            [Domain::Ps, Domain::Cs].map(|domain| match registration.domain(domain).wanted {
                true => usim_valid_from(registration, domain),
                false => None,
            });
        return valid.into_iter().flatten().min();
    }
    // The end of any ban brings the search forward.
    first_of(registration, &[Search, T3245, T3247, SetAside, ForbiddenAreas])
}

/// When all that forbids registering on this cell is over, if time alone ends it.
fn next_request(ue: &Ue, system: System) -> Option<Instant> {
    let registration = &ue.registration;
    let cell = registration.cell()?;
    let registrar = registrar(registration, system);
    let is_in_reach = registration.service(registrar) != Service::NoCell
        && may_ask_here(ue, system)
        && !registration.has_emergency()
        && !stays_connected(ue)
        && attach_block(ue, system).is_none_or(|block| block.end.is_some());
    if !is_in_reach {
        return None;
    }
    let mut end = Instant::ZERO;
    for domain in [system.domain(), registrar.domain()] {
        if !registration.domain(domain).wanted {
            return None;
        }
        end = end.max(usim_valid_from(registration, domain)?);
        end = end.max(allowed_from(registration, cell, domain)?);
    }
    if end == Instant::ZERO {
        // Nothing forbids the cell, so it is the radio layer that finds it unsuitable.
        return None;
    }
    Some(back_off(ue, system).map_or(end, |(back_off, _)| back_off.max(end)))
}

/// Zero if it is valid now, and `None` if it stays invalid (TS 24.301 5.3.7a, 5.3.7b).
fn usim_valid_from(registration: &Registration, domain: Domain) -> Option<Instant> {
    let state = registration.domain(domain);
    if !state.usim_invalid {
        Some(Instant::ZERO)
    } else if state.usim_rejects.is_exhausted() {
        first_of(registration, &[T3245])
    } else {
        first_of(registration, &[T3245, T3247])
    }
}

/// Zero if nothing forbids the cell, and `None` if something does that no timer ends.
fn allowed_from(registration: &Registration, cell: &Cell, domain: Domain) -> Option<Instant> {
    let forbidden = &registration.forbidden;
    let mut end = Instant::ZERO;
    if registration.allows(cell, domain) {
        return Some(end);
    }
    if cell.group().is_some_and(|csg| !registration.is_member_of(csg)) {
        return None;
    }
    if forbidden.has_area(cell) {
        end = end.max(first_of(registration, &[T3247, ForbiddenAreas])?);
    }
    if forbidden.is_set_aside(cell, domain) {
        end = end.max(first_of(registration, &[T3245, SetAside])?);
    }
    let for_packets = Some(&forbidden.packet_plmns).filter(|_| domain == Domain::Ps);
    for plmns in [Some(&forbidden.plmns), for_packets].into_iter().flatten() {
        if plmns.is_lasting(cell.plmn) {
            end = end.max(first_of(registration, &[T3245])?);
        } else if plmns.list.contains(&cell.plmn) {
            end = end.max(first_of(registration, &[T3245, T3247])?);
        }
    }
    Some(end)
}

/// Whether access is barred until the radio layer says otherwise. In NB-S1 mode the UE tries again
/// by itself after a refusal (TS 24.301 5.5.1.2.6 a).
pub(super) fn is_barred_for_good(registration: &Registration, system: System) -> bool {
    let domain = registrar(registration, system).domain();
    let state = registration.domain(domain);
    let narrowband = registration.cell().is_some_and(|cell| cell.coverage == Coverage::Narrowband);
    registration.is_barred(domain) && !(narrowband && state.barred)
}

/// What forbids the attach that this system needs on this cell, for its APN.
pub(super) fn attach_block(ue: &Ue, system: System) -> Option<Block> {
    let registration = &ue.registration;
    if system == System::Gprs || registration.ps_domain.attached {
        return None;
    }
    ue.sessions().attach_blocks(&ue.config)?.on(registration, registration.cell()?)
}

/// Of the timers that hold back the next request, the one that runs longest, and its end.
pub(super) fn back_off(ue: &Ue, system: System) -> Option<(Instant, Timer)> {
    let registration = &ue.registration;
    let attaching = !registration.ps_domain.attached;
    let timers: &[Timer] = match registrar(registration, system) {
        System::Eps if attaching => &[T3346, T3402, T3411, Pause, AttachLimit, T3440, T3447],
        System::Eps => &[T3346, T3402, T3411, Pause],
        _ if !GSM_UMTS => &[],
        System::Cs if !registration.is_combined(&ue.config) => {
            &[T3246, T3211, T3213, CsPause, T3212]
        }
        _ if attaching => &[T3346, T3302, T3311, Pause, AttachLimit],
        _ => &[T3346, T3302, T3311, Pause],
    };
    let mut longest = attach_block(ue, system).and_then(|block| Some((block.end?, block.timer)));
    for &timer in timers {
        if let Some(end) = registration.timers.deadline(timer)
            && holds(ue, timer)
        {
            longest = longest.max(Some((end, timer)));
        }
    }
    longest
}

/// Whether a running timer binds this UE here.
fn holds(ue: &Ue, timer: Timer) -> bool {
    let registration = &ue.registration;
    match timer {
        T3246 => registration.back_off_holds(Domain::Cs, false),
        T3346 => registration.back_off_holds(Domain::Ps, registration.bearers.normal_priority),
        T3447 => {
            let without_pdn = registration.cell().is_some_and(|cell| cell.attach_without_pdn);
            !(registration.is_high_priority() || without_pdn && ue.config.attach_without_pdn)
        }
        AttachLimit => registration.is_attach_limited(&ue.config),
        // TS 24.008 4.4.4.9: only after the last attempt does the next wait for it.
        T3212 => registration.cs.attempts.is_exhausted(),
        _ => true,
    }
}

//! When a UE that is left alone next asks to register, or searches for a network.

use nas_core::facts::{Connection, Facts, System};
use nas_core::host::{Cell, Domain, Procedure, Reason};
use nas_core::rules::Service;
use nas_session::Block;
use nas_timers::Instant;
use nas_timers::Timer::{self, *};

use super::{outlook, registrar};
use crate::Ue;
use crate::selection::Selector;

pub(super) fn next_try(ue: &Ue, system: System, reason: Reason) -> Option<Instant> {
    match reason {
        Reason::BackOff(_) => end_of_holds(ue, system),
        Reason::UsimInvalid | Reason::NoCell | Reason::LimitedService => {
            match (next_search(ue), next_request(ue, system)) {
                (Some(search), Some(request)) => Some(search.min(request)),
                (search, request) => search.or(request),
            }
        }
        _ => None,
    }
}

/// When the machine's own holds on a request are over. Zero if it has none, and `None` if it waits
/// for more than time.
fn end_of_holds(ue: &Ue, system: System) -> Option<Instant> {
    let facts = ue.facts();
    let plmn = facts.plmn()?;
    let is_selected = match facts.manual_plmn() {
        Some(chosen) => facts.are_equivalent(chosen, plmn),
        None => ue.selection().is_selected(plmn),
    };
    // MM's cause may forbid the area when it takes effect.
    if !is_selected || system == System::Gprs && ue.machines.has_cause_to_apply() {
        return None;
    }
    // Barring spares a connection that exists, but that will be over by then.
    let domain = registrar(facts, system).domain();
    if facts.is_connected(domain) && facts.is_barred(domain) {
        return None;
    }
    let Some(outlook) = outlook(ue, system) else { return Some(Instant::ZERO) };
    if outlook.awaits_answer()
        || outlook.procedure == Procedure::Detach
        || outlook.hold.lasting.is_some()
    {
        return None;
    }
    Some(outlook.hold.last_timer.and_then(|timer| facts.end_of(timer)).unwrap_or(Instant::ZERO))
}

/// Whether the UE has a connection whose end it does not time. The radio layer judges the cell
/// anew only in idle mode.
fn stays_connected(ue: &Ue) -> bool {
    let facts = ue.facts();
    let is_timed = first_of(facts, &[T3440, T3340]).is_some();
    ue.machines.is_in_call() || facts.connection(Domain::Ps) != Connection::Idle && !is_timed
}

/// When the first of these timers expires, if any runs.
fn first_of(facts: &Facts, timers: &[Timer]) -> Option<Instant> {
    timers.iter().filter_map(|&timer| facts.timers().deadline(timer)).min()
}

fn next_search(ue: &Ue) -> Option<Instant> {
    let facts = ue.facts();
    if !Selector::may_search(facts) || ue.is_on_suitable_cell() {
        return None;
    }
    if !facts.has_valid_domain() {
        let wanted = [Domain::Ps, Domain::Cs].into_iter().filter(|&domain| facts.is_wanted(domain));
        return wanted.filter_map(|domain| usim_valid_from(facts, domain)).min();
    }
    // The end of any ban brings the search forward.
    first_of(facts, &[Search, T3245, T3247, SetAside, ForbiddenAreas])
}

/// When all that forbids registering on this cell is over, if time alone ends it.
pub(super) fn next_request(ue: &Ue, system: System) -> Option<Instant> {
    let facts = ue.facts();
    let cell = facts.cell()?;
    let registrar = registrar(facts, system);
    let is_in_reach = facts.service(registrar) != Service::NoCell
        && !facts.has_emergency()
        && !stays_connected(ue)
        && attach_block(ue, system).is_none_or(|block| block.end.is_some());
    if !is_in_reach {
        return None;
    }
    let mut end = Instant::ZERO;
    for domain in [system.domain(), registrar.domain()] {
        if !facts.is_wanted(domain) {
            return None;
        }
        end = end.max(usim_valid_from(facts, domain)?);
        end = end.max(allowed_from(facts, cell, domain)?);
    }
    if end == Instant::ZERO {
        // Nothing forbids the cell, so it is the radio layer that finds it unsuitable.
        return None;
    }
    Some(end_of_holds(ue, system)?.max(end))
}

/// Zero if it is valid now, and `None` if it stays invalid (TS 24.301 5.3.7a, 5.3.7b).
fn usim_valid_from(facts: &Facts, domain: Domain) -> Option<Instant> {
    if !facts.is_usim_invalid(domain) {
        Some(Instant::ZERO)
    } else if !facts.is_usim_invalidity_provisional(domain) {
        first_of(facts, &[T3245])
    } else {
        first_of(facts, &[T3245, T3247])
    }
}

/// Zero if nothing forbids the cell, and `None` if something does that no timer ends.
fn allowed_from(facts: &Facts, cell: &Cell, domain: Domain) -> Option<Instant> {
    let forbidden = facts.forbidden();
    let mut end = Instant::ZERO;
    if facts.allows(cell, domain) {
        return Some(end);
    }
    if facts.is_closed(cell) {
        return None;
    }
    if forbidden.has_area(cell) {
        end = end.max(first_of(facts, &[T3247, ForbiddenAreas])?);
    }
    if forbidden.is_set_aside(cell, domain) {
        end = end.max(first_of(facts, &[T3245, SetAside])?);
    }
    if forbidden.has_lasting_plmn(cell.plmn, domain) {
        end = end.max(first_of(facts, &[T3245])?);
    } else if forbidden.has_plmn(cell.plmn, domain) {
        end = end.max(first_of(facts, &[T3245, T3247])?);
    }
    Some(end)
}

/// What forbids the attach that this system needs on this cell, for its APN.
pub(super) fn attach_block(ue: &Ue, system: System) -> Option<Block> {
    let facts = ue.facts();
    if system == System::Gprs || facts.is_attached(Domain::Ps) {
        return None;
    }
    ue.sessions().attach_blocks()?.on(facts, facts.cell()?)
}

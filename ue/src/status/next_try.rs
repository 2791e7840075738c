//! When a UE that is left alone next asks to register, or searches for a network.
//!
//! Each time is [`Instant::NEVER`] if the UE waits for more than time.

use nas_core::facts::{Facts, System};
use nas_core::host::{Cell, Domain, Procedure, Reason};
use nas_core::rules::Service;
use nas_session::Block;
use nas_timers::Instant;
use nas_timers::Timer::{self, *};

use super::{outlook, registrar};
use crate::Ue;
use crate::selection::Selector;

const NEVER: Instant = Instant::NEVER;

pub(super) fn next_try(ue: &Ue, system: System, reason: Reason) -> Instant {
    match reason {
        Reason::BackOff(_) => end_of_holds(ue, system),
        Reason::UsimInvalid | Reason::NoCell | Reason::LimitedService => {
            next_search(ue).min(next_request(ue, system))
        }
        _ => NEVER,
    }
}

/// When the machine's own holds on a request are over. Zero if it has none.
fn end_of_holds(ue: &Ue, system: System) -> Instant {
    let facts = ue.facts();
    let Some(plmn) = facts.plmn() else { return NEVER };
    let is_selected = match facts.manual_plmn() {
        Some(chosen) => facts.are_equivalent(chosen, plmn),
        None => ue.selection().is_selected(plmn),
    };
    // MM's cause may forbid the area when it takes effect.
    if !is_selected || system == System::Gprs && ue.machines.has_cause_to_apply() {
        return NEVER;
    }
    // Barring spares a connection that exists, but that will be over by then.
    let domain = registrar(facts, system).domain();
    if facts.is_connected(domain) && facts.is_barred(domain) {
        return NEVER;
    }
    let Some(outlook) = outlook(ue, system) else { return Instant::ZERO };
    if outlook.awaits_answer()
        || outlook.procedure == Procedure::Detach
        || outlook.hold.lasting.is_some()
    {
        return NEVER;
    }
    outlook.hold.last_timer.and_then(|timer| facts.end_of(timer)).unwrap_or(Instant::ZERO)
}

/// Whether the UE has a connection whose end it does not time. The radio layer judges the cell
/// anew only in idle mode.
fn stays_connected(ue: &Ue) -> bool {
    let facts = ue.facts();
    let is_timed = facts.is_running(T3440) || facts.is_running(T3340);
    ue.machines.is_in_call() || facts.is_connected(Domain::Ps) && !is_timed
}

fn next_search(ue: &Ue) -> Instant {
    let facts = ue.facts();
    if !Selector::may_search(facts) || ue.is_on_suitable_cell() {
        return NEVER;
    }
    if !facts.has_valid_domain() {
        return valid_from(facts, Domain::Ps).min(valid_from(facts, Domain::Cs));
    }
    // The end of any ban brings the search forward.
    facts.timers().first_of(&[Search, T3245, T3247, SetAside, ForbiddenAreas])
}

/// When all that forbids registering on this cell is over.
pub(super) fn next_request(ue: &Ue, system: System) -> Instant {
    let facts = ue.facts();
    let Some(cell) = facts.cell() else { return NEVER };
    let registrar = registrar(facts, system);
    let is_in_reach = facts.service(registrar) != Service::NoCell
        && !facts.has_emergency()
        && !stays_connected(ue)
        && attach_block(ue, system).is_none_or(|block| block.end.is_some());
    if !is_in_reach {
        return NEVER;
    }
    let own = allowed_from(facts, cell, system.domain());
    let end = own.max(allowed_from(facts, cell, registrar.domain()));
    if end == Instant::ZERO {
        // Nothing forbids the cell, so it is the radio layer that finds it unsuitable.
        return NEVER;
    }
    end.max(end_of_holds(ue, system))
}

/// When the USIM is valid for a domain that the user wants: zero if it is now (TS 24.301 5.3.7a,
/// 5.3.7b).
fn valid_from(facts: &Facts, domain: Domain) -> Instant {
    if !facts.is_wanted(domain) {
        NEVER
    } else if !facts.is_usim_invalid(domain) {
        Instant::ZERO
    } else if !facts.is_usim_invalidity_provisional(domain) {
        facts.timers().first_of(&[T3245])
    } else {
        facts.timers().first_of(&[T3245, T3247])
    }
}

/// When that is so, and nothing forbids the cell either.
fn allowed_from(facts: &Facts, cell: &Cell, domain: Domain) -> Instant {
    let mut end = valid_from(facts, domain);
    if facts.allows(cell, domain) {
        return end;
    }
    if facts.is_closed(cell) {
        return NEVER;
    }
    let forbidden = facts.forbidden();
    let mut wait_for = |timers: &[Timer]| end = end.max(facts.timers().first_of(timers));
    if forbidden.has_area(cell) {
        wait_for(&[T3247, ForbiddenAreas]);
    }
    if forbidden.is_set_aside(cell, domain) {
        wait_for(&[T3245, SetAside]);
    }
    if forbidden.has_lasting_plmn(cell.plmn, domain) {
        wait_for(&[T3245]);
    } else if forbidden.has_plmn(cell.plmn, domain) {
        wait_for(&[T3245, T3247]);
    }
    end
}

/// What forbids the attach that this system needs on this cell, for its APN.
pub(super) fn attach_block(ue: &Ue, system: System) -> Option<Block> {
    let facts = ue.facts();
    if system == System::Gprs || facts.is_attached(Domain::Ps) {
        return None;
    }
    ue.sessions().attach_blocks()?.on(facts, facts.cell()?)
}

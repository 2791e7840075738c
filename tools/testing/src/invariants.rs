//! The checks that hold of a lone machine and of a whole UE alike. They are no stable interface.

use nas_core::facts::{AttemptCounter, Facts};
use nas_core::host::{Cell, Domain, EstablishmentCause, Rat, UpdateStatus};
use nas_core::identity::Plmn;
use nas_core::machine::System;
use nas_core::message::Message;
use nas_core::rules::Service;
use nas_timers::Timer::{self, *};
use nas_timers::{Duration, Instant};

use crate::{Invariant, Violation};

pub type Verdict = Result<(), Violation>;

/// The states that wait on the network, and the timers of which one must run there.
const GUARDS: &[(&str, &[Timer])] = &[
    ("EMM-REGISTERED-INITIATED", &[T3410]),
    ("EMM-DEREGISTERED-INITIATED", &[T3421]),
    ("EMM-REGISTERED.IMSI-DETACH-INITIATED", &[T3421]),
    ("EMM-TRACKING-AREA-UPDATING-INITIATED", &[T3430]),
    ("EMM-SERVICE-REQUEST-INITIATED", &[T3417, T3417Ext, T3417ExtMt]),
    ("GMM-REGISTERED-INITIATED", &[T3310]),
    ("GMM-DEREGISTERED-INITIATED", &[T3321]),
    ("GMM-REGISTERED.IMSI-DETACH-INITIATED", &[T3321]),
    ("GMM-ROUTING-AREA-UPDATING-INITIATED", &[T3330]),
    ("GMM-SERVICE-REQUEST-INITIATED", &[T3317]),
    ("LOCATION-UPDATING-INITIATED", &[T3210]),
    ("LOCATION-UPDATE-REJECTED", &[T3240]),
    ("WAIT-FOR-OUTGOING-MM-CONNECTION", &[T3230]),
    ("WAIT-FOR-ADDITIONAL-OUTGOING-MM-CONNECTION", &[T3230]),
    ("WAIT-FOR-NETWORK-COMMAND", &[T3240]),
    ("RR-CONNECTION-RELEASE-NOT-ALLOWED", &[T3241]),
    ("IMSI-DETACH-INITIATED", &[T3220]),
];

/// The timers that take over from those after an authentication failure.
const AUTHENTICATION: [[Timer; 3]; 3] =
    [[T3416, T3418, T3420], [T3316, T3318, T3320], [T3218, T3214, T3216]];

const PACKET_COUNTERS: [AttemptCounter; 6] = {
    use AttemptCounter::*;
    [EpsAttach, TrackingAreaUpdate, EpsService, GprsAttach, RoutingAreaUpdate, GprsService]
};

/// TS 24.301 5.3.7b leaves the limit to the UE.
const UNPROTECTED_REJECT_LIMIT: u8 = 5;

/// With no ban, the longest waits are for a periodic update and for a PLMN that was set aside.
const LONGEST_WAIT: Duration = Duration::from_hours(3);
/// The longest ban with an end is of 24 hours, and a search may come half an hour after it.
const LONGEST_BAN: Duration = Duration::from_hours(25);
/// TS 24.301 5.5.1.2.5: cause #42 sets a PLMN aside for twice the search period, which in NB-S1 mode
/// is 72 hours (TS 23.122 4.4.3.3.1).
const LONGEST_SET_ASIDE: Duration = Duration::from_hours(145);

/// `state` is that of this system's machine.
pub fn check_guard(facts: &Facts, system: System, state: &str) -> Verdict {
    let Some((_, guards)) = GUARDS.iter().find(|row| row.0 == state) else { return Ok(()) };
    let timers = facts.timers();
    let authentication = &AUTHENTICATION[system as usize];
    let runs = guards.iter().chain(authentication).any(|timer| timers.is_running(*timer));
    Invariant::Guarded.demands(runs, || format!("{state} with only {timers:?}"))
}

pub fn check_counters(facts: &Facts) -> Verdict {
    let packet = PACKET_COUNTERS.map(|counter| facts.attempts(counter));
    let circuit = facts.attempts(AttemptCounter::LocationUpdate);
    Invariant::Counts.demands(packet.iter().all(|count| *count <= 5) && circuit <= 4, || {
        format!("the attempt counters are {packet:?} and {circuit:?}")
    })
}

/// The count of unprotected rejects after this downlink. It is `None` once a reject could be trusted.
pub fn count_reject(
    count: Option<u8>,
    message: &Message<'_>,
    is_protected: bool,
    rat: Rat,
) -> Option<u8> {
    let is_reject = message.name().ends_with("REJECT") || message.name() == "ABORT";
    // TS 24.008 4.1.1.6A does not cover a detach or an accept, which 2G cannot protect.
    let has_cause = message.fields().any(|field| field.name().ends_with("cause"));
    if is_reject && !is_protected {
        count.map(|count| count + 1).filter(|count| *count < UNPROTECTED_REJECT_LIMIT)
    } else if is_reject || has_cause && (is_protected || rat == Rat::Geran) {
        None
    } else {
        count
    }
}

/// `plain_rejects` is from [`count_reject`]. `given` are the PLMNs that a card came with as forbidden.
pub fn check_bans(
    facts: &Facts,
    now: Instant,
    plain_rejects: Option<u8>,
    given: &[Plmn],
) -> Verdict {
    let timers = facts.timers();
    let must_doubt = !facts.subscription().use_t3245 && plain_rejects.is_some();
    let latest = now + Duration::from_mins(60);
    let ends = timers.deadline(T3247).is_some_and(|deadline| deadline <= latest);
    Invariant::DoubtsPlainRejects.demands(!must_doubt || ends || !has_ban(facts, given), || {
        format!("a ban outlasts T3247: {:?}, {timers:?}", facts.forbidden())
    })
}

pub(crate) fn has_ban(facts: &Facts, given: &[Plmn]) -> bool {
    let forbidden = facts.forbidden();
    let tas = [forbidden.tas_for_roaming(), forbidden.tas_for_regional_service()];
    let las = [forbidden.las_for_roaming(), forbidden.las_for_regional_service()];
    facts.is_usim_invalid(Domain::Ps)
        || facts.is_usim_invalid(Domain::Cs)
        || forbidden.plmns().iter().any(|plmn| !given.contains(plmn))
        || !forbidden.plmns_for_gprs().is_empty()
        || tas.iter().any(|tas| !tas.is_empty())
        || las.iter().any(|las| !las.is_empty())
}

pub fn is_forbidden(facts: &Facts, cell: &Cell, domain: Domain) -> bool {
    let forbidden = facts.forbidden();
    facts.is_usim_invalid(domain)
        || forbidden.has_area(cell)
        || forbidden.plmns().contains(&cell.plmn)
        || domain == Domain::Ps && forbidden.plmns_for_gprs().contains(&cell.plmn)
}

/// Whether a message begins an attach or an update.
pub fn is_registration(name: &str) -> bool {
    matches!(
        name,
        "ATTACH REQUEST"
            | "TRACKING AREA UPDATE REQUEST"
            | "ROUTING AREA UPDATE REQUEST"
            | "LOCATION UPDATING REQUEST"
    )
}

pub fn has_service(facts: &Facts, system: System) -> bool {
    facts.service(system) == Service::Normal
        && facts.is_attached(system.domain())
        && facts.update_status(system) == UpdateStatus::Updated
}

/// Whether a rule denies service in this cell, and no timer will end that.
pub fn is_denied_for_good(facts: &Facts, cell: &Cell, domain: Domain) -> bool {
    let may_end = facts.is_running(T3247) || facts.is_running(T3245);
    let is_banned =
        is_forbidden(facts, cell, domain) && !facts.forbidden().has_area(cell) && !may_end;
    let is_lte_off = cell.rat == Rat::Eutran
        && facts.eutra_disabled().is_some()
        && !facts.is_running(EutranDisabled);
    is_banned || is_lte_off
}

/// How long the timers that are running may keep the UE from service on a good cell.
pub fn longest_outage(facts: &Facts, was_narrowband: bool) -> Duration {
    if facts.is_running(SetAside) && was_narrowband {
        LONGEST_SET_ASIDE
    } else if facts.is_running(T3245) || facts.is_running(ForbiddenAreas) {
        LONGEST_BAN
    } else {
        LONGEST_WAIT
    }
}

/// An uplink message, and the facts before and after the stimulus that led to it.
pub struct Sent<'a> {
    pub name: &'a str,
    pub domain: Domain,
    pub establishment: Option<EstablishmentCause>,
    /// Whether it set up the RRC connection, and not just its domain's part of it.
    pub is_first: bool,
    pub cell: Cell,
    pub around: [&'a Facts; 2],
    /// Whether the UE has been paged, or has a call, which the back-offs make exceptions for.
    pub is_excused: bool,
    /// Whether the card has the cell's PLMN among the forbidden ones.
    pub card_forbids: bool,
}

impl Sent<'_> {
    pub fn is_emergency(&self) -> bool {
        self.establishment == Some(EstablishmentCause::EmergencyCall)
            || self.around.iter().any(|facts| facts.has_emergency())
    }

    pub fn check_access(&self) -> Verdict {
        let Self { name, cell, around, .. } = self;
        let domain = self.domain;
        if !is_registration(name) || self.is_emergency() {
            return Ok(());
        }
        // TS 23.122 4.4.3.1.2: the user may choose a forbidden network.
        let is_chosen = around.iter().any(|at| {
            at.manual_plmn() == Some(cell.plmn)
                || cell.csg.is_some() && at.manual_csg() == cell.group()
        });
        let is_out = self.card_forbids || around.iter().all(|at| is_forbidden(at, cell, domain));
        Invariant::KeepsOut.demands(is_chosen || !is_out, || format!("{name} where forbidden"))?;

        // TS 24.301 5.3.9, TS 24.008 4.1.1.7. A UE in connected mode may still update.
        let timer = if domain == Domain::Cs { T3246 } else { T3346 };
        let [before, after] = around.map(|at| at.timers().deadline(timer));
        let is_from_idle = self.is_first || *name == "ATTACH REQUEST";
        let is_special = around.iter().any(|at| at.subscription().access_classes.bits() >> 11 != 0);
        // TS 24.301 5.5.1.2.6 m: a back-off earned with low priority does not hold a normal request.
        let outranks = around[1].subscription().dual_priority
            && around[0].back_off(domain).low_priority
            && self.establishment != Some(EstablishmentCause::DelayTolerant);
        let is_held = before.is_some() && before == after && is_from_idle;
        Invariant::BacksOff.demands(!is_held || is_special || outranks || self.is_excused, || {
            format!("{name} under {timer}")
        })
    }
}

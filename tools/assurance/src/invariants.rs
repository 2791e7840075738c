//! What must always hold. Walks, the model checker and the fuzzer all go through these checks.

use std::fmt::{self, Debug, Display, Formatter};

use nas_core::facts::{AttemptCounter, Facts};
use nas_sim::ladder::Transmission;
use nas_sim::ue_nas::Timer::{self, *};
use nas_sim::ue_nas::identity::Plmn;
use nas_sim::ue_nas::{Cell, Domain, Duration, EstablishmentCause, Rat, System};

use crate::rig::{Rig, SYSTEMS};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Invariant {
    /// It never waits on the network without a running timer.
    Guarded,
    /// It comes to rest at each instant.
    Settles,
    /// On a good cell it gets back to service, unless a rule forbids that.
    Recovers,
    /// It starts no procedure where it is forbidden.
    KeepsOut,
    /// It starts no procedure against a running back-off.
    BacksOff,
    /// Its counters stay in range.
    Counts,
    /// Its requests in an hour are bounded.
    Paces,
    /// Once security is on, a plain, replayed or wrongly signed message changes nothing.
    IgnoresForgeries,
    /// No IMEI or key leaves unprotected in LTE, emergencies apart.
    KeepsSecrets,
    /// It takes EIA0 only in an emergency.
    RefusesNullIntegrity,
    /// No COUNT goes on the air twice under one key.
    NeverReusesCount,
    /// What an unprotected reject forbids ends with T3247.
    DoubtsPlainRejects,
    /// A step ends at rest: a wake at the same instant changes nothing.
    Rests,
    /// Only a few requests go out without time passing.
    Pauses,
    /// The status gives a true reason, and a try follows "searching" and `next_try`.
    TellsTruth,
    /// The radio layer is told of each change in what a cell is good for.
    TellsRadio,
    /// Nothing leaves unprotected on a secure connection.
    Protects,
    /// Each request of the user ends in a result, or in one refusal that names a true cause.
    Answers,
    /// Switch-off leaves only what the stored record and the card hold.
    StartsAfresh,
    /// The card's lists are read whole, and lose no entry that no rule removed.
    KeepsCard,
    /// No key is left in the work buffer, nor in the UE or its storage once it has ended there.
    WipesKeys,
    /// No NonceUE goes on the air twice.
    NeverReusesNonce,
    /// What it says it waits for has not passed: its end is to come, and its timer runs.
    NamesItsWait,
}

/// An invariant that did not hold. It displays as its name and what happened.
#[derive(Clone, PartialEq, Eq)]
pub struct Violation {
    pub(crate) invariant: Invariant,
    pub(crate) detail: String,
}

impl Display for Violation {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{:?} is broken: {}", self.invariant, self.detail)
    }
}

/// As `Display`, since `unwrap` and a test's `?` print this.
impl Debug for Violation {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, out)
    }
}

impl std::error::Error for Violation {}

pub type Verdict = Result<(), Violation>;

impl Invariant {
    pub fn broken(self, detail: String) -> Violation {
        Violation { invariant: self, detail }
    }

    pub fn demands(self, holds: bool, detail: impl FnOnce() -> String) -> Verdict {
        if holds { Ok(()) } else { Err(self.broken(detail())) }
    }
}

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

/// The invariants on a state alone. `plain_rejects` is `None` once a reject could be trusted.
/// `given` are the PLMNs that a card came with as forbidden.
pub fn of_state(rig: &impl Rig, plain_rejects: Option<u8>, given: &[Plmn]) -> Verdict {
    let facts = rig.facts();
    let timers = facts.timers();
    for (system, authentication) in SYSTEMS.into_iter().zip(&AUTHENTICATION) {
        if let Some((state, guards)) = GUARDS.iter().find(|row| Some(row.0) == rig.state(system)) {
            let runs = guards.iter().chain(authentication).any(|timer| timers.is_running(*timer));
            Invariant::Guarded.demands(runs, || format!("{state} with only {timers:?}"))?;
        }
    }
    let packet = PACKET_COUNTERS.map(|counter| facts.attempts(counter));
    let circuit = facts.attempts(AttemptCounter::LocationUpdate);
    Invariant::Counts.demands(packet.iter().all(|count| *count <= 5) && circuit <= 4, || {
        format!("the attempt counters are {packet:?} and {circuit:?}")
    })?;
    let must_doubt = !facts.subscription().use_t3245
        && plain_rejects.is_some_and(|count| count < UNPROTECTED_REJECT_LIMIT);
    let latest = rig.now() + Duration::from_mins(60);
    let ends = timers.deadline(T3247).is_some_and(|deadline| deadline <= latest);
    Invariant::DoubtsPlainRejects.demands(!must_doubt || ends || !has_ban(facts, given), || {
        format!("a ban outlasts T3247: {:?}, {timers:?}", facts.forbidden())
    })
}

fn has_ban(facts: &Facts, given: &[Plmn]) -> bool {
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

/// An uplink message, and the facts before and after the stimulus that led to it.
pub struct Sent<'a> {
    pub transmission: &'a Transmission,
    pub name: &'a str,
    pub cell: Cell,
    pub around: [&'a Facts; 2],
    /// Whether the UE has been paged, or has a call, which the back-offs make exceptions for.
    pub is_excused: bool,
    /// Whether the card has the cell's PLMN among the forbidden ones.
    pub card_forbids: bool,
}

impl Sent<'_> {
    fn is_emergency(&self) -> bool {
        self.transmission.establishment == Some(EstablishmentCause::EmergencyCall)
            || self.around.iter().any(|facts| facts.has_emergency())
    }

    pub fn check_access(&self) -> Verdict {
        let Self { name, cell, around, .. } = self;
        let domain = self.transmission.domain;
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
        let is_from_idle = self.transmission.is_first || *name == "ATTACH REQUEST";
        let is_special = around.iter().any(|at| at.subscription().access_classes.bits() >> 11 != 0);
        // TS 24.301 5.5.1.2.6 m: a back-off earned with low priority does not hold a normal request.
        let outranks = around[1].subscription().dual_priority
            && around[0].back_off(domain).low_priority
            && self.transmission.establishment != Some(EstablishmentCause::DelayTolerant);
        let is_held = before.is_some() && before == after && is_from_idle;
        Invariant::BacksOff.demands(!is_held || is_special || outranks || self.is_excused, || {
            format!("{name} under {timer}")
        })
    }

    /// TS 24.301 4.4.4.1, 4.4.5: on a secure connection all is signed, and all is ciphered but a
    /// request to attach or update, and the short SERVICE REQUEST.
    pub fn check_protection(&self) -> Verdict {
        let is_protected = match self.transmission.header() {
            Some(0) => false,
            Some(1) => is_registration(self.name),
            _ => true,
        };
        Invariant::Protects.demands(is_protected, || {
            format!("{} ({}) on a secure connection", self.name, self.transmission.remarks())
        })
    }

    /// `imei` is some octets of it, as a mobile identity has them.
    pub fn check_secrets(&self, imei: &[u8], keys: &[[u8; 16]]) -> Verdict {
        let Transmission { pdu, plain, rat, .. } = self.transmission;
        let holds = |octets: &[u8], part: &[u8]| octets.windows(part.len()).any(|at| at == part);
        let is_open = *rat == Rat::Eutran && !matches!(self.transmission.header(), Some(2 | 4));
        let gives_imei = is_open && holds(plain, imei) && !self.is_emergency();
        let gives_key = keys.iter().any(|key| holds(pdu, &key[..8]));
        Invariant::KeepsSecrets.demands(!gives_imei && !gives_key, || {
            format!("{} shows {}", self.name, if gives_key { "a key" } else { "the IMEI" })
        })
    }
}

/// The system whose machine has a state of this name.
pub fn system_of(state: &str) -> System {
    match state.split('-').next() {
        Some("EMM") => System::Eps,
        Some("GMM") => System::Gprs,
        _ => System::Cs,
    }
}

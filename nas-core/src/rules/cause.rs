//! Reject causes as tables, and the one routine that applies them.
//!
//! Each protocol lists its rows in the order of its specification. A row says all that a cause does
//! to the shared data; the machine then enters the state that the [`Outcome`] names.

use nas_timers::{Duration, Timer};

use crate::host::{Cell, Clause, Domain, Rat, UpdateStatus};
use crate::identity::Plmn;
use crate::ie::Cause;
use crate::machine::{Context, Signal, System};
use crate::registration::{Association, Extent, GSM_UMTS, LTE};

/// The procedures a row covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Procedures(u16);

#[allow(missing_docs)]
impl Procedures {
    pub const ATTACH: Self = Self(1);
    pub const COMBINED_ATTACH: Self = Self(1 << 1);
    /// A normal tracking area, routing area or location update.
    pub const UPDATE: Self = Self(1 << 2);
    pub const PERIODIC_UPDATE: Self = Self(1 << 3);
    pub const COMBINED_UPDATE: Self = Self(1 << 4);
    /// A service request, or in MM a CM service request or an ABORT.
    pub const SERVICE: Self = Self(1 << 5);
    /// A detach by the network.
    pub const DETACH: Self = Self(1 << 6);
    /// An AUTHENTICATION REJECT, which acts as cause #3 does.
    pub const AUTHENTICATION: Self = Self(1 << 7);
    pub const ANY_ATTACH: Self = Self::ATTACH.or(Self::COMBINED_ATTACH);
    pub const ANY_UPDATE: Self = Self::UPDATE.or(Self::PERIODIC_UPDATE).or(Self::COMBINED_UPDATE);

    pub const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub const fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

/// A substate that EMM, GMM and MM IDLE have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Substate {
    /// The clause names none: the USIM and the cell decide.
    Any,
    NormalService,
    LimitedService,
    PlmnSearch,
    /// ATTEMPTING-TO-ATTACH or ATTEMPTING-TO-UPDATE.
    Attempting,
}

/// The state a cause leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Next {
    Deregistered(Substate),
    Registered(Substate),
}

/// What a cause forbids.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Forbid {
    AreaForRoaming,
    AreaForRegionalService,
    Plmn,
    PlmnForGprs,
    /// The cell's CSG. The row does not apply to a cell that has none, nor in 2G.
    Csg,
    /// The PLMN on this technology, for twice the search period.
    PlmnAndRat,
}

/// What a cause does to one system's registration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Effect {
    status: Option<UpdateStatus>,
    flags: u8,
}

const DELETE: u8 = 1;
const RESET: u8 = 1 << 1;
const EXHAUST: u8 = 1 << 2;
const INVALIDATE: u8 = 1 << 3;
const DETACHED: u8 = 1 << 4;

impl Effect {
    /// Leaves the update status as it is.
    pub const KEEP_STATUS: Self = Self { status: None, flags: 0 };
    /// Sets EU2, GU2 or U2.
    pub const NOT_UPDATED: Self = Self { status: Some(UpdateStatus::NotUpdated), flags: 0 };
    /// Sets EU3, GU3 or U3.
    pub const ROAMING_NOT_ALLOWED: Self =
        Self { status: Some(UpdateStatus::RoamingNotAllowed), flags: 0 };

    const fn with(self, flag: u8) -> Self {
        Self { flags: self.flags | flag, ..self }
    }

    const fn has(self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// Deletes the temporary identity, the stored areas and the key set.
    pub const fn delete_identity(self) -> Self {
        self.with(DELETE)
    }

    /// Resets the attempt counter: that of the attach after an attach or a detach, else that of the
    /// update.
    pub const fn reset_attempts(self) -> Self {
        self.with(RESET)
    }

    /// Sets that counter to its limit.
    pub const fn exhaust_attempts(self) -> Self {
        self.with(EXHAUST)
    }

    /// Considers the USIM invalid for the system's domain.
    pub const fn invalidate_usim(self) -> Self {
        self.with(INVALIDATE)
    }

    /// Circuit services: the UE is no longer IMSI attached. Deleting the identity implies it.
    pub const fn imsi_detached(self) -> Self {
        self.with(DETACHED)
    }
}

/// What some causes do in some procedures.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    procedures: Procedures,
    /// Bit n stands for cause n. No cause above 63 has a row.
    causes: [u32; 2],
    own: Effect,
    cs: Option<Effect>,
    forbid: Option<Forbid>,
    next: Option<Next>,
    flags: u8,
}

const DELETE_EQUIVALENT_PLMNS: u8 = 1;
const LEAVE_TAI_LIST: u8 = 1 << 1;
const SELECT_PLMN: u8 = 1 << 2;
const BACK_OFF: u8 = 1 << 3;
const PEER: u8 = 1 << 4;
const CS_IF_ATTACHED: u8 = 1 << 5;

/// A row for these causes in these procedures, with what they do to the rejected system.
pub const fn on(procedures: Procedures, mut causes: &[Cause], own: Effect) -> Row {
    let mut set = 0u64;
    while let [cause, rest @ ..] = causes {
        set |= 1 << cause.value();
        causes = rest;
    }
    let causes = [set as u32, (set >> 32) as u32];
    Row { procedures, causes, own, cs: None, forbid: None, next: None, flags: 0 }
}

impl Row {
    const fn with(self, flag: u8) -> Self {
        Self { flags: self.flags | flag, ..self }
    }

    const fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// Deletes the list of equivalent PLMNs.
    pub const fn delete_equivalent_plmns(self) -> Self {
        self.with(DELETE_EQUIVALENT_PLMNS)
    }

    /// Removes the current TAI from the TAI list.
    pub const fn remove_tai(self) -> Self {
        self.with(LEAVE_TAI_LIST)
    }

    /// Puts the current area, PLMN or CSG on a forbidden list. Cell selection follows by itself.
    pub const fn forbid(self, what: Forbid) -> Self {
        Self { forbid: Some(what), ..self }
    }

    /// Starts T3346 or T3246. The row does not apply to a reject with no usable value for it.
    pub const fn back_off(self) -> Self {
        self.with(BACK_OFF)
    }

    /// The state to enter.
    pub const fn enter(self, next: Next) -> Self {
        Self { next: Some(next), ..self }
    }

    /// Performs a PLMN selection.
    pub const fn select_plmn(self) -> Self {
        self.with(SELECT_PLMN)
    }

    /// Does the same to the other packet system: GMM's for EMM, EMM's for GMM.
    pub const fn same_in_other_rat(self) -> Self {
        self.with(PEER)
    }

    /// What it does to the registration for circuit services.
    pub const fn and_cs(self, effect: Effect) -> Self {
        Self { cs: Some(effect), ..self }
    }

    /// The same, but only "if the MS is IMSI attached".
    pub const fn and_cs_if_attached(self, effect: Effect) -> Self {
        self.and_cs(effect).with(CS_IF_ATTACHED)
    }

    fn covers(&self, reject: &Reject) -> bool {
        let cause = reject.cause.value();
        let word = self.causes.get(usize::from(cause >> 5));
        self.procedures.overlaps(reject.procedure)
            && word.is_some_and(|word| word >> (cause & 31) & 1 == 1)
    }
}

/// A reject, a network detach or an abort, as received.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Reject {
    /// Whose procedure it ends.
    pub system: System,
    /// That procedure.
    pub procedure: Procedures,
    /// The cause.
    pub cause: Cause,
    /// Whether it passed the integrity check.
    pub protected: bool,
    /// Its T3346 or T3246 value, unless absent or deactivated.
    pub back_off: Option<Duration>,
    /// Whether the request carried the low priority indicator.
    pub low_priority: bool,
}

/// What is left for the machines to do once a row has been applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Outcome {
    /// Whose procedure ended.
    pub system: System,
    /// The cause.
    pub cause: Cause,
    /// The state to enter, if the row names one.
    pub next: Option<Next>,
    /// The other packet system enters it too.
    pub other_rat: bool,
    /// The registration for circuit services changed, and MM must look at it again.
    pub cs: bool,
}

#[doc(hidden)]
impl Context<'_> {
    /// Applies the first row that covers a reject, and tells the other machines. `None` means there
    /// is none: an abnormal case.
    pub fn apply_cause(
        &mut self,
        table: &[Row],
        reject: &Reject,
        clause: Clause,
    ) -> Option<Outcome> {
        self.registration.domain_mut(reject.system.domain()).cause = Some(reject.cause);
        let mut row = *table.iter().find(|row| row.covers(reject))?;
        let cell = self.registration.cell.or(self.registration.previous_cell)?;
        let back_off = reject.back_off.filter(|length| !length.is_zero());
        let by_gmm = GSM_UMTS && reject.system == System::Gprs;
        let is_for_csg = row.forbid == Some(Forbid::Csg);
        // TS 24.008 4.7.4.2.2 alone does not ask for a CSG cell.
        let has_csg = cell.csg.is_some() || by_gmm && reject.procedure == Procedures::DETACH;
        if row.has(BACK_OFF) && back_off.is_none()
            || is_for_csg && (!has_csg || cell.rat == Rat::Geran)
        {
            return None;
        }
        self.decided(clause);
        self.registration.manual_override = false;

        let doubted = !reject.protected
            && !self.registration.subscription.use_t3245
            && reject.procedure != Procedures::DETACH;
        if doubted {
            self.doubt(&mut row, self.registration.subscription.is_home(cell.plmn), by_gmm);
        }
        self.apply_effect(reject.system, row.own, reject.procedure, doubted);
        let other_rat = row.has(PEER) && LTE && GSM_UMTS;
        if other_rat {
            let peer = if reject.system == System::Eps { System::Gprs } else { System::Eps };
            let same = Effect { flags: row.own.flags & !INVALIDATE, ..row.own };
            self.apply_effect(peer, same, reject.procedure, doubted);
        }
        let cs =
            row.cs.filter(|_| !row.has(CS_IF_ATTACHED) || self.registration.cs_domain.attached);
        if let Some(effect) = cs {
            self.registration.cs_domain.cause = Some(reject.cause);
            // TS 24.008 4.7.3.1.4 and its like: "when the RR connection is subsequently released".
            let can_wait =
                !effect.has(INVALIDATE) && (!is_for_csg || reject.procedure == Procedures::UPDATE);
            if by_gmm && can_wait && self.is_connected(Domain::Cs) {
                self.registration.cs.after_release = Some(effect);
            } else {
                self.apply_effect(System::Cs, effect, reject.procedure, doubted);
            }
        }
        if row.has(DELETE_EQUIVALENT_PLMNS) {
            self.registration.equivalent_plmns.clear();
        }
        if let Some(tai) = cell.tai().filter(|_| row.has(LEAVE_TAI_LIST)) {
            self.registration.eps.tai_list.remove(&tai);
        }
        if let Some(what) = row.forbid {
            self.forbid(what, &cell, doubted);
        }
        if row.has(BACK_OFF) {
            let trusted = back_off.filter(|_| reject.protected);
            self.back_off(reject.system.domain(), trusted, reject.low_priority);
        }
        let Reject { system, cause, .. } = *reject;
        let outcome = Outcome { system, cause, next: row.next, other_rat, cs: cs.is_some() };
        self.signal(Signal::Rejected(outcome));
        if row.has(SELECT_PLMN) {
            self.signal(Signal::SelectPlmn);
        }
        Some(outcome)
    }

    /// TS 24.301 5.3.7b, TS 24.008 4.1.1.6A: T3247 limits what an unprotected reject can do. For
    /// the causes that invalidate the USIM we take option ii, and count them.
    fn doubt(&mut self, row: &mut Row, at_home: bool, by_gmm: bool) {
        let forbids = !matches!(row.forbid, None | Some(Forbid::PlmnAndRat | Forbid::Csg));
        if forbids || row.own.has(INVALIDATE) || row.cs.is_some_and(|cs| cs.has(INVALIDATE)) {
            self.keep_running(Timer::T3247);
        }
        if at_home && matches!(row.forbid, Some(Forbid::Plmn | Forbid::PlmnForGprs)) {
            self.decided(self.by_technology(
                crate::clause!("24.301 5.3.7b", "at home only the area is forbidden"),
                crate::clause!("24.008 4.1.1.6A", "at home only the area is forbidden"),
            ));
            row.forbid = Some(Forbid::AreaForRoaming);
            row.next = Some(Next::Deregistered(Substate::LimitedService));
            row.flags = row.flags & !SELECT_PLMN | DELETE_EQUIVALENT_PLMNS;
            // Item 9 of 4.1.1.6A leaves circuit services as they are.
            row.cs.take_if(|_| by_gmm);
        }
    }

    /// The circuit connection has ended: does what a GMM cause had put off until then.
    pub(crate) fn apply_effect_after_release(&mut self) {
        if GSM_UMTS && let Some(effect) = self.registration.cs.after_release.take() {
            self.apply_effect(System::Cs, effect, Procedures::UPDATE, false);
        }
    }

    fn apply_effect(&mut self, system: System, effect: Effect, of: Procedures, doubted: bool) {
        let registration = &mut *self.registration;
        if let Some(status) = effect.status {
            registration.set_status(system, status);
        }
        if effect.has(DELETE) {
            registration.delete_identity(system);
        }
        if system == System::Cs {
            if effect.has(RESET) {
                registration.cs.attempts.reset();
            } else if effect.has(EXHAUST) {
                registration.cs.attempts.exhaust();
            }
            if effect.has(DETACHED | DELETE) {
                registration.cs_domain.attached = false;
                registration.cs.association = Association::None;
            }
        } else {
            let attempts = match system {
                System::Gprs => &mut registration.gprs.attempts,
                _ => &mut registration.eps.attempts,
            };
            let of_attach = of.overlaps(Procedures::ANY_ATTACH.or(Procedures::DETACH));
            let counter = if of_attach { &mut attempts.attach } else { &mut attempts.update };
            if effect.has(RESET) {
                counter.reset();
            } else if effect.has(EXHAUST) {
                counter.exhaust();
            }
        }
        if effect.has(INVALIDATE) {
            self.invalidate_usim(system.domain(), doubted);
        }
    }

    /// Considers the USIM invalid: until T3247 expires if the reject is `doubted` and not the fifth.
    pub fn invalidate_usim(&mut self, domain: Domain, doubted: bool) {
        let state = self.registration.domain_mut(domain);
        if !doubted {
            state.usim_rejects.exhaust();
        } else if !state.usim_invalid {
            state.usim_rejects.count_failure();
        }
        state.usim_invalid = true;
        self.start_t3245();
    }

    fn start_t3245(&mut self) {
        if self.registration.subscription.use_t3245 {
            self.keep_running(Timer::T3245);
        }
    }

    fn forbid(&mut self, what: Forbid, cell: &Cell, doubted: bool) {
        let registration = &mut *self.registration;
        let forbidden = &mut registration.forbidden;
        match what {
            Forbid::AreaForRoaming => forbidden.roaming.insert(cell),
            Forbid::AreaForRegionalService => forbidden.regional.insert(cell),
            Forbid::Csg => {
                if let Some(csg) = cell.group() {
                    registration.allowed_csgs.remove(&csg);
                    if registration.subscription.operator_csgs.contains(&csg) {
                        forbidden.csgs.insert(csg);
                    }
                }
            }
            Forbid::PlmnAndRat => return self.set_aside(cell.plmn, Extent::Rat(cell.rat)),
            Forbid::Plmn if registration.subscription.is_home(cell.plmn) => {
                return self.set_aside(cell.plmn, Extent::Whole);
            }
            Forbid::PlmnForGprs if registration.subscription.is_home(cell.plmn) => {
                return self.set_aside(cell.plmn, Extent::Packet);
            }
            Forbid::Plmn => {
                self.forbid_plmn(cell.plmn, !doubted);
                return self.start_t3245();
            }
            Forbid::PlmnForGprs => {
                forbidden.packet_plmns.insert(cell.plmn, !doubted);
                return self.start_t3245();
            }
        }
        self.keep_running(Timer::ForbiddenAreas);
    }

    fn set_aside(&mut self, plmn: Plmn, extent: Extent) {
        self.registration.forbidden.set_aside.insert((plmn, extent));
        // Cause #42 asks for twice T. The wait at home is our own choice, and is not days long.
        let mut period = match extent {
            Extent::Rat(_) => self.registration.search_period(self.config),
            Extent::Whole | Extent::Packet => self.registration.subscription.search_period,
        };
        if period.is_zero() {
            period = self.length(Timer::HigherPrioritySearch);
        }
        self.start_for(Timer::SetAside, period + period);
    }
}

//! Which network the UE is registered with, and which the user has chosen (TS 23.122).

use super::built::IfCsg;
use super::subscription::is_used;
use super::{Changes, Facts, GSM_UMTS, LTE, List, built};
use crate::capacity;
use crate::host::{Cell, Csg, Mode, Rat};
use crate::identity::Plmn;
use crate::ie::PlmnList;
use crate::persist;
use crate::runtime::sleep::{Fault, Persist, Tape};

/// For how long E-UTRA is disabled (TS 24.301 4.5).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum EutraDisabled {
    /// Until another PLMN is selected, or `Timer::EutranDisabled` expires.
    InThisPlmn,
    /// Until the user attaches for packet services again.
    UntilAttach,
    /// Until switch-off or removal of the USIM.
    UntilSwitchOff,
}

type EquivalentPlmns = List<Plmn, 16>;
pub(super) type Csgs = List<Csg, { if built::CSG { capacity::CSGS } else { 0 } }>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Selection {
    registered_plmn: Option<Plmn>,
    manual_plmn: Option<Plmn>,
    manual_csg: IfCsg<Option<Csg>>,
    searching: bool,
    /// The equivalent PLMNs came during an emergency, so some may be forbidden.
    equivalents_unchecked: bool,
    equivalent_plmns: EquivalentPlmns,
    allowed_csgs: Csgs,
}

impl Selection {
    pub const fn new() -> Self {
        Self {
            registered_plmn: None,
            manual_plmn: None,
            manual_csg: IfCsg::new(None),
            searching: false,
            equivalents_unchecked: false,
            equivalent_plmns: List::new(),
            allowed_csgs: List::new(),
        }
    }
}

/// What overrides the ordinary rules of selection for a while.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Overrides {
    eutra_disabled: Option<EutraDisabled>,
    manual_attempt: bool,
}

impl Overrides {
    pub const NONE: Self = Self { eutra_disabled: None, manual_attempt: false };
}

const LISTS: Changes = Changes::SELECTION.and(Changes::RECORD);
const ALLOWED_CSGS: Changes = LISTS.and(Changes::ALLOWED_CSGS_FILE);

/// The registered PLMN and its equivalents.
impl Facts {
    /// The PLMN that last accepted a registration.
    #[inline]
    pub fn registered_plmn(&self) -> Option<Plmn> {
        self.selection.registered_plmn
    }

    /// Stores the registered PLMN, or deletes it.
    pub fn store_registered_plmn(&mut self, plmn: Option<Plmn>) {
        self.changes.set_in(Changes::RECORD, &mut self.selection.registered_plmn, plmn);
    }

    /// The equivalent PLMNs, with the PLMN that gave them.
    #[inline]
    pub fn equivalent_plmns(&self) -> &[Plmn] {
        &self.selection.equivalent_plmns
    }

    /// Whether two PLMNs are the same or equivalent.
    #[inline(never)]
    pub fn are_equivalent(&self, one: Plmn, other: Plmn) -> bool {
        let list = self.equivalent_plmns();
        one == other || list.contains(&one) && list.contains(&other)
    }

    /// Whether the cell is in neither the registered PLMN nor an equivalent one.
    pub fn is_in_new_plmn(&self) -> bool {
        match (self.plmn(), self.registered_plmn()) {
            (Some(plmn), Some(registered)) => !self.are_equivalent(plmn, registered),
            _ => false,
        }
    }

    /// Replaces the equivalent PLMNs by those of an accept, or deletes them if it had none
    /// (TS 24.301 5.3.4, 5.5.1.2.4; TS 24.008 4.4.4.6).
    pub fn store_equivalent_plmns(&mut self, plmns: PlmnList<'_>) {
        let old = self.selection.equivalent_plmns.clone();
        self.selection.equivalent_plmns.clear();
        for plmn in plmns.iter() {
            if let Some(own) = self.plmn() {
                self.selection.equivalent_plmns.append(own);
            }
            self.selection.equivalent_plmns.append(plmn);
        }
        self.selection.equivalents_unchecked = self.has_emergency_pdn();
        if !self.selection.equivalents_unchecked {
            self.remove_forbidden_equivalents();
        }
        if *old != *self.selection.equivalent_plmns {
            self.changes.note(LISTS);
        }
    }

    /// Once an emergency is over, takes the forbidden PLMNs off a list that came during it
    /// (TS 24.301 5.5.3.2.4, TS 24.008 4.7.5.1.3).
    #[inline]
    pub(crate) fn check_equivalent_plmns(&mut self) {
        if built::EMERGENCY && self.selection.equivalents_unchecked && !self.has_emergency_pdn() {
            self.selection.equivalents_unchecked = false;
            if self.remove_forbidden_equivalents() {
                self.changes.note(LISTS);
            }
        }
    }

    /// Tells whether there were any. The PLMN that gave the list is first, and stays.
    fn remove_forbidden_equivalents(&mut self) -> bool {
        let packet_matters = self.supports(Rat::Eutran) || self.config.mode == Mode::Ps;
        let forbidden = &self.forbidden;
        let is_forbidden = |plmn: &&Plmn| {
            forbidden.plmns().contains(plmn)
                || packet_matters && forbidden.plmns_for_gprs().contains(plmn)
        };
        let list = &mut self.selection.equivalent_plmns;
        let length = list.len();
        while let Some(&plmn) = list.iter().skip(1).find(is_forbidden) {
            list.remove(&plmn);
        }
        list.len() < length
    }

    pub(super) fn add_equivalent_plmn(&mut self, plmn: Plmn) {
        self.selection.equivalent_plmns.append(plmn);
    }

    /// Deletes the list of equivalent PLMNs.
    #[inline(never)]
    pub fn delete_equivalent_plmns(&mut self) {
        if !self.selection.equivalent_plmns.is_empty() {
            self.selection.equivalent_plmns.clear();
            self.changes.note(LISTS);
        }
    }
}

/// The user's choice. Network selection writes it.
impl Facts {
    /// The PLMN that the user chose, in manual mode.
    #[inline]
    pub fn manual_plmn(&self) -> Option<Plmn> {
        self.selection.manual_plmn
    }

    /// The group that the user chose, in manual CSG selection mode.
    #[inline]
    pub fn manual_csg(&self) -> Option<Csg> {
        self.selection.manual_csg.get()
    }

    /// The user chooses a PLMN, or with none automatic mode.
    pub fn choose_plmn(&mut self, plmn: Option<Plmn>) {
        self.set_manual_plmn(plmn);
        self.set_manual_attempt(plmn.is_some());
    }

    pub(super) fn set_manual_plmn(&mut self, plmn: Option<Plmn>) {
        self.changes.set_in(Changes::RECORD, &mut self.selection.manual_plmn, plmn);
    }

    /// The user chooses a group, or with none automatic CSG selection.
    pub fn choose_csg(&mut self, csg: Option<Csg>) {
        self.changes.set_in(Changes::SELECTION, &mut self.selection.manual_csg, IfCsg::new(csg));
        self.set_manual_attempt(csg.is_some());
    }

    /// Whether the user's choice has yet to get its answer, and so is tried even if forbidden
    /// (TS 23.122 4.4.3.1.2).
    #[inline]
    pub fn is_manual_attempt(&self) -> bool {
        self.volatile.overrides.manual_attempt
    }

    pub(crate) fn end_manual_attempt(&mut self) {
        self.set_manual_attempt(false);
    }

    fn set_manual_attempt(&mut self, open: bool) {
        self.changes.set(&mut self.volatile.overrides.manual_attempt, open);
    }

    /// Whether this is the cell of that attempt.
    pub(crate) fn is_chosen(&self, cell: &Cell) -> bool {
        self.is_manual_attempt()
            && self.manual_csg() == cell.group()
            && (cell.csg.is_some() || self.manual_plmn() == Some(cell.plmn))
    }

    /// Whether the radio layer is searching for PLMNs, and not just at the slow pace of a UE with no
    /// cell.
    #[inline]
    pub fn is_searching(&self) -> bool {
        self.selection.searching
    }

    /// Such a search begins, or ends.
    pub fn set_searching(&mut self, searching: bool) {
        self.changes.set(&mut self.selection.searching, searching);
    }
}

/// Closed subscriber groups.
impl Facts {
    /// The Allowed CSG list.
    #[inline]
    pub fn allowed_csgs(&self) -> &[Csg] {
        if built::CSG { &self.selection.allowed_csgs } else { &[] }
    }

    /// Whether the UE is a member of this group. Without the option it is a member of none.
    #[inline]
    pub fn is_member_of(&self, csg: Csg) -> bool {
        built::CSG && (self.allowed_csgs().contains(&csg) || self.is_listed_by_operator(csg))
    }

    fn is_listed_by_operator(&self, csg: Csg) -> bool {
        self.subscription.operator_csgs.contains(&csg) && !self.forbidden.has_csg(csg)
    }

    /// Whether this is a cell of a group of which the UE is no member.
    pub fn is_closed(&self, cell: &Cell) -> bool {
        cell.group().is_some_and(|csg| !self.is_member_of(csg))
    }

    /// Whether the UE is on a CSG that the user chose and it is no member of: reason for an update.
    /// With emergency bearers there is no manual CSG selection (TS 24.301 5.5.3.1, TS 24.008 4.7.5).
    #[inline]
    pub fn is_trying_csg(&self) -> bool {
        let Some(csg) = self.manual_csg() else { return false };
        !self.has_emergency_pdn()
            && self.cell().and_then(Cell::group) == Some(csg)
            && !self.is_member_of(csg)
    }

    /// Adds to the Allowed CSG list. Tells whether that has pushed out its oldest entry.
    pub(crate) fn add_allowed_csg(&mut self, csg: Csg) -> bool {
        let has_room = self.selection.allowed_csgs.has_room_for(&csg);
        self.selection.allowed_csgs.insert(csg);
        self.changes.note(ALLOWED_CSGS);
        !has_room
    }

    /// Takes a group off the Allowed CSG list, and suspends it in the operator's (TS 23.122 3.1A).
    pub(crate) fn forbid_csg(&mut self, csg: Csg) {
        if self.selection.allowed_csgs.remove(&csg) {
            self.changes.note(ALLOWED_CSGS);
        }
        if self.subscription.operator_csgs.contains(&csg) {
            self.suspend_operator_csg(csg);
        }
    }

    pub(super) fn delete_allowed_csgs(&mut self) {
        if !self.allowed_csgs().is_empty() {
            self.selection.allowed_csgs.clear();
            self.changes.note(ALLOWED_CSGS);
        }
    }

    /// Replaces the Allowed CSG list by the used entries of a file. Tells whether some had no room.
    pub(super) fn load_allowed_csgs(&mut self, file: &[Csg]) -> bool {
        let list = &mut self.selection.allowed_csgs;
        let old = list.clone();
        let mut is_too_long = false;
        list.clear();
        for &csg in file {
            if is_used(csg.plmn) {
                is_too_long |= !list.has_room_for(&csg);
                list.insert(csg);
            }
        }
        if *old != **list {
            self.changes.note(ALLOWED_CSGS);
        }
        is_too_long
    }
}

/// The E-UTRA capability (TS 24.301 4.5).
impl Facts {
    /// For how long it is disabled, if it is. Only a UE that has 2G or 3G too disables it.
    #[inline]
    pub fn eutra_disabled(&self) -> Option<EutraDisabled> {
        if LTE && GSM_UMTS { self.volatile.overrides.eutra_disabled } else { None }
    }

    /// Disables it.
    pub fn disable_eutra(&mut self, until: EutraDisabled) {
        self.changes.set(&mut self.volatile.overrides.eutra_disabled, Some(until));
    }

    /// Enables it, if it is disabled for this long. Tells whether it was.
    #[inline]
    pub fn enable_eutra(&mut self, until: EutraDisabled) -> bool {
        let was_disabled = self.eutra_disabled() == Some(until);
        if was_disabled {
            self.changes.set(&mut self.volatile.overrides.eutra_disabled, None);
        }
        was_disabled
    }
}

persist! {
    enum EutraDisabled [
        EutraDisabled::InThisPlmn, EutraDisabled::UntilAttach, EutraDisabled::UntilSwitchOff,
    ]
}
persist!(struct Overrides { eutra_disabled, manual_attempt });

impl Persist for Selection {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let Self {
            registered_plmn,
            searching,
            equivalents_unchecked,
            manual_csg,
            // The stored record and the card have these.
            manual_plmn: _,
            equivalent_plmns: _,
            allowed_csgs: _,
        } = self;
        tape.group(&mut |tape| {
            registered_plmn.persist(tape);
            searching.persist(tape);
            equivalents_unchecked.persist(tape);
            let chosen = tape.value(manual_csg.get());
            tape.require(built::CSG || chosen.is_none(), Fault::Mismatch);
            tape.put(manual_csg, Some(IfCsg::new(chosen)));
        });
    }
}

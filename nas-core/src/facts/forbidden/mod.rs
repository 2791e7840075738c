//! Where the UE may not register (TS 23.122 3.1, TS 24.301 5.3.2, TS 24.008 4.4.1).

mod areas;
mod plmns;

use core::ops::Deref;

pub use areas::Area;
use areas::Areas;
use plmns::Plmns;

use super::selection::Csgs;
use super::subscription::is_used;
use super::{Changes, Facts, GSM_UMTS, List};
use crate::host::{Cell, Csg, Domain, Rat};
use crate::identity::{Lai, Plmn, Tai};
use crate::{capacity, persist};

/// The limit of each counter of unprotected rejects (TS 24.301 5.3.7b, TS 24.008 4.1.1.6A).
/// Below it, T3247 undoes the reject.
pub const UNPROTECTED_REJECT_LIMIT: u8 = 5;

/// The copies of the lasting forbidden PLMNs.
const LASTING: Changes = Changes::FORBIDDEN_PLMNS_FILE.and(Changes::RECORD);

/// How much of a PLMN is set aside.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Extent {
    /// All of it.
    Whole,
    /// Its packet services.
    Packet,
    /// Its LTE cells.
    Eutran,
    /// Its 3G cells.
    Utran,
    /// Its 2G cells.
    Geran,
}

impl Extent {
    /// Its cells of one technology.
    pub(crate) const fn of(rat: Rat) -> Self {
        match rat {
            Rat::Eutran => Self::Eutran,
            Rat::Utran => Self::Utran,
            Rat::Geran => Self::Geran,
        }
    }
}

/// Where the UE may not register.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Forbidden {
    /// Areas forbidden "for roaming".
    roaming: Areas,
    /// Areas forbidden "for regional provision of service".
    regional: Areas,
    plmns: Plmns,
    /// The "forbidden PLMNs for GPRS service", which covers EPS too.
    packet_plmns: Plmns,
    /// PLMNs, or parts of them, that are no candidates until `Timer::SetAside` expires:
    /// after cause #42, and a home PLMN that refused us, since it may never be listed as
    /// forbidden (TS 23.122 3.1).
    set_aside: List<(Plmn, Extent), 4>,
    /// Entries of the operator CSG list that cause #25 has suspended (TS 23.122 3.1A).
    csgs: Csgs,
}

impl Forbidden {
    pub(super) const fn new() -> Self {
        Self {
            roaming: Areas::new(),
            regional: Areas::new(),
            plmns: Plmns::new(),
            packet_plmns: Plmns::new(),
            set_aside: List::new(),
            csgs: List::new(),
        }
    }

    /// The forbidden PLMNs, oldest first.
    #[inline]
    pub fn plmns(&self) -> &[Plmn] {
        self.plmns.all()
    }

    /// Those of them that T3247 does not lift, and that are stored.
    pub fn lasting_plmns(&self) -> impl Deref<Target = [Plmn]> + use<> {
        self.plmns.lasting()
    }

    /// The PLMNs forbidden for GPRS and EPS services, oldest first.
    #[inline]
    pub fn plmns_for_gprs(&self) -> &[Plmn] {
        self.packet_plmns.all()
    }

    /// The tracking areas forbidden for roaming, oldest first.
    pub fn tas_for_roaming(&self) -> &[Tai] {
        &self.roaming.tas
    }

    /// The tracking areas forbidden for regional provision of service, oldest first.
    pub fn tas_for_regional_service(&self) -> &[Tai] {
        &self.regional.tas
    }

    /// The location areas forbidden for roaming, oldest first.
    pub fn las_for_roaming(&self) -> &[Lai] {
        &self.roaming.las
    }

    /// The location areas forbidden for regional provision of service, oldest first.
    pub fn las_for_regional_service(&self) -> &[Lai] {
        &self.regional.las
    }

    /// Whether the cell's area is on either list.
    pub fn has_area(&self, cell: &Cell) -> bool {
        self.roaming.contains(cell) || self.regional.contains(cell)
    }

    /// Whether the PLMN is on a list of forbidden PLMNs that counts for this domain.
    #[inline]
    pub fn has_plmn(&self, plmn: Plmn, domain: Domain) -> bool {
        self.plmns().contains(&plmn)
            || domain == Domain::Ps && self.plmns_for_gprs().contains(&plmn)
    }

    /// Whether it is on one of them in an entry that T3247 does not lift.
    pub fn has_lasting_plmn(&self, plmn: Plmn, domain: Domain) -> bool {
        self.plmns.is_lasting(plmn) || domain == Domain::Ps && self.packet_plmns.is_lasting(plmn)
    }

    /// Whether the cell's PLMN is set aside on its technology, for this domain.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn is_set_aside(&self, cell: &Cell, domain: Domain) -> bool {
        let has = |extent| self.set_aside.contains(&(cell.plmn, extent));
        has(Extent::Whole)
            || has(Extent::of(cell.rat))
            || domain == Domain::Ps && has(Extent::Packet)
    }

    /// Whether the PLMN is a lasting entry, or can become one at no cost to another.
    pub(super) fn has_room_for_plmn(&self, plmn: Plmn) -> bool {
        self.plmns.is_lasting(plmn) || self.plmns.lasting().len() < capacity::FORBIDDEN_PLMNS
    }

    pub(super) fn has_csg(&self, csg: Csg) -> bool {
        self.csgs.contains(&csg)
    }

    /// How many PLMNs and areas the UE has to move on from.
    #[inline]
    pub(super) fn count(&self) -> u16 {
        let plmns = self.plmns().len() + self.plmns_for_gprs().len();
        (plmns + self.roaming.tas.len() + self.roaming.las.len()) as u16
    }

    /// How many entries the radio layer's rules have.
    #[inline]
    fn rule_count(&self) -> usize {
        usize::from(self.count()) + self.set_aside.len() + self.csgs.len()
    }
}

/// Questions.
impl Facts {
    /// Where the UE may not register.
    #[inline]
    pub fn forbidden(&self) -> &Forbidden {
        &self.forbidden
    }

    /// Whether nothing forbids registering with this domain on this cell.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn allows(&self, cell: &Cell, domain: Domain) -> bool {
        let regional = &self.forbidden.regional;
        self.allows_camping(cell, domain)
            && (regional.is_empty() || self.is_chosen(cell) || !regional.contains(cell))
    }

    /// Whether nothing forbids camping on it. The UE stays in an area that is forbidden for regional
    /// provision of service (TS 23.122 3.2).
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn allows_camping(&self, cell: &Cell, domain: Domain) -> bool {
        // Nearly always there is nothing to look through.
        let is_open = self.forbidden.rule_count() == 0 && cell.csg.is_none();
        is_open || self.is_chosen(cell) || !self.forbids_camping(cell, domain)
    }

    fn forbids_camping(&self, cell: &Cell, domain: Domain) -> bool {
        let forbidden = &self.forbidden;
        forbidden.has_plmn(cell.plmn, domain)
            || forbidden.is_set_aside(cell, domain)
            || forbidden.roaming.contains(cell)
            || self.is_closed(cell)
    }
}

/// Forbidding.
impl Facts {
    pub(crate) fn forbid_area_for_roaming(&mut self, area: &Area) {
        self.forbidden.roaming.insert(area);
        self.changes.note(Changes::SELECTION);
    }

    pub(crate) fn forbid_area_for_regional_service(&mut self, area: &Area) {
        self.forbidden.regional.insert(area);
        self.changes.note(Changes::NONE);
    }

    /// Tells whether that has pushed out the oldest lasting entry.
    pub(super) fn add_forbidden_plmn(&mut self, plmn: Plmn, provisional: bool) -> bool {
        let plmns = &mut self.forbidden.plmns;
        if plmns.is_lasting(plmn) {
            return false;
        }
        let pushed_out = plmns.insert(plmn, provisional);
        let stored = if plmns.is_lasting(plmn) { LASTING } else { Changes::NONE };
        self.changes.note(Changes::SELECTION.and(stored));
        pushed_out
    }

    /// Replaces the forbidden PLMNs by the used entries of a file. Tells whether some had no room.
    pub(super) fn load_forbidden_plmns(&mut self, file: &[Plmn]) -> bool {
        let plmns = &mut self.forbidden.plmns;
        let (old, old_count) = (plmns.lasting(), plmns.all().len());
        let mut is_too_long = false;
        plmns.clear();
        for &plmn in file {
            if is_used(plmn) && plmns.insert(plmn, false) {
                is_too_long = true;
            }
        }
        if *old != *plmns.all() {
            self.changes.note(Changes::SELECTION.and(LASTING));
        } else if old_count != old.len() {
            self.changes.note(Changes::SELECTION);
        }
        is_too_long
    }

    pub(crate) fn forbid_plmn_for_gprs(&mut self, plmn: Plmn, provisional: bool) {
        self.forbidden.packet_plmns.insert(plmn, provisional);
        self.changes.note(Changes::SELECTION);
    }

    pub(crate) fn set_aside(&mut self, plmn: Plmn, extent: Extent) {
        self.forbidden.set_aside.insert((plmn, extent));
        self.changes.note(Changes::SELECTION);
    }

    pub(super) fn suspend_operator_csg(&mut self, csg: Csg) {
        self.forbidden.csgs.insert(csg);
        self.changes.note(Changes::SELECTION);
    }
}

/// Allowing again.
impl Facts {
    /// Notes that entries may have left the lists, which had this many of the radio layer's rules.
    fn note_lifted(&mut self, rules_before: usize) {
        let has_news = self.forbidden.rule_count() < rules_before;
        self.changes.note(if has_news { Changes::SELECTION } else { Changes::NONE });
    }

    pub(super) fn allow_ta(&mut self, tai: Tai) {
        let before = self.forbidden.rule_count();
        self.forbidden.roaming.tas.remove(&tai);
        self.forbidden.regional.tas.remove(&tai);
        self.note_lifted(before);
    }

    /// Takes a location area in which the network has accepted the UE off both lists.
    pub fn allow_la(&mut self, lai: Lai) {
        if GSM_UMTS {
            let before = self.forbidden.rule_count();
            self.forbidden.roaming.las.remove(&lai);
            self.forbidden.regional.las.remove(&lai);
            self.note_lifted(before);
        }
    }

    /// Takes a PLMN that has accepted the UE for this domain off the lists (TS 23.122 3.1).
    pub fn allow_plmn(&mut self, plmn: Plmn, domain: Domain) {
        let forbidden = &mut self.forbidden;
        let before = forbidden.rule_count();
        if forbidden.plmns.is_lasting(plmn) {
            self.changes.note(LASTING);
        }
        forbidden.plmns.remove(plmn);
        forbidden.set_aside.remove(&(plmn, Extent::Whole));
        if domain == Domain::Ps {
            forbidden.packet_plmns.remove(plmn);
            forbidden.set_aside.remove(&(plmn, Extent::Packet));
        }
        self.note_lifted(before);
    }

    /// Erases the forbidden areas, and resumes the suspended entries of the operator CSG list.
    pub(crate) fn erase_forbidden_areas(&mut self) {
        let before = self.forbidden.rule_count();
        self.forbidden.roaming.clear();
        self.forbidden.regional.clear();
        self.forbidden.csgs.clear();
        self.note_lifted(before);
    }

    /// Undoes what unprotected rejects may have forbidden: all areas, and some PLMNs.
    pub(crate) fn lift_provisional_bans(&mut self) {
        let before = self.forbidden.rule_count();
        self.forbidden.roaming.clear();
        self.forbidden.regional.clear();
        self.forbidden.plmns.lift_provisional();
        self.forbidden.packet_plmns.lift_provisional();
        self.note_lifted(before);
    }

    pub(crate) fn erase_forbidden_plmns_for_gprs(&mut self) {
        let before = self.forbidden.rule_count();
        self.forbidden.packet_plmns.clear();
        self.note_lifted(before);
    }

    pub(crate) fn erase_set_aside(&mut self) {
        let before = self.forbidden.rule_count();
        self.forbidden.set_aside.clear();
        self.note_lifted(before);
    }

    /// Leaves only the lasting forbidden PLMNs.
    pub(super) fn erase_volatile_bans(&mut self) {
        self.lift_provisional_bans();
        self.erase_forbidden_areas();
        self.erase_forbidden_plmns_for_gprs();
        self.erase_set_aside();
    }
}

persist!(enum Extent [Extent::Whole, Extent::Packet, Extent::Eutran, Extent::Utran, Extent::Geran]);
persist!(struct Forbidden { plmns, roaming, regional, packet_plmns, set_aside, csgs });

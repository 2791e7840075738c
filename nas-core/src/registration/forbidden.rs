//! Where the UE may not register.

use super::{GSM_UMTS, LTE, List};
use crate::capacity;
use crate::host::{Cell, Csg, Domain, Rat};
use crate::identity::{Lai, Plmn, Tai};

const TAS: usize = if LTE { capacity::FORBIDDEN_TAS } else { 0 };
const LAS: usize = if GSM_UMTS { capacity::FORBIDDEN_LAS } else { 0 };

/// The limit of each counter of unprotected rejects (TS 24.301 5.3.7b, TS 24.008 4.1.1.6A).
/// Below it, T3247 undoes the reject.
pub const UNPROTECTED_REJECT_LIMIT: u8 = 5;

/// Forbidden tracking and location areas, for one purpose.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Areas {
    /// The tracking areas.
    pub tas: List<Tai, TAS>,
    /// The location areas.
    pub las: List<Lai, LAS>,
}

impl Areas {
    const fn new() -> Self {
        Self { tas: List::new(), las: List::new() }
    }

    /// Whether the cell's area is listed.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn contains(&self, cell: &Cell) -> bool {
        self.tas.iter().any(|&tai| LTE && cell.tai() == Some(tai))
            || self.las.iter().any(|&lai| GSM_UMTS && cell.lai() == Some(lai))
    }

    /// Lists the cell's area.
    pub fn insert(&mut self, cell: &Cell) {
        if LTE && let Some(tai) = cell.tai() {
            self.tas.insert(tai);
        } else if GSM_UMTS && let Some(lai) = cell.lai() {
            self.las.insert(lai);
        }
    }

    fn clear(&mut self) {
        self.tas.clear();
        self.las.clear();
    }
}

/// How many PLMNs can have a count of unprotected rejects.
const COUNTERS: usize = if capacity::FORBIDDEN_PLMNS < 16 { capacity::FORBIDDEN_PLMNS } else { 16 };

type PlmnList = List<Plmn, { capacity::FORBIDDEN_PLMNS + COUNTERS }>;

/// Forbidden PLMNs, for one purpose, with their attempt counters.
///
/// An entry with a counter is provisional: it is in the "extension" of the list (TS 23.122 3.1),
/// which has room of its own, so an unprotected reject never costs a lasting entry.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Plmns {
    /// The forbidden PLMNs, lasting and provisional.
    pub list: PlmnList,
    /// The counts of unprotected rejects that are below the limit. They outlast T3247.
    counters: List<(Plmn, u8), COUNTERS>,
}

impl Plmns {
    const fn new() -> Self {
        Self { list: List::new(), counters: List::new() }
    }

    /// Forbids a PLMN. A trusted reject is final; any other is counted. Tells whether that has
    /// pushed out the oldest lasting entry.
    pub fn insert(&mut self, plmn: Plmn, trusted: bool) -> bool {
        if self.is_lasting(plmn) {
            return false;
        }
        let count = self.count(plmn) + 1;
        self.remove(plmn);
        if !trusted && count < UNPROTECTED_REJECT_LIMIT {
            self.insert_provisional(plmn, count);
            return false;
        }
        let lasting = self.lasting();
        let is_full = lasting.len() >= capacity::FORBIDDEN_PLMNS;
        if is_full && let Some(oldest) = lasting.first() {
            self.list.remove(oldest);
        }
        self.list.insert(plmn);
        is_full
    }

    fn insert_provisional(&mut self, plmn: Plmn, count: u8) {
        if self.counters.is_full() {
            // An entry goes with its counter, or it would last. Those already lifted go first.
            let lifted = self.counters.iter().find(|(plmn, _)| !self.list.contains(plmn));
            if let Some(&(spare, _)) = lifted.or(self.counters.first()) {
                self.remove(spare);
            }
        }
        self.counters.insert((plmn, count));
        self.list.insert(plmn);
    }

    /// Allows a PLMN, and resets its counter.
    pub fn remove(&mut self, plmn: Plmn) {
        self.counters.remove(&(plmn, self.count(plmn)));
        self.list.remove(&plmn);
    }

    /// Whether the PLMN is forbidden, and T3247 does not end that.
    pub fn is_lasting(&self, plmn: Plmn) -> bool {
        self.list.contains(&plmn) && self.count(plmn) == 0
    }

    /// The entries to store: all but the provisional ones.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn lasting(&self) -> PlmnList {
        let mut list = self.list.clone();
        for (plmn, _) in self.counters.iter() {
            list.remove(plmn);
        }
        list
    }

    pub(crate) fn lift_provisional(&mut self) {
        // In place: a list that is moved in brings whatever was on the stack, keys included.
        for (plmn, _) in self.counters.iter() {
            self.list.remove(plmn);
        }
    }

    pub(crate) fn clear(&mut self) {
        self.list.clear();
        self.counters.clear();
    }

    fn count(&self, plmn: Plmn) -> u8 {
        self.counters.iter().find(|(of, _)| *of == plmn).map_or(0, |&(_, count)| count)
    }
}

/// How much of a PLMN is set aside.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Extent {
    /// All of it.
    Whole,
    /// Its packet services.
    Packet,
    /// Its cells of one technology.
    Rat(Rat),
}

/// Where the UE may not register.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Forbidden {
    /// Areas forbidden "for roaming".
    pub roaming: Areas,
    /// Areas forbidden "for regional provision of service".
    pub regional: Areas,
    /// The "forbidden PLMN list".
    pub plmns: Plmns,
    /// The "forbidden PLMNs for GPRS service", which covers EPS too.
    pub packet_plmns: Plmns,
    /// PLMNs, or parts of them, that are no candidates until `Timer::SetAside` expires:
    /// after cause #42, and a home PLMN that refused us, since it may never be listed as
    /// forbidden (TS 23.122 3.1).
    pub set_aside: List<(Plmn, Extent), 4>,
    /// Entries of the operator CSG list that cause #25 has suspended (TS 23.122 3.1A).
    pub csgs: List<Csg, { capacity::CSGS }>,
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

    /// Whether the cell's area is on either list.
    pub fn has_area(&self, cell: &Cell) -> bool {
        self.roaming.contains(cell) || self.regional.contains(cell)
    }

    /// Whether the cell's PLMN is set aside on its technology, for this domain.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn is_set_aside(&self, cell: &Cell, domain: Domain) -> bool {
        let covers = |extent| match extent {
            Extent::Whole => true,
            Extent::Packet => domain == Domain::Ps,
            Extent::Rat(rat) => rat == cell.rat,
        };
        self.set_aside.iter().any(|&(plmn, extent)| plmn == cell.plmn && covers(extent))
    }

    /// Takes a tracking area that the network has assigned off both lists (TS 24.301 5.3.2).
    pub fn allow_ta(&mut self, tai: Tai) {
        self.roaming.tas.remove(&tai);
        self.regional.tas.remove(&tai);
    }

    /// Takes a location area in which the network has accepted us off both lists.
    pub fn allow_la(&mut self, lai: Lai) {
        self.roaming.las.remove(&lai);
        self.regional.las.remove(&lai);
    }

    pub(crate) fn erase_areas(&mut self) {
        self.roaming.clear();
        self.regional.clear();
    }
}

//! A list of forbidden PLMNs, with the counters of unprotected rejects.

use super::super::List;
use super::UNPROTECTED_REJECT_LIMIT;
use crate::capacity;
use crate::identity::Plmn;
use crate::persist;

/// How many PLMNs can have a count of unprotected rejects.
const COUNTERS: usize = if capacity::FORBIDDEN_PLMNS < 16 { capacity::FORBIDDEN_PLMNS } else { 16 };

pub(super) type PlmnList = List<Plmn, { capacity::FORBIDDEN_PLMNS + COUNTERS }>;

/// Forbidden PLMNs, for one purpose.
///
/// An entry with a counter is provisional: it is in the "extension" of the list (TS 23.122 3.1),
/// which has room of its own, so an unprotected reject never costs a lasting entry.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Plmns {
    list: PlmnList,
    /// The counts of unprotected rejects that are below the limit. They outlast T3247.
    counters: List<(Plmn, u8), COUNTERS>,
}

impl Plmns {
    pub const fn new() -> Self {
        Self { list: List::new(), counters: List::new() }
    }

    /// The entries, lasting and provisional.
    #[inline]
    pub fn all(&self) -> &[Plmn] {
        &self.list
    }

    /// Forbids a PLMN. A `provisional` reject is counted, and any other is final. Tells whether that
    /// has pushed out the oldest lasting entry.
    pub fn insert(&mut self, plmn: Plmn, provisional: bool) -> bool {
        if self.is_lasting(plmn) {
            return false;
        }
        let count = self.count(plmn) + 1;
        self.remove(plmn);
        if provisional && count < UNPROTECTED_REJECT_LIMIT {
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

    /// Allows a PLMN, and resets its counter. Tells whether it was forbidden.
    pub fn remove(&mut self, plmn: Plmn) -> bool {
        self.counters.remove(&(plmn, self.count(plmn)));
        self.list.remove(&plmn)
    }

    /// Whether the PLMN is forbidden, and T3247 does not end that.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn is_lasting(&self, plmn: Plmn) -> bool {
        self.list.contains(&plmn) && self.count(plmn) == 0
    }

    /// The entries to store: all but the provisional ones.
    pub fn lasting(&self) -> PlmnList {
        let mut list = self.list.clone();
        for (plmn, _) in self.counters.iter() {
            list.remove(plmn);
        }
        list
    }

    pub fn lift_provisional(&mut self) {
        // In place: a list that is moved in brings whatever was on the stack, keys included.
        for (plmn, _) in self.counters.iter() {
            self.list.remove(plmn);
        }
    }

    pub fn clear(&mut self) {
        self.list.clear();
        self.counters.clear();
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn count(&self, plmn: Plmn) -> u8 {
        self.counters.iter().find(|(of, _)| *of == plmn).map_or(0, |&(_, count)| count)
    }
}

persist!(struct Plmns { list, counters });

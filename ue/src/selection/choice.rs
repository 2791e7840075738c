//! Which of the networks found to select (TS 23.122 4.4.3).

use nas_core::host::{Cell, Rats};
use nas_core::identity::Plmn;
use nas_core::persist;

use super::Selection;
use super::rules::UNLISTED;

/// Why the UE searches, in rising order of urgency.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Purpose {
    /// 4.4.3.3: a roaming UE looks for a network of higher priority.
    HigherPriority,
    /// 4.4.3.1: switch-on, or the selected PLMN has no suitable cell.
    Recovery,
    /// 4.4.3.2.1: the selected PLMN comes last, unless it is a home PLMN.
    Reselection,
}

impl Selection<'_> {
    /// The best of the cells, if any is allowable and serves the purpose. `chance` orders the
    /// networks of high quality. The UE does not move to a network that is `left_out`.
    pub(super) fn choose<'c>(
        &self,
        cells: &'c [Cell],
        purpose: Purpose,
        chance: u32,
        left_out: &[Plmn],
    ) -> Option<&'c Cell> {
        let mut best = None;
        for cell in cells {
            if self.rats.covers(cell)
                && self.is_allowable(cell)
                && (self.plmn == Some(cell.plmn) || !left_out.contains(&cell.plmn))
                && let Some(standing) = self.standing(cell, purpose, left_out)
            {
                let rank = u64::from(standing) << 48
                    | u64::from(self.priority(cell)) << 32
                    | u64::from(signal_rank(cell, chance));
                if best.is_none_or(|(lowest, _)| rank < lowest) {
                    best = Some((rank, cell));
                }
            }
        }
        best.map(|(_, cell)| cell)
    }

    /// The technologies on which to try the network of the chosen cell: those of its entry in the
    /// user's or the operator's list, if that is why it was chosen (4.4.3.1.1 c).
    pub(super) fn rats_to_try(&self, cell: &Cell, purpose: Purpose) -> Rats {
        let is_unrestricted = match purpose {
            // 4.4.3.3.1 h: the UE stays where it is.
            Purpose::HigherPriority => self.plmn == Some(cell.plmn),
            // 4.4.3.1: the registered PLMN is selected on all technologies.
            Purpose::Recovery => self.is_registered(cell.plmn),
            Purpose::Reselection => false,
        };
        if is_unrestricted || self.facts.subscription().is_home(cell.plmn) {
            return Rats::ALL;
        }
        self.entry(cell.plmn, cell.technology()).map_or(Rats::ALL, |(_, rats)| rats)
    }

    /// Whether this is the registered PLMN or an equivalent.
    fn is_registered(&self, plmn: Plmn) -> bool {
        let facts = self.facts;
        facts.registered_plmn().is_some_and(|it| facts.are_equivalent(it, plmn))
    }

    /// What counts before the USIM's order, lowest first. `None` rules the cell out.
    fn standing(&self, cell: &Cell, purpose: Purpose, left_out: &[Plmn]) -> Option<u8> {
        let facts = self.facts;
        let is_home = facts.subscription().is_home(cell.plmn);
        match purpose {
            Purpose::HigherPriority => self.is_better(cell).then_some(0),
            Purpose::Recovery if is_home && facts.subscription().home_before_registered => Some(0),
            // After cause #15 the UE keeps to the PLMN it had selected (4.5.5).
            Purpose::Recovery if self.is_selected(cell.plmn) => Some(0),
            Purpose::Recovery if facts.registered_plmn() == Some(cell.plmn) => Some(1),
            Purpose::Recovery if self.is_registered(cell.plmn) => Some(2),
            Purpose::Recovery => Some(3),
            Purpose::Reselection if is_home || self.plmn != Some(cell.plmn) => Some(0),
            Purpose::Reselection if left_out.contains(&cell.plmn) => Some(1),
            Purpose::Reselection if self.has_its_own_entry(cell) => Some(0),
            Purpose::Reselection => Some(1),
        }
    }

    /// Whether the cell is listed, and apart from the serving cell: 4.4.3.2.1 puts last only the
    /// combination of network and technology that was selected.
    fn has_its_own_entry(&self, cell: &Cell) -> bool {
        let priority = self.priority(cell);
        let serving = self.facts.cell();
        priority != UNLISTED && serving.is_some_and(|serving| self.priority(serving) != priority)
    }

    /// 4.4.3.3.1 f to h: in the same country, and above the serving PLMN and its equivalents there.
    fn is_better(&self, cell: &Cell) -> bool {
        let Some(serving) = self.facts.cell() else { return false };
        let mut to_beat = self.priority(serving);
        for &plmn in self.equivalent_plmns() {
            if plmn != serving.plmn && plmn.same_country(serving.plmn) {
                to_beat = to_beat.min(self.priority_of(plmn, self.rats));
            }
        }
        let priority = self.priority(cell);
        cell.plmn.same_country(serving.plmn) && priority < to_beat
    }
}

/// 4.4.3.1.1 iv and v: high quality in random order, then the rest by level.
fn signal_rank(cell: &Cell, chance: u32) -> u32 {
    if cell.high_quality {
        let [a, b, c] = cell.plmn.to_octets();
        nas_core::facts::Random::new(chance ^ u32::from_le_bytes([a, b, c, 0])).next_u32() >> 16
    } else {
        (0x2_0000 - i32::from(cell.level)) as u32
    }
}

persist!(enum Purpose [Purpose::HigherPriority, Purpose::Recovery, Purpose::Reselection]);

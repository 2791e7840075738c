//! Which of the networks found to select (TS 23.122 4.4.3).

use nas_core::host::Cell;
use nas_core::identity::Plmn;

use super::Selection;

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
    pub(super) fn choose(
        &self,
        cells: &[Cell],
        purpose: Purpose,
        chance: u32,
        left_out: &[Plmn],
    ) -> Option<Plmn> {
        let mut best = None;
        for cell in cells {
            if self.rats.contains(cell.rat)
                && self.is_allowable(cell)
                && (self.plmn == Some(cell.plmn) || !left_out.contains(&cell.plmn))
                && let Some(standing) = self.standing(cell, purpose)
            {
                let rank = u64::from(standing) << 48
                    | u64::from(self.priority(cell)) << 32
                    | u64::from(signal_rank(cell, chance));
                if best.is_none_or(|(lowest, _)| rank < lowest) {
                    best = Some((rank, cell.plmn));
                }
            }
        }
        best.map(|(_, plmn)| plmn)
    }

    /// What counts before the USIM's order, lowest first. `None` rules the cell out.
    fn standing(&self, cell: &Cell, purpose: Purpose) -> Option<u8> {
        let registration = self.registration;
        let is_registered = |plmn| registration.are_equivalent(plmn, cell.plmn);
        match purpose {
            Purpose::HigherPriority => self.is_better(cell).then_some(0),
            // After cause #15 the UE keeps to the PLMN it had selected (4.5.5).
            Purpose::Recovery if self.is_selected(cell.plmn) => Some(0),
            Purpose::Recovery if registration.registered_plmn == Some(cell.plmn) => Some(1),
            Purpose::Recovery if registration.registered_plmn.is_some_and(is_registered) => Some(2),
            Purpose::Recovery => Some(3),
            Purpose::Reselection => {
                let is_home = registration.subscription.is_home(cell.plmn);
                Some(u8::from(self.plmn == Some(cell.plmn) && !is_home))
            }
        }
    }

    /// 4.4.3.3.1 f to h: in the same country, and above the serving PLMN and its equivalents there.
    fn is_better(&self, cell: &Cell) -> bool {
        let Some(serving) = self.registration.cell() else { return false };
        let mut to_beat = self.priority(serving);
        for &plmn in self.equivalent_plmns() {
            if plmn != serving.plmn && plmn.same_country(serving.plmn) {
                to_beat = to_beat.min(self.priority_of(plmn, None));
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
        nas_core::registration::Random::new(chance ^ u32::from_le_bytes([a, b, c, 0])).next_u32()
            >> 16
    } else {
        (0x2_0000 - i32::from(cell.level)) as u32
    }
}

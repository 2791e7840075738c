//! Which cells are suitable, and which networks come first.

use core::fmt;

use nas_core::facts::Facts;
use nas_core::host::{Cell, Csg, Domain, Rat, Rats};
use nas_core::identity::{Lai, Plmn, Tai};
use nas_session::AttachBlocks;

/// What a cell is good for (TS 36.304 4.3).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Suitability {
    /// Normal service.
    Suitable,
    /// Emergency calls, when there is no suitable cell.
    Acceptable,
    /// Nothing: its technology is not in use.
    Unusable,
}

/// The rules by which the radio layer selects cells.
#[derive(Clone, Copy)]
pub struct Selection<'a> {
    pub(super) facts: &'a Facts,
    pub(super) attach_blocks: Option<AttachBlocks<'a>>,
    pub(super) plmn: Option<Plmn>,
    pub(super) with_equivalents: bool,
    pub(super) rats: Rats,
    pub(super) listed_rats: Rats,
    /// Whether a 2G or 3G cell is of use without packet services.
    pub(super) cs_suffices: bool,
}

/// The priority of a network that is on none of the USIM's lists.
pub(super) const UNLISTED: u16 = u16::MAX;

impl<'a> Selection<'a> {
    /// The selected PLMN. With none, any acceptable cell will do.
    pub fn plmn(&self) -> Option<Plmn> {
        self.plmn
    }

    /// The PLMNs that are as good as the selected one.
    pub fn equivalent_plmns(&self) -> &'a [Plmn] {
        let list = self.facts.equivalent_plmns();
        let applies = self.with_equivalents && self.plmn.is_some_and(|plmn| list.contains(&plmn));
        if applies { list } else { &[] }
    }

    /// The technologies to use. E-UTRAN is missing while it is disabled.
    pub fn rats(&self) -> Rats {
        self.rats
    }

    /// Those of them whose cells can be suitable. Until the UE has registered with a network that it
    /// took from the USIM's lists, they are those of that entry (TS 23.122 4.4.3.1.1 c).
    pub fn suitable_rats(&self) -> Rats {
        let listed = self.rats.intersection(self.listed_rats);
        if listed == Rats::NONE { self.rats } else { listed }
    }

    /// The tracking areas forbidden for roaming.
    pub fn forbidden_tas(&self) -> &'a [Tai] {
        self.facts.forbidden().tas_for_roaming()
    }

    /// The location areas forbidden for roaming.
    pub fn forbidden_las(&self) -> &'a [Lai] {
        self.facts.forbidden().las_for_roaming()
    }

    /// The closed subscriber groups that the UE may use.
    pub fn csgs(&self) -> impl Iterator<Item = Csg> + 'a {
        let facts = self.facts;
        let listed = facts.allowed_csgs().iter().chain(&*facts.subscription().operator_csgs);
        listed.copied().filter(|&csg| facts.is_member_of(csg))
    }

    /// The group that the user has chosen by hand. While there is one, only its cells are suitable.
    pub fn chosen_csg(&self) -> Option<Csg> {
        self.facts.manual_csg()
    }

    /// What a cell is good for, by all of these rules, the forbidden PLMNs and those that have
    /// refused the APN of the attach. Its level and
    /// barring are the radio layer's to judge.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn suitability(&self, cell: &Cell) -> Suitability {
        if !self.rats.covers(cell) {
            Suitability::Unusable
        } else if self.is_selected(cell.plmn)
            && self.suitable_rats().covers(cell)
            && self.is_allowable(cell)
            && self.chosen_csg().is_none_or(|csg| cell.group() == Some(csg))
        {
            Suitability::Suitable
        } else {
            Suitability::Acceptable
        }
    }

    /// Where a cell's network stands in the USIM's order, lowest first: home, the user's list, the
    /// operator's, all others. A list for manual selection is sorted by it (TS 23.122 4.4.3.1.2).
    pub fn priority(&self, cell: &Cell) -> u16 {
        self.priority_of(cell.plmn, cell.technology())
    }

    /// The highest priority that a network has on any of these technologies.
    pub(super) fn priority_of(&self, plmn: Plmn, rats: Rats) -> u16 {
        if let Some(index) = self.facts.subscription().home_priority(plmn) {
            return index as u16;
        }
        self.entry(plmn, rats).map_or(UNLISTED, |(index, _)| 256 + index as u16)
    }

    /// The first entry of the user's and the operator's lists that has this network on any of these
    /// technologies: its place, and all of its technologies.
    pub(super) fn entry(&self, plmn: Plmn, rats: Rats) -> Option<(usize, Rats)> {
        for (index, entry) in self.facts.subscription().preferred.iter().enumerate() {
            // TS 23.122 4.4.3: an entry that names no technology stands for all.
            let listed = if entry.rats == Rats::NONE { Rats::ALL } else { entry.rats };
            if entry.plmn == plmn && listed.overlaps(rats) {
                return Some((index, listed));
            }
        }
        None
    }

    /// Whether the UE is on a cell that both the radio layer and these rules find suitable.
    pub(crate) fn has_suitable_cell(&self) -> bool {
        let is_suitable = |cell: &Cell| self.suitability(cell) == Suitability::Suitable;
        self.facts.cell().is_some_and(|cell| cell.suitable && is_suitable(cell))
    }

    pub(crate) fn is_selected(&self, plmn: Plmn) -> bool {
        self.plmn == Some(plmn) || self.equivalent_plmns().contains(&plmn)
    }

    /// An area forbidden for regional provision of service stays suitable (TS 23.122 3.2).
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn is_allowable(&self, cell: &Cell) -> bool {
        // TS 24.301 6.5.1.4.3: another PLMN or technology may take the APN that this one refused.
        if self.attach_blocks.is_some_and(|blocks| blocks.avoid(self.facts, cell)) {
            return false;
        }
        // TS 23.122 4.4.3.1.1 k: with no user plane, a wideband cell must offer the control plane.
        let needs_user_plane = cell.technology() == Rats::WIDEBAND && !cell.control_plane_ciot;
        if needs_user_plane && !self.facts.config().s1_u_data {
            return false;
        }
        let cs_suffices = self.cs_suffices && cell.rat != Rat::Eutran;
        self.facts.allows_camping(cell, if cs_suffices { Domain::Cs } else { Domain::Ps })
    }
}

impl fmt::Debug for Selection<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Selection")
            .field("plmn", &self.plmn)
            .field("equivalent_plmns", &self.equivalent_plmns())
            .field("rats", &self.rats)
            .finish_non_exhaustive()
    }
}

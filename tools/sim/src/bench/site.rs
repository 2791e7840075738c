//! A cell, with what it broadcasts that only the radio layer reads.

use ue_nas::identity::Plmn;
use ue_nas::{AccessClasses, CallType, Cell, Establishment, UsimData};

/// The most PLMNs that a cell broadcasts.
pub const MOST_PLMNS: usize = 6;

/// A cell and what the scenario or the caller calls it.
#[derive(Clone, Debug)]
pub struct Site {
    pub name: String,
    /// The cell as seen for its first PLMN.
    pub cell: Cell,
    pub is_on: bool,
    other_plmns: Vec<BroadcastPlmn>,
    pub eab: Eab,
    /// The classes that are barred from the call type "originating calls".
    pub barred_data: AccessClasses,
}

/// One of a cell's PLMNs.
#[derive(Clone, Copy, Debug)]
pub struct BroadcastPlmn {
    pub plmn: Plmn,
    /// Its TAC or LAC, if that is not the cell's.
    pub area_code: Option<u16>,
}

/// All of a cell's PLMNs: at least one, each once.
#[derive(Clone, Debug)]
pub struct BroadcastPlmns {
    pub first: BroadcastPlmn,
    pub others: Vec<BroadcastPlmn>,
}

/// Extended access barring.
#[derive(Clone, Copy, Debug, Default)]
pub struct Eab {
    /// The barred classes, of 0 to 9.
    pub classes: EabClasses,
    pub category: EabCategory,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct EabClasses(pub AccessClasses);

/// Which of the UEs that are configured for EAB it bars.
#[derive(Clone, Copy, Debug, Default)]
pub enum EabCategory {
    /// All.
    #[default]
    A,
    /// Those that are not in a home PLMN.
    B,
    /// Those that are neither there nor in the operator's first choice for the country.
    C,
}

impl Site {
    pub fn new(name: String, cell: Cell, is_on: bool) -> Self {
        let barred_data = AccessClasses::NONE;
        Self { name, cell, is_on, other_plmns: vec![], eab: Eab::default(), barred_data }
    }

    pub fn set_plmns(&mut self, plmns: BroadcastPlmns) {
        self.cell.plmn = plmns.first.plmn;
        self.cell.area_code = plmns.first.area_code.unwrap_or(self.cell.area_code);
        self.other_plmns = plmns.others;
    }

    pub fn is_shared(&self) -> bool {
        self.cell.shared || !self.other_plmns.is_empty()
    }

    /// The cell as seen for each of its PLMNs, which is how the UE is told of it.
    pub fn views(&self) -> impl Iterator<Item = Cell> {
        let first = BroadcastPlmn { plmn: self.cell.plmn, area_code: None };
        [first].into_iter().chain(self.other_plmns.iter().copied()).map(|broadcast| {
            let mut cell = self.cell;
            cell.plmn = broadcast.plmn;
            cell.area_code = broadcast.area_code.unwrap_or(cell.area_code);
            cell.shared = self.is_shared();
            cell
        })
    }

    /// The cell as seen for `plmn`, or for its first PLMN if it lacks that one.
    pub fn view(&self, plmn: Option<Plmn>) -> Cell {
        let wanted = self.views().find(|cell| Some(cell.plmn) == plmn);
        wanted.or_else(|| self.views().next()).unwrap_or(self.cell)
    }

    /// Whether it broadcasts any barring that the radio layer applies.
    pub fn has_barring(&self) -> bool {
        self.eab.classes.0.bits() | self.barred_data.bits() != 0
    }

    /// Whether the radio layer refuses this request of this card in this PLMN.
    pub fn bars(&self, asked: Establishment, card: &UsimData<'_>, plmn: Plmn) -> bool {
        if asked.extended_access_barring && self.eab.bars(card, plmn) {
            return true;
        }
        let barred = self.barred_data.bits();
        let is_data = asked.call_type == CallType::OriginatingCalls;
        is_data && barred != 0 && classes_in(card, plmn) & !barred == 0
    }
}

impl Eab {
    /// Whether it bars this card in this PLMN, from a request to which NAS says that EAB applies.
    fn bars(&self, card: &UsimData<'_>, plmn: Plmn) -> bool {
        let is_in_category = match self.category {
            EabCategory::A => true,
            EabCategory::B => !is_home(card, plmn),
            EabCategory::C => !is_home(card, plmn) && first_choice(card, plmn) != Some(plmn),
        };
        is_in_category && card.access_classes.bits() & self.classes.0.bits() != 0
    }
}

fn is_home(card: &UsimData<'_>, plmn: Plmn) -> bool {
    let mnc_digits = if card.mnc_digits == 0 { plmn.mnc_digits() } else { card.mnc_digits };
    card.imsi.plmn(mnc_digits) == plmn || card.equivalent_home_plmns.contains(&plmn)
}

/// The card's classes that count in this PLMN: 11 and 15 only at home, and 12 to 14 only in the home
/// country (TS 24.301 3.1).
fn classes_in(card: &UsimData<'_>, plmn: Plmn) -> u16 {
    let counts = |class: &u16| match class {
        0..=9 => true,
        11 | 15 => is_home(card, plmn),
        12..=14 => card.imsi.plmn(2).same_country(plmn),
        _ => false,
    };
    let valid: u16 = (0..16).filter(counts).map(|class| 1 << class).sum();
    card.access_classes.bits() & valid
}

/// The first entry of the operator's list in the country of `plmn`.
fn first_choice(card: &UsimData<'_>, plmn: Plmn) -> Option<Plmn> {
    card.operator_plmns.iter().map(|entry| entry.plmn).find(|listed| listed.same_country(plmn))
}

//! A list of forbidden tracking and location areas.

use super::super::{GSM_UMTS, LTE, List};
use crate::capacity;
use crate::host::{Cell, Csg, Rat};
use crate::identity::{Lai, Plmn, Tai};
use crate::persist;
use crate::runtime::sleep::Value;

const TAS: usize = if LTE { capacity::FORBIDDEN_TAS } else { 0 };
const LAS: usize = if GSM_UMTS { capacity::FORBIDDEN_LAS } else { 0 };

/// What a reject can forbid of the cell on which its request was sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Area {
    /// The technology.
    pub rat: Rat,
    /// The PLMN.
    pub plmn: Plmn,
    /// The tracking or location area code.
    pub code: u16,
    /// The closed subscriber group.
    pub csg: Option<Csg>,
}

impl Area {
    /// That of a cell.
    pub fn of(cell: &Cell) -> Self {
        Self { rat: cell.rat, plmn: cell.plmn, code: cell.area_code, csg: cell.group() }
    }

    /// In LTE, the tracking area.
    pub fn tai(&self) -> Tai {
        Tai::new(self.plmn, self.code)
    }

    /// In 2G and 3G, the location area.
    pub fn lai(&self) -> Lai {
        Lai::new(self.plmn, self.code)
    }
}

/// Forbidden tracking and location areas, for one purpose.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Areas {
    pub tas: List<Tai, TAS>,
    pub las: List<Lai, LAS>,
}

impl Areas {
    pub const fn new() -> Self {
        Self { tas: List::new(), las: List::new() }
    }

    /// Whether the cell's area is listed.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn contains(&self, cell: &Cell) -> bool {
        if !GSM_UMTS || cell.rat == Rat::Eutran {
            self.tas.contains(&Tai::new(cell.plmn, cell.area_code))
        } else {
            self.las.contains(&Lai::new(cell.plmn, cell.area_code))
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.tas.is_empty() && self.las.is_empty()
    }

    pub fn insert(&mut self, area: &Area) {
        if !GSM_UMTS || area.rat == Rat::Eutran {
            self.tas.insert(area.tai());
        } else {
            self.las.insert(area.lai());
        }
    }

    pub fn clear(&mut self) {
        self.tas.clear();
        self.las.clear();
    }
}

persist!(struct Areas { tas, las });

persist! {
    struct Area { rat, plmn, code, csg }
    = Self { rat: Rat::Eutran, plmn: Value::blank(), code: 0, csg: None }
}

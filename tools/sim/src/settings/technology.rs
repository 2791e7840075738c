//! The words for technologies: of a cell, and in a set.

use ue_nas::identity::{Lai, Plmn, Rai, Tai};
use ue_nas::{Cell, Rat, Rats};

use super::{Shape, Value};
use crate::error::ValueError;
use crate::text;

/// The technology of a new cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellKind {
    Eutran,
    NbIot,
    Utran,
    Geran,
}

impl CellKind {
    pub const WORDS: &[(&str, Self)] = &[
        ("eutran", Self::Eutran),
        ("nb-iot", Self::NbIot),
        ("utran", Self::Utran),
        ("geran", Self::Geran),
    ];

    /// Whether its area code is a TAC.
    pub fn is_lte(self) -> bool {
        matches!(self, Self::Eutran | Self::NbIot)
    }

    /// A cell of this kind. In 2G and 3G its RAC is 1.
    pub fn cell(self, plmn: Plmn, area_code: u16) -> Cell {
        let tai = Tai::new(plmn, area_code);
        let rai = Rai::new(Lai::new(plmn, area_code), 1);
        match self {
            Self::Eutran => Cell::eutran(tai),
            Self::NbIot => Cell::nb_iot(tai),
            Self::Utran => Cell::utran(rai),
            Self::Geran => Cell::geran(rai),
        }
    }
}

impl Value for CellKind {
    fn read(text: &str) -> Result<Self, ValueError> {
        text::choose("technology", text, Self::WORDS)
    }
}

/// In a set, `eutran` is both of its halves.
const SETS: &[(&str, Rats)] = &[
    ("eutran", Rats::only(Rat::Eutran)),
    ("wideband", Rats::WIDEBAND),
    ("nb-iot", Rats::NB_IOT),
    ("utran", Rats::only(Rat::Utran)),
    ("geran", Rats::only(Rat::Geran)),
];

impl Value for Rats {
    const SHAPE: Shape = Shape::List;

    fn read(text: &str) -> Result<Self, ValueError> {
        let mut rats = Self::NONE;
        for word in Vec::<String>::read(text)? {
            rats = rats | text::choose("technology", &word, SETS)?;
        }
        if rats == Self::NONE {
            Err(ValueError::Rule("name at least one technology"))
        } else {
            Ok(rats)
        }
    }
}

//! The cells of the world.

use nas_sim::bench::Site;
use nas_sim::ue_nas::identity::{CsgId, Plmn, Tai};
use nas_sim::ue_nas::{Cell, Rats};
use nas_testing::cells;
pub use nas_testing::cells::{HOME, VISITED};

/// How many foreign networks and closed groups there are: more than the UE's shortest lists hold.
pub const CROWD: u8 = 6;

/// The cells of `nas_testing::cells`, and more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Place {
    Lte,
    LteNext,
    LteAbroad,
    LteNarrowband,
    LteBarred,
    LteClosed,
    Umts,
    UmtsNext,
    UmtsAbroad,
    UmtsBarred,
    Gsm,
    GsmAbroad,
    /// On LTE, each in a PLMN of its own in another country.
    Foreign(u8),
    /// On LTE at home, each in a closed group of its own.
    Club(u8),
    /// On LTE, in a PLMN that no move switches on, and so has refused nothing.
    Untried,
}

impl Place {
    pub const NEAR: [Self; 12] = {
        use Place::*;
        [
            Lte,
            LteNext,
            LteAbroad,
            LteNarrowband,
            LteBarred,
            LteClosed,
            Umts,
            UmtsNext,
            UmtsAbroad,
            UmtsBarred,
            Gsm,
            GsmAbroad,
        ]
    };

    /// The near places that a move may name. One of 2G or 3G is enough for a build without them.
    pub const DRAWN: &[Self] =
        if cfg!(feature = "gsm-umts") { &Self::NEAR } else { Self::NEAR.split_at(7).0 };

    pub fn all() -> impl Iterator<Item = Self> {
        let crowd = (0..CROWD).flat_map(|number| [Self::Foreign(number), Self::Club(number)]);
        Self::NEAR.into_iter().chain(crowd).chain([Self::Untried])
    }

    pub fn cell(self) -> Cell {
        let lte = |plmn, tac| Cell::eutran(Tai::new(plmn, tac));
        match self {
            Self::Lte => cells::LTE,
            Self::LteNext => cells::LTE_NEXT,
            Self::LteAbroad => cells::LTE_ABROAD,
            Self::LteNarrowband => cells::LTE_NARROWBAND,
            Self::LteBarred => cells::LTE_BARRED,
            Self::LteClosed => cells::LTE_CLOSED,
            Self::Umts => cells::UMTS,
            Self::UmtsNext => cells::UMTS_NEXT,
            Self::UmtsAbroad => cells::UMTS_ABROAD,
            Self::UmtsBarred => cells::UMTS_BARRED,
            Self::Gsm => cells::GSM,
            Self::GsmAbroad => cells::GSM_ABROAD,
            Self::Foreign(number) => lte(Plmn::new(2, 10 + u16::from(number), 2), 1),
            Self::Club(number) => {
                let mut cell = lte(HOME, 5);
                cell.csg = Some(CsgId::new(10 + u32::from(number)));
                cell
            }
            Self::Untried => lte(Plmn::new(3, 1, 2), 1),
        }
    }

    pub fn of(cell: &Cell) -> Option<Self> {
        let marks = |cell: &Cell| (cell.rat, cell.plmn, cell.area_code, cell.csg);
        Self::all().find(|place| marks(&place.cell()) == marks(cell))
    }

    pub fn site(self, level: Option<i16>) -> Site {
        let mut cell = self.cell();
        cell.level = level.unwrap_or(cell.level);
        Site::new(format!("{self:?}"), cell, level.is_some())
    }

    /// Whether this build has its technology.
    pub fn is_built(self) -> bool {
        Rats::BUILT.contains(self.cell().rat)
    }

    /// Whether any subscriber may use it.
    pub fn is_open(self) -> bool {
        !matches!(self, Self::LteBarred | Self::LteClosed | Self::UmtsBarred | Self::Club(_))
    }
}

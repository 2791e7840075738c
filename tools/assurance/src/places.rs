//! The cells of the world.

use nas_sim::bench::Site;
use nas_sim::ue_nas::identity::{CsgId, Lai, Plmn, Rai, Tai};
use nas_sim::ue_nas::{AccessClasses, Cell, Coverage, Duration, Nmo};

pub const HOME: Plmn = Plmn::new(1, 1, 2);
pub const VISITED: Plmn = Plmn::new(1, 2, 2);

/// How many foreign networks and closed groups there are: more than the UE's shortest lists hold.
pub const CROWD: u8 = 6;

/// The cells. Those whose name has `Abroad` are in a visited PLMN.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Place {
    Lte,
    LteNext,
    LteAbroad,
    LteNarrowband,
    LteBarred,
    LteClosed,
    /// In network operation mode I.
    Umts,
    /// In mode II, and in another location area.
    UmtsNext,
    UmtsAbroad,
    UmtsBarred,
    /// In mode I, and in another routing area.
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

    pub fn all() -> impl Iterator<Item = Self> {
        let crowd = (0..CROWD).flat_map(|number| [Self::Foreign(number), Self::Club(number)]);
        Self::NEAR.into_iter().chain(crowd).chain([Self::Untried])
    }

    pub fn cell(self) -> Cell {
        use Place::*;
        let lte = |plmn, tac| Cell::eutran(Tai::new(plmn, tac));
        let area = |plmn, lac, rac| Rai::new(Lai::new(plmn, lac), rac);
        let mut cell = match self {
            Lte => lte(HOME, 1),
            LteNext => lte(HOME, 2),
            LteAbroad => lte(VISITED, 1),
            LteNarrowband => lte(HOME, 3),
            LteBarred | LteClosed => lte(HOME, 4),
            Umts => Cell::utran(area(HOME, 1, 1)),
            UmtsNext => Cell::utran(area(HOME, 2, 1)),
            UmtsAbroad => Cell::utran(area(VISITED, 1, 1)),
            UmtsBarred => Cell::utran(area(HOME, 3, 1)),
            Gsm => Cell::geran(area(HOME, 1, 2)),
            GsmAbroad => Cell::geran(area(VISITED, 2, 1)),
            Foreign(number) => lte(Plmn::new(2, 10 + u16::from(number), 2), 1),
            Club(_) => lte(HOME, 5),
            Untried => lte(Plmn::new(3, 1, 2), 1),
        };
        let near = Self::NEAR.iter().position(|place| *place == self);
        cell.id = near.map_or(0, |index| index as u32 + 1);
        cell.t3212 = Duration::from_mins(if cell.lai().is_some() { 60 } else { 0 });
        let ordinary = AccessClasses::from_bits(0x03ff);
        match self {
            Umts | UmtsAbroad | Gsm => cell.nmo = Nmo::I,
            LteNarrowband => cell.coverage = Coverage::Narrowband,
            LteBarred | UmtsBarred => (cell.barred_cs, cell.barred_ps) = (ordinary, ordinary),
            LteClosed => cell.csg = Some(CsgId::new(2)),
            Club(number) => cell.csg = Some(CsgId::new(10 + u32::from(number))),
            _ => {}
        }
        cell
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

    /// Whether any subscriber may use it.
    pub fn is_open(self) -> bool {
        !matches!(self, Self::LteBarred | Self::LteClosed | Self::UmtsBarred | Self::Club(_))
    }
}

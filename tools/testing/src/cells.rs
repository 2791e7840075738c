//! The cells that the strategies move between. The home network is 001-01, and 001-02 is abroad.

use nas_core::host::{AccessClasses, Cell, Nmo};
use nas_core::identity::{CsgId, Lai, Plmn, Rai, Tai};
use nas_timers::{Coverage, Duration};

/// The network of the test USIM.
pub const HOME: Plmn = Plmn::new(1, 1, 2);
/// Another network.
pub const VISITED: Plmn = Plmn::new(1, 2, 2);

/// Tracking area 1 at home.
pub const LTE: Cell = lte(1, HOME, 1);
/// Tracking area 2 at home.
pub const LTE_NEXT: Cell = lte(2, HOME, 2);
/// Tracking area 1 abroad.
pub const LTE_ABROAD: Cell = lte(3, VISITED, 1);
/// Tracking area 3 at home, in NB-S1 mode.
pub const LTE_NARROWBAND: Cell = {
    let mut cell = lte(4, HOME, 3);
    cell.coverage = Coverage::Narrowband;
    cell
};
/// Tracking area 4 at home, barred for access classes 0 to 9.
pub const LTE_BARRED: Cell = barred(lte(5, HOME, 4));
/// Tracking area 4 at home, for the members of closed subscriber group 2.
pub const LTE_CLOSED: Cell = {
    let mut cell = lte(6, HOME, 4);
    cell.csg = Some(CsgId::new(2));
    cell
};

/// Location area 1 at home, in network operation mode I.
pub const UMTS: Cell = in_mode_i(periodic(7, Cell::utran(area(HOME, 1, 1))));
/// Location area 2 at home, in mode II.
pub const UMTS_NEXT: Cell = periodic(8, Cell::utran(area(HOME, 2, 1)));
/// Location area 1 abroad, in mode I.
pub const UMTS_ABROAD: Cell = in_mode_i(periodic(9, Cell::utran(area(VISITED, 1, 1))));
/// Location area 3 at home, in mode II, barred for access classes 0 to 9.
pub const UMTS_BARRED: Cell = barred(periodic(10, Cell::utran(area(HOME, 3, 1))));
/// Another routing area of location area 1 at home, in mode I.
pub const GSM: Cell = in_mode_i(periodic(11, Cell::geran(area(HOME, 1, 2))));
/// Location area 2 abroad, in mode II.
pub const GSM_ABROAD: Cell = periodic(12, Cell::geran(area(VISITED, 2, 1)));

const fn lte(id: u32, plmn: Plmn, tac: u16) -> Cell {
    let mut cell = Cell::eutran(Tai::new(plmn, tac));
    cell.id = id;
    cell
}

const fn area(plmn: Plmn, lac: u16, rac: u8) -> Rai {
    Rai::new(Lai::new(plmn, lac), rac)
}

/// With a T3212 of an hour.
const fn periodic(id: u32, mut cell: Cell) -> Cell {
    cell.id = id;
    cell.t3212 = Duration::from_mins(60);
    cell
}

const fn in_mode_i(mut cell: Cell) -> Cell {
    cell.nmo = Nmo::I;
    cell
}

const fn barred(mut cell: Cell) -> Cell {
    const ORDINARY: AccessClasses = AccessClasses::from_bits(0x03ff);
    cell.barred_cs = ORDINARY;
    cell.barred_ps = ORDINARY;
    cell
}

//! The mode in which a cell's UE reads extended DRX parameters.

use ue_nas::ie::DrxMode;
use ue_nas::{Cell, Coverage, Rat, Rats};

use super::{Bench, Driver};

/// In the order in which times that name no mode are tried.
pub const DRX_MODES: [DrxMode; 4] = [DrxMode::WbS1, DrxMode::NbS1, DrxMode::Iu, DrxMode::AGb];

pub fn drx_mode(cell: &Cell) -> DrxMode {
    match (cell.rat, cell.coverage) {
        (Rat::Geran, _) => DrxMode::AGb,
        (Rat::Utran, _) => DrxMode::Iu,
        (_, Coverage::Narrowband) => DrxMode::NbS1,
        _ => DrxMode::WbS1,
    }
}

impl<D: Driver> Bench<D> {
    /// The mode of the UE's cell, or of the last one while it is on. Else that of the strongest cell
    /// that it could use, or of its first technology.
    pub fn drx_mode(&self) -> DrxMode {
        let rats = self.ue.config().rats;
        let own = self.radio.last_cell().filter(|_| self.is_powered).copied();
        let usable = self.radio.visible().filter(|cell| rats.covers(cell));
        match own.or_else(|| usable.min_by_key(|cell| std::cmp::Reverse(cell.level))) {
            Some(cell) => drx_mode(&cell),
            None if rats.overlaps(Rats::WIDEBAND) => DrxMode::WbS1,
            None if rats.overlaps(Rats::NB_IOT) => DrxMode::NbS1,
            None if rats.contains(Rat::Utran) => DrxMode::Iu,
            None => DrxMode::AGb,
        }
    }
}

//! Changes of cell, location area and system (TS 24.008 4.2.2, 4.4.1).

use nas_core::facts::{Area, Facts, OwedUpdate, System, Tin};
use nas_core::host::{Cell, Domain, Nmo, Rat, UpdateStatus};
use nas_core::persist;
use nas_core::runtime::Context;
use nas_core::runtime::sleep::Value;
use nas_timers::Timer::*;

use crate::Mm;
use crate::decide::WaitFor;
use crate::update::ATTEMPTS;

/// The cell on which a request was sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Origin {
    id: u32,
    pub area: Area,
}

impl Origin {
    pub fn of(cell: &Cell) -> Self {
        Self { id: cell.id, area: Area::of(cell) }
    }
}

/// Whether the stored LAI is that of the cell.
pub(crate) fn is_in_stored_area(facts: &Facts) -> bool {
    let stored = facts.cs_location().lai;
    facts.cell_of(System::Cs).is_some_and(|cell| cell.lai() == stored)
}

pub(crate) fn is_updated_here(facts: &Facts) -> bool {
    facts.is_updated(System::Cs) && is_in_stored_area(facts)
}

impl Mm {
    /// The MS is on another cell, or its cell's system information has changed.
    pub(crate) fn cell_changed(&mut self, cx: &mut Context<'_>) {
        let Some(cell) = cx.cell_of(System::Cs) else {
            // LTE has no circuit domain to carry the connection on.
            if !self.phase.is_idle() {
                self.connections.reestablish = false;
                self.abort_link(cx);
            }
            return;
        };
        self.link.follow_msc(cx);
        if cell.rat == Rat::Utran {
            let from_geran = cx.previous_cell().is_some_and(|cell| cell.rat == Rat::Geran);
            self.link.att = cell.att;
            self.link.handed_over |= from_geran && cx.is_connected(Domain::Cs);
        }
        self.owe_update_for_move(cx);
    }

    /// 4.4.1 d, e and i, and 4.4.2: moves that need an update in the stored area too.
    fn owe_update_for_move(&mut self, cx: &mut Context<'_>) {
        let (Some(cell), Some(previous)) = (cx.cell(), cx.previous_cell()) else { return };
        let from_lte = previous.rat == Rat::Eutran;
        let is_attached = cx.is_attached(Domain::Cs) && cx.is_attached(Domain::Ps);
        // Item d alone does not ask that the MS is attached.
        let is_left_to_mm = if is_attached {
            from_lte || cell.rai() != previous.rai() && cx.nmo(cell) == Nmo::I
        } else {
            from_lte && cx.wants_cs() && is_in_stored_area(cx)
        };
        if cx.is_running(T3346) && is_left_to_mm {
            self.owed.despite_gmm = true;
            cx.owe_location_update(OwedUpdate::GmmBackedOff);
        } else if is_attached
            && from_lte
            && cx.nmo(cell) == Nmo::II
            && cx.tin() == Some(Tin::Guti)
            && is_in_stored_area(cx)
        {
            match cx.timers().deadline(T3412) {
                Some(deadline) => self.periodic.continue_from(cx, deadline - cx.now),
                None => cx.owe_location_update(OwedUpdate::LeftLte),
            }
        }
    }

    /// Acts on any move since the last attempt (4.2.2.2, 4.4.4.5, 4.1.1.7).
    pub(crate) fn follow_cell(&mut self, cx: &mut Context<'_>) {
        let Some(here) = cx.cell().map(Origin::of) else { return };
        let is_updated = cx.is_updated(System::Cs);
        if self.owed.wait == Some(WaitFor::EndOfBackOff) && !cx.is_running(T3246) {
            self.owed.wait = None;
        }
        if let Some(origin) = self.owed.origin {
            let is_new_area = origin.area.lai() != here.area.lai();
            if is_new_area && !is_updated || origin.area.plmn != here.area.plmn {
                cx.reset_attempts(ATTEMPTS);
            }
            if is_new_area || origin.id != here.id && self.owed.wait == Some(WaitFor::NewCell) {
                cx.stop_all(&[T3211, T3213]);
                self.owed.origin = Some(here);
                self.owed.wait = None;
            }
        }
        if is_updated && !is_in_stored_area(cx) && cx.is_running(T3246) {
            cx.set_update_status(System::Cs, UpdateStatus::NotUpdated);
        }
    }
}

persist!(struct Origin { id, area } = Self { id: 0, area: Value::blank() });

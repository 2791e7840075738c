//! Where a reject has forbidden the LTE attach with the configured APN (TS 24.301 6.5.1.4), for the
//! status and for network selection.

use nas_core::facts::{Facts, LTE, built};
use nas_core::host::{Cell, Rat};
use nas_core::ie::SessionCause;
use nas_timers::Timer;

use crate::Sessions;
use crate::back_off::{BackOffs, Block};
use crate::connection::Connection;
use crate::keys::PlmnKey;
use crate::table::Places;
use crate::transaction::Procedure;

/// The back-offs of a UE that has no connection to bring to LTE, and so would have to attach.
#[derive(Clone, Copy, Debug)]
pub struct AttachBlocks<'a> {
    back_offs: &'a BackOffs,
}

impl AttachBlocks<'_> {
    /// What forbids an attach on this cell, emergencies apart.
    pub fn on(&self, facts: &Facts, cell: &Cell) -> Option<Block> {
        let config = facts.config();
        if cell.rat != Rat::Eutran || config.attach_without_pdn && cell.attach_without_pdn {
            return None;
        }
        let plmn = PlmnKey::of(&cell.plmn);
        let mut connection = Connection::of(facts, &config.attach_profile, false);
        self.back_offs.narrow_type(plmn, &mut connection);
        let entry = self.back_offs.blocking(facts, plmn, &connection, Procedure::Connect, true)?;
        Some(entry.block())
    }

    /// Whether the UE is better off on another cell. T3396 holds on all of them.
    pub fn avoid(&self, facts: &Facts, cell: &Cell) -> bool {
        self.on(facts, cell).is_some_and(|block| block.timer != Timer::T3396)
    }
}

impl Sessions {
    /// `None` if nothing can forbid an attach, or none is needed.
    #[inline]
    pub fn attach_blocks(&self) -> Option<AttachBlocks<'_>> {
        if !LTE || self.back_offs.is_empty() || self.has_ordinary_bearer() {
            return None;
        }
        Some(AttachBlocks { back_offs: &self.back_offs })
    }

    fn has_ordinary_bearer(&self) -> bool {
        if !built::EMERGENCY {
            return self.table.active != Places::NONE;
        }
        let is_ordinary =
            |at| self.table.is_active(at) && !self.table.connection(at).is_emergency();
        self.table.rows().any(is_ordinary)
    }

    /// The cause with which the network rejected the connection of the last attach.
    pub fn attach_cause(&self) -> Option<SessionCause> {
        self.attach_cause
    }
}

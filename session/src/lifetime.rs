//! How a bearer begins and ends, in both protocols.

use nas_core::capacity::BEARERS;
use nas_core::host::{Indication, Reason};
use nas_core::runtime::Context;

use crate::Sessions;
use crate::keys::ApnKey;
use crate::store::Item;
use crate::table::Place;

impl Sessions {
    /// Enters BEARER CONTEXT ACTIVE or PDP-ACTIVE.
    pub(crate) fn activate(&mut self, cx: &mut Context<'_>, at: Place) {
        self.finish(cx, at);
        self.table.activate(at, cx.is_isr_active());
        let slot = &self.table[at];
        if self.no_handover == slot.connection.apn {
            self.no_handover = ApnKey::NONE;
        }
        cx.indicate(Indication::BearerActivated(slot.id));
    }

    /// Ends a bearer, and with a default bearer its connection, with no signalling. Requests that
    /// were under way for them fail for this reason.
    pub(crate) fn deactivate(&mut self, cx: &mut Context<'_>, at: Place, reason: Reason) {
        for other in self.table.rows() {
            if self.table.is_dedicated_of(other, at) {
                self.end(cx, other, reason);
                self.free(other);
            }
        }
        self.end(cx, at, reason);
        self.free(at);
    }

    /// [`deactivate`](Self::deactivate), with no cause from the network.
    pub(crate) fn deactivate_locally(&mut self, cx: &mut Context<'_>, at: Place) {
        self.deactivate(cx, at, Reason::NoSuchConnection);
    }

    /// A deactivation that the network does not know of: the next update must give the bearer status.
    pub(crate) fn deactivate_unilaterally(&mut self, cx: &mut Context<'_>, at: Place) {
        if self.table.is_active(at) {
            cx.deactivate_bearer_locally();
            // The network still holds extended DRX back for it (TS 24.301 5.3.12, TS 24.008 4.7.2.10).
            if self.table[at].connection.is_emergency() {
                cx.give_up_extended_drx();
            }
        }
        self.deactivate_locally(cx, at);
    }

    /// Ends a row's procedure, and tells the user if its bearer was active.
    pub(crate) fn end(&mut self, cx: &mut Context<'_>, at: Place, reason: Reason) {
        if self.table.is_releasing(at) {
            self.finish(cx, at);
        }
        self.abort(cx, at, reason);
        if self.table.is_active(at) {
            let cause =
                if let Reason::SessionRejected(cause) = reason { Some(cause) } else { None };
            cx.indicate(Indication::BearerDeactivated(self.table[at].id, cause));
        }
    }

    pub(crate) fn free(&mut self, at: Place) {
        self.table.clear(at);
        self.store.remove_range(at, Item::Apn, Item::Detail);
    }

    /// Whether another context is within our own limit and the PLMN's (TS 24.301 6.5.0,
    /// TS 24.008 6.1.3.0).
    pub(crate) fn has_room(&self, cx: &Context<'_>) -> bool {
        let used = self.table.used.count();
        usize::from(used) < BEARERS && !self.back_offs.is_at_limit(cx, used, self.on_lte())
    }
}

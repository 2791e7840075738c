//! What the UE asks for again after cause #39 (TS 24.301 6.4.4.3, TS 24.008 6.1.3.4.2).

use nas_core::facts::built;
use nas_core::host::{Domain, Reason};
use nas_core::runtime::Context;

use crate::Sessions;
use crate::store::Item;
use crate::table::{Place, State};
use crate::transaction::{Procedure, Task};

impl Sessions {
    /// Bearer `to` has what row `from` asked for.
    pub(crate) fn remember_request(&mut self, from: Place, to: Place) {
        self.store.rename((from, Item::WantedQos), (to, Item::AskedQos));
        self.store.rename((from, Item::WantedTft), (to, Item::AskedTft));
    }

    /// Whether the user asked for this dedicated bearer, and still wants it.
    pub(crate) fn is_wanted(&self, at: Place) -> bool {
        built::BEARER_RESOURCES
            && self.store.has(at, Item::AskedTft)
            && self.table[at].procedure() != Some(Procedure::Release)
    }

    /// Ends a bearer, and with a default bearer its connection, and asks for what the user wanted of
    /// it again.
    pub(crate) fn reactivate(&mut self, cx: &mut Context<'_>, at: Place, reason: Reason) {
        cx.count_request(Domain::Ps);
        for other in self.table.rows() {
            if other == at || !self.table.is_linked(other, at) {
            } else if self.is_wanted(other) {
                self.renew(cx, other, reason);
            } else {
                self.deactivate(cx, other, reason);
            }
        }
        self.renew(cx, at, reason);
    }

    /// Makes the row of an active bearer that of the request for it.
    fn renew(&mut self, cx: &mut Context<'_>, at: Place, reason: Reason) {
        self.end(cx, at, reason);
        self.store.rename((at, Item::AskedQos), (at, Item::WantedQos));
        self.store.rename((at, Item::AskedTft), (at, Item::WantedTft));
        self.store.remove_range(at, Item::Address, Item::Filters);
        let mut procedure = Procedure::Allocate;
        if self.table.is_default(at) {
            procedure = Procedure::Connect;
            let (connection, apn) = self.again(at);
            self.table[at].connection = connection;
            self.store.remove(at, Item::Apn);
            if !apn.network_identifier().is_empty() {
                self.store.keep(at, Item::Apn, apn.network_identifier());
            }
        }
        let slot = self.table.set_state(at, State::Pending);
        (slot.id, slot.transaction_id) = (0, None);
        (slot.after_isr, slot.task) = (false, Some(Task::new(procedure, None)));
    }
}

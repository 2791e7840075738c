//! What the UE asks for again after cause #39 (TS 24.301 6.4.4.3, TS 24.008 6.1.3.4.2).

use nas_core::facts::built;
use nas_core::host::{Domain, Reason};
use nas_core::identity::Apn;
use nas_core::ie::SessionCause as Cause;
use nas_core::runtime::Context;

use crate::Sessions;
use crate::connection::Connection;
use crate::data_off::Report;
use crate::keys::ApnKey;
use crate::store::{Item, copy};
use crate::table::Place;
use crate::transaction::Procedure;

const REASON: Reason = Reason::SessionRejected(Cause::REACTIVATION_REQUESTED);

impl Sessions {
    /// This row's bearer has what the row asked for.
    pub(crate) fn remember_request(&mut self, at: Place) {
        self.store.rename(at, Item::WantedQos, Item::AskedQos);
        self.store.rename(at, Item::WantedTft, Item::AskedTft);
    }

    /// Whether the user asked for this dedicated bearer, and still wants it.
    pub(crate) fn is_wanted(&self, at: Place) -> bool {
        built::BEARER_RESOURCES
            && self.store.has(at, Item::AskedTft)
            && !self.table.is_releasing(at)
    }

    /// Ends a bearer, and with a default bearer its connection, and asks for what the user wanted of
    /// it again.
    pub(crate) fn reactivate(&mut self, cx: &mut Context<'_>, at: Place) {
        cx.count_request(Domain::Ps);
        for other in self.table.rows() {
            if !self.table.is_dedicated_of(other, at) {
            } else if self.is_wanted(other) {
                self.renew(cx, other);
            } else {
                self.deactivate(cx, other, REASON);
            }
        }
        self.renew(cx, at);
    }

    /// Makes the row of an active bearer that of the request for it.
    fn renew(&mut self, cx: &mut Context<'_>, at: Place) {
        let default = self.table.default(at);
        self.end(cx, at, REASON);
        self.store.remove_range(at, Item::Address, Item::Filters);
        self.table.deactivate(at);
        self.table[at].forget_identities();
        if default != at {
            self.store.rename(at, Item::AskedQos, Item::WantedQos);
            self.store.rename(at, Item::AskedTft, Item::WantedTft);
            return self.table.begin(at, Procedure::Allocate, None);
        }
        let mut buffer = [0; Apn::MAX_OCTETS];
        let apn = copy(self.apn_to_repeat(at), &mut buffer);
        self.table[at].connection = self.connection_to_repeat(at);
        self.table[at].data_off.set(Report::Made);
        self.store.remove(at, Item::Apn);
        if !apn.is_empty() {
            self.store.keep(at, Item::Apn, apn);
        }
        self.table.begin(at, Procedure::Connect, None);
    }

    /// The APN to name in a new request for this connection: none if the first named none.
    pub(crate) fn apn_to_repeat(&self, default: Place) -> &[u8] {
        if self.table[default].connection.apn == ApnKey::NO_APN {
            return &[];
        }
        Apn::network_identifier_in(self.store.octets(default, Item::Apn))
    }

    pub(crate) fn connection_to_repeat(&self, default: Place) -> Connection {
        self.table[default].connection.again(ApnKey::of(self.apn_to_repeat(default)))
    }
}

//! The PDN connection of an attach, and ESM information (TS 24.301 6.5.1.2 and 6.6.1.2).

use nas_core::clause;
use nas_core::host::Reason;
use nas_core::message::esm;
use nas_core::runtime::Context;
use nas_timers::{Instant, Timer};

use super::Esm;
use crate::Sessions;
use crate::connection::{Connection, Flag};
use crate::keys::PlmnKey;
use crate::store::Item;
use crate::table::Place;
use crate::transaction::{Phase, Procedure, Task};

impl Sessions {
    /// Gives EMM the message for its ATTACH REQUEST.
    pub(crate) fn attach(&mut self, cx: &mut Context<'_>, emergency: bool) {
        let asked = self.asked;
        self.abort_attach(cx);
        self.detached(cx);
        self.asked = asked;
        self.esm = Esm::NEW;
        self.attach_cause = None;
        if cx.attaches_without_pdn() && !emergency {
            let mut buffer = [0; 4];
            let mut dummy = esm::EsmDummyMessage::builder(&mut buffer);
            self.esm.dummy = true;
            return cx.carry(dummy.procedure_transaction_identity(self.next_pti()).finish());
        }
        if !emergency && self.attach_back_off(cx).is_some() {
            return cx.decided(clause!("24.301 6.5.1.4", "no attach while its APN is backed off"));
        }
        let Some(at) = self.attach_row(cx, emergency) else { return };
        self.enter(at, Phase::Attaching);
        self.send_esm_request(cx, at, Procedure::Connect);
    }

    /// The row of the user's request for the same connection, or else a new one.
    fn attach_row(&mut self, cx: &mut Context<'_>, emergency: bool) -> Option<Place> {
        let mut connection = Connection::of(cx, &cx.config().attach_profile, emergency);
        if self.plmn != PlmnKey::NONE {
            connection.set(Flag::Handover, false);
        }
        self.back_offs.narrow_type(PlmnKey::current(cx), &mut connection);
        if let Some(at) = self.twin(&connection, None) {
            return Some(at);
        }
        if let Some(at) = self.open_profile(&connection, &cx.config().attach_profile) {
            return Some(at);
        }
        self.abort_all(cx, Reason::Full);
        self.open_profile(&connection, &cx.config().attach_profile)
    }

    pub(crate) fn attach_back_off(&self, cx: &Context<'_>) -> Option<(Timer, Instant)> {
        let block = self.attach_blocks()?.on(cx, cx.cell()?)?;
        Some((block.timer, block.end.unwrap_or(Instant::NEVER)))
    }

    /// 6.4.1.1: the default bearer has failed with the attach. A user's request waits for the next.
    pub(crate) fn abort_attach(&mut self, cx: &mut Context<'_>) {
        self.esm.dummy = false;
        for at in self.table.rows() {
            let Some(Task { phase: Phase::Attaching, request, .. }) = self.table[at].task else {
                continue;
            };
            if request.is_none() {
                self.abort(cx, at, Reason::NotRegistered);
                continue;
            }
            self.table.begin(at, Procedure::Connect, request);
            // EMM still owes an emergency its answer: asking again would undo a refusal.
            let urgency = self.table[at].connection.urgency();
            if urgency.is_emergency() {
                self.asked = urgency;
            }
        }
    }

    /// 6.4.1.4: the ATTACH ACCEPT has been dealt with, so a request still inside the attach has
    /// failed, and no timer would end it.
    pub(super) fn attach_answered(&mut self, cx: &mut Context<'_>) {
        self.esm.dummy = false;
        for at in self.table.rows() {
            if self.table.is_in(at, Phase::Attaching) {
                self.abort(cx, at, Reason::Invalid);
            }
        }
    }

    /// Whether this row's request is in an attach, and has an APN or a login to keep secret until
    /// the network asks under protection.
    pub(super) fn holds_information(&self, at: Place) -> bool {
        self.table.is_in(at, Phase::Attaching)
            && (self.store.has(at, Item::Apn) || self.store.has(at, Item::Login))
    }

    /// 6.6.1.2.3.
    pub(super) fn send_information(&mut self, cx: &mut Context<'_>, at: Place) {
        cx.with_buffer(|cx, buffer| {
            let mut response = esm::EsmInformationResponse::builder(buffer);
            response.procedure_transaction_identity(self.table[at].task.map_or(0, |task| task.pti));
            self.put_gateway_ies(cx, at, &mut |iei, value| _ = response.raw(iei, value));
            cx.carry(response.finish());
        });
    }
}

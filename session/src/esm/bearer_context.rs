//! The network's procedures for EPS bearer contexts (TS 24.301 6.4).

use nas_core::clause;
use nas_core::facts::{GSM_UMTS, built};
use nas_core::host::{Clause, Discard, Reason};
use nas_core::ie::{Ie, PdnType, SessionCause as Cause};
use nas_core::machine::Signal;
use nas_core::message::{Header, Message, esm};
use nas_core::runtime::Context;

use super::errors::reply;
use super::{MODIFIES_RESOURCES, Subject, eps_qos, row};
use crate::Sessions;
use crate::connection::Flag;
use crate::filters::TftChange;
use crate::options::{iei, network_control, optional};
use crate::store::Item;
use crate::table::Place;
use crate::transaction::{Asked, Procedure};

const NO_ROOM: Cause = Cause::INSUFFICIENT_RESOURCES;

impl Sessions {
    /// 6.4.1, for the connection that row `at` asked for.
    pub(super) fn activate_default(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        header: &Header,
        request: esm::ActivateDefaultEpsBearerContextRequest<'_>,
    ) {
        self.back_offs.stop_t3396(cx, &self.table[at].connection);
        self.displace(cx, header, clause!("24.301 6.4.1.5", "the bearer identity is used anew"));
        if self.keep_connection(at, request).is_none() {
            self.abort(cx, at, Reason::Full);
            return reply(cx, header, Some(NO_ROOM));
        }
        let slot = &mut self.table[at];
        slot.id = header.eps_bearer_identity();
        let is_control_plane_only = request.control_plane_only_indication() == Some(true);
        slot.connection.add(Flag::ControlPlaneOnly, is_control_plane_only);
        slot.connection.add(Flag::NetworkControl, true);
        self.note_data_off_support(at, request.message());
        self.take_request(cx, at, request.message());
        self.activate(cx, at);
        self.restricted(cx, at, request.esm_cause());
    }

    /// What a connection cannot do without. `None` if there is no room.
    fn keep_connection(
        &mut self,
        at: Place,
        request: esm::ActivateDefaultEpsBearerContextRequest<'_>,
    ) -> Option<()> {
        let message = request.message();
        self.store.put(at, Item::Apn, message.raw_at(row::APN)?)?;
        let address = message.raw_at(row::PDN_ADDRESS)?;
        // 9.9.4.9: the type, and then what it has. The codec lets more octets pass.
        let length = match PdnType::decode(address)? {
            PdnType::IPV4V6 => 13,
            PdnType::IPV6 => 9,
            _ => 5,
        };
        self.store.put(at, Item::Address, address.get(..length)?)?;
        self.keep_rate_limit(at, request.serving_plmn_rate_control())
    }

    /// 6.4.1.5 and 6.4.2.5, cases a and b: a new bearer takes its identity from any that has it.
    fn displace(&mut self, cx: &mut Context<'_>, header: &Header, clause: Clause) {
        if let Some(old) = self.table.find_active(header.eps_bearer_identity()) {
            cx.decided(clause);
            self.deactivate_locally(cx, old);
        }
    }

    /// 6.4.2.
    pub(super) fn activate_dedicated(
        &mut self,
        cx: &mut Context<'_>,
        subject: &Subject<'_>,
        request: esm::ActivateDedicatedEpsBearerContextRequest<'_>,
    ) {
        let linked = self.table.find_active(request.linked_eps_bearer_identity() & 0x0f);
        let linked = linked.filter(|&at| !self.table.is_dedicated(at));
        if linked.is_some_and(|default| self.table.is_releasing(default)) {
            return ignore_while_disconnecting(cx);
        }
        let (mut allocation, mut asked) = (None, None);
        match subject.resource_request() {
            // The row of an allocation, which has what was asked for, becomes the bearer's.
            Some(at) if built::BEARER_RESOURCES && !self.table.is_active(at) => {
                allocation = Some(at);
                asked = self.table[at].task.and_then(|task| task.request);
                self.remember_request(at);
                self.finish(cx, at);
            }
            Some(at) => asked = self.answer_transaction(cx, at),
            None => {}
        }
        self.displace(
            cx,
            subject.header,
            clause!("24.301 6.4.2.5", "the bearer identity is used anew"),
        );
        let result = match linked {
            Some(default) if self.table.is_active(default) => {
                self.turned_to(cx, default, request.message());
                let mut change =
                    TftChange::beside(default, request.tft(), subject.transaction.is_some());
                self.add_dedicated(cx, request.message(), &mut change, allocation, asked)
            }
            _ => Err(Cause::INVALID_EPS_BEARER_IDENTITY),
        };
        if let Some(at) = allocation
            && !self.table.is_active(at)
        {
            self.free(at);
        }
        if let Err(cause) = result {
            refuse(cx, subject.header, cause, asked);
        }
    }

    /// 6.4.2.3 and 6.4.2.4, with case d of 6.4.2.5.
    fn add_dedicated(
        &mut self,
        cx: &mut Context<'_>,
        message: &Message<'_>,
        change: &mut TftChange<'_>,
        allocation: Option<Place>,
        asked: Option<Asked>,
    ) -> Result<(), Cause> {
        if !built::DEDICATED_BEARERS {
            cx.decided(clause!("24.301 6.4.2.4", "the UE has no dedicated bearers"));
            return Err(Cause::REQUEST_REJECTED);
        }
        self.check_tft(change)?;
        if self.ends_connection(cx, change, asked) {
            return Ok(());
        }
        if self.back_offs.is_at_limit(cx, self.table.active.count(), true) {
            self.back_offs.forget_bearer_limit();
        }
        let at = allocation.or_else(|| self.table.reserve(None)).ok_or(NO_ROOM)?;
        self.table.link(at, change.at);
        self.keep_filters(at, change).inspect_err(|_| self.free(at))?;
        self.table[at].id = message.eps_bearer_identity();
        self.take_request(cx, at, message);
        self.activate(cx, at);
        self.use_filters(cx, at, change);
        Ok(())
    }

    /// 6.4.3.
    pub(super) fn modify_bearer(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        subject: &Subject<'_>,
        request: esm::ModifyEpsBearerContextRequest<'_>,
    ) {
        if self.table.is_disconnecting(at) {
            return ignore_while_disconnecting(cx);
        }
        let asked = subject.resource_request().and_then(|row| self.answer_transaction(cx, row));
        self.turned_to(cx, at, request.message());
        let mut change = TftChange::of(at, request.tft(), subject.transaction.is_some());
        let mut result = self.check_tft(&mut change);
        if result.is_ok() {
            if self.ends_connection(cx, &change, asked) {
                return;
            }
            result = self.keep_filters(at, &change);
        }
        if let Err(cause) = result {
            return refuse(cx, subject.header, cause, asked);
        }
        #[cfg(feature = "gsm-umts")]
        self.apply_new_ambr(at, request.apn_ambr());
        self.take_request(cx, at, request.message());
        self.modified(cx, at);
        self.use_filters(cx, at, &change);
    }

    /// Case d 2 of 6.4.2.4 and 6.4.3.4: a clash with the default bearer's filters ends the
    /// connection. The request needs no answer, since the network drops it then (6.4.2.6 b).
    fn ends_connection(
        &mut self,
        cx: &mut Context<'_>,
        change: &TftChange<'_>,
        asked: Option<Asked>,
    ) -> bool {
        let default = self.table.default(change.at);
        let clash = change.clashes_with(default);
        if clash {
            cx.decided(change.clause(true));
            self.release(cx, default);
            if let Some(asked) = asked {
                asked.refuse(cx, Reason::Invalid);
            }
        }
        clash
    }

    /// 6.4.4.3 and 6.4.4.4.
    pub(super) fn deactivate_bearer(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        subject: &Subject<'_>,
        request: esm::DeactivateEpsBearerContextRequest<'_>,
    ) {
        let (message, cause) = (request.message(), request.esm_cause());
        let ends = |row| row == at || self.table.is_dedicated_of(row, at);
        let alone = self.table.rows().all(|row| ends(row) || !self.table.is_active(row));
        if let Some(row) = subject.transaction {
            match self.table.procedure(row) {
                // A release that is still pending tells that the user wants no reactivation.
                Some(Procedure::Release) if ends(row) => {}
                // The end of another bearer is no result for the one that the user asked to modify.
                Some(Procedure::Modify) if MODIFIES_RESOURCES && row != at => {
                    self.abort(cx, row, Reason::SessionRejected(cause));
                }
                _ => _ = self.answer_transaction(cx, row),
            }
        }
        if alone && !cx.may_have_no_pdn() {
            cx.decided(clause!("24.301 6.4.4.4", "the last PDN connection ends by a detach"));
            cx.signal(Signal::DetachAndAttach);
            // So that the bearer's end does not bring a local detach first.
            cx.publish_no_active_bearer();
        } else {
            self.accept(cx, subject.header);
        }
        self.deactivated_by_network(cx, at, message, cause);
    }

    fn accept(&mut self, cx: &mut Context<'_>, request: &Header) {
        self.esm.note_accepted(request);
        reply(cx, request, None);
    }

    /// Keeps what a request to activate or modify says of this bearer, and accepts it.
    fn take_request(&mut self, cx: &mut Context<'_>, at: Place, message: &Message<'_>) {
        if let Some(qos) = eps_qos(message) {
            self.keep_eps_qos(at, qos);
        }
        if GSM_UMTS {
            if let Some(id) = optional(message, iei::TRANSACTION_ID) {
                self.table[at].transaction_id.set(Some(id));
            }
            if let Some(mode) = network_control(message) {
                self.table.connection_mut(at).set(Flag::NetworkControl, mode);
            }
        }
        self.keep_parameters(cx, at, message);
        self.accept(cx, &message.header());
    }

    fn keep_eps_qos(&mut self, at: Place, qos: &[u8]) {
        match (qos, self.store.get_mut(at, Item::EpsQos)) {
            // 6.4.3.3: a QCI alone leaves the bit rates as they were.
            (&[qci], Some([old, ..])) => *old = qci,
            (octets, _) => self.store.keep(at, Item::EpsQos, octets),
        }
    }
}

fn ignore_while_disconnecting(cx: &mut Context<'_>) {
    cx.discard(Discard::Unexpected, clause!("24.301 6.5.2.5", "being disconnected"));
}

/// Rejects the network's request, and with it the user's that it answered.
fn refuse(cx: &mut Context<'_>, request: &Header, cause: Cause, asked: Option<Asked>) {
    reply(cx, request, Some(cause));
    if let Some(asked) = asked {
        asked.refuse(cx, if cause == NO_ROOM { Reason::Full } else { Reason::Invalid });
    }
}

//! The network's procedures for EPS bearer contexts (TS 24.301 6.4).

use nas_core::clause;
use nas_core::facts::{Bearers, GSM_UMTS, built};
use nas_core::host::{Clause, Discard, Indication, Reason, RequestKind};
use nas_core::ie::{EpsQos, Ie, SessionCause as Cause, Tft, TftOperation, Writer};
use nas_core::machine::Signal;
use nas_core::message::{Header, Message, esm};
use nas_core::runtime::Context;

use super::Subject;
use super::errors::reply;
use crate::Sessions;
use crate::filters::{Checked, Target};
use crate::options::{iei, network_control, optional};
use crate::store::Item;
use crate::table::{Place, State};
use crate::transaction::Procedure;

const NO_ROOM: Cause = Cause::INSUFFICIENT_RESOURCES;

impl Sessions {
    /// 6.4.1, for the connection that row `at` asked for.
    pub(super) fn activate_default(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        request: esm::ActivateDefaultEpsBearerContextRequest<'_>,
    ) {
        let message = request.message();
        self.back_offs.stop_t3396(cx, self.table.connection(at));
        self.displace(
            cx,
            message.eps_bearer_identity(),
            clause!("24.301 6.4.1.5", "the bearer identity is used anew"),
        );
        let kept = self
            .store
            .put(at, Item::Apn, request.access_point_name().as_octets())
            .and_then(|()| self.store.put_value(at, Item::Address, &request.pdn_address()))
            .and_then(|()| self.keep_rate_limit(at, request.serving_plmn_rate_control()));
        if kept.is_none() {
            self.abort(cx, at, Reason::Full);
            return reply(cx, message.header(), Err(NO_ROOM));
        }
        let connection = &mut self.table[at].connection;
        connection.control_plane_only = request.control_plane_only_indication() == Some(true);
        connection.network_control = true;
        self.table[at].id = message.eps_bearer_identity();
        self.note_data_off_support(at, message);
        self.keep_eps_parameters(cx, at, message, Some(request.eps_qos()));
        self.accept(cx, message.header());
        self.activate(cx, at);
        self.restricted(cx, at, request.esm_cause());
    }

    /// 6.4.1.5 and 6.4.2.5, cases a and b: a new bearer takes its identity from any that has it.
    fn displace(&mut self, cx: &mut Context<'_>, id: u8, clause: Clause) {
        if let Some(old) = self.table.active(id) {
            cx.decided(clause);
            self.deactivate(cx, old, Reason::NoSuchConnection);
        }
    }

    /// 6.4.2.
    pub(super) fn activate_dedicated(
        &mut self,
        cx: &mut Context<'_>,
        subject: Subject,
        request: esm::ActivateDedicatedEpsBearerContextRequest<'_>,
    ) {
        let (message, header) = (request.message(), request.message().header());
        let linked = |this: &Self| {
            let at = this.table.active(request.linked_eps_bearer_identity() & 0x0f);
            at.filter(|&at| this.table.is_default(at))
        };
        if linked(self).is_some_and(|default| self.is_being_released(default)) {
            return cx
                .discard(Discard::Unexpected, clause!("24.301 6.5.2.5", "being disconnected"));
        }
        // The row of an allocation, which has what was asked for, becomes the bearer's.
        let allocation = subject.transaction.filter(|&at| !self.table[at].is_active());
        let asked = match allocation {
            Some(at) => {
                self.remember_request(at, at);
                self.finish(cx, at).map(|task| task.request)
            }
            None => self.answer_transaction(cx, subject.transaction),
        };
        self.displace(
            cx,
            header.eps_bearer_identity(),
            clause!("24.301 6.4.2.5", "the bearer identity is used anew"),
        );
        let result = linked(self).ok_or(Cause::INVALID_EPS_BEARER_IDENTITY).and_then(|default| {
            self.back_offs.stop_t3396(cx, self.table.connection(default));
            self.note_extended_options(default, message);
            if !built::DEDICATED_BEARERS {
                cx.decided(clause!("24.301 6.4.2.4", "the UE has no dedicated bearers"));
                return Err(Cause::REQUEST_REJECTED);
            }
            let checked =
                self.check_tft(Target::Beside(default), request.tft(), asked.is_some())?;
            if self.ends_connection(cx, default, &checked, asked.flatten()) {
                return Ok(());
            }
            if self.table.count_active() >= self.back_offs.bearer_limit(cx, true) {
                self.back_offs.forget_bearer_limit();
            }
            let at = allocation.or_else(|| self.table.reserve(None)).ok_or(NO_ROOM)?;
            self.table.set_state(at, State::Pending).default = default;
            self.keep_filters(at, &checked).inspect_err(|_| self.free(at))?;
            self.table[at].id = header.eps_bearer_identity();
            self.keep_eps_parameters(cx, at, message, Some(request.eps_qos()));
            self.accept(cx, header);
            self.activate(cx, at);
            self.use_filters(cx, at, &checked);
            Ok(())
        });
        if let Some(unused) = allocation.filter(|&at| !self.table[at].is_active()) {
            self.free(unused);
        }
        if let Err(cause) = result {
            refuse(cx, header, cause, asked.flatten());
        }
    }

    /// 6.4.3.
    pub(super) fn modify_bearer(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        transaction: Option<Place>,
        request: esm::ModifyEpsBearerContextRequest<'_>,
    ) {
        let (message, header) = (request.message(), request.message().header());
        if self.is_being_released(at) {
            return cx
                .discard(Discard::Unexpected, clause!("24.301 6.5.2.5", "being disconnected"));
        }
        let asked = self.answer_transaction(cx, transaction);
        self.back_offs.stop_t3396(cx, self.table.connection(at));
        self.note_extended_options(at, message);
        let checked = match request.tft() {
            Some(tft) if built::DEDICATED_BEARERS => {
                self.check_tft(Target::Existing(at), tft, asked.is_some()).map(Some)
            }
            Some(tft) if !needs_no_filter(tft) => Err(NO_ROOM),
            _ => Ok(None),
        };
        let checked = match checked {
            Ok(checked) => checked,
            Err(cause) => return refuse(cx, header, cause, asked.flatten()),
        };
        if let Some(checked) = &checked {
            if self.ends_connection(cx, self.table.default(at), checked, asked.flatten()) {
                return;
            }
            if let Err(cause) = self.keep_filters(at, checked) {
                return refuse(cx, header, cause, asked.flatten());
            }
        }
        let new_qos = request.new_eps_qos().filter(|qos| !qos.is_reserved());
        #[cfg(feature = "gsm-umts")]
        self.apply_new_ambr(at, request.apn_ambr());
        self.keep_eps_parameters(cx, at, message, new_qos);
        self.accept(cx, header);
        self.note_modification(cx, at);
        cx.indicate(Indication::BearerModified(self.table[at].id));
        if let Some(checked) = &checked {
            self.use_filters(cx, at, checked);
        }
    }

    /// Case d 2 of 6.4.2.4 and 6.4.3.4: a clash with the default bearer's filters ends the
    /// connection. The request needs no answer, since the network drops it then (6.4.2.6 b).
    fn ends_connection(
        &mut self,
        cx: &mut Context<'_>,
        default: Place,
        checked: &Checked<'_>,
        asked: Option<RequestKind>,
    ) -> bool {
        let clash = checked.clashes_with(default);
        if clash {
            cx.decided(checked.clause(true));
            self.release(cx, default);
            if let Some(asked) = asked {
                cx.refuse(asked, Reason::Invalid);
            }
        }
        clash
    }

    /// 6.4.4.3 and 6.4.4.4.
    pub(super) fn deactivate_bearer(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        transaction: Option<Place>,
        request: esm::DeactivateEpsBearerContextRequest<'_>,
    ) {
        let (message, cause) = (request.message(), request.esm_cause());
        let alone = self.table.find(|slot| slot.is_active() && slot.default != at).is_none();
        // A release that is still pending tells that the user wants no reactivation.
        let ends_release = |row| {
            self.table[row].procedure() == Some(Procedure::Release)
                && (row == at || self.table.is_linked(row, at))
        };
        let answered = transaction.filter(|&row| !ends_release(row));
        // The end of another bearer is no result for the one that the user asked to modify.
        if let Some(row) = answered
            && row != at
            && self.table[row].procedure() == Some(Procedure::Modify)
        {
            self.abort(cx, row, Reason::SessionRejected(cause));
        }
        self.answer_transaction(cx, answered);
        if alone && !cx.may_have_no_pdn() {
            cx.decided(clause!("24.301 6.4.4.4", "the last PDN connection ends by a detach"));
            cx.signal(Signal::DetachAndAttach);
            // So that the bearer's end does not bring a local detach first.
            let bearers = Bearers { active: 0, ..*cx.bearers() };
            cx.publish_bearers(bearers);
        } else {
            self.accept(cx, message.header());
        }
        self.deactivated_by_network(cx, at, message, cause);
    }

    fn accept(&mut self, cx: &mut Context<'_>, request: Header) {
        self.esm.note_accepted(request);
        reply(cx, request, Ok(()));
    }

    fn keep_eps_parameters(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        message: &Message<'_>,
        qos: Option<EpsQos>,
    ) {
        if let Some(qos) = qos {
            let mut buffer = [0; 13];
            let mut out = Writer::new(&mut buffer);
            qos.encode(&mut out);
            // 6.4.3.3: a QCI alone leaves the bit rates as they were.
            if let (1, Some([_, rates @ ..])) = (out.position(), self.store.get(at, Item::EpsQos)) {
                out.octets(rates);
            }
            self.store.keep(at, Item::EpsQos, out.finish().unwrap_or_default());
        }
        if GSM_UMTS {
            let slot = &mut self.table[at];
            slot.transaction_id = optional(message, iei::TRANSACTION_ID).or(slot.transaction_id);
            let default = slot.default;
            if let Some(mode) = network_control(message) {
                self.table[default].connection.network_control = mode;
            }
        }
        self.keep_parameters(cx, at, message);
    }
}

/// Whether a UE that keeps no packet filter can obey this TFT: it is to be ignored, or is a deletion
/// with no fault, which counts as done if there is no TFT (6.4.3.4 a 2).
fn needs_no_filter(tft: Tft<'_>) -> bool {
    const DELETE_EXISTING_TFT: u8 = 0x40;
    const DELETE_PACKET_FILTERS: usize = 0xa0;
    match *tft.as_octets() {
        [DELETE_EXISTING_TFT] => true,
        [first, ref ids @ ..]
            if matches!(ids.len(), 1..=15)
                && usize::from(first) == DELETE_PACKET_FILTERS + ids.len() =>
        {
            true
        }
        _ => tft.operation() == TftOperation::Ignore,
    }
}

/// Rejects the network's request, and with it the user's that it answered.
fn refuse(cx: &mut Context<'_>, request: Header, cause: Cause, asked: Option<RequestKind>) {
    reply(cx, request, Err(cause));
    if let Some(asked) = asked {
        cx.refuse(asked, if cause == NO_ROOM { Reason::Full } else { Reason::Invalid });
    }
}

//! The PDN connection of an attach, and ESM information (TS 24.301 6.5.1.2 and 6.6.1.2).

use nas_core::clause;
use nas_core::host::Config;
use nas_core::host::Reason;
use nas_core::message::esm;
use nas_core::runtime::Context;
use nas_timers::{Instant, Timer};

use super::Esm;
use crate::Sessions;
use crate::back_off::{NEVER, current_plmn};
use crate::options::LONGEST_OPTIONS;
use crate::store::Item;
use crate::table::{Connection, Place};
use crate::transaction::{Phase, Procedure, Task};

impl Sessions {
    /// Gives EMM the message for its ATTACH REQUEST.
    pub(crate) fn attach(&mut self, cx: &mut Context<'_>, emergency: bool) {
        let asked = self.asked;
        self.abort_attach(cx);
        self.detached(cx);
        (self.asked, self.esm) = (asked, Esm::NEW);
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
        if let Some(task) = &mut self.table[at].task {
            task.phase = Phase::Attaching;
        }
        self.send_esm_request(cx, at);
    }

    /// The row of the user's request for the same connection, or else a new one.
    fn attach_row(&mut self, cx: &mut Context<'_>, emergency: bool) -> Option<Place> {
        let connection = self.attach_connection(cx, emergency);
        let open = |this: &mut Self, config: &Config| {
            let profile = &config.attach_profile;
            this.open(connection, profile.apn.as_octets(), profile.login.as_octets())
        };
        self.twin(&connection, None).or_else(|| open(self, cx.config())).or_else(|| {
            self.table.rows().for_each(|at| self.abort(cx, at, Reason::Full));
            open(self, cx.config())
        })
    }

    fn attach_connection(&self, cx: &Context<'_>, emergency: bool) -> Connection {
        let mut connection = Connection::of(cx, &cx.config().attach_profile, emergency);
        connection.handover &= self.plmn.is_none();
        self.back_offs.narrow_type(current_plmn(cx), &mut connection);
        connection
    }

    pub(crate) fn attach_back_off(&self, cx: &Context<'_>) -> Option<(Timer, Instant)> {
        let block = self.attach_blocks()?.on(cx, cx.cell()?)?;
        Some((block.timer, block.end.unwrap_or(NEVER)))
    }

    /// 6.4.1.1: the default bearer has failed with the attach. A user's request waits for the next.
    pub(crate) fn abort_attach(&mut self, cx: &mut Context<'_>) {
        self.esm.dummy = false;
        for at in self.table.rows() {
            match self.table[at].task {
                Some(Task { phase: Phase::Attaching, request, .. }) if request.is_some() => {
                    self.table[at].task = Some(Task::new(Procedure::Connect, request));
                    // EMM still owes an emergency its answer: asking again would undo a refusal.
                    let need = self.table.connection(at).need();
                    self.asked = Some(need).filter(|need| need.emergency).or(self.asked);
                }
                Some(Task { phase: Phase::Attaching, .. }) => {
                    self.abort(cx, at, Reason::NotRegistered)
                }
                _ => {}
            }
        }
    }

    /// 6.4.1.4: the ATTACH ACCEPT has been dealt with, so a request still inside the attach has
    /// failed, and no timer would end it.
    pub(super) fn attach_answered(&mut self, cx: &mut Context<'_>) {
        self.esm.dummy = false;
        for at in self.table.rows() {
            if self.is_attaching(at) {
                self.abort(cx, at, Reason::Invalid);
            }
        }
    }

    /// Whether this row's request is in an attach, and has an APN or a login to keep secret until
    /// the network asks under protection.
    pub(super) fn holds_information(&self, at: Place) -> bool {
        self.is_attaching(at) && (self.store.has(at, Item::Apn) || self.store.has(at, Item::Login))
    }

    /// 6.6.1.2.3.
    pub(super) fn send_information(&mut self, cx: &mut Context<'_>, at: Place) {
        cx.with_buffer(|cx, buffer| {
            let mut options = [0; LONGEST_OPTIONS];
            let (plain, extended) =
                self.either_ie(cx, at, self.wanted_options(cx, at, &mut options));
            let mut response = esm::EsmInformationResponse::builder(buffer);
            response
                .procedure_transaction_identity(self.table[at].task.map_or(0, |task| task.pti))
                .access_point_name(self.store.value(at, Item::Apn))
                .protocol_configuration_options(plain)
                .extended_protocol_configuration_options(extended);
            cx.carry(response.finish());
        });
    }
}

//! What ESM and SM do alike with the network's messages.

use nas_core::clause;
use nas_core::host::{Discard, Indication, Login, Reason};
use nas_core::identity::Apn;
use nas_core::ie::{NotificationIndicator, PdnType, SessionCause as Cause};
use nas_core::message::{DecodeError, Header, Message, Protocol};
use nas_core::runtime::Context;

use crate::Sessions;
use crate::back_off::Rejection;
use crate::connection::Flag;
use crate::options::report_options;
use crate::store::{Item, copy};
use crate::table::Place;
use crate::transaction::Phase;

/// A message, or why it is none.
pub(crate) type Received<'a> = Result<&'a Message<'a>, &'a DecodeError>;

/// Answers with a message that has no IE but perhaps a cause. ESM's has this PTI.
pub(crate) fn answer(
    cx: &mut Context<'_>,
    to: &Header,
    message_type: u8,
    pti: u8,
    cause: Option<Cause>,
) {
    let mut buffer = [0; 4];
    cx.carry_octets(to.answer(message_type, pti, cause.map(Cause::value), &mut buffer));
}

/// Gives the user a NOTIFICATION. Its values 2 to 127 are to be ignored, and all but 1 of the others
/// are reserved (TS 24.301 9.9.4.7A, TS 24.008 10.5.6.18).
pub(crate) fn notified(cx: &mut Context<'_>, header: &Header, id: u8, what: NotificationIndicator) {
    match what.value() {
        1 => cx.indicate(Indication::BearerNotification(id, what)),
        2..=127 => {}
        _ => status(cx, header, Cause::INVALID_MANDATORY_INFORMATION),
    }
}

/// Answers with an ESM STATUS or an SM STATUS.
pub(crate) fn status(cx: &mut Context<'_>, to: &Header, cause: Cause) {
    let message_type = match to.protocol() {
        #[cfg(feature = "eps")]
        Protocol::Esm => nas_core::message::esm::EsmStatus::MESSAGE_TYPE,
        #[cfg(feature = "gsm-umts")]
        Protocol::Sm => nas_core::message::sm::SmStatus::MESSAGE_TYPE,
        _ => return,
    };
    answer(cx, to, message_type, to.procedure_transaction_identity(), Some(cause));
}

impl Sessions {
    pub(crate) fn receive(
        &mut self,
        cx: &mut Context<'_>,
        received: Received<'_>,
        protected: bool,
    ) {
        let header = received.map_or_else(DecodeError::header, |message| Some(message.header()));
        match header.as_ref().map(|header| (header, header.protocol())) {
            #[cfg(feature = "eps")]
            Some((header, Protocol::Esm)) if self.on_lte() => {
                self.receive_esm(cx, header, received, protected);
            }
            #[cfg(feature = "gsm-umts")]
            Some((header, Protocol::Sm)) if !self.on_lte() => {
                self.receive_sm(cx, header, received);
            }
            Some(_) => {
                cx.discard(Discard::WrongProtocol, cx.clause_of_discard(Discard::WrongProtocol))
            }
            None => cx.discard(Discard::Malformed, cx.clause_of_discard(Discard::Malformed)),
        }
    }

    /// The network has begun a procedure for this row's connection.
    pub(crate) fn turned_to(&mut self, cx: &mut Context<'_>, at: Place, message: &Message<'_>) {
        self.back_offs.stop_t3396(cx, self.table.connection(at));
        self.note_extended_options(at, message);
    }

    /// The network has rejected this row's request.
    pub(crate) fn rejected(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        message: &Message<'_>,
        cause: Cause,
        protected: bool,
    ) {
        let Some(task) = &self.table[at].task else { return };
        let on_lte = self.on_lte();
        let rejection = Rejection {
            message,
            procedure: task.procedure,
            cause: if on_lte { cause.in_esm() } else { cause.in_sm() },
            protected,
            in_attach: task.phase == Phase::Attaching,
            on_lte,
            active_bearers: self.table.active,
        };
        if rejection.in_attach {
            self.attach_cause = Some(cause);
        }
        let connection = self.table.connection(at);
        self.back_offs.rejected(cx, connection, &rejection);
        if cause == Cause::PDN_CONNECTION_DOES_NOT_EXIST && on_lte && connection.has(Flag::Handover)
        {
            self.no_handover = connection.apn;
        }
        self.note_extended_options(at, message);
        report_options(cx, message, 0);
        self.abort(cx, at, Reason::SessionRejected(cause));
    }

    /// The network's request to deactivate this bearer (TS 24.301 6.4.4.3, TS 24.008 6.1.3.4.2).
    pub(crate) fn deactivated_by_network(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        message: &Message<'_>,
        cause: Cause,
    ) {
        let connection = self.table.connection(at);
        // ESM says nothing of a dedicated bearer with cause #39.
        let ours = match self.table.is_dedicated(at) {
            true => !self.on_lte() && self.is_wanted(at),
            false => !connection.has(Flag::ByNetwork),
        };
        let mut reactivate = false;
        if cause == Cause::INSUFFICIENT_RESOURCES {
            self.back_offs.rejected(cx, connection, &Rejection::congestion(message));
        } else if cause == Cause::REACTIVATION_REQUESTED && ours {
            self.back_offs.stop_t3396(cx, connection);
            reactivate = self.table.is_active(at) && !self.table.is_disconnecting(at);
        }
        self.keep_parameters(cx, at, message);
        if reactivate {
            cx.decided(cx.by_technology(
                clause!("24.301 6.4.4.3", "reactivation requested"),
                clause!("24.008 6.1.3.4.2", "reactivation requested"),
            ));
            self.reactivate(cx, at);
        } else {
            self.deactivate(cx, at, Reason::SessionRejected(cause));
        }
    }

    /// The cause with which the network gave a new connection only one IP version
    /// (TS 24.301 6.2.2, TS 24.008 6.1.3.1.1).
    pub(crate) fn restricted(&mut self, cx: &mut Context<'_>, at: Place, cause: Option<Cause>) {
        let connection = &mut self.table[at].connection;
        match cause {
            Some(Cause::IPV4_ONLY_ALLOWED | Cause::IPV6_ONLY_ALLOWED) => {
                return connection.add(Flag::OnlyType, true);
            }
            Some(Cause::SINGLE_ADDRESS_BEARERS_ONLY_ALLOWED)
                if connection.pdn_type() == PdnType::IPV4V6 => {}
            _ => return,
        }
        let other = match self.given_type(at) {
            Some(PdnType::IPV4) => PdnType::IPV6,
            Some(PdnType::IPV6) => PdnType::IPV4,
            _ => return,
        };
        cx.decided(cx.by_technology(
            clause!("24.301 6.2.2", "a second connection, for the other IP version"),
            clause!("24.008 6.1.3.1.1", "a second connection, for the other IP version"),
        ));
        let mut connection = self.connection_to_repeat(at);
        connection.set_pdn_type(other);
        if self.has_room(cx) && self.twin(&connection, None).is_none() {
            let (mut apn, mut login) = ([0; Apn::MAX_OCTETS], [0; size_of::<Login>()]);
            let apn = copy(self.apn_to_repeat(at), &mut apn);
            let login = copy(self.store.octets(at, Item::Login), &mut login);
            self.open(&connection, apn, login);
        }
    }
}

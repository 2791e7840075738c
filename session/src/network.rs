//! What ESM and SM do alike with the network's messages.

use nas_core::clause;
use nas_core::host::{Discard, Indication, Login, Reason};
use nas_core::identity::Apn;
use nas_core::ie::{
    GprsTimer3, NotificationIndicator, PdnAddress, PdnType, SessionCause as Cause, Writer,
};
use nas_core::message::{DecodeError, Header, Message, Protocol};
use nas_core::runtime::Context;

use crate::Sessions;
use crate::back_off::{ApnKey, Rejection};
use crate::data_off::Report;
use crate::options::{iei, optional, report_options};
use crate::store::Item;
use crate::table::{Connection, Place};
use crate::transaction::Phase;

/// A message, or why it is none.
pub(crate) type Received<'a> = Result<&'a Message<'a>, &'a DecodeError>;

/// Answers with a message that has no IE but perhaps a cause. ESM's has this PTI.
pub(crate) fn answer(
    cx: &mut Context<'_>,
    to: Header,
    message_type: u8,
    pti: u8,
    cause: Option<Cause>,
) {
    let mut buffer = [0; 4];
    if let Some(message) = to.answer(message_type, pti, cause.map(Cause::value), &mut buffer) {
        cx.carry(Ok(message));
    }
}

/// Gives the user a NOTIFICATION. Its values 2 to 127 are to be ignored, and all but 1 of the others
/// are reserved (TS 24.301 9.9.4.7A, TS 24.008 10.5.6.18).
pub(crate) fn notified(cx: &mut Context<'_>, header: Header, id: u8, what: NotificationIndicator) {
    match what.value() {
        1 => cx.indicate(Indication::BearerNotification(id, what)),
        2..=127 => {}
        _ => status(cx, header, Cause::INVALID_MANDATORY_INFORMATION),
    }
}

/// Answers with an ESM STATUS or an SM STATUS.
pub(crate) fn status(cx: &mut Context<'_>, to: Header, cause: Cause) {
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
        match header.map(|header| (header, header.protocol())) {
            #[cfg(feature = "eps")]
            Some((header, Protocol::Esm)) if self.on_lte() => {
                self.receive_esm(cx, header, received, protected);
            }
            #[cfg(feature = "gsm-umts")]
            Some((header, Protocol::Sm)) if !self.on_lte() => {
                self.receive_sm(cx, header, received, protected);
            }
            Some(_) => {
                cx.discard(Discard::WrongProtocol, cx.clause_of_discard(Discard::WrongProtocol))
            }
            None => cx.discard(Discard::Malformed, cx.clause_of_discard(Discard::Malformed)),
        }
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
        let Some(task) = self.table[at].task else { return };
        let on_lte = self.on_lte();
        let rejection = Rejection {
            procedure: task.procedure,
            cause: if on_lte { cause.in_esm() } else { cause.in_sm() },
            timer: optional(message, iei::BACK_OFF),
            re_attempt: optional(message, iei::RE_ATTEMPT),
            protected,
            in_attach: task.phase == Phase::Attaching,
            on_lte,
            active_bearers: self.table.count_active(),
        };
        if rejection.in_attach {
            self.attach_cause = Some(cause);
        }
        let connection = self.table.connection(at);
        self.back_offs.rejected(cx, connection, &rejection);
        if cause == Cause::PDN_CONNECTION_DOES_NOT_EXIST && on_lte && connection.handover {
            self.no_handover = Some(connection.apn);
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
        let ours = match self.table.is_default(at) {
            true => !connection.by_network,
            false => !self.on_lte() && self.is_wanted(at),
        };
        let mut reactivate = false;
        match (cause, optional::<GprsTimer3>(message, iei::BACK_OFF)) {
            (Cause::INSUFFICIENT_RESOURCES, Some(timer)) => {
                self.back_offs.congested(cx, connection, timer.ordinary_duration());
            }
            (Cause::REACTIVATION_REQUESTED, _) if ours => {
                self.back_offs.stop_t3396(cx, connection);
                reactivate = self.table[at].is_active() && !self.is_being_released(at);
            }
            _ => {}
        }
        self.keep_parameters(cx, at, message);
        if reactivate {
            cx.decided(cx.by_technology(
                clause!("24.301 6.4.4.3", "reactivation requested"),
                clause!("24.008 6.1.3.4.2", "reactivation requested"),
            ));
            self.reactivate(cx, at, Reason::SessionRejected(cause));
        } else {
            self.deactivate(cx, at, Reason::SessionRejected(cause));
        }
    }

    /// The cause with which the network gave a new connection only one IP version
    /// (TS 24.301 6.2.2, TS 24.008 6.1.3.1.1).
    pub(crate) fn restricted(&mut self, cx: &mut Context<'_>, at: Place, cause: Option<Cause>) {
        let given = self.store.value::<PdnAddress>(at, Item::Address).map(|it| it.pdn_type());
        let other = match (cause, given) {
            (Some(Cause::IPV4_ONLY_ALLOWED | Cause::IPV6_ONLY_ALLOWED), _) => {
                return self.table[at].connection.only_type = true;
            }
            _ if self.table[at].connection.pdn_type != PdnType::IPV4V6 => return,
            (Some(Cause::SINGLE_ADDRESS_BEARERS_ONLY_ALLOWED), Some(PdnType::IPV4)) => {
                PdnType::IPV6
            }
            (Some(Cause::SINGLE_ADDRESS_BEARERS_ONLY_ALLOWED), Some(PdnType::IPV6)) => {
                PdnType::IPV4
            }
            _ => return,
        };
        cx.decided(cx.by_technology(
            clause!("24.301 6.2.2", "a second connection, for the other IP version"),
            clause!("24.008 6.1.3.1.1", "a second connection, for the other IP version"),
        ));
        let (mut connection, apn) = self.again(at);
        connection.pdn_type = other;
        let mut buffer = [0; size_of::<Login>()];
        let mut login = Writer::new(&mut buffer);
        login.octets(self.store.get(at, Item::Login).unwrap_or_default());
        if self.has_room(cx) && self.twin(&connection, None).is_none() {
            self.open(connection, apn.network_identifier(), login.finish().unwrap_or_default());
        }
    }

    /// What it takes to ask for a connection like this one, less what the network said of it.
    pub(crate) fn again(&self, at: Place) -> (Connection, Apn) {
        let old = self.table.connection(at);
        let named = self.store.value(at, Item::Apn).filter(|_| old.apn != ApnKey::NO_APN);
        let apn: Apn = named.unwrap_or_default();
        let connection = Connection {
            apn: ApnKey::of(&apn),
            handover: false,
            data_off: Report::Made,
            extended_options: false,
            only_type: false,
            control_plane_only: false,
            mtu: 0,
            ..*old
        };
        (connection, apn)
    }
}

//! What GMM carries for others: SM messages and SMS (TS 24.008 4.2.5.1).

use nas_core::clause;
use nas_core::facts::Facts;
use nas_core::host::{
    CmService, Discard, Domain, Indication, Notice, Payload, Reason, RequestKind,
};
use nas_core::message::{Direction, Message, Protocol};
use nas_core::rules::Service;
use nas_core::runtime::Context;

use crate::Gmm;
use crate::mobility::{has_the_radio, is_iu, is_updated_here, service};

impl Gmm {
    /// Whether the layers above may send.
    fn may_carry(&self, facts: &Facts) -> bool {
        facts.is_attached(Domain::Ps)
            && service(facts) == Service::Normal
            && !facts.is_gprs_suspended()
            && (is_updated_here(facts) || self.phase.is_updating())
            && (!is_iu(facts) || facts.is_connected(Domain::Ps))
    }

    /// A message from session management.
    pub(crate) fn carry(&mut self, cx: &mut Context<'_>, message: &Message<'_>) {
        if self.may_carry(cx) {
            self.send(cx, Ok(*message));
        } else if has_the_radio(cx) {
            cx.notify(Notice::NotSent);
        }
    }

    /// A message for session management, or a short message.
    pub(crate) fn deliver(&mut self, cx: &mut Context<'_>, message: &Message<'_>, protected: bool) {
        if !cx.is_attached(Domain::Ps) {
            cx.discard(Discard::Unexpected, clause!("24.008 4.1.3.1.1", "not attached"));
        } else if message.protocol() == Protocol::Sms {
            self.sms_received(cx, message);
        } else {
            self.keep_connection(cx);
            cx.deliver(message.octets(), protected);
        }
    }

    pub(crate) fn send_sms(&mut self, cx: &mut Context<'_>, octets: &[u8]) {
        if octets.first().and_then(|&first| Protocol::of(first)) != Some(Protocol::Sms) {
            // Any other message is MM's to send or refuse.
            return;
        }
        match Message::decode(octets, Direction::Uplink) {
            Err(_) => cx.refuse(RequestKind::Send, Reason::Invalid),
            Ok(message) if cx.is_gprs_sms_open() && self.may_carry(cx) => {
                self.send(cx, Ok(message))
            }
            Ok(_) => cx.refuse(RequestKind::Send, Reason::NoSuchConnection),
        }
    }

    /// A short message opens the user's connection, if that is not open.
    fn sms_received(&mut self, cx: &mut Context<'_>, message: &Message<'_>) {
        if !cx.is_gprs_sms_open() {
            cx.set_gprs_sms_open(true);
            cx.indicate(Indication::Opened(CmService::Sms));
        }
        cx.payload(Payload::Cm, message.octets());
    }

    pub(crate) fn close_sms(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if cx.is_gprs_sms_open() {
            cx.set_gprs_sms_open(false);
            cx.indicate(Indication::Closed(CmService::Sms, reason));
        }
    }
}

//! Test control messages, which go under NAS security as EMM's own do (TS 36.509).

use nas_core::facts::Facts;
use nas_core::host::{Reason, RequestKind};
use nas_core::message::Message;
use nas_core::runtime::Context;

use crate::Emm;

impl Emm {
    pub(crate) fn test_control_received(
        &mut self,
        cx: &mut Context<'_>,
        message: &Message<'_>,
        protected: bool,
    ) {
        self.network_has_spoken(cx);
        let protected = protected && self.has_integrity(cx);
        cx.test_control_received(message, protected);
    }

    pub(crate) fn send_test_control(&mut self, cx: &mut Context<'_>, octets: &[u8]) {
        match cx.test_control_to_send(octets) {
            Err(reason) => cx.refuse(RequestKind::Send, reason),
            // EMM's own last message stays the one to repeat.
            Ok(message) if self.has_integrity(cx) => self.security.send(cx, Ok(message), None),
            Ok(_) => cx.refuse(RequestKind::Send, Reason::NoSuchConnection),
        }
    }

    /// Whether the connection is secure, and not by EIA0, which anyone can set up for an emergency.
    fn has_integrity(&self, facts: &Facts) -> bool {
        self.security.is_secure() && self.security.current(facts).is_none_or(|it| !it.is_null())
    }
}

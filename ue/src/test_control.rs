//! Test control outside LTE (TS 34.109), where the radio layer protects it and no machine has a part.

use nas_core::Direction;
use nas_core::facts::Facts;
use nas_core::host::{Discard, Domain, Rat, Reason, RequestKind};
use nas_core::message::Message;
use nas_core::runtime::Context;

/// The domain that carries test control. A PDU does not say on which connection it came, so each
/// that is up must have integrity protection. 2G has none.
fn protected_domain(facts: &Facts) -> Option<Domain> {
    let mut connected = [Domain::Ps, Domain::Cs].into_iter().filter(|&it| facts.is_connected(it));
    let is_protected = connected.clone().all(|domain| facts.has_integrity(domain));
    if facts.rat() == Some(Rat::Utran) && is_protected { connected.next() } else { None }
}

pub(crate) fn receive(cx: &mut Context<'_>, pdu: &[u8]) -> Result<(), Discard> {
    let message = Message::decode(pdu, Direction::Downlink).map_err(|_| Discard::Malformed)?;
    let protected = protected_domain(cx).is_some();
    cx.test_control_received(&message, protected);
    Ok(())
}

pub(crate) fn send(cx: &mut Context<'_>, octets: &[u8]) {
    match (cx.test_control_to_send(octets), protected_domain(cx)) {
        (Err(reason), _) => cx.refuse(RequestKind::Send, reason),
        (Ok(_), None) => cx.refuse(RequestKind::Send, Reason::NoSuchConnection),
        (Ok(message), Some(domain)) => cx.send(domain, &Ok(message), None, None),
    }
}

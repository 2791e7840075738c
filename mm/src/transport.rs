//! The messages of call control, supplementary services and SMS (TS 24.008 4.5.2).

use nas_core::facts::{Facts, System};
use nas_core::host::{CmService, Discard, Payload, Reason};
use nas_core::message::{Message, Protocol};
use nas_core::runtime::Context;
use nas_core::{Direction, clause};

use crate::Mm;
use crate::connections::service_of;
use crate::link;

/// Whether a request about a connection that MM does not hold is for EMM or GMM to answer.
pub(crate) fn is_for_packet_domain(facts: &Facts, service: Option<CmService>) -> bool {
    let by_gmm = facts.is_sms_packet_switched() || facts.is_gprs_sms_open();
    facts.cell_of(System::Cs).is_none() || service == Some(CmService::Sms) && by_gmm
}

impl Mm {
    /// TS 24.008 4.5.2.1.
    pub(crate) fn send_cm_message(
        &mut self,
        cx: &mut Context<'_>,
        octets: &[u8],
    ) -> Option<Reason> {
        let protocol = octets.first().and_then(|&first| Protocol::of(first));
        let service = protocol.and_then(service_of);
        if !protocol.is_some_and(|protocol| self.connections.carries(protocol)) {
            let reason = if service.is_some() { Reason::NoSuchConnection } else { Reason::Invalid };
            return (!is_for_packet_domain(cx, service)).then_some(reason);
        }
        if self.phase.is_reestablishing() {
            return Some(Reason::Busy);
        }
        let Ok(message) = Message::decode(octets, Direction::Uplink) else {
            return Some(Reason::Invalid);
        };
        if service == Some(CmService::Sms) {
            link::send(cx, Ok(message));
            return None;
        }
        // N(SD) is in the top bits of the message type, which follows the transaction identifier.
        let type_at = 1 + usize::from(message.header().has_extended_transaction());
        cx.with_buffer(|cx, buffer| {
            let Some(copy) = buffer.get_mut(..octets.len()) else { return Some(Reason::Invalid) };
            let number = self.link.number();
            for (at, (slot, &octet)) in copy.iter_mut().zip(octets).enumerate() {
                *slot = if at == type_at { octet & 0x3f | number << 6 } else { octet };
            }
            match Message::decode(copy, Direction::Uplink) {
                Ok(numbered) => link::send(cx, Ok(numbered)),
                Err(_) => return Some(Reason::Invalid),
            }
            None
        })
    }

    /// TS 24.008 4.5.1.3.1, 4.5.2.2.
    pub(crate) fn cm_message_received(
        &mut self,
        cx: &mut Context<'_>,
        service: CmService,
        message: &Message<'_>,
    ) {
        let is_ready = self.phase.is_active() || self.phase.awaits_release();
        if !is_ready && !self.phase.is_requesting() {
            return cx.discard(Discard::Unexpected, clause!("24.008 4.5.1.3.1"));
        }
        self.stop_periodic_timer(cx);
        if self.connections.open_for(cx, service, message) {
            if is_ready {
                self.request_ended(cx);
            } else {
                self.note_parallel_connections(cx);
            }
        }
        cx.payload(Payload::Cm, message.octets());
    }
}

//! The common procedures that need no keys, and faulty messages (TS 24.301 5.4.1, 5.4.4, 5.4.5, 7).

use nas_core::clause;
use nas_core::host::{Discard, Domain, Notice, Payload};
use nas_core::ie::{Cause, IdentityType, MobileIdentity};
use nas_core::machine::{Check, Context};
use nas_core::message::emm::{
    EmmStatus, GutiReallocationCommand, IdentityRequest, IdentityResponse,
};
use nas_core::message::{DecodeError, Message, Protocol};

use crate::accept::store_tai_list;
use crate::connection::Sent;
use crate::{Emm, State};

impl Emm {
    /// 5.4.1.3.
    pub(crate) fn reallocate_guti(
        &mut self,
        cx: &mut Context<'_>,
        command: GutiReallocationCommand<'_>,
    ) {
        if self.state == State::DeregisteredInitiated {
            return cx.discard(Discard::Unexpected, clause!("24.301 5.5.2.2.4", "e: a collision"));
        }
        if self.state == State::TrackingAreaUpdatingInitiated {
            return cx.discard(Discard::Unexpected, clause!("24.301 5.5.3.2.6", "g: a collision"));
        }
        cx.registration.eps.location.guti = Some(command.guti());
        if let Some(list) = command.tai_list() {
            store_tai_list(cx, list);
        }
        self.send_answer(cx, Sent::GutiReallocationComplete);
    }

    /// 5.4.4.3, 5.4.4.5 a. An unknown type asks for the IMSI (9.9.3.17).
    #[inline(never)] // Keeps its frame off the stack of other steps.
    pub(crate) fn identify(&mut self, cx: &mut Context<'_>, request: IdentityRequest<'_>) {
        let identity = match request.identity_type() {
            IdentityType::IMEI => Some(MobileIdentity::Imei(cx.config.imeisv.imei())),
            IdentityType::IMEISV => Some(MobileIdentity::Imeisv(cx.config.imeisv)),
            IdentityType::TMSI => {
                cx.registration.eps.location.guti.map(|guti| MobileIdentity::Tmsi(guti.m_tmsi()))
            }
            _ if !cx.registration.is_usim_valid(Domain::Ps) => None,
            _ => cx.registration.imsi().map(MobileIdentity::Imsi),
        };
        if let Some(MobileIdentity::Imsi(_)) = identity {
            cx.notify(Notice::ImsiRequested);
        }
        let buffer = &mut [0; 12];
        let mut response = IdentityResponse::builder(buffer);
        response.mobile_identity(identity.unwrap_or(MobileIdentity::None));
        self.send(cx, response.finish(), None);
    }

    /// 5.4.5.3.
    pub(crate) fn inform(&mut self, cx: &mut Context<'_>, message: &Message<'_>) {
        if self.state == State::DeregisteredInitiated {
            cx.discard(Discard::Unexpected, clause!("24.301 5.5.2.2.4", "e: a collision"));
        } else {
            cx.payload(Payload::Information, message.octets());
        }
    }

    /// 7.2, 7.4, 7.5.1, 7.7.2.
    pub(crate) fn malformed(&mut self, cx: &mut Context<'_>, error: &DecodeError, check: Check) {
        if let Some(header) = error.header().filter(|header| header.protocol() == Protocol::Esm) {
            // Session management answers it.
            return self.deliver(cx, header.faulty_message(&mut [0; 5]), check);
        }
        cx.discard(Discard::Malformed, cx.clause_of_fault(error));
        // A faulty status gets none back, or two faulty peers would never stop.
        let is_status = error.header().is_some_and(|h| h.message_type() == EmmStatus::MESSAGE_TYPE);
        if let Some(cause) = error.status_cause().filter(|_| !is_status) {
            self.send_status(cx, Cause::new(cause));
        }
    }

    pub(crate) fn send_status(&mut self, cx: &mut Context<'_>, cause: Cause) {
        self.send(cx, EmmStatus::builder(&mut [0; 4]).emm_cause(cause).finish(), None);
    }
}

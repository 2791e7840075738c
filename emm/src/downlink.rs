//! Where each admitted message goes, and what the rest get (TS 24.301 7).

use nas_core::clause;
use nas_core::facts::TEST_CONTROL;
use nas_core::facts::built::POSITIONING;
use nas_core::host::Discard;
use nas_core::ie::Cause;
use nas_core::message::emm::{DownlinkGenericNasTransport, EmmStatus, Kind};
use nas_core::message::{DecodeError, Message, Protocol};
use nas_core::runtime::Context;
use nas_timers::Timer::T3449;

use crate::Emm;
use crate::accept::keeps_guti;
use crate::link::Sent;
use crate::phase::Phase;

impl Emm {
    pub(crate) fn received(
        &mut self,
        cx: &mut Context<'_>,
        message: &Message<'_>,
        protected: bool,
    ) {
        if TEST_CONTROL && message.protocol() == Protocol::Tc {
            return self.test_control_received(cx, message, protected);
        }
        let Some(kind) = message.emm() else {
            return self.deliver(cx, message.octets(), protected);
        };
        let attaching = matches!(self.phase, Phase::Attaching { accepted: false, .. });
        let updating = self.phase.is_updating();
        let requesting = self.phase.is_requesting();
        let has_context = self.phase.has_context();
        match kind {
            Kind::AttachAccept(accept) if attaching => self.attach_accepted(cx, accept),
            Kind::AttachReject(reject) if attaching => self.attach_rejected(cx, reject, protected),
            Kind::TrackingAreaUpdateAccept(accept) if updating => self.update_accepted(cx, accept),
            Kind::TrackingAreaUpdateReject(reject) if updating => {
                self.update_rejected(cx, reject, protected);
            }
            // 5.5.1.2.7 c, 5.5.3.2.7 c: the network repeats an accept whose answer was lost.
            Kind::AttachAccept(accept)
                if matches!(self.link.last, Sent::AttachComplete(_))
                    && keeps_guti(cx, accept.into()) =>
            {
                self.resend(cx);
            }
            Kind::TrackingAreaUpdateAccept(accept)
                if self.link.last == Sent::UpdateComplete && keeps_guti(cx, accept.into()) =>
            {
                self.resend(cx);
            }
            Kind::ServiceAccept(accept) if requesting || cx.is_running(T3449) => {
                self.service_accepted(cx, accept);
            }
            Kind::ServiceReject(reject) if requesting => {
                self.service_rejected(cx, reject, protected)
            }
            Kind::DetachAcceptDownlink(_) if self.phase.is_detaching() => self.detach_accepted(cx),
            Kind::DetachRequestDownlink(request) => self.detached_by_network(cx, request),
            Kind::IdentityRequest(request) => self.identify(cx, request.identity_type()),
            Kind::EmmStatus(_) => cx.decided(clause!("24.301 5.7", "a status changes nothing")),
            Kind::EmmInformation(_) if !self.phase.is_deregistered() => self.inform(cx, message),
            Kind::GutiReallocationCommand(command) if has_context => self.reallocate(cx, command),
            Kind::CsServiceNotification(notification) if has_context => {
                self.cs_service_notified(cx, notification);
            }
            Kind::DownlinkNasTransport(transport) if has_context => {
                self.sms_received(cx, transport)
            }
            Kind::DownlinkGenericNasTransport(_) if !POSITIONING => {
                cx.discard(Discard::Unexpected, clause!("24.301 7.4", "not implemented"));
                self.send_status(cx, Cause::MESSAGE_TYPE_NON_EXISTENT);
            }
            Kind::DownlinkGenericNasTransport(_) if has_context => {
                self.generic_received(cx, message)
            }
            _ => {
                cx.discard(Discard::Unexpected, clause!("24.301 7.4"));
                self.send_status(cx, Cause::MESSAGE_TYPE_NOT_COMPATIBLE);
            }
        }
    }

    /// A message that could not be decoded (7.2, 7.4, 7.5.1, 7.7.2).
    pub(crate) fn received_malformed(
        &mut self,
        cx: &mut Context<'_>,
        error: &DecodeError,
        protected: bool,
    ) {
        if let Some(header) = error.header()
            && header.protocol() == Protocol::Esm
        {
            // Session management answers it.
            return self.deliver(cx, header.faulty_message(&mut [0; 5]), protected);
        }
        cx.discard(Discard::Malformed, cx.clause_of_fault(error));
        // EMM STATUS speaks only of EMM's messages.
        if TEST_CONTROL && error.protocol() == Some(Protocol::Tc) {
            return;
        }
        // A faulty status gets none back, or two faulty peers would never stop.
        let is_status = error.header().is_some_and(|h| h.message_type() == EmmStatus::MESSAGE_TYPE);
        if !is_status && let Some(cause) = error.status_cause() {
            // 7.1: the check of the message type comes before that of the IEs.
            let is_generic = error
                .header()
                .is_some_and(|h| h.message_type() == DownlinkGenericNasTransport::MESSAGE_TYPE);
            let is_implemented = POSITIONING || !is_generic;
            self.send_status(
                cx,
                if is_implemented { Cause::new(cause) } else { Cause::MESSAGE_TYPE_NON_EXISTENT },
            );
        }
    }

    fn send_status(&mut self, cx: &mut Context<'_>, cause: Cause) {
        self.send(cx, EmmStatus::builder(&mut [0; 4]).emm_cause(cause).finish());
    }
}

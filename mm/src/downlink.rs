//! Which procedure gets each message, and what MM answers to a malformed one (TS 24.008 8).

use nas_core::clause;
use nas_core::facts::Facts;
use nas_core::host::{Discard, Domain};
use nas_core::ie::Cause;
use nas_core::message::mm::*;
use nas_core::message::{DecodeError, Header, Message, Protocol};
use nas_core::rules::cause::Rejection;
use nas_core::runtime::Context;
use nas_timers::Timer::T3240;

use crate::Mm;
use crate::connections::service_of;
use crate::link::{self, BUFFER};

impl Mm {
    pub(crate) fn received(
        &mut self,
        cx: &mut Context<'_>,
        message: &Message<'_>,
        protected: bool,
    ) {
        let kind = message.mm();
        if !self.admit(cx, message.header(), kind, protected) || !self.expects(cx, message.header())
        {
            return;
        }
        match (kind, service_of(message.protocol())) {
            (Some(kind), _) => self.process(cx, kind, protected),
            (None, Some(service)) => self.cm_message_received(cx, service, message),
            (None, None) => {}
        }
    }

    /// TS 24.008 8.2, 8.4, 8.5 and 8.7.2.
    pub(crate) fn received_malformed(
        &mut self,
        cx: &mut Context<'_>,
        error: &DecodeError,
        protected: bool,
    ) {
        let header = error.header().filter(|header| header.protocol() == Protocol::Mm);
        if let Some(header) = header
            && !(self.admit(cx, header, None, protected) && self.expects(cx, header))
        {
            return;
        }
        cx.discard(Discard::Malformed, cx.clause_of_fault(error));
        // A status for a status could go back and forth for ever.
        if header.is_some_and(|header| header.message_type() != MmStatus::MESSAGE_TYPE)
            && let Some(cause) = error.status_cause()
        {
            self.send_status(cx, Cause::new(cause));
        }
    }

    /// Whether a message of this type fits the state. One that does not gets a status (8.4).
    fn expects(&mut self, cx: &mut Context<'_>, header: Header) -> bool {
        let cause = match header.message_type() {
            _ if header.protocol() != Protocol::Mm => return true,
            // TS 24.008 4.5.1.3.2: the classmark does not offer it, whatever it holds.
            CmServicePrompt::MESSAGE_TYPE => Cause::MESSAGE_TYPE_NON_EXISTENT,
            kind if !self.is_compatible(cx, kind) => Cause::MESSAGE_TYPE_NOT_COMPATIBLE,
            _ => return true,
        };
        self.send_status(cx, cause);
        cx.discard(Discard::Unexpected, clause!("24.008 8.4"));
        false
    }

    /// TS 24.008 8.4, and 4.3.5 for ABORT.
    fn is_compatible(&self, facts: &Facts, message_type: u8) -> bool {
        match message_type {
            LocationUpdatingAccept::MESSAGE_TYPE | LocationUpdatingReject::MESSAGE_TYPE => {
                self.phase.is_updating()
            }
            CmServiceAccept::MESSAGE_TYPE | CmServiceReject::MESSAGE_TYPE => {
                self.phase.awaits_service()
            }
            Abort::MESSAGE_TYPE => self.phase.awaits_service() || self.phase.is_active(),
            // These are about a subscriber, and an emergency call by IMEI has none.
            TmsiReallocationCommand::MESSAGE_TYPE | AuthenticationReject::MESSAGE_TYPE => {
                facts.is_usim_valid(Domain::Cs)
            }
            _ => true,
        }
    }

    fn process(&mut self, cx: &mut Context<'_>, kind: Kind<'_>, protected: bool) {
        // TS 24.008 11.2.1.
        if cx.is_running(T3240) {
            cx.start(T3240);
        }
        self.stop_periodic_timer(cx);
        let rejection =
            |cause: Cause, back_off| Rejection { cause: cause.in_mm(), protected, back_off };
        match kind {
            Kind::LocationUpdatingAccept(accept) => self.update_accepted(cx, accept),
            Kind::LocationUpdatingReject(reject) => {
                self.update_rejected(cx, rejection(reject.reject_cause(), reject.t3246_value()));
            }
            Kind::CmServiceAccept(_) => self.service_accepted(cx),
            Kind::CmServiceReject(reject) => {
                self.service_rejected(cx, rejection(reject.reject_cause(), reject.t3246_value()));
            }
            Kind::Abort(abort) => self.aborted(cx, rejection(abort.reject_cause(), None)),
            Kind::AuthenticationRequest(request) => self.challenged(cx, request),
            Kind::AuthenticationReject(_) => self.authentication_rejected(cx, protected),
            Kind::IdentityRequest(request) => self.identify(cx, request.identity_type()),
            Kind::TmsiReallocationCommand(command) => self.reallocate(cx, command),
            Kind::MmInformation(information) => self.inform(cx, information.message()),
            Kind::MmStatus(_) => cx.decided(clause!("24.008 4.6", "MM STATUS changes nothing")),
            _ => self.send_status(cx, Cause::MESSAGE_TYPE_NON_EXISTENT),
        }
    }

    pub(crate) fn send_status(&mut self, cx: &mut Context<'_>, cause: Cause) {
        let (mut buffer, number) = (BUFFER, self.link.number());
        let mut status = MmStatus::builder(&mut buffer);
        link::send(cx, status.send_sequence_number(number).reject_cause(cause).finish());
    }
}

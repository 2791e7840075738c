//! Which messages MM may process (TS 24.008 4.1.1.1.1), and what it answers to the rest (8).

use nas_core::clause;
use nas_core::host::{CmService, Discard, Domain, Payload, Rat};
use nas_core::ie::{Cause, MobileIdentity};
use nas_core::machine::{Check, Context};
use nas_core::message::mm::*;
use nas_core::message::{DecodeError, Header, Message, Protocol};
use nas_timers::Timer::T3240;

use crate::causes::Rejection;
use crate::connection::service_of;
use crate::link::{self, BUFFER};
use crate::{Mm, State};

/// The messages that 3G may process before integrity protection, some only on conditions.
const ALLOWED_UNPROTECTED: [u8; 8] = [
    AuthenticationRequest::MESSAGE_TYPE,
    AuthenticationReject::MESSAGE_TYPE,
    IdentityRequest::MESSAGE_TYPE,
    LocationUpdatingAccept::MESSAGE_TYPE,
    LocationUpdatingReject::MESSAGE_TYPE,
    CmServiceAccept::MESSAGE_TYPE,
    CmServiceReject::MESSAGE_TYPE,
    Abort::MESSAGE_TYPE,
];

/// TS 24.008 4.1.1.6A: 2G has no integrity protection for the circuit domain.
fn is_protected(cx: &Context<'_>, check: Check) -> bool {
    check.passed() && cx.rat() == Some(Rat::Utran)
}

impl Mm {
    pub(crate) fn received(&mut self, cx: &mut Context<'_>, message: &Message<'_>, check: Check) {
        let protected = is_protected(cx, check);
        let kind = message.mm();
        if !self.admit(cx, message.header(), kind, protected) {
            return;
        }
        match (kind, service_of(message.protocol())) {
            (Some(kind), _) => self.handle(cx, kind, protected),
            (None, Some(service)) => self.cm_message_received(cx, service, message),
            (None, None) => {}
        }
    }

    /// TS 24.008 8.2, 8.4, 8.5 and 8.7.2.
    pub(crate) fn received_malformed(
        &mut self,
        cx: &mut Context<'_>,
        error: &DecodeError,
        check: Check,
    ) {
        let header = error.header().filter(|header| header.protocol() == Protocol::Mm);
        if let Some(header) = header
            && !self.admit(cx, header, None, is_protected(cx, check))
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

    /// Whether to go on with a message. `kind` is its content, if it is a well-formed MM message.
    fn admit(
        &mut self,
        cx: &mut Context<'_>,
        header: Header,
        kind: Option<Kind<'_>>,
        protected: bool,
    ) -> bool {
        let is_mm = header.protocol() == Protocol::Mm;
        let (why, clause) = if !is_mm && service_of(header.protocol()).is_none() {
            (Discard::WrongProtocol, clause!("24.008 10.2"))
        } else if !cx.is_connected(Domain::Cs) {
            (Discard::NoConnection, clause!("24.008 8.4"))
        } else if is_mm && header.skip_indicator() != 0 {
            (Discard::Malformed, clause!("24.008 10.3.1", "the skip indicator is not zero"))
        } else if !protected && !self.may_be_unprotected(cx, header, kind) {
            (Discard::Unprotected, clause!("24.008 4.1.1.1.1"))
        } else {
            self.established(cx);
            let cause = match header.message_type() {
                // TS 24.008 4.5.1.3.2: the classmark does not offer it, whatever it holds.
                CmServicePrompt::MESSAGE_TYPE if is_mm => Cause::MESSAGE_TYPE_NON_EXISTENT,
                kind if is_mm && !self.is_compatible(cx, kind) => {
                    Cause::MESSAGE_TYPE_NOT_COMPATIBLE
                }
                _ => return true,
            };
            self.send_status(cx, cause);
            (Discard::Unexpected, clause!("24.008 8.4"))
        };
        cx.discard(why, clause);
        false
    }

    fn may_be_unprotected(&self, cx: &Context<'_>, header: Header, kind: Option<Kind<'_>>) -> bool {
        let cause = match kind {
            Some(Kind::LocationUpdatingReject(reject)) => Some(reject.reject_cause()),
            Some(Kind::CmServiceReject(reject)) => Some(reject.reject_cause()),
            _ => None,
        };
        // TS 24.008 4.4.4.7 and 4.5.1.1 say so for 2G too.
        if cause == Some(Cause::NOT_AUTHORIZED_FOR_CSG) {
            return false;
        }
        if cx.rat() != Some(Rat::Utran) {
            return true;
        }
        let connections = &self.connections;
        match (header.protocol(), kind) {
            _ if cx.registration.cs_domain.integrity => false,
            (_, Some(Kind::LocationUpdatingAccept(accept))) => self.changes_nothing(cx, accept),
            (_, Some(Kind::CmServiceAccept(_))) => {
                connections.pending == Some(CmService::EmergencyCall)
                    && self.state.is_requesting()
                    && !connections.any()
            }
            (Protocol::Mm, _) => ALLOWED_UNPROTECTED.contains(&header.message_type()),
            (Protocol::Cc, _) => connections.is_emergency_call_alone(),
            _ => false,
        }
    }

    /// Whether it answers a periodic update, and keeps the area, the identity and T3212.
    fn changes_nothing(&self, cx: &Context<'_>, accept: LocationUpdatingAccept<'_>) -> bool {
        let location = cx.registration.cs.location;
        let identity = accept.mobile_identity();
        self.updating.is_periodic()
            && location.lai == Some(accept.location_area_identification())
            && identity.is_none_or(|identity| MobileIdentity::tmsi(identity) == location.tmsi)
            && accept.per_ms_t3212() == self.periodic.per_ms
    }

    /// TS 24.008 8.4, and 4.3.5 for ABORT.
    fn is_compatible(&self, cx: &Context<'_>, message_type: u8) -> bool {
        match message_type {
            LocationUpdatingAccept::MESSAGE_TYPE | LocationUpdatingReject::MESSAGE_TYPE => {
                self.state.is_updating()
            }
            CmServiceAccept::MESSAGE_TYPE | CmServiceReject::MESSAGE_TYPE => self.awaits_service(),
            Abort::MESSAGE_TYPE => self.awaits_service() || self.state == State::MmConnectionActive,
            // These are about a subscriber, and an emergency call by IMEI has none.
            TmsiReallocationCommand::MESSAGE_TYPE | AuthenticationReject::MESSAGE_TYPE => {
                cx.registration.is_usim_valid(Domain::Cs)
            }
            _ => true,
        }
    }

    fn handle(&mut self, cx: &mut Context<'_>, kind: Kind<'_>, protected: bool) {
        // TS 24.008 11.2.1.
        if cx.is_running(T3240) {
            cx.start(T3240);
        }
        self.heard_from_network(cx);
        let rejection = |cause, t3246| Rejection::new(cause, t3246, protected);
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
            // TS 24.008 4.3.6.2.
            Kind::MmInformation(information) => {
                cx.payload(Payload::Information, information.message().octets());
            }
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

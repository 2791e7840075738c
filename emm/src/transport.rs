//! What EMM carries for others: ESM messages, SMS and positioning (TS 24.301 4.2, 5.6.3, 5.6.4).

use nas_core::clause;
use nas_core::host::{
    CmService, Discard, Domain, Indication, Notice, Payload, Reason, RequestKind, UserData,
};
use nas_core::ie::{GenericContainerType, ReleaseAssistance};
use nas_core::machine::{Check, Context, System};
use nas_core::message::emm::{DownlinkNasTransport, UplinkGenericNasTransport, UplinkNasTransport};
use nas_core::message::{Direction, Message, Protocol, esm};
use nas_timers::Timer;

use crate::access::{require_service, require_stopped, service};
use crate::connection::Sent;
use crate::tracking_area_update::is_known_here;
use crate::waiting::Purpose;
use crate::{Emm, State};

/// Exception data reporting in NB-S1 mode (5.6.1.6, annex D).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Exception {
    /// The data that session management is about to hand down is such a report.
    next: bool,
    /// T3346 was started in answer to one, so it holds back the next too.
    pub backed_off: bool,
}

impl Exception {
    pub const NONE: Self = Self { next: false, backed_off: false };
}

impl Emm {
    /// 5.5.1.2.6 a and m; 5.5.3.2.6 a, l and la: such a report hastens the registration it needs.
    pub(crate) fn note_exception(&mut self, cx: &mut Context<'_>, data: &UserData<'_>) {
        self.exception.next = data.exceptional
            && cx.registration.subscription.exception_data_allowed
            && cx.is_narrowband();
        let is_known = self.state.has_context() && is_known_here(cx);
        self.waiting.exception |= self.exception.next && !is_known && !self.has_request();
    }

    /// A message from session management.
    pub(crate) fn carry(&mut self, cx: &mut Context<'_>, message: &Message<'_>) {
        let Some(kind) = message.esm().filter(|_| cx.cell(System::Eps).is_some()) else { return };
        match (self.state, kind) {
            (_, esm::Kind::EsmDataTransport(data)) => {
                match self.send_data(cx, message, data.release_assistance_indication()) {
                    Ok(()) => self.link.last = Sent::UserData,
                    Err(reason) => cx.refuse(RequestKind::SendData, reason),
                }
            }
            (
                State::Deregistered(_),
                esm::Kind::PdnConnectivityRequest(_) | esm::Kind::EsmDummyMessage(_),
            ) => self.attach(cx, message),
            (State::RegisteredInitiated, _) if self.attempt.accepted => {
                self.complete_attach(cx, message);
            }
            (State::TrackingAreaUpdatingInitiated | State::DeregisteredInitiated, _) => {
                self.hold(cx, message.octets());
            }
            _ => self.send(cx, Ok(*message), None),
        }
    }

    /// 4.2: ESM is suspended. Its requests wait by themselves, so this is an answer. There is room
    /// for one; the network repeats any other request.
    fn hold(&mut self, cx: &mut Context<'_>, answer: &[u8]) {
        self.link.held = match (self.link.held, answer) {
            (None, &[first, pti, kind]) => Some([first, pti, kind, 0]),
            (None, &[first, pti, kind, cause]) => Some([first, pti, kind, cause]),
            _ => return cx.notify(Notice::NotSent),
        };
    }

    pub(crate) fn send_held(&mut self, cx: &mut Context<'_>) {
        let Some(held) = self.link.held.take_if(|_| is_known_here(cx)) else { return };
        let answer = held.strip_suffix(&[0]).unwrap_or(&held);
        if let Ok(message) = Message::decode(answer, Direction::Uplink) {
            // The TRACKING AREA UPDATE COMPLETE stays the message to repeat.
            self.security.send(cx, Ok(message), None);
        }
    }

    /// A message for session management.
    pub(crate) fn deliver(&mut self, cx: &mut Context<'_>, octets: &[u8], check: Check) {
        if let State::Null | State::Deregistered(_) = self.state {
            return cx
                .discard(Discard::Unexpected, clause!("24.301 4.2", "ESM with no EMM context"));
        }
        self.network_spoke(cx);
        if cx.uses_control_plane() && self.link.served {
            // 5.3.1.2.1, case b: data only puts off the release.
            let is_data = octets.get(2) == Some(&esm::EsmDataTransport::MESSAGE_TYPE);
            self.link.awaits_data &= !is_data;
            if cx.stop(Timer::T3440) && is_data {
                cx.start(Timer::T3440);
            }
        }
        cx.deliver(octets, check.passed());
    }

    /// 5.6.1.2.2: user data for the control plane.
    fn send_data(
        &mut self,
        cx: &mut Context<'_>,
        message: &Message<'_>,
        release: Option<ReleaseAssistance>,
    ) -> Result<(), Reason> {
        if !cx.uses_control_plane() {
            return Err(Reason::NotSupported);
        }
        // 5.3.1.2.1.
        require_stopped(cx, Timer::T3440)?;
        if !self.link.served {
            let purpose = match self.exception.next {
                true => Purpose::ExceptionData,
                false => Purpose::ControlPlaneData,
            };
            self.send_in_request(cx, purpose, message.octets())?;
        } else if let State::Registered(_) = self.state {
            self.require_outside_gap(cx, Purpose::ControlPlaneData)?;
            self.send(cx, Ok(*message), None);
        } else {
            return Err(Reason::Busy);
        }
        self.link.awaits_data = release == Some(ReleaseAssistance::SINGLE_DOWNLINK);
        Ok(())
    }

    /// Sends a payload inside a CONTROL PLANE SERVICE REQUEST.
    fn send_in_request(
        &mut self,
        cx: &mut Context<'_>,
        purpose: Purpose,
        payload: &[u8],
    ) -> Result<(), Reason> {
        require_service(cx, service(cx))?;
        if !self.state.has_context() {
            return Err(Reason::NotRegistered);
        }
        if self.has_request() {
            return Err(Reason::Busy);
        }
        cx.wake_up();
        if self.security.key_set_id(cx).is_none() {
            self.owed.normal = true;
        }
        if !is_known_here(cx) || self.security.key_set_id(cx).is_none() {
            return Err(Reason::NotUpdated);
        }
        self.require_service_request(cx, purpose)?;
        self.start_service_request(cx, purpose, Some(payload));
        Ok(())
    }

    pub(crate) fn open(&mut self, cx: &mut Context<'_>, service: CmService) {
        if service != CmService::Sms {
            self.ask_for_fallback(cx, service);
        } else if cx.config.mode == nas_core::host::Mode::Ps && !cx.config.sms_only {
            cx.refuse(RequestKind::Open(service), Reason::NotSupported);
        } else {
            // 5.6.1.6 a: the radio layer may let SMS through where it barred other access.
            cx.registration.domain_mut(Domain::Ps).barred = false;
            self.waiting.sms = true;
        }
    }

    pub(crate) fn close(&mut self, cx: &mut Context<'_>, service: CmService) {
        if service == CmService::Sms {
            (self.waiting.sms, self.non_eps.sms_open) = (false, false);
        } else if self.waiting.fallback.is_some_and(|fallback| fallback.service == Some(service)) {
            self.drop_fallback(cx);
        }
    }

    /// 5.6.3.1.
    pub(crate) fn require_sms(&self, cx: &Context<'_>) -> Result<(), Reason> {
        if cx.registration.cs_domain.attached || self.non_eps.sms_granted {
            Ok(())
        } else {
            Err(cx.registration.cs_domain.cause.map_or(Reason::NotRegistered, Reason::Rejected))
        }
    }

    /// 5.6.3.4, 5.6.4.4.
    fn require_transport(&mut self, cx: &mut Context<'_>) -> Result<(), Reason> {
        if !self.link.served || !self.state.has_context() {
            return Err(Reason::NoSuchConnection);
        }
        if let State::TrackingAreaUpdatingInitiated | State::DeregisteredInitiated = self.state {
            // 5.1.2.
            return Err(Reason::Busy);
        }
        self.require_access(cx, Purpose::Signalling)?;
        self.require_outside_gap(cx, Purpose::Signalling)?;
        self.end_data_pause(cx);
        Ok(())
    }

    pub(crate) fn send_sms(&mut self, cx: &mut Context<'_>, octets: &[u8]) {
        if let Err(reason) = self.transport_sms(cx, octets) {
            cx.refuse(RequestKind::Send, reason);
        }
    }

    /// 5.6.3.2.
    fn transport_sms(&mut self, cx: &mut Context<'_>, octets: &[u8]) -> Result<(), Reason> {
        let is_sms = octets.first().and_then(|&first| Protocol::of(first)) == Some(Protocol::Sms);
        if !is_sms || !self.non_eps.sms_open {
            return Err(Reason::NoSuchConnection);
        }
        // 9.9.3.22.
        if !matches!(octets.len(), 2..=251) {
            return Err(Reason::Invalid);
        }
        if !self.link.served && cx.uses_control_plane() {
            return self.send_in_request(cx, Purpose::Sms, octets);
        }
        self.require_transport(cx)?;
        cx.with_buffer(|cx, buffer| {
            let mut transport = UplinkNasTransport::builder(buffer);
            self.send(cx, transport.nas_message_container(octets).finish(), None);
        });
        Ok(())
    }

    /// 5.6.4.2.
    pub(crate) fn send_generic(
        &mut self,
        cx: &mut Context<'_>,
        container_type: GenericContainerType,
        container: &[u8],
        additional_information: Option<&[u8]>,
    ) {
        let result = self.require_transport(cx).and_then(|()| {
            // 5.3.1.2.1.
            require_stopped(cx, Timer::T3440)?;
            cx.with_buffer(|cx, buffer| {
                let transport = UplinkGenericNasTransport::builder(buffer)
                    .generic_message_container_type(container_type)
                    .generic_message_container(container)
                    .additional_information(additional_information)
                    .finish()
                    .map_err(|_| Reason::Invalid)?;
                self.send(cx, Ok(transport), None);
                Ok(())
            })
        });
        if let Err(reason) = result {
            cx.refuse(RequestKind::Send, reason);
        }
    }

    /// 5.6.3.3.
    pub(crate) fn sms_received(
        &mut self,
        cx: &mut Context<'_>,
        transport: DownlinkNasTransport<'_>,
    ) {
        self.transport_received(cx);
        if !core::mem::replace(&mut self.non_eps.sms_open, true) {
            cx.indicate(Indication::Opened(CmService::Sms));
        }
        cx.payload(Payload::Cm, transport.nas_message_container());
    }

    /// 5.6.4.3.
    pub(crate) fn generic_received(&mut self, cx: &mut Context<'_>, message: &Message<'_>) {
        self.transport_received(cx);
        cx.payload(Payload::Generic, message.octets());
    }

    /// 5.3.1.2.1, case b: with no user plane to come, this is the sign that the connection stays.
    fn transport_received(&mut self, cx: &mut Context<'_>) {
        self.network_spoke(cx);
        if self.link.served && (cx.uses_control_plane() || cx.registration.bearers.active == 0) {
            cx.stop(Timer::T3440);
        }
        // The network's message needs an answer, even if the bearers are not up yet.
        self.link.served |= self.state == State::ServiceRequestInitiated;
    }
}

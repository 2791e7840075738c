//! What EMM carries for others: ESM messages, SMS and positioning (TS 24.301 4.2, 5.6.3, 5.6.4).

use nas_core::clause;
use nas_core::facts::built::POSITIONING;
use nas_core::facts::{Facts, System};
use nas_core::host::{
    CmService, Discard, Domain, Indication, Mode, Notice, Payload, Reason, RequestKind,
};
use nas_core::ie::GenericContainerType;
use nas_core::message::emm::{DownlinkNasTransport, UplinkGenericNasTransport, UplinkNasTransport};
use nas_core::message::{Direction, Message, Protocol, esm};
use nas_core::rules::decision::Obstacles;
use nas_core::runtime::Context;
use nas_timers::Timer::T3440;

use crate::Emm;
use crate::mobility::is_updated_here;
use crate::pending::Purpose;
use crate::phase::Phase;

/// The lengths that a NAS message container can have (9.9.3.22).
const SMS_LENGTHS: core::ops::RangeInclusive<usize> = 2..=251;

/// For session management.
impl Emm {
    /// A message from session management.
    pub(crate) fn carry(&mut self, cx: &mut Context<'_>, message: &Message<'_>) {
        let Some(kind) = message.esm() else { return };
        if cx.cell_of(System::Eps).is_none() {
            return;
        }
        let is_for_attach =
            matches!(kind, esm::Kind::PdnConnectivityRequest(_) | esm::Kind::EsmDummyMessage(_));
        if let esm::Kind::EsmDataTransport(data) = kind {
            self.send_data(cx, message, data);
        } else if is_for_attach && self.phase.is_deregistered() {
            self.attach(cx, message);
        } else if let Phase::Attaching { accepted: true, .. } = self.phase {
            self.complete_attach(cx, message);
        } else if self.is_esm_suspended() {
            self.hold(cx, message.octets());
        } else {
            self.send(cx, Ok(*message));
        }
    }

    /// 4.2, 5.1.2: nothing is carried during an update or a detach.
    fn is_esm_suspended(&self) -> bool {
        self.phase.is_updating() || self.phase.is_eps_detach()
    }

    /// ESM's requests wait by themselves, so this is an answer. There is room for one; the network
    /// repeats any other request.
    fn hold(&mut self, cx: &mut Context<'_>, answer: &[u8]) {
        self.link.held = match (self.link.held, answer) {
            (None, &[first, pti, kind]) => Some([first, pti, kind, 0]),
            (None, &[first, pti, kind, cause]) => Some([first, pti, kind, cause]),
            _ => return cx.notify(Notice::NotSent),
        };
    }

    pub(crate) fn send_held(&mut self, cx: &mut Context<'_>) {
        let Some(held) = self.link.held else { return };
        if !is_updated_here(cx) {
            return;
        }
        self.link.held = None;
        let answer = held.strip_suffix(&[0]).unwrap_or(&held);
        if let Ok(message) = Message::decode(answer, Direction::Uplink) {
            // The TRACKING AREA UPDATE COMPLETE stays the message to repeat.
            self.security.send(cx, Ok(message), None);
        }
    }

    /// A message for session management.
    pub(crate) fn deliver(&mut self, cx: &mut Context<'_>, octets: &[u8], protected: bool) {
        if self.phase.is_deregistered() {
            let clause = clause!("24.301 4.2", "ESM with no EMM context");
            return cx.discard(Discard::Unexpected, clause);
        }
        self.network_has_spoken(cx);
        if cx.uses_control_plane() && self.link.is_accepted() {
            self.esm_received_on_control_plane(cx, octets);
        }
        cx.deliver(octets, protected);
    }
}

/// For the user.
impl Emm {
    pub(crate) fn open(&mut self, cx: &mut Context<'_>, service: CmService) {
        if service != CmService::Sms {
            self.ask_for_fallback(cx, service);
        } else if cx.config().mode == Mode::Ps && !cx.config().sms_only {
            cx.refuse(RequestKind::Open(service), Reason::NotSupported);
        } else {
            // 5.6.1.6 a: the radio layer may let SMS through where it barred other access.
            cx.retry_access(Domain::Ps);
            self.pending.sms = true;
        }
    }

    pub(crate) fn close(&mut self, cx: &mut Context<'_>, service: CmService) {
        if service == CmService::Sms {
            self.pending.sms = false;
            self.link.sms_open = false;
        } else if self
            .pending
            .fallback
            .get()
            .is_some_and(|fallback| fallback.service() == Some(service))
        {
            self.drop_fallback(cx);
        }
    }

    /// Why the connection cannot carry a message of the user's now, if it cannot (5.6.3.4, 5.6.4.4).
    fn refusal_of_transport(&self, facts: &Facts) -> Result<(), Reason> {
        if !self.link.is_accepted() || !self.phase.has_context() {
            return Err(Reason::NoSuchConnection);
        }
        if self.is_esm_suspended() {
            return Err(Reason::Busy);
        }
        let mut obstacles = Obstacles::new(facts);
        self.add_access_for_service(&mut obstacles, facts, Purpose::Signalling);
        self.add_service_gap(&mut obstacles, facts, Purpose::Signalling);
        obstacles.refusal()
    }

    pub(crate) fn send_sms(&mut self, cx: &mut Context<'_>, octets: &[u8]) {
        if let Err(reason) = self.transport_sms(cx, octets) {
            cx.refuse(RequestKind::Send, reason);
        }
    }

    /// 5.6.3.2: a short message goes in an UPLINK NAS TRANSPORT, or inside the service request.
    fn transport_sms(&mut self, cx: &mut Context<'_>, octets: &[u8]) -> Result<(), Reason> {
        let is_sms = octets.first().and_then(|&first| Protocol::of(first)) == Some(Protocol::Sms);
        if !is_sms || !self.link.sms_open {
            return Err(Reason::NoSuchConnection);
        }
        if !SMS_LENGTHS.contains(&octets.len()) {
            return Err(Reason::Invalid);
        }
        if !self.link.is_accepted() && cx.uses_control_plane() {
            return self.send_in_request(cx, Purpose::Sms, octets);
        }
        self.refusal_of_transport(cx)?;
        self.end_data_pause(cx);
        cx.with_buffer(|cx, buffer| {
            let mut transport = UplinkNasTransport::builder(buffer);
            self.send(cx, transport.nas_message_container(octets).finish());
        });
        Ok(())
    }

    pub(crate) fn send_generic(
        &mut self,
        cx: &mut Context<'_>,
        container_type: GenericContainerType,
        container: &[u8],
        additional_information: Option<&[u8]>,
    ) {
        if let Err(reason) =
            self.transport_generic(cx, container_type, container, additional_information)
        {
            cx.refuse(RequestKind::Send, reason);
        }
    }

    /// 5.6.4.2: any other container goes in an UPLINK GENERIC NAS TRANSPORT.
    fn transport_generic(
        &mut self,
        cx: &mut Context<'_>,
        container_type: GenericContainerType,
        container: &[u8],
        additional_information: Option<&[u8]>,
    ) -> Result<(), Reason> {
        if !POSITIONING {
            return Err(Reason::NotSupported);
        }
        self.refusal_of_transport(cx)?;
        self.end_data_pause(cx);
        // 5.3.1.2.1: it waits for the release.
        if cx.is_running(T3440) {
            return Err(Reason::BackOff(T3440));
        }
        cx.with_buffer(|cx, buffer| {
            let transport = UplinkGenericNasTransport::builder(buffer)
                .generic_message_container_type(container_type)
                .generic_message_container(container)
                .additional_information(additional_information)
                .finish()
                .map_err(|_| Reason::Invalid)?;
            self.send(cx, Ok(transport));
            Ok(())
        })
    }

    /// 5.6.3.3: a short message opens the user's connection, if that is not open.
    pub(crate) fn sms_received(
        &mut self,
        cx: &mut Context<'_>,
        transport: DownlinkNasTransport<'_>,
    ) {
        self.transport_received(cx);
        if !self.link.sms_open {
            self.link.sms_open = true;
            cx.indicate(Indication::Opened(CmService::Sms));
        }
        cx.payload(Payload::Cm, transport.nas_message_container());
    }

    /// 5.6.4.3: the user gets the whole message.
    pub(crate) fn generic_received(&mut self, cx: &mut Context<'_>, message: &Message<'_>) {
        self.transport_received(cx);
        cx.payload(Payload::Generic, message.octets());
    }

    /// 5.3.1.2.1, case b: with no user plane to come, this is the sign that the connection stays.
    fn transport_received(&mut self, cx: &mut Context<'_>) {
        self.network_has_spoken(cx);
        if self.link.is_accepted() && (cx.uses_control_plane() || cx.bearers().active == 0) {
            cx.stop(T3440);
        }
        // The network's message needs an answer, even if the bearers are not up yet.
        if self.phase.is_requesting() {
            self.link.accept();
        }
    }
}

//! The EMM entity: its data, and which procedure gets each event.

use nas_core::clause;
use nas_core::host::{Clause, Discard, Domain, Establishment, RadioEvent, Reason, Request};
use nas_core::ie::Cause;
use nas_core::machine::{Check, Context, Event, Machine, Signal, System};
use nas_core::message::emm::Kind;
use nas_core::message::{EncodeError, Message};
use nas_core::registration::GSM_UMTS;
use nas_timers::{Duration, Timer};

use crate::accept::Lengths;
use crate::connection::{Link, Sent};
use crate::mobility::Place;
use crate::non_eps::NonEps;
use crate::request::Attempt;
use crate::security::{Flow, Security};
use crate::tracking_area_update::Owed;
use crate::transport::Exception;
use crate::waiting::{Purpose, Waiting};
use crate::{Registered, State};

/// More passes of `advance` than any step needs to come to rest.
const PASSES: u8 = 4;

/// The EMM entity of one UE.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Emm {
    pub(crate) state: State,
    pub(crate) attempt: Attempt,
    pub(crate) link: Link,
    pub(crate) owed: Owed,
    pub(crate) waiting: Waiting,
    pub(crate) place: Place,
    pub(crate) non_eps: NonEps,
    pub(crate) lengths: Lengths,
    /// When session management was last asked for the message of an attach, if it has not answered.
    pub(crate) asked_for_esm: Option<nas_timers::Instant>,
    pub(crate) exception: Exception,
    pub(crate) security: Security,
}

impl Emm {
    /// The machine of a UE that is switched off.
    pub const fn new() -> Self {
        Self {
            state: State::Null,
            attempt: Attempt::NONE,
            link: Link::IDLE,
            owed: Owed::NOTHING,
            waiting: Waiting::NOBODY,
            place: Place::NOWHERE,
            non_eps: NonEps::UNTRIED,
            lengths: Lengths::DEFAULT,
            asked_for_esm: None,
            exception: Exception::NONE,
            security: Security::new(),
        }
    }

    /// Its state and substate.
    pub const fn state(&self) -> State {
        self.state
    }

    /// The time between periodic updates (T3412), unless the network has deactivated them.
    #[doc(hidden)]
    pub fn periodic_update_time(&self) -> Option<Duration> {
        Some(self.lengths.t3412()).filter(|length| self.state.has_context() && !length.is_zero())
    }
}

impl Default for Emm {
    fn default() -> Self {
        Self::new()
    }
}

impl Machine for Emm {
    fn step(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        if let Event::Downlink(..) | Event::Malformed(..) = event
            && cx.registration.imsi().is_none()
            && matches!(self.state, State::Deregistered(_))
            && self.attempt.purpose == Purpose::Detach
        {
            let clause = clause!("24.301 5.5.2.2.4", "d, e: the detach is a switch-off");
            return cx.discard(Discard::Unexpected, clause);
        }
        if let Event::Downlink(..) = event {
            self.connection_established(cx);
        }
        if GSM_UMTS && let Event::Radio(RadioEvent::Camped(_)) = event {
            self.follow_cell_change_order(cx);
        }
        match self.security.step(cx, event) {
            Flow::Continue => self.handle(cx, event),
            Flow::Done => self.security_answered(cx, event),
            Flow::Released => self.released_for_security(cx),
            Flow::Rejected => self.authentication_rejected(cx),
        }
        // The shared data still holds what these two are about to erase.
        if cx.registration.powered && !matches!(event, Event::PowerOff | Event::UsimRemoved) {
            // What one pass ends or refuses can leave something else owed.
            for _ in 0..PASSES {
                if self.security.settle(cx) {
                    self.released_for_security(cx);
                }
                let before = self.standing(cx);
                self.advance(cx);
                if before == self.standing(cx) {
                    break;
                }
            }
        }
        // A DETACH ACCEPT may have to be sent again (5.5.2.3.4 a), under the keys of the first.
        if self.link.last != Sent::DetachAccept {
            self.security.drop_ended_keys();
        }
    }
}

impl Emm {
    /// What `advance` both goes by and changes. A substate with no procedure only shows its result.
    fn standing(&self, cx: &Context<'_>) -> impl PartialEq + use<> {
        let state = (core::mem::discriminant(&self.state), self.has_request());
        (state, self.waiting.first(), cx.is_connected(Domain::Ps), cx.is_running(Timer::T3346))
    }

    fn handle(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        match *event {
            Event::PowerOff => self.switch_off(cx),
            Event::UsimRemoved => self.usim_removed(cx),
            Event::UsimInserted(_) => self.stop_lingering(cx),
            Event::Radio(radio) => self.radio(cx, radio),
            Event::Downlink(message, check) => self.downlink(cx, message, check),
            Event::Malformed(error, check) => self.malformed(cx, error, check),
            Event::Session(message) => self.carry(cx, message),
            Event::Request(request) => self.request(cx, request),
            Event::Signal(Signal::ConnectionWanted(need)) => self.connection_wanted(cx, need),
            Event::Signal(Signal::DetachAndAttach) => self.owed.detach = self.state.has_context(),
            Event::Signal(Signal::NoBearerLeft) if self.state.has_context() => {
                self.deregister(cx, clause!("24.301 6.4.4.6", "no bearer is left"));
            }
            Event::Expired(timer) => self.expired(cx, timer),
            _ => {}
        }
    }

    fn radio(&mut self, cx: &mut Context<'_>, event: &RadioEvent) {
        match *event {
            RadioEvent::Camped(_) | RadioEvent::NoCell => self.place.searching = false,
            RadioEvent::Released(Domain::Ps, _) if GSM_UMTS && !self.place.in_s1_mode => {
                self.place.left_connected = cx.registration.cell.is_none();
            }
            _ if !self.place.in_s1_mode => {}
            RadioEvent::Established(Domain::Ps) => self.connection_established(cx),
            RadioEvent::Released(Domain::Ps, ref release) => self.connection_released(cx, release),
            RadioEvent::DeliveryFailed(Domain::Ps) => self.delivery_failed(cx),
            RadioEvent::Paged(ref paging) => self.paged(cx, paging),
            RadioEvent::BearersUp => self.bearers_up(cx),
            _ => {}
        }
    }

    fn request(&mut self, cx: &mut Context<'_>, request: Request<'_>) {
        match request {
            Request::Attach | Request::AttachTo(Domain::Ps) => self.owed.detach = false,
            // A UE attached for emergency services may never have been asked to attach.
            Request::Detach | Request::DetachFrom(Domain::Ps) => {
                self.owed.detach = cx.registration.emergency;
                // During an attach the refusal has to follow its abort, and the detach gives it.
                let ends_now = self.owed.detach && self.state != State::RegisteredInitiated;
                if self.waiting.session.take_if(|_| ends_now).is_some() {
                    cx.signal(Signal::ConnectionRefused(Reason::Detached));
                }
            }
            Request::SetPowerSaving(_) if cx.registration.power.changed => hasten_update(cx),
            Request::SetVoiceCentric(_) => self.usage_changed(cx),
            Request::UpdateRadioCapability => {
                self.owed.radio_capability = true;
                self.setting_changed(cx);
            }
            Request::SendGeneric { container_type, container, additional_information, .. } => {
                self.send_generic(cx, container_type, container, additional_information);
            }
            _ if cx.cell(System::Eps).is_none() => {}
            Request::SendData(data) => self.note_exception(cx, &data),
            Request::DataPending => self.waiting.data = true,
            Request::Open(service) => self.open(cx, service),
            Request::Send(octets) => self.send_sms(cx, octets),
            Request::Close(service) => self.close(cx, service),
            _ => {}
        }
    }

    fn downlink(&mut self, cx: &mut Context<'_>, message: &Message<'_>, check: Check) {
        let Some(kind) = message.emm() else {
            return self.deliver(cx, message.octets(), check);
        };
        let protected = check.passed();
        let serving = self.state == State::ServiceRequestInitiated;
        let updating = self.state == State::TrackingAreaUpdatingInitiated;
        let attaching = self.state == State::RegisteredInitiated && !self.attempt.accepted;
        match kind {
            Kind::AttachAccept(accept) if attaching => self.attach_accepted(cx, accept),
            Kind::AttachReject(reject) if attaching => self.attach_rejected(cx, reject, protected),
            Kind::TrackingAreaUpdateAccept(accept) if updating => self.update_accepted(cx, accept),
            Kind::TrackingAreaUpdateReject(reject) if updating => {
                self.update_rejected(cx, reject, protected);
            }
            // 5.5.1.2.7 c, 5.5.3.2.7 c: the network repeats an accept whose answer was lost.
            Kind::AttachAccept(_) if self.repeats(cx, message, Sent::AttachComplete) => {
                self.resend(cx)
            }
            Kind::TrackingAreaUpdateAccept(_)
                if self.repeats(cx, message, Sent::UpdateComplete) =>
            {
                self.resend(cx);
            }
            Kind::ServiceAccept(accept) if serving || cx.is_running(Timer::T3449) => {
                self.service_accepted(cx, accept);
            }
            Kind::ServiceReject(reject) if serving => self.service_rejected(cx, reject, protected),
            Kind::DetachAcceptDownlink(_) if self.state.is_detaching() => self.detach_accepted(cx),
            Kind::DetachRequestDownlink(request) => self.detach_requested(cx, request),
            Kind::IdentityRequest(request) => self.identify(cx, request),
            Kind::EmmStatus(_) => cx.decided(clause!("24.301 5.7", "a status changes nothing")),
            Kind::EmmInformation(_) => self.inform(cx, message),
            _ if !self.state.has_context() => self.unexpected(cx),
            Kind::GutiReallocationCommand(command) => self.reallocate_guti(cx, command),
            Kind::CsServiceNotification(notification) => self.cs_service_notified(cx, notification),
            Kind::DownlinkNasTransport(transport) => self.sms_received(cx, transport),
            Kind::DownlinkGenericNasTransport(_) => self.generic_received(cx, message),
            _ => self.unexpected(cx),
        }
    }

    fn expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        match timer {
            Timer::T3410 | Timer::T3430 | Timer::T3417 => self.request_unanswered(cx),
            Timer::T3417Ext | Timer::T3417ExtMt => self.fallback_timed_out(cx),
            Timer::T3421 => self.detach_unanswered(cx),
            Timer::T3402 => {
                // 5.5.1.1, 5.5.3.1.
                cx.registration.eps.attempts.attach.reset();
                cx.registration.eps.attempts.update.reset();
            }
            Timer::T3412 => self.periodic_update_due(cx),
            Timer::T3411 if cx.is_narrowband() => cx.registration.ps_domain.barred = false,
            Timer::T3423 => {
                // 5.3.5.
                if cx.cell(System::Eps).is_none() {
                    cx.registration.cs.association.lapse_for(System::Eps);
                }
                self.deactivate_isr(cx);
            }
            Timer::T3440 => self.release(cx),
            Timer::T3245 => self.non_eps.sms_refused = false,
            _ => {}
        }
    }

    /// Starts whatever is owed and allowed now, and otherwise settles on a substate.
    fn advance(&mut self, cx: &mut Context<'_>) {
        if self.state == State::Null {
            self.place.searching = cx.registration.cell.is_none();
        }
        self.follow_cell(cx);
        self.follow_registration(cx);
        if cx.registration.ps_domain.barred && cx.is_narrowband() {
            // 5.5.1.2.6 a: in NB-S1 mode nothing tells the UE that barring has ended.
            cx.keep_running(Timer::T3411);
        }
        self.leave_if_disabled(cx);
        self.detach_from_procedure(cx);
        if self.state == State::ServiceRequestInitiated {
            self.yield_to_update(cx);
        }
        if matches!(self.state, State::Registered(_)) && !self.has_request() {
            self.send_held(cx);
            self.advance_registered(cx);
        }
        if self.state == State::Registered(Registered::ImsiDetachInitiated) {
            self.serve(cx);
        }
        if let State::Null | State::Deregistered(_) = self.state {
            self.advance_deregistered(cx);
        }
        self.guard_fallback(cx);
        if self.place.in_s1_mode {
            cx.settle_power(self.is_at_rest(cx));
            if cx.registration.power.asleep {
                self.enter_registered(cx, clause!("24.301 5.3.11", "power saving mode"));
            }
        }
    }

    pub(crate) fn enter(&mut self, cx: &mut Context<'_>, state: State, clause: Clause) {
        if core::mem::replace(&mut self.state, state) != state {
            cx.entered(state.name(), clause);
            use Registered::{AttemptingToUpdateMm, NormalService};
            if !matches!(state, State::Registered(NormalService | AttemptingToUpdateMm)) {
                // TS 24.008 table 11.3.
                cx.stop(Timer::T3325);
            }
        }
    }

    /// Sends a message. An initial message gives its `establishment`.
    #[inline(never)]
    pub(crate) fn send(
        &mut self,
        cx: &mut Context<'_>,
        message: Result<Message<'_>, EncodeError>,
        establishment: Option<Establishment>,
    ) {
        self.link.last = Sent::Other;
        self.security.send(cx, message, establishment);
    }

    /// 7.4.
    fn unexpected(&mut self, cx: &mut Context<'_>) {
        cx.discard(Discard::Unexpected, clause!("24.301 7.4"));
        self.send_status(cx, Cause::MESSAGE_TYPE_NOT_COMPATIBLE);
    }
}

/// A fresh reason to update does not wait for the retry of an update that left the UE updated.
pub(crate) fn hasten_update(cx: &mut Context<'_>) {
    if cx.registration.ps_domain.attached && crate::access::is_updated(cx) {
        cx.stop_retry_timers(System::Eps);
    }
}

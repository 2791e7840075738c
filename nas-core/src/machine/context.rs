//! The world of one step: the time, the shared data, and where actions go.

use nas_timers::{Coverage, Duration, Instant, Length, Timer};

use super::{Action, Registration, Signal, Sink, System, Uplink};
use crate::host::{
    Cell, Challenge, Clause, Config, Discard, Domain, Establishment, Indication, Notice, Payload,
    RadioRequest, Rat, Reason, RequestKind, Trace,
};
use crate::message::{EncodeError, Message};
use crate::registration::{Connection, GSM_UMTS};
use crate::security::Protection;

/// The world of one step: the time, the shared data, and where actions go.
pub struct Context<'a> {
    #[doc(hidden)]
    pub now: Instant,
    #[doc(hidden)]
    pub registration: &'a mut Registration,
    #[doc(hidden)]
    pub config: &'a Config,
    buffer: &'a mut [u8],
    sink: &'a mut dyn Sink,
}

impl<'a> Context<'a> {
    /// A context in which messages that carry a payload are built in `buffer`.
    pub fn new(
        now: Instant,
        registration: &'a mut Registration,
        config: &'a Config,
        buffer: &'a mut [u8],
        sink: &'a mut dyn Sink,
    ) -> Self {
        Self { now, registration, config, buffer, sink }
    }
}

/// Timers.
#[doc(hidden)]
impl Context<'_> {
    /// A timer's default length on this cell, drawn if it is random. Zero if it has none.
    pub fn length(&mut self, timer: Timer) -> Duration {
        let coverage = match self.registration.cell.as_ref().map(|cell| cell.coverage) {
            // TS 24.301 4.8: the longer values are not for voice centric UEs.
            Some(Coverage::Enhanced) if self.is_voice_centric() => Coverage::Normal,
            coverage => coverage.unwrap_or_default(),
        };
        match timer.length(coverage) {
            Length::Fixed(length) => length,
            Length::Between(least, most) => self.registration.random.between(least, most),
            _ => Duration::ZERO,
        }
    }

    /// Starts or restarts a timer with its default length.
    #[inline(never)]
    pub fn start(&mut self, timer: Timer) {
        let length = self.length(timer);
        self.start_for(timer, length);
    }

    /// Starts a timer with its default length, unless it is running.
    #[inline(never)]
    pub fn keep_running(&mut self, timer: Timer) {
        if !self.is_running(timer) {
            self.start(timer);
        }
    }

    /// Starts or restarts a timer.
    #[inline(never)]
    pub fn start_for(&mut self, timer: Timer, length: Duration) {
        self.registration.timers.start(timer, self.now + length);
        self.trace(Trace::Started(timer, length));
    }

    /// Stops a timer, and tells whether it was running.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn stop(&mut self, timer: Timer) -> bool {
        let was_running = self.registration.timers.stop(timer);
        if was_running {
            self.trace(Trace::Stopped(timer));
        }
        was_running
    }

    /// Stops a running timer, and marks it as suspended until it is next started or stopped.
    pub fn suspend(&mut self, timer: Timer) {
        if self.registration.timers.suspend(timer) {
            self.trace(Trace::Stopped(timer));
        }
    }

    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn stop_all(&mut self, timers: &[Timer]) {
        for &timer in timers {
            self.stop(timer);
        }
    }

    pub fn is_running(&self, timer: Timer) -> bool {
        self.registration.timers.is_running(timer)
    }
}

/// The radio.
#[doc(hidden)]
impl Context<'_> {
    /// The current cell, if this system's protocol runs on it.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn cell(&self, system: System) -> Option<&Cell> {
        self.registration.cell.as_ref().filter(|cell| system.runs_on(cell.rat))
    }

    pub fn rat(&self) -> Option<Rat> {
        self.registration.cell.as_ref().map(|cell| cell.rat)
    }

    /// Whether the domain has a connection, or is setting one up.
    pub fn is_connected(&self, domain: Domain) -> bool {
        self.registration.domain(domain).connection != Connection::Idle
    }

    /// Sends a message. An initial message gives its `establishment`, which is used only if a
    /// connection is needed; any other is dropped when there is no connection to carry it.
    pub fn send(
        &mut self,
        domain: Domain,
        message: Result<Message<'_>, EncodeError>,
        protection: Option<&Protection>,
        establishment: Option<Establishment>,
    ) {
        let connectionless = GSM_UMTS && domain == Domain::Ps && self.rat() == Some(Rat::Geran);
        let needs_connection = !connectionless && !self.is_connected(domain);
        // With no cell, nothing would ever answer the request for a connection.
        let establishment = establishment.filter(|_| needs_connection && self.rat().is_some());
        let Some(message) = message.ok().filter(|_| needs_connection == establishment.is_some())
        else {
            return self.notify(Notice::NotSent);
        };
        if needs_connection {
            self.wake_up();
            self.registration.domain_mut(domain).connection = Connection::Establishing;
        }
        self.sink.emit(&Action::Send(Uplink { message, domain, protection, establishment }));
    }

    /// Releases the domain's connection locally, if it has one. No event follows: the caller does
    /// what entering idle mode asks.
    #[inline(never)]
    pub fn release(&mut self, domain: Domain) {
        if self.is_connected(domain) {
            self.forget_connection(domain);
            self.radio(RadioRequest::Release(domain));
        }
    }

    pub(super) fn forget_connection(&mut self, domain: Domain) {
        if domain == Domain::Cs {
            self.apply_effect_after_release();
        }
        let state = self.registration.domain_mut(domain);
        state.connection = Connection::Idle;
        state.integrity = false;
        state.handed_over = false;
    }

    #[inline(never)]
    pub fn radio(&mut self, request: RadioRequest) {
        self.sink.emit(&Action::Radio(request));
    }

    pub fn sign(&mut self, protection: &Protection, octets: [u8; 4]) {
        self.sink.emit(&Action::Sign(protection, octets));
    }

    /// Lends the host's buffer, for a message whose payload may be too long for the stack.
    // Not inlined, so that the builder is on the stack only while it is in use.
    #[inline(never)]
    pub fn with_buffer<R>(&mut self, build: impl FnOnce(&mut Self, &mut [u8]) -> R) -> R {
        let buffer = core::mem::take(&mut self.buffer);
        let result = build(self, buffer);
        self.buffer = buffer;
        result
    }
}

/// The USIM, the user and the other machines.
#[doc(hidden)]
impl Context<'_> {
    pub fn authenticate(&mut self, rand: [u8; 16], autn: Option<[u8; 16]>) {
        self.sink.emit(&Action::Authenticate(Challenge { rand, autn }));
    }

    #[inline(never)]
    pub fn indicate(&mut self, indication: Indication) {
        self.sink.emit(&Action::Indicate(indication));
    }

    #[inline(never)]
    pub fn notify(&mut self, notice: Notice) {
        self.indicate(Indication::Notice(notice));
    }

    #[inline(never)]
    pub fn refuse(&mut self, request: RequestKind, reason: Reason) {
        self.indicate(Indication::Refused(request, reason));
    }

    #[inline(never)]
    pub fn payload(&mut self, payload: Payload, octets: &[u8]) {
        self.sink.emit(&Action::Payload(payload, octets));
    }

    #[inline(never)]
    pub fn signal(&mut self, signal: Signal) {
        self.sink.emit(&Action::Signal(signal));
    }

    /// Hands a session management message down to EMM or GMM.
    pub fn carry(&mut self, message: Result<Message<'_>, EncodeError>) {
        match message {
            Ok(message) => self.sink.emit(&Action::Carry(message.octets())),
            Err(_) => self.notify(Notice::NotSent),
        }
    }

    /// Hands an admitted session management message up.
    #[inline(never)]
    pub fn deliver(&mut self, octets: &[u8], protected: bool) {
        self.sink.emit(&Action::Deliver(octets, protected));
    }
}

/// The trace. These are inlined, so that their arguments vanish with the feature.
#[doc(hidden)]
impl Context<'_> {
    #[inline(always)]
    pub fn trace(&mut self, trace: Trace) {
        if cfg!(feature = "trace") {
            self.sink.emit(&Action::Trace(trace));
        }
    }

    #[inline(always)]
    pub fn entered(&mut self, state: &'static str, clause: Clause) {
        self.trace(Trace::Entered(state, clause));
    }

    #[inline(always)]
    pub fn decided(&mut self, clause: Clause) {
        self.trace(Trace::Decided(clause));
    }

    /// Records that a downlink message is discarded.
    pub fn discard(&mut self, why: Discard, clause: Clause) {
        self.trace(Trace::Discarded(why, clause));
        self.notify(Notice::Discarded(why));
    }
}

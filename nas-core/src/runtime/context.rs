//! The world of one step: the time, the facts, and where actions go.

use core::ops::{Deref, DerefMut};

use nas_timers::{Coverage, Duration, Instant, Length, Timer};

use super::{Outlet, Route};
use crate::facts::{Facts, GSM_UMTS};
use crate::host::{
    Challenge, Clause, Discard, Domain, Establishment, Indication, Notice, Payload, RadioRequest,
    Rat, Reason, RequestKind, Trace, UsimList,
};
use crate::machine::Signal;
use crate::message::{EncodeError, Message};
use crate::security::Protection;

/// The [`Facts`], borrowed for one step, with the time and a way to act.
pub struct Context<'a> {
    /// The time of the step.
    pub now: Instant,
    facts: &'a mut Facts,
    buffer: &'a mut [u8],
    outlet: &'a mut dyn Outlet,
}

impl<'a> Context<'a> {
    /// A context in which messages that carry a payload are built in `buffer`.
    #[inline]
    pub fn new(
        now: Instant,
        facts: &'a mut Facts,
        buffer: &'a mut [u8],
        outlet: &'a mut dyn Outlet,
    ) -> Self {
        Self { now, facts, buffer, outlet }
    }

    #[inline(always)]
    fn outlet(&mut self) -> &mut dyn Outlet {
        self.keep_whole();
        self.outlet
    }

    /// Where a function reads only two fields, the compiler has each caller pass those instead. In
    /// firmware that takes 1 kB more flash than passing one pointer, so this hides what is read.
    #[inline(always)]
    fn keep_whole(&self) {
        if cfg!(target_os = "none") {
            core::hint::black_box(self);
        }
    }
}

impl Deref for Context<'_> {
    type Target = Facts;

    #[inline(always)]
    fn deref(&self) -> &Facts {
        self.facts
    }
}

impl DerefMut for Context<'_> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Facts {
        self.facts
    }
}

/// Timers.
impl Context<'_> {
    /// A timer's default length on this cell, drawn if it is random. Zero if it has none.
    pub fn length(&mut self, timer: Timer) -> Duration {
        let coverage = match self.cell().map(|cell| cell.coverage) {
            // TS 24.301 4.8: the longer values are not for voice centric UEs.
            Some(Coverage::Enhanced) if self.is_voice_centric() => Coverage::Normal,
            coverage => coverage.unwrap_or_default(),
        };
        match timer.length(coverage) {
            Length::Fixed(length) => length,
            Length::Between(least, most) => self.draw_between(least, most),
            _ => Duration::ZERO,
        }
    }

    /// Starts or restarts a timer with its default length.
    #[inline(never)]
    pub fn start(&mut self, timer: Timer) {
        let length = self.length(timer);
        self.start_for(timer, length);
    }

    /// Starts or restarts a timer with its default length, doubled so many times, but at most six.
    pub fn start_doubled(&mut self, timer: Timer, times: u8) {
        let length = self.length(timer).as_millis() * u64::from(1u8 << times.min(6));
        self.start_for(timer, Duration::from_millis(length));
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
        self.keep_whole();
        self.facts.resume_timer(timer, self.now + length);
        self.trace(Trace::Started(timer, length));
    }

    /// Stops a timer, and tells whether it was running.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn stop(&mut self, timer: Timer) -> bool {
        let was_running = self.stop_timer(timer);
        if was_running {
            self.trace(Trace::Stopped(timer));
        }
        was_running
    }

    /// Stops a running timer, and marks it as suspended until it is next started or stopped.
    pub fn suspend(&mut self, timer: Timer) {
        if self.suspend_timer(timer) {
            self.trace(Trace::Stopped(timer));
        }
    }

    /// Stops each of these timers.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn stop_all(&mut self, timers: &[Timer]) {
        for &timer in timers {
            self.stop(timer);
        }
    }

    /// Takes the timer that expired first, if any has by `time`. Its owner must be told, if it has
    /// one: the shared rules have acted on any other.
    #[inline]
    pub fn take_expired(&mut self, time: Instant) -> Option<Timer> {
        let (timer, deadline) = self.timers().next()?;
        if deadline > time {
            return None;
        }
        self.stop_timer(timer);
        self.trace(Trace::Expired(timer));
        self.facts.pace_expiry(timer, self.now);
        self.shared_timer_expired(timer);
        Some(timer)
    }
}

/// The radio.
impl Context<'_> {
    /// Sends a message. An initial message gives its `establishment`, which is used only if a
    /// connection is needed; any other is dropped when there is no connection to carry it.
    pub fn send(
        &mut self,
        domain: Domain,
        message: &Result<Message<'_>, EncodeError>,
        protection: Option<&Protection>,
        mut establishment: Option<Establishment>,
    ) {
        let Ok(message) = message else { return self.notify(Notice::NotSent) };
        let connectionless = GSM_UMTS && domain == Domain::Ps && self.rat() == Some(Rat::Geran);
        if connectionless || self.is_connected(domain) {
            establishment = None;
        } else if establishment.is_some() && self.cell().is_some() {
            self.wake_up();
            self.ask_for_connection(domain);
        } else {
            // With no cell, nothing would ever answer the request for a connection.
            return self.notify(Notice::NotSent);
        }
        self.outlet().send(message, &Route { domain, protection, establishment });
    }

    /// Asks the radio layer to resume the suspended connection of LTE.
    pub fn resume_connection(&mut self, establishment: Establishment) {
        self.ask_for_connection(Domain::Ps);
        self.radio(RadioRequest::Resume(establishment));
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

    pub(crate) fn forget_connection(&mut self, domain: Domain) {
        if domain == Domain::Cs {
            self.apply_deferred_cs_effect();
        }
        self.end_connection(domain);
    }

    /// Asks something of the radio layer.
    #[inline(never)]
    pub fn radio(&mut self, request: RadioRequest) {
        self.outlet().radio(&request);
    }

    /// Gives the radio layer the MAC of these octets.
    pub fn sign(&mut self, protection: &Protection, octets: [u8; 4]) {
        self.outlet().sign(protection, octets);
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
impl Context<'_> {
    pub(crate) fn authenticate(&mut self, rand: [u8; 16], autn: Option<[u8; 16]>) {
        self.outlet().authenticate(&Challenge { rand, autn });
    }

    /// Tells the user.
    #[inline(never)]
    pub fn indicate(&mut self, indication: Indication) {
        self.outlet().indicate(&indication);
    }

    /// Tells the user of something that needs no answer.
    #[inline(never)]
    pub fn notify(&mut self, notice: Notice) {
        self.indicate(Indication::Notice(notice));
    }

    /// Follows a verb that may find a list of the USIM too long, and tells the user if it has.
    pub(crate) fn report_long_lists(&mut self) {
        use UsimList::*;
        for &list in
            &[EquivalentHomePlmns, PreferredPlmns, OperatorCsgs, ForbiddenPlmns, AllowedCsgs]
        {
            if self.take_found_too_long(list) {
                self.notify(Notice::ListTooLong(list));
            }
        }
    }

    /// Refuses a request of the user's.
    #[inline(never)]
    pub fn refuse(&mut self, request: RequestKind, reason: Reason) {
        self.indicate(Indication::Refused(request, reason));
    }

    /// Gives the user these octets.
    #[inline(never)]
    pub fn payload(&mut self, payload: Payload, octets: &[u8]) {
        self.outlet().payload(payload, octets);
    }

    /// Posts a signal, which its reader gets before any machine advances.
    #[inline(never)]
    pub fn signal(&mut self, signal: Signal) {
        self.outlet().signal(signal);
    }

    /// Hands a session management message down to EMM or GMM.
    pub fn carry(&mut self, message: Result<Message<'_>, EncodeError>) {
        match &message {
            Ok(message) => self.carry_octets(message.octets()),
            Err(_) => self.notify(Notice::NotSent),
        }
    }

    /// [`carry`](Self::carry) for the octets of a message.
    pub fn carry_octets(&mut self, octets: &[u8]) {
        self.outlet().carry(octets);
    }

    /// Hands an admitted session management message up.
    #[inline(never)]
    pub fn deliver(&mut self, octets: &[u8], protected: bool) {
        self.outlet().deliver(octets, protected);
    }
}

/// The trace. These are inlined, so that their arguments vanish with the feature.
impl Context<'_> {
    /// Records one step of the UE's reasoning.
    #[inline(always)]
    pub fn trace(&mut self, trace: Trace) {
        if cfg!(feature = "trace") {
            self.outlet().trace(&trace);
        }
    }

    /// Records that a machine has entered the state of this name.
    #[inline(always)]
    pub fn entered(&mut self, state: &'static str, clause: Clause) {
        self.trace(Trace::Entered(state, clause));
    }

    /// Records a decision.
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

//! The MS's mobility management for the circuit domain (TS 24.008 4.1 to 4.6 and 8), as a pure
//! state machine: location updating, the common procedures, and the MM connections that call
//! control, supplementary services and SMS run on.
//!
//! ```
//! use nas_core::host::{Cell, Config, Mode, RadioEvent, UsimData};
//! use nas_mm::{Event, Standalone, State, transition};
//! use nas_timers::Instant;
//!
//! let mut config = Config::new();
//! config.mode = Mode::Cs;
//! let usim = UsimData::new("001010123456789".parse()?);
//! let camped = RadioEvent::Camped(Cell::geran("001-01:1:1".parse()?));
//!
//! let now = Instant::ZERO;
//! let (mm, _) = transition(Standalone::new(config), now, Event::UsimInserted(&usim));
//! let (mm, _) = transition(mm, now, Event::PowerOn);
//! let (mm, actions) = transition(mm, now, Event::Radio(&camped));
//!
//! assert_eq!(mm.machine().state(), State::WaitForRrConnectionLocationUpdating);
//! assert_eq!(actions.sent().count(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Used alone it wants `Mode::Cs`. With `Mode::CsPs` it leaves the registration to GMM
//! wherever that would use combined procedures, and with `Mode::Ps` it leaves NULL only for an
//! emergency call.

#![no_std]

mod causes;
mod common;
mod connection;
mod detach;
mod fallback;
mod idle;
mod link;
mod location_updating;
mod paging;
mod periodic;
mod receive;
mod reestablishment;
mod state;

use nas_core::clause;
use nas_core::host::{Clause, Domain, EstablishmentCause, RadioEvent, Reason};
pub use nas_core::machine::{Action, Actions, Event, transition};
use nas_core::machine::{Context, Machine, Signal, System};
use nas_core::rules::authentication::Authentication;
use nas_timers::Timer::{self, *};
pub use state::State;

use crate::connection::Connections;
use crate::fallback::Fallback;
use crate::link::Link;
use crate::location_updating::Updating;
use crate::periodic::Periodic;

/// MM used alone, with the shared data and configuration it needs.
pub type Standalone = nas_core::machine::Standalone<Mm>;

/// The MM entity of an MS.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Mm {
    state: State,
    link: Link,
    updating: Updating,
    periodic: Periodic,
    connections: Connections,
    fallback: Fallback,
    /// Paging that is yet to be answered: whether it was by TMSI, and its cause.
    paging: Option<(bool, EstablishmentCause)>,
    authentication: Authentication,
}

impl Mm {
    /// An MM that is switched off.
    pub const fn new() -> Self {
        Self {
            state: State::Null,
            link: Link::new(),
            updating: Updating::new(),
            periodic: Periodic::new(),
            connections: Connections::new(),
            fallback: Fallback::None,
            paging: None,
            authentication: Authentication::new(System::Cs),
        }
    }

    /// Its state.
    pub const fn state(&self) -> State {
        self.state
    }

    fn enter(&mut self, state: State, clause: Clause, cx: &mut Context<'_>) {
        if core::mem::replace(&mut self.state, state) != state {
            cx.entered(state.name(), clause);
        }
    }

    fn radio(&mut self, cx: &mut Context<'_>, event: &RadioEvent) {
        match *event {
            RadioEvent::Camped(_) => self.camped(cx),
            // TS 24.008 4.5.1.6.1: the network's time to answer counts from here.
            RadioEvent::Established(Domain::Cs) if self.state == State::WaitForReestablish => {
                cx.start(T3230);
            }
            RadioEvent::Positioning(on) => {
                self.link.positioning = on && cx.is_connected(Domain::Cs)
            }
            RadioEvent::Established(Domain::Cs) => self.established(cx),
            RadioEvent::Released(Domain::Cs, ref release) => self.released(cx, release),
            RadioEvent::SecurityStarted(Domain::Cs) => self.security_started(cx),
            RadioEvent::Paged(ref paging) if paging.domain == Domain::Cs => self.paged(cx, paging),
            _ => {}
        }
    }

    fn expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        match timer {
            T3210 => self.update_timed_out(cx),
            T3211 | T3213 | T3246 => self.updating.try_again(),
            T3212 => self.periodic_update_due(cx),
            T3220 if self.state.is_idle() => self.deactivate(cx, Reason::Detached),
            T3220 | T3240 | T3241 => self.abort_link(cx),
            T3230 => self.service_failed(cx, Reason::NoAnswer),
            // TS 24.008 4.4.1 c.
            T3423 if cx.registration.cs_domain.attached => cx.registration.cs.update_owed = true,
            _ => {}
        }
    }

    fn signalled(&mut self, cx: &mut Context<'_>, signal: Signal) {
        match signal {
            Signal::Registered(System::Cs) if cx.registration.cs.association.exists() => {
                self.combined_update_succeeded(cx);
            }
            Signal::CombinedDetachStarted
                if self.state.is_idle() && cx.registration.cs.combining =>
            {
                self.enter(State::ImsiDetachPending, clause!("24.008 4.7.4.1.1"), cx);
            }
            // TS 24.008 4.7.3.1.4 and 4.7.5.1.4, causes #3, #6 and #8.
            Signal::Rejected(outcome)
                if outcome.cs
                    && cx.is_connected(Domain::Cs)
                    && !cx.registration.is_usim_valid(Domain::Cs)
                    && !self.connections.has_emergency_call() =>
            {
                // An authentication reject has no cause.
                let cause = cx.registration.cs_domain.cause;
                self.abandon(cx, cause.map_or(Reason::UsimInvalid, Reason::Rejected));
            }
            // TS 24.008 4.7.4.2.2: the VLR has lost its link to the SGSN.
            Signal::ReattachRequired if cx.registration.cs_domain.attached && cx.is_combined() => {
                self.keep_t3212_running(cx);
            }
            Signal::CsFallback(service) => self.fell_back(cx, service),
            _ => {}
        }
    }

    /// Starts whatever is owed and allowed now.
    fn advance(&mut self, cx: &mut Context<'_>) {
        if !cx.registration.powered {
            return;
        }
        self.answer_paging_if_free(cx);
        self.serve_emergency_call(cx);
        self.detach_if_asked(cx);
        self.follow_positioning(cx);
        if self.state == State::WaitForReestablish {
            self.reestablish(cx);
        }
        if self.state.is_idle() {
            self.idle(cx);
        }
        cx.registration.cs.falling_back &= self.fallback != Fallback::None;
        self.authentication.emergency_call = self.connections.has_emergency_call();
    }
}

impl Default for Mm {
    fn default() -> Self {
        Self::new()
    }
}

impl Machine for Mm {
    fn step(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        self.authentication_event(cx, event);
        match *event {
            Event::PowerOff => return self.switch_off(cx),
            // The card is still readable now, and a `Wake` follows once it is gone.
            Event::UsimRemoved => return self.deactivate(cx, Reason::NoUsim),
            Event::Request(request) => self.requested(cx, request),
            Event::Radio(radio) => self.radio(cx, radio),
            Event::Downlink(message, check) => self.received(cx, message, check),
            Event::Malformed(error, check) => self.received_malformed(cx, error, check),
            Event::Expired(timer) => self.expired(cx, timer),
            Event::Signal(signal) => self.signalled(cx, signal),
            Event::Wake => self.fallback.settle(),
            _ => {}
        }
        self.advance(cx);
    }
}

//! The MS's GPRS mobility management (TS 24.008 4.7) as a pure state machine.
//!
//! Events go in and actions come out. There is no clock, no I/O and no allocation. Most users want
//! the `ue-nas` crate, which joins this machine to MM, EMM and session management; [`Standalone`]
//! and [`transition`] run it alone.
//!
//! ```
//! use nas_core::host::{Cell, Config, RadioEvent, UsimData};
//! use nas_gmm::{Event, Standalone, State, transition};
//! use nas_timers::Instant;
//!
//! let now = Instant::from_millis(0);
//! let usim = UsimData::new("001010123456789".parse()?);
//! let camped = RadioEvent::Camped(Cell::utran("001-01:1:1".parse()?));
//!
//! let (ms, _) = transition(Standalone::new(Config::new()), now, Event::UsimInserted(&usim));
//! let (ms, _) = transition(ms, now, Event::PowerOn);
//! let (ms, actions) = transition(ms, now, Event::Radio(&camped));
//!
//! assert_eq!(ms.machine().state(), State::RegisteredInitiated);
//! assert_eq!(actions.sent().count(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![no_std]

mod accept;
mod advance;
mod attach;
mod clauses;
mod combined;
mod common;
mod detach;
mod downlink;
mod identity;
mod link;
mod mobility;
mod paging;
mod periodic;
mod procedure;
mod reject;
mod service;
mod state;
mod update;
mod upper_layers;

use nas_core::clause;
use nas_core::host::{Clause, Discard, Domain, Mode, RadioEvent, Reason};
pub use nas_core::machine::{Action, Actions, Event, transition};
use nas_core::machine::{Context, Machine, Signal, System};
use nas_core::rules::authentication::Authentication;
use nas_timers::Timer::{self, *};
pub use state::{Deregistered, Registered, State};

use crate::accept::Granted;
use crate::common::AuthenticationRequest;
use crate::identity::Description;
use crate::link::Link;
use crate::mobility::Place;
use crate::procedure::Procedure;
use crate::update::Owed;
use crate::upper_layers::Pending;

/// GMM with its own shared data and configuration, for use without the rest of the UE.
pub type Standalone = nas_core::machine::Standalone<Gmm>;

/// The GMM entity of an MS.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Gmm {
    state: State,
    /// The procedure that awaits the network's answer.
    procedure: Option<Procedure>,
    owed: Owed,
    pending: Pending,
    link: Link,
    granted: Granted,
    /// The last 2G or 3G cell.
    place: Option<Place>,
    /// No cell, nor the lack of one, has been reported since switch-on.
    searching: bool,
    /// What the last attach or update request said of the MS.
    described: Description,
    authentication: Authentication,
    authentication_request: AuthenticationRequest,
}

impl Gmm {
    /// An entity in GMM-NULL.
    pub const fn new() -> Self {
        Self {
            state: State::Null,
            procedure: None,
            owed: Owed::NOTHING,
            pending: Pending::NOTHING,
            link: Link::IDLE,
            granted: Granted::DEFAULTS,
            place: None,
            searching: true,
            described: Description::NONE,
            authentication: Authentication::new(System::Gprs),
            authentication_request: AuthenticationRequest::NONE,
        }
    }

    /// Its state and substate.
    pub const fn state(&self) -> State {
        self.state
    }

    fn enter(&mut self, state: State, clause: Clause, cx: &mut Context<'_>) {
        if core::mem::replace(&mut self.state, state) != state {
            cx.entered(state.name(), clause);
        }
    }

    fn radio(&mut self, cx: &mut Context<'_>, radio: &RadioEvent) {
        match *radio {
            RadioEvent::Camped(_) | RadioEvent::NoCell => self.cell_changed(cx),
            RadioEvent::Released(Domain::Ps, release) => self.released(cx, release),
            RadioEvent::Released(Domain::Cs, _) => self.circuit_connection_ended(cx),
            RadioEvent::Paged(ref paging) if paging.domain == Domain::Ps => self.paged(cx, paging),
            RadioEvent::SecurityStarted(Domain::Ps) => self.security_started(cx),
            RadioEvent::BearersUp if link::is_iu(cx) => self.bearers_changed(cx, u16::MAX),
            RadioEvent::RadioBearers(up) if link::is_iu(cx) => self.bearers_changed(cx, up),
            RadioEvent::NewTlliUsed => self.link.old_p_tmsi = None,
            RadioEvent::CellUpdateWanted => self.update_cell(cx),
            RadioEvent::ReceiveNPduNumbers(numbers) => self.link.n_pdu_numbers = numbers,
            RadioEvent::ResumptionFailed => self.demand_update(cx),
            _ => {}
        }
    }

    fn expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        combined::timer_expired(cx, timer);
        match timer {
            T3310 | T3317 | T3321 | T3330 => self.unanswered(cx),
            T3302 => self.long_wait_over(cx),
            T3312 | T3323 | T3412 | T3423 => self.periodic_timer_expired(cx, timer),
            T3314 => self.link.ready = false,
            T3340 => cx.release(Domain::Ps),
            _ => {}
        }
    }

    fn signalled(&mut self, cx: &mut Context<'_>, signal: Signal) {
        match signal {
            Signal::ConnectionWanted(need) if mobility::has_the_radio(cx) => {
                self.pending.session = Some(need);
                cx.retry_barred_access_for(need);
            }
            Signal::Registered(System::Eps) => self.registered_in_lte(cx),
            _ => {}
        }
    }
}

impl Default for Gmm {
    fn default() -> Self {
        Self::new()
    }
}

impl Machine for Gmm {
    fn step(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        if !cx.registration.powered || cx.config.mode == Mode::Cs || !cx.supports_gsm_umts() {
            return;
        }
        if let Event::Downlink(..) | Event::Malformed(..) = event
            && cx.registration.imsi().is_none()
            && matches!(self.state, State::Deregistered(_))
        {
            let clause = clause!("24.008 4.7.4.1.4", "c, d: the detach is a switch-off");
            return cx.discard(Discard::Unexpected, clause);
        }
        self.step_authentication(cx, event);
        match *event {
            Event::PowerOff => {
                self.detach_at_once(cx, Reason::SwitchedOff);
                self.enter(State::Null, clause!("24.008 4.1.3.1.1.1", "switched off"), cx);
                return *self = Self::new();
            }
            // The shared data still holds the card, and a `Wake` follows when it does not.
            Event::UsimRemoved => return self.detach_at_once(cx, Reason::NoUsim),
            Event::Radio(radio) => self.radio(cx, radio),
            Event::Downlink(message, check) => self.receive(cx, message, check),
            Event::Malformed(error, check) => self.receive_malformed(cx, error, check),
            Event::Session(message) => self.carry(cx, message),
            Event::Request(request) => self.requested(cx, request),
            Event::Signal(signal) => self.signalled(cx, signal),
            Event::Expired(timer) => self.expired(cx, timer),
            _ => {}
        }
        self.advance(cx);
        cx.registration.gprs.ready = self.link.ready;
    }
}

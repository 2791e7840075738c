//! The UE's session management as a pure state machine: ESM (TS 24.301 clause 6) and SM
//! (TS 24.008 6.1).
//!
//! One table holds EPS bearers and PDP contexts alike, so a connection outlives a change between
//! LTE and 2G or 3G. The machine sends nothing itself: it signals that it wants a connection, and
//! once mobility management says there is one, hands its message down with [`Action::Carry`].
//!
//! ```
//! # #[cfg(feature = "eps")] {
//! use nas_session::message::Message;
//! use nas_session::*;
//!
//! let camped = RadioEvent::Camped(Cell::eutran("001-01:1".parse().unwrap()));
//! // ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST: bearer 5, QCI 9, APN "iot", 10.0.0.1.
//! let octets = b"\x52\x01\xc1\x01\x09\x04\x03iot\x05\x01\x0a\x00\x00\x01";
//! let activate = Message::decode(octets, Direction::Downlink).unwrap();
//!
//! let mut state = Standalone::new(Config::new());
//! for event in [
//!     Event::PowerOn,
//!     Event::Radio(&camped),
//!     Event::Signal(Signal::AttachWanted(Need::default())),
//!     Event::Downlink(&activate, Check::PROTECTED),
//! ] {
//!     (state, _) = transition(state, Instant::ZERO, event);
//! }
//! let bearer = state.machine().bearer(5).unwrap();
//! assert_eq!(bearer.apn().to_string(), "iot");
//! assert_eq!(bearer.address().unwrap().to_string(), "10.0.0.1");
//! # }
//! ```

#![no_std]
// What both protocols share is built whole, and with one of them some of it has no caller.
#![cfg_attr(not(all(feature = "eps", feature = "gsm-umts")), allow(unused))]

mod attach_block;
mod back_off;
mod backlog;
mod bearer;
mod connection;
mod data_off;
#[cfg(feature = "eps")]
mod esm;
mod filters;
mod flow;
mod keys;
mod lifetime;
mod mobility;
mod network;
mod options;
#[cfg(all(feature = "eps", feature = "gsm-umts"))]
mod qos;
mod reactivation;
mod request;
mod sleep;
#[cfg(feature = "gsm-umts")]
mod sm;
mod store;
mod table;
mod transaction;

pub use attach_block::AttachBlocks;
use back_off::BackOffs;
pub use back_off::Block;
pub use bearer::Bearer;
use connection::Urgency;
use keys::{ApnKey, PlmnKey};
pub use nas_core::alone::*;
use nas_core::facts::built::IfBuilt;
use nas_core::facts::{GSM_UMTS, LTE, built};
use nas_core::ie::SessionCause;
use nas_core::machine::Machine;
use nas_core::runtime::{Context, Entity, Part};
use store::Store;
use table::Table;
use transaction::Phase;

/// Session management with its own shared data and configuration, for use without the rest of the
/// UE.
pub type Standalone = nas_core::machine::Standalone<Sessions>;

/// The ESM and SM entities of a UE.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
// What is used most comes first, where the instructions that reach it are shortest.
#[repr(C)]
pub struct Sessions {
    /// Nothing needs a timer or a connection, and the facts show the bearers as they are.
    is_at_rest: bool,
    /// The connection we have asked mobility management for.
    asked: Urgency,
    /// Why the network rejected the connection of the last attach.
    attach_cause: Option<SessionCause>,
    /// Whether the last cell was a 2G or 3G one.
    has_left_lte: IfBuilt<bool, { (LTE && GSM_UMTS) as usize }>,
    table: Table,
    /// Where the UE last registered.
    plmn: PlmnKey,
    /// The APN for which the network had no connection to take over (TS 24.301 6.5.1.4.3).
    no_handover: ApnKey,
    back_offs: BackOffs,
    #[cfg(feature = "eps")]
    esm: esm::Esm,
    store: Store,
    /// The status of 3GPP PS data off, if the user has set it since switch-on.
    data_off: IfBuilt<Option<bool>, { built::DATA_OFF as usize }>,
}

impl Sessions {
    /// Entities with no bearer.
    #[inline(always)]
    pub const fn new() -> Self {
        Self {
            is_at_rest: true,
            asked: Urgency::NONE,
            attach_cause: None,
            has_left_lte: IfBuilt::new(false),
            table: Table::EMPTY,
            plmn: PlmnKey::NONE,
            no_handover: ApnKey::NONE,
            back_offs: BackOffs::NONE,
            #[cfg(feature = "eps")]
            esm: esm::Esm::NEW,
            store: Store::EMPTY,
            data_off: IfBuilt::new(None),
        }
    }

    /// The active EPS bearers or PDP contexts.
    pub fn bearers(&self) -> impl Iterator<Item = Bearer<'_>> {
        self.table.rows().filter(|&at| self.table.is_active(at)).map(|at| Bearer::new(self, at))
    }

    /// The active one with this EPS bearer identity or NSAPI.
    pub fn bearer(&self, id: u8) -> Option<Bearer<'_>> {
        self.table.find_active(id).map(|at| Bearer::new(self, at))
    }

    /// The running timers and their deadlines. One timer may run for several bearers or APNs.
    pub fn timers(&self) -> impl Iterator<Item = (Timer, Instant)> {
        let running = |at| Some((self.running(at)?, self.table[at].deadline));
        self.table.rows().filter_map(running).chain(self.back_offs.timers())
    }

    /// Whether ESM, not SM, is in use.
    fn on_lte(&self) -> bool {
        LTE && !self.has_left_lte.get()
    }

    fn take(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        match *event {
            Event::PowerOff => self.switch_off(cx, Reason::SwitchedOff),
            Event::UsimRemoved => self.switch_off(cx, Reason::NoUsim),
            Event::UsimInserted(_) => return self.follow_subscriber(cx),
            Event::Radio(radio) => self.radio(cx, radio),
            Event::Signal(signal) => self.signal(cx, signal),
            Event::Request(ref request) => {
                self.request(cx, request);
                // An attach or update that the request brings about is to know of it.
                self.ask_for_connection(cx);
            }
            Event::Downlink(message, check) => {
                self.advance_backlog(cx, true);
                self.receive(cx, Ok(message), check.passed());
            }
            Event::Malformed(error, check) => self.receive(cx, Err(error), check.passed()),
            _ => return,
        }
        // Mobility management acts next, and must see the bearers as they are.
        self.publish(cx);
    }

    fn advance_requests(&mut self, cx: &mut Context<'_>) {
        self.back_offs.expire(cx);
        self.expire_tasks(cx);
        self.advance_backlog(cx, false);
        self.report_data_off(cx);
        self.ask_for_connection(cx);
        // With no cell, that may have ended the request that a report was waiting for.
        if cx.cell().is_none() {
            self.report_data_off(cx);
        }
        self.publish(cx);
    }

    fn first_deadline(&self) -> Option<Instant> {
        let mut first = self.back_offs.first_end();
        for at in self.table.rows() {
            if self.table.is_in(at, Phase::Sent) || self.is_queued(at) {
                first = first.min(self.table[at].deadline);
            }
        }
        if first == Instant::NEVER { None } else { Some(first) }
    }
}

impl Default for Sessions {
    fn default() -> Self {
        Self::new()
    }
}

impl Machine for Sessions {}

impl Entity for Sessions {
    const PART: Part = Part::Sessions;

    #[inline]
    fn handle(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        match event {
            Event::Radio(radio) if self.is_at_rest && !self.may_end_bearers(radio) => {}
            _ => self.take(cx, event),
        }
    }

    fn expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        if GSM_UMTS && timer == Timer::EmergencyHold {
            self.end_stranded_emergency(cx);
            self.publish(cx);
        }
    }

    #[inline]
    fn advance(&mut self, cx: &mut Context<'_>) {
        if !self.is_at_rest {
            self.advance_requests(cx);
        }
        if GSM_UMTS {
            self.follow_isr(cx);
            self.time_stranded_emergency(cx);
        }
    }

    #[inline]
    fn next_deadline(&self) -> Option<Instant> {
        if self.is_at_rest { None } else { self.first_deadline() }
    }
}

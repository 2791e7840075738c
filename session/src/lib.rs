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
mod data_off;
#[cfg(feature = "eps")]
mod esm;
mod filters;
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
pub use back_off::Block;
use back_off::{ApnKey, BackOffs};
pub use bearer::Bearer;
pub use nas_core::alone::*;
use nas_core::facts::{GSM_UMTS, LTE};
use nas_core::identity::{Imsi, Plmn};
use nas_core::ie::SessionCause;
use nas_core::machine::Machine;
use nas_core::runtime::{Context, Entity, Part};
use store::Store;
use table::Table;

/// Session management with its own shared data and configuration, for use without the rest of the
/// UE.
pub type Standalone = nas_core::machine::Standalone<Sessions>;

/// The ESM and SM entities of a UE.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sessions {
    /// Whether the last cell was an LTE one.
    was_on_lte: bool,
    /// The connection we have asked mobility management for.
    asked: Option<Need>,
    #[cfg(feature = "eps")]
    esm: esm::Esm,
    /// Where the UE last registered.
    plmn: Option<Plmn>,
    /// Whose back-offs these are.
    owner: Option<Imsi>,
    /// The status of 3GPP PS data off, if the user has set it since switch-on.
    data_off: Option<bool>,
    /// The APN for which the network had no connection to take over (TS 24.301 6.5.1.4.3).
    no_handover: Option<ApnKey>,
    /// Why the network rejected the connection of the last attach.
    attach_cause: Option<SessionCause>,
    table: Table,
    back_offs: BackOffs,
    store: Store,
}

impl Sessions {
    /// Entities with no bearer.
    pub const fn new() -> Self {
        Self {
            was_on_lte: LTE,
            asked: None,
            #[cfg(feature = "eps")]
            esm: esm::Esm::NEW,
            plmn: None,
            owner: None,
            data_off: None,
            no_handover: None,
            attach_cause: None,
            table: Table::EMPTY,
            back_offs: BackOffs::NONE,
            store: Store::EMPTY,
        }
    }

    /// The active EPS bearers or PDP contexts.
    pub fn bearers(&self) -> impl Iterator<Item = Bearer<'_>> {
        self.table.rows().filter(|&at| self.table[at].is_active()).map(|at| Bearer::new(self, at))
    }

    /// The active one with this EPS bearer identity or NSAPI.
    pub fn bearer(&self, id: u8) -> Option<Bearer<'_>> {
        self.table.active(id).map(|at| Bearer::new(self, at))
    }

    /// The running timers and their deadlines. One timer may run for several bearers or APNs.
    pub fn timers(&self) -> impl Iterator<Item = (Timer, Instant)> {
        self.table.rows().filter_map(|at| self.running(at)).chain(self.back_offs.timers())
    }

    /// Whether ESM, not SM, is in use.
    fn on_lte(&self) -> bool {
        LTE && (!GSM_UMTS || self.was_on_lte)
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

    fn handle(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        self.follow_subscriber(cx);
        match *event {
            Event::PowerOff => self.switch_off(cx, Reason::SwitchedOff),
            Event::UsimRemoved => self.switch_off(cx, Reason::NoUsim),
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

    fn expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        if GSM_UMTS && timer == Timer::EmergencyHold {
            self.end_stranded_emergency(cx);
            self.publish(cx);
        }
    }

    fn advance(&mut self, cx: &mut Context<'_>) {
        self.follow_subscriber(cx);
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
        if GSM_UMTS {
            self.time_stranded_emergency(cx);
        }
    }

    fn next_deadline(&self) -> Option<Instant> {
        self.timers().map(|(_, deadline)| deadline).chain(self.next_turn()).min()
    }
}

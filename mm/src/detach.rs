//! IMSI detach (TS 24.008 4.3.4).

use nas_core::clause;
use nas_core::host::{CallType, Domain, EstablishmentCause, Reason, UpdateStatus};
use nas_core::machine::{Context, System};
use nas_core::message::mm::ImsiDetachIndication;
use nas_core::rules::Service;
use nas_timers::Timer::*;

use crate::fallback::Fallback;
use crate::link::{self, BUFFER, is_in_stored_area};
use crate::location_updating::Updating;
use crate::periodic::Periodic;
use crate::{Mm, State};

/// A detach of MM's own gives up if it finds no cell in 5 to 20 s (TS 24.008 4.3.4.1).
fn time_search_for_detach(cx: &mut Context<'_>) {
    let registration = &*cx.registration;
    let is_asked = registration.cs_domain.attached && !registration.cs_domain.wanted;
    if is_asked && registration.cell.is_none() && !registration.cs.association.exists() {
        cx.keep_running(T3220);
    } else {
        cx.stop(T3220);
    }
}

impl Mm {
    /// The user's detach waits for an update to finish (4.3.4.1), briefly for a cell, for barring
    /// to end (4.3.4.4 b), and for an emergency call to be over.
    pub(crate) fn detach_if_asked(&mut self, cx: &mut Context<'_>) {
        if self.state.is_idle() {
            time_search_for_detach(cx);
        }
        let domain = &cx.registration.cs_domain;
        let can_send = match self.state {
            state if state.is_idle() => cx.cell(System::Cs).is_some() && !cx.is_barred(Domain::Cs),
            state => !state.is_in_update(),
        };
        if domain.attached && !domain.wanted && can_send && !self.connections.has_emergency_call() {
            self.deactivate(cx, Reason::Detached);
        }
    }

    pub(crate) fn switch_off(&mut self, cx: &mut Context<'_>) {
        self.deactivate(cx, Reason::SwitchedOff);
        self.enter(State::Null, clause!("24.008 4.1.2.1.1", "switched off"), cx);
        *self = Self::new();
    }

    /// Gives up the IMSI, and tells the network if the service state allows it.
    pub(crate) fn deactivate(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if self.is_detach_due(cx) {
            self.connections.end_all(cx, reason);
            self.send_detach(cx);
        } else if !self.state.is_detaching() {
            self.abandon(cx, reason);
        }
        cx.stop_all(&[T3211, T3212, T3213]);
        self.updating = Updating::new();
        self.periodic = Periodic::new();
        self.fallback = Fallback::None;
        cx.deregistered(System::Cs);
    }

    /// TS 24.008 4.2.2, 4.3.4.0 and 4.3.4.1. GMM has cleared `attached` if it did the detach.
    fn is_detach_due(&self, cx: &Context<'_>) -> bool {
        let connected = cx.is_connected(Domain::Cs);
        let is_updated = cx.registration.cs.location.status == UpdateStatus::Updated;
        let is_known = is_updated && connected
            || (is_updated || cx.is_running(T3246)) && is_in_stored_area(cx);
        cx.registration.cs_domain.attached
            && is_known
            && self.state != State::PlmnSearch
            && self.link.att
            && cx.service(System::Cs) == Service::Normal
            && (connected || !cx.is_barred(Domain::Cs))
            && !self.state.is_in_update()
    }

    fn send_detach(&mut self, cx: &mut Context<'_>) {
        let state = match cx.is_connected(Domain::Cs) {
            true => State::ImsiDetachInitiated,
            false => State::WaitForRrConnectionImsiDetach,
        };
        let mut buffer = BUFFER;
        let indication = ImsiDetachIndication::builder(&mut buffer)
            .send_sequence_number(self.link.number())
            .mobile_station_classmark(cx.classmark_2().classmark_1())
            .mobile_identity(link::identity(cx, true))
            .finish();
        link::initiate(cx, indication, EstablishmentCause::Detach, CallType::OriginatingSignalling);
        cx.stop_all(&[T3230, T3240]);
        cx.start(T3220);
        self.enter(state, clause!("24.008 4.3.4.1"), cx);
    }
}

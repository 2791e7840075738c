//! IMSI detach (TS 24.008 4.3.4).

use nas_core::clause;
use nas_core::facts::{Facts, System};
use nas_core::host::{CallType, Domain, EstablishmentCause, Reason};
use nas_core::message::mm::ImsiDetachIndication;
use nas_core::rules::Service;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::fallback::Fallback;
use crate::identities::identity;
use crate::link::{self, BUFFER};
use crate::mobility::is_in_stored_area;
use crate::periodic::Periodic;
use crate::phase::{Phase, Stage};
use crate::{Mm, State};

impl Mm {
    /// A detach of MM's own gives up if it finds no cell in 5 to 20 s (4.3.4.1).
    pub(crate) fn time_search_for_detach(&self, cx: &mut Context<'_>) {
        let is_asked = cx.is_attached(Domain::Cs) && !cx.is_wanted(Domain::Cs);
        if is_asked && cx.cell().is_none() && !cx.association().exists() {
            cx.keep_running(T3220);
        } else {
            cx.stop(T3220);
        }
    }

    pub(crate) fn switch_off(&mut self, cx: &mut Context<'_>) {
        self.deactivate(cx, Reason::SwitchedOff);
        self.enter_phase(cx, Phase::Idle, clause!("24.008 4.1.2.1.1", "switched off"));
        *self = Self::new();
    }

    pub(crate) fn usim_removed(&mut self, cx: &mut Context<'_>) {
        self.deactivate(cx, Reason::NoUsim);
    }

    /// Gives up the IMSI, and tells the network if the service state allows it.
    pub(crate) fn deactivate(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if self.must_tell_network(cx) {
            self.connections.end_all(cx, reason);
            self.send_detach(cx);
        } else if !self.phase.is_detaching() {
            self.abandon(cx, reason);
        }
        self.forget_updates(cx);
        self.periodic = Periodic::new();
        self.fallback = Fallback::None;
        cx.deregistered(System::Cs);
    }

    /// TS 24.008 4.2.2, 4.3.4.0 and 4.3.4.1. If GMM does the detach, the MS is no longer attached.
    fn must_tell_network(&self, facts: &Facts) -> bool {
        let connected = facts.is_connected(Domain::Cs);
        let is_updated = facts.is_updated(System::Cs);
        let is_known = is_updated && connected
            || (is_updated || facts.is_running(T3246)) && is_in_stored_area(facts);
        facts.is_attached(Domain::Cs)
            && is_known
            && self.state != State::PlmnSearch
            && self.link.att
            && facts.service(System::Cs) == Service::Normal
            && (connected || !facts.is_barred(Domain::Cs))
            && !self.phase.is_in_update()
    }

    fn send_detach(&mut self, cx: &mut Context<'_>) {
        let stage = if cx.is_connected(Domain::Cs) { Stage::Sent } else { Stage::Connecting };
        let mut buffer = BUFFER;
        let indication = ImsiDetachIndication::builder(&mut buffer)
            .send_sequence_number(self.link.number())
            .mobile_station_classmark(cx.classmark_2().classmark_1())
            .mobile_identity(identity(cx, true))
            .finish();
        link::send_initial(
            cx,
            indication,
            EstablishmentCause::Detach,
            CallType::OriginatingSignalling,
        );
        cx.stop_all(&[T3230, T3240, T3241]);
        cx.start(T3220);
        self.enter_phase(cx, Phase::Detaching(stage), clause!("24.008 4.3.4.1"));
    }
}

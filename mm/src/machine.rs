//! The MM entity: its data, which procedure gets each event, and what it starts.

use nas_core::clause;
use nas_core::facts::{Changes, Facts, System};
use nas_core::host::{Clause, Domain, RadioEvent, Reason, Request};
use nas_core::machine::{Event, Machine, Signal};
use nas_core::persist;
use nas_core::rules::authentication::Authentication;
use nas_core::rules::decision::TracedHold;
use nas_core::runtime::{Context, Entity, Part};
use nas_timers::Timer::{self, *};

use crate::State;
use crate::admit::is_protected;
use crate::connections::Connections;
use crate::decide::{Decision, Owed, Procedure, Trigger, is_served};
use crate::fallback::Fallback;
use crate::link::Link;
use crate::paging::Page;
use crate::periodic::Periodic;
use crate::phase::Phase;

/// The MM entity of an MS.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)] // The nearest fields take the least flash to reach, so the most used come first.
pub struct Mm {
    pub(crate) phase: Phase,
    pub(crate) state: State,
    pub(crate) fallback: Fallback,
    pub(crate) connections: Connections,
    pub(crate) link: Link,
    /// Paging that is yet to be answered.
    pub(crate) paging: Option<Page>,
    pub(crate) owed: Owed,
    pub(crate) periodic: Periodic,
    traced_hold: TracedHold,
    pub(crate) authentication: Authentication,
}

impl Mm {
    /// An MM that is switched off.
    pub const fn new() -> Self {
        Self {
            state: State::Null,
            phase: Phase::Idle,
            owed: Owed::NOTHING,
            link: Link::IDLE,
            periodic: Periodic::new(),
            connections: Connections::new(),
            fallback: Fallback::None,
            paging: None,
            traced_hold: TracedHold::NONE,
            authentication: Authentication::new(System::Cs),
        }
    }

    /// Its state.
    pub const fn state(&self) -> State {
        self.state
    }
}

impl Default for Mm {
    fn default() -> Self {
        Self::new()
    }
}

impl Machine for Mm {}

impl Entity for Mm {
    const PART: Part = Part::Mm;

    fn handle(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        self.authentication_event(cx, event);
        match *event {
            Event::PowerOff => self.switch_off(cx),
            Event::UsimRemoved => self.usim_removed(cx),
            Event::Radio(radio) => self.radio(cx, radio),
            Event::Downlink(message, check) => self.received(cx, message, is_protected(cx, check)),
            Event::Malformed(error, check) => {
                self.received_malformed(cx, error, is_protected(cx, check))
            }
            Event::Request(ref request) => self.requested(cx, request),
            Event::Signal(ref signal) => self.signalled(cx, signal),
            _ => {}
        }
    }

    fn expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        match timer {
            T3210 => self.update_unanswered(cx),
            T3211 | T3213 | T3246 => self.owed.wait = None,
            T3212 => self.periodic_update_due(cx),
            T3214 | T3216 | T3218 => self.authentication_timer_expired(cx, timer),
            T3220 if self.phase.is_idle() => self.deactivate(cx, Reason::Detached),
            T3220 | T3240 | T3241 => self.abort_link(cx),
            T3230 => self.service_failed(cx, Reason::NoAnswer),
            _ => {}
        }
    }

    #[inline]
    fn advance(&mut self, cx: &mut Context<'_>) {
        if self.is_enabled(cx) {
            self.follow_facts(cx);
            self.start_what_is_due(cx);
            cx.publish_fallback(self.fallback.is_pending());
        }
    }
}

impl Mm {
    /// An MS that has no circuit services leaves NULL only for an emergency call.
    #[inline]
    fn is_enabled(&self, facts: &Facts) -> bool {
        let has_work = self.state != State::Null || self.connections.pending.is_some();
        facts.is_switched_on() && (facts.uses(Domain::Cs) || has_work)
    }

    fn radio(&mut self, cx: &mut Context<'_>, event: &RadioEvent) {
        match *event {
            RadioEvent::Camped(_) => self.cell_changed(cx),
            // 4.5.1.6.1: the network's time to answer counts from here.
            RadioEvent::Established(Domain::Cs) if self.phase.is_reestablishing() => {
                cx.start(T3230);
            }
            RadioEvent::Established(Domain::Cs) => self.established(cx),
            RadioEvent::Released(Domain::Cs, ref release) => self.released(cx, release),
            RadioEvent::SecurityStarted(Domain::Cs) => self.security_started(cx),
            RadioEvent::Paged(ref paging) if paging.domain == Domain::Cs => self.paged(cx, paging),
            RadioEvent::Positioning(on) => {
                self.link.positioning = on && cx.is_connected(Domain::Cs);
            }
            _ => {}
        }
    }

    fn requested(&mut self, cx: &mut Context<'_>, request: &Request<'_>) {
        let refusal = match *request {
            Request::Open(service) => self.open(cx, service),
            Request::Send(octets) => self.send_cm_message(cx, octets),
            Request::Close(service) => self.close(cx, service),
            Request::AllowReestablishment(allowed) => self.allow_reestablishment(allowed),
            _ => None,
        };
        if let Some(reason) = refusal {
            cx.refuse(request.kind(), reason);
        }
    }

    fn signalled(&mut self, cx: &mut Context<'_>, signal: &Signal) {
        match *signal {
            Signal::Registered(System::Cs) if cx.association().exists() => {
                self.combined_update_succeeded(cx);
            }
            Signal::UsimInvalidForCs => self.usim_invalidated(cx),
            Signal::VlrLinkLost if cx.is_attached(Domain::Cs) && cx.is_combined_by_gmm() => {
                self.keep_t3212_running(cx);
            }
            Signal::OriginatingFallback(service) => self.fell_back_to_call(cx, service),
            Signal::TerminatingFallback { by_imsi } => self.fell_back_to_answer(cx, by_imsi),
            _ => {}
        }
    }

    /// Acts on what has changed around MM, and refuses the request that cannot wait.
    fn follow_facts(&mut self, cx: &mut Context<'_>) {
        self.follow_paging(cx);
        self.follow_positioning(cx);
        if self.phase.is_idle() {
            self.time_search_for_detach(cx);
            if let Some(cell) = cx.cell_of(System::Cs) {
                self.link.att = cell.att;
            }
            if is_served(cx) {
                self.follow_cell(cx);
                self.follow_demand_for_update(cx);
            }
        }
        self.refuse_unless_it_waits(cx);
    }

    fn start_what_is_due(&mut self, cx: &mut Context<'_>) {
        let decision = if self.may_start(cx) { self.decide(cx) } else { Decision::Nothing };
        self.traced_hold.follow(cx, decision.hold());
        if let Decision::Start(procedure, trigger) = decision {
            self.start(cx, procedure, trigger);
            // What needed no connection leaves the way free for the next.
            if self.phase.is_idle() {
                cx.note_changes_for(Changes::of(Part::Mm));
            }
        } else if self.phase.is_idle() {
            if self.give_up_what_waited(cx) {
                // The decision was about that request, so it is made again.
                cx.note_changes_for(Changes::of(Part::Mm));
            }
            self.rest(cx, clause!("24.008 4.2.3"));
        }
    }

    /// Whether `decide` could start a procedure, or trace what holds one. On LTE it need not be asked.
    fn may_start(&self, facts: &Facts) -> bool {
        facts.cell_of(System::Cs).is_some()
            || !self.phase.is_idle()
            || self.paging.is_some()
            || self.connections.pending.is_some()
    }

    fn start(&mut self, cx: &mut Context<'_>, procedure: Procedure, trigger: Trigger) {
        cx.decided(trigger.clause());
        match procedure {
            Procedure::Update(kind) => self.update(cx, kind, trigger),
            Procedure::Service(service) => self.request_service(cx, service),
            Procedure::PagingResponse(page) => self.answer_paging(cx, page, trigger),
            Procedure::Reestablishment => self.reestablish(cx),
            Procedure::Detach => self.deactivate(cx, Reason::Detached),
        }
    }

    pub(crate) fn enter(&mut self, cx: &mut Context<'_>, state: State, clause: Clause) {
        if self.state != state {
            self.state = state;
            cx.entered(state.name(), clause);
        }
    }
}

persist! {
    struct Mm { state, periodic, link, owed, authentication, connections }
    fresh { traced_hold }
    at_rest { phase: Phase::Idle, fallback: Fallback::None, paging: None }
}

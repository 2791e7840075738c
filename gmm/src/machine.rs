//! The GMM entity: its data, which procedure gets each event, and what it starts.

use nas_core::clause;
use nas_core::facts::{AttemptCounter, Facts, System};
use nas_core::host::{Clause, CmService, Domain, RadioEvent, Request};
use nas_core::machine::{Event, Machine, Signal};
use nas_core::persist;
use nas_core::rules::authentication::Authentication;
use nas_core::rules::decision::TracedHold;
use nas_core::runtime::{Context, Entity, Part};
use nas_timers::Timer::{self, *};

use crate::accept::Granted;
use crate::admit::is_protected;
use crate::authentication::AuthenticationRequest;
use crate::decide::{Decision, Owed, Procedure, Trigger};
use crate::identities::Description;
use crate::link::Link;
use crate::mobility::{Position, has_the_radio, is_iu, is_updated_here};
use crate::options::combined::follow_barred_retry;
use crate::options::gb::Gb;
use crate::pending::Pending;
use crate::phase::Phase;
use crate::{Registered, State};

/// The GMM entity of one MS.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)] // The nearest fields take the least flash to reach, so the most used come first.
pub struct Gmm {
    pub(crate) phase: Phase,
    pub(crate) owed: Owed,
    pub(crate) pending: Pending,
    pub(crate) link: Link,
    pub(crate) state: State,
    /// What the last attach or update request said of the MS.
    pub(crate) described: Description,
    pub(crate) position: Position,
    pub(crate) authentication_request: AuthenticationRequest,
    traced_hold: TracedHold,
    pub(crate) granted: Granted,
    pub(crate) gb: Gb,
    pub(crate) authentication: Authentication,
}

impl Gmm {
    /// An entity in GMM-NULL.
    pub const fn new() -> Self {
        Self {
            state: State::Null,
            phase: Phase::Deregistered,
            owed: Owed::NOTHING,
            pending: Pending::NOTHING,
            link: Link::IDLE,
            granted: Granted::DEFAULTS,
            position: Position::NOWHERE,
            gb: Gb::NEW,
            described: Description::NONE,
            traced_hold: TracedHold::NONE,
            authentication: Authentication::new(System::Gprs),
            authentication_request: AuthenticationRequest::NONE,
        }
    }

    /// Its state and substate.
    pub const fn state(&self) -> State {
        self.state
    }
}

impl Default for Gmm {
    fn default() -> Self {
        Self::new()
    }
}

/// 4.1.3.1.1.1: GMM stays in GMM-NULL while the GPRS capability is disabled.
#[inline]
pub(crate) fn is_enabled(facts: &Facts) -> bool {
    facts.is_switched_on() && facts.uses(Domain::Ps) && facts.supports_gsm_umts()
}

impl Machine for Gmm {}

impl Entity for Gmm {
    const PART: Part = Part::Gmm;

    #[inline]
    fn handle(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        if is_enabled(cx) {
            self.handle_enabled(cx, event);
        }
    }

    fn expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        if matches!(timer, T3302 | T3311 | T3312 | T3330) {
            follow_barred_retry(cx);
        }
        match timer {
            T3310 | T3317 | T3321 | T3330 => self.unanswered(cx),
            T3302 => {
                self.long_wait_over(cx);
                cx.signal(Signal::TryEveryPlmn);
            }
            T3312 => self.periodic_update_due(cx),
            T3323 => self.isr_timer_expired(cx),
            T3314 => cx.set_gprs_ready(false),
            T3340 => cx.release(Domain::Ps),
            T3316 | T3318 | T3320 => self.authentication_timer_expired(cx, timer),
            // The others hold something back only while they run.
            _ => {}
        }
    }

    #[inline]
    fn advance(&mut self, cx: &mut Context<'_>) {
        if is_enabled(cx) {
            self.follow_facts(cx);
            self.start_what_is_due(cx);
        }
    }
}

impl Gmm {
    fn handle_enabled(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        self.authentication_event(cx, event);
        match *event {
            Event::PowerOff => self.switch_off(cx),
            Event::UsimRemoved => self.usim_removed(cx),
            // The connection of the last USIM's detach is of no use to this one.
            Event::UsimInserted(_) if cx.is_running(T3340) => cx.release(Domain::Ps),
            Event::Radio(radio) => self.radio(cx, radio),
            Event::Downlink(..) | Event::Malformed(..) if self.is_deaf_after_switch_off(cx) => {
                self.discard_after_switch_off(cx);
            }
            Event::Downlink(message, check) => self.received(cx, message, is_protected(cx, check)),
            Event::Malformed(error, check) => {
                self.received_malformed(cx, error, is_protected(cx, check))
            }
            Event::Session(message) => self.carry(cx, message),
            Event::Request(ref request) => self.requested(cx, request),
            Event::Signal(ref signal) => self.signalled(cx, signal),
            _ => {}
        }
    }

    fn radio(&mut self, cx: &mut Context<'_>, event: &RadioEvent) {
        match *event {
            RadioEvent::Camped(_) | RadioEvent::NoCell => self.cell_changed(cx),
            RadioEvent::Released(Domain::Ps, ref release) => self.released(cx, release),
            RadioEvent::Released(Domain::Cs, _) => self.circuit_connection_ended(cx),
            RadioEvent::Paged(ref paging) if paging.domain == Domain::Ps => self.paged(cx, paging),
            RadioEvent::SecurityStarted(Domain::Ps) => self.security_started(cx),
            RadioEvent::BearersUp if is_iu(cx) => self.bearers_changed(cx, u16::MAX),
            RadioEvent::RadioBearers(up) if is_iu(cx) => self.bearers_changed(cx, up),
            RadioEvent::NewTlliUsed => self.gb.old_p_tmsi = None,
            RadioEvent::CellUpdateWanted => self.update_cell(cx),
            RadioEvent::ReceiveNPduNumbers(numbers) => self.gb.n_pdu_numbers = numbers,
            RadioEvent::ResumptionFailed => self.demand_update(cx, Trigger::Resumption),
            _ => {}
        }
    }

    fn requested(&mut self, cx: &mut Context<'_>, request: &Request<'_>) {
        let has_cell = cx.cell_of(System::Gprs).is_some();
        let carries_sms = has_cell && cx.is_sms_packet_switched();
        match *request {
            Request::Attach | Request::AttachTo(Domain::Ps) => {
                self.owed.detach = false;
                // 4.7.5: the counter is reset "at request from registration function".
                if !cx.is_updated(System::Gprs) {
                    cx.reset_attempts(AttemptCounter::RoutingAreaUpdate);
                }
            }
            Request::Detach | Request::DetachFrom(Domain::Ps) => self.detach_requested(cx),
            Request::SetPowerSaving(_) if cx.has_power_saving_changed() && is_updated_here(cx) => {
                self.demand_update(cx, Trigger::PowerSaving);
            }
            Request::SetVoiceCentric(_) if has_cell => self.usage_changed(cx),
            Request::DataPending if has_cell => self.pending.data = true,
            Request::Open(CmService::Sms) if carries_sms => self.pending.sms = true,
            Request::Open(CmService::EmergencyCall) => {}
            Request::Open(_) => self.circuit_service_wanted(cx),
            Request::Close(CmService::Sms) => {
                self.pending.sms = false;
                cx.set_gprs_sms_open(false);
            }
            Request::Send(octets) if carries_sms || cx.is_gprs_sms_open() => {
                self.send_sms(cx, octets);
            }
            _ => {}
        }
    }

    fn signalled(&mut self, cx: &mut Context<'_>, signal: &Signal) {
        match *signal {
            Signal::ConnectionWanted(need) => self.connection_wanted(cx, need),
            Signal::RegisteredInLte => self.registered_in_lte(cx),
            _ => {}
        }
    }

    /// Acts on what has changed around GMM, and ends the procedures that must give way.
    fn follow_facts(&mut self, cx: &mut Context<'_>) {
        self.follow_registration(cx);
        self.follow_detach_from_cs(cx);
        self.follow_link(cx);
        self.give_way_to_detach(cx);
        if !self.phase.is_running() && has_the_radio(cx) {
            self.follow_description(cx);
            self.follow_back_off(cx);
        }
    }

    fn start_what_is_due(&mut self, cx: &mut Context<'_>) {
        let decision = self.decide(cx);
        self.traced_hold.follow(cx, decision.hold());
        match decision {
            Decision::Start(procedure, trigger) => self.start(cx, procedure, trigger),
            Decision::Held(..) | Decision::Nothing => self.serve(cx),
        }
        self.follow_link(cx);
        self.publish_sms_via_gprs(cx);
        self.save_power(cx);
        if !self.phase.is_running() {
            self.follow_reestablishment();
            if cx.is_attached(Domain::Ps) {
                self.rest(cx, clause!("24.008 4.2.5.1"));
            } else {
                self.rest(cx, clause!("24.008 4.2.4.3"));
            }
        }
    }

    pub(crate) fn start(&mut self, cx: &mut Context<'_>, procedure: Procedure, trigger: Trigger) {
        match procedure {
            Procedure::Attach(kind) => self.attach(cx, kind, trigger),
            Procedure::Update(kind) => self.update(cx, kind, trigger),
            Procedure::Service(kind) => self.request_service(cx, kind, trigger),
            Procedure::Detach(kind) => self.detach(cx, kind, trigger),
            Procedure::LocalDetach(kind) => {
                self.detach_ended(cx, kind, clause!("24.008 4.7.4.1.4", "local detach"));
            }
            Procedure::DetachToAttach => self.deregister(cx, trigger.clause()),
        }
    }

    /// 4.7.2.9: lets power saving mode begin, once there is nothing to do.
    fn save_power(&mut self, cx: &mut Context<'_>) {
        if !has_the_radio(cx) {
            return;
        }
        if cx.is_asleep() && self.has_work(cx) {
            cx.wake_up();
        }
        cx.save_power(|cx| {
            self.registered_substate(cx) == Registered::NormalService
                && !self.has_work(cx)
                && !cx.awaits_retry(System::Gprs)
        });
    }

    /// Whether something calls the MS out of power saving mode. An update that no cell can carry
    /// does too, or the MS would never look for one.
    fn has_work(&self, facts: &Facts) -> bool {
        self.phase.is_running()
            || self.link.active
            || facts.is_connected(Domain::Cs)
            || facts.has_missed_periodic_update(System::Gprs)
            || facts.cell().is_some() && self.update_trigger(facts).is_some()
    }

    pub(crate) fn enter(&mut self, cx: &mut Context<'_>, state: State, clause: Clause) {
        if self.state != state {
            self.state = state;
            cx.entered(state.name(), clause);
        }
    }
}

persist! {
    struct Gmm { state, phase, granted, position, owed, link, gb, described, authentication }
    fresh { traced_hold, authentication_request }
    at_rest { pending: Pending::NOTHING }
}

//! The EMM entity: its data, which procedure gets each event, and what it starts.

use nas_core::clause;
use nas_core::facts::{Facts, GSM_UMTS, System, TEST_CONTROL};
use nas_core::host::{Clause, Domain, RadioEvent, Reason, Request};
use nas_core::machine::{Event, Machine, Signal};
use nas_core::persist;
use nas_core::rules::Service;
use nas_core::rules::decision::{Decision, TracedHold};
use nas_core::runtime::{Context, Entity, Part};
use nas_core::security::wipe;
use nas_timers::Timer::{self, *};

use crate::accept::Granted;
use crate::decide::{Owed, Procedure, Trigger};
use crate::link::{Link, Sent};
use crate::mobility::Position;
use crate::options::combined::NonEps;
use crate::options::control_plane::ExceptionData;
use crate::options::fallback::FALLS_BACK;
use crate::options::held_data::HeldData;
use crate::pending::{Pending, Purpose};
use crate::phase::Phase;
use crate::security::{Flow, Security};
use crate::update::long_wait_over;
use crate::{Registered, State};

/// The EMM entity of one UE.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)] // The nearest fields take the least flash to reach, so the most used come first.
pub struct Emm {
    pub(crate) phase: Phase,
    pub(crate) state: State,
    pub(crate) owed: Owed,
    pub(crate) pending: Pending,
    pub(crate) link: Link,
    pub(crate) exception_data: ExceptionData,
    pub(crate) held_data: HeldData,
    pub(crate) position: Position,
    pub(crate) non_eps: NonEps,
    traced_hold: TracedHold,
    pub(crate) granted: Granted,
    pub(crate) security: Security,
}

impl Emm {
    /// An entity in EMM-NULL.
    #[inline(always)]
    pub const fn new() -> Self {
        Self {
            state: State::Null,
            phase: Phase::DEREGISTERED,
            owed: Owed::NOTHING,
            pending: Pending::NOTHING,
            link: Link::IDLE,
            granted: Granted::DEFAULTS,
            position: Position::NOWHERE,
            non_eps: NonEps::UNTRIED,
            exception_data: ExceptionData::NONE,
            held_data: HeldData::NONE,
            traced_hold: TracedHold::NONE,
            security: Security::new(),
        }
    }

    /// Its state and substate.
    pub const fn state(&self) -> State {
        self.state
    }

    /// Whether it is detaching from EPS, or has to although the user has not asked.
    pub fn is_leaving(&self) -> bool {
        self.state == State::DeregisteredInitiated || self.owed.detach.is_some()
    }
}

impl Default for Emm {
    fn default() -> Self {
        Self::new()
    }
}

impl Machine for Emm {}

impl Entity for Emm {
    const PART: Part = Part::Emm;

    fn handle(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        let is_message = matches!(event, Event::Downlink(..) | Event::Malformed(..));
        if is_message && self.is_deaf_after_switch_off(cx) {
            self.discard_after_switch_off(cx);
        } else if is_message && self.link.suspension.get().is_resuming() {
            self.discard_before_resume(cx);
        } else {
            match event {
                Event::Downlink(..) => self.connection_established(cx),
                Event::Radio(RadioEvent::Camped(_)) if GSM_UMTS => {
                    self.follow_cell_change_order(cx)
                }
                _ => {}
            }
            match self.security.handle(cx, event) {
                Flow::Continue => self.handle_admitted(cx, event),
                Flow::Done => self.security_answered(cx, event),
                Flow::Released => self.released_for_security(cx),
                Flow::Rejected => self.authentication_rejected(cx),
            }
        }
        wipe(&mut self.security.contexts.verified_key);
    }

    fn expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        match timer {
            T3410 | T3430 | T3417 => self.unanswered(cx),
            T3417Ext | T3417ExtMt if FALLS_BACK => self.fallback_timed_out(cx),
            T3421 => self.detach_unanswered(cx),
            T3402 => long_wait_over(cx),
            T3411 if cx.is_narrowband() => cx.retry_access(Domain::Ps),
            T3412 => self.periodic_update_due(cx),
            T3423 if GSM_UMTS => self.isr_timer_expired(cx),
            T3440 => self.release(cx),
            T3416 | T3418 | T3420 => {
                let flow = self.security.authentication_timer_expired(cx, timer);
                if flow == Flow::Released {
                    self.released_for_security(cx);
                }
            }
            // The others hold something back only while they run.
            _ => {}
        }
    }

    fn advance(&mut self, cx: &mut Context<'_>) {
        if self.security.follow_facts(cx) {
            self.released_for_security(cx);
        }
        if cx.is_switched_on() {
            self.follow_facts(cx);
            self.start_what_is_due(cx);
            self.guard_fallback(cx);
            self.follow_held_data(cx);
            self.save_power(cx);
        }
        // A DETACH ACCEPT may have to be sent again (5.5.2.3.4 a), under the keys of the first.
        if !matches!(self.link.last, Sent::DetachAccept) {
            self.security.drop_ended_keys();
        }
    }
}

impl Emm {
    #[inline(always)] // Out of line, each of its thirty tail calls repeats its epilogue.
    fn handle_admitted(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        match *event {
            Event::PowerOff => self.switch_off(cx),
            Event::UsimRemoved => self.usim_removed(cx),
            Event::UsimInserted(_) => self.stop_awaiting_release(cx),
            Event::Radio(radio) => self.radio(cx, radio),
            Event::Downlink(message, check) => self.received(cx, message, check.passed()),
            Event::Malformed(error, check) => self.received_malformed(cx, error, check.passed()),
            Event::Session(message) => self.carry(cx, message),
            Event::Request(ref request) => self.requested(cx, request),
            Event::Signal(ref signal) => self.signalled(cx, signal),
            _ => {}
        }
    }

    fn radio(&mut self, cx: &mut Context<'_>, event: &RadioEvent) {
        if let RadioEvent::Camped(_) | RadioEvent::NoCell = event {
            return self.position.end_search();
        }
        if !self.position.is_in_s1_mode() {
            if GSM_UMTS && let RadioEvent::Released(Domain::Ps, _) = event {
                self.position.released_elsewhere(cx);
            }
            return;
        }
        let is_resuming = self.link.suspension.get().is_resuming();
        match *event {
            RadioEvent::Established(Domain::Ps) if is_resuming => self.fell_back(cx),
            RadioEvent::Established(Domain::Ps) => self.connection_established(cx),
            RadioEvent::ConnectionResumed => self.resumed(cx),
            RadioEvent::SuspensionEnded => self.suspension_ended(),
            RadioEvent::Released(Domain::Ps, ref release) => self.released(cx, release),
            RadioEvent::DeliveryFailed(Domain::Ps) => self.delivery_failed(cx),
            RadioEvent::Paged(ref paging) => self.paged(cx, paging),
            RadioEvent::BearersUp if !is_resuming => self.bearers_up(cx),
            _ => {}
        }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn requested(&mut self, cx: &mut Context<'_>, request: &Request<'_>) {
        let on_lte = cx.cell_of(System::Eps).is_some();
        match *request {
            Request::Attach | Request::AttachTo(Domain::Ps) => self.owed.detach = None,
            Request::Detach | Request::DetachFrom(Domain::Ps) => self.detach_requested(cx),
            Request::SetPowerSaving(_) if cx.has_power_saving_changed() => {
                self.skip_retry_wait(cx);
            }
            Request::SetVoiceCentric(_) => self.usage_changed(cx),
            Request::UpdateRadioCapability => {
                self.owed.radio_capability = true;
                self.setting_changed(cx, Trigger::RadioCapability);
            }
            Request::SendGeneric { container_type, container, additional_information, .. } => {
                self.send_generic(cx, container_type, container, additional_information);
            }
            Request::SendTestControl(octets) if TEST_CONTROL && on_lte => {
                self.send_test_control(cx, octets);
            }
            Request::SendData(ref data) if on_lte => self.data_announced(cx, data),
            Request::DataPending if on_lte && !cx.config().s1_u_data => {
                self.refuse_data(cx, Purpose::Data, Reason::NotSupported);
            }
            Request::DataPending if on_lte => self.pending.data = true,
            Request::Open(service) if on_lte => self.open(cx, service),
            Request::Send(octets) if on_lte => self.send_sms(cx, octets),
            Request::Close(service) if on_lte => self.close(cx, service),
            _ => {}
        }
    }

    fn signalled(&mut self, cx: &mut Context<'_>, signal: &Signal) {
        match *signal {
            Signal::ConnectionWanted(need) => self.connection_wanted(cx, need),
            Signal::DetachAndAttach if self.phase.has_context() => {
                self.owed.detach = Some(Trigger::LastPdnConnection);
            }
            Signal::NoBearerLeft if self.phase.has_context() => {
                self.deregister(cx, clause!("24.301 6.4.4.6", "no bearer is left"));
            }
            _ => {}
        }
    }

    /// Acts on what has changed around EMM, and ends the procedures that must give way.
    fn follow_facts(&mut self, cx: &mut Context<'_>) {
        self.follow_cell(cx);
        self.follow_registration(cx);
        self.follow_suspension(cx);
        if cx.is_reported_barred(Domain::Ps) && cx.is_narrowband() {
            // 5.5.1.2.6 a: in NB-S1 mode nothing tells the UE that barring has ended.
            cx.keep_running(T3411);
        }
        self.leave_if_disabled(cx);
        self.give_way_to_detach(cx);
        self.follow_back_off(cx);
        self.give_way_to_update(cx);
    }

    fn start_what_is_due(&mut self, cx: &mut Context<'_>) {
        if self.phase.is_registered() {
            self.send_held(cx);
        } else if self.phase.is_deregistered() {
            self.rest(cx, clause!("24.301 5.2.2.4"));
        }
        let decision = if self.may_start(cx) { self.decide(cx) } else { Decision::Nothing };
        self.traced_hold.follow(cx, decision.hold());
        match decision {
            Decision::Start(procedure, trigger) => self.start(cx, procedure, trigger),
            Decision::Held(_, _, hold) if self.phase.is_deregistered() => {
                self.attach_held(cx, hold)
            }
            Decision::Held(..) | Decision::Nothing if self.phase.is_registered() => {
                self.rest(cx, clause!("24.301 5.2.3.2"));
                self.store_last_visited_area(cx);
                return self.serve(cx);
            }
            Decision::Held(..) | Decision::Nothing => {}
        }
        if self.phase.is_imsi_detach() {
            self.serve(cx);
        }
    }

    /// Whether `decide` could start a procedure, or refuse anyone. Most steps need not ask it.
    fn may_start(&self, facts: &Facts) -> bool {
        match self.phase {
            Phase::Deregistered { .. } => {
                self.pending.first().is_some() || facts.service(System::Eps) == Service::Normal
            }
            _ => !self.phase.is_running(),
        }
    }

    pub(crate) fn start(&mut self, cx: &mut Context<'_>, procedure: Procedure, trigger: Trigger) {
        match procedure {
            Procedure::Attach(kind) => self.ask_for_esm_message(cx, kind),
            Procedure::Update(kind) => self.update(cx, kind, trigger),
            Procedure::Service(purpose) => self.request_service(cx, purpose, None),
            Procedure::Detach(kind) => self.detach(cx, kind, trigger),
            Procedure::LocalDetach(kind) => self.detach_ended(cx, kind),
            Procedure::DetachToAttach => self.deregister(cx, trigger.clause()),
        }
    }

    /// 5.3.11: lets power saving mode begin, once there is nothing to do.
    fn save_power(&mut self, cx: &mut Context<'_>) {
        if !self.position.is_in_s1_mode() {
            return;
        }
        cx.save_power(|cx| {
            matches!(self.state, State::Registered(Registered::NormalService))
                && !cx.is_connected(Domain::Ps)
                && !self.has_work(cx)
                && self.update_trigger(cx).is_none()
        });
        if cx.is_asleep() {
            self.phase = Phase::Registered;
            self.rest(cx, clause!("24.301 5.3.11", "power saving mode"));
        }
    }

    pub(crate) fn enter(&mut self, cx: &mut Context<'_>, state: State, clause: Clause) {
        if self.state == state {
            return;
        }
        self.state = state;
        cx.entered(state.name(), clause);
        use Registered::{AttemptingToUpdateMm, NormalService};
        if !matches!(state, State::Registered(NormalService | AttemptingToUpdateMm)) {
            // TS 24.008 table 11.3: T3325 runs only in these two.
            cx.stop(T3325);
        }
    }
}

persist! {
    struct Emm { state, phase, security, granted, position, owed, non_eps, exception_data, link, held_data }
    fresh { traced_hold }
    at_rest { pending: Pending::NOTHING }
}

//! The routing area updating procedure: normal, periodic and combined (TS 24.008 4.7.5).

use nas_core::clause;
use nas_core::facts::{AttemptCounter, Attempts, System, Tin};
use nas_core::host::{
    Domain, EstablishmentCause, NPduNumbers, Obstacle, Payload, Rat, UpdateStatus,
};
use nas_core::ie::{ContextStatus, GprsUpdateKind, GprsUpdateOutcome, GprsUpdateType};
use nas_core::machine::Signal;
use nas_core::message::gmm::{
    RoutingAreaUpdateAccept, RoutingAreaUpdateComplete, RoutingAreaUpdateReject,
    RoutingAreaUpdateRequest,
};
use nas_core::rules::cause::Rejection;
use nas_core::rules::decision::Obstacles;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::accept::Outcome;
use crate::decide::{LastAttempt, Procedure, Trigger, add_pause};
use crate::identities::{Description, OldIdentity};
use crate::link::{LONGEST_REQUEST, Reestablishment, Sent};
use crate::mobility::{is_in_stored_area, is_in_stored_rai, is_iu, is_updated_here};
use crate::options::combined::{follow_request, proceed_with_mm};
use crate::reject::Failure;

/// When to update.
impl Gmm {
    /// 4.7.5.1: what the MS declares has changed since it registered.
    pub fn capabilities_changed(&mut self) {
        if self.phase.is_registered() {
            self.owed.owe_update(Trigger::Capability);
        }
    }

    /// Makes an update due now, whatever a retry timer says.
    pub(crate) fn demand_update(&mut self, cx: &mut Context<'_>, trigger: Trigger) {
        if cx.is_attached(Domain::Ps) {
            self.owed.owe_update(trigger);
            cx.stop_retry_timers(System::Gprs);
        }
    }

    /// 4.7.5.1: the request carries the usage setting. In PS mode the MS has no voice, and tells nobody.
    pub(crate) fn usage_changed(&mut self, cx: &mut Context<'_>) {
        if cx.voice_domain_preference().is_some() {
            self.owed.ends_isr = true;
            if is_updated_here(cx) {
                self.demand_update(cx, Trigger::UsageSetting);
            }
        }
    }

    /// 4.7.5.1: the network must hear of any change in how the MS describes itself.
    pub(crate) fn follow_description(&mut self, cx: &Context<'_>) {
        if cx.is_attached(Domain::Ps) && self.described != Description::of(cx) {
            self.owed.owe_update(Trigger::Capability);
        }
    }

    /// 4.7.5.1.5 j: an MS that T3346 keeps from updating in a new area is not updated. After a manual
    /// choice MM does not wait for that timer (4.4.1 f and h).
    pub(crate) fn follow_back_off(&self, cx: &mut Context<'_>) {
        if !cx.is_running(T3346) {
            return;
        }
        if cx.is_attached(Domain::Ps) {
            let hold = self.decide_update(cx).hold();
            if hold.is_none_or(|hold| !matches!(hold.obstacle, Obstacle::Timer(T3346))) {
                return;
            }
            if !is_in_stored_area(cx) {
                cx.set_update_status(System::Gprs, UpdateStatus::NotUpdated);
            }
        } else {
            let mut obstacles = Obstacles::new(cx);
            self.add_access(&mut obstacles, cx, clause!("24.008 4.7.3.1.5"));
            add_pause(&mut obstacles);
            if obstacles.hold().is_some() {
                return;
            }
        }
        if cx.is_manual_attempt() {
            cx.leave_to_mm();
        }
    }

    /// 4.7.3, 4.7.5: T3302 earns five more attempts, but not in ATTEMPTING-TO-UPDATE-MM.
    pub(crate) fn long_wait_over(&self, cx: &mut Context<'_>) {
        cx.reset_attempts(AttemptCounter::GprsAttach);
        if self.owed.last_attempt != LastAttempt::GprsOnly {
            cx.reset_attempts(AttemptCounter::RoutingAreaUpdate);
        }
    }
}

/// The procedure.
impl Gmm {
    /// 4.7.5.1.1, 4.7.5.2.1.
    pub(crate) fn update(&mut self, cx: &mut Context<'_>, kind: GprsUpdateKind, trigger: Trigger) {
        follow_request(cx, Procedure::Update(kind));
        if is_updated_here(cx) {
            self.use_local_tlli(cx);
        } else {
            self.use_foreign_tlli(cx, &OldIdentity::current(cx));
        }
        let mut cause = EstablishmentCause::Registration;
        if self.owed.reestablishment == Reestablishment::UpdateOwed {
            self.owed.reestablishment = Reestablishment::Rerunning;
            cause = EstablishmentCause::CallReestablishment;
        }
        if self.link.last_rat == Some(Rat::Geran) && is_iu(cx) {
            self.link.entered_iu = true;
        }
        self.begin(cx, Procedure::Update(kind), trigger, cause);
    }

    /// 9.4.14.
    pub(crate) fn send_update_request(&mut self, cx: &mut Context<'_>, kind: GprsUpdateKind) {
        let old = OldIdentity::current(cx);
        let follow_on = self.wants_follow_on(cx);
        let mut buffer = [0; LONGEST_REQUEST];
        let mut builder = RoutingAreaUpdateRequest::builder(&mut buffer);
        builder
            .update_type(GprsUpdateType::new().with_value(kind).with_follow_on_request(follow_on));
        self.describe_ms(cx, &mut (&mut builder).into(), &old);
        if is_iu(cx) {
            builder.p_tmsi(old.p_tmsi);
        }
        cx.synchronise_bearers();
        builder.pdp_context_status(ContextStatus::from_bits(cx.bearers().active));
        self.send_request(cx, builder.finish());
    }

    /// 4.7.5.1.3, 4.7.5.2.3.
    pub(crate) fn update_accepted(
        &mut self,
        cx: &mut Context<'_>,
        message: RoutingAreaUpdateAccept<'_>,
        protected: bool,
    ) {
        let Some(procedure) = self.phase.procedure() else { return };
        let result = message.update_result();
        let (combined, isr) = match result.value() {
            GprsUpdateOutcome::RA_UPDATED_AND_ISR_ACTIVATED => (false, true),
            GprsUpdateOutcome::COMBINED_RA_LA_UPDATED => (true, false),
            GprsUpdateOutcome::COMBINED_RA_LA_UPDATED_AND_ISR_ACTIVATED => (true, true),
            _ => (false, false),
        };
        let outcome = Outcome { combined, protected, no_follow_on: result.no_follow_on_proceed() };
        cx.accept_isr(System::Gprs, isr && !self.owed.ends_isr);
        self.authentication.forget_response(cx);
        if let Some(status) = message.pdp_context_status() {
            cx.signal(Signal::BearersInNetwork(status.bits()));
        }
        let theirs = message.list_of_receive_n_pdu_numbers();
        let ours = core::mem::replace(&mut self.gb.n_pdu_numbers, NPduNumbers::NONE);
        if let Some(numbers) = theirs {
            cx.payload(Payload::ReceiveNPduNumbers, numbers);
        }
        self.link.last = Sent::Other;
        if self.accepted(cx, &message.into(), outcome) || theirs.is_some() {
            self.complete_update(cx, theirs.and(ours.octets()));
        }
        if !is_in_stored_rai(cx) {
            // Another update is due, and would get the same answer: not without a pause.
            cx.keep_running(T3311);
        }
        let clause = procedure
            .clause(clause!("24.008 4.7.5.1.3", "updated"), clause!("24.008 4.7.5.2.3", "updated"));
        self.rest(cx, clause);
    }

    pub(crate) fn complete_update(&mut self, cx: &mut Context<'_>, n_pdu_numbers: Option<&[u8]>) {
        let mut buffer = [0; 21];
        let mut complete = RoutingAreaUpdateComplete::builder(&mut buffer);
        self.send(cx, complete.list_of_receive_n_pdu_numbers(n_pdu_numbers).finish());
        self.link.last = Sent::UpdateComplete;
    }

    /// 4.7.5.1.4, 4.7.5.2.4.
    pub(crate) fn update_rejected(
        &mut self,
        cx: &mut Context<'_>,
        message: RoutingAreaUpdateReject<'_>,
        protected: bool,
    ) {
        self.store_t3302(cx, message.t3302_value(), protected);
        let (cause, back_off) = (message.gmm_cause(), message.t3346_value());
        self.rejected(cx, Rejection { cause, protected, back_off });
    }

    /// 4.7.5.1.5, cases b, c, d and i.
    pub(crate) fn update_failed(
        &mut self,
        cx: &mut Context<'_>,
        procedure: Procedure,
        for_emergency: bool,
        failure: Failure,
    ) {
        let mut attempts = Attempts::Remain;
        if failure == Failure::ToldToWait {
            cx.reset_attempts(AttemptCounter::RoutingAreaUpdate);
        } else {
            if !for_emergency {
                attempts = cx.count_failure(AttemptCounter::RoutingAreaUpdate);
                if procedure.is_combined() {
                    self.combined_failed(cx, attempts);
                }
            }
            self.wait_to_retry(cx, attempts);
        }
        // The cell may be gone, so the area is the one the request was sent in.
        let is_updated = cx.is_updated(System::Gprs)
            && cx.gprs_location().rai == self.position.area()
            && cx.tin() != Some(Tin::Guti);
        let stays_updated = attempts == Attempts::Remain
            && !matches!(failure, Failure::ToldToWait | Failure::WaitIgnored)
            && (is_updated || for_emergency);
        if !stays_updated {
            self.owed.last_attempt = failure.last_attempt();
            cx.set_update_status(System::Gprs, UpdateStatus::NotUpdated);
            cx.set_update_status(System::Eps, UpdateStatus::NotUpdated);
        }
        if attempts == Attempts::Exhausted {
            proceed_with_mm(cx);
            if !cx.wants_cs() {
                cx.delete_equivalent_plmns();
            }
        }
        let clause = procedure.clause(
            clause!("24.008 4.7.5.1.5", "the update failed"),
            clause!("24.008 4.7.5.2.5", "the update failed"),
        );
        self.rest(cx, clause);
    }

    /// Starts T3311, or after the fifth failure T3302 (4.7.2.7).
    pub(crate) fn wait_to_retry(&self, cx: &mut Context<'_>, attempts: Attempts) {
        cx.wait_to_retry(System::Gprs, attempts, Some(self.granted.t3302));
    }
}

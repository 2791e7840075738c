//! The tracking area updating procedure: normal, periodic and combined (TS 24.301 5.5.3).

use nas_core::clause;
use nas_core::facts::{AttemptCounter, Attempts, Bearers, Facts, GSM_UMTS, System};
use nas_core::host::{Domain, Obstacle, Reason, UpdateStatus};
use nas_core::ie::{
    ContextStatus, EpsUpdateKind, EpsUpdateResult, EpsUpdateType, KeySetId, MobileIdentity,
};
use nas_core::machine::Signal;
use nas_core::message::emm::{
    TrackingAreaUpdateAccept, TrackingAreaUpdateReject, TrackingAreaUpdateRequest,
};
use nas_core::rules::cause::Rejection;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Emm;
use crate::accept::Outcome;
use crate::decide::{Procedure, Trigger, is_exempt};
use crate::identities::{mapped_guti, old_guti};
use crate::link::Sent;
use crate::mobility::is_updated_here;
use crate::options::combined::combined_failed;
use crate::pending::Purpose;
use crate::phase::Phase;
use crate::reject::Failure;

/// What an update asks the network to keep up for one who waits.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Flag {
    None,
    /// The "active" flag: the user plane.
    Active,
    /// The "signalling active" flag: the connection alone.
    SignallingActive,
}

/// When to update.
impl Emm {
    /// 5.5.3.2.2 g: what the UE declares has changed since it registered.
    pub fn capabilities_changed(&mut self) {
        if self.phase.has_context() {
            self.owed.owe_update(Trigger::NetworkCapability);
        }
    }

    /// 5.5.3.2.2 n, o and za: the network must hear of a setting. A request under way has the old one.
    pub(crate) fn setting_changed(&mut self, cx: &mut Context<'_>, trigger: Trigger) {
        self.owed.owe_update(trigger);
        self.owed.next_update = Some(trigger);
        self.skip_retry_wait(cx);
    }

    /// A fresh reason to update does not wait for the retry of an update that left the UE updated.
    pub(crate) fn skip_retry_wait(&self, cx: &mut Context<'_>) {
        if cx.is_attached(Domain::Ps) && cx.is_updated(System::Eps) {
            cx.stop_retry_timers(System::Eps);
        }
    }

    /// 5.3.9, 5.5.3.2.6 l: a UE that T3346 keeps from updating in a new area is not updated.
    pub(crate) fn follow_back_off(&self, cx: &mut Context<'_>) {
        if cx.is_running(T3346)
            && (self.phase.is_registered() || self.phase.is_requesting())
            && !is_updated_here(cx)
            && let Some(hold) = self.decide_update(cx).hold()
            && matches!(hold.obstacle, Obstacle::Timer(T3346))
        {
            cx.set_update_status(System::Eps, UpdateStatus::NotUpdated);
        }
    }

    /// 5.6.1.6 f: an update takes the place of a service request.
    pub(crate) fn give_way_to_update(&mut self, cx: &mut Context<'_>) {
        if self.phase.is_requesting() && self.decide_update(cx).starts() {
            self.refuse_payload(cx, Reason::Busy);
            self.abort(cx, clause!("24.301 5.6.1.6", "f: an update is due"));
        }
    }
}

/// The procedure.
impl Emm {
    /// 5.5.3.2.2, 5.5.3.3.2.
    pub(crate) fn update(&mut self, cx: &mut Context<'_>, kind: EpsUpdateKind, trigger: Trigger) {
        if self.owed.radio_capability {
            // 5.3.1.3 i: the radio network must forget what it knows of the UE.
            self.end_suspension(cx);
        }
        self.non_eps.stop_retrying();
        self.owed.next_update = None;
        if cx.are_bearers_out_of_step() {
            // The request has the bearer status. If it fails, another is owed.
            self.owed.owe_update(Trigger::BearersDeactivated);
            cx.synchronise_bearers();
        }
        if GSM_UMTS {
            cx.resynchronise_pmm_mode();
        }
        cx.stop_all(&[T3411, T3402, T3442]);
        self.begin(cx, Procedure::Update(kind), trigger);
        self.send_update_request(cx);
    }

    /// 5.5.3.2.2; 5.5.3.2.6 la and o.
    fn flag_for(&self, facts: &Facts, purpose: Purpose) -> Flag {
        let is_exempt = is_exempt(facts, purpose);
        if purpose == Purpose::Registration || facts.is_running(T3447) && !is_exempt {
            Flag::None
        } else if facts.uses_control_plane() && !self.pending.data {
            let may_send =
                is_exempt || purpose == Purpose::ExceptionData || !facts.is_running(T3448);
            if may_send { Flag::SignallingActive } else { Flag::None }
        } else if facts.bearers().active != 0 && facts.config().s1_u_data {
            Flag::Active
        } else {
            Flag::None
        }
    }

    /// 8.2.29.
    pub(crate) fn send_update_request(&mut self, cx: &mut Context<'_>) {
        let Phase::Updating { kind, request, .. } = self.phase else { return };
        let flag = self.flag_for(cx, request.purpose);
        self.phase = Phase::Updating { kind, request, active: flag != Flag::None };
        self.follow_service_gap(cx, flag != Flag::None);
        if self.waits_for_resume(cx, request.purpose) {
            return;
        }
        let needs_nonce = request.from_idle && mapped_guti(cx).is_some();
        let nonce = needs_nonce.then(|| self.security.draw_nonce(cx));
        cx.with_buffer(|cx, buffer| {
            let Some(old_guti) = old_guti(cx) else { return };
            let key_set = self.security.key_set_id(cx);
            let mut builder = TrackingAreaUpdateRequest::builder(buffer);
            builder
                .eps_update_type(
                    EpsUpdateType::new().with_value(kind).with_active_flag(flag == Flag::Active),
                )
                .nas_key_set_identifier(key_set)
                .old_guti(old_guti)
                .ue_radio_capability_information_update_needed(
                    self.owed.radio_capability.then_some(true),
                )
                .eps_bearer_context_status(ContextStatus::from_bits(cx.bearers().active));
            if GSM_UMTS && let Some(nonce) = &nonce {
                let key_set = cx.key_set(Domain::Ps).map_or(KeySetId::NONE, |set| set.id);
                builder.nonce_ue(nonce).gprs_ciphering_key_sequence_number(key_set);
            } else if GSM_UMTS && key_set.is_mapped() && !request.from_idle {
                let native = self.security.non_current_native_id();
                builder.non_current_native_nas_key_set_identifier(native);
            }
            self.describe_ue(cx, &mut (&mut builder).into(), true, flag == Flag::SignallingActive);
            self.send_initial(cx, builder.finish(), self.phase.purpose());
        });
    }

    /// 5.5.3.2.4, 5.5.3.3.4.
    pub(crate) fn update_accepted(
        &mut self,
        cx: &mut Context<'_>,
        message: TrackingAreaUpdateAccept<'_>,
    ) {
        let Phase::Updating { kind, request, active } = self.phase else { return };
        let result = message.eps_update_result();
        let outcome = Outcome { combined: result.is_combined(), isr: result.is_isr_activated() };
        if !outcome.combined && !outcome.isr && result != EpsUpdateResult::TA_UPDATED {
            cx.tolerate(clause!("24.301 9.9.3.13", "a reserved update result"));
        }
        cx.stop(T3430);
        let status = message.eps_bearer_context_status().map(ContextStatus::bits);
        // Left with only its emergency connection, the UE lifts nothing from its forbidden lists.
        if cx.has_emergency_bearer()
            && status.is_some_and(|kept| keeps_only_emergency(cx.bearers(), kept))
        {
            cx.consider_emergency_attached();
        }
        self.accepted(cx, &message.into(), outcome);
        let procedure = Procedure::Update(kind);
        let clause = procedure.clause(clause!("24.301 5.5.3.2.4"), clause!("24.301 5.5.3.3.4"));
        self.enter_registered(cx, clause);
        if let Some(status) = status {
            cx.signal(Signal::BearersInNetwork(status));
        }
        if message.guti().is_some()
            || matches!(message.ms_identity(), Some(MobileIdentity::Tmsi(_)))
        {
            self.send_answer(cx, Sent::UpdateComplete);
        }
        // 5.3.1.2.1, case b. A detach or an emergency that waited for this update goes on at once.
        let is_unused = request.from_idle && !active && !self.link.bearers_up;
        let purpose = self.pending.purpose();
        if is_unused && self.detach_due(cx).is_none() && !purpose.is_response() {
            self.await_release(cx);
            if purpose.is_emergency() {
                self.stop_awaiting_release(cx);
            }
        }
    }

    /// 5.5.3.2.5, 5.5.3.3.5.
    pub(crate) fn update_rejected(
        &mut self,
        cx: &mut Context<'_>,
        message: TrackingAreaUpdateReject<'_>,
        protected: bool,
    ) {
        let rejection =
            Rejection { cause: message.emm_cause(), protected, back_off: message.t3346_value() };
        self.rejected(cx, rejection, message.extended_emm_cause());
    }

    /// 5.5.3.2.6, cases a to d, k and ka.
    pub(crate) fn update_failed(
        &mut self,
        cx: &mut Context<'_>,
        procedure: Procedure,
        failure: Failure,
    ) {
        if matches!(failure, Failure::ToldToWait(_) | Failure::WaitIgnored) {
            cx.set_update_status(System::Eps, UpdateStatus::NotUpdated);
        }
        if matches!(failure, Failure::ToldToWait(T3346)) {
            cx.reset_attempts(AttemptCounter::TrackingAreaUpdate);
        } else if failure != Failure::Barred {
            if matches!(failure, Failure::ToldToWait(_)) || self.phase.purpose().is_emergency_pdn()
            {
                // Nothing is counted, but the update that is still owed must not follow at once.
                cx.start(T3411);
            } else {
                self.count_update_failure(cx, procedure, failure);
            }
        }
        let clause = procedure.clause(clause!("24.301 5.5.3.2.6"), clause!("24.301 5.5.3.3.6"));
        self.abort(cx, clause);
    }

    fn count_update_failure(&self, cx: &mut Context<'_>, procedure: Procedure, failure: Failure) {
        if failure.is_protocol_error() {
            cx.exhaust_attempts(AttemptCounter::TrackingAreaUpdate);
        }
        let attempts = cx.count_failure(AttemptCounter::TrackingAreaUpdate);
        if procedure.is_combined() {
            combined_failed(cx, attempts);
        }
        if attempts == Attempts::Exhausted || !is_updated_here(cx) {
            cx.set_update_status(System::Eps, UpdateStatus::NotUpdated);
            if GSM_UMTS {
                cx.set_update_status(System::Gprs, UpdateStatus::NotUpdated);
            }
        }
        self.wait_to_retry(cx, attempts);
        if attempts == Attempts::Exhausted {
            cx.delete_equivalent_plmns();
            if cx.supports_gsm_umts() {
                cx.signal(Signal::SelectGsmUmts);
            }
        }
    }

    /// Starts T3411, or after the fifth failure T3402 (5.3.6).
    pub(crate) fn wait_to_retry(&self, cx: &mut Context<'_>, attempts: Attempts) {
        cx.wait_to_retry(System::Eps, attempts, self.granted.t3402);
    }
}

/// Whether the bearers that the network has `kept` leave an emergency bearer, and no other.
fn keeps_only_emergency(bearers: &Bearers, kept: u16) -> bool {
    kept & bearers.emergency != 0 && kept & bearers.active & !bearers.emergency == 0
}

/// 5.5.1.1, 5.5.3.1: T3402 earns five more attempts.
pub(crate) fn long_wait_over(cx: &mut Context<'_>) {
    cx.reset_attempts(AttemptCounter::EpsAttach);
    cx.reset_attempts(AttemptCounter::TrackingAreaUpdate);
    cx.signal(Signal::TryEveryPlmn);
}

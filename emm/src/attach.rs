//! The attach procedure: normal, combined and for emergency services (TS 24.301 5.5.1).

use nas_core::clause;
use nas_core::facts::built::EMERGENCY;
use nas_core::facts::{AttemptCounter, Attempts, GSM_UMTS};
use nas_core::host::{Obstacle, Reason};
use nas_core::ie::{EpsAttachResult, EpsAttachType};
use nas_core::machine::{Signal, System};
use nas_core::message::emm::{AttachAccept, AttachComplete, AttachReject, AttachRequest};
use nas_core::message::{Message, esm};
use nas_core::rules::cause::Rejection;
use nas_core::rules::decision::Hold;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Emm;
use crate::accept::Outcome;
use crate::decide::{Decision, Owed, Procedure, Trigger};
use crate::identities::{guti_for_attach, identity};
use crate::link::Sent;
use crate::options::combined::combined_failed;
use crate::phase::{Phase, delete_packet_registrations};
use crate::reject::Failure;

impl Emm {
    /// An attach may start: asks session management for the message that goes with it, once at each
    /// instant.
    pub(crate) fn ask_for_esm_message(&mut self, cx: &mut Context<'_>, kind: EpsAttachType) {
        let now = (cx.now.as_millis() as u32).to_le_bytes();
        if !matches!(self.phase, Phase::AwaitingEsm { asked, .. } if asked == now) {
            self.phase = Phase::AwaitingEsm { reattach: self.phase.owes_reattach(), asked: now };
            let mut need = self.pending.session.unwrap_or_default();
            need.emergency = is_emergency(kind);
            cx.signal(Signal::AttachWanted(need));
        }
    }

    /// No attach may start, so nobody can be served.
    pub(crate) fn attach_held(&mut self, cx: &mut Context<'_>, hold: Hold) {
        self.phase = Phase::Deregistered { reattach: self.phase.owes_reattach() };
        let is_leaving = GSM_UMTS && matches!(hold.obstacle, Obstacle::LeavingLte);
        self.refuse_pending(cx, if is_leaving { Reason::NotRegistered } else { hold.reason() });
    }

    /// 5.5.1.2.2, 5.5.1.3.2: session management has given the message to go with the request.
    pub(crate) fn attach(&mut self, cx: &mut Context<'_>, esm: &Message<'_>) {
        let (
            Phase::AwaitingEsm { .. },
            Decision::Start(procedure @ Procedure::Attach(kind), trigger),
        ) = (self.phase, self.decide_attach(cx))
        else {
            self.phase = Phase::Deregistered { reattach: self.phase.owes_reattach() };
            return cx.signal(Signal::AttachAborted);
        };
        if is_emergency(kind) {
            cx.consider_emergency_attached();
            cx.delete_identities_of_removed_usim();
        } else {
            cx.end_emergency_attach();
            cx.count_attach();
        }
        self.owed = Owed::NOTHING;
        cx.synchronise_bearers();
        cx.reset_attempts(AttemptCounter::TrackingAreaUpdate);
        cx.stop_retry_timers(System::Eps);
        self.begin(cx, procedure, trigger);
        let has_pdn = !matches!(esm.esm(), Some(esm::Kind::EsmDummyMessage(_)));
        self.follow_service_gap(cx, has_pdn);
        self.send_attach_request(cx, kind, esm);
    }

    /// 8.2.4.
    fn send_attach_request(
        &mut self,
        cx: &mut Context<'_>,
        kind: EpsAttachType,
        esm: &Message<'_>,
    ) {
        cx.with_buffer(|cx, buffer| {
            let guti = guti_for_attach(cx);
            let mut request = AttachRequest::builder(buffer);
            request
                .eps_attach_type(kind)
                .nas_key_set_identifier(self.security.key_set_id(cx))
                .eps_mobile_identity(identity(cx, guti))
                .esm_message_container(esm.octets());
            self.describe_ue(cx, &mut (&mut request).into(), guti.is_some(), false);
            self.send_initial(cx, request.finish(), self.phase.purpose());
        });
    }

    /// 5.5.1.2.4, 5.5.1.3.4. T3410 guards the wait for session management's answer too.
    pub(crate) fn attach_accepted(&mut self, cx: &mut Context<'_>, message: AttachAccept<'_>) {
        let result = message.eps_attach_result();
        let combined = result == EpsAttachResult::COMBINED_EPS_IMSI_ATTACH;
        if !combined && result != EpsAttachResult::EPS_ONLY {
            cx.tolerate(clause!("24.301 9.9.3.10", "a reserved attach result"));
        }
        if let Phase::Attaching { accepted, .. } = &mut self.phase {
            *accepted = true;
        }
        if GSM_UMTS {
            cx.reset_attempts(AttemptCounter::GprsAttach);
        }
        self.accepted(cx, &message.into(), Outcome { combined, isr: false });
        cx.deliver(message.esm_message_container(), true);
    }

    /// Session management has answered the container of the accept.
    pub(crate) fn complete_attach(&mut self, cx: &mut Context<'_>, esm: &Message<'_>) {
        let Some(procedure) = self.phase.procedure() else { return };
        cx.stop(T3410);
        let clause = procedure.clause(clause!("24.301 5.5.1.2.4"), clause!("24.301 5.5.1.3.4"));
        self.enter_registered(cx, clause);
        let has_bearer =
            matches!(esm.esm(), Some(esm::Kind::ActivateDefaultEpsBearerContextAccept(_)));
        if !has_bearer && !cx.may_have_no_pdn() {
            // 5.5.1.2.6 j. It counts as a failure, or the UE would attach again at once.
            cx.decided(clause!("24.301 5.5.1.2.6", "j: no default bearer"));
            self.owed.detach = Some(Trigger::NoDefaultBearer);
            return self.count_attach_failure(cx, procedure);
        }
        cx.reset_attempts(AttemptCounter::EpsAttach);
        cx.with_buffer(|cx, buffer| {
            let mut complete = AttachComplete::builder(buffer);
            self.send(cx, complete.esm_message_container(esm.octets()).finish());
        });
        // These two are no more than their header, so they can be sent again.
        if (has_bearer || matches!(esm.esm(), Some(esm::Kind::EsmDummyMessage(_))))
            && let Some(&header) = esm.octets().first_chunk()
        {
            self.link.last = Sent::AttachComplete(header);
        }
    }

    /// 5.5.1.2.5, 5.5.1.3.5.
    pub(crate) fn attach_rejected(
        &mut self,
        cx: &mut Context<'_>,
        message: AttachReject<'_>,
        protected: bool,
    ) {
        // 5.3.6: only a protected reject may set T3402. Any other brings its default back.
        if let Some(length) = message.t3402_value() {
            self.granted.t3402 = if protected { Some(length) } else { None };
        }
        if let Some(container) = message.esm_message_container() {
            cx.deliver(container, protected);
        }
        let rejection =
            Rejection { cause: message.emm_cause(), protected, back_off: message.t3346_value() };
        self.rejected(cx, rejection, message.extended_emm_cause());
    }

    /// 5.5.1.2.6, cases a to d, l and la.
    pub(crate) fn attach_failed(
        &mut self,
        cx: &mut Context<'_>,
        procedure: Procedure,
        failure: Failure,
    ) {
        if let Failure::ToldToWait(_) = failure {
            cx.reset_attempts(AttemptCounter::EpsAttach);
        } else if failure != Failure::Barred {
            if !self.phase.purpose().is_emergency_pdn() {
                if failure.is_protocol_error() {
                    cx.exhaust_attempts(AttemptCounter::EpsAttach);
                }
                self.count_attach_failure(cx, procedure);
            } else if procedure != Procedure::Attach(EpsAttachType::EPS_EMERGENCY_ATTACH) {
                // Our own choice: nothing is counted, but the same attach must not follow at once.
                cx.start(T3411);
            }
        }
        let clause = procedure.clause(clause!("24.301 5.5.1.2.6"), clause!("24.301 5.5.1.3.6"));
        self.deregister(cx, clause);
    }

    fn count_attach_failure(&mut self, cx: &mut Context<'_>, procedure: Procedure) {
        let attempts = cx.count_failure(AttemptCounter::EpsAttach);
        if procedure.is_combined() {
            combined_failed(cx, attempts);
        }
        if attempts == Attempts::Remain {
            return cx.start(T3411);
        }
        self.give_up_registration(cx);
        if cx.supports_gsm_umts() {
            cx.signal(Signal::SelectGsmUmts);
        }
        cx.signal(Signal::TryAnotherPlmn);
    }

    /// What five failed attaches, and a detach with no cause we know, have in common.
    pub(crate) fn give_up_registration(&mut self, cx: &mut Context<'_>) {
        // A detach that is owed needs the GUTI and the keys. They go when it is over.
        if self.owed.detach.is_none() {
            delete_packet_registrations(cx);
        }
        cx.delete_equivalent_plmns();
        self.wait_to_retry(cx, Attempts::Exhausted);
    }
}

fn is_emergency(kind: EpsAttachType) -> bool {
    EMERGENCY && kind == EpsAttachType::EPS_EMERGENCY_ATTACH
}

//! The GPRS attach procedure: normal, combined and for emergency services (TS 24.008 4.7.3).

use nas_core::clause;
use nas_core::facts::{AttemptCounter, Attempts, System};
use nas_core::host::{Domain, EstablishmentCause};
use nas_core::ie::{
    Cause, GprsAttachKind, GprsAttachOutcome, GprsAttachType, GprsCiphering, MobileIdentity,
};
use nas_core::message::gmm::{AttachAccept, AttachComplete, AttachReject, AttachRequest};
use nas_core::rules::cause::Rejection;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::accept::Outcome;
use crate::decide::{Procedure, Trigger};
use crate::identities::OldIdentity;
use crate::link::{LONGEST_REQUEST, Sent};
use crate::mobility::is_iu;
use crate::options::combined::follow_request;
use crate::phase::delete_packet_registrations;
use crate::reject::Failure;

impl Gmm {
    /// 4.7.3.1.1, 4.7.3.2.1.
    pub(crate) fn attach(&mut self, cx: &mut Context<'_>, kind: GprsAttachKind, trigger: Trigger) {
        if kind == GprsAttachKind::EMERGENCY_ATTACH {
            cx.consider_emergency_attached();
            cx.delete_identities_of_removed_usim();
        } else {
            cx.end_emergency_attach();
            cx.count_attach();
        }
        follow_request(cx, Procedure::Attach(kind));
        self.use_foreign_tlli(cx, &OldIdentity::for_attach(cx));
        // 4.7.7.4: the algorithm does not outlast the GMM context.
        self.use_ciphering(cx, GprsCiphering::NOT_USED);
        self.begin(cx, Procedure::Attach(kind), trigger, EstablishmentCause::Registration);
    }

    /// 9.4.1.
    pub(crate) fn send_attach_request(&mut self, cx: &mut Context<'_>, kind: GprsAttachKind) {
        let old = OldIdentity::for_attach(cx);
        let identity = match old.p_tmsi {
            Some(p_tmsi) => MobileIdentity::Tmsi(p_tmsi),
            None => cx.permanent_identity(Domain::Ps),
        };
        let follow_on = self.wants_follow_on(cx);
        let mut buffer = [0; LONGEST_REQUEST];
        let mut builder = AttachRequest::builder(&mut buffer);
        builder
            .attach_type(GprsAttachType::new().with_value(kind).with_follow_on_request(follow_on))
            .mobile_identity(identity);
        self.describe_ms(cx, &mut (&mut builder).into(), &old);
        self.send_request(cx, builder.finish());
    }

    /// 4.7.3.1.3, 4.7.3.2.3.
    pub(crate) fn attach_accepted(
        &mut self,
        cx: &mut Context<'_>,
        message: AttachAccept<'_>,
        protected: bool,
    ) {
        let Some(procedure) = self.phase.procedure() else { return };
        let result = message.attach_result();
        let combined = result.value() == GprsAttachOutcome::COMBINED;
        let outcome = Outcome { combined, protected, no_follow_on: result.no_follow_on_proceed() };
        self.granted.unprotected_emergency = is_iu(cx) && !protected;
        // TS 24.301 5.1.4: the attach holds for EPS too.
        cx.reset_attempts(AttemptCounter::GprsAttach);
        cx.reset_attempts(AttemptCounter::EpsAttach);
        cx.accept_isr(System::Gprs, false);
        if self.accepted(cx, &message.into(), outcome) {
            self.complete_attach(cx);
        }
        let clause = procedure.clause(
            clause!("24.008 4.7.3.1.3", "attached"),
            clause!("24.008 4.7.3.2.3", "attached"),
        );
        self.rest(cx, clause);
    }

    pub(crate) fn complete_attach(&mut self, cx: &mut Context<'_>) {
        self.send(cx, AttachComplete::builder(&mut [0; 2]).finish());
        self.link.last = Sent::AttachComplete;
    }

    /// 4.7.3.1.4, 4.7.3.2.4.
    pub(crate) fn attach_rejected(
        &mut self,
        cx: &mut Context<'_>,
        message: AttachReject<'_>,
        protected: bool,
    ) {
        self.store_t3302(cx, message.t3302_value(), protected);
        let (cause, back_off) = (message.gmm_cause(), message.t3346_value());
        self.rejected(cx, Rejection { cause, protected, back_off });
    }

    /// 4.7.3.1.5, cases b, c, d and i.
    pub(crate) fn attach_failed(
        &mut self,
        cx: &mut Context<'_>,
        procedure: Procedure,
        for_emergency: bool,
        failure: Failure,
    ) {
        cx.end_emergency_attach();
        self.owed.last_attempt = failure.last_attempt();
        // 4.7.3.1.4: a cause with no row deletes the equivalent PLMNs, but for these two.
        if let Failure::Rejected(cause) = failure
            && !matches!(cause, Cause::CONGESTION | Cause::NOT_AUTHORIZED_FOR_CSG)
        {
            cx.delete_equivalent_plmns();
        }
        if failure == Failure::ToldToWait {
            cx.reset_attempts(AttemptCounter::GprsAttach);
        } else if !for_emergency {
            self.count_attach_failure(cx, procedure);
        } else if procedure != Procedure::Attach(GprsAttachKind::EMERGENCY_ATTACH) {
            // Our own choice: nothing is counted, but the same attach must not follow at once.
            cx.start(T3311);
        }
        let clause = procedure.clause(
            clause!("24.008 4.7.3.1.5", "the attach failed"),
            clause!("24.008 4.7.3.2.5", "the attach failed"),
        );
        self.rest(cx, clause);
    }

    fn count_attach_failure(&mut self, cx: &mut Context<'_>, procedure: Procedure) {
        let attempts = cx.count_failure(AttemptCounter::GprsAttach);
        if procedure.is_combined() {
            self.combined_failed(cx, attempts);
        }
        if attempts == Attempts::Exhausted {
            delete_packet_registrations(cx);
            cx.delete_equivalent_plmns();
        }
        self.wait_to_retry(cx, attempts);
    }
}

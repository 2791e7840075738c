//! GPRS attach, normal, combined and for emergencies (TS 24.008 4.7.3).

use nas_core::host::{Domain, EstablishmentCause, Rat, Reason, UpdateStatus};
use nas_core::ie::{GprsAttachKind, GprsAttachType, GprsCiphering, MobileIdentity};
use nas_core::machine::{Context, System};
use nas_core::message::gmm::AttachRequest;
use nas_core::registration::Attempts;
use nas_core::rules::Service;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::advance::{awaits_retry, service};
use crate::identity::{OldIdentity, attaches_with_imsi, current_rai, describe_ms, key_set_id};
use crate::link::{LONGEST_REQUEST, is_iu};
use crate::procedure::{Failure, Kind, Procedure};

impl Gmm {
    /// Whether session management waits to set up an emergency connection.
    pub(crate) fn is_for_emergency(&self) -> bool {
        self.pending.session.is_some_and(|need| need.emergency)
    }

    /// Whether a connection, made or wanted, overrides the low priority (TS 24.008 1.8).
    pub(crate) fn has_normal_priority(&self, cx: &Context<'_>) -> bool {
        cx.registration.bearers.normal_priority
            || self.pending.session.is_some_and(|need| need.normal_priority)
    }

    /// Whether an attached MS must attach, not update: for an emergency in limited service
    /// (TS 24.008 4.2.5.1.6), or by "AttachWithIMSI" in a new PLMN (4.7.5).
    pub(crate) fn must_attach_afresh(&self, cx: &Context<'_>) -> bool {
        match service(cx) {
            Service::Limited => self.is_for_emergency() && is_iu(cx),
            Service::Normal => {
                attaches_with_imsi(cx)
                    && !cx.registration.has_emergency_bearer()
                    && self.granted.plmn != current_rai(cx).map(|rai| rai.plmn())
            }
            _ => false,
        }
    }

    /// TS 24.008 4.2.4.2; 4.7.3.1.5 a and j.
    pub(crate) fn attach_if_due(&mut self, cx: &mut Context<'_>) {
        if self.obstacle(cx).is_some() || cx.is_paused(Domain::Ps) {
            return;
        }
        let normal_priority = self.has_normal_priority(cx);
        let may_attach = cx.service(System::Gprs) == Service::Normal
            && cx.registration.ps_domain.wanted
            && !awaits_retry(cx)
            && !cx.is_attach_limited()
            && !cx.is_backed_off(Domain::Ps, normal_priority);
        // TS 24.008 4.4.1 h: after a manual choice MM does not wait for T3346.
        cx.registration.cs.alone |= cx.registration.manual_override && cx.is_running(T3346);
        let kind = match may_attach {
            true if self.combines(cx) => GprsAttachKind::COMBINED_ATTACH,
            true => GprsAttachKind::GPRS_ATTACH,
            false if self.is_for_emergency() && is_iu(cx) => GprsAttachKind::EMERGENCY_ATTACH,
            false => return,
        };
        cx.registration.emergency = !may_attach;
        if may_attach {
            cx.count_attach();
        } else {
            cx.registration.delete_identities_of_removed_usim();
        }
        self.note_request(cx, Kind::Attach(kind));
        self.use_foreign_tlli(cx, OldIdentity::for_attach(cx));
        // TS 24.008 4.7.7.4: the algorithm does not outlast the GMM context.
        self.use_ciphering(cx, GprsCiphering::NOT_USED);
        let cause = EstablishmentCause::Registration;
        self.begin(cx, Kind::Attach(kind), cause);
    }

    /// TS 24.008 4.7.3.1.1, 4.7.3.2.1, 9.4.1.
    pub(crate) fn send_attach_request(
        &mut self,
        cx: &mut Context<'_>,
        kind: GprsAttachKind,
        procedure: &Procedure,
    ) {
        let old = OldIdentity::for_attach(cx);
        let identity = match (old.p_tmsi, cx.registration.imsi()) {
            (Some(p_tmsi), _) => MobileIdentity::Tmsi(p_tmsi),
            (None, Some(imsi)) if cx.registration.is_usim_valid(Domain::Ps) => {
                MobileIdentity::Imsi(imsi)
            }
            _ => MobileIdentity::Imei(cx.config.imeisv.imei()),
        };
        let follow_on = self.wants_follow_on(cx);
        let mut buffer = [0; LONGEST_REQUEST];
        let mut request = AttachRequest::builder(&mut buffer);
        describe_ms!(request, cx, old, procedure);
        request
            .attach_type(GprsAttachType::new().with_value(kind).with_follow_on_request(follow_on))
            .drx_parameter(cx.drx_parameter())
            .mobile_identity(identity)
            .p_tmsi_type(old.p_tmsi.map(|_| old.kind));
        self.send_initial(cx, request.finish(), procedure.cause);
    }

    /// TS 24.008 4.7.3.1.5, cases b, c, d and i.
    pub(crate) fn attach_failed(
        &mut self,
        cx: &mut Context<'_>,
        procedure: &Procedure,
        failure: &Failure,
    ) {
        let registration = &mut *cx.registration;
        registration.emergency = false;
        self.owed.retry_in_new_cell = failure.retry_in_new_cell;
        if failure.reason == Reason::BackOff(T3346) {
            registration.gprs.attempts.attach.reset();
        } else if procedure.for_emergency {
            // It is not counted, but an ordinary attach must not follow with no pause.
            cx.start(T3311);
        } else {
            let attempts = registration.gprs.attempts.attach.count_failure();
            if procedure.kind.is_combined() {
                self.combined_failed(cx, attempts);
            }
            if attempts == Attempts::Exhausted {
                forget_packet_identities(cx);
                cx.registration.equivalent_plmns.clear();
            }
            self.wait_to_retry(cx, attempts);
        }
        self.rest(cx, procedure.kind.failure());
    }
}

/// Deletes the identities and keys of GPRS and of EPS, and sets GU2 and EU2.
pub(crate) fn forget_packet_identities(cx: &mut Context<'_>) {
    for system in [System::Gprs, System::Eps] {
        if system == System::Gprs || cx.supports(Rat::Eutran) {
            cx.registration.delete_identity(system);
            cx.registration.set_status(system, UpdateStatus::NotUpdated);
        }
    }
}

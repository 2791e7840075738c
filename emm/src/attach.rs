//! The attach procedure, normal, combined and for emergency services (TS 24.301 5.5.1).

use nas_core::clause;
use nas_core::host::{Domain, Reason, UpdateStatus};
use nas_core::ie::{EpsAttachResult, EpsAttachType, GutiType};
use nas_core::machine::{Context, Signal, System};
use nas_core::message::emm::{AttachAccept, AttachComplete, AttachReject, AttachRequest};
use nas_core::message::{Message, esm};
use nas_core::registration::{Attempts, GSM_UMTS, Tin};
use nas_core::rules::cause::Procedures;
use nas_timers::Timer;

use crate::accept::{Accept, note_sloppy};
use crate::access::{
    is_barred, is_exempt, may_attach_for_emergency, require_service, require_stopped,
};
use crate::connection::Sent;
use crate::reject::{Failure, Rejection};
use crate::request::{identity, mapped_guti, shared_ies};
use crate::tracking_area_update::Owed;
use crate::waiting::Purpose;
use crate::{Emm, State};

impl Emm {
    /// 5.2.2.3: attaches if that is wanted and allowed.
    pub(crate) fn advance_deregistered(&mut self, cx: &mut Context<'_>) {
        self.enter_deregistered(cx, clause!("24.301 5.2.2.4"));
        match self.choose_attach(cx) {
            Ok(emergency) if self.asked_for_esm != Some(cx.now) => {
                self.asked_for_esm = Some(cx.now);
                let mut need = self.waiting.session.unwrap_or_default();
                need.emergency = emergency;
                cx.signal(Signal::AttachWanted(need));
            }
            Ok(_) => {}
            Err(reason) => {
                self.asked_for_esm = None;
                self.refuse_waiting(cx, reason);
            }
        }
    }

    /// Whether an attach may start now and is one for emergency bearer services, or why none may.
    fn choose_attach(&self, cx: &mut Context<'_>) -> Result<bool, Reason> {
        let purpose = self.waiting.purpose();
        match self.require_normal_attach(cx, purpose) {
            Ok(()) => Ok(false),
            Err(reason) if purpose != Purpose::EmergencyPdn => Err(reason),
            Err(_) if cx.cell(System::Eps).is_none() => Err(Reason::NoCell),
            Err(_) if !may_attach_for_emergency(cx) => Err(Reason::NotSupported),
            Err(_) if is_barred(cx, purpose) => Err(Reason::Barred),
            Err(_) => require_stopped(cx, Timer::Pause).map(|()| true),
        }
    }

    fn require_normal_attach(&self, cx: &mut Context<'_>, purpose: Purpose) -> Result<(), Reason> {
        require_service(cx, cx.service(System::Eps))?;
        if !cx.registration.ps_domain.wanted {
            return Err(Reason::Detached);
        }
        let leaving = self.waiting.fallback.is_some_and(|fallback| fallback.leaving);
        if leaving || cx.registration.eutran_disabled.is_some() && cx.supports_gsm_umts() {
            return Err(Reason::NotRegistered);
        }
        require_stopped(cx, Timer::T3440)?;
        require_stopped(cx, Timer::Pause)?;
        if !self.overrides_retry(cx, purpose) {
            require_stopped(cx, Timer::T3411)?;
            require_stopped(cx, Timer::T3402)?;
        }
        if let Some((timer, _)) = cx.registration.bearers.attach_back_off {
            return Err(Reason::BackOff(timer));
        }
        if cx.is_attach_limited() {
            return Err(Reason::BackOff(Timer::AttachLimit));
        }
        // 5.5.1.2.6 m: under T3346 an emergency needs an attach of its own kind.
        self.require_access(
            cx,
            if purpose.is_emergency() { Purpose::Registration } else { purpose },
        )?;
        if cx.attaches_without_pdn() || is_exempt(cx, purpose) {
            Ok(())
        } else {
            require_stopped(cx, Timer::T3447)
        }
    }

    /// 5.5.1.2.2, 5.5.1.3.2: session management has given the message to go with the request.
    pub(crate) fn attach(&mut self, cx: &mut Context<'_>, esm: &Message<'_>) {
        let (Some(_), Ok(emergency)) = (self.asked_for_esm.take(), self.choose_attach(cx)) else {
            return cx.signal(Signal::AttachAborted);
        };
        let (procedure, attach_type) = if emergency {
            (Procedures::ATTACH, EpsAttachType::EPS_EMERGENCY_ATTACH)
        } else if self.is_combined(cx) {
            (Procedures::COMBINED_ATTACH, EpsAttachType::COMBINED_EPS_IMSI_ATTACH)
        } else {
            (Procedures::ATTACH, EpsAttachType::EPS_ATTACH)
        };
        cx.registration.emergency = emergency;
        if emergency {
            cx.registration.delete_identities_of_removed_usim();
        } else {
            cx.count_attach();
        }
        self.owed = Owed::NOTHING;
        cx.registration.bearers.out_of_step = false;
        cx.registration.eps.attempts.update.reset();
        cx.stop_retry_timers(System::Eps);
        let clause = match procedure {
            Procedures::COMBINED_ATTACH => clause!("24.301 5.5.1.3.2"),
            _ => clause!("24.301 5.5.1.2.2"),
        };
        let mut establishment = self.begin(
            cx,
            (procedure, self.waiting.purpose()),
            (State::RegisteredInitiated, Timer::T3410),
            clause,
        );
        self.note_service_gap(cx, !matches!(esm.esm(), Some(esm::Kind::EsmDummyMessage(_))));

        let registration = &*cx.registration;
        let anonymous = !registration.is_usim_valid(Domain::Ps) || must_give_imsi(cx);
        let mapped = mapped_guti(cx).filter(|_| !anonymous);
        let is_current = !anonymous && registration.tin != Some(Tin::Ptmsi);
        let guti = mapped.or(registration.eps.location.guti.filter(|_| is_current));
        if let (None, Some(establishment)) = (guti, &mut establishment) {
            establishment.identity = None;
        }
        let guti_type = if mapped.is_some() { GutiType::MAPPED } else { GutiType::NATIVE };
        cx.with_buffer(|cx, buffer| {
            let mut request = AttachRequest::builder(buffer);
            if cx.supports_gsm_umts() {
                request
                    .drx_parameter(cx.drx_parameter())
                    .ms_network_capability(cx.ms_network_capability());
            }
            let request = shared_ies!(self, cx, request, mapped.is_some())
                .eps_attach_type(attach_type)
                .eps_mobile_identity(identity(cx, guti))
                .old_guti_type(guti.and(Some(guti_type)))
                .ue_network_capability(cx.ue_network_capability())
                .additional_update_type(self.additional_update_type(cx, false))
                .esm_message_container(esm.octets());
            self.send(cx, request.finish(), establishment);
        });
    }

    /// 5.5.1.2.4, 5.5.1.3.4. T3410 guards the wait for session management's answer too.
    pub(crate) fn attach_accepted(&mut self, cx: &mut Context<'_>, message: AttachAccept<'_>) {
        let result = message.eps_attach_result();
        if !matches!(result, EpsAttachResult::EPS_ONLY | EpsAttachResult::COMBINED_EPS_IMSI_ATTACH)
        {
            note_sloppy(cx, clause!("24.301 9.9.3.10", "a reserved attach result"));
        }
        self.attempt.accepted = true;
        cx.registration.gprs.attempts.attach.reset();
        let combined = result == EpsAttachResult::COMBINED_EPS_IMSI_ATTACH;
        let (tai_list, t3412) = (Some(message.tai_list()), Some(message.t3412_value()));
        self.accepted(
            cx,
            &Accept { message: message.message(), combined, isr: false, tai_list, t3412 },
        );
        cx.deliver(message.esm_message_container(), true);
    }

    /// Session management has answered the container of the accept.
    pub(crate) fn complete_attach(&mut self, cx: &mut Context<'_>, esm: &Message<'_>) {
        cx.stop(Timer::T3410);
        let clause = self.attempt.clause(clause!("24.301 5.5.1.2.4"), clause!("24.301 5.5.1.3.4"));
        self.enter_registered(cx, clause);
        let mut repeatable = true;
        match esm.esm() {
            Some(esm::Kind::ActivateDefaultEpsBearerContextAccept(_)) => {
                cx.registration.bearers.active |= 1 << (esm.eps_bearer_identity() & 15);
            }
            Some(esm::Kind::EsmDummyMessage(_)) if cx.may_have_no_pdn() => {}
            _ if cx.may_have_no_pdn() => repeatable = false,
            _ => {
                // 5.5.1.2.6 j. It counts as a failure, or the UE would attach again at once.
                cx.decided(clause!("24.301 5.5.1.2.6", "j: no default bearer"));
                self.owed.detach = true;
                return self.count_attach_failure(cx);
            }
        }
        cx.registration.eps.attempts.attach.reset();
        cx.with_buffer(|cx, buffer| {
            let mut complete = AttachComplete::builder(buffer);
            self.send(cx, complete.esm_message_container(esm.octets()).finish(), None);
        });
        if let Some(header) = esm.octets().first_chunk().filter(|_| repeatable) {
            (self.link.last, self.link.esm_answer) = (Sent::AttachComplete, *header);
        }
    }

    /// 5.5.1.2.5, 5.5.1.3.5.
    pub(crate) fn attach_rejected(
        &mut self,
        cx: &mut Context<'_>,
        message: AttachReject<'_>,
        protected: bool,
    ) {
        // 5.3.6.
        if let Some(length) = message.t3402_value() {
            self.lengths.t3402 = Some(length).filter(|_| protected);
        }
        if let Some(container) = message.esm_message_container() {
            cx.deliver(container, protected);
        }
        let rejection = Rejection {
            cause: message.emm_cause(),
            protected,
            t3346: message.t3346_value(),
            extended: message.extended_emm_cause(),
        };
        let clause = self.attempt.clause(clause!("24.301 5.5.1.2.5"), clause!("24.301 5.5.1.3.5"));
        self.rejected(cx, rejection, clause);
    }

    /// 5.5.1.2.6, cases a to d, l and la.
    pub(crate) fn attach_failed(&mut self, cx: &mut Context<'_>, failure: Failure) {
        match failure {
            Failure::Barred => {}
            Failure::ToldToWait(_) => cx.registration.eps.attempts.attach.reset(),
            _ if self.attempt.purpose == Purpose::EmergencyPdn => {}
            _ => {
                if failure.is_protocol_error() {
                    cx.registration.eps.attempts.attach.exhaust();
                }
                self.count_attach_failure(cx);
            }
        }
        let clause = self.attempt.clause(clause!("24.301 5.5.1.2.6"), clause!("24.301 5.5.1.3.6"));
        self.deregister(cx, clause);
    }

    fn count_attach_failure(&mut self, cx: &mut Context<'_>) {
        let attempts = cx.registration.eps.attempts.attach.count_failure();
        self.combined_attempt_failed(cx, attempts);
        if attempts == Attempts::Remain {
            return cx.start(Timer::T3411);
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
        if !self.owed.detach {
            forget_packet_identities(cx);
        }
        cx.registration.equivalent_plmns.clear();
        self.start_t3402(cx);
    }
}

/// Sets EU2 and GU2, and deletes both systems' identities and keys.
pub(crate) fn forget_packet_identities(cx: &mut Context<'_>) {
    cx.registration.delete_identity(System::Eps);
    cx.registration.eps.location.status = UpdateStatus::NotUpdated;
    if GSM_UMTS {
        cx.registration.delete_identity(System::Gprs);
        cx.registration.gprs.location.status = UpdateStatus::NotUpdated;
    }
}

/// Whether the cell is in neither the registered PLMN nor an equivalent one.
pub(crate) fn is_in_new_plmn(cx: &Context<'_>) -> bool {
    let registration = &*cx.registration;
    let plmns = registration.cell.as_ref().zip(registration.registered_plmn);
    plmns.is_some_and(|(cell, registered)| !registration.are_equivalent(cell.plmn, registered))
}

/// 5.5.1.2.2: whether a new PLMN is told the IMSI and no temporary identity.
fn must_give_imsi(cx: &Context<'_>) -> bool {
    (cx.registration.subscription.attach_with_imsi || cx.is_narrowband()) && is_in_new_plmn(cx)
}

//! The tracking area updating procedure: normal, periodic and combined (TS 24.301 5.3.5, 5.5.3).

use nas_core::clause;
use nas_core::host::{Reason, UpdateStatus};
use nas_core::identity::Guti;
use nas_core::ie::{
    ContextStatus, EpsUpdateKind, EpsUpdateResult, EpsUpdateType, GutiType, KeySetId,
    MobileIdentity,
};
use nas_core::machine::{Context, Signal, System};
use nas_core::message::emm::{
    TrackingAreaUpdateAccept, TrackingAreaUpdateReject, TrackingAreaUpdateRequest,
};
use nas_core::registration::{Attempts, Bearers, GSM_UMTS, Tin};
use nas_core::rules::Service;
use nas_core::rules::cause::Procedures;
use nas_timers::Timer;

use crate::accept::{Accept, note_sloppy};
use crate::access::{
    has_emergency_pdn, is_exempt, is_in_tai_list, is_updated, may_attach_for_emergency,
    require_service, require_stopped, service,
};
use crate::attach::is_in_new_plmn;
use crate::connection::Sent;
use crate::machine::hasten_update;
use crate::reject::{Failure, Rejection};
use crate::request::{mapped_guti, shared_ies};
use crate::waiting::Purpose;
use crate::{Emm, Registered, State};

/// What the UE owes the network, besides what the shared data shows.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Owed {
    pub normal: bool,
    pub periodic: bool,
    pub load_balancing: bool,
    /// The next update asks the network to forget the UE's radio capability.
    pub radio_capability: bool,
    /// A setting has changed since the last request was built, so its accept settles nothing.
    pub outdated: bool,
    /// A detach from EPS, although the user has not asked to stay away.
    pub detach: bool,
    /// The attach that a detach by the network asked for.
    pub reattach: bool,
}

impl Owed {
    pub const NOTHING: Self = Self {
        normal: false,
        periodic: false,
        load_balancing: false,
        radio_capability: false,
        outdated: false,
        detach: false,
        reattach: false,
    };
}

/// Whether the network knows where the UE is: the condition of 5.5.3.2.6 and 5.6.1.1.
pub(crate) fn is_known_here(cx: &Context<'_>) -> bool {
    is_updated(cx) && is_in_tai_list(cx) && !(GSM_UMTS && cx.registration.tin == Some(Tin::Ptmsi))
}

impl Emm {
    /// 5.2.3.2: detaches, updates or asks for service, whichever is owed and allowed.
    pub(crate) fn advance_registered(&mut self, cx: &mut Context<'_>) {
        if self.must_attach_again(cx) {
            return self.deregister(cx, clause!("24.301 5.2.2.1", "an update would not do"));
        }
        let old_guti = self.update_to_start(cx);
        // 5.5.2.2.4 f: only a new tracking area makes a detach wait for an update.
        if (old_guti.is_none() || is_in_tai_list(cx)) && self.detach_if_due(cx) {
            return;
        }
        if let Some(old_guti) = old_guti {
            return self.update(cx, old_guti);
        }
        self.enter_registered(cx, clause!("24.301 5.2.3.2"));
        if !cx.registration.power.asleep && is_known_here(cx) {
            cx.registration.eps.location.last_tai = self.place.area;
        }
        self.serve(cx);
    }

    /// Whether the UE must detach locally, since only an attach can give it what it needs.
    fn must_attach_again(&self, cx: &Context<'_>) -> bool {
        let registration = &*cx.registration;
        let emergency = self.waiting.first() == Some(Purpose::EmergencyPdn);
        match service(cx) {
            _ if self.owed.detach || registration.power.asleep => false,
            Service::NoCell => false,
            Service::NoImsi => true,
            // 5.2.3.2.3.
            Service::Limited => emergency && may_attach_for_emergency(cx),
            Service::Normal => {
                // 5.5.3.2.2 a.
                registration.subscription.attach_with_imsi
                    && is_in_new_plmn(cx)
                    && !has_emergency_pdn(cx)
                    || old_guti(cx).is_none() && self.is_update_owed(cx)
            }
        }
    }

    /// The triggers of 5.5.3.2.2 and 5.5.3.3.2, but for T3412.
    fn is_normal_update_owed(&self, cx: &Context<'_>) -> bool {
        let registration = &*cx.registration;
        // A service request needs keys and an M-TMSI.
        let cannot_ask = self.waiting.first().is_some()
            && !self.link.served
            && (self.security.key_set_id(cx).is_none() || registration.eps.location.guti.is_none());
        !is_known_here(cx)
            || self.owed.normal
            || self.owed.load_balancing
            || registration.power.changed
            || registration.bearers.out_of_step
            || self.is_imsi_attach_due(cx)
            || registration.is_trying_csg()
            || cannot_ask
    }

    /// 5.5.3.2.2 n, o and za.
    pub(crate) fn setting_changed(&mut self, cx: &mut Context<'_>) {
        (self.owed.normal, self.owed.outdated) = (true, true);
        hasten_update(cx);
    }

    pub(crate) fn is_update_owed(&self, cx: &Context<'_>) -> bool {
        self.owed.periodic || self.is_normal_update_owed(cx)
    }

    /// 5.2.2.3.3, 5.2.3.2.2: whether a request makes the UE try again before T3411 or T3402 expires.
    pub(crate) fn overrides_retry(&self, cx: &Context<'_>, purpose: Purpose) -> bool {
        let has_no_service = !self.state.has_context() || !is_known_here(cx);
        let urgent = purpose.is_response()
            || matches!(purpose, Purpose::EmergencyPdn | Purpose::ExceptionData);
        has_no_service && (urgent || purpose == Purpose::Sms && self.is_combined(cx))
    }

    /// Why no update may start now, if none may.
    pub(crate) fn require_update_allowed(&self, cx: &mut Context<'_>) -> Result<(), Reason> {
        let purpose = self.waiting.purpose();
        require_service(cx, service(cx))?;
        let disabled = GSM_UMTS
            && cx.registration.eutran_disabled.is_some()
            && !cx.registration.has_emergency_bearer();
        if disabled || self.waiting.fallback.is_some_and(|fallback| fallback.leaving) {
            return Err(Reason::Busy);
        }
        require_stopped(cx, Timer::Pause)?;
        if !self.overrides_retry(cx, purpose) {
            require_stopped(cx, Timer::T3411)?;
            require_stopped(cx, Timer::T3402)?;
        }
        // 5.5.3.2.6 l: T3346 does not hold in EMM-CONNECTED mode.
        if self.link.served { Ok(()) } else { self.require_access(cx, purpose) }
    }

    /// The old GUTI of the update that is owed and allowed now, if there is one.
    fn update_to_start(&self, cx: &mut Context<'_>) -> Option<Guti> {
        if cx.registration.power.asleep || !self.is_update_owed(cx) {
            return None;
        }
        let allowed = self.require_update_allowed(cx);
        if allowed == Err(Reason::BackOff(Timer::T3346)) && !is_known_here(cx) {
            // 5.3.9, 5.5.3.2.6 l.
            cx.registration.eps.location.status = UpdateStatus::NotUpdated;
        }
        allowed.ok().and(old_guti(cx))
    }

    /// 5.6.1.6 f: an update takes the place of a service request.
    pub(crate) fn yield_to_update(&mut self, cx: &mut Context<'_>) {
        if self.update_to_start(cx).is_some() {
            self.refuse_payload(cx, Reason::Busy);
            self.abort(cx, clause!("24.301 5.6.1.6", "f: an update is due"));
        }
    }

    fn update_kind(&self, cx: &Context<'_>) -> (Procedures, EpsUpdateKind) {
        if !self.is_normal_update_owed(cx) {
            (Procedures::PERIODIC_UPDATE, EpsUpdateKind::PERIODIC_UPDATING)
        } else if !self.is_combined(cx) {
            (Procedures::UPDATE, EpsUpdateKind::TA_UPDATING)
        } else if !cx.registration.cs.association.holds_for(System::Eps) {
            (Procedures::COMBINED_UPDATE, EpsUpdateKind::COMBINED_TA_LA_UPDATING_WITH_IMSI_ATTACH)
        } else {
            (Procedures::COMBINED_UPDATE, EpsUpdateKind::COMBINED_TA_LA_UPDATING)
        }
    }

    /// The "active" and "signalling active" flags, for one who waits (5.5.3.2.2; 5.5.3.2.6 la, o).
    fn active_flags(&self, cx: &Context<'_>, purpose: Purpose) -> (bool, bool) {
        let exempt = is_exempt(cx, purpose);
        if purpose == Purpose::Registration || cx.is_running(Timer::T3447) && !exempt {
            (false, false)
        } else if cx.uses_control_plane() && !self.waiting.data {
            (false, exempt || purpose == Purpose::ExceptionData || !cx.is_running(Timer::T3448))
        } else {
            (cx.registration.bearers.active != 0, false)
        }
    }

    /// 5.5.3.2.2, 5.5.3.3.2.
    fn update(&mut self, cx: &mut Context<'_>, old_guti: Guti) {
        let (procedure, kind) = self.update_kind(cx);
        let purpose = self.waiting.purpose();
        let (active, signalling_active) = self.active_flags(cx, purpose);
        (self.non_eps.retrying, self.owed.outdated) = (false, false);
        // The request has the bearer status. If it fails, another is owed.
        self.owed.normal |= core::mem::take(&mut cx.registration.bearers.out_of_step);
        cx.registration.gprs.pmm_out_of_step = false;
        cx.stop_all(&[Timer::T3411, Timer::T3402, Timer::T3442]);
        let clause = match procedure {
            Procedures::COMBINED_UPDATE => clause!("24.301 5.5.3.3.2"),
            _ => clause!("24.301 5.5.3.2.2"),
        };
        let establishment = self.begin(
            cx,
            (procedure, purpose),
            (State::TrackingAreaUpdatingInitiated, Timer::T3430),
            clause,
        );
        self.attempt.active = active || signalling_active;
        self.note_service_gap(cx, self.attempt.active);

        let mapped = mapped_guti(cx).is_some();
        let nonce = (mapped && self.attempt.from_idle).then(|| self.security.draw_nonce(cx));
        cx.with_buffer(|cx, buffer| {
            let mut request = TrackingAreaUpdateRequest::builder(buffer);
            if let Some(nonce) = &nonce {
                let key_set =
                    cx.registration.gprs.key_set.as_ref().map_or(KeySetId::NONE, |set| set.id);
                request.nonce_ue(nonce).gprs_ciphering_key_sequence_number(key_set);
            } else if GSM_UMTS
                && self.security.key_set_id(cx).is_mapped()
                && !self.attempt.from_idle
            {
                request.non_current_native_nas_key_set_identifier(
                    self.security.non_current_native_id(),
                );
            }
            if procedure != Procedures::PERIODIC_UPDATE {
                request.ue_network_capability(cx.ue_network_capability()).ms_network_capability(
                    cx.supports_gsm_umts().then(|| cx.ms_network_capability()),
                );
            }
            if procedure != Procedures::PERIODIC_UPDATE || signalling_active {
                request.additional_update_type(self.additional_update_type(cx, signalling_active));
            }
            let request = shared_ies!(self, cx, request, mapped)
                .eps_update_type(EpsUpdateType::new().with_value(kind).with_active_flag(active))
                .old_guti(old_guti)
                .old_guti_type(if mapped { GutiType::MAPPED } else { GutiType::NATIVE })
                .ue_radio_capability_information_update_needed(
                    self.owed.radio_capability.then_some(true),
                )
                .eps_bearer_context_status(ContextStatus::from_bits(
                    cx.registration.bearers.active,
                ));
            self.send(cx, request.finish(), establishment);
        });
    }

    /// 5.5.3.2.4, 5.5.3.3.4.
    pub(crate) fn update_accepted(
        &mut self,
        cx: &mut Context<'_>,
        message: TrackingAreaUpdateAccept<'_>,
    ) {
        let result = message.eps_update_result();
        let (combined, isr) = (result.is_combined(), result.is_isr_activated());
        if !combined && !isr && result != EpsUpdateResult::TA_UPDATED {
            note_sloppy(cx, clause!("24.301 9.9.3.13", "a reserved update result"));
        }
        cx.stop(Timer::T3430);
        let (tai_list, t3412) = (message.tai_list(), message.t3412_value());
        let accept = Accept { message: message.message(), combined, isr, tai_list, t3412 };
        let status = message.eps_bearer_context_status().map(ContextStatus::bits);
        // Left with only its emergency connection, the UE lifts nothing from its forbidden lists.
        let Bearers { active, emergency, .. } = cx.registration.bearers;
        cx.registration.emergency |=
            status.is_some_and(|kept| kept & emergency != 0 && kept & active & !emergency == 0);
        self.accepted(cx, &accept);
        let clause = self.attempt.clause(clause!("24.301 5.5.3.2.4"), clause!("24.301 5.5.3.3.4"));
        self.enter_registered(cx, clause);
        if let Some(status) = status {
            cx.signal(Signal::BearersInNetwork(status));
        }
        if accept.guti().is_some() || matches!(accept.ms_identity(), Some(MobileIdentity::Tmsi(_)))
        {
            self.send_answer(cx, Sent::UpdateComplete);
        }
        // 5.3.1.2.1, case b. A detach or an emergency that waited for this update goes on at once.
        let idle = self.attempt.from_idle && !self.attempt.active && !self.link.bearers_up;
        let purpose = self.waiting.purpose();
        if idle && self.detach_due(cx).is_none() && !purpose.is_response() {
            self.linger(cx);
            if purpose.is_emergency() {
                self.stop_lingering(cx);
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
        let rejection = Rejection {
            cause: message.emm_cause(),
            protected,
            t3346: message.t3346_value(),
            extended: message.extended_emm_cause(),
        };
        let clause = self.attempt.clause(clause!("24.301 5.5.3.2.5"), clause!("24.301 5.5.3.3.5"));
        self.rejected(cx, rejection, clause);
    }

    /// 5.5.3.2.6, cases a to d, k and ka.
    pub(crate) fn update_failed(&mut self, cx: &mut Context<'_>, failure: Failure) {
        if matches!(failure, Failure::ToldToWait(_) | Failure::WaitIgnored) {
            cx.registration.eps.location.status = UpdateStatus::NotUpdated;
        }
        match failure {
            Failure::Barred => {}
            Failure::ToldToWait(Timer::T3346) => cx.registration.eps.attempts.update.reset(),
            // Nothing is counted, but the update that is still owed must not follow at once.
            Failure::ToldToWait(_) => cx.start(Timer::T3411),
            _ if self.attempt.purpose == Purpose::EmergencyPdn => cx.start(Timer::T3411),
            _ => self.count_update_failure(cx, failure),
        }
        let clause = self.attempt.clause(clause!("24.301 5.5.3.2.6"), clause!("24.301 5.5.3.3.6"));
        self.abort(cx, clause);
    }

    fn count_update_failure(&mut self, cx: &mut Context<'_>, failure: Failure) {
        let counter = &mut cx.registration.eps.attempts.update;
        if failure.is_protocol_error() {
            counter.exhaust();
        }
        let attempts = counter.count_failure();
        self.combined_attempt_failed(cx, attempts);
        if attempts == Attempts::Exhausted || !is_known_here(cx) {
            cx.registration.eps.location.status = UpdateStatus::NotUpdated;
            cx.registration.gprs.location.status = UpdateStatus::NotUpdated;
        }
        if attempts == Attempts::Remain {
            return cx.start(Timer::T3411);
        }
        cx.registration.equivalent_plmns.clear();
        self.start_t3402(cx);
        if cx.supports_gsm_umts() {
            cx.signal(Signal::SelectGsmUmts);
        }
    }

    /// 5.3.5: T3412 has expired.
    pub(crate) fn periodic_update_due(&mut self, cx: &mut Context<'_>) {
        if !self.state.has_context() {
            return;
        }
        // A request may be waiting for its connection.
        let substate = match self.state {
            State::Registered(substate) => substate,
            _ => Registered::NormalService,
        };
        if cx.registration.emergency && self.place.in_s1_mode {
            return self.deregister(cx, clause!("24.301 5.3.5", "attached for emergency services"));
        }
        self.owed.periodic = true;
        if cx.registration.power.asleep {
            return;
        }
        if substate == Registered::NoCellAvailable {
            cx.registration.cs.association.lapse_for(System::Eps);
        }
        let can_update = matches!(
            substate,
            Registered::NormalService
                | Registered::AttemptingToUpdate
                | Registered::AttemptingToUpdateMm
        );
        if GSM_UMTS
            && cx.registration.tin == Some(Tin::RatRelated)
            && (!can_update || cx.is_running(Timer::T3346))
            && let Some(length) = self.lengths.t3423()
        {
            cx.start_for(Timer::T3423, length);
        }
    }
}

fn old_guti(cx: &Context<'_>) -> Option<Guti> {
    mapped_guti(cx).or(cx.registration.eps.location.guti)
}

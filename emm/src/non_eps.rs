//! The part of a combined procedure that is for non-EPS services, and "SMS only" in NB-S1 mode
//! (TS 24.301 4.5, 5.5.1.2.4A, 5.5.1.3.4, 5.5.1.3.6, 5.5.3.2.4A, 5.5.3.3.4, 5.5.3.3.6).

use nas_core::clause;
use nas_core::host::{Domain, Mode, UpdateStatus};
use nas_core::identity::Plmn;
use nas_core::ie::{AdditionalUpdateResult, Cause, MobileIdentity, SmsServicesStatus};
use nas_core::machine::{Context, Signal, System};
use nas_core::registration::{Association, Attempts, EutranDisabled, List, NonEpsGrant, Tin};
use nas_core::rules::cause::Procedures;
use nas_timers::Timer;

use crate::accept::{Accept, note_sloppy};
use crate::{Emm, State};

/// Where the UE stands with the services that EMM gets for the circuit domain.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct NonEps {
    /// The PLMNs that have none to give, until switch-off.
    refused_in: List<Plmn, 4>,
    /// The last combined procedure gave no CS fallback that a voice centric UE would stay for.
    no_voice: bool,
    /// A combined procedure succeeded for EPS only, and another is to follow.
    pub retrying: bool,
    /// NB-S1 mode: the network gives SMS with no combined attach.
    pub sms_granted: bool,
    /// NB-S1 mode: the USIM is invalid for that.
    pub sms_refused: bool,
    /// The user has a connection for SMS.
    pub sms_open: bool,
    /// The UE is to leave for 2G or 3G, once the current procedure has been completed.
    leaving: bool,
}

impl NonEps {
    pub const UNTRIED: Self = Self {
        refused_in: List::new(),
        no_voice: false,
        retrying: false,
        sms_granted: false,
        sms_refused: false,
        sms_open: false,
        leaving: false,
    };
}

/// CS/PS mode 1, with somewhere to go for voice: this UE has no IMS voice (4.3.1).
pub(crate) fn needs_cs_voice(cx: &Context<'_>) -> bool {
    cx.config.mode == Mode::CsPs && cx.is_voice_centric() && cx.supports_gsm_umts()
}

/// Cause #2, in an accept or a detach.
pub(crate) fn imsi_unknown(cx: &mut Context<'_>) {
    cx.registration.delete_identity(System::Cs);
    cx.registration.cs.location.status = UpdateStatus::RoamingNotAllowed;
    cx.registration.cs_domain.cause = Some(Cause::IMSI_UNKNOWN_IN_HSS);
    cx.invalidate_usim(Domain::Cs, false);
    cx.deregistered(System::Cs);
}

impl Emm {
    fn is_refused_here(&self) -> bool {
        self.place.area.is_some_and(|area| self.non_eps.refused_in.contains(&area.plmn()))
    }

    fn refuse_here(&mut self) {
        if let Some(area) = self.place.area {
            self.non_eps.refused_in.insert(area.plmn());
        }
    }

    /// 4.3.2.2: the usage setting has changed. In PS mode the UE has no voice, and tells nobody.
    pub(crate) fn usage_changed(&mut self, cx: &mut Context<'_>) {
        if cx.voice_domain_preference().is_none() {
            return;
        }
        self.setting_changed(cx);
        let on_lte = self.place.in_s1_mode;
        if cx.registration.tin == Some(Tin::RatRelated) {
            // 5.5.3.2.4: ISR ends, since the other core node has the old setting.
            cx.registration.tin = Some(if on_lte { Tin::Guti } else { Tin::Ptmsi });
        }
        if !cx.is_voice_centric() {
            self.non_eps.leaving = false;
            cx.registration.eutran_disabled.take_if(|why| *why == EutranDisabled::InThisPlmn);
            cx.stop(Timer::EutranDisabled);
        } else if on_lte && (self.non_eps.no_voice || self.non_eps.retrying) {
            self.leave_for_voice(cx);
        }
    }

    /// 5.1.5: whether attach and update are combined ones. They stay so until a detach from non-EPS
    /// services is over (5.2.3.2.8).
    pub(crate) fn is_combined(&self, cx: &Context<'_>) -> bool {
        let registration = &*cx.registration;
        let needs_none = registration.emergency || cx.is_narrowband() && cx.config.sms_only;
        let has_both =
            registration.ps_domain.attached && registration.cs.association.holds_for(System::Eps);
        (cx.wants_cs() || has_both) && !needs_none && !self.is_refused_here()
    }

    /// 5.5.3.3.2: whether non-EPS services alone are reason for an update. After a service request
    /// rejected with #18 the UE waits for another (5.6.1.5).
    pub(crate) fn is_imsi_attach_due(&self, cx: &Context<'_>) -> bool {
        let domain = &cx.registration.cs_domain;
        let is_unavailable =
            domain.attached && domain.cause == Some(Cause::CS_DOMAIN_NOT_AVAILABLE);
        self.is_combined(cx)
            && !cx.registration.cs.association.holds_for(System::Eps)
            && !is_unavailable
    }

    /// 5.3.15: whether a normal attach or update asks for "SMS only".
    pub(crate) fn asks_for_sms(&self, cx: &Context<'_>) -> bool {
        cx.is_narrowband()
            && cx.config.sms_only
            && !self.non_eps.sms_refused
            && !self.is_refused_here()
    }

    /// What an accept says of non-EPS services. It also decides on the update attempt counter.
    pub(crate) fn non_eps_result(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) {
        let succeeded = if self.attempt.procedure == Procedures::PERIODIC_UPDATE {
            if accept.combined && cx.registration.cs_domain.attached {
                store_cs_identity(cx, accept);
            }
            true
        } else if self.attempt.is_combined() {
            self.combined_result(cx, accept)
        } else {
            !self.asks_for_sms(cx) || self.sms_result(cx, accept)
        };
        self.non_eps.retrying = !succeeded && self.attempt.is_combined();
        if succeeded {
            return cx.registration.eps.attempts.update.reset();
        }
        self.owed.normal = true;
        match cx.registration.eps.attempts.update.count_failure() {
            Attempts::Remain => cx.start(Timer::T3411),
            Attempts::Exhausted => {
                self.start_t3402(cx);
                if self.non_eps.retrying && accept.cause() != Some(Cause::CONGESTION) {
                    self.leave_for_voice(cx);
                }
            }
        }
    }

    /// Tells whether there is nothing to try again.
    fn combined_result(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) -> bool {
        if accept.combined {
            self.combined_succeeded(cx, accept);
            return true;
        }
        cx.deregistered(System::Cs);
        cx.registration.cs_domain.cause = accept.cause();
        match accept.cause() {
            Some(Cause::IMSI_UNKNOWN_IN_HSS) => imsi_unknown(cx),
            Some(Cause::CS_DOMAIN_NOT_AVAILABLE) => {
                cx.registration.cs.location.status = UpdateStatus::NotUpdated;
                self.refuse_here();
                cx.registration.cs.unavailable_in = self.place.area.map(|area| area.plmn());
                self.leave_for_voice(cx);
            }
            Some(Cause::CONGESTION) => {
                cx.registration.eps.attempts.update.exhaust();
                return false;
            }
            _ => return false,
        }
        true
    }

    fn combined_succeeded(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) {
        self.non_eps.no_voice = false;
        store_cs_identity(cx, accept);
        if cx.registration.cs.location.lai.is_none() {
            let clause = if self.state == State::RegisteredInitiated {
                clause!("24.301 8.2.1.3", "a combined accept with no LAI")
            } else {
                clause!("24.301 8.2.26.6", "a combined accept with no LAI")
            };
            note_sloppy(cx, clause);
        }
        let grant = match accept.additional_result() {
            Some(AdditionalUpdateResult::SMS_ONLY) => NonEpsGrant::SmsOnly,
            Some(AdditionalUpdateResult::CS_FALLBACK_NOT_PREFERRED) => {
                NonEpsGrant::FallbackNotPreferred
            }
            _ => NonEpsGrant::Full,
        };
        // TS 24.008 4.7.2.2 a: under ISR, the SGSN has not heard of the UE since T3312 expired.
        let sgsn_missed_update = cx.registration.tin == Some(Tin::RatRelated)
            && cx.registration.gprs.periodic_update_missed;
        let cs = &mut cx.registration.cs;
        cs.attempts.reset();
        cs.association =
            if sgsn_missed_update { Association::ForEps } else { Association::ForBoth };
        // Item 1 of 5.5.1.3.6 and 5.5.3.3.6: the UE takes no more than it asked for.
        cs.grant = if cx.config.sms_only { NonEpsGrant::SmsOnly } else { grant };
        cx.registered(System::Cs);
        if grant != NonEpsGrant::Full {
            self.leave_for_voice(cx);
        }
    }

    /// Tells whether there is nothing to try again.
    fn sms_result(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) -> bool {
        let granted = accept.additional_result() == Some(AdditionalUpdateResult::SMS_ONLY);
        self.non_eps.sms_granted = granted;
        match accept.sms_status() {
            _ if granted => {}
            Some(SmsServicesStatus::NOT_AVAILABLE) => {
                self.non_eps.sms_refused = true;
                if cx.registration.subscription.use_t3245 {
                    cx.keep_running(Timer::T3245);
                }
            }
            Some(SmsServicesStatus::NOT_AVAILABLE_IN_THIS_PLMN) => self.refuse_here(),
            Some(SmsServicesStatus::CONGESTION) => {
                cx.registration.eps.attempts.update.exhaust();
                return false;
            }
            _ => return false,
        }
        true
    }

    /// 5.5.1.3.6 and 5.5.3.3.6, item 3: a failure has been counted.
    pub(crate) fn combined_attempt_failed(&self, cx: &mut Context<'_>, attempts: Attempts) {
        if self.attempt.is_combined() {
            cx.registration.cs.location.status = UpdateStatus::NotUpdated;
            if attempts == Attempts::Exhausted {
                // With no LAI and no TMSI there is no registration left to update.
                cx.registration.delete_identity(System::Cs);
                cx.registration.cs.association.lapse_for(System::Eps);
                cx.registration.cs.association.lapse_for(System::Gprs);
            }
        }
    }

    /// A voice centric UE does not stay where it cannot have voice.
    pub(crate) fn leave_for_voice(&mut self, cx: &mut Context<'_>) {
        self.non_eps.no_voice = true;
        if needs_cs_voice(cx) {
            self.disable_eutran(cx, EutranDisabled::InThisPlmn);
        }
    }

    /// 4.5.
    pub(crate) fn disable_eutran(&mut self, cx: &mut Context<'_>, until: EutranDisabled) {
        if cx.supports_gsm_umts() {
            cx.decided(clause!("24.301 4.5", "E-UTRA disabled"));
            cx.registration.eutran_disabled = Some(until);
            self.non_eps.leaving = true;
        }
    }

    /// 4.5: leaves for 2G or 3G with no detach, once the answer to an accept has been sent. An
    /// emergency goes first.
    pub(crate) fn leave_if_disabled(&mut self, cx: &mut Context<'_>) {
        let busy = self.has_request() || cx.registration.has_emergency_bearer();
        if !busy && core::mem::take(&mut self.non_eps.leaving) {
            self.release(cx);
            cx.signal(Signal::SelectGsmUmts);
        }
    }
}

fn store_cs_identity(cx: &mut Context<'_>, accept: &Accept<'_>) {
    let registration = &mut *cx.registration;
    if let Some(lai) = accept.lai() {
        registration.cs.location.lai = Some(lai);
        registration.forbidden.allow_la(lai);
    }
    match accept.ms_identity() {
        Some(MobileIdentity::Tmsi(tmsi)) => registration.cs.location.tmsi = Some(tmsi),
        Some(MobileIdentity::Imsi(_)) => registration.cs.location.tmsi = None,
        _ => {}
    }
}

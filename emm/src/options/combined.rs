//! The part of a combined procedure that is for non-EPS services, and "SMS only" in NB-S1 mode
//! (TS 24.301 4.5, 5.5.1.2.4A, 5.5.1.3.4, 5.5.1.3.6, 5.5.3.2.4A, 5.5.3.3.4, 5.5.3.3.6).

use nas_core::clause;
use nas_core::facts::built::CS_FALLBACK;
use nas_core::facts::built::IfGsmUmts;
use nas_core::facts::{
    Association, AttemptCounter, Attempts, EutraDisabled, Facts, GSM_UMTS, List, NonEpsGrant,
    System,
};
use nas_core::host::{Domain, Mode, UpdateStatus};
use nas_core::identity::Plmn;
use nas_core::ie::{AdditionalUpdateResult, Cause, SmsServicesStatus};
use nas_core::machine::Signal;
use nas_core::message::emm::RegistrationAccept;
use nas_core::persist;
use nas_core::runtime::Context;
use nas_timers::Timer::EutranDisabled;

use super::fallback::FALLS_BACK;
use crate::Emm;
use crate::decide::Trigger;

/// Where the UE stands with the services that EMM gets for the circuit domain.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct NonEps {
    /// The PLMNs that have none to give, until switch-off.
    refused_in: List<Plmn, 4>,
    /// A combined procedure succeeded for EPS only, and another is to follow.
    retrying: bool,
    /// NB-S1 mode: the network gives SMS with no combined attach.
    sms_granted: bool,
    /// The last combined procedure gave no CS fallback that a voice centric UE would stay for.
    no_voice: IfGsmUmts<bool>,
    /// The UE is to leave for 2G or 3G, once the current procedure has been completed.
    leaving: IfGsmUmts<bool>,
}

impl NonEps {
    pub const UNTRIED: Self = Self {
        refused_in: List::new(),
        retrying: false,
        sms_granted: false,
        no_voice: IfGsmUmts::new(false),
        leaving: IfGsmUmts::new(false),
    };

    pub fn is_retrying(&self) -> bool {
        self.retrying
    }

    pub fn stop_retrying(&mut self) {
        self.retrying = false;
    }

    /// Forgets what belongs to the EMM context.
    pub fn forget_context(&mut self) {
        self.retrying = false;
        self.sms_granted = false;
    }
}

/// What an accept leaves of the request for non-EPS services.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Answer {
    /// They are granted, or refused for good.
    Final,
    TryAgain,
}

/// CS/PS mode 1, with somewhere to go for voice: this UE has no IMS voice (4.3.1).
pub(crate) fn needs_cs_voice(facts: &Facts) -> bool {
    facts.config().mode == Mode::CsPs && facts.is_voice_centric() && facts.supports_gsm_umts()
}

/// Whether the UE wants no other non-EPS service than SMS. Without CS fallback it can have no other.
pub(crate) fn wants_sms_only(facts: &Facts) -> bool {
    facts.config().sms_only || !CS_FALLBACK && facts.uses(Domain::Cs)
}

/// Cause #2, in an accept or a detach.
pub(crate) fn imsi_unknown(cx: &mut Context<'_>) {
    cx.delete_identity(System::Cs);
    cx.set_update_status(System::Cs, UpdateStatus::RoamingNotAllowed);
    cx.store_reject_cause(Domain::Cs, Some(Cause::IMSI_UNKNOWN_IN_HSS));
    cx.invalidate_usim(Domain::Cs, false);
    cx.deregistered(System::Cs);
}

/// 5.5.1.3.6 and 5.5.3.3.6, item 3: the failure of a combined procedure has been counted.
pub(crate) fn combined_failed(facts: &mut Facts, attempts: Attempts) {
    facts.set_update_status(System::Cs, UpdateStatus::NotUpdated);
    if attempts == Attempts::Exhausted {
        // With no LAI and no TMSI there is no registration left to update.
        facts.delete_identity(System::Cs);
        facts.lapse_association(System::Eps);
        if GSM_UMTS {
            facts.lapse_association(System::Gprs);
        }
    }
}

/// What the UE asks for.
impl Emm {
    /// 5.1.5: whether an attach or update that starts now is a combined one. They stay so until a
    /// detach from non-EPS services is over (5.2.3.2.8).
    pub(crate) fn combines(&self, facts: &Facts) -> bool {
        let has_both = facts.is_attached(Domain::Ps) && facts.association().holds_for(System::Eps);
        (facts.wants_cs() || has_both)
            && !facts.is_emergency_attached()
            && !(facts.is_narrowband() && wants_sms_only(facts))
            && !self.is_refused_here()
    }

    /// 5.5.3.3.2: whether non-EPS services alone are reason for an update. After a service request
    /// rejected with #18 the UE waits for another (5.6.1.5).
    pub(crate) fn is_imsi_attach_due(&self, facts: &Facts) -> bool {
        let is_unavailable = facts.is_attached(Domain::Cs)
            && facts.reject_cause(Domain::Cs) == Some(Cause::CS_DOMAIN_NOT_AVAILABLE);
        !facts.association().holds_for(System::Eps) && !is_unavailable && self.combines(facts)
    }

    /// 5.3.15: whether a normal attach or update asks for "SMS only".
    pub(crate) fn asks_for_sms_only(&self, facts: &Facts) -> bool {
        facts.is_narrowband()
            && wants_sms_only(facts)
            && !facts.is_usim_invalid_for_sms()
            && !self.is_refused_here()
    }

    /// 5.6.3.1: whether the network carries short messages for this UE.
    pub(crate) fn has_sms(&self, facts: &Facts) -> bool {
        facts.is_attached(Domain::Cs) || self.non_eps.sms_granted
    }

    fn is_refused_here(&self) -> bool {
        self.position.area().is_some_and(|area| self.non_eps.refused_in.contains(&area.plmn()))
    }

    fn refused_here(&mut self) {
        if let Some(area) = self.position.area() {
            self.non_eps.refused_in.insert(area.plmn());
        }
    }
}

/// What the network answers.
impl Emm {
    /// What an accept says of non-EPS services. It also decides on the update attempt counter.
    pub(crate) fn non_eps_accepted(
        &mut self,
        cx: &mut Context<'_>,
        accept: &RegistrationAccept<'_>,
        covers_cs: bool,
    ) {
        let is_combined = self.phase.is_combined();
        let answer = if self.phase.is_periodic_update() {
            if covers_cs && cx.is_attached(Domain::Cs) {
                store_cs_identity(cx, accept);
            }
            Answer::Final
        } else if is_combined && covers_cs {
            self.accepted_for_cs(cx, accept);
            Answer::Final
        } else if is_combined {
            self.accepted_for_eps_only(cx, accept)
        } else if self.asks_for_sms_only(cx) {
            self.sms_only_answered(cx, accept)
        } else {
            Answer::Final
        };
        self.non_eps.retrying = is_combined && answer == Answer::TryAgain;
        if answer == Answer::Final {
            return cx.reset_attempts(AttemptCounter::TrackingAreaUpdate);
        }
        self.owed.owe_update(Trigger::NonEpsRetry);
        let attempts = cx.count_failure(AttemptCounter::TrackingAreaUpdate);
        self.wait_to_retry(cx, attempts);
        if FALLS_BACK
            && attempts == Attempts::Exhausted
            && is_combined
            && accept.emm_cause() != Some(Cause::CONGESTION)
        {
            self.leave_for_voice(cx);
        }
    }

    /// 5.5.1.3.4.2, 5.5.3.3.4.2.
    fn accepted_for_cs(&mut self, cx: &mut Context<'_>, accept: &RegistrationAccept<'_>) {
        self.non_eps.no_voice.set(false);
        store_cs_identity(cx, accept);
        if cx.cs_location().lai.is_none() {
            cx.tolerate(if self.phase.is_attaching() {
                clause!("24.301 8.2.1.3", "a combined accept with no LAI")
            } else {
                clause!("24.301 8.2.26.6", "a combined accept with no LAI")
            });
        }
        let grant = match accept.additional_update_result() {
            Some(AdditionalUpdateResult::SMS_ONLY) => NonEpsGrant::SmsOnly,
            Some(AdditionalUpdateResult::CS_FALLBACK_NOT_PREFERRED) => {
                NonEpsGrant::FallbackNotPreferred
            }
            _ => NonEpsGrant::Full,
        };
        // TS 24.008 4.7.2.2 a: under ISR, the SGSN has not heard of the UE since T3312 expired.
        let association = if cx.is_isr_active() && cx.has_missed_periodic_update(System::Gprs) {
            Association::ForEps
        } else {
            Association::ForBoth
        };
        // Item 1 of 5.5.1.3.6 and 5.5.3.3.6: the UE takes no more than it asked for.
        let taken = if wants_sms_only(cx) { NonEpsGrant::SmsOnly } else { grant };
        cx.accept_cs_update(association, taken);
        cx.registered(System::Cs);
        if grant != NonEpsGrant::Full {
            self.leave_for_voice(cx);
        }
    }

    /// 5.5.1.3.4.3, 5.5.3.3.4.3.
    fn accepted_for_eps_only(
        &mut self,
        cx: &mut Context<'_>,
        accept: &RegistrationAccept<'_>,
    ) -> Answer {
        cx.deregistered(System::Cs);
        let cause = accept.emm_cause();
        cx.store_reject_cause(Domain::Cs, cause);
        match cause {
            Some(Cause::IMSI_UNKNOWN_IN_HSS) => {
                imsi_unknown(cx);
                Answer::Final
            }
            Some(Cause::CS_DOMAIN_NOT_AVAILABLE) => {
                cx.set_update_status(System::Cs, UpdateStatus::NotUpdated);
                if GSM_UMTS {
                    cx.note_cs_domain_unavailable();
                }
                self.refused_here();
                self.leave_for_voice(cx);
                Answer::Final
            }
            Some(Cause::CONGESTION) => {
                cx.exhaust_attempts(AttemptCounter::TrackingAreaUpdate);
                Answer::TryAgain
            }
            _ => Answer::TryAgain,
        }
    }

    /// 5.5.1.2.4A, 5.5.3.2.4A.
    fn sms_only_answered(
        &mut self,
        cx: &mut Context<'_>,
        accept: &RegistrationAccept<'_>,
    ) -> Answer {
        self.non_eps.sms_granted =
            accept.additional_update_result() == Some(AdditionalUpdateResult::SMS_ONLY);
        if self.non_eps.sms_granted {
            return Answer::Final;
        }
        match accept.sms_services_status() {
            Some(SmsServicesStatus::NOT_AVAILABLE) => {
                cx.invalidate_usim_for_sms();
                Answer::Final
            }
            Some(SmsServicesStatus::NOT_AVAILABLE_IN_THIS_PLMN) => {
                self.refused_here();
                Answer::Final
            }
            Some(SmsServicesStatus::CONGESTION) => {
                cx.exhaust_attempts(AttemptCounter::TrackingAreaUpdate);
                Answer::TryAgain
            }
            _ => Answer::TryAgain,
        }
    }
}

fn store_cs_identity(facts: &mut Facts, accept: &RegistrationAccept<'_>) {
    if let Some(lai) = accept.location_area_identification() {
        facts.store_lai(lai);
        facts.allow_la(lai);
    }
    facts.store_tmsi(accept.ms_identity());
}

/// Leaving LTE for voice (4.3.2, 4.5).
impl Emm {
    /// 4.3.2.2: the usage setting has changed. In PS mode the UE has no voice, and tells nobody.
    pub(crate) fn usage_changed(&mut self, cx: &mut Context<'_>) {
        if cx.voice_domain_preference().is_none() {
            return;
        }
        self.setting_changed(cx, Trigger::UsageSetting);
        if !FALLS_BACK {
            return;
        }
        let on_lte = self.position.is_in_s1_mode();
        // 5.5.3.2.4: ISR ends, since the other core node has the old setting.
        cx.deactivate_isr(if on_lte { System::Eps } else { System::Gprs });
        if !cx.is_voice_centric() {
            self.non_eps.leaving.set(false);
            cx.enable_eutra(EutraDisabled::InThisPlmn);
            cx.stop(EutranDisabled);
        } else if on_lte && (self.non_eps.no_voice.get() || self.non_eps.retrying) {
            self.leave_for_voice(cx);
        }
    }

    /// A voice centric UE does not stay where it cannot have voice.
    pub(crate) fn leave_for_voice(&mut self, cx: &mut Context<'_>) {
        self.non_eps.no_voice.set(true);
        if needs_cs_voice(cx) {
            self.disable_eutra(cx, EutraDisabled::InThisPlmn);
        }
    }

    /// Only a UE that has somewhere else to go disables E-UTRA.
    pub(crate) fn disable_eutra(&mut self, cx: &mut Context<'_>, until: EutraDisabled) {
        if cx.supports_gsm_umts() {
            cx.decided(clause!("24.301 4.5", "E-UTRA disabled"));
            cx.disable_eutra(until);
            self.non_eps.leaving.set(true);
        }
    }

    /// Leaves for 2G or 3G with no detach, once the answer to an accept has been sent. An emergency
    /// goes first.
    pub(crate) fn leave_if_disabled(&mut self, cx: &mut Context<'_>) {
        if self.non_eps.leaving.get() && !self.phase.is_running() && !cx.has_emergency() {
            self.non_eps.leaving.set(false);
            self.release(cx);
            cx.signal(Signal::SelectGsmUmts);
        }
    }
}

persist!(struct NonEps { sms_granted, retrying, no_voice, refused_in } at_rest { leaving: IfGsmUmts::new(false) });

//! How long the facts last: what the USIM, switch-off and the shared timers erase.

use nas_timers::Timer;

use crate::clause;
use crate::facts::{EutraDisabled, outlasts_switch_off};
use crate::host::{Domain, PreferredPlmn, RadioRequest, UsimData};
use crate::machine::Signal;
use crate::runtime::Context;

impl Context<'_> {
    pub(crate) fn usim_inserted(&mut self, usim: &UsimData<'_>) {
        let is_new = self.subscription().owner != Some(usim.imsi);
        if is_new {
            self.stop_all(&[Timer::T3245, Timer::T3246, Timer::T3346, Timer::T3447]);
            self.forget_subscriber();
        }
        self.insert_usim(usim);
        self.note_new_subscriber(is_new);
        self.report_long_lists();
    }

    /// The card that is inserted has given its files again.
    pub fn usim_refreshed(&mut self, usim: &UsimData<'_>) {
        if !usim.test_usim {
            self.end_test_mode();
        }
        let period = self.search_period();
        self.refresh_usim(usim);
        self.report_long_lists();
        if self.search_period() != period {
            // Network selection starts timer T again, with its new length.
            self.stop(Timer::HigherPrioritySearch);
        }
    }

    /// The card that is inserted steers the UE to these networks.
    pub fn steer_roaming(&mut self, plmns: &[PreferredPlmn]) {
        self.decided(clause!("23.122 4.4.6", "steering of roaming"));
        self.steer(plmns);
        self.report_long_lists();
    }

    pub(crate) fn usim_removed(&mut self) {
        self.end_test_mode();
        self.end_volatile();
        // TS 24.008 table 11.1, TS 24.301 5.3.4: neither outlasts the card.
        self.stop(Timer::T3245);
        self.delete_equivalent_plmns();
        self.remove_usim();
        if self.is_switched_on() {
            // TS 33.401 6.4 a, TS 33.102 6.6.4.2: nor do the keys, unless the UE is off.
            self.delete_keys();
        }
        self.reset_pace();
    }

    pub(crate) fn switched_off(&mut self) {
        self.end_volatile();
        for &timer in Timer::ALL {
            if !outlasts_switch_off(timer) {
                self.stop(timer);
            }
        }
        self.forget_connection(Domain::Ps);
        self.forget_connection(Domain::Cs);
        self.switch_off();
        self.radio(RadioRequest::PowerOff);
    }

    /// Ends what lasts only until switch-off or removal of the USIM.
    fn end_volatile(&mut self) {
        // The circuit connection may outlast the USIM that this cause was for.
        self.apply_deferred_cs_effect();
        self.stop_all(&[
            Timer::T3247,
            Timer::ForbiddenAreas,
            Timer::SetAside,
            Timer::EutranDisabled,
        ]);
        self.erase_volatile();
    }

    /// Acts on a timer that no part owns.
    pub(crate) fn shared_timer_expired(&mut self, timer: Timer) {
        match timer {
            Timer::T3245 => self.t3245_expired(),
            Timer::T3247 => self.t3247_expired(),
            Timer::ForbiddenAreas => {
                self.erase_forbidden_areas();
                self.decided(self.by_technology(
                    clause!("24.301 5.3.2", "forbidden areas erased"),
                    clause!("24.008 4.4.1", "forbidden areas erased"),
                ));
            }
            Timer::SetAside => {
                self.erase_set_aside();
                self.decided(clause!("24.301 5.5.1.2.5", "PLMNs set aside are candidates again"));
            }
            Timer::T3324 => return self.end_active_time(),
            Timer::EutranDisabled => {
                self.enable_eutra(EutraDisabled::InThisPlmn);
                return self.decided(clause!("24.301 4.5", "E-UTRA enabled again"));
            }
            // The others hold something back only while they run.
            _ => return,
        }
        self.signal(Signal::ForbiddenListsErased);
    }

    fn t3245_expired(&mut self) {
        self.erase_forbidden_plmns();
        self.erase_forbidden_plmns_for_gprs();
        self.erase_set_aside();
        self.consider_usim_valid(Domain::Ps);
        self.consider_usim_valid(Domain::Cs);
        self.set_usim_invalid_for_sms(false);
        self.decided(self.by_technology(
            clause!("24.301 5.3.7a", "forbidden PLMNs erased, USIM valid"),
            clause!("24.008 4.1.1.6", "forbidden PLMNs erased, USIM valid"),
        ));
    }

    fn t3247_expired(&mut self) {
        let had_packet_plmns = !self.forbidden().plmns_for_gprs().is_empty();
        let was_invalid = self.is_usim_invalid(Domain::Ps);
        self.lift_provisional_bans();
        for domain in [Domain::Ps, Domain::Cs] {
            if self.is_usim_invalidity_provisional(domain) {
                self.consider_usim_valid(domain);
            }
        }
        let packet_plmns_are_back =
            had_packet_plmns && self.forbidden().plmns_for_gprs().is_empty();
        let usim_is_back = was_invalid && !self.is_usim_invalid(Domain::Ps);
        if packet_plmns_are_back || usim_is_back {
            self.enable_eutra(EutraDisabled::InThisPlmn);
            self.enable_eutra(EutraDisabled::UntilSwitchOff);
        }
        self.decided(self.by_technology(
            clause!("24.301 5.3.7b", "what unprotected rejects forbade is allowed again"),
            clause!("24.008 4.1.1.6A", "what unprotected rejects forbade is allowed again"),
        ));
    }

    /// Considers the USIM invalid: only until T3247 expires, if the reject is `provisional` and not
    /// the fifth.
    pub fn invalidate_usim(&mut self, domain: Domain, provisional: bool) {
        self.consider_usim_invalid(domain, provisional);
        self.start_t3245();
    }

    /// NB-S1 mode: considers the USIM invalid for "SMS only" (TS 24.301 5.5.1.2.4A).
    pub fn invalidate_usim_for_sms(&mut self) {
        self.set_usim_invalid_for_sms(true);
        self.start_t3245();
    }

    pub(super) fn start_t3245(&mut self) {
        if self.subscription().use_t3245 {
            self.keep_running(Timer::T3245);
        }
    }
}

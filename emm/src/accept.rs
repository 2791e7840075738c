//! What ATTACH ACCEPT and TRACKING AREA UPDATE ACCEPT have in common (TS 24.301 5.5.1.2.4,
//! 5.5.3.2.4).

use nas_core::clause;
use nas_core::facts::built::EMERGENCY;
use nas_core::facts::{AttemptCounter, Facts, GSM_UMTS, System};
use nas_core::host::{Payload, PowerSaving};
use nas_core::ie::{GprsTimer, GprsTimer3, PlmnList, TaiList};
use nas_core::machine::Registration;
use nas_core::message::emm::RegistrationAccept;
use nas_core::persist;
use nas_core::rules::seconds_of;
use nas_core::runtime::Context;
use nas_timers::Timer::{T3402, T3412, T3423, T3447};
use nas_timers::{Duration, Timer};

use crate::Emm;
use crate::mobility::is_in_tai_list;

/// The timer values that the network has given.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Granted {
    /// In seconds; zero if deactivated.
    t3412: u32,
    pub t3402: Option<GprsTimer>,
    t3423: Option<GprsTimer>,
    t3447: Option<GprsTimer3>,
}

impl Granted {
    /// Table 10.2.1.
    pub const DEFAULTS: Self = Self { t3412: 54 * 60, t3402: None, t3423: None, t3447: None };

    /// In seconds; zero if deactivated.
    pub fn t3412(&self) -> u32 {
        self.t3412
    }

    pub fn t3423(&self) -> Option<Duration> {
        self.t3423.map_or(Some(self.t3412), GprsTimer::seconds).map(Duration::from_secs)
    }

    /// In seconds; zero if there is no service gap.
    pub fn t3447(&self) -> u32 {
        self.t3447.and_then(|gap| gap.seconds(false)).unwrap_or(0)
    }
}

impl Emm {
    /// The length that the network gave T3402, T3412, T3423 or T3447. `None` if it gave none, or
    /// deactivated the timer.
    pub fn granted_timer(&self, registration: &Registration, timer: Timer) -> Option<Duration> {
        // With a context from 2G or 3G alone, T3412 has its default length and there is no TAI list.
        let is_accepted = self.phase.has_context() && !registration.tai_list().is_empty();
        match timer {
            T3402 => self.granted.t3402?.duration(),
            T3412 if is_accepted && self.granted.t3412 != 0 => {
                Some(Duration::from_secs(self.granted.t3412))
            }
            T3423 => self.granted.t3423?.duration(),
            T3447 if self.granted.t3447() != 0 => Some(Duration::from_secs(self.granted.t3447())),
            _ => None,
        }
    }
}

/// What the result in an accept says.
#[derive(Clone, Copy)]
pub(crate) struct Outcome {
    /// It covers non-EPS services.
    pub combined: bool,
    pub isr: bool,
}

/// Whether an accept names no GUTI but the one that the UE holds. To answer a repeat with another
/// would confirm an identity that the UE does not have.
pub(crate) fn keeps_guti(facts: &Facts, accept: RegistrationAccept<'_>) -> bool {
    accept.guti().is_none_or(|guti| facts.eps_location().guti == Some(guti))
}

impl Emm {
    #[inline(never)] // Keeps its frame off the stack of other steps.
    pub(crate) fn accepted(
        &mut self,
        cx: &mut Context<'_>,
        accept: &RegistrationAccept<'_>,
        outcome: Outcome,
    ) {
        let mut power_saving = PowerSaving::OFF;
        power_saving.active_time = accept.t3324_value();
        // It cannot be deactivated: such a value counts as not included (note 2 of TS 24.008 table
        // 10.5.163a).
        power_saving.periodic_update =
            accept.t3412_extended_value().filter(|it| !it.is_deactivated());
        power_saving.extended_drx = accept.extended_drx_parameters();
        self.store_identity(cx, accept);
        self.store_timers(cx, accept, power_saving.periodic_update);
        let features = accept.eps_network_feature_support().unwrap_or_default();
        cx.store_eps_features(features, accept.network_policy() == Some(true));
        cx.reset_attempts(AttemptCounter::EpsService);
        cx.grant_power_saving(power_saving);
        cx.registered(System::Eps);
        let equivalent_plmns = accept.equivalent_plmns().unwrap_or(PlmnList::new(&[]));
        cx.store_equivalent_plmns(equivalent_plmns);
        if GSM_UMTS {
            cx.accept_isr(System::Eps, outcome.isr);
        }
        // 5.3.7: the user keeps the emergency numbers.
        if EMERGENCY && let Some(numbers) = accept.emergency_number_list() {
            cx.payload(Payload::EmergencyNumbers, numbers);
        }
        if EMERGENCY && let Some(numbers) = accept.extended_emergency_number_list() {
            cx.payload(Payload::ExtendedEmergencyNumbers, numbers);
        }
        self.link.accept();
        self.owed.update = self.owed.next_update.take();
        if self.owed.update.is_none() {
            self.owed.radio_capability = false;
        }
        self.non_eps_accepted(cx, accept, outcome.combined);
    }

    fn store_identity(&mut self, cx: &mut Context<'_>, accept: &RegistrationAccept<'_>) {
        store_tai_list(cx, accept.tai_list());
        if let Some(area) = self.position.area()
            && !is_in_tai_list(cx)
        {
            // Taken at its word, the accept would call for another update, for ever.
            cx.tolerate(clause!("24.301 9.9.3.33", "the TAI list lacks the current TAI"));
            cx.add_to_tai_list(area);
        }
        cx.store_last_tai(self.position.area());
        if let Some(guti) = accept.guti() {
            cx.store_guti(guti);
        } else if cx.eps_location().guti.is_none() {
            cx.tolerate(clause!("24.301 5.3.3", "no GUTI was assigned"));
        }
    }

    fn store_timers(
        &mut self,
        cx: &mut Context<'_>,
        accept: &RegistrationAccept<'_>,
        t3412_extended: Option<GprsTimer3>,
    ) {
        if let Some(extended) = t3412_extended {
            self.granted.t3412 = extended.seconds(true).unwrap_or(0);
        } else if let value @ Some(_) = accept.t3412_value() {
            self.granted.t3412 = seconds_of(value);
        }
        self.granted.t3402 = accept.t3402_value();
        self.granted.t3423 = accept.t3423_value();
        self.granted.t3447 =
            if cx.config().service_gap_control { accept.t3447_value() } else { None };
        if self.granted.t3447.is_none() {
            cx.stop(T3447);
        }
        self.follow_t3448(cx, accept.t3448_value());
    }
}

/// Replaces the TAI list, if a message has one.
pub(crate) fn store_tai_list(facts: &mut Facts, list: Option<TaiList<'_>>) {
    if let Some(list) = list {
        facts.store_tai_list(list.iter());
    }
}

persist!(struct Granted { t3412, t3402, t3423, t3447 });

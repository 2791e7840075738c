//! What ATTACH ACCEPT and TRACKING AREA UPDATE ACCEPT have in common (TS 24.301 5.5.1.2.4,
//! 5.5.3.2.4).

use nas_core::clause;
use nas_core::facts::built::EMERGENCY;
use nas_core::facts::{AttemptCounter, Facts, GSM_UMTS, System};
use nas_core::host::{Payload, PowerSaving};
use nas_core::identity::{Guti, Lai};
use nas_core::ie::{
    AdditionalUpdateResult, Cause, EpsNetworkFeatureSupport, ExtendedDrx, GprsTimer, GprsTimer3,
    Ie, MobileIdentity, PlmnList, SmsServicesStatus, TaiList,
};
use nas_core::machine::Registration;
use nas_core::message::Message;
use nas_core::persist;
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

    pub fn t3412(&self) -> Duration {
        Duration::from_secs(self.t3412)
    }

    pub fn t3423(&self) -> Option<Duration> {
        self.t3423.map_or(Some(self.t3412()), GprsTimer::duration)
    }

    pub fn t3447(&self) -> Option<Duration> {
        self.t3447?.ordinary_duration().filter(|gap| !gap.is_zero())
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
            T3412 if is_accepted && self.granted.t3412 != 0 => Some(self.granted.t3412()),
            T3423 => self.granted.t3423?.duration(),
            T3447 => self.granted.t3447(),
            _ => None,
        }
    }
}

/// The length of a timer IE that is present, and neither zero nor deactivated.
#[inline(never)]
pub(crate) fn running_length(value: Option<GprsTimer>) -> Option<Duration> {
    value?.duration().filter(|length| !length.is_zero())
}

/// Either accept. Their optional IEs have the same identifiers (8.2.1, 8.2.26), so one reader serves.
pub(crate) struct Accept<'a> {
    pub message: &'a Message<'a>,
    /// The result covers non-EPS services.
    pub combined: bool,
    pub isr: bool,
    pub tai_list: Option<TaiList<'a>>,
    pub t3412: Option<GprsTimer>,
}

macro_rules! optional_ies {
    ($($iei:literal $name:ident: $type:ty;)*) => {
        impl<'a> Accept<'a> {$(
            pub fn $name(&self) -> Option<$type> {
                Ie::decode(self.message.raw($iei)?)
            }
        )*}
    };
}

optional_ies! {
    0x50 guti: Guti;
    0x13 lai: Lai;
    0x23 ms_identity: MobileIdentity;
    0x53 cause: Cause;
    0x17 t3402: GprsTimer;
    0x59 t3423: GprsTimer;
    0x4a equivalent_plmns: PlmnList<'a>;
    0x64 features: EpsNetworkFeatureSupport;
    0xf0 additional_result: AdditionalUpdateResult;
    0x5e t3412_extended_value: GprsTimer3;
    0x6a t3324: GprsTimer;
    0x6e extended_drx: ExtendedDrx;
    0xe0 sms_status: SmsServicesStatus;
    0x6b t3448: GprsTimer;
    0xc0 redirection_forbidden: bool;
    0x6c t3447: GprsTimer3;
}

impl Accept<'_> {
    /// The extended T3412 cannot be deactivated: such a value counts as not included (note 2 of
    /// TS 24.008 table 10.5.163a).
    fn t3412_extended(&self) -> Option<GprsTimer3> {
        self.t3412_extended_value().filter(|value| !value.is_deactivated())
    }
}

/// The emergency number lists by their IEI. The user keeps them (5.3.7).
const NUMBER_LISTS: [(u8, Payload); 2] =
    [(0x34, Payload::EmergencyNumbers), (0x7a, Payload::ExtendedEmergencyNumbers)];

/// Whether an accept names no GUTI but the one that the UE holds. To answer a repeat with another
/// would confirm an identity that the UE does not have.
#[inline(never)]
pub(crate) fn keeps_guti(facts: &Facts, message: &Message<'_>) -> bool {
    let accept = Accept { message, combined: false, isr: false, tai_list: None, t3412: None };
    accept.guti().is_none_or(|guti| facts.eps_location().guti == Some(guti))
}

impl Emm {
    #[inline(never)] // Keeps its frame off the stack of other steps.
    pub(crate) fn accepted(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) {
        self.store_identity(cx, accept);
        self.store_timers(cx, accept);
        let redirection_forbidden = accept.redirection_forbidden() == Some(true);
        cx.store_eps_features(accept.features().unwrap_or_default(), redirection_forbidden);
        cx.reset_attempts(AttemptCounter::EpsService);
        let mut power_saving = PowerSaving::OFF;
        power_saving.active_time = accept.t3324();
        power_saving.periodic_update = accept.t3412_extended();
        power_saving.extended_drx = accept.extended_drx();
        cx.grant_power_saving(power_saving);
        cx.registered(System::Eps);
        let equivalent_plmns = accept.equivalent_plmns().unwrap_or(PlmnList::new(&[]));
        cx.store_equivalent_plmns(equivalent_plmns);
        if GSM_UMTS {
            cx.accept_isr(System::Eps, accept.isr);
        }
        for (iei, payload) in NUMBER_LISTS {
            if EMERGENCY && let Some(numbers) = accept.message.raw(iei) {
                cx.payload(payload, numbers);
            }
        }
        self.link.accept();
        self.owed.update = self.owed.next_update.take();
        if self.owed.update.is_none() {
            self.owed.radio_capability = false;
        }
        self.non_eps_accepted(cx, accept);
    }

    fn store_identity(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) {
        if let Some(list) = accept.tai_list {
            cx.store_tai_list(list.iter());
        }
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

    fn store_timers(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) {
        let extended = accept.t3412_extended().map(|value| value.duration(true));
        if let Some(length) = extended.or(accept.t3412.map(GprsTimer::duration)) {
            // Every length is a multiple of 2 s, and a sixteenth of the longest fits 32 bits: that
            // spares the firmware a 64-bit division.
            let millis = length.unwrap_or_default().as_millis();
            self.granted.t3412 = (millis >> 4) as u32 / 125 * 2;
        }
        self.granted.t3402 = accept.t3402();
        self.granted.t3423 = accept.t3423();
        self.granted.t3447 = if cx.config().service_gap_control { accept.t3447() } else { None };
        if self.granted.t3447.is_none() {
            cx.stop(T3447);
        }
        self.follow_t3448(cx, accept.t3448());
    }
}

persist!(struct Granted { t3412, t3402, t3423, t3447 });

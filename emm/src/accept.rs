//! What the ATTACH ACCEPT and the TRACKING AREA UPDATE ACCEPT have in common (TS 24.301 5.5.1.2.4,
//! 5.5.3.2.4).

use nas_core::clause;
use nas_core::host::{Clause, Notice, Payload, PowerSaving};
use nas_core::identity::{Guti, Lai};
use nas_core::ie::{
    AdditionalUpdateResult, Cause, EpsNetworkFeatureSupport, ExtendedDrx, GprsTimer, GprsTimer3,
    Ie, MobileIdentity, PlmnList, SmsServicesStatus, TaiList,
};
use nas_core::machine::{Context, System};
use nas_core::message::Message;
use nas_core::registration::{Attempts, GSM_UMTS, Tin};
use nas_timers::{Duration, Timer};

use crate::Emm;
use crate::access::is_in_tai_list;
use crate::connection::Sent;
use crate::tracking_area_update::Owed;

/// The timer values that the network has given.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Lengths {
    /// In seconds; zero if deactivated.
    t3412: u32,
    pub t3402: Option<GprsTimer>,
    t3423: Option<GprsTimer>,
    t3447: Option<GprsTimer3>,
}

impl Lengths {
    /// Table 10.2.1.
    pub const DEFAULT: Self = Self { t3412: 54 * 60, t3402: None, t3423: None, t3447: None };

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

/// Records that a protected message broke the specification, and is obeyed since its meaning is plain.
pub(crate) fn note_sloppy(cx: &mut Context<'_>, clause: Clause) {
    cx.decided(clause);
    cx.notify(Notice::SloppyMessage);
}

/// Replaces the TAI list. Its areas are no longer forbidden, unless only an emergency got them (5.3.2).
pub(crate) fn store_tai_list(cx: &mut Context<'_>, list: TaiList<'_>) {
    let registration = &mut *cx.registration;
    registration.eps.tai_list.clear();
    for area in list.iter() {
        registration.eps.tai_list.append(area);
        if !registration.emergency {
            registration.forbidden.allow_ta(area);
        }
    }
}

impl Emm {
    #[inline(never)] // Keeps its frame off the stack of other steps.
    pub(crate) fn accepted(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) {
        self.store_identity(cx, accept);
        self.store_timers(cx, accept);
        cx.registration.eps.features = accept.features().unwrap_or_default();
        cx.registration.eps.attempts.service.reset();
        cx.registration.eps.redirection_forbidden = accept.redirection_forbidden() == Some(true);
        let mut power_saving = PowerSaving::OFF;
        power_saving.active_time = accept.t3324();
        power_saving.periodic_update = accept.t3412_extended();
        power_saving.extended_drx = accept.extended_drx();
        cx.grant_power_saving(power_saving);
        cx.registered(System::Eps);
        cx.store_equivalent_plmns(
            &mut accept.equivalent_plmns().unwrap_or(PlmnList::new(&[])).iter(),
        );
        if GSM_UMTS {
            set_tin(cx, accept.isr);
        }
        for (iei, payload) in NUMBER_LISTS {
            if let Some(numbers) = accept.message.raw(iei) {
                cx.payload(payload, numbers);
            }
        }
        self.link.served = true;
        let Owed { detach, outdated, radio_capability, .. } = self.owed;
        let radio_capability = radio_capability && outdated;
        self.owed = Owed { detach, normal: outdated, radio_capability, ..Owed::NOTHING };
        self.non_eps_result(cx, accept);
    }

    /// Whether an accept is the one that the last message answered. To answer one with another GUTI
    /// would confirm an identity that the UE does not hold.
    #[inline(never)]
    pub(crate) fn repeats(&self, cx: &Context<'_>, message: &Message<'_>, answer: Sent) -> bool {
        let accept = Accept { message, combined: false, isr: false, tai_list: None, t3412: None };
        let held = cx.registration.eps.location.guti;
        self.link.last == answer && accept.guti().or(held) == held
    }

    fn store_identity(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) {
        if let Some(list) = accept.tai_list {
            store_tai_list(cx, list);
        }
        let area = self.place.area;
        if let Some(area) = area.filter(|_| !is_in_tai_list(cx)) {
            // Taken at its word, the accept would call for another update, for ever.
            note_sloppy(cx, clause!("24.301 9.9.3.33", "the TAI list lacks the current TAI"));
            cx.registration.eps.tai_list.insert(area);
        }
        let location = &mut cx.registration.eps.location;
        location.last_tai = area;
        location.guti = accept.guti().or(location.guti);
        if location.guti.is_none() {
            note_sloppy(cx, clause!("24.301 5.3.3", "no GUTI was assigned"));
        }
    }

    fn store_timers(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) {
        let extended = accept.t3412_extended().map(|value| value.duration(true));
        if let Some(length) = extended.or(accept.t3412.map(GprsTimer::duration)) {
            // Every length is a multiple of 2 s, and a sixteenth of the longest fits 32 bits: that
            // spares the firmware a 64-bit division.
            let millis = length.unwrap_or_default().as_millis();
            self.lengths.t3412 = (millis >> 4) as u32 / 125 * 2;
        }
        self.lengths.t3402 = accept.t3402();
        self.lengths.t3423 = accept.t3423();
        self.lengths.t3447 = accept.t3447().filter(|_| cx.config.service_gap_control);
        if self.lengths.t3447.is_none() {
            cx.stop(Timer::T3447);
        }
        self.control_plane_back_off(cx, accept.t3448());
    }

    /// 5.3.9A, and case h of 5.3.1.2.1: the T3448 value of any accept.
    pub(crate) fn control_plane_back_off(
        &mut self,
        cx: &mut Context<'_>,
        value: Option<GprsTimer>,
    ) {
        if let Some(length) = running_length(value).filter(|_| cx.offers_control_plane()) {
            cx.start_for(Timer::T3448, length);
            self.linger(cx);
            self.link.lingers_for_data = true;
        } else if self.attempt.from_idle {
            cx.stop(Timer::T3448);
        }
    }

    /// 5.3.6.
    #[inline(never)]
    pub(crate) fn start_t3402(&mut self, cx: &mut Context<'_>) {
        cx.wait_to_retry(System::Eps, Attempts::Exhausted, self.lengths.t3402);
    }
}

/// 5.5.3.2.4, items i and ii.
fn set_tin(cx: &mut Context<'_>, isr: bool) {
    let tin = match cx.registration.tin {
        Some(Tin::RatRelated) if isr => Tin::RatRelated,
        Some(Tin::Ptmsi) if isr && !cx.registration.gprs.periodic_update_missed => Tin::RatRelated,
        _ => Tin::Guti,
    };
    cx.registration.tin = Some(tin).filter(|_| cx.supports_gsm_umts());
    if tin == Tin::Guti {
        cx.stop_all(&[Timer::T3312, Timer::T3323]);
    }
}

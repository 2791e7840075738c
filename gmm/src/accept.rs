//! What ATTACH ACCEPT and ROUTING AREA UPDATE ACCEPT have in common (TS 24.008 4.7.3.1.3,
//! 4.7.5.1.3).

use nas_core::facts::{AttemptCounter, Facts, System};
use nas_core::host::{Domain, Payload, PowerSaving};
use nas_core::identity::{Plmn, PtmsiSignature, Rai, Tmsi};
use nas_core::ie::{
    Cause, EmergencyNumberList, GprsTimer, GprsTimer3, MobileIdentity, NetworkFeatureSupport,
    PlmnList,
};
use nas_core::persist;
use nas_core::runtime::Context;
use nas_timers::Timer::*;
use nas_timers::{Duration, Timer};

use crate::Gmm;
use crate::decide::{Owed, Procedure};
use crate::link::Reestablishment;
use crate::mobility::is_iu;

/// What the network last said in an accept. A deactivated T3302 or T3319 stands for its default.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Granted {
    /// In seconds, with zero for no periodic updating.
    pub t3312: u32,
    pub t3312_extended: Option<GprsTimer3>,
    pub t3302: GprsTimer,
    pub t3314: Option<GprsTimer>,
    pub t3319: GprsTimer,
    pub t3323: Option<GprsTimer>,
    /// The PLMN of the cell, which in a shared network may not be that of the routing area.
    pub plmn: Option<Plmn>,
    pub sms_via_gprs: bool,
    pub cell_notification: bool,
    /// An emergency attach was accepted with no integrity protection (4.1.1.1.1).
    pub unprotected_emergency: bool,
}

impl Granted {
    pub const DEFAULTS: Self = Self {
        t3312: 54 * 60,
        t3312_extended: None,
        t3302: GprsTimer::DEACTIVATED,
        t3314: None,
        t3319: GprsTimer::DEACTIVATED,
        t3323: None,
        plmn: None,
        sms_via_gprs: false,
        cell_notification: false,
        unprotected_emergency: false,
    };

    /// Table 11.3a: with no value of its own it is as long as T3312.
    pub fn t3323(&self) -> Option<Duration> {
        self.t3323.map_or(Some(Duration::from_secs(self.t3312)), GprsTimer::duration)
    }
}

impl Gmm {
    /// The length that the network gave T3302, T3312, T3314, T3319 or T3323. `None` if it gave
    /// none, or deactivated the timer.
    pub fn granted_timer(&self, timer: Timer) -> Option<Duration> {
        match timer {
            T3302 => self.granted.t3302.duration(),
            T3312 if self.granted.plmn.is_some() && self.granted.t3312 != 0 => {
                Some(Duration::from_secs(self.granted.t3312))
            }
            T3314 => self.granted.t3314?.duration(),
            T3319 => self.granted.t3319.duration(),
            T3323 => self.granted.t3323?.duration(),
            _ => None,
        }
    }
}

/// What the two accepts have in common.
pub(crate) struct Accept<'a> {
    pub rai: Rai,
    pub ms_identity: Option<MobileIdentity>,
    pub cause: Option<Cause>,
    /// The result covers circuit services.
    pub combined: bool,
    pub protected: bool,
    pub no_follow_on: bool,
    pub p_tmsi: Option<Tmsi>,
    pub signature: Option<PtmsiSignature>,
    pub periodic_timer: GprsTimer,
    pub t3302: Option<GprsTimer>,
    pub granted: Granted,
    pub features: NetworkFeatureSupport,
    pub power: PowerSaving,
    pub equivalent_plmns: Option<PlmnList<'a>>,
    pub emergency_numbers: Option<EmergencyNumberList<'a>>,
    pub asks_for_information: bool,
    pub extended_options: bool,
}

/// Reads either accept. Their views are of different types.
macro_rules! read_accept {
    ($view:ident, $combined:expr, $no_follow_on:expr, $protected:ident) => {{
        use nas_core::ie::GprsTimer;

        use crate::accept::{Accept, Granted};

        let mut power = nas_core::host::PowerSaving::OFF;
        power.active_time = $view.t3324_value();
        power.periodic_update = $view.t3312_extended_value();
        power.extended_drx = $view.extended_drx_parameters();
        let more_features = $view.additional_network_feature_support();
        Accept {
            rai: $view.routing_area_identification(),
            ms_identity: $view.ms_identity(),
            cause: $view.gmm_cause(),
            combined: $combined,
            protected: $protected,
            no_follow_on: $no_follow_on,
            p_tmsi: $view.allocated_p_tmsi(),
            signature: $view.p_tmsi_signature(),
            periodic_timer: $view.periodic_ra_update_timer(),
            t3302: $view.t3302_value(),
            granted: Granted {
                t3312_extended: power.periodic_update,
                t3314: $view.negotiated_ready_timer_value(),
                t3319: $view.t3319_value().unwrap_or(GprsTimer::DEACTIVATED),
                t3323: $view.t3323_value(),
                sms_via_gprs: more_features.is_some_and(|features| !features.no_sms_via_gprs()),
                cell_notification: $view.cell_notification().is_some(),
                ..Granted::DEFAULTS
            },
            features: $view.network_feature_support().unwrap_or_default(),
            power,
            extended_options: more_features.is_some_and(|features| features.epco()),
            equivalent_plmns: $view.equivalent_plmns(),
            emergency_numbers: $view.emergency_number_list(),
            asks_for_information: $view.requested_ms_information().is_some_and(|ie| ie.inter_rat()),
        }
    }};
}
pub(crate) use read_accept;

/// Whether an accept gives the P-TMSI and the area that the MS holds. To answer a repeat with others
/// would confirm an identity that the MS does not have.
pub(crate) fn keeps_p_tmsi(facts: &Facts, p_tmsi: Option<Tmsi>, rai: Rai) -> bool {
    let location = facts.gprs_location();
    p_tmsi.is_some() && p_tmsi == location.ptmsi && Some(rai) == location.rai
}

impl Gmm {
    /// Stores what an accept says, ends the procedure, and tells whether a COMPLETE is asked for.
    pub(crate) fn accepted(
        &mut self,
        cx: &mut Context<'_>,
        procedure: Procedure,
        accept: &Accept<'_>,
    ) -> bool {
        let old_ready_timer = self.granted.t3314;
        self.store_timers(cx, accept);
        self.store_identity(cx, accept);
        cx.store_gprs_features(accept.features, accept.extended_options);
        cx.reset_attempts(AttemptCounter::GprsService);
        cx.registered(System::Gprs);
        let equivalent_plmns = accept.equivalent_plmns.unwrap_or(PlmnList::new(&[]));
        cx.store_equivalent_plmns(equivalent_plmns);
        cx.grant_power_saving(accept.power);
        if let Some(list) = accept.emergency_numbers {
            cx.payload(Payload::EmergencyNumbers, list.octets());
        }
        let Owed { mut reestablishment, detach, imsi_detach, .. } = self.owed;
        if reestablishment == Reestablishment::UpdateOwed {
            reestablishment = Reestablishment::Rerunning;
        }
        self.owed = Owed { reestablishment, detach, imsi_detach, ..Owed::NOTHING };
        cx.stop(T3323);
        // 4.7.13: the update was the answer to any paging.
        self.pending.paging = None;
        self.pending.circuit = false;

        let covers_cs = procedure.is_combined() || procedure == Procedure::PERIODIC_UPDATE;
        let has_new_tmsi = covers_cs && accept.combined && cx.store_tmsi(accept.ms_identity);
        if procedure.is_combined() && !accept.combined {
            self.accepted_for_gprs_only(cx, accept);
        } else {
            if procedure.is_combined() {
                self.accepted_for_cs(cx, accept);
            }
            cx.reset_attempts(AttemptCounter::RoutingAreaUpdate);
        }
        self.end(cx);
        if accept.no_follow_on {
            self.await_release_if_unused(cx);
        }
        let completes = accept.p_tmsi.is_some() || has_new_tmsi || accept.asks_for_information;
        self.link.entered_iu = false;
        self.use_local_tlli(cx);
        self.apply_ready_timer(cx, self.granted.t3314 != old_ready_timer && !completes);
        // If the MS is idle already, T3312 and T3324 start again with their new values.
        cx.stop(T3312);
        cx.stop_active_time();
        self.link.active = true;
        completes
    }

    fn store_identity(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) {
        cx.store_rai(accept.rai);
        cx.store_p_tmsi_signature(accept.signature);
        if let Some(p_tmsi) = accept.p_tmsi {
            self.gb.old_p_tmsi = None;
            self.store_p_tmsi(cx, p_tmsi);
        }
        if !cx.is_emergency_attached() {
            cx.allow_la(accept.rai.lai());
            cx.allow_plmn(accept.rai.plmn(), Domain::Ps);
        }
    }

    /// 4.7.2.2, 4.7.2.7: in Iu mode, an unprotected accept cannot lengthen T3312.
    fn store_timers(&mut self, facts: &Facts, accept: &Accept<'_>) {
        let last = self.granted;
        let length = match accept.granted.t3312_extended {
            Some(timer) => timer.duration(accept.protected),
            None => accept.periodic_timer.duration(),
        };
        let seconds = length.map_or(0, |length| (length.as_millis() >> 3) as u32 / 125);
        // Zero, for no updates, is the longest of all.
        let is_longer = seconds.wrapping_sub(1) > last.t3312.wrapping_sub(1);
        let is_trusted = accept.protected || !is_iu(facts);
        self.granted = Granted {
            t3312: if is_longer && !is_trusted { last.t3312 } else { seconds },
            plmn: facts.plmn(),
            unprotected_emergency: last.unprotected_emergency,
            ..accept.granted
        };
        self.store_t3302(facts, accept.t3302, accept.protected);
    }

    /// 4.7.2.7: in Iu mode only a protected message may set T3302. Any other brings its default back.
    pub(crate) fn store_t3302(&mut self, facts: &Facts, value: Option<GprsTimer>, protected: bool) {
        let is_trusted = protected || !is_iu(facts) || facts.is_emergency_attached();
        self.granted.t3302 = match value {
            Some(value) if is_trusted => value,
            _ => GprsTimer::DEACTIVATED,
        };
    }
}

persist! {
    struct Granted {
        t3312, t3312_extended, t3302, t3314, t3319, t3323, plmn, sms_via_gprs, cell_notification,
    }
    fresh { unprotected_emergency }
}

//! What ATTACH ACCEPT and ROUTING AREA UPDATE ACCEPT have in common (TS 24.008 4.7.3.1.3,
//! 4.7.5.1.3).

use nas_core::facts::{AttemptCounter, Facts, System};
use nas_core::host::{Domain, Payload, PowerSaving};
use nas_core::identity::Plmn;
use nas_core::ie::{GprsTimer, GprsTimer3, PlmnList};
use nas_core::message::gmm::RegistrationAccept;
use nas_core::persist;
use nas_core::runtime::Context;
use nas_timers::Timer::*;
use nas_timers::{Duration, Timer};

use crate::Gmm;
use crate::decide::Owed;
use crate::link::Reestablishment;
use crate::mobility::is_iu;
use crate::options::combined::accepted_for_cs;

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
        self.t3323.map_or(Some(self.t3312), GprsTimer::seconds).map(Duration::from_secs)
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

/// What the result in an accept says, and how that came.
#[derive(Clone, Copy)]
pub(crate) struct Outcome {
    /// It covers circuit services.
    pub combined: bool,
    pub no_follow_on: bool,
    pub protected: bool,
}

/// Whether an accept gives the P-TMSI and the area that the MS holds. To answer a repeat with others
/// would confirm an identity that the MS does not have.
pub(crate) fn keeps_p_tmsi(facts: &Facts, accept: RegistrationAccept<'_>) -> bool {
    accept.allocated_p_tmsi().is_some() && keeps_location(facts, accept)
}

/// Whether an accept names no area and no P-TMSI but those that the MS holds.
pub(crate) fn keeps_location(facts: &Facts, accept: RegistrationAccept<'_>) -> bool {
    let location = facts.gprs_location();
    location.rai == Some(accept.routing_area_identification())
        && accept.allocated_p_tmsi().is_none_or(|p_tmsi| location.ptmsi == Some(p_tmsi))
}

impl Gmm {
    /// Stores what an accept says, ends the procedure, and tells whether a COMPLETE is asked for.
    pub(crate) fn accepted(
        &mut self,
        cx: &mut Context<'_>,
        accept: &RegistrationAccept<'_>,
        outcome: Outcome,
    ) -> bool {
        let old_ready_timer = self.granted.t3314;
        self.store_timers(cx, accept, outcome.protected);
        let has_new_p_tmsi = self.store_identity(cx, accept);
        let more_features = accept.additional_network_feature_support();
        self.granted.plmn = cx.plmn();
        self.granted.sms_via_gprs =
            more_features.is_some_and(|features| !features.no_sms_via_gprs());
        self.granted.cell_notification = accept.cell_notification().is_some();
        let extended_options = more_features.is_some_and(|features| features.epco());
        cx.store_gprs_features(
            accept.network_feature_support().unwrap_or_default(),
            extended_options,
        );
        cx.reset_attempts(AttemptCounter::GprsService);
        cx.registered(System::Gprs);
        cx.store_equivalent_plmns(accept.equivalent_plmns().unwrap_or(PlmnList::new(&[])));
        let mut power_saving = PowerSaving::OFF;
        power_saving.active_time = accept.t3324_value();
        power_saving.periodic_update = self.granted.t3312_extended;
        power_saving.extended_drx = accept.extended_drx_parameters();
        cx.grant_power_saving(power_saving);
        if let Some(list) = accept.emergency_number_list() {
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

        let is_combined = self.phase.is_combined();
        let covers_cs = is_combined || self.phase.is_periodic_update();
        let has_new_tmsi = covers_cs && outcome.combined && cx.store_tmsi(accept.ms_identity());
        if is_combined && !outcome.combined {
            self.accepted_for_gprs_only(cx, accept.gmm_cause());
        } else {
            if is_combined {
                accepted_for_cs(cx, accept.routing_area_identification().lai());
            }
            cx.reset_attempts(AttemptCounter::RoutingAreaUpdate);
        }
        self.end(cx);
        if outcome.no_follow_on {
            self.await_release_if_unused(cx);
        }
        let asks_for_information =
            accept.requested_ms_information().is_some_and(|ie| ie.inter_rat());
        let completes = has_new_p_tmsi || has_new_tmsi || asks_for_information;
        self.link.entered_iu = false;
        self.use_local_tlli(cx);
        self.apply_ready_timer(cx, self.granted.t3314 != old_ready_timer && !completes);
        // If the MS is idle already, T3312 and T3324 start again with their new values.
        cx.stop(T3312);
        cx.stop_active_time();
        self.link.active = true;
        completes
    }

    /// Tells whether a P-TMSI was allocated.
    fn store_identity(&mut self, cx: &mut Context<'_>, accept: &RegistrationAccept<'_>) -> bool {
        let rai = accept.routing_area_identification();
        cx.store_rai(rai);
        cx.store_p_tmsi_signature(accept.p_tmsi_signature());
        if !cx.is_emergency_attached() {
            cx.allow_la(rai.lai());
            cx.allow_plmn(rai.plmn(), Domain::Ps);
        }
        let Some(p_tmsi) = accept.allocated_p_tmsi() else { return false };
        self.gb.old_p_tmsi = None;
        self.store_p_tmsi(cx, p_tmsi);
        true
    }

    /// 4.7.2.2, 4.7.2.7: in Iu mode, an unprotected accept cannot lengthen T3312.
    fn store_timers(&mut self, facts: &Facts, accept: &RegistrationAccept<'_>, protected: bool) {
        let granted = &mut self.granted;
        granted.t3312_extended = accept.t3312_extended_value();
        granted.t3314 = accept.negotiated_ready_timer_value();
        granted.t3319 = accept.t3319_value().unwrap_or(GprsTimer::DEACTIVATED);
        granted.t3323 = accept.t3323_value();
        let seconds = match granted.t3312_extended {
            Some(timer) => timer.seconds(protected),
            None => accept.periodic_ra_update_timer().seconds(),
        };
        let seconds = seconds.unwrap_or(0);
        // Zero, for no updates, is the longest of all.
        let is_longer = seconds.wrapping_sub(1) > granted.t3312.wrapping_sub(1);
        if !is_longer || protected || !is_iu(facts) {
            granted.t3312 = seconds;
        }
        self.store_t3302(facts, accept.t3302_value(), protected);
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

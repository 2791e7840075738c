//! The request under way, and what the ATTACH and TRACKING AREA UPDATE REQUEST have in common.

use nas_core::host::{Clause, Domain, Establishment};
use nas_core::identity::Guti;
use nas_core::ie::{AdditionalUpdateType, CiotPreference, EpsDetachKind, EpsMobileIdentity};
use nas_core::machine::Context;
use nas_core::registration::{GSM_UMTS, Tin};
use nas_core::rules::cause::Procedures;
use nas_timers::Timer;

use crate::waiting::Purpose;
use crate::{Emm, State};

/// The last request sent.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Attempt {
    pub procedure: Procedures,
    pub purpose: Purpose,
    pub low_priority: bool,
    /// It was started in EMM-IDLE mode.
    pub from_idle: bool,
    /// An update had an active flag, or a service request carried a payload.
    pub active: bool,
    /// An attach has been accepted, and session management has yet to answer.
    pub accepted: bool,
    /// The type of a detach.
    pub detach: EpsDetachKind,
    /// How often a detach has gone unanswered.
    pub expiries: u8,
}

impl Attempt {
    pub const NONE: Self = Self {
        procedure: Procedures::ATTACH,
        purpose: Purpose::Registration,
        low_priority: false,
        from_idle: false,
        active: false,
        accepted: false,
        detach: EpsDetachKind::EPS_DETACH,
        expiries: 0,
    };

    pub const fn is_combined(&self) -> bool {
        self.procedure.overlaps(Procedures::COMBINED_ATTACH.or(Procedures::COMBINED_UPDATE))
    }

    /// Of the clauses for a normal and for a combined procedure, the one that applies.
    pub const fn clause(&self, normal: Clause, combined: Clause) -> Clause {
        if self.is_combined() { combined } else { normal }
    }
}

/// The GUTI mapped from the P-TMSI and RAI, if the TIN chooses those (5.5.1.2.2, 5.5.3.2.2).
pub(crate) fn mapped_guti(cx: &Context<'_>) -> Option<Guti> {
    let registration = &*cx.registration;
    let chosen = match registration.tin {
        Some(tin) => tin == Tin::Ptmsi,
        None => registration.eps.location.guti.is_none(),
    };
    let gprs = Some(&registration.gprs.location).filter(|_| GSM_UMTS && chosen)?;
    Some(Guti::mapped_from(gprs.rai?, gprs.ptmsi?))
}

/// The GUTI if one is given, else the IMSI of a valid USIM, else the IMEI.
pub(crate) fn identity(cx: &Context<'_>, guti: Option<Guti>) -> EpsMobileIdentity {
    let valid = cx.registration.is_usim_valid(Domain::Ps);
    match (guti, cx.registration.imsi().filter(|_| valid)) {
        (Some(guti), _) => EpsMobileIdentity::Guti(guti),
        (None, Some(imsi)) => EpsMobileIdentity::Imsi(imsi),
        (None, None) => EpsMobileIdentity::Imei(cx.config.imeisv.imei()),
    }
}

/// Sets the optional IEs that both requests have, and on the same conditions (8.2.4, 8.2.29).
macro_rules! shared_ies {
    ($emm:ident, $cx:ident, $builder:ident, $mapped:expr) => {{
        use nas_core::ie::{MsNetworkFeatureSupport, NriContainer, TmsiStatus};
        let power_saving = $cx.ask_for_power_saving();
        let registration = &*$cx.registration;
        if $mapped {
            $builder
                .old_p_tmsi_signature(registration.gprs.location.signature)
                .additional_guti(registration.eps.location.guti);
        }
        let cs = &registration.cs.location;
        // 8.2.4.17, 8.2.29.23: a combined attach gives the NRI, and so does every update.
        if $emm.attempt.is_combined() || $emm.state == State::TrackingAreaUpdatingInitiated {
            $builder.tmsi_based_nri_container(cs.tmsi.map(NriContainer::of));
        }
        if $emm.attempt.is_combined() {
            $builder
                .old_location_area_identification(cs.lai)
                .tmsi_status(cs.tmsi.is_none().then_some(TmsiStatus::NO_VALID_TMSI))
                .mobile_station_classmark_2($cx.classmark_2());
        }
        $builder
            .nas_key_set_identifier($emm.security.key_set_id($cx))
            .last_visited_registered_tai(registration.eps.location.last_tai)
            .voice_domain_preference_and_ue_usage_setting($cx.voice_domain_preference())
            .device_properties($cx.device_properties($emm.attempt.low_priority))
            .ms_network_feature_support(
                MsNetworkFeatureSupport::new().with_extended_periodic_timers(true),
            )
            .t3324_value(power_saving.active_time)
            .t3412_extended_value(power_saving.periodic_update)
            .extended_drx_parameters(power_saving.extended_drx)
    }};
}
pub(crate) use shared_ies;

impl Emm {
    /// Whether an attach, update, service request or detach awaits its answer.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn has_request(&self) -> bool {
        self.state.is_detaching()
            || !matches!(self.state, State::Null | State::Deregistered(_) | State::Registered(_))
    }

    /// Records a request that is about to be built, starts its guard and enters its state.
    pub(crate) fn begin(
        &mut self,
        cx: &mut Context<'_>,
        (procedure, purpose): (Procedures, Purpose),
        (state, guard): (State, Timer),
        clause: Clause,
    ) -> Option<Establishment> {
        if self.security.has_lost_keys(cx) {
            // 4.4.4.3: a plain request needs a connection that is not secure.
            self.release(cx);
            self.security.settle(cx);
        }
        let from_idle = !cx.is_connected(Domain::Ps);
        let low_priority = self.is_low_priority(cx, purpose);
        self.attempt = Attempt { procedure, purpose, low_priority, from_idle, ..Attempt::NONE };
        cx.count_request(Domain::Ps);
        cx.wake_up();
        cx.stop(Timer::T3440);
        cx.start(guard);
        self.enter(cx, state, clause);
        Some(self.establishment(cx, state != State::ServiceRequestInitiated))
    }

    /// 5.3.17: notes whether the connection that this request opens is one the service gap limits.
    pub(crate) fn note_service_gap(&mut self, cx: &Context<'_>, limited: bool) {
        if self.attempt.from_idle && !self.attempt.purpose.is_response() {
            self.link.starts_gap = limited;
            self.link.within_gap = !limited && cx.is_running(Timer::T3447);
        }
    }

    /// 8.2.4.12, 8.2.29.18.
    pub(crate) fn additional_update_type(
        &self,
        cx: &Context<'_>,
        signalling_active: bool,
    ) -> Option<AdditionalUpdateType> {
        let sms_only = self.attempt.is_combined() && cx.config.sms_only || self.asks_for_sms(cx);
        let preference = match cx.requests_control_plane() {
            true => CiotPreference::CONTROL_PLANE,
            false => CiotPreference::NO_ADDITIONAL_INFORMATION,
        };
        let update_type = AdditionalUpdateType::new()
            .with_sms_only(sms_only)
            .with_signalling_active(signalling_active)
            .with_preferred_ciot(preference);
        (sms_only || cx.requests_control_plane()).then_some(update_type)
    }
}

//! How the UE names and describes itself in a request (TS 24.301 5.3.1.1, 5.5.1.2.2, 5.5.3.2.2,
//! annex D).

use nas_core::facts::{Facts, GSM_UMTS, Tin};
use nas_core::host::{CallType, Domain, Establishment, EstablishmentCause, RoutingIdentity};
use nas_core::identity::Guti;
use nas_core::ie::{AdditionalUpdateType, CiotPreference, EpsMobileIdentity};

use crate::Emm;
use crate::decide::Trigger;
use crate::mobility::is_in_tai_list;
use crate::options::combined::wants_sms_only;
use crate::options::user_plane::Suspension;
use crate::pending::Purpose;

/// The GUTI mapped from the P-TMSI and RAI, if the TIN chooses those.
#[inline]
pub(crate) fn mapped_guti(facts: &Facts) -> Option<Guti> {
    let is_chosen = match facts.tin() {
        Some(tin) => tin == Tin::Ptmsi,
        None => facts.eps_location().guti.is_none(),
    };
    if !GSM_UMTS || !is_chosen {
        return None;
    }
    let gprs = facts.gprs_location();
    Some(Guti::mapped_from(gprs.rai?, gprs.ptmsi?))
}

/// The GUTI by which the network last knew the UE.
pub(crate) fn old_guti(facts: &Facts) -> Option<Guti> {
    mapped_guti(facts).or(facts.eps_location().guti)
}

/// The GUTI if one is given, else the IMSI of a valid USIM, else the IMEI.
pub(crate) fn identity(facts: &Facts, guti: Option<Guti>) -> EpsMobileIdentity {
    match (guti, facts.valid_imsi(Domain::Ps)) {
        (Some(guti), _) => EpsMobileIdentity::Guti(guti),
        (None, Some(imsi)) => EpsMobileIdentity::Imsi(imsi),
        (None, None) => EpsMobileIdentity::Imei(facts.config().imeisv.imei()),
    }
}

/// Sets the optional IEs that ATTACH REQUEST and TRACKING AREA UPDATE REQUEST share (8.2.4, 8.2.29).
/// Their builders are of different types.
macro_rules! describe_ue {
    ($builder:ident, $emm:ident, $cx:ident, $request:ident, $is_mapped:expr) => {{
        use nas_core::ie::{MsNetworkFeatureSupport, NriContainer, TmsiStatus};
        let power_saving = $cx.ask_for_power_saving();
        if $is_mapped {
            $builder
                .old_p_tmsi_signature($cx.gprs_location().signature)
                .additional_guti($cx.eps_location().guti);
        }
        let cs = $cx.cs_location();
        // 8.2.4.17, 8.2.29.23: a combined attach gives the NRI, and so does every update.
        if $emm.phase.is_combined() || $emm.phase.is_updating() {
            $builder.tmsi_based_nri_container(cs.tmsi.map(NriContainer::of));
        }
        if $emm.phase.is_combined() {
            $builder
                .old_location_area_identification(cs.lai)
                .tmsi_status(cs.tmsi.is_none().then_some(TmsiStatus::NO_VALID_TMSI))
                .mobile_station_classmark_2($cx.classmark_2());
        }
        $builder
            .nas_key_set_identifier($emm.security.key_set_id($cx))
            .last_visited_registered_tai($cx.eps_location().last_tai)
            .voice_domain_preference_and_ue_usage_setting($cx.voice_domain_preference())
            .device_properties($cx.device_properties($request.low_priority))
            .ms_network_feature_support(
                MsNetworkFeatureSupport::new().with_extended_periodic_timers(true),
            )
            .t3324_value(power_saving.active_time)
            .t3412_extended_value(power_saving.periodic_update)
            .extended_drx_parameters(power_saving.extended_drx)
    }};
}
pub(crate) use describe_ue;

impl Emm {
    /// What the UE asks for besides: "SMS only" and an optimization (8.2.4.12, 8.2.29.18).
    pub(crate) fn additional_update_type(
        &self,
        facts: &Facts,
        signalling_active: bool,
    ) -> Option<AdditionalUpdateType> {
        let sms_only =
            self.phase.is_combined() && wants_sms_only(facts) || self.asks_for_sms_only(facts);
        // 5.3.15: NB-S1 mode always offers the control plane, but need not prefer it.
        let prefers_user_plane =
            facts.requests_user_plane_ciot() && !facts.config().control_plane_ciot;
        let preference = if facts.requests_control_plane() && !prefers_user_plane {
            CiotPreference::CONTROL_PLANE
        } else if facts.requests_user_plane_ciot() {
            CiotPreference::USER_PLANE
        } else {
            CiotPreference::NO_ADDITIONAL_INFORMATION
        };
        let update_type = AdditionalUpdateType::new()
            .with_sms_only(sms_only)
            .with_signalling_active(signalling_active)
            .with_preferred_ciot(preference);
        (sms_only || preference != CiotPreference::NO_ADDITIONAL_INFORMATION).then_some(update_type)
    }

    /// How the connection for a request is asked for (table D.1.1).
    pub(crate) fn establishment(
        &self,
        facts: &Facts,
        purpose: Purpose,
        low_priority: bool,
    ) -> Establishment {
        let (mut cause, call_type) = self.establishment_cause(facts, purpose, low_priority);
        if facts.is_high_priority() && !facts.is_narrowband() {
            cause = EstablishmentCause::HighPriorityAccess;
        }
        let mut establishment = Establishment::new(cause, call_type);
        establishment.extended_access_barring = facts.subscription().extended_access_barring
            && !facts.is_high_priority()
            && !matches!(cause, EstablishmentCause::MtAccess | EstablishmentCause::EmergencyCall)
            && !self.overrides_low_priority(facts);
        establishment.control_plane_ciot = facts.requests_control_plane();
        establishment.user_plane_ciot =
            facts.requests_user_plane_ciot() || facts.is_narrowband() && facts.config().s1_u_data;
        establishment.resume = self.link.suspension() != Suspension::None;
        establishment.attach_without_pdn = self.phase.is_attaching()
            && !facts.is_emergency_attached()
            && facts.attaches_without_pdn();
        establishment.identity = self.routing_identity(facts);
        establishment
    }

    fn establishment_cause(
        &self,
        facts: &Facts,
        purpose: Purpose,
        low_priority: bool,
    ) -> (EstablishmentCause, CallType) {
        use EstablishmentCause::*;
        let is_service_request = self.phase.is_requesting() && purpose != Purpose::Detach;
        let (originating, ordinary) = if is_service_request {
            (MoData, CallType::OriginatingCalls)
        } else {
            (MoSignalling, CallType::OriginatingSignalling)
        };
        if purpose == Purpose::Detach {
            (originating, ordinary)
        } else if purpose.is_response() && (is_service_request || !facts.has_emergency_pdn()) {
            (MtAccess, CallType::TerminatingCalls)
        } else if purpose.is_emergency() || facts.has_emergency_pdn() {
            (EmergencyCall, CallType::EmergencyCalls)
        } else if purpose == Purpose::ExceptionData {
            (MoExceptionData, ordinary)
        } else if purpose.is_call() && is_service_request {
            (originating, CallType::CsFallback)
        } else if purpose == Purpose::Sms && !self.phase.is_attaching() && !facts.is_narrowband() {
            (originating, CallType::OriginatingSms)
        } else if low_priority {
            (DelayTolerant, ordinary)
        } else {
            (originating, ordinary)
        }
    }

    /// 5.3.1.1: what leads the radio layer to the UE's MME. Load balancing wants another.
    fn routing_identity(&self, facts: &Facts) -> Option<RoutingIdentity> {
        if let Some(guti) = mapped_guti(facts) {
            return Some(RoutingIdentity::MappedMme(guti));
        }
        let guti = facts.eps_location().guti?;
        if self.owed.update == Some(Trigger::LoadBalancing) {
            None
        } else if is_in_tai_list(facts) {
            Some(RoutingIdentity::STmsi(guti))
        } else {
            Some(RoutingIdentity::RegisteredMme(guti))
        }
    }
}

//! How the UE names and describes itself in a request (TS 24.301 5.3.1.1, 5.5.1.2.2, 5.5.3.2.2,
//! annex D).

use nas_core::facts::built::CS_FALLBACK;
use nas_core::facts::{Facts, GSM_UMTS, Tin};
use nas_core::host::{CallType, Domain, Establishment, EstablishmentCause, RoutingIdentity};
use nas_core::identity::Guti;
use nas_core::ie::{
    AdditionalUpdateType, CiotPreference, EpsMobileIdentity, GutiType, MsNetworkFeatureSupport,
    NriContainer, TmsiStatus,
};
use nas_core::message::emm::RegistrationRequestBuilder;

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

pub(crate) fn has_old_guti(facts: &Facts) -> bool {
    facts.eps_location().guti.is_some() || mapped_guti(facts).is_some()
}

/// 5.5.1.2.2: the GUTI that the TIN selects. Some UEs tell a new PLMN only their IMSI.
pub(crate) fn guti_for_attach(facts: &Facts) -> Option<Guti> {
    let gives_imsi = facts.subscription().attach_with_imsi || facts.is_narrowband();
    if !facts.is_usim_valid(Domain::Ps) || gives_imsi && facts.is_in_new_plmn() {
        None
    } else if facts.tin() == Some(Tin::Ptmsi) {
        mapped_guti(facts)
    } else {
        old_guti(facts)
    }
}

/// The GUTI if one is given, else the IMSI of a valid USIM, else the IMEI.
pub(crate) fn identity(facts: &Facts, guti: Option<Guti>) -> EpsMobileIdentity {
    match (guti, facts.valid_imsi(Domain::Ps)) {
        (Some(guti), _) => EpsMobileIdentity::Guti(guti),
        (None, Some(imsi)) => EpsMobileIdentity::Imsi(imsi),
        (None, None) => EpsMobileIdentity::Imei(facts.config().imeisv.imei()),
    }
}

impl Emm {
    /// Sets the IEs that ATTACH REQUEST and TRACKING AREA UPDATE REQUEST share (8.2.4, 8.2.29), in the
    /// order of the first. The request `has_guti`, unless it gives the IMSI or the IMEI.
    pub(crate) fn describe_ue(
        &mut self,
        facts: &mut Facts,
        request: &mut RegistrationRequestBuilder<'_, '_>,
        has_guti: bool,
        signalling_active: bool,
    ) {
        let power_saving = facts.ask_for_power_saving();
        let is_mapped = has_guti && mapped_guti(facts).is_some();
        let is_periodic = self.phase.is_periodic_update();
        let is_combined = self.phase.is_combined();
        let cs = facts.cs_location();
        if is_mapped {
            request
                .old_p_tmsi_signature(facts.gprs_location().signature)
                .additional_guti(facts.eps_location().guti);
        }
        if !is_periodic {
            self.declare_capabilities(facts, request, is_mapped);
        }
        request.last_visited_registered_tai(facts.eps_location().last_tai);
        if is_combined {
            request
                .old_location_area_identification(cs.lai)
                .tmsi_status(cs.tmsi.is_none().then_some(TmsiStatus::NO_VALID_TMSI))
                .mobile_station_classmark_2(facts.classmark_2());
        }
        if !is_periodic || signalling_active {
            request.additional_update_type(self.additional_update_type(facts, signalling_active));
        }
        if CS_FALLBACK {
            request.voice_domain_preference_and_ue_usage_setting(facts.voice_domain_preference());
        }
        let guti_type = if is_mapped { GutiType::MAPPED } else { GutiType::NATIVE };
        request
            .device_properties(facts.device_properties(self.phase.has_low_priority()))
            .old_guti_type(has_guti.then_some(guti_type))
            .ms_network_feature_support(
                MsNetworkFeatureSupport::new().with_extended_periodic_timers(true),
            );
        // 8.2.4.17, 8.2.29.23: a combined attach gives the NRI, and so does every update.
        if is_combined || self.phase.is_updating() {
            request.tmsi_based_nri_container(cs.tmsi.map(NriContainer::of));
        }
        request
            .t3324_value(power_saving.active_time)
            .t3412_extended_value(power_saving.periodic_update)
            .extended_drx_parameters(power_saving.extended_drx);
    }

    /// What a periodic update leaves out, so that the network goes by the last request that had it.
    fn declare_capabilities(
        &mut self,
        facts: &Facts,
        request: &mut RegistrationRequestBuilder<'_, '_>,
        is_mapped: bool,
    ) {
        let given = &facts.config().capabilities;
        let capability = facts.ue_network_capability();
        let mut drx = given.drx;
        let mut gea = 0;
        request
            .ue_network_capability(capability)
            .ue_additional_security_capability(given.ue_additional_security_capability);
        if facts.declares_gsm_umts() {
            let capability = facts.ms_network_capability();
            gea = capability.gea();
            request.ms_network_capability(capability);
            if self.phase.is_attaching() {
                drx = Some(facts.drx_parameter());
            }
        }
        // 5.5.3.2.2: a UE that comes from 2G or 3G does not repeat its DRX parameter.
        if self.phase.is_attaching() || !is_mapped && !facts.is_isr_active() {
            request.drx_parameter(drx);
        }
        self.security.offer(capability.octets(), gea);
    }

    /// What the UE asks for besides: "SMS only" and an optimization (8.2.4.12, 8.2.29.18).
    fn additional_update_type(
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
    pub(crate) fn establishment(&self, facts: &Facts, purpose: Purpose) -> Establishment {
        let (mut cause, call_type) = self.establishment_cause(facts, purpose);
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
        establishment.resume = self.link.suspension.get() != Suspension::None;
        establishment.attach_without_pdn = self.phase.is_attaching()
            && !facts.is_emergency_attached()
            && facts.attaches_without_pdn();
        let is_attach = self.phase.is_attaching() && purpose != Purpose::Detach;
        if !is_attach || guti_for_attach(facts).is_some() {
            establishment.identity = self.routing_identity(facts);
        }
        establishment
    }

    fn establishment_cause(
        &self,
        facts: &Facts,
        purpose: Purpose,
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
        } else if self.phase.has_low_priority() {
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

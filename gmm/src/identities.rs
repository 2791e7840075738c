//! How the MS names and describes itself in a request (TS 24.008 4.7.3.1.1, 4.7.5.1.1, annex L).

use nas_core::facts::{Facts, LTE, Tin};
use nas_core::host::{CallType, Domain, Establishment, EstablishmentCause, Rat, RoutingIdentity};
use nas_core::identity::{PtmsiSignature, Rai, Tmsi};
use nas_core::ie::{
    AdditionalUpdateType, GprsServiceType, KeySetId, MsNetworkFeatureSupport, NriContainer,
    PtmsiType, TmsiStatus,
};
use nas_core::message::gmm::RegistrationRequestBuilder;
use nas_core::persist;

use crate::Gmm;
use crate::decide::Procedure;
use crate::mobility::current_rai;

/// The temporary identity by which the network last knew the MS.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OldIdentity {
    pub p_tmsi: Option<Tmsi>,
    pub signature: Option<PtmsiSignature>,
    pub rai: Rai,
    pub kind: PtmsiType,
}

impl OldIdentity {
    /// The one that the TIN selects.
    pub fn current(facts: &Facts) -> Self {
        let location = facts.gprs_location();
        let has_native = location.ptmsi.is_some() && location.rai.is_some();
        let is_mapped = match facts.tin() {
            Some(tin) => tin == Tin::Guti,
            None => !has_native,
        };
        let mut old = Self::none(facts);
        if LTE
            && is_mapped
            && let Some(guti) = &facts.eps_location().guti
        {
            old.p_tmsi = Some(guti.mapped_p_tmsi());
            // EMM has left the NAS token in the signature, if it has a security context.
            old.signature = location.signature.or(Some(guti.mapped_signature([0; 2])));
            old.rai = guti.mapped_rai();
            old.kind = PtmsiType::MAPPED;
        } else if has_native {
            old.p_tmsi = location.ptmsi;
            old.signature = location.signature;
        }
        old
    }

    pub fn for_attach(facts: &Facts) -> Self {
        // A TIN of "GUTI" never selects the native P-TMSI, even when the GUTI is gone.
        let is_lost = facts.tin() == Some(Tin::Guti) && facts.eps_location().guti.is_none();
        if is_lost || attaches_with_imsi(facts) { Self::none(facts) } else { Self::current(facts) }
    }

    /// No P-TMSI, and the stored RAI or a deleted one (10.5.5.15).
    fn none(facts: &Facts) -> Self {
        let deleted = current_rai(facts).unwrap_or(Rai::from_octets([0xff; 6])).deleted();
        let rai = facts.gprs_location().rai.unwrap_or(deleted);
        Self { p_tmsi: None, signature: None, rai, kind: PtmsiType::NATIVE }
    }
}

/// What can change, while the MS is on, in how it describes itself. Each change calls for an update
/// (4.7.5.1).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Description {
    /// The capabilities follow it (TS 24.301 4.5).
    eutra_disabled: bool,
    data_centric: bool,
}

impl Description {
    pub const NONE: Self = Self { eutra_disabled: false, data_centric: false };

    pub fn of(facts: &Facts) -> Self {
        Self {
            eutra_disabled: facts.eutra_disabled().is_some(),
            data_centric: facts.voice_domain_preference().is_some_and(|usage| usage.data_centric()),
        }
    }
}

/// Whether "AttachWithIMSI" applies: the PLMN is not the registered one, nor equivalent to it.
pub(crate) fn attaches_with_imsi(facts: &Facts) -> bool {
    if !facts.subscription().attach_with_imsi {
        return false;
    }
    // MM may have registered in the new PLMN first, so the packet identity says where we were.
    let old = OldIdentity::current(facts);
    old.p_tmsi.is_some()
        && current_rai(facts).is_some_and(|rai| !facts.are_equivalent(rai.plmn(), old.rai.plmn()))
}

/// TS 24.301 4.5: with E-UTRA disabled, the network must not move the MS there.
fn radio_access_capability(facts: &Facts) -> &'static [u8] {
    match facts.config().radio_access_capability_without_eutra {
        Some(capability) if !facts.offers_eutra() => capability,
        _ => facts.config().radio_access_capability,
    }
}

/// The GPRS ciphering key sequence number.
pub(crate) fn key_set_id(facts: &Facts) -> KeySetId {
    facts.key_set(Domain::Ps).map_or(KeySetId::NONE, |key_set| KeySetId::new(key_set.id.value()))
}

impl Gmm {
    /// Sets the IEs that ATTACH REQUEST and ROUTING AREA UPDATE REQUEST share (9.4.1, 9.4.14).
    pub(crate) fn describe_ms(
        &self,
        facts: &mut Facts,
        request: &mut RegistrationRequestBuilder<'_, '_>,
        old: &OldIdentity,
    ) {
        let power_saving = facts.ask_for_power_saving();
        let is_updating = self.phase.is_updating();
        let is_combined = self.phase.is_combined();
        let (gprs, cs) = (facts.gprs_location(), facts.cs_location());
        request
            .ms_network_capability(facts.ms_network_capability())
            .gprs_ciphering_key_sequence_number(key_set_id(facts))
            .old_routing_area_identification(old.rai)
            .ms_radio_access_capability(radio_access_capability(facts))
            .old_p_tmsi_signature(old.signature);
        if !is_updating || self.link.entered_iu {
            request.drx_parameter(facts.drx_parameter());
        }
        if facts.offers_eutra() && !self.phase.is_periodic_update() {
            request.ue_network_capability(facts.ue_network_capability());
        }
        // The native identity goes beside a mapped one.
        if old.kind == PtmsiType::MAPPED && gprs.ptmsi.is_some() && gprs.rai.is_some() {
            request
                .additional_mobile_identity(gprs.ptmsi)
                .additional_old_routing_area_identification(gprs.rai);
        }
        request
            .voice_domain_preference_and_ue_usage_setting(facts.voice_domain_preference())
            .device_properties(facts.device_properties(self.phase.has_low_priority()))
            .ms_network_feature_support(
                MsNetworkFeatureSupport::new().with_extended_periodic_timers(true),
            );
        if is_updating || old.p_tmsi.is_some() {
            request.p_tmsi_type(old.kind);
        }
        if is_combined {
            request.tmsi_status(cs.tmsi.is_none().then_some(TmsiStatus::NO_VALID_TMSI));
            if facts.supports(Rat::Eutran) {
                request.old_location_area_identification(cs.lai);
            }
            if facts.config().sms_only {
                request.additional_update_type(AdditionalUpdateType::new().with_sms_only(true));
            }
        }
        if is_combined || is_updating {
            request.tmsi_based_nri_container(cs.tmsi.map(NriContainer::of));
        }
        request
            .t3324_value(power_saving.active_time)
            .t3312_extended_value(power_saving.periodic_update)
            .extended_drx_parameters(power_saving.extended_drx);
    }

    /// Table L.1.2: its general rows override a procedure's `own` cause.
    pub(crate) fn establishment_cause(
        &self,
        facts: &Facts,
        procedure: Procedure,
        own: EstablishmentCause,
    ) -> EstablishmentCause {
        if let Procedure::Detach(_) = procedure {
            own
        } else if self.has_emergency(facts) {
            // Of the signalling, only the activation of the emergency context is an emergency call.
            let is_signalling = procedure == Procedure::Service(GprsServiceType::SIGNALLING);
            if is_signalling { own } else { EstablishmentCause::EmergencyCall }
        } else if self.is_low_priority(facts) {
            EstablishmentCause::DelayTolerant
        } else {
            self.pending.paging.unwrap_or(own)
        }
    }

    /// How the connection for a request is asked for (L.1).
    pub(crate) fn establishment(&self, facts: &Facts, cause: EstablishmentCause) -> Establishment {
        let mut establishment = Establishment::new(cause, CallType::OriginatingSignalling);
        establishment.identity = OldIdentity::for_attach(facts).p_tmsi.map(RoutingIdentity::Tmsi);
        establishment.extended_access_barring = facts.subscription().extended_access_barring
            && !facts.is_high_priority()
            && cause != EstablishmentCause::EmergencyCall
            && self.pending.paging.is_none()
            && !self.overrides_low_priority(facts);
        establishment
    }
}

persist!(struct Description { eutra_disabled, data_centric });

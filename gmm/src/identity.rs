//! How the MS names and describes itself in a request (TS 24.008 4.7.3.1.1, 4.7.5.1.1).

use nas_core::identity::{PtmsiSignature, Rai, Tmsi};
use nas_core::ie::{KeySetId, PtmsiType};
use nas_core::machine::{Context, System};
use nas_core::registration::{LTE, Tin};

/// The temporary identity by which the network last knew the MS.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OldIdentity {
    pub p_tmsi: Option<Tmsi>,
    pub signature: Option<PtmsiSignature>,
    pub rai: Rai,
    pub kind: PtmsiType,
    /// The native identity, beside a mapped one.
    pub additional: Option<(Tmsi, Rai)>,
}

impl OldIdentity {
    /// The one that the TIN selects.
    pub fn current(cx: &Context<'_>) -> Self {
        let registration = &*cx.registration;
        let location = &registration.gprs.location;
        let native = location.ptmsi.zip(location.rai);
        let maps = match registration.tin {
            Some(tin) => tin == Tin::Guti,
            None => native.is_none(),
        };
        match (registration.eps.location.guti.filter(|_| LTE && maps), native) {
            (Some(guti), _) => {
                // EMM has left the NAS token in the signature, if it has a security context.
                let plain = guti.mapped_signature([0; 2]);
                Self {
                    p_tmsi: Some(guti.mapped_p_tmsi()),
                    signature: location.signature.or(Some(plain)),
                    rai: guti.mapped_rai(),
                    kind: PtmsiType::MAPPED,
                    additional: native,
                }
            }
            (None, Some((p_tmsi, _))) => {
                Self { p_tmsi: Some(p_tmsi), signature: location.signature, ..Self::none(cx) }
            }
            (None, None) => Self::none(cx),
        }
    }

    pub fn for_attach(cx: &Context<'_>) -> Self {
        // A TIN of "GUTI" never selects the native P-TMSI, even when the GUTI is gone.
        let registration = &*cx.registration;
        let is_lost =
            registration.tin == Some(Tin::Guti) && registration.eps.location.guti.is_none();
        if is_lost || attaches_with_imsi(cx) { Self::none(cx) } else { Self::current(cx) }
    }

    /// No P-TMSI, and the stored RAI or a deleted one (TS 24.008 10.5.5.15).
    fn none(cx: &Context<'_>) -> Self {
        let deleted = current_rai(cx).unwrap_or(Rai::from_octets([0xff; 6])).deleted();
        let rai = cx.registration.gprs.location.rai.unwrap_or(deleted);
        Self { p_tmsi: None, signature: None, rai, kind: PtmsiType::NATIVE, additional: None }
    }
}

/// What can change, while the MS is on, in how it describes itself. Each change calls for an update
/// (TS 24.008 4.7.5.1).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Description {
    /// The capabilities follow it (TS 24.301 4.5).
    eutran_disabled: bool,
    data_centric: bool,
}

impl Description {
    pub const NONE: Self = Self { eutran_disabled: false, data_centric: false };

    pub fn of(cx: &Context<'_>) -> Self {
        Self {
            eutran_disabled: cx.registration.eutran_disabled.is_some(),
            data_centric: cx.voice_domain_preference().is_some_and(|usage| usage.data_centric()),
        }
    }
}

/// The routing area of the serving cell.
pub(crate) fn current_rai(cx: &Context<'_>) -> Option<Rai> {
    cx.cell(System::Gprs)?.rai()
}

/// Whether "AttachWithIMSI" applies: the PLMN is not the registered one, nor equivalent to it.
pub(crate) fn attaches_with_imsi(cx: &Context<'_>) -> bool {
    let registration = &*cx.registration;
    // MM may have registered in the new PLMN first, so the packet identity says where we were.
    let old = OldIdentity::current(cx);
    registration.subscription.attach_with_imsi
        && old.p_tmsi.is_some()
        && current_rai(cx)
            .is_some_and(|rai| !registration.are_equivalent(rai.plmn(), old.rai.plmn()))
}

/// TS 24.301 4.5: with E-UTRA disabled, the network must not move the MS there.
pub(crate) fn radio_access_capability(cx: &Context<'_>) -> &'static [u8] {
    match cx.config.radio_access_capability_without_eutra {
        Some(capability) if !cx.offers_eutra() => capability,
        _ => cx.config.radio_access_capability,
    }
}

/// The GPRS ciphering key sequence number.
pub(crate) fn key_set_id(cx: &Context<'_>) -> KeySetId {
    let key_set = cx.registration.gprs.key_set.as_ref();
    key_set.map_or(KeySetId::NONE, |key_set| KeySetId::new(key_set.id.value()))
}

/// Sets the IEs that ATTACH REQUEST and ROUTING AREA UPDATE REQUEST share (TS 24.008 9.4.1,
/// 9.4.14). Their builders are of different types.
macro_rules! describe_ms {
    ($request:ident, $cx:ident, $old:ident, $procedure:ident) => {{
        use nas_core::ie::{
            AdditionalUpdateType, MsNetworkFeatureSupport, NriContainer, TmsiStatus,
        };

        let power = $cx.ask_for_power_saving();
        let (lte, cs) = ($cx.supports(Rat::Eutran), $cx.registration.cs.location);
        $request
            .ms_network_capability($cx.ms_network_capability())
            .gprs_ciphering_key_sequence_number(key_set_id($cx))
            .old_routing_area_identification($old.rai)
            .ms_radio_access_capability(crate::identity::radio_access_capability($cx))
            .old_p_tmsi_signature($old.signature)
            .voice_domain_preference_and_ue_usage_setting($cx.voice_domain_preference())
            .device_properties($cx.device_properties($procedure.low_priority))
            .ms_network_feature_support(
                MsNetworkFeatureSupport::new().with_extended_periodic_timers(true),
            )
            .t3324_value(power.active_time)
            .t3312_extended_value(power.periodic_update)
            .extended_drx_parameters(power.extended_drx);
        if let Some((p_tmsi, rai)) = $old.additional {
            $request
                .additional_mobile_identity(p_tmsi)
                .additional_old_routing_area_identification(rai);
        }
        if $cx.offers_eutra() && $procedure.kind != Kind::PERIODIC {
            $request.ue_network_capability($cx.ue_network_capability());
        }
        if $procedure.kind.is_combined() || matches!($procedure.kind, Kind::Update(_)) {
            $request.tmsi_based_nri_container(cs.tmsi.map(NriContainer::of));
        }
        if $procedure.kind.is_combined() {
            let sms_only = AdditionalUpdateType::new().with_sms_only(true);
            $request
                .tmsi_status(cs.tmsi.is_none().then_some(TmsiStatus::NO_VALID_TMSI))
                .old_location_area_identification(cs.lai.filter(|_| lte))
                .additional_update_type($cx.config.sms_only.then_some(sms_only));
        }
    }};
}
pub(crate) use describe_ms;

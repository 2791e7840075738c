//! What the UE tells the network it can do.

use nas_timers::Coverage;

use crate::facts::{Facts, GSM_UMTS, built};
use crate::host::{Config, Mode, Rat, Rats};
use crate::ie::{
    Classmark2, DeviceProperties, DrxParameter, MsNetworkCapability, PdnType, RevisionLevel,
    UeNetworkCapability, VoiceDomain, VoiceDomainPreference,
};

impl Facts {
    /// Whether the technology is built and configured, and the card gives access to it.
    #[inline]
    pub fn supports(&self, rat: Rat) -> bool {
        self.config().rats.intersection(Rats::BUILT).contains(rat)
            && !(rat == Rat::Eutran && self.subscription().is_gsm_sim())
    }

    /// Whether "A/Gb mode or Iu mode is supported by the UE".
    #[inline]
    pub fn supports_gsm_umts(&self) -> bool {
        GSM_UMTS && (self.supports(Rat::Utran) || self.supports(Rat::Geran))
    }

    /// Whether the UE is in NB-S1 mode.
    #[inline(never)]
    pub fn is_narrowband(&self) -> bool {
        self.cell().is_some_and(|cell| cell.coverage == Coverage::Narrowband)
    }

    /// Whether it supports control plane CIoT EPS optimization, as it must in NB-S1 mode, or with
    /// no user plane.
    #[inline(never)]
    pub fn offers_control_plane(&self) -> bool {
        self.config().control_plane_ciot || !self.config().s1_u_data || self.is_narrowband()
    }

    /// Whether it asks for that optimization, which it may not where the cell lacks it.
    #[inline(never)]
    pub fn requests_control_plane(&self) -> bool {
        let offered = self.cell().is_none_or(|cell| cell.control_plane_ciot);
        self.offers_control_plane() && offered || self.is_narrowband()
    }

    /// Whether it supports user plane CIoT EPS optimization, which needs S1-U data (TS 24.301 5.3.15).
    #[inline]
    pub fn offers_user_plane_ciot(&self) -> bool {
        built::USER_PLANE_CIOT && self.config().user_plane_ciot && self.config().s1_u_data
    }

    /// Whether it asks for that optimization, which it may not where the cell lacks it.
    #[inline]
    pub fn requests_user_plane_ciot(&self) -> bool {
        self.offers_user_plane_ciot() && self.cell().is_none_or(|cell| cell.user_plane_ciot)
    }

    /// Whether the network has accepted user plane optimization, and so may suspend a connection.
    #[inline]
    pub fn uses_user_plane_ciot(&self) -> bool {
        self.requests_user_plane_ciot() && self.eps_features().up_ciot()
    }

    /// Whether an attach on this cell asks for no PDN connection (TS 24.301 5.3.15).
    #[inline(never)]
    pub fn attaches_without_pdn(&self) -> bool {
        self.config().attach_without_pdn && self.cell().is_none_or(|cell| cell.attach_without_pdn)
    }

    /// Whether the network has accepted control plane optimization (TS 24.301 5.3.15).
    #[inline(never)]
    pub fn uses_control_plane(&self) -> bool {
        self.requests_control_plane() && self.eps_features().cp_ciot()
    }

    /// Whether both sides support EMM-REGISTERED without PDN connection.
    pub fn may_have_no_pdn(&self) -> bool {
        self.config().attach_without_pdn && self.eps_features().er_without_pdn()
    }

    /// Whether it says that it supports extended protocol configuration options.
    #[inline(never)]
    pub fn offers_extended_options(&self) -> bool {
        self.config().extended_options
            || self.config().attach_profile.pdn_type == PdnType::NON_IP
            || self.offers_control_plane()
    }

    /// Whether it says that it supports LPP and location services messages.
    #[inline]
    pub fn offers_positioning(&self) -> bool {
        built::POSITIONING && self.config().positioning
    }

    /// Whether 3GPP PS data off is activated at switch-on. `None` if the UE does not support it.
    #[inline]
    pub fn data_off(&self) -> Option<bool> {
        if built::DATA_OFF { self.config().data_off } else { None }
    }

    /// The UE network capability (TS 24.301 9.9.3.34).
    pub fn ue_network_capability(&self) -> UeNetworkCapability {
        let given = &self.config().capabilities;
        let mut capability = match given.ue_network_capability {
            Some(offer) => offer.get(),
            None => self.own_ue_network_capability(),
        };
        if let Some(eea) = given.eea {
            capability = capability.with_eea(eea.to_octet());
        }
        if let Some(eia) = given.eia {
            capability = capability.with_eia(eia.to_octet());
        }
        if let Some(uea) = given.uea {
            capability = capability.with_uea(uea.to_octet());
        }
        if let Some(uia) = given.uia {
            capability = capability.with_uia(uia.to_octet());
        }
        capability
    }

    fn own_ue_network_capability(&self) -> UeNetworkCapability {
        const ALWAYS: UeNetworkCapability = UeNetworkCapability::new()
            .with_eea0(true)
            .with_eea1(cfg!(feature = "snow3g"))
            .with_eea2(true)
            .with_eea3(cfg!(feature = "zuc"))
            .with_eia1(cfg!(feature = "snow3g"))
            .with_eia2(true)
            .with_eia3(cfg!(feature = "zuc"));
        let mut capability = ALWAYS;
        if self.offers_positioning() {
            capability = capability.with_lpp(true).with_lcs(true);
        }
        if self.supports(Rat::Utran) {
            capability = capability.with_uea0(true).with_uea1(true).with_uia1(true);
        }
        let control_plane = self.offers_control_plane();
        // TS 24.301 5.3.16, 5.5.1.2.2: a UE that uses enhanced coverage lets it be restricted.
        let enhanced = self.cell().is_some_and(|cell| cell.coverage != Coverage::Normal);
        let extended_options = self.offers_extended_options();
        let user_plane = self.offers_user_plane_ciot();
        let Config { attach_without_pdn, service_gap_control, s1_u_data, .. } = *self.config();
        if extended_options || user_plane || enhanced || attach_without_pdn || service_gap_control {
            capability = capability
                .with_cp_ciot(control_plane)
                .with_cp_backoff(control_plane)
                .with_epco(extended_options)
                .with_restrict_ec(enhanced)
                .with_up_ciot(user_plane)
                .with_s1_u_data(s1_u_data && (control_plane || user_plane))
                .with_er_without_pdn(attach_without_pdn)
                .with_sgc(service_gap_control);
        }
        capability
    }

    /// Whether a request on LTE has the MS network capability: if the UE has 2G or 3G (TS 24.301
    /// 8.2.4.6), or imitates a device that has.
    pub fn declares_gsm_umts(&self) -> bool {
        let given = &self.config().capabilities;
        self.supports_gsm_umts() || given.ms_network_capability.is_some() || given.gea.is_some()
    }

    /// The MS network capability (TS 24.008 10.5.5.12).
    pub fn ms_network_capability(&self) -> MsNetworkCapability {
        let given = &self.config().capabilities;
        let mut capability =
            given.ms_network_capability.unwrap_or_else(|| self.own_ms_network_capability());
        if let Some(gea) = given.gea {
            capability = capability.with_gea(gea.to_octet());
        }
        // TS 24.301 4.5: a UE that has disabled E-UTRA offers neither ISR nor a handover there.
        if self.eutra_disabled().is_some() && capability.octets().len() > 2 {
            capability = capability.with_isr(false).with_ps_handover_to_eutran(false);
        }
        capability
    }

    /// GEA1 and GEA2 are broken, and not offered.
    fn own_ms_network_capability(&self) -> MsNetworkCapability {
        const ALWAYS: MsNetworkCapability = MsNetworkCapability::new()
            .with_sms_via_cs(true)
            .with_sms_via_ps(true)
            .with_ss_screening(1)
            .with_r99_or_later(true);
        let lte = self.supports(Rat::Eutran);
        let capability =
            if self.offers_extended_options() { ALWAYS.with_epco(true) } else { ALWAYS };
        capability
            .with_gea3(self.supports(Rat::Geran))
            .with_gea4(self.supports(Rat::Geran))
            .with_epc(lte)
            .with_emm_combined_procedures(lte)
            .with_isr(lte)
    }

    /// Whether the UE has E-UTRA, and has not disabled it (TS 24.301 4.5).
    pub fn offers_eutra(&self) -> bool {
        self.supports(Rat::Eutran) && self.eutra_disabled().is_none()
    }

    /// TS 24.008 10.5.1.6. The power class depends on the band, so outside GERAN it is "irrelevant".
    pub fn classmark_2(&self) -> Classmark2 {
        const CLASS_4: u8 = 3;
        const IRRELEVANT: u8 = 7;
        const ALWAYS: Classmark2 = Classmark2::new()
            .with_rf_power_capability(IRRELEVANT)
            .with_revision_level(RevisionLevel::R99_OR_LATER)
            .with_ss_screening(1)
            .with_sms(true);
        let geran = self.supports(Rat::Geran);
        let own = ALWAYS.with_a5_1_unavailable(!geran).with_a5_3(geran);
        let classmark = self.config().capabilities.classmark_2.unwrap_or(own);
        if self.rat() == Some(Rat::Geran) && classmark.rf_power_capability() == IRRELEVANT {
            classmark.with_rf_power_capability(CLASS_4)
        } else {
            classmark
        }
    }

    /// TS 24.008 10.5.5.6: by default the UE asks for no cycle of its own.
    pub fn drx_parameter(&self) -> DrxParameter {
        self.config().capabilities.drx.unwrap_or_default()
    }

    /// TS 24.008 10.5.5.28, for a UE that uses CS fallback. It has no IMS voice.
    #[inline]
    pub fn voice_domain_preference(&self) -> Option<VoiceDomainPreference> {
        if !built::CS_FALLBACK {
            return None;
        }
        let preference = VoiceDomainPreference::new()
            .with_value(VoiceDomain::CS_VOICE_ONLY)
            .with_data_centric(!self.is_voice_centric());
        (self.config().mode == Mode::CsPs && self.supports(Rat::Eutran) && !self.is_narrowband())
            .then_some(preference)
    }

    /// TS 24.008 10.5.7.8, for a UE configured for low priority, with this request's indicator.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn device_properties(&self, low_priority: bool) -> Option<DeviceProperties> {
        let configured = self.subscription().low_priority;
        configured.then_some(DeviceProperties::new().with_low_priority(low_priority))
    }
}

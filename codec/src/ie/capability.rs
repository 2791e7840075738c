//! What a mobile or a network supports and prefers, as TS 24.008 codes it.

use crate::identity::Tmsi;
use crate::wire::{Ie, Writer, bits, code, text};

code! {
    /// Whether the mobile holds a valid TMSI (TS 24.008 10.5.5.4).
    pub struct TmsiStatus(0x01) { NO_VALID_TMSI = 0, VALID_TMSI = 1 }

    /// TS 24.008 10.5.5.10. Any other value means that it is not requested.
    pub struct ImeisvRequest(0x07) { NOT_REQUESTED = 0, REQUESTED = 1 }

    /// Where a mobile on E-UTRAN would rather make calls, in a [`VoiceDomainPreference`].
    pub struct VoiceDomain(0x03) {
        CS_VOICE_ONLY = 0,
        IMS_PS_VOICE_ONLY = 1,
        CS_VOICE_PREFERRED = 2,
        IMS_PS_VOICE_PREFERRED = 3,
    }

    /// The generation of a mobile, in its classmarks.
    pub struct RevisionLevel(0x03) { GSM_PHASE_1 = 0, GSM_PHASE_2 = 1, R99_OR_LATER = 2 }
}

bits! {
    /// TS 24.008 10.5.7.8.
    pub struct DeviceProperties(1) {
        /// The mobile is configured for NAS signalling low priority.
        low_priority, with_low_priority: bool = 1[1];
    }

    /// TS 24.008 10.5.1.15.
    pub struct MsNetworkFeatureSupport(1) {
        /// The mobile understands the extended T3212, T3312 or T3412.
        extended_periodic_timers, with_extended_periodic_timers: bool = 1[1];
    }

    /// Non-3GPP NW provided policies (TS 24.008 10.5.5.37).
    pub struct Non3gppPolicies(1) {
        /// Emergency numbers learnt over non-3GPP access may be used.
        emergency_numbers, with_emergency_numbers: bool = 1[1];
    }

    /// Voice domain preference and UE's usage setting (TS 24.008 10.5.5.28).
    pub struct VoiceDomainPreference(1) {
        value, with_value: VoiceDomain = 1[1..=2];
        /// Otherwise the mobile is voice centric.
        data_centric, with_data_centric: bool = 1[3];
    }

    /// Mobile station classmark 1 (TS 24.008 10.5.1.5).
    pub struct Classmark1(1) {
        revision_level, with_revision_level: RevisionLevel = 1[6..=7];
        early_classmark_sending, with_early_classmark_sending: bool = 1[5];
        a5_1_unavailable, with_a5_1_unavailable: bool = 1[4];
        /// The power class less one, or 7 if it does not matter here.
        rf_power_capability, with_rf_power_capability: u8 = 1[1..=3];
    }

    /// Mobile station classmark 2 (TS 24.008 10.5.1.6).
    pub struct Classmark2(3) {
        revision_level, with_revision_level: RevisionLevel = 1[6..=7];
        early_classmark_sending, with_early_classmark_sending: bool = 1[5];
        a5_1_unavailable, with_a5_1_unavailable: bool = 1[4];
        /// The power class less one, or 7 if it does not matter here.
        rf_power_capability, with_rf_power_capability: u8 = 1[1..=3];
        pseudo_synchronization, with_pseudo_synchronization: bool = 2[7];
        ss_screening, with_ss_screening: u8 = 2[5..=6];
        /// The mobile can receive short messages.
        sms, with_sms: bool = 2[4];
        vbs, with_vbs: bool = 2[3];
        vgcs, with_vgcs: bool = 2[2];
        /// E-GSM or R-GSM is supported.
        frequency_capability, with_frequency_capability: bool = 2[1];
        /// Classmark 3 has more to say.
        classmark_3, with_classmark_3: bool = 3[8];
        lcs_value_added, with_lcs_value_added: bool = 3[6];
        /// UCS2 is as welcome as the default alphabet.
        ucs2, with_ucs2: bool = 3[5];
        solsa, with_solsa: bool = 3[4];
        cm_service_prompt, with_cm_service_prompt: bool = 3[3];
        a5_3, with_a5_3: bool = 3[2];
        a5_2, with_a5_2: bool = 3[1];
    }

    /// TS 24.008 10.5.5.12.
    pub struct MsNetworkCapability(2..=8) {
        gea1, with_gea1: bool = 1[8];
        sms_via_cs, with_sms_via_cs: bool = 1[7];
        sms_via_ps, with_sms_via_ps: bool = 1[6];
        /// UCS2 is as welcome as the default alphabet.
        ucs2, with_ucs2: bool = 1[5];
        ss_screening, with_ss_screening: u8 = 1[3..=4];
        solsa, with_solsa: bool = 1[2];
        r99_or_later, with_r99_or_later: bool = 1[1];
        packet_flow_procedures, with_packet_flow_procedures: bool = 2[8];
        gea2, with_gea2: bool = 2[7];
        gea3, with_gea3: bool = 2[6];
        gea4, with_gea4: bool = 2[5];
        gea5, with_gea5: bool = 2[4];
        gea6, with_gea6: bool = 2[3];
        gea7, with_gea7: bool = 2[2];
        lcs_value_added, with_lcs_value_added: bool = 2[1];
        ps_handover_to_utran, with_ps_handover_to_utran: bool = 3[8];
        ps_handover_to_eutran, with_ps_handover_to_eutran: bool = 3[7];
        emm_combined_procedures, with_emm_combined_procedures: bool = 3[6];
        isr, with_isr: bool = 3[5];
        srvcc, with_srvcc: bool = 3[4];
        epc, with_epc: bool = 3[3];
        notification, with_notification: bool = 3[2];
        geran_network_sharing, with_geran_network_sharing: bool = 3[1];
        user_plane_integrity, with_user_plane_integrity: bool = 4[8];
        gia4, with_gia4: bool = 4[7];
        gia5, with_gia5: bool = 4[6];
        gia6, with_gia6: bool = 4[5];
        gia7, with_gia7: bool = 4[4];
        epco, with_epco: bool = 4[3];
        restrict_enhanced_coverage, with_restrict_enhanced_coverage: bool = 4[2];
        dual_connectivity_with_nr, with_dual_connectivity_with_nr: bool = 4[1];
    }
}

impl MsNetworkCapability {
    /// GEA1 to GEA7 in bits 7 to 1, as a UE security capability has them (TS 24.301 9.9.3.36).
    pub const fn gea(&self) -> u8 {
        self.0.get(1, 8, 8) << 6 | self.0.get(2, 2, 7)
    }

    /// Sets [`gea`](Self::gea).
    #[must_use]
    pub const fn with_gea(self, octet: u8) -> Self {
        Self(self.0.with(1, 8, 8, octet >> 6).with(2, 2, 7, octet))
    }
}

impl Classmark2 {
    /// Its first octet, which is the whole of classmark 1.
    pub const fn classmark_1(&self) -> Classmark1 {
        Classmark1::new()
            .with_revision_level(self.revision_level())
            .with_early_classmark_sending(self.early_classmark_sending())
            .with_a5_1_unavailable(self.a5_1_unavailable())
            .with_rf_power_capability(self.rf_power_capability())
    }
}

/// A network resource identifier container (TS 24.008 10.5.5.31): ten bits of a TMSI.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NriContainer(u16);

impl NriContainer {
    const MAX: u16 = 0x3FF;

    /// Bits 23 to 14 of `tmsi`.
    pub const fn of(tmsi: Tmsi) -> Self {
        Self((tmsi.value() >> 14) as u16 & Self::MAX)
    }

    /// The ten bits, as a number.
    pub const fn value(self) -> u16 {
        self.0
    }
}

impl Ie<'_> for NriContainer {
    fn decode(value: &[u8]) -> Option<Self> {
        u16::decode(value).map(|bits| Self(bits >> 6))
    }

    fn encode(&self, out: &mut Writer<'_>) {
        (self.0 << 6).encode(out);
    }
}

impl core::fmt::Display for NriContainer {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.0.fmt(out)
    }
}

text!(NriContainer, "a number up to 1023", parse: |text, out| {
    text.parse().ok().filter(|&nri| nri <= NriContainer::MAX).map(|nri| NriContainer(nri).encode(out))
});

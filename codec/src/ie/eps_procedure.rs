//! The types and results of EMM procedures.

use crate::wire::{bits, code};

code! {
    /// The identity that the network asks for (TS 24.008 10.5.3.4 and 10.5.5.9).
    pub struct IdentityType(0x07) { IMSI = 1, IMEI = 2, IMEISV = 3, TMSI = 4, P_TMSI_RAI_SIGNATURE = 5 }

    /// TS 24.301 9.9.3.11.
    pub struct EpsAttachType(0x07) {
        EPS_ATTACH = 1,
        COMBINED_EPS_IMSI_ATTACH = 2,
        EPS_EMERGENCY_ATTACH = 6,
    }

    /// TS 24.301 9.9.3.10.
    pub struct EpsAttachResult(0x07) { EPS_ONLY = 1, COMBINED_EPS_IMSI_ATTACH = 2 }

    /// The kind of tracking area update in an [`EpsUpdateType`].
    pub struct EpsUpdateKind(0x07) {
        TA_UPDATING = 0,
        COMBINED_TA_LA_UPDATING = 1,
        COMBINED_TA_LA_UPDATING_WITH_IMSI_ATTACH = 2,
        PERIODIC_UPDATING = 3,
    }

    /// TS 24.301 9.9.3.13.
    pub struct EpsUpdateResult(0x07) {
        TA_UPDATED = 0,
        COMBINED_TA_LA_UPDATED = 1,
        TA_UPDATED_AND_ISR_ACTIVATED = 4,
        COMBINED_TA_LA_UPDATED_AND_ISR_ACTIVATED = 5,
    }

    /// TS 24.301 9.9.3.0A.
    pub struct AdditionalUpdateResult(0x03) {
        NO_ADDITIONAL_INFORMATION = 0,
        CS_FALLBACK_NOT_PREFERRED = 1,
        SMS_ONLY = 2,
    }

    /// The CIoT optimization that an [`AdditionalUpdateType`] prefers.
    pub struct CiotPreference(0x03) {
        NO_ADDITIONAL_INFORMATION = 0,
        CONTROL_PLANE = 1,
        USER_PLANE = 2,
    }

    /// What the UE detaches from in an [`EpsDetachTypeUplink`].
    pub struct EpsDetachKind(0x07) { EPS_DETACH = 1, IMSI_DETACH = 2, COMBINED_EPS_IMSI_DETACH = 3 }

    /// The detach type from the network (TS 24.301 9.9.3.7). Unassigned values mean
    /// `RE_ATTACH_NOT_REQUIRED`.
    pub struct EpsDetachTypeDownlink(0x07) {
        RE_ATTACH_REQUIRED = 1,
        RE_ATTACH_NOT_REQUIRED = 2,
        IMSI_DETACH = 3,
    }

    /// The service type of an EXTENDED SERVICE REQUEST (TS 24.301 9.9.3.27).
    pub struct EpsServiceType(0x0f) {
        MOBILE_ORIGINATING_CS_FALLBACK = 0,
        MOBILE_TERMINATING_CS_FALLBACK = 1,
        MOBILE_ORIGINATING_CS_FALLBACK_EMERGENCY_CALL = 2,
        PACKET_SERVICES_VIA_S1 = 8,
    }

    /// Who starts the service in a [`ControlPlaneServiceType`].
    pub struct ControlPlaneServiceKind(0x07) {
        MOBILE_ORIGINATING_REQUEST = 0,
        MOBILE_TERMINATING_REQUEST = 1,
    }

    /// TS 24.301 9.9.3.5.
    pub struct CsfbResponse(0x07) { REJECTED = 0, ACCEPTED = 1 }

    /// Whether a GUTI came from an MME or from a P-TMSI (TS 24.301 9.9.3.45).
    pub struct GutiType(0x01) { NATIVE = 0, MAPPED = 1 }

    /// The identity that the CS domain paged with (TS 24.301 9.9.3.25A).
    pub struct PagingIdentity(0x01) { IMSI = 0, TMSI = 1 }

    /// Why SMS is not available (TS 24.301 9.9.3.4B).
    pub struct SmsServicesStatus(0x07) {
        NOT_AVAILABLE = 0,
        NOT_AVAILABLE_IN_THIS_PLMN = 1,
        NETWORK_FAILURE = 2,
        CONGESTION = 3,
    }

    /// TS 24.301 9.9.3.42.
    pub struct GenericContainerType(0xff) { LPP = 1, LOCATION_SERVICES = 2 }
}

bits! {
    /// TS 24.301 9.9.3.14.
    pub struct EpsUpdateType(1) {
        value, with_value: EpsUpdateKind = 1[1..=3];
        /// The UE wants its bearers established.
        active_flag, with_active_flag: bool = 1[4];
    }

    /// TS 24.301 9.9.3.0B.
    pub struct AdditionalUpdateType(1) {
        sms_only, with_sms_only: bool = 1[1];
        /// The UE wants the signalling connection kept after the update.
        signalling_active, with_signalling_active: bool = 1[2];
        preferred_ciot, with_preferred_ciot: CiotPreference = 1[3..=4];
    }

    /// The detach type from the UE (TS 24.301 9.9.3.7).
    pub struct EpsDetachTypeUplink(1) {
        value, with_value: EpsDetachKind = 1[1..=3];
        switch_off, with_switch_off: bool = 1[4];
    }

    /// TS 24.301 9.9.3.47.
    pub struct ControlPlaneServiceType(1) {
        value, with_value: ControlPlaneServiceKind = 1[1..=3];
        /// The UE wants radio bearers established.
        active_flag, with_active_flag: bool = 1[4];
    }

    /// TS 24.301 9.9.3.26A.
    pub struct ExtendedEmmCause(1) {
        e_utran_not_allowed, with_e_utran_not_allowed: bool = 1[1];
        eps_optimization_not_supported, with_eps_optimization_not_supported: bool = 1[2];
        nb_iot_not_allowed, with_nb_iot_not_allowed: bool = 1[3];
    }

    /// TS 24.301 9.9.3.19.
    pub struct KsiAndSequenceNumber(1) {
        ksi, with_ksi: u8 = 1[6..=8];
        /// The low five bits of the uplink NAS COUNT.
        sequence_number, with_sequence_number: u8 = 1[1..=5];
    }
}

impl EpsUpdateResult {
    /// Whether the location area was updated too.
    pub const fn is_combined(self) -> bool {
        matches!(
            self,
            Self::COMBINED_TA_LA_UPDATED | Self::COMBINED_TA_LA_UPDATED_AND_ISR_ACTIVATED
        )
    }

    /// Whether idle mode signalling reduction is on.
    pub const fn is_isr_activated(self) -> bool {
        matches!(
            self,
            Self::TA_UPDATED_AND_ISR_ACTIVATED | Self::COMBINED_TA_LA_UPDATED_AND_ISR_ACTIVATED
        )
    }
}

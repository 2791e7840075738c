//! The types, results and parameters of GMM procedures.

use crate::wire::{bits, code};

code! {
    /// The kind of attach in a [`GprsAttachType`].
    pub struct GprsAttachKind(0x07) { GPRS_ATTACH = 1, COMBINED_ATTACH = 3, EMERGENCY_ATTACH = 4 }

    /// What the mobile is attached for, in a [`GprsAttachResult`].
    pub struct GprsAttachOutcome(0x07) { GPRS_ONLY = 1, COMBINED = 3 }

    /// The kind of routing area update in a [`GprsUpdateType`].
    pub struct GprsUpdateKind(0x07) {
        RA_UPDATING = 0,
        COMBINED_RA_LA_UPDATING = 1,
        COMBINED_RA_LA_UPDATING_WITH_IMSI_ATTACH = 2,
        PERIODIC_UPDATING = 3,
    }

    /// What was updated, in a [`GprsUpdateResult`].
    pub struct GprsUpdateOutcome(0x07) {
        RA_UPDATED = 0,
        COMBINED_RA_LA_UPDATED = 1,
        RA_UPDATED_AND_ISR_ACTIVATED = 4,
        COMBINED_RA_LA_UPDATED_AND_ISR_ACTIVATED = 5,
    }

    /// The kind of detach in a [`GprsDetachTypeUplink`]. Any other value means a combined one.
    pub struct GprsDetachKind(0x07) { GPRS_DETACH = 1, IMSI_DETACH = 2, COMBINED_DETACH = 3 }

    /// The detach type from the network (TS 24.008 10.5.5.5). Any other value means that no
    /// re-attach is required.
    pub struct GprsDetachTypeDownlink(0x07) {
        RE_ATTACH_REQUIRED = 1,
        RE_ATTACH_NOT_REQUIRED = 2,
        IMSI_DETACH = 3,
    }

    /// TS 24.008 10.5.5.20.
    pub struct GprsServiceType(0x07) {
        SIGNALLING = 0,
        DATA = 1,
        PAGING_RESPONSE = 2,
        MBMS_MULTICAST_RECEPTION = 3,
        MBMS_BROADCAST_RECEPTION = 4,
    }

    /// TS 24.008 10.5.5.7. Any other value means that it is not indicated.
    pub struct ForceToStandby(0x07) { NOT_INDICATED = 0, INDICATED = 1 }

    /// TS 24.008 10.5.5.3.
    pub struct GprsCiphering(0x07) {
        NOT_USED = 0, GEA1 = 1, GEA2 = 2, GEA3 = 3, GEA4 = 4, GEA5 = 5, GEA6 = 6, GEA7 = 7,
    }

    /// TS 24.008 10.5.5.3a.
    pub struct GprsIntegrity(0x07) { GIA4 = 0, GIA5 = 1, GIA6 = 2, GIA7 = 3 }

    /// Whether a P-TMSI was mapped from a GUTI (TS 24.008 10.5.5.29).
    pub struct PtmsiType(0x01) { NATIVE = 0, MAPPED = 1 }

    /// A network service access point identifier (TS 24.008 10.5.6.2). 5 to 15 are in use.
    pub struct Nsapi(0x0f) {}
}

bits! {
    /// TS 24.008 10.5.5.2.
    pub struct GprsAttachType(1) {
        value, with_value: GprsAttachKind = 1[1..=3];
        /// In Iu mode: the mobile has a request waiting, and wants to keep the connection.
        follow_on_request, with_follow_on_request: bool = 1[4];
    }

    /// TS 24.008 10.5.5.1.
    pub struct GprsAttachResult(1) {
        value, with_value: GprsAttachOutcome = 1[1..=3];
        /// In Iu mode: the connection is not kept for a waiting request.
        no_follow_on_proceed, with_no_follow_on_proceed: bool = 1[4];
    }

    /// TS 24.008 10.5.5.18.
    pub struct GprsUpdateType(1) {
        value, with_value: GprsUpdateKind = 1[1..=3];
        /// In Iu mode: the mobile has a request waiting, and wants to keep the connection.
        follow_on_request, with_follow_on_request: bool = 1[4];
    }

    /// TS 24.008 10.5.5.17.
    pub struct GprsUpdateResult(1) {
        value, with_value: GprsUpdateOutcome = 1[1..=3];
        /// In Iu mode: the connection is not kept for a waiting request.
        no_follow_on_proceed, with_no_follow_on_proceed: bool = 1[4];
    }

    /// The detach type from the mobile (TS 24.008 10.5.5.5).
    pub struct GprsDetachTypeUplink(1) {
        value, with_value: GprsDetachKind = 1[1..=3];
        power_off, with_power_off: bool = 1[4];
    }

    /// TS 24.008 10.5.5.23.
    pub struct NetworkFeatureSupport(1) {
        emergency_bearers, with_emergency_bearers: bool = 1[1];
        ims_voice, with_ims_voice: bool = 1[2];
        mbms, with_mbms: bool = 1[3];
        lcs_molr, with_lcs_molr: bool = 1[4];
    }

    /// TS 24.008 10.5.5.23A.
    pub struct AdditionalNetworkFeatureSupport(1) {
        no_sms_via_gprs, with_no_sms_via_gprs: bool = 1[1];
        restrict_enhanced_coverage, with_restrict_enhanced_coverage: bool = 1[2];
        epco, with_epco: bool = 1[3];
    }

    /// The containers that the network wants in the mobile's answer (TS 24.008 10.5.5.25).
    pub struct RequestedMsInformation(1) {
        inter_rat, with_inter_rat: bool = 1[4];
        /// Withdrawn: a mobile does not answer it.
        eutran_inter_rat, with_eutran_inter_rat: bool = 1[3];
    }
}

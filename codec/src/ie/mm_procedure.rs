//! The types and parameters of MM procedures.

use crate::wire::{bits, code};

code! {
    /// The kind of update in a [`LocationUpdatingType`].
    pub struct LocationUpdatingKind(0x03) { NORMAL = 0, PERIODIC = 1, IMSI_ATTACH = 2 }

    /// TS 24.008 10.5.3.3.
    pub struct CmServiceType(0x0f) {
        MOBILE_ORIGINATING_CALL = 1,
        EMERGENCY_CALL = 2,
        SHORT_MESSAGE_SERVICE = 4,
        SUPPLEMENTARY_SERVICE = 8,
        VOICE_GROUP_CALL = 9,
        VOICE_BROADCAST_CALL = 10,
        LOCATION_SERVICES = 11,
    }

    /// The priority of a call (TS 24.008 10.5.1.11). Level A is the highest.
    pub struct PriorityLevel(0x07) {
        NO_PRIORITY = 0,
        LEVEL_4 = 1,
        LEVEL_3 = 2,
        LEVEL_2 = 3,
        LEVEL_1 = 4,
        LEVEL_0 = 5,
        LEVEL_B = 6,
        LEVEL_A = 7,
    }
}

bits! {
    /// TS 24.008 10.5.3.5.
    pub struct LocationUpdatingType(1) {
        value, with_value: LocationUpdatingKind = 1[1..=2];
        /// The mobile has a request waiting, and wants to keep the connection.
        follow_on_request, with_follow_on_request: bool = 1[4];
    }

    /// TS 24.008 10.5.3.14.
    pub struct AdditionalUpdateParameters(1) {
        /// CS fallback for a mobile terminating call.
        csmt, with_csmt: bool = 1[1];
        /// CS fallback for a mobile originating call.
        csmo, with_csmo: bool = 1[2];
        /// A dual radio voice call continuity call.
        drvcc, with_drvcc: bool = 1[3];
    }

    /// TS 24.008 10.5.1.10a.
    pub struct PdAndSapi(1) {
        protocol_discriminator, with_protocol_discriminator: u8 = 1[1..=4];
        sapi, with_sapi: u8 = 1[5..=6];
    }
}

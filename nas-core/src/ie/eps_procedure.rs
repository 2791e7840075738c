//! The types and results of EMM procedures.

use crate::codec::{bits, code};

code! {
    /// The identity that the network asks for (TS 24.008 10.5.3.4 and 10.5.5.9).
    pub struct IdentityType(0x07) { IMSI = 1, IMEI = 2, IMEISV = 3, TMSI = 4, P_TMSI_RAI_SIGNATURE = 5 }

    /// The kind of tracking area update in an [`EpsUpdateType`].
    pub struct EpsUpdateKind(0x07) {
        TA_UPDATING = 0,
        COMBINED_TA_LA_UPDATING = 1,
        COMBINED_TA_LA_UPDATING_WITH_IMSI_ATTACH = 2,
        PERIODIC_UPDATING = 3,
    }
}

bits! {
    /// TS 24.301 9.9.3.14.
    pub struct EpsUpdateType(1) {
        value, with_value: EpsUpdateKind = 1[1..=3];
        /// The UE wants its bearers established.
        active_flag, with_active_flag: bool = 1[4];
    }
}

//! EPS mobility management messages (TS 24.301 8.2).

use crate::codec::messages;
use crate::ie::*;

messages! {
    Emm;

    /// TS 24.301 8.2.18.
    IdentityRequest = 0x55 Downlink "IDENTITY REQUEST" {
        identity_type: IdentityType, M V low;
    }

    /// TS 24.301 8.2.29.
    TrackingAreaUpdateRequest = 0x48 Uplink "TRACKING AREA UPDATE REQUEST" {
        eps_update_type: EpsUpdateType, M V low;
        nas_key_set_identifier: u8, M V high;
        old_guti: &'a [u8], M LV 12;
        0x19 old_p_tmsi_signature: &'a [u8; 3], O TV 4;
        0xA0 ue_radio_capability_information_update_needed: bool, O TV 1;
        0x40 supported_codecs: &'a [u8], O TLV 5-n;
    }
}

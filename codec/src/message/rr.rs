//! The one radio resource message that MM builds.

use crate::ie::*;
use crate::wire::messages;

messages! {
    Rr;

    /// TS 44.018 9.1.25.
    PagingResponse = 0x27 Uplink "PAGING RESPONSE" {
        ciphering_key_sequence_number: KeySetId, M V low;
        mobile_station_classmark: Classmark2, M LV 4;
        mobile_identity: MobileIdentity, M LV 2-9;
        0xC0 additional_update_parameters: AdditionalUpdateParameters, O TV 1;
    }
}

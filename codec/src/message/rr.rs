//! The one radio resource message that MM builds.

use crate::ie::*;
use crate::wire::messages;

messages! {
    Rr;

    /// The MS answers paging from the circuit domain (TS 44.018 9.1.25).
    PagingResponse, PagingResponseBuilder = 0x27 Uplink "PAGING RESPONSE" {
        /// The MS's current keys, or that it has none (TS 24.008 10.5.1.2).
        ciphering_key_sequence_number: KeySetId, M V low;
        /// The MS's basic abilities, with its power class and A5 algorithms (TS 24.008 10.5.1.6).
        mobile_station_classmark: Classmark2, M LV 4;
        /// The TMSI or IMSI of the MS that answers (TS 24.008 10.5.1.4).
        mobile_identity: MobileIdentity, M LV 2-9;
        /// Whether this is for a call by CS fallback (TS 24.008 10.5.3.14).
        0xC0 additional_update_parameters: AdditionalUpdateParameters, O TV 1;
    }
}

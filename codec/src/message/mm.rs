//! Mobility management messages (TS 24.008 9.2).

use crate::identity::*;
use crate::ie::*;
use crate::wire::messages;

messages! {
    Mm;

    /// TS 24.008 9.2.1.
    AuthenticationReject = 0x11 Downlink "AUTHENTICATION REJECT" {}

    /// TS 24.008 9.2.2.
    AuthenticationRequest = 0x12 Downlink "AUTHENTICATION REQUEST" {
        ciphering_key_sequence_number: KeySetId, M V low;
        authentication_parameter_rand: &'a [u8; 16], M V 16;
        0x20 authentication_parameter_autn: &'a [u8; 16], O TLV 18;
    }

    /// TS 24.008 9.2.3.
    AuthenticationResponse = 0x14 Uplink "AUTHENTICATION RESPONSE" {
        authentication_response_parameter: &'a [u8; 4], M V 4;
        0x21 authentication_response_parameter_extension: &'a [u8], O TLV 3-14;
    }

    /// TS 24.008 9.2.3a.
    AuthenticationFailure = 0x1C Uplink "AUTHENTICATION FAILURE" {
        reject_cause: Cause, M V 1;
        0x22 authentication_failure_parameter: &'a [u8; 14], O TLV 16;
    }

    /// TS 24.008 9.2.4.
    CmReestablishmentRequest = 0x28 Uplink "CM RE-ESTABLISHMENT REQUEST" {
        ciphering_key_sequence_number: KeySetId, M V low;
        mobile_station_classmark: Classmark2, M LV 4;
        mobile_identity: MobileIdentity, M LV 2-9;
        0x13 location_area_identification: Lai, C TV 6;
        0xD0 device_properties: DeviceProperties, O TV 1;
    }

    /// TS 24.008 9.2.5.
    CmServiceAccept = 0x21 Downlink "CM SERVICE ACCEPT" {}

    /// TS 24.008 9.2.5a.
    CmServicePrompt = 0x25 Downlink "CM SERVICE PROMPT" {
        pd_and_sapi_of_cm: PdAndSapi, M V 1;
    }

    /// TS 24.008 9.2.6.
    CmServiceReject = 0x22 Downlink "CM SERVICE REJECT" {
        reject_cause: Cause, M V 1;
        0x36 t3246_value: GprsTimer, O TLV 3;
    }

    /// TS 24.008 9.2.7.
    CmServiceAbort = 0x23 Uplink "CM SERVICE ABORT" {}

    /// TS 24.008 9.2.8.
    Abort = 0x29 Downlink "ABORT" {
        reject_cause: Cause, M V 1;
    }

    /// TS 24.008 9.2.9.
    CmServiceRequest = 0x24 Uplink "CM SERVICE REQUEST" {
        cm_service_type: CmServiceType, M V low;
        ciphering_key_sequence_number: KeySetId, M V high;
        mobile_station_classmark: Classmark2, M LV 4;
        mobile_identity: MobileIdentity, M LV 2-9;
        0x80 priority: PriorityLevel, O TV 1;
        0xC0 additional_update_parameters: AdditionalUpdateParameters, O TV 1;
        0xD0 device_properties: DeviceProperties, O TV 1;
    }

    /// TS 24.008 9.2.10.
    IdentityRequest = 0x18 Downlink "IDENTITY REQUEST" {
        identity_type: IdentityType, M V low;
    }

    /// TS 24.008 9.2.11.
    IdentityResponse = 0x19 Uplink "IDENTITY RESPONSE" {
        mobile_identity: MobileIdentity, M LV 2-10;
        0xE0 p_tmsi_type: PtmsiType, O TV 1;
        0x1B routing_area_identification: Rai, O TLV 8;
        0x19 p_tmsi_signature: PtmsiSignature, O TLV 5;
    }

    /// TS 24.008 9.2.12.
    ImsiDetachIndication = 0x01 Uplink "IMSI DETACH INDICATION" {
        mobile_station_classmark: Classmark1, M V 1;
        mobile_identity: MobileIdentity, M LV 2-9;
    }

    /// TS 24.008 9.2.13.
    LocationUpdatingAccept = 0x02 Downlink "LOCATION UPDATING ACCEPT" {
        location_area_identification: Lai, M V 5;
        0x17 mobile_identity: MobileIdentity, O TLV 3-10;
        0xA1 follow_on_proceed: (), O T 1;
        0xA2 cts_permission: (), O T 1;
        0x4A equivalent_plmns: PlmnList<'a>, O TLV 5-47;
        0x34 emergency_number_list: EmergencyNumberList<'a>, O TLV 5-50;
        0x35 per_ms_t3212: GprsTimer3, O TLV 3;
        0xD0 non_3gpp_nw_provided_policies: Non3gppPolicies, O TV 1;
    }

    /// TS 24.008 9.2.14.
    LocationUpdatingReject = 0x04 Downlink "LOCATION UPDATING REJECT" {
        reject_cause: Cause, M V 1;
        0x36 t3246_value: GprsTimer, O TLV 3;
    }

    /// TS 24.008 9.2.15.
    LocationUpdatingRequest = 0x08 Uplink "LOCATION UPDATING REQUEST" {
        location_updating_type: LocationUpdatingType, M V low;
        ciphering_key_sequence_number: KeySetId, M V high;
        location_area_identification: Lai, M V 5;
        mobile_station_classmark: Classmark1, M V 1;
        mobile_identity: MobileIdentity, M LV 2-9;
        0x33 mobile_station_classmark_for_umts: Classmark2, O TLV 5;
        0xC0 additional_update_parameters: AdditionalUpdateParameters, O TV 1;
        0xD0 device_properties: DeviceProperties, O TV 1;
        0xE0 ms_network_feature_support: MsNetworkFeatureSupport, O TV 1;
    }

    /// TS 24.008 9.2.15a.
    MmInformation = 0x32 Downlink "MM INFORMATION" {
        0x43 full_name_for_network: NetworkName<'a>, O TLV 3-n;
        0x45 short_name_for_network: NetworkName<'a>, O TLV 3-n;
        0x46 local_time_zone: TimeZone, O TV 2;
        0x47 universal_time_and_local_time_zone: UniversalTime, O TV 8;
        0x48 lsa_identity: &'a [u8], O TLV 2-5;
        0x49 network_daylight_saving_time: DaylightSavingTime, O TLV 3;
    }

    /// TS 24.008 9.2.16.
    MmStatus = 0x31 Both "MM STATUS" {
        reject_cause: Cause, M V 1;
    }

    /// TS 24.008 9.2.17.
    TmsiReallocationCommand = 0x1A Downlink "TMSI REALLOCATION COMMAND" {
        location_area_identification: Lai, M V 5;
        mobile_identity: MobileIdentity, M LV 2-9;
    }

    /// TS 24.008 9.2.18.
    TmsiReallocationComplete = 0x1B Uplink "TMSI REALLOCATION COMPLETE" {}

    /// TS 24.008 9.2.19.
    MmNull = 0x30 Uplink "MM NULL" {}
}

//! GPRS mobility management messages (TS 24.008 9.4).

use crate::identity::*;
use crate::ie::*;
use crate::wire::messages;

messages! {
    Gmm;

    /// TS 24.008 9.4.1.
    AttachRequest = 0x01 Uplink "ATTACH REQUEST" {
        ms_network_capability: MsNetworkCapability, M LV 3-9;
        attach_type: GprsAttachType, M V low;
        gprs_ciphering_key_sequence_number: KeySetId, M V high;
        drx_parameter: DrxParameter, M V 2;
        mobile_identity: MobileIdentity, M LV 6-9;
        old_routing_area_identification: Rai, M V 6;
        ms_radio_access_capability: &'a [u8], M LV 6-51;
        0x19 old_p_tmsi_signature: PtmsiSignature, O TV 4;
        0x17 requested_ready_timer_value: GprsTimer, O TV 2;
        0x90 tmsi_status: TmsiStatus, O TV 1;
        0x33 ps_lcs_capability: &'a [u8], O TLV 3-4;
        0x11 mobile_station_classmark_2: Classmark2, O TLV 5;
        0x20 mobile_station_classmark_3: &'a [u8], O TLV 2-34;
        0x40 supported_codecs: &'a [u8], O TLV 5-n;
        0x58 ue_network_capability: UeNetworkCapability, O TLV 4-15;
        0x1A additional_mobile_identity: Tmsi, O TLV 7;
        0x1B additional_old_routing_area_identification: Rai, O TLV 8;
        0x5D voice_domain_preference_and_ue_usage_setting: VoiceDomainPreference, O TLV 3;
        0xD0 device_properties: DeviceProperties, O TV 1;
        0xE0 p_tmsi_type: PtmsiType, O TV 1;
        0xC0 ms_network_feature_support: MsNetworkFeatureSupport, O TV 1;
        0x14 old_location_area_identification: Lai, O TLV 7;
        0xF0 additional_update_type: AdditionalUpdateType, O TV 1;
        0x10 tmsi_based_nri_container: NriContainer, O TLV 4;
        0x6A t3324_value: GprsTimer, O TLV 3;
        0x39 t3312_extended_value: GprsTimer3, O TLV 3;
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
    }

    /// TS 24.008 9.4.2.
    AttachAccept = 0x02 Downlink "ATTACH ACCEPT" {
        attach_result: GprsAttachResult, M V low;
        force_to_standby: ForceToStandby, M V high;
        periodic_ra_update_timer: GprsTimer, M V 1;
        radio_priority_for_sms: RadioPriority, M V low;
        radio_priority_for_tom8: RadioPriority, M V high;
        routing_area_identification: Rai, M V 6;
        0x19 p_tmsi_signature: PtmsiSignature, O TV 4;
        0x17 negotiated_ready_timer_value: GprsTimer, O TV 2;
        0x18 allocated_p_tmsi: Tmsi, O TLV 7;
        0x23 ms_identity: MobileIdentity, O TLV 7-10;
        0x25 gmm_cause: Cause, O TV 2;
        0x2A t3302_value: GprsTimer, O TLV 3;
        0x8C cell_notification: (), O T 1;
        0x4A equivalent_plmns: PlmnList<'a>, O TLV 5-47;
        0xB0 network_feature_support: NetworkFeatureSupport, O TV 1;
        0x34 emergency_number_list: EmergencyNumberList<'a>, O TLV 5-50;
        0xA0 requested_ms_information: RequestedMsInformation, O TV 1;
        0x37 t3319_value: GprsTimer, O TLV 3;
        0x38 t3323_value: GprsTimer, O TLV 3;
        0x39 t3312_extended_value: GprsTimer3, O TLV 3;
        0x66 additional_network_feature_support: AdditionalNetworkFeatureSupport, O TLV 3;
        0x6A t3324_value: GprsTimer, O TLV 3;
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
        0xC0 user_plane_integrity_indicator: bool, O TV 1;
        0x31 replayed_ms_network_capability: MsNetworkCapability, O TLV 4-10;
        0x33 replayed_ms_radio_access_capability: &'a [u8], O TLV 6-51;
        0x65 dcn_id: u16, O TLV 4;
        0x63 plmn_identity_of_the_cn_operator: Plmn, O TLV 5;
        0xD0 non_3gpp_nw_provided_policies: Non3gppPolicies, O TV 1;
    }

    /// TS 24.008 9.4.3.
    AttachComplete = 0x03 Uplink "ATTACH COMPLETE" {
        0x27 inter_rat_handover_information: &'a [u8], O TLV 3-250;
        0x2B e_utran_inter_rat_handover_information: &'a [u8], O TLV 3-257;
    }

    /// TS 24.008 9.4.4.
    AttachReject = 0x04 Downlink "ATTACH REJECT" {
        gmm_cause: Cause, M V 1;
        0x2A t3302_value: GprsTimer, O TLV 3;
        0x3A t3346_value: GprsTimer, O TLV 3;
    }

    /// TS 24.008 9.4.5.1.
    DetachRequestDownlink = 0x05 Downlink "DETACH REQUEST" {
        detach_type: GprsDetachTypeDownlink, M V low;
        force_to_standby: ForceToStandby, M V high;
        0x25 gmm_cause: Cause, O TV 2;
    }

    /// TS 24.008 9.4.5.2.
    DetachRequestUplink = 0x05 Uplink "DETACH REQUEST" {
        detach_type: GprsDetachTypeUplink, M V low;
        0x18 p_tmsi: Tmsi, O TLV 7;
        0x19 p_tmsi_signature: PtmsiSignature, O TLV 5;
    }

    /// TS 24.008 9.4.6.1.
    DetachAcceptUplink = 0x06 Uplink "DETACH ACCEPT" {}

    /// TS 24.008 9.4.6.2.
    DetachAcceptDownlink = 0x06 Downlink "DETACH ACCEPT" {
        force_to_standby: ForceToStandby, M V low;
    }

    /// TS 24.008 9.4.7.
    PtmsiReallocationCommand = 0x10 Downlink "P-TMSI REALLOCATION COMMAND" {
        allocated_p_tmsi: Tmsi, M LV 6;
        routing_area_identification: Rai, M V 6;
        force_to_standby: ForceToStandby, M V low;
        0x19 p_tmsi_signature: PtmsiSignature, O TV 4;
        0x65 dcn_id: u16, O TLV 4;
    }

    /// TS 24.008 9.4.8.
    PtmsiReallocationComplete = 0x11 Uplink "P-TMSI REALLOCATION COMPLETE" {}

    /// TS 24.008 9.4.9.
    AuthenticationAndCipheringRequest = 0x12 Downlink "AUTHENTICATION AND CIPHERING REQUEST" {
        ciphering_algorithm: GprsCiphering, M V low;
        imeisv_request: ImeisvRequest, M V high;
        force_to_standby: ForceToStandby, M V low;
        ac_reference_number: u8, M V high;
        0x21 authentication_parameter_rand: &'a [u8; 16], O TV 17;
        0x80 gprs_ciphering_key_sequence_number: KeySetId, C TV 1;
        0x28 authentication_parameter_autn: &'a [u8; 16], O TLV 18;
        0x31 replayed_ms_network_capability: MsNetworkCapability, O TLV 4-10;
        0x90 integrity_algorithm: GprsIntegrity, O TV 1;
        0x43 message_authentication_code: &'a [u8; 4], O TLV 6;
        0x33 replayed_ms_radio_access_capability: &'a [u8], O TLV 6-51;
    }

    /// TS 24.008 9.4.10.
    AuthenticationAndCipheringResponse = 0x13 Uplink "AUTHENTICATION AND CIPHERING RESPONSE" {
        ac_reference_number: u8, M V low;
        0x22 authentication_response_parameter: &'a [u8; 4], O TV 5;
        0x23 imeisv: Imeisv, O TLV 11;
        0x29 authentication_response_parameter_extension: &'a [u8], O TLV 3-14;
        0x43 message_authentication_code: &'a [u8; 4], O TLV 6;
    }

    /// TS 24.008 9.4.10a.
    AuthenticationAndCipheringFailure = 0x1C Uplink "AUTHENTICATION AND CIPHERING FAILURE" {
        gmm_cause: Cause, M V 1;
        0x30 authentication_failure_parameter: &'a [u8; 14], O TLV 16;
    }

    /// TS 24.008 9.4.11.
    AuthenticationAndCipheringReject = 0x14 Downlink "AUTHENTICATION AND CIPHERING REJECT" {}

    /// TS 24.008 9.4.12.
    IdentityRequest = 0x15 Downlink "IDENTITY REQUEST" {
        identity_type: IdentityType, M V low;
        force_to_standby: ForceToStandby, M V high;
    }

    /// TS 24.008 9.4.13.
    IdentityResponse = 0x16 Uplink "IDENTITY RESPONSE" {
        mobile_identity: MobileIdentity, M LV 4-10;
    }

    /// TS 24.008 9.4.14.
    RoutingAreaUpdateRequest = 0x08 Uplink "ROUTING AREA UPDATE REQUEST" {
        update_type: GprsUpdateType, M V low;
        gprs_ciphering_key_sequence_number: KeySetId, M V high;
        old_routing_area_identification: Rai, M V 6;
        ms_radio_access_capability: &'a [u8], M LV 6-51;
        0x19 old_p_tmsi_signature: PtmsiSignature, O TV 4;
        0x17 requested_ready_timer_value: GprsTimer, O TV 2;
        0x27 drx_parameter: DrxParameter, O TV 3;
        0x90 tmsi_status: TmsiStatus, O TV 1;
        0x18 p_tmsi: Tmsi, O TLV 7;
        0x31 ms_network_capability: MsNetworkCapability, O TLV 4-10;
        0x32 pdp_context_status: ContextStatus, O TLV 4;
        0x33 ps_lcs_capability: &'a [u8], O TLV 3-4;
        0x35 mbms_context_status: &'a [u8], O TLV 2-18;
        0x58 ue_network_capability: UeNetworkCapability, O TLV 4-15;
        0x1A additional_mobile_identity: Tmsi, O TLV 7;
        0x1B additional_old_routing_area_identification: Rai, O TLV 8;
        0x11 mobile_station_classmark_2: Classmark2, O TLV 5;
        0x20 mobile_station_classmark_3: &'a [u8], O TLV 2-34;
        0x40 supported_codecs: &'a [u8], O TLV 5-n;
        0x5D voice_domain_preference_and_ue_usage_setting: VoiceDomainPreference, O TLV 3;
        0xE0 p_tmsi_type: PtmsiType, O TV 1;
        0xD0 device_properties: DeviceProperties, O TV 1;
        0xC0 ms_network_feature_support: MsNetworkFeatureSupport, O TV 1;
        0x14 old_location_area_identification: Lai, O TLV 7;
        0xF0 additional_update_type: AdditionalUpdateType, O TV 1;
        0x10 tmsi_based_nri_container: NriContainer, O TLV 4;
        0x6A t3324_value: GprsTimer, O TLV 3;
        0x39 t3312_extended_value: GprsTimer3, O TLV 3;
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
    }

    /// TS 24.008 9.4.15.
    RoutingAreaUpdateAccept = 0x09 Downlink "ROUTING AREA UPDATE ACCEPT" {
        force_to_standby: ForceToStandby, M V low;
        update_result: GprsUpdateResult, M V high;
        periodic_ra_update_timer: GprsTimer, M V 1;
        routing_area_identification: Rai, M V 6;
        0x19 p_tmsi_signature: PtmsiSignature, O TV 4;
        0x18 allocated_p_tmsi: Tmsi, O TLV 7;
        0x23 ms_identity: MobileIdentity, O TLV 7-10;
        0x26 list_of_receive_n_pdu_numbers: &'a [u8], O TLV 4-19;
        0x17 negotiated_ready_timer_value: GprsTimer, O TV 2;
        0x25 gmm_cause: Cause, O TV 2;
        0x2A t3302_value: GprsTimer, O TLV 3;
        0x8C cell_notification: (), O T 1;
        0x4A equivalent_plmns: PlmnList<'a>, O TLV 5-47;
        0x32 pdp_context_status: ContextStatus, O TLV 4;
        0xB0 network_feature_support: NetworkFeatureSupport, O TV 1;
        0x34 emergency_number_list: EmergencyNumberList<'a>, O TLV 5-50;
        0x35 mbms_context_status: &'a [u8], O TLV 2-18;
        0xA0 requested_ms_information: RequestedMsInformation, O TV 1;
        0x37 t3319_value: GprsTimer, O TLV 3;
        0x38 t3323_value: GprsTimer, O TLV 3;
        0x39 t3312_extended_value: GprsTimer3, O TLV 3;
        0x66 additional_network_feature_support: AdditionalNetworkFeatureSupport, O TLV 3;
        0x6A t3324_value: GprsTimer, O TLV 3;
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
        0xC0 user_plane_integrity_indicator: bool, O TV 1;
        0x31 replayed_ms_network_capability: MsNetworkCapability, O TLV 4-10;
        0x33 replayed_ms_radio_access_capability: &'a [u8], O TLV 6-51;
        0x65 dcn_id: u16, O TLV 4;
        0x63 plmn_identity_of_the_cn_operator: Plmn, O TLV 5;
        0xD0 non_3gpp_nw_provided_policies: Non3gppPolicies, O TV 1;
    }

    /// TS 24.008 9.4.16.
    RoutingAreaUpdateComplete = 0x0A Uplink "ROUTING AREA UPDATE COMPLETE" {
        0x26 list_of_receive_n_pdu_numbers: &'a [u8], O TLV 4-19;
        0x27 inter_rat_handover_information: &'a [u8], O TLV 3-250;
        0x2B e_utran_inter_rat_handover_information: &'a [u8], O TLV 3-257;
    }

    /// TS 24.008 9.4.17.
    RoutingAreaUpdateReject = 0x0B Downlink "ROUTING AREA UPDATE REJECT" {
        gmm_cause: Cause, M V 1;
        force_to_standby: ForceToStandby, M V low;
        0x2A t3302_value: GprsTimer, O TLV 3;
        0x3A t3346_value: GprsTimer, O TLV 3;
    }

    /// TS 24.008 9.4.18.
    GmmStatus = 0x20 Both "GMM STATUS" {
        gmm_cause: Cause, M V 1;
    }

    /// TS 24.008 9.4.19.
    GmmInformation = 0x21 Downlink "GMM INFORMATION" {
        0x43 full_name_for_network: NetworkName<'a>, O TLV 3-n;
        0x45 short_name_for_network: NetworkName<'a>, O TLV 3-n;
        0x46 local_time_zone: TimeZone, O TV 2;
        0x47 universal_time_and_local_time_zone: UniversalTime, O TV 8;
        0x48 lsa_identity: &'a [u8], O TLV 2-5;
        0x49 network_daylight_saving_time: DaylightSavingTime, O TLV 3;
    }

    /// TS 24.008 9.4.20.
    ServiceRequest = 0x0C Uplink "SERVICE REQUEST" {
        ciphering_key_sequence_number: KeySetId, M V low;
        service_type: GprsServiceType, M V high;
        p_tmsi: Tmsi, M LV 6;
        0x32 pdp_context_status: ContextStatus, O TLV 4;
        0x35 mbms_context_status: &'a [u8], O TLV 2-18;
        0x36 uplink_data_status: ContextStatus, O TLV 4;
        0xD0 device_properties: DeviceProperties, O TV 1;
    }

    /// TS 24.008 9.4.21.
    ServiceAccept = 0x0D Downlink "SERVICE ACCEPT" {
        0x32 pdp_context_status: ContextStatus, O TLV 4;
        0x35 mbms_context_status: &'a [u8], O TLV 2-18;
    }

    /// TS 24.008 9.4.22.
    ServiceReject = 0x0E Downlink "SERVICE REJECT" {
        gmm_cause: Cause, M V 1;
        0x3A t3346_value: GprsTimer, O TLV 3;
    }
}

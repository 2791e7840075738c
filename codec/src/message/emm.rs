//! EPS mobility management messages (TS 24.301 8.2).
//!
//! The tables are those of Release 15, with the IEs that version 19.6.0 adds at their ends.

use crate::identity::*;
use crate::ie::*;
use crate::wire::messages;

messages! {
    Emm;

    /// TS 24.301 8.2.1.
    AttachAccept = 0x42 Downlink "ATTACH ACCEPT" {
        eps_attach_result: EpsAttachResult, M V low;
        t3412_value: GprsTimer, M V 1;
        tai_list: TaiList<'a>, M LV 7-97;
        esm_message_container: &'a [u8], M LV_E 5-n;
        0x50 guti: Guti, O TLV 13;
        0x13 location_area_identification: Lai, O TV 6;
        0x23 ms_identity: MobileIdentity, O TLV 7-10;
        0x53 emm_cause: Cause, O TV 2;
        0x17 t3402_value: GprsTimer, O TV 2;
        0x59 t3423_value: GprsTimer, O TV 2;
        0x4A equivalent_plmns: PlmnList<'a>, O TLV 5-47;
        0x34 emergency_number_list: EmergencyNumberList<'a>, O TLV 5-50;
        0x64 eps_network_feature_support: EpsNetworkFeatureSupport, O TLV 3-5;
        0xF0 additional_update_result: AdditionalUpdateResult, O TV 1;
        0x5E t3412_extended_value: GprsTimer3, O TLV 3;
        0x6A t3324_value: GprsTimer, O TLV 3;
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
        0x65 dcn_id: u16, O TLV 4;
        0xE0 sms_services_status: SmsServicesStatus, O TV 1;
        0xD0 non_3gpp_nw_provided_policies: Non3gppPolicies, O TV 1;
        0x6B t3448_value: GprsTimer, O TLV 3;
        0xC0 network_policy: bool, O TV 1;
        0x6C t3447_value: GprsTimer3, O TLV 3;
        0x7A extended_emergency_number_list: ExtendedEmergencyNumberList<'a>, O TLV_E 7-65538;
        0x7C ciphering_key_data: &'a [u8], O TLV_E 35-2291;
        0x66 ue_radio_capability_id: &'a [u8], O TLV 3-n;
        0xB0 ue_radio_capability_id_deletion_indication: u8, O TV 1;
        0x35 negotiated_wus_assistance_information: &'a [u8], O TLV 3;
        0x36 negotiated_drx_parameter_in_nb_s1_mode: &'a [u8], O TLV 3;
        0x38 negotiated_imsi_offset: u16, O TLV 4;
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        0x1F unavailability_configuration: &'a [u8], O TLV 3-9;
        0x20 access_technology_utilization_control: &'a [u8], O TLV 4-5;
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
        0x22 disaster_roaming_wait_range: &'a [u8], O TLV 4;
        0x24 disaster_return_wait_range: &'a [u8], O TLV 4;
        0x25 list_of_plmns_to_be_used_in_disaster_condition: &'a [u8], O TLV 2-n;
    }

    /// TS 24.301 8.2.2.
    AttachComplete = 0x43 Uplink "ATTACH COMPLETE" {
        esm_message_container: &'a [u8], M LV_E 5-n;
    }

    /// TS 24.301 8.2.3.
    AttachReject = 0x44 Downlink "ATTACH REJECT" {
        emm_cause: Cause, M V 1;
        0x78 esm_message_container: &'a [u8], O TLV_E 6-n;
        0x5F t3346_value: GprsTimer, O TLV 3;
        0x16 t3402_value: GprsTimer, O TLV 3;
        0xA0 extended_emm_cause: ExtendedEmmCause, O TV 1;
        0x1C lower_bound_timer_value: GprsTimer3, O TLV 3;
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        0x20 access_technology_utilization_control: &'a [u8], O TLV 4-5;
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
    }

    /// TS 24.301 8.2.4.
    AttachRequest = 0x41 Uplink "ATTACH REQUEST" {
        eps_attach_type: EpsAttachType, M V low;
        nas_key_set_identifier: KeySetId, M V high;
        eps_mobile_identity: EpsMobileIdentity, M LV 5-12;
        ue_network_capability: UeNetworkCapability, M LV 3-14;
        esm_message_container: &'a [u8], M LV_E 5-n;
        0x19 old_p_tmsi_signature: PtmsiSignature, O TV 4;
        0x50 additional_guti: Guti, O TLV 13;
        0x52 last_visited_registered_tai: Tai, O TV 6;
        0x5C drx_parameter: DrxParameter, O TV 3;
        0x31 ms_network_capability: MsNetworkCapability, O TLV 4-10;
        0x13 old_location_area_identification: Lai, O TV 6;
        0x90 tmsi_status: TmsiStatus, O TV 1;
        0x11 mobile_station_classmark_2: Classmark2, O TLV 5;
        0x20 mobile_station_classmark_3: &'a [u8], O TLV 2-34;
        0x40 supported_codecs: &'a [u8], O TLV 5-n;
        0xF0 additional_update_type: AdditionalUpdateType, O TV 1;
        0x5D voice_domain_preference_and_ue_usage_setting: VoiceDomainPreference, O TLV 3;
        0xD0 device_properties: DeviceProperties, O TV 1;
        0xE0 old_guti_type: GutiType, O TV 1;
        0xC0 ms_network_feature_support: MsNetworkFeatureSupport, O TV 1;
        0x10 tmsi_based_nri_container: NriContainer, O TLV 4;
        0x6A t3324_value: GprsTimer, O TLV 3;
        0x5E t3412_extended_value: GprsTimer3, O TLV 3;
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
        0x6F ue_additional_security_capability: UeAdditionalSecurityCapability, O TLV 6;
        0x6D ue_status: u8, O TLV 3;
        0x17 additional_information_requested: bool, O TV 2;
        0x32 n1_ue_network_capability: &'a [u8], O TLV 3-15;
        0x34 ue_radio_capability_id_availability: &'a [u8], O TLV 3;
        0x35 requested_wus_assistance_information: &'a [u8], O TLV 3;
        0x36 drx_parameter_in_nb_s1_mode: &'a [u8], O TLV 3;
        0x38 requested_imsi_offset: u16, O TLV 4;
        0x26 ue_determined_plmn_with_disaster_condition: Plmn, O TLV 5;
    }

    /// TS 24.301 8.2.5.
    AuthenticationFailure = 0x5C Uplink "AUTHENTICATION FAILURE" {
        emm_cause: Cause, M V 1;
        0x30 authentication_failure_parameter: &'a [u8; 14], O TLV 16;
    }

    /// TS 24.301 8.2.6.
    AuthenticationReject = 0x54 Downlink "AUTHENTICATION REJECT" {}

    /// TS 24.301 8.2.7.
    AuthenticationRequest = 0x52 Downlink "AUTHENTICATION REQUEST" {
        nas_key_set_identifier: KeySetId, M V low;
        authentication_parameter_rand: &'a [u8; 16], M V 16;
        authentication_parameter_autn: &'a [u8; 16], M LV 17;
    }

    /// TS 24.301 8.2.8.
    AuthenticationResponse = 0x53 Uplink "AUTHENTICATION RESPONSE" {
        authentication_response_parameter: &'a [u8], M LV 5-17;
    }

    /// TS 24.301 8.2.9.
    CsServiceNotification = 0x64 Downlink "CS SERVICE NOTIFICATION" {
        paging_identity: PagingIdentity, M V 1;
        0x60 cli: &'a [u8], O TLV 3-14;
        0x61 ss_code: u8, O TV 2;
        0x62 lcs_indicator: u8, O TV 2;
        0x63 lcs_client_identity: &'a [u8], O TLV 3-257;
    }

    /// TS 24.301 8.2.10.1.
    DetachAcceptDownlink = 0x46 Downlink "DETACH ACCEPT" {}

    /// TS 24.301 8.2.10.2.
    DetachAcceptUplink = 0x46 Uplink "DETACH ACCEPT" {}

    /// TS 24.301 8.2.11.1.
    DetachRequestUplink = 0x45 Uplink "DETACH REQUEST" {
        detach_type: EpsDetachTypeUplink, M V low;
        nas_key_set_identifier: KeySetId, M V high;
        eps_mobile_identity: EpsMobileIdentity, M LV 5-12;
    }

    /// TS 24.301 8.2.11.2.
    DetachRequestDownlink = 0x45 Downlink "DETACH REQUEST" {
        detach_type: EpsDetachTypeDownlink, M V low;
        0x53 emm_cause: Cause, O TV 2;
        0x1C lower_bound_timer_value: GprsTimer3, O TLV 3;
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        0x20 access_technology_utilization_control: &'a [u8], O TLV 4-5;
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
        0x24 disaster_return_wait_range: &'a [u8], O TLV 4;
    }

    /// TS 24.301 8.2.12.
    DownlinkNasTransport = 0x62 Downlink "DOWNLINK NAS TRANSPORT" {
        nas_message_container: &'a [u8], M LV 3-252;
    }

    /// TS 24.301 8.2.13.
    EmmInformation = 0x61 Downlink "EMM INFORMATION" {
        0x43 full_name_for_network: NetworkName<'a>, O TLV 3-n;
        0x45 short_name_for_network: NetworkName<'a>, O TLV 3-n;
        0x46 local_time_zone: TimeZone, O TV 2;
        0x47 universal_time_and_local_time_zone: UniversalTime, O TV 8;
        0x49 network_daylight_saving_time: DaylightSavingTime, O TLV 3;
    }

    /// TS 24.301 8.2.14.
    EmmStatus = 0x60 Both "EMM STATUS" {
        emm_cause: Cause, M V 1;
    }

    /// TS 24.301 8.2.15.
    ExtendedServiceRequest = 0x4C Uplink "EXTENDED SERVICE REQUEST" {
        service_type: EpsServiceType, M V low;
        nas_key_set_identifier: KeySetId, M V high;
        m_tmsi: Tmsi, M LV 6;
        0xB0 csfb_response: CsfbResponse, C TV 1;
        0x57 eps_bearer_context_status: ContextStatus, O TLV 4;
        0xD0 device_properties: DeviceProperties, O TV 1;
        0x29 ue_request_type: &'a [u8], O TLV 3;
        0x28 paging_restriction: &'a [u8], O TLV 3-5;
    }

    /// TS 24.301 8.2.16.
    GutiReallocationCommand = 0x50 Downlink "GUTI REALLOCATION COMMAND" {
        guti: Guti, M LV 12;
        0x54 tai_list: TaiList<'a>, O TLV 8-98;
        0x65 dcn_id: u16, O TLV 4;
        0x66 ue_radio_capability_id: &'a [u8], O TLV 3-n;
        0xB0 ue_radio_capability_id_deletion_indication: u8, O TV 1;
        0x20 access_technology_utilization_control: &'a [u8], O TLV 2-5;
    }

    /// TS 24.301 8.2.17.
    GutiReallocationComplete = 0x51 Uplink "GUTI REALLOCATION COMPLETE" {}

    /// TS 24.301 8.2.18.
    IdentityRequest = 0x55 Downlink "IDENTITY REQUEST" {
        identity_type: IdentityType, M V low;
    }

    /// TS 24.301 8.2.19.
    IdentityResponse = 0x56 Uplink "IDENTITY RESPONSE" {
        mobile_identity: MobileIdentity, M LV 4-10;
    }

    /// TS 24.301 8.2.20.
    SecurityModeCommand = 0x5D Downlink "SECURITY MODE COMMAND" {
        selected_nas_security_algorithms: NasSecurityAlgorithms, M V 1;
        nas_key_set_identifier: KeySetId, M V low;
        replayed_ue_security_capabilities: UeSecurityCapability, M LV 3-6;
        0xC0 imeisv_request: ImeisvRequest, O TV 1;
        0x55 replayed_nonce_ue: &'a [u8; 4], O TV 5;
        0x56 nonce_mme: &'a [u8; 4], O TV 5;
        0x4F hash_mme: &'a [u8; 8], O TLV 10;
        0x6F replayed_ue_additional_security_capability: UeAdditionalSecurityCapability, O TLV 6;
        0x37 ue_radio_capability_id_request: &'a [u8], O TLV 3;
        0xD0 ue_coarse_location_information_request: u8, O TV 1;
    }

    /// TS 24.301 8.2.21.
    SecurityModeComplete = 0x5E Uplink "SECURITY MODE COMPLETE" {
        0x23 imeisv: Imeisv, O TLV 11;
        0x79 replayed_nas_message_container: &'a [u8], O TLV_E 3-n;
        0x66 ue_radio_capability_id: &'a [u8], O TLV 3-n;
        0x67 ue_coarse_location_information: &'a [u8], O TLV 8;
    }

    /// TS 24.301 8.2.22.
    SecurityModeReject = 0x5F Uplink "SECURITY MODE REJECT" {
        emm_cause: Cause, M V 1;
    }

    /// TS 24.301 8.2.24.
    ServiceReject = 0x4E Downlink "SERVICE REJECT" {
        emm_cause: Cause, M V 1;
        0x5B t3442_value: GprsTimer, C TV 2;
        0x5F t3346_value: GprsTimer, O TLV 3;
        0x6B t3448_value: GprsTimer, O TLV 3;
        0x1C lower_bound_timer_value: GprsTimer3, O TLV 3;
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        0x20 access_technology_utilization_control: &'a [u8], O TLV 4-5;
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
        0x24 disaster_return_wait_range: &'a [u8], O TLV 4;
    }

    /// TS 24.301 8.2.25.
    ServiceRequest = 0x00 Uplink "SERVICE REQUEST" {
        ksi_and_sequence_number: KsiAndSequenceNumber, M V 1;
        short_mac: &'a [u8; 2], M V 2;
    }

    /// TS 24.301 8.2.26.
    TrackingAreaUpdateAccept = 0x49 Downlink "TRACKING AREA UPDATE ACCEPT" {
        eps_update_result: EpsUpdateResult, M V low;
        0x5A t3412_value: GprsTimer, O TV 2;
        0x50 guti: Guti, O TLV 13;
        0x54 tai_list: TaiList<'a>, O TLV 8-98;
        0x57 eps_bearer_context_status: ContextStatus, O TLV 4;
        0x13 location_area_identification: Lai, O TV 6;
        0x23 ms_identity: MobileIdentity, O TLV 7-10;
        0x53 emm_cause: Cause, O TV 2;
        0x17 t3402_value: GprsTimer, O TV 2;
        0x59 t3423_value: GprsTimer, O TV 2;
        0x4A equivalent_plmns: PlmnList<'a>, O TLV 5-47;
        0x34 emergency_number_list: EmergencyNumberList<'a>, O TLV 5-50;
        0x64 eps_network_feature_support: EpsNetworkFeatureSupport, O TLV 3-5;
        0xF0 additional_update_result: AdditionalUpdateResult, O TV 1;
        0x5E t3412_extended_value: GprsTimer3, O TLV 3;
        0x6A t3324_value: GprsTimer, O TLV 3;
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
        0x68 header_compression_configuration_status: &'a [u8], O TLV 4;
        0x65 dcn_id: u16, O TLV 4;
        0xE0 sms_services_status: SmsServicesStatus, O TV 1;
        0xD0 non_3gpp_nw_provided_policies: Non3gppPolicies, O TV 1;
        0x6B t3448_value: GprsTimer, O TLV 3;
        0xC0 network_policy: bool, O TV 1;
        0x6C t3447_value: GprsTimer3, O TLV 3;
        0x7A extended_emergency_number_list: ExtendedEmergencyNumberList<'a>, O TLV_E 7-65538;
        0x7C ciphering_key_data: &'a [u8], O TLV_E 35-2291;
        0x66 ue_radio_capability_id: &'a [u8], O TLV 3-n;
        0xB0 ue_radio_capability_id_deletion_indication: u8, O TV 1;
        0x35 negotiated_wus_assistance_information: &'a [u8], O TLV 3;
        0x36 negotiated_drx_parameter_in_nb_s1_mode: &'a [u8], O TLV 3;
        0x38 negotiated_imsi_offset: u16, O TLV 4;
        0x37 eps_additional_request_result: &'a [u8], O TLV 3;
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        0x39 maximum_time_offset: GprsTimer3, O TLV 3;
        0x1F unavailability_configuration: &'a [u8], O TLV 3-9;
        0x20 access_technology_utilization_control: &'a [u8], O TLV 4-5;
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
        0x22 disaster_roaming_wait_range: &'a [u8], O TLV 4;
        0x24 disaster_return_wait_range: &'a [u8], O TLV 4;
        0x25 list_of_plmns_to_be_used_in_disaster_condition: &'a [u8], O TLV 2-n;
    }

    /// TS 24.301 8.2.27.
    TrackingAreaUpdateComplete = 0x4A Uplink "TRACKING AREA UPDATE COMPLETE" {}

    /// TS 24.301 8.2.28.
    TrackingAreaUpdateReject = 0x4B Downlink "TRACKING AREA UPDATE REJECT" {
        emm_cause: Cause, M V 1;
        0x5F t3346_value: GprsTimer, O TLV 3;
        0xA0 extended_emm_cause: ExtendedEmmCause, O TV 1;
        0x1C lower_bound_timer_value: GprsTimer3, O TLV 3;
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        0x20 access_technology_utilization_control: &'a [u8], O TLV 4-5;
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
        0x24 disaster_return_wait_range: &'a [u8], O TLV 4;
    }

    /// TS 24.301 8.2.29.
    TrackingAreaUpdateRequest = 0x48 Uplink "TRACKING AREA UPDATE REQUEST" {
        eps_update_type: EpsUpdateType, M V low;
        nas_key_set_identifier: KeySetId, M V high;
        old_guti: Guti, M LV 12;
        0xB0 non_current_native_nas_key_set_identifier: KeySetId, O TV 1;
        0x80 gprs_ciphering_key_sequence_number: KeySetId, O TV 1;
        0x19 old_p_tmsi_signature: PtmsiSignature, O TV 4;
        0x50 additional_guti: Guti, O TLV 13;
        0x55 nonce_ue: &'a [u8; 4], O TV 5;
        0x58 ue_network_capability: UeNetworkCapability, O TLV 4-15;
        0x52 last_visited_registered_tai: Tai, O TV 6;
        0x5C drx_parameter: DrxParameter, O TV 3;
        0xA0 ue_radio_capability_information_update_needed: bool, O TV 1;
        0x57 eps_bearer_context_status: ContextStatus, O TLV 4;
        0x31 ms_network_capability: MsNetworkCapability, O TLV 4-10;
        0x13 old_location_area_identification: Lai, O TV 6;
        0x90 tmsi_status: TmsiStatus, O TV 1;
        0x11 mobile_station_classmark_2: Classmark2, O TLV 5;
        0x20 mobile_station_classmark_3: &'a [u8], O TLV 2-34;
        0x40 supported_codecs: &'a [u8], O TLV 5-n;
        0xF0 additional_update_type: AdditionalUpdateType, O TV 1;
        0x5D voice_domain_preference_and_ue_usage_setting: VoiceDomainPreference, O TLV 3;
        0xE0 old_guti_type: GutiType, O TV 1;
        0xD0 device_properties: DeviceProperties, O TV 1;
        0xC0 ms_network_feature_support: MsNetworkFeatureSupport, O TV 1;
        0x10 tmsi_based_nri_container: NriContainer, O TLV 4;
        0x6A t3324_value: GprsTimer, O TLV 3;
        0x5E t3412_extended_value: GprsTimer3, O TLV 3;
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
        0x6F ue_additional_security_capability: UeAdditionalSecurityCapability, O TLV 6;
        0x6D ue_status: u8, O TLV 3;
        0x17 additional_information_requested: bool, O TV 2;
        0x32 n1_ue_network_capability: &'a [u8], O TLV 3-15;
        0x34 ue_radio_capability_id_availability: &'a [u8], O TLV 3;
        0x35 requested_wus_assistance_information: &'a [u8], O TLV 3;
        0x36 drx_parameter_in_nb_s1_mode: &'a [u8], O TLV 3;
        0x38 requested_imsi_offset: u16, O TLV 4;
        0x29 ue_request_type: &'a [u8], O TLV 3;
        0x28 paging_restriction: &'a [u8], O TLV 3-5;
        0x30 unavailability_information: &'a [u8], O TLV 3-9;
        0x26 ue_determined_plmn_with_disaster_condition: Plmn, O TLV 5;
    }

    /// TS 24.301 8.2.30.
    UplinkNasTransport = 0x63 Uplink "UPLINK NAS TRANSPORT" {
        nas_message_container: &'a [u8], M LV 3-252;
    }

    /// TS 24.301 8.2.31.
    DownlinkGenericNasTransport = 0x68 Downlink "DOWNLINK GENERIC NAS TRANSPORT" {
        generic_message_container_type: GenericContainerType, M V 1;
        generic_message_container: &'a [u8], M LV_E 3-n;
        0x65 additional_information: &'a [u8], O TLV 3-n;
    }

    /// TS 24.301 8.2.32.
    UplinkGenericNasTransport = 0x69 Uplink "UPLINK GENERIC NAS TRANSPORT" {
        generic_message_container_type: GenericContainerType, M V 1;
        generic_message_container: &'a [u8], M LV_E 3-n;
        0x65 additional_information: &'a [u8], O TLV 3-n;
    }

    /// TS 24.301 8.2.33.
    ControlPlaneServiceRequest = 0x4D Uplink "CONTROL PLANE SERVICE REQUEST" {
        control_plane_service_type: ControlPlaneServiceType, M V low;
        nas_key_set_identifier: KeySetId, M V high;
        0x78 esm_message_container: &'a [u8], O TLV_E 3-n;
        0x67 nas_message_container: &'a [u8], O TLV 4-253;
        0x57 eps_bearer_context_status: ContextStatus, O TLV 4;
        0xD0 device_properties: DeviceProperties, O TV 1;
        0x29 ue_request_type: &'a [u8], O TLV 3;
        0x28 paging_restriction: &'a [u8], O TLV 3-5;
    }

    /// TS 24.301 8.2.34.
    ServiceAccept = 0x4F Downlink "SERVICE ACCEPT" {
        0x57 eps_bearer_context_status: ContextStatus, O TLV 4;
        0x6B t3448_value: GprsTimer, O TLV 3;
        0x37 eps_additional_request_result: &'a [u8], O TLV 3;
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
    }
}

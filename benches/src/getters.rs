//! Every IE of the common LTE messages, through its typed getter and setter.

use std::hint::black_box;

use ue_nas::message::{Message, emm, esm};

macro_rules! every_ie {
    ($($protocol:ident { $($view:ident { $($ie:ident)* })* })*) => {
        /// Decodes each IE to its type. Returns their names, or `None` for a message not listed.
        pub fn read(message: &Message<'_>) -> Option<&'static [&'static str]> {
            $(match message.$protocol() {
                $(Some($protocol::Kind::$view(_view)) => {
                    $(black_box(_view.$ie());)*
                    return Some(&[$(stringify!($ie)),*]);
                })*
                _ => {}
            })*
            None
        }

        /// Builds the message again from its typed values, and returns its length.
        pub fn rebuild(message: &Message<'_>, buffer: &mut [u8]) -> Option<usize> {
            $(match message.$protocol() {
                $(Some($protocol::Kind::$view(_view)) => {
                    #[allow(unused_mut)]
                    let mut builder = $protocol::$view::builder(buffer);
                    $(builder.$ie(_view.$ie());)*
                    return Some(builder.finish().ok()?.octets().len());
                })*
                _ => {}
            })*
            None
        }
    };
}

every_ie! {
    emm {
        AttachAccept {
            eps_attach_result t3412_value tai_list esm_message_container guti
            location_area_identification ms_identity emm_cause t3402_value t3423_value
            equivalent_plmns emergency_number_list eps_network_feature_support
            additional_update_result t3412_extended_value t3324_value extended_drx_parameters dcn_id
            sms_services_status non_3gpp_nw_provided_policies t3448_value network_policy t3447_value
            extended_emergency_number_list ciphering_key_data ue_radio_capability_id
            ue_radio_capability_id_deletion_indication negotiated_wus_assistance_information
            negotiated_drx_parameter_in_nb_s1_mode negotiated_imsi_offset forbidden_tais_for_roaming
            forbidden_tais_for_regional_service unavailability_configuration
            access_technology_utilization_control satellite_operation_parameters
            disaster_roaming_wait_range disaster_return_wait_range
            list_of_plmns_to_be_used_in_disaster_condition
        }
        AttachComplete { esm_message_container }
        AttachReject {
            emm_cause esm_message_container t3346_value t3402_value extended_emm_cause
            lower_bound_timer_value forbidden_tais_for_roaming forbidden_tais_for_regional_service
            access_technology_utilization_control satellite_operation_parameters
        }
        AttachRequest {
            eps_attach_type nas_key_set_identifier eps_mobile_identity ue_network_capability
            esm_message_container old_p_tmsi_signature additional_guti last_visited_registered_tai
            drx_parameter ms_network_capability old_location_area_identification tmsi_status
            mobile_station_classmark_2 mobile_station_classmark_3 supported_codecs
            additional_update_type voice_domain_preference_and_ue_usage_setting device_properties
            old_guti_type ms_network_feature_support tmsi_based_nri_container t3324_value
            t3412_extended_value extended_drx_parameters ue_additional_security_capability ue_status
            additional_information_requested n1_ue_network_capability
            ue_radio_capability_id_availability requested_wus_assistance_information
            drx_parameter_in_nb_s1_mode requested_imsi_offset
            ue_determined_plmn_with_disaster_condition
        }
        AuthenticationFailure { emm_cause authentication_failure_parameter }
        AuthenticationRequest {
            nas_key_set_identifier authentication_parameter_rand authentication_parameter_autn
        }
        AuthenticationResponse { authentication_response_parameter }
        DetachAcceptDownlink {}
        DetachAcceptUplink {}
        DetachRequestUplink { detach_type nas_key_set_identifier eps_mobile_identity }
        DetachRequestDownlink {
            detach_type emm_cause lower_bound_timer_value forbidden_tais_for_roaming
            forbidden_tais_for_regional_service access_technology_utilization_control
            satellite_operation_parameters disaster_return_wait_range
        }
        DownlinkNasTransport { nas_message_container }
        EmmInformation {
            full_name_for_network short_name_for_network local_time_zone
            universal_time_and_local_time_zone network_daylight_saving_time
        }
        EmmStatus { emm_cause }
        ExtendedServiceRequest {
            service_type nas_key_set_identifier m_tmsi csfb_response eps_bearer_context_status
            device_properties ue_request_type paging_restriction
        }
        IdentityResponse { mobile_identity }
        SecurityModeCommand {
            selected_nas_security_algorithms nas_key_set_identifier
            replayed_ue_security_capabilities imeisv_request replayed_nonce_ue nonce_mme hash_mme
            replayed_ue_additional_security_capability ue_radio_capability_id_request
            ue_coarse_location_information_request
        }
        SecurityModeComplete {
            imeisv replayed_nas_message_container ue_radio_capability_id
            ue_coarse_location_information
        }
        ServiceReject {
            emm_cause t3442_value t3346_value t3448_value lower_bound_timer_value
            forbidden_tais_for_roaming forbidden_tais_for_regional_service
            access_technology_utilization_control satellite_operation_parameters
            disaster_return_wait_range
        }
        ServiceRequest { ksi_and_sequence_number short_mac }
        TrackingAreaUpdateAccept {
            eps_update_result t3412_value guti tai_list eps_bearer_context_status
            location_area_identification ms_identity emm_cause t3402_value t3423_value
            equivalent_plmns emergency_number_list eps_network_feature_support
            additional_update_result t3412_extended_value t3324_value extended_drx_parameters
            header_compression_configuration_status dcn_id sms_services_status
            non_3gpp_nw_provided_policies t3448_value network_policy t3447_value
            extended_emergency_number_list ciphering_key_data ue_radio_capability_id
            ue_radio_capability_id_deletion_indication negotiated_wus_assistance_information
            negotiated_drx_parameter_in_nb_s1_mode negotiated_imsi_offset
            eps_additional_request_result forbidden_tais_for_roaming
            forbidden_tais_for_regional_service maximum_time_offset unavailability_configuration
            access_technology_utilization_control satellite_operation_parameters
            disaster_roaming_wait_range disaster_return_wait_range
            list_of_plmns_to_be_used_in_disaster_condition
        }
        TrackingAreaUpdateRequest {
            eps_update_type nas_key_set_identifier old_guti
            non_current_native_nas_key_set_identifier gprs_ciphering_key_sequence_number
            old_p_tmsi_signature additional_guti nonce_ue ue_network_capability
            last_visited_registered_tai drx_parameter ue_radio_capability_information_update_needed
            eps_bearer_context_status ms_network_capability old_location_area_identification
            tmsi_status mobile_station_classmark_2 mobile_station_classmark_3 supported_codecs
            additional_update_type voice_domain_preference_and_ue_usage_setting old_guti_type
            device_properties ms_network_feature_support tmsi_based_nri_container t3324_value
            t3412_extended_value extended_drx_parameters ue_additional_security_capability ue_status
            additional_information_requested n1_ue_network_capability
            ue_radio_capability_id_availability requested_wus_assistance_information
            drx_parameter_in_nb_s1_mode requested_imsi_offset ue_request_type paging_restriction
            unavailability_information ue_determined_plmn_with_disaster_condition
        }
        UplinkNasTransport { nas_message_container }
        DownlinkGenericNasTransport {
            generic_message_container_type generic_message_container additional_information
        }
        ControlPlaneServiceRequest {
            control_plane_service_type nas_key_set_identifier esm_message_container
            nas_message_container eps_bearer_context_status device_properties ue_request_type
            paging_restriction
        }
    }
    esm {
        ActivateDedicatedEpsBearerContextAccept {
            protocol_configuration_options nbifom_container extended_protocol_configuration_options
        }
        ActivateDedicatedEpsBearerContextRequest {
            linked_eps_bearer_identity eps_qos tft transaction_identifier negotiated_qos
            negotiated_llc_sapi radio_priority packet_flow_identifier protocol_configuration_options
            wlan_offload_indication nbifom_container extended_protocol_configuration_options
            extended_eps_qos
        }
        ActivateDefaultEpsBearerContextAccept {
            protocol_configuration_options extended_protocol_configuration_options
        }
        ActivateDefaultEpsBearerContextRequest {
            eps_qos access_point_name pdn_address transaction_identifier negotiated_qos
            negotiated_llc_sapi radio_priority packet_flow_identifier apn_ambr esm_cause
            protocol_configuration_options connectivity_type wlan_offload_indication
            nbifom_container header_compression_configuration control_plane_only_indication
            extended_protocol_configuration_options serving_plmn_rate_control extended_apn_ambr
        }
        DeactivateEpsBearerContextAccept {
            protocol_configuration_options extended_protocol_configuration_options
        }
        DeactivateEpsBearerContextRequest {
            esm_cause protocol_configuration_options t3396_value wlan_offload_indication
            nbifom_container extended_protocol_configuration_options
        }
        EsmInformationRequest {}
        EsmInformationResponse {
            access_point_name protocol_configuration_options extended_protocol_configuration_options
        }
        ModifyEpsBearerContextAccept {
            protocol_configuration_options nbifom_container extended_protocol_configuration_options
        }
        ModifyEpsBearerContextRequest {
            new_eps_qos tft new_qos negotiated_llc_sapi radio_priority packet_flow_identifier
            apn_ambr protocol_configuration_options wlan_offload_indication nbifom_container
            header_compression_configuration extended_protocol_configuration_options
            extended_apn_ambr extended_eps_qos
        }
        PdnConnectivityReject {
            esm_cause protocol_configuration_options back_off_timer_value re_attempt_indicator
            nbifom_container extended_protocol_configuration_options
        }
        PdnConnectivityRequest {
            request_type pdn_type esm_information_transfer_flag access_point_name
            protocol_configuration_options device_properties nbifom_container
            header_compression_configuration extended_protocol_configuration_options
        }
        PdnDisconnectRequest {
            linked_eps_bearer_identity protocol_configuration_options
            extended_protocol_configuration_options
        }
    }
}

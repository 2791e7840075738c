//! EPS session management messages (TS 24.301 8.3).
//!
//! The tables are those of Release 15, with the IEs that version 19.6.0 adds at their ends.
//!
//! The lengths of a `Qos` start below those in the tables, since TS 24.008 10.5.6.5 has the short
//! forms of earlier releases accepted.

use super::TransactionId;
use crate::identity::*;
use crate::ie::*;
use crate::wire::messages;

messages! {
    Esm;

    /// TS 24.301 8.3.1.
    ActivateDedicatedEpsBearerContextAccept = 0xC6 Uplink "ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT" {
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.2.
    ActivateDedicatedEpsBearerContextReject = 0xC7 Uplink "ACTIVATE DEDICATED EPS BEARER CONTEXT REJECT" {
        esm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.3.
    ActivateDedicatedEpsBearerContextRequest = 0xC5 Downlink "ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST" {
        linked_eps_bearer_identity: u8, M V low;
        eps_qos: EpsQos, M LV 2-14;
        tft: Tft<'a>, M LV 2-256;
        0x5D transaction_identifier: TransactionId, O TLV 3-4;
        0x30 negotiated_qos: Qos, O TLV 5-22;
        0x32 negotiated_llc_sapi: LlcSapi, O TV 2;
        0x80 radio_priority: RadioPriority, O TV 1;
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x5C extended_eps_qos: ExtendedEpsQos, O TLV 12;
    }

    /// TS 24.301 8.3.4.
    ActivateDefaultEpsBearerContextAccept = 0xC2 Uplink "ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT" {
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.5.
    ActivateDefaultEpsBearerContextReject = 0xC3 Uplink "ACTIVATE DEFAULT EPS BEARER CONTEXT REJECT" {
        esm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.6.
    ActivateDefaultEpsBearerContextRequest = 0xC1 Downlink "ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST" {
        eps_qos: EpsQos, M LV 2-14;
        access_point_name: Apn, M LV 2-101;
        pdn_address: PdnAddress, M LV 6-14;
        0x5D transaction_identifier: TransactionId, O TLV 3-4;
        0x30 negotiated_qos: Qos, O TLV 5-22;
        0x32 negotiated_llc_sapi: LlcSapi, O TV 2;
        0x80 radio_priority: RadioPriority, O TV 1;
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        0x5E apn_ambr: ApnAmbr, O TLV 4-8;
        0x58 esm_cause: SessionCause, O TV 2;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0xB0 connectivity_type: ConnectivityType, O TV 1;
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x66 header_compression_configuration: &'a [u8], O TLV 5-257;
        0x90 control_plane_only_indication: bool, O TV 1;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x6E serving_plmn_rate_control: u16, O TLV 4;
        0x5F extended_apn_ambr: ExtendedApnAmbr, O TLV 8;
    }

    /// TS 24.301 8.3.7.
    BearerResourceAllocationReject = 0xD5 Downlink "BEARER RESOURCE ALLOCATION REJECT" {
        esm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.8.
    BearerResourceAllocationRequest = 0xD4 Uplink "BEARER RESOURCE ALLOCATION REQUEST" {
        linked_eps_bearer_identity: u8, M V low;
        traffic_flow_aggregate: Tft<'a>, M LV 2-256;
        required_traffic_flow_qos: EpsQos, M LV 2-14;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0xC0 device_properties: DeviceProperties, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x5C extended_eps_qos: ExtendedEpsQos, O TLV 12;
    }

    /// TS 24.301 8.3.9.
    BearerResourceModificationReject = 0xD7 Downlink "BEARER RESOURCE MODIFICATION REJECT" {
        esm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.10.
    BearerResourceModificationRequest = 0xD6 Uplink "BEARER RESOURCE MODIFICATION REQUEST" {
        eps_bearer_identity_for_packet_filter: u8, M V low;
        traffic_flow_aggregate: Tft<'a>, M LV 2-256;
        0x5B required_traffic_flow_qos: EpsQos, O TLV 3-15;
        0x58 esm_cause: SessionCause, O TV 2;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0xC0 device_properties: DeviceProperties, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x66 header_compression_configuration: &'a [u8], O TLV 5-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x5C extended_eps_qos: ExtendedEpsQos, O TLV 12;
    }

    /// TS 24.301 8.3.11.
    DeactivateEpsBearerContextAccept = 0xCE Uplink "DEACTIVATE EPS BEARER CONTEXT ACCEPT" {
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.12.
    DeactivateEpsBearerContextRequest = 0xCD Downlink "DEACTIVATE EPS BEARER CONTEXT REQUEST" {
        esm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x37 t3396_value: GprsTimer3, O TLV 3;
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.12A.
    EsmDummyMessage = 0xDC Both "ESM DUMMY MESSAGE" {}

    /// TS 24.301 8.3.13.
    EsmInformationRequest = 0xD9 Downlink "ESM INFORMATION REQUEST" {}

    /// TS 24.301 8.3.14.
    EsmInformationResponse = 0xDA Uplink "ESM INFORMATION RESPONSE" {
        0x28 access_point_name: Apn, O TLV 3-102;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.15.
    EsmStatus = 0xE8 Both "ESM STATUS" {
        esm_cause: SessionCause, M V 1;
    }

    /// TS 24.301 8.3.16.
    ModifyEpsBearerContextAccept = 0xCA Uplink "MODIFY EPS BEARER CONTEXT ACCEPT" {
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.17.
    ModifyEpsBearerContextReject = 0xCB Uplink "MODIFY EPS BEARER CONTEXT REJECT" {
        esm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.18.
    ModifyEpsBearerContextRequest = 0xC9 Downlink "MODIFY EPS BEARER CONTEXT REQUEST" {
        0x5B new_eps_qos: EpsQos, O TLV 3-15;
        0x36 tft: Tft<'a>, O TLV 3-257;
        0x30 new_qos: Qos, O TLV 5-22;
        0x32 negotiated_llc_sapi: LlcSapi, O TV 2;
        0x80 radio_priority: RadioPriority, O TV 1;
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        0x5E apn_ambr: ApnAmbr, O TLV 4-8;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x66 header_compression_configuration: &'a [u8], O TLV 5-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x5F extended_apn_ambr: ExtendedApnAmbr, O TLV 8;
        0x5C extended_eps_qos: ExtendedEpsQos, O TLV 12;
    }

    /// TS 24.301 8.3.18A.
    Notification = 0xDB Downlink "NOTIFICATION" {
        notification_indicator: NotificationIndicator, M LV 2;
    }

    /// TS 24.301 8.3.19.
    PdnConnectivityReject = 0xD1 Downlink "PDN CONNECTIVITY REJECT" {
        esm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.20.
    PdnConnectivityRequest = 0xD0 Uplink "PDN CONNECTIVITY REQUEST" {
        request_type: RequestType, M V low;
        pdn_type: PdnType, M V high;
        0xD0 esm_information_transfer_flag: bool, O TV 1;
        0x28 access_point_name: Apn, O TLV 3-102;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0xC0 device_properties: DeviceProperties, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x66 header_compression_configuration: &'a [u8], O TLV 5-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.21.
    PdnDisconnectReject = 0xD3 Downlink "PDN DISCONNECT REJECT" {
        esm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.22.
    PdnDisconnectRequest = 0xD2 Uplink "PDN DISCONNECT REQUEST" {
        linked_eps_bearer_identity: u8, M V low;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.301 8.3.23.
    RemoteUeReport = 0xE9 Uplink "REMOTE UE REPORT" {
        0x79 remote_ue_context_connected: &'a [u8], O TLV_E 3-65538;
        0x7A remote_ue_context_disconnected: &'a [u8], O TLV_E 3-65538;
        0x6F prose_key_management_function_address: &'a [u8], O TLV 3-19;
    }

    /// TS 24.301 8.3.24.
    RemoteUeReportResponse = 0xEA Downlink "REMOTE UE REPORT RESPONSE" {}

    /// TS 24.301 8.3.25.
    EsmDataTransport = 0xEB Both "ESM DATA TRANSPORT" {
        user_data_container: &'a [u8], M LV_E 2-n;
        0xF0 release_assistance_indication: ReleaseAssistance, O TV 1;
    }
}

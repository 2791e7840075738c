//! GPRS session management messages (TS 24.008 9.5).
//!
//! The lengths of a QoS start below those in the tables, since 10.5.6.5 has the short forms of
//! earlier releases accepted.

use super::TransactionId;
use crate::identity::*;
use crate::ie::*;
use crate::wire::messages;

messages! {
    Sm;

    /// TS 24.008 9.5.1.
    ActivatePdpContextRequest = 0x41 Uplink "ACTIVATE PDP CONTEXT REQUEST" {
        requested_nsapi: Nsapi, M V 1;
        requested_llc_sapi: LlcSapi, M V 1;
        requested_qos: Qos, M LV 4-21;
        requested_pdp_address: PdpAddress, M LV 3-23;
        0x28 access_point_name: Apn, O TLV 3-102;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0xA0 request_type: RequestType, O TV 1;
        0xC0 device_properties: DeviceProperties, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// TS 24.008 9.5.2.
    ActivatePdpContextAccept = 0x42 Downlink "ACTIVATE PDP CONTEXT ACCEPT" {
        negotiated_llc_sapi: LlcSapi, M V 1;
        negotiated_qos: Qos, M LV 4-21;
        radio_priority: RadioPriority, M V low;
        0x2B pdp_address: PdpAddress, O TLV 4-24;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        0x39 sm_cause: SessionCause, O TLV 3;
        0xB0 connectivity_type: ConnectivityType, O TV 1;
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// TS 24.008 9.5.3.
    ActivatePdpContextReject = 0x43 Downlink "ACTIVATE PDP CONTEXT REJECT" {
        sm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.008 9.5.4.
    ActivateSecondaryPdpContextRequest = 0x4D Uplink "ACTIVATE SECONDARY PDP CONTEXT REQUEST" {
        requested_nsapi: Nsapi, M V 1;
        requested_llc_sapi: LlcSapi, M V 1;
        requested_qos: Qos, M LV 4-21;
        linked_ti: TransactionId, M LV 2-3;
        0x36 tft: Tft<'a>, O TLV 3-257;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0xC0 device_properties: DeviceProperties, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// TS 24.008 9.5.5.
    ActivateSecondaryPdpContextAccept = 0x4E Downlink "ACTIVATE SECONDARY PDP CONTEXT ACCEPT" {
        negotiated_llc_sapi: LlcSapi, M V 1;
        negotiated_qos: Qos, M LV 4-21;
        radio_priority: RadioPriority, M V low;
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// TS 24.008 9.5.6.
    ActivateSecondaryPdpContextReject = 0x4F Downlink "ACTIVATE SECONDARY PDP CONTEXT REJECT" {
        sm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.008 9.5.7.
    RequestPdpContextActivation = 0x44 Downlink "REQUEST PDP CONTEXT ACTIVATION" {
        offered_pdp_address: PdpAddress, M LV 3-23;
        0x28 access_point_name: Apn, O TLV 3-102;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.008 9.5.8.
    RequestPdpContextActivationReject = 0x45 Uplink "REQUEST PDP CONTEXT ACTIVATION REJECT" {
        sm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.008 9.5.9.
    ModifyPdpContextRequestDownlink = 0x48 Downlink "MODIFY PDP CONTEXT REQUEST" {
        radio_priority: RadioPriority, M V low;
        requested_llc_sapi: LlcSapi, M V 1;
        new_qos: Qos, M LV 4-21;
        0x2B pdp_address: PdpAddress, O TLV 4-24;
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x36 tft: Tft<'a>, O TLV 3-257;
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// TS 24.008 9.5.10.
    ModifyPdpContextRequestUplink = 0x4A Uplink "MODIFY PDP CONTEXT REQUEST" {
        0x32 requested_llc_sapi: LlcSapi, O TV 2;
        0x30 requested_new_qos: Qos, O TLV 5-22;
        0x31 new_tft: Tft<'a>, O TLV 3-257;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0xC0 device_properties: DeviceProperties, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// TS 24.008 9.5.11.
    ModifyPdpContextAcceptUplink = 0x49 Uplink "MODIFY PDP CONTEXT ACCEPT" {
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.008 9.5.12.
    ModifyPdpContextAcceptDownlink = 0x4B Downlink "MODIFY PDP CONTEXT ACCEPT" {
        0x30 negotiated_qos: Qos, O TLV 5-22;
        0x32 negotiated_llc_sapi: LlcSapi, O TV 2;
        0x80 new_radio_priority: RadioPriority, O TV 1;
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// TS 24.008 9.5.13.
    ModifyPdpContextReject = 0x4C Both "MODIFY PDP CONTEXT REJECT" {
        sm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.008 9.5.14.
    DeactivatePdpContextRequest = 0x46 Both "DEACTIVATE PDP CONTEXT REQUEST" {
        sm_cause: SessionCause, M V 1;
        0x90 tear_down_indicator: bool, O TV 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
        0x37 t3396_value: GprsTimer3, O TLV 3;
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.008 9.5.15.
    DeactivatePdpContextAccept = 0x47 Both "DEACTIVATE PDP CONTEXT ACCEPT" {
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.008 9.5.15a.
    RequestSecondaryPdpContextActivation = 0x5B Downlink "REQUEST SECONDARY PDP CONTEXT ACTIVATION" {
        required_qos: Qos, M LV 4-21;
        linked_ti: TransactionId, M LV 2-3;
        0x36 tft: Tft<'a>, O TLV 3-257;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// TS 24.008 9.5.15b.
    RequestSecondaryPdpContextActivationReject = 0x5C Uplink "REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT" {
        sm_cause: SessionCause, M V 1;
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// TS 24.008 9.5.16a.
    Notification = 0x5D Downlink "NOTIFICATION" {
        notification_indicator: NotificationIndicator, M LV 2;
    }

    /// TS 24.008 9.5.21.
    SmStatus = 0x55 Both "SM STATUS" {
        sm_cause: SessionCause, M V 1;
    }

    /// TS 24.008 9.5.22.
    ActivateMbmsContextRequest = 0x56 Uplink "ACTIVATE MBMS CONTEXT REQUEST" {
        requested_mbms_nsapi: u8, M V 1;
        requested_llc_sapi: LlcSapi, M V 1;
        supported_mbms_bearer_capabilities: &'a [u8], M LV 2-3;
        requested_multicast_address: PdpAddress, M LV 3-23;
        access_point_name: Apn, M LV 2-101;
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
        0xC0 device_properties: DeviceProperties, O TV 1;
    }

    /// TS 24.008 9.5.23.
    ActivateMbmsContextAccept = 0x57 Downlink "ACTIVATE MBMS CONTEXT ACCEPT" {
        temporary_mobile_group_identity: &'a [u8], M LV 4-7;
        negotiated_llc_sapi: LlcSapi, M V 1;
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
    }

    /// TS 24.008 9.5.24.
    ActivateMbmsContextReject = 0x58 Downlink "ACTIVATE MBMS CONTEXT REJECT" {
        sm_cause: SessionCause, M V 1;
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
    }

    /// TS 24.008 9.5.25.
    RequestMbmsContextActivation = 0x59 Downlink "REQUEST MBMS CONTEXT ACTIVATION" {
        linked_nsapi: Nsapi, M V 1;
        offered_multicast_address: PdpAddress, M LV 3-23;
        access_point_name: Apn, M LV 2-101;
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
    }

    /// TS 24.008 9.5.26.
    RequestMbmsContextActivationReject = 0x5A Uplink "REQUEST MBMS CONTEXT ACTIVATION REJECT" {
        sm_cause: SessionCause, M V 1;
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
    }
}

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

    /// The MS asks for a connection to a packet data network (TS 24.008 9.5.1).
    ActivatePdpContextRequest, ActivatePdpContextRequestBuilder = 0x41 Uplink "ACTIVATE PDP CONTEXT REQUEST" {
        /// The number that the MS has picked for the context (TS 24.008 10.5.6.2).
        requested_nsapi: Nsapi, M V 1;
        /// The LLC access point that the MS wants the context to use in 2G (TS 24.008 10.5.6.9).
        requested_llc_sapi: LlcSapi, M V 1;
        /// The quality of service that the MS wants (TS 24.008 10.5.6.5).
        requested_qos: Qos, M LV 4-21;
        /// The type of address that the MS wants, and the address itself if it is static
        /// (TS 24.008 10.5.6.4).
        requested_pdp_address: PdpAddress, M LV 3-23;
        /// The data network that the MS wants, if not the default one (TS 24.008 10.5.6.1).
        0x28 access_point_name: Apn, O TLV 3-102;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Whether the context is new, moved from another access, or for an emergency
        /// (TS 24.008 10.5.6.17).
        0xA0 request_type: RequestType, O TV 1;
        /// Whether this request has low priority (TS 24.008 10.5.7.8).
        0xC0 device_properties: DeviceProperties, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The bit rates that are too high for the quality of service IE (TS 24.008 10.5.6.5B).
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// The network grants a PDP context, with its address and quality of service (TS 24.008 9.5.2).
    ActivatePdpContextAccept, ActivatePdpContextAcceptBuilder = 0x42 Downlink "ACTIVATE PDP CONTEXT ACCEPT" {
        /// The LLC access point that the context uses in 2G (TS 24.008 10.5.6.9).
        negotiated_llc_sapi: LlcSapi, M V 1;
        /// The quality of service that the network grants (TS 24.008 10.5.6.5).
        negotiated_qos: Qos, M LV 4-21;
        /// The priority of the context's uplink in 2G (TS 24.008 10.5.7.2).
        radio_priority: RadioPriority, M V low;
        /// The address that the network gives the MS (TS 24.008 10.5.6.4).
        0x2B pdp_address: PdpAddress, O TLV 4-24;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// The packet flow that the context belongs to in 2G (TS 24.008 10.5.6.11).
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        /// Why the type of address is not the one that was asked for (TS 24.008 10.5.6.6A).
        0x39 sm_cause: SessionCause, O TLV 3;
        /// Whether the connection is for local IP access (LIPA) (TS 24.008 10.5.6.19).
        0xB0 connectivity_type: ConnectivityType, O TV 1;
        /// Whether the connection's traffic may move to a WLAN (TS 24.008 10.5.6.20).
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The bit rates that are too high for the quality of service IE (TS 24.008 10.5.6.5B).
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// The network refuses a PDP context (TS 24.008 9.5.3).
    ActivatePdpContextReject, ActivatePdpContextRejectBuilder = 0x43 Downlink "ACTIVATE PDP CONTEXT REJECT" {
        /// Why the request is refused (TS 24.008 10.5.6.6).
        sm_cause: SessionCause, M V 1;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// How long the MS is to wait before it asks again (TS 24.008 10.5.7.4a).
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        /// Whether the back-off also holds in the other system and in equivalent PLMNs
        /// (TS 24.008 10.5.6.5A).
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The MS asks for another context on the same address, with its own quality of service
    /// (TS 24.008 9.5.4).
    ActivateSecondaryPdpContextRequest, ActivateSecondaryPdpContextRequestBuilder = 0x4D Uplink "ACTIVATE SECONDARY PDP CONTEXT REQUEST" {
        /// The number that the MS has picked for the context (TS 24.008 10.5.6.2).
        requested_nsapi: Nsapi, M V 1;
        /// The LLC access point that the MS wants the context to use in 2G (TS 24.008 10.5.6.9).
        requested_llc_sapi: LlcSapi, M V 1;
        /// The quality of service that the MS wants (TS 24.008 10.5.6.5).
        requested_qos: Qos, M LV 4-21;
        /// The transaction of an active context whose address the new one shares
        /// (TS 24.008 10.5.6.7).
        linked_ti: TransactionId, M LV 2-3;
        /// The packet filters that pick the new context's traffic (TS 24.008 10.5.6.12).
        0x36 tft: Tft<'a>, O TLV 3-257;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Whether this request has low priority (TS 24.008 10.5.7.8).
        0xC0 device_properties: DeviceProperties, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The bit rates that are too high for the quality of service IE (TS 24.008 10.5.6.5B).
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// The network grants a secondary context (TS 24.008 9.5.5).
    ActivateSecondaryPdpContextAccept, ActivateSecondaryPdpContextAcceptBuilder = 0x4E Downlink "ACTIVATE SECONDARY PDP CONTEXT ACCEPT" {
        /// The LLC access point that the context uses in 2G (TS 24.008 10.5.6.9).
        negotiated_llc_sapi: LlcSapi, M V 1;
        /// The quality of service that the network grants (TS 24.008 10.5.6.5).
        negotiated_qos: Qos, M LV 4-21;
        /// The priority of the context's uplink in 2G (TS 24.008 10.5.7.2).
        radio_priority: RadioPriority, M V low;
        /// The packet flow that the context belongs to in 2G (TS 24.008 10.5.6.11).
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Whether the connection's traffic may move to a WLAN (TS 24.008 10.5.6.20).
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The bit rates that are too high for the quality of service IE (TS 24.008 10.5.6.5B).
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// The network refuses a secondary context (TS 24.008 9.5.6).
    ActivateSecondaryPdpContextReject, ActivateSecondaryPdpContextRejectBuilder = 0x4F Downlink "ACTIVATE SECONDARY PDP CONTEXT REJECT" {
        /// Why the request is refused (TS 24.008 10.5.6.6).
        sm_cause: SessionCause, M V 1;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// How long the MS is to wait before it asks again (TS 24.008 10.5.7.4a).
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        /// Whether the back-off also holds in the other system and in equivalent PLMNs
        /// (TS 24.008 10.5.6.5A).
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The network invites the MS to ask for a PDP context (TS 24.008 9.5.7).
    RequestPdpContextActivation, RequestPdpContextActivationBuilder = 0x44 Downlink "REQUEST PDP CONTEXT ACTIVATION" {
        /// The address that the MS is to ask for (TS 24.008 10.5.6.4).
        offered_pdp_address: PdpAddress, M LV 3-23;
        /// The data network that the MS is to ask for (TS 24.008 10.5.6.1).
        0x28 access_point_name: Apn, O TLV 3-102;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The MS declines to ask for a PDP context (TS 24.008 9.5.8).
    RequestPdpContextActivationReject, RequestPdpContextActivationRejectBuilder = 0x45 Uplink "REQUEST PDP CONTEXT ACTIVATION REJECT" {
        /// Why the request is refused (TS 24.008 10.5.6.6).
        sm_cause: SessionCause, M V 1;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The network changes a context (TS 24.008 9.5.9).
    ModifyPdpContextRequestDownlink, ModifyPdpContextRequestDownlinkBuilder = 0x48 Downlink "MODIFY PDP CONTEXT REQUEST" {
        /// The priority of the context's uplink in 2G (TS 24.008 10.5.7.2).
        radio_priority: RadioPriority, M V low;
        /// The LLC access point that the network wants the context to use in 2G
        /// (TS 24.008 10.5.6.9).
        requested_llc_sapi: LlcSapi, M V 1;
        /// The context's quality of service from now on (TS 24.008 10.5.6.5).
        new_qos: Qos, M LV 4-21;
        /// The context's address from now on (TS 24.008 10.5.6.4).
        0x2B pdp_address: PdpAddress, O TLV 4-24;
        /// The packet flow that the context belongs to in 2G (TS 24.008 10.5.6.11).
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// The change to the context's packet filters (TS 24.008 10.5.6.12).
        0x36 tft: Tft<'a>, O TLV 3-257;
        /// Whether the connection's traffic may move to a WLAN (TS 24.008 10.5.6.20).
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The bit rates that are too high for the quality of service IE (TS 24.008 10.5.6.5B).
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// The MS asks to change a context (TS 24.008 9.5.10).
    ModifyPdpContextRequestUplink, ModifyPdpContextRequestUplinkBuilder = 0x4A Uplink "MODIFY PDP CONTEXT REQUEST" {
        /// The LLC access point that the MS wants the context to use in 2G (TS 24.008 10.5.6.9).
        0x32 requested_llc_sapi: LlcSapi, O TV 2;
        /// The quality of service that the MS now wants (TS 24.008 10.5.6.5).
        0x30 requested_new_qos: Qos, O TLV 5-22;
        /// The change that the MS wants to the context's packet filters (TS 24.008 10.5.6.12).
        0x31 new_tft: Tft<'a>, O TLV 3-257;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Whether this request has low priority (TS 24.008 10.5.7.8).
        0xC0 device_properties: DeviceProperties, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The bit rates that are too high for the quality of service IE (TS 24.008 10.5.6.5B).
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// The MS takes the network's change (TS 24.008 9.5.11).
    ModifyPdpContextAcceptUplink, ModifyPdpContextAcceptUplinkBuilder = 0x49 Uplink "MODIFY PDP CONTEXT ACCEPT" {
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The network grants the MS's change (TS 24.008 9.5.12).
    ModifyPdpContextAcceptDownlink, ModifyPdpContextAcceptDownlinkBuilder = 0x4B Downlink "MODIFY PDP CONTEXT ACCEPT" {
        /// The quality of service that the network grants (TS 24.008 10.5.6.5).
        0x30 negotiated_qos: Qos, O TLV 5-22;
        /// The LLC access point that the context uses in 2G (TS 24.008 10.5.6.9).
        0x32 negotiated_llc_sapi: LlcSapi, O TV 2;
        /// The priority of the context's uplink in 2G from now on (TS 24.008 10.5.7.2).
        0x80 new_radio_priority: RadioPriority, O TV 1;
        /// The packet flow that the context belongs to in 2G (TS 24.008 10.5.6.11).
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Whether the connection's traffic may move to a WLAN (TS 24.008 10.5.6.20).
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The bit rates that are too high for the quality of service IE (TS 24.008 10.5.6.5B).
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// Either side refuses the other's change to a context (TS 24.008 9.5.13).
    ModifyPdpContextReject, ModifyPdpContextRejectBuilder = 0x4C Both "MODIFY PDP CONTEXT REJECT" {
        /// Why the request is refused (TS 24.008 10.5.6.6).
        sm_cause: SessionCause, M V 1;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// How long the MS is to wait before it asks again (TS 24.008 10.5.7.4a).
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        /// Whether the back-off also holds in the other system and in equivalent PLMNs
        /// (TS 24.008 10.5.6.5A).
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// Either side ends a context (TS 24.008 9.5.14).
    DeactivatePdpContextRequest, DeactivatePdpContextRequestBuilder = 0x46 Both "DEACTIVATE PDP CONTEXT REQUEST" {
        /// Why the context ends, which may ask the MS to activate it again (TS 24.008 10.5.6.6).
        sm_cause: SessionCause, M V 1;
        /// Whether every context with the same address and APN ends too (TS 24.008 10.5.6.10).
        0x90 tear_down_indicator: bool, O TV 1;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Settings of a multicast bearer that pass between the MS and the gateway
        /// (TS 24.008 10.5.6.15).
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
        /// How long the MS is to leave this APN alone because of congestion (TS 24.008 10.5.7.4a).
        0x37 t3396_value: GprsTimer3, O TLV 3;
        /// Whether the connection's traffic may move to a WLAN (TS 24.008 10.5.6.20).
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// Either side confirms that a context has ended (TS 24.008 9.5.15).
    DeactivatePdpContextAccept, DeactivatePdpContextAcceptBuilder = 0x47 Both "DEACTIVATE PDP CONTEXT ACCEPT" {
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Settings of a multicast bearer that pass between the MS and the gateway
        /// (TS 24.008 10.5.6.15).
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The network invites the MS to ask for a secondary context (TS 24.008 9.5.15a).
    RequestSecondaryPdpContextActivation, RequestSecondaryPdpContextActivationBuilder = 0x5B Downlink "REQUEST SECONDARY PDP CONTEXT ACTIVATION" {
        /// The quality of service that the MS is to ask for (TS 24.008 10.5.6.5).
        required_qos: Qos, M LV 4-21;
        /// The transaction of an active context whose address the new one shares
        /// (TS 24.008 10.5.6.7).
        linked_ti: TransactionId, M LV 2-3;
        /// The packet filters that pick the new context's traffic (TS 24.008 10.5.6.12).
        0x36 tft: Tft<'a>, O TLV 3-257;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Whether the connection's traffic may move to a WLAN (TS 24.008 10.5.6.20).
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The bit rates that are too high for the quality of service IE (TS 24.008 10.5.6.5B).
        0x5C extended_qos: ExtendedEpsQos, O TLV 12;
    }

    /// The MS declines to ask for a secondary context (TS 24.008 9.5.15b).
    RequestSecondaryPdpContextActivationReject, RequestSecondaryPdpContextActivationRejectBuilder = 0x5C Uplink "REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT" {
        /// Why the request is refused (TS 24.008 10.5.6.6).
        sm_cause: SessionCause, M V 1;
        /// Settings that pass between the MS and the gateway, such as DNS servers or a login
        /// (TS 24.008 10.5.6.3).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.008 10.5.6.21).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.008 10.5.6.3A).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The network tells the MS of an event that concerns a context (TS 24.008 9.5.16a).
    Notification, NotificationBuilder = 0x5D Downlink "NOTIFICATION" {
        /// The event, such as an SRVCC handover that was cancelled (TS 24.008 10.5.6.18).
        notification_indicator: NotificationIndicator, M LV 2;
    }

    /// Either side reports a fault in an SM message that it got (TS 24.008 9.5.21).
    SmStatus, SmStatusBuilder = 0x55 Both "SM STATUS" {
        /// What was wrong with the message (TS 24.008 10.5.6.6).
        sm_cause: SessionCause, M V 1;
    }

    /// The MS asks to join a multicast service (TS 24.008 9.5.22).
    ActivateMbmsContextRequest, ActivateMbmsContextRequestBuilder = 0x56 Uplink "ACTIVATE MBMS CONTEXT REQUEST" {
        /// The number that the MS has picked for the multicast context (TS 24.008 10.5.6.16).
        requested_mbms_nsapi: u8, M V 1;
        /// The LLC access point that the MS wants the context to use in 2G (TS 24.008 10.5.6.9).
        requested_llc_sapi: LlcSapi, M V 1;
        /// The highest multicast bit rate that the MS can receive (TS 24.008 10.5.6.14).
        supported_mbms_bearer_capabilities: &'a [u8], M LV 2-3;
        /// The multicast group that the MS wants to join (TS 24.008 10.5.6.4).
        requested_multicast_address: PdpAddress, M LV 3-23;
        /// The data network that has the multicast service (TS 24.008 10.5.6.1).
        access_point_name: Apn, M LV 2-101;
        /// Settings of a multicast bearer that pass between the MS and the gateway
        /// (TS 24.008 10.5.6.15).
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
        /// Whether this request has low priority (TS 24.008 10.5.7.8).
        0xC0 device_properties: DeviceProperties, O TV 1;
    }

    /// The network lets the MS join a multicast service (TS 24.008 9.5.23).
    ActivateMbmsContextAccept, ActivateMbmsContextAcceptBuilder = 0x57 Downlink "ACTIVATE MBMS CONTEXT ACCEPT" {
        /// The identity by which the radio network names the service (TS 24.008 10.5.6.13).
        temporary_mobile_group_identity: &'a [u8], M LV 4-7;
        /// The LLC access point that the context uses in 2G (TS 24.008 10.5.6.9).
        negotiated_llc_sapi: LlcSapi, M V 1;
        /// Settings of a multicast bearer that pass between the MS and the gateway
        /// (TS 24.008 10.5.6.15).
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
    }

    /// The network refuses a multicast context (TS 24.008 9.5.24).
    ActivateMbmsContextReject, ActivateMbmsContextRejectBuilder = 0x58 Downlink "ACTIVATE MBMS CONTEXT REJECT" {
        /// Why the request is refused (TS 24.008 10.5.6.6).
        sm_cause: SessionCause, M V 1;
        /// Settings of a multicast bearer that pass between the MS and the gateway
        /// (TS 24.008 10.5.6.15).
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
        /// How long the MS is to wait before it asks again (TS 24.008 10.5.7.4a).
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        /// Whether the back-off also holds in the other system and in equivalent PLMNs
        /// (TS 24.008 10.5.6.5A).
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
    }

    /// The network invites the MS to join a multicast service (TS 24.008 9.5.25).
    RequestMbmsContextActivation, RequestMbmsContextActivationBuilder = 0x59 Downlink "REQUEST MBMS CONTEXT ACTIVATION" {
        /// The PDP context over which the MS asked to join the group (TS 24.008 10.5.6.2).
        linked_nsapi: Nsapi, M V 1;
        /// The multicast group that the MS is to join (TS 24.008 10.5.6.4).
        offered_multicast_address: PdpAddress, M LV 3-23;
        /// The data network that has the multicast service (TS 24.008 10.5.6.1).
        access_point_name: Apn, M LV 2-101;
        /// Settings of a multicast bearer that pass between the MS and the gateway
        /// (TS 24.008 10.5.6.15).
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
    }

    /// The MS declines to join a multicast service (TS 24.008 9.5.26).
    RequestMbmsContextActivationReject, RequestMbmsContextActivationRejectBuilder = 0x5A Uplink "REQUEST MBMS CONTEXT ACTIVATION REJECT" {
        /// Why the request is refused (TS 24.008 10.5.6.6).
        sm_cause: SessionCause, M V 1;
        /// Settings of a multicast bearer that pass between the MS and the gateway
        /// (TS 24.008 10.5.6.15).
        0x35 mbms_protocol_configuration_options: &'a [u8], O TLV 3-253;
    }
}

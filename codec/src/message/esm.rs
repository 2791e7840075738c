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

    /// The UE takes a dedicated bearer (TS 24.301 8.3.1).
    ActivateDedicatedEpsBearerContextAccept, ActivateDedicatedEpsBearerContextAcceptBuilder = 0xC6 Uplink "ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT" {
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The UE refuses a dedicated bearer (TS 24.301 8.3.2).
    ActivateDedicatedEpsBearerContextReject, ActivateDedicatedEpsBearerContextRejectBuilder = 0xC7 Uplink "ACTIVATE DEDICATED EPS BEARER CONTEXT REJECT" {
        /// Why the request is refused (TS 24.301 9.9.4.4).
        esm_cause: SessionCause, M V 1;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The network adds a bearer to a connection, for the traffic that its filters pick
    /// (TS 24.301 8.3.3).
    ActivateDedicatedEpsBearerContextRequest, ActivateDedicatedEpsBearerContextRequestBuilder = 0xC5 Downlink "ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST" {
        /// The default bearer of the connection that this belongs to (TS 24.301 9.9.4.6).
        linked_eps_bearer_identity: u8, M V low;
        /// The bearer's QoS class, and any bit rates (TS 24.301 9.9.4.3).
        eps_qos: EpsQos, M LV 2-14;
        /// The packet filters that pick the bearer's traffic (TS 24.301 9.9.4.16).
        tft: Tft<'a>, M LV 2-256;
        /// The transaction that the bearer will have as a PDP context in 2G or 3G
        /// (TS 24.301 9.9.4.17).
        0x5D transaction_identifier: TransactionId, O TLV 3-4;
        /// The quality of service that the bearer will have in 2G or 3G (TS 24.301 9.9.4.12).
        0x30 negotiated_qos: Qos, O TLV 5-22;
        /// The LLC access point that the bearer will use in 2G (TS 24.301 9.9.4.7).
        0x32 negotiated_llc_sapi: LlcSapi, O TV 2;
        /// The priority that the bearer's uplink will have in 2G (TS 24.301 9.9.4.13).
        0x80 radio_priority: RadioPriority, O TV 1;
        /// The packet flow that the bearer will belong to in 2G (TS 24.301 9.9.4.8).
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Whether the connection's traffic may move to a WLAN (TS 24.301 9.9.4.18).
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The bit rates that are too high for the EPS QoS (TS 24.301 9.9.4.30).
        0x5C extended_eps_qos: ExtendedEpsQos, O TLV 12;
    }

    /// The UE takes a default bearer (TS 24.301 8.3.4).
    ActivateDefaultEpsBearerContextAccept, ActivateDefaultEpsBearerContextAcceptBuilder = 0xC2 Uplink "ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT" {
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The UE refuses a default bearer (TS 24.301 8.3.5).
    ActivateDefaultEpsBearerContextReject, ActivateDefaultEpsBearerContextRejectBuilder = 0xC3 Uplink "ACTIVATE DEFAULT EPS BEARER CONTEXT REJECT" {
        /// Why the request is refused (TS 24.301 9.9.4.4).
        esm_cause: SessionCause, M V 1;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The network grants a PDN connection, with its address and first bearer (TS 24.301 8.3.6).
    ActivateDefaultEpsBearerContextRequest, ActivateDefaultEpsBearerContextRequestBuilder = 0xC1 Downlink "ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST" {
        /// The bearer's QoS class, and any bit rates (TS 24.301 9.9.4.3).
        eps_qos: EpsQos, M LV 2-14;
        /// The data network that the connection leads to (TS 24.301 9.9.4.1).
        access_point_name: Apn, M LV 2-101;
        /// The UE's IPv4 address, its IPv6 interface identifier, or both (TS 24.301 9.9.4.9).
        pdn_address: PdnAddress, M LV 6-14;
        /// The transaction that the bearer will have as a PDP context in 2G or 3G
        /// (TS 24.301 9.9.4.17).
        0x5D transaction_identifier: TransactionId, O TLV 3-4;
        /// The quality of service that the bearer will have in 2G or 3G (TS 24.301 9.9.4.12).
        0x30 negotiated_qos: Qos, O TLV 5-22;
        /// The LLC access point that the bearer will use in 2G (TS 24.301 9.9.4.7).
        0x32 negotiated_llc_sapi: LlcSapi, O TV 2;
        /// The priority that the bearer's uplink will have in 2G (TS 24.301 9.9.4.13).
        0x80 radio_priority: RadioPriority, O TV 1;
        /// The packet flow that the bearer will belong to in 2G (TS 24.301 9.9.4.8).
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        /// The most that the APN's bearers without a guaranteed rate may carry together
        /// (TS 24.301 9.9.4.2).
        0x5E apn_ambr: ApnAmbr, O TLV 4-8;
        /// Why the PDN type is not the one that was asked for (TS 24.301 9.9.4.4).
        0x58 esm_cause: SessionCause, O TV 2;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Whether the connection is for local IP access (LIPA) (TS 24.301 9.9.4.2A).
        0xB0 connectivity_type: ConnectivityType, O TV 1;
        /// Whether the connection's traffic may move to a WLAN (TS 24.301 9.9.4.18).
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The ROHC profiles and contexts for data over the control plane (TS 24.301 9.9.4.22).
        0x66 header_compression_configuration: &'a [u8], O TLV 5-257;
        /// Says that the connection's data goes over the control plane alone (TS 24.301 9.9.4.23).
        0x90 control_plane_only_indication: bool, O TV 1;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The most messages with user data that the UE may send in six minutes
        /// (TS 24.301 9.9.4.28).
        0x6E serving_plmn_rate_control: u16, O TLV 4;
        /// The APN's aggregate bit rates, where they are too high for the APN-AMBR
        /// (TS 24.301 9.9.4.29).
        0x5F extended_apn_ambr: ExtendedApnAmbr, O TLV 8;
    }

    /// The network refuses resources for new traffic (TS 24.301 8.3.7).
    BearerResourceAllocationReject, BearerResourceAllocationRejectBuilder = 0xD5 Downlink "BEARER RESOURCE ALLOCATION REJECT" {
        /// Why the request is refused (TS 24.301 9.9.4.4).
        esm_cause: SessionCause, M V 1;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// How long the UE is to wait before it asks again (TS 24.301 9.9.3.16B).
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        /// Whether the back-off also holds in the other system and in equivalent PLMNs
        /// (TS 24.301 9.9.4.13A).
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The UE asks for a quality of service for new traffic (TS 24.301 8.3.8).
    BearerResourceAllocationRequest, BearerResourceAllocationRequestBuilder = 0xD4 Uplink "BEARER RESOURCE ALLOCATION REQUEST" {
        /// The default bearer of the connection that this belongs to (TS 24.301 9.9.4.6).
        linked_eps_bearer_identity: u8, M V low;
        /// The packet filters that describe the new traffic (TS 24.301 9.9.4.15).
        traffic_flow_aggregate: Tft<'a>, M LV 2-256;
        /// The QoS class and bit rates that the UE wants for the traffic (TS 24.301 9.9.4.3).
        required_traffic_flow_qos: EpsQos, M LV 2-14;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Whether this request has low priority (TS 24.301 9.9.2.0A).
        0xC0 device_properties: DeviceProperties, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The bit rates that are too high for the EPS QoS (TS 24.301 9.9.4.30).
        0x5C extended_eps_qos: ExtendedEpsQos, O TLV 12;
    }

    /// The network refuses a change that the UE asked for (TS 24.301 8.3.9).
    BearerResourceModificationReject, BearerResourceModificationRejectBuilder = 0xD7 Downlink "BEARER RESOURCE MODIFICATION REJECT" {
        /// Why the request is refused (TS 24.301 9.9.4.4).
        esm_cause: SessionCause, M V 1;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// How long the UE is to wait before it asks again (TS 24.301 9.9.3.16B).
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        /// Whether the back-off also holds in the other system and in equivalent PLMNs
        /// (TS 24.301 9.9.4.13A).
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The UE asks to change or release the resources of some traffic (TS 24.301 8.3.10).
    BearerResourceModificationRequest, BearerResourceModificationRequestBuilder = 0xD6 Uplink "BEARER RESOURCE MODIFICATION REQUEST" {
        /// The bearer that the filters belong to (TS 24.301 9.9.4.6).
        eps_bearer_identity_for_packet_filter: u8, M V low;
        /// The packet filters to add, replace or delete, or those whose QoS is to change
        /// (TS 24.301 9.9.4.15).
        traffic_flow_aggregate: Tft<'a>, M LV 2-256;
        /// The QoS class and bit rates that the UE wants for the traffic (TS 24.301 9.9.4.3).
        0x5B required_traffic_flow_qos: EpsQos, O TLV 3-15;
        /// Why the UE releases the resources (TS 24.301 9.9.4.4).
        0x58 esm_cause: SessionCause, O TV 2;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Whether this request has low priority (TS 24.301 9.9.2.0A).
        0xC0 device_properties: DeviceProperties, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The ROHC profiles and contexts for data over the control plane (TS 24.301 9.9.4.22).
        0x66 header_compression_configuration: &'a [u8], O TLV 5-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The bit rates that are too high for the EPS QoS (TS 24.301 9.9.4.30).
        0x5C extended_eps_qos: ExtendedEpsQos, O TLV 12;
    }

    /// The UE confirms that a bearer has ended (TS 24.301 8.3.11).
    DeactivateEpsBearerContextAccept, DeactivateEpsBearerContextAcceptBuilder = 0xCE Uplink "DEACTIVATE EPS BEARER CONTEXT ACCEPT" {
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The network ends a bearer, and with a default bearer its whole connection
    /// (TS 24.301 8.3.12).
    DeactivateEpsBearerContextRequest, DeactivateEpsBearerContextRequestBuilder = 0xCD Downlink "DEACTIVATE EPS BEARER CONTEXT REQUEST" {
        /// Why the bearer ends, which may ask the UE to connect again (TS 24.301 9.9.4.4).
        esm_cause: SessionCause, M V 1;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// How long the UE is to leave this APN alone because of congestion (TS 24.301 9.9.3.16B).
        0x37 t3396_value: GprsTimer3, O TLV 3;
        /// Whether the connection's traffic may move to a WLAN (TS 24.301 9.9.4.18).
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// It fills the ESM container of an attach that has no PDN connection (TS 24.301 8.3.12A).
    EsmDummyMessage, EsmDummyMessageBuilder = 0xDC Both "ESM DUMMY MESSAGE" {}

    /// The network asks for what the UE held back until security had started (TS 24.301 8.3.13).
    EsmInformationRequest, EsmInformationRequestBuilder = 0xD9 Downlink "ESM INFORMATION REQUEST" {}

    /// The UE gives its APN and login, now that they are protected (TS 24.301 8.3.14).
    EsmInformationResponse, EsmInformationResponseBuilder = 0xDA Uplink "ESM INFORMATION RESPONSE" {
        /// The data network that the UE wants, if not the default one (TS 24.301 9.9.4.1).
        0x28 access_point_name: Apn, O TLV 3-102;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// Either side reports a fault in an ESM message that it got (TS 24.301 8.3.15).
    EsmStatus, EsmStatusBuilder = 0xE8 Both "ESM STATUS" {
        /// What was wrong with the message (TS 24.301 9.9.4.4).
        esm_cause: SessionCause, M V 1;
    }

    /// The UE takes a change to a bearer (TS 24.301 8.3.16).
    ModifyEpsBearerContextAccept, ModifyEpsBearerContextAcceptBuilder = 0xCA Uplink "MODIFY EPS BEARER CONTEXT ACCEPT" {
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The UE refuses a change to a bearer (TS 24.301 8.3.17).
    ModifyEpsBearerContextReject, ModifyEpsBearerContextRejectBuilder = 0xCB Uplink "MODIFY EPS BEARER CONTEXT REJECT" {
        /// Why the request is refused (TS 24.301 9.9.4.4).
        esm_cause: SessionCause, M V 1;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The network changes a bearer's quality of service, filters or options (TS 24.301 8.3.18).
    ModifyEpsBearerContextRequest, ModifyEpsBearerContextRequestBuilder = 0xC9 Downlink "MODIFY EPS BEARER CONTEXT REQUEST" {
        /// The bearer's QoS class and bit rates from now on (TS 24.301 9.9.4.3).
        0x5B new_eps_qos: EpsQos, O TLV 3-15;
        /// The change to the bearer's packet filters (TS 24.301 9.9.4.16).
        0x36 tft: Tft<'a>, O TLV 3-257;
        /// The quality of service that the bearer will now have in 2G or 3G (TS 24.301 9.9.4.12).
        0x30 new_qos: Qos, O TLV 5-22;
        /// The LLC access point that the bearer will use in 2G (TS 24.301 9.9.4.7).
        0x32 negotiated_llc_sapi: LlcSapi, O TV 2;
        /// The priority that the bearer's uplink will have in 2G (TS 24.301 9.9.4.13).
        0x80 radio_priority: RadioPriority, O TV 1;
        /// The packet flow that the bearer will belong to in 2G (TS 24.301 9.9.4.8).
        0x34 packet_flow_identifier: PacketFlowId, O TLV 3;
        /// The most that the APN's bearers without a guaranteed rate may carry together
        /// (TS 24.301 9.9.4.2).
        0x5E apn_ambr: ApnAmbr, O TLV 4-8;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Whether the connection's traffic may move to a WLAN (TS 24.301 9.9.4.18).
        0xC0 wlan_offload_indication: WlanOffload, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The ROHC profiles and contexts for data over the control plane (TS 24.301 9.9.4.22).
        0x66 header_compression_configuration: &'a [u8], O TLV 5-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
        /// The APN's aggregate bit rates, where they are too high for the APN-AMBR
        /// (TS 24.301 9.9.4.29).
        0x5F extended_apn_ambr: ExtendedApnAmbr, O TLV 8;
        /// The bit rates that are too high for the EPS QoS (TS 24.301 9.9.4.30).
        0x5C extended_eps_qos: ExtendedEpsQos, O TLV 12;
    }

    /// The network tells the UE of an event that concerns a bearer (TS 24.301 8.3.18A).
    Notification, NotificationBuilder = 0xDB Downlink "NOTIFICATION" {
        /// The event, such as an SRVCC handover that was cancelled (TS 24.301 9.9.4.7A).
        notification_indicator: NotificationIndicator, M LV 2;
    }

    /// The network refuses a PDN connection (TS 24.301 8.3.19).
    PdnConnectivityReject, PdnConnectivityRejectBuilder = 0xD1 Downlink "PDN CONNECTIVITY REJECT" {
        /// Why the request is refused (TS 24.301 9.9.4.4).
        esm_cause: SessionCause, M V 1;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// How long the UE is to wait before it asks again (TS 24.301 9.9.3.16B).
        0x37 back_off_timer_value: GprsTimer3, O TLV 3;
        /// Whether the back-off also holds in the other system and in equivalent PLMNs
        /// (TS 24.301 9.9.4.13A).
        0x6B re_attempt_indicator: ReAttemptIndicator, O TLV 3;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The UE asks for a connection to a packet data network (TS 24.301 8.3.20).
    PdnConnectivityRequest, PdnConnectivityRequestBuilder = 0xD0 Uplink "PDN CONNECTIVITY REQUEST" {
        /// Whether the connection is new, moved from another access, or for an emergency
        /// (TS 24.301 9.9.4.14).
        request_type: RequestType, M V low;
        /// The kind of connection that the UE wants, such as IPv4, IPv6 or both
        /// (TS 24.301 9.9.4.10).
        pdn_type: PdnType, M V high;
        /// Says that the UE has an APN or a login to give once security has started
        /// (TS 24.301 9.9.4.5).
        0xD0 esm_information_transfer_flag: bool, O TV 1;
        /// The data network that the UE wants, if not the default one (TS 24.301 9.9.4.1).
        0x28 access_point_name: Apn, O TLV 3-102;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// Whether this request has low priority (TS 24.301 9.9.2.0A).
        0xC0 device_properties: DeviceProperties, O TV 1;
        /// Rules for moving IP flows between this access and a WLAN (TS 24.301 9.9.4.19).
        0x33 nbifom_container: &'a [u8], O TLV 3-257;
        /// The ROHC profiles and contexts for data over the control plane (TS 24.301 9.9.4.22).
        0x66 header_compression_configuration: &'a [u8], O TLV 5-257;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The network refuses to end a PDN connection (TS 24.301 8.3.21).
    PdnDisconnectReject, PdnDisconnectRejectBuilder = 0xD3 Downlink "PDN DISCONNECT REJECT" {
        /// Why the request is refused (TS 24.301 9.9.4.4).
        esm_cause: SessionCause, M V 1;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// The UE asks to end a PDN connection (TS 24.301 8.3.22).
    PdnDisconnectRequest, PdnDisconnectRequestBuilder = 0xD2 Uplink "PDN DISCONNECT REQUEST" {
        /// The default bearer of the connection to end (TS 24.301 9.9.4.6).
        linked_eps_bearer_identity: u8, M V low;
        /// Settings that pass between the UE and the gateway, such as DNS servers or a login
        /// (TS 24.301 9.9.4.11).
        0x27 protocol_configuration_options: Pco<'a>, O TLV 3-253;
        /// The protocol configuration options in their longer form, where both sides have it
        /// (TS 24.301 9.9.4.26).
        0x7B extended_protocol_configuration_options: Pco<'a>, O TLV_E 4-65538;
    }

    /// A UE that acts as a relay says which UEs have joined or left it (TS 24.301 8.3.23).
    RemoteUeReport, RemoteUeReportBuilder = 0xE9 Uplink "REMOTE UE REPORT" {
        /// The UEs that have joined the relay (TS 24.301 9.9.4.20).
        0x79 remote_ue_context_connected: &'a [u8], O TLV_E 3-65538;
        /// The UEs that have left the relay (TS 24.301 9.9.4.20).
        0x7A remote_ue_context_disconnected: &'a [u8], O TLV_E 3-65538;
        /// The address of the server that has those UEs' keys (TS 24.301 9.9.4.21).
        0x6F prose_key_management_function_address: &'a [u8], O TLV 3-19;
    }

    /// The network confirms a relay's report (TS 24.301 8.3.24).
    RemoteUeReportResponse, RemoteUeReportResponseBuilder = 0xEA Downlink "REMOTE UE REPORT RESPONSE" {}

    /// Either side sends user data over the control plane (TS 24.301 8.3.25).
    EsmDataTransport, EsmDataTransportBuilder = 0xEB Both "ESM DATA TRANSPORT" {
        /// One packet of user data (TS 24.301 9.9.4.24).
        user_data_container: &'a [u8], M LV_E 2-n;
        /// What traffic the UE expects next, so that the network can release it early
        /// (TS 24.301 9.9.4.25).
        0xF0 release_assistance_indication: ReleaseAssistance, O TV 1;
    }
}

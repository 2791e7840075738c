//! GPRS mobility management messages (TS 24.008 9.4).

use crate::identity::*;
use crate::ie::*;
use crate::wire::messages;
use crate::wire::shared::{shared_builder, shared_view};

messages! {
    Gmm;

    /// The MS asks to register for GPRS, and perhaps for the circuit domain too (TS 24.008 9.4.1).
    AttachRequest, AttachRequestBuilder = 0x01 Uplink "ATTACH REQUEST" {
        /// The GPRS algorithms and features that the MS has (TS 24.008 10.5.5.12).
        ms_network_capability: MsNetworkCapability, M LV 3-9;
        /// Whether the attach is for GPRS alone, combined, or for an emergency, and whether a
        /// service waits (TS 24.008 10.5.5.2).
        attach_type: GprsAttachType, M V low;
        /// The MS's current packet keys, or that it has none (TS 24.008 10.5.1.2).
        gprs_ciphering_key_sequence_number: KeySetId, M V high;
        /// How often the MS will listen for paging (TS 24.008 10.5.5.6).
        drx_parameter: DrxParameter, M V 2;
        /// The MS's P-TMSI, or else its IMSI, or else its IMEI (TS 24.008 10.5.1.4).
        mobile_identity: MobileIdentity, M LV 6-9;
        /// The routing area where the MS last registered, or one mapped from its GUTI
        /// (TS 24.008 10.5.5.15).
        old_routing_area_identification: Rai, M V 6;
        /// The bands, power classes and other features of the MS's radio (TS 24.008 10.5.5.12a).
        ms_radio_access_capability: &'a [u8], M LV 6-51;
        /// Lets the old SGSN check that the P-TMSI is this MS's (TS 24.008 10.5.5.8).
        0x19 old_p_tmsi_signature: PtmsiSignature, O TV 4;
        /// How long the MS would like to stay in READY state after it has sent
        /// (TS 24.008 10.5.7.3).
        0x17 requested_ready_timer_value: GprsTimer, O TV 2;
        /// Tells the network that the MS has no valid TMSI (TS 24.008 10.5.5.4).
        0x90 tmsi_status: TmsiStatus, O TV 1;
        /// The positioning methods that the MS has in the packet domain (TS 24.008 10.5.5.22).
        0x33 ps_lcs_capability: &'a [u8], O TLV 3-4;
        /// The MS's basic abilities in the circuit domain (TS 24.008 10.5.1.6).
        0x11 mobile_station_classmark_2: Classmark2, O TLV 5;
        /// The MS's GSM bands and radio features, for SRVCC (TS 24.008 10.5.1.7).
        0x20 mobile_station_classmark_3: &'a [u8], O TLV 2-34;
        /// The speech codecs that the MS has, for SRVCC (TS 24.008 10.5.4.32).
        0x40 supported_codecs: &'a [u8], O TLV 5-n;
        /// The EPS and UMTS algorithms and the EPS features that the MS has (TS 24.008 10.5.5.26).
        0x58 ue_network_capability: UeNetworkCapability, O TLV 4-15;
        /// The MS's native P-TMSI, when it identifies itself by a mapped one (TS 24.008 10.5.1.4).
        0x1A additional_mobile_identity: Tmsi, O TLV 7;
        /// The routing area that goes with that native P-TMSI (TS 24.008 10.5.5.15a).
        0x1B additional_old_routing_area_identification: Rai, O TLV 8;
        /// How the MS would make calls on LTE, and whether voice or data matters more to it
        /// (TS 24.008 10.5.5.28).
        0x5D voice_domain_preference_and_ue_usage_setting: VoiceDomainPreference, O TLV 3;
        /// Whether this request has low priority (TS 24.008 10.5.7.8).
        0xD0 device_properties: DeviceProperties, O TV 1;
        /// Whether the P-TMSI is native, or mapped from a GUTI (TS 24.008 10.5.5.29).
        0xE0 p_tmsi_type: PtmsiType, O TV 1;
        /// Whether the MS takes an extended periodic timer (TS 24.008 10.5.1.15).
        0xC0 ms_network_feature_support: MsNetworkFeatureSupport, O TV 1;
        /// The location area where the MS last registered (TS 24.008 10.5.5.30).
        0x14 old_location_area_identification: Lai, O TLV 7;
        /// Says that the MS wants the circuit domain for SMS alone (TS 24.008 10.5.5.0).
        0xF0 additional_update_type: AdditionalUpdateType, O TV 1;
        /// The bits of the TMSI that name the MSC which gave it (TS 24.008 10.5.5.31).
        0x10 tmsi_based_nri_container: NriContainer, O TLV 4;
        /// Asks for power saving mode, with this active time (TS 24.008 10.5.7.4).
        0x6A t3324_value: GprsTimer, O TLV 3;
        /// The time between periodic updates that the MS would like in power saving mode
        /// (TS 24.008 10.5.7.4a).
        0x39 t3312_extended_value: GprsTimer3, O TLV 3;
        /// Asks for extended DRX, with this cycle and paging window (TS 24.008 10.5.5.32).
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
    }

    /// The network registers the MS, and gives it its identity and timers (TS 24.008 9.4.2).
    AttachAccept, AttachAcceptBuilder = 0x02 Downlink "ATTACH ACCEPT" {
        /// Whether the MS is attached for the circuit domain too, and may keep the connection
        /// (TS 24.008 10.5.5.1).
        attach_result: GprsAttachResult, M V low;
        /// Whether an MS in 2G is to stop its READY timer (TS 24.008 10.5.5.7).
        force_to_standby: ForceToStandby, M V high;
        /// The time between periodic updates, T3312 (TS 24.008 10.5.7.3).
        periodic_ra_update_timer: GprsTimer, M V 1;
        /// The priority of the MS's uplink for SMS (TS 24.008 10.5.7.2).
        radio_priority_for_sms: RadioPriority, M V low;
        /// The priority of the MS's uplink for tunnelled messages on LLC's TOM8
        /// (TS 24.008 10.5.7.5).
        radio_priority_for_tom8: RadioPriority, M V high;
        /// The routing area in which the MS is now registered (TS 24.008 10.5.5.15).
        routing_area_identification: Rai, M V 6;
        /// A value for the MS to give back with its P-TMSI, as proof that it is its own
        /// (TS 24.008 10.5.5.8).
        0x19 p_tmsi_signature: PtmsiSignature, O TV 4;
        /// How long the MS stays in READY state after it has sent (TS 24.008 10.5.7.3).
        0x17 negotiated_ready_timer_value: GprsTimer, O TV 2;
        /// The MS's new temporary identity (TS 24.008 10.5.1.4).
        0x18 allocated_p_tmsi: Tmsi, O TLV 7;
        /// A new TMSI for the circuit domain, or the IMSI to delete the old one
        /// (TS 24.008 10.5.1.4).
        0x23 ms_identity: MobileIdentity, O TLV 7-10;
        /// Why a combined request succeeded for GPRS alone (TS 24.008 10.5.5.14).
        0x25 gmm_cause: Cause, O TV 2;
        /// How long to wait after five failed attempts (TS 24.008 10.5.7.4).
        0x2A t3302_value: GprsTimer, O TLV 3;
        /// Lets the MS make its cell updates with LLC's NULL frame (TS 24.008 10.5.5.21).
        0x8C cell_notification: (), O T 1;
        /// Networks that the MS is to treat like this one (TS 24.008 10.5.1.13).
        0x4A equivalent_plmns: PlmnList<'a>, O TLV 5-47;
        /// What the network offers: location requests, MBMS, IMS voice and emergency bearers
        /// (TS 24.008 10.5.5.23).
        0xB0 network_feature_support: NetworkFeatureSupport, O TV 1;
        /// The local emergency numbers, and the service behind each (TS 24.008 10.5.3.13).
        0x34 emergency_number_list: EmergencyNumberList<'a>, O TLV 5-50;
        /// The handover information that the MS is to give in its answer (TS 24.008 10.5.5.25).
        0xA0 requested_ms_information: RequestedMsInformation, O TV 1;
        /// How long the MS is to wait before it repeats a service request for data
        /// (TS 24.008 10.5.7.4).
        0x37 t3319_value: GprsTimer, O TLV 3;
        /// How long ISR lasts once a periodic update is overdue (TS 24.008 10.5.7.4).
        0x38 t3323_value: GprsTimer, O TLV 3;
        /// A time between periodic updates that replaces the usual timer, and can be longer
        /// (TS 24.008 10.5.7.4a).
        0x39 t3312_extended_value: GprsTimer3, O TLV 3;
        /// More of what the network offers, such as SMS over GPRS and extended options
        /// (TS 24.008 10.5.5.23A).
        0x66 additional_network_feature_support: AdditionalNetworkFeatureSupport, O TLV 3;
        /// Grants power saving mode, with this active time (TS 24.008 10.5.7.4).
        0x6A t3324_value: GprsTimer, O TLV 3;
        /// Grants extended DRX, with this cycle and paging window (TS 24.008 10.5.5.32).
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
        /// Whether user data is to be integrity protected in 2G (TS 24.008 10.5.5.34).
        0xC0 user_plane_integrity_indicator: bool, O TV 1;
        /// The MS network capability as the network got it, for the MS to check
        /// (TS 24.008 10.5.5.12).
        0x31 replayed_ms_network_capability: MsNetworkCapability, O TLV 4-10;
        /// The radio access capability as the network got it, for the MS to check
        /// (TS 24.008 10.5.5.12a).
        0x33 replayed_ms_radio_access_capability: &'a [u8], O TLV 6-51;
        /// The dedicated core network that the MS is to ask for from now on (TS 24.008 10.5.5.35).
        0x65 dcn_id: u16, O TLV 4;
        /// The operator that serves the MS in a shared network (TS 24.008 10.5.5.36).
        0x63 plmn_identity_of_the_cn_operator: Plmn, O TLV 5;
        /// Whether emergency numbers from a WLAN may be used (TS 24.008 10.5.5.37).
        0xD0 non_3gpp_nw_provided_policies: Non3gppPolicies, O TV 1;
    }

    /// The MS confirms a new identity that the attach gave it (TS 24.008 9.4.3).
    AttachComplete, AttachCompleteBuilder = 0x03 Uplink "ATTACH COMPLETE" {
        /// What UTRAN needs to know of the MS for a handover, if asked for (TS 24.008 10.5.5.24).
        0x27 inter_rat_handover_information: &'a [u8], O TLV 3-250;
        /// What E-UTRAN needs to know of the MS for a handover, if asked for (TS 24.008 10.5.5.27).
        0x2B e_utran_inter_rat_handover_information: &'a [u8], O TLV 3-257;
    }

    /// The network refuses an attach (TS 24.008 9.4.4).
    AttachReject, AttachRejectBuilder = 0x04 Downlink "ATTACH REJECT" {
        /// Why the request is refused, which decides what the MS does next (TS 24.008 10.5.5.14).
        gmm_cause: Cause, M V 1;
        /// How long to wait after five failed attempts (TS 24.008 10.5.7.4).
        0x2A t3302_value: GprsTimer, O TLV 3;
        /// How long the MS is to stay away because of congestion (TS 24.008 10.5.7.4).
        0x3A t3346_value: GprsTimer, O TLV 3;
    }

    /// The network ends the MS's registration (TS 24.008 9.4.5.1).
    DetachRequestDownlink, DetachRequestDownlinkBuilder = 0x05 Downlink "DETACH REQUEST" {
        /// Whether the MS is to attach again, or is detached from the circuit domain alone
        /// (TS 24.008 10.5.5.5).
        detach_type: GprsDetachTypeDownlink, M V low;
        /// Whether an MS in 2G is to stop its READY timer (TS 24.008 10.5.5.7).
        force_to_standby: ForceToStandby, M V high;
        /// Why the MS is detached (TS 24.008 10.5.5.14).
        0x25 gmm_cause: Cause, O TV 2;
    }

    /// The MS ends its registration (TS 24.008 9.4.5.2).
    DetachRequestUplink, DetachRequestUplinkBuilder = 0x05 Uplink "DETACH REQUEST" {
        /// Which domains the MS leaves, and whether it is switching off (TS 24.008 10.5.5.5).
        detach_type: GprsDetachTypeUplink, M V low;
        /// The MS's temporary identity (TS 24.008 10.5.1.4).
        0x18 p_tmsi: Tmsi, O TLV 7;
        /// Lets the network check that the P-TMSI is this MS's (TS 24.008 10.5.5.8a).
        0x19 p_tmsi_signature: PtmsiSignature, O TLV 5;
    }

    /// The MS confirms a detach that the network asked for (TS 24.008 9.4.6.1).
    DetachAcceptUplink, DetachAcceptUplinkBuilder = 0x06 Uplink "DETACH ACCEPT" {}

    /// The network confirms a detach that the MS asked for (TS 24.008 9.4.6.2).
    DetachAcceptDownlink, DetachAcceptDownlinkBuilder = 0x06 Downlink "DETACH ACCEPT" {
        /// Whether an MS in 2G is to stop its READY timer (TS 24.008 10.5.5.7).
        force_to_standby: ForceToStandby, M V low;
    }

    /// The network gives the MS a new temporary identity (TS 24.008 9.4.7).
    PtmsiReallocationCommand, PtmsiReallocationCommandBuilder = 0x10 Downlink "P-TMSI REALLOCATION COMMAND" {
        /// The MS's new temporary identity (TS 24.008 10.5.1.4).
        allocated_p_tmsi: Tmsi, M LV 6;
        /// The routing area in which the MS is now registered (TS 24.008 10.5.5.15).
        routing_area_identification: Rai, M V 6;
        /// Whether an MS in 2G is to stop its READY timer (TS 24.008 10.5.5.7).
        force_to_standby: ForceToStandby, M V low;
        /// A value for the MS to give back with its P-TMSI, as proof that it is its own
        /// (TS 24.008 10.5.5.8).
        0x19 p_tmsi_signature: PtmsiSignature, O TV 4;
        /// The dedicated core network that the MS is to ask for from now on (TS 24.008 10.5.5.35).
        0x65 dcn_id: u16, O TLV 4;
    }

    /// The MS confirms its new P-TMSI (TS 24.008 9.4.8).
    PtmsiReallocationComplete, PtmsiReallocationCompleteBuilder = 0x11 Uplink "P-TMSI REALLOCATION COMPLETE" {}

    /// The network challenges the SIM or USIM, chooses the ciphering for 2G, or does both
    /// (TS 24.008 9.4.9).
    AuthenticationAndCipheringRequest, AuthenticationAndCipheringRequestBuilder = 0x12 Downlink "AUTHENTICATION AND CIPHERING REQUEST" {
        /// The GEA that LLC is to use, or none (TS 24.008 10.5.5.3).
        ciphering_algorithm: GprsCiphering, M V low;
        /// Whether the answer is to have the IMEISV (TS 24.008 10.5.5.10).
        imeisv_request: ImeisvRequest, M V high;
        /// Whether an MS in 2G is to stop its READY timer (TS 24.008 10.5.5.7).
        force_to_standby: ForceToStandby, M V low;
        /// A number for the answer to repeat (TS 24.008 10.5.5.19).
        ac_reference_number: u8, M V high;
        /// The random challenge for the USIM (TS 24.008 10.5.3.1).
        0x21 authentication_parameter_rand: &'a [u8; 16], O TV 17;
        /// The name that the new keys will have. It comes with a challenge (TS 24.008 10.5.1.2).
        0x80 gprs_ciphering_key_sequence_number: KeySetId, C TV 1;
        /// The token by which a USIM checks the network. A GSM challenge has none
        /// (TS 24.008 10.5.3.1.1).
        0x28 authentication_parameter_autn: &'a [u8; 16], O TLV 18;
        /// The MS network capability as the network got it, for the MS to check
        /// (TS 24.008 10.5.5.12).
        0x31 replayed_ms_network_capability: MsNetworkCapability, O TLV 4-10;
        /// The GIA that LLC is to use (TS 24.008 10.5.5.3a).
        0x90 integrity_algorithm: GprsIntegrity, O TV 1;
        /// Protects this message, where 2G has integrity protection (TS 24.008 10.5.5.33).
        0x43 message_authentication_code: &'a [u8; 4], O TLV 6;
        /// The radio access capability as the network got it, for the MS to check
        /// (TS 24.008 10.5.5.12a).
        0x33 replayed_ms_radio_access_capability: &'a [u8], O TLV 6-51;
    }

    /// The MS answers a challenge, and confirms the ciphering (TS 24.008 9.4.10).
    AuthenticationAndCipheringResponse, AuthenticationAndCipheringResponseBuilder = 0x13 Uplink "AUTHENTICATION AND CIPHERING RESPONSE" {
        /// The number of the request that this answers (TS 24.008 10.5.5.19).
        ac_reference_number: u8, M V low;
        /// SRES, or the first four octets of RES (TS 24.008 10.5.3.2).
        0x22 authentication_response_parameter: &'a [u8; 4], O TV 5;
        /// The equipment's identity and software version, if asked for (TS 24.008 10.5.1.4).
        0x23 imeisv: Imeisv, O TLV 11;
        /// The rest of RES, if it has more than four octets (TS 24.008 10.5.3.2.1).
        0x29 authentication_response_parameter_extension: &'a [u8], O TLV 3-14;
        /// Protects this message, where 2G has integrity protection (TS 24.008 10.5.5.33).
        0x43 message_authentication_code: &'a [u8; 4], O TLV 6;
    }

    /// The MS refuses the network's challenge (TS 24.008 9.4.10a).
    AuthenticationAndCipheringFailure, AuthenticationAndCipheringFailureBuilder = 0x1C Uplink "AUTHENTICATION AND CIPHERING FAILURE" {
        /// What was wrong with the challenge (TS 24.008 10.5.5.14).
        gmm_cause: Cause, M V 1;
        /// AUTS, from which the network learns the USIM's sequence number after a synch failure
        /// (TS 24.008 10.5.3.2.2).
        0x30 authentication_failure_parameter: &'a [u8; 14], O TLV 16;
    }

    /// The network refuses the MS's answer to its challenge, and so the subscriber
    /// (TS 24.008 9.4.11).
    AuthenticationAndCipheringReject, AuthenticationAndCipheringRejectBuilder = 0x14 Downlink "AUTHENTICATION AND CIPHERING REJECT" {}

    /// The network asks who the MS is (TS 24.008 9.4.12).
    IdentityRequest, IdentityRequestBuilder = 0x15 Downlink "IDENTITY REQUEST" {
        /// Which identity the network wants (TS 24.008 10.5.5.9).
        identity_type: IdentityType, M V low;
        /// Whether an MS in 2G is to stop its READY timer (TS 24.008 10.5.5.7).
        force_to_standby: ForceToStandby, M V high;
    }

    /// The MS gives an identity (TS 24.008 9.4.13).
    IdentityResponse, IdentityResponseBuilder = 0x16 Uplink "IDENTITY RESPONSE" {
        /// The identity that was asked for (TS 24.008 10.5.1.4).
        mobile_identity: MobileIdentity, M LV 4-10;
    }

    /// A registered MS reports a new area or another change, or that it is still there
    /// (TS 24.008 9.4.14).
    RoutingAreaUpdateRequest, RoutingAreaUpdateRequestBuilder = 0x08 Uplink "ROUTING AREA UPDATE REQUEST" {
        /// Whether the update is normal, combined or periodic, and whether a service waits
        /// (TS 24.008 10.5.5.18).
        update_type: GprsUpdateType, M V low;
        /// The MS's current packet keys, or that it has none (TS 24.008 10.5.1.2).
        gprs_ciphering_key_sequence_number: KeySetId, M V high;
        /// The routing area where the MS last registered, or one mapped from its GUTI
        /// (TS 24.008 10.5.5.15).
        old_routing_area_identification: Rai, M V 6;
        /// The bands, power classes and other features of the MS's radio (TS 24.008 10.5.5.12a).
        ms_radio_access_capability: &'a [u8], M LV 6-51;
        /// Lets the old SGSN check that the P-TMSI is this MS's (TS 24.008 10.5.5.8).
        0x19 old_p_tmsi_signature: PtmsiSignature, O TV 4;
        /// How long the MS would like to stay in READY state after it has sent
        /// (TS 24.008 10.5.7.3).
        0x17 requested_ready_timer_value: GprsTimer, O TV 2;
        /// How often the MS will listen for paging (TS 24.008 10.5.5.6).
        0x27 drx_parameter: DrxParameter, O TV 3;
        /// Tells the network that the MS has no valid TMSI (TS 24.008 10.5.5.4).
        0x90 tmsi_status: TmsiStatus, O TV 1;
        /// The MS's temporary identity (TS 24.008 10.5.1.4).
        0x18 p_tmsi: Tmsi, O TLV 7;
        /// The GPRS algorithms and features that the MS has (TS 24.008 10.5.5.12).
        0x31 ms_network_capability: MsNetworkCapability, O TLV 4-10;
        /// The contexts that the MS holds active, so that the network can drop the others
        /// (TS 24.008 10.5.7.1).
        0x32 pdp_context_status: ContextStatus, O TLV 4;
        /// The positioning methods that the MS has in the packet domain (TS 24.008 10.5.5.22).
        0x33 ps_lcs_capability: &'a [u8], O TLV 3-4;
        /// The multicast contexts that the MS holds active (TS 24.008 10.5.7.6).
        0x35 mbms_context_status: &'a [u8], O TLV 2-18;
        /// The EPS and UMTS algorithms and the EPS features that the MS has (TS 24.008 10.5.5.26).
        0x58 ue_network_capability: UeNetworkCapability, O TLV 4-15;
        /// The MS's native P-TMSI, when it identifies itself by a mapped one (TS 24.008 10.5.1.4).
        0x1A additional_mobile_identity: Tmsi, O TLV 7;
        /// The routing area that goes with that native P-TMSI (TS 24.008 10.5.5.15a).
        0x1B additional_old_routing_area_identification: Rai, O TLV 8;
        /// The MS's basic abilities in the circuit domain (TS 24.008 10.5.1.6).
        0x11 mobile_station_classmark_2: Classmark2, O TLV 5;
        /// The MS's GSM bands and radio features, for SRVCC (TS 24.008 10.5.1.7).
        0x20 mobile_station_classmark_3: &'a [u8], O TLV 2-34;
        /// The speech codecs that the MS has, for SRVCC (TS 24.008 10.5.4.32).
        0x40 supported_codecs: &'a [u8], O TLV 5-n;
        /// How the MS would make calls on LTE, and whether voice or data matters more to it
        /// (TS 24.008 10.5.5.28).
        0x5D voice_domain_preference_and_ue_usage_setting: VoiceDomainPreference, O TLV 3;
        /// Whether the P-TMSI is native, or mapped from a GUTI (TS 24.008 10.5.5.29).
        0xE0 p_tmsi_type: PtmsiType, O TV 1;
        /// Whether this request has low priority (TS 24.008 10.5.7.8).
        0xD0 device_properties: DeviceProperties, O TV 1;
        /// Whether the MS takes an extended periodic timer (TS 24.008 10.5.1.15).
        0xC0 ms_network_feature_support: MsNetworkFeatureSupport, O TV 1;
        /// The location area where the MS last registered (TS 24.008 10.5.5.30).
        0x14 old_location_area_identification: Lai, O TLV 7;
        /// Says that the MS wants the circuit domain for SMS alone (TS 24.008 10.5.5.0).
        0xF0 additional_update_type: AdditionalUpdateType, O TV 1;
        /// The bits of the TMSI that name the MSC which gave it (TS 24.008 10.5.5.31).
        0x10 tmsi_based_nri_container: NriContainer, O TLV 4;
        /// Asks for power saving mode, with this active time (TS 24.008 10.5.7.4).
        0x6A t3324_value: GprsTimer, O TLV 3;
        /// The time between periodic updates that the MS would like in power saving mode
        /// (TS 24.008 10.5.7.4a).
        0x39 t3312_extended_value: GprsTimer3, O TLV 3;
        /// Asks for extended DRX, with this cycle and paging window (TS 24.008 10.5.5.32).
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
    }

    /// The network confirms the MS's registration in this area (TS 24.008 9.4.15).
    RoutingAreaUpdateAccept, RoutingAreaUpdateAcceptBuilder = 0x09 Downlink "ROUTING AREA UPDATE ACCEPT" {
        /// Whether an MS in 2G is to stop its READY timer (TS 24.008 10.5.5.7).
        force_to_standby: ForceToStandby, M V low;
        /// Whether the location area is updated too, ISR is active, and the MS may keep the
        /// connection (TS 24.008 10.5.5.17).
        update_result: GprsUpdateResult, M V high;
        /// The time between periodic updates, T3312 (TS 24.008 10.5.7.3).
        periodic_ra_update_timer: GprsTimer, M V 1;
        /// The routing area in which the MS is now registered (TS 24.008 10.5.5.15).
        routing_area_identification: Rai, M V 6;
        /// A value for the MS to give back with its P-TMSI, as proof that it is its own
        /// (TS 24.008 10.5.5.8).
        0x19 p_tmsi_signature: PtmsiSignature, O TV 4;
        /// The MS's new temporary identity (TS 24.008 10.5.1.4).
        0x18 allocated_p_tmsi: Tmsi, O TLV 7;
        /// A new TMSI for the circuit domain, or the IMSI to delete the old one
        /// (TS 24.008 10.5.1.4).
        0x23 ms_identity: MobileIdentity, O TLV 7-10;
        /// For each context in acknowledged mode, the next packet that the network expects
        /// (TS 24.008 10.5.5.11).
        0x26 list_of_receive_n_pdu_numbers: &'a [u8], O TLV 4-19;
        /// How long the MS stays in READY state after it has sent (TS 24.008 10.5.7.3).
        0x17 negotiated_ready_timer_value: GprsTimer, O TV 2;
        /// Why a combined request succeeded for GPRS alone (TS 24.008 10.5.5.14).
        0x25 gmm_cause: Cause, O TV 2;
        /// How long to wait after five failed attempts (TS 24.008 10.5.7.4).
        0x2A t3302_value: GprsTimer, O TLV 3;
        /// Lets the MS make its cell updates with LLC's NULL frame (TS 24.008 10.5.5.21).
        0x8C cell_notification: (), O T 1;
        /// Networks that the MS is to treat like this one (TS 24.008 10.5.1.13).
        0x4A equivalent_plmns: PlmnList<'a>, O TLV 5-47;
        /// The contexts that the network holds active, so that the MS can drop the others
        /// (TS 24.008 10.5.7.1).
        0x32 pdp_context_status: ContextStatus, O TLV 4;
        /// What the network offers: location requests, MBMS, IMS voice and emergency bearers
        /// (TS 24.008 10.5.5.23).
        0xB0 network_feature_support: NetworkFeatureSupport, O TV 1;
        /// The local emergency numbers, and the service behind each (TS 24.008 10.5.3.13).
        0x34 emergency_number_list: EmergencyNumberList<'a>, O TLV 5-50;
        /// The multicast contexts that the network holds active (TS 24.008 10.5.7.6).
        0x35 mbms_context_status: &'a [u8], O TLV 2-18;
        /// The handover information that the MS is to give in its answer (TS 24.008 10.5.5.25).
        0xA0 requested_ms_information: RequestedMsInformation, O TV 1;
        /// How long the MS is to wait before it repeats a service request for data
        /// (TS 24.008 10.5.7.4).
        0x37 t3319_value: GprsTimer, O TLV 3;
        /// How long ISR lasts once a periodic update is overdue (TS 24.008 10.5.7.4).
        0x38 t3323_value: GprsTimer, O TLV 3;
        /// A time between periodic updates that replaces the usual timer, and can be longer
        /// (TS 24.008 10.5.7.4a).
        0x39 t3312_extended_value: GprsTimer3, O TLV 3;
        /// More of what the network offers, such as SMS over GPRS and extended options
        /// (TS 24.008 10.5.5.23A).
        0x66 additional_network_feature_support: AdditionalNetworkFeatureSupport, O TLV 3;
        /// Grants power saving mode, with this active time (TS 24.008 10.5.7.4).
        0x6A t3324_value: GprsTimer, O TLV 3;
        /// Grants extended DRX, with this cycle and paging window (TS 24.008 10.5.5.32).
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
        /// Whether user data is to be integrity protected in 2G (TS 24.008 10.5.5.34).
        0xC0 user_plane_integrity_indicator: bool, O TV 1;
        /// The MS network capability as the network got it, for the MS to check
        /// (TS 24.008 10.5.5.12).
        0x31 replayed_ms_network_capability: MsNetworkCapability, O TLV 4-10;
        /// The radio access capability as the network got it, for the MS to check
        /// (TS 24.008 10.5.5.12a).
        0x33 replayed_ms_radio_access_capability: &'a [u8], O TLV 6-51;
        /// The dedicated core network that the MS is to ask for from now on (TS 24.008 10.5.5.35).
        0x65 dcn_id: u16, O TLV 4;
        /// The operator that serves the MS in a shared network (TS 24.008 10.5.5.36).
        0x63 plmn_identity_of_the_cn_operator: Plmn, O TLV 5;
        /// Whether emergency numbers from a WLAN may be used (TS 24.008 10.5.5.37).
        0xD0 non_3gpp_nw_provided_policies: Non3gppPolicies, O TV 1;
    }

    /// The MS confirms a new identity, or gives what the accept asked for (TS 24.008 9.4.16).
    RoutingAreaUpdateComplete, RoutingAreaUpdateCompleteBuilder = 0x0A Uplink "ROUTING AREA UPDATE COMPLETE" {
        /// For each context in acknowledged mode, the next packet that the MS expects
        /// (TS 24.008 10.5.5.11).
        0x26 list_of_receive_n_pdu_numbers: &'a [u8], O TLV 4-19;
        /// What UTRAN needs to know of the MS for a handover, if asked for (TS 24.008 10.5.5.24).
        0x27 inter_rat_handover_information: &'a [u8], O TLV 3-250;
        /// What E-UTRAN needs to know of the MS for a handover, if asked for (TS 24.008 10.5.5.27).
        0x2B e_utran_inter_rat_handover_information: &'a [u8], O TLV 3-257;
    }

    /// The network refuses an update (TS 24.008 9.4.17).
    RoutingAreaUpdateReject, RoutingAreaUpdateRejectBuilder = 0x0B Downlink "ROUTING AREA UPDATE REJECT" {
        /// Why the request is refused, which decides what the MS does next (TS 24.008 10.5.5.14).
        gmm_cause: Cause, M V 1;
        /// Whether an MS in 2G is to stop its READY timer (TS 24.008 10.5.5.7).
        force_to_standby: ForceToStandby, M V low;
        /// How long to wait after five failed attempts (TS 24.008 10.5.7.4).
        0x2A t3302_value: GprsTimer, O TLV 3;
        /// How long the MS is to stay away because of congestion (TS 24.008 10.5.7.4).
        0x3A t3346_value: GprsTimer, O TLV 3;
    }

    /// Either side reports a fault in a GMM message that it got (TS 24.008 9.4.18).
    GmmStatus, GmmStatusBuilder = 0x20 Both "GMM STATUS" {
        /// What was wrong with the message (TS 24.008 10.5.5.14).
        gmm_cause: Cause, M V 1;
    }

    /// The network gives its name and the time (TS 24.008 9.4.19).
    GmmInformation, GmmInformationBuilder = 0x21 Downlink "GMM INFORMATION" {
        /// The network's name, for the user to see (TS 24.008 10.5.3.5a).
        0x43 full_name_for_network: NetworkName<'a>, O TLV 3-n;
        /// A shorter form of the network's name (TS 24.008 10.5.3.5a).
        0x45 short_name_for_network: NetworkName<'a>, O TLV 3-n;
        /// How far local time is from UTC, with any summer time (TS 24.008 10.5.3.8).
        0x46 local_time_zone: TimeZone, O TV 2;
        /// The date and time in UTC, and the local time zone (TS 24.008 10.5.3.9).
        0x47 universal_time_and_local_time_zone: UniversalTime, O TV 8;
        /// The localised service area of the cell (TS 24.008 10.5.3.11).
        0x48 lsa_identity: &'a [u8], O TLV 2-5;
        /// How many hours of the time zone are summer time (TS 24.008 10.5.3.12).
        0x49 network_daylight_saving_time: DaylightSavingTime, O TLV 3;
    }

    /// In 3G, the MS asks for a connection or for radio bearers, or answers paging
    /// (TS 24.008 9.4.20).
    ServiceRequest, ServiceRequestBuilder = 0x0C Uplink "SERVICE REQUEST" {
        /// The MS's current packet keys, or that it has none (TS 24.008 10.5.1.2).
        ciphering_key_sequence_number: KeySetId, M V low;
        /// What the connection is for: signalling, data, an answer to paging, or MBMS
        /// (TS 24.008 10.5.5.20).
        service_type: GprsServiceType, M V high;
        /// The MS's temporary identity (TS 24.008 10.5.1.4).
        p_tmsi: Tmsi, M LV 6;
        /// The contexts that the MS holds active, so that the network can drop the others
        /// (TS 24.008 10.5.7.1).
        0x32 pdp_context_status: ContextStatus, O TLV 4;
        /// The multicast contexts that the MS holds active (TS 24.008 10.5.7.6).
        0x35 mbms_context_status: &'a [u8], O TLV 2-18;
        /// The contexts that have data waiting (TS 24.008 10.5.7.7).
        0x36 uplink_data_status: ContextStatus, O TLV 4;
        /// Whether this request has low priority (TS 24.008 10.5.7.8).
        0xD0 device_properties: DeviceProperties, O TV 1;
    }

    /// The network grants a service request (TS 24.008 9.4.21).
    ServiceAccept, ServiceAcceptBuilder = 0x0D Downlink "SERVICE ACCEPT" {
        /// The contexts that the network holds active, so that the MS can drop the others
        /// (TS 24.008 10.5.7.1).
        0x32 pdp_context_status: ContextStatus, O TLV 4;
        /// The multicast contexts that the network holds active (TS 24.008 10.5.7.6).
        0x35 mbms_context_status: &'a [u8], O TLV 2-18;
    }

    /// The network refuses a service request (TS 24.008 9.4.22).
    ServiceReject, ServiceRejectBuilder = 0x0E Downlink "SERVICE REJECT" {
        /// Why the request is refused, which decides what the MS does next (TS 24.008 10.5.5.14).
        gmm_cause: Cause, M V 1;
        /// How long the MS is to stay away because of congestion (TS 24.008 10.5.7.4).
        0x3A t3346_value: GprsTimer, O TLV 3;
    }
}

shared_view! {
    /// What ATTACH ACCEPT and ROUTING AREA UPDATE ACCEPT have alike. Either converts into it.
    RegistrationAccept of (AttachAccept, RoutingAreaUpdateAccept) {
        periodic_ra_update_timer: GprsTimer, M;
        routing_area_identification: Rai, M;
        p_tmsi_signature: PtmsiSignature, O;
        negotiated_ready_timer_value: GprsTimer, O;
        allocated_p_tmsi: Tmsi, O;
        ms_identity: MobileIdentity, O;
        gmm_cause: Cause, O;
        t3302_value: GprsTimer, O;
        cell_notification: (), O;
        equivalent_plmns: PlmnList<'a>, O;
        network_feature_support: NetworkFeatureSupport, O;
        emergency_number_list: EmergencyNumberList<'a>, O;
        requested_ms_information: RequestedMsInformation, O;
        t3319_value: GprsTimer, O;
        t3323_value: GprsTimer, O;
        t3312_extended_value: GprsTimer3, O;
        additional_network_feature_support: AdditionalNetworkFeatureSupport, O;
        t3324_value: GprsTimer, O;
        extended_drx_parameters: ExtendedDrx, O;
    }
}

shared_builder! {
    /// Sets what ATTACH REQUEST and ROUTING AREA UPDATE REQUEST have alike. A mutable reference to
    /// either builder converts into it.
    RegistrationRequestBuilder of (
        AttachRequest AttachRequestBuilder,
        RoutingAreaUpdateRequest RoutingAreaUpdateRequestBuilder
    ) {
        ms_network_capability: MsNetworkCapability;
        gprs_ciphering_key_sequence_number: KeySetId;
        drx_parameter: DrxParameter;
        old_routing_area_identification: Rai;
        ms_radio_access_capability: &'a [u8];
        old_p_tmsi_signature: PtmsiSignature;
        tmsi_status: TmsiStatus;
        ue_network_capability: UeNetworkCapability;
        additional_mobile_identity: Tmsi;
        additional_old_routing_area_identification: Rai;
        voice_domain_preference_and_ue_usage_setting: VoiceDomainPreference;
        device_properties: DeviceProperties;
        p_tmsi_type: PtmsiType;
        ms_network_feature_support: MsNetworkFeatureSupport;
        old_location_area_identification: Lai;
        additional_update_type: AdditionalUpdateType;
        tmsi_based_nri_container: NriContainer;
        t3324_value: GprsTimer;
        t3312_extended_value: GprsTimer3;
        extended_drx_parameters: ExtendedDrx;
    }
}

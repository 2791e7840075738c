//! EPS mobility management messages (TS 24.301 8.2).
//!
//! The tables are those of Release 15, with the IEs that version 19.6.0 adds at their ends.

use crate::identity::*;
use crate::ie::*;
use crate::wire::messages;
use crate::wire::shared::{shared_builder, shared_view};

messages! {
    Emm;

    /// The network registers the UE, and gives it its areas, timers and first bearer
    /// (TS 24.301 8.2.1).
    AttachAccept, AttachAcceptBuilder = 0x42 Downlink "ATTACH ACCEPT" {
        /// Whether the UE is attached for EPS alone, or for the circuit domain too
        /// (TS 24.301 9.9.3.10).
        eps_attach_result: EpsAttachResult, M V low;
        /// The time between periodic updates (TS 24.301 9.9.3.16).
        t3412_value: GprsTimer, M V 1;
        /// The tracking areas among which the UE may move with no update (TS 24.301 9.9.3.33).
        tai_list: TaiList<'a>, M LV 7-97;
        /// The ESM message that activates the default bearer, or a dummy (TS 24.301 9.9.3.15).
        esm_message_container: &'a [u8], M LV_E 5-n;
        /// The UE's new temporary identity (TS 24.301 9.9.3.12).
        0x50 guti: Guti, O TLV 13;
        /// The location area in which the UE is registered for the circuit domain
        /// (TS 24.301 9.9.2.2).
        0x13 location_area_identification: Lai, O TV 6;
        /// A new TMSI for the circuit domain, or the IMSI to delete the old one
        /// (TS 24.301 9.9.2.3).
        0x23 ms_identity: MobileIdentity, O TLV 7-10;
        /// Why a combined request succeeded for EPS alone (TS 24.301 9.9.3.9).
        0x53 emm_cause: Cause, O TV 2;
        /// How long to wait after five failed attempts (TS 24.301 9.9.3.16).
        0x17 t3402_value: GprsTimer, O TV 2;
        /// How long ISR lasts once a periodic update is overdue (TS 24.301 9.9.3.16).
        0x59 t3423_value: GprsTimer, O TV 2;
        /// Networks that the UE is to treat like this one (TS 24.301 9.9.2.8).
        0x4A equivalent_plmns: PlmnList<'a>, O TLV 5-47;
        /// The local emergency numbers, and the service behind each (TS 24.301 9.9.3.37).
        0x34 emergency_number_list: EmergencyNumberList<'a>, O TLV 5-50;
        /// What the network offers, such as IMS voice, emergency bearers and the CIoT optimizations
        /// (TS 24.301 9.9.3.12A).
        0x64 eps_network_feature_support: EpsNetworkFeatureSupport, O TLV 3-5;
        /// Limits a combined registration: SMS only, or CS fallback not preferred
        /// (TS 24.301 9.9.3.0A).
        0xF0 additional_update_result: AdditionalUpdateResult, O TV 1;
        /// A time between periodic updates that replaces the T3412 value, and can be longer
        /// (TS 24.301 9.9.3.16B).
        0x5E t3412_extended_value: GprsTimer3, O TLV 3;
        /// Grants power saving mode, with this active time (TS 24.301 9.9.3.16A).
        0x6A t3324_value: GprsTimer, O TLV 3;
        /// Grants extended DRX, with this cycle and paging window (TS 24.301 9.9.3.46).
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
        /// The dedicated core network that the UE is to ask for from now on (TS 24.301 9.9.3.48).
        0x65 dcn_id: u16, O TLV 4;
        /// Why a UE that asked for SMS without a combined registration does not get it
        /// (TS 24.301 9.9.3.4B).
        0xE0 sms_services_status: SmsServicesStatus, O TV 1;
        /// Whether emergency numbers from a WLAN may be used (TS 24.301 9.9.3.49).
        0xD0 non_3gpp_nw_provided_policies: Non3gppPolicies, O TV 1;
        /// How long the UE is to send no data over the control plane (TS 24.301 9.9.3.16A).
        0x6B t3448_value: GprsTimer, O TLV 3;
        /// Whether an unsecured redirection to GERAN is forbidden (TS 24.301 9.9.3.52).
        0xC0 network_policy: bool, O TV 1;
        /// The service gap: how long the UE is to stay idle between its own connections
        /// (TS 24.301 9.9.3.16B).
        0x6C t3447_value: GprsTimer3, O TLV 3;
        /// More local emergency numbers, each with the name of its sub-service
        /// (TS 24.301 9.9.3.37A).
        0x7A extended_emergency_number_list: ExtendedEmergencyNumberList<'a>, O TLV_E 7-65538;
        /// The keys for the positioning assistance data that cells broadcast (TS 24.301 9.9.3.56).
        0x7C ciphering_key_data: &'a [u8], O TLV_E 35-2291;
        /// An identifier that the network assigns to the UE's radio capabilities
        /// (TS 24.301 9.9.3.60).
        0x66 ue_radio_capability_id: &'a [u8], O TLV 3-n;
        /// Tells the UE to delete the radio capability identifiers that the network assigned
        /// (TS 24.301 9.9.3.61).
        0xB0 ue_radio_capability_id_deletion_indication: u8, O TV 1;
        /// The paging probability that decides the UE's wake-up signal group (TS 24.301 9.9.3.62).
        0x35 negotiated_wus_assistance_information: &'a [u8], O TLV 3;
        /// The paging cycle that the UE gets on NB-IoT (TS 24.301 9.9.3.63).
        0x36 negotiated_drx_parameter_in_nb_s1_mode: &'a [u8], O TLV 3;
        /// What is added to the IMSI to find the UE's paging occasions (TS 24.301 9.9.3.64).
        0x38 negotiated_imsi_offset: u16, O TLV 4;
        /// Areas of a satellite cell that the UE is to list as forbidden for roaming
        /// (TS 24.301 9.9.3.33).
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        /// Areas of a satellite cell that the UE is to list as forbidden for regional service
        /// (TS 24.301 9.9.3.33).
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        /// When and for how long the UE is taken to be unavailable, and whether it reports its
        /// return (TS 24.301 9.9.3.70).
        0x1F unavailability_configuration: &'a [u8], O TLV 3-9;
        /// The radio technologies that the UE may not use in this network (TS 24.301 9.9.3.3A).
        0x20 access_technology_utilization_control: &'a [u8], O TLV 4-5;
        /// Times and satellites for service by a satellite that stores and forwards
        /// (TS 24.301 9.9.3.73).
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
        /// The range of the random wait before registering elsewhere in a disaster
        /// (TS 24.301 9.9.3.75).
        0x22 disaster_roaming_wait_range: &'a [u8], O TLV 4;
        /// The range of the random wait before coming back after a disaster (TS 24.301 9.9.3.75).
        0x24 disaster_return_wait_range: &'a [u8], O TLV 4;
        /// The networks to roam to if this one has a disaster (TS 24.301 9.9.3.76).
        0x25 list_of_plmns_to_be_used_in_disaster_condition: &'a [u8], O TLV 2-n;
    }

    /// The UE confirms the attach, and with it any new GUTI (TS 24.301 8.2.2).
    AttachComplete, AttachCompleteBuilder = 0x43 Uplink "ATTACH COMPLETE" {
        /// The ESM message that accepts the default bearer, or a dummy (TS 24.301 9.9.3.15).
        esm_message_container: &'a [u8], M LV_E 5-n;
    }

    /// The network refuses an attach (TS 24.301 8.2.3).
    AttachReject, AttachRejectBuilder = 0x44 Downlink "ATTACH REJECT" {
        /// Why the attach is refused, which decides what the UE does next (TS 24.301 9.9.3.9).
        emm_cause: Cause, M V 1;
        /// The PDN CONNECTIVITY REJECT, if that is why the attach failed (TS 24.301 9.9.3.15).
        0x78 esm_message_container: &'a [u8], O TLV_E 6-n;
        /// How long the UE is to stay away because of congestion (TS 24.301 9.9.3.16A).
        0x5F t3346_value: GprsTimer, O TLV 3;
        /// How long to wait after five failed attempts (TS 24.301 9.9.3.16A).
        0x16 t3402_value: GprsTimer, O TLV 3;
        /// Adds to the cause, for example that E-UTRAN or NB-IoT is not allowed
        /// (TS 24.301 9.9.3.26A).
        0xA0 extended_emm_cause: ExtendedEmmCause, O TV 1;
        /// With cause #78, the least time for which the network is not allowed at this location
        /// (TS 24.301 9.9.3.16B).
        0x1C lower_bound_timer_value: GprsTimer3, O TLV 3;
        /// Areas of a satellite cell that the UE is to list as forbidden for roaming
        /// (TS 24.301 9.9.3.33).
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        /// Areas of a satellite cell that the UE is to list as forbidden for regional service
        /// (TS 24.301 9.9.3.33).
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        /// The radio technologies that the UE may not use in this network (TS 24.301 9.9.3.3A).
        0x20 access_technology_utilization_control: &'a [u8], O TLV 4-5;
        /// Times and satellites for service by a satellite that stores and forwards
        /// (TS 24.301 9.9.3.73).
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
    }

    /// The UE asks to register for EPS services, and perhaps for the circuit domain too
    /// (TS 24.301 8.2.4).
    AttachRequest, AttachRequestBuilder = 0x41 Uplink "ATTACH REQUEST" {
        /// Whether the attach is for EPS alone, combined, or for an emergency (TS 24.301 9.9.3.11).
        eps_attach_type: EpsAttachType, M V low;
        /// The UE's current key, or that it has none (TS 24.301 9.9.3.21).
        nas_key_set_identifier: KeySetId, M V high;
        /// The UE's GUTI, or else its IMSI, or else its IMEI (TS 24.301 9.9.3.12).
        eps_mobile_identity: EpsMobileIdentity, M LV 5-12;
        /// The EPS and UMTS algorithms and the EPS features that the UE has (TS 24.301 9.9.3.34).
        ue_network_capability: UeNetworkCapability, M LV 3-14;
        /// The ESM message that asks for the first connection, or a dummy (TS 24.301 9.9.3.15).
        esm_message_container: &'a [u8], M LV_E 5-n;
        /// Lets the old SGSN check that the P-TMSI is this UE's (TS 24.301 9.9.3.26).
        0x19 old_p_tmsi_signature: PtmsiSignature, O TV 4;
        /// The UE's native GUTI, when it identifies itself by a mapped one (TS 24.301 9.9.3.12).
        0x50 additional_guti: Guti, O TLV 13;
        /// The last tracking area of its list that the UE was in (TS 24.301 9.9.3.32).
        0x52 last_visited_registered_tai: Tai, O TV 6;
        /// How often the UE will listen for paging (TS 24.301 9.9.3.8).
        0x5C drx_parameter: DrxParameter, O TV 3;
        /// The GPRS algorithms and features that the UE has (TS 24.301 9.9.3.20).
        0x31 ms_network_capability: MsNetworkCapability, O TLV 4-10;
        /// The location area where the UE last registered (TS 24.301 9.9.2.2).
        0x13 old_location_area_identification: Lai, O TV 6;
        /// Tells the network that the UE has no valid TMSI (TS 24.301 9.9.3.31).
        0x90 tmsi_status: TmsiStatus, O TV 1;
        /// The UE's basic abilities in the circuit domain (TS 24.301 9.9.2.4).
        0x11 mobile_station_classmark_2: Classmark2, O TLV 5;
        /// The UE's GSM bands and radio features, for SRVCC (TS 24.301 9.9.2.5).
        0x20 mobile_station_classmark_3: &'a [u8], O TLV 2-34;
        /// The speech codecs that the UE has, for SRVCC (TS 24.301 9.9.2.10).
        0x40 supported_codecs: &'a [u8], O TLV 5-n;
        /// What else the UE wants: SMS only, a CIoT optimization, or to keep the connection
        /// (TS 24.301 9.9.3.0B).
        0xF0 additional_update_type: AdditionalUpdateType, O TV 1;
        /// How the UE would make calls on LTE, and whether voice or data matters more to it
        /// (TS 24.301 9.9.3.44).
        0x5D voice_domain_preference_and_ue_usage_setting: VoiceDomainPreference, O TLV 3;
        /// Whether this request has low priority (TS 24.301 9.9.2.0A).
        0xD0 device_properties: DeviceProperties, O TV 1;
        /// Whether the GUTI is native, or mapped from a P-TMSI (TS 24.301 9.9.3.45).
        0xE0 old_guti_type: GutiType, O TV 1;
        /// Whether the UE takes an extended periodic timer (TS 24.301 9.9.3.20A).
        0xC0 ms_network_feature_support: MsNetworkFeatureSupport, O TV 1;
        /// The bits of the TMSI that name the MSC which gave it (TS 24.301 9.9.3.24A).
        0x10 tmsi_based_nri_container: NriContainer, O TLV 4;
        /// Asks for power saving mode, with this active time (TS 24.301 9.9.3.16A).
        0x6A t3324_value: GprsTimer, O TLV 3;
        /// The time between periodic updates that the UE would like in power saving mode
        /// (TS 24.301 9.9.3.16B).
        0x5E t3412_extended_value: GprsTimer3, O TLV 3;
        /// Asks for extended DRX, with this cycle and paging window (TS 24.301 9.9.3.46).
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
        /// The 5G algorithms that the UE has (TS 24.301 9.9.3.53).
        0x6F ue_additional_security_capability: UeAdditionalSecurityCapability, O TLV 6;
        /// Whether the UE is registered in 5GS or in EPS, when it moves between them
        /// (TS 24.301 9.9.3.54).
        0x6D ue_status: u8, O TLV 3;
        /// Asks for the keys of broadcast positioning assistance data (TS 24.301 9.9.3.55).
        0x17 additional_information_requested: bool, O TV 2;
        /// The CIoT features that the UE has in 5GS (TS 24.301 9.9.3.57).
        0x32 n1_ue_network_capability: &'a [u8], O TLV 3-15;
        /// Whether the UE has an identifier for its radio capabilities (TS 24.301 9.9.3.58).
        0x34 ue_radio_capability_id_availability: &'a [u8], O TLV 3;
        /// How likely the UE thinks it is to be paged, for its wake-up signal group
        /// (TS 24.301 9.9.3.62).
        0x35 requested_wus_assistance_information: &'a [u8], O TLV 3;
        /// The paging cycle that the UE would like on NB-IoT (TS 24.301 9.9.3.63).
        0x36 drx_parameter_in_nb_s1_mode: &'a [u8], O TLV 3;
        /// What a UE with several USIMs would add to the IMSI, so that their paging does not
        /// collide (TS 24.301 9.9.3.64).
        0x38 requested_imsi_offset: u16, O TLV 4;
        /// The network whose disaster has made the UE roam (TS 24.301 9.9.3.77).
        0x26 ue_determined_plmn_with_disaster_condition: Plmn, O TLV 5;
    }

    /// The UE refuses the network's challenge (TS 24.301 8.2.5).
    AuthenticationFailure, AuthenticationFailureBuilder = 0x5C Uplink "AUTHENTICATION FAILURE" {
        /// What was wrong with the challenge (TS 24.301 9.9.3.9).
        emm_cause: Cause, M V 1;
        /// AUTS, from which the network learns the USIM's sequence number after a synch failure
        /// (TS 24.301 9.9.3.1).
        0x30 authentication_failure_parameter: &'a [u8; 14], O TLV 16;
    }

    /// The network refuses the UE's answer to its challenge, and so the subscriber
    /// (TS 24.301 8.2.6).
    AuthenticationReject, AuthenticationRejectBuilder = 0x54 Downlink "AUTHENTICATION REJECT" {}

    /// The network challenges the USIM, which also makes a new key (TS 24.301 8.2.7).
    AuthenticationRequest, AuthenticationRequestBuilder = 0x52 Downlink "AUTHENTICATION REQUEST" {
        /// The name that the new key will have (TS 24.301 9.9.3.21).
        nas_key_set_identifier: KeySetId, M V low;
        /// The random challenge for the USIM (TS 24.301 9.9.3.3).
        authentication_parameter_rand: &'a [u8; 16], M V 16;
        /// The token by which the USIM checks that the network is genuine and the challenge fresh
        /// (TS 24.301 9.9.3.2).
        authentication_parameter_autn: &'a [u8; 16], M LV 17;
    }

    /// The UE answers a challenge (TS 24.301 8.2.8).
    AuthenticationResponse, AuthenticationResponseBuilder = 0x53 Uplink "AUTHENTICATION RESPONSE" {
        /// RES, which the USIM worked out from the challenge (TS 24.301 9.9.3.4).
        authentication_response_parameter: &'a [u8], M LV 5-17;
    }

    /// The network tells a connected UE that a call or other circuit service waits for it
    /// (TS 24.301 8.2.9).
    CsServiceNotification, CsServiceNotificationBuilder = 0x64 Downlink "CS SERVICE NOTIFICATION" {
        /// Whether the circuit domain paged by IMSI or by TMSI (TS 24.301 9.9.3.25A).
        paging_identity: PagingIdentity, M V 1;
        /// The caller's number (TS 24.301 9.9.3.38).
        0x60 cli: &'a [u8], O TLV 3-14;
        /// The supplementary service that the network has started (TS 24.301 9.9.3.39).
        0x61 ss_code: u8, O TV 2;
        /// Says that the service is a request for the UE's location (TS 24.301 9.9.3.40).
        0x62 lcs_indicator: u8, O TV 2;
        /// Who asks for the UE's location (TS 24.301 9.9.3.41).
        0x63 lcs_client_identity: &'a [u8], O TLV 3-257;
    }

    /// The network confirms a detach that the UE asked for (TS 24.301 8.2.10.1).
    DetachAcceptDownlink, DetachAcceptDownlinkBuilder = 0x46 Downlink "DETACH ACCEPT" {}

    /// The UE confirms a detach that the network asked for (TS 24.301 8.2.10.2).
    DetachAcceptUplink, DetachAcceptUplinkBuilder = 0x46 Uplink "DETACH ACCEPT" {}

    /// The UE ends its registration (TS 24.301 8.2.11.1).
    DetachRequestUplink, DetachRequestUplinkBuilder = 0x45 Uplink "DETACH REQUEST" {
        /// Which domains the UE leaves, and whether it is switching off (TS 24.301 9.9.3.7).
        detach_type: EpsDetachTypeUplink, M V low;
        /// The UE's current key, or that it has none (TS 24.301 9.9.3.21).
        nas_key_set_identifier: KeySetId, M V high;
        /// The UE's GUTI, or else its IMSI, or else its IMEI (TS 24.301 9.9.3.12).
        eps_mobile_identity: EpsMobileIdentity, M LV 5-12;
    }

    /// The network ends the UE's registration (TS 24.301 8.2.11.2).
    DetachRequestDownlink, DetachRequestDownlinkBuilder = 0x45 Downlink "DETACH REQUEST" {
        /// Whether the UE is to attach again, or is detached from the circuit domain alone
        /// (TS 24.301 9.9.3.7).
        detach_type: EpsDetachTypeDownlink, M V low;
        /// Why the UE is detached (TS 24.301 9.9.3.9).
        0x53 emm_cause: Cause, O TV 2;
        /// With cause #78, the least time for which the network is not allowed at this location
        /// (TS 24.301 9.9.3.16B).
        0x1C lower_bound_timer_value: GprsTimer3, O TLV 3;
        /// Areas of a satellite cell that the UE is to list as forbidden for roaming
        /// (TS 24.301 9.9.3.33).
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        /// Areas of a satellite cell that the UE is to list as forbidden for regional service
        /// (TS 24.301 9.9.3.33).
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        /// The radio technologies that the UE may not use in this network (TS 24.301 9.9.3.3A).
        0x20 access_technology_utilization_control: &'a [u8], O TLV 4-5;
        /// Times and satellites for service by a satellite that stores and forwards
        /// (TS 24.301 9.9.3.73).
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
        /// The range of the random wait before coming back after a disaster (TS 24.301 9.9.3.75).
        0x24 disaster_return_wait_range: &'a [u8], O TLV 4;
    }

    /// The network sends a message of SMS (TS 24.301 8.2.12).
    DownlinkNasTransport, DownlinkNasTransportBuilder = 0x62 Downlink "DOWNLINK NAS TRANSPORT" {
        /// A message of the SMS control protocol (TS 24.301 9.9.3.22).
        nas_message_container: &'a [u8], M LV 3-252;
    }

    /// The network gives its name and the time (TS 24.301 8.2.13).
    EmmInformation, EmmInformationBuilder = 0x61 Downlink "EMM INFORMATION" {
        /// The network's name, for the user to see (TS 24.301 9.9.3.24).
        0x43 full_name_for_network: NetworkName<'a>, O TLV 3-n;
        /// A shorter form of the network's name (TS 24.301 9.9.3.24).
        0x45 short_name_for_network: NetworkName<'a>, O TLV 3-n;
        /// How far local time is from UTC, with any summer time (TS 24.301 9.9.3.29).
        0x46 local_time_zone: TimeZone, O TV 2;
        /// The date and time in UTC, and the local time zone (TS 24.301 9.9.3.30).
        0x47 universal_time_and_local_time_zone: UniversalTime, O TV 8;
        /// How many hours of the time zone are summer time (TS 24.301 9.9.3.6).
        0x49 network_daylight_saving_time: DaylightSavingTime, O TLV 3;
    }

    /// Either side reports a fault in an EMM message that it got (TS 24.301 8.2.14).
    EmmStatus, EmmStatusBuilder = 0x60 Both "EMM STATUS" {
        /// What was wrong with the message (TS 24.301 9.9.3.9).
        emm_cause: Cause, M V 1;
    }

    /// The UE asks for CS fallback, or for packet service at low priority (TS 24.301 8.2.15).
    ExtendedServiceRequest, ExtendedServiceRequestBuilder = 0x4C Uplink "EXTENDED SERVICE REQUEST" {
        /// What the connection is for: CS fallback of some kind, or packet services
        /// (TS 24.301 9.9.3.27).
        service_type: EpsServiceType, M V low;
        /// The UE's current key, or that it has none (TS 24.301 9.9.3.21).
        nas_key_set_identifier: KeySetId, M V high;
        /// The UE's temporary identity within its MME (TS 24.301 9.9.2.3).
        m_tmsi: Tmsi, M LV 6;
        /// Whether the UE takes or refuses the call that it was paged for (TS 24.301 9.9.3.5).
        0xB0 csfb_response: CsfbResponse, C TV 1;
        /// The bearers that the UE holds active, so that the network can drop the others
        /// (TS 24.301 9.9.2.1).
        0x57 eps_bearer_context_status: ContextStatus, O TLV 4;
        /// Whether this request has low priority (TS 24.301 9.9.2.0A).
        0xD0 device_properties: DeviceProperties, O TV 1;
        /// A UE with several USIMs asks to be released, or refuses paging (TS 24.301 9.9.3.65).
        0x29 ue_request_type: &'a [u8], O TLV 3;
        /// What a UE with several USIMs still wants to be paged for (TS 24.301 9.9.3.66).
        0x28 paging_restriction: &'a [u8], O TLV 3-5;
    }

    /// The network gives the UE a new temporary identity (TS 24.301 8.2.16).
    GutiReallocationCommand, GutiReallocationCommandBuilder = 0x50 Downlink "GUTI REALLOCATION COMMAND" {
        /// The UE's new temporary identity (TS 24.301 9.9.3.12).
        guti: Guti, M LV 12;
        /// The tracking areas among which the UE may move with no update (TS 24.301 9.9.3.33).
        0x54 tai_list: TaiList<'a>, O TLV 8-98;
        /// The dedicated core network that the UE is to ask for from now on (TS 24.301 9.9.3.48).
        0x65 dcn_id: u16, O TLV 4;
        /// An identifier that the network assigns to the UE's radio capabilities
        /// (TS 24.301 9.9.3.60).
        0x66 ue_radio_capability_id: &'a [u8], O TLV 3-n;
        /// Tells the UE to delete the radio capability identifiers that the network assigned
        /// (TS 24.301 9.9.3.61).
        0xB0 ue_radio_capability_id_deletion_indication: u8, O TV 1;
        /// The radio technologies that the UE may not use in this network (TS 24.301 9.9.3.3A).
        0x20 access_technology_utilization_control: &'a [u8], O TLV 2-5;
    }

    /// The UE confirms its new GUTI (TS 24.301 8.2.17).
    GutiReallocationComplete, GutiReallocationCompleteBuilder = 0x51 Uplink "GUTI REALLOCATION COMPLETE" {}

    /// The network asks who the UE is (TS 24.301 8.2.18).
    IdentityRequest, IdentityRequestBuilder = 0x55 Downlink "IDENTITY REQUEST" {
        /// Which identity the network wants (TS 24.301 9.9.3.17).
        identity_type: IdentityType, M V low;
    }

    /// The UE gives an identity (TS 24.301 8.2.19).
    IdentityResponse, IdentityResponseBuilder = 0x56 Uplink "IDENTITY RESPONSE" {
        /// The identity that was asked for (TS 24.301 9.9.2.3).
        mobile_identity: MobileIdentity, M LV 4-10;
    }

    /// The network takes a key into use, with the algorithms that it has chosen (TS 24.301 8.2.20).
    SecurityModeCommand, SecurityModeCommandBuilder = 0x5D Downlink "SECURITY MODE COMMAND" {
        /// The ciphering and integrity algorithms that the network has chosen (TS 24.301 9.9.3.23).
        selected_nas_security_algorithms: NasSecurityAlgorithms, M V 1;
        /// The key to take into use (TS 24.301 9.9.3.21).
        nas_key_set_identifier: KeySetId, M V low;
        /// The UE's algorithms as the network got them, for the UE to check that none was changed
        /// (TS 24.301 9.9.3.36).
        replayed_ue_security_capabilities: UeSecurityCapability, M LV 3-6;
        /// Whether the answer is to have the IMEISV (TS 24.301 9.9.3.18).
        0xC0 imeisv_request: ImeisvRequest, O TV 1;
        /// The nonce of the UE's request, as the network got it (TS 24.301 9.9.3.25).
        0x55 replayed_nonce_ue: &'a [u8; 4], O TV 5;
        /// The network's random share in a key that is mapped from 2G or 3G (TS 24.301 9.9.3.25).
        0x56 nonce_mme: &'a [u8; 4], O TV 5;
        /// A hash of the attach or update request as the network got it (TS 24.301 9.9.3.50).
        0x4F hash_mme: &'a [u8; 8], O TLV 10;
        /// The UE's 5G algorithms as the network got them (TS 24.301 9.9.3.53).
        0x6F replayed_ue_additional_security_capability: UeAdditionalSecurityCapability, O TLV 6;
        /// Asks for the identifier of the UE's radio capabilities (TS 24.301 9.9.3.59).
        0x37 ue_radio_capability_id_request: &'a [u8], O TLV 3;
        /// Asks a UE on a satellite cell roughly where it is (TS 24.301 9.9.3.71).
        0xD0 ue_coarse_location_information_request: u8, O TV 1;
    }

    /// The UE confirms the key and the algorithms, and is protected by them (TS 24.301 8.2.21).
    SecurityModeComplete, SecurityModeCompleteBuilder = 0x5E Uplink "SECURITY MODE COMPLETE" {
        /// The equipment's identity and software version, if asked for (TS 24.301 9.9.2.3).
        0x23 imeisv: Imeisv, O TLV 11;
        /// The UE's request once more, if the network's hash of it was wrong (TS 24.301 9.9.3.51).
        0x79 replayed_nas_message_container: &'a [u8], O TLV_E 3-n;
        /// The identifier that stands for the UE's radio capabilities, if asked for
        /// (TS 24.301 9.9.3.60).
        0x66 ue_radio_capability_id: &'a [u8], O TLV 3-n;
        /// Roughly where the UE is, if asked for (TS 24.301 9.9.3.72).
        0x67 ue_coarse_location_information: &'a [u8], O TLV 8;
    }

    /// The UE refuses a security mode command (TS 24.301 8.2.22).
    SecurityModeReject, SecurityModeRejectBuilder = 0x5F Uplink "SECURITY MODE REJECT" {
        /// What was wrong with the command (TS 24.301 9.9.3.9).
        emm_cause: Cause, M V 1;
    }

    /// The network refuses a service request of any kind (TS 24.301 8.2.24).
    ServiceReject, ServiceRejectBuilder = 0x4E Downlink "SERVICE REJECT" {
        /// Why service is refused, which decides what the UE does next (TS 24.301 9.9.3.9).
        emm_cause: Cause, M V 1;
        /// With cause #39, how long the UE is to ask for no CS fallback (TS 24.301 9.9.3.16).
        0x5B t3442_value: GprsTimer, C TV 2;
        /// How long the UE is to stay away because of congestion (TS 24.301 9.9.3.16A).
        0x5F t3346_value: GprsTimer, O TLV 3;
        /// How long the UE is to send no data over the control plane (TS 24.301 9.9.3.16A).
        0x6B t3448_value: GprsTimer, O TLV 3;
        /// With cause #78, the least time for which the network is not allowed at this location
        /// (TS 24.301 9.9.3.16B).
        0x1C lower_bound_timer_value: GprsTimer3, O TLV 3;
        /// Areas of a satellite cell that the UE is to list as forbidden for roaming
        /// (TS 24.301 9.9.3.33).
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        /// Areas of a satellite cell that the UE is to list as forbidden for regional service
        /// (TS 24.301 9.9.3.33).
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        /// The radio technologies that the UE may not use in this network (TS 24.301 9.9.3.3A).
        0x20 access_technology_utilization_control: &'a [u8], O TLV 4-5;
        /// Times and satellites for service by a satellite that stores and forwards
        /// (TS 24.301 9.9.3.73).
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
        /// The range of the random wait before coming back after a disaster (TS 24.301 9.9.3.75).
        0x24 disaster_return_wait_range: &'a [u8], O TLV 4;
    }

    /// An idle UE asks for its radio bearers, or answers paging (TS 24.301 8.2.25).
    ServiceRequest, ServiceRequestBuilder = 0x00 Uplink "SERVICE REQUEST" {
        /// The UE's current key, and the five lowest bits of its uplink COUNT (TS 24.301 9.9.3.19).
        ksi_and_sequence_number: KsiAndSequenceNumber, M V 1;
        /// The low half of the message authentication code (TS 24.301 9.9.3.28).
        short_mac: &'a [u8; 2], M V 2;
    }

    /// The network confirms the UE's registration in this area (TS 24.301 8.2.26).
    TrackingAreaUpdateAccept, TrackingAreaUpdateAcceptBuilder = 0x49 Downlink "TRACKING AREA UPDATE ACCEPT" {
        /// Whether the location area is updated too, and whether ISR is active
        /// (TS 24.301 9.9.3.13).
        eps_update_result: EpsUpdateResult, M V low;
        /// The time between periodic updates (TS 24.301 9.9.3.16).
        0x5A t3412_value: GprsTimer, O TV 2;
        /// The UE's new temporary identity (TS 24.301 9.9.3.12).
        0x50 guti: Guti, O TLV 13;
        /// The tracking areas among which the UE may move with no update (TS 24.301 9.9.3.33).
        0x54 tai_list: TaiList<'a>, O TLV 8-98;
        /// The bearers that the network holds active, so that the UE can drop the others
        /// (TS 24.301 9.9.2.1).
        0x57 eps_bearer_context_status: ContextStatus, O TLV 4;
        /// The location area in which the UE is registered for the circuit domain
        /// (TS 24.301 9.9.2.2).
        0x13 location_area_identification: Lai, O TV 6;
        /// A new TMSI for the circuit domain, or the IMSI to delete the old one
        /// (TS 24.301 9.9.2.3).
        0x23 ms_identity: MobileIdentity, O TLV 7-10;
        /// Why a combined request succeeded for EPS alone (TS 24.301 9.9.3.9).
        0x53 emm_cause: Cause, O TV 2;
        /// How long to wait after five failed attempts (TS 24.301 9.9.3.16).
        0x17 t3402_value: GprsTimer, O TV 2;
        /// How long ISR lasts once a periodic update is overdue (TS 24.301 9.9.3.16).
        0x59 t3423_value: GprsTimer, O TV 2;
        /// Networks that the UE is to treat like this one (TS 24.301 9.9.2.8).
        0x4A equivalent_plmns: PlmnList<'a>, O TLV 5-47;
        /// The local emergency numbers, and the service behind each (TS 24.301 9.9.3.37).
        0x34 emergency_number_list: EmergencyNumberList<'a>, O TLV 5-50;
        /// What the network offers, such as IMS voice, emergency bearers and the CIoT optimizations
        /// (TS 24.301 9.9.3.12A).
        0x64 eps_network_feature_support: EpsNetworkFeatureSupport, O TLV 3-5;
        /// Limits a combined registration: SMS only, or CS fallback not preferred
        /// (TS 24.301 9.9.3.0A).
        0xF0 additional_update_result: AdditionalUpdateResult, O TV 1;
        /// A time between periodic updates that replaces the T3412 value, and can be longer
        /// (TS 24.301 9.9.3.16B).
        0x5E t3412_extended_value: GprsTimer3, O TLV 3;
        /// Grants power saving mode, with this active time (TS 24.301 9.9.3.16A).
        0x6A t3324_value: GprsTimer, O TLV 3;
        /// Grants extended DRX, with this cycle and paging window (TS 24.301 9.9.3.46).
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
        /// The bearers whose header compression is still in use (TS 24.301 9.9.4.27).
        0x68 header_compression_configuration_status: &'a [u8], O TLV 4;
        /// The dedicated core network that the UE is to ask for from now on (TS 24.301 9.9.3.48).
        0x65 dcn_id: u16, O TLV 4;
        /// Why a UE that asked for SMS without a combined registration does not get it
        /// (TS 24.301 9.9.3.4B).
        0xE0 sms_services_status: SmsServicesStatus, O TV 1;
        /// Whether emergency numbers from a WLAN may be used (TS 24.301 9.9.3.49).
        0xD0 non_3gpp_nw_provided_policies: Non3gppPolicies, O TV 1;
        /// How long the UE is to send no data over the control plane (TS 24.301 9.9.3.16A).
        0x6B t3448_value: GprsTimer, O TLV 3;
        /// Whether an unsecured redirection to GERAN is forbidden (TS 24.301 9.9.3.52).
        0xC0 network_policy: bool, O TV 1;
        /// The service gap: how long the UE is to stay idle between its own connections
        /// (TS 24.301 9.9.3.16B).
        0x6C t3447_value: GprsTimer3, O TLV 3;
        /// More local emergency numbers, each with the name of its sub-service
        /// (TS 24.301 9.9.3.37A).
        0x7A extended_emergency_number_list: ExtendedEmergencyNumberList<'a>, O TLV_E 7-65538;
        /// The keys for the positioning assistance data that cells broadcast (TS 24.301 9.9.3.56).
        0x7C ciphering_key_data: &'a [u8], O TLV_E 35-2291;
        /// An identifier that the network assigns to the UE's radio capabilities
        /// (TS 24.301 9.9.3.60).
        0x66 ue_radio_capability_id: &'a [u8], O TLV 3-n;
        /// Tells the UE to delete the radio capability identifiers that the network assigned
        /// (TS 24.301 9.9.3.61).
        0xB0 ue_radio_capability_id_deletion_indication: u8, O TV 1;
        /// The paging probability that decides the UE's wake-up signal group (TS 24.301 9.9.3.62).
        0x35 negotiated_wus_assistance_information: &'a [u8], O TLV 3;
        /// The paging cycle that the UE gets on NB-IoT (TS 24.301 9.9.3.63).
        0x36 negotiated_drx_parameter_in_nb_s1_mode: &'a [u8], O TLV 3;
        /// What is added to the IMSI to find the UE's paging occasions (TS 24.301 9.9.3.64).
        0x38 negotiated_imsi_offset: u16, O TLV 4;
        /// Whether the network accepts the UE's paging restriction (TS 24.301 9.9.3.67).
        0x37 eps_additional_request_result: &'a [u8], O TLV 3;
        /// Areas of a satellite cell that the UE is to list as forbidden for roaming
        /// (TS 24.301 9.9.3.33).
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        /// Areas of a satellite cell that the UE is to list as forbidden for regional service
        /// (TS 24.301 9.9.3.33).
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        /// The most by which the UE shifts its signalling around a gap in satellite coverage
        /// (TS 24.301 9.9.3.16B).
        0x39 maximum_time_offset: GprsTimer3, O TLV 3;
        /// When and for how long the UE is taken to be unavailable, and whether it reports its
        /// return (TS 24.301 9.9.3.70).
        0x1F unavailability_configuration: &'a [u8], O TLV 3-9;
        /// The radio technologies that the UE may not use in this network (TS 24.301 9.9.3.3A).
        0x20 access_technology_utilization_control: &'a [u8], O TLV 4-5;
        /// Times and satellites for service by a satellite that stores and forwards
        /// (TS 24.301 9.9.3.73).
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
        /// The range of the random wait before registering elsewhere in a disaster
        /// (TS 24.301 9.9.3.75).
        0x22 disaster_roaming_wait_range: &'a [u8], O TLV 4;
        /// The range of the random wait before coming back after a disaster (TS 24.301 9.9.3.75).
        0x24 disaster_return_wait_range: &'a [u8], O TLV 4;
        /// The networks to roam to if this one has a disaster (TS 24.301 9.9.3.76).
        0x25 list_of_plmns_to_be_used_in_disaster_condition: &'a [u8], O TLV 2-n;
    }

    /// The UE confirms a new GUTI or TMSI that an update gave it (TS 24.301 8.2.27).
    TrackingAreaUpdateComplete, TrackingAreaUpdateCompleteBuilder = 0x4A Uplink "TRACKING AREA UPDATE COMPLETE" {}

    /// The network refuses an update (TS 24.301 8.2.28).
    TrackingAreaUpdateReject, TrackingAreaUpdateRejectBuilder = 0x4B Downlink "TRACKING AREA UPDATE REJECT" {
        /// Why the update is refused, which decides what the UE does next (TS 24.301 9.9.3.9).
        emm_cause: Cause, M V 1;
        /// How long the UE is to stay away because of congestion (TS 24.301 9.9.3.16A).
        0x5F t3346_value: GprsTimer, O TLV 3;
        /// Adds to the cause, for example that E-UTRAN or NB-IoT is not allowed
        /// (TS 24.301 9.9.3.26A).
        0xA0 extended_emm_cause: ExtendedEmmCause, O TV 1;
        /// With cause #78, the least time for which the network is not allowed at this location
        /// (TS 24.301 9.9.3.16B).
        0x1C lower_bound_timer_value: GprsTimer3, O TLV 3;
        /// Areas of a satellite cell that the UE is to list as forbidden for roaming
        /// (TS 24.301 9.9.3.33).
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        /// Areas of a satellite cell that the UE is to list as forbidden for regional service
        /// (TS 24.301 9.9.3.33).
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        /// The radio technologies that the UE may not use in this network (TS 24.301 9.9.3.3A).
        0x20 access_technology_utilization_control: &'a [u8], O TLV 4-5;
        /// Times and satellites for service by a satellite that stores and forwards
        /// (TS 24.301 9.9.3.73).
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
        /// The range of the random wait before coming back after a disaster (TS 24.301 9.9.3.75).
        0x24 disaster_return_wait_range: &'a [u8], O TLV 4;
    }

    /// A registered UE reports a new area or another change, or that it is still there
    /// (TS 24.301 8.2.29).
    TrackingAreaUpdateRequest, TrackingAreaUpdateRequestBuilder = 0x48 Uplink "TRACKING AREA UPDATE REQUEST" {
        /// Whether the update is normal, combined or periodic, and whether the UE wants its radio
        /// bearers (TS 24.301 9.9.3.14).
        eps_update_type: EpsUpdateType, M V low;
        /// The UE's current key, or that it has none (TS 24.301 9.9.3.21).
        nas_key_set_identifier: KeySetId, M V high;
        /// The identity by which the network last knew the UE (TS 24.301 9.9.3.12).
        old_guti: Guti, M LV 12;
        /// The native key that the UE keeps while a mapped one is current (TS 24.301 9.9.3.21).
        0xB0 non_current_native_nas_key_set_identifier: KeySetId, O TV 1;
        /// The 2G or 3G keys from which an EPS key can be mapped (TS 24.301 9.9.3.4a).
        0x80 gprs_ciphering_key_sequence_number: KeySetId, O TV 1;
        /// Lets the old SGSN check that the P-TMSI is this UE's (TS 24.301 9.9.3.26).
        0x19 old_p_tmsi_signature: PtmsiSignature, O TV 4;
        /// The UE's native GUTI, when it identifies itself by a mapped one (TS 24.301 9.9.3.12).
        0x50 additional_guti: Guti, O TLV 13;
        /// The UE's random share in a key that is mapped from 2G or 3G (TS 24.301 9.9.3.25).
        0x55 nonce_ue: &'a [u8; 4], O TV 5;
        /// The EPS and UMTS algorithms and the EPS features that the UE has (TS 24.301 9.9.3.34).
        0x58 ue_network_capability: UeNetworkCapability, O TLV 4-15;
        /// The last tracking area of its list that the UE was in (TS 24.301 9.9.3.32).
        0x52 last_visited_registered_tai: Tai, O TV 6;
        /// How often the UE will listen for paging (TS 24.301 9.9.3.8).
        0x5C drx_parameter: DrxParameter, O TV 3;
        /// Tells the network to forget the radio capabilities that it holds for the UE
        /// (TS 24.301 9.9.3.35).
        0xA0 ue_radio_capability_information_update_needed: bool, O TV 1;
        /// The bearers that the UE holds active, so that the network can drop the others
        /// (TS 24.301 9.9.2.1).
        0x57 eps_bearer_context_status: ContextStatus, O TLV 4;
        /// The GPRS algorithms and features that the UE has (TS 24.301 9.9.3.20).
        0x31 ms_network_capability: MsNetworkCapability, O TLV 4-10;
        /// The location area where the UE last registered (TS 24.301 9.9.2.2).
        0x13 old_location_area_identification: Lai, O TV 6;
        /// Tells the network that the UE has no valid TMSI (TS 24.301 9.9.3.31).
        0x90 tmsi_status: TmsiStatus, O TV 1;
        /// The UE's basic abilities in the circuit domain (TS 24.301 9.9.2.4).
        0x11 mobile_station_classmark_2: Classmark2, O TLV 5;
        /// The UE's GSM bands and radio features, for SRVCC (TS 24.301 9.9.2.5).
        0x20 mobile_station_classmark_3: &'a [u8], O TLV 2-34;
        /// The speech codecs that the UE has, for SRVCC (TS 24.301 9.9.2.10).
        0x40 supported_codecs: &'a [u8], O TLV 5-n;
        /// What else the UE wants: SMS only, a CIoT optimization, or to keep the connection
        /// (TS 24.301 9.9.3.0B).
        0xF0 additional_update_type: AdditionalUpdateType, O TV 1;
        /// How the UE would make calls on LTE, and whether voice or data matters more to it
        /// (TS 24.301 9.9.3.44).
        0x5D voice_domain_preference_and_ue_usage_setting: VoiceDomainPreference, O TLV 3;
        /// Whether the GUTI is native, or mapped from a P-TMSI (TS 24.301 9.9.3.45).
        0xE0 old_guti_type: GutiType, O TV 1;
        /// Whether this request has low priority (TS 24.301 9.9.2.0A).
        0xD0 device_properties: DeviceProperties, O TV 1;
        /// Whether the UE takes an extended periodic timer (TS 24.301 9.9.3.20A).
        0xC0 ms_network_feature_support: MsNetworkFeatureSupport, O TV 1;
        /// The bits of the TMSI that name the MSC which gave it (TS 24.301 9.9.3.24A).
        0x10 tmsi_based_nri_container: NriContainer, O TLV 4;
        /// Asks for power saving mode, with this active time (TS 24.301 9.9.3.16A).
        0x6A t3324_value: GprsTimer, O TLV 3;
        /// The time between periodic updates that the UE would like in power saving mode
        /// (TS 24.301 9.9.3.16B).
        0x5E t3412_extended_value: GprsTimer3, O TLV 3;
        /// Asks for extended DRX, with this cycle and paging window (TS 24.301 9.9.3.46).
        0x6E extended_drx_parameters: ExtendedDrx, O TLV 3;
        /// The 5G algorithms that the UE has (TS 24.301 9.9.3.53).
        0x6F ue_additional_security_capability: UeAdditionalSecurityCapability, O TLV 6;
        /// Whether the UE is registered in 5GS or in EPS, when it moves between them
        /// (TS 24.301 9.9.3.54).
        0x6D ue_status: u8, O TLV 3;
        /// Asks for the keys of broadcast positioning assistance data (TS 24.301 9.9.3.55).
        0x17 additional_information_requested: bool, O TV 2;
        /// The CIoT features that the UE has in 5GS (TS 24.301 9.9.3.57).
        0x32 n1_ue_network_capability: &'a [u8], O TLV 3-15;
        /// Whether the UE has an identifier for its radio capabilities (TS 24.301 9.9.3.58).
        0x34 ue_radio_capability_id_availability: &'a [u8], O TLV 3;
        /// How likely the UE thinks it is to be paged, for its wake-up signal group
        /// (TS 24.301 9.9.3.62).
        0x35 requested_wus_assistance_information: &'a [u8], O TLV 3;
        /// The paging cycle that the UE would like on NB-IoT (TS 24.301 9.9.3.63).
        0x36 drx_parameter_in_nb_s1_mode: &'a [u8], O TLV 3;
        /// What a UE with several USIMs would add to the IMSI, so that their paging does not
        /// collide (TS 24.301 9.9.3.64).
        0x38 requested_imsi_offset: u16, O TLV 4;
        /// A UE with several USIMs asks to be released, or refuses paging (TS 24.301 9.9.3.65).
        0x29 ue_request_type: &'a [u8], O TLV 3;
        /// What a UE with several USIMs still wants to be paged for (TS 24.301 9.9.3.66).
        0x28 paging_restriction: &'a [u8], O TLV 3-5;
        /// Why, when and for how long the UE will be unavailable (TS 24.301 9.9.3.69).
        0x30 unavailability_information: &'a [u8], O TLV 3-9;
        /// The network whose disaster has made the UE roam (TS 24.301 9.9.3.77).
        0x26 ue_determined_plmn_with_disaster_condition: Plmn, O TLV 5;
    }

    /// The UE sends a message of SMS (TS 24.301 8.2.30).
    UplinkNasTransport, UplinkNasTransportBuilder = 0x63 Uplink "UPLINK NAS TRANSPORT" {
        /// A message of the SMS control protocol (TS 24.301 9.9.3.22).
        nas_message_container: &'a [u8], M LV 3-252;
    }

    /// The network sends a message of an application, such as positioning (TS 24.301 8.2.31).
    DownlinkGenericNasTransport, DownlinkGenericNasTransportBuilder = 0x68 Downlink "DOWNLINK GENERIC NAS TRANSPORT" {
        /// The application that the message is for (TS 24.301 9.9.3.42).
        generic_message_container_type: GenericContainerType, M V 1;
        /// The application's message (TS 24.301 9.9.3.43).
        generic_message_container: &'a [u8], M LV_E 3-n;
        /// What the application needs beside the message, such as a routing identifier
        /// (TS 24.301 9.9.2.0).
        0x65 additional_information: &'a [u8], O TLV 3-n;
    }

    /// The UE sends a message of an application, such as positioning (TS 24.301 8.2.32).
    UplinkGenericNasTransport, UplinkGenericNasTransportBuilder = 0x69 Uplink "UPLINK GENERIC NAS TRANSPORT" {
        /// The application that the message is for (TS 24.301 9.9.3.42).
        generic_message_container_type: GenericContainerType, M V 1;
        /// The application's message (TS 24.301 9.9.3.43).
        generic_message_container: &'a [u8], M LV_E 3-n;
        /// What the application needs beside the message, such as a routing identifier
        /// (TS 24.301 9.9.2.0).
        0x65 additional_information: &'a [u8], O TLV 3-n;
    }

    /// An idle UE that uses the control plane optimization asks for a connection, and may send data
    /// at once (TS 24.301 8.2.33).
    ControlPlaneServiceRequest, ControlPlaneServiceRequestBuilder = 0x4D Uplink "CONTROL PLANE SERVICE REQUEST" {
        /// Whether the UE calls or answers paging, and whether it wants its radio bearers
        /// (TS 24.301 9.9.3.47).
        control_plane_service_type: ControlPlaneServiceType, M V low;
        /// The UE's current key, or that it has none (TS 24.301 9.9.3.21).
        nas_key_set_identifier: KeySetId, M V high;
        /// An ESM DATA TRANSPORT with user data (TS 24.301 9.9.3.15).
        0x78 esm_message_container: &'a [u8], O TLV_E 3-n;
        /// A message of the SMS control protocol (TS 24.301 9.9.3.22).
        0x67 nas_message_container: &'a [u8], O TLV 4-253;
        /// The bearers that the UE holds active, so that the network can drop the others
        /// (TS 24.301 9.9.2.1).
        0x57 eps_bearer_context_status: ContextStatus, O TLV 4;
        /// Whether this request has low priority (TS 24.301 9.9.2.0A).
        0xD0 device_properties: DeviceProperties, O TV 1;
        /// A UE with several USIMs asks to be released, or refuses paging (TS 24.301 9.9.3.65).
        0x29 ue_request_type: &'a [u8], O TLV 3;
        /// What a UE with several USIMs still wants to be paged for (TS 24.301 9.9.3.66).
        0x28 paging_restriction: &'a [u8], O TLV 3-5;
    }

    /// The network grants a control plane service request (TS 24.301 8.2.34).
    ServiceAccept, ServiceAcceptBuilder = 0x4F Downlink "SERVICE ACCEPT" {
        /// The bearers that the network holds active, so that the UE can drop the others
        /// (TS 24.301 9.9.2.1).
        0x57 eps_bearer_context_status: ContextStatus, O TLV 4;
        /// How long the UE is to send no data over the control plane (TS 24.301 9.9.3.16A).
        0x6B t3448_value: GprsTimer, O TLV 3;
        /// Whether the network accepts the UE's paging restriction (TS 24.301 9.9.3.67).
        0x37 eps_additional_request_result: &'a [u8], O TLV 3;
        /// Areas of a satellite cell that the UE is to list as forbidden for roaming
        /// (TS 24.301 9.9.3.33).
        0x1D forbidden_tais_for_roaming: TaiList<'a>, O TLV 8-98;
        /// Areas of a satellite cell that the UE is to list as forbidden for regional service
        /// (TS 24.301 9.9.3.33).
        0x1E forbidden_tais_for_regional_service: TaiList<'a>, O TLV 8-98;
        /// Times and satellites for service by a satellite that stores and forwards
        /// (TS 24.301 9.9.3.73).
        0x21 satellite_operation_parameters: &'a [u8], O TLV 3-257;
    }
}

shared_view! {
    /// What ATTACH ACCEPT and TRACKING AREA UPDATE ACCEPT have alike. Either converts into it.
    RegistrationAccept of (AttachAccept, TrackingAreaUpdateAccept) {
        t3412_value: GprsTimer, O;
        tai_list: TaiList<'a>, O;
        guti: Guti, O;
        location_area_identification: Lai, O;
        ms_identity: MobileIdentity, O;
        emm_cause: Cause, O;
        t3402_value: GprsTimer, O;
        t3423_value: GprsTimer, O;
        equivalent_plmns: PlmnList<'a>, O;
        emergency_number_list: &'a [u8], O;
        eps_network_feature_support: EpsNetworkFeatureSupport, O;
        additional_update_result: AdditionalUpdateResult, O;
        t3412_extended_value: GprsTimer3, O;
        t3324_value: GprsTimer, O;
        extended_drx_parameters: ExtendedDrx, O;
        sms_services_status: SmsServicesStatus, O;
        t3448_value: GprsTimer, O;
        network_policy: bool, O;
        t3447_value: GprsTimer3, O;
        extended_emergency_number_list: &'a [u8], O;
    }
}

shared_builder! {
    /// Sets what ATTACH REQUEST and TRACKING AREA UPDATE REQUEST have alike. A mutable reference to
    /// either builder converts into it.
    RegistrationRequestBuilder of (
        AttachRequest AttachRequestBuilder,
        TrackingAreaUpdateRequest TrackingAreaUpdateRequestBuilder
    ) {
        ue_network_capability: UeNetworkCapability;
        old_p_tmsi_signature: PtmsiSignature;
        additional_guti: Guti;
        last_visited_registered_tai: Tai;
        drx_parameter: DrxParameter;
        ms_network_capability: MsNetworkCapability;
        old_location_area_identification: Lai;
        tmsi_status: TmsiStatus;
        mobile_station_classmark_2: Classmark2;
        additional_update_type: AdditionalUpdateType;
        voice_domain_preference_and_ue_usage_setting: VoiceDomainPreference;
        device_properties: DeviceProperties;
        old_guti_type: GutiType;
        ms_network_feature_support: MsNetworkFeatureSupport;
        tmsi_based_nri_container: NriContainer;
        t3324_value: GprsTimer;
        t3412_extended_value: GprsTimer3;
        extended_drx_parameters: ExtendedDrx;
        ue_additional_security_capability: UeAdditionalSecurityCapability;
    }
}

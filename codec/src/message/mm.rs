//! Mobility management messages (TS 24.008 9.2).

use crate::identity::*;
use crate::ie::*;
use crate::wire::messages;

messages! {
    Mm;

    /// The network refuses the MS's answer to its challenge, and so the subscriber
    /// (TS 24.008 9.2.1).
    AuthenticationReject, AuthenticationRejectBuilder = 0x11 Downlink "AUTHENTICATION REJECT" {}

    /// The network challenges the SIM or USIM, which also makes new keys (TS 24.008 9.2.2).
    AuthenticationRequest, AuthenticationRequestBuilder = 0x12 Downlink "AUTHENTICATION REQUEST" {
        /// The name that the new keys will have (TS 24.008 10.5.1.2).
        ciphering_key_sequence_number: KeySetId, M V low;
        /// The random challenge for the USIM (TS 24.008 10.5.3.1).
        authentication_parameter_rand: &'a [u8; 16], M V 16;
        /// The token by which a USIM checks the network. A GSM challenge has none
        /// (TS 24.008 10.5.3.1.1).
        0x20 authentication_parameter_autn: &'a [u8; 16], O TLV 18;
    }

    /// The MS answers a challenge (TS 24.008 9.2.3).
    AuthenticationResponse, AuthenticationResponseBuilder = 0x14 Uplink "AUTHENTICATION RESPONSE" {
        /// SRES, or the first four octets of RES (TS 24.008 10.5.3.2).
        authentication_response_parameter: &'a [u8; 4], M V 4;
        /// The rest of RES, if it has more than four octets (TS 24.008 10.5.3.2.1).
        0x21 authentication_response_parameter_extension: &'a [u8], O TLV 3-14;
    }

    /// The MS refuses the network's challenge (TS 24.008 9.2.3a).
    AuthenticationFailure, AuthenticationFailureBuilder = 0x1C Uplink "AUTHENTICATION FAILURE" {
        /// What was wrong with the challenge (TS 24.008 10.5.3.6).
        reject_cause: Cause, M V 1;
        /// AUTS, from which the network learns the USIM's sequence number after a synch failure
        /// (TS 24.008 10.5.3.2.2).
        0x22 authentication_failure_parameter: &'a [u8; 14], O TLV 16;
    }

    /// The MS asks to carry on a call whose radio connection failed (TS 24.008 9.2.4).
    CmReestablishmentRequest, CmReestablishmentRequestBuilder = 0x28 Uplink "CM RE-ESTABLISHMENT REQUEST" {
        /// The MS's current keys, or that it has none (TS 24.008 10.5.1.2).
        ciphering_key_sequence_number: KeySetId, M V low;
        /// The MS's basic abilities, with its power class and A5 algorithms (TS 24.008 10.5.1.6).
        mobile_station_classmark: Classmark2, M LV 4;
        /// The MS's TMSI, or else its IMSI (TS 24.008 10.5.1.4).
        mobile_identity: MobileIdentity, M LV 2-9;
        /// The location area in which the TMSI is valid, if the identity is one
        /// (TS 24.008 10.5.1.3).
        0x13 location_area_identification: Lai, C TV 6;
        /// Whether this request has low priority (TS 24.008 10.5.7.8).
        0xD0 device_properties: DeviceProperties, O TV 1;
    }

    /// The network grants a connection for a call, an SMS or another service (TS 24.008 9.2.5).
    CmServiceAccept, CmServiceAcceptBuilder = 0x21 Downlink "CM SERVICE ACCEPT" {}

    /// The network asks the MS to open a connection itself, to call back a subscriber who was busy
    /// (TS 24.008 9.2.5a).
    CmServicePrompt, CmServicePromptBuilder = 0x25 Downlink "CM SERVICE PROMPT" {
        /// The protocol that the connection is to be for (TS 24.008 10.5.1.10a).
        pd_and_sapi_of_cm: PdAndSapi, M V 1;
    }

    /// The network refuses a connection, or its re-establishment (TS 24.008 9.2.6).
    CmServiceReject, CmServiceRejectBuilder = 0x22 Downlink "CM SERVICE REJECT" {
        /// Why the request is refused, which decides what the MS does next (TS 24.008 10.5.3.6).
        reject_cause: Cause, M V 1;
        /// How long the MS is to stay away because of congestion (TS 24.008 10.5.3.16).
        0x36 t3246_value: GprsTimer, O TLV 3;
    }

    /// The MS withdraws its request for a first connection (TS 24.008 9.2.7).
    CmServiceAbort, CmServiceAbortBuilder = 0x23 Uplink "CM SERVICE ABORT" {}

    /// The network ends all MM connections (TS 24.008 9.2.8).
    Abort, AbortBuilder = 0x29 Downlink "ABORT" {
        /// Why the connections end (TS 24.008 10.5.3.6).
        reject_cause: Cause, M V 1;
    }

    /// The MS asks for a connection for a call, an SMS or another service (TS 24.008 9.2.9).
    CmServiceRequest, CmServiceRequestBuilder = 0x24 Uplink "CM SERVICE REQUEST" {
        /// What the connection is for (TS 24.008 10.5.3.3).
        cm_service_type: CmServiceType, M V low;
        /// The MS's current keys, or that it has none (TS 24.008 10.5.1.2).
        ciphering_key_sequence_number: KeySetId, M V high;
        /// The MS's basic abilities, with its power class and A5 algorithms (TS 24.008 10.5.1.6).
        mobile_station_classmark: Classmark2, M LV 4;
        /// The MS's TMSI or IMSI, or for an emergency call without them its IMEI
        /// (TS 24.008 10.5.1.4).
        mobile_identity: MobileIdentity, M LV 2-9;
        /// The call's level of precedence (eMLPP) (TS 24.008 10.5.1.11).
        0x80 priority: PriorityLevel, O TV 1;
        /// Whether this is for a call by CS fallback or by dual radio voice continuity
        /// (TS 24.008 10.5.3.14).
        0xC0 additional_update_parameters: AdditionalUpdateParameters, O TV 1;
        /// Whether this request has low priority (TS 24.008 10.5.7.8).
        0xD0 device_properties: DeviceProperties, O TV 1;
    }

    /// The network asks who the MS is (TS 24.008 9.2.10).
    IdentityRequest, IdentityRequestBuilder = 0x18 Downlink "IDENTITY REQUEST" {
        /// Which identity the network wants (TS 24.008 10.5.3.4).
        identity_type: IdentityType, M V low;
    }

    /// The MS gives an identity (TS 24.008 9.2.11).
    IdentityResponse, IdentityResponseBuilder = 0x19 Uplink "IDENTITY RESPONSE" {
        /// The identity that was asked for (TS 24.008 10.5.1.4).
        mobile_identity: MobileIdentity, M LV 2-10;
        /// Whether the P-TMSI that was asked for is native, or mapped from a GUTI
        /// (TS 24.008 10.5.5.29).
        0xE0 p_tmsi_type: PtmsiType, O TV 1;
        /// The routing area that goes with that P-TMSI (TS 24.008 10.5.5.15a).
        0x1B routing_area_identification: Rai, O TLV 8;
        /// The signature that goes with that P-TMSI (TS 24.008 10.5.5.8a).
        0x19 p_tmsi_signature: PtmsiSignature, O TLV 5;
    }

    /// The MS says that it can no longer be reached, and expects no answer (TS 24.008 9.2.12).
    ImsiDetachIndication, ImsiDetachIndicationBuilder = 0x01 Uplink "IMSI DETACH INDICATION" {
        /// The MS's revision, its power class and whether it has A5/1 (TS 24.008 10.5.1.5).
        mobile_station_classmark: Classmark1, M V 1;
        /// The MS's TMSI, or else its IMSI (TS 24.008 10.5.1.4).
        mobile_identity: MobileIdentity, M LV 2-9;
    }

    /// The network registers the MS in a location area (TS 24.008 9.2.13).
    LocationUpdatingAccept, LocationUpdatingAcceptBuilder = 0x02 Downlink "LOCATION UPDATING ACCEPT" {
        /// The location area in which the MS is now registered (TS 24.008 10.5.1.3).
        location_area_identification: Lai, M V 5;
        /// A new TMSI, or the IMSI to delete the old one (TS 24.008 10.5.1.4).
        0x17 mobile_identity: MobileIdentity, O TLV 3-10;
        /// Lets the MS use this connection for the service that it has waiting
        /// (TS 24.008 10.5.3.7).
        0xA1 follow_on_proceed: (), O T 1;
        /// Lets the MS use the GSM cordless telephony system here (TS 24.008 10.5.3.10).
        0xA2 cts_permission: (), O T 1;
        /// Networks that the MS is to treat like this one (TS 24.008 10.5.1.13).
        0x4A equivalent_plmns: PlmnList<'a>, O TLV 5-47;
        /// The local emergency numbers, and the service behind each (TS 24.008 10.5.3.13).
        0x34 emergency_number_list: EmergencyNumberList<'a>, O TLV 5-50;
        /// A time between periodic updates that replaces the one which the cell broadcasts
        /// (TS 24.008 10.5.7.4a).
        0x35 per_ms_t3212: GprsTimer3, O TLV 3;
        /// Whether emergency numbers from a WLAN may be used (TS 24.008 10.5.5.37).
        0xD0 non_3gpp_nw_provided_policies: Non3gppPolicies, O TV 1;
    }

    /// The network refuses a location update (TS 24.008 9.2.14).
    LocationUpdatingReject, LocationUpdatingRejectBuilder = 0x04 Downlink "LOCATION UPDATING REJECT" {
        /// Why the request is refused, which decides what the MS does next (TS 24.008 10.5.3.6).
        reject_cause: Cause, M V 1;
        /// How long the MS is to stay away because of congestion (TS 24.008 10.5.3.16).
        0x36 t3246_value: GprsTimer, O TLV 3;
    }

    /// The MS asks to register for the circuit domain in this location area (TS 24.008 9.2.15).
    LocationUpdatingRequest, LocationUpdatingRequestBuilder = 0x08 Uplink "LOCATION UPDATING REQUEST" {
        /// Whether the update is normal, periodic or an IMSI attach, and whether a service waits
        /// (TS 24.008 10.5.3.5).
        location_updating_type: LocationUpdatingType, M V low;
        /// The MS's current keys, or that it has none (TS 24.008 10.5.1.2).
        ciphering_key_sequence_number: KeySetId, M V high;
        /// The location area where the MS last registered (TS 24.008 10.5.1.3).
        location_area_identification: Lai, M V 5;
        /// The MS's revision, its power class and whether it has A5/1 (TS 24.008 10.5.1.5).
        mobile_station_classmark: Classmark1, M V 1;
        /// The MS's TMSI, or else its IMSI (TS 24.008 10.5.1.4).
        mobile_identity: MobileIdentity, M LV 2-9;
        /// Classmark 2, which the MS adds on UTRAN (TS 24.008 10.5.1.6).
        0x33 mobile_station_classmark_for_umts: Classmark2, O TLV 5;
        /// Whether this is for a call by CS fallback or by dual radio voice continuity
        /// (TS 24.008 10.5.3.14).
        0xC0 additional_update_parameters: AdditionalUpdateParameters, O TV 1;
        /// Whether this request has low priority (TS 24.008 10.5.7.8).
        0xD0 device_properties: DeviceProperties, O TV 1;
        /// Whether the MS takes an extended periodic timer (TS 24.008 10.5.1.15).
        0xE0 ms_network_feature_support: MsNetworkFeatureSupport, O TV 1;
    }

    /// The network gives its name and the time (TS 24.008 9.2.15a).
    MmInformation, MmInformationBuilder = 0x32 Downlink "MM INFORMATION" {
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

    /// Either side reports a fault in an MM message that it got (TS 24.008 9.2.16).
    MmStatus, MmStatusBuilder = 0x31 Both "MM STATUS" {
        /// What was wrong with the message (TS 24.008 10.5.3.6).
        reject_cause: Cause, M V 1;
    }

    /// The network gives the MS a new temporary identity, or takes the old one away
    /// (TS 24.008 9.2.17).
    TmsiReallocationCommand, TmsiReallocationCommandBuilder = 0x1A Downlink "TMSI REALLOCATION COMMAND" {
        /// The location area in which the MS is now registered (TS 24.008 10.5.1.3).
        location_area_identification: Lai, M V 5;
        /// The new TMSI, or the IMSI to delete the old one (TS 24.008 10.5.1.4).
        mobile_identity: MobileIdentity, M LV 2-9;
    }

    /// The MS confirms its new TMSI (TS 24.008 9.2.18).
    TmsiReallocationComplete, TmsiReallocationCompleteBuilder = 0x1B Uplink "TMSI REALLOCATION COMPLETE" {}

    /// It has no meaning, and the network ignores it (TS 24.008 9.2.19).
    MmNull, MmNullBuilder = 0x30 Uplink "MM NULL" {}
}

//! Why a request failed.

use core::fmt;

use crate::codec::{Ie, Mandatory, Writer, text};

/// A cause type: any octet, with a constant and a description for each value that has a meaning.
macro_rules! causes {
    ($(#[$doc:meta])* $type:ident: $($value:literal $name:ident $text:literal,)*) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
        pub struct $type(u8);

        impl $type {
            $(#[doc = concat!("#", $value, ": ", $text, ".")] pub const $name: Self = Self($value);)*

            /// The cause with this number.
            pub const fn new(value: u8) -> Self {
                Self(value)
            }

            /// Its number.
            pub const fn value(self) -> u8 {
                self.0
            }

            /// What the specifications call it, if they list it.
            pub const fn description(self) -> Option<&'static str> {
                match self.0 {
                    $($value => Some($text),)*
                    _ => None,
                }
            }
        }

        /// The number alone.
        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        impl Ie<'_> for $type {
            fn decode(value: &[u8]) -> Option<Self> {
                value.first().copied().map(Self)
            }

            fn encode(&self, out: &mut Writer<'_>) {
                out.octet(self.0);
            }
        }

        impl Mandatory for $type {
            const CAN_BE_FAULTY: bool = false;

            fn blank() -> Self {
                Self::PROTOCOL_ERROR
            }
        }

        text!(
            $type,
            "a cause's number, such as 22, or its name, such as network-failure",
            parse: |text, out| {
                const CAUSE: crate::codec::syntax::Bits = crate::codec::syntax::Bits::masked("value", 0xFF)
                    .named(&[$(($value, stringify!($name))),*]);
                CAUSE.parse(text).map(|value| out.octet(value))
            },
            parts: { "meaning" => |cause| cause.description() },
        );
    };
}

causes! {
    /// An EMM, GMM or MM cause (TS 24.301 9.9.3.9; TS 24.008 10.5.5.14 and 10.5.3.6).
    ///
    /// It holds the number as sent. The `in_*` methods give what a mobile must take it for.
    Cause:
    2 IMSI_UNKNOWN_IN_HSS "IMSI unknown in HSS (or HLR)",
    3 ILLEGAL_UE "Illegal UE (or MS)",
    4 IMSI_UNKNOWN_IN_VLR "IMSI unknown in VLR",
    5 IMEI_NOT_ACCEPTED "IMEI not accepted",
    6 ILLEGAL_ME "Illegal ME",
    7 EPS_SERVICES_NOT_ALLOWED "EPS (or GPRS) services not allowed",
    8 EPS_AND_NON_EPS_SERVICES_NOT_ALLOWED "EPS and non-EPS (or GPRS and non-GPRS) services not allowed",
    9 UE_IDENTITY_CANNOT_BE_DERIVED "UE (or MS) identity cannot be derived by the network",
    10 IMPLICITLY_DETACHED "Implicitly detached",
    11 PLMN_NOT_ALLOWED "PLMN not allowed",
    12 AREA_NOT_ALLOWED "Tracking (or location) area not allowed",
    13 ROAMING_NOT_ALLOWED_IN_AREA "Roaming not allowed in this tracking (or location) area",
    14 EPS_SERVICES_NOT_ALLOWED_IN_PLMN "EPS (or GPRS) services not allowed in this PLMN",
    15 NO_SUITABLE_CELLS_IN_AREA "No suitable cells in tracking (or location) area",
    16 MSC_TEMPORARILY_NOT_REACHABLE "MSC temporarily not reachable",
    17 NETWORK_FAILURE "Network failure",
    18 CS_DOMAIN_NOT_AVAILABLE "CS domain not available",
    19 ESM_FAILURE "ESM failure",
    20 MAC_FAILURE "MAC failure",
    21 SYNCH_FAILURE "Synch failure",
    22 CONGESTION "Congestion",
    23 UE_SECURITY_CAPABILITIES_MISMATCH "UE security capabilities mismatch (or GSM authentication unacceptable)",
    24 SECURITY_MODE_REJECTED "Security mode rejected, unspecified",
    25 NOT_AUTHORIZED_FOR_CSG "Not authorized for this CSG",
    26 NON_EPS_AUTHENTICATION_UNACCEPTABLE "Non-EPS authentication unacceptable",
    28 SMS_PROVIDED_VIA_GPRS "SMS provided via GPRS in this routing area",
    32 SERVICE_OPTION_NOT_SUPPORTED "Service option not supported",
    33 SERVICE_OPTION_NOT_SUBSCRIBED "Requested service option not subscribed",
    34 SERVICE_OPTION_OUT_OF_ORDER "Service option temporarily out of order",
    35 SERVICE_OPTION_NOT_AUTHORIZED_IN_PLMN "Requested service option not authorized in this PLMN",
    38 CALL_CANNOT_BE_IDENTIFIED "Call cannot be identified",
    39 CS_SERVICE_TEMPORARILY_NOT_AVAILABLE "CS service temporarily not available",
    40 NO_BEARER_CONTEXT_ACTIVATED "No EPS bearer (or PDP) context activated",
    42 SEVERE_NETWORK_FAILURE "Severe network failure",
    48 RETRY_UPON_ENTRY_INTO_NEW_CELL "Retry upon entry into a new cell",
    95 SEMANTICALLY_INCORRECT_MESSAGE "Semantically incorrect message",
    96 INVALID_MANDATORY_INFORMATION "Invalid mandatory information",
    97 MESSAGE_TYPE_NON_EXISTENT "Message type non-existent or not implemented",
    98 MESSAGE_TYPE_NOT_COMPATIBLE "Message type not compatible with the protocol state",
    99 IE_NON_EXISTENT "Information element non-existent or not implemented",
    100 CONDITIONAL_IE_ERROR "Conditional IE error",
    101 MESSAGE_NOT_COMPATIBLE "Message not compatible with the protocol state",
    111 PROTOCOL_ERROR "Protocol error, unspecified",
}

impl Cause {
    /// #23, by its name in GMM and MM.
    pub const GSM_AUTHENTICATION_UNACCEPTABLE: Self = Self(23);

    /// As EMM reads it: #111 unless TS 24.301 lists it.
    #[must_use]
    pub const fn in_emm(self) -> Self {
        match self.0 {
            2 | 3 | 5..=26 | 35 | 39 | 40 | 42 | 95..=101 => self,
            _ => Self::PROTOCOL_ERROR,
        }
    }

    /// As GMM reads it: #48 for all of 48 to 63, and #111 for any that is not listed.
    #[must_use]
    pub const fn in_gmm(self) -> Self {
        match self.0 {
            2 | 3 | 5..=17 | 20..=23 | 25 | 28 | 40 | 95..=101 => self,
            48..=63 => Self::RETRY_UPON_ENTRY_INTO_NEW_CELL,
            _ => Self::PROTOCOL_ERROR,
        }
    }

    /// As MM reads it: #48 for all of 48 to 63, and #34 for any that is not listed.
    #[must_use]
    pub const fn in_mm(self) -> Self {
        match self.0 {
            2..=6 | 11..=13 | 15 | 17 | 20..=23 | 25 | 32 | 33 | 38 | 95..=101 | 111 => self,
            48..=63 => Self::RETRY_UPON_ENTRY_INTO_NEW_CELL,
            _ => Self::SERVICE_OPTION_OUT_OF_ORDER,
        }
    }
}

causes! {
    /// An ESM or SM cause (TS 24.301 9.9.4.4; TS 24.008 10.5.6.6).
    ///
    /// It holds the number as sent. The `in_*` methods give what a mobile must take it for.
    SessionCause:
    8 OPERATOR_DETERMINED_BARRING "Operator determined barring",
    24 MBMS_BEARER_CAPABILITIES_INSUFFICIENT "MBMS bearer capabilities insufficient for the service",
    25 LLC_OR_SNDCP_FAILURE "LLC or SNDCP failure",
    26 INSUFFICIENT_RESOURCES "Insufficient resources",
    27 MISSING_OR_UNKNOWN_APN "Missing or unknown APN",
    28 UNKNOWN_PDN_TYPE "Unknown PDN type (or PDP address or type)",
    29 USER_AUTHENTICATION_FAILED "User authentication or authorization failed",
    30 REJECTED_BY_GATEWAY "Rejected by GGSN, Serving GW or PDN GW",
    31 REQUEST_REJECTED "Request rejected, unspecified",
    32 SERVICE_OPTION_NOT_SUPPORTED "Service option not supported",
    33 SERVICE_OPTION_NOT_SUBSCRIBED "Requested service option not subscribed",
    34 SERVICE_OPTION_OUT_OF_ORDER "Service option temporarily out of order",
    35 PTI_ALREADY_IN_USE "PTI (or NSAPI) already in use",
    36 REGULAR_DEACTIVATION "Regular deactivation",
    37 QOS_NOT_ACCEPTED "QoS not accepted",
    38 NETWORK_FAILURE "Network failure",
    39 REACTIVATION_REQUESTED "Reactivation requested",
    40 FEATURE_NOT_SUPPORTED "Feature not supported",
    41 SEMANTIC_ERROR_IN_TFT_OPERATION "Semantic error in the TFT operation",
    42 SYNTACTICAL_ERROR_IN_TFT_OPERATION "Syntactical error in the TFT operation",
    43 INVALID_EPS_BEARER_IDENTITY "Invalid EPS bearer identity (or unknown PDP context)",
    44 SEMANTIC_ERRORS_IN_PACKET_FILTERS "Semantic errors in packet filters",
    45 SYNTACTICAL_ERRORS_IN_PACKET_FILTERS "Syntactical errors in packet filters",
    46 PDP_CONTEXT_WITHOUT_TFT_ALREADY_ACTIVATED "PDP context without TFT already activated",
    47 PTI_MISMATCH "PTI mismatch (or multicast group membership time-out)",
    48 BCM_VIOLATION "Request rejected, bearer control mode violation",
    49 LAST_PDN_DISCONNECTION_NOT_ALLOWED "Last PDN disconnection not allowed",
    50 IPV4_ONLY_ALLOWED "PDN type IPv4 only allowed",
    51 IPV6_ONLY_ALLOWED "PDN type IPv6 only allowed",
    52 SINGLE_ADDRESS_BEARERS_ONLY_ALLOWED "Single address bearers only allowed",
    53 ESM_INFORMATION_NOT_RECEIVED "ESM information not received",
    54 PDN_CONNECTION_DOES_NOT_EXIST "PDN connection does not exist",
    55 MULTIPLE_PDN_CONNECTIONS_NOT_ALLOWED "Multiple PDN connections for a given APN not allowed",
    56 COLLISION_WITH_NETWORK_REQUEST "Collision with network initiated request",
    57 IPV4V6_ONLY_ALLOWED "PDN type IPv4v6 only allowed",
    58 NON_IP_ONLY_ALLOWED "PDN type non IP only allowed",
    59 UNSUPPORTED_QCI "Unsupported QCI value",
    60 BEARER_HANDLING_NOT_SUPPORTED "Bearer handling not supported",
    65 MAXIMUM_NUMBER_OF_BEARERS_REACHED "Maximum number of EPS bearers (or PDP contexts) reached",
    66 APN_NOT_SUPPORTED_IN_RAT_AND_PLMN "Requested APN not supported in current RAT and PLMN combination",
    81 INVALID_PTI "Invalid PTI (or transaction identifier) value",
    95 SEMANTICALLY_INCORRECT_MESSAGE "Semantically incorrect message",
    96 INVALID_MANDATORY_INFORMATION "Invalid mandatory information",
    97 MESSAGE_TYPE_NON_EXISTENT "Message type non-existent or not implemented",
    98 MESSAGE_TYPE_NOT_COMPATIBLE "Message type not compatible with the protocol state",
    99 IE_NON_EXISTENT "Information element non-existent or not implemented",
    100 CONDITIONAL_IE_ERROR "Conditional IE error",
    101 MESSAGE_NOT_COMPATIBLE "Message not compatible with the protocol state",
    111 PROTOCOL_ERROR "Protocol error, unspecified",
    112 APN_RESTRICTION_INCOMPATIBLE "APN restriction value incompatible with an active context",
    113 MULTIPLE_ACCESSES_NOT_ALLOWED "Multiple accesses to a PDN connection not allowed",
}

impl SessionCause {
    /// #43, by its name in SM.
    pub const UNKNOWN_PDP_CONTEXT: Self = Self(43);
    /// #81, by its name in SM.
    pub const INVALID_TRANSACTION_IDENTIFIER: Self = Self(81);

    /// As ESM in a mobile reads it: #34 unless TS 24.301 lists it.
    #[must_use]
    pub const fn in_esm(self) -> Self {
        match self.0 {
            8 | 26..=39 | 41..=47 | 49..=60 | 65 | 66 | 81 | 95..=101 | 111..=113 => self,
            _ => Self::SERVICE_OPTION_OUT_OF_ORDER,
        }
    }

    /// As SM in a mobile reads it: #34 unless TS 24.008 lists it.
    #[must_use]
    pub const fn in_sm(self) -> Self {
        match self.0 {
            8 | 24..=48 | 50..=52 | 56..=58 | 60 | 65 | 66 | 81 | 95..=101 | 111..=113 => self,
            _ => Self::SERVICE_OPTION_OUT_OF_ORDER,
        }
    }
}

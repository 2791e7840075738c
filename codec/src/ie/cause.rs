//! Why a request failed.

use core::fmt;

use crate::message::Protocol;
use crate::wire::{Ie, Mandatory, Writer};

/// A cause type: any octet, with a constant for each value that has a meaning, and what each of its
/// protocols calls that value.
macro_rules! causes {
    ($(#[$doc:meta])* $type:ident in $($user:ident),+: $(
        $value:literal $(..= $last:literal)? $name:ident: $($($protocol:ident)|+ $text:literal),+;
    )*) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
        pub struct $type(u8);

        impl $type {
            $(
                #[doc = concat!("#", $value, "." $(, " ", $text, ".")+)]
                pub const $name: Self = Self($value);
            )*

            /// The cause with this number.
            pub const fn new(value: u8) -> Self {
                Self(value)
            }

            /// Its number.
            pub const fn value(self) -> u8 {
                self.0
            }

            /// What this protocol calls it, if it has such a cause.
            pub const fn description_in(self, protocol: Protocol) -> Option<&'static str> {
                match self.0 {
                    $($value $(..= $last)? => match protocol {
                        $($(Protocol::$protocol)|+ => Some($text),)+
                        _ => None,
                    },)*
                    _ => None,
                }
            }

            /// What EPS calls it, or else TS 24.008. Some numbers mean something else in each, so
            /// prefer [`description_in`](Self::description_in).
            pub const fn description(self) -> Option<&'static str> {
                $(if let Some(text) = self.description_in(Protocol::$user) {
                    return Some(text);
                })+
                None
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

        #[cfg(feature = "fields")]
        const _: () = {
            use crate::wire::kind::ValueKind;
            use crate::wire::syntax::{Bits, Part, Syntax, Text};

            const CONSTANTS: Bits =
                Bits::masked("value", 0xFF).named(&[$(($value, stringify!($name))),*]);

            impl Text for $type {
                const SYNTAX: Syntax = Syntax {
                    form: "a cause's number, such as 22, or its name, such as network-failure",
                    is_valid: |value| !value.is_empty(),
                    write: |value, out| match $type::decode(value) {
                        Some(cause) => fmt::Display::fmt(&cause, out),
                        None => Ok(()),
                    },
                    kind: ValueKind::Number,
                    ..Syntax::OCTETS
                };

                const BY_PROTOCOL: &'static [(Protocol, Syntax)] = &[$((Protocol::$user, Syntax {
                    parse: |text, out| {
                        let describe = |value| $type(value).description_in(Protocol::$user);
                        let value = CONSTANTS.parse(text).or_else(|| described(text, describe));
                        value.map(|value| out.octet(value))
                    },
                    parts: &[Part {
                        name: "meaning",
                        kind: ValueKind::Text,
                        read: |value, visit| {
                            let cause = $type::decode(value);
                            if let Some(text) = cause.and_then(|it| it.description_in(Protocol::$user)) {
                                visit(&text);
                            }
                        },
                    }],
                    ..Self::SYNTAX
                })),+];
            }
        };
    };
}

/// The lowest value whose description has the letters and digits of `text`.
#[cfg(feature = "fields")]
fn described(text: &str, describe: fn(u8) -> Option<&'static str>) -> Option<u8> {
    fn letters(text: &str) -> impl Iterator<Item = u8> {
        text.bytes().filter(u8::is_ascii_alphanumeric).map(|letter| letter.to_ascii_lowercase())
    }
    (0..=u8::MAX).find(|&value| describe(value).is_some_and(|it| letters(it).eq(letters(text))))
}

causes! {
    /// An EMM, GMM or MM cause (TS 24.301 9.9.3.9; TS 24.008 10.5.5.14 and 10.5.3.6).
    ///
    /// It holds the number as sent. The `in_*` methods give what a mobile must take it for.
    Cause in Emm, Gmm, Mm:
    2 IMSI_UNKNOWN_IN_HSS: Emm "IMSI unknown in HSS", Gmm | Mm "IMSI unknown in HLR";
    3 ILLEGAL_UE: Emm "Illegal UE", Gmm | Mm "Illegal MS";
    4 IMSI_UNKNOWN_IN_VLR: Mm "IMSI unknown in VLR";
    5 IMEI_NOT_ACCEPTED: Emm | Gmm | Mm "IMEI not accepted";
    6 ILLEGAL_ME: Emm | Gmm | Mm "Illegal ME";
    7 EPS_SERVICES_NOT_ALLOWED: Emm "EPS services not allowed", Gmm "GPRS services not allowed";
    8 EPS_AND_NON_EPS_SERVICES_NOT_ALLOWED:
        Emm "EPS services and non-EPS services not allowed",
        Gmm "GPRS services and non-GPRS services not allowed";
    9 UE_IDENTITY_CANNOT_BE_DERIVED:
        Emm "UE identity cannot be derived by the network",
        Gmm "MS identity cannot be derived by the network";
    10 IMPLICITLY_DETACHED: Emm | Gmm "Implicitly detached";
    11 PLMN_NOT_ALLOWED: Emm | Gmm | Mm "PLMN not allowed";
    12 AREA_NOT_ALLOWED: Emm "Tracking area not allowed", Gmm | Mm "Location area not allowed";
    13 ROAMING_NOT_ALLOWED_IN_AREA:
        Emm "Roaming not allowed in this tracking area",
        Gmm | Mm "Roaming not allowed in this location area";
    14 EPS_SERVICES_NOT_ALLOWED_IN_PLMN:
        Emm "EPS services not allowed in this PLMN",
        Gmm "GPRS services not allowed in this PLMN";
    15 NO_SUITABLE_CELLS_IN_AREA:
        Emm "No suitable cells in tracking area",
        Gmm | Mm "No suitable cells in location area";
    16 MSC_TEMPORARILY_NOT_REACHABLE: Emm | Gmm "MSC temporarily not reachable";
    17 NETWORK_FAILURE: Emm | Gmm | Mm "Network failure";
    18 CS_DOMAIN_NOT_AVAILABLE: Emm "CS domain not available";
    19 ESM_FAILURE: Emm "ESM failure";
    20 MAC_FAILURE: Emm | Gmm | Mm "MAC failure";
    21 SYNCH_FAILURE: Emm | Gmm | Mm "Synch failure";
    22 CONGESTION: Emm | Gmm | Mm "Congestion";
    23 UE_SECURITY_CAPABILITIES_MISMATCH:
        Emm "UE security capabilities mismatch",
        Gmm | Mm "GSM authentication unacceptable";
    24 SECURITY_MODE_REJECTED: Emm "Security mode rejected, unspecified";
    25 NOT_AUTHORIZED_FOR_CSG: Emm | Gmm | Mm "Not authorized for this CSG";
    26 NON_EPS_AUTHENTICATION_UNACCEPTABLE: Emm "Non-EPS authentication unacceptable";
    28 SMS_PROVIDED_VIA_GPRS: Gmm "SMS provided via GPRS in this routing area";
    31 REDIRECTION_TO_5GCN_REQUIRED: Emm "Redirection to 5GCN required";
    32 SERVICE_OPTION_NOT_SUPPORTED: Mm "Service option not supported";
    33 SERVICE_OPTION_NOT_SUBSCRIBED: Mm "Requested service option not subscribed";
    34 SERVICE_OPTION_OUT_OF_ORDER: Mm "Service option temporarily out of order";
    35 SERVICE_OPTION_NOT_AUTHORIZED_IN_PLMN:
        Emm "Requested service option not authorized in this PLMN";
    36 IAB_NODE_OPERATION_NOT_AUTHORIZED: Emm "IAB-node operation not authorized";
    38 CALL_CANNOT_BE_IDENTIFIED: Mm "Call cannot be identified";
    39 CS_SERVICE_TEMPORARILY_NOT_AVAILABLE: Emm "CS service temporarily not available";
    40 NO_BEARER_CONTEXT_ACTIVATED:
        Emm "No EPS bearer context activated",
        Gmm "No PDP context activated";
    42 SEVERE_NETWORK_FAILURE: Emm "Severe network failure";
    48..=63 RETRY_UPON_ENTRY_INTO_NEW_CELL: Gmm | Mm "Retry upon entry into a new cell";
    78 PLMN_NOT_ALLOWED_AT_UE_LOCATION:
        Emm "PLMN not allowed to operate at the present UE location";
    80 DISASTER_ROAMING_NOT_ALLOWED:
        Emm "Disaster roaming for the determined PLMN with disaster condition not allowed";
    83 FEEDER_LINK_UNAVAILABLE:
        Emm "Procedure cannot be completed due to unavailable feeder link while MME is operating in S&F mode";
    95 SEMANTICALLY_INCORRECT_MESSAGE: Emm | Gmm | Mm "Semantically incorrect message";
    96 INVALID_MANDATORY_INFORMATION: Emm | Gmm | Mm "Invalid mandatory information";
    97 MESSAGE_TYPE_NON_EXISTENT: Emm | Gmm | Mm "Message type non-existent or not implemented";
    98 MESSAGE_TYPE_NOT_COMPATIBLE:
        Emm | Gmm | Mm "Message type not compatible with the protocol state";
    99 IE_NON_EXISTENT: Emm | Gmm | Mm "Information element non-existent or not implemented";
    100 CONDITIONAL_IE_ERROR: Emm | Gmm | Mm "Conditional IE error";
    101 MESSAGE_NOT_COMPATIBLE: Emm | Gmm | Mm "Message not compatible with the protocol state";
    111 PROTOCOL_ERROR: Emm | Gmm | Mm "Protocol error, unspecified";
}

impl Cause {
    /// #23, by its name in GMM and MM.
    pub const GSM_AUTHENTICATION_UNACCEPTABLE: Self = Self(23);

    /// As EMM reads it: #111 unless Release 15 of TS 24.301 lists it.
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
    SessionCause in Esm, Sm:
    8 OPERATOR_DETERMINED_BARRING: Esm | Sm "Operator determined barring";
    24 MBMS_BEARER_CAPABILITIES_INSUFFICIENT:
        Sm "MBMS bearer capabilities insufficient for the service";
    25 LLC_OR_SNDCP_FAILURE: Sm "LLC or SNDCP failure";
    26 INSUFFICIENT_RESOURCES: Esm | Sm "Insufficient resources";
    27 MISSING_OR_UNKNOWN_APN: Esm | Sm "Missing or unknown APN";
    28 UNKNOWN_PDN_TYPE: Esm "Unknown PDN type", Sm "Unknown PDP address or PDP type";
    29 USER_AUTHENTICATION_FAILED:
        Esm "User authentication or authorization failed",
        Sm "User authentication failed";
    30 REJECTED_BY_GATEWAY:
        Esm "Request rejected by Serving GW or PDN GW",
        Sm "Activation rejected by GGSN, Serving GW or PDN GW";
    31 REQUEST_REJECTED: Esm "Request rejected, unspecified", Sm "Activation rejected, unspecified";
    32 SERVICE_OPTION_NOT_SUPPORTED: Esm | Sm "Service option not supported";
    33 SERVICE_OPTION_NOT_SUBSCRIBED: Esm | Sm "Requested service option not subscribed";
    34 SERVICE_OPTION_OUT_OF_ORDER: Esm | Sm "Service option temporarily out of order";
    35 PTI_ALREADY_IN_USE: Esm "PTI already in use", Sm "NSAPI already used";
    36 REGULAR_DEACTIVATION: Esm | Sm "Regular deactivation";
    37 QOS_NOT_ACCEPTED: Esm "EPS QoS not accepted", Sm "QoS not accepted";
    38 NETWORK_FAILURE: Esm | Sm "Network failure";
    39 REACTIVATION_REQUESTED: Esm | Sm "Reactivation requested";
    40 FEATURE_NOT_SUPPORTED: Sm "Feature not supported";
    41 SEMANTIC_ERROR_IN_TFT_OPERATION: Esm | Sm "Semantic error in the TFT operation";
    42 SYNTACTICAL_ERROR_IN_TFT_OPERATION: Esm | Sm "Syntactical error in the TFT operation";
    43 INVALID_EPS_BEARER_IDENTITY: Esm "Invalid EPS bearer identity", Sm "Unknown PDP context";
    44 SEMANTIC_ERRORS_IN_PACKET_FILTERS: Esm | Sm "Semantic errors in packet filters";
    45 SYNTACTICAL_ERRORS_IN_PACKET_FILTERS: Esm | Sm "Syntactical errors in packet filters";
    46 PDP_CONTEXT_WITHOUT_TFT_ALREADY_ACTIVATED: Sm "PDP context without TFT already activated";
    47 PTI_MISMATCH: Esm "PTI mismatch", Sm "Multicast group membership time-out";
    48 BCM_VIOLATION: Sm "Request rejected, BCM violation";
    49 LAST_PDN_DISCONNECTION_NOT_ALLOWED: Esm "Last PDN disconnection not allowed";
    50 IPV4_ONLY_ALLOWED: Esm "PDN type IPv4 only allowed", Sm "PDP type IPv4 only allowed";
    51 IPV6_ONLY_ALLOWED: Esm "PDN type IPv6 only allowed", Sm "PDP type IPv6 only allowed";
    52 SINGLE_ADDRESS_BEARERS_ONLY_ALLOWED: Esm | Sm "Single address bearers only allowed";
    53 ESM_INFORMATION_NOT_RECEIVED: Esm "ESM information not received";
    54 PDN_CONNECTION_DOES_NOT_EXIST: Esm "PDN connection does not exist";
    55 MULTIPLE_PDN_CONNECTIONS_NOT_ALLOWED:
        Esm "Multiple PDN connections for a given APN not allowed";
    56 COLLISION_WITH_NETWORK_REQUEST: Esm | Sm "Collision with network initiated request";
    57 IPV4V6_ONLY_ALLOWED: Esm "PDN type IPv4v6 only allowed", Sm "PDP type IPv4v6 only allowed";
    58 NON_IP_ONLY_ALLOWED: Esm "PDN type non IP only allowed", Sm "PDP type non IP only allowed";
    59 UNSUPPORTED_QCI: Esm "Unsupported QCI value";
    60 BEARER_HANDLING_NOT_SUPPORTED: Esm | Sm "Bearer handling not supported";
    61 ETHERNET_ONLY_ALLOWED: Esm "PDN type Ethernet only allowed";
    65 MAXIMUM_NUMBER_OF_BEARERS_REACHED:
        Esm "Maximum number of EPS bearers reached",
        Sm "Maximum number of PDP contexts reached";
    66 APN_NOT_SUPPORTED_IN_RAT_AND_PLMN:
        Esm | Sm "Requested APN not supported in current RAT and PLMN combination";
    81 INVALID_PTI: Esm "Invalid PTI value", Sm "Invalid transaction identifier value";
    95 SEMANTICALLY_INCORRECT_MESSAGE: Esm | Sm "Semantically incorrect message";
    96 INVALID_MANDATORY_INFORMATION: Esm | Sm "Invalid mandatory information";
    97 MESSAGE_TYPE_NON_EXISTENT: Esm | Sm "Message type non-existent or not implemented";
    98 MESSAGE_TYPE_NOT_COMPATIBLE: Esm | Sm "Message type not compatible with the protocol state";
    99 IE_NON_EXISTENT: Esm | Sm "Information element non-existent or not implemented";
    100 CONDITIONAL_IE_ERROR: Esm | Sm "Conditional IE error";
    101 MESSAGE_NOT_COMPATIBLE: Esm | Sm "Message not compatible with the protocol state";
    111 PROTOCOL_ERROR: Esm | Sm "Protocol error, unspecified";
    112 APN_RESTRICTION_INCOMPATIBLE:
        Esm "APN restriction value incompatible with active EPS bearer context",
        Sm "APN restriction value incompatible with active PDP context";
    113 MULTIPLE_ACCESSES_NOT_ALLOWED: Esm | Sm "Multiple accesses to a PDN connection not allowed";
}

impl SessionCause {
    /// #43, by its name in SM.
    pub const UNKNOWN_PDP_CONTEXT: Self = Self(43);
    /// #81, by its name in SM.
    pub const INVALID_TRANSACTION_IDENTIFIER: Self = Self(81);

    /// As ESM in a mobile reads it: #34 unless Release 15 of TS 24.301 lists it.
    #[must_use]
    pub const fn in_esm(self) -> Self {
        const LISTED: Listed = Listed::of(&[
            (8, 8),
            (26, 39),
            (41, 47),
            (49, 60),
            (65, 66),
            (81, 81),
            (95, 101),
            (111, 113),
        ]);
        self.if_among(&LISTED)
    }

    /// As SM in a mobile reads it: #34 unless TS 24.008 lists it.
    #[must_use]
    pub const fn in_sm(self) -> Self {
        const LISTED: Listed = Listed::of(&[
            (8, 8),
            (24, 48),
            (50, 52),
            (56, 58),
            (60, 60),
            (65, 66),
            (81, 81),
            (95, 101),
            (111, 113),
        ]);
        self.if_among(&LISTED)
    }

    const fn if_among(self, listed: &Listed) -> Self {
        if self.0 < 128 && listed.0[self.0 as usize / 8] >> (self.0 % 8) & 1 != 0 {
            self
        } else {
            Self::SERVICE_OPTION_OUT_OF_ORDER
        }
    }
}

/// A set of causes below 128.
struct Listed([u8; 16]);

impl Listed {
    /// Those from the first to the last of each pair.
    const fn of(mut ranges: &[(u8, u8)]) -> Self {
        let mut set = 0_u128;
        while let [(first, last), rest @ ..] = ranges {
            set |= (2 << *last) - (1 << *first);
            ranges = rest;
        }
        Self(set.to_le_bytes())
    }
}

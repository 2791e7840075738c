//! The word for each variant of the UE's enums, in scenarios, ladders, `drive` and JSON.
//!
//! Users' files and programs depend on these words, so one stays as it is when its variant is
//! renamed.

pub mod phrase;
#[cfg(all(test, feature = "gsm-umts"))]
mod tests;

use ue_nas::*;

/// What stands for a variant that is in no table. A test shows that there is none.
pub const UNNAMED: &str = "unnamed";

/// An enum that has a word for each variant.
pub trait Word {
    /// The words that stand alone.
    const BARE: &'static [&'static str];
    /// The words that details follow.
    const DETAILED: &'static [&'static str];

    fn word(&self) -> &'static str;
}

macro_rules! words {
    ($(
        $type:ident $(<$lifetime:lifetime>)? { $($bare:ident $bare_word:literal,)* }
        $(+ details { $($(#[$cfg:meta])? $detailed:ident $detailed_word:literal,)* })?
    )*) => {
        $(impl Word for $type $(<$lifetime>)? {
            const BARE: &'static [&'static str] = &[$($bare_word),*];
            const DETAILED: &'static [&'static str] = &[$($($detailed_word),*)?];

            fn word(&self) -> &'static str {
                match self {
                    $(Self::$bare { .. } => $bare_word,)*
                    $($($(#[$cfg])? Self::$detailed { .. } => $detailed_word,)*)?
                    #[allow(unreachable_patterns)]
                    _ => UNNAMED,
                }
            }
        })*

        /// The name of each enum, and of each variant in its table.
        #[cfg(all(test, feature = "gsm-umts"))]
        const TABLES: &[(&str, &[&str])] = &[$(
            (stringify!($type), &[$(stringify!($bare),)* $($(stringify!($detailed),)*)?])
        ),*];
    };
}

words! {
    Rat {
        Eutran "eutran",
        Utran "utran",
        Geran "geran",
    }

    Domain {
        Cs "cs",
        Ps "ps",
    }

    Stat {
        NotRegistered "not-registered",
        Home "home",
        Searching "searching",
        Denied "denied",
        Unknown "unknown",
        Roaming "roaming",
        SmsOnlyHome "sms-only-home",
        SmsOnlyRoaming "sms-only-roaming",
        EmergencyOnly "emergency-only",
        CsfbNotPreferredHome "csfb-not-preferred-home",
        CsfbNotPreferredRoaming "csfb-not-preferred-roaming",
    }

    UpdateStatus {
        Updated "updated",
        NotUpdated "not-updated",
        RoamingNotAllowed "roaming-not-allowed",
    }

    Reason {
        SwitchedOff "switched-off",
        NoUsim "no-usim",
        UsimInvalid "usim-invalid",
        NoCell "no-cell",
        LimitedService "limited-service",
        Detached "detached",
        NotRegistered "not-registered",
        NotUpdated "not-updated",
        Barred "barred",
        Busy "busy",
        NoAnswer "no-answer",
        ConnectionLost "connection-lost",
        NotSupported "not-supported",
        NoSuchConnection "no-such-connection",
        AlreadyConnected "already-connected",
        LastConnection "last-connection",
        RateLimited "rate-limited",
        Full "full",
        Invalid "invalid",
        DataOff "data-off",
    } + details {
        BackOff "back-off",
        Rejected "rejected",
        SessionRejected "session-rejected",
    }

    Procedure {
        Attach "attach",
        Update "update",
        ServiceRequest "service-request",
        Detach "detach",
    }

    Obstacle {
        NoCell "no-cell",
        NoUsim "no-usim",
        UsimInvalid "usim-invalid",
        LimitedService "limited-service",
        Detached "detached",
        Barred "barred",
        Answer "answer",
        OtherProcedure "other-procedure",
        Asleep "asleep",
        LeavingLte "leaving-lte",
        PlmnSearch "plmn-search",
        CircuitConnection "circuit-connection",
        AttemptsUsedUp "attempts-used-up",
        NotRegistered "not-registered",
        NotUpdated "not-updated",
        NoBearer "no-bearer",
        NotSupported "not-supported",
    } + details {
        Timer "timer",
        Rejected "rejected",
    }

    RequestKind {
        Attach "attach",
        Detach "detach",
        Select "select",
        Connect "connect",
        Disconnect "disconnect",
        AllocateBearer "allocate-bearer",
        ModifyBearer "modify-bearer",
        ReleaseBearer "release-bearer",
        SendData "send-data",
        DataPending "data-pending",
        Send "send",
        SetPowerSaving "set-power-saving",
        AllowReestablishment "allow-reestablishment",
        SetVoiceCentric "set-voice-centric",
        UpdateRadioCapability "update-radio-capability",
        SetDataOff "set-data-off",
    } + details {
        Open "open",
        Close "close",
    }

    CmService {
        Call "call",
        EmergencyCall "emergency-call",
        Sms "sms",
        Supplementary "supplementary",
    }

    Indication {
        StatusChanged "status-changed",
        Interrupted "interrupted",
        Resumed "resumed",
        DataBackOffEnded "data-back-off-ended",
        TestModeEnded "test-mode-ended",
    } + details {
        DataBackOff "data-back-off",
        Refused "refused",
        Opened "opened",
        Closed "closed",
        BearerActivated "bearer-activated",
        BearerModified "bearer-modified",
        BearerDeactivated "bearer-deactivated",
        BearerNotification "bearer-notification",
        Notice "notice",
    }

    Notice {
        ImsiRequested "imsi-requested",
        NullCiphering "null-ciphering",
        FalseNetwork "false-network",
        SloppyMessage "sloppy-message",
        NotSent "not-sent",
        NotAtRest "not-at-rest",
        CardError "card-error",
        StoredStateRefused "stored-state-refused",
    } + details {
        Discarded "discarded",
        SessionRejected "session-rejected",
        ListTooLong "list-too-long",
    }

    Discard {
        Unprotected "unprotected",
        IntegrityFailed "integrity-failed",
        Replayed "replayed",
        Unciphered "unciphered",
        BadHeader "bad-header",
        Malformed "malformed",
        TooLong "too-long",
        WrongProtocol "wrong-protocol",
        NoConnection "no-connection",
        Unexpected "unexpected",
    }

    Payload {
        Cm "cm",
        Information "information",
        EmergencyNumbers "emergency-numbers",
        ExtendedEmergencyNumbers "extended-emergency-numbers",
        ReceiveNPduNumbers "receive-npdu-numbers",
        Generic "generic",
        TestControl "test-control",
    } + details {
        UserData "user-data",
        Options "options",
        Tft "tft",
    }

    UsimList {
        EquivalentHomePlmns "equivalent-home-plmns",
        PreferredPlmns "preferred-plmns",
        ForbiddenPlmns "forbidden-plmns",
        AllowedCsgs "allowed-csgs",
        OperatorCsgs "operator-csgs",
    }

    UsimFile<'_> {
        Eps "eps",
        Gprs "gprs",
        Cs "cs",
        ForbiddenPlmns "forbidden-plmns",
        AllowedCsgs "allowed-csgs",
        EpsContext "eps-context",
        Keys "keys",
    }

    RadioRequest {
        BarCell "bar-cell",
        PowerOff "power-off",
    } + details {
        Release "release",
        KeNb "ke-nb",
        Keys "keys",
        Tlli "tlli",
        LlcFrame "llc-frame",
        #[cfg(feature = "gsm-umts")]
        GprsCiphering "gprs-ciphering",
        PowerSaving "power-saving",
        ExtendedDrx "extended-drx",
        NasMac "nas-mac",
        Drx "drx",
        Resume "resume",
    }

    CallType {
        OriginatingSignalling "originating-signalling",
        OriginatingCalls "originating-calls",
        OriginatingSms "originating-sms",
        TerminatingCalls "terminating-calls",
        EmergencyCalls "emergency-calls",
        CsFallback "cs-fallback",
    }

    RoutingIdentity {} + details {
        STmsi "stmsi",
        RegisteredMme "registered-mme",
        MappedMme "mapped-mme",
        Tmsi "tmsi",
    }

    RadioEvent {
        NoCell "no-cell",
        BearersUp "bearers-up",
        ResumptionFailed "resumption-failed",
        NewTlliUsed "new-tlli-used",
        CellUpdateWanted "cell-update-wanted",
        ConnectionResumed "connection-resumed",
        SuspensionEnded "suspension-ended",
    } + details {
        Camped "camped",
        Established "established",
        Released "released",
        BarringLifted "barring-lifted",
        DeliveryFailed "delivery-failed",
        DeliveryFailedAtHandover "delivery-failed",
        HandoverToEutran "handover-to-eutran",
        HandoverFromEutran "handover-from-eutran",
        Paged "paged",
        SecurityStarted "security-started",
        ReceiveNPduNumbers "n-pdu-numbers",
        RadioBearers "radio-bearers",
        Positioning "positioning",
        KeysExpired "keys-expired",
        NasMacWanted "nas-mac-wanted",
    }

    ReleaseCause {
        Normal "normal",
        Failure "failure",
        LoadBalancing "load-balancing",
        DirectedReestablishment "directed-reestablishment",
        Barred "barred",
        BarredForCsFallback "barred-for-cs-fallback",
        RandomAccessFailed "random-access-failed",
        Abnormal "abnormal",
    }

    PagingIdentity {} + details {
        Imsi "imsi",
        Tmsi "tmsi",
    }
}

//! The enums. C may pass any number, so in Rust each is an octet with named values.
//!
//! A number is never changed or used again. `None` is for a value that is absent.

use crate::nas;
use crate::reader::Reader;

/// Enums that only C has, or whose Rust values are built by hand.
macro_rules! numbers {
    ($($(#[doc = $doc:literal])* pub enum $name:ident {
        $($(#[doc = $variant_doc:literal])* $variant:ident = $number:literal,)*
    })*) => {$(
        $(#[doc = $doc])*
        #[derive(Clone, Copy, Default, PartialEq, Eq)]
        #[repr(transparent)]
        pub struct $name(pub u8);

        #[allow(non_upper_case_globals, dead_code)]
        impl $name {
            $($(#[doc = $variant_doc])* pub const $variant: Self = Self($number);)*
        }
    )*};
}

/// Enums that tell which variant a Rust value is. `only` marks one that Rust has only with a feature.
macro_rules! tags {
    ($($(#[doc = $doc:literal])* #[of($rust:ident)] pub enum $name:ident {
        None = 0,
        $($(#[doc = $variant_doc:literal])* $(#[only($feature:literal)])? $variant:ident = $number:literal,)*
    })*) => {$(
        numbers! {
            $(#[doc = $doc])*
            pub enum $name { None = 0, $($(#[doc = $variant_doc])* $variant = $number,)* }
        }

        impl $name {
            #[allow(unreachable_patterns, dead_code)]
            pub const fn of(value: &crate::nas::$rust) -> Self {
                match value {
                    $($(#[cfg(feature = $feature)])? crate::nas::$rust::$variant { .. } => Self::$variant,)*
                    _ => Self::None,
                }
            }
        }
    )*};
}

/// Enums that stand for the Rust one of the same name, in both directions.
macro_rules! mirrors {
    ($($(#[doc = $doc:literal])* pub enum $name:ident {
        None = 0,
        $($(#[doc = $variant_doc:literal])* $variant:ident = $number:literal,)*
    })*) => {$(
        tags! {
            $(#[doc = $doc])*
            #[of($name)]
            pub enum $name { None = 0, $($(#[doc = $variant_doc])* $variant = $number,)* }
        }

        impl $name {
            #[allow(dead_code)]
            pub fn get(self) -> crate::Result<crate::nas::$name> {
                match self {
                    $(Self::$variant => Ok(crate::nas::$name::$variant),)*
                    _ => Err(crate::Error::BadEnum),
                }
            }

            #[allow(dead_code)]
            pub fn read(self, reader: &mut crate::reader::Reader<'_>) -> crate::nas::$name {
                const ANY: crate::nas::$name = [$(crate::nas::$name::$variant),*][0];
                self.get().unwrap_or_else(|error| reader.refuse(error, ANY))
            }
        }
    )*};
}

#[cfg(feature = "card")]
mod card;
mod io;
mod radio;
mod timer;
mod user;

#[cfg(feature = "card")]
pub use card::*;
pub use io::*;
pub use radio::*;
pub use timer::*;
pub use user::*;

numbers! {
    /// What a function returns.
    pub enum Error {
        /// It has succeeded.
        None = 0,
        /// A pointer that is needed is null.
        NullPointer = 1,
        /// A pointer is not aligned for its type.
        Misaligned = 2,
        /// The memory given is too small.
        ShortBuffer = 3,
        /// A number is not one of its enum's.
        BadEnum = 4,
        /// A value is malformed or out of range, or `reserved` is not zero.
        BadValue = 5,
        /// The init function has not been called on this memory.
        NotInitialised = 6,
        /// The UE was called from one of its own callbacks.
        Reentered = 7,
        /// `now` is earlier than in the last call.
        TimeWentBack = 8,
        /// It cannot be done now.
        Busy = 9,
        /// There is no such bearer, record or key.
        NotFound = 10,
        /// The algorithm is not built in.
        UnsupportedAlgorithm = 11,
        /// For an engine to return when it could not run an algorithm.
        EngineFailure = 12,
        /// The configuration has no `imeisv`.
        NoImeisv = 13,
        /// The configuration's `storage` has not been set.
        StorageNotChosen = 14,
        /// The capabilities offer no real integrity algorithm that is built. EIA0 is not one.
        NoIntegrity = 15,
        /// The capabilities offer no EPS ciphering algorithm that is built.
        NoCiphering = 16,
        /// Deep sleep needs `UE_NAS_STORED_STATE_KEPT`.
        NoStorage = 17,
        /// There is no USIM.
        NoUsim = 18,
        /// The UE is switched off.
        SwitchedOff = 19,
        /// A sleep record or a file does not fit, or its lists are too long for this build.
        NoRoom = 20,
        /// The sleep record is torn, or of a later release.
        Unreadable = 21,
        /// The sleep record has been used, or does not go with the stored record that was restored.
        Stale = 22,
        /// The sleep record is for another card, or for other technologies, mode or ciphers.
        Mismatch = 23,
        /// A setting needs a feature that the library lacks. `ue_nas_config_unsupported` names it.
        NotBuilt = 24,
        /// The library leaves a cipher to the host's engine, and `engine` lacks `cipher` or `mac`.
        NoEngine = 25,
    }

    /// A Cargo feature of the library.
    pub enum Feature {
        None = 0,
        Iot = 1,
        Lte = 2,
        GsmUmts = 3,
        Emergency = 4,
        Csg = 5,
        CsFallback = 6,
        DedicatedBearers = 7,
        BearerResources = 8,
        DataOff = 9,
        Positioning = 10,
        UserPlaneCiot = 11,
        Snow3g = 12,
        Zuc = 13,
        EngineAes = 14,
        EngineSnow3g = 15,
        EngineZuc = 16,
        Card = 17,
        SoftCard = 18,
        TestControl = 19,
        Trace = 20,
    }

    /// Whether the host keeps the UE's stored state across a restart. `false` and `true` are the
    /// first two.
    pub enum StoredState {
        /// It does not. A restart then ends every back-off, against TS 24.301 5.3.9, and loses the
        /// keys.
        NotKept = 0,
        /// It writes each record and confirms the write, and restores the last one at start-up.
        Kept = 1,
        /// What `ue_nas_config_init` leaves.
        NotChosen = 2,
    }

    /// The bits of a set of radio access technologies.
    pub enum Rats {
        None = 0,
        /// Both halves of E-UTRAN. A set with only one has that one's bit instead.
        Eutran = 1,
        Utran = 2,
        Geran = 4,
        All = 7,
        /// E-UTRAN in WB-S1 mode: LTE and LTE-M.
        Wideband = 8,
        /// E-UTRAN in NB-S1 mode, whose cells have `UE_NAS_COVERAGE_NARROWBAND`.
        NbIot = 16,
    }

    /// The extended DRX of NB-S1 mode.
    pub enum NbIotDrx {
        /// That of `extended_drx`, if there is one.
        Same = 0,
        Off = 1,
        /// That of `nb_iot_extended_drx_octet`.
        Own = 2,
    }

    /// What a USIM's file for keys holds.
    pub enum KeyFile {
        /// The card has no such file, so the keys stay in the stored record.
        Absent = 0,
        /// No key, or it is marked invalid.
        Invalid = 1,
        Valid = 2,
    }

    /// The `<stat>` of `+CREG`, `+CGREG` and `+CEREG`.
    pub enum Stat {
        NotRegistered = 0,
        Home = 1,
        Searching = 2,
        Denied = 3,
        Unknown = 4,
        Roaming = 5,
        SmsOnlyHome = 6,
        SmsOnlyRoaming = 7,
        EmergencyOnly = 8,
        CsfbNotPreferredHome = 9,
        CsfbNotPreferredRoaming = 10,
    }

    /// An EPS encryption algorithm, by its EEA number.
    pub enum Ciphering {
        Null = 0,
        Snow3g = 1,
        Aes = 2,
        Zuc = 3,
    }

    /// An EPS integrity algorithm, by its EIA number.
    pub enum Integrity {
        Null = 0,
        Snow3g = 1,
        Aes = 2,
        Zuc = 3,
    }

    /// The DIRECTION bit.
    pub enum Direction {
        Uplink = 0,
        Downlink = 1,
    }

    /// TS 24.301 9.9.4.10.
    pub enum PdnType {
        None = 0,
        Ipv4 = 1,
        Ipv6 = 2,
        Ipv4v6 = 3,
        NonIp = 5,
        Ethernet = 6,
    }

    /// What will follow user data (TS 24.301 9.9.4.25).
    pub enum ReleaseAssistance {
        NoInformation = 0,
        NoFurtherData = 1,
        SingleDownlink = 2,
    }

    /// How to log in to an APN.
    pub enum LoginTag {
        None = 0,
        Pap = 1,
        Chap = 2,
    }

    /// The authentication algorithm of a software USIM.
    pub enum CredentialsTag {
        None = 0,
        /// `op` is OPc.
        Milenage = 1,
        /// `op` is OP.
        MilenageWithOp = 2,
        /// The conformance test algorithm (TS 34.108 8.1.2).
        Test = 3,
    }

    /// A list of PLMNs.
    pub enum PlmnList {
        None = 0,
        EquivalentPlmns = 1,
        ForbiddenPlmns = 2,
        ForbiddenPlmnsForGprs = 3,
        /// Those that are as good as the selected one, in the last SELECT.
        SelectionEquivalentPlmns = 4,
    }

    /// A list of tracking or location areas.
    pub enum AreaList {
        None = 0,
        TaiList = 1,
        /// Cell selection avoids these.
        ForbiddenTasForRoaming = 2,
        ForbiddenTasForRegionalService = 3,
        /// Cell selection avoids these.
        ForbiddenLasForRoaming = 4,
        ForbiddenLasForRegionalService = 5,
    }
}

/// E-UTRAN comes before its halves, which are named only when it is not whole.
static RATS: [(Rats, nas::Rats); 5] = [
    (Rats::Eutran, nas::Rats::only(nas::Rat::Eutran)),
    (Rats::Utran, nas::Rats::only(nas::Rat::Utran)),
    (Rats::Geran, nas::Rats::only(nas::Rat::Geran)),
    (Rats::Wideband, nas::Rats::WIDEBAND),
    (Rats::NbIot, nas::Rats::NB_IOT),
];

impl Rats {
    pub fn bits_of(rats: nas::Rats) -> u8 {
        let (mut bits, mut named) = (0, nas::Rats::NONE);
        for &(bit, part) in &RATS {
            if rats.intersection(part) == part && !named.overlaps(part) {
                bits |= bit.0;
                named = named | part;
            }
        }
        bits
    }

    pub fn read(bits: u8, reader: &mut Reader<'_>) -> nas::Rats {
        const KNOWN: u8 = Rats::All.0 | Rats::Wideband.0 | Rats::NbIot.0;
        reader.require(bits & !KNOWN == 0, Error::BadEnum);
        let mut rats = nas::Rats::NONE;
        for &(bit, part) in &RATS {
            rats = rats | if bits & bit.0 != 0 { part } else { nas::Rats::NONE };
        }
        rats
    }
}

//! The UE's timers, with the values the specifications give them.

use core::fmt;

use crate::Duration;

/// How long a timer runs when the network has not said.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Length {
    /// Always this long.
    Fixed(Duration),
    /// Drawn uniformly between the two.
    Between(Duration, Duration),
    /// There is no default: whoever starts it gives the value.
    Given,
}

/// The radio conditions that lengthen EMM and ESM timers (TS 24.301 4.7, 4.8).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Coverage {
    /// WB-S1 mode, UTRAN or GERAN.
    #[default]
    Normal,
    /// WB-S1 mode, for a UE that supports CE mode B and operates in CE mode A or B.
    Enhanced,
    /// NB-S1 mode.
    Narrowband,
}

/// A part of the UE that has timers of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    /// EPS mobility management.
    Emm,
    /// GPRS mobility management.
    Gmm,
    /// Mobility management for circuit services.
    Mm,
    /// ESM and SM.
    Sessions,
    /// Network selection.
    Selector,
}

const SHARED: Option<Part> = None;
const EMM: Option<Part> = Some(Part::Emm);
const GMM: Option<Part> = Some(Part::Gmm);
const MM: Option<Part> = Some(Part::Mm);
const SESSIONS: Option<Part> = Some(Part::Sessions);
const SELECTOR: Option<Part> = Some(Part::Selector);

/// One row of the timer tables, in seconds.
#[derive(Clone, Copy)]
struct Row {
    least: u16,
    /// How many times as long a random one may be.
    spread: u8,
    enhanced: u8,
    narrowband_extra: u8,
    owner: Option<Part>,
}

const GIVEN: Row = seconds(0);

const fn seconds(length: u16) -> Row {
    Row { least: length, spread: 1, enhanced: 0, narrowband_extra: 0, owner: SHARED }
}

const fn minutes(least: u16, most: u16) -> Row {
    assert!(most.is_multiple_of(least));
    Row { spread: (most / least) as u8, ..seconds(least * 60) }
}

const fn emm(length: u16, enhanced: u8) -> Row {
    Row { enhanced, narrowband_extra: 240, ..seconds(length) }
}

const fn esm(length: u16, enhanced: u8) -> Row {
    Row { enhanced, narrowband_extra: 180, ..seconds(length) }
}

macro_rules! timers {
    ($($(#[$doc:meta])* $timer:ident $name:literal $owner:ident $row:expr;)*) => {
        /// A timer of TS 24.301 10.2 and 10.3 or TS 24.008 11.2, or one they ask for without
        /// naming it. Each says what its expiry means.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[non_exhaustive]
        pub enum Timer {
            $($(#[$doc])* $timer,)*
        }

        impl Timer {
            /// Every timer.
            pub const ALL: &'static [Self] = &[$(Self::$timer),*];

            /// Its name in the specification, such as `T3417ext`.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$timer => $name,)*
                }
            }

            /// The one part of the UE that acts on its expiry, or `None` for the rules that they share.
            pub fn owner(self) -> Option<Part> {
                self.row().owner
            }

            fn row(self) -> Row {
                static ROWS: [Row; Timer::ALL.len()] = [$(Row { owner: $owner, ..$row }),*];
                ROWS.get(self as usize).copied().unwrap_or(GIVEN)
            }
        }
    };
}

// The table holds the timers before `EutranDisabled`, or with 2G/3G those before `T3380`.
timers! {
    /// Forbidden PLMNs are erased and the USIM is valid again.
    T3245 "T3245" SHARED minutes(12 * 60, 24 * 60);
    /// What unprotected rejects forbade is allowed again.
    T3247 "T3247" SHARED minutes(30, 60);
    /// The active time is over: power saving mode may begin.
    T3324 "T3324" SHARED GIVEN;
    /// Service requests are allowed again after five unanswered ones.
    T3325 "T3325" SHARED seconds(60);
    /// The packet domain's congestion back-off is over.
    T3346 "T3346" SHARED minutes(15, 30);
    /// The lists of forbidden areas are erased.
    ForbiddenAreas "forbidden-areas" SHARED minutes(12 * 60, 24 * 60);
    /// A PLMN that was set aside is a candidate again.
    SetAside "set-aside" SHARED GIVEN;
    /// Time to look for a network of higher priority: T of TS 23.122.
    HigherPrioritySearch "higher-priority-search" SELECTOR seconds(60 * 60);
    /// Time to search again while there is no service.
    Search "search" SELECTOR seconds(30);
    /// The hour over which attaches are counted is over.
    AttachLimit "attach-limit" SHARED seconds(60 * 60);
    /// The packet domain's pause after too many requests in quick succession is over.
    Pause "pause" SHARED seconds(10);

    /// Try again after five failed attaches or updates.
    T3402 "T3402" EMM seconds(12 * 60);
    /// The attach went unanswered.
    T3410 "T3410" EMM emm(15, 85);
    /// Try the attach or update again.
    T3411 "T3411" EMM seconds(10);
    /// A periodic tracking area update is due.
    T3412 "T3412" EMM seconds(54 * 60);
    /// The stored RAND and RES are deleted.
    T3416 "T3416" EMM emm(30, 48);
    /// The service request went unanswered.
    T3417 "T3417" EMM emm(5, 51);
    /// No good challenge followed a MAC failure: the network is false.
    T3418 "T3418" EMM emm(20, 38);
    /// No good challenge followed a synch failure: the network is false.
    T3420 "T3420" EMM emm(15, 33);
    /// The detach went unanswered.
    T3421 "T3421" EMM emm(15, 45);
    /// The tracking area update went unanswered.
    T3430 "T3430" EMM emm(15, 77);
    /// The network did not release the connection, so the UE does.
    T3440 "T3440" EMM seconds(10);
    /// CS fallback may be asked for again.
    T3442 "T3442" EMM GIVEN;
    /// The service gap is over.
    T3447 "T3447" EMM GIVEN;
    /// The back-off for data over the control plane is over.
    T3448 "T3448" EMM minutes(15, 30);
    /// A SERVICE ACCEPT is no longer expected.
    T3449 "T3449" EMM emm(5, 51);

    /// E-UTRA is enabled again.
    EutranDisabled "eutran-disabled" SHARED seconds(12 * 60);
    /// The CS fallback we asked for did not happen.
    T3417Ext "T3417ext" EMM seconds(10);
    /// The CS fallback we accepted did not happen.
    T3417ExtMt "T3417ext-mt" EMM seconds(4);
    /// ISR is deactivated.
    T3423 "T3423" EMM GIVEN;

    /// The location update went unanswered.
    T3210 "T3210" MM seconds(20);
    /// Try the location update again.
    T3211 "T3211" MM seconds(15);
    /// A periodic location update is due.
    T3212 "T3212" MM GIVEN;
    /// Try random access again.
    T3213 "T3213" MM seconds(4);
    /// No good challenge followed a MAC failure: the network is false.
    T3214 "T3214" MM seconds(20);
    /// No good challenge followed a synch failure: the network is false.
    T3216 "T3216" MM seconds(15);
    /// The stored RAND and RES are deleted.
    T3218 "T3218" MM seconds(20);
    /// The network did not release the connection after an IMSI detach.
    T3220 "T3220" MM seconds(5);
    /// The CM service request went unanswered.
    T3230 "T3230" MM seconds(15);
    /// The network did not release the connection, so the MS does.
    T3240 "T3240" MM seconds(10);
    /// The connection kept for positioning is aborted.
    T3241 "T3241" MM seconds(300);
    /// The circuit domain's congestion back-off is over.
    T3246 "T3246" MM minutes(15, 30);
    /// Try again after five failed attaches or updates.
    T3302 "T3302" GMM seconds(12 * 60);
    /// The attach went unanswered.
    T3310 "T3310" GMM seconds(15);
    /// Try the attach or update again.
    T3311 "T3311" GMM seconds(15);
    /// A periodic routing area update is due.
    T3312 "T3312" GMM seconds(54 * 60);
    /// The READY state is over.
    T3314 "T3314" GMM seconds(44);
    /// The stored RAND and RES are deleted.
    T3316 "T3316" GMM seconds(30);
    /// The service request went unanswered.
    T3317 "T3317" GMM seconds(15);
    /// No good challenge followed a MAC failure: the network is false.
    T3318 "T3318" GMM seconds(20);
    /// A service request for data may be repeated.
    T3319 "T3319" GMM seconds(30);
    /// No good challenge followed a synch failure: the network is false.
    T3320 "T3320" GMM seconds(15);
    /// The detach went unanswered.
    T3321 "T3321" GMM seconds(15);
    /// ISR is deactivated.
    T3323 "T3323" GMM GIVEN;
    /// The routing area update went unanswered.
    T3330 "T3330" GMM seconds(15);
    /// The network did not release the connection, so the MS does.
    T3340 "T3340" GMM seconds(10);
    /// The UE left LTE for a circuit service that never connected, and may go back.
    GsmUmtsVisit "gsm-umts-visit" SELECTOR seconds(30);
    /// The circuit domain's pause after too many requests in quick succession is over.
    CsPause "cs-pause" SHARED seconds(10);
    /// An emergency connection has been without service in 2G for so long that it ends.
    EmergencyHold "emergency-hold" SESSIONS seconds(5 * 60);

    /// The PDP context activation went unanswered.
    T3380 "T3380" SESSIONS seconds(30);
    /// The PDP context modification went unanswered.
    T3381 "T3381" SESSIONS seconds(8);
    /// The PDP context deactivation went unanswered.
    T3390 "T3390" SESSIONS seconds(8);
    /// An APN's congestion back-off is over.
    T3396 "T3396" SESSIONS minutes(10, 30);
    /// The bearer resource allocation went unanswered.
    T3480 "T3480" SESSIONS esm(8, 16);
    /// The bearer resource modification went unanswered.
    T3481 "T3481" SESSIONS esm(8, 16);
    /// The PDN connectivity request went unanswered.
    T3482 "T3482" SESSIONS esm(8, 16);
    /// The PDN disconnect request went unanswered.
    T3492 "T3492" SESSIONS esm(6, 14);
    /// A session's back-off for a cause other than congestion is over.
    BackOff "back-off" SESSIONS seconds(12 * 60);
}

impl Timer {
    /// How long it runs when the network has not said.
    pub fn length(self, coverage: Coverage) -> Length {
        let row = self.row();
        let least = u32::from(row.least);
        if least == 0 {
            return Length::Given;
        }
        if row.spread > 1 {
            let most = least * u32::from(row.spread);
            return Length::Between(Duration::from_secs(least), Duration::from_secs(most));
        }
        Length::Fixed(Duration::from_secs(match coverage {
            Coverage::Enhanced if row.enhanced > 0 => row.enhanced.into(),
            Coverage::Narrowband => least + u32::from(row.narrowband_extra),
            Coverage::Normal | Coverage::Enhanced => least,
        }))
    }
}

impl fmt::Display for Timer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

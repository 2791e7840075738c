//! The states and substates of TS 24.301 5.1.3.2.

use core::fmt;
use nas_core::persist;

/// A state of EMM in the UE (TS 24.301 5.1.3.2.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum State {
    /// EPS services are disabled.
    Null,
    /// There is no EMM context.
    Deregistered(Deregistered),
    /// An attach awaits its answer.
    RegisteredInitiated,
    /// There is an EMM context.
    Registered(Registered),
    /// A detach from EPS awaits its answer.
    DeregisteredInitiated,
    /// A tracking area update awaits its answer.
    TrackingAreaUpdatingInitiated,
    /// A service request awaits its answer.
    ServiceRequestInitiated,
}

/// A substate of EMM-DEREGISTERED (TS 24.301 5.1.3.2.3).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Deregistered {
    /// The UE may attach on this cell.
    NormalService,
    /// The cell cannot give normal service.
    LimitedService,
    /// An attach has failed, and will be tried again.
    AttemptingToAttach,
    /// The UE is looking for a PLMN.
    PlmnSearch,
    /// There is no valid USIM.
    NoImsi,
    /// The UE attaches as soon as access is no longer barred.
    AttachNeeded,
    /// There is no E-UTRAN cell.
    NoCellAvailable,
}

/// A substate of EMM-REGISTERED (TS 24.301 5.1.3.2.4).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Registered {
    /// The UE has full service.
    NormalService,
    /// An update has failed, and will be tried again.
    AttemptingToUpdate,
    /// The cell cannot give normal service.
    LimitedService,
    /// The UE is looking for a PLMN.
    PlmnSearch,
    /// The UE updates as soon as access is no longer barred.
    UpdateNeeded,
    /// There is no E-UTRAN cell, or power saving mode is active.
    NoCellAvailable,
    /// A combined procedure succeeded for EPS only, and will be tried again.
    AttemptingToUpdateMm,
    /// A detach from non-EPS services awaits its answer.
    ImsiDetachInitiated,
}

macro_rules! names {
    ($($state:ident $(($of:ident::$substate:ident))? $name:literal,)*) => {
        impl State {
            /// Every state and substate.
            pub const ALL: &'static [Self] = &[$(Self::$state $(($of::$substate))?),*];

            /// Its name in the specification, such as `EMM-REGISTERED.NORMAL-SERVICE`.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$state $(($of::$substate))? => $name,)*
                }
            }
        }
    };
}

names! {
    Null "EMM-NULL",
    Deregistered(Deregistered::NormalService) "EMM-DEREGISTERED.NORMAL-SERVICE",
    Deregistered(Deregistered::LimitedService) "EMM-DEREGISTERED.LIMITED-SERVICE",
    Deregistered(Deregistered::AttemptingToAttach) "EMM-DEREGISTERED.ATTEMPTING-TO-ATTACH",
    Deregistered(Deregistered::PlmnSearch) "EMM-DEREGISTERED.PLMN-SEARCH",
    Deregistered(Deregistered::NoImsi) "EMM-DEREGISTERED.NO-IMSI",
    Deregistered(Deregistered::AttachNeeded) "EMM-DEREGISTERED.ATTACH-NEEDED",
    Deregistered(Deregistered::NoCellAvailable) "EMM-DEREGISTERED.NO-CELL-AVAILABLE",
    RegisteredInitiated "EMM-REGISTERED-INITIATED",
    Registered(Registered::NormalService) "EMM-REGISTERED.NORMAL-SERVICE",
    Registered(Registered::AttemptingToUpdate) "EMM-REGISTERED.ATTEMPTING-TO-UPDATE",
    Registered(Registered::LimitedService) "EMM-REGISTERED.LIMITED-SERVICE",
    Registered(Registered::PlmnSearch) "EMM-REGISTERED.PLMN-SEARCH",
    Registered(Registered::UpdateNeeded) "EMM-REGISTERED.UPDATE-NEEDED",
    Registered(Registered::NoCellAvailable) "EMM-REGISTERED.NO-CELL-AVAILABLE",
    Registered(Registered::AttemptingToUpdateMm) "EMM-REGISTERED.ATTEMPTING-TO-UPDATE-MM",
    Registered(Registered::ImsiDetachInitiated) "EMM-REGISTERED.IMSI-DETACH-INITIATED",
    DeregisteredInitiated "EMM-DEREGISTERED-INITIATED",
    TrackingAreaUpdatingInitiated "EMM-TRACKING-AREA-UPDATING-INITIATED",
    ServiceRequestInitiated "EMM-SERVICE-REQUEST-INITIATED",
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

persist! {
    enum State [
        State::Null,
        State::Registered(Registered::NormalService),
        State::Registered(Registered::AttemptingToUpdate),
        State::Registered(Registered::LimitedService),
        State::Registered(Registered::PlmnSearch),
        State::Registered(Registered::UpdateNeeded),
        State::Registered(Registered::NoCellAvailable),
        State::Registered(Registered::AttemptingToUpdateMm),
        State::Deregistered(Deregistered::NormalService),
        State::Deregistered(Deregistered::LimitedService),
        State::Deregistered(Deregistered::AttemptingToAttach),
        State::Deregistered(Deregistered::PlmnSearch),
        State::Deregistered(Deregistered::NoImsi),
        State::Deregistered(Deregistered::AttachNeeded),
        State::Deregistered(Deregistered::NoCellAvailable),
    ]
}

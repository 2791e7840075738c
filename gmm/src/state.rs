//! The states of TS 24.008 4.1.3.1.

use core::fmt;
use nas_core::persist;

/// A state of GMM in the MS (TS 24.008 4.1.3.1.1).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum State {
    /// Switched off, or not configured for packet services.
    Null,
    /// An attach awaits its answer.
    RegisteredInitiated,
    /// A detach awaits its answer.
    DeregisteredInitiated,
    /// A routing area update awaits its answer.
    RoutingAreaUpdatingInitiated,
    /// Iu mode: a service request awaits its answer.
    ServiceRequestInitiated,
    /// The network holds no GMM context.
    Deregistered(Deregistered),
    /// The MS is attached.
    Registered(Registered),
}

/// A substate of GMM-DEREGISTERED (TS 24.008 4.1.3.1.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Deregistered {
    /// The cell allows an attach.
    NormalService,
    /// The cell gives limited service only.
    LimitedService,
    /// An attach is due, but access is barred.
    AttachNeeded,
    /// An attach has failed, and a timer says when to try again.
    AttemptingToAttach,
    /// There is no valid USIM.
    NoImsi,
    /// There is no 2G or 3G cell.
    NoCellAvailable,
    /// A network is being selected.
    PlmnSearch,
    /// A/Gb mode: a circuit connection holds the radio.
    Suspended,
}

/// A substate of GMM-REGISTERED (TS 24.008 4.1.3.1.3).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Registered {
    /// Data and signalling may flow.
    NormalService,
    /// A/Gb mode: a circuit connection holds the radio.
    Suspended,
    /// An update is due, but access is barred.
    UpdateNeeded,
    /// An update has failed, and a timer says when to try again.
    AttemptingToUpdate,
    /// There is no 2G or 3G cell, or power saving mode is on.
    NoCellAvailable,
    /// The cell gives limited service only.
    LimitedService,
    /// A combined procedure succeeded for GPRS only, and will be tried again.
    AttemptingToUpdateMm,
    /// A detach from circuit services only awaits its answer.
    ImsiDetachInitiated,
    /// A network is being selected.
    PlmnSearch,
}

macro_rules! names {
    ($($state:ident $(($substate:path))? $name:literal,)*) => {
        impl State {
            /// Every state and substate.
            pub const ALL: &'static [Self] = &[$(Self::$state $(($substate))?),*];

            /// Its name in the specification, such as `GMM-REGISTERED.NORMAL-SERVICE`.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$state $(($substate))? => $name,)*
                }
            }
        }
    };
}

names! {
    Null "GMM-NULL",
    RegisteredInitiated "GMM-REGISTERED-INITIATED",
    DeregisteredInitiated "GMM-DEREGISTERED-INITIATED",
    RoutingAreaUpdatingInitiated "GMM-ROUTING-AREA-UPDATING-INITIATED",
    ServiceRequestInitiated "GMM-SERVICE-REQUEST-INITIATED",
    Deregistered(Deregistered::NormalService) "GMM-DEREGISTERED.NORMAL-SERVICE",
    Deregistered(Deregistered::LimitedService) "GMM-DEREGISTERED.LIMITED-SERVICE",
    Deregistered(Deregistered::AttachNeeded) "GMM-DEREGISTERED.ATTACH-NEEDED",
    Deregistered(Deregistered::AttemptingToAttach) "GMM-DEREGISTERED.ATTEMPTING-TO-ATTACH",
    Deregistered(Deregistered::NoImsi) "GMM-DEREGISTERED.NO-IMSI",
    Deregistered(Deregistered::NoCellAvailable) "GMM-DEREGISTERED.NO-CELL-AVAILABLE",
    Deregistered(Deregistered::PlmnSearch) "GMM-DEREGISTERED.PLMN-SEARCH",
    Deregistered(Deregistered::Suspended) "GMM-DEREGISTERED.SUSPENDED",
    Registered(Registered::NormalService) "GMM-REGISTERED.NORMAL-SERVICE",
    Registered(Registered::Suspended) "GMM-REGISTERED.SUSPENDED",
    Registered(Registered::UpdateNeeded) "GMM-REGISTERED.UPDATE-NEEDED",
    Registered(Registered::AttemptingToUpdate) "GMM-REGISTERED.ATTEMPTING-TO-UPDATE",
    Registered(Registered::NoCellAvailable) "GMM-REGISTERED.NO-CELL-AVAILABLE",
    Registered(Registered::LimitedService) "GMM-REGISTERED.LIMITED-SERVICE",
    Registered(Registered::AttemptingToUpdateMm) "GMM-REGISTERED.ATTEMPTING-TO-UPDATE-MM",
    Registered(Registered::ImsiDetachInitiated) "GMM-REGISTERED.IMSI-DETACH-INITIATED",
    Registered(Registered::PlmnSearch) "GMM-REGISTERED.PLMN-SEARCH",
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
        State::Registered(Registered::UpdateNeeded),
        State::Registered(Registered::AttemptingToUpdate),
        State::Registered(Registered::NoCellAvailable),
        State::Registered(Registered::LimitedService),
        State::Registered(Registered::AttemptingToUpdateMm),
        State::Registered(Registered::PlmnSearch),
        State::Deregistered(Deregistered::NormalService),
        State::Deregistered(Deregistered::LimitedService),
        State::Deregistered(Deregistered::AttachNeeded),
        State::Deregistered(Deregistered::AttemptingToAttach),
        State::Deregistered(Deregistered::NoImsi),
        State::Deregistered(Deregistered::NoCellAvailable),
        State::Deregistered(Deregistered::PlmnSearch),
    ]
}

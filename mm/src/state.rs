//! The states of TS 24.008 4.1.2.1, less those of group calls, eCall and CCBS.

use core::fmt;
use nas_core::persist;

macro_rules! states {
    ($($(#[$doc:meta])* $state:ident $name:literal,)*) => {
        /// A state of MM (TS 24.008 4.1.2.1.1), or a substate of MM IDLE (4.1.2.1.2).
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum State {
            $($(#[$doc])* $state,)*
        }

        impl State {
            /// Every state.
            pub const ALL: &'static [Self] = &[$(Self::$state),*];

            /// Its name in the specification, such as `MM-IDLE.NORMAL-SERVICE`.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$state => $name,)*
                }
            }
        }
    };
}

states! {
    /// Switched off, or idle and not configured for circuit services.
    Null "NULL",
    /// Idle, and updated in the cell's location area.
    NormalService "MM-IDLE.NORMAL-SERVICE",
    /// Idle, and the last location update failed.
    AttemptingToUpdate "MM-IDLE.ATTEMPTING-TO-UPDATE",
    /// Idle on a cell that gives emergency calls only.
    LimitedService "MM-IDLE.LIMITED-SERVICE",
    /// Idle with no valid USIM.
    NoImsi "MM-IDLE.NO-IMSI",
    /// Idle with no 2G or 3G cell.
    NoCellAvailable "MM-IDLE.NO-CELL-AVAILABLE",
    /// Idle, and a location update is due but cannot start yet.
    LocationUpdateNeeded "MM-IDLE.LOCATION-UPDATE-NEEDED",
    /// Idle with no normal service, and searching for a network.
    PlmnSearch "MM-IDLE.PLMN-SEARCH",
    /// Idle with normal service, and searching for another network.
    PlmnSearchNormalService "MM-IDLE.PLMN-SEARCH-NORMAL-SERVICE",
    /// GMM is doing a combined attach or update.
    LocationUpdatingPending "LOCATION-UPDATING-PENDING",
    /// GMM is doing a combined or IMSI detach.
    ImsiDetachPending "IMSI-DETACH-PENDING",
    /// A location update waits for its connection.
    WaitForRrConnectionLocationUpdating "WAIT-FOR-RR-CONNECTION-LOCATION-UPDATING",
    /// A location update waits for its answer.
    LocationUpdatingInitiated "LOCATION-UPDATING-INITIATED",
    /// A location update was rejected, and the release is awaited.
    LocationUpdateRejected "LOCATION-UPDATE-REJECTED",
    /// The first MM connection waits for its radio connection.
    WaitForRrConnectionMmConnection "WAIT-FOR-RR-CONNECTION-MM-CONNECTION",
    /// The first MM connection waits for the network's answer.
    WaitForOutgoingMmConnection "WAIT-FOR-OUTGOING-MM-CONNECTION",
    /// One or more MM connections are open.
    MmConnectionActive "MM-CONNECTION-ACTIVE",
    /// One is open, and another waits for the network's answer.
    WaitForAdditionalOutgoingMmConnection "WAIT-FOR-ADDITIONAL-OUTGOING-MM-CONNECTION",
    /// The radio connection failed in a call, and is being set up again.
    WaitForReestablish "WAIT-FOR-REESTABLISH",
    /// There is a radio connection but no MM connection.
    WaitForNetworkCommand "WAIT-FOR-NETWORK-COMMAND",
    /// The same, but positioning needs the radio connection.
    RrConnectionReleaseNotAllowed "RR-CONNECTION-RELEASE-NOT-ALLOWED",
    /// An IMSI detach waits for its connection.
    WaitForRrConnectionImsiDetach "WAIT-FOR-RR-CONNECTION-IMSI-DETACH",
    /// An IMSI detach was sent, and the release is awaited.
    ImsiDetachInitiated "IMSI-DETACH-INITIATED",
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

persist! {
    enum State [
        State::Null, State::NormalService, State::AttemptingToUpdate, State::LimitedService,
        State::NoImsi, State::NoCellAvailable, State::LocationUpdateNeeded, State::PlmnSearch,
        State::PlmnSearchNormalService, State::LocationUpdatingPending,
    ]
}

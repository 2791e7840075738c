//! What the UE is waiting for.

use core::fmt;

use nas_timers::{Instant, Timer};

use super::{Clause, Reason};
use crate::ie::Cause;

/// A procedure that the UE starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Procedure {
    /// An EPS or GPRS attach.
    Attach,
    /// A tracking area, routing area or location update. MM's IMSI attach is one.
    Update,
    /// A service request, or the establishment of an MM connection.
    ServiceRequest,
    /// A detach.
    Detach,
}

/// What keeps a procedure from starting, or from ending.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Obstacle {
    /// There is no cell on which its protocol runs.
    NoCell,
    /// There is no USIM.
    NoUsim,
    /// The network has declared the USIM invalid for this domain.
    UsimInvalid,
    /// The cell gives limited service only.
    LimitedService,
    /// The user has not asked to attach.
    Detached,
    /// Access to the cell is barred.
    Barred,
    /// This timer must expire first. A session back-off that the network has deactivated never does,
    /// and has no end.
    Timer(Timer),
    /// The procedure is under way, and the network has yet to answer it.
    Answer,
    /// Another procedure must end first.
    OtherProcedure,
    /// The UE is in power saving mode.
    Asleep,
    /// The UE is leaving LTE: it has disabled E-UTRA, or looks for a 2G or 3G cell for a call.
    LeavingLte,
    /// The UE is searching for a PLMN.
    PlmnSearch,
    /// A circuit connection has the radio, or MM.
    CircuitConnection,
    /// The attempts are used up, and only another cell or area brings more.
    AttemptsUsedUp,
    /// The UE is not attached.
    NotRegistered,
    /// The UE is not updated in this area.
    NotUpdated,
    /// The network has refused the registration that it needs, with this cause.
    Rejected(Cause),
    /// There is no bearer to carry the data.
    NoBearer,
    /// The network or the cell does not offer it.
    NotSupported,
}

impl Obstacle {
    /// The reason that a request gets when it is refused for this.
    pub const fn reason(self) -> Reason {
        match self {
            Self::NoCell => Reason::NoCell,
            Self::NoUsim => Reason::NoUsim,
            Self::UsimInvalid => Reason::UsimInvalid,
            Self::LimitedService => Reason::LimitedService,
            Self::Detached => Reason::Detached,
            Self::Barred => Reason::Barred,
            Self::Timer(timer) => Reason::BackOff(timer),
            Self::Answer | Self::OtherProcedure | Self::LeavingLte | Self::CircuitConnection => {
                Reason::Busy
            }
            Self::NotRegistered => Reason::NotRegistered,
            Self::Asleep | Self::PlmnSearch | Self::AttemptsUsedUp | Self::NotUpdated => {
                Reason::NotUpdated
            }
            Self::Rejected(cause) => Reason::Rejected(cause),
            Self::NoBearer => Reason::NoSuchConnection,
            Self::NotSupported => Reason::NotSupported,
        }
    }
}

/// A procedure that the UE owes the network, and why it is not over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Wait {
    /// The procedure.
    pub procedure: Procedure,
    /// The clause that calls for it. Clauses are empty without the `trace` feature.
    pub trigger: Clause,
    /// The first thing in its way. Another may follow it.
    pub obstacle: Obstacle,
    /// The clause that makes the UE wait.
    pub clause: Clause,
    /// When time alone ends the obstacle, if it does.
    pub end: Option<Instant>,
}

impl fmt::Display for Procedure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Attach => "attach",
            Self::Update => "update",
            Self::ServiceRequest => "service request",
            Self::Detach => "detach",
        })
    }
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::NoCell => "no cell",
            Self::NoUsim => "no USIM",
            Self::UsimInvalid => "USIM invalid",
            Self::LimitedService => "limited service",
            Self::Detached => "detached",
            Self::Barred => "barred",
            Self::Timer(timer) => timer.name(),
            Self::Answer => "answer",
            Self::OtherProcedure => "other procedure",
            Self::Asleep => "asleep",
            Self::LeavingLte => "leaving LTE",
            Self::PlmnSearch => "PLMN search",
            Self::CircuitConnection => "circuit connection",
            Self::AttemptsUsedUp => "attempts used up",
            Self::NotRegistered => "not registered",
            Self::NotUpdated => "not updated",
            Self::Rejected(_) => "rejected",
            Self::NoBearer => "no bearer",
            Self::NotSupported => "not supported",
        })
    }
}

impl fmt::Display for Wait {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {} ({})", self.procedure, self.obstacle, self.clause)
    }
}

//! The clause that a trace cites for what can happen to any procedure.

use nas_core::clause;
use nas_core::host::Clause;

use crate::procedure::Kind;

impl Kind {
    /// The request is sent.
    pub fn initiation(self) -> Clause {
        match (self, self.is_combined()) {
            (Self::Attach(_), false) => clause!("24.008 4.7.3.1.1"),
            (Self::Attach(_), true) => clause!("24.008 4.7.3.2.1"),
            (Self::Update(_), false) => clause!("24.008 4.7.5.1.1"),
            (Self::Update(_), true) => clause!("24.008 4.7.5.2.1"),
            (Self::Detach(_), _) => clause!("24.008 4.7.4.1.1"),
            (Self::Service(_), _) => clause!("24.008 4.7.13.1"),
        }
    }

    /// The network accepts it.
    pub fn acceptance(self) -> Clause {
        match (self, self.is_combined()) {
            (Self::Attach(_), false) => clause!("24.008 4.7.3.1.3", "attached"),
            (Self::Attach(_), true) => clause!("24.008 4.7.3.2.3", "attached"),
            (Self::Update(_), false) => clause!("24.008 4.7.5.1.3", "updated"),
            (Self::Update(_), true) => clause!("24.008 4.7.5.2.3", "updated"),
            (Self::Detach(_), false) => clause!("24.008 4.7.4.1.2", "detached"),
            (Self::Detach(_), true) => clause!("24.008 4.7.4.1.3", "detached"),
            (Self::Service(_), _) => clause!("24.008 4.7.13.3", "service granted"),
        }
    }

    /// An attach or an update fails with no cause that has a rule of its own.
    pub fn failure(self) -> Clause {
        match (self, self.is_combined()) {
            (Self::Attach(_), false) => clause!("24.008 4.7.3.1.5", "the attach failed"),
            (Self::Attach(_), true) => clause!("24.008 4.7.3.2.5", "the attach failed"),
            (_, false) => clause!("24.008 4.7.5.1.5", "the update failed"),
            (_, true) => clause!("24.008 4.7.5.2.5", "the update failed"),
        }
    }

    /// Access is barred.
    pub fn barring(self) -> Clause {
        match self {
            Self::Attach(_) => clause!("24.008 4.7.3.1.5", "a: access barred"),
            Self::Update(_) => clause!("24.008 4.7.5.1.5", "a: access barred"),
            Self::Detach(_) => clause!("24.008 4.7.4.1.4", "g: access barred"),
            Self::Service(_) => clause!("24.008 4.7.13.5", "a: access barred"),
        }
    }

    /// The network released the connection as the request went out on it.
    pub fn crossed_release(self) -> Clause {
        match self {
            Self::Attach(_) => clause!("24.008 4.7.3.1.5", "b.1: the request crossed a release"),
            Self::Update(_) => clause!("24.008 4.7.5.1.5", "b.1: the request crossed a release"),
            Self::Detach(_) => clause!("24.008 4.7.4.1.4", "b.1: the request crossed a release"),
            Self::Service(_) => clause!("24.008 4.7.13.5", "b.1: the request crossed a release"),
        }
    }

    /// The MS enters another routing area.
    pub fn new_area(self) -> Clause {
        match self {
            Self::Attach(_) => clause!("24.008 4.7.3.1.5", "f: a new routing area"),
            Self::Update(_) => clause!("24.008 4.7.5.1.5", "e: a new routing area"),
            Self::Detach(_) => clause!("24.008 4.7.4.1.4", "f: a new routing area"),
            Self::Service(_) => clause!("24.008 4.7.13.5", "e: a new routing area"),
        }
    }
}

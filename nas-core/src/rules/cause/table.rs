//! The words in which a row says what a cause does.

use crate::host::{Mode, UpdateStatus};
use crate::ie::Cause;

/// The procedures that a row covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Procedures(u8);

impl Procedures {
    /// An attach for packet services alone.
    pub const ATTACH: Self = Self(1);
    /// A combined attach.
    pub const COMBINED_ATTACH: Self = Self(1 << 1);
    /// A normal tracking area, routing area or location update.
    pub const UPDATE: Self = Self(1 << 2);
    /// A periodic tracking area update.
    pub const PERIODIC_UPDATE: Self = Self(1 << 3);
    /// A combined update.
    pub const COMBINED_UPDATE: Self = Self(1 << 4);
    /// A service request, or in MM a CM service request or an ABORT.
    pub const SERVICE: Self = Self(1 << 5);
    /// A detach by the network.
    pub const DETACH: Self = Self(1 << 6);
    /// An AUTHENTICATION REJECT, which acts as cause #3 does.
    pub const AUTHENTICATION: Self = Self(1 << 7);

    /// Those of both sets.
    pub const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(super) const fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

/// What a cause forbids.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Forbid {
    /// The tracking or location area, "for roaming".
    AreaForRoaming,
    /// The tracking or location area, "for regional provision of service".
    AreaForRegionalService,
    /// The PLMN.
    Plmn,
    /// The PLMN, "for GPRS service".
    PlmnForGprs,
    /// The cell's CSG. The row does not apply to a cell that has none, nor in 2G.
    Csg,
    /// The PLMN on this technology, for twice the search period.
    PlmnAndRat,
}

/// What a cause does to one system's registration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Effect {
    pub(super) status: Option<UpdateStatus>,
    pub(super) flags: u8,
}

pub(super) const DELETE_IDENTITY: u8 = 1;
pub(super) const RESET_ATTEMPTS: u8 = 1 << 1;
pub(super) const EXHAUST_ATTEMPTS: u8 = 1 << 2;
pub(super) const INVALIDATE_USIM: u8 = 1 << 3;
pub(super) const IMSI_DETACHED: u8 = 1 << 4;

impl Effect {
    /// Leaves the update status as it is.
    pub const KEEP_STATUS: Self = Self { status: None, flags: 0 };
    /// Sets EU2, GU2 or U2.
    pub const NOT_UPDATED: Self = Self { status: Some(UpdateStatus::NotUpdated), flags: 0 };
    /// Sets EU3, GU3 or U3.
    pub const ROAMING_NOT_ALLOWED: Self =
        Self { status: Some(UpdateStatus::RoamingNotAllowed), flags: 0 };

    const fn with(self, flag: u8) -> Self {
        Self { flags: self.flags | flag, ..self }
    }

    pub(super) const fn has(self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// Deletes the temporary identity, the stored areas and the key set.
    pub const fn delete_identity(self) -> Self {
        self.with(DELETE_IDENTITY)
    }

    /// Resets the attempt counter: that of the attach after an attach or a detach, else that of the
    /// update.
    pub const fn reset_attempts(self) -> Self {
        self.with(RESET_ATTEMPTS)
    }

    /// Sets that counter to its limit.
    pub const fn exhaust_attempts(self) -> Self {
        self.with(EXHAUST_ATTEMPTS)
    }

    /// Considers the USIM invalid for the system's domain.
    pub const fn invalidate_usim(self) -> Self {
        self.with(INVALIDATE_USIM)
    }

    /// Circuit services: the UE is no longer IMSI attached. Deleting the identity implies it.
    pub const fn imsi_detached(self) -> Self {
        self.with(IMSI_DETACHED)
    }
}

/// The columns of a row that all three protocols have.
#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed)] // The tables have a hundred rows.
pub(super) struct Columns {
    procedures: Procedures,
    /// Zero, which no cause with a row is, fills the rest.
    causes: [u8; 4],
    mode: Option<Mode>,
    pub own: Effect,
    pub cs: Option<Effect>,
    pub forbid: Option<Forbid>,
    pub flags: u16,
}

pub(super) const DELETE_EQUIVALENT_PLMNS: u16 = 1;
pub(super) const REMOVE_TAI: u16 = 1 << 1;
pub(super) const SELECT_PLMN: u16 = 1 << 2;
pub(super) const BACK_OFF: u16 = 1 << 3;
pub(super) const SAME_IN_OTHER_RAT: u16 = 1 << 4;
pub(super) const CS_IF_ATTACHED: u16 = 1 << 5;
pub(super) const DEREGISTER: u16 = 1 << 6;
pub(super) const PLMN_SEARCH: u16 = 1 << 7;
pub(super) const AWAIT_RELEASE: u16 = 1 << 8;
pub(super) const LAPSE_ASSOCIATION: u16 = 1 << 9;

impl Columns {
    pub const fn has(&self, flag: u16) -> bool {
        self.flags & flag != 0
    }

    pub fn covers(&self, procedure: Procedures, cause: Cause, mode: Mode) -> bool {
        self.procedures.overlaps(procedure)
            && self.causes.iter().any(|&listed| listed != 0 && listed == cause.value())
            && self.mode.is_none_or(|only| only == mode)
    }
}

/// All that some causes do in some procedures. `F` names what only one protocol does.
#[derive(Clone, Copy, Debug)]
pub struct Row<F> {
    pub(super) columns: Columns,
    pub(super) follow_up: Option<F>,
}

/// A row for these causes in these procedures, with what they do to the rejected system.
///
/// # Panics
///
/// With more than four causes. The tables are constants, so that fails the build.
pub const fn on<F>(procedures: Procedures, mut listed: &[Cause], own: Effect) -> Row<F> {
    let mut causes = [0; 4];
    let mut free: &mut [u8] = &mut causes;
    assert!(listed.len() <= free.len());
    while let ([cause, rest @ ..], [slot, others @ ..]) = (listed, free) {
        *slot = cause.value();
        (listed, free) = (rest, others);
    }
    let columns = Columns { procedures, causes, mode: None, own, cs: None, forbid: None, flags: 0 };
    Row { columns, follow_up: None }
}

impl<F: Copy> Row<F> {
    const fn with(mut self, flag: u16) -> Self {
        self.columns.flags |= flag;
        self
    }

    /// The row is only for a UE in this mode of operation.
    pub const fn only_in(mut self, mode: Mode) -> Self {
        self.columns.mode = Some(mode);
        self
    }

    /// Deletes the list of equivalent PLMNs.
    pub const fn delete_equivalent_plmns(self) -> Self {
        self.with(DELETE_EQUIVALENT_PLMNS)
    }

    /// Removes the current TAI from the TAI list.
    pub const fn remove_tai(self) -> Self {
        self.with(REMOVE_TAI)
    }

    /// Puts the current area, PLMN or CSG on a forbidden list. Cell selection follows by itself.
    pub const fn forbid(mut self, what: Forbid) -> Self {
        self.columns.forbid = Some(what);
        self
    }

    /// Starts T3346 or T3246. The row does not apply to a reject with no usable value for it.
    pub const fn back_off(self) -> Self {
        self.with(BACK_OFF)
    }

    /// Enters EMM-DEREGISTERED or GMM-DEREGISTERED. The substate follows from what the row leaves.
    pub const fn deregister(self) -> Self {
        self.with(DEREGISTER)
    }

    /// Enters the substate PLMN-SEARCH, which no fact would show.
    pub const fn enter_plmn_search(self) -> Self {
        self.with(PLMN_SEARCH)
    }

    /// Performs a PLMN selection.
    pub const fn select_plmn(self) -> Self {
        self.with(SELECT_PLMN)
    }

    /// Starts T3440 or T3340, in which the network is to release the connection.
    pub const fn await_release(self) -> Self {
        self.with(AWAIT_RELEASE)
    }

    /// Does the same to the other packet system: GMM's for EMM, EMM's for GMM.
    pub const fn same_in_other_rat(self) -> Self {
        self.with(SAME_IN_OTHER_RAT)
    }

    /// What it does to the registration for circuit services.
    pub const fn and_cs(mut self, effect: Effect) -> Self {
        self.columns.cs = Some(effect);
        self
    }

    /// What it does to that registration "if the MS is IMSI attached".
    pub const fn and_cs_if_attached(self, effect: Effect) -> Self {
        self.and_cs(effect).with(CS_IF_ATTACHED)
    }

    /// The rejected system's next combined update is one "with IMSI attach".
    pub const fn lapse_association(self) -> Self {
        self.with(LAPSE_ASSOCIATION)
    }

    /// What the machine then does by itself.
    pub const fn then(mut self, follow_up: F) -> Self {
        self.follow_up = Some(follow_up);
        self
    }

    /// What [`then`](Self::then) has named.
    pub const fn follow_up(&self) -> Option<F> {
        self.follow_up
    }
}

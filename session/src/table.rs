//! The table of EPS bearers and PDP contexts.

use core::ops::{Index, IndexMut};

use nas_core::capacity::BEARERS;
use nas_core::facts::built::IfBuilt;
use nas_core::facts::{GSM_UMTS, built};
use nas_core::message::TransactionId;
use nas_timers::Instant;

use crate::connection::Connection;
use crate::data_off::Report;
use crate::transaction::{Asked, Phase, Procedure, Task};

/// The EPS bearer identities and NSAPIs that a context can have.
pub(crate) const IDENTITIES: core::ops::Range<u8> = 5..16;

/// A row of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place(pub usize);

impl Place {
    /// The bound lets the compiler see that indexing cannot fail.
    #[inline(always)]
    pub fn index(self) -> usize {
        if BEARERS.is_power_of_two() { self.0 % BEARERS } else { self.0.min(BEARERS - 1) }
    }
}

/// A set of rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Places(u16);

impl Places {
    pub const NONE: Self = Self(0);

    #[inline(always)]
    pub fn has(self, at: Place) -> bool {
        u32::from(self.0) >> at.index() & 1 != 0
    }

    #[inline(always)]
    #[must_use]
    pub fn with(self, at: Place, is_in: bool) -> Self {
        let bit = 1_u32 << at.index();
        Self(if is_in { self.0 | bit as u16 } else { self.0 & !bit as u16 })
    }

    pub fn count(self) -> u8 {
        let (mut rest, mut count) = (self.0, 0);
        while rest != 0 {
            rest &= rest - 1;
            count += 1;
        }
        count
    }
}

/// The rows of the table, in order.
pub(crate) struct Rows {
    next: usize,
    end: usize,
}

impl Iterator for Rows {
    type Item = Place;

    #[inline(always)]
    fn next(&mut self) -> Option<Place> {
        let at = self.next;
        if at == self.end {
            return None;
        }
        self.next += 1;
        Some(Place(at))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub(crate) struct Slot {
    /// The EPS bearer identity or NSAPI, or zero until it has one.
    pub id: u8,
    pub task: Option<Task>,
    pub connection: Connection,
    /// When the task's timer expires, or its turn in a backlog comes.
    pub deadline: Instant,
    /// The row of its connection's default bearer, which may be its own. As a whole word it fills the
    /// row to 32 octets, which are the cheapest to index.
    default: IfBuilt<u32, { built::DEDICATED_BEARERS as usize }>,
    pub data_off: IfBuilt<Report, { built::DATA_OFF as usize }>,
    /// As the UE writes it.
    pub transaction_id: IfBuilt<Option<TransactionId>, { GSM_UMTS as usize }>,
}

impl Slot {
    const FREE: Self = Self {
        id: 0,
        task: None,
        connection: Connection::NONE,
        deadline: Instant::ZERO,
        default: IfBuilt::new(0),
        data_off: IfBuilt::new(Report::Made),
        transaction_id: IfBuilt::new(None),
    };

    /// It is to ask for its context anew.
    pub fn forget_identities(&mut self) {
        self.id = 0;
        self.transaction_id.set(None);
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub(crate) struct Table {
    /// The rows of active bearers, and those held for a context that we have asked for.
    pub used: Places,
    pub active: Places,
    slots: [Slot; BEARERS],
    /// ISR was already active when these were activated.
    pub after_isr: IfBuilt<Places, { GSM_UMTS as usize }>,
}

impl Index<Place> for Table {
    type Output = Slot;

    #[inline(always)]
    fn index(&self, at: Place) -> &Slot {
        &self.slots[at.index()]
    }
}

impl IndexMut<Place> for Table {
    #[inline(always)]
    fn index_mut(&mut self, at: Place) -> &mut Slot {
        &mut self.slots[at.index()]
    }
}

impl Table {
    pub const EMPTY: Self = Self {
        used: Places::NONE,
        active: Places::NONE,
        slots: [Slot::FREE; BEARERS],
        after_isr: IfBuilt::new(Places::NONE),
    };

    /// How many rows there are up to the last that is in use.
    pub fn end(&self) -> usize {
        (u16::BITS - self.used.0.leading_zeros()) as usize
    }

    /// Every row in use, and some that are free. Most UEs use only the first row of a long table.
    #[inline(always)]
    pub fn rows(&self) -> Rows {
        Rows { next: 0, end: if BEARERS <= 4 { BEARERS } else { self.end() } }
    }

    pub fn is_active(&self, at: Place) -> bool {
        self.active.has(at)
    }

    /// The row of the active bearer with this identity.
    pub fn find_active(&self, id: u8) -> Option<Place> {
        self.rows().find(|&at| self[at].id == id && self.is_active(at))
    }

    /// The default bearer of this row's connection.
    pub fn default(&self, at: Place) -> Place {
        if built::DEDICATED_BEARERS { Place(self[at].default.get() as usize) } else { at }
    }

    pub fn is_default(&self, at: Place) -> bool {
        self.is_linked(at, at)
    }

    pub fn is_dedicated(&self, at: Place) -> bool {
        self.default(at) != at && self.used.has(at)
    }

    /// Whether a row in use belongs to the connection of this default bearer.
    pub fn is_linked(&self, at: Place, default: Place) -> bool {
        self.default(at) == default && self.used.has(at)
    }

    /// Whether a row in use belongs to the connection of this default bearer, and is another.
    pub fn is_dedicated_of(&self, at: Place, default: Place) -> bool {
        built::DEDICATED_BEARERS && at != default && self.is_linked(at, default)
    }

    pub fn connection(&self, at: Place) -> &Connection {
        &self[self.default(at)].connection
    }

    pub fn connection_mut(&mut self, at: Place) -> &mut Connection {
        let default = self.default(at);
        &mut self[default].connection
    }

    pub fn procedure(&self, at: Place) -> Option<Procedure> {
        self[at].task.as_ref().map(|task| task.procedure)
    }

    pub fn is_releasing(&self, at: Place) -> bool {
        self.procedure(at) == Some(Procedure::Release)
    }

    /// Whether the UE has asked to end this bearer's whole connection.
    pub fn is_disconnecting(&self, at: Place) -> bool {
        self.is_releasing(self.default(at))
    }

    pub fn is_in(&self, at: Place, phase: Phase) -> bool {
        self[at].task.as_ref().is_some_and(|task| task.phase == phase)
    }

    pub fn has_task(&self) -> bool {
        self.rows().any(|at| self[at].task.is_some())
    }

    /// Begins a procedure, for this request of the user's or by the UE's own choice.
    pub fn begin(&mut self, at: Place, procedure: Procedure, request: Option<Asked>) {
        self[at].task = Some(Task::new(procedure, request));
    }

    /// Takes a row for a bearer of an existing connection, or with `None` for a new connection.
    pub fn reserve(&mut self, default: Option<Place>) -> Option<Place> {
        let at = Rows { next: 0, end: BEARERS }.find(|&at| !self.used.has(at))?;
        self.link(at, default.unwrap_or(at));
        Some(at)
    }

    /// Holds this row for a bearer of this default bearer's connection.
    pub fn link(&mut self, at: Place, default: Place) {
        self.used = self.used.with(at, true);
        self[at].default.set(default.0 as u32);
    }

    pub fn activate(&mut self, at: Place, is_isr_active: bool) {
        self.active = self.active.with(at, true);
        self.after_isr.set(self.after_isr.get().with(at, is_isr_active));
    }

    /// The row stays in use.
    pub fn deactivate(&mut self, at: Place) {
        self.active = self.active.with(at, false);
        self.after_isr.set(self.after_isr.get().with(at, false));
    }

    pub fn clear(&mut self, at: Place) {
        self.deactivate(at);
        self.used = self.used.with(at, false);
        self[at] = Slot::FREE;
    }
}

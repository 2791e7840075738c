//! The table of EPS bearers and PDP contexts, and how one begins and ends.

use core::ops::{Index, IndexMut};

use nas_core::capacity::BEARERS;
use nas_core::facts::{Tin, built};
use nas_core::host::{Indication, Reason};
use nas_core::ie::{PdnType, SessionCause};
use nas_core::message::TransactionId;
use nas_core::persist;
use nas_core::runtime::Context;
use nas_core::runtime::sleep::{Persist, Tape};

use crate::Sessions;
use crate::back_off::ApnKey;
use crate::data_off::Report;
use crate::store::Item;
use crate::transaction::{Procedure, Task};

/// The EPS bearer identities and NSAPIs that a context can have.
pub(crate) const IDENTITIES: core::ops::Range<u8> = 5..16;

/// A row of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place(u8);

impl Place {
    /// The bound lets the compiler see that indexing cannot fail.
    pub fn index(self) -> usize {
        usize::from(self.0).min(BEARERS - 1)
    }
}

/// What holds for a whole PDN connection. Its default bearer keeps it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Connection {
    /// The APN we asked for, which back-offs go by (TS 24.301 6.3.5).
    pub apn: ApnKey,
    /// The type we asked for.
    pub pdn_type: PdnType,
    pub emergency: bool,
    pub normal_priority: bool,
    pub dhcp: bool,
    pub p_cscf: bool,
    pub rate_control: bool,
    pub handover: bool,
    pub reliable_data: bool,
    pub data_off: Report,
    /// The network has sent extended options for it.
    pub extended_options: bool,
    /// The network allows the type it gave, and no other (TS 24.301 6.2.2).
    pub only_type: bool,
    pub control_plane_only: bool,
    /// The bearer control mode is "MS/NW", not "MS only".
    pub network_control: bool,
    /// The network asked for it (TS 24.008 6.1.3.1.2).
    pub by_network: bool,
    /// Zero if the network has not said.
    pub mtu: u16,
}

impl Connection {
    pub const PLAIN: Self = Self {
        apn: ApnKey::NO_APN,
        pdn_type: PdnType::IPV4V6,
        emergency: false,
        normal_priority: false,
        dhcp: false,
        p_cscf: false,
        rate_control: false,
        handover: false,
        reliable_data: false,
        data_off: Report::Made,
        extended_options: false,
        only_type: false,
        control_plane_only: false,
        network_control: false,
        by_network: false,
        mtu: 0,
    };

    pub fn is_emergency(&self) -> bool {
        built::EMERGENCY && self.emergency
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum State {
    Free,
    /// Held for a context that we have asked for.
    Pending,
    Active,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Slot {
    pub state: State,
    /// The EPS bearer identity or NSAPI, or zero until it has one.
    pub id: u8,
    /// The default bearer of its connection, which may be itself.
    pub default: Place,
    /// As the UE writes it.
    pub transaction_id: Option<TransactionId>,
    /// ISR was already active when it was activated.
    pub after_isr: bool,
    pub connection: Connection,
    pub task: Option<Task>,
}

impl Slot {
    const FREE: Self = Self {
        state: State::Free,
        id: 0,
        default: Place(0),
        transaction_id: None,
        after_isr: false,
        connection: Connection::PLAIN,
        task: None,
    };

    pub fn is_active(&self) -> bool {
        self.state == State::Active
    }

    pub fn procedure(&self) -> Option<Procedure> {
        self.task.as_ref().map(|task| task.procedure)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Table {
    slots: [Slot; BEARERS],
    /// The rows from this one on are free. Most UEs use one row, and every step looks at them.
    end: u8,
}

impl Index<Place> for Table {
    type Output = Slot;

    #[cfg_attr(target_os = "none", inline(never))]
    fn index(&self, at: Place) -> &Slot {
        &self.slots[at.index()]
    }
}

impl IndexMut<Place> for Table {
    #[cfg_attr(target_os = "none", inline(never))]
    fn index_mut(&mut self, at: Place) -> &mut Slot {
        &mut self.slots[at.index()]
    }
}

impl Table {
    pub const EMPTY: Self = Self { slots: [Slot::FREE; BEARERS], end: 0 };

    /// The rows up to the last that is in use now.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = Place> + use<> {
        (0..self.end).map(Place)
    }

    /// The first row in use that `matches`.
    pub fn find(&self, matches: impl Fn(&Slot) -> bool) -> Option<Place> {
        self.rows().find(|&at| self[at].state != State::Free && matches(&self[at]))
    }

    #[cfg_attr(target_os = "none", inline(never))]
    pub fn active(&self, id: u8) -> Option<Place> {
        self.find(|slot| slot.is_active() && slot.id == id)
    }

    /// The default bearer of this row's connection.
    pub fn default(&self, at: Place) -> Place {
        if built::DEDICATED_BEARERS { self[at].default } else { at }
    }

    pub fn is_dedicated(&self, at: Place) -> bool {
        built::DEDICATED_BEARERS && self[at].state != State::Free && self[at].default != at
    }

    pub fn is_default(&self, at: Place) -> bool {
        self[at].state != State::Free && self.default(at) == at
    }

    /// Whether a row in use belongs to the connection of this default bearer.
    pub fn is_linked(&self, at: Place, default: Place) -> bool {
        self[at].state != State::Free && self.default(at) == default
    }

    #[cfg_attr(target_os = "none", inline(never))]
    pub fn connection(&self, at: Place) -> &Connection {
        &self[self.default(at)].connection
    }

    pub fn count_active(&self) -> u8 {
        self.rows().filter(|&at| self[at].is_active()).count() as u8
    }

    pub fn free(&self) -> Option<Place> {
        (0..BEARERS as u8).map(Place).find(|&at| self[at].state == State::Free)
    }

    /// Takes a row for a bearer of an existing connection, or with `None` for a new connection.
    pub fn reserve(&mut self, default: Option<Place>) -> Option<Place> {
        let at = self.free()?;
        self.set_state(at, State::Pending).default = default.unwrap_or(at);
        Some(at)
    }

    /// Puts a row in a state other than `Free`.
    #[inline(never)]
    pub fn set_state(&mut self, at: Place, state: State) -> &mut Slot {
        self.end = self.end.max(at.0 + 1);
        self[at].state = state;
        &mut self[at]
    }

    #[inline(never)]
    fn clear(&mut self, at: Place) {
        self[at] = Slot::FREE;
        self.end = self.rows().rfind(|&at| self[at].state != State::Free).map_or(0, |at| at.0 + 1);
    }
}

impl Sessions {
    /// Enters BEARER CONTEXT ACTIVE or PDP-ACTIVE.
    pub(crate) fn activate(&mut self, cx: &mut Context<'_>, at: Place) {
        self.finish(cx, at);
        let slot = self.table.set_state(at, State::Active);
        self.no_handover.take_if(|apn| slot.default == at && *apn == slot.connection.apn);
        slot.after_isr = cx.tin() == Some(Tin::RatRelated);
        cx.indicate(Indication::BearerActivated(slot.id));
    }

    /// Ends a bearer, and with a default bearer its connection, with no signalling. Requests that
    /// were under way for them fail for this reason.
    pub(crate) fn deactivate(&mut self, cx: &mut Context<'_>, at: Place, reason: Reason) {
        for other in self.table.rows() {
            if other != at && self.table.is_linked(other, at) {
                self.deactivate_one(cx, other, reason);
            }
        }
        self.deactivate_one(cx, at, reason);
    }

    /// The same, when the network does not know: the next update must give the bearer status.
    pub(crate) fn deactivate_unilaterally(&mut self, cx: &mut Context<'_>, at: Place) {
        let slot = &self.table[at];
        if slot.is_active() {
            cx.deactivate_bearer_locally();
        }
        // The network still holds extended DRX back for it (TS 24.301 5.3.12, TS 24.008 4.7.2.10).
        if slot.is_active() && slot.connection.is_emergency() {
            cx.give_up_extended_drx();
        }
        self.deactivate(cx, at, Reason::NoSuchConnection);
    }

    fn deactivate_one(&mut self, cx: &mut Context<'_>, at: Place, reason: Reason) {
        self.end(cx, at, reason);
        self.free(at);
    }

    /// Ends a row's procedure, and tells the user if its bearer was active.
    pub(crate) fn end(&mut self, cx: &mut Context<'_>, at: Place, reason: Reason) {
        if self.table[at].procedure() == Some(Procedure::Release) {
            self.finish(cx, at);
        }
        self.abort(cx, at, reason);
        if self.table[at].is_active() {
            let cause: Option<SessionCause> = match reason {
                Reason::SessionRejected(cause) => Some(cause),
                _ => None,
            };
            cx.indicate(Indication::BearerDeactivated(self.table[at].id, cause));
        }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn free(&mut self, at: Place) {
        self.table.clear(at);
        self.store.remove_from(at, Item::Apn);
    }

    /// Whether another context is within our own limit and the PLMN's (TS 24.301 6.5.0,
    /// TS 24.008 6.1.3.0).
    pub(crate) fn has_room(&self, cx: &Context<'_>) -> bool {
        let limit = self.back_offs.bearer_limit(cx, self.on_lte());
        let used = self.table.rows().filter(|&at| self.table[at].state != State::Free).count();
        used < BEARERS.min(limit.into())
    }
}

impl Persist for Place {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let row = tape.octet(self.0);
        tape.put(self, (usize::from(row) < BEARERS).then_some(Self(row)));
    }
}

persist!(enum State [State::Free, State::Active]);
persist! {
    struct Connection {
        apn, pdn_type, mtu, extended_options, control_plane_only, only_type, data_off, normal_priority,
        dhcp, p_cscf, rate_control, handover, reliable_data, network_control, by_network,
    }
    at_rest { emergency: false }
}
persist!(struct Slot { state, id, default, connection, transaction_id, after_isr } at_rest { task: None });

impl Persist for Table {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let end = tape.count(self.end.into(), BEARERS);
        tape.put(&mut self.end, Some(end as u8));
        self.slots.iter_mut().take(end).for_each(|slot| slot.persist(tape));
    }
}

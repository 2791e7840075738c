//! The checks of a traffic flow template against what a connection holds (TS 24.301 6.4.2.4 and
//! 6.4.3.4; TS 24.008 6.1.3.2.3 and 6.1.3.3.4).
//!
//! The host matches packets, so only what these checks need is kept of each filter.

use nas_core::clause;
use nas_core::facts::built;
use nas_core::host::{Clause, Payload};
use nas_core::ie::{FilterDirection, SessionCause as Cause, Tft, TftError, TftOperation, Writer};
use nas_core::runtime::Context;

use crate::Sessions;
use crate::store::Item;
use crate::table::{Place, Places};

/// A filter is stored as its identifier with these flags, and then its precedence.
const PRESENT: u8 = 0x10;
const UPLINK: u8 = 0x20;
const OURS: u8 = 0x40;

const IDENTIFIERS: u8 = 16;

/// First octets of a TFT (TS 24.008 10.5.6.12). The low half counts the filters.
const DELETE_EXISTING_TFT: u8 = 0x40;
const DELETE_FILTERS: u8 = 0xa0;
const MOST_LISTED: u8 = 15;

/// The packet filters of a bearer. In each set, bit n stands for identifier n.
pub(crate) struct Filters {
    pub present: u32,
    pub uplink: u32,
    /// Those that the UE created.
    pub ours: u32,
    precedences: [u8; IDENTIFIERS as usize],
}

impl Filters {
    pub const NONE: Self = Self { present: 0, uplink: 0, ours: 0, precedences: [0; _] };

    fn insert(&mut self, id: u8, is_uplink: bool, is_ours: bool, precedence: u8) {
        let id = id % IDENTIFIERS;
        self.present |= 1 << id;
        self.uplink |= u32::from(is_uplink) << id;
        self.ours |= u32::from(is_ours) << id;
        self.precedences[usize::from(id)] = precedence;
    }

    /// Those that the network created.
    pub fn networks(&self) -> u32 {
        self.present & !self.ours
    }

    /// Whether the UE has an uplink filter among its own, or has none of its own.
    pub fn keeps_own_uplink(&self) -> bool {
        self.ours == 0 || self.ours & self.uplink != 0
    }

    pub fn has(&self, id: u8) -> bool {
        self.present >> id & 1 != 0
    }

    /// The octets of the TFT that deletes them, or as many as it can list.
    pub fn deletion<'b>(&self, buffer: &'b mut [u8; 1 + MOST_LISTED as usize]) -> &'b [u8] {
        let mut count = 0;
        for id in 0..IDENTIFIERS {
            if self.has(id)
                && let Some(place) = buffer.get_mut(1 + count)
            {
                *place = id;
                count += 1;
            }
        }
        buffer[0] = DELETE_FILTERS | count as u8;
        buffer.get(..1 + count).unwrap_or_default()
    }

    /// Removes those that an operation deletes or replaces.
    fn make_way(&mut self, edit: &Edit) {
        let kept = !(edit.deleted | edit.added.present);
        self.present &= kept;
        self.uplink &= kept;
        self.ours &= kept;
    }

    pub fn apply(&mut self, edit: &Edit) {
        self.make_way(edit);
        let added = &edit.added;
        self.present |= added.present;
        self.uplink |= added.uplink;
        self.ours |= added.ours;
        for id in 0..IDENTIFIERS {
            if added.has(id) {
                self.precedences[usize::from(id)] = added.precedences[usize::from(id)];
            }
        }
    }

    fn shares_precedence(&self, other: &Self) -> bool {
        for id in 0..IDENTIFIERS {
            for other_id in 0..IDENTIFIERS {
                if self.has(id)
                    && other.has(other_id)
                    && self.precedences[usize::from(id)] == other.precedences[usize::from(other_id)]
                {
                    return true;
                }
            }
        }
        false
    }
}

/// What the operation of a TFT does.
pub(crate) struct Edit {
    pub added: Filters,
    /// The set of identifiers that it deletes.
    deleted: u32,
    /// Some filter has no direction, as before Release 7.
    pub lacks_direction: bool,
}

impl Edit {
    pub fn of(tft: Tft<'_>, ours: bool) -> Self {
        let mut edit = Self { added: Filters::NONE, deleted: 0, lacks_direction: false };
        if matches!(tft.operation(), TftOperation::Create | TftOperation::Delete) {
            edit.deleted = u32::MAX;
        }
        for id in tft.deleted_filters() {
            edit.deleted |= 1 << id;
        }
        for filter in tft.filters() {
            let direction = filter.direction();
            edit.lacks_direction |= direction == FilterDirection::PreRelease7;
            let is_uplink = direction != FilterDirection::Downlink;
            edit.added.insert(filter.id(), is_uplink, ours, filter.precedence());
        }
        edit
    }
}

/// The TFT of a message, if it has one, on its way through the checks to a bearer.
pub(crate) struct TftChange<'a> {
    pub tft: Option<Tft<'a>>,
    pub at: Place,
    /// It is not for that row, but for a new bearer of the same connection.
    is_beside: bool,
    /// The UE asked for it.
    ours: bool,
    /// It is for a bearer that is being activated.
    is_first: bool,
    /// The rows that have an older filter with the precedence of a new one.
    clashes: Places,
}

impl<'a> TftChange<'a> {
    /// For the bearer of this row.
    pub fn of(at: Place, tft: Option<Tft<'a>>, ours: bool) -> Self {
        Self { tft, at, is_beside: false, ours, is_first: false, clashes: Places::NONE }
    }

    /// For a new bearer of this row's connection.
    pub fn beside(at: Place, tft: Tft<'a>, ours: bool) -> Self {
        Self { is_beside: true, ..Self::of(at, Some(tft), ours) }
    }

    /// The TFT, in a build that keeps packet filters.
    fn to_keep(&self) -> Option<Tft<'a>> {
        if built::DEDICATED_BEARERS { self.tft } else { None }
    }

    /// The rule for its clashes.
    pub fn clause(&self, on_lte: bool) -> Clause {
        match (on_lte, self.is_first) {
            (true, true) => clause!("24.301 6.4.2.4", "a filter lost its precedence"),
            (true, false) => clause!("24.301 6.4.3.4", "a filter lost its precedence"),
            (false, true) => clause!("24.008 6.1.3.2.3", "a filter lost its precedence"),
            (false, false) => clause!("24.008 6.1.3.3.4", "a filter lost its precedence"),
        }
    }

    pub fn clashes_with(&self, at: Place) -> bool {
        built::DEDICATED_BEARERS && self.clashes.has(at)
    }
}

impl Sessions {
    pub(crate) fn filters(&self, at: Place) -> Filters {
        let mut filters = Filters::NONE;
        for &[flags, precedence] in self.store.octets(at, Item::Filters).as_chunks().0 {
            filters.insert(flags, flags & UPLINK != 0, flags & OURS != 0, precedence);
        }
        filters
    }

    /// Gives the cause to refuse the TFT with, or else notes its clashes.
    pub(crate) fn check_tft(&self, change: &mut TftChange<'_>) -> Result<(), Cause> {
        let &mut TftChange { tft: Some(tft), at, is_beside, ours, .. } = change else {
            return Ok(());
        };
        if !built::DEDICATED_BEARERS {
            return if needs_no_filter(tft) { Ok(()) } else { Err(Cause::INSUFFICIENT_RESOURCES) };
        }
        change.is_first = is_beside || !self.table.is_active(at);
        let dedicated = is_beside || self.table.is_dedicated(at);
        let mut filters = if is_beside { Filters::NONE } else { self.filters(at) };
        let (operation, edit) = (tft.operation(), Edit::of(tft, ours));

        // TS 24.008 6.1.3.3.4 a 3 and a 6: each side may change only the filters it created.
        let changed = match operation {
            TftOperation::Delete | TftOperation::DeleteFilters => edit.deleted,
            TftOperation::ReplaceFilters => edit.added.present,
            _ => 0,
        };
        let others = if ours { filters.networks() } else { filters.ours };
        if is_beside && operation != TftOperation::Create
            || dedicated && operation == TftOperation::Delete
            || !self.on_lte() && changed & others != 0
        {
            return Err(Cause::SEMANTIC_ERROR_IN_TFT_OPERATION);
        }
        if operation == TftOperation::Ignore {
            return Ok(());
        }
        tft.check().map_err(TftError::cause)?;
        // TS 24.008 6.1.3.3.4 b 7, which ESM lacks.
        if !self.on_lte()
            && operation == TftOperation::NoOperation
            && tft.parameters().next().is_none()
        {
            return Err(Cause::SYNTACTICAL_ERROR_IN_TFT_OPERATION);
        }

        filters.apply(&edit);
        // ESM looks for the uplink filter among the network's own, if it has any.
        let networks = filters.networks();
        let among = if self.on_lte() && networks != 0 { networks } else { filters.present };
        if dedicated && filters.present == 0 {
            return Err(Cause::SEMANTIC_ERROR_IN_TFT_OPERATION);
        }
        if dedicated && filters.uplink & among == 0 {
            return Err(Cause::SEMANTIC_ERRORS_IN_PACKET_FILTERS);
        }

        for other in self.table.rows() {
            let mut older = self.filters(other);
            if other == at && !is_beside {
                older.make_way(&edit);
            }
            if self.table.is_linked(other, self.table.default(at))
                && older.shares_precedence(&edit.added)
            {
                change.clashes = change.clashes.with(other, true);
            }
        }
        Ok(())
    }

    /// Stores what a checked TFT makes of this row's filters. If there is no room, nothing changes.
    pub(crate) fn keep_filters(&mut self, at: Place, change: &TftChange<'_>) -> Result<(), Cause> {
        let Some(tft) = change.to_keep() else { return Ok(()) };
        let mut filters = self.filters(at);
        filters.apply(&Edit::of(tft, change.ours));
        let mut buffer = [0; 2 * IDENTIFIERS as usize];
        let mut out = Writer::new(&mut buffer);
        for id in 0..IDENTIFIERS {
            if filters.has(id) {
                let flag = |set: u32, flag| (set >> id & 1) as u8 * flag;
                out.octet(id | PRESENT | flag(filters.uplink, UPLINK) | flag(filters.ours, OURS));
                out.octet(filters.precedences[usize::from(id)]);
            }
        }
        let octets = out.finish().unwrap_or_default();
        self.store.put(at, Item::Filters, octets).ok_or(Cause::INSUFFICIENT_RESOURCES)
    }

    /// Gives the host the TFT, and releases the bearers whose filters it has displaced (case d 2).
    pub(crate) fn use_filters(&mut self, cx: &mut Context<'_>, at: Place, change: &TftChange<'_>) {
        if let Some(tft) = change.to_keep()
            && tft.operation() != TftOperation::Ignore
        {
            cx.payload(Payload::Tft(self.table[at].id), tft.as_octets());
        }
        for other in self.table.rows() {
            if change.clashes_with(other) {
                cx.decided(change.clause(self.on_lte()));
                self.release(cx, other);
            }
        }
    }
}

/// Whether a UE that keeps no packet filter can obey this TFT: it is to be ignored, or is a deletion
/// with no fault, which counts as done if there is no TFT (TS 24.301 6.4.3.4 a 2).
fn needs_no_filter(tft: Tft<'_>) -> bool {
    match *tft.as_octets() {
        [DELETE_EXISTING_TFT] => true,
        [first, ref identifiers @ ..] if first & !MOST_LISTED == DELETE_FILTERS => {
            !identifiers.is_empty() && identifiers.len() == usize::from(first & MOST_LISTED)
        }
        _ => tft.operation() == TftOperation::Ignore,
    }
}

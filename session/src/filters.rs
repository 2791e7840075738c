//! The checks of a traffic flow template against what a connection holds (TS 24.301 6.4.2.4 and
//! 6.4.3.4; TS 24.008 6.1.3.2.3 and 6.1.3.3.4).
//!
//! The host matches packets, so only what these checks need is kept of each filter.

use nas_core::clause;
use nas_core::host::{Clause, Flow, Payload};
use nas_core::ie::{
    EpsQos, FilterDirection, PacketFilter, Qos, SessionCause as Cause, Tft, TftError, TftOperation,
};
use nas_core::runtime::Context;

use crate::store::Item;
use crate::table::Place;
use crate::{Bearer, Sessions};

const IDENTIFIER: u8 = 0x0f;
const PRESENT: u8 = 0x10;
const UPLINK: u8 = 0x20;
/// The UE created it.
const OURS: u8 = 0x40;

/// The parameter of a TFT that names existing filters.
const FILTER_IDENTIFIERS: u8 = 3;

fn flags(filter: PacketFilter<'_>, owner: u8) -> u8 {
    let uplink = if filter.direction() == FilterDirection::Downlink { 0 } else { UPLINK };
    filter.id() | PRESENT | uplink | owner
}

/// For each identifier: itself with those flags, and the precedence.
#[derive(Clone, Copy)]
pub(crate) struct Filters([[u8; 2]; 16]);

impl Filters {
    const NONE: Self = Self([[0; 2]; 16]);

    fn entry(&mut self, id: u8) -> &mut [u8; 2] {
        &mut self.0[usize::from(id & IDENTIFIER)]
    }

    /// Whether some filter has, of the flags in `mask`, exactly `flags`.
    fn any(&self, mask: u8, flags: u8) -> bool {
        self.0.iter().any(|filter| filter[0] & (mask | PRESENT) == flags | PRESENT)
    }

    fn has(&self, id: u8) -> bool {
        self.0[usize::from(id & IDENTIFIER)][0] != 0
    }

    /// Whether the UE has an uplink filter among its own, or has none of its own.
    fn keeps_own_uplink(&self) -> bool {
        !self.any(OURS, OURS) || self.any(OURS | UPLINK, OURS | UPLINK)
    }

    pub fn identifiers(&self) -> impl Iterator<Item = u8> {
        self.0.iter().filter(|filter| filter[0] != 0).map(|filter| filter[0] & IDENTIFIER)
    }
}

/// A TFT that has passed its checks.
pub(crate) struct Checked<'a> {
    tft: Tft<'a>,
    filters: Filters,
    /// Bit n: row n has an older filter with the precedence of a new one.
    clashes: u16,
    /// It is for a bearer that is being activated.
    is_first: bool,
}

impl Checked<'_> {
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
        self.clashes >> at.index() & 1 != 0
    }
}

/// Where a TFT is to go.
#[derive(Clone, Copy)]
pub(crate) enum Target {
    /// To a new bearer of the connection that this one belongs to.
    Beside(Place),
    Existing(Place),
}

impl Sessions {
    pub(crate) fn filters(&self, at: Place) -> Filters {
        let mut filters = Filters::NONE;
        for filter in self.store.get(at, Item::Filters).unwrap_or_default().as_chunks().0 {
            let &[flags, _] = filter;
            *filters.entry(flags) = *filter;
        }
        filters
    }

    /// What a TFT would make of a bearer's filters, or the cause to refuse it with.
    pub(crate) fn check_tft<'a>(
        &self,
        target: Target,
        tft: Tft<'a>,
        ours: bool,
    ) -> Result<Checked<'a>, Cause> {
        let (Target::Beside(at) | Target::Existing(at)) = target;
        let new = matches!(target, Target::Beside(_));
        let is_first = new || !self.table[at].is_active();
        let dedicated = new || !self.table.is_default(at);
        let mut filters = if new { Filters::NONE } else { self.filters(at) };
        let operation = tft.operation();
        let owner = if ours { OURS } else { 0 };

        if new && operation != TftOperation::Create
            || dedicated && operation == TftOperation::Delete
            || !self.on_lte() && changes_others_filters(&mut filters, tft, owner)
        {
            return Err(Cause::SEMANTIC_ERROR_IN_TFT_OPERATION);
        }
        if operation == TftOperation::Ignore {
            return Ok(Checked { tft, filters, clashes: 0, is_first });
        }
        tft.check().map_err(TftError::cause)?;
        // TS 24.008 6.1.3.3.4 b 7, which ESM lacks.
        if !self.on_lte()
            && operation == TftOperation::NoOperation
            && tft.parameters().next().is_none()
        {
            return Err(Cause::SYNTACTICAL_ERROR_IN_TFT_OPERATION);
        }

        if matches!(operation, TftOperation::Create | TftOperation::Delete) {
            filters = Filters::NONE;
        }
        let replaced = tft.filters().map(|filter| filter.id());
        tft.deleted_filters().chain(replaced).for_each(|id| *filters.entry(id) = [0; 2]);
        let clashes = self.clashes(target, &filters, tft);
        for filter in tft.filters() {
            *filters.entry(filter.id()) = [flags(filter, owner), filter.precedence()];
        }

        if dedicated && !filters.any(0, 0) {
            return Err(Cause::SEMANTIC_ERROR_IN_TFT_OPERATION);
        }
        // ESM looks for the uplink filter among the network's own, if it has any.
        let mask = if self.on_lte() && filters.any(OURS, 0) { UPLINK | OURS } else { UPLINK };
        if dedicated && !filters.any(mask, UPLINK) {
            return Err(Cause::SEMANTIC_ERRORS_IN_PACKET_FILTERS);
        }
        Ok(Checked { tft, filters, clashes, is_first })
    }

    /// `kept` is what the target keeps of its old filters.
    fn clashes(&self, target: Target, kept: &Filters, tft: Tft<'_>) -> u16 {
        let (Target::Beside(at) | Target::Existing(at)) = target;
        let mut clashes = 0;
        for other in
            self.table.rows().filter(|&it| self.table.is_linked(it, self.table.default(at)))
        {
            let is_target = other == at && matches!(target, Target::Existing(_));
            let old = if is_target { *kept } else { self.filters(other) };
            let taken = |precedence| old.0.iter().any(|old| old[0] != 0 && old[1] == precedence);
            clashes |= u16::from(tft.filters().any(|new| taken(new.precedence()))) << other.index();
        }
        clashes
    }

    /// Stores the filters. If there is no room, nothing changes.
    pub(crate) fn keep_filters(&mut self, at: Place, checked: &Checked<'_>) -> Result<(), Cause> {
        let mut packed = Filters::NONE;
        let present = checked.filters.0.iter().filter(|filter| filter[0] != 0);
        let count = packed.0.iter_mut().zip(present).map(|(to, from)| *to = *from).count();
        let octets = packed.0.get(..count).unwrap_or_default().as_flattened();
        self.store.put(at, Item::Filters, octets).ok_or(Cause::INSUFFICIENT_RESOURCES)
    }

    /// Gives the host the TFT, and releases the bearers whose filters it has displaced (case d 2).
    pub(crate) fn use_filters(&mut self, cx: &mut Context<'_>, at: Place, checked: &Checked<'_>) {
        if checked.tft.operation() != TftOperation::Ignore {
            cx.payload(Payload::Tft(self.table[at].id), checked.tft.as_octets());
        }
        for other in self.table.rows().filter(|&other| checked.clashes_with(other)) {
            cx.decided(checked.clause(self.on_lte()));
            self.release(cx, other);
        }
    }

    /// Whether the user's flow keeps the rules for a request.
    pub(crate) fn is_valid_flow(&self, at: Place, flow: &Flow<'_>, allocating: bool) -> bool {
        match self.on_lte() {
            true => self.is_valid_in_esm(at, flow, allocating),
            false => self.is_valid_in_sm(at, flow, allocating),
        }
    }

    /// TS 24.301 6.5.3.2 and 6.5.4.2.
    fn is_valid_in_esm(&self, at: Place, flow: &Flow<'_>, allocating: bool) -> bool {
        // 9.9.4.15: new filters all have identifier 0, which looks like a syntax error.
        let tft =
            flow.tft.filter(|tft| matches!(tft.check(), Ok(()) | Err(TftError::FilterSyntax)));
        let Some(tft) = tft else { return false };
        let qci = flow.eps_qos.map(|qos| qos.qci());
        let uplink = tft.filters().any(|it| it.direction() != FilterDirection::Downlink);
        if allocating {
            return tft.operation() == TftOperation::Create && uplink && qci.is_some();
        }
        let current = Bearer::new(self, at).eps_qos();
        let has_rates = current.is_some_and(|qos| qos != EpsQos::new(qos.qci()));
        let names_filters = tft.parameters().any(|(id, _)| id == FILTER_IDENTIFIERS);
        let mut left = self.filters(at);
        let complete = match tft.operation() {
            TftOperation::NoOperation => names_filters && qci.is_some(),
            TftOperation::AddFilters => names_filters || !left.any(0, 0),
            TftOperation::ReplaceFilters => true,
            // What is left of a bearer with bit rates needs new ones.
            TftOperation::DeleteFilters => qci.is_some() || !has_rates,
            _ => false,
        };
        tft.deleted_filters().for_each(|id| *left.entry(id) = [0; 2]);
        if tft.operation() == TftOperation::ReplaceFilters {
            tft.filters().for_each(|new| left.entry(new.id())[0] = flags(new, OURS));
        }
        let keeps_uplink = uplink
            || left.any(OURS | UPLINK, OURS | UPLINK)
            || !left.any(OURS, OURS) && tft.filters().next().is_none();
        // To delete every filter is to release the bearer, which has its own request.
        complete
            && (self.table.is_default(at) || left.any(0, 0) && keeps_uplink)
            && qci.zip(current).is_none_or(|(qci, current)| qci == current.qci())
    }

    /// TS 24.008 6.1.3.2, 6.1.3.2.1, 6.1.3.3 and 6.1.3.3.2.
    fn is_valid_in_sm(&self, at: Place, flow: &Flow<'_>, allocating: bool) -> bool {
        let network_control = self.table.connection(at).network_control;
        let default = !allocating && self.table.is_default(at);
        let old = self.filters(at);
        let tft_valid =
            flow.tft.map_or(!allocating && !network_control && flow.qos.is_some(), |tft| {
                let target = if allocating { Target::Beside(at) } else { Target::Existing(at) };
                let faulty = |new: PacketFilter<'_>| {
                    allocating && network_control && new.direction() == FilterDirection::PreRelease7
                        || tft.operation() == TftOperation::AddFilters && old.has(new.id())
                };
                !tft.filters().any(faulty)
                    && self
                        .check_tft(target, tft, true)
                        .is_ok_and(|checked| default || checked.filters.keeps_own_uplink())
            });
        // The default context's QoS is the network's to change. With filters of both sides, so is
        // all of another's but the bit rates.
        let shared = old.any(OURS, OURS) && old.any(OURS, 0);
        let current = self.store.value(at, Item::Qos).unwrap_or_default();
        let qos_valid = |qos| !default && (!shared || differ_in_rates_only(&qos, &current));
        tft_valid && (allocating || flow.qos.is_none_or(qos_valid))
    }
}

/// Compares the octets of the attributes that Release 99 added, which the older ones follow from.
fn differ_in_rates_only(one: &Qos, other: &Qos) -> bool {
    [3, 4, 7, 8].iter().all(|&at| one.octets().get(at) == other.octets().get(at))
}

/// TS 24.008 6.1.3.3.4 a 3 and a 6: each side may change only the filters it created.
fn changes_others_filters(filters: &mut Filters, tft: Tft<'_>, owner: u8) -> bool {
    let others = owner ^ OURS;
    let replaced = tft.filters().filter(|_| tft.operation() == TftOperation::ReplaceFilters);
    let mut changed = tft.deleted_filters().chain(replaced.map(|filter| filter.id()));
    changed.any(|id| filters.entry(id)[0] & (PRESENT | OURS) == PRESENT | others)
        || tft.operation() == TftOperation::Delete && filters.any(OURS, others)
}

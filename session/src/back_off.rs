//! T3396 and the other back-offs (TS 24.301 6.3.5, 6.3.6, 6.5.1.4, 6.5.3.4 and 6.5.4.4; TS 24.008
//! 6.1.3.1.3, 6.1.3.2.2, 6.1.3.3.3 and 6.1.3.11 to 6.1.3.13). The two say the same.

use nas_core::capacity::BEARERS;
use nas_core::clause;
use nas_core::facts::{Bearers, Changes, Facts};
use nas_core::host::Trace;
use nas_core::identity::{Apn, Plmn};
use nas_core::ie::{GprsTimer3, PdnType, ReAttemptIndicator, SessionCause as Cause};
use nas_core::persist;
use nas_core::runtime::sleep::{Persist, Tape, Value};
use nas_core::runtime::{Context, Part};
use nas_timers::{Duration, Instant, Timer};

use crate::Sessions;
use crate::table::Connection;
use crate::transaction::Procedure;

/// With no room for another, the entry that would end first makes way.
const ENTRIES: usize = if BEARERS < 4 { 5 } else { BEARERS + 1 };

/// The end of a "deactivated" timer.
pub(crate) const NEVER: Instant = Bearers::NEVER;

/// An APN in four octets: the FNV-1a hash of its network identifier in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ApnKey(u32);

impl ApnKey {
    pub const NO_APN: Self = Self(0x811c_9dc5);

    pub fn of(apn: &Apn) -> Self {
        let mix = |hash: u32, octet: &u8| {
            (hash ^ u32::from(octet.to_ascii_lowercase())).wrapping_mul(0x0100_0193)
        };
        Self(apn.network_identifier().iter().fold(Self::NO_APN.0, mix))
    }
}

/// What forbids a request.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    /// T3396, or the back-off for any other cause.
    pub timer: Timer,
    /// When it ends, unless only switch-off or another USIM ends it.
    pub end: Option<Instant>,
    /// The cause of the reject.
    pub cause: Cause,
}

/// What an entry holds back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Subject {
    /// T3396: every request for the APN, everywhere.
    Congestion {
        low_priority: bool,
    },
    Procedure(Procedure),
    /// A connection of one type.
    Type {
        refused: PdnType,
        allowed: PdnType,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Entry {
    until: Instant,
    apn: ApnKey,
    subject: Subject,
    cause: Cause,
    plmn: Option<Plmn>,
    /// Whether it holds only on LTE (true), only in 2G and 3G (false), or on both.
    on_lte: Option<bool>,
    /// Bit n: it also holds in PLMN n of the equivalents.
    equivalents: u16,
}

impl Entry {
    fn congestion(apn: ApnKey, low_priority: bool, until: Instant) -> Self {
        let subject = Subject::Congestion { low_priority };
        let cause = Cause::INSUFFICIENT_RESOURCES;
        Self { until, apn, subject, cause, plmn: None, on_lte: None, equivalents: 0 }
    }

    fn timer(&self) -> Timer {
        if matches!(self.subject, Subject::Congestion { .. }) {
            Timer::T3396
        } else {
            Timer::BackOff
        }
    }

    fn is_running_t3396(&self) -> bool {
        self.timer() == Timer::T3396 && self.until != NEVER
    }

    /// It has begun or ended, which network selection follows, and the stored record if it is there.
    fn note_change(&self, facts: &mut Facts) {
        facts.note_changes_for(Changes::SESSION_BACK_OFFS.and(Changes::of(Part::Selector)));
        if self.is_running_t3396() {
            facts.note_changes_for(Changes::RECORD);
        }
    }

    fn holds_in(&self, plmn: Option<Plmn>, equivalents: &Equivalents) -> bool {
        let listed = equivalents.iter().position(|&it| it == plmn);
        self.plmn.is_none()
            || self.plmn == plmn
            || listed.is_some_and(|index| self.equivalents >> index & 1 != 0)
    }
}

/// The PLMNs that were equivalent at the rejects that extended to them.
type Equivalents = [Option<Plmn>; 16];

/// A reject, as far as back-off depends on it.
pub(crate) struct Rejection {
    pub procedure: Procedure,
    pub cause: Cause,
    pub timer: Option<GprsTimer3>,
    pub re_attempt: Option<ReAttemptIndicator>,
    pub protected: bool,
    pub in_attach: bool,
    pub on_lte: bool,
    pub active_bearers: u8,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct BackOffs {
    /// With no gap, so that a look at an empty table costs nothing.
    entries: [Option<Entry>; ENTRIES],
    equivalents: Equivalents,
    /// After cause #65, in 2G and 3G and then on LTE: the PLMN, and its most contexts.
    limits: [Option<(Option<Plmn>, u8)>; 2],
    /// What the last LTE network said of supporting 15 bearers.
    fifteen_bearers: bool,
}

pub(crate) fn current_plmn(cx: &Context<'_>) -> Option<Plmn> {
    cx.plmn()
}

impl BackOffs {
    pub const NONE: Self = Self {
        entries: [None; ENTRIES],
        equivalents: [None; 16],
        limits: [None; 2],
        fifteen_bearers: false,
    };

    fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().map_while(Option::as_ref)
    }

    pub fn is_empty(&self) -> bool {
        self.entries().next().is_none()
    }

    pub fn timers(&self) -> impl Iterator<Item = (Timer, Instant)> {
        let running = self.entries().filter(|entry| entry.until != NEVER);
        running.map(|entry| (entry.timer(), entry.until))
    }

    pub fn expire(&mut self, cx: &mut Context<'_>) {
        let now = cx.now;
        while !self.is_empty()
            && let Some(timer) = self.take(cx, &|_, entry| entry.until <= now)
        {
            cx.trace(Trace::Expired(timer));
        }
    }

    /// What forbids this procedure for this connection in this PLMN for longest, if anything does.
    pub fn blocking(
        &self,
        facts: &Facts,
        plmn: Option<Plmn>,
        connection: &Connection,
        procedure: Procedure,
        on_lte: bool,
    ) -> Option<Block> {
        let subscription = facts.subscription();
        let high_priority = plmn.is_some_and(|plmn| subscription.is_high_priority_in(plmn));
        let blocks = |entry: &&Entry| match entry.subject {
            Subject::Congestion { low_priority } => {
                !(high_priority || low_priority && connection.normal_priority)
            }
            Subject::Procedure(blocked) => blocked == procedure && !high_priority,
            Subject::Type { refused, .. } => {
                procedure == Procedure::Connect && refused == connection.pdn_type
            }
        };
        let entries = self.holding(plmn, connection, on_lte);
        let entry = entries.filter(blocks).max_by_key(|entry| entry.until)?;
        let end = if entry.until == NEVER { None } else { Some(entry.until) };
        Some(Block { timer: entry.timer(), end, cause: entry.cause })
    }

    /// TS 24.301 6.5.1.4.3: a user who asked for both IP versions has asked for the one that this
    /// PLMN allows.
    pub fn narrow_type(&self, plmn: Option<Plmn>, connection: &mut Connection) {
        let allowed = self.holding(plmn, connection, true).find_map(|entry| match entry.subject {
            Subject::Type {
                refused: PdnType::IPV4V6,
                allowed: allowed @ (PdnType::IPV4 | PdnType::IPV6),
            } if connection.pdn_type == PdnType::IPV4V6 => Some(allowed),
            _ => None,
        });
        connection.pdn_type = allowed.unwrap_or(connection.pdn_type);
    }

    fn holding(
        &self,
        plmn: Option<Plmn>,
        connection: &Connection,
        on_lte: bool,
    ) -> impl Iterator<Item = &Entry> {
        let apn = Some(connection.apn).filter(|_| !connection.is_emergency());
        self.entries().filter(move |entry| {
            Some(entry.apn) == apn
                && entry.on_lte != Some(!on_lte)
                && entry.holds_in(plmn, &self.equivalents)
        })
    }

    pub fn bearer_limit(&self, cx: &Context<'_>, on_lte: bool) -> u8 {
        match self.limits[usize::from(on_lte)] {
            Some((plmn, limit)) if plmn == current_plmn(cx) => limit,
            _ => u8::MAX,
        }
    }

    /// TS 24.301 6.4.2.5 d.
    pub fn forget_bearer_limit(&mut self) {
        self.limits[1] = None;
    }

    /// The one routine for every reject of both protocols.
    pub fn rejected(&mut self, cx: &mut Context<'_>, connection: &Connection, reject: &Rejection) {
        let &Rejection { procedure, cause, timer, in_attach, on_lte, .. } = reject;
        let connecting = procedure == Procedure::Connect;
        // The network's value, with `None` for "deactivated". Anyone could have forged an
        // unprotected ATTACH REJECT, so its value is not used.
        let drawn = (in_attach && !reject.protected).then(|| cx.length(Timer::T3396));
        let given = timer.map(|timer| drawn.or(timer.ordinary_duration()));
        let subscription = cx.subscription();
        let at_home = current_plmn(cx).is_some_and(|plmn| subscription.is_home_for_sessions(plmn));
        let usim_wait = subscription.sm_retry_wait_time;
        let usim_forbids_other_rat = at_home && !subscription.sm_retry_in_other_rat;
        let mut extends = reject.re_attempt.is_some_and(|it| it.not_in_equivalent_plmn());
        let mut entry = Entry {
            until: NEVER,
            apn: connection.apn,
            subject: Subject::Procedure(procedure),
            cause,
            plmn: current_plmn(cx),
            on_lte: Some(on_lte),
            equivalents: 0,
        };
        let length = match (cause, given) {
            _ if connection.is_emergency() || procedure == Procedure::Release => return,
            (Cause::INSUFFICIENT_RESOURCES, None) => return,
            (Cause::INSUFFICIENT_RESOURCES, Some(length)) => {
                return self.congested(cx, connection, length);
            }
            (Cause::MAXIMUM_NUMBER_OF_BEARERS_REACHED, _) if procedure != Procedure::Modify => {
                // A limit of none would shut us out until switch-off.
                self.limits[usize::from(on_lte)] = Some((entry.plmn, reject.active_bearers.max(1)));
                return;
            }
            (Cause::PDN_CONNECTION_DOES_NOT_EXIST, _) if connecting => return,
            (Cause::APN_NOT_SUPPORTED_IN_RAT_AND_PLMN, _) if connecting => given.unwrap_or(drawn),
            _ if connecting && let Some(allowed) = only_type_allowed(cause) => {
                entry.subject = Subject::Type { refused: connection.pdn_type, allowed };
                // The text sets no end, but a forged reject must not last until switch-off.
                drawn
            }
            (_, Some(length)) => {
                let said = reject.re_attempt.map(|it| it.not_in_other_rat());
                entry.on_lte.take_if(|_| said.unwrap_or(usim_forbids_other_rat));
                length
            }
            (_, None) if !in_attach && has_default_back_off(cause, connecting) => {
                extends = false;
                entry.on_lte.take_if(|_| usim_forbids_other_rat);
                Some(if at_home { usim_wait } else { cx.length(Timer::BackOff) })
            }
            (_, None) => return,
        };
        if extends {
            entry.equivalents = self.list(cx.equivalent_plmns());
        }
        self.start(cx, entry, length);
    }

    /// Gives these PLMNs places among the equivalents, while there are any that no entry needs.
    fn list(&mut self, plmns: &[Plmn]) -> u16 {
        let needed = self.entries().fold(0, |all, entry| all | entry.equivalents);
        let mut listed = 0;
        for &plmn in plmns {
            let free = (needed | listed).trailing_ones() as usize;
            let index = self.equivalents.iter().position(|&it| it == Some(plmn)).unwrap_or(free);
            if let Some(place) = self.equivalents.get_mut(index) {
                *place = Some(plmn);
                listed |= 1 << index;
            }
        }
        listed
    }

    /// Cause #26 with a value for T3396, which `None` deactivates.
    pub fn congested(
        &mut self,
        cx: &mut Context<'_>,
        connection: &Connection,
        length: Option<Duration>,
    ) {
        if !connection.is_emergency() {
            self.stop_t3396(cx, connection);
            let entry = Entry::congestion(connection.apn, connection.is_low_priority(cx), NEVER);
            self.start(cx, entry, length);
        }
    }

    fn start(&mut self, cx: &mut Context<'_>, mut entry: Entry, length: Option<Duration>) {
        let same = Entry { until: NEVER, ..entry };
        self.stop(cx, &|old| Entry { until: NEVER, cause: entry.cause, ..*old } == same);
        match length {
            Some(Duration::ZERO) => return,
            Some(length) => {
                entry.until = cx.now + length;
                cx.trace(Trace::Started(entry.timer(), length));
            }
            None => cx.decided(match entry.subject {
                Subject::Congestion { .. } => cx.by_technology(
                    clause!("24.301 6.3.5", "this request is held back with no timer"),
                    clause!("24.008 6.1.3.11", "this request is held back with no timer"),
                ),
                _ => cx.by_technology(
                    clause!("24.301 6.3.6", "this request is held back with no timer"),
                    clause!("24.008 6.1.3.13", "this request is held back with no timer"),
                ),
            }),
        }
        entry.note_change(cx);
        self.insert(entry);
    }

    fn insert(&mut self, entry: Entry) {
        let soonest = self.entries.iter_mut().min_by_key(|old| old.map(|old| old.until));
        if let Some(place) = soonest {
            *place = Some(entry);
        }
    }

    /// The network has turned to this connection, so its APN is no longer congested.
    pub fn stop_t3396(&mut self, cx: &mut Context<'_>, connection: &Connection) {
        if !connection.is_emergency() {
            self.stop(cx, &|entry| entry.timer() == Timer::T3396 && entry.apn == connection.apn);
        }
    }

    /// TS 24.301 5.5.2.3.2 and 5.6.2.2.2.
    pub fn stop_every_t3396(&mut self, cx: &mut Context<'_>) {
        self.stop(cx, &Entry::is_running_t3396);
    }

    /// A refused type may be tried again once the UE has registered in a PLMN it does not cover.
    /// The limit of cause #65 ends when the network's support for 15 bearers changes.
    pub fn registered(&mut self, cx: &mut Context<'_>, plmn: Option<Plmn>) {
        let fifteen_bearers = cx.eps_features().fifteen_bearers();
        if core::mem::replace(&mut self.fifteen_bearers, fifteen_bearers) != fifteen_bearers {
            self.forget_bearer_limit();
        }
        let is_left = |all: &Self, entry: &Entry| {
            matches!(entry.subject, Subject::Type { .. }) && !entry.holds_in(plmn, &all.equivalents)
        };
        while self.take(cx, &is_left).is_some() {}
    }

    /// Only a running T3396 outlasts switch-off.
    pub fn switch_off(&mut self, cx: &mut Context<'_>) {
        self.stop(cx, &|entry| !entry.is_running_t3396());
        self.limits = [None; 2];
    }

    fn stop(&mut self, cx: &mut Context<'_>, ends: &dyn Fn(&Entry) -> bool) {
        while let Some(timer) = self.take(cx, &|_, entry| ends(entry)) {
            cx.trace(Trace::Stopped(timer));
        }
    }

    /// Removes the first entry that `ends`, and gives its timer. The last entry takes its place.
    #[inline(never)]
    fn take(&mut self, facts: &mut Facts, ends: &dyn Fn(&Self, &Entry) -> bool) -> Option<Timer> {
        let index = self.entries().position(|entry| ends(self, entry))?;
        let entry = self.entries.get(index)?.as_ref()?;
        let timer = entry.timer();
        entry.note_change(facts);
        let last = self.entries.iter_mut().rev().find_map(Option::take);
        if let Some(place @ Some(_)) = self.entries.get_mut(index) {
            *place = last;
        }
        Some(timer)
    }
}

fn only_type_allowed(cause: Cause) -> Option<PdnType> {
    Some(match cause {
        Cause::IPV4_ONLY_ALLOWED => PdnType::IPV4,
        Cause::IPV6_ONLY_ALLOWED => PdnType::IPV6,
        Cause::IPV4V6_ONLY_ALLOWED => PdnType::IPV4V6,
        Cause::NON_IP_ONLY_ALLOWED => PdnType::NON_IP,
        _ => return None,
    })
}

fn has_default_back_off(cause: Cause, connecting: bool) -> bool {
    match cause {
        Cause::SERVICE_OPTION_NOT_SUPPORTED | Cause::SERVICE_OPTION_NOT_SUBSCRIBED => true,
        Cause::OPERATOR_DETERMINED_BARRING | Cause::MISSING_OR_UNKNOWN_APN => connecting,
        _ => false,
    }
}

/// Stored state. A record is the APN's key, the milliseconds left, both with the lowest octet
/// first, and whether the rejected request had low priority.
impl Sessions {
    /// Gives a record for each running T3396.
    pub fn save_back_offs(&self, now: Instant, save: &mut dyn FnMut(&[u8])) {
        for entry in self.back_offs.entries().filter(|it| it.is_running_t3396()) {
            let [a, b, c, d] = entry.apn.0.to_le_bytes();
            let [e, f, g, h, i, ..] = (entry.until - now).as_millis().to_le_bytes();
            let low_priority = entry.subject == Subject::Congestion { low_priority: true };
            save(&[a, b, c, d, e, f, g, h, i, low_priority.into()]);
        }
    }

    /// Resumes the T3396 of a record, less the time spent switched off.
    pub fn restore_back_off(&mut self, record: &[u8], now: Instant, time_off: Duration) {
        let &[a, b, c, d, e, f, g, h, i, low_priority, ..] = record else { return };
        let left = Duration::from_millis(u64::from_le_bytes([e, f, g, h, i, 0, 0, 0])) - time_off;
        if !left.is_zero() {
            let apn = ApnKey(u32::from_le_bytes([a, b, c, d]));
            self.back_offs.insert(Entry::congestion(apn, low_priority != 0, now + left));
        }
    }
}

impl Persist for ApnKey {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        self.0.persist(tape);
    }
}

impl Value for ApnKey {
    fn blank() -> Self {
        Self(0)
    }
}

/// The kind, and then what each kind may have.
impl Persist for Subject {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let (mut procedure, mut types) = (Procedure::Connect, Value::blank());
        let kind = match *self {
            Self::Congestion { low_priority } => low_priority.into(),
            Self::Procedure(own) => {
                procedure = own;
                2
            }
            Self::Type { refused, allowed } => {
                types = (refused, allowed);
                3
            }
        };
        let subject = match tape.octet(kind) {
            kind @ (0 | 1) => Some(Self::Congestion { low_priority: kind == 1 }),
            2 => Some(Self::Procedure(tape.value(procedure))),
            3 => {
                let (refused, allowed) = tape.value(types);
                Some(Self::Type { refused, allowed })
            }
            _ => None,
        };
        tape.put(self, subject);
    }
}

persist! {
    struct Entry { until, apn, subject, cause, plmn, on_lte, equivalents }
    = Self {
        until: NEVER,
        apn: ApnKey(0),
        subject: Subject::Congestion { low_priority: false },
        cause: Value::blank(),
        plmn: None,
        on_lte: None,
        equivalents: 0,
    }
}

impl Persist for BackOffs {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let Self { entries, equivalents, limits, fifteen_bearers } = self;
        tape.group(&mut |tape| {
            fifteen_bearers.persist(tape);
            tape.count(entries.iter().flatten().count(), ENTRIES);
            entries.persist(tape);
            equivalents.persist(tape);
            limits.persist(tape);
        });
    }
}

//! T3396 and the other back-offs (TS 24.301 6.3.5, 6.3.6, 6.5.1.4, 6.5.3.4 and 6.5.4.4; TS 24.008
//! 6.1.3.1.3, 6.1.3.2.2, 6.1.3.3.3 and 6.1.3.11 to 6.1.3.13). The two say the same.

use nas_core::capacity::BEARERS;
use nas_core::clause;
use nas_core::facts::built::IfBuilt;
use nas_core::facts::{Changes, Facts, GSM_UMTS, LTE};
use nas_core::host::Trace;
use nas_core::identity::Plmn;
use nas_core::ie::{GprsTimer3, PdnType, ReAttemptIndicator, SessionCause as Cause};
use nas_core::message::Message;
use nas_core::runtime::{Context, Part};
use nas_timers::{Duration, Instant, Timer};

use crate::Sessions;
use crate::connection::{Connection, Flag};
use crate::keys::{ApnKey, PlmnKey};
use crate::options::{iei, optional};
use crate::table::Places;
use crate::transaction::Procedure;

mod sleep;

/// With no room for another, the entry that would end first makes way.
const ENTRIES: usize = if BEARERS < 4 { 5 } else { BEARERS + 1 };

/// How many of the two protocols are built.
const PROTOCOLS: usize = if LTE && GSM_UMTS { 2 } else { 1 };

/// The length of a "deactivated" timer.
const FOREVER: Duration = Duration::from_millis(u64::MAX);

const NO_PLMN: Plmn = Plmn::from_octets([0; 3]);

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
struct Subject(u8);

impl Subject {
    /// T3396: every request for the APN, everywhere.
    const CONGESTION: Self = Self(0);
    /// T3396 after a request with low priority, which leaves those with normal priority free.
    const LOW_PRIORITY_CONGESTION: Self = Self(1);
    const FIRST_TYPE: u8 = 8;

    fn congestion(low_priority: bool) -> Self {
        Self(low_priority.into())
    }

    fn procedure(procedure: Procedure) -> Self {
        Self(1 + procedure as u8)
    }

    /// A connection of one type.
    fn pdn_type(refused: PdnType) -> Self {
        Self(Self::FIRST_TYPE + refused.value())
    }

    fn is_congestion(self) -> bool {
        matches!(self, Self::CONGESTION | Self::LOW_PRIORITY_CONGESTION)
    }

    fn is_pdn_type(self) -> bool {
        self.0 >= Self::FIRST_TYPE
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub(crate) struct Entry {
    until: Instant,
    apn: ApnKey,
    /// With none, it holds in every PLMN.
    plmn: PlmnKey,
    /// Bit n: it also holds in PLMN n of the equivalents.
    equivalents: u16,
    subject: Subject,
    cause: Cause,
    /// Whether it holds only on LTE (true), only in 2G and 3G (false), or on both.
    on_lte: IfBuilt<Option<bool>, { PROTOCOLS - 1 }>,
}

impl Entry {
    const BLANK: Self = Self::new(ApnKey::NONE, Subject::CONGESTION, Cause::new(0));

    const fn new(apn: ApnKey, subject: Subject, cause: Cause) -> Self {
        let (until, plmn, on_lte) = (Instant::ZERO, PlmnKey::NONE, IfBuilt::new(None));
        Self { until, apn, plmn, equivalents: 0, subject, cause, on_lte }
    }

    pub fn timer(&self) -> Timer {
        if self.subject.is_congestion() { Timer::T3396 } else { Timer::BackOff }
    }

    pub fn block(&self) -> Block {
        let end = if self.until == Instant::NEVER { None } else { Some(self.until) };
        Block { timer: self.timer(), end, cause: self.cause }
    }

    fn is_running_t3396(&self) -> bool {
        self.subject.is_congestion() && self.until != Instant::NEVER
    }

    /// Whether both hold back the same, in the same places. An APN has one T3396, and for a refused
    /// type the cause says which is allowed.
    fn is_like(&self, other: &Self) -> bool {
        self.apn == other.apn
            && (self.subject.is_congestion() && other.subject.is_congestion()
                || self.subject == other.subject
                    && self.plmn == other.plmn
                    && self.equivalents == other.equivalents
                    && self.on_lte == other.on_lte
                    && (self.cause == other.cause || !self.subject.is_pdn_type()))
    }

    /// It has begun or ended, which network selection follows, and the stored record if it is there.
    fn note_change(&self, facts: &mut Facts) {
        facts.note_changes_for(Changes::SESSION_BACK_OFFS.and(Changes::of(Part::Selector)));
        if self.is_running_t3396() {
            facts.note_changes_for(Changes::RECORD);
        }
    }
}

/// A reject, as far as back-off depends on it.
pub(crate) struct Rejection<'a> {
    pub message: &'a Message<'a>,
    pub procedure: Procedure,
    pub cause: Cause,
    pub protected: bool,
    pub in_attach: bool,
    pub on_lte: bool,
    pub active_bearers: Places,
}

impl<'a> Rejection<'a> {
    /// A deactivation with cause #26, which starts T3396 as a reject does.
    pub fn congestion(message: &'a Message<'a>) -> Self {
        Self {
            message,
            procedure: Procedure::Connect,
            cause: Cause::INSUFFICIENT_RESOURCES,
            protected: true,
            in_attach: false,
            on_lte: false,
            active_bearers: Places::NONE,
        }
    }
}

/// Why entries end, which says which ones do.
#[derive(Clone, Copy)]
enum Ending<'a> {
    /// It is now this time.
    Expiry(&'a Instant),
    ReplacedBy(&'a Entry),
    /// The APN of this connection is no longer congested.
    Relieved(&'a Connection),
    Reattach,
    /// The UE has registered, perhaps where a refused type may be tried again.
    Registration,
    SwitchOff,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub(crate) struct BackOffs {
    /// How many entries are in use. The others are blank.
    count: u8,
    /// What the last LTE network said of supporting 15 bearers.
    fifteen_bearers: bool,
    /// After cause #65, by protocol: the most contexts, or else zero, and the PLMN that has them.
    limits: [u8; PROTOCOLS],
    limited_plmns: [PlmnKey; PROTOCOLS],
    entries: [Entry; ENTRIES],
    /// The PLMNs that were equivalent at the rejects that extended to them.
    equivalents: [Plmn; 16],
}

/// The place of a protocol's limit.
fn protocol(on_lte: bool) -> usize {
    usize::from(LTE && GSM_UMTS && on_lte)
}

impl BackOffs {
    pub const NONE: Self = Self {
        count: 0,
        fifteen_bearers: false,
        limits: [0; PROTOCOLS],
        limited_plmns: [PlmnKey::NONE; PROTOCOLS],
        entries: [Entry::BLANK; ENTRIES],
        equivalents: [NO_PLMN; 16],
    };

    fn entries(&self) -> &[Entry] {
        &self.entries[..usize::from(self.count).min(ENTRIES)]
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub fn timers(&self) -> impl Iterator<Item = (Timer, Instant)> {
        let running = self.entries().iter().filter(|entry| entry.until != Instant::NEVER);
        running.map(|entry| (entry.timer(), entry.until))
    }

    /// The place of the entry that ends first.
    fn first_to_end(&self) -> usize {
        let mut first = 0;
        for (index, entry) in self.entries().iter().enumerate() {
            if self.entries.get(first).is_some_and(|first| entry.until < first.until) {
                first = index;
            }
        }
        first
    }

    pub fn first_end(&self) -> Instant {
        self.entries().get(self.first_to_end()).map_or(Instant::NEVER, |entry| entry.until)
    }

    pub fn expire(&mut self, cx: &mut Context<'_>) {
        let now = cx.now;
        self.end(cx, Ending::Expiry(&now));
    }

    /// What forbids this procedure for this connection in this PLMN for longest, if anything does.
    pub fn blocking(
        &self,
        facts: &Facts,
        plmn: PlmnKey,
        connection: &Connection,
        procedure: Procedure,
        on_lte: bool,
    ) -> Option<&Entry> {
        let mut longest: Option<&Entry> = None;
        for entry in self.entries() {
            let blocks = if entry.subject.is_pdn_type() {
                procedure == Procedure::Connect
                    && entry.subject == Subject::pdn_type(connection.pdn_type())
            } else {
                let concerns = match entry.subject {
                    Subject::CONGESTION => true,
                    Subject::LOW_PRIORITY_CONGESTION => !connection.has(Flag::NormalPriority),
                    subject => subject == Subject::procedure(procedure),
                };
                concerns
                    && !plmn.plmn().is_some_and(|it| facts.subscription().is_high_priority_in(it))
            };
            if blocks
                && self.holds(entry, plmn, connection)
                && entry.on_lte.get() != Some(!on_lte)
                && longest.is_none_or(|longest| longest.until <= entry.until)
            {
                longest = Some(entry);
            }
        }
        longest
    }

    /// TS 24.301 6.5.1.4.3: a user who asked for both IP versions has asked for the one that this
    /// PLMN allows.
    pub fn narrow_type(&self, plmn: PlmnKey, connection: &mut Connection) {
        for entry in self.entries() {
            if connection.pdn_type() == PdnType::IPV4V6
                && entry.subject == Subject::pdn_type(PdnType::IPV4V6)
                && entry.on_lte.get() != Some(false)
                && self.holds(entry, plmn, connection)
            {
                match entry.cause {
                    Cause::IPV4_ONLY_ALLOWED => connection.set_pdn_type(PdnType::IPV4),
                    Cause::IPV6_ONLY_ALLOWED => connection.set_pdn_type(PdnType::IPV6),
                    _ => {}
                }
            }
        }
    }

    fn holds(&self, entry: &Entry, plmn: PlmnKey, connection: &Connection) -> bool {
        entry.apn == connection.apn && !connection.is_emergency() && self.holds_in(entry, plmn)
    }

    fn holds_in(&self, entry: &Entry, plmn: PlmnKey) -> bool {
        entry.plmn == PlmnKey::NONE
            || entry.plmn == plmn
            || u32::from(entry.equivalents) >> self.place_of(plmn) & 1 != 0
    }

    /// Where this PLMN is among the equivalents, or else the place after the last.
    fn place_of(&self, plmn: PlmnKey) -> usize {
        self.equivalents.iter().position(|it| PlmnKey::of(it) == plmn).unwrap_or(16)
    }

    /// Whether this PLMN has said that it takes no more than this many contexts.
    pub fn is_at_limit(&self, facts: &Facts, count: u8, on_lte: bool) -> bool {
        let limit = self.limits[protocol(on_lte)];
        limit != 0
            && count >= limit
            && self.limited_plmns[protocol(on_lte)] == PlmnKey::current(facts)
    }

    fn set_limit(&mut self, on_lte: bool, plmn: PlmnKey, limit: u8) {
        self.limits[protocol(on_lte)] = limit;
        self.limited_plmns[protocol(on_lte)] = plmn;
    }

    /// TS 24.301 6.4.2.5 d.
    pub fn forget_bearer_limit(&mut self) {
        if LTE {
            self.set_limit(true, PlmnKey::NONE, 0);
        }
    }

    /// The one routine for every reject of both protocols.
    pub fn rejected(
        &mut self,
        cx: &mut Context<'_>,
        connection: &Connection,
        reject: &Rejection<'_>,
    ) {
        let &Rejection { message, procedure, cause, in_attach, on_lte, .. } = reject;
        let timer: Option<GprsTimer3> = optional(message, iei::BACK_OFF);
        let re_attempt: Option<ReAttemptIndicator> = optional(message, iei::RE_ATTEMPT);
        let connecting = procedure == Procedure::Connect;
        // Anyone could have forged an unprotected ATTACH REJECT, so its value is not used, and what
        // has no end in the text must not last until switch-off.
        let is_unchecked = in_attach && !reject.protected;
        let mut length = match timer {
            _ if is_unchecked => cx.length(Timer::T3396),
            Some(timer) => timer.ordinary_duration().unwrap_or(FOREVER),
            None => FOREVER,
        };
        if connection.is_emergency() || procedure == Procedure::Release {
            return;
        }
        let mut entry = Entry::new(connection.apn, Subject::procedure(procedure), cause);
        entry.plmn = PlmnKey::current(cx);
        let subscription = cx.subscription();
        let at_home = entry.plmn.plmn().is_some_and(|it| subscription.is_home_for_sessions(it));
        let usim_forbids_other_rat = at_home && !subscription.sm_retry_in_other_rat;
        let mut in_other_rat = false;
        let mut in_equivalents = re_attempt.is_some_and(|it| it.not_in_equivalent_plmn());
        match cause {
            Cause::INSUFFICIENT_RESOURCES if timer.is_none() => return,
            Cause::INSUFFICIENT_RESOURCES => {
                entry.subject = Subject::congestion(connection.is_low_priority(cx));
                entry.plmn = PlmnKey::NONE;
                in_other_rat = true;
                in_equivalents = false;
            }
            Cause::MAXIMUM_NUMBER_OF_BEARERS_REACHED if procedure != Procedure::Modify => {
                // A limit of none would shut us out until switch-off.
                return self.set_limit(on_lte, entry.plmn, reject.active_bearers.count().max(1));
            }
            Cause::PDN_CONNECTION_DOES_NOT_EXIST if connecting => return,
            Cause::APN_NOT_SUPPORTED_IN_RAT_AND_PLMN if connecting => {}
            _ if connecting && only_type_allowed(cause).is_some() => {
                entry.subject = Subject::pdn_type(connection.pdn_type());
                if !is_unchecked {
                    length = FOREVER;
                }
            }
            _ if timer.is_some() => {
                let said = re_attempt.map(|it| it.not_in_other_rat());
                in_other_rat = said.unwrap_or(usim_forbids_other_rat);
            }
            _ if !in_attach && has_default_back_off(cause, connecting) => {
                in_equivalents = false;
                in_other_rat = usim_forbids_other_rat;
                length = if at_home {
                    subscription.sm_retry_wait_time
                } else {
                    cx.length(Timer::BackOff)
                };
            }
            _ => return,
        }
        if !in_other_rat {
            entry.on_lte.set(Some(on_lte));
        }
        if in_equivalents {
            entry.equivalents = self.list(cx.equivalent_plmns());
        }
        self.end(cx, Ending::ReplacedBy(&entry));
        self.start(cx, &mut entry, length);
    }

    /// Gives these PLMNs places among the equivalents, while there are any that no entry needs.
    fn list(&mut self, plmns: &[Plmn]) -> u16 {
        let mut needed = 0;
        for entry in &self.entries {
            needed |= u32::from(entry.equivalents);
        }
        let mut listed = 0;
        for plmn in plmns {
            let mut index = self.place_of(PlmnKey::of(plmn));
            if index >= self.equivalents.len() {
                index = (needed | listed).trailing_ones() as usize;
            }
            if let Some(place) = self.equivalents.get_mut(index) {
                *place = *plmn;
                listed |= 1 << index;
            }
        }
        listed as u16
    }

    fn start(&mut self, cx: &mut Context<'_>, entry: &mut Entry, length: Duration) {
        match length {
            Duration::ZERO => return,
            FOREVER if entry.subject.is_congestion() => cx.decided(cx.by_technology(
                clause!("24.301 6.3.5", "this request is held back with no timer"),
                clause!("24.008 6.1.3.11", "this request is held back with no timer"),
            )),
            FOREVER => cx.decided(cx.by_technology(
                clause!("24.301 6.3.6", "this request is held back with no timer"),
                clause!("24.008 6.1.3.13", "this request is held back with no timer"),
            )),
            _ => cx.trace(Trace::Started(entry.timer(), length)),
        }
        entry.until = cx.now + length;
        entry.note_change(cx);
        self.insert(entry);
    }

    fn insert(&mut self, entry: &Entry) {
        let mut index = usize::from(self.count);
        if index < ENTRIES {
            self.count += 1;
        } else {
            index = self.first_to_end();
        }
        if let Some(place) = self.entries.get_mut(index) {
            *place = *entry;
        }
    }

    /// The network has turned to this connection, so its APN is no longer congested.
    pub fn stop_t3396(&mut self, cx: &mut Context<'_>, connection: &Connection) {
        if !connection.is_emergency() {
            self.end(cx, Ending::Relieved(connection));
        }
    }

    /// TS 24.301 5.5.2.3.2 and 5.6.2.2.2.
    pub fn stop_every_t3396(&mut self, cx: &mut Context<'_>) {
        self.end(cx, Ending::Reattach);
    }

    /// A refused type may be tried again once the UE has registered in a PLMN it does not cover.
    /// The limit of cause #65 ends when the network's support for 15 bearers changes.
    pub fn registered(&mut self, cx: &mut Context<'_>) {
        let fifteen_bearers = cx.eps_features().fifteen_bearers();
        if core::mem::replace(&mut self.fifteen_bearers, fifteen_bearers) != fifteen_bearers {
            self.forget_bearer_limit();
        }
        self.end(cx, Ending::Registration);
    }

    /// Only a running T3396 outlasts switch-off.
    pub fn switch_off(&mut self, cx: &mut Context<'_>) {
        self.end(cx, Ending::SwitchOff);
        self.limits = [0; PROTOCOLS];
        self.limited_plmns = [PlmnKey::NONE; PROTOCOLS];
    }

    fn ends(&self, cx: &Context<'_>, entry: &Entry, ending: Ending<'_>) -> bool {
        match ending {
            Ending::Expiry(now) => entry.until <= *now,
            Ending::ReplacedBy(new) => entry.is_like(new),
            Ending::Relieved(connection) => {
                entry.subject.is_congestion() && entry.apn == connection.apn
            }
            Ending::Reattach => entry.is_running_t3396(),
            Ending::Registration => {
                entry.subject.is_pdn_type() && !self.holds_in(entry, PlmnKey::current(cx))
            }
            Ending::SwitchOff => !entry.is_running_t3396(),
        }
    }

    fn end(&mut self, cx: &mut Context<'_>, ending: Ending<'_>) {
        let mut index = 0;
        while let Some(entry) = self.entries().get(index) {
            if !self.ends(cx, entry, ending) {
                index += 1;
                continue;
            }
            match ending {
                Ending::Expiry(_) => cx.trace(Trace::Expired(entry.timer())),
                Ending::Registration => {}
                _ => cx.trace(Trace::Stopped(entry.timer())),
            }
            entry.note_change(cx);
            // The last entry takes its place.
            self.count -= 1;
            let Some(last) = self.entries.get_mut(usize::from(self.count)) else { return };
            let last = core::mem::replace(last, Entry::BLANK);
            if index < usize::from(self.count)
                && let Some(place) = self.entries.get_mut(index)
            {
                *place = last;
            }
        }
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
        for entry in self.back_offs.entries().iter().filter(|it| it.is_running_t3396()) {
            let [a, b, c, d] = entry.apn.0.to_le_bytes();
            let [e, f, g, h, i, ..] = (entry.until - now).as_millis().to_le_bytes();
            let low_priority = entry.subject == Subject::LOW_PRIORITY_CONGESTION;
            save(&[a, b, c, d, e, f, g, h, i, low_priority.into()]);
        }
    }

    /// Resumes the T3396 of a record, less the time spent switched off.
    pub fn restore_back_off(&mut self, record: &[u8], now: Instant, time_off: Duration) {
        let &[a, b, c, d, e, f, g, h, i, low_priority, ..] = record else { return };
        let left = Duration::from_millis(u64::from_le_bytes([e, f, g, h, i, 0, 0, 0])) - time_off;
        if !left.is_zero() {
            let apn = ApnKey(u32::from_le_bytes([a, b, c, d]));
            let subject = Subject::congestion(low_priority != 0);
            let mut entry = Entry::new(apn, subject, Cause::INSUFFICIENT_RESOURCES);
            entry.until = now + left;
            self.back_offs.insert(&entry);
            self.is_at_rest = false;
        }
    }
}

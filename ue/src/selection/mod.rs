//! Network selection (TS 23.122): when to search, and what to tell the radio layer.

mod choice;
mod csg;
mod rules;

use choice::Purpose;
use csg::Visit;
use nas_core::clause;
use nas_core::facts::built::IfCsg;
use nas_core::facts::{Changes, EutraDisabled, Facts, GSM_UMTS, List, built};
use nas_core::host::{Cell, Domain, Mode, RadioEvent, Rat, Rats, Request, RequestKind};
use nas_core::identity::Plmn;
use nas_core::machine::{Event, Signal};
use nas_core::persist;
use nas_core::runtime::Context;
use nas_session::Sessions;
use nas_timers::{Duration, Timer};
pub use rules::{Selection, Suitability};

/// The earliest that a search for a network of higher priority may come (TS 23.122 4.4.3.3.1 b).
const FAST_FIRST_SEARCH: Duration = Duration::from_mins(2);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Selector {
    plmn: Option<Plmn>,
    /// The PLMN was chosen over its equivalents, so they do not count until it has registered us.
    exact: bool,
    /// The technologies of the USIM's entry by which it was chosen, until it has registered us.
    listed_rats: Rats,
    /// LTE is left out, for a circuit service.
    gsm_umts_only: bool,
    due: Option<Purpose>,
    searching: Option<Purpose>,
    /// Searches since the UE last had a suitable cell.
    fruitless: u8,
    visit: IfCsg<Visit>,
    /// Where five attaches have failed since the UE last waited for T3402 or T3302.
    exhausted: List<Plmn, 4>,
    told: Option<Told>,
}

/// What the radio layer was last told, apart from the lists, whose changes the facts note.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Told {
    plmn: Option<Plmn>,
    rats: Rats,
    suitable_rats: Rats,
    with_equivalents: bool,
    cs_suffices: bool,
    manual_attempt: bool,
    attach_blocks: bool,
}

impl Selector {
    pub const fn new() -> Self {
        Self {
            plmn: None,
            exact: false,
            listed_rats: Rats::ALL,
            gsm_umts_only: false,
            due: None,
            searching: None,
            fruitless: 0,
            visit: IfCsg::new(Visit::NONE),
            exhausted: List::new(),
            told: None,
        }
    }

    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn selection<'a>(&self, facts: &'a Facts, sessions: &'a Sessions) -> Selection<'a> {
        let mut rats = usable_rats(facts);
        let others = rats.without(Rat::Eutran);
        if others != Rats::NONE && (self.gsm_umts_only || facts.eutra_disabled().is_some()) {
            rats = others;
        }
        Selection {
            facts,
            attach_blocks: sessions.attach_blocks(),
            plmn: self.plmn,
            with_equivalents: !self.exact,
            rats: if facts.is_switched_on() { rats } else { Rats::NONE },
            listed_rats: self.listed_rats,
            cs_suffices: facts.uses(Domain::Cs) && facts.is_usim_valid(Domain::Cs),
        }
    }

    #[inline]
    pub fn handle(&mut self, cx: &mut Context<'_>, sessions: &Sessions, event: &Event<'_>) {
        self.follow_csg(cx, event);
        if let Event::Request(request) = event
            && request.kind() == RequestKind::Select
        {
            interrupt_power_saving(cx);
        }
        match *event {
            Event::PowerOn | Event::PowerOff | Event::UsimInserted(_) | Event::UsimRemoved => {
                stop_searches(cx);
                cx.set_searching(false);
                *self = Self::new();
            }
            Event::Request(Request::SelectAutomatically) => {
                cx.choose_plmn(None);
                self.exhausted.clear();
                self.want(Purpose::Reselection);
            }
            Event::Request(Request::SelectManually(plmn)) => {
                cx.decided(clause!("23.122 4.4.3.1.2", "the user selects a PLMN"));
                cx.choose_plmn(Some(plmn));
                self.select(cx, plmn, true);
            }
            Event::Request(Request::SelectCsg(csg)) if built::CSG => self.select_csg(cx, csg),
            // Reselection among equivalents, or a handover, changes the selected PLMN.
            Event::Radio(RadioEvent::Camped(cell))
                if self.has_suitable_cell(cx, sessions)
                    || cell.suitable && !cx.is_idle() && !self.exact =>
            {
                self.plmn = Some(cell.plmn);
                cx.set_searching(false);
            }
            Event::Radio(RadioEvent::Released(Domain::Cs, _)) if GSM_UMTS => {
                self.gsm_umts_only = false
            }
            Event::Signal(Signal::PlmnAccepted) => {
                self.exact &= cx.registered_plmn() != self.plmn;
                self.listed_rats = Rats::ALL;
                // In LTE an accepted attach can still fail, for its bearer (TS 24.301 5.5.1.2.6 j).
                if cx.rat() != Some(Rat::Eutran) {
                    self.exhausted.clear();
                }
            }
            Event::Signal(Signal::SelectPlmn) => self.want(Purpose::Recovery),
            // Each new PLMN resets the attempt counter, so going round them would never pause.
            Event::Signal(Signal::TryAnotherPlmn) => {
                if let Some(plmn) = self.plmn.filter(|_| !self.exhausted.is_full()) {
                    self.exhausted.insert(plmn);
                    self.want(Purpose::Reselection);
                }
            }
            Event::Signal(Signal::TryEveryPlmn) => self.exhausted.clear(),
            Event::Signal(Signal::SelectGsmUmts) if GSM_UMTS => {
                self.gsm_umts_only = true;
                cx.start(Timer::GsmUmtsVisit);
            }
            // What was forbidden may now be the best there is.
            Event::Signal(Signal::ForbiddenListsErased) => _ = cx.stop(Timer::Search),
            _ => {}
        }
    }

    pub fn expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        match timer {
            Timer::Search => self.leave_csg(cx),
            Timer::GsmUmtsVisit if GSM_UMTS => self.gsm_umts_only = false,
            Timer::HigherPrioritySearch => self.want(Purpose::HigherPriority),
            _ => {}
        }
    }

    /// TS 23.122 4.4.6 d: after steering, act as if timer T had expired. It has no meaning at home.
    pub fn steered(&mut self, cx: &mut Context<'_>) {
        if self.is_roaming(cx) {
            cx.stop(Timer::HigherPrioritySearch);
            self.want(Purpose::HigherPriority);
        }
    }

    fn is_roaming(&self, facts: &Facts) -> bool {
        self.plmn.is_some_and(|plmn| !facts.subscription().is_home(plmn))
    }

    fn want(&mut self, purpose: Purpose) {
        self.due = self.due.max(Some(purpose));
    }

    fn has_suitable_cell(&self, cx: &Context<'_>, sessions: &Sessions) -> bool {
        self.selection(cx, sessions).has_suitable_cell()
    }

    /// An emergency keeps the UE on any cell that can serve it.
    pub fn is_held_by_emergency(facts: &Facts) -> bool {
        facts.has_emergency() && facts.cell().is_some() && !facts.is_emergency_stranded()
    }

    /// Whether a search that is due may begin.
    pub fn may_search(facts: &Facts) -> bool {
        facts.manual_plmn().is_none()
            && facts.manual_csg().is_none()
            && facts.is_idle()
            && !facts.is_asleep()
            && !Self::is_held_by_emergency(facts)
    }

    fn select(&mut self, cx: &mut Context<'_>, plmn: Plmn, exact: bool) {
        if self.plmn.is_some_and(|old| !cx.are_equivalent(old, plmn)) {
            enable_eutran(cx);
        }
        if self.plmn != Some(plmn) && cx.subscription().fast_first_search {
            cx.start_for(Timer::HigherPrioritySearch, FAST_FIRST_SEARCH);
        }
        self.listed_rats = Rats::ALL;
        self.exact = exact && cx.registered_plmn() != Some(plmn);
        self.plmn = Some(plmn);
        cx.set_searching(false);
    }

    /// Takes the result of a search, or what the radio layer has come across by itself.
    pub fn found(&mut self, cx: &mut Context<'_>, sessions: &Sessions, cells: &[Cell]) {
        cx.set_searching(false);
        let lost = !self.has_suitable_cell(cx, sessions);
        let was_asked = self.searching.is_some();
        let asked = self.searching.take().max(lost.then_some(Purpose::Recovery));
        let Some(purpose) = asked.filter(|_| chooses_automatically(cx)) else { return };
        let chance = cx.draw();
        let mut selection = self.selection(cx, sessions);
        let left_out: &[Plmn] = if lost { &[] } else { &self.exhausted };
        let mut chosen = selection.choose(cells, purpose, chance, left_out);
        let mut rats = chosen.map_or(Rats::ALL, |cell| selection.rats_to_try(cell, purpose));

        // TS 24.301 4.5 b and c: LTE comes back for another PLMN, or when there is nothing else.
        let may_enable =
            GSM_UMTS && matches!(cx.eutra_disabled(), None | Some(EutraDisabled::InThisPlmn));
        if chosen.is_none() && lost && may_enable {
            selection.rats = usable_rats(cx);
            // Going round the networks where five attaches have failed would never pause.
            let is_disabled_here = cx.eutra_disabled().is_some();
            if purpose == Purpose::Reselection || is_disabled_here && !self.exhausted.is_full() {
                chosen = selection.choose(cells, Purpose::Reselection, chance, &self.exhausted);
            }
            if chosen.is_none() {
                chosen = selection.choose(cells, Purpose::Recovery, chance, &[]);
            }
            if let Some(cell) = chosen {
                rats = selection.rats_to_try(cell, purpose);
                self.gsm_umts_only = false;
                enable_eutran(cx);
            }
        }
        if let Some(&Cell { plmn, .. }) = chosen {
            cx.decided(match purpose {
                Purpose::HigherPriority => clause!("23.122 4.4.3.3", "a PLMN of higher priority"),
                Purpose::Recovery => clause!("23.122 4.4.3.1", "the best PLMN available"),
                Purpose::Reselection => clause!("23.122 4.4.3.2.1", "another PLMN, if any"),
            });
            // The network's other technologies get their turn once the listed ones have given no
            // cell in the time allowed, or no registration in five attempts.
            let gave_no_cell = lost && was_asked && self.listed_rats == rats;
            let has_failed =
                self.plmn == Some(plmn) && gave_no_cell || self.exhausted.contains(&plmn);
            self.select(cx, plmn, purpose != Purpose::Recovery);
            if !has_failed {
                self.listed_rats = rats;
            }
            if !self.has_suitable_cell(cx, sessions) {
                // The radio layer gets this long to find its cell, before the next search.
                cx.keep_running(Timer::Search);
            }
        } else if lost {
            self.listed_rats = Rats::ALL;
        }
    }

    /// Keeps the timers true to the situation, and tells whether to search now.
    pub fn advance(&mut self, cx: &mut Context<'_>, sessions: &Sessions) -> bool {
        if cx.eutra_disabled() == Some(EutraDisabled::InThisPlmn) {
            cx.keep_running(Timer::EutranDisabled);
        }
        if cx.is_attached(Domain::Ps) && cx.is_idle() {
            self.exhausted.clear();
        }
        self.advance_csg(cx);
        if cx.manual_csg().is_some() {
            self.due = None;
            return false;
        }
        let has_cell = self.has_suitable_cell(cx, sessions);
        if has_cell && cx.registered_plmn() == self.plmn {
            self.listed_rats = Rats::ALL;
        }
        if !chooses_automatically(cx) {
            stop_searches(cx);
            self.due = None;
            if !has_cell && cx.is_idle() && cx.manual_plmn().is_some() {
                self.plmn = cx.manual_plmn().filter(|_| cx.has_usim());
            }
            return false;
        }
        self.time_higher_priority_search(cx, has_cell);
        if has_cell {
            self.fruitless = 0;
            if self.due == Some(Purpose::Recovery) {
                self.due = None;
            }
            cx.stop(Timer::Search);
        } else if !cx.is_running(Timer::Search) {
            self.want(Purpose::Recovery);
        }
        if self.due.is_none() || !Self::may_search(cx) {
            return false;
        }
        self.searching = self.due.take();
        cx.set_searching(self.fruitless == 0);
        if !has_cell {
            // The pause between searches that find nothing grows, to spare the battery.
            cx.start_doubled(Timer::Search, self.fruitless);
            self.fruitless = self.fruitless.saturating_add(1);
        }
        true
    }

    /// TS 23.122 4.4.3.3.1: timer T runs while roaming.
    fn time_higher_priority_search(&mut self, cx: &mut Context<'_>, has_cell: bool) {
        if !self.is_roaming(cx) || cx.search_period().is_zero() {
            cx.stop(Timer::HigherPrioritySearch);
        } else if has_cell && !cx.is_running(Timer::HigherPrioritySearch) {
            cx.start_for(Timer::HigherPrioritySearch, cx.search_period());
        }
    }

    /// Tells whether the rules have changed since the radio layer was last told, and takes it for told.
    #[inline]
    pub fn take_news(&mut self, facts: &mut Facts, sessions: &Sessions) -> bool {
        if !facts.is_switched_on() {
            return false;
        }
        let selection = self.selection(facts, sessions);
        let rules = Told {
            plmn: selection.plmn,
            rats: selection.rats,
            suitable_rats: selection.suitable_rats(),
            with_equivalents: selection.with_equivalents,
            cs_suffices: selection.cs_suffices,
            manual_attempt: facts.is_manual_attempt(),
            attach_blocks: selection.attach_blocks.is_some(),
        };
        let has_new_lists = facts.take_changes_for(Changes::SELECTION);
        let has_new_blocks =
            facts.take_changes_for(Changes::SESSION_BACK_OFFS) && rules.attach_blocks;
        if self.told == Some(rules) {
            return has_new_lists || has_new_blocks;
        }
        self.told = Some(rules);
        true
    }
}

fn stop_searches(cx: &mut Context<'_>) {
    cx.stop(Timer::Search);
    cx.stop(Timer::HigherPrioritySearch);
}

fn usable_rats(facts: &Facts) -> Rats {
    let config = facts.config();
    let rats = config.rats.intersection(Rats::BUILT);
    let no_lte = config.mode == Mode::Cs || facts.subscription().is_gsm_sim();
    if no_lte { rats.without(Rat::Eutran) } else { rats }
}

/// TS 23.122 4.4.4: without a valid USIM there is nothing to select.
fn chooses_automatically(facts: &Facts) -> bool {
    facts.is_switched_on()
        && facts.manual_plmn().is_none()
        && facts.manual_csg().is_none()
        && facts.has_valid_domain()
}

/// The user's selection does not wait for the next periodic update: the UE wakes for as long as a
/// search is given.
fn interrupt_power_saving(cx: &mut Context<'_>) {
    if cx.is_asleep() {
        cx.stop_active_time();
        let length = cx.length(Timer::Search);
        cx.start_for(Timer::T3324, length);
    }
}

fn enable_eutran(cx: &mut Context<'_>) {
    if cx.enable_eutra(EutraDisabled::InThisPlmn) {
        cx.stop(Timer::EutranDisabled);
        cx.decided(clause!("24.301 4.5", "E-UTRA enabled again"));
    }
}

// The radio layer is told the rules again.
persist! {
    struct Selector { plmn, listed_rats, exact, gsm_umts_only, due, fruitless, visit, exhausted }
    fresh { told }
    at_rest { searching: None }
}

//! The substate of MM IDLE that follows from the facts (TS 24.008 4.2.1 to 4.2.3).

use nas_core::facts::{Combined, Facts, System};
use nas_core::host::{Clause, Domain, UpdateStatus};
use nas_core::rules::Service;
use nas_core::runtime::Context;
use nas_timers::Timer;

use crate::decide::is_registered_by_gmm;
use crate::mobility::is_updated_here;
use crate::{Mm, State};

impl Mm {
    /// With nothing to start: enters the substate that the facts give.
    pub(crate) fn rest(&mut self, cx: &mut Context<'_>, clause: Clause) {
        if self.may_update(cx) && !is_registered_by_gmm(cx) {
            self.keep_t3212_running(cx);
        }
        self.enter(cx, self.substate(cx), clause);
    }

    fn substate(&self, facts: &Facts) -> State {
        if !facts.uses(Domain::Cs) {
            return State::Null;
        }
        match (facts.service(System::Cs), facts.combined_procedure()) {
            (Service::NoCell, _) => self.substate_without_cell(facts),
            (Service::NoImsi, _) => State::NoImsi,
            (Service::Limited, _) if facts.is_searching() => State::PlmnSearch,
            (Service::Limited, _) => State::LimitedService,
            (Service::Normal, Some(Combined::Detach)) => State::ImsiDetachPending,
            (Service::Normal, _) if !facts.wants_cs() => State::LimitedService,
            (Service::Normal, Some(Combined::Update)) => State::LocationUpdatingPending,
            (Service::Normal, None) if self.waits_for_search(facts) => State::PlmnSearch,
            (Service::Normal, None) => self.substate_in_service(facts),
        }
    }

    /// 4.2.1: the search at switch-on or on losing coverage lasts until it finds a cell, or waits to
    /// try again.
    fn substate_without_cell(&self, facts: &Facts) -> State {
        let is_first_search = facts.last_cell().is_none()
            && self.state != State::NoCellAvailable
            && !facts.is_running(Timer::Search);
        let is_searching = facts.is_searching() && facts.cell().is_none();
        if is_first_search || is_searching { State::PlmnSearch } else { State::NoCellAvailable }
    }

    fn substate_in_service(&self, facts: &Facts) -> State {
        let by_mm = self.updates_itself(facts);
        if facts.update_status(System::Cs) == UpdateStatus::NotUpdated {
            // 4.7.3.2.5, 4.7.5.2.5: GMM is about to try again.
            let is_pending = !by_mm && facts.is_running(Timer::T3311);
            if is_pending { State::LocationUpdatingPending } else { State::AttemptingToUpdate }
        } else if !is_updated_here(facts) || by_mm && self.is_update_due(facts) {
            State::LocationUpdateNeeded
        } else if facts.is_searching() {
            State::PlmnSearchNormalService
        } else {
            State::NormalService
        }
    }
}

//! MM IDLE (TS 24.008 4.2.1 to 4.2.3): the service state, and what it lets the MS start.

use nas_core::clause;
use nas_core::host::{CmService, Domain, Mode, Reason, UpdateStatus};
use nas_core::machine::{Context, System};
use nas_core::rules::Service;
use nas_timers::Timer;

use crate::fallback::Fallback;
use crate::link::is_updated_here;
use crate::{Mm, State};

impl Mm {
    /// TS 24.008 4.5.1.5: an emergency call needs a cell, and nothing else.
    pub(crate) fn serve_emergency_call(&mut self, cx: &mut Context<'_>) {
        if self.state.is_idle()
            && self.connections.pending == Some(CmService::EmergencyCall)
            && cx.cell(System::Cs).is_some()
        {
            self.open_from_idle(cx);
        }
    }

    pub(crate) fn idle(&mut self, cx: &mut Context<'_>) {
        if self.fallback == Fallback::Possible {
            return;
        }
        if let Some(cell) = cx.cell(System::Cs) {
            self.link.att = cell.att;
        }
        let (state, reason) = match cx.service(System::Cs) {
            _ if cx.config.mode == Mode::Ps => (State::Null, Reason::NotSupported),
            Service::NoCell => (self.state_without_cell(cx), Reason::NoCell),
            Service::NoImsi if cx.registration.imsi().is_none() => (State::NoImsi, Reason::NoUsim),
            Service::NoImsi => (State::NoImsi, Reason::UsimInvalid),
            Service::Limited if cx.registration.searching => {
                (State::PlmnSearch, Reason::LimitedService)
            }
            Service::Limited => (State::LimitedService, Reason::LimitedService),
            Service::Normal if cx.wants_cs() => return self.idle_in_service(cx),
            Service::Normal if self.waits_for_detach(cx) => (self.state, Reason::Detached),
            Service::Normal => (State::LimitedService, Reason::Detached),
        };
        self.fallback = Fallback::None;
        self.connections.refuse(cx, reason);
        self.enter(state, clause!("24.008 4.2.3"), cx);
    }

    /// TS 24.008 4.2.1: the search at switch-on or on losing coverage lasts until it finds a cell,
    /// or waits to try again.
    fn state_without_cell(&self, cx: &Context<'_>) -> State {
        let registration = &*cx.registration;
        let first_search = registration.cell.is_none()
            && registration.previous_cell.is_none()
            && self.state != State::NoCellAvailable
            && !cx.is_running(Timer::Search);
        let searching = registration.searching && registration.cell.is_none();
        if first_search || searching { State::PlmnSearch } else { State::NoCellAvailable }
    }

    fn waits_for_detach(&self, cx: &Context<'_>) -> bool {
        self.state == State::ImsiDetachPending && cx.registration.cs.combining
    }

    /// The cell gives normal service to this USIM, and the user wants it.
    fn idle_in_service(&mut self, cx: &mut Context<'_>) {
        self.follow_cell(cx);
        let falling_back = self.fallback != Fallback::None;
        if cx.registration.cs.combining && !falling_back {
            if !self.waits_for_detach(cx) {
                self.enter(State::LocationUpdatingPending, clause!("24.008 4.1.1.2.1"), cx);
            }
            return;
        }
        // TS 24.008 4.2.1.2, 4.2.2.6: an update that is owed waits for the result of a search.
        use State::{AttemptingToUpdate, LocationUpdateNeeded, PlmnSearch};
        if cx.registration.searching
            && matches!(self.state, AttemptingToUpdate | LocationUpdateNeeded | PlmnSearch)
            && !falling_back
        {
            self.connections.refuse(cx, Reason::NotUpdated);
            return self.enter(PlmnSearch, clause!("24.008 4.2.1.2"), cx);
        }
        // TS 24.008 4.5.1.1 d, 4.5.1.3.4: CS fallback updates "regardless of network mode".
        let by_gmm = cx.is_combined() || cx.registration.gprs.holds_mm;
        let by_mm = !by_gmm || falling_back || self.updating.despite_gmm;
        if by_mm {
            self.activate(cx);
        }
        if is_updated_here(cx) {
            self.serve(cx);
        } else if by_mm && (falling_back || self.connections.pending.is_some()) {
            self.update_on_demand(cx);
        }
        if !self.state.is_idle() || by_mm && self.update_if_due(cx) {
            return;
        }
        self.fallback = Fallback::None;
        let reason = access_denied(cx).unwrap_or(Reason::NotUpdated);
        self.connections.refuse(cx, reason);
        if !by_gmm {
            self.keep_t3212_running(cx);
        }
        let state = match cx.registration.cs.location.status {
            // TS 24.008 4.7.3.2.5, 4.7.5.2.5: GMM is about to try again.
            UpdateStatus::NotUpdated if !by_mm && cx.is_running(Timer::T3311) => {
                State::LocationUpdatingPending
            }
            UpdateStatus::NotUpdated => State::AttemptingToUpdate,
            _ if is_updated_here(cx) && !(by_mm && self.is_update_due(cx)) => {
                match cx.registration.searching {
                    true => State::PlmnSearchNormalService,
                    false => State::NormalService,
                }
            }
            _ => State::LocationUpdateNeeded,
        };
        self.enter(state, clause!("24.008 4.2.3"), cx);
    }

    fn serve(&mut self, cx: &mut Context<'_>) {
        if self.fallback == Fallback::Terminating {
            self.answer_fallback_paging(cx);
        } else {
            self.open_from_idle(cx);
        }
    }
}

/// Why the MS may not ask for a connection now, emergencies and paging apart (TS 24.008 4.4.4.9 a,
/// b and j; 4.5.1.2 e and h).
pub fn access_denied(cx: &mut Context<'_>) -> Option<Reason> {
    if !cx.is_connected(Domain::Cs) && cx.is_barred(Domain::Cs) {
        Some(Reason::Barred)
    } else {
        cx.is_backed_off(Domain::Cs, false).then_some(Reason::BackOff(Timer::T3246))
    }
}

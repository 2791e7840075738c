//! The substate that follows from the facts (TS 24.008 4.1.3.1, 4.2.4, 4.2.5).

use nas_core::facts::{Facts, System};
use nas_core::host::{Clause, Domain};
use nas_core::rules::Service;
use nas_core::runtime::Context;
use nas_timers::Timer::T3346;

use crate::decide::LastAttempt;
use crate::mobility::{has_the_radio, is_updated_here, service};
use crate::phase::Phase;
use crate::{Deregistered, Gmm, Registered, State};

fn waits_after_failure(facts: &Facts) -> bool {
    facts.awaits_retry(System::Gprs) || facts.is_running(T3346)
}

impl Gmm {
    /// With no procedure under way: enters GMM-REGISTERED or GMM-DEREGISTERED, in the substate that
    /// the facts give.
    pub(crate) fn rest(&mut self, cx: &mut Context<'_>, clause: Clause) {
        self.phase = Phase::at_rest(cx);
        let state = if self.phase.is_deregistered() {
            State::Deregistered(self.deregistered_substate(cx))
        } else if cx.is_asleep() {
            State::Registered(Registered::NoCellAvailable)
        } else {
            State::Registered(self.registered_substate(cx))
        };
        self.enter(cx, state, clause);
    }

    /// 4.2.4.1, 4.2.4.3.
    fn deregistered_substate(&self, facts: &Facts) -> Deregistered {
        match facts.service(System::Gprs) {
            Service::NoCell if !self.position.is_searching(facts) => Deregistered::NoCellAvailable,
            Service::NoCell if facts.is_usim_valid(Domain::Ps) => Deregistered::PlmnSearch,
            Service::NoCell | Service::NoImsi => Deregistered::NoImsi,
            Service::Limited => Deregistered::LimitedService,
            Service::Normal => {
                if facts.is_gprs_suspended() {
                    Deregistered::Suspended
                } else if !facts.is_wanted(Domain::Ps) {
                    Deregistered::NormalService
                } else if waits_after_failure(facts) || facts.is_attach_limited() {
                    Deregistered::AttemptingToAttach
                } else if facts.is_barred(Domain::Ps) {
                    Deregistered::AttachNeeded
                } else {
                    Deregistered::NormalService
                }
            }
        }
    }

    /// 4.1.3.1.3, power saving mode apart.
    pub(crate) fn registered_substate(&self, facts: &Facts) -> Registered {
        match service(facts) {
            Service::NoCell | Service::Limited if facts.is_searching() && has_the_radio(facts) => {
                Registered::PlmnSearch
            }
            Service::NoCell => Registered::NoCellAvailable,
            Service::Limited | Service::NoImsi => Registered::LimitedService,
            Service::Normal => {
                if facts.is_gprs_suspended() {
                    Registered::Suspended
                } else if self.is_barred(facts)
                    && !waits_after_failure(facts)
                    && self.update_trigger(facts).is_some()
                {
                    Registered::UpdateNeeded
                } else if !facts.is_updated(System::Gprs) {
                    Registered::AttemptingToUpdate
                } else if !is_updated_here(facts) {
                    Registered::UpdateNeeded
                } else if self.owed.last_attempt == LastAttempt::GprsOnly
                    && facts.awaits_retry(System::Gprs)
                {
                    Registered::AttemptingToUpdateMm
                } else {
                    Registered::NormalService
                }
            }
        }
    }
}

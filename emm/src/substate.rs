//! The substate that follows from the facts (TS 24.301 5.1.3.2, 5.2).

use nas_core::facts::{Facts, System};
use nas_core::host::{Clause, Domain, Rat};
use nas_core::rules::Service;
use nas_core::runtime::Context;
use nas_timers::Timer::T3346;

use crate::mobility::service;
use crate::{Deregistered, Emm, Registered, State};

/// Whether the UE waits after a failure. In NB-S1 mode T3411 also times the next try after barring.
fn waits_after_failure(facts: &Facts) -> bool {
    facts.awaits_retry(System::Eps)
        && !(facts.is_narrowband() && facts.is_access_refused(Domain::Ps))
}

impl Emm {
    /// With no procedure under way: enters EMM-REGISTERED or EMM-DEREGISTERED, in the substate that
    /// the facts give.
    pub(crate) fn rest(&mut self, cx: &mut Context<'_>, clause: Clause) {
        let state = if self.phase.has_context() {
            State::Registered(self.registered_substate(cx))
        } else if cx.uses(Domain::Ps) && cx.config().rats.contains(Rat::Eutran) {
            State::Deregistered(self.deregistered_substate(cx))
        } else {
            // 5.1.3.2.2.1: EPS services are disabled, so EMM stays in EMM-NULL.
            return;
        };
        self.enter(cx, state, clause);
    }

    /// 5.2.2.2.1, 5.2.2.4.
    fn deregistered_substate(&self, facts: &Facts) -> Deregistered {
        let searching = self.position.is_searching(facts);
        if searching && !facts.is_usim_valid(Domain::Ps) {
            return Deregistered::NoImsi;
        }
        match facts.service(System::Eps) {
            Service::NoImsi => Deregistered::NoImsi,
            Service::NoCell | Service::Limited if searching => Deregistered::PlmnSearch,
            Service::NoCell => Deregistered::NoCellAvailable,
            Service::Limited => Deregistered::LimitedService,
            Service::Normal => {
                if !facts.is_wanted(Domain::Ps) {
                    Deregistered::NormalService
                } else if waits_after_failure(facts)
                    || facts.is_running(T3346)
                    || self.phase.owes_reattach()
                {
                    Deregistered::AttemptingToAttach
                } else if facts.is_barred(Domain::Ps) {
                    Deregistered::AttachNeeded
                } else {
                    Deregistered::NormalService
                }
            }
        }
    }

    /// 5.1.3.2.4.
    fn registered_substate(&self, facts: &Facts) -> Registered {
        if facts.is_asleep() {
            return Registered::NoCellAvailable;
        }
        match service(facts) {
            Service::NoCell | Service::Limited if self.position.is_searching(facts) => {
                Registered::PlmnSearch
            }
            Service::NoCell => Registered::NoCellAvailable,
            Service::Limited | Service::NoImsi => Registered::LimitedService,
            Service::Normal => {
                if facts.is_barred(Domain::Ps)
                    && !waits_after_failure(facts)
                    && self.update_trigger(facts).is_some()
                {
                    Registered::UpdateNeeded
                } else if !facts.is_updated(System::Eps) {
                    Registered::AttemptingToUpdate
                } else if self.non_eps.is_retrying() {
                    Registered::AttemptingToUpdateMm
                } else {
                    Registered::NormalService
                }
            }
        }
    }
}

//! The invariant about what is yet to happen: left in peace, a machine gets back to service.

use nas_core::host::{CmService, RadioEvent, Request};
use nas_core::machine::{Event, StandIn};
use nas_timers::{Duration, Timer};

use crate::invariants::{Verdict, has_service, is_denied_for_good, longest_outage};
use crate::{Invariant, Mobility, Run, USIM};

const MOST_ROUNDS: usize = 1000;
/// The longest back-off or retry time that a reject can carry (TS 24.008 10.5.7.4).
const LONGEST_GIVEN_WAIT: Duration = Duration::from_mins(186);

impl<M: Mobility> Run<M> {
    /// Leaves the machine on the home cell with a good network, and waits for service.
    pub(crate) fn recover(mut self) -> Verdict {
        let known = self.ladder().len();
        self.note("suppose that from here on, all is well");
        self.make_good();
        // Other invariants are not judged here, so that a story never shrinks to before its fault.
        self.await_service().map_err(|violation| violation.after(&self.ladder()[known..]))
    }

    /// Undoes what the user and the radio hold against service, and nothing else.
    fn make_good(&mut self) {
        self.stand_in(StandIn::Sessions);
        self.stand_in(StandIn::Radio);
        if self.state().registration().imsi().is_none() {
            self.play(Event::UsimInserted(&USIM));
        }
        self.play(Event::PowerOn);
        self.play(RadioEvent::NoCell);
        self.play(RadioEvent::Camped(Self::home()));
        self.play(RadioEvent::BarringLifted(M::SYSTEM.domain()));
        for service in [CmService::Call, CmService::EmergencyCall, CmService::Sms] {
            self.play(Request::Close(service));
        }
        self.play(Request::Attach);
    }

    fn await_service(&mut self) -> Verdict {
        let (began, cell) = (self.now(), Self::home());
        let mut allowed = Duration::ZERO;
        for _ in 0..MOST_ROUNDS {
            if self.accept().is_ok() {
                continue;
            }
            let at = self.situation();
            if at.is_connected() {
                self.release();
                continue;
            }
            let applies = at.facts.uses(at.domain())
                && at.facts.config().rats.contains(cell.rat)
                && at.facts.is_wanted(at.domain());
            if !applies
                || has_service(at.facts, at.system)
                || is_denied_for_good(at.facts, &cell, at.domain())
            {
                return Ok(());
            }
            allowed = allowed.max(longest_outage(at.facts, true) + LONGEST_GIVEN_WAIT);
            // The network sets the service gap, of any length (TS 24.301 5.3.17).
            let gap = at.facts.timers().deadline(Timer::T3447);
            allowed = allowed.max(gap.map_or(Duration::ZERO, |end| end - began));
            let next = at.facts.timers().next();
            let comes_in_time = next.is_some_and(|(_, deadline)| deadline <= began + allowed);
            Invariant::Recovers.demands(comes_in_time, || match next {
                Some((timer, end)) => {
                    format!("{} until {timer} ends in {}", at.state, end - at.now)
                }
                None => format!("{} with no timer running", at.state),
            })?;
            _ = self.expire();
        }
        Err(Invariant::Recovers.broken(format!("no rest after {MOST_ROUNDS} rounds")))
    }
}

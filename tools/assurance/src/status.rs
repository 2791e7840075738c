//! Whether the status is true: of what is, and of what the UE will do if it is left alone.

use nas_sim::bench::DOMAINS;
use nas_sim::ue_nas::*;

use crate::cards;
use crate::invariants::{Invariant, Verdict};
use crate::rig::{Rig, SYSTEMS, Stimulus, runs_on};
use crate::world::World;

/// The longest wait between two tries: 64 times the first pause between searches, a ban of a day,
/// or a periodic update in power saving mode.
const LONGEST_SEARCH: Duration = Duration::from_hours(25);
/// A procedure that is under way, and may be the last, has ended by then.
const LONGEST_PROCEDURE: Duration = Duration::from_mins(10);
const MOST_WAKES: usize = 200;

impl<R: Rig> World<R> {
    pub fn status(&self, system: System) -> Option<Status> {
        Some(self.rig.whole()?.bench.ue().status(system))
    }

    pub fn check_status(&mut self) -> Verdict {
        if self.has_short_buffer() {
            return Ok(());
        }
        for system in SYSTEMS {
            let Some(status) = self.status(system) else { continue };
            Invariant::TellsTruth.demands(self.is_so(system, status), || {
                format!("{system:?} has {status:?}, which is not so")
            })?;
            if let Some(time) = status.next_try {
                self.suppose("the UE is left alone", |world| world.await_try(system, time))?;
            } else if status.stat == Stat::Searching && !self.waits_for_others(status) {
                self.suppose("the UE is left alone", |world| world.await_search(system))?;
            }
        }
        Ok(())
    }

    fn is_so(&self, system: System, status: Status) -> bool {
        let (now, cell) = (self.rig.now(), self.cell());
        let Some(reason) = status.reason else {
            let (Some(whole), Some(cell)) = (self.rig.whole(), cell) else { return false };
            let card = whole.bench.card().data();
            let is_home = cards::home_plmns(&card).contains(&cell.plmn);
            let says_home = matches!(status.stat, Stat::Home | Stat::SmsOnlyHome);
            let says_roaming = matches!(status.stat, Stat::Roaming | Stat::SmsOnlyRoaming);
            return !(says_home && !is_home || says_roaming && is_home) || !self.must_honour(&card);
        };
        let is_reason_so = match reason {
            Reason::NoCell => cell.is_none_or(|cell| !runs_on(system, cell.rat)),
            // TS 24.301 5.5.1.3.4.3: after cause #18 the UE asks that PLMN for EPS services alone.
            Reason::NotSupported if system == System::Cs && self.history.has_given(18) => {
                self.is_on(Rat::Eutran) || !self.is_configured(system)
            }
            Reason::NotSupported => !self.is_configured(system),
            Reason::NoAnswer => self.history.neglected.is_some(),
            _ => self.history.bears_out(reason, self.history.moment(now)),
        };
        is_reason_so && status.next_try.is_none_or(|time| time > now)
    }

    fn is_configured(&self, system: System) -> bool {
        let Config { mode, rats, .. } = *self.rig.config();
        let has = |rat| rats.intersection(Rats::BUILT).contains(rat) && runs_on(system, rat);
        match system.domain() {
            Domain::Cs => mode != Mode::Ps,
            Domain::Ps => {
                mode != Mode::Cs && [Rat::Eutran, Rat::Utran, Rat::Geran].into_iter().any(has)
            }
        }
    }

    /// Whether the next move is the network's, or the radio layer's: to lift barring, or to find a
    /// cell of what the user has chosen.
    fn waits_for_others(&self, status: Status) -> bool {
        let facts = self.rig.facts();
        let is_manual = facts.manual_plmn().is_some() || facts.manual_csg().is_some();
        DOMAINS.into_iter().any(|domain| self.is_asked(domain))
            || match status.reason {
                Some(Reason::Barred) => true,
                Some(Reason::NoCell | Reason::LimitedService) => is_manual,
                _ => false,
            }
    }

    /// What shows a try for a system that has this status. A search counts where a cell is lacking.
    fn tries(&self, system: System, status: Option<Status>) -> impl PartialEq + use<R> {
        let lacks_cell = matches!(
            status.and_then(|status| status.reason),
            Some(Reason::NoCell | Reason::LimitedService | Reason::UsimInvalid)
        );
        // A combined procedure is a try for circuit services too. In 2G a location update that
        // comes first holds the radio, and GPRS follows it.
        let is_2g = self.cell().is_some_and(|cell| cell.rat == Rat::Geran);
        let circuit =
            if system == System::Cs || is_2g { self.registrations[Domain::Cs as usize] } else { 0 };
        let searches = if lacks_cell { self.searches } else { 0 };
        let place = self.cell().map(|cell| cell.id);
        let has_service = self.status(system).is_some_and(|status| status.has_service());
        (self.registrations[Domain::Ps as usize], circuit, searches, place, has_service)
    }

    fn await_try(&mut self, system: System, promised: Instant) -> Verdict {
        let status = self.status(system);
        let before = self.tries(system, status);
        self.apply(Stimulus::Refuse(None))?;
        for _ in 0..MOST_WAKES {
            if self.tries(system, status) != before {
                return Ok(());
            } else if self.rig.now() >= promised {
                break;
            }
            self.apply(Stimulus::Tick(promised))?;
        }
        Err(Invariant::TellsTruth.broken(format!("{system:?} had {status:?}, but made no try")))
    }

    fn await_search(&mut self, system: System) -> Verdict {
        let (status, began) = (self.status(system), self.rig.now());
        let before = self.tries(system, status);
        self.apply(Stimulus::Refuse(None))?;
        for _ in 0..MOST_WAKES {
            let is_recent = self.rig.now() <= began + LONGEST_PROCEDURE;
            let has_ended = self.status(system).is_some_and(|status| {
                status.stat != Stat::Searching || self.waits_for_others(status)
            });
            if self.tries(system, status) != before || is_recent && has_ended {
                return Ok(());
            } else if self.rig.now() >= began + LONGEST_SEARCH {
                break;
            }
            match DOMAINS.into_iter().find(|domain| self.is_connected(*domain)) {
                Some(domain) => self.release(domain)?,
                None => self.apply(Stimulus::Tick(began + LONGEST_SEARCH))?,
            }
        }
        Err(Invariant::TellsTruth.broken(format!("{system:?} had {status:?}, but made no try")))
    }
}

//! The invariants about what is yet to happen: recovery, and the pace of retries.

use nas_core::rules::Service;
use nas_sim::bench::DOMAINS;
use nas_sim::ue_nas::*;

use crate::invariants::{self, Invariant, Verdict};
use crate::moves::{Move, Reply, Sequel, user_request};
use crate::places::Place;
use crate::probe::WHOLE_BUFFER;
use crate::rig::{Rig, SYSTEMS, Stimulus, runs_on};
use crate::world::World;

/// In each domain. GMM in 2G is the most eager: five rounds of five transmissions, then 12 minutes.
const MOST_REQUESTS_AN_HOUR: u32 = 150;
/// Emergencies and access classes 11 to 15 are spared the back-offs, and may try every 10 seconds.
/// So may any UE whose attempt counters are reset by accepts that give it nothing, or that each of
/// several networks gives a short back-off of its own.
const MOST_REQUESTS_WHEN_EXEMPT: u32 = 400;
/// With T3402 or T3302 at zero, the network asks for a few requests after each short wait.
const MOST_REQUESTS_WITH_ZERO_RETRY: u32 = 1000;
/// In each domain, with no time passing, beside one for each cell to try, and the user's requests.
const MOST_REQUESTS_AT_ONCE: usize = 12;
/// A request of the user is sent five times before it is refused (TS 24.301 6.5.1.5).
const TRANSMISSIONS: usize = 5;
const MOST_ROUNDS: usize = 3000;

impl<R: Rig> World<R> {
    pub fn persist(&mut self, reply: Reply) -> Verdict {
        let (end, before) = (self.rig.now() + Duration::from_hours(1), self.requests);
        let is_special = self.rig.facts().subscription().access_classes.bits() >> 11 != 0;
        let mut is_exempt =
            is_special || matches!(reply, Reply::Accept(_) | Reply::RejectSession(..));
        for _ in 0..MOST_ROUNDS {
            is_exempt |= self.rig.facts().has_emergency();
            let most = match is_exempt {
                _ if self.history.has_zero_retry => MOST_REQUESTS_WITH_ZERO_RETRY,
                true => MOST_REQUESTS_WHEN_EXEMPT,
                false => MOST_REQUESTS_AN_HOUR,
            };
            for domain in DOMAINS {
                let count = self.requests[domain as usize] - before[domain as usize];
                Invariant::Paces.demands(count <= most, || {
                    format!("{count} requests with {} of the hour left", end - self.rig.now())
                })?;
            }
            if let Some(domain) = self.asking() {
                self.answer(domain, reply)?;
                if reply != Reply::Silence && !self.is_asked(domain) {
                    self.release(domain)?;
                }
            } else if self.rig.now() < end {
                self.apply(Stimulus::Tick(end))?;
            } else {
                return Ok(());
            }
        }
        Err(Invariant::Settles.broken(format!("{MOST_ROUNDS} wakes within an hour")))
    }

    pub fn insist(&mut self, reply: Reply, sequel: Sequel) -> Verdict {
        let (began, before) = (self.rig.now(), self.requests);
        let cells = self.rig.whole().map_or(1, |whole| whole.bench.radio.visible().count());
        let most = MOST_REQUESTS_AT_ONCE + cells + TRANSMISSIONS * self.ledger.len();
        for _ in 0..3 * most {
            let Some(domain) = self.asking().filter(|_| self.rig.now() == began) else { break };
            let count = (self.requests[domain as usize] - before[domain as usize]) as usize;
            Invariant::Pauses
                .demands(count <= most, || format!("{count} requests at one instant"))?;
            if sequel != Sequel::Undelivered {
                self.answer(domain, reply)?;
            }
            match sequel {
                Sequel::Stay => {}
                Sequel::Undelivered => self.play(Move::Undelivered(domain))?,
                Sequel::Release(cause) => self.play(Move::Release(domain, cause))?,
                Sequel::Send(text) => {
                    self.send(domain, text)?;
                    if !self.is_asked(domain) {
                        self.release(domain)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// Leaves the UE on one good cell with a good network, and waits for service.
    pub fn recover(&mut self) -> Verdict {
        self.check_status()?;
        self.check_requests_end()?;
        if self.is_on(Rat::Geran) && self.rig.facts().has_emergency() {
            self.suppose("the UE stays in 2G", Self::outlast_emergency)?;
        }
        self.note(|| "from here on, all is well".into());
        let place = self.make_good()?;
        self.await_service(place)?;
        if self.is_apn_refused(System::Eps, place) {
            self.play(Move::Also(Place::Untried))?;
            self.await_service(Place::Untried)?;
        }
        self.take_requests()
    }

    /// TS 24.008 6.1.3.1: 2G has no emergency bearer services. So a UE that has no other service there
    /// must not go on refusing to select a network for their sake.
    fn outlast_emergency(&mut self) -> Verdict {
        self.clear_the_way()?;
        self.persist(Reply::Accept(""))?;
        self.last_refusal = None;
        self.ask("select-automatically")?;
        let is_held = self.last_refusal == Some(Reason::Busy)
            && self.is_on(Rat::Geran)
            && self.rig.facts().service(System::Gprs) != Service::Normal;
        Invariant::Recovers.demands(!is_held, || "an emergency holds it in 2G for an hour".into())
    }

    /// Whether the network has refused the APN of the attach for good. TS 24.301 6.5.1.4.2, 6.5.1.4.3:
    /// that holds in every PLMN after cause #26, and after any other in that PLMN alone.
    fn is_apn_refused(&self, system: System, place: Place) -> bool {
        let Some(Reason::SessionRejected(cause)) = self.status(system).and_then(|it| it.reason)
        else {
            return false;
        };
        self.history.bears_out(Reason::SessionRejected(cause), self.history.moment(self.rig.now()))
            && (place != Place::Untried || cause.value() == 26)
    }

    fn await_service(&mut self, place: Place) -> Verdict {
        let began = self.rig.now();
        let mut end = began;
        for _ in 0..MOST_ROUNDS {
            self.serve()?;
            if let Some(domain) = DOMAINS.into_iter().find(|domain| self.is_connected(*domain)) {
                self.release(domain)?;
                continue;
            }
            let Some(system) = SYSTEMS.into_iter().find(|system| self.is_owed(*system, place))
            else {
                return Ok(());
            };
            let outage = invariants::longest_outage(self.rig.facts(), self.history.was_narrowband);
            end = end.max(began + outage);
            Invariant::Recovers.demands(self.rig.now() < end, || {
                let state = self.rig.state(system).unwrap_or_default();
                format!("{state} after {} on {place:?}", end - began)
            })?;
            self.apply(Stimulus::Tick(end))?;
        }
        Err(Invariant::Recovers.broken(format!("no rest after {MOST_ROUNDS} rounds")))
    }

    /// Undoes what the user and the radio hold against service, and nothing else.
    fn make_good(&mut self) -> Result<Place, invariants::Violation> {
        let here = self.cell().as_ref().and_then(Place::of);
        let Config { rats, mode, .. } = *self.rig.config();
        let is_usable = |place: &Place| {
            let rat = place.cell().rat;
            place.is_open()
                && place.is_built()
                && rats.contains(rat)
                && !(mode == Mode::Cs && rat == Rat::Eutran)
        };
        let mut places = here.into_iter().chain([self.start.place]).chain(Place::NEAR);
        let place = places.find(is_usable).unwrap_or(self.start.place);
        if self.has_short_buffer() {
            self.play(Move::WorkBuffer(WHOLE_BUFFER))?;
        }
        self.clear_the_way()?;
        if self.rig.facts().imsi().is_none() {
            self.play(Move::Usim)?;
        }
        if !self.rig.facts().is_switched_on() {
            self.play(Move::Power)?;
        }
        self.play(Move::Only(place))?;
        self.unbar()?;
        for service in ["call", "emergency-call", "sms", "supplementary"] {
            let request = user_request(&format!("close service={service}"));
            self.apply(Stimulus::Request(&request))?;
        }
        // An emergency that is still waiting for its attach outlasts the first detach, and a detach
        // may wait for the connection to end.
        for _ in 0..4 {
            if self.rig.facts().has_emergency() {
                self.play(Move::User("detach"))?;
                self.serve()?;
                self.release(Domain::Ps)?;
                self.serve()?;
            }
        }
        let facts = self.rig.facts();
        if facts.manual_plmn().is_some() || facts.manual_csg().is_some() {
            self.play(Move::User("select-automatically"))?;
        }
        let (facts, mode) = (self.rig.facts(), self.rig.config().mode);
        if mode != Mode::Cs && !facts.is_wanted(Domain::Ps)
            || mode != Mode::Ps && !facts.is_wanted(Domain::Cs)
        {
            self.play(Move::User("attach"))?;
        }
        Ok(place)
    }

    /// Whether a system lacks the service that no rule denies it for good.
    fn is_owed(&self, system: System, place: Place) -> bool {
        let (facts, cell, domain) = (self.rig.facts(), place.cell(), system.domain());
        // A lone machine leaves combined procedures to the one that is missing.
        let applies = runs_on(system, cell.rat)
            && self.rig.state(system).is_some()
            && facts.is_wanted(domain);
        let is_denied = invariants::is_denied_for_good(facts, &cell, domain)
            || self.is_apn_refused(system, place);
        applies && !is_denied && !self.has_service(system)
    }

    pub fn has_service(&self, system: System) -> bool {
        invariants::has_service(self.rig.facts(), system)
    }

    /// Service is only real if a request now goes out, or is refused for a reason that can end.
    fn take_requests(&mut self) -> Verdict {
        for (system, request) in SYSTEMS.into_iter().zip(["connect apn=x", "connect apn=x", "call"])
        {
            let is_built =
                self.rig.state(system).is_some() && (R::HAS_KEYS || system == System::Cs);
            if !is_built || !self.has_service(system) {
                continue;
            }
            let uplinks = self.uplinks;
            self.last_refusal = None;
            self.play(Move::User(request))?;
            for _ in 0..8 {
                if self.uplinks == uplinks && self.last_refusal.is_none() {
                    self.play(Move::Wait(60))?;
                }
            }
            let is_answered = self.uplinks > uplinks || self.last_refusal.is_some();
            Invariant::Recovers.demands(is_answered, || format!("`{request}` is ignored"))?;
            self.serve()?;
        }
        Ok(())
    }
}

//! The watch that every stimulus passes, which holds what follows from it to the invariants.

use nas_core::facts::Facts;
use nas_sim::bench::DOMAINS;
use nas_sim::ladder::{Kind, Row, Transmission};
use nas_sim::network;
use nas_sim::ue_nas::*;

use crate::claims::check_claims;
use crate::core_network::Dialogue;
use crate::history::Condition;
use crate::invariants::{self, Invariant, Sent, Verdict};
use crate::ledger::Ledger;
use crate::places::Place;
use crate::probe::Seen;
use crate::rig::{Rig, SYSTEMS, Stimulus};
use crate::world::World;

/// Digits 2 to 13 of the simulator's IMEI, as a mobile identity has them.
const IMEI: [u8; 6] = [0x35, 0x94, 0x00, 0x96, 0x78, 0x33];

/// What the watch remembers.
#[derive(Clone, Default, Hash)]
pub struct Watch {
    /// LTE: secure exchange has begun on this connection.
    pub is_secure: bool,
    /// The UE is being given a ciphered message, which begins secure exchange unless it is discarded.
    pub is_securing: bool,
    /// The last security mode command asked for EIA0, and the last that was completed did.
    pub commands_null: bool,
    pub uses_null: bool,
    /// Counted up to the limit. `None` once a reject could be trusted.
    pub plain_rejects: Option<u8>,
    /// The UE has been paged or asked for a call since it last registered.
    pub is_excused: bool,
}

impl<R: Rig> World<R> {
    /// Every stimulus goes through here, and so past the invariants.
    pub fn apply(&mut self, stimulus: Stimulus<'_>) -> Verdict {
        let before = self.rig.facts().clone();
        if R::HAS_KEYS && matches!(stimulus, Stimulus::PowerCut) {
            self.states = ["EMM-NULL", "GMM-NULL", "NULL"];
        }
        let files = self.files().filter(|_| !matches!(stimulus, Stimulus::Card(_)));
        self.note_stimulus(stimulus);
        let settled = self.rig.apply(stimulus);
        self.note_conditions();
        let rows = self.rig.take_log();
        let repeats = |row: &Row| {
            matches!(row.kind, Kind::Trace(Trace::Expired(Timer::T3310 | Timer::T3330)))
        };
        let is_repeat = rows.iter().any(repeats);
        let verdict = rows.iter().try_for_each(|row| self.observe(row, &before, is_repeat));
        if let Some(ladder) = &mut self.ladder {
            ladder.extend(rows);
        }
        settled.map_err(|why| Invariant::Settles.broken(why.to_string()))?;
        self.observe_host(&before)?;
        verdict?;
        files.map_or(Ok(()), |files| self.check_files(&files))?;
        let rat = |facts: &Facts| facts.cell().map(|cell| cell.rat);
        for domain in DOMAINS {
            let has_moved = self.dialogues[domain as usize].rat != rat(self.rig.facts());
            if !self.reaches(domain) || has_moved {
                self.dialogues[domain as usize] = Dialogue::default();
            }
        }
        if !self.is_connected(Domain::Ps) || !self.is_on(Rat::Eutran) {
            (self.watch.is_secure, self.network.security.is_secure) = (false, false);
        }
        invariants::of_state(&self.rig, self.watch.plain_rejects, &self.history.given_plmns)
    }

    fn note_stimulus(&mut self, stimulus: Stimulus<'_>) {
        self.history.next_turn();
        self.note_conditions();
        match stimulus {
            Stimulus::PowerCut => self.ledger = Ledger::default(),
            Stimulus::Card(_) => {
                self.history.note(Condition::NoCard, true);
                self.history.accepted_in.clear();
                self.history.refused_groups.clear();
                self.history.has_t3245_expired = false;
                self.history.was_warned = false;
            }
            Stimulus::Request(_) | Stimulus::Downlink(..) | Stimulus::Refuse(_) => {}
            Stimulus::Radio(RadioEvent::BearersUp | RadioEvent::SecurityStarted(_)) => {}
            // Time passes or the connection ends, and the network has not answered.
            _ if self.asking().is_some() => self.history.neglected = Some(self.rig.now()),
            _ => {}
        }
    }

    fn note_conditions(&mut self) {
        let (facts, history) = (self.rig.facts(), &mut self.history);
        history.note(Condition::Off, !facts.is_switched_on());
        history.note(Condition::NoCard, facts.imsi().is_none());
        history.note(Condition::NoCell, facts.cell().is_none());
        history.note(Condition::OnLte, facts.cell().is_some_and(|it| it.rat == Rat::Eutran));
        history.note(Condition::Barred, DOMAINS.iter().any(|it| facts.is_barred(*it)));
        history.was_narrowband |=
            facts.cell().is_some_and(|it| it.coverage == Coverage::Narrowband);
        history.has_detached |= !self.rig.config().auto_attach;
        facts.timers().iter().for_each(|(timer, _)| history.note_timer(timer));
    }

    /// Judges what passed between the whole UE and its host.
    fn observe_host(&mut self, before: &Facts) -> Verdict {
        let now = self.rig.now();
        let Some(whole) = self.rig.whole_mut() else { return Ok(()) };
        let seen = std::mem::take(&mut whole.bench.driver.seen);
        let is_storing = whole.facts().is_switched_on() && whole.config().storage;
        whole.bench.driver.take_verdict(is_storing)?;
        let rat = before.cell().map(|cell| cell.rat);
        seen.iter().for_each(|seen| self.history.note_seen(seen, rat, now));
        self.searches += seen.iter().filter(|seen| matches!(seen, Seen::Search)).count() as u32;
        seen.iter().try_for_each(|seen| self.ledger.note(seen, &self.history, now))
    }

    fn observe(&mut self, row: &Row, before: &Facts, is_repeat: bool) -> Verdict {
        match row.kind {
            Kind::Trace(Trace::Entered(state, clause)) => {
                let last = &mut self.states[invariants::system_of(state) as usize];
                self.transitions.push((std::mem::replace(last, state), state, clause.number()));
            }
            Kind::Trace(Trace::Started(timer, _)) => self.history.note_timer(timer),
            Kind::Trace(Trace::Expired(timer)) => {
                self.history.has_t3245_expired |= timer == Timer::T3245;
                // What a late timer sends comes before the message that woke the UE.
                self.watch.is_securing = false;
            }
            // TS 24.301 5.3.1.3: the secure exchange goes on.
            Kind::Radio(ref news) if news == "connection-resumed" => {
                (self.watch.is_secure, self.network.security.is_secure) = (true, true);
            }
            Kind::Released(_) => self.history.note(Condition::ConnectionEnding, true),
            Kind::Trace(Trace::Discarded(..)) => {
                self.discards += 1;
                self.watch.is_securing = false;
            }
            // With too short a work buffer, the request that opens a connection may not have left.
            Kind::Radio(_) if self.has_short_buffer() => {}
            Kind::Radio(ref news) if news.starts_with("an uplink message is lost") => {
                return Err(
                    Invariant::KeepsOut.broken("it sends with no cell or connection".into())
                );
            }
            Kind::Refused(_, reason) => self.last_refusal = Some(reason),
            Kind::Message(ref sent) if sent.direction == Direction::Uplink => {
                let named = |place: &Place| row.cell.as_ref() == Some(&format!("{place:?}"));
                let place = Place::all().find(named).expect("only our cells are on");
                return self.observe_uplink(sent, place.cell(), before, is_repeat);
            }
            _ => {}
        }
        Ok(())
    }

    fn observe_uplink(
        &mut self,
        transmission: &Transmission,
        cell: Cell,
        before: &Facts,
        is_repeat: bool,
    ) -> Verdict {
        self.uplinks += 1;
        let name = transmission.message().map_or("", |message| message.name());
        let around = [before, self.rig.facts()];
        let (is_excused, card_forbids) = (self.watch.is_excused, self.card_forbids(cell.plmn));
        let Transmission { domain, establishment, is_first, .. } = *transmission;
        let sent =
            Sent { name, domain, establishment, is_first, cell, around, is_excused, card_forbids };
        check_claims(transmission, &cell)?;
        // GMM sends an unanswered request again, which starts nothing.
        if !is_repeat {
            sent.check_access()?;
        }
        if R::HAS_KEYS {
            let challenges =
                SYSTEMS.iter().filter_map(|system| self.network.security.sent(*system));
            let keys = challenges.flat_map(|sent| [sent.vector.ck(), sent.vector.ik()]);
            let keys: Vec<_> = keys.map(|key| *key.octets()).collect();
            invariants::check_secrets(&sent, transmission, &IMEI, &keys)?;
        }
        if cell.rat == Rat::Eutran {
            let is_reused = self.network.security.is_count_reused(&transmission.pdu);
            Invariant::NeverReusesCount.demands(!is_reused, || format!("in {name}"))?;
            if transmission.establishment.is_some() {
                self.watch.is_secure = false;
                self.watch.is_securing = false;
            }
            if !R::HAS_KEYS {
                self.watch.is_secure &= !invariants::is_registration(name);
            } else if self.watch.is_secure || self.watch.is_securing {
                invariants::check_protection(&sent, transmission)?;
            }
            self.check_nonce(transmission)?;
        }
        if name == "SECURITY MODE COMPLETE" {
            (self.watch.is_secure, self.watch.uses_null) = (true, self.watch.commands_null);
            Invariant::RefusesNullIntegrity
                .demands(!self.watch.uses_null || before.has_emergency(), || "EIA0".into())?;
        }
        self.hear(transmission, name, &cell);
        Ok(())
    }

    /// TS 33.401 A.11: NonceUE makes a mapped key fresh, so it may never come again.
    fn check_nonce(&mut self, transmission: &Transmission) -> Verdict {
        let message = transmission.message();
        let Some(nonce) = message.and_then(|message| network::octets(&message, "nonce-ue")) else {
            return Ok(());
        };
        let is_fresh = self.nonces.iter().all(|earlier| earlier != nonce);
        self.nonces.push(nonce.to_vec());
        Invariant::NeverReusesNonce.demands(is_fresh, || format!("{nonce:02x?} comes again"))
    }
}

//! A rig, its network, and the watch that holds it to the invariants.

#[cfg(feature = "explore")]
use std::hash::{DefaultHasher, Hash, Hasher};

use nas_core::registration::Connection;
use nas_core::security::Credentials;
use nas_sim::bench::DOMAINS;
use nas_sim::ladder::{Kind, Row, Transmission};
use nas_sim::network::{self, Network};
use nas_sim::settings::Card;
use nas_sim::ue_nas::*;

use crate::cards;
use crate::core_network::Dialogue;
use crate::history::{Condition, History};
use crate::invariants::{self, Invariant, Sent, Verdict};
use crate::ledger::Ledger;
use crate::moves::{Move, Reply, user_request, with_settings};
use crate::places::{CROWD, Place};
use crate::probe::{Probe, Seen, WHOLE_BUFFER};
use crate::rig::{Rig, SYSTEMS, Stimulus};

/// Digits 2 to 13 of the simulator's IMEI, as a mobile identity has them.
const IMEI: [u8; 6] = [0x35, 0x94, 0x00, 0x96, 0x78, 0x33];

/// A change of state, and the clause behind it.
pub type Transition = (&'static str, &'static str, &'static str);

/// The settings of a device and of its USIM, and the cell where it is switched on.
#[derive(Clone, Copy, Debug)]
pub struct Start {
    pub config: &'static str,
    pub card: &'static str,
    pub place: Place,
}

/// What the watch remembers.
#[derive(Clone, Default, Hash)]
pub struct Watch {
    /// LTE: secure exchange has begun on this connection.
    pub is_secure: bool,
    /// The last security mode command asked for EIA0, and the last that was completed did.
    pub commands_null: bool,
    pub uses_null: bool,
    /// Counted up to the limit. `None` once a reject could be trusted.
    pub plain_rejects: Option<u8>,
    /// The UE has been paged or asked for a call since it last registered.
    pub is_excused: bool,
}

#[derive(Clone)]
pub struct World<R> {
    pub rig: R,
    pub start: Start,
    pub network: Network,
    pub credentials: Credentials,
    pub dialogues: [Dialogue; 2],
    pub watch: Watch,
    pub history: History,
    pub ledger: Ledger,
    /// Each NonceUE that has been sent.
    nonces: Vec<Vec<u8>>,
    pub replayable: Option<Transmission>,
    /// How many messages the UE has sent, and how many of them asked for a procedure in each domain.
    pub uplinks: u32,
    pub requests: [u32; 2],
    /// How many of those were to attach or update, and how often the UE has searched.
    pub registrations: [u32; 2],
    pub searches: u32,
    pub discards: u32,
    pub last_refusal: Option<Reason>,
    states: [&'static str; 3],
    /// The changes of state since this was last emptied.
    pub transitions: Vec<Transition>,
    /// Kept only if it is `Some`.
    pub ladder: Option<Vec<Row>>,
}

impl<R: Rig> World<R> {
    /// Switched off, and with no cell.
    pub fn new(start: Start, keeps_ladder: bool) -> Self {
        Self {
            rig: R::new(start.config, start.card),
            start,
            network: Network::default(),
            credentials: Card::default().credentials(),
            dialogues: Default::default(),
            watch: Watch { plain_rejects: Some(0), ..Watch::default() },
            history: History::default(),
            ledger: Ledger::default(),
            nonces: vec![],
            replayable: None,
            uplinks: 0,
            requests: [0; 2],
            registrations: [0; 2],
            searches: 0,
            discards: 0,
            last_refusal: None,
            states: ["EMM-NULL", "GMM-NULL", "NULL"],
            transitions: vec![],
            ladder: keeps_ladder.then(Vec::new),
        }
    }

    pub fn switch_on(&mut self) -> Verdict {
        self.play(Move::Only(self.start.place))?;
        self.play(Move::Power)
    }

    pub fn ladder(&self) -> String {
        let rows = self.ladder.iter().flatten().filter(|row| !row.is_routine());
        rows.map(|row| format!("{row}\n")).collect()
    }

    #[cfg(feature = "explore")]
    pub fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.rig.hash_state(&mut hasher);
        (&self.dialogues, &self.watch, self.network.security.is_secure).hash(&mut hasher);
        hasher.finish()
    }

    pub fn cell(&self) -> Option<Cell> {
        self.rig.registration().cell().copied()
    }

    pub fn is_on(&self, rat: Rat) -> bool {
        self.cell().is_some_and(|cell| cell.rat == rat)
    }

    pub fn is_connected(&self, domain: Domain) -> bool {
        self.rig.registration().domain(domain).connection != Connection::Idle
    }

    pub fn reaches(&self, domain: Domain) -> bool {
        self.is_connected(domain) || domain == Domain::Ps && self.is_on(Rat::Geran)
    }

    pub fn note(&mut self, text: impl FnOnce() -> String) {
        if self.ladder.is_some() {
            self.rig.record(Kind::Step(None, text()));
        }
    }

    /// Checks what would follow, and leaves the world as it is unless that breaks an invariant.
    pub fn suppose(&mut self, what: &str, check: impl FnOnce(&mut Self) -> Verdict) -> Verdict {
        let mut world = self.clone();
        world.note(|| format!("suppose that {what}"));
        check(&mut world).inspect_err(|_| *self = world)
    }

    fn probe(&mut self) -> Option<&mut Probe> {
        Some(&mut self.rig.whole_mut()?.bench.driver)
    }

    pub fn has_short_buffer(&self) -> bool {
        self.rig.whole().is_some_and(|whole| whole.bench.driver.work_buffer < WHOLE_BUFFER)
    }

    /// The radio layer lifts all barring, and grants the next connection.
    pub fn clear_the_way(&mut self) -> Verdict {
        self.apply(Stimulus::Refuse(None))?;
        self.unbar()
    }

    pub fn play(&mut self, next: Move) -> Verdict {
        self.note(|| format!("{next:?}"));
        let registration = self.rig.registration();
        let stimulus = match next {
            Move::Proceed(domain) => return self.proceed(domain),
            Move::Serve => return self.serve(),
            Move::Answer(domain, reply) => return self.answer(domain, reply),
            Move::Persist(reply) => return self.persist(reply),
            Move::Insist(reply, sequel) => return self.insist(reply, sequel),
            Move::Tour(reply) => return self.tour(reply),
            Move::Send(domain, text) => return self.send(domain, text),
            Move::FalseChallenge(domain) => return self.challenge_falsely(domain),
            Move::Forge(forgery, text) => return self.forge(forgery, text),
            Move::Replay => return self.replay(),
            Move::Release(domain, cause) => Stimulus::Release(domain, Release::new(cause)),
            Move::ReleaseAndDefer(domain) => {
                let mut release = Release::new(ReleaseCause::Normal);
                release.extended_wait = Some(Duration::from_mins(5));
                Stimulus::Release(domain, release)
            }
            Move::Refuse(cause) => Stimulus::Refuse(Some(Release::new(cause))),
            Move::Positioning(is_on) => Stimulus::Radio(RadioEvent::Positioning(is_on)),
            Move::Unbar => return self.unbar(),
            Move::Undelivered(domain) if !self.is_connected(domain) => return Ok(()),
            Move::Undelivered(domain) => Stimulus::Radio(RadioEvent::DeliveryFailed(domain)),
            Move::Page(domain) => return self.page(domain, false),
            Move::PageByImsi(domain) => return self.page(domain, true),
            Move::Only(place) => Stimulus::Cells(Some(place), false),
            Move::Also(place) => Stimulus::Cells(Some(place), true),
            Move::Crowd => return self.crowd(),
            Move::NoCell => Stimulus::Cells(None, false),
            Move::Handover(place) if self.may_hand_over(place) => Stimulus::Handover(place),
            Move::Handover(_) => return Ok(()),
            Move::User(text) => return self.ask(text),
            Move::Burst(text, count) => {
                let numbered = |number: u8| text.replace('#', &(4 + number).to_string());
                return (1..=count).try_for_each(|number| self.ask(&numbered(number)));
            }
            Move::Configure(text) => {
                self.switch_off()?;
                self.apply(Stimulus::Configure(text))?;
                Stimulus::Power(true)
            }
            Move::Card(text) => return self.change_card(text),
            Move::CardList(list, length, filling) => {
                return self.change_card(&cards::setting(list, length, filling));
            }
            Move::WorkBuffer(octets) => {
                self.probe().into_iter().for_each(|probe| probe.work_buffer = octets);
                Stimulus::PowerCut
            }
            Move::Late(next) => return self.oversleep(*next),
            Move::Power if registration.powered => return self.switch_off(),
            Move::Power => Stimulus::Power(true),
            Move::Restart => {
                self.apply(Stimulus::Cells(Some(self.start.place), false))?;
                Stimulus::PowerCut
            }
            Move::PowerCut => Stimulus::PowerCut,
            Move::Usim => Stimulus::Usim(registration.imsi().is_none()),
            Move::Expire => match self.next_deadline() {
                Some(deadline) => Stimulus::Tick(deadline),
                None => return Ok(()),
            },
            Move::Wait(seconds) => Stimulus::Tick(self.rig.now() + Duration::from_secs(seconds)),
        };
        self.apply(stimulus)
    }

    fn switch_off(&mut self) -> Verdict {
        let place = self.cell().as_ref().and_then(Place::of).unwrap_or(self.start.place);
        self.apply(Stimulus::Power(false))?;
        self.check_fresh_start(place)
    }

    fn change_card(&mut self, text: &str) -> Verdict {
        let card = with_settings(Card::default(), text);
        self.history.given_plmns.extend(card.forbidden_plmns);
        self.apply(Stimulus::Card(text))?;
        self.check_card_is_read()
    }

    fn crowd(&mut self) -> Verdict {
        self.apply(Stimulus::Cells(None, false))?;
        let mut places =
            (0..CROWD).flat_map(|number| [Place::Club(number), Place::Foreign(number)]);
        places.try_for_each(|place| self.apply(Stimulus::Cells(Some(place), true)))
    }

    fn tour(&mut self, reply: Reply) -> Verdict {
        for place in Place::all().filter(|place| place.is_open() && *place != Place::Untried) {
            self.play(Move::Only(place))?;
            for domain in DOMAINS {
                self.answer(domain, reply)?;
                self.release(domain)?;
            }
        }
        Ok(())
    }

    fn oversleep(&mut self, next: Move) -> Verdict {
        let (Some(deadline), Some(probe)) = (self.next_deadline(), self.probe()) else {
            return Ok(());
        };
        probe.is_late = true;
        self.apply(Stimulus::Tick(deadline))?;
        self.play(next)?;
        self.apply(Stimulus::Tick(self.rig.now()))
    }

    /// The first deadline that will come: a back-off until switch-off has one that never does.
    fn next_deadline(&self) -> Option<Instant> {
        let deadlines = self.rig.timers().into_iter().map(|(_, deadline)| deadline);
        deadlines.filter(|deadline| deadline.as_millis() != u64::MAX).min()
    }

    pub fn ask(&mut self, text: &str) -> Verdict {
        self.watch.is_excused |= text.contains("call");
        self.apply(Stimulus::Request(&user_request(text)))
    }

    pub fn unbar(&mut self) -> Verdict {
        for domain in DOMAINS {
            if self.rig.registration().domain(domain).barred {
                self.apply(Stimulus::Radio(RadioEvent::BarringLifted(domain)))?;
            }
        }
        Ok(())
    }

    /// Within one technology, where the UE has a connection.
    fn may_hand_over(&self, place: Place) -> bool {
        self.is_on(place.cell().rat) && DOMAINS.into_iter().any(|domain| self.is_connected(domain))
    }

    fn page(&mut self, domain: Domain, by_imsi: bool) -> Verdict {
        let (Some(cell), Some(imsi)) = (self.cell(), self.rig.registration().imsi()) else {
            return Ok(());
        };
        if self.is_connected(if cell.rat == Rat::Eutran { Domain::Ps } else { domain }) {
            return Ok(());
        }
        let tmsi = self.network.paging_identity(domain, cell.rat).filter(|_| !by_imsi);
        let identity = tmsi.map_or(PagingIdentity::Imsi(imsi), PagingIdentity::Tmsi);
        self.watch.is_excused = true;
        self.apply(Stimulus::Radio(RadioEvent::Paged(Paging::new(domain, identity))))
    }

    /// Every stimulus goes through here, and so past the invariants.
    pub fn apply(&mut self, stimulus: Stimulus<'_>) -> Verdict {
        let before = self.rig.registration().clone();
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
        settled.map_err(|why| Invariant::Settles.broken(why))?;
        self.observe_host(&before)?;
        verdict?;
        files.map_or(Ok(()), |files| self.check_files(&files))?;
        let rat = |registration: &Registration| registration.cell().map(|cell| cell.rat);
        for domain in DOMAINS {
            let has_moved = self.dialogues[domain as usize].rat != rat(self.rig.registration());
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
                (self.history.has_t3245_expired, self.history.was_warned) = (false, false);
            }
            Stimulus::Request(_) | Stimulus::Downlink(..) | Stimulus::Refuse(_) => {}
            Stimulus::Radio(RadioEvent::BearersUp | RadioEvent::SecurityStarted(_)) => {}
            // Time passes or the connection ends, and the network has not answered.
            _ if self.asking().is_some() => self.history.neglected = Some(self.rig.now()),
            _ => {}
        }
    }

    fn note_conditions(&mut self) {
        let (registration, history) = (self.rig.registration(), &mut self.history);
        history.note(Condition::Off, !registration.powered);
        history.note(Condition::NoCard, registration.imsi().is_none());
        history.note(Condition::NoCell, registration.cell().is_none());
        history.note(Condition::OnLte, registration.cell().is_some_and(|it| it.rat == Rat::Eutran));
        history.note(Condition::Barred, DOMAINS.iter().any(|it| registration.is_barred(*it)));
        history.has_detached |= !self.rig.config().auto_attach;
        registration.timers().iter().for_each(|(timer, _)| history.note_timer(timer));
    }

    /// Judges what passed between the whole UE and its host.
    fn observe_host(&mut self, before: &Registration) -> Verdict {
        let now = self.rig.now();
        let Some(whole) = self.rig.whole_mut() else { return Ok(()) };
        let mut probe = std::mem::take(&mut whole.bench.driver);
        let (verdict, seen) =
            (probe.take_verdict(whole.bench.ue()), std::mem::take(&mut probe.seen));
        whole.bench.driver = probe;
        verdict?;
        let rat = before.cell().map(|cell| cell.rat);
        seen.iter().for_each(|seen| self.history.note_seen(seen, rat, now));
        self.searches += seen.iter().filter(|seen| matches!(seen, Seen::Search)).count() as u32;
        seen.iter().try_for_each(|seen| self.ledger.note(seen, &self.history, now))
    }

    fn observe(&mut self, row: &Row, before: &Registration, is_repeat: bool) -> Verdict {
        match row.kind {
            Kind::Trace(Trace::Entered(state, clause)) => {
                let last = &mut self.states[invariants::system_of(state) as usize];
                self.transitions.push((std::mem::replace(last, state), state, clause.number()));
            }
            Kind::Trace(Trace::Started(timer, _)) => self.history.note_timer(timer),
            Kind::Trace(Trace::Expired(Timer::T3245)) => self.history.has_t3245_expired = true,
            Kind::Released(_) => self.history.note(Condition::ConnectionEnding, true),
            Kind::Trace(Trace::Discarded(..)) => self.discards += 1,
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
        before: &Registration,
        is_repeat: bool,
    ) -> Verdict {
        self.uplinks += 1;
        let name = transmission.message().map_or("", |message| message.name());
        let around = [before, self.rig.registration()];
        let (is_excused, card_forbids) = (self.watch.is_excused, self.card_forbids(cell.plmn));
        let sent = Sent { transmission, name, cell, around, is_excused, card_forbids };
        // GMM sends an unanswered request again, which starts nothing.
        if !is_repeat {
            sent.check_access()?;
        }
        if R::HAS_KEYS {
            let challenges =
                SYSTEMS.iter().filter_map(|system| self.network.security.sent(*system));
            let keys = challenges.flat_map(|sent| [sent.vector.ck(), sent.vector.ik()]);
            sent.check_secrets(&IMEI, &keys.map(|key| *key.octets()).collect::<Vec<_>>())?;
        }
        if cell.rat == Rat::Eutran {
            let is_reused = self.network.security.is_count_reused(&transmission.pdu);
            Invariant::NeverReusesCount.demands(!is_reused, || format!("in {name}"))?;
            self.watch.is_secure &= transmission.establishment.is_none();
            if !R::HAS_KEYS {
                self.watch.is_secure &= !invariants::is_registration(name);
            } else if self.watch.is_secure {
                sent.check_protection()?;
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

//! A rig and its network, and what each move does to them.

#[cfg(feature = "explore")]
use std::hash::{DefaultHasher, Hash, Hasher};

use nas_core::security::Credentials;
use nas_sim::bench::DOMAINS;
use nas_sim::ladder::{Kind, Row, Transmission};
use nas_sim::network::Network;
use nas_sim::settings::Card;
use nas_sim::ue_nas::*;

use crate::cards;
use crate::core_network::Dialogue;
use crate::history::History;
use crate::invariants::Verdict;
use crate::ledger::Ledger;
use crate::moves::{Move, Reply, user_request, with_settings};
use crate::places::{CROWD, Place};
use crate::probe::{Probe, WHOLE_BUFFER};
use crate::rig::{Rig, Stimulus};
use crate::watch::Watch;

/// A change of state, and the clause behind it.
pub type Transition = (&'static str, &'static str, &'static str);

/// The settings of a device and of its USIM, and the cell where it is switched on.
#[derive(Clone, Copy, Debug)]
pub struct Start {
    pub config: &'static str,
    pub card: &'static str,
    pub place: Place,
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
    pub nonces: Vec<Vec<u8>>,
    pub replayable: Option<Transmission>,
    /// How many messages the UE has sent, and how many of them asked for a procedure in each domain.
    pub uplinks: u32,
    pub requests: [u32; 2],
    /// How many of those were to attach or update, and how often the UE has searched.
    pub registrations: [u32; 2],
    pub searches: u32,
    pub discards: u32,
    pub last_refusal: Option<Reason>,
    pub states: [&'static str; 3],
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
        self.rig.facts().cell().copied()
    }

    pub fn is_on(&self, rat: Rat) -> bool {
        self.cell().is_some_and(|cell| cell.rat == rat)
    }

    pub fn is_connected(&self, domain: Domain) -> bool {
        self.rig.facts().is_connected(domain)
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
        let facts = self.rig.facts();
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
            Move::Release(domain, cause) => Stimulus::Release(domain, self.release_for(cause)),
            Move::ReleaseAndDefer(domain) => {
                let mut release = self.release_for(ReleaseCause::Normal);
                release.extended_wait = Some(Duration::from_mins(5));
                Stimulus::Release(domain, release)
            }
            Move::Refuse(cause) => Stimulus::Refuse(Some(Release::new(cause))),
            Move::RefuseAndStaySuspended(cause) => {
                let mut release = Release::new(cause);
                release.suspended = true;
                Stimulus::Refuse(Some(release))
            }
            Move::FallBack => {
                self.rig.whole_mut().into_iter().for_each(|whole| whole.bench.falls_back = true);
                return Ok(());
            }
            Move::DiscardSuspended => Stimulus::Radio(RadioEvent::SuspensionEnded),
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
            Move::Power if facts.is_switched_on() => return self.switch_off(),
            Move::Power => Stimulus::Power(true),
            Move::Restart => {
                self.apply(Stimulus::Cells(Some(self.start.place), false))?;
                Stimulus::PowerCut
            }
            Move::DeepSleep => return self.sleep_deeply(),
            Move::PowerCut => Stimulus::PowerCut,
            Move::Usim => Stimulus::Usim(facts.imsi().is_none()),
            Move::Expire => match self.next_deadline() {
                Some(deadline) => Stimulus::Tick(deadline),
                None => return Ok(()),
            },
            Move::Wait(seconds) => Stimulus::Tick(self.rig.now() + Duration::from_secs(seconds)),
        };
        self.apply(stimulus)
    }

    /// Where it would release a secure connection of LTE, the network suspends it if the UE offers that.
    pub fn release_for(&self, cause: ReleaseCause) -> Release {
        let mut release = Release::new(cause);
        release.suspended = cause == ReleaseCause::Normal
            && self.rig.config().user_plane_ciot
            && self.is_on(Rat::Eutran)
            && self.is_connected(Domain::Ps)
            && self.watch.is_secure
            // With too short a work buffer, the request that opens the connection may not have left.
            && !self.has_short_buffer();
        release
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
            if self.rig.facts().is_access_refused(domain) {
                self.apply(Stimulus::Radio(RadioEvent::BarringLifted(domain)))?;
            }
        }
        Ok(())
    }

    /// Within one technology, where the UE has a connection.
    fn may_hand_over(&self, place: Place) -> bool {
        // With too short a work buffer, the request that opens the connection may not have left.
        !self.has_short_buffer()
            && self.is_on(place.cell().rat)
            && DOMAINS.into_iter().any(|domain| self.is_connected(domain))
    }

    fn page(&mut self, domain: Domain, by_imsi: bool) -> Verdict {
        let (Some(cell), Some(imsi)) = (self.cell(), self.rig.facts().imsi()) else {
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
}

//! One mobility machine alone, with a radio layer that can refuse, and a USIM that trusts no challenge.

use std::collections::VecDeque;
use std::hash::{Hash, Hasher};

use nas_core::facts::Facts;
use nas_core::machine::{Action, Check, Event, Signal, StandIn, Standalone};
use nas_core::message::Message;
use nas_core::security::AuthenticationResult;
use nas_sim::bench::{BenchError, Outcome};
use nas_sim::ladder::{Kind, Row, Transmission};
use nas_sim::settings::{self, Card};
use nas_sim::ue_nas::*;
use nas_testing::Mobility;

use crate::moves::with_settings;
use crate::places::Place;
use crate::rig::{Rig, Stimulus};

const MOST_ANSWERS: usize = 100;

/// What the machine is owed at this instant.
#[derive(Clone)]
enum Owed {
    Radio(RadioEvent),
    Signal(Signal),
    MacFailure(Challenge),
}

#[derive(Clone)]
pub struct Lone<M> {
    alone: Standalone<M>,
    card: Card,
    now: Instant,
    place: Option<Place>,
    refusal: Option<Release>,
    owed: VecDeque<Owed>,
    /// The machine has given up on coming to rest.
    is_restless: bool,
    log: Vec<Row>,
}

impl<M: Mobility> Lone<M> {
    fn step(&mut self, event: Event<'_>) {
        let Self { alone, now, place, refusal, owed, is_restless, log, .. } = self;
        let on_lte = place.is_some_and(|place| place.cell().rat == Rat::Eutran);
        // GMM keeps a random TLLI, by which the generator's state would tell states apart.
        alone.as_mut().reseed(0);
        let mut record = |kind| log.push(row(*now, *place, kind));
        alone.step(*now, event, &mut |action: &Action<'_>| match *action {
            Action::Send(ref uplink) => {
                if uplink.establishment.is_some() {
                    if let Some(release) = refusal.take() {
                        return owed
                            .push_back(Owed::Radio(RadioEvent::Released(uplink.domain, release)));
                    }
                    owed.push_back(Owed::Radio(RadioEvent::Established(uplink.domain)));
                }
                record(Kind::Message(Transmission {
                    direction: Direction::Uplink,
                    rat: place.map_or(Rat::Geran, |place| place.cell().rat),
                    domain: uplink.domain,
                    pdu: uplink.message.octets().to_vec(),
                    plain: uplink.message.octets().to_vec(),
                    establishment: uplink.establishment.map(|establishment| establishment.cause),
                    is_first: uplink.establishment.is_some(),
                    is_raw: false,
                }));
            }
            Action::Signal(signal) if signal.reader(on_lte) == M::PART => {
                owed.push_back(Owed::Signal(signal));
            }
            Action::Authenticate(challenge) => owed.push_back(Owed::MacFailure(challenge)),
            Action::Indicate(Indication::Refused(kind, why)) => record(Kind::Refused(kind, why)),
            Action::Indicate(Indication::Notice(Notice::NotAtRest)) => *is_restless = true,
            Action::Radio(RadioRequest::Release(domain)) => record(Kind::Released(domain)),
            Action::Trace(trace) => record(Kind::Trace(trace)),
            _ => {}
        });
    }

    fn give(&mut self, event: Event<'_>) -> Outcome {
        // With the pause after quick requests no model would close, so that is left to the walks.
        self.alone.as_mut().forget_requests();
        self.step(event);
        for _ in 0..MOST_ANSWERS {
            if self.is_restless {
                break;
            }
            match self.owed.pop_front() {
                Some(Owed::Radio(event)) => self.step(Event::Radio(&event)),
                Some(Owed::Signal(signal)) => self.step(Event::Signal(signal)),
                Some(Owed::MacFailure(challenge)) => {
                    self.step(Event::Authenticated(&challenge, &AuthenticationResult::MacFailure));
                }
                None => {
                    self.step(Event::Wake);
                    if self.owed.is_empty() && !self.is_restless {
                        return Ok(());
                    }
                }
            }
        }
        Err(BenchError::Unsettled(MOST_ANSWERS))
    }

    fn camp(&mut self) -> Outcome {
        let event = self.place.map_or(RadioEvent::NoCell, |at| RadioEvent::Camped(at.cell()));
        self.give(Event::Radio(&event))
    }
}

fn row(time: Instant, place: Option<Place>, kind: Kind) -> Row {
    Row { time, cell: place.map(|place| format!("{place:?}")), kind }
}

impl<M: Mobility + Hash + Send + Sync> Rig for Lone<M> {
    const HAS_KEYS: bool = false;

    fn new(config: &str, card: &str) -> Self {
        let mut lone = Self {
            alone: Standalone::new(with_settings(settings::default_config(), config))
                .with(StandIn::Sessions),
            card: with_settings(Card::default(), card),
            now: Instant::ZERO,
            place: None,
            refusal: None,
            owed: VecDeque::new(),
            is_restless: false,
            log: vec![],
        };
        lone.apply(Stimulus::Usim(true)).expect("a machine that is off is quiet");
        lone
    }

    fn apply(&mut self, stimulus: Stimulus<'_>) -> Outcome {
        match stimulus {
            Stimulus::Power(true) => self.give(Event::PowerOn).and_then(|()| self.camp()),
            Stimulus::Power(false) => self.give(Event::PowerOff),
            // A lone machine has no stored state to come back from.
            Stimulus::PowerCut | Stimulus::DeepSleep => Ok(()),
            Stimulus::Configure(_) | Stimulus::Card(_) => {
                unreachable!("only the whole UE has a host")
            }
            Stimulus::Usim(true) => {
                let card = self.card.clone();
                self.give(Event::UsimInserted(&card.data()))
            }
            Stimulus::Usim(false) => self.give(Event::UsimRemoved),
            Stimulus::Cells(place, _) if place == self.place => Ok(()),
            Stimulus::Cells(place, _) => {
                self.give(Event::Radio(&RadioEvent::NoCell))?;
                self.place = place;
                self.camp()
            }
            Stimulus::Handover(place) => {
                self.place = Some(place);
                self.camp()
            }
            Stimulus::Release(domain, release) => {
                self.give(Event::Radio(&RadioEvent::Released(domain, release)))
            }
            Stimulus::Refuse(release) => {
                self.refusal = release;
                Ok(())
            }
            Stimulus::Radio(event) => self.give(Event::Radio(&event)),
            Stimulus::Request(request) => {
                let mut outcome = Ok(());
                request.make(&mut |request| outcome = self.give(Event::Request(request)));
                outcome
            }
            Stimulus::Downlink(pdu, is_protected) => {
                let check = if is_protected { Check::PROTECTED } else { Check::PLAIN };
                match &Message::decode(pdu, Direction::Downlink) {
                    Ok(message) => self.give(Event::Downlink(message, check)),
                    Err(error) => self.give(Event::Malformed(error, check)),
                }
            }
            Stimulus::Tick(limit) => {
                self.now = self.now.max(self.alone.next_deadline().unwrap_or(limit).min(limit));
                self.give(Event::Wake)
            }
        }
    }

    fn record(&mut self, kind: Kind) {
        self.log.push(row(self.now, self.place, kind));
    }

    fn take_log(&mut self) -> Vec<Row> {
        std::mem::take(&mut self.log)
    }

    fn now(&self) -> Instant {
        self.now
    }

    fn config(&self) -> &Config {
        self.facts().config()
    }

    fn facts(&self) -> &Facts {
        self.alone.registration().as_ref()
    }

    fn state(&self, system: System) -> Option<&'static str> {
        (system == M::SYSTEM).then(|| self.alone.machine().state_name())
    }

    fn timers(&self) -> Vec<(Timer, Instant)> {
        self.facts().timers().iter().collect()
    }

    fn has_same_state(&self, other: &Self) -> bool {
        self.alone == other.alone
    }

    fn hash_rest(&self, hasher: &mut impl Hasher) {
        (self.alone.machine(), self.place, self.refusal).hash(hasher);
    }
}

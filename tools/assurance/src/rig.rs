//! What is under test, with its radio layer: the whole UE here, and a lone machine in `lone`.

use std::collections::BTreeSet;
use std::hash::{Hash, Hasher};

use nas_core::facts::Facts;
use nas_sim::bench::{Bench, BenchError, Outcome, RecordState};
use nas_sim::ladder::{Kind, Row};
use nas_sim::settings::{self, Card, UserRequest};
use nas_sim::ue_nas::*;

use crate::moves::with_settings;
use crate::places::Place;
use crate::probe::Probe;

pub const SYSTEMS: [System; 3] = [System::Eps, System::Gprs, System::Cs];

const STRONG: i16 = -70;
const WEAK: i16 = -90;

/// Whether the protocol of a system runs on this technology.
pub fn runs_on(system: System, rat: Rat) -> bool {
    (system == System::Eps) == (rat == Rat::Eutran)
}

/// Something done to a rig.
#[derive(Clone, Copy)]
pub enum Stimulus<'a> {
    Power(bool),
    PowerCut,
    DeepSleep,
    Usim(bool),
    /// Other settings for a UE that is off.
    Configure(&'a str),
    /// The card comes out, and goes back in with these settings.
    Card(&'a str),
    /// The strongest cell, and whether the others stay on.
    Cells(Option<Place>, bool),
    Handover(Place),
    Release(Domain, Release),
    Refuse(Option<Release>),
    Radio(RadioEvent),
    Request(&'a UserRequest),
    /// A PDU, and whether a rig that has no keys is to take it as protected.
    Downlink(&'a [u8], #[cfg_attr(not(feature = "explore"), allow(dead_code))] bool),
    /// Time passes up to the next deadline, or to this instant if that is sooner.
    Tick(Instant),
}

#[cfg_attr(not(feature = "explore"), allow(dead_code))]
pub trait Rig: Clone + Send + Sync + 'static {
    /// Whether authentication and ciphering are real.
    const HAS_KEYS: bool;

    /// Switched off, with these settings of the device and of its USIM.
    fn new(config: &str, card: &str) -> Self;
    fn apply(&mut self, stimulus: Stimulus<'_>) -> Outcome;
    fn record(&mut self, kind: Kind);
    fn take_log(&mut self) -> Vec<Row>;
    fn now(&self) -> Instant;
    fn config(&self) -> &Config;
    fn facts(&self) -> &Facts;
    /// The state of this system's machine, if the rig has that machine.
    fn state(&self, system: System) -> Option<&'static str>;
    fn timers(&self) -> Vec<(Timer, Instant)>;
    fn has_same_state(&self, other: &Self) -> bool;
    /// What tells two states apart, beside the facts and the timers.
    fn hash_rest(&self, hasher: &mut impl Hasher);

    /// The whole UE, for the invariants about what its host sees.
    fn whole(&self) -> Option<&Whole> {
        None
    }

    fn whole_mut(&mut self) -> Option<&mut Whole> {
        None
    }

    /// Hashes the state without the clock, the generator, keys, COUNTs and the count of quick
    /// requests. A timer counts by the time it has left, or with more than a minute left by its place
    /// in the order of expiry.
    fn hash_state(&self, hasher: &mut impl Hasher) {
        self.facts().outline().hash(hasher);
        let mut timers = self.timers();
        timers.sort_by_key(|&(timer, deadline)| (deadline, timer));
        for (timer, deadline) in timers {
            (timer, (deadline - self.now()).min(Duration::from_secs(61))).hash(hasher);
        }
        self.hash_rest(hasher);
    }
}

/// The whole UE, on the simulator's bench.
#[derive(Clone)]
pub struct Whole {
    pub bench: Bench<Probe>,
    /// The places that are on, and the strongest.
    cells: BTreeSet<Place>,
    strongest: Option<Place>,
}

impl Whole {
    fn set_cells(&mut self, strongest: Option<Place>, others_stay: bool) -> Outcome {
        let radio = &mut self.bench.radio;
        if !others_stay {
            std::mem::take(&mut self.cells).iter().for_each(|place| radio.put(place.site(None)));
        } else if let Some(last) = self.strongest {
            radio.put(last.site(Some(WEAK)));
        }
        self.strongest = strongest;
        if let Some(place) = strongest {
            self.cells.insert(place);
            radio.put(place.site(Some(STRONG)));
        }
        self.bench.cells_changed()
    }
}

impl Rig for Whole {
    const HAS_KEYS: bool = true;

    fn new(config: &str, card: &str) -> Self {
        let mut bench = Bench::new(Probe::default());
        bench.set_budget(u32::MAX);
        bench
            .configure(&with_settings(settings::default_config(), config))
            .and_then(|()| bench.replace_card(with_settings(Card::default(), card), true))
            .expect("a UE that is off takes its settings");
        // The radio numbers its cells as they come.
        Place::NEAR.into_iter().for_each(|place| bench.radio.put(place.site(None)));
        Self { bench, cells: BTreeSet::new(), strongest: None }
    }

    fn apply(&mut self, stimulus: Stimulus<'_>) -> Outcome {
        let bench = &mut self.bench;
        match stimulus {
            Stimulus::Power(true) => bench.power_on(RecordState::Intact, true),
            Stimulus::Power(false) => bench.power_off(),
            Stimulus::PowerCut => {
                bench.cut_power();
                bench.power_on(RecordState::Intact, true)
            }
            Stimulus::DeepSleep => bench.suspend().and_then(|()| bench.resume()),
            Stimulus::Usim(is_in) => bench.set_card_in(is_in),
            Stimulus::Configure(text) => {
                // It is refused if it turns storage off while the record holds keys.
                let _ = bench.configure(&with_settings(bench.ue().config().clone(), text));
                Ok(())
            }
            Stimulus::Card(text) => {
                bench.replace_card(with_settings(bench.card().clone(), text), false)
            }
            Stimulus::Cells(strongest, others_stay) => self.set_cells(strongest, others_stay),
            Stimulus::Handover(place) => {
                let site = place.site(Some(STRONG));
                bench.radio.put(site.clone());
                bench.hand_over(&site, false)?;
                self.set_cells(Some(place), true)
            }
            Stimulus::Release(Domain::Ps, release) if release.suspended => {
                bench.suspend_connection(release)
            }
            Stimulus::Release(domain, release) => bench.release(Some(domain), release),
            Stimulus::Refuse(release) => {
                bench.refusal = release;
                Ok(())
            }
            Stimulus::Radio(RadioEvent::Paged(paging)) => bench.page(paging, None),
            // With no suspended connection, nothing happens.
            Stimulus::Radio(RadioEvent::SuspensionEnded) => match bench.discard_connection() {
                Err(BenchError::NotSuspended) => Ok(()),
                outcome => outcome,
            },
            Stimulus::Radio(event) => bench.radio_event(event),
            Stimulus::Request(request) => bench.request(request),
            Stimulus::Downlink(pdu, _) => bench.downlink(pdu),
            Stimulus::Tick(limit) => bench.tick(limit).map(drop),
        }
    }

    fn record(&mut self, kind: Kind) {
        self.bench.record(kind);
    }

    fn take_log(&mut self) -> Vec<Row> {
        self.bench.take_log()
    }

    fn now(&self) -> Instant {
        self.bench.now()
    }

    fn config(&self) -> &Config {
        self.bench.ue().config()
    }

    fn facts(&self) -> &Facts {
        self.bench.ue().registration().as_ref()
    }

    fn state(&self, system: System) -> Option<&'static str> {
        Some(self.bench.ue().state_name(system))
    }

    fn timers(&self) -> Vec<(Timer, Instant)> {
        self.bench.ue().timers().collect()
    }

    fn has_same_state(&self, other: &Self) -> bool {
        self.bench.ue() == other.bench.ue()
    }

    fn whole(&self) -> Option<&Whole> {
        Some(self)
    }

    fn whole_mut(&mut self) -> Option<&mut Whole> {
        Some(self)
    }

    /// The machines' own data holds keys and COUNTs, so their states stand for it.
    fn hash_rest(&self, hasher: &mut impl Hasher) {
        let states = SYSTEMS.map(|system| self.state(system));
        let selection = self.bench.ue().selection();
        (states, selection.plmn(), selection.rats(), &self.cells, self.bench.refusal).hash(hasher);
    }
}

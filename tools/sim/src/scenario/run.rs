//! Runs steps against a UE on a bench and the network side.

use std::collections::{HashMap, VecDeque};
use std::fmt::{self, Display, Formatter};

use nas_core::fields::DrxTimes;
use ue_nas::ie::DrxMode;
use ue_nas::{Direction, Domain, Instant, Rats};

use super::actions::LAST;
use super::pattern::{Mismatch, Saved};
use super::source::Place;
use super::step::{Action, Moment, Origin, Step};
use crate::bench::{self, Bench};
use crate::ladder::{Kind, Row, Transmission};
use crate::network::{Network, UplinkFault};
use crate::settings;
use crate::text;

/// How many timers may expire in one run.
const MOST_WAKES: u32 = 100_000;

/// The step that did not hold, and why.
#[derive(Clone, Debug)]
pub struct Failure {
    /// The scenario's file.
    pub file: String,
    /// The line there.
    pub line: usize,
    /// The last label at or before that line.
    pub step: Option<String>,
    /// What was expected, and what happened.
    pub problem: String,
    /// The places in preambles that the line led to, outermost first.
    pub within: Vec<String>,
}

impl Failure {
    fn new(origin: &Origin, mismatch: Mismatch) -> Self {
        let mut places: Vec<Place> =
            origin.callers.iter().chain([&origin.place]).cloned().collect();
        // A field on a continuation line, or one passed to a preamble, has a line of its own.
        if let Some(word) = mismatch.place
            && let Some(place) =
                places.iter_mut().rfind(|place| place.file == word.file && place.line <= word.line)
        {
            *place = word;
        }
        Self {
            file: text::printable(&places[0].file),
            line: places[0].line,
            step: origin.label.as_deref().map(text::printable),
            problem: text::printable(&mismatch.problem),
            within: places[1..]
                .iter()
                .map(|place| text::printable(&format!("{}:{}", place.file, place.line)))
                .collect(),
        }
    }
}

impl Display for Failure {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let step = self.step.as_ref().map(|label| format!("step {label}: ")).unwrap_or_default();
        write!(out, "{}:{}: {step}{}", self.file, self.line, self.problem)?;
        self.within.iter().try_for_each(|place| write!(out, "\n  in {place}"))
    }
}

/// An uplink message as the network got it.
#[derive(Clone, Debug)]
pub(super) struct Arrival {
    pub time: Instant,
    pub cell: String,
    pub drx_mode: DrxMode,
    pub transmission: Transmission,
    pub count: Option<u32>,
    /// Why the network cannot accept it.
    pub fault: Option<UplinkFault>,
}

/// What a label stands for.
#[derive(Clone, Debug, Default)]
pub(super) struct Mark {
    pub time: Instant,
    pub downlink: Option<Transmission>,
}

#[derive(Clone, Debug)]
pub struct Runner {
    pub bench: Bench,
    pub ladder: Vec<Row>,
    /// How many rows of the ladder are wanted, if not all. Routine ones then are not.
    pub(super) last_rows: Option<usize>,
    pub(super) dropped_rows: usize,
    pub(crate) network: Network,
    /// The uplink messages that no step has taken yet.
    pub(super) arrivals: VecDeque<Arrival>,
    /// Those that steps have taken.
    pub(super) taken: Vec<Arrival>,
    /// The UE's `extended-drx`, until `power on` shows which mode's code it needs.
    pub(super) drx_to_code: Option<DrxTimes>,
    /// The outputs since the last stimulus that no step has observed.
    pub(super) observations: Vec<(Instant, String)>,
    pub(super) saved: Saved,
    pub(super) marks: HashMap<String, Mark>,
    /// The time of what the last step did or saw, and the last downlink PDU.
    pub(super) latest: Mark,
    /// The domain of the last uplink message that was expected.
    pub(super) domain: Domain,
    origin: Option<Origin>,
}

impl Runner {
    /// A UE with these technologies and the default USIM, switched off.
    pub fn new(rats: Rats) -> Self {
        let mut config = settings::default_config();
        config.rats = rats;
        let mut bench = Bench::default();
        let prepared = bench.configure(&config).and_then(|()| bench.set_card_in(true));
        prepared.expect("a UE that is off takes its defaults");
        bench.take_log();
        Self {
            bench,
            ladder: vec![],
            last_rows: None,
            dropped_rows: 0,
            network: Network::default(),
            arrivals: VecDeque::new(),
            taken: vec![],
            drx_to_code: None,
            observations: vec![],
            saved: Saved::new(),
            marks: [(LAST.into(), Mark::default())].into(),
            latest: Mark::default(),
            domain: Domain::Ps,
            origin: None,
        }
    }

    /// Runs a scenario's steps.
    pub fn start(&mut self, steps: &[Step]) -> Result<(), Failure> {
        self.bench.set_budget(MOST_WAKES);
        self.bench.is_holding = false;
        self.run(steps)
    }

    fn run(&mut self, steps: &[Step]) -> Result<(), Failure> {
        for step in steps {
            self.origin = Some(step.origin.clone());
            let outcome = self.act(&step.action);
            self.collect();
            if let Some(block) = outcome.map_err(|mismatch| Failure::new(&step.origin, mismatch))? {
                self.run(block)?;
            }
            if let Action::Together(_) = step.action {
                self.bench.is_holding = false;
                let settled = self.bench.cells_changed();
                self.collect();
                settled.map_err(|problem| Failure::new(&step.origin, problem.into()))?;
            }
        }
        Ok(())
    }

    /// Fails if an uplink message is left over.
    pub fn finish(&self) -> Result<(), Failure> {
        match (self.nothing_unexpected(None), &self.origin) {
            (Err(mismatch), Some(origin)) => Err(Failure::new(origin, mismatch)),
            _ => Ok(()),
        }
    }

    /// Does one action, and returns the block to run next if it has one.
    fn act<'a>(&mut self, action: &'a Action) -> Result<Option<&'a [Step]>, Mismatch> {
        match action {
            Action::Announce(label, text) => {
                self.latest.time = self.bench.now();
                self.bench.record(Kind::Step(label.clone(), text.clone()));
            }
            Action::Mark(label) => drop(self.marks.insert(label.clone(), self.latest.clone())),
            Action::Stimulus(stimulus) => {
                self.latest.time = self.bench.now();
                self.apply(stimulus)?;
            }
            Action::Test(test) => {
                self.judge(test)?.map_err(|mismatch| self.explained(test, mismatch))?
            }
            Action::If(test, body, otherwise) => {
                return Ok(Some(if self.judge(test)?.is_ok() { body } else { otherwise }));
            }
            Action::Wait(moment) => {
                let end = self.deadline(moment)?;
                self.advance(end, |_| false)?;
                self.latest.time = end;
            }
            Action::Silence(moment, domain) => {
                let end = self.deadline(moment)?;
                self.advance(end, |runner| runner.nothing_unexpected(*domain).is_err())?;
                self.nothing_unexpected(*domain).map_err(|mismatch| {
                    Mismatch::new(format!(
                        "expected silence until {}, got {}",
                        clock(end),
                        mismatch.problem
                    ))
                })?;
                self.latest.time = end;
            }
            Action::Together(body) => {
                self.nothing_unexpected(None)?;
                self.observations.clear();
                self.bench.is_holding = true;
                return Ok(Some(body));
            }
        }
        Ok(None)
    }

    /// The time that `moment` counts from.
    pub(super) fn base(&self, moment: &Moment) -> Result<Instant, Mismatch> {
        let Some(label) = &moment.from else { return Ok(self.bench.now()) };
        self.mark(label).map(|mark| mark.time)
    }

    pub(super) fn mark(&self, label: &str) -> Result<&Mark, Mismatch> {
        self.marks.get(label).ok_or_else(|| Mismatch::new(format!("step {label} was not run")))
    }

    fn deadline(&self, moment: &Moment) -> Result<Instant, Mismatch> {
        let (end, now) = (self.base(moment)? + moment.length, self.bench.now());
        if end < now {
            return Err(Mismatch::new(format!(
                "that time, {}, has passed: it is {}",
                clock(end),
                clock(now)
            )));
        }
        Ok(end)
    }

    /// Moves the clock to `end`, or only until `is_done`.
    pub(super) fn advance(
        &mut self,
        end: Instant,
        is_done: impl Fn(&Self) -> bool,
    ) -> Result<(), Mismatch> {
        while !is_done(self) && self.bench.tick(end)? {
            self.collect();
        }
        Ok(())
    }

    pub(super) fn nothing_unexpected(&self, domain: Option<Domain>) -> Result<(), Mismatch> {
        let is_ours =
            |arrival: &&Arrival| domain.is_none_or(|domain| arrival.transmission.domain == domain);
        match self.arrivals.iter().find(is_ours) {
            Some(arrival) => Err(Mismatch::new(format!("unexpected {arrival}"))),
            None => Ok(()),
        }
    }

    /// Takes what has happened on the bench, and has the network read each uplink PDU.
    pub(super) fn collect(&mut self) {
        for mut row in self.bench.take_log() {
            if let Kind::Message(transmission) = &mut row.kind
                && transmission.direction == Direction::Uplink
                && let Some(site) = row.cell.as_ref().and_then(|name| self.bench.radio.site(name))
            {
                let credentials = self.bench.uicc().given().credentials();
                self.network.core.take_if(|_| transmission.is_first);
                let cell = site.view(self.bench.radio.camped().map(|cell| cell.plmn));
                let reading = self.network.receive(&transmission.pdu, &cell, &credentials);
                // What the UE says it sent only names a PDU that the network could not read.
                if reading.fault.is_none() {
                    transmission.plain = reading.plain;
                }
                self.arrivals.push_back(Arrival {
                    time: row.time,
                    cell: site.name.clone(),
                    drx_mode: bench::drx_mode(&cell),
                    transmission: transmission.clone(),
                    count: reading.count,
                    fault: reading.fault,
                });
            }
            self.observations.extend(row.observation().map(|words| (row.time, words)));
            self.keep(row);
        }
    }

    fn keep(&mut self, row: Row) {
        let Some(wanted) = self.last_rows else { return self.ladder.push(row) };
        if row.is_routine() {
            return;
        }
        self.ladder.push(row);
        if self.ladder.len() > 2 * wanted {
            self.dropped_rows += self.ladder.drain(..self.ladder.len() - wanted).count();
        }
    }
}

impl Arrival {
    pub fn accepted(&self) -> Result<(), Mismatch> {
        match &self.fault {
            Some(fault) => Err(Mismatch::new(format!("the network cannot accept {self}: {fault}"))),
            None => Ok(()),
        }
    }
}

impl Display for Arrival {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{} on {} at {}", self.transmission.title(), self.cell, clock(self.time))
    }
}

/// A time as the ladder shows it.
pub(super) fn clock(time: Instant) -> String {
    format!("{}s", time.as_millis() as f64 / 1000.0)
}

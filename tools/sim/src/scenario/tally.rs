//! Judges an `expect` that bounds how many of a message come in a time.

use ue_nas::Instant;

use super::pattern::Mismatch;
use super::run::{Runner, clock};
use super::step::{Bounds, Expect};
use super::verdicts::Verdict;

/// How many of their times a failure lists.
const MOST_SHOWN: usize = 10;

impl Runner {
    /// Lets the time pass, and takes the messages that fit if their number does.
    pub(super) fn tally(&mut self, expect: &Expect, bounds: Bounds) -> Result<Verdict, Mismatch> {
        let window = &expect.window.latest;
        let base = self.base(window)?;
        let end = base + window.length;
        // From a label, what steps have taken since counts too. From now, what waits since earlier.
        let start = if window.from.is_some() { base } else { Instant::ZERO };
        let mut times = vec![];
        if window.from.is_some() {
            for arrival in self.taken.iter().filter(|it| (start..=end).contains(&it.time)) {
                if expect.matches(arrival, &mut self.saved).is_ok() {
                    times.push(arrival.time);
                }
            }
        }
        // For each arrival so far, whether it counts.
        let mut counted = vec![];
        loop {
            for arrival in self.arrivals.range(counted.len()..) {
                arrival.accepted()?;
                let counts = (start..=end).contains(&arrival.time)
                    && expect.matches(arrival, &mut self.saved).is_ok();
                if counts {
                    times.push(arrival.time);
                }
                counted.push(counts);
            }
            if bounds.is_exceeded_by(times.len()) || !self.bench.tick(end)? {
                break;
            }
            self.collect();
        }
        if bounds.is_exceeded_by(times.len()) || times.len() < bounds.least {
            let (name, window) = (expect.name(), expect.window.text());
            let got = shown(times);
            return Ok(Err(Mismatch::new(format!("expected {bounds} {name} {window}, got {got}"))));
        }
        for (arrival, counts) in std::mem::take(&mut self.arrivals).into_iter().zip(counted) {
            if counts {
                self.take(arrival);
            } else {
                self.arrivals.push_back(arrival);
            }
        }
        self.latest.time = self.bench.now();
        Ok(Ok(()))
    }
}

/// How many there are, and the last of them.
fn shown(mut times: Vec<Instant>) -> String {
    if times.is_empty() {
        return "none".into();
    }
    times.sort_unstable();
    let hidden = times.len().saturating_sub(MOST_SHOWN);
    let last: Vec<_> = times[hidden..].iter().copied().map(clock).collect();
    format!(
        "{}, {} {}",
        times.len(),
        if hidden == 0 { "at" } else { "the last at" },
        last.join(", ")
    )
}

impl Bounds {
    fn is_exceeded_by(self, count: usize) -> bool {
        self.most.is_some_and(|most| count > most)
    }
}

impl std::fmt::Display for Bounds {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match (self.least, self.most) {
            (least, None) => write!(out, "at least {least}"),
            (0, Some(most)) => write!(out, "at most {most}"),
            (least, Some(most)) if least == most => write!(out, "exactly {most}"),
            (least, Some(most)) => write!(out, "{least} to {most}"),
        }
    }
}

//! Judges `expect`, `last`, `check` and `observe`.

use ue_nas::{Duration, Instant, Rat};

use super::actions::LAST;
use super::observations::has_words;
use super::pattern::{Mismatch, Saved};
use super::probes::View;
use super::run::{Arrival, Runner, clock};
use super::step::{Content, Expect, Test, Window};
use crate::{ladder, text};

/// How far past its time a missing message is looked for, to say when it would have come.
const LOOK_AHEAD: Duration = Duration::from_hours(2);

pub type Verdict = Result<(), Mismatch>;

impl Expect {
    pub(super) fn name(&self) -> String {
        match &self.content {
            Content::Message(pattern) => pattern.name().into(),
            Content::Raw(octets) | Content::Pdu(octets) => text::prefixed_hex(octets),
        }
    }

    /// In 2G and 3G each domain's messages have an order of their own.
    fn next_in(&self, runner: &Runner) -> Option<usize> {
        runner.arrivals.iter().position(|arrival| match &self.content {
            Content::Message(pattern) if arrival.transmission.rat != Rat::Eutran => {
                pattern.may_come_in(arrival.transmission.domain)
            }
            _ => true,
        })
    }

    pub(super) fn matches(&self, arrival: &Arrival, saved: &mut Saved) -> Verdict {
        let sent = &arrival.transmission;
        let is_it = match &self.content {
            Content::Message(pattern) => {
                sent.message().is_some_and(|message| pattern.is_for(message.definition()))
            }
            Content::Raw(octets) => *octets == sent.plain,
            Content::Pdu(octets) => *octets == sent.pdu,
        };
        match (&self.content, sent.message()) {
            (Content::Message(_), _) if !is_it => {
                return Err(Mismatch::new(format!("expected {}, got {arrival}", self.name())));
            }
            _ if !is_it => {
                return Err(Mismatch::new(format!(
                    "expected {}, got {} ({arrival})",
                    self.name(),
                    text::prefixed_hex(&sent.plain)
                )));
            }
            (Content::Message(pattern), Some(message)) => {
                pattern.matches(&message, arrival.drx_mode, saved)?
            }
            _ => {}
        }
        self.envelope.iter().try_for_each(|wanted| {
            let actual = match wanted.name.as_str() {
                "cell" => arrival.cell.clone(),
                "header" => ladder::header_name(sent.header().unwrap_or(0)),
                "count" => text::list(arrival.count),
                _ => text::list(sent.establishment.map(|cause| text::folded(cause.name()))),
            };
            wanted.judge(&actual, |value| text::folded(&actual) == value).map_err(|mismatch| {
                Mismatch { problem: format!("{} {}", self.name(), mismatch.problem), ..mismatch }
            })
        })
    }
}

impl Window {
    fn judge(&self, what: &str, base: Instant, time: Instant) -> Verdict {
        if time <= base + self.latest.length
            && self.earliest.is_none_or(|least| time >= base + least)
        {
            return Ok(());
        }
        Err(Mismatch::new(format!(
            "{what} time: expected {}, got it {}",
            self.text(),
            offset(base, time)
        )))
    }

    pub(super) fn text(&self) -> String {
        let most = self.latest.length;
        let from =
            self.latest.from.as_ref().map(|label| format!(" from {label}")).unwrap_or_default();
        match self.earliest {
            Some(least) if least == most => format!("after {most}{from}"),
            Some(least) => format!("after {least}..{most}{from}"),
            None if most.is_zero() && from.is_empty() => "at once".into(),
            None => format!("within {most}{from}"),
        }
    }
}

fn offset(base: Instant, time: Instant) -> String {
    let relation = if time < base {
        format!("{} before", base - time)
    } else {
        format!("after {}", time - base)
    };
    format!("{relation} (at {})", clock(time))
}

impl Runner {
    /// Whether the test holds. The outer error is one that no `if` can step around.
    pub(super) fn judge(&mut self, test: &Test) -> Result<Verdict, Mismatch> {
        Ok(match test {
            Test::Expect(expect) => return self.expect(expect),
            Test::Tally(expect, bounds) => return self.tally(expect, *bounds),
            Test::Observe(words, window) => return self.observe(words, window),
            Test::ObserveNo(words) => {
                match self.observations.iter().find(|(_, seen)| has_words(seen, words)) {
                    Some((time, seen)) => Err(Mismatch::new(format!(
                        "expected no `{}`, got `{seen}` at {}",
                        words.join(" "),
                        clock(*time)
                    ))),
                    None => Ok(()),
                }
            }
            Test::Last(pattern) => match self.network.last(|definition| pattern.is_for(definition))
            {
                Some(message) => pattern.matches(&message, self.bench.drx_mode(), &mut self.saved),
                None => Err(Mismatch::new(format!("the UE has sent no {}", pattern.name()))),
            },
            Test::Check(checks) => {
                let view = View { bench: &self.bench, security: &self.network.security };
                checks.iter().try_for_each(|check| check.judge(&view))
            }
        })
    }

    fn expect(&mut self, expect: &Expect) -> Result<Verdict, Mismatch> {
        let base = self.base(&expect.window.latest)?;
        self.advance(base + expect.window.latest.length, |runner| {
            expect.next_in(runner).is_some()
        })?;
        let Some(index) = expect.next_in(self) else {
            return Ok(Err(Mismatch::new(format!(
                "expected {} {}, got nothing",
                expect.name(),
                expect.window.text()
            ))));
        };
        let arrival = &self.arrivals[index];
        arrival.accepted()?;
        let verdict = expect
            .matches(arrival, &mut self.saved)
            .and_then(|()| expect.window.judge(&expect.name(), base, arrival.time));
        if verdict.is_ok()
            && let Some(arrival) = self.arrivals.remove(index)
        {
            self.take(arrival);
        }
        Ok(verdict)
    }

    /// Makes `arrival` the last expected message.
    pub(super) fn take(&mut self, arrival: Arrival) {
        self.latest.time = arrival.time;
        self.domain = arrival.transmission.domain;
        self.marks.insert(LAST.into(), self.latest.clone());
        self.taken.push(arrival);
    }

    fn observe(&mut self, words: &[String], window: &Window) -> Result<Verdict, Mismatch> {
        let base = self.base(&window.latest)?;
        let find =
            |runner: &Self| runner.observations.iter().position(|(_, seen)| has_words(seen, words));
        self.advance(base + window.latest.length, |runner| find(runner).is_some())?;
        let wanted = format!("`{}`", words.join(" "));
        let Some(index) = find(self) else {
            let alike = self.observations.iter().filter(|(_, seen)| has_words(seen, &words[..1]));
            let alike = text::list(alike.take(8).map(|(_, seen)| format!("`{seen}`")));
            return Ok(Err(Mismatch::new(format!(
                "expected {wanted} {}, got {alike}",
                window.text()
            ))));
        };
        let verdict = window.judge(&wanted, base, self.observations[index].0);
        if verdict.is_ok() {
            self.latest.time = self.observations.remove(index).0;
        }
        Ok(verdict)
    }

    /// Adds to the mismatch of a message that has not come what comes instead, and when.
    pub(super) fn explained(&self, test: &Test, mut mismatch: Mismatch) -> Mismatch {
        let Test::Expect(expect) = test else { return mismatch };
        if expect.next_in(self).is_some() {
            return mismatch;
        }
        let mut future = self.clone();
        // If the UE does not settle, there is just no hint.
        let _ = future.advance(self.bench.now() + LOOK_AHEAD, |runner| !runner.arrivals.is_empty());
        if let Some(next) = future.arrivals.front() {
            let end = self.bench.now();
            let lateness = if next.time > end {
                format!(", {} later", next.time - end)
            } else {
                String::new()
            };
            mismatch.problem += &format!(" by {}; the next uplink is {next}{lateness}", clock(end));
        }
        mismatch
    }
}

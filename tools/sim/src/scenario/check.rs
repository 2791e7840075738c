//! One `name=value` of a `check`: reading it, and judging it.

use std::sync::LazyLock;

use nas_card::File;
use nas_core::fields::DrxTimes;
use nas_core::machine::System;
use ue_nas::{Rat, Rats, Timer};

use super::cells::Cells;
use super::observations::{self, Phrase};
use super::pattern::Mismatch;
use super::probes::{self, BearerProbe, Probe, SystemProbe, View};
use super::source::{Mistake, Token};
use super::step::Wanted;
use super::values::{self, Spell, sorted, time_range};
use super::{card, drx};
use crate::error::ValueError;
use crate::settings::file_name;
use crate::text::{self, list};
use crate::words::phrase;

/// The value of any probe of a bearer that is not active.
const INACTIVE: &str = "inactive";

const SYSTEMS: [(&str, &str, System); 3] =
    [("eps", "emm", System::Eps), ("gprs", "gmm", System::Gprs), ("cs", "mm", System::Cs)];

#[derive(Clone, Copy, Debug)]
enum Subject {
    Plain(Probe, Spell),
    OfSystem(SystemProbe, Spell, System),
    OfBearer(BearerProbe, Spell, u8),
    File(File),
    Cell,
    ExtendedDrx,
    State(System),
    Reason(System),
    NextTry(System),
    WaitEnd(System),
    Timer(Timer),
}

fn subjects() -> Vec<(String, Subject)> {
    let mut all = vec![("cell".into(), Subject::Cell), (drx::SETTING.into(), Subject::ExtendedDrx)];
    for (name, spell, probe) in probes::PROBES {
        all.push((name.to_string(), Subject::Plain(*probe, *spell)));
    }
    for file in File::ALL {
        all.push((format!("usim.{}", file_name(*file)), Subject::File(*file)));
    }
    for (prefix, machine, system) in SYSTEMS {
        all.push((machine.into(), Subject::State(system)));
        all.push((format!("{prefix}-reason"), Subject::Reason(system)));
        all.push((format!("{prefix}-next-try"), Subject::NextTry(system)));
        all.push((format!("{prefix}-waiting-end"), Subject::WaitEnd(system)));
        for (name, spell, probe) in probes::SYSTEM_PROBES {
            all.push((format!("{prefix}-{name}"), Subject::OfSystem(*probe, *spell, system)));
        }
    }
    all.extend(Timer::ALL.iter().map(|timer| (phrase::timer(*timer), Subject::Timer(*timer))));
    for id in 1..=15 {
        for (name, spell, probe) in probes::BEARER_PROBES {
            all.push((format!("bearer-{id}.{name}"), Subject::OfBearer(*probe, *spell, id)));
        }
    }
    all
}

impl Subject {
    fn named(name: &str) -> Result<Self, ValueError> {
        static SUBJECTS: LazyLock<Vec<(String, Subject)>> = LazyLock::new(subjects);
        if let Some((_, subject)) = SUBJECTS.iter().find(|(own, _)| *own == text::folded(name)) {
            return Ok(*subject);
        }
        // One bearer stands for all among the choices.
        let meant = (1..=15).find(|id| name.contains(&format!("-{id}."))).unwrap_or(5);
        let choices = SUBJECTS.iter().filter(|(_, subject)| match subject {
            Self::OfBearer(.., id) => *id == meant,
            _ => true,
        });
        Err(ValueError::unknown("check", name, choices.map(|(name, _)| name)))
    }

    /// `text` as the UE shows it, if it can.
    fn spell(self, text: &str, cells: &Cells) -> Result<String, ValueError> {
        match self {
            Self::OfBearer(..) if text == INACTIVE => Ok(text.into()),
            Self::OfBearer(_, spell, _) => spell(text).map_err(|problem| problem.or(INACTIVE)),
            Self::Plain(_, spell) | Self::OfSystem(_, spell, _) => spell(text),
            Self::File(_) => card::spell(text),
            Self::Cell if text == "none" => Ok(text.into()),
            Self::Cell => cells.find(text).map(|site| site.name.clone()),
            Self::ExtendedDrx => drx::spell(text),
            Self::State(system) => state(system, text),
            Self::Reason(_) => {
                let mut phrase = Phrase::of_reason();
                phrase.add(text).map(|()| phrase.words.join(":"))
            }
            Self::NextTry(_) | Self::WaitEnd(_) => time_or(&["none"], text),
            Self::Timer(_) => time_or(&["running", "stopped"], text),
        }
    }

    fn read(self, view: &View<'_>) -> String {
        let (ue, now) = (view.bench.ue(), view.bench.now());
        match self {
            Self::Plain(probe, _) => probe(view),
            Self::OfSystem(probe, _, system) => probe(view, system),
            Self::OfBearer(probe, _, id) => ue.sessions().bearer(id).map_or(INACTIVE.into(), probe),
            Self::File(file) => card::shown(view.bench.uicc().soft().file(file)),
            Self::Cell => list(view.bench.radio.cell_name()),
            Self::ExtendedDrx => {
                let granted = ue.registration().power_saving().extended_drx;
                list(granted.and_then(|drx| DrxTimes::of(drx, view.bench.drx_mode())))
            }
            Self::State(system) => ue.state_name(system).into(),
            Self::Reason(system) => {
                list(ue.status(system).reason.map(|why| phrase::reason(why).replace(' ', ":")))
            }
            Self::NextTry(system) => list(ue.status(system).next_try.map(|at| at - now)),
            Self::WaitEnd(system) => {
                list(ue.waiting_for(system).and_then(|wait| wait.end).map(|at| at - now))
            }
            Self::Timer(timer) => {
                let deadlines = ue.timers().filter(|(running, _)| *running == timer);
                let left = deadlines.map(|(_, deadline)| deadline - now).min();
                left.map_or("stopped".into(), |left| left.to_string())
            }
        }
    }

    fn is(self, value: &str, actual: &str, view: &View<'_>) -> bool {
        match self {
            Self::ExtendedDrx => {
                let granted = view.bench.ue().registration().power_saving().extended_drx;
                drx::is(value, granted, view.bench.drx_mode())
            }
            Self::File(_) => card::fits(value, actual),
            // A main state stands for its substates.
            Self::State(_) => {
                let actual = text::folded(actual);
                actual == value || actual.split('.').next() == Some(value)
            }
            Self::Reason(_) => {
                observations::has_words(actual, &value.split(':').collect::<Vec<_>>())
            }
            Self::Timer(_) if value == "running" => actual != "stopped",
            Self::Timer(_) | Self::NextTry(_) | Self::WaitEnd(_) => {
                match (time_range(value), text::duration(actual)) {
                    (Ok((least, most)), Ok(time)) => (least..=most).contains(&time),
                    _ => value == actual,
                }
            }
            _ => sorted(actual) == sorted(value),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Check {
    subject: Subject,
    wanted: Wanted,
}

impl Check {
    /// The technology of the machine whose state `token` checks, if this build lacks it. The
    /// scenario is then skipped, even if it has no such cell.
    pub fn unbuilt_technology(token: &Token) -> Option<Rat> {
        let rat = match token.pair()?.0.text().trim_end_matches('!') {
            "emm" => Rat::Eutran,
            "gmm" | "mm" => Rat::Utran,
            _ => return None,
        };
        (!Rats::BUILT.contains(rat)).then_some(rat)
    }

    pub fn parse(token: &Token, cells: &Cells) -> Result<Self, Mistake> {
        let (mut wanted, value) = Wanted::parse(token)?;
        let subject = Subject::named(&wanted.name).map_err(|problem| token.mistake(problem))?;
        for text in &mut wanted.values {
            if matches!(subject, Subject::OfBearer(..)) && !value.is_quoted() {
                values::no_slip_of(&[INACTIVE], text).map_err(|problem| value.mistake(problem))?;
            }
            *text = subject.spell(text, cells).map_err(|problem| value.mistake(problem))?;
        }
        Ok(Self { subject, wanted })
    }

    pub fn judge(&self, view: &View<'_>) -> Result<(), Mismatch> {
        let actual = self.subject.read(view);
        self.wanted.judge(&actual, |value| self.subject.is(value, &actual, view))
    }
}

fn time_or(words: &'static [&str], text: &str) -> Result<String, ValueError> {
    if !words.contains(&text) {
        time_range(text).map_err(|cause| ValueError::OrRange { cause: cause.into(), words })?;
    }
    Ok(text.into())
}

/// The full name of a state or main state, which may be written without `EMM-`, `GMM-` or `MM-`.
fn state(system: System, text: &str) -> Result<String, ValueError> {
    let states: Vec<&str> = match system {
        #[cfg(feature = "eps")]
        System::Eps => nas_emm::State::ALL.iter().map(|state| state.name()).collect(),
        #[cfg(feature = "gsm-umts")]
        System::Gprs => nas_gmm::State::ALL.iter().map(|state| state.name()).collect(),
        #[cfg(feature = "gsm-umts")]
        System::Cs => nas_mm::State::ALL.iter().map(|state| state.name()).collect(),
        #[allow(unreachable_patterns)]
        _ => return Err(ValueError::Rule("this build does not have that machine")),
    };
    let names = || states.iter().flat_map(|name| [*name, name.split('.').next().unwrap_or(name)]);
    let is_meant = |name: &String| {
        name == text || name.split_once("mm-").is_some_and(|(_, short)| short == text)
    };
    names()
        .map(text::folded)
        .find(is_meant)
        .ok_or_else(|| ValueError::unknown("state", &text.to_uppercase(), names()))
}

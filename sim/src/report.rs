//! The results of `ue-nas run`, for people and for programs.

use std::fmt::Write;

use crate::ladder::Row;
use crate::scenario::{Mistake, Run, Scenario, Verdict};
use crate::text;

/// How much of its ladder a failure shows, unless all of it is asked for.
const FAILURE_ROWS: usize = 60;

/// The runs of one scenario.
#[derive(Clone, Debug)]
pub struct Report {
    /// The scenario's file.
    pub file: String,
    /// The scenario's title.
    pub title: String,
    /// One for each variant.
    pub runs: Vec<Run>,
}

impl Verdict {
    /// `PASS`, `FAIL` or `SKIP`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Pass => "PASS",
            Self::Fail => "FAIL",
            Self::Skip => "SKIP",
        }
    }
}

impl Run {
    pub(crate) fn rows(&self) -> impl Iterator<Item = &Row> + Clone {
        self.ladder.iter().filter(|row| !row.is_routine())
    }
}

impl Report {
    /// Runs the scenario.
    pub fn of(scenario: &Scenario) -> Result<Self, Mistake> {
        Ok(Self {
            file: text::printable(&scenario.file),
            title: scenario.title.clone(),
            runs: scenario.run()?,
        })
    }

    /// A failure if any variant failed, and a skip only if all were skipped.
    pub fn verdict(&self) -> Verdict {
        self.runs.iter().map(|run| run.verdict).max().unwrap_or(Verdict::Skip)
    }

    /// What follows the verdict's line: each failure, with the end of the first one's ladder, or
    /// with `ladders` the whole ladder of every variant.
    pub fn details(&self, ladders: bool) -> String {
        let mut out = String::new();
        let mut is_first_failure = true;
        for run in &self.runs {
            let shown = match &run.failure {
                _ if ladders => usize::MAX,
                Some(_) if std::mem::take(&mut is_first_failure) => FAILURE_ROWS,
                Some(_) => 0,
                None => continue,
            };
            if !run.variant.is_empty() {
                let _ = writeln!(out, "  variant {}", run.variant);
            }
            if let Some(failure) = &run.failure {
                let _ = writeln!(out, "  {}", failure.to_string().replace('\n', "\n  "));
            }
            let hidden = run.rows().count().saturating_sub(shown);
            if hidden > 0 && shown > 0 {
                let _ = writeln!(out, "    ({hidden} earlier lines: see --ladder)");
            }
            for row in run.rows().skip(hidden) {
                let _ = writeln!(out, "  {row}");
            }
        }
        text::printable(&out)
    }
}

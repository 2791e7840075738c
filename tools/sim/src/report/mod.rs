//! The results of `ue-nas run`, for people and for programs.

mod html;
mod json;
mod junit;
mod pcap;

use std::collections::BTreeSet;
use std::fmt::Write;

use crate::ladder::Row;
use crate::scenario::{Mistake, Run, Scenario, Verdict};
use crate::text;

/// How much of its ladder a failure shows, unless all of it is asked for.
const FAILURE_ROWS: usize = 60;

/// How much of the ladders will be shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// The end of each failure's.
    Failures,
    /// What the page holds.
    Page,
    /// Every row.
    Everything,
}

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

/// The reports of one invocation.
#[derive(Clone, Debug, Default)]
pub struct Suite {
    /// Those of the files that could be run.
    pub reports: Vec<Report>,
    /// Each file that could not, and what is wrong with it.
    pub errors: Vec<(String, String)>,
}

impl Suite {
    /// How many scenarios have this verdict.
    pub fn count(&self, verdict: Verdict) -> usize {
        self.reports.iter().filter(|report| report.verdict() == verdict).count()
    }

    /// The last line of the output.
    pub fn summary(&self) -> String {
        let (passed, failed) = (self.count(Verdict::Pass), self.count(Verdict::Fail));
        let others = [(self.count(Verdict::Skip), "skipped"), (self.errors.len(), "not valid")];
        let others = others.iter().filter(|(count, _)| *count > 0);
        others.fold(format!("{passed} passed, {failed} failed"), |line, (count, what)| {
            format!("{line}, {count} {what}")
        })
    }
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
    /// The last `count` rows that a ladder shows, and how many come before them.
    pub(crate) fn last_rows(&self, count: usize) -> (usize, impl Iterator<Item = &Row>) {
        let skipped = self.rows().count().saturating_sub(count);
        (self.dropped_rows + skipped, self.rows().skip(skipped))
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = &Row> + Clone {
        self.ladder.iter().filter(|row| !row.is_routine())
    }
}

impl Report {
    /// Runs the scenario, and keeps as much of each ladder as `detail` needs.
    pub fn of(scenario: &Scenario, detail: Detail) -> Result<Self, Mistake> {
        let last_rows = match detail {
            Detail::Failures => Some(FAILURE_ROWS),
            Detail::Page => Some(html::MOST_ROWS),
            Detail::Everything => None,
        };
        let runs = scenario.run(last_rows)?;
        Ok(Self { file: text::printable(&scenario.file), title: scenario.title.clone(), runs })
    }

    /// Frees the ladders of the variants that did not fail.
    pub fn drop_passed_ladders(&mut self) {
        for run in self.runs.iter_mut().filter(|run| run.failure.is_none()) {
            run.ladder = vec![];
        }
    }

    /// A failure if any variant failed, and a skip only if all were skipped.
    pub fn verdict(&self) -> Verdict {
        self.runs.iter().map(|run| run.verdict).max().unwrap_or(Verdict::Skip)
    }

    /// What follows the verdict on its line.
    pub fn headline(&self) -> String {
        let skipped = self.runs.iter().filter(|run| run.verdict == Verdict::Skip).count();
        let lacks: BTreeSet<_> = self.runs.iter().flat_map(|run| run.lacks.clone()).collect();
        let (title, lacks, all) = (&self.title, Vec::from_iter(lacks).join(", "), self.runs.len());
        match skipped {
            0 => title.clone(),
            _ if skipped == all => format!("{title} (this build lacks {lacks})"),
            _ => format!("{title} ({skipped} of {all} variants skipped: this build lacks {lacks})"),
        }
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
            let (hidden, rows) = run.last_rows(shown);
            if hidden > 0 && shown > 0 {
                let _ = writeln!(out, "    ({hidden} earlier lines: see --ladder)");
            }
            for row in rows {
                let _ = writeln!(out, "  {row}");
            }
        }
        text::printable(&out)
    }
}

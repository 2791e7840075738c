//! `ue-nas run`.

use std::error::Error;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use nas_sim::tool::{Report, Scenario, Verdict, scenario_files};

use super::{BAD_INPUT, Outcome};

/// Run scenario files on a virtual clock
#[derive(clap::Args)]
pub struct Arguments {
    /// Scenario files, or folders of them
    #[arg(required = true)]
    paths: Vec<PathBuf>,
    /// Print every message, state and timer in time order
    #[arg(long)]
    ladder: bool,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let mut out = io::stdout().lock();
    let (mut verdicts, mut has_mistakes) = (vec![], false);
    for file in scenario_files(&arguments.paths)? {
        let report = Scenario::load(&file)
            .and_then(|scenario| Ok::<_, Box<dyn Error>>(Report::of(&scenario)?));
        match report {
            Ok(report) => {
                write!(
                    out,
                    "{} {}\n{}",
                    report.verdict().word(),
                    report.title,
                    report.details(arguments.ladder)
                )?;
                verdicts.push(report.verdict());
            }
            Err(mistake) => {
                writeln!(io::stderr(), "error: {mistake}")?;
                has_mistakes = true;
            }
        }
    }
    let count = |wanted| verdicts.iter().filter(|verdict| **verdict == wanted).count();
    writeln!(out, "{} passed, {} failed", count(Verdict::Pass), count(Verdict::Fail))?;
    Ok(ExitCode::from(if has_mistakes { BAD_INPUT } else { (count(Verdict::Fail) > 0).into() }))
}

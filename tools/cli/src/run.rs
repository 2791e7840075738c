//! `ue-nas run`.

use std::error::Error;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::builder::styling::AnsiColor;
use nas_sim::text::printable;
use nas_sim::tool::{
    Detail, Report, Scenario, Suite, Verdict, builtin, preamble_files, scenario_files,
};

use super::files::{self, Identity};
use super::reports::{Render, Reports, about};
use super::{BAD_INPUT, Outcome};

const EXAMPLES: &str = "\
Exits 0 if every scenario passes, 1 if one fails, and 2 if a file or an option is not valid.
docs/scenarios.md describes the language.

Examples:
  ue-nas run conformance                             Every scenario in a folder
  ue-nas run --builtin --filter 9.2.3.1.9a --ladder  One built-in scenario, step by step
  ue-nas run --builtin --print 36.523-1/9.2.3.1.9a   Its text, to start your own from
  ue-nas run cases --junit out.xml --html out.html   Reports for CI and for people
  ue-nas run case.nas --pcap case.pcapng             Its messages, for Wireshark";

/// Run scenario files on a virtual clock
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Scenario files, or folders of them. With --builtin, how the paths of those wanted start
    #[arg(value_name = "PATH", required_unless_present = "builtin")]
    paths: Vec<PathBuf>,
    /// Use the scenarios that are part of this program
    #[arg(long)]
    builtin: bool,
    /// Only scenarios with this text in their title or path; may be repeated
    #[arg(long, short = 'k', value_name = "TEXT")]
    filter: Vec<String>,
    /// Check and list the scenarios, without running them
    #[arg(long, conflicts_with_all = ["print", "results"])]
    list: bool,
    /// Print the scenarios' text, without running them
    #[arg(long, conflicts_with = "results")]
    print: bool,
    #[command(flatten)]
    results: Results,
}

#[derive(clap::Args)]
#[group(id = "results")]
struct Results {
    /// Print every message, state and timer in time order
    #[arg(long)]
    ladder: bool,
    /// Print the results as one JSON document
    #[arg(long)]
    json: bool,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write the deciphered messages as pcapng
    #[arg(long, value_name = "FILE")]
    pcap: Option<PathBuf>,
    /// Write the verdicts and ladder diagrams as one self-contained page
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
}

/// A scenario's path, and its text if it is built in.
type Source = (PathBuf, Option<&'static str>);

pub fn run(arguments: &Arguments) -> Outcome {
    let sources = arguments.sources()?;
    let reports = arguments.results.reports(&sources)?;
    // These streams keep colours only for a terminal.
    let mut out: Box<dyn Write> = match reports.takes_stdout() {
        true => Box::new(anstream::stderr()),
        false => Box::new(anstream::stdout()),
    };
    let mut printed = Ok(());
    let mut suite = Suite::default();
    let mut is_any_chosen = false;
    for (index, source) in sources.iter().enumerate() {
        show_progress(&format!("{} of {}", index + 1, sources.len()));
        let taken = arguments.take(source, &mut suite);
        show_progress("");
        match taken {
            Ok(None) => continue,
            Ok(Some(lines)) => printed = printed.and_then(|()| out.write_all(lines.as_bytes())),
            Err(problem) => {
                let _ = writeln!(io::stderr(), "error: {problem}");
                suite
                    .errors
                    .push((printable(&source.0.display().to_string()), problem.to_string()));
            }
        }
        is_any_chosen = true;
        // A report is still wanted when nobody reads the lines any more.
        if printed.is_err() && reports.is_empty() {
            break;
        }
    }
    if !is_any_chosen {
        return Err("no scenario matches the filter".into());
    }
    reports.write(&suite)?;
    let closing = if arguments.results.json {
        suite.json(arguments.results.ladder)
    } else if arguments.list || arguments.print {
        String::new()
    } else {
        suite.summary() + "\n"
    };
    match printed.and_then(|()| out.write_all(closing.as_bytes())).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            return Err(format!("writing the output: {error}").into());
        }
        Err(error) if reports.is_empty() => return Err(error.into()),
        _ => {}
    }
    let has_failed = suite.count(Verdict::Fail) > 0;
    Ok(ExitCode::from(if suite.errors.is_empty() { has_failed.into() } else { BAD_INPUT }))
}

impl Arguments {
    fn sources(&self) -> Result<Vec<Source>, Box<dyn Error>> {
        if !self.builtin {
            return Ok(scenario_files(&self.paths)?.into_iter().map(|path| (path, None)).collect());
        }
        let starts: Vec<_> = self.paths.iter().map(|path| path.display().to_string()).collect();
        let files = builtin::files(&starts).map_err(|error| printable(&error.to_string()))?;
        Ok(files.into_iter().map(|(path, text)| (path.into(), Some(text))).collect())
    }

    /// Lists, prints or runs one scenario, unless it is filtered out. Returns what to print.
    fn take(
        &self,
        (path, builtin): &Source,
        suite: &mut Suite,
    ) -> Result<Option<String>, Box<dyn Error>> {
        let text = builtin.map_or_else(|| Scenario::read(path), |text| Ok(text.into()))?;
        let file = path.display().to_string();
        let scenario = Scenario::parse(&file, &text)?;
        let names = format!("{file}\n{}", scenario.title).to_lowercase();
        if !self.filter.is_empty()
            && !self.filter.iter().any(|text| names.contains(&text.to_lowercase()))
        {
            return Ok(None);
        }
        if self.print {
            return Ok(Some(printable(&text)));
        }
        if self.list {
            scenario.check()?;
            return Ok(Some(printable(&format!("{file}  {}\n", scenario.title))));
        }
        let mut report = Report::of(&scenario, self.results.detail())?;
        let lines =
            if self.results.json { String::new() } else { lines(&report, self.results.ladder) };
        if !self.results.needs_ladders_at_the_end() {
            report.drop_passed_ladders();
        }
        suite.reports.push(report);
        Ok(Some(lines))
    }
}

impl Results {
    fn detail(&self) -> Detail {
        if self.ladder || self.pcap.is_some() {
            Detail::Everything
        } else if self.html.is_some() {
            Detail::Page
        } else {
            Detail::Failures
        }
    }

    fn needs_ladders_at_the_end(&self) -> bool {
        self.pcap.is_some() || self.html.is_some() || self.json && self.ladder
    }

    /// Checks where the results go before the run, so that a wrong path does not waste it.
    fn reports(&self, sources: &[Source]) -> Result<Reports, String> {
        let scenarios = sources.iter().filter(|(_, builtin)| builtin.is_none());
        let mut inputs: Vec<_> = scenarios.map(|(path, _)| path.clone()).collect();
        inputs.extend(preamble_files(inputs.iter().map(PathBuf::as_path)));
        let identities: Vec<_> = inputs.iter().map(|input| Identity::of(input)).collect();
        let stdout = Identity::of_stdout();
        for (input, _) in inputs.iter().zip(&identities).filter(|(_, own)| **own == stdout) {
            files::refuse_if_stdout(input).map_err(|error| about(input, error))?;
        }
        let all: [(_, Render); 3] = [
            (&self.junit, |suite| suite.junit().into()),
            (&self.pcap, Suite::pcap),
            (&self.html, |suite| suite.html().into()),
        ];
        let mut reports = Reports::default();
        for (path, render) in all {
            if let Some(path) = path {
                reports.add(path, render, &identities)?;
            }
        }
        if self.json && reports.takes_stdout() {
            return Err("--json and another report cannot share standard output".into());
        }
        Ok(reports)
    }
}

fn lines(report: &Report, ladders: bool) -> String {
    let colour = match report.verdict() {
        Verdict::Pass => AnsiColor::Green,
        Verdict::Fail => AnsiColor::Red,
        Verdict::Skip => AnsiColor::Yellow,
    };
    let (style, word) = (colour.on_default().bold(), report.verdict().word());
    format!("{style}{word}{style:#} {}\n{}", report.headline(), report.details(ladders))
}

/// Replaces the last line of a terminal. Elsewhere it prints nothing.
fn show_progress(text: &str) {
    if io::stderr().is_terminal() {
        let _ = write!(io::stderr(), "\r{text:20}\r");
    }
}

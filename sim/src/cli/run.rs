//! `ue-nas run`.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::builder::styling::AnsiColor;
use nas_sim::tool::{Report, Scenario, Suite, Verdict, builtin, printable, scenario_files};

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
type Render = fn(&Suite) -> Vec<u8>;

pub fn run(arguments: &Arguments) -> Outcome {
    let sources = arguments.sources()?;
    let files = arguments.results.create_files()?;
    let mut suite = Suite::default();
    let mut is_any_chosen = false;
    for (index, source) in sources.iter().enumerate() {
        show_progress(&format!("{} of {}", index + 1, sources.len()));
        let taken = arguments.take(source, &mut suite);
        show_progress("");
        match taken {
            Ok(None) => continue,
            // This stream keeps colours only for a terminal.
            Ok(Some(lines)) => anstream::stdout().write_all(lines.as_bytes())?,
            Err(problem) => {
                writeln!(io::stderr(), "error: {problem}")?;
                suite.errors.push((printable(&source.0.display().to_string()), problem));
            }
        }
        is_any_chosen = true;
    }
    if !is_any_chosen {
        return Err("no scenario matches the filter".into());
    }
    for (mut file, path, render) in files {
        file.write_all(&render(&suite)).map_err(|error| about(path, error))?;
    }
    if arguments.results.json {
        io::stdout().write_all(suite.json(arguments.results.ladder).as_bytes())?;
    } else if !arguments.list && !arguments.print {
        writeln!(io::stdout(), "{}", suite.summary())?;
    }
    let has_failed = suite.count(Verdict::Fail) > 0;
    Ok(ExitCode::from(if suite.errors.is_empty() { has_failed.into() } else { BAD_INPUT }))
}

impl Arguments {
    fn sources(&self) -> Result<Vec<Source>, String> {
        if !self.builtin {
            return Ok(scenario_files(&self.paths)?.into_iter().map(|path| (path, None)).collect());
        }
        let starts: Vec<_> = self.paths.iter().map(|path| path.display().to_string()).collect();
        Ok(builtin::files(&starts)?
            .into_iter()
            .map(|(path, text)| (path.into(), Some(text)))
            .collect())
    }

    /// Lists, prints or runs one scenario, unless it is filtered out. Returns what to print.
    fn take(&self, (path, builtin): &Source, suite: &mut Suite) -> Result<Option<String>, String> {
        let text = builtin.map_or_else(|| Scenario::read(path), |text| Ok(text.into()))?;
        let file = path.display().to_string();
        let scenario = Scenario::parse(&file, &text).map_err(|mistake| mistake.to_string())?;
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
            scenario.check().map_err(|mistake| mistake.to_string())?;
            return Ok(Some(printable(&format!("{file}  {}\n", scenario.title))));
        }
        let report = Report::of(&scenario).map_err(|mistake| mistake.to_string())?;
        let lines =
            if self.results.json { String::new() } else { lines(&report, self.results.ladder) };
        suite.reports.push(report);
        Ok(Some(lines))
    }
}

impl Results {
    /// Opens the files before the run, so that a wrong path does not waste it.
    fn create_files(&self) -> Result<Vec<(File, &Path, Render)>, String> {
        let all: [(_, Render); 3] = [
            (&self.junit, |suite| suite.junit().into()),
            (&self.pcap, Suite::pcap),
            (&self.html, |suite| suite.html().into()),
        ];
        let mut files: Vec<(File, &Path, Render)> = vec![];
        for (path, render) in all {
            let Some(path) = path else { continue };
            // `--html *.nas` would otherwise overwrite the first of them.
            if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("nas")) {
                return Err(about(path, "a report is not written to a .nas file"));
            }
            if files.iter().any(|(_, other, _)| other == path) {
                return Err(about(path, "two reports cannot share a file"));
            }
            files.push((File::create(path).map_err(|error| about(path, error))?, path, render));
        }
        Ok(files)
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

fn about(path: &Path, problem: impl std::fmt::Display) -> String {
    printable(&format!("{}: {problem}", path.display()))
}

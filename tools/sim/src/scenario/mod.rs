//! Scenario files: reading them, and running each of their variants.

mod actions;
mod arguments;
pub mod builtin;
mod card;
mod cells;
mod check;
mod compile;
mod drx;
mod features;
mod fields;
mod files;
mod labels;
mod observations;
mod pattern;
mod preambles;
mod probes;
mod run;
mod scope;
mod source;
mod step;
mod stimuli;
mod survey;
mod tally;
mod values;
mod verdicts;

use std::path::Path;

use arguments::Arguments;
pub(crate) use compile::Compiler;
pub use features::is_built;
pub use files::{FileError, preamble_files, scenario_files};
pub use run::Failure;
pub(crate) use run::Runner;
pub(crate) use scope::Scope;
pub use source::Mistake;
pub(crate) use source::parse;
use source::{Place, Statement, Token};
use step::{Action, Step};
use survey::Survey;
use ue_nas::Rats;

use crate::ladder::Row;
use crate::text;

const MOST_VARIANTS: usize = 256;

/// A scenario file, read as far as its title, variants and blocks.
#[derive(Clone, Debug)]
pub struct Scenario {
    /// The file it came from.
    pub file: String,
    /// The words of its `case` line, or else the file's name.
    pub title: String,
    variants: Vec<Variant>,
    body: Vec<Statement>,
    /// What its `variant` and `vary` lines say of its variables.
    survey: Survey,
}

#[derive(Clone, Debug, Default)]
struct Variant {
    /// The name on its `variant` line.
    name: Option<String>,
    /// That name, and its values from `vary` lines.
    description: Vec<String>,
    scope: Scope,
}

/// A variant, compiled.
struct Program {
    steps: Vec<Step>,
    /// The technologies that they use.
    rats: Rats,
    /// The features that they need and this build lacks.
    lacks: Vec<&'static str>,
}

/// How a scenario or one of its variants ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// It needs a feature that this build lacks.
    Skip,
    /// Every step held.
    Pass,
    /// A step did not.
    Fail,
}

/// The run of one variant.
#[derive(Clone, Debug)]
pub struct Run {
    /// Empty if the scenario has no variants.
    pub variant: String,
    /// How it ended.
    pub verdict: Verdict,
    /// Why it failed.
    pub failure: Option<Failure>,
    /// Why it was skipped: the features that it needs and this build lacks.
    pub lacks: Vec<&'static str>,
    /// What happened, or the end of it.
    pub ladder: Vec<Row>,
    /// How many rows that a ladder shows were dropped from its start.
    pub dropped_rows: usize,
}

impl Scenario {
    /// The text of a file, or why it cannot be read.
    pub fn read(path: &Path) -> Result<String, FileError> {
        source::read(path).map_err(|cause| FileError::Unreadable(path.into(), cause))
    }

    /// Reads `text`, which comes from `file`.
    pub fn parse(file: &str, text: &str) -> Result<Self, Mistake> {
        let stem = Path::new(file).file_stem().unwrap_or_default().display().to_string();
        let mut scenario = Self {
            file: file.into(),
            title: stem,
            variants: vec![],
            body: vec![],
            survey: Survey::of(file),
        };
        let (mut has_title, mut varied) = (false, vec![]);
        for statement in source::parse(file, text)? {
            let mut arguments =
                Arguments::new(statement.keyword.clone(), statement.arguments.clone());
            match statement.keyword.text().as_str() {
                "case" if has_title => {
                    return Err(statement.keyword.mistake("a file holds one case"));
                }
                "case" => {
                    let words = [vec![arguments.first("a title")?], arguments.rest()].concat();
                    let words: Vec<_> = words.into_iter().map(|word| word.written).collect();
                    (scenario.title, has_title) = (words.join(" "), true);
                }
                "variant" => scenario.add_variant(&mut arguments)?,
                "vary" => varied.push((compile::each(&mut arguments)?, statement.keyword)),
                _ => scenario.body.push(statement),
            }
        }
        if scenario.variants.is_empty() {
            scenario.variants.push(Variant::default());
        }
        for ((name, values), keyword) in varied {
            if scenario.variants.len() * values.len() > MOST_VARIANTS {
                return Err(keyword.mistake(too_many_variants()));
            }
            scenario.vary(&name, &values);
        }
        scenario.survey.note_uses(&scenario.body);
        scenario.title = text::printable(&scenario.title);
        Ok(scenario)
    }

    fn add_variant(&mut self, arguments: &mut Arguments) -> Result<(), Mistake> {
        let token = arguments.first("a name")?;
        let name = token.text();
        if token.pair().is_some()
            || self.variants.iter().any(|known| known.name.as_ref() == Some(&name))
        {
            return Err(token.mistake("a variant starts with a name of its own"));
        }
        if self.variants.len() == MOST_VARIANTS {
            return Err(token.mistake(too_many_variants()));
        }
        let mut scope = Scope::default();
        for token in arguments.rest() {
            let (name, value) = token.assignment()?;
            scope.set(&name, value, &mut self.survey);
        }
        self.variants.push(Variant { description: vec![name.clone()], name: Some(name), scope });
        Ok(())
    }

    /// Makes one variant of each for every value.
    fn vary(&mut self, name: &Token, values: &[Token]) {
        for variant in std::mem::take(&mut self.variants) {
            for value in values {
                let mut variant = variant.clone();
                variant.description.push(format!("{}={}", name.text(), value.written));
                variant.scope.set(name, value.clone(), &mut self.survey);
                self.variants.push(variant);
            }
        }
    }

    fn compile(&self, variant: &Variant, survey: &mut Survey) -> Result<Program, Mistake> {
        let mut compiler = Compiler::default();
        compiler.survey = std::mem::take(survey);
        let names = self.variants.iter().filter_map(|other| other.name.clone());
        compiler.variants = names.map(|name| (name.clone(), Some(name) == variant.name)).collect();
        let steps = compiler.program(&self.body, &mut variant.scope.clone())?;
        *survey = std::mem::take(&mut compiler.survey);
        let lacks = compiler.lacks();
        let is_idle = |step: &Step| matches!(step.action, Action::Announce(..) | Action::Mark(_));
        if lacks.is_empty() && steps.iter().all(is_idle) {
            return Err(Place::start_of(&self.file).mistake("the scenario has no steps"));
        }
        Ok(Program { steps, rats: compiler.vocabulary.rats, lacks })
    }

    /// Gives `take` the program of each variant, and then looks for the mistakes that no single
    /// variant shows.
    fn compile_all(&self, mut take: impl FnMut(&Variant, Program)) -> Result<(), Mistake> {
        let mut survey = self.survey.clone();
        for variant in &self.variants {
            let program = self.compile(variant, &mut survey)?;
            survey.is_partial |= !program.lacks.is_empty();
            take(variant, program);
        }
        if survey.is_partial {
            return Ok(());
        }
        survey.check_variables()?;
        if survey.begin_trials() {
            for variant in &self.variants {
                self.compile(variant, &mut survey)?;
            }
        }
        survey.end_trials()
    }

    /// Looks for mistakes in every variant, without running any.
    pub fn check(&self) -> Result<(), Mistake> {
        self.compile_all(|_, _| {})
    }

    /// Runs each variant on a UE of its own. With `last_rows`, a ladder is sure to keep only so many.
    pub fn run(&self, last_rows: Option<usize>) -> Result<Vec<Run>, Mistake> {
        let mut runs = vec![];
        self.compile_all(|variant, program| runs.push(variant.run(program, last_rows)))?;
        Ok(runs)
    }
}

impl Variant {
    fn run(&self, program: Program, last_rows: Option<usize>) -> Run {
        let variant = text::printable(&self.description.join(" "));
        let Program { steps, rats, lacks } = program;
        if !lacks.is_empty() {
            return Run {
                variant,
                verdict: Verdict::Skip,
                failure: None,
                lacks,
                ladder: vec![],
                dropped_rows: 0,
            };
        }
        let mut runner = Runner::new(if rats == Rats::NONE { Rats::BUILT } else { rats });
        runner.last_rows = last_rows;
        let failure = runner.start(&steps).and_then(|()| runner.finish()).err();
        let verdict = if failure.is_some() { Verdict::Fail } else { Verdict::Pass };
        Run {
            variant,
            verdict,
            failure,
            lacks,
            ladder: runner.ladder,
            dropped_rows: runner.dropped_rows,
        }
    }
}

fn too_many_variants() -> String {
    format!("there are more variants than the limit of {MOST_VARIANTS}")
}

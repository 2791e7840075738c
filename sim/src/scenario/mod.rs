//! Scenario files: reading them, and running each of their variants.

mod actions;
mod arguments;
pub mod builtin;
mod cells;
mod compile;
mod files;
mod pattern;
mod probes;
mod run;
mod source;
mod step;
mod stimuli;
mod verdicts;

use std::path::Path;

use arguments::Arguments;
pub(crate) use compile::{Compiler, Scope};
pub use files::scenario_files;
pub use run::Failure;
pub(crate) use run::Runner;
pub use source::Mistake;
pub(crate) use source::parse;
use source::{Place, Statement};
use step::{Action, Step};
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
}

#[derive(Clone, Debug, Default)]
struct Variant {
    /// The name on its `variant` line.
    name: Option<String>,
    /// That name, and its values from `vary` lines.
    description: Vec<String>,
    scope: Scope,
}

/// How a scenario or one of its variants ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// It needs a technology that this build lacks.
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
    pub(crate) ladder: Vec<Row>,
}

impl Scenario {
    /// The text of a file, or why it cannot be read.
    pub fn read(path: &Path) -> Result<String, String> {
        source::read(path).map_err(|error| text::printable(&format!("{}: {error}", path.display())))
    }

    /// Reads `text`, which comes from `file`.
    pub fn parse(file: &str, text: &str) -> Result<Self, Mistake> {
        let stem = Path::new(file).file_stem().unwrap_or_default().display().to_string();
        let mut scenario = Self { file: file.into(), title: stem, variants: vec![], body: vec![] };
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
            scenario.vary(&name, &values).map_err(|problem| keyword.mistake(problem))?;
        }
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
        scope.assign(&arguments.rest())?;
        self.variants.push(Variant { description: vec![name.clone()], name: Some(name), scope });
        Ok(())
    }

    /// Makes one variant of each for every value.
    fn vary(&mut self, name: &str, values: &[String]) -> Result<(), String> {
        if self.variants.len() * values.len() > MOST_VARIANTS {
            return Err(too_many_variants());
        }
        let with_value = |variant: &Variant, value: &String| {
            let mut variant = variant.clone();
            variant.description.push(format!("{name}={value}"));
            variant.scope.variables.insert(name.into(), value.clone());
            variant
        };
        let all = self
            .variants
            .iter()
            .flat_map(|variant| values.iter().map(move |value| with_value(variant, value)));
        self.variants = all.collect();
        Ok(())
    }

    /// The steps and the technologies they use, if this build has those.
    fn compile(&self, variant: &Variant) -> Result<Option<(Vec<Step>, Rats)>, Mistake> {
        let mut compiler = Compiler::default();
        let names = self.variants.iter().filter_map(|other| other.name.clone());
        compiler.variants = names.map(|name| (name.clone(), Some(name) == variant.name)).collect();
        let steps = compiler.program(&self.body, &mut variant.scope.clone())?;
        if steps.iter().all(|step| matches!(step.action, Action::Announce(..) | Action::Mark(_))) {
            return Err(Place::start_of(&self.file).mistake("the scenario has no steps"));
        }
        Ok((!compiler.is_unbuilt()).then_some((steps, compiler.vocabulary.rats)))
    }

    /// Looks for mistakes in every variant, without running any.
    pub fn check(&self) -> Result<(), Mistake> {
        self.variants.iter().try_for_each(|variant| self.compile(variant).map(drop))
    }

    /// Runs each variant on a UE of its own.
    pub fn run(&self) -> Result<Vec<Run>, Mistake> {
        let run = |variant: &Variant| {
            let description = text::printable(&variant.description.join(" "));
            let Some((steps, rats)) = self.compile(variant)? else {
                return Ok(Run {
                    variant: description,
                    verdict: Verdict::Skip,
                    failure: None,
                    ladder: vec![],
                });
            };
            let mut runner = Runner::new(if rats == Rats::NONE { Rats::BUILT } else { rats });
            let failure = runner.start(&steps).and_then(|()| runner.finish()).err();
            let verdict = if failure.is_some() { Verdict::Fail } else { Verdict::Pass };
            Ok(Run { variant: description, verdict, failure, ladder: runner.ladder })
        };
        self.variants.iter().map(run).collect()
    }
}

fn too_many_variants() -> String {
    format!("there are more variants than the limit of {MOST_VARIANTS}")
}

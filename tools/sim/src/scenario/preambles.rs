//! `use` and `define`: finding a preamble, and giving its parameters their values.

use std::path::Path;
use std::sync::Arc;

use super::arguments::Arguments;
use super::builtin;
use super::compile::{self, Compiler};
use super::files;
use super::scope::{Scope, Variables};
use super::source::{self, Mistake, Statement, Token};
use super::step::Step;
use crate::error::ValueError;

/// What the `param` lines at the start of a preamble say.
#[derive(Default)]
struct Parameters {
    /// Each name, and any default.
    names: Vec<(Token, Option<Token>)>,
    /// `param NAME in VALUE...`
    choices: Vec<(Token, Vec<Token>)>,
    takes_rest: bool,
}

impl Parameters {
    /// With the statements that follow them.
    fn of(preamble: &[Statement]) -> Result<(Self, &[Statement]), Mistake> {
        let count = preamble.iter().take_while(|statement| statement.keyword.is("param")).count();
        let (declarations, body) = preamble.split_at(count);
        let mut parameters = Self::default();
        for Statement { keyword, arguments, .. } in declarations {
            if arguments.get(1).is_some_and(|word| word.is("in")) {
                let (name, values) =
                    compile::each(&mut Arguments::new(keyword.clone(), arguments.clone()))?;
                if !parameters.names.iter().any(|(known, _)| known.text() == name.text()) {
                    return Err(name.mistake("an earlier `param` must name this parameter"));
                }
                parameters.choices.push((name, values));
                continue;
            }
            for word in arguments {
                match word.pair() {
                    Some((name, default)) => parameters.names.push((name, Some(default))),
                    None if word.is("...") => parameters.takes_rest = true,
                    None => parameters.names.push((word.clone(), None)),
                }
            }
        }
        Ok((parameters, body))
    }
}

impl Compiler {
    /// `use NAME [on CELL] parameter=value...`
    pub(super) fn use_preamble(
        &mut self,
        arguments: &mut Arguments,
        caller: &Scope,
    ) -> Result<Vec<Step>, Mistake> {
        if !self.callers.is_empty() {
            return self.preamble(arguments);
        }
        self.file_variables = caller.variables.clone();
        let steps = self.preamble(arguments);
        // While they are shared, each `let` would copy them all.
        self.file_variables = Variables::default();
        steps
    }

    fn preamble(&mut self, arguments: &mut Arguments) -> Result<Vec<Step>, Mistake> {
        let name = arguments.first("the name of a preamble")?;
        let statements = self.load(&name)?;
        self.survey.note_block(&statements, true);
        let (parameters, body) = Parameters::of(&statements)?;
        let mut scope = Scope::default();
        let scenario = &self.callers.first().unwrap_or(&arguments.keyword.place).file;
        let is_defined_here =
            statements.first().is_some_and(|it| it.keyword.place.file == *scenario);
        if is_defined_here {
            scope.inherited = self.file_variables.clone();
        }
        for (parameter, values) in &parameters.choices {
            scope.choices.insert(parameter.text(), values.iter().map(Token::text).collect());
            values.iter().for_each(|value| self.survey.note_value(parameter, value.text()));
        }
        for (parameter, default) in parameters.names {
            let key = parameter.text();
            let on = if key == "cell" { arguments.after("on")? } else { None };
            let named = arguments.pair(&key).map(|pair| pair.assignment()).transpose()?;
            let default = match default {
                Some(default) if is_defined_here => Some(scope.substituted(&default)?),
                default => default,
            };
            if let Some(default) = &default {
                self.survey.note_value(&parameter, default.text());
            }
            let value = on.or(named.map(|(_, value)| value)).or(default);
            let value =
                value.ok_or_else(|| name.mistake(format!("this preamble needs `{key}=`")))?;
            value.read(|value| scope.check_choice(&key, value))?;
            scope.set(&parameter, value, &mut self.survey);
        }
        if parameters.takes_rest {
            scope.rest = arguments.rest();
        }
        self.callers.push(arguments.keyword.place.clone());
        let steps = self.block(body, &mut scope);
        self.callers.pop();
        steps.map_err(|mut mistake| {
            let caller = &arguments.keyword.place;
            let is_the_callers = scope.rest.iter().any(|token| {
                (&token.place.file, token.place.line) == (&mistake.place.file, mistake.place.line)
            });
            if !is_the_callers && !mistake.callers.contains(caller) {
                mistake.callers.push(caller.clone());
            }
            mistake
        })
    }

    /// Looks for mistakes in each `define` that nothing uses, as far as its defaults and the file's
    /// variables allow.
    pub(super) fn try_unused_preambles(&mut self, file: &Scope) {
        let on_trial = self.preambles.values().filter(|preamble| self.survey.is_on_trial(preamble));
        for preamble in on_trial.cloned().collect::<Vec<_>>() {
            self.trial(&preamble, |compiler| {
                let (parameters, body) = Parameters::of(&preamble)?;
                let variables = file.variables.clone();
                let mut scope = Scope { variables, is_partial: true, ..Scope::default() };
                for (name, default) in parameters.names {
                    let default = default.and_then(|default| scope.substituted(&default).ok());
                    let variables = Arc::make_mut(&mut scope.variables);
                    match default {
                        Some(default) => variables.insert(name.text(), default.written),
                        None => variables.remove(&name.text()),
                    };
                }
                compiler.block(body, &mut scope)
            });
        }
    }

    /// A `define`, or else `NAME.nas` in the nearest `preambles` folder that has it, or else the
    /// built-in one.
    fn load(&mut self, token: &Token) -> Result<Arc<Vec<Statement>>, Mistake> {
        let name = token.text();
        if let Some(statements) = self.preambles.get(&name) {
            return Ok(statements.clone());
        }
        let file = format!("{name}.nas");
        let is_name = name.chars().all(|letter| letter.is_alphanumeric() || "-.".contains(letter));
        let scenario = Path::new(&*self.callers.first().unwrap_or(&token.place).file);
        let folders = if is_name { files::preamble_folders(scenario) } else { vec![] };
        let statements =
            match folders.iter().map(|folder| folder.join(&file)).find(|path| path.is_file()) {
                Some(path) => {
                    let text = source::read(&path)
                        .map_err(|error| token.mistake(format!("{}: {error}", path.display())))?;
                    source::parse(&path.display().to_string(), &text)?
                }
                None => {
                    let known =
                        builtin::preamble_names().chain(self.preambles.keys().map(String::as_str));
                    let found = builtin::preamble(&name, &scenario.to_string_lossy());
                    let (file, text) = found.ok_or_else(|| {
                        token.mistake(ValueError::unknown("preamble", &name, known))
                    })?;
                    source::parse(file, text)?
                }
            };
        Ok(self.preambles.entry(name).or_insert(Arc::new(statements)).clone())
    }
}

//! From statements to steps: conditions and loops.

use std::collections::BTreeMap;
use std::sync::Arc;

use ue_nas::Rats;

use super::actions::{STIMULI, TESTS, Vocabulary};
use super::arguments::Arguments;
use super::features::{self, Lacks};
use super::scope::{self, Scope, Variables};
use super::source::{DEEPEST_NESTING, Depth, Mistake, Place, Statement, Token};
use super::step::{Action, Origin, Step};
use super::survey::Survey;
use crate::error::ValueError;

/// The limits of one variant, once its loops are unrolled and its preambles in place.
const MOST_STEPS: usize = 50_000;
const MOST_TEXT: usize = 1 << 25;
/// Statements of any kind, and rounds of loops. This ends loops that hold no step.
const MOST_STATEMENTS: usize = 1_000_000;
/// In one statement.
const MOST_WORDS: usize = 100_000;

/// Those that are not a stimulus or a test.
const KEYWORDS: [&str; 14] = [
    "wait", "silence", "use", "let", "if", "else", "end", "repeat", "for", "together", "define",
    "case", "variant", "needs",
];

#[derive(Clone, Debug, Default)]
pub struct Compiler {
    pub vocabulary: Vocabulary,
    /// Every variant's name, and whether it is the one being compiled.
    pub variants: Vec<(String, bool)>,
    pub(super) survey: Survey,
    pub(super) preambles: BTreeMap<String, Arc<Vec<Statement>>>,
    pub(super) callers: Vec<Place>,
    /// The variables of the scenario's file, during a `use`.
    pub(super) file_variables: Variables,
    lacks: Lacks,
    label: Option<String>,
    depth: Depth,
    spent: Spent,
}

#[derive(Clone, Copy, Debug, Default)]
struct Spent {
    steps: usize,
    statements: usize,
    text: usize,
}

impl Spent {
    fn check(self, keyword: &Token) -> Result<(), Mistake> {
        let limit = if self.steps > MOST_STEPS {
            format!("{MOST_STEPS} steps")
        } else if self.statements > MOST_STATEMENTS {
            format!("{MOST_STATEMENTS} statements and rounds of loops")
        } else if self.text > MOST_TEXT {
            "32 MiB".into()
        } else {
            return Ok(());
        };
        Err(keyword.mistake(format!("the scenario unrolls to more than the limit of {limit}")))
    }
}

impl Compiler {
    /// The features that the scenario needs and this build lacks.
    pub fn lacks(&self) -> Vec<&'static str> {
        self.lacks.names(self.vocabulary.rats)
    }

    /// Whether a technology or an algorithm is among them. Nothing after the line that shows so is
    /// compiled, as the build does not know its messages or settings.
    fn is_cut_short(&self) -> bool {
        let rats = self.vocabulary.rats;
        rats.intersection(Rats::BUILT) != rats || self.lacks.has_algorithm()
    }

    pub fn program(
        &mut self,
        statements: &[Statement],
        scope: &mut Scope,
    ) -> Result<Vec<Step>, Mistake> {
        self.spent = Spent::default();
        self.lacks.note_questions(statements);
        let steps = self.block(statements, scope)?;
        self.try_unused_preambles(scope);
        Ok(steps)
    }

    pub(super) fn block(
        &mut self,
        statements: &[Statement],
        scope: &mut Scope,
    ) -> Result<Vec<Step>, Mistake> {
        let (mut steps, depth) = (vec![], self.depth);
        for statement in statements {
            if self.is_cut_short() {
                break;
            }
            if statement.keyword.is("use")
                || !statement.body.is_empty()
                || !statement.otherwise.is_empty()
            {
                self.depth = depth.inside(statement, 2 * DEEPEST_NESTING)?;
            }
            self.statement(statement, scope, &mut steps)?;
            self.depth = depth;
        }
        Ok(steps)
    }

    /// Notes that this variant does not run `block`, and looks for mistakes in it if none does.
    fn pass_over(&mut self, block: &[Statement], scope: &Scope) {
        self.survey.note_block(block, false);
        if self.survey.is_on_trial(block) {
            self.trial(block, |compiler| compiler.block(block, &mut scope.clone()));
        }
    }

    /// Compiles `block` only to tell the survey how that went.
    pub(super) fn trial(
        &mut self,
        block: &[Statement],
        compile: impl FnOnce(&mut Self) -> Result<Vec<Step>, Mistake>,
    ) {
        let survey = std::mem::take(&mut self.survey);
        let mut copy = Self { survey, ..self.clone() };
        let outcome = compile(&mut copy).map(drop);
        self.survey = copy.survey;
        self.survey.note_trial(block, outcome);
    }

    /// The words after a statement's keyword, with the variables replaced.
    fn words(&mut self, statement: &Statement, scope: &Scope) -> Result<Vec<Token>, Mistake> {
        let mut tokens = vec![];
        for token in &statement.arguments {
            let before = tokens.len();
            scope.substitute(token, &mut tokens)?;
            self.spent.text +=
                tokens[before..].iter().map(|token| token.written.len() + 1).sum::<usize>();
            self.spent.check(&statement.keyword)?;
            if tokens.len() > MOST_WORDS {
                return Err(token.mistake(format!(
                    "the statement has more words than the limit of {MOST_WORDS}"
                )));
            }
        }
        Ok(tokens)
    }

    fn count_step(&mut self, keyword: &Token) -> Result<(), Mistake> {
        self.spent.steps += 1;
        self.spent.check(keyword)
    }

    fn count_statement(&mut self, keyword: &Token) -> Result<(), Mistake> {
        self.spent.statements += 1;
        self.spent.check(keyword)
    }

    fn statement(
        &mut self,
        statement: &Statement,
        scope: &mut Scope,
        steps: &mut Vec<Step>,
    ) -> Result<(), Mistake> {
        let keyword = &statement.keyword;
        self.count_statement(keyword)?;
        let tokens = match self.words(statement, scope) {
            Err(_) if scope.is_partial => return Ok(()),
            tokens => tokens?,
        };
        let label = statement.label.as_ref().map(Token::label);
        let is_own = self.callers.is_empty();
        if is_own && label.is_some() {
            self.label.clone_from(&label);
        }
        let origin = Origin {
            place: keyword.place.clone(),
            callers: self.callers.clone(),
            label: self.label.clone(),
        };
        let step = |action| Step { origin: origin.clone(), action };
        if is_own && (label.is_some() || keyword.is("use")) {
            let words = [keyword].into_iter().chain(&tokens).map(|token| token.written.as_str());
            steps.push(step(Action::Announce(label.clone(), words.collect::<Vec<_>>().join(" "))));
        }
        let mut arguments = Arguments::new(keyword.clone(), tokens);
        match keyword.text().as_str() {
            "mark" => {}
            "let" => {
                for token in arguments.rest() {
                    let (name, value) = token.assignment()?;
                    scope.set(&name, value, &mut self.survey);
                }
            }
            "needs" => {
                for name in [vec![arguments.first("a feature")?], arguments.rest()].concat() {
                    self.lacks.declare(&name)?;
                }
            }
            "define" => {
                let name = arguments.first("a name")?.text();
                self.survey.note_block(&statement.body, false);
                self.preambles.insert(name, Arc::new(statement.body.clone()));
            }
            "use" => steps.extend(self.use_preamble(&mut arguments, scope)?),
            "repeat" | "for" => steps.extend(self.unroll(statement, &mut arguments, scope)?),
            "together" => steps.push(step(Action::Together(self.block(&statement.body, scope)?))),
            "if" => {
                let first = arguments.first("a condition")?;
                if let Some((_, parse)) = TESTS.iter().find(|(word, _)| first.is(word)) {
                    self.count_step(keyword)?;
                    let test = parse(&mut self.vocabulary, &mut arguments)?;
                    let body = self.block(&statement.body, scope)?;
                    steps.push(step(Action::If(
                        test,
                        body,
                        self.block(&statement.otherwise, scope)?,
                    )));
                } else if first.is("built")
                    && let Some(name) = arguments.bare()
                {
                    steps.extend(self.if_built(&name, statement, scope)?);
                } else {
                    let (chosen, other) =
                        match self.holds(&statement.arguments[0], &first, scope)? {
                            true => (&statement.body, &statement.otherwise),
                            false => (&statement.otherwise, &statement.body),
                        };
                    self.pass_over(other, scope);
                    self.survey.note_block(chosen, true);
                    steps.extend(self.block(chosen, scope)?);
                }
            }
            word => {
                self.count_step(keyword)?;
                let action = self.action(word, &mut arguments)?;
                self.lacks.note(&action);
                steps.push(step(action));
            }
        }
        if let Some(label) = label {
            self.vocabulary.labels.insert(label.clone());
            steps.push(step(Action::Mark(label)));
        }
        arguments.finish()
    }

    fn action(&mut self, word: &str, arguments: &mut Arguments) -> Result<Action, Mistake> {
        let vocabulary = &mut self.vocabulary;
        if let Some((_, parse)) = STIMULI.iter().find(|(known, _)| *known == word) {
            return parse(vocabulary, arguments).map(Action::Stimulus);
        }
        if let Some((_, parse)) = TESTS.iter().find(|(known, _)| *known == word) {
            return parse(vocabulary, arguments).map(Action::Test);
        }
        let problem = match word {
            "wait" => return vocabulary.moment(arguments, None).map(Action::Wait),
            "silence" => return vocabulary.silence(arguments),
            "case" | "variant" | "vary" => {
                format!("`{word}` belongs at the top level of a scenario file")
            }
            "param" => "`param` belongs at the start of a preamble".into(),
            _ => {
                let known = STIMULI.iter().map(|row| row.0).chain(TESTS.iter().map(|row| row.0));
                let known = known.chain(KEYWORDS).chain(["within", "after", "containing"]);
                ValueError::unknown("statement", &arguments.keyword.written, known).to_string()
            }
        };
        Err(arguments.keyword.mistake(problem))
    }

    /// `if built FEATURE`
    fn if_built(
        &mut self,
        name: &Token,
        statement: &Statement,
        scope: &mut Scope,
    ) -> Result<Vec<Step>, Mistake> {
        let (_, is_built) = features::named(name)?;
        if !is_built {
            self.survey.note_unseen(&statement.body);
            self.survey.note_block(&statement.otherwise, true);
            return self.block(&statement.otherwise, scope);
        }
        self.pass_over(&statement.otherwise, scope);
        self.survey.note_block(&statement.body, true);
        self.block(&statement.body, scope)
    }

    /// `VARIANT|VARIANT`, or a comparison of texts such as `$cause=3|6`.
    fn holds(
        &mut self,
        written: &Token,
        condition: &Token,
        scope: &Scope,
    ) -> Result<bool, Mistake> {
        let Some((left, right)) = condition.pair() else { return self.is_variant(condition) };
        if !written.written.contains('$') {
            let text = &written.written;
            return Err(written.mistake(format!(
                "this compares two fixed texts: write `if ${text}` or `if check {text}`"
            )));
        }
        let (left, values) = (left.text(), right.text());
        let (left, is_negated) = (left.trim_end_matches('!'), left.ends_with('!'));
        self.survey.note_comparison(written, left);
        if let Some((variable, _)) = written.pair() {
            let name = scope::variable_name(&variable);
            right.read(|_| {
                values.split('|').try_for_each(|value| scope.check_choice(&name, value))
            })?;
        }
        Ok(values.split('|').any(|value| value == left) != is_negated)
    }

    fn is_variant(&self, condition: &Token) -> Result<bool, Mistake> {
        let mut holds = false;
        for name in condition.text().split('|') {
            let Some((_, is_current)) = self.variants.iter().find(|(known, _)| known == name)
            else {
                let variants = self.variants.iter().map(|(name, _)| name.as_str());
                let known = variants.chain(TESTS.iter().map(|(word, _)| *word));
                return Err(condition.mistake(ValueError::unknown("variant or test", name, known)));
            };
            holds |= is_current;
        }
        Ok(holds)
    }

    /// `repeat COUNT` or `for NAME in VALUE...`
    fn unroll(
        &mut self,
        statement: &Statement,
        arguments: &mut Arguments,
        scope: &mut Scope,
    ) -> Result<Vec<Step>, Mistake> {
        let (name, values) = match statement.keyword.is("for") {
            true => each(arguments).map(|(name, values)| (Some(name), values))?,
            false => (None, vec![]),
        };
        let rounds =
            if name.is_some() { values.len() } else { arguments.first("a count")?.read(count)? };
        if rounds == 0 {
            self.pass_over(&statement.body, scope);
        }
        self.survey.note_block(&statement.body, rounds > 0);
        let (mut steps, mut values) = (vec![], values.into_iter());
        for _ in 0..rounds {
            self.count_statement(&statement.keyword)?;
            if let (Some(name), Some(value)) = (&name, values.next()) {
                scope.set(name, value, &mut self.survey);
            }
            steps.extend(self.block(&statement.body, scope)?);
        }
        Ok(steps)
    }
}

fn count(text: &str) -> Result<usize, ValueError> {
    let count = text.parse().ok().filter(|count| *count <= MOST_STEPS);
    count.ok_or_else(|| ValueError::is_not(text, format!("a number from 0 to {MOST_STEPS}")))
}

/// `NAME in VALUE...`, where `1..4` stands for four values.
pub fn each(arguments: &mut Arguments) -> Result<(Token, Vec<Token>), Mistake> {
    const FORM: &str = "a name, `in` and values";
    let (name, word) = (arguments.first(FORM)?, arguments.first(FORM)?);
    if !word.is("in") {
        return Err(word.mistake("expected `in`"));
    }
    let mut values = vec![];
    for token in [vec![arguments.first(FORM)?], arguments.rest()].concat() {
        match token
            .written
            .split_once("..")
            .and_then(|(first, last)| first.parse().ok().zip(last.parse::<u64>().ok()))
        {
            Some((first, last)) if first > last => {
                return Err(token.mistake("this range ends before it starts"));
            }
            Some((first, last)) => {
                values.extend((first..=last).take(MOST_STEPS + 1).map(|number| Token {
                    written: number.to_string(),
                    place: token.place.clone(),
                }))
            }
            None => values.push(token.clone()),
        }
        if values.len() > MOST_STEPS {
            return Err(
                token.mistake(format!("there are more values than the limit of {MOST_STEPS}"))
            );
        }
    }
    Ok((name, values))
}

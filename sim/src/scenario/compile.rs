//! From statements to steps: variables, conditions, loops and preambles.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use ue_nas::Rats;

use super::actions::{STIMULI, TESTS, Vocabulary};
use super::arguments::Arguments;
use super::builtin;
use super::source::{self, DEEPEST_NESTING, Mistake, Place, Statement, Token};
use super::step::{Action, Origin, Step};
use crate::text;

/// How many statements one variant may have once its loops are unrolled.
const MOST_STATEMENTS: usize = 50_000;
/// How long a word may grow by substitution, and how much text all of them may make.
const LONGEST_WORD: usize = 1 << 18;
const MOST_TEXT: usize = 1 << 25;

/// Those that are not a stimulus or a test.
const KEYWORDS: [&str; 13] = [
    "wait", "silence", "use", "let", "if", "else", "end", "repeat", "for", "together", "define",
    "case", "variant",
];

/// The variables of a file or of one use of a preamble.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub variables: BTreeMap<String, String>,
    /// What `$...` stands for.
    rest: Vec<Token>,
}

#[derive(Clone, Debug, Default)]
pub struct Compiler {
    pub vocabulary: Vocabulary,
    /// Every variant's name, and whether it is the one being compiled.
    pub variants: Vec<(String, bool)>,
    preambles: BTreeMap<String, Arc<Vec<Statement>>>,
    callers: Vec<Place>,
    label: Option<String>,
    depth: usize,
    statements: usize,
    text: usize,
}

impl Compiler {
    /// Whether the scenario needs a technology that this build lacks. Nothing after the line that
    /// shows so is compiled, as the build does not know its messages.
    pub fn is_unbuilt(&self) -> bool {
        self.vocabulary.rats.intersection(Rats::BUILT) != self.vocabulary.rats
    }

    pub fn program(
        &mut self,
        statements: &[Statement],
        scope: &mut Scope,
    ) -> Result<Vec<Step>, Mistake> {
        (self.statements, self.text) = (0, 0);
        self.block(statements, scope)
    }

    fn block(&mut self, statements: &[Statement], scope: &mut Scope) -> Result<Vec<Step>, Mistake> {
        let mut steps = vec![];
        self.depth += 1;
        for statement in statements {
            if !self.is_unbuilt() {
                self.statement(statement, scope, &mut steps)?;
            }
        }
        self.depth -= 1;
        Ok(steps)
    }

    fn spend(&mut self, keyword: &Token) -> Result<(), Mistake> {
        self.statements += 1;
        if self.statements > MOST_STATEMENTS {
            return Err(keyword.mistake(format!(
                "the scenario unrolls to more than the limit of {MOST_STATEMENTS} steps"
            )));
        }
        if self.text > MOST_TEXT {
            return Err(keyword.mistake("the scenario unrolls to more than the limit of 32 MiB"));
        }
        if self.depth > 2 * DEEPEST_NESTING {
            return Err(keyword.mistake(format!(
                "blocks and preambles nest deeper than the limit of {}",
                2 * DEEPEST_NESTING
            )));
        }
        Ok(())
    }

    fn statement(
        &mut self,
        statement: &Statement,
        scope: &mut Scope,
        steps: &mut Vec<Step>,
    ) -> Result<(), Mistake> {
        let keyword = &statement.keyword;
        let mut tokens = vec![];
        for token in &statement.arguments {
            let before = tokens.len();
            scope.substitute(token, &mut tokens)?;
            self.text += tokens[before..]
                .iter()
                .map(|token| token.written.len() + size_of::<Token>())
                .sum::<usize>();
            if self.text > MOST_TEXT {
                break;
            }
        }
        self.spend(keyword)?;
        let is_own = self.callers.is_empty();
        if is_own && statement.label.is_some() {
            self.label.clone_from(&statement.label);
        }
        let origin = Origin {
            place: keyword.place.clone(),
            callers: self.callers.clone(),
            label: self.label.clone(),
        };
        let step = |action| Step { origin: origin.clone(), action };
        if is_own && (statement.label.is_some() || keyword.is("use")) {
            let words = [keyword].into_iter().chain(&tokens).map(|token| token.written.as_str());
            steps.push(step(Action::Announce(
                statement.label.clone(),
                words.collect::<Vec<_>>().join(" "),
            )));
        }
        let mut arguments = Arguments::new(keyword.clone(), tokens);
        match keyword.text().as_str() {
            "mark" => {}
            "let" => scope.assign(&arguments.rest())?,
            "define" => {
                let name = arguments.first("a name")?.text();
                self.preambles.insert(name, Arc::new(statement.body.clone()));
            }
            "use" => steps.extend(self.preamble(&mut arguments)?),
            "repeat" | "for" => steps.extend(self.unroll(statement, &mut arguments, scope)?),
            "together" => steps.push(step(Action::Together(self.block(&statement.body, scope)?))),
            "if" => {
                let first = arguments.first("a condition")?;
                if let Some((_, parse)) = TESTS.iter().find(|(word, _)| first.is(word)) {
                    let test = parse(&mut self.vocabulary, &mut arguments)?;
                    let body = self.block(&statement.body, scope)?;
                    steps.push(step(Action::If(
                        test,
                        body,
                        self.block(&statement.otherwise, scope)?,
                    )));
                } else {
                    let chosen =
                        if self.holds(&first)? { &statement.body } else { &statement.otherwise };
                    steps.extend(self.block(chosen, scope)?);
                }
            }
            word => steps.push(step(self.action(word, &mut arguments)?)),
        }
        if let Some(label) = &statement.label {
            self.vocabulary.labels.insert(label.clone());
            steps.push(step(Action::Mark(label.clone())));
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
                text::unknown(
                    "statement",
                    &arguments.keyword.written,
                    known.chain(KEYWORDS).chain(["within", "after", "containing"]),
                )
            }
        };
        Err(arguments.keyword.mistake(problem))
    }

    /// `VARIANT|VARIANT`, or a comparison of texts such as `$cause=3|6`.
    fn holds(&self, condition: &Token) -> Result<bool, Mistake> {
        if let Some((left, right)) = condition.pair() {
            let left = left.text();
            let is_among = right.text().split('|').any(|value| value == left.trim_end_matches('!'));
            return Ok(is_among != left.ends_with('!'));
        }
        let mut known: Vec<_> =
            self.variants.iter().map(|(name, is_current)| (name.as_str(), *is_current)).collect();
        known.extend(TESTS.iter().map(|(word, _)| (*word, false)));
        condition.read(|names| {
            names.split('|').try_fold(false, |holds, name| {
                Ok(text::choose("variant or test", name, &known)? || holds)
            })
        })
    }

    /// `repeat COUNT` or `for NAME in VALUE...`
    fn unroll(
        &mut self,
        statement: &Statement,
        arguments: &mut Arguments,
        scope: &mut Scope,
    ) -> Result<Vec<Step>, Mistake> {
        let (name, values) = if statement.keyword.is("for") {
            each(arguments).map(|(name, values)| (Some(name), values))?
        } else {
            (None, vec![String::new(); arguments.first("a count")?.read(count)?])
        };
        let mut steps = vec![];
        for value in values {
            self.spend(&statement.keyword)?;
            scope.variables.extend(name.clone().zip(Some(value)));
            steps.extend(self.block(&statement.body, scope)?);
        }
        Ok(steps)
    }

    /// `use NAME [on CELL] parameter=value...`
    fn preamble(&mut self, arguments: &mut Arguments) -> Result<Vec<Step>, Mistake> {
        let name = arguments.first("the name of a preamble")?;
        let statements = self.load(&name)?;
        let declarations = statements.iter().take_while(|statement| statement.keyword.is("param"));
        let mut scope = Scope::default();
        let mut takes_rest = false;
        for parameter in declarations.clone().flat_map(|statement| &statement.arguments) {
            if parameter.is("...") {
                takes_rest = true;
                continue;
            }
            let (key, default) = parameter
                .pair()
                .map_or((parameter.text(), None), |(key, value)| (key.text(), Some(value)));
            let on = if key == "cell" { arguments.after("on")? } else { None };
            let given =
                on.or(arguments.pair(&key).and_then(|pair| pair.pair()).map(|(_, value)| value));
            let value = given
                .or(default)
                .ok_or_else(|| name.mistake(format!("this preamble needs `{key}=`")))?;
            scope.variables.insert(key, value.written);
        }
        if takes_rest {
            scope.rest = arguments.rest();
        }
        self.callers.push(arguments.keyword.place.clone());
        let steps = self.block(&statements[declarations.count()..], &mut scope);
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

    /// A `define`, or else `NAME.nas` in the nearest `preambles` folder that has it, or else the
    /// built-in one.
    fn load(&mut self, token: &Token) -> Result<Arc<Vec<Statement>>, Mistake> {
        let name = token.text();
        if let Some(statements) = self.preambles.get(&name) {
            return Ok(statements.clone());
        }
        let file = format!("preambles/{name}.nas");
        let is_name = name.chars().all(|letter| letter.is_alphanumeric() || "-.".contains(letter));
        let scenario = Path::new(&*self.callers.first().unwrap_or(&token.place).file);
        let folders = scenario.ancestors().skip(1).filter(|_| is_name && scenario.is_file());
        let statements = match folders.map(|folder| folder.join(&file)).find(|path| path.is_file())
        {
            Some(path) => {
                let text = source::read(&path)
                    .map_err(|error| token.mistake(format!("{}: {error}", path.display())))?;
                source::parse(&path.display().to_string(), &text)?
            }
            None => {
                let known =
                    builtin::preamble_names().chain(self.preambles.keys().map(String::as_str));
                let found = builtin::preamble(&name, &scenario.to_string_lossy());
                let (file, text) =
                    found.ok_or_else(|| token.mistake(text::unknown("preamble", &name, known)))?;
                source::parse(file, text)?
            }
        };
        Ok(self.preambles.entry(name).or_insert(Arc::new(statements)).clone())
    }
}

fn count(text: &str) -> Result<usize, String> {
    let count = text.parse().ok().filter(|count| *count <= MOST_STATEMENTS);
    count.ok_or_else(|| {
        format!("{} is not a number from 0 to {MOST_STATEMENTS}", text::quoted(text))
    })
}

/// `NAME in VALUE...`, where `1..4` stands for four values.
pub fn each(arguments: &mut Arguments) -> Result<(String, Vec<String>), Mistake> {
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
            Some((first, last)) => values
                .extend((first..=last).take(MOST_STATEMENTS + 1).map(|number| number.to_string())),
            None => values.push(token.written.clone()),
        }
        if values.len() > MOST_STATEMENTS {
            return Err(
                token.mistake(format!("there are more values than the limit of {MOST_STATEMENTS}"))
            );
        }
    }
    Ok((name.text(), values))
}

impl Scope {
    pub fn assign(&mut self, tokens: &[Token]) -> Result<(), Mistake> {
        for token in tokens {
            let (name, value) = token.setting()?;
            self.variables.insert(name.text(), value.written);
        }
        Ok(())
    }

    /// Adds `token` to `out` with each `$name` or `${name}` replaced.
    fn substitute(&self, token: &Token, out: &mut Vec<Token>) -> Result<(), Mistake> {
        if token.is("$...") {
            out.extend_from_slice(&self.rest);
            return Ok(());
        }
        let mut pieces = token.written.split('$');
        let mut written = String::from(pieces.next().unwrap_or_default());
        for piece in pieces {
            let end =
                piece.find(|letter: char| !letter.is_alphanumeric() && !"-_".contains(letter));
            let braced = piece.strip_prefix('{').and_then(|piece| piece.split_once('}'));
            let (name, tail) = braced.unwrap_or(piece.split_at(end.unwrap_or(piece.len())));
            let value = if name.is_empty() {
                Some("$")
            } else {
                self.variables.get(&text::folded(name)).map(String::as_str)
            };
            written += value.ok_or_else(|| {
                token.mistake(text::unknown("variable", name, self.variables.keys()))
            })?;
            written += tail;
            if written.len() > LONGEST_WORD {
                return Err(token.mistake("this word grows beyond the limit of 256 KiB"));
            }
        }
        out.push(Token { written, place: token.place.clone() });
        Ok(())
    }
}

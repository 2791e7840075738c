//! From the text of a file to statements and blocks.

use std::fmt::{self, Display, Formatter};
use std::io;
use std::path::Path;
use std::sync::Arc;

use nas_trace::lines::{GARBLED, is_garbled, read_text};

use super::labels;
use crate::error::ValueError;
use crate::text;

pub const LARGEST_FILE: usize = 1 << 20;
pub const DEEPEST_NESTING: usize = 16;
/// How many `else if` may lead to one statement.
const MOST_ALTERNATIVES: usize = 100;

/// Besides `name=value`, the words that continue the line before.
const CONTINUATIONS: [&str; 8] =
    ["on", "within", "after", "from", "containing", "plain", "bad-mac", "$..."];
const BLOCKS: [&str; 5] = ["if", "repeat", "for", "define", "together"];
const QUOTES: [char; 3] = ['"', '\u{201c}', '\u{201d}'];

/// A position in a file. Lines and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub file: Arc<str>,
    pub line: usize,
    pub column: usize,
}

impl Display for Place {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}:{}", self.file, self.line, self.column)
    }
}

/// Something wrong with a scenario's text.
#[derive(Clone, Debug)]
pub struct Mistake {
    pub(super) place: Place,
    problem: String,
    /// The `use` lines that led there, innermost first.
    pub(super) callers: Vec<Place>,
}

impl Display for Mistake {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let callers = self.callers.iter().map(|caller| format!("\n  used at {caller}"));
        let whole = format!("{}: {}{}", self.place, self.problem, callers.collect::<String>());
        out.write_str(&text::printable(&whole))
    }
}

impl std::error::Error for Mistake {}

impl Place {
    pub fn start_of(file: &str) -> Self {
        Self { file: file.into(), line: 1, column: 1 }
    }

    pub fn mistake(&self, problem: impl Display) -> Mistake {
        Mistake { place: self.clone(), problem: problem.to_string(), callers: vec![] }
    }
}

#[derive(Clone, Debug)]
pub struct Token {
    pub written: String,
    pub place: Place,
}

impl Token {
    /// What it means: what is in quotes as it stands, the rest in lower case with `-` for `_`.
    pub fn text(&self) -> String {
        let pieces = self.written.split(QUOTES).enumerate();
        pieces
            .map(|(index, piece)| if index % 2 == 0 { text::folded(piece) } else { piece.into() })
            .collect()
    }

    pub fn is(&self, word: &str) -> bool {
        self.written.eq_ignore_ascii_case(word)
    }

    pub fn is_quoted(&self) -> bool {
        self.written.contains(QUOTES)
    }

    /// The name that it gives as a label.
    pub fn label(&self) -> String {
        self.text().trim_end_matches(':').into()
    }

    /// The two sides of `name=value`.
    pub fn pair(&self) -> Option<(Self, Self)> {
        let (name, value) =
            self.written.split_once('=').filter(|(name, _)| !name.contains(QUOTES))?;
        let column = self.place.column + name.chars().count() + 1;
        Some((
            Self { written: name.into(), place: self.place.clone() },
            Self { written: value.into(), place: Place { column, ..self.place.clone() } },
        ))
    }

    /// The two sides of `name=value`, which it must be.
    pub fn setting(&self) -> Result<(Self, Self), Mistake> {
        self.pair().ok_or_else(|| {
            self.mistake(format!("expected NAME=VALUE, not {}", text::quoted(&self.written)))
        })
    }

    /// The two sides of `name=value`, where `!=` would mean nothing.
    pub fn assignment(&self) -> Result<(Self, Self), Mistake> {
        let (name, value) = self.setting()?;
        if name.written.ends_with('!') {
            return Err(self.mistake("`!=` has no meaning here"));
        }
        Ok((name, value))
    }

    pub fn mistake(&self, problem: impl Display) -> Mistake {
        self.place.mistake(problem)
    }

    /// Reads it with `read`, whose error becomes a mistake here.
    pub fn read<T>(&self, read: impl FnOnce(&str) -> Result<T, ValueError>) -> Result<T, Mistake> {
        read(&self.text()).map_err(|problem| self.mistake(problem))
    }
}

/// A line with its continuations, and its block if it opens one.
#[derive(Clone, Debug)]
pub struct Statement {
    pub label: Option<Token>,
    pub keyword: Token,
    pub arguments: Vec<Token>,
    pub body: Vec<Statement>,
    pub otherwise: Vec<Statement>,
    /// Whether it is the `if` of an `else if`, which is no deeper than the first.
    pub is_alternative: bool,
}

/// Reads a text file, however it was saved.
pub fn read(path: &Path) -> io::Result<String> {
    read_text(path, LARGEST_FILE)
}

pub fn parse(file: &str, text: &str) -> Result<Vec<Statement>, Mistake> {
    let start = Place::start_of(file);
    if text.len() > 3 * LARGEST_FILE {
        return Err(start.mistake("the text is larger than the limit of 1 MiB"));
    }
    let text = text.replace('\u{feff}', "").replace("\r\n", "\n");
    let mut statements: Vec<Statement> = vec![];
    for (index, line) in text.split(['\n', '\r']).enumerate() {
        let mut tokens = tokens(line, &Place { line: index + 1, ..start.clone() })?;
        let Some(first) = tokens.first() else { continue };
        let continues = first.pair().is_some() || CONTINUATIONS.iter().any(|word| first.is(word));
        match statements.last_mut() {
            Some(last) if continues => last.arguments.append(&mut tokens),
            _ => statements.push(statement(tokens)),
        }
    }
    labels::check(&statements)?;
    let (block, closer) = block(&mut statements.into_iter(), Depth::default())?;
    match closer {
        Some(closer) => Err(closer.keyword.mistake("there is no block for this to close")),
        None => Ok(block),
    }
}

fn tokens(line: &str, place: &Place) -> Result<Vec<Token>, Mistake> {
    let mut tokens: Vec<Token> = vec![];
    let mut letters = line.chars().enumerate().peekable();
    while let Some((index, first)) = letters.find(|(_, letter)| !letter.is_whitespace()) {
        let is_cause =
            !tokens.is_empty() && letters.peek().is_some_and(|(_, next)| next.is_ascii_digit());
        if first == '#' && !is_cause {
            break;
        }
        if first.is_control() {
            let place = Place { column: index + 1, ..place.clone() };
            return Err(
                place.mistake("this is a control character, such as a colour code starts with")
            );
        }
        let is_title = tokens.first().is_some_and(|keyword| keyword.is("case"));
        let is_quote = |letter: char| !is_title && QUOTES.contains(&letter);
        let mut token =
            Token { written: first.into(), place: Place { column: index + 1, ..place.clone() } };
        let mut is_quoting = is_quote(first);
        while let Some((_, letter)) =
            letters.next_if(|(_, letter)| is_quoting || !letter.is_whitespace())
        {
            is_quoting ^= is_quote(letter);
            token.written.push(letter);
        }
        if is_garbled(&token.written) {
            return Err(token.mistake(GARBLED));
        }
        if is_quoting {
            return Err(token.mistake("this quote is not closed on its line"));
        }
        // Spaces around `=` and after a comma change nothing.
        let joins = token.written.starts_with('=') || token.written.starts_with("!=");
        match tokens.last_mut() {
            Some(last) if !is_title && (joins || last.written.ends_with(['=', ','])) => {
                last.written.push_str(&token.written);
            }
            _ => tokens.push(token),
        }
    }
    Ok(tokens)
}

/// `tokens` is not empty.
fn statement(mut tokens: Vec<Token>) -> Statement {
    let mut keyword = tokens.remove(0);
    let is_label = keyword.written.starts_with(|first: char| first.is_ascii_digit())
        || keyword.written.ends_with(':');
    let label = is_label.then(|| keyword.clone());
    if is_label && tokens.is_empty() {
        keyword.written = "mark".into();
    } else if is_label {
        keyword = tokens.remove(0);
    }
    Statement {
        label,
        keyword,
        arguments: tokens,
        body: vec![],
        otherwise: vec![],
        is_alternative: false,
    }
}

/// How many blocks, and how many `else if`, lead to a statement.
#[derive(Clone, Copy, Debug, Default)]
pub struct Depth {
    pub blocks: usize,
    pub alternatives: usize,
}

impl Depth {
    /// That of what `opener` holds.
    pub fn inside(mut self, opener: &Statement, most_blocks: usize) -> Result<Self, Mistake> {
        if opener.is_alternative {
            self.alternatives += 1;
        } else {
            self.blocks += 1;
        }
        let problem = if self.blocks > most_blocks {
            format!("blocks nest deeper than the limit of {most_blocks}")
        } else if self.alternatives > MOST_ALTERNATIVES {
            format!("there are more `else if` than the limit of {MOST_ALTERNATIVES}")
        } else {
            return Ok(self);
        };
        Err(opener.keyword.mistake(problem))
    }
}

type Unread = std::vec::IntoIter<Statement>;

/// The statements up to an `end` or `else`, and that one.
fn block(lines: &mut Unread, depth: Depth) -> Result<(Vec<Statement>, Option<Statement>), Mistake> {
    let mut statements = vec![];
    while let Some(mut statement) = lines.next() {
        if statement.keyword.is("end") || statement.keyword.is("else") {
            return Ok((statements, Some(statement)));
        }
        if BLOCKS.iter().any(|word| statement.keyword.is(word)) {
            fill(&mut statement, lines, depth)?;
        }
        statements.push(statement);
    }
    Ok((statements, None))
}

/// Reads the blocks that `opener` opens.
fn fill(opener: &mut Statement, lines: &mut Unread, depth: Depth) -> Result<(), Mistake> {
    let depth = depth.inside(opener, DEEPEST_NESTING)?;
    let unclosed = opener.keyword.mistake("this block has no `end`");
    let (body, closer) = block(lines, depth)?;
    opener.body = body;
    let mut closer = closer.ok_or(unclosed.clone())?;
    if closer.keyword.is("else") && opener.keyword.is("if") {
        if closer.arguments.first().is_some_and(|next| next.is("if")) {
            closer.keyword = closer.arguments.remove(0);
            closer.is_alternative = true;
            fill(&mut closer, lines, depth)?;
            opener.otherwise.push(closer);
            return Ok(());
        }
        if let Some(extra) = closer.arguments.first() {
            return Err(extra.mistake("only `if` may follow `else`"));
        }
        let (otherwise, end) = block(lines, depth)?;
        (opener.otherwise, closer) = (otherwise, end.ok_or(unclosed)?);
    }
    match closer.arguments.first() {
        _ if closer.keyword.is("else") => {
            Err(closer.keyword.mistake("there is no `if` for this `else`"))
        }
        Some(extra) => Err(extra.mistake("nothing may follow `end`")),
        None => Ok(()),
    }
}

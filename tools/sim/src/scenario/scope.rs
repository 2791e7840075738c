//! The variables of a file or of one use of a preamble.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::source::{Mistake, Token};
use super::survey::Survey;
use crate::error::ValueError;
use crate::text;

/// How long a word may grow by substitution.
const LONGEST_WORD: usize = 1 << 18;

pub type Variables = Arc<BTreeMap<String, String>>;

#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub(super) variables: Variables,
    /// In a `define`, the variables of its file. Its own hide them.
    pub(super) inherited: Variables,
    /// The values that a parameter may have, if its preamble lists them.
    pub(super) choices: BTreeMap<String, Vec<String>>,
    /// What `$...` stands for.
    pub(super) rest: Vec<Token>,
    /// Whether some parameters have no value, because nothing uses the preamble.
    pub(super) is_partial: bool,
}

impl Scope {
    pub(super) fn set(&mut self, name: &Token, value: Token, survey: &mut Survey) {
        survey.note_value(name, value.text());
        Arc::make_mut(&mut self.variables).insert(name.text(), value.written);
    }

    fn get(&self, name: &str) -> Result<&str, ValueError> {
        let key = text::folded(name);
        let value = self.variables.get(&key).or_else(|| self.inherited.get(&key));
        let known = self.variables.keys().chain(self.inherited.keys());
        value.map(String::as_str).ok_or_else(|| ValueError::unknown("variable", name, known))
    }

    pub(super) fn check_choice(&self, name: &str, value: &str) -> Result<(), ValueError> {
        match self.choices.get(name) {
            Some(choices) if !choices.iter().any(|choice| choice == value) => {
                Err(ValueError::unknown(&format!("value of `{name}`,"), value, choices))
            }
            _ => Ok(()),
        }
    }

    /// Adds to `out` the words that `token` stands for.
    pub(super) fn substitute(&self, token: &Token, out: &mut Vec<Token>) -> Result<(), Mistake> {
        if token.is("$...") {
            out.extend_from_slice(&self.rest);
        } else {
            out.push(self.substituted(token)?);
        }
        Ok(())
    }

    /// `token` with each `$name` or `${name}` replaced.
    pub(super) fn substituted(&self, token: &Token) -> Result<Token, Mistake> {
        let mut written = String::from(token.written.split('$').next().unwrap_or_default());
        for (name, tail) in references(&token.written) {
            let value = if name.is_empty() { Ok("$") } else { self.get(name) };
            written += value.map_err(|problem| token.mistake(problem))?;
            written += tail;
            if written.len() > LONGEST_WORD {
                return Err(token.mistake("this word grows beyond the limit of 256 KiB"));
            }
        }
        Ok(Token { written, place: token.place.clone() })
    }
}

/// The name after each `$` in a word, and the text from there to the next.
pub fn references(word: &str) -> impl Iterator<Item = (&str, &str)> {
    word.split('$').skip(1).map(|piece| {
        let end = piece.find(|letter: char| !letter.is_alphanumeric() && !"-_".contains(letter));
        let braced = piece.strip_prefix('{').and_then(|piece| piece.split_once('}'));
        braced.unwrap_or(piece.split_at(end.unwrap_or(piece.len())))
    })
}

/// `name`, for the left side of `$name=`, `${name}=` or `$name!=`.
pub fn variable_name(left: &Token) -> String {
    left.text().trim_matches(['$', '{', '}', '!']).into()
}

//! The variables of a file or of one use of a preamble.

use std::collections::BTreeMap;

use super::source::{Mistake, Token};
use super::survey::Survey;
use crate::error::ValueError;
use crate::text;

/// How long a word may grow by substitution.
const LONGEST_WORD: usize = 1 << 18;

#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub(super) variables: BTreeMap<String, String>,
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
        self.variables.insert(name.text(), value.written);
    }

    pub(super) fn check_choice(&self, name: &str, value: &str) -> Result<(), ValueError> {
        match self.choices.get(name) {
            Some(choices) if !choices.iter().any(|choice| choice == value) => {
                Err(ValueError::unknown(&format!("value of `{name}`,"), value, choices))
            }
            _ => Ok(()),
        }
    }

    /// Adds `token` to `out` with each `$name` or `${name}` replaced.
    pub(super) fn substitute(&self, token: &Token, out: &mut Vec<Token>) -> Result<(), Mistake> {
        if token.is("$...") {
            out.extend_from_slice(&self.rest);
            return Ok(());
        }
        let mut written = String::from(token.written.split('$').next().unwrap_or_default());
        for (name, tail) in references(&token.written) {
            let value = if name.is_empty() {
                Some("$")
            } else {
                self.variables.get(&text::folded(name)).map(String::as_str)
            };
            written += value.ok_or_else(|| {
                token.mistake(ValueError::unknown("variable", name, self.variables.keys()))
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

//! Takes the words of one statement in any order, and complains of what is left.

use super::source::{Mistake, Token};
use super::step::Assignments;
use crate::error::ValueError;
use crate::settings::{Settings, Value};
use crate::text;

pub struct Arguments {
    pub keyword: Token,
    tokens: Vec<Token>,
    /// The words and names looked for so far, to suggest one.
    known: Vec<String>,
}

impl Arguments {
    pub fn new(keyword: Token, tokens: Vec<Token>) -> Self {
        Self { keyword, tokens, known: vec![] }
    }

    /// The first word, which must be there.
    pub fn first(&mut self, what: &str) -> Result<Token, Mistake> {
        if self.tokens.is_empty() {
            return Err(self.keyword.mistake(format!("`{}` needs {what}", self.keyword.text())));
        }
        Ok(self.tokens.remove(0))
    }

    /// The first word that is not `name=value`.
    pub fn bare(&mut self) -> Option<Token> {
        self.take(|token| token.pair().is_none())
    }

    pub fn flag(&mut self, word: &str) -> bool {
        self.known.push(word.into());
        self.take(|token| token.text() == word).is_some()
    }

    /// Takes `word` only if it comes first.
    pub fn leading(&mut self, word: &str) -> bool {
        let is_there = self.tokens.first().is_some_and(|token| token.is(word));
        is_there && self.flag(word)
    }

    /// The value of whichever of these words is there.
    pub fn one_of<T: Copy>(&mut self, words: &[(&str, T)]) -> Option<T> {
        words.iter().find(|(word, _)| self.flag(word)).map(|(_, value)| *value)
    }

    /// The word that follows `word`.
    pub fn after(&mut self, word: &str) -> Result<Option<Token>, Mistake> {
        self.known.push(word.into());
        let Some(index) = self.tokens.iter().position(|token| token.is(word)) else {
            return Ok(None);
        };
        let word = self.tokens.remove(index);
        if index == self.tokens.len() {
            return Err(word.mistake(format!("`{}` needs a value after it", word.text())));
        }
        Ok(Some(self.tokens.remove(index)))
    }

    /// The whole of `name=value` or `name!=value`.
    pub fn pair(&mut self, name: &str) -> Option<Token> {
        self.known.push(name.into());
        self.take(|token| {
            token.pair().is_some_and(|(own, _)| own.text().trim_end_matches('!') == name)
        })
    }

    /// The value of `name=value`, read by `read`.
    pub fn read<T>(
        &mut self,
        name: &str,
        read: impl FnOnce(&str) -> Result<T, ValueError>,
    ) -> Result<Option<T>, Mistake> {
        let Some(token) = self.pair(name) else { return Ok(None) };
        token.assignment()?.1.read(read).map(Some)
    }

    pub fn value<T: Value>(&mut self, name: &str) -> Result<Option<T>, Mistake> {
        self.read(name, T::read)
    }

    pub fn rest(&mut self) -> Vec<Token> {
        std::mem::take(&mut self.tokens)
    }

    /// The rest as settings, each tried on `target`.
    pub fn assignments(&mut self, target: &mut dyn Settings) -> Result<Assignments, Mistake> {
        let assign = |token: Token| {
            let (name, value) = token.setting()?;
            name.read(|name| target.slot(name).map(drop))?;
            value.read(|text| target.set(&name.text(), text))?;
            Ok((name.text(), value.text()))
        };
        self.rest().into_iter().map(assign).collect()
    }

    /// Puts the statement's own word in place of a field that `mistake` suggests, if it is nearer.
    pub fn improved(&self, mistake: Mistake, tokens: &[Token]) -> Mistake {
        let word = tokens
            .iter()
            .find(|token| token.place == mistake.place)
            .map(name_of)
            .unwrap_or_default();
        match self
            .known
            .iter()
            .find(|known| word.len() > 3 && strsim::osa_distance(known, &word) <= 2)
        {
            Some(known) if *known == word => {
                mistake.place.mistake(format!("`{word}` is repeated or misplaced"))
            }
            Some(known) => mistake.place.mistake(ValueError::unknown("word", &word, [known])),
            None => mistake,
        }
    }

    pub fn finish(self) -> Result<(), Mistake> {
        let Some(extra) = self.tokens.first() else { return Ok(()) };
        let word = name_of(extra);
        let suggestion = text::choices(&word, self.known.iter().filter(|known| **known != word));
        let keyword = self.keyword.text();
        Err(extra.mistake(format!(
            "`{keyword}` does not take {} here{suggestion}",
            text::quoted(&extra.written)
        )))
    }

    fn take(&mut self, is_wanted: impl Fn(&Token) -> bool) -> Option<Token> {
        self.tokens.iter().position(is_wanted).map(|index| self.tokens.remove(index))
    }
}

fn name_of(token: &Token) -> String {
    token.pair().map_or_else(|| token.text(), |(name, _)| name.text())
}

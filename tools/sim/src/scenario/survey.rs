//! Mistakes that show only across all the variants of a file: a value in an `if` that its variable
//! never has, a misspelt `let`, and anything wrong in a block that no variant runs.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::scope;
use super::source::{Mistake, Place, Statement, Token};
use crate::text;

/// A line and a column of the scenario's own file.
type Spot = (usize, usize);

#[derive(Clone, Debug, Default)]
pub struct Survey {
    /// Without one, nothing is noted: the steps of a `Simulation` come a few at a time.
    file: Option<Arc<str>>,
    /// Each variable's values, and where the file first names it.
    variables: BTreeMap<String, (BTreeSet<String>, Place)>,
    used: BTreeSet<String>,
    comparisons: BTreeMap<Spot, Comparison>,
    /// Each block by its first statement, and whether some variant runs it.
    blocks: BTreeMap<Spot, bool>,
    /// While the blocks that never run are on trial, the first mistake of each one that no
    /// variant has compiled.
    trials: Option<BTreeMap<Spot, Mistake>>,
    /// Whether part of the file is for another build, so that nothing can be said of the whole.
    pub is_partial: bool,
}

/// `if LEFT=VALUE|VALUE`, with the values written out.
#[derive(Clone, Debug)]
struct Comparison {
    left: Token,
    values: Token,
    /// What the left side has come to.
    seen: BTreeSet<String>,
}

impl Survey {
    pub fn of(file: &str) -> Self {
        Self { file: Some(file.into()), ..Self::default() }
    }

    fn spot(&self, place: &Place) -> Option<Spot> {
        (self.file.as_ref() == Some(&place.file)).then_some((place.line, place.column))
    }

    pub fn note_value(&mut self, name: &Token, value: String) {
        if self.spot(&name.place).is_some() {
            let new = || (BTreeSet::new(), name.place.clone());
            self.variables.entry(name.text()).or_insert_with(new).0.insert(value);
        }
    }

    /// Notes the variables that these statements use, whether they run or not.
    pub fn note_uses(&mut self, statements: &[Statement]) {
        for statement in statements {
            let words = statement.arguments.iter().map(|token| &token.written);
            let names = words.flat_map(|word| scope::references(word));
            self.used.extend(names.map(|(name, _)| text::folded(name)));
            self.note_uses(&statement.body);
            self.note_uses(&statement.otherwise);
        }
    }

    /// `condition` is as written, and `left` what its left side came to this time.
    pub fn note_comparison(&mut self, condition: &Token, left: &str) {
        if let (Some(spot), Some((name, values))) = (self.spot(&condition.place), condition.pair())
        {
            let new = || Comparison { left: name, values, seen: BTreeSet::new() };
            self.comparisons.entry(spot).or_insert_with(new).seen.insert(left.into());
        }
    }

    fn start_of(&self, block: &[Statement]) -> Option<Spot> {
        self.spot(&block.first()?.keyword.place)
    }

    pub fn note_block(&mut self, block: &[Statement], is_run: bool) {
        if let Some(spot) = self.start_of(block)
            && self.trials.is_none()
        {
            *self.blocks.entry(spot).or_default() |= is_run;
        }
    }

    /// Notes that `block` is for another build.
    pub fn note_unseen(&mut self, block: &[Statement]) {
        self.is_partial |= self.start_of(block).is_some();
    }

    /// What is wrong with the variables, once every variant has been compiled.
    pub fn check_variables(&self) -> Result<(), Mistake> {
        for Comparison { left, values, seen } in self.comparisons.values() {
            let given = self.variables.get(&scope::variable_name(left));
            let left = left.written.trim_end_matches('!');
            let known: BTreeSet<_> =
                given.into_iter().flat_map(|(all, _)| all).chain(seen).collect();
            let text = values.text();
            let is_unknown =
                |value: &&str| !value.contains('$') && !known.contains(&value.to_string());
            if let Some(value) = text.split('|').find(is_unknown) {
                let choices = text::choices(value, &known);
                return Err(
                    values.mistake(format!("`{left}` is never {}{choices}", text::quoted(value)))
                );
            }
        }
        for (name, (_, place)) in
            self.variables.iter().filter(|(name, _)| !self.used.contains(*name))
        {
            if let Some(used) = self.used.iter().find(|used| text::is_slip(name, used)) {
                return Err(
                    place.mistake(format!("`{name}` is never used; did you mean `{used}`?"))
                );
            }
        }
        Ok(())
    }

    /// Puts the blocks that no variant runs on trial, if there are any.
    pub fn begin_trials(&mut self) -> bool {
        self.trials = Some(BTreeMap::new());
        self.blocks.values().any(|is_run| !is_run)
    }

    pub fn is_on_trial(&self, block: &[Statement]) -> bool {
        let is_unproven = |spot| self.blocks.get(&spot) != Some(&true);
        self.trials.is_some() && self.start_of(block).is_some_and(is_unproven)
    }

    /// A block is sound if it would be under any one variant.
    pub fn note_trial(&mut self, block: &[Statement], outcome: Result<(), Mistake>) {
        let (Some(spot), Some(trials)) = (self.start_of(block), &mut self.trials) else { return };
        match outcome {
            Ok(()) => {
                trials.remove(&spot);
                self.blocks.insert(spot, true);
            }
            Err(mistake) => drop(trials.entry(spot).or_insert(mistake)),
        }
    }

    pub fn end_trials(self) -> Result<(), Mistake> {
        self.trials.into_iter().flatten().next().map_or(Ok(()), |(_, mistake)| Err(mistake))
    }
}

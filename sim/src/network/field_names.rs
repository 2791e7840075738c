//! Short names for fields: `cause` for `emm-cause`, `ksi` for `nas-key-set-identifier`.

use nas_core::fields::{Definition, FieldDefinition};

use crate::text;

/// The full name of the field that `name` stands for: the one it leaves least out of.
pub fn resolve(definition: Definition, name: &str) -> Result<&'static str, String> {
    let names = || definition.fields().map(FieldDefinition::name);
    if let Some(exact) = names().find(|full| *full == name) {
        return Ok(exact);
    }
    let short: Vec<_> = name.split('-').collect();
    let score = |full: &'static str| {
        let words: Vec<_> = full.split('-').collect();
        Some((left_out(&short, &words)?, full))
    };
    let mut fits: Vec<_> = names().filter_map(score).collect();
    fits.sort_unstable();
    match fits[..] {
        [(least, one), (next, other), ..] if least == next => {
            Err(format!("{} could be `{one}` or `{other}`", text::quoted(name)))
        }
        [(_, full), ..] => Ok(full),
        [] => Err(format!(
            "{definition} has no field {}{}",
            text::quoted(name),
            text::suggestion(name, names())
        )),
    }
}

/// How many of `full`'s words `short` omits, if each of its own is one of them or the initials
/// of three or more.
fn left_out(short: &[&str], full: &[&str]) -> Option<usize> {
    let Some((word, rest)) = short.split_first() else { return Some(full.len()) };
    (0..full.len()).find_map(|skipped| {
        let tail = &full[skipped..];
        let initials = tail.iter().filter_map(|word| word.chars().next());
        let is_initials = word.len() >= 3 && initials.take(word.len()).eq(word.chars());
        let used = if tail[0] == *word { 1 } else { is_initials.then_some(word.len())? };
        Some(skipped + left_out(rest, tail.get(used..)?)?)
    })
}

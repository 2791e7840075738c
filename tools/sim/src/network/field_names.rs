//! Short names for fields: `cause` for `emm-cause`, `ksi` for `nas-key-set-identifier`.

use nas_core::fields::{Definition, FieldDefinition};

use crate::error::ValueError;
use crate::text;

/// The fields that `name` leaves least out of.
fn best_fits(definition: Definition, name: &str) -> Vec<&'static str> {
    let names = definition.fields().map(FieldDefinition::name);
    if let Some(exact) = names.clone().find(|full| *full == name) {
        return vec![exact];
    }
    let short: Vec<_> = name.split('-').collect();
    let score =
        |full: &'static str| Some((left_out(&short, &full.split('-').collect::<Vec<_>>())?, full));
    // Splitting every name is slow, and most have no word that starts as this name does.
    let initial = name.as_bytes().first();
    let may_fit = |full: &&str| {
        full.as_bytes().split(|letter| *letter == b'-').any(|word| word.first() == initial)
    };
    let mut fits: Vec<_> = names.filter(may_fit).filter_map(score).collect();
    fits.sort_unstable();
    fits.iter().take_while(|fit| fit.0 == fits[0].0).map(|(_, full)| *full).collect()
}

/// The full name of the one field that `name` stands for.
pub fn find(definition: Definition, name: &str) -> Option<&'static str> {
    <[_; 1]>::try_from(best_fits(definition, name)).ok().map(|[full]| full)
}

/// As [`find`], or why there is none.
pub fn resolve(definition: Definition, name: &str) -> Result<&'static str, ValueError> {
    match best_fits(definition, name)[..] {
        [full] => Ok(full),
        [one, other, ..] => Err(ValueError::AmbiguousField { text: name.into(), one, other }),
        [] => Err(ValueError::NoSuchField { message: definition, text: name.into() }),
    }
}

/// The full path that `path` stands for in each of these messages that has such a field.
///
/// Case does not matter, and `_` stands for `-`. A subfield's name is kept as it is.
pub fn full_path(
    definitions: impl Iterator<Item = Definition>,
    path: &str,
) -> Result<Option<String>, ValueError> {
    let path = text::folded(path);
    let (name, subfield) = path.split_at(path.find('.').unwrap_or(path.len()));
    let mut fits: Vec<_> = definitions.flat_map(|definition| best_fits(definition, name)).collect();
    if fits.contains(&name) {
        return Ok(Some(path));
    }
    fits.sort_unstable();
    fits.dedup();
    match fits[..] {
        [] => Ok(None),
        [full] => Ok(Some(format!("{full}{subfield}"))),
        [one, other, ..] => Err(ValueError::AmbiguousField { text: name.into(), one, other }),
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

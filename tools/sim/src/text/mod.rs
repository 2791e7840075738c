//! Names, lengths of time and suggestions, as the scenario language and `drive` write them.

mod suggestion;

use std::fmt::Display;

pub use suggestion::{choices, suggestion, suggestion_or_choices};
use ue_nas::Duration;

use crate::error::ValueError;

/// The longest length of time that can be written: ten years.
pub const LONGEST_TIME: Duration = Duration::from_hours(10 * 366 * 24);

/// A name in lower case, with hyphens between its words.
pub fn folded(name: &str) -> String {
    if !name.is_ascii() {
        return name.to_lowercase().replace(['_', ' '], "-");
    }
    name.bytes().map(|letter| char::from(folded_letter(letter))).collect()
}

fn folded_letter(letter: u8) -> u8 {
    if matches!(letter, b'_' | b' ') { b'-' } else { letter.to_ascii_lowercase() }
}

/// The items with commas between, or `none`.
pub fn list(items: impl IntoIterator<Item: Display>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    if items.is_empty() { "none".into() } else { items.join(",") }
}

/// `text` with nothing in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    let is_unsafe = |letter: char| {
        letter.is_control() && letter != '\n'
            || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    text.replace('\t', " ").replace(is_unsafe, "\u{fffd}")
}

/// The start of `text` in quotes, for a message about it.
pub fn quoted(text: &str) -> String {
    let start: String = text.chars().take(60).collect();
    format!("`{start}{}`", if start.len() < text.len() { "..." } else { "" })
}

/// Whether `text` is `word`, or one slip of the fingers from it. Short words are too close to each
/// other to tell, and so are those that differ in a number.
pub fn is_slip(text: &str, word: &str) -> bool {
    let digits = |text: &str| text.replace(|letter: char| !letter.is_ascii_digit(), "");
    let is_near = || text.len().abs_diff(word.len()) <= 1 && strsim::osa_distance(text, word) == 1;
    text == word || word.len() >= 5 && is_near() && digits(text) == digits(word)
}

/// The value that `table` gives to `name`.
pub fn choose<T: Clone>(
    kind: &str,
    name: &str,
    table: &[(impl AsRef<str>, T)],
) -> Result<T, ValueError> {
    let wanted = folded(name);
    let is_wanted = |known: &str| match known.is_ascii() {
        true => known.bytes().map(folded_letter).eq(wanted.bytes()),
        false => folded(known) == wanted,
    };
    let found = table.iter().find(|(known, _)| is_wanted(known.as_ref()));
    let names = table.iter().map(|(known, _)| known);
    found.map(|(_, value)| value.clone()).ok_or_else(|| ValueError::unknown(kind, name, names))
}

/// Reads `250ms`, `15s`, `1.5s`, `12min`, `1h30min` or `2d`.
pub fn duration(text: &str) -> Result<Duration, ValueError> {
    const UNITS: [(&str, u32); 5] =
        [("ms", 1), ("s", 1000), ("min", 60_000), ("h", 3_600_000), ("d", 86_400_000)];
    let invalid = || ValueError::is_not(text, "a time such as 500ms, 15s, 12min or 1h30min");
    let mut rest = if text == "0" { "0s" } else { text };
    let mut millis = 0.0;
    loop {
        let is_numeric = |letter: char| letter.is_ascii_digit() || letter == '.';
        let (number, tail) = rest.split_at(rest.find(|l| !is_numeric(l)).ok_or_else(invalid)?);
        let (unit, tail) = tail.split_at(tail.find(is_numeric).unwrap_or(tail.len()));
        let (_, scale) = UNITS.iter().find(|(name, _)| *name == unit).ok_or_else(invalid)?;
        millis += number.parse::<f64>().map_err(|_| invalid())? * f64::from(*scale);
        rest = tail;
        if rest.is_empty() {
            break;
        }
    }
    let length = Duration::from_millis(millis.round() as u64);
    if length > LONGEST_TIME {
        return Err(ValueError::TimeTooLong(text.into()));
    }
    Ok(length)
}

/// Reads octets in hexadecimal, with or without `0x`.
pub fn octets(text: &str) -> Result<Vec<u8>, ValueError> {
    hex::decode(text.strip_prefix("0x").unwrap_or(text))
        .map_err(|_| ValueError::is_not(text, "pairs of hexadecimal digits"))
}

/// Octets as a field takes them.
pub fn prefixed_hex(octets: &[u8]) -> String {
    format!("0x{}", hex::encode(octets))
}

//! Refuses a label that was meant as something else: a time, or a label and its verb run together.

use super::actions::{STIMULI, TESTS};
use super::source::{Mistake, Statement, Token};
use super::values::time_range;

/// Units as people write them, besides those that the language takes.
const UNITS: [&str; 14] = [
    "m", "msec", "sec", "secs", "second", "seconds", "mins", "minute", "minutes", "hr", "hour",
    "hours", "day", "days",
];

/// `statements` are all those of a file, before they are put in blocks.
pub fn check(statements: &[Statement]) -> Result<(), Mistake> {
    let labels = || statements.iter().filter_map(|statement| statement.label.as_ref());
    // The numbers that have lettered steps: with a step 14c, 14d is not two weeks.
    let names: Vec<_> = labels().map(Token::label).collect();
    let steps = names.iter().flat_map(|name| name.split('-'));
    let lettered: std::collections::HashSet<_> = steps
        .filter(|step| !is_time(step) && !split(step).1.is_empty())
        .map(|step| split(step).0)
        .collect();
    for statement in statements {
        let Some(label) = &statement.label else { continue };
        let name = label.label();
        let (number, letters) = split(&name);
        if number.is_empty() {
            continue;
        }
        if statement.keyword.is("mark")
            && let Some(verb) = verbs().find(|verb| letters.ends_with(verb))
            && !label.written.ends_with(':')
        {
            return Err(label.mistake(format!("put a space between the label and `{verb}`")));
        }
        if !is_time(&name) || has_time(statement) {
            continue;
        }
        // Steps are often lettered as far as d, and seldom wait for days.
        let is_step = match letters {
            _ if letters.len() > 1 => false,
            _ if label.written.ends_with(':') || lettered.contains(number) => true,
            "d" | "m" => !statement.keyword.is("silence"),
            _ => false,
        };
        if !is_step {
            return Err(label.mistake(format!(
                "`{name}` reads as a time, which goes after its verb: `silence {name}`, \
                 `wait {name}` or `after {name}`{}",
                if letters.len() == 1 {
                    format!("; as a label, write `{name}:`")
                } else {
                    "".into()
                }
            )));
        }
    }
    Ok(())
}

/// The number that a label starts with, and the rest.
fn split(label: &str) -> (&str, &str) {
    label.split_at(label.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(label.len()))
}

fn is_time(label: &str) -> bool {
    let (_, letters) = split(label);
    !letters.is_empty() && (time_range(label).is_ok() || UNITS.contains(&letters))
}

fn has_time(statement: &Statement) -> bool {
    let mut words = statement.arguments.iter();
    if statement.keyword.is("silence") || statement.keyword.is("wait") {
        words.any(|word| word.written.starts_with('$') || is_time(&word.text()))
    } else {
        words.any(|word| word.is("within") || word.is("after"))
    }
}

fn verbs() -> impl Iterator<Item = &'static str> {
    let known = STIMULI.iter().map(|row| row.0).chain(TESTS.iter().map(|row| row.0));
    known.chain(["silence", "wait"])
}

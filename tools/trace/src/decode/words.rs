//! The words of a line of a log or a table, and what each looks like.

use nas_core::Direction;

use super::digits::parse_octets;

/// What may enclose a word.
const MARKS: [char; 9] = ['[', ']', '(', ')', '<', '>', '"', '\'', ':'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A time, a date, or another number with punctuation in it.
    Stamp,
    /// Decimal digits, which may also be hex.
    Number,
    /// Hex, perhaps with a mistake.
    Hex,
    Direction(Direction),
    Text,
}

#[derive(Clone, Copy, Debug)]
pub struct Word<'a> {
    /// With no brackets or quotes around it.
    pub text: &'a str,
    pub kind: Kind,
    /// What ends the column before it: a tab, `,`, `;` or `|`.
    pub divider: Option<char>,
    /// Whether a colon or a bracket ends it.
    pub is_set_off: bool,
}

impl Word<'_> {
    pub fn is_digits(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Hex)
    }

    pub fn is_octet(&self) -> bool {
        self.is_digits() && self.text.trim_start_matches("0x").len() <= 2
    }

    pub fn is_decimal(&self) -> bool {
        is_decimal(self.text)
    }
}

pub fn split(line: &str) -> Vec<Word<'_>> {
    let is_divider = |letter: char| "\t,;|".contains(letter);
    let is_gap = |letter: char| is_divider(letter) || letter.is_whitespace() || letter == '=';
    let (mut words, mut divider): (Vec<Word<'_>>, _) = (vec![], None);
    for piece in line.split_inclusive(is_gap) {
        let written = piece.trim_end_matches(is_gap);
        let text = written.trim_matches(MARKS);
        if text.contains(char::is_alphanumeric) {
            let mut kind = kind(text);
            if let Some(last) = words.last_mut().filter(|_| divider.is_none()) {
                if kind == Kind::Stamp && matches!(groups(last.text, '-')[..], [2, 2] | [2, 2, 2]) {
                    last.kind = Kind::Stamp;
                }
                // As `O1` in `07 55 O1`: what came before is not the whole PDU.
                if last.kind == Kind::Hex && last.is_octet() && text.len() == 2 && has_digit(text) {
                    kind = if kind == Kind::Text { Kind::Hex } else { kind };
                }
            }
            let is_set_off = written.ends_with([':', ']', ')']);
            words.push(Word { text, kind, divider: divider.take(), is_set_off });
        }
        divider = divider.or(piece.chars().next_back().filter(|last| is_divider(*last)));
    }
    words
}

pub fn direction(word: &str) -> Option<Direction> {
    let is = |names: [&str; 2]| names.iter().any(|name| name.eq_ignore_ascii_case(word));
    if is(["ul", "uplink"]) {
        Some(Direction::Uplink)
    } else if is(["dl", "downlink"]) {
        Some(Direction::Downlink)
    } else {
        None
    }
}

fn kind(text: &str) -> Kind {
    if let Some(direction) = direction(text) {
        Kind::Direction(direction)
    } else if is_decimal(text) && (!text.starts_with('0') || text.len() % 2 == 1) {
        Kind::Number
    } else if is_stamp(text) {
        Kind::Stamp
    } else if parse_octets(text, text, &mut vec![]).is_ok() || is_mistyped_hex(text) {
        Kind::Hex
    } else {
        Kind::Text
    }
}

fn is_decimal(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|letter| letter.is_ascii_digit())
}

fn has_digit(text: &str) -> bool {
    text.contains(|letter: char| letter.is_ascii_digit())
}

/// The lengths of the numbers between the marks, if there is nothing else.
fn groups(text: &str, mark: char) -> Vec<usize> {
    let lengths = text.split(mark).map(|group| is_decimal(group).then_some(group.len()));
    lengths.collect::<Option<_>>().unwrap_or_default()
}

fn is_stamp(text: &str) -> bool {
    let text = text.trim_end_matches(['m', 's']);
    let is_numeric = |letter: char| letter.is_ascii_digit() || ":./-+_TZ".contains(letter);
    if !has_digit(text) || !text.chars().all(is_numeric) {
        return false;
    }
    let is_time =
        matches!(groups(text, ':')[..], [1 | 2, 2] | [1 | 2, 2, 2] | [1 | 2, 2, 2, 3 | 6]);
    let is_date = matches!(groups(text, '-')[..], [4, 2, 2] | [2, 2, 4] | [8, 6]);
    let has_both = text.contains(':') && text.contains(['-', '_']);
    is_time
        || is_date
        || has_both
        || text.contains(['.', '/', 'T', 'Z', '+'])
        || text.starts_with('-')
}

/// Whether it starts as hex does, and has an odd number of digits or one wrong letter.
fn is_mistyped_hex(text: &str) -> bool {
    let digits = text.trim_start_matches("0x").replace(':', "");
    let wrong = digits.chars().filter(|letter| !letter.is_ascii_hexdigit()).count();
    let is_long = digits.len() >= 4 && has_digit(&digits) && !text.contains("::");
    is_long
        && wrong <= 1
        && (wrong == 0 || digits.starts_with(|first: char| first.is_ascii_digit()))
}

//! The PDUs in a line of a log or a table, among times, frame numbers and other words.
//!
//! Digits can be hex as well as a time or a number. Where the form of a line leaves a doubt, the
//! reading that gives a well-formed message wins, and a tie is an error.

use nas_core::Direction;

use super::digits::{HexError, parse_octets};
use super::reading::Fit;
use super::words::{self, Kind, Word};

/// A number with fewer digits passes too easily for a message of CC or SMS.
const LONG_NUMBER: usize = 10;

type Octets = Result<Vec<u8>, HexError>;

/// What a line holds besides its other words.
pub struct Row {
    pub direction: Option<Direction>,
    pub pdus: Vec<Octets>,
}

/// Hex words that belong together.
struct Run<'w> {
    words: &'w [Word<'w>],
    octets: Octets,
    fit: Fit,
    /// Whether a word of text comes just before, as in `tmsi c0000001`.
    is_labelled: bool,
    /// Whether a number was taken off its start.
    follows_number: bool,
}

/// What the lines so far say of the next.
#[derive(Clone, Copy, Default)]
pub struct Rows {
    /// Whether the line before started with a number that was not part of its PDU.
    are_numbered: bool,
    /// Whether a line so far was a row of a table.
    has_table: bool,
    has_begun: bool,
}

/// What the form of a line says, before any of it is decoded.
struct Layout {
    is_table: bool,
    is_log: bool,
    /// A table has one for each packet that holds no NAS.
    has_empty_cell: bool,
    has_columns: bool,
    has_text: bool,
    starts_with_number: bool,
}

impl Layout {
    /// `words` are those of `text`, and there is at least one.
    fn of(text: &str, words: &[Word<'_>]) -> Self {
        let has = |kind| words.iter().any(|word| word.kind == kind);
        let has_tabs = text.trim_start().contains('\t');
        let has_other_dividers =
            matches!(words[0].kind, Kind::Number | Kind::Stamp) && text.contains([',', ';', '|']);
        let is_numbers_alone =
            words.iter().all(|word| word.kind == Kind::Number && word.divider.is_some());
        let is_table = has_tabs || has_other_dividers || is_numbers_alone;
        // A line that is only indented has no empty cell.
        let mut cells = if is_table { text } else { text.trim_start() }.split(['\t', ',', ';']);
        Self {
            is_table,
            is_log: has(Kind::Stamp) && (words.len() > 1 || is_table),
            has_empty_cell: cells.any(|cell| cell.trim_matches([' ', '"', '\'']).is_empty()),
            has_columns: words[1..].iter().any(|word| word.divider.is_some()),
            has_text: has(Kind::Text),
            starts_with_number: words[0].kind == Kind::Number,
        }
    }
}

impl Rows {
    /// Reads `text`, which is a part of `line`. `None` if it is meant as hex and nothing else.
    pub fn read(&mut self, line: &str, text: &str) -> Option<Row> {
        let before =
            std::mem::replace(self, Self { has_begun: true, are_numbered: false, ..*self });
        if text.bytes().all(|letter| letter.is_ascii_hexdigit()) {
            return None;
        }
        let words = words::split(text);
        let (first, layout) = (words.first()?, Layout::of(text, &words));
        let is_names = layout.has_columns || first.text.contains('.');
        if !before.has_begun && is_names && words.iter().all(is_heading) {
            return Some(Row { direction: None, pdus: vec![] });
        }
        let is_row = layout.is_log || layout.is_table;
        if !is_row
            && first.kind == Kind::Stamp
            && Fit::of_result(&octets(line, text)) == Fit::Opaque
        {
            return Some(Row { direction: None, pdus: vec![Err(HexError::Time)] });
        }
        // Otherwise only a list of PDUs, or a number and a PDU, is more than plain hex.
        if !is_row && (layout.has_text || !layout.has_columns && !first.is_decimal()) {
            return None;
        }
        let runs = runs(line, &words, before.are_numbered);
        let has_number = runs
            .first()
            .is_some_and(|run| run.follows_number || layout.is_table && run.words.len() == 1);
        let found = found(line, &words, runs, &layout);
        if matches!(&found[..], [run] if run.words.len() == words.len() && run.octets.is_ok()) {
            return None;
        }
        let is_sound = !found.is_empty() && found.iter().all(Run::is_sound);
        if !is_sound && before.is_one_pdu(Fit::of_result(&octets(line, text)), &words, &layout) {
            return None;
        }
        let mut pdus: Vec<_> = found.into_iter().map(|run| run.octets).collect();
        if pdus.is_empty() && !layout.has_empty_cell {
            if !is_row {
                return None;
            }
            pdus.push(Err(HexError::NoPdu));
        }
        self.are_numbered = layout.starts_with_number && has_number;
        self.has_table |= layout.is_table;
        Some(Row { direction: direction(&words), pdus })
    }

    /// Whether a line whose parts make no PDUs is one as a whole, which would have this `fit`.
    fn is_one_pdu(self, fit: Fit, words: &[Word<'_>], layout: &Layout) -> bool {
        let is_number_expected = self.are_numbered || self.has_table && layout.is_table;
        match (fit, words) {
            (Fit::Opaque, [word]) if word.text.len() >= LONG_NUMBER => true,
            (Fit::Exact, _) => !(layout.starts_with_number && is_number_expected),
            _ => !layout.is_log && !layout.starts_with_number && !layout.has_text,
        }
    }
}

fn runs<'w>(line: &str, words: &'w [Word<'w>], are_numbered: bool) -> Vec<Run<'w>> {
    let (mut runs, mut start) = (vec![], 0);
    for end in 1..=words.len() {
        if end < words.len() && goes_on(words, end) {
            continue;
        }
        if words[start].is_digits() {
            let mut run = without_numbers(line, &words[start..end], are_numbered && start == 0);
            run.is_labelled =
                start > 0 && words[start - 1].kind == Kind::Text && words[start].divider.is_none();
            runs.push(run);
        }
        start = end;
    }
    runs
}

/// The PDUs among the runs, or else in the last word.
fn found<'w>(
    line: &str,
    words: &'w [Word<'w>],
    runs: Vec<Run<'w>>,
    layout: &Layout,
) -> Vec<Run<'w>> {
    let chosen = chosen(runs);
    let is_other = |run: &Run<'_>| run.fit == Fit::None && (run.is_labelled || run.is_decimal());
    if !layout.has_empty_cell
        && chosen.iter().all(is_other)
        && let Some(last) = last_resort(line, words)
    {
        return vec![last];
    }
    chosen
}

impl<'w> Run<'w> {
    fn of(line: &str, words: &'w [Word<'w>]) -> Self {
        let mut all = vec![];
        let parsed = words.iter().try_for_each(|word| parse_octets(line, word.text, &mut all));
        let octets = parsed.map(|()| all);
        Self {
            words,
            fit: Fit::of_result(&octets),
            octets,
            is_labelled: false,
            follows_number: false,
        }
    }

    /// Whether it is a PDU, or may be one.
    fn is_sound(&self) -> bool {
        self.fit > Fit::None || matches!(self.octets, Err(HexError::Number(_)))
    }

    fn is_decimal(&self) -> bool {
        self.words.iter().all(Word::is_decimal)
    }
}

fn octets(line: &str, text: &str) -> Octets {
    let mut all = vec![];
    parse_octets(line, text, &mut all).map(|()| all)
}

/// A name such as `frame.number` or `Time`.
fn is_heading(word: &Word<'_>) -> bool {
    word.kind == Kind::Text
        && word.text.starts_with(|first: char| first.is_alphabetic() || first == '_')
}

fn direction(words: &[Word<'_>]) -> Option<Direction> {
    let mut named = words.iter().filter_map(|word| match word.kind {
        Kind::Direction(direction) => Some(direction),
        _ => None,
    });
    let first = named.next()?;
    named.all(|other| other == first).then_some(first)
}

/// Whether the word at `index` belongs with the one before.
fn goes_on(words: &[Word<'_>], index: usize) -> bool {
    let (before, word) = (&words[index - 1], &words[index]);
    if word.divider.is_none() {
        return before.is_digits() && word.is_digits();
    }
    // Single octets may have dividers between them, as in `07,55,01`.
    let is_alike = |at: usize| {
        words.get(at).is_some_and(|own| {
            own.divider == word.divider && own.is_octet() && words[at - 1].is_octet()
        })
    };
    let are_prefixed = before.text.starts_with("0x") && word.text.starts_with("0x");
    is_alike(index) && (are_prefixed || is_alike(index + 1) || index > 1 && is_alike(index - 1))
}

/// The run of these words, without any frame number or length at its start.
fn without_numbers<'w>(line: &str, words: &'w [Word<'w>], is_expected: bool) -> Run<'w> {
    const MOST_NUMBERS: usize = 8;
    let whole = Run::of(line, words);
    let leading = words[..words.len() - 1]
        .iter()
        .take(MOST_NUMBERS)
        .take_while(|word| word.is_decimal())
        .count();
    // Numbers stand out when the hex after them is grouped in one way, and they in another.
    let stands_out = |count: &usize| {
        let (number, width) = (&words[count - 1], words[*count].text.len());
        let is_even = words[*count..words.len() - 1].iter().all(|word| word.text.len() == width);
        let is_hex = width % 2 == 0 && words[words.len() - 1].text.len() <= width
            || *count == words.len() - 1;
        is_even && is_hex && (number.is_set_off || number.text.len() != width)
    };
    let outstanding = (1..=leading).find(stands_out);
    if outstanding.is_none() && (leading == 0 || words[0].kind != Kind::Number) {
        return whole;
    }
    let count = outstanding.unwrap_or(1);
    let rest = Run { follows_number: true, ..Run::of(line, &words[count..]) };
    if is_expected && words[0].kind == Kind::Number {
        return rest;
    }
    let doubt = Err(HexError::Number(words[count - 1].text.chars().take(20).collect()));
    let doubt = Run { octets: doubt, fit: Fit::None, ..whole };
    if outstanding.is_none() {
        return match (whole.fit, rest.fit) {
            (_, fit) if fit > Fit::None && whole.octets.is_err() => rest,
            (Fit::None | Fit::Opaque | Fit::Loose, Fit::Exact) => doubt,
            _ => whole,
        };
    }
    match (whole.fit, rest.fit) {
        (Fit::None, Fit::None) if whole.octets.is_err() && rest.words.len() == 1 => rest,
        (_, Fit::None) => whole,
        (Fit::Exact, Fit::Exact) if words[0].kind == Kind::Number => doubt,
        (Fit::Exact, _) => whole,
        (Fit::None, _) | (_, Fit::Exact) | (Fit::Opaque, Fit::Loose | Fit::Ciphered) => rest,
        _ => doubt,
    }
}

/// The runs that are PDUs, sound or not, and not numbers, identities or words such as `added`.
fn chosen(mut runs: Vec<Run<'_>>) -> Vec<Run<'_>> {
    runs.retain(|run| {
        let is_number = run.words.iter().all(|word| word.kind == Kind::Number);
        let is_word = run.words.iter().all(|word| word.text.chars().all(char::is_alphabetic));
        let is_octet = matches!(run.words, [word] if word.is_octet());
        !is_number && !is_octet && (!is_word || run.fit == Fit::Exact)
    });
    let best = runs.iter().map(|run| run.fit).max().unwrap_or(Fit::None);
    let mut is_first = true;
    runs.retain(|run| {
        let is_field =
            run.is_labelled || matches!(run.words, [word] if word.text.starts_with("0x"));
        let is_count = std::mem::take(&mut is_first) && run.is_decimal();
        run.fit == best || !(is_field || is_count && run.fit == Fit::None)
    });
    runs
}

/// The last word, if it only looks like a number or a time: `8904` is a CP-ACK.
fn last_resort<'w>(line: &str, words: &'w [Word<'w>]) -> Option<Run<'w>> {
    let last = Run::of(line, &words[words.len() - 1..]);
    let is_long = last.is_decimal() && last.words[0].text.len() >= LONG_NUMBER;
    (words.len() > 1 && (last.fit >= Fit::Ciphered || is_long && last.fit == Fit::Opaque))
        .then_some(last)
}

/// Whether a word on the command line says something of the PDU after it, and is not one itself.
pub fn is_lead(argument: &str) -> bool {
    let words = words::split(argument);
    let is_lead = |word: &Word<'_>| !matches!(word.kind, Kind::Hex | Kind::Text);
    !words.is_empty()
        && words.iter().all(is_lead)
        && Fit::of_result(&octets(argument, argument)) < Fit::Ciphered
}

/// Whether it has a time or a number, and hex after that.
pub fn is_row(argument: &str) -> bool {
    let words = words::split(argument);
    let mut rest = words.iter().skip_while(|word| !matches!(word.kind, Kind::Stamp | Kind::Number));
    rest.next().is_some() && rest.any(Word::is_digits)
}

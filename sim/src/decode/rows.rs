//! The PDUs in a line of a log or a table, among times, frame numbers and other words.
//!
//! Digits can be hex as well as a time or a number. Where the form of a line leaves a doubt, the
//! reading that gives a well-formed message wins, and a tie is an error.

use nas_core::Direction;

use super::digits::{HexError, parse_octets};
use super::reading::Fit;
use super::words::{self, Kind, Word};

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
}

#[derive(Default)]
pub struct Rows {
    /// Whether the line before started with a number that was not part of its PDU.
    are_numbered: bool,
    has_begun: bool,
}

impl Rows {
    /// Reads `text`, which is a part of `line`. `None` if it is meant as hex and nothing else.
    pub fn read(&mut self, line: &str, text: &str) -> Option<Row> {
        let was_numbered = std::mem::take(&mut self.are_numbered);
        let is_first = !std::mem::replace(&mut self.has_begun, true);
        if text.bytes().all(|letter| letter.is_ascii_hexdigit()) {
            return None;
        }
        let words = words::split(text);
        let first = words.first()?;
        let has = |kind| words.iter().any(|word| word.kind == kind);
        let has_columns = words[1..].iter().any(|word| word.divider.is_some());
        let is_table = text.trim_start().contains('\t')
            || matches!(first.kind, Kind::Number | Kind::Stamp) && text.contains([',', ';', '|']);
        let is_log = has(Kind::Stamp) && (words.len() > 1 || is_table);
        if matches!(words[..], [Word { kind: Kind::Stamp, .. }])
            && !is_table
            && Fit::of_result(&octets(line, text)) == Fit::Opaque
        {
            return Some(Row { direction: None, pdus: vec![Err(HexError::Time)] });
        }
        if is_first && words.iter().all(is_heading) && (has_columns || first.text.contains('.')) {
            return Some(Row { direction: None, pdus: vec![] });
        }
        if !is_log && !is_table && (has(Kind::Text) || !has_columns && !first.is_decimal()) {
            return None;
        }
        self.are_numbered = was_numbered;
        let runs = self.runs(line, &words);
        let has_empty_cell = has_empty_cell(text);
        self.are_numbered |= first.kind == Kind::Number
            && is_table
            && runs.first().is_some_and(|run| run.words.len() == 1);
        let mut pdus = chosen(runs);
        if !has_empty_cell
            && pdus.iter().all(|run| run.fit == Fit::None && (run.is_labelled || run.is_decimal()))
            && let Some(last) = last_resort(line, &words)
        {
            pdus = vec![last];
        }
        let is_whole = || match Fit::of_result(&octets(line, text)) {
            Fit::Exact => !(was_numbered && first.kind == Kind::Number),
            _ => !is_log && first.kind != Kind::Number && !has(Kind::Text),
        };
        let is_sound =
            |run: &Run<'_>| run.fit > Fit::None || matches!(run.octets, Err(HexError::Number(_)));
        if (pdus.is_empty() || !pdus.iter().all(is_sound)) && is_whole() {
            self.are_numbered = false;
            return None;
        }
        let mut pdus: Vec<_> = pdus.into_iter().map(|run| run.octets).collect();
        if pdus.is_empty() && !has_empty_cell {
            if !is_log && !is_table {
                return None;
            }
            pdus.push(Err(HexError::NoPdu));
        }
        Some(Row { direction: direction(&words), pdus })
    }

    fn runs<'w>(&mut self, line: &str, words: &'w [Word<'w>]) -> Vec<Run<'w>> {
        let was_numbered = std::mem::take(&mut self.are_numbered);
        let (mut runs, mut start) = (vec![], 0);
        for end in 1..=words.len() {
            if end < words.len() && goes_on(words, end) {
                continue;
            }
            if words[start].is_digits() {
                let is_labelled = start > 0
                    && words[start - 1].kind == Kind::Text
                    && words[start].divider.is_none();
                let run = Run { is_labelled, ..Run::of(line, &words[start..end]) };
                let run = without_numbers(line, run, was_numbered && start == 0);
                self.are_numbered |= start == 0 && run.words.len() < end;
                runs.push(run);
            }
            start = end;
        }
        runs
    }
}

impl<'w> Run<'w> {
    fn of(line: &str, words: &'w [Word<'w>]) -> Self {
        let mut all = vec![];
        let parsed = words.iter().try_for_each(|word| parse_octets(line, word.text, &mut all));
        let octets = parsed.map(|()| all);
        Self { words, fit: Fit::of_result(&octets), octets, is_labelled: false }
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

/// A table has one for each packet that holds no NAS.
fn has_empty_cell(text: &str) -> bool {
    let cells = text.trim_start().split(['\t', ',', ';']);
    cells.skip(1).any(|cell| cell.trim_matches([' ', '"', '\'']).is_empty())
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

/// The run without the frame number or length that starts it, if that is what its first words are.
fn without_numbers<'w>(line: &str, whole: Run<'w>, is_expected: bool) -> Run<'w> {
    let words = whole.words;
    let leading = words[..words.len() - 1].iter().take_while(|word| word.is_decimal()).count();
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
    let rest = Run { is_labelled: whole.is_labelled, ..Run::of(line, &words[count..]) };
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
    // A short number passes too easily for the header of a message of CC or SMS.
    let is_long = last.is_decimal() && last.words[0].text.len() >= 10;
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

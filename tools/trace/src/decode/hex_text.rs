//! Hex as people paste it: a PDU a line, a log or a table, a dump, or an array from source code.

use std::collections::VecDeque;
use std::io::{self, Read};

use anstream::adapter::strip_str;
use nas_core::Direction;

use super::digits::{HexError, MAX_PDU, parse_octets};
use super::rows::{Row, Rows};
use super::{words, wrapped};
use crate::lines::Lines;

/// One PDU of a text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HexLine {
    /// The line where it starts or, for an error, where that is.
    pub number: u64,
    /// The direction, if the line says `ul` or `dl`.
    pub direction: Option<Direction>,
    /// The PDU.
    pub octets: Result<Vec<u8>, HexError>,
}

/// A PDU that may go on in the next line.
enum Open {
    Dump {
        offset_digits: usize,
        repeats: bool,
        last_line: usize,
    },
    Array,
    /// Full lines, as `xxd -p` writes them.
    Wrapped,
}

/// The PDUs of a text, in order.
pub struct HexText<R> {
    lines: Lines<R>,
    parser: Parser,
}

impl<R: Read> HexText<R> {
    /// Reads from `input`. The first item is an error if it is not text.
    pub fn new(input: R) -> Self {
        Self { lines: Lines::new(input), parser: Parser::default() }
    }
}

impl<R: Read> Iterator for HexText<R> {
    type Item = io::Result<HexLine>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.parser.ready.is_empty() {
            match self.lines.next_line() {
                // A log from a terminal has colour codes.
                Ok(Some((number, line))) if line.contains('\u{1b}') => {
                    self.parser.read(number, &strip_str(line).to_string())
                }
                Ok(Some((number, line))) => self.parser.read(number, line),
                Ok(None) => {
                    self.parser.close();
                    break;
                }
                Err(error) => return Some(Err(error)),
            }
        }
        self.parser.ready.pop_front().map(Ok)
    }
}

#[derive(Default)]
struct Parser {
    open: Option<(Open, HexLine)>,
    ready: VecDeque<HexLine>,
    rows: Rows,
}

impl Parser {
    fn close(&mut self) {
        self.ready.extend(self.open.take().map(|(_, pdu)| pdu));
    }

    fn read(&mut self, number: u64, line: &str) {
        let text = line.trim();
        if text.is_empty() || is_comment(text) {
            if matches!(self.open, Some((Open::Wrapped, _))) {
                self.close();
            }
            return;
        }
        if self.go_on(number, line) {
            return;
        }
        self.close();
        let (direction, text) = split_direction(text);
        let mut pdu = HexLine { number, direction, octets: Ok(Vec::new()) };
        let code = without_comment(text);
        match (split_offset(text), code.split_once('{')) {
            // No NAS message starts with a zero octet.
            (Some((0, offset_digits, _)), _) => {
                self.open = Some((Open::Dump { offset_digits, repeats: false, last_line: 0 }, pdu));
                self.go_on(number, text);
            }
            (_, Some((before, items))) if is_declaration(before) && !items.starts_with('"') => {
                pdu.append(number, |out| parse_octets(line, items, out));
                self.open = Some((Open::Array, pdu));
                if items.contains('}') {
                    self.close();
                }
            }
            _ => {
                // The first and the last cell of a table may be empty.
                let start = if direction.is_some() {
                    text.as_ptr().addr() - line.as_ptr().addr()
                } else {
                    0
                };
                if let Some(row) = self.row(line, &line[start..]) {
                    for octets in row.pdus {
                        let mut pdu =
                            HexLine { direction: direction.or(row.direction), ..pdu.clone() };
                        pdu.append(number, |out| octets.map(|octets| *out = octets));
                        self.ready.push_back(pdu);
                    }
                    return;
                }
                pdu.append(number, |out| parse_octets(line, code, out));
                if wrapped::length_of(text.trim_start()) == Some(wrapped::LINE) {
                    self.open = Some((Open::Wrapped, pdu));
                } else if !pdu.octets.as_ref().is_ok_and(Vec::is_empty) {
                    self.ready.push_back(pdu);
                }
            }
        }
    }

    /// Reads `text`, a part of `line`, as a row of a log or a table, if it is one.
    fn row(&mut self, line: &str, text: &str) -> Option<Row> {
        let cells = without_comment(text);
        let row = self.rows.read(line, cells.trim_matches(' '))?;
        // Before the PDU, `#12` or `#N/A` starts no comment.
        let has_none = matches!(row.pdus[..], [] | [Err(HexError::NoPdu | HexError::Time)]);
        if has_none
            && text[cells.len()..].trim_start_matches(['#', '/']).starts_with(char::is_alphanumeric)
        {
            return self.rows.read(line, text.trim_matches(' ')).or(Some(row));
        }
        Some(row)
    }

    /// Adds the line to the open PDU, if it belongs to it.
    fn go_on(&mut self, number: u64, line: &str) -> bool {
        match &mut self.open {
            None => return false,
            Some((Open::Array, pdu)) => {
                let items = without_comment(line);
                pdu.append(number, |out| parse_octets(line, items, out));
                if items.contains('}') {
                    self.close();
                }
            }
            Some((Open::Wrapped, pdu)) => {
                let next =
                    wrapped::length_of(line.trim()).and_then(|_| hex::decode(line.trim()).ok());
                let Some(next) = next else { return false };
                match pdu.octets.as_ref().map_or(Some(true), |start| wrapped::goes_on(start, &next))
                {
                    Some(false) => return false,
                    Some(true) => pdu.append(number, |out| parse_octets(line, line.trim(), out)),
                    None => pdu.append(number, |_| Err(HexError::Wrapped)),
                }
                if next.len() < wrapped::LINE {
                    self.close();
                }
            }
            // `hexdump` and `od` write a star for lines that repeat the one before.
            Some((Open::Dump { repeats, .. }, _)) if line.trim() == "*" => *repeats = true,
            Some((Open::Dump { offset_digits, repeats, last_line }, pdu)) => {
                let Some((found, digits, rest)) = split_offset(line.trim()) else { return false };
                let is_first = pdu.number == number;
                // A PDU in groups of four digits also looks like an offset, but never so small a one.
                let is_offset = found < 0x100 || rest.starts_with("  ") || pdu.has_length(found);
                if digits != *offset_digits || (found == 0 && !is_first) || !is_offset {
                    return false;
                }
                pdu.append(number, |out| {
                    while std::mem::take(repeats)
                        && *last_line != 0
                        && out.len() < found.min(MAX_PDU)
                    {
                        out.extend_from_within(out.len() - *last_line..);
                        *repeats = true;
                    }
                    if found != out.len() {
                        return Err(HexError::Offset { found, expected: out.len() });
                    }
                    parse_dump_line(line, rest, out)?;
                    *last_line = out.len() - found;
                    Ok(())
                });
            }
        }
        true
    }
}

impl HexLine {
    fn has_length(&self, length: usize) -> bool {
        self.octets.as_ref().is_ok_and(|octets| octets.len() == length)
    }

    /// Keeps the first error, with its line.
    fn append(&mut self, number: u64, parse: impl FnOnce(&mut Vec<u8>) -> Result<(), HexError>) {
        let Ok(octets) = &mut self.octets else { return };
        let parsed = parse(octets);
        let parsed = if octets.len() > MAX_PDU { Err(HexError::TooLong) } else { parsed };
        if let Err(error) = parsed {
            (self.number, self.octets) = (number, Err(error));
        }
    }
}

const COMMENTS: [&str; 3] = ["#", "//", "/*"];

fn is_comment(text: &str) -> bool {
    text.starts_with(';') || COMMENTS.iter().any(|mark| text.starts_with(mark))
}

fn without_comment(text: &str) -> &str {
    let mut marks = text.bytes().enumerate().filter(|(_, octet)| matches!(octet, b'#' | b'/'));
    marks.find(|(at, _)| is_comment(&text[*at..])).map_or(text, |(at, _)| &text[..at])
}

fn is_declaration(text: &str) -> bool {
    text.trim_end().is_empty() || text.trim_end().ends_with('=')
}

fn split_direction(text: &str) -> (Option<Direction>, &str) {
    let (word, rest) = text.split_at(text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(0));
    words::direction(word).map_or((None, text), |direction| (Some(direction), rest))
}

/// The offset that starts a line of a dump, how many digits it has, and what follows.
fn split_offset(text: &str) -> Option<(usize, usize, &str)> {
    let text = text.strip_prefix("0x").or(text.strip_prefix("0X")).unwrap_or(text);
    let digits = text.bytes().take(9).take_while(u8::is_ascii_hexdigit).count();
    let (offset, rest) = text.split_at(digits);
    let rest = rest.strip_prefix(':').unwrap_or(rest);
    let offset = usize::from_str_radix(offset, 16).ok().filter(|_| (4..=8).contains(&digits))?;
    // A line of zeros alone is a bad PDU, not an empty dump.
    let stands_apart = rest.starts_with(char::is_whitespace) || (rest.is_empty() && offset != 0);
    stands_apart.then_some((offset, digits, rest))
}

/// The octets of a line of a dump, without the column that repeats them as characters.
fn parse_dump_line(line: &str, text: &str, out: &mut Vec<u8>) -> Result<(), HexError> {
    let start = out.len();
    let mut rest = text;
    loop {
        // The column follows a gap, but so does the second half of the octets in some dumps.
        let trimmed = rest.trim_start();
        let gap = trimmed.find("  ").into_iter().chain(trimmed.find('\t')).min();
        let (group, after) = trimmed.split_at(gap.unwrap_or(trimmed.len()));
        let before = out.len();
        if let Err(error) = parse_octets(line, group, out) {
            out.truncate(before);
            let is_column = before != start && !group.starts_with(|c: char| c.is_ascii_hexdigit());
            return if is_column { Ok(()) } else { Err(error) };
        }
        rest = after.trim();
        if rest.is_empty() || is_shown_as(&out[start..], rest) {
            return Ok(());
        }
    }
}

/// Whether `column` is what a dump shows beside `octets`.
fn is_shown_as(octets: &[u8], column: &str) -> bool {
    let framed = column.strip_prefix(['|', '>']).and_then(|inner| inner.strip_suffix(['|', '<']));
    [Some(column), framed].into_iter().flatten().any(|column| {
        let mut shown = column.chars().filter(|c| !c.is_whitespace());
        let mut octets = octets.iter().filter(|octet| **octet != b' ');
        let same = |octet: &u8, c: char| {
            if octet.is_ascii_graphic() {
                c.eq_ignore_ascii_case(&char::from(*octet))
            } else {
                !c.is_ascii_alphanumeric()
            }
        };
        octets.all(|octet| shown.next().is_some_and(|c| same(octet, c))) && shown.next().is_none()
    })
}

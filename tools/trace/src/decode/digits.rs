//! From hex digits and their separators to octets.

use crate::lines::GARBLED;

/// Above the longest message, to bound what a dump can make us keep.
pub const MAX_PDU: usize = 1 << 17;

/// Why text is not a PDU.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum HexError {
    /// A character that is neither a digit nor a separator.
    #[error("{0:?} in column {1} is not a hex digit{hint}", hint = garbling(*.0))]
    NotHex(char, usize),
    /// A run of digits that is not whole octets.
    #[error("an odd number of hex digits from column {0}")]
    OddDigits(usize),
    /// A line of a dump is missing or out of place.
    #[error("the dump goes on at offset {found:#x}, but {expected:#x} octets came before")]
    Offset {
        /// The offset that the line gives.
        found: usize,
        /// How many octets the lines before it had.
        expected: usize,
    },
    /// More octets than any PDU has.
    #[error("over {MAX_PDU} octets in one PDU")]
    TooLong,
    /// Digits before the hex that read as well with it as without.
    #[error(
        "`{0}` may be a frame number or a part of the PDU: put a tab after a number, or no spaces in a PDU"
    )]
    Number(String),
    /// A line of a log or a table with no hex in it.
    #[error(
        "there is no PDU among the words of this line; one that looks like a number needs `0x`"
    )]
    NoPdu,
    /// A time alone, whose digits would make a message.
    #[error(
        "this reads as a time or a date; if it is a PDU, leave out the marks between its octets"
    )]
    Time,
    /// A line after one of 30 octets that reads as well with it as alone.
    #[error(
        "this line may be a PDU, or the rest of one that `xxd -p` wrapped: put a blank line before it, or use `xxd -p -c 0`"
    )]
    Wrapped,
}

/// Appends the octets in `text`, which is a part of `line`.
pub fn parse_octets(line: &str, text: &str, out: &mut Vec<u8>) -> Result<(), HexError> {
    let column = |part: &str| {
        let at = part.as_ptr().addr() - line.as_ptr().addr();
        line[..at].chars().count() + 1
    };
    let mut rest = text;
    while !rest.is_empty() {
        let prefixed = ["0x", "0X", "\\x"].iter().find_map(|prefix| rest.strip_prefix(prefix));
        let run = prefixed.unwrap_or(rest);
        let mut length = run.bytes().take_while(u8::is_ascii_hexdigit).count();
        if length > 1 && run[length - 1..].starts_with("0x") {
            length -= 1;
        }
        let (digits, after) = run.split_at(length);
        let stray =
            after.chars().next().filter(|c| !is_separator(*c) && !after.starts_with(['\\', '0']));
        if let Some(stray) =
            stray.or(after.chars().next().filter(|c| length == 0 && !is_separator(*c)))
        {
            return Err(HexError::NotHex(stray, column(after)));
        }
        if length % 2 == 1 && !(length == 1 && prefixed.is_some()) {
            return Err(HexError::OddDigits(column(digits)));
        }
        let value = |digit: &u8| (digit & 0x0f) + 9 * (digit >> 6);
        out.extend(
            digits.as_bytes().chunks(2).map(|pair| pair.iter().fold(0, |o, d| o << 4 | value(d))),
        );
        rest = after.trim_start_matches(is_separator);
    }
    Ok(())
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || ":,;-_\"'[]{}()\u{200b}\u{feff}“”‘’".contains(character)
}

fn garbling(character: char) -> String {
    if character == char::REPLACEMENT_CHARACTER { format!("; {GARBLED}") } else { String::new() }
}

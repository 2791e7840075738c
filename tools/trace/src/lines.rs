//! The lines of a text file, however it was saved.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

/// The longest line, in octets of UTF-8: the JSON of the largest message fits.
const MAX_LINE: usize = 8 << 20;

/// What to tell a user where [`is_garbled`] holds for text that matters.
pub const GARBLED: &str = "this is not UTF-8, or UTF-16 with a byte order mark: save it as UTF-8";

/// Whether `text` has the character that stands for octets which could not be decoded. In a
/// comment, or beside the hex in a log, they do no harm.
pub fn is_garbled(text: &str) -> bool {
    text.contains(char::REPLACEMENT_CHARACTER)
}

/// A whole file of up to `limit` octets, with LF after each line.
pub fn read_text(path: &Path, limit: usize) -> io::Result<String> {
    let mut octets = vec![];
    File::open(path)?.take(limit as u64 + 1).read_to_end(&mut octets)?;
    if octets.len() > limit {
        let why = format!("it is larger than the limit of {} MiB", limit >> 20);
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, why));
    }
    let (mut lines, mut text) = (Lines::new(&octets[..]), String::new());
    while let Some((_, line)) = lines.next_line()? {
        text.extend([line, "\n"]);
    }
    Ok(text)
}

/// Reads UTF-8, or UTF-16 with a byte order mark, whose lines end in LF, CRLF or CR.
pub struct Lines<R> {
    input: BufReader<DecodeReaderBytes<R, Vec<u8>>>,
    number: u64,
    /// The longest line, in octets.
    limit: usize,
    refuses_binary: bool,
    /// Whether the rest of a line that was too long is still to come.
    is_skipping: bool,
    after_return: bool,
    line: Vec<u8>,
}

impl<R: Read> Lines<R> {
    /// The first line is an error if `input` is not text. A line may have 8 MiB.
    pub fn new(input: R) -> Self {
        Self { refuses_binary: true, ..Self::with_limit(input, MAX_LINE) }
    }

    /// Takes any input, in lines of up to `limit` octets.
    pub fn with_limit(input: R, limit: usize) -> Self {
        let text = DecodeReaderBytesBuilder::new()
            .encoding(Some(encoding_rs::UTF_8))
            .bom_override(true)
            .build(input);
        Self {
            input: BufReader::new(text),
            number: 0,
            limit,
            refuses_binary: false,
            is_skipping: false,
            after_return: false,
            line: Vec::new(),
        }
    }

    /// The next line and its number, from 1. One that is too long is an error of the kind
    /// `InvalidData`, after which the next call goes on with the line after it.
    pub fn next_line(&mut self) -> io::Result<Option<(u64, &str)>> {
        loop {
            self.line.clear();
            let ending = self.read_to_ending()?;
            let after_return = std::mem::replace(&mut self.after_return, ending == Some(b'\r'));
            let is_too_long = self.line.len() > self.limit;
            // The line is given up as soon as it is too long, so its end may be still to come.
            let is_rest = std::mem::replace(&mut self.is_skipping, is_too_long && ending.is_none());
            match ending {
                _ if is_rest => continue,
                None if self.line.is_empty() => return Ok(None),
                Some(b'\n') if self.line.is_empty() && after_return => continue,
                _ => break,
            }
        }
        self.number += 1;
        if self.number == 1 && self.refuses_binary {
            refuse_binary(&self.line)?;
        }
        if self.line.len() > self.limit {
            let why = format!("line {} is over {} MiB long", self.number, self.limit >> 20);
            return Err(io::Error::new(io::ErrorKind::InvalidData, why));
        }
        let line = str::from_utf8(&self.line).map_err(io::Error::other)?;
        // Files joined with `cat` have a byte order mark at the start of each.
        Ok(Some((self.number, line.trim_start_matches('\u{feff}'))))
    }

    /// Reads up to the octet that ends the line, and returns it.
    fn read_to_ending(&mut self) -> io::Result<Option<u8>> {
        loop {
            let available = self.input.fill_buf()?;
            let end = available.iter().position(|octet| matches!(octet, b'\n' | b'\r'));
            let (ending, taken) = (end.map(|end| available[end]), end.unwrap_or(available.len()));
            self.line.extend_from_slice(&available[..taken]);
            self.input.consume(taken + usize::from(ending.is_some()));
            if ending.is_some() || taken == 0 || self.line.len() > self.limit {
                return Ok(ending);
            }
        }
    }
}

/// Names the cause once, where each line of such a file would get a message that misleads.
fn refuse_binary(first_line: &[u8]) -> io::Result<()> {
    // The octets 1f 8b, as they decode.
    const GZIP: &str = "\x1f\u{fffd}";
    let why = if first_line.starts_with(GZIP.as_bytes()) {
        "it is compressed: pipe it through gunzip -c"
    } else if first_line.iter().take(16).any(|octet| *octet < b'\t') {
        "it is binary, or UTF-16 with no byte order mark; if it is text, save it as UTF-8"
    } else {
        return Ok(());
    };
    Err(io::Error::new(io::ErrorKind::InvalidData, why))
}

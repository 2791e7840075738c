//! The lines of a text file, however it was saved.

use std::fs::File;
use std::io::{self, BufRead, Read};
use std::path::Path;

/// The longest line, in octets of UTF-8: the JSON of the largest message fits.
const MAX_LINE: usize = 8 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Encoding {
    Utf8,
    Utf16(Endian),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Endian {
    Little,
    Big,
}

/// A whole file of up to `limit` octets, with LF after each line.
pub fn read_text(path: &Path, limit: usize) -> io::Result<String> {
    let mut octets = vec![];
    File::open(path)?.take(limit as u64 + 1).read_to_end(&mut octets)?;
    if octets.len() > limit {
        return Err(io::Error::other(format!(
            "it is larger than the limit of {} MiB",
            limit >> 20
        )));
    }
    let (mut lines, mut text) = (Lines::new(&octets[..])?, String::new());
    while let Some((_, line)) = lines.next_line()? {
        text.extend([line, "\n"]);
    }
    Ok(text)
}

/// Reads UTF-8, or UTF-16 with a byte order mark, whose lines end in LF, CRLF or CR.
pub struct Lines<R> {
    input: R,
    encoding: Encoding,
    number: u64,
    /// The longest line, in octets.
    limit: usize,
    /// Whether the rest of a line that was too long is still to come.
    is_skipping: bool,
    after_return: bool,
    raw: Vec<u8>,
    line: String,
}

impl<R: BufRead> Lines<R> {
    /// Looks at the start of `input`, and refuses it if it is not text. A line may have 8 MiB.
    pub fn new(input: R) -> io::Result<Self> {
        let refuse = |why| Err(io::Error::new(io::ErrorKind::InvalidData, why));
        let mut lines = Self::with_limit(input, MAX_LINE)?;
        if lines.encoding != Encoding::Utf8 {
            return Ok(lines);
        }
        match lines.input.fill_buf()? {
            [0x1f, 0x8b, ..] => refuse("it is compressed: pipe it through gunzip -c"),
            start if start.iter().take(16).any(|octet| matches!(octet, 0..9)) => {
                refuse("it is binary, and not a format that is read here")
            }
            _ => Ok(lines),
        }
    }

    /// Takes any input, in lines of up to `limit` octets.
    pub fn with_limit(mut input: R, limit: usize) -> io::Result<Self> {
        let encoding = match input.fill_buf()? {
            [0xff, 0xfe, ..] => Encoding::Utf16(Endian::Little),
            [0xfe, 0xff, ..] => Encoding::Utf16(Endian::Big),
            _ => Encoding::Utf8,
        };
        Ok(Self {
            input,
            encoding,
            number: 0,
            limit,
            is_skipping: false,
            after_return: false,
            raw: Vec::new(),
            line: String::new(),
        })
    }

    /// Whether the last line needed no replacement characters.
    pub fn was_valid(&self) -> bool {
        self.raw == self.line.as_bytes()
    }

    /// The next line and its number, from 1. One that is too long is an error of the kind
    /// `InvalidData`, after which the next call goes on with the line after it.
    pub fn next_line(&mut self) -> io::Result<Option<(u64, &str)>> {
        loop {
            self.raw.clear();
            let ending = match self.encoding {
                Encoding::Utf8 => self.read_utf8()?,
                Encoding::Utf16(endian) => self.read_utf16(endian)?,
            };
            let after_return = std::mem::replace(&mut self.after_return, ending == Some(b'\r'));
            let is_too_long = self.raw.len() > self.limit;
            // The line is given up as soon as it is too long, so its end may be still to come.
            let is_rest = std::mem::replace(&mut self.is_skipping, is_too_long && ending.is_none());
            match ending {
                _ if is_rest => continue,
                None if self.raw.is_empty() => return Ok(None),
                Some(b'\n') if self.raw.is_empty() && after_return => continue,
                _ => break,
            }
        }
        self.number += 1;
        if self.raw.len() > self.limit {
            let why = format!("line {} is over {} MiB long", self.number, self.limit >> 20);
            return Err(io::Error::new(io::ErrorKind::InvalidData, why));
        }
        self.line.clear();
        self.line.push_str(&String::from_utf8_lossy(&self.raw));
        // Files joined with `cat` have a byte order mark at the start of each.
        Ok(Some((self.number, self.line.trim_start_matches('\u{feff}'))))
    }

    /// Reads up to the octet that ends the line, and returns it.
    fn read_utf8(&mut self) -> io::Result<Option<u8>> {
        loop {
            let available = self.input.fill_buf()?;
            let end = available.iter().position(|octet| matches!(octet, b'\n' | b'\r'));
            let (ending, taken) = (end.map(|end| available[end]), end.unwrap_or(available.len()));
            self.raw.extend_from_slice(&available[..taken]);
            self.input.consume(taken + usize::from(ending.is_some()));
            if ending.is_some() || taken == 0 || self.raw.len() > self.limit {
                return Ok(ending);
            }
        }
    }

    fn read_utf16(&mut self, endian: Endian) -> io::Result<Option<u8>> {
        let mut units = Vec::new();
        let ending = loop {
            let mut pair = [0; 2];
            match self.input.read_exact(&mut pair) {
                Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => break None,
                result => result?,
            }
            let read = if endian == Endian::Big { u16::from_be_bytes } else { u16::from_le_bytes };
            match read(pair) {
                ending @ (0x0a | 0x0d) => break Some(ending as u8),
                unit => units.push(unit),
            }
            if units.len() > self.limit {
                break None;
            }
        };
        self.raw = String::from_utf16_lossy(&units).into_bytes();
        Ok(ending)
    }
}

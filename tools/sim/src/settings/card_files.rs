//! How a card's files and its PIN are named and read from text.

use std::sync::LazyLock;

use nas_card::File;

use super::Value;
use crate::error::ValueError;
use crate::text;

/// What a scenario calls a file, such as `ef-fplmn`.
pub fn file_name(file: File) -> &'static str {
    static NAMES: LazyLock<Vec<String>> = LazyLock::new(|| {
        File::ALL.iter().map(|file| format!("ef-{}", text::folded(file.name()))).collect()
    });
    &NAMES[file as usize]
}

impl Value for File {
    fn read(text: &str) -> Result<Self, ValueError> {
        let files: Vec<_> = Self::ALL.iter().map(|file| (file_name(*file), *file)).collect();
        text::choose("file", text, &files)
    }
}

/// What a setting makes of a file.
#[derive(Clone, Debug, Default)]
pub enum FileSetting {
    #[default]
    Unchanged,
    Absent,
    /// Its records, of one length. A transparent file has one.
    Octets(Vec<Vec<u8>>),
}

/// `absent`, or octets with any spaces between them, and a comma between records.
impl Value for FileSetting {
    fn read(text: &str) -> Result<Self, ValueError> {
        if matches!(text, "absent" | "none") {
            return Ok(Self::Absent);
        }
        let records = text.split(',').map(|record| text::octets(&record.replace(' ', "")));
        // A file may hold a key, so the error does not repeat it.
        let records: Vec<_> = records
            .collect::<Result<_, _>>()
            .map_err(|_| ValueError::Rule("a file is pairs of hexadecimal digits, or `absent`"))?;
        if records.iter().any(|record| record.len() != records[0].len()) {
            return Err(ValueError::Rule("the records of a file have one length"));
        }
        Ok(Self::Octets(records))
    }
}

/// A PIN, as ASCII digits.
#[derive(Clone, Debug)]
pub struct Pin(pub Vec<u8>);

impl Value for Pin {
    fn read(text: &str) -> Result<Self, ValueError> {
        if !(4..=8).contains(&text.len()) || !text.bytes().all(|digit| digit.is_ascii_digit()) {
            return Err(ValueError::Rule("a PIN has 4 to 8 digits"));
        }
        Ok(Self(text.into()))
    }
}

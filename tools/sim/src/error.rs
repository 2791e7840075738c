//! Why a word or a value of a scenario, a command or a setting was not taken.

use nas_core::fields::{Definition, FieldError};
use nas_core::message::DecodeError;
use ue_nas::identity::ParseIdentityError;

use crate::text::{self, quoted};

/// Each displays what was wrong and, where it can, what would have been valid.
#[derive(Clone, Debug, thiserror::Error)]
pub enum ValueError {
    #[error("unknown {kind} {}{}", quoted(.text), text::choices(.text, .choices))]
    Unknown { kind: String, text: String, choices: Vec<String> },
    #[error("{} is not {wanted}", quoted(.text))]
    IsNot { text: String, wanted: String },
    #[error("{}: {cause}", quoted(.text))]
    Identity { text: String, cause: ParseIdentityError },
    /// The rule that it breaks. The value may be a key, so it is not repeated.
    #[error("{0}")]
    Rule(&'static str),
    #[error("{} ends before it starts", quoted(.0))]
    Backwards(String),
    #[error("{} is longer than the limit of 3,660 days", quoted(.0))]
    TimeTooLong(String),
    #[error("{} is too short", quoted(.0))]
    TooShort(String),
    #[error("{} has no QCI", quoted(.0))]
    NoQci(String),
    #[error("an MNC has 2 or 3 digits, not {0}")]
    MncDigits(u8),
    #[error("the card's files have room for {0} octets in all, and 254 records each")]
    CardFull(usize),
    #[error("EF {0} has no records, so it takes no comma")]
    NoRecords(&'static str),
    #[error("this request needs `{0}`")]
    MissingArgument(&'static str),
    #[error("{} looks like `{word}` misspelt; if it is a name, put it in quotes", quoted(.text))]
    Misspelt { text: String, word: String },
    #[error("write `{meant}`, or `apn={text}` if this is the name of an APN")]
    SettingForApn { text: String, meant: String },
    #[error("the UE never shows {}; the nearest is `{nearest}`", quoted(.text))]
    NeverShown { text: String, nearest: String },
    #[error("nothing follows `{start}`, so {} never does", quoted(.text))]
    NothingFollows { start: String, text: String },
    #[error("{} never follows `{start}`{}", quoted(.text), text::choices(.text, .choices))]
    NeverFollows { start: String, text: String, choices: Vec<String> },

    #[error("{sender} never sends {message}")]
    NeverSent { sender: &'static str, message: &'static str },
    #[error("{} could be `{one}` or `{other}`", quoted(.text))]
    AmbiguousField { text: String, one: &'static str, other: &'static str },
    #[error(
        "{message} has no field {}{}",
        quoted(.text),
        text::suggestion_or_choices(.text, .message.fields().map(|field| field.name()))
    )]
    NoSuchField { message: Definition, text: String },
    #[error("{0} is mandatory, so it is never absent")]
    NeverAbsent(&'static str),
    #[error("{0} is half an octet, from 0x0 to 0xf")]
    HalfOctet(&'static str),
    #[error("the length of {field} is {}, and this has {length} octets", range(*.least, *.most))]
    Length { field: &'static str, least: usize, most: usize, length: usize },
    #[error("{} is not valid: {cause}{}", quoted(.text), text::suggestion(.text, .candidates))]
    FieldValue { text: String, cause: Box<FieldError>, candidates: Vec<&'static str> },
    #[error(transparent)]
    Field(#[from] FieldError),
    #[error(transparent)]
    Message(#[from] DecodeError),
    #[error(transparent)]
    Offer(#[from] ue_nas::security::OfferError),

    #[error("{name}: {cause}")]
    InSetting { name: String, cause: Box<Self> },
    /// A word would have done in place of a value.
    #[error("{cause} (or `{word}`)")]
    Or { cause: Box<Self>, word: &'static str },
    /// A range or one of these words would have done in place of a time.
    #[error("{cause}, or a range of them, or `{}`", .words.join("` or `"))]
    OrRange { cause: Box<Self>, words: &'static [&'static str] },
}

impl ValueError {
    /// There is no such `kind` of thing as `text`, but there are the `choices`.
    pub fn unknown(kind: &str, text: &str, choices: impl IntoIterator<Item: AsRef<str>>) -> Self {
        let choices = choices.into_iter().map(|choice| choice.as_ref().into()).collect();
        Self::Unknown { kind: kind.into(), text: text.into(), choices }
    }

    pub fn is_not(text: &str, wanted: impl Into<String>) -> Self {
        Self::IsNot { text: text.into(), wanted: wanted.into() }
    }

    pub fn in_setting(self, name: &str) -> Self {
        Self::InSetting { name: name.into(), cause: Box::new(self) }
    }

    pub fn or(self, word: &'static str) -> Self {
        Self::Or { cause: Box::new(self), word }
    }
}

fn range(least: usize, most: usize) -> String {
    if least == most { least.to_string() } else { format!("{least} to {most}") }
}

//! Why a command of `drive` was refused.

use crate::bench::{BenchError, MOST_CELLS};
use crate::error::ValueError;
use crate::settings::UserRequest;
use crate::text::{quoted, suggestion_or_choices};

#[derive(Debug, thiserror::Error)]
pub enum CommandError {
    #[error("not JSON: {0}")]
    Json(#[from] serde_json::Error),
    #[error("{0} must be a JSON object")]
    NotAnObject(&'static str),
    #[error("it must be {0}")]
    WrongType(&'static str),
    #[error("{} cannot be in this list", quoted(&.0.to_string()))]
    NotAnItem(serde_json::Value),
    #[error("the field `{0}` is missing")]
    Missing(&'static str),
    #[error("the field `{name}` is missing, and {} is not it", quoted(.given))]
    Misspelt { name: &'static str, given: String },
    #[error("unknown request {}{}", quoted(.0), suggestion_or_choices(.0, UserRequest::names()))]
    NoSuchRequest(String),
    #[error("this build does not have all of those technologies")]
    NotBuilt,
    #[error("a setting needs the feature `{0}`, which this build lacks")]
    Lacks(&'static str),
    #[error("it is longer than the limit of 3,660 days")]
    TimeTooLong,
    #[error("there is no USIM to put back: give one with `usim`")]
    NoUsim,
    #[error("there are more cells than the limit of {MOST_CELLS}")]
    TooManyCells,
    #[error("two cells have the id {}", quoted(.0))]
    RepeatedCell(String),
    #[error("there is no cell {}", quoted(.0))]
    NoSuchCell(String),
    #[error("the UE has no connection")]
    NoConnection,
    #[error("a redirection ends the connections of both domains, so give no `domain`")]
    RedirectedDomain,
    #[error("give either `imsi` or `tmsi`")]
    PagingIdentity,
    #[error(transparent)]
    Value(#[from] ValueError),
    #[error(transparent)]
    Bench(#[from] BenchError),
    #[error("{name}: {cause}")]
    InField { name: String, cause: Box<Self> },
}

impl CommandError {
    pub fn in_field(self, name: &str) -> Self {
        Self::InField { name: name.into(), cause: Box::new(self) }
    }
}

//! Why the bench could not do something.

use ue_nas::{Domain, SleepError};

use crate::error::ValueError;
use crate::words::Word;

#[derive(Clone, Debug, thiserror::Error)]
pub enum BenchError {
    #[error("the UE must be switched off to change its configuration")]
    SwitchedOn,
    #[error("storage cannot be turned off while it holds keys")]
    KeysStored,
    #[error(transparent)]
    Card(#[from] ValueError),
    #[error("the UE has no USIM, or no power for it")]
    NoCard,
    #[error("the UE cannot be suspended: {0}")]
    Suspend(SleepError),
    #[error("no `power suspend` has made a record to resume")]
    NoSleepRecord,
    #[error("the UE has its power: `power suspend` or `power cut` must come first")]
    HasPower,
    #[error("a cell identity has 28 bits")]
    CellIdentity,
    #[error("the UE has no {} connection", .0.word().to_uppercase())]
    NoConnection(Domain),
    #[error("the UE has no connection to hand over")]
    NothingToHandOver,
    #[error("the UE has no connection to release with a redirection")]
    NothingToRedirect,
    #[error("the UE has no LTE connection to suspend")]
    NothingToSuspend,
    #[error("the UE has no suspended connection")]
    NotSuspended,
    #[error("the UE is not on a GERAN cell")]
    NotOnGeran,
    #[error("cell {0} is off")]
    CellOff(String),
    #[error("more timers expire than the limit of {0}")]
    TooManyExpiries(u32),
    #[error("the UE does not settle: {0} exchanges at one instant")]
    Unsettled(usize),
}

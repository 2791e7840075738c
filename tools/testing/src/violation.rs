//! The invariants by name, and the report of one that is broken.

use std::fmt::{self, Debug, Display, Formatter};

/// What must always hold of the UE. A [`Run`](crate::Run) checks those that a lone machine shows:
/// `Guarded`, `Settles`, `Recovers`, `KeepsOut`, `BacksOff`, `Counts`, `IgnoresForgeries`,
/// `DoubtsPlainRejects` and `Rests`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Invariant {
    /// It never waits on the network without a running timer.
    Guarded,
    /// It comes to rest at each instant.
    Settles,
    /// On a good cell it gets back to service, unless a rule forbids that.
    Recovers,
    /// It starts no procedure where it is forbidden.
    KeepsOut,
    /// It starts no procedure against a running back-off.
    BacksOff,
    /// Its counters stay in range.
    Counts,
    /// Its requests in an hour are bounded.
    Paces,
    /// Once security is on, a plain, replayed or wrongly signed message changes nothing.
    IgnoresForgeries,
    /// No IMEI or key leaves unprotected in LTE, emergencies apart.
    KeepsSecrets,
    /// It takes EIA0 only in an emergency.
    RefusesNullIntegrity,
    /// No COUNT goes on the air twice under one key.
    NeverReusesCount,
    /// What an unprotected reject forbids ends with T3247.
    DoubtsPlainRejects,
    /// A step ends at rest: a wake at the same instant changes nothing.
    Rests,
    /// Only a few requests go out without time passing.
    Pauses,
    /// The status gives a true reason, and a try follows "searching" and `next_try`.
    TellsTruth,
    /// The radio layer is told of each change in what a cell is good for.
    TellsRadio,
    /// Nothing leaves unprotected on a secure connection.
    Protects,
    /// Each request of the user ends in a result, or in one refusal that names a true cause.
    Answers,
    /// Switch-off leaves only what the stored record and the card hold.
    StartsAfresh,
    /// The card's lists are read whole, and lose no entry that no rule removed.
    KeepsCard,
    /// No key is left in the work buffer, nor in the UE or its storage once it has ended there.
    WipesKeys,
    /// No NonceUE goes on the air twice.
    NeverReusesNonce,
    /// What it says it waits for has not passed: its end is to come, and its timer runs.
    NamesItsWait,
    /// Resumed from deep sleep, it is as it was suspended.
    Resumes,
    /// It claims and uses on the air no option, algorithm or technology that the build lacks.
    ClaimsOnlyWhatIsBuilt,
}

/// An invariant that did not hold. It displays as its name and what happened.
#[derive(Clone, PartialEq, Eq)]
pub struct Violation {
    invariant: Invariant,
    detail: String,
}

impl Violation {
    /// The invariant.
    pub fn invariant(&self) -> Invariant {
        self.invariant
    }

    /// The same, with the ladder that led to it.
    pub(crate) fn after(self, ladder: &str) -> Self {
        Self { detail: format!("{}, after\n{ladder}", self.detail), ..self }
    }
}

impl Display for Violation {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{:?} is broken: {}", self.invariant, self.detail)
    }
}

/// As `Display`, since `unwrap` and a test's `?` print this.
impl Debug for Violation {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, out)
    }
}

impl std::error::Error for Violation {}

#[doc(hidden)]
impl Invariant {
    pub fn broken(self, detail: String) -> Violation {
        Violation { invariant: self, detail }
    }

    pub fn demands(self, holds: bool, detail: impl FnOnce() -> String) -> Result<(), Violation> {
        if holds { Ok(()) } else { Err(self.broken(detail())) }
    }
}

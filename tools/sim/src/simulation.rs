//! The simulated network as a library.

use std::fmt::{self, Debug, Display, Formatter};

use ue_nas::{Instant, Rats, Ue};

use crate::drive::Driver;
use crate::network::ManualNetwork;
use crate::scenario::{self, Compiler, Runner, Scope};
use crate::text;

/// What errors call the text given to [`Simulation::run`].
const FILE: &str = "steps";

/// One UE, its USIM, its cells and its network, on a virtual clock.
///
/// It is a plain value: clone it to branch a test.
#[derive(Clone)]
pub struct Simulation {
    runner: Runner,
    compiler: Compiler,
    scope: Scope,
}

impl Simulation {
    /// A UE that is switched off, with every technology of this build and a fresh USIM. No cell
    /// is on.
    pub fn new() -> Self {
        Self {
            runner: Runner::new(Rats::BUILT),
            compiler: Compiler::default(),
            scope: Scope::default(),
        }
    }

    /// Runs lines of the scenario language. Cells, labels and variables last from call to call,
    /// and so does an uplink message that no step has expected yet.
    ///
    /// After a mistake in the text nothing has run. After a failure the steps before it have.
    pub fn run(&mut self, steps: &str) -> Result<(), Error> {
        let mistake = |mistake: scenario::Mistake| Error {
            kind: ErrorKind::Mistake,
            text: mistake.to_string(),
        };
        let (mut compiler, mut scope) = (self.compiler.clone(), self.scope.clone());
        let statements = scenario::parse(FILE, steps).map_err(mistake)?;
        let steps = compiler.program(&statements, &mut scope).map_err(mistake)?;
        let lacks = compiler.lacks().join(", ");
        if !lacks.is_empty() {
            let text = format!("the steps need what this build lacks: {lacks}");
            return Err(Error { kind: ErrorKind::Mistake, text });
        }
        (self.compiler, self.scope) = (compiler, scope);
        self.runner
            .start(&steps)
            .map_err(|failure| Error { kind: ErrorKind::Failure, text: failure.to_string() })
    }

    /// The UE, to read its status, timers and sessions, or to clone and drive by hand.
    pub fn ue(&self) -> &Ue {
        self.runner.bench.ue()
    }

    /// The virtual time.
    pub fn now(&self) -> Instant {
        self.runner.bench.now()
    }

    /// The stored record and the sleep record, as far as they have been written.
    #[doc(hidden)]
    pub fn records_mut(&mut self) -> impl Iterator<Item = &mut Vec<u8>> {
        self.runner.bench.records_mut()
    }

    /// The messages, states and timers so far, one a line. The wording may change.
    pub fn ladder(&self) -> String {
        let rows = self.runner.ladder.iter().filter(|row| !row.is_routine());
        text::printable(&rows.map(|row| format!("{row}\n")).collect::<String>())
    }
}

/// A copy of its UE, USIM and cells, for the caller to play the network from here on.
#[doc(hidden)]
impl From<&Simulation> for Driver {
    fn from(simulation: &Simulation) -> Self {
        Self::taking_over(simulation.runner.bench.clone(), &simulation.runner.ladder)
    }
}

/// A copy of its network, with the keys and NAS COUNTs that go with that UE.
#[doc(hidden)]
impl From<&Simulation> for ManualNetwork {
    fn from(simulation: &Simulation) -> Self {
        let Runner { network, bench, .. } = &simulation.runner;
        Self::taking_over(
            network.clone(),
            bench.uicc().given().credentials(),
            bench.radio.camped().copied(),
        )
    }
}

impl Default for Simulation {
    fn default() -> Self {
        Self::new()
    }
}

impl Debug for Simulation {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.debug_struct("Simulation").field("now", &self.now()).finish_non_exhaustive()
    }
}

/// Why [`Simulation::run`] stopped. It displays as the line and the cause.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    text: String,
}

/// Whether the steps or the UE are at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not valid.
    Mistake,
    /// A step did not hold.
    Failure,
}

impl Error {
    /// Whether the steps or the UE are at fault.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl Display for Error {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(&self.text)
    }
}

/// As `Display`, since `unwrap` and a test's `?` print this.
impl Debug for Error {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, out)
    }
}

impl std::error::Error for Error {}

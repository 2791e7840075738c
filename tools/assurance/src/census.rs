//! Which states the strategies of the lone machines reach.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use nas_core::machine::System;
use nas_testing::{Mobility, Run};
use proptest::test_runner::{Config, RngSeed, TestError, TestRunner};

/// How many runs of each machine are drawn.
pub const CASES: u32 = 1000;

/// Where the runs of one machine went.
#[derive(Default)]
pub struct Census {
    /// How many runs end in each state.
    pub ends: BTreeMap<&'static str, u32>,
    /// The states that any run has been in, if only within a step.
    pub entered: BTreeSet<&'static str>,
}

/// A run that breaks an invariant, made as short as it would go.
pub struct Shrunk {
    pub why: String,
    pub events: usize,
    pub ladder: String,
}

/// Draws [`CASES`] runs of each machine, and checks the invariants on each.
pub fn census(seed: u64) -> impl Iterator<Item = (&'static str, Result<Census, Shrunk>)> {
    machines().into_iter().map(move |(name, system, states)| {
        let found = match system {
            #[cfg(feature = "gsm-umts")]
            System::Gprs => count::<nas_gmm::Gmm>(seed, &states),
            #[cfg(feature = "gsm-umts")]
            System::Cs => count::<nas_mm::Mm>(seed, &states),
            _ => count::<nas_emm::Emm>(seed, &states),
        };
        (name, found)
    })
}

/// Each machine of this build, and the names of its states.
pub fn machines() -> Vec<(&'static str, System, Vec<&'static str>)> {
    vec![
        ("EMM", System::Eps, nas_emm::State::ALL.iter().map(|state| state.name()).collect()),
        #[cfg(feature = "gsm-umts")]
        ("GMM", System::Gprs, nas_gmm::State::ALL.iter().map(|state| state.name()).collect()),
        #[cfg(feature = "gsm-umts")]
        ("MM", System::Cs, nas_mm::State::ALL.iter().map(|state| state.name()).collect()),
    ]
}

fn count<M: Mobility>(seed: u64, states: &[&'static str]) -> Result<Census, Shrunk> {
    let config = Config {
        cases: CASES,
        rng_seed: RngSeed::Fixed(seed),
        failure_persistence: None,
        ..Config::default()
    };
    let census = RefCell::new(Census::default());
    let result = TestRunner::new(config).run(&Run::<M>::any(), |run| {
        let Census { ends, entered } = &mut *census.borrow_mut();
        *ends.entry(run.state().machine().state_name()).or_default() += 1;
        let is_entered = |state: &&str| run.ladder().contains(&format!(" {state} (TS"));
        entered.extend(states.iter().copied().filter(is_entered));
        Ok(run.check()?)
    });
    match result {
        Ok(()) => Ok(census.into_inner()),
        Err(TestError::Fail(why, run)) => Err(Shrunk {
            why: why.to_string(),
            events: run.event_count(),
            ladder: run.ladder().into(),
        }),
        Err(TestError::Abort(why)) => panic!("the strategy gave up: {why}"),
    }
}

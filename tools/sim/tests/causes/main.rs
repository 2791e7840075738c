//! What each cause does to the whole UE, in all three systems: runs `table.txt`.

#![cfg(all(feature = "lte", feature = "gsm-umts"))]

mod state;
mod table;

use nas_sim::Simulation;
use state::State;
use table::{Section, Situation};

/// It has no clause of its own in any procedure.
const NETWORK_FAILURE: &str = "17";
const PROTOCOL_ERROR: &str = "111";
/// Those that have one in some procedure, and #16, which has none either.
const CAUSES: &str = "2 3 4 6 7 8 9 10 11 12 13 14 15 16 18 22 25 35 39 40 42";

fn after(simulation: &Simulation, steps: &str) -> Result<Simulation, String> {
    let mut simulation = simulation.clone();
    simulation.run(steps).map_err(|error| error.to_string())?;
    Ok(simulation)
}

/// What goes otherwise than the section says, from one situation.
fn failures_in(
    section: &Section,
    start: &Simulation,
    situation: &Situation,
) -> Result<Vec<String>, String> {
    let steps = situation.steps;
    let uses: String = steps.split(' ').map(|step| format!("use {step}\n")).collect();
    let waiting = after(start, &uses)?;
    let before = State::of(waiting.ue(), waiting.ue());
    let traced = waiting.ladder().len();
    let state_after = |cause: &str| {
        let ended = after(&waiting, &format!("use {} cause={cause}", section.ending))?;
        let state = State::of(ended.ue(), waiting.ue());
        Ok::<_, String>(state.with_trace(&ended.ladder()[traced..], section.clause))
    };
    let abnormal = state_after(NETWORK_FAILURE)?;
    let mut failures = vec![];
    for cause in CAUSES.split(' ').filter(|cause| situation.tries(cause)) {
        let expected = match section.words_of(cause) {
            Some("?") => continue,
            Some(words) => before.changed_by(words, waiting.ue(), steps),
            None if section.words_of("any").is_some() => break,
            None if section.lacks(cause) => state_after(PROTOCOL_ERROR)?,
            None => abnormal.clone(),
        };
        if let Some(difference) = state_after(cause)?.difference_from(&expected) {
            failures.push(format!("#{cause}: {difference}"));
        }
    }
    if let Some(words) = section.words_of("any") {
        failures.extend(abnormal.difference_from(&before.changed_by(words, waiting.ue(), steps)));
    }
    Ok(failures)
}

fn run(name: &'static str) {
    let section = table::section(name);
    let start = after(&Simulation::new(), include_str!("steps.nas")).unwrap();
    let mut failures = vec![];
    for situation in &section.situations {
        let steps = situation.steps;
        let found =
            failures_in(&section, &start, situation).unwrap_or_else(|problem| vec![problem]);
        failures.extend(found.iter().map(|failure| format!("@ {steps}: {failure}")));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

macro_rules! sections {
    ($($name:ident)*) => {$(
        #[test]
        fn $name() {
            run(stringify!($name));
        }
    )*};
}

sections! {
    emm_attach emm_combined_attach emm_update emm_periodic_update emm_combined_update emm_service
    emm_detach emm_authentication emm_unprotected_authentication
    gmm_attach gmm_combined_attach gmm_update gmm_combined_update gmm_service gmm_detach
    gmm_authentication gmm_unprotected_authentication
    mm_update mm_service mm_authentication mm_unprotected_authentication
}

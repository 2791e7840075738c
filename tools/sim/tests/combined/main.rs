//! What the UE believes of the CS domain after each combined procedure: runs `table.txt`.
//!
//! The UE is cloned after each procedure and after each ending, so each cell of the table costs
//! only its own steps.

#![cfg(all(feature = "lte", feature = "gsm-umts"))]

mod capability;
mod script;
mod table;

use nas_sim::Simulation;
use table::{Column, Row, System};

/// A copy of the simulation after these steps, or what went wrong in them.
fn after(simulation: &Simulation, steps: &str) -> Result<Simulation, String> {
    let mut simulation = simulation.clone();
    simulation.run(steps).map_err(|error| error.to_string())?;
    Ok(simulation)
}

/// What fails in a row, given the UE with its request under way.
fn failures_of(row: &Row, requesting: &Simulation) -> Vec<String> {
    let ended = match after(requesting, &script::ending(row)) {
        Ok(ended) => ended,
        Err(problem) => return vec![format!("{row}: {problem}")],
    };
    let mut failures = vec![];
    for (column, requests) in Column::ALL.into_iter().zip(row.next) {
        if requests != "."
            && let Err(problem) = after(&ended, &script::sequel(row, column, requests))
        {
            failures.push(format!("{row}, {column:?}: {problem}"));
        }
    }
    failures
}

fn run_rows_of(system: System) {
    let mut rows = table::rows();
    rows.retain(|row| row.system == system);
    assert!(!rows.is_empty());
    let mut failures = vec![];
    for section in rows.chunk_by(|one, next| one.procedure == next.procedure) {
        let requesting = after(&Simulation::new(), &script::procedure(&section[0]))
            .unwrap_or_else(|problem| panic!("{}: {problem}", section[0].procedure));
        failures.extend(section.iter().flat_map(|row| failures_of(row, &requesting)));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn after_a_combined_procedure_of_emm() {
    run_rows_of(System::Eps);
}

#[test]
fn after_a_combined_procedure_of_gmm() {
    run_rows_of(System::Gprs);
}

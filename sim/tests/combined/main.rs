//! What the UE believes of the CS domain after each combined procedure: runs `table.txt`.
//!
//! Each cell of the table becomes a scenario. One that fails is left in a file, for
//! `ue-nas run FILE --ladder`.

#![cfg(all(feature = "lte", feature = "gsm-umts"))]

mod capability;
mod script;
mod table;

use std::fs;
use std::path::Path;

use nas_sim::tool::{Scenario, Verdict};
use table::{Column, System};

/// Why a scenario does not pass, if it does not.
fn problem(file: &Path, text: &str) -> Option<String> {
    let scenario = Scenario::parse(&file.display().to_string(), text);
    match scenario.and_then(|scenario| scenario.run(Some(0))) {
        Ok(runs) if runs[0].verdict == Verdict::Pass => None,
        Ok(runs) => Some(runs[0].failure.as_ref().unwrap().problem.clone()),
        Err(mistake) => Some(mistake.to_string()),
    }
}

fn run_rows_of(system: System) {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("combined");
    fs::create_dir_all(&folder).unwrap();
    let (mut cells, mut failures) = (0, vec![]);
    for row in table::rows().iter().filter(|row| row.system == system) {
        for (column, requests) in Column::ALL.into_iter().zip(row.next) {
            if requests == "." {
                continue;
            }
            cells += 1;
            let text = script::scenario(row, column, requests);
            let cause = row.cause.unwrap_or("x");
            let file = folder.join(format!("{}-{cause}-{column:?}.nas", row.line));
            if let Some(problem) = problem(&file, &text) {
                fs::write(&file, text).unwrap();
                failures.push(format!("{row}, {column:?}: {problem}"));
            }
        }
    }
    assert!(cells > 0);
    assert!(
        failures.is_empty(),
        "{}\n{} of {cells} cells fail. Their scenarios are in {}",
        failures.join("\n"),
        failures.len(),
        folder.display()
    );
}

#[test]
fn after_a_combined_procedure_of_emm() {
    run_rows_of(System::Eps);
}

#[test]
fn after_a_combined_procedure_of_gmm() {
    run_rows_of(System::Gprs);
}

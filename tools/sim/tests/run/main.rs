//! The scenario language and the simulation, used as a user uses them.

#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod card;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod clauses;
mod conformance;
#[cfg(feature = "eps")]
mod features;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod hints;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod language;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod limits;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod mistakes;
#[cfg(feature = "eps")]
mod other_builds;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod radio;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod spelling;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod units;

use nas_sim::tool::{Detail, Report, Scenario};

/// A path from the repository's root.
fn in_repository(path: &str) -> String {
    format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))
}

/// Runs every variant of a scenario, which must be valid.
fn report(file: &str, text: &str, detail: Detail) -> Report {
    let report = Scenario::parse(file, text).and_then(|scenario| Report::of(&scenario, detail));
    report.unwrap_or_else(|mistake| panic!("{mistake}"))
}

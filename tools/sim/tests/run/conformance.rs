//! Every scenario in the repository.

use crate::{folder, in_repository, run, write};

const IS_FULL_BUILD: bool = cfg!(all(feature = "lte", feature = "gsm-umts"));

#[test]
fn every_scenario_passes() {
    let outcome = run(&[&in_repository("conformance")]);
    let others: Vec<_> = outcome.out.lines().filter(|line| !line.starts_with("PASS")).collect();
    assert_eq!(outcome.code, 0, "{}{}", outcome.err, others.join("\n"));
    assert_eq!(outcome.out.ends_with(" skipped\n"), !IS_FULL_BUILD);
    for (case, is_built) in [
        ("36.523-1 9.2.1.2.13 ", cfg!(feature = "lte")),
        ("36.523-1 9.2.3.1.9a ", cfg!(feature = "lte")),
        ("36.523-1 9.2.3.1.25 ", cfg!(feature = "lte")),
        ("34.123-1 12.4.2.1 ", cfg!(feature = "gsm-umts")),
    ] {
        let line = format!("{} {case}", if is_built { "PASS" } else { "SKIP" });
        assert_eq!(outcome.out.lines().filter(|own| own.starts_with(&line)).count(), 1, "{line}");
    }
}

#[test]
fn the_manuals_scenarios_pass() {
    let manual = std::fs::read_to_string(in_repository("docs/scenarios.md")).unwrap();
    let blocks = manual.split("```text\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    let whole: Vec<_> = blocks.filter(|block| block.contains("\nuse ")).collect();
    assert!(whole.len() >= 2);
    for block in whole {
        let outcome = run(&[&write(&folder("manual"), "example.nas", block)]);
        assert_eq!(outcome.code, 0, "{}{}", outcome.err, outcome.out);
    }
}

#[test]
fn every_built_in_scenario_finds_its_preambles() {
    let outcome = run(&["--builtin", "--list"]);
    assert_eq!((outcome.code, outcome.err.as_str()), (0, ""));
    assert!(outcome.out.lines().count() > 400 && !outcome.out.contains("preambles/"));
}

//! Every scenario in the repository.

use nas_sim::tool::{Detail, Scenario, Verdict, scenario_files};

use crate::{in_repository, report};

const IS_FULL_BUILD: bool = cfg!(all(feature = "lte", feature = "gsm-umts"));

#[test]
fn every_scenario_passes() {
    let (mut verdicts, mut failures) = (vec![], String::new());
    for path in scenario_files(&[in_repository("conformance").into()]).unwrap() {
        let text = Scenario::read(&path).unwrap();
        let report = report(&path.display().to_string(), &text, Detail::Failures);
        if report.verdict() == Verdict::Fail {
            failures += &format!("FAIL {}\n{}", report.headline(), report.details(false));
        }
        verdicts.push((report.verdict(), report.title));
    }
    assert!(failures.is_empty(), "{failures}");
    assert_eq!(verdicts.iter().all(|(verdict, _)| *verdict == Verdict::Pass), IS_FULL_BUILD);
    for (case, is_built) in [
        ("36.523-1 9.2.1.2.13 ", cfg!(feature = "eps")),
        ("36.523-1 9.2.3.1.9a ", cfg!(feature = "eps")),
        ("36.523-1 9.2.3.1.25 ", cfg!(feature = "eps")),
        ("34.123-1 12.4.2.1 ", cfg!(feature = "gsm-umts")),
    ] {
        let own = verdicts.iter().filter(|(_, title)| title.starts_with(case));
        let own: Vec<_> = own.map(|(verdict, _)| *verdict).collect();
        assert_eq!(own, [if is_built { Verdict::Pass } else { Verdict::Skip }], "{case}");
    }
}

#[test]
fn the_manuals_scenarios_pass() {
    let manual = std::fs::read_to_string(in_repository("docs/scenarios.md")).unwrap();
    let blocks = manual.split("```text\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    let whole: Vec<_> = blocks.filter(|block| block.contains("\nuse ")).collect();
    assert!(whole.len() >= 2);
    for block in whole {
        let report = report("example.nas", block, Detail::Failures);
        assert_ne!(report.verdict(), Verdict::Fail, "{}", report.details(false));
    }
}

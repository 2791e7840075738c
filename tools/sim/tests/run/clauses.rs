//! A trace cites the clause of the procedure that it is about.

use nas_sim::tool::{Detail, builtin};

use crate::report;

/// In the scenarios of the shared rules that stay in LTE, or out of it.
#[test]
fn no_decision_cites_the_specification_of_a_technology_that_is_not_in_use() {
    for (paths, foreign_cells, foreign_clause) in [
        (
            &["24.008/4.1", "24.008/4.7.2", "24.008/6", "24.008/8"][..],
            &["in eutran"][..],
            "TS 24.301",
        ),
        (&["24.301/6.4", "24.301/7"], &["in utran", "in geran"], "TS 24.008"),
    ] {
        let starts: Vec<_> = paths.iter().map(ToString::to_string).collect();
        let mut checked = 0;
        for (file, text) in builtin::files(&starts).unwrap() {
            let ladder = report(file, text, Detail::Everything).details(true);
            if foreign_cells.iter().any(|it| ladder.contains(it)) {
                continue;
            }
            // A machine that is not in use still enters states, which have its clause in brackets.
            let mut decisions =
                ladder.lines().filter(|line| line.contains("discarded:") || !line.contains("(TS"));
            let foreign = decisions.find(|line| line.contains(foreign_clause));
            assert_eq!(foreign, None, "{file}");
            checked += 1;
        }
        assert!(checked > 20, "{checked} in {paths:?}");
    }
}

const IN_3G: &str = "cell A utran rai=RAI-1; cell B utran rai=RAI-2";
const IN_MODE_I: &str = "ue mode=cs-ps; cell A utran rai=RAI-1 nmo=1; cell B utran rai=RAI-2 nmo=1";
const IN_LTE: &str = "ue mode=ps";
const COMBINED: &str = "ue mode=cs-ps";

#[test]
fn the_last_step_cites_its_own_clause() {
    let updating = "use registered; cells A=off B=serving; expect TRACKING-AREA-UPDATE-REQUEST";
    let gprs_updating =
        "use gprs-registered; cells A=off B=serving; expect ROUTING-AREA-UPDATE-REQUEST";
    let connected = "use registered-and-connected";
    let gprs_connected = "use gprs-registered-and-connected";
    for (setting, steps, last, clause) in [
        (IN_LTE, connected, "send raw 07ff", "24.301 7.4"),
        (IN_LTE, connected, "send raw 0755", "24.301 7.5"),
        (IN_LTE, connected, "send raw 5200ff", "24.301 7.4"),
        (IN_LTE, connected, "send pdu 27", "24.301 7.2"),
        (IN_LTE, updating, "undelivered", "24.301 5.5.3.2.6"),
        (COMBINED, "use attaching", "send ATTACH-REJECT cause=12", "24.301 5.5.1.3.5"),
        (COMBINED, updating, "send TRACKING-AREA-UPDATE-REJECT cause=12", "24.301 5.5.3.3.5"),
        (
            IN_LTE,
            "use registered-and-connected; user detach; expect DETACH-REQUEST",
            "send GUTI-REALLOCATION-COMMAND guti=GUTI-2",
            "24.301 5.5.2.2.4",
        ),
        (
            IN_LTE,
            "use registered-and-connected; use dedicated-bearer",
            "send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=7 linked-ebi=5",
            "24.301 6.4.2.5",
        ),
        (IN_3G, gprs_connected, "send raw 0f00", "24.007 11.2.3.1.1"),
        (IN_3G, gprs_connected, "send raw 08", "24.008 8.2"),
        (IN_3G, gprs_connected, "send raw 08ff", "24.008 8.4"),
        (IN_3G, gprs_updating, "send ROUTING-AREA-UPDATE-REJECT cause=25", "24.008 4.7.5.1.4"),
        (IN_3G, "use gprs-registered; refuse barred", "cells A=off B=serving", "24.008 4.7.5.1.5"),
        (IN_3G, "use gprs-registered; refuse barred", "user detach", "24.008 4.7.4.1.4"),
        (IN_3G, "use gprs-attaching; cells B=suitable", "handover B", "24.008 4.7.3.1.5"),
        (
            IN_MODE_I,
            "use gprs-attaching; use gprs-secure",
            "send ATTACH-ACCEPT",
            "24.008 4.7.3.2.3",
        ),
        (IN_MODE_I, "use gprs-registered", "cells A=off B=serving", "24.008 4.7.5.2.1"),
        (IN_MODE_I, gprs_updating, "release failure", "24.008 4.7.5.2.5"),
    ] {
        let text = format!("case a trace; {setting}; {steps}; 99 {last}").replace("; ", "\n");
        let ladder = report("case.nas", &text, Detail::Everything).details(true);
        let (_, trace) = ladder.rsplit_once("step 99: ").expect(&ladder);
        let cites = |end| trace.contains(&format!("TS {clause}{end}"));
        assert!(
            cites(")") || cites(":") || cites("\n"),
            "{steps}; {last} does not cite {clause}:{trace}"
        );
    }
}

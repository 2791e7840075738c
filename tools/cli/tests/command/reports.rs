//! The options of `ue-nas run`. `.ci/stages/reports.sh` has other programs read the files.

use std::fs;

use serde_json::json;

use crate::common::{self, folder, run_scenarios, write};

const PASSING: &str = "case Good\nuse attaching\n2 expect ATTACH-REQUEST after 25s";
const FAILING: &str = "case Bad <b>&\"\u{1b}[31m</script>\nuse attaching\n2 check cell=B";

#[test]
fn the_ladder_has_messages_states_and_timers_in_order() {
    let out = run_scenarios(&[&write(&folder("ladder"), "a.nas", PASSING), "--ladder"]).out;
    let mut lines = out.lines();
    for (time, words) in [
        ("0.000", "UE --> ATTACH REQUEST + PDN CONNECTIVITY REQUEST (plain, mo-signalling)"),
        ("15.000", "T3410 expired"),
        ("15.000", "EMM-DEREGISTERED.ATTEMPTING-TO-ATTACH (TS 24.301 5.5.1.2.6"),
        ("25.000", "UE --> ATTACH REQUEST"),
    ] {
        assert!(
            lines.any(|line| line.trim_start().starts_with(time) && line.contains(words)),
            "{words} in\n{out}"
        );
    }
}

#[test]
fn json_has_every_verdict_and_error() {
    let folder = folder("json");
    for (name, text) in [("a.nas", PASSING), ("b.nas", FAILING), ("c.nas", "wiat 1s")] {
        write(&folder, name, text);
    }
    let outcome = run_scenarios(&[folder.to_str().unwrap(), "--json", "--ladder"]);
    let [document] = &outcome.objects()[..] else { panic!("{}", outcome.out) };
    assert_eq!((outcome.code, &document["passed"], &document["failed"]), (2, &json!(1), &json!(1)));
    assert!(document["errors"][0]["message"].as_str().unwrap().contains("did you mean `wait`?"));
    let run = &document["scenarios"][1]["runs"][0];
    assert_eq!(
        run["failure"],
        json!({ "line": 3, "step": "2", "problem": "cell: expected B, got A", "within": [] })
    );
    let uplink =
        run["ladder"].as_array().unwrap().iter().find(|row| row["kind"] == "uplink").unwrap();
    assert!(uplink["hex"].as_str().unwrap().starts_with("0741"));
}

#[test]
fn a_title_stays_text_everywhere() {
    let folder = folder("markup");
    let [junit, html] = ["out.xml", "out.html"].map(|name| folder.join(name).display().to_string());
    let outcome =
        run_scenarios(&[&write(&folder, "a.nas", FAILING), "--junit", &junit, "--html", &html]);
    let [junit, html] = [junit, html].map(|path| fs::read_to_string(path).unwrap());
    assert!(outcome.out.starts_with("FAIL Bad <b>&\"\u{fffd}[31m"));
    assert!(
        junit.contains("name=\"Bad &lt;b&gt;&amp;&quot;\u{fffd}[31m&lt;/script&gt;\""),
        "{junit}"
    );
    assert_eq!((html.matches("</script>").count(), html.contains("<b>")), (2, false));
    assert!(![outcome.out, outcome.err, junit, html].concat().contains('\u{1b}'));
}

#[test]
fn the_capture_has_the_deciphered_messages_at_their_times() {
    let folder = folder("pcap");
    let capture = folder.join("out.pcapng").display().to_string();
    let text = "use registered-and-connected\nwait 1500ms\nsend IDENTITY-REQUEST\nexpect IDENTITY-RESPONSE header=ciphered";
    assert_eq!(run_scenarios(&[&write(&folder, "a.nas", text), "--pcap", &capture]).code, 0);
    let messages = common::run(&["decode", "--json", &capture], "").objects();
    let last = messages.last().unwrap();
    assert_eq!(
        (messages.len(), &last["message"], &last["direction"]),
        (9, &json!("IDENTITY RESPONSE"), &json!("ul"))
    );
    assert_eq!(last["time"], 1.5);
}

#[test]
fn built_in_scenarios_are_listed_printed_filtered_and_run() {
    let listed = run_scenarios(&["--builtin", "--list", "36.523-1"]).out;
    let paths: Vec<_> = listed.lines().map(|line| line.split(' ').next().unwrap()).collect();
    assert_eq!(
        paths,
        ["36.523-1/9.2.1.2.13.nas", "36.523-1/9.2.3.1.9a.nas", "36.523-1/9.2.3.1.25.nas"]
    );

    let filtered = run_scenarios(&["--builtin", "36.523-1", "--filter", "CONNECTION RECOVERY"]).out;
    assert!(
        filtered.starts_with("PASS 36.523-1 9.2.3.1.9a ")
            && filtered.ends_with("\n1 passed, 0 failed\n")
    );
    let printed = run_scenarios(&["--builtin", "--print", paths[1]]).out;
    assert_eq!(run_scenarios(&[&write(&folder("printed"), "copy.nas", printed)]).out, filtered);
    assert!(
        run_scenarios(&["--builtin", "--print", "preambles/registered.nas"])
            .out
            .contains("param cell=A")
    );
}

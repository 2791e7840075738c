//! What `ue-nas run` reads, and how it ends.

use std::fs;

use crate::common::{folder, in_repository, program, run_scenarios, write};

#[test]
fn every_built_in_scenario_finds_its_preambles() {
    let outcome = run_scenarios(&["--builtin", "--list"]);
    assert_eq!((outcome.code, outcome.err.as_str()), (0, ""));
    assert!(outcome.out.lines().count() > 400 && !outcome.out.contains("preambles/"));
}

#[test]
fn variants_print_one_verdict_and_name_the_one_that_fails() {
    let text = "case Several\nvariant one a=1\nvariant two a=2\nvary b in 1 2\nwait 1s\nif two\nif $b=1\ncheck cell=A\nend\nend";
    let outcome = run_scenarios(&[&write(&folder("variants"), "a.nas", text)]);
    let lines: Vec<_> = outcome.out.lines().collect();
    assert_eq!(lines[..2], ["FAIL Several", "  variant two b=1"]);
    assert_eq!((lines.len(), lines[3], outcome.code), (4, "0 passed, 1 failed", 1));
}

#[test]
fn a_preamble_beside_the_scenarios_comes_before_the_built_in_one() {
    let folder = folder("preambles");
    write(&folder, "preambles/registered.nas", "cells B=serving");
    write(&folder, "deep/10.nas", "use registered\ncheck cell=none");
    write(&folder, "deep/9.nas", "use attaching");
    assert_eq!(
        run_scenarios(&[folder.to_str().unwrap()]).out,
        "PASS 9\nPASS 10\n2 passed, 0 failed\n"
    );
}

#[test]
fn a_preamble_is_found_above_the_working_folder() {
    let folder = folder("preamble-above");
    write(&folder, "preambles/registered.nas", "wait 1s");
    write(&folder, "below/a.nas", "use registered\ncheck cell=none");
    let mut command = std::process::Command::new(program());
    let output = command.args(["run", "a.nas"]).current_dir(folder.join("below")).output().unwrap();
    assert!(output.status.success(), "{output:?}");
}

#[test]
fn limits_refuse_what_would_not_end() {
    let doubling = format!("let a=aaaaaaaa\n{}", "let a=$a$a\n".repeat(60));
    let spreading = "define x\nparam ...\nuse x $... $... $... $...\nend\nuse x a";
    let folder = folder("limits");
    for (text, code) in [
        ("repeat 50000\nrepeat 50000\nend\nend".into(), 2),
        ("for n in 0..18446744073709551615\nend".into(), 2),
        ("define x\nuse x\nend\nuse x".into(), 2),
        ("repeat 1\n".repeat(50_000), 2),
        (format!("if check cell=A\n{}", "else if check cell=A\n".repeat(10_000)), 2),
        ("vary a in 1..200\nvary b in 1..200\nwait 1s".into(), 2),
        ("wait 99999999999999999999h".into(), 2),
        ("#".repeat((1 << 20) + 1), 2),
        (doubling, 2),
        (spreading.into(), 2),
        ("ue rats=eutran\npower on\nwait 3000d".into(), 1),
    ] {
        let outcome = run_scenarios(&[&write(&folder, "a.nas", &text)]);
        let said = outcome.err + &outcome.out;
        let is_refused = said.contains("the limit of") && outcome.code == code;
        assert!(is_refused, "{}: {}", &text[..text.len().min(40)], &said[..said.len().min(300)]);
    }
}

#[test]
fn bad_input_exits_2_and_the_other_files_still_run() {
    let empty_folder = folder("no-files").display().to_string();
    let folder = folder("bad-input");
    let good = write(&folder, "good.nas", "wait 1s");
    for (path, words) in [
        (write(&folder, "empty.nas", "# nothing"), "empty.nas:1:1: the scenario has no steps"),
        (write(&folder, "binary.nas", [0, 1, 2]), "binary"),
        (write(&folder, "no-mark.nas", b"w\0a\0i\0t\0"), "UTF-16 with no byte order mark"),
        (
            write(&folder, "latin.nas", b"# caf\xe9\nlet a=caf\xe9"),
            "latin.nas:2:5: this is not UTF-8",
        ),
        (folder.join("missing.nas").display().to_string(), "missing.nas: "),
    ] {
        let outcome = run_scenarios(&[&path, &good]);
        assert_eq!(
            (outcome.code, outcome.out.as_str()),
            (2, "PASS good\n1 passed, 0 failed, 1 not valid\n")
        );
        assert!(outcome.err.contains(words), "{}", outcome.err);
    }
    for arguments in [
        &[empty_folder.as_str()][..],
        &[&good, "-k", "other"],
        &[&good, "--html", &good],
        &["--builtin", "nothing"],
        &[],
    ] {
        let outcome = run_scenarios(arguments);
        assert_eq!((outcome.code, outcome.out.as_str()), (2, ""), "{arguments:?}");
    }
    assert_eq!(fs::read_to_string(good).unwrap(), "wait 1s");
}

#[test]
fn how_a_file_is_saved_or_typed_changes_nothing() {
    let folder = folder("spellings");
    let text = fs::read_to_string(in_repository("conformance/36.523-1/9.2.1.2.13.nas")).unwrap();
    let ladder = |content: &[u8]| {
        let outcome = run_scenarios(&[&write(&folder, "a.nas", content), "--ladder"]);
        assert_eq!(outcome.code, 0, "{}{}", outcome.err, outcome.out);
        outcome.out.to_lowercase()
    };
    let expected = ladder(text.as_bytes());
    let utf16 = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let texts = [
        format!("\u{feff}{}", text.replace('\n', "\r\n")),
        text.replace('\n', "\r"),
        text.replace('\n', " \n\n\t\n"),
        text.replace(' ', "\t"),
        text.replace('=', " = "),
        text.to_uppercase(),
        text.to_lowercase(),
    ];
    for content in texts.map(String::into_bytes).into_iter().chain([utf16]) {
        assert_eq!(ladder(&content), expected);
    }
}

//! A report is written whole or not at all, and never over an input or another report.

use std::collections::BTreeMap;
use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::common::{self, Run, folder, write};

/// A folder with a scenario, a preamble of its, and two old reports.
fn project(test: &str) -> PathBuf {
    let folder = folder(test);
    write(&folder, "mine.txt", "use own");
    write(&folder, "cases/a.nas", "use own");
    write(&folder, "preambles/own.nas", "use registered");
    write(&folder, "old.xml", "old");
    write(&folder, "old.html", "old");
    folder
}

/// Runs a line of the shell there, in which `$0` is the program.
fn shell(folder: &Path, line: &str) -> Run {
    let mut command = Command::new("sh");
    let output =
        command.args(["-c", line]).arg(common::program()).current_dir(folder).output().unwrap();
    let text = |octets| String::from_utf8(octets).unwrap();
    Run { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

fn contents(folder: &Path) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
    let mut all = BTreeMap::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            all.extend(contents(&path));
        }
        all.insert(path.clone(), fs::read(&path).ok());
    }
    all
}

#[test]
fn a_run_that_is_refused_or_cannot_write_changes_no_file() {
    let folder = project("refused-reports");
    let links = "ln -s mine.txt soft; ln mine.txt hard; ln cases/a.nas found; ln old.xml twin; \
        ln preambles/own.nas used; ln -s new.xml dangling; ln -s other.nas to-nas; ln -s loop loop";
    assert_eq!(shell(&folder, links).code, 0);
    let before = contents(&folder);
    for (line, words) in [
        ("$0 run mine.txt --html mine.txt", "over a scenario"),
        ("$0 run mine.txt --junit old.xml --pcap cases/../mine.txt", "over a scenario"),
        ("$0 run mine.txt --html soft", "over a scenario"),
        ("$0 run soft --html $PWD/mine.txt", "over a scenario"),
        ("$0 run mine.txt --html hard", "over a scenario"),
        ("$0 run cases --html found", "over a scenario"),
        ("$0 run cases --html used", "or a preamble"),
        ("$0 run missing --html ./missing", "over a scenario"),
        ("$0 run /dev/stdin --html mine.txt < mine.txt", "over a scenario"),
        ("$0 run cases --html to-nas", ".nas file"),
        ("$0 run cases --junit new.xml --html ./new.xml", "share a file"),
        ("$0 run cases --junit new.xml --html dangling", "share a file"),
        ("$0 run cases --junit old.xml --html twin", "share a file"),
        ("$0 run cases --junit /dev/stdout --html /dev/fd/1", "share a file"),
        ("$0 run cases --junit old.xml --json >> old.xml", "share standard output"),
        ("$0 run cases --junit old.xml --html nowhere/a.html", "nowhere/a.html: No such"),
        ("$0 run cases --junit old.xml --html cases", "is a directory"),
        ("$0 run cases --junit old.xml --html new/", "is a directory"),
        ("$0 run cases --junit old.xml --html loop", "symbolic links"),
        ("$0 run cases -k nothing --junit old.xml --html new.html", "no scenario matches"),
        // The XML fits this limit, and the page does not.
        ("ulimit -f 4; $0 run cases --junit old.xml --html old.html", "old.html: File too large"),
        ("$0 run cases --junit /dev/full", "No space left"),
        ("$0 run cases --json > /dev/full", "No space left"),
        ("$0 run cases --json >> cases/a.nas", "both an input and the output"),
        ("$0 decode old.xml >> old.xml", "both an input and the output"),
        ("$0 encode < old.xml >> old.xml", "both an input and the output"),
    ] {
        let outcome = shell(&folder, line);
        assert!(outcome.code == 2 && outcome.err.contains(words), "{line}: {}", outcome.err);
        assert!(contents(&folder) == before, "{line}");
    }
}

#[test]
fn a_report_goes_through_a_link_and_keeps_its_permissions() {
    let line = "chmod 640 old.xml; ln -s old.xml link; umask 022; \
        $0 run cases --junit link --html new.html > /dev/null; stat -c '%a %F' old.xml link new.html";
    let folder = project("linked-report");
    assert_eq!(shell(&folder, line).out, "640 regular file\n777 symbolic link\n644 regular file\n");
    assert!(fs::read_to_string(folder.join("old.xml")).unwrap().ends_with("</testsuites>\n"));
}

#[test]
fn a_special_file_gets_the_report_alone() {
    let folder = project("special-files");
    let report = shell(&folder, "$0 run cases --junit a.xml > /dev/null; cat a.xml").out;
    for line in [
        "$0 run cases --junit /dev/stdout",
        "$0 run cases --junit /dev/stdout > b.xml; cat b.xml",
        "$0 run cases --junit /dev/stderr 2>&1 > /dev/null",
        "$0 run cases --junit /dev/fd/3 3>&1 > /dev/null",
        "mkfifo pipe; cat pipe & $0 run cases --junit pipe > /dev/null; wait; test -p pipe",
    ] {
        let outcome = shell(&folder, line);
        assert_eq!((outcome.code, &outcome.out), (0, &report), "{line}");
    }
    let discarded =
        shell(&folder, "$0 run cases --junit /dev/null --html /dev/null --json > /dev/null");
    assert_eq!(discarded.code, 0);
}

/// Starts a run whose lines are more than a pipe holds, and reads the first of them.
fn long_run(folder: &Path) -> std::process::Child {
    let scenario =
        write(folder, "long.nas", "use registered t3412=6min\nrepeat 3000\n1 wait 1ms\nend");
    let report = folder.join("old.xml").display().to_string();
    let mut child = common::spawn(&["run", &scenario, &scenario, "--ladder", "--junit", &report]);
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    child
}

#[test]
fn a_closed_pipe_does_not_cost_the_report() {
    let folder = project("closed-pipe");
    let mut child = long_run(&folder);
    drop(child.stdout.take());
    assert!(child.wait().unwrap().success());
    let report = fs::read_to_string(folder.join("old.xml")).unwrap();
    assert_eq!(report.matches("<testcase ").count(), 2);
}

#[test]
fn an_interrupted_run_leaves_the_old_report() {
    let folder = project("interrupted");
    let mut child = long_run(&folder);
    let before = contents(&folder);
    assert_eq!(shell(&folder, &format!("kill -TERM {}", child.id())).code, 0);
    assert!(!child.wait().unwrap().success());
    assert!(contents(&folder) == before);
    assert_eq!(fs::read_to_string(folder.join("old.xml")).unwrap(), "old");
}

#[test]
fn junit_has_only_the_attributes_that_jenkins_knows() {
    let report = shell(&project("junit-attributes"), "$0 run cases --junit /dev/stdout").out;
    let expected = r#"<testsuites tests="1" failures="0" errors="0">
<testsuite name="ue-nas" tests="1" failures="0" errors="0" skipped="0">
<testcase name="a" classname="cases/a.nas"></testcase>"#;
    assert!(report.contains(expected), "{report}");
}

//! Each limit of a scenario: what is at it is taken, and one more is refused.

use std::fmt::Display;
use std::fs;

use nas_sim::bench::{Bench, RecordState};
use nas_sim::settings::{Card, Value};
use nas_sim::tool::{Scenario, scenario_files};
use nas_sim::ue_nas::{Duration, Instant};

/// `attempt` gives the error for an input of that size, if there is one.
fn assert_limit<E: Display>(limit: usize, words: &str, attempt: impl Fn(usize) -> Option<E>) {
    let attempt = |size| attempt(size).map(|error| error.to_string());
    assert_eq!(attempt(limit), None, "{limit} {words}");
    let refusal = attempt(limit + 1).unwrap_or_default();
    assert!(refusal.contains(words), "{limit} {words}: {refusal}");
}

fn assert_scenario_limit(limit: usize, words: &str, text: impl Fn(usize) -> String) {
    assert_limit(limit, words, |size| {
        let checked = Scenario::parse("a.nas", &text(size)).and_then(|scenario| scenario.check());
        checked.err()
    });
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (1..=count).map(|number| line(number) + "\n").collect()
}

fn nested(depth: usize, inner: &str) -> String {
    format!("{}{inner}\n{}", "repeat 1\n".repeat(depth), "end\n".repeat(depth))
}

#[test]
fn a_scenario() {
    assert_scenario_limit(256, "256", |n| lines(n, |n| format!("variant v{n}")) + "wait 1s");
    assert_scenario_limit(256, "256", |n| format!("vary n in 1..{n}\nwait 1s"));
    assert_scenario_limit(1000, "1000", |n| lines(n, |n| format!("cell c{n} eutran")));
    assert_scenario_limit(16, "16", |n| nested(n, "wait 1s"));
    assert_scenario_limit(32, "32", |n| {
        let chain = lines(n - 17, |n| format!("define p{n}\nuse p{}\nend", n - 1));
        format!("define p0\nwait 1s\nend\n{chain}{}", nested(16, &format!("use p{}", n - 17)))
    });
    assert_scenario_limit(100, "100", |n| {
        format!("if check cell=A\n{}end", "else if check cell=B\nwait 1s\n".repeat(n))
    });
    assert_scenario_limit(3660 * 86_400_000, "3,660 days", |n| format!("wait {n}ms"));
}

#[test]
fn a_variant_unrolled() {
    assert_scenario_limit(50_000, "50000 steps", |n| {
        format!("wait 1s\nrepeat {}\n1 wait 1s\nend", n - 1)
    });
    // The two statements, 999 rounds with a statement and 998 rounds of their own, and the rest.
    assert_scenario_limit(1_000_000, "1000000 statements", |n| {
        format!("wait 1s\nrepeat 999\nrepeat 998\nend\nend\nrepeat {}\nend", n - 999_003)
    });
    assert_scenario_limit(100_000, "100000", |n| format!("wait 1s\nlet{}", " a=b".repeat(n)));
    assert_scenario_limit(256 << 10, "256 KiB", |n| {
        format!("wait 1s\nlet a=x\nlet b=${{a}}{}", "x".repeat(n - 3))
    });
    // Each word after a keyword counts with the space before it.
    assert_scenario_limit(32 << 20, "32 MiB", |n| {
        let word = |length: usize| format!("let a={}", "x".repeat(length - 3));
        format!("wait 1s\nrepeat 255\n{}\nend\n{}", word(1 << 17), word(n - (255 << 17) - 7))
    });
}

#[test]
fn files_and_folders() {
    let folder = tempfile::tempdir().unwrap();
    assert_limit(1 << 20, "1 MiB", |n| {
        let path = folder.path().join("a");
        fs::write(&path, "#".repeat(n)).unwrap();
        Scenario::read(&path).err()
    });
    assert_limit(32, "32", |n| {
        let deepest = folder.path().join("d/".repeat(n));
        fs::create_dir_all(&deepest).unwrap();
        fs::write(deepest.join("a.nas"), "").unwrap();
        scenario_files(&[folder.path().into()]).err()
    });
}

#[test]
fn expiries() {
    assert_limit(5, "limit of 5", |n| {
        let mut bench = Bench::default();
        bench.replace_card(Card::default(), true).unwrap();
        bench.power_on(RecordState::Intact, true).unwrap();
        bench.set_budget(5);
        (0..n).find_map(|_| bench.tick(Instant::ZERO + Duration::from_hours(100)).err())
    });
}

#[test]
fn a_setting_that_must_last_is_kept_once() {
    let [one, other] = ["1453422a8061", "0x1453422A8061"].map(|text| <&[u8]>::read(text).unwrap());
    assert!(std::ptr::eq(one, other));
}

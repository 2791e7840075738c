//! Bad input is refused with its place and cause, and harmless differences change nothing.

use std::fs;

use nas_sim::{ErrorKind, Simulation};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::{folder, in_repository, run, write};

#[test]
fn a_mistake_has_its_line_its_column_and_the_nearest_name() {
    #[rustfmt::skip]
    let cases = [
        ("\n4 exepct ATTACH-REQUEST", "2:3", "`expect`"),
        ("expect ATACH-REQUEST", "1:8", "`ATTACH-REQUEST`"),
        ("expect ATTACH-ACCEPT", "1:8", "the UE never sends ATTACH ACCEPT"),
        ("expect TRACKING-AREA-UPDATE-REQUEST\n\told-guit=GUTI-1", "2:2", "`old-guti`"),
        ("expect TRACKING-AREA-UPDATE-REQUEST last-vistied-tai=TAI-1", "1:37", "`last-visited-registered-tai`"),
        ("expect TRACKING-AREA-UPDATE-REQUEST guti=GUTI-1", "1:37", "could be `additional-guti` or `old-guti`"),
        ("expect TRACKING-AREA-UPDATE-REQUEST old-guti=GUIT-1", "1:46", "`GUTI-1`"),
        ("expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=ta-updatin", "1:53", "`ta-updating`"),
        ("expect TRACKING-AREA-UPDATE-REQUEST eps-update-type.activ-flag=1", "1:37", "`active-flag`"),
        ("expect SERVICE-REQUEST withn 10s", "1:24", "`within`"),
        ("expect SERVICE-REQUEST\n  withn 10s", "2:3", "`within`"),
        ("expect SERVICE-REQUEST establishmnet=mo-data", "1:24", "`establishment`"),
        ("expect SERVICE-REQUEST establishment=mo-dta", "1:38", "`mo_data`"),
        ("expect SERVICE-REQUEST within 10", "1:31", "not a time"),
        ("expect SERVICE-REQUEST on Z", "1:27", "unknown cell `Z`"),
        ("12 wait 1s\nexpect SERVICE-REQUEST after 1s from 21", "2:38", "`12`"),
        ("expect SERVICE-REQUEST others=absnet", "1:31", "`absent`"),
        ("send ATTACH-REJECT others=absent", "1:20", "is for `expect`"),
        ("send ATTACH-REJECT cause=3|6", "1:20", "one value"),
        ("send ATTACH-REJECT cause=300", "1:26", "not valid"),
        ("send EMM:ATTACH-REJECT cause=@saved", "1:24", "unknown saved value"),
        ("use registerd", "1:5", "`registered`"),
        ("use registered t3421=1min", "1:16", "`t3412-value`"),
        ("cell A eutran plnm=001-01", "1:15", "`plmn`"),
        ("cell A eutarn", "1:8", "`eutran`"),
        ("cells A=servng", "1:9", "`serving`"),
        ("ue mdoe=ps", "1:4", "`mode`"),
        ("usim low-priority=maybe", "1:19", "yes or no"),
        ("user atach", "1:6", "`attach`"),
        ("user attach apn=x", "1:13", "unknown setting"),
        ("user select-manually", "1:6", "needs `plmn`"),
        ("check emm=REGISTERED.NORMAL-SERVCE", "1:11", "`EMM-REGISTERED.NORMAL-SERVICE`"),
        ("check T3411=runing", "1:13", "`running`"),
        ("check eps-status!=hmoe", "1:19", "`home`"),
        ("check connected!=ye", "1:18", "`yes`"),
        ("observe no relase", "1:12", "`release`"),
        ("release falure", "1:9", "`failure`"),
        ("let cause=3\nwait $caues", "2:6", "`cause`"),
        ("repeat 2\nwait 1s", "1:1", "no `end`"),
        ("end", "1:1", "no block"),
        ("\u{1b}[32m# green", "1:1", "control character"),
        ("user connect \"ims", "1:14", "not closed"),
    ];
    let mut wrong = vec![];
    for (steps, place, words) in cases {
        let error = Simulation::new().run(steps).expect_err(steps);
        let text = error.to_string();
        if error.kind() != ErrorKind::Mistake
            || !text.starts_with(&format!("steps:{place}: "))
            || !text.contains(words)
        {
            wrong.push(format!("{steps}\n  gave: {text}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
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
        let outcome = run(&[&write(&folder, "a.nas", &text)]);
        let said = outcome.err + &outcome.out;
        let is_refused = said.contains("the limit of") && outcome.code == code;
        assert!(is_refused, "{}: {}", &text[..text.len().min(40)], &said[..said.len().min(300)]);
    }
}

#[test]
fn bad_input_exits_2_and_the_other_files_still_run() {
    let folder = folder("bad-input");
    let good = write(&folder, "good.nas", "wait 1s");
    let empty_folder = crate::folder("no-files").display().to_string();
    for (path, words) in [
        (write(&folder, "empty.nas", "# nothing"), "empty.nas:1:1: the scenario has no steps"),
        (write(&folder, "binary.nas", [0, 1, 2]), "binary"),
        (folder.join("missing.nas").display().to_string(), "missing.nas: "),
    ] {
        let outcome = run(&[&path, &good]);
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
        let outcome = run(arguments);
        assert_eq!((outcome.code, outcome.out.as_str()), (2, ""), "{arguments:?}");
    }
    assert_eq!(fs::read_to_string(good).unwrap(), "wait 1s");
}

#[test]
fn how_a_file_is_saved_or_typed_changes_nothing() {
    let folder = folder("spellings");
    let text = fs::read_to_string(in_repository("conformance/36.523-1/9.2.1.2.13.nas")).unwrap();
    let ladder = |content: &[u8]| {
        let outcome = run(&[&write(&folder, "a.nas", content), "--ladder"]);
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

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_scenario_runs_or_is_refused_with_its_line(
        at in any::<prop::sample::Index>(),
        word in prop_oneof![
            select(&["", "=", "$", "${", "\"", "|", "!=", "a=@", "cause=>", "0x", "\n", "end", "containing", "on", "$...", "..", ".=."][..]).prop_map(String::from),
            "\\PC{1,6}",
        ],
        replaces in any::<bool>(),
    ) {
        let text = include_str!("../../../../conformance/36.523-1/9.2.3.1.9a.nas");
        let mut words: Vec<String> = text.split(' ').filter(|word| !word.is_empty()).map(String::from).collect();
        let victim = at.get_mut(&mut words);
        *victim = if replaces { word } else { format!("{victim}{word}") };
        if let Err(error) = Simulation::new().run(&words.join(" ").replacen("case", "#", 1)) {
            prop_assert!(error.to_string().contains("steps:"), "{}", error);
        }
    }
}

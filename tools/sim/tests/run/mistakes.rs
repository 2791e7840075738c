//! Bad input is refused with its place and cause, and harmless differences change nothing.

use nas_sim::{ErrorKind, Simulation};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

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

//! What a scenario needs of the build, and what happens where the build lacks it.

use nas_sim::Simulation;
use nas_sim::tool::{Detail, Driver, Scenario, Verdict, is_built};

use crate::report;

/// Steps for a connected UE, and the one feature that they need.
const NEEDS: [(&str, &str); 15] = [
    ("emergency", "user connect emergency=yes"),
    ("emergency", "needs emergency"),
    ("csg", "cell B csg=2"),
    ("csg", "user select-csg csg=2 plmn=001-01"),
    ("cs-fallback", "user usage voice=yes"),
    ("cs-fallback", "ue voice-centric=yes"),
    ("dedicated-bearers", "expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT"),
    ("dedicated-bearers", "send MODIFY-EPS-BEARER-CONTEXT-REQUEST tft=0x40"),
    ("bearer-resources", "user modify-bearer 5"),
    ("data-off", "ue data-off=no"),
    ("data-off", "user data-off yes"),
    ("positioning", "user send-generic hex=4008"),
    ("user-plane-ciot", "ue user-plane-ciot=yes"),
    ("zuc", "send SECURITY-MODE-COMMAND algorithms=eea2,eia3"),
    ("gsm-umts", "cell U utran"),
];

#[test]
fn a_scenario_is_skipped_with_the_name_of_what_the_build_lacks() {
    for (feature, step) in NEEDS {
        let report =
            report("x.nas", &format!("use registered-and-connected\n{step}"), Detail::Page);
        assert_eq!(report.verdict() == Verdict::Skip, !is_built(feature), "{step}");
        if !is_built(feature) {
            assert_eq!(report.headline(), format!("x (this build lacks {feature})"));
            let error = Simulation::new().run(step).unwrap_err();
            assert_eq!(
                error.to_string(),
                format!("the steps need what this build lacks: {feature}")
            );
        }
    }
}

#[test]
fn a_file_that_asks_whether_an_option_is_built_is_not_skipped_and_can_fail() {
    let text = "ue positioning=yes\nuse attaching\nif built positioning\nelse\ncheck emm=NULL\nend";
    let expected = if is_built("positioning") { Verdict::Pass } else { Verdict::Fail };
    assert_eq!(report("x.nas", text, Detail::Failures).verdict(), expected);
}

#[test]
fn a_variant_may_be_named_built() {
    let text = "variant built\nif built\ncheck emm=REGISTERED\nend";
    assert_eq!(report("x.nas", text, Detail::Failures).verdict(), Verdict::Fail);
}

#[test]
fn a_misspelt_feature_is_a_mistake_and_so_is_one_in_the_steps_for_its_absence() {
    for (text, problem) in [
        ("needs emergancy\npower on", "did you mean `emergency`"),
        ("if built cgs\npower on\nend", "did you mean `csg`"),
        ("if built csg\npower on\nelse\npower onn\nend", "did you mean `on`"),
    ] {
        let mistake = Scenario::parse("x.nas", text).unwrap().check().unwrap_err().to_string();
        assert!(mistake.contains(problem), "{mistake}");
    }
}

#[test]
fn drive_refuses_a_setting_whose_option_the_build_lacks() {
    for (feature, setting) in [
        ("cs-fallback", "voice_centric"),
        ("data-off", "data_off"),
        ("positioning", "positioning"),
        ("user-plane-ciot", "user_plane_ciot"),
    ] {
        let answer = Driver::default().answer(&format!(r#"{{"cmd":"config","{setting}":true}}"#));
        let expected = if is_built(feature) { r#""ok":true"# } else { &format!("`{feature}`") };
        assert!(answer.contains(expected), "{answer}");
    }
}

//! No step can hold because it is misspelt.

use nas_core::fields::Definition;
use nas_sim::tool::{Scenario, Verdict, builtin};
use nas_sim::ue_nas::*;
use nas_sim::words::Word;

pub fn mistake(text: &str) -> Option<String> {
    Scenario::parse("a.nas", text).and_then(|it| it.check()).err().map(|it| it.to_string())
}

/// Each text must be a mistake whose message has these words.
pub fn assert_refused(cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter_map(|(text, words)| match mistake(text) {
        Some(message) if message.contains(words) => None,
        other => Some(format!("{text}\n  gave: {other:?}")),
    });
    let wrong: Vec<_> = wrong.collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

pub fn assert_passes(text: &str) {
    for run in Scenario::parse("a.nas", text).unwrap().run(None).unwrap() {
        assert_eq!(run.verdict, Verdict::Pass, "{text}\n{:?}", run.failure);
    }
}

#[test]
fn every_word_of_an_observation_is_known() {
    assert_refused(&[
        ("observe no refused conect", "`connect`? The choices are: attach, detach, select"),
        ("observe no refused connect back-off t3936", "`t3396`"),
        ("observe no refused connect busy t3396", "nothing follows `refused connect busy`"),
        ("observe no refused busy connect", "nothing follows"),
        ("observe no refused connect call", "never follows `refused connect`"),
        ("observe no refused open rejected 256", "CAUSE-NUMBER"),
        ("observe no notice discarded replyed", "`replayed`"),
        ("observe no notice null-cipering", "`null-ciphering`"),
        ("observe no establishment grnted", "`granted`"),
        ("observe no establishment mo-signaling", "`mo-signalling`"),
        ("observe no release sp", "`ps`"),
        ("observe no release on A", "never follows"),
        ("observe no release from last", "never follows"),
        ("observe no bearer-activated 16", "BEARER"),
        ("observe no payload cm 0x090", "0xOCTETS"),
        ("observe no select 001-1", "PLMN"),
        ("observe no tlli c000001", "8-HEX-DIGITS"),
        ("observe no write-usim esp", "`eps`"),
        ("observe power-saving no", "true, false"),
        ("if observe opened cal\nend", "`call`"),
    ]);
}

#[test]
fn every_value_of_a_check_is_known() {
    assert_refused(&[
        ("check eps-reason!=limted-service", "`limited-service`? The choices are: switched-off"),
        ("check eps-reason!=back-off:t3420x", "`t3420`"),
        ("check eps-reason!=no-cell:t3402", "nothing follows"),
        ("check gprs-reason=no-cell|detched", "`detached`"),
        ("check cell!=Z", "unknown cell `Z`"),
        ("check timers!=T3410,T3141", "unknown timer"),
        ("check guti!=GUTI-99", "a GUTI such as"),
        ("check guti=running", "a GUTI such as"),
        ("check tai-list!=TAI-1,RAI-1", "a TAI"),
        ("check eps-cause!=300", "0 to 255"),
        ("check eps-next-try!=stopped", "`none`"),
        ("check eps-waiting!=attach", "`attach,T3411`"),
        ("check eps-waiting!=atach,T3411", "`attach`"),
        ("check gprs-waiting!=update,bared", "`barred`"),
        ("check gprs-waiting!=update,T3311x", "`t3311`"),
        ("check cs-waiting!=update,rejected:300", "0 to 255"),
        ("check cs-waiting-clause!=4.4.4.9", "`24.301:5.3.9`"),
        ("check cs-waiting-trigger!=24.008:4..4", "`24.301:5.3.9`"),
        ("check cs-waiting-end!=stopped", "`none`"),
        ("check bearers!=5,16", "1 to 15"),
        ("check bearer-5.apn!=inactve", "`inactive`"),
        ("check bearer-5.emergency!=ys", "`yes`"),
        ("check bearer-7.adress=none", "`bearer-7.address`"),
        ("check bearer-5.apn-ambr!=dl:10000kbps,ul:10Mbps", "`dl:10Mbps,ul:10Mbps`"),
        ("check gprs-features!=ims-vioce", "`ims-voice`"),
        ("check unsecured-redirection!=ye", "`yes`"),
        ("if check selected-plmn=01-001\nend", "PLMN"),
    ]);
}

#[test]
fn no_check_takes_any_word() {
    let choices = mistake("check x=y").unwrap();
    let names: Vec<_> = choices.split_once("choices are: ").unwrap().1.split(", ").collect();
    assert!(names.len() > 100);
    for name in names {
        let is_free_text = matches!(name, "apns" | "bearer-5.apn");
        assert_eq!(mistake(&format!("check {name}!=misspelt")).is_none(), is_free_text, "{name}");
    }
}

#[test]
fn no_subfield_of_an_uplink_takes_any_word() {
    for message in Definition::all().filter(|message| message.is_sent(Direction::Uplink)) {
        let name = format!("{}:{}", message.protocol(), message.name().replace(' ', "-"));
        for field in message.fields() {
            for subfield in field.subfields() {
                let step = format!("expect {name} {}.{subfield}!=wrong", field.name());
                assert!(mistake(&step).is_some(), "{step}");
            }
        }
    }
}

#[test]
fn a_field_takes_only_values_that_can_match() {
    assert_refused(&[
        ("expect EMM:ATTACH-REQUEST eps-mobile-identity.type!=gtui", "`guti`"),
        ("last TRACKING-AREA-UPDATE-REQUEST old-guti.plmn!=1-1", "PLMN"),
        ("if expect TRACKING-AREA-UPDATE-REQUEST old-guti=absent\nend", "mandatory"),
        ("expect TRACKING-AREA-UPDATE-REQUEST old-guti!=0xf6", "length of old-guti is 11"),
        ("expect TRACKING-AREA-UPDATE-REQUEST eps-update-type!=0x10", "half an octet"),
        ("expect PDN-CONNECTIVITY-REQUEST apn!=absnet", "`absent`"),
        ("expect PDN-CONNECTIVITY-REQUEST pti!=>first", "`=>NAME`"),
        (
            "expect PDN-CONNECTIVITY-REQUEST pti=>a\nlast PDN-CONNECTIVITY-REQUEST pti!=@a|x",
            "alone",
        ),
        ("expect EMM:SERVICE-REQUEST count!=16777216", "2^24"),
    ]);
}

#[test]
fn a_saved_value_that_cannot_be_compared_fails_its_step() {
    for saving in [
        "last ATTACH-REQUEST eps-mobile-identity=>x",
        "if check cell=B\nlast ATTACH-REQUEST ksi=>x\nend",
    ] {
        let text = format!("use attaching\n{saving}\nlast ATTACH-REQUEST eps-attach-type!=@x");
        let runs = Scenario::parse("a.nas", &text).unwrap().run(None).unwrap();
        assert!(runs[0].failure.as_ref().unwrap().problem.contains("@x holds no value"));
    }
}

#[test]
fn conditions_and_blocks_that_never_run_are_checked() {
    assert_refused(&[
        ("vary cause in 11 12\nwait 1s\nif $cause=11|1l\nend", "3:11: `$cause` is never `1l`"),
        ("variant a rat=utran\nif $rat!=utarn\nwait 1s\nend", "`utran`"),
        ("for n in 1..3\nwait 1s\nif ${n}=4\nend\nend", "The choices are: 1, 2, 3"),
        ("define x\nparam way\nwait 1s\nif $way=accept\nend\nend\nuse x way=acept", "is never"),
        ("define x\nparam way\nparam way in a b\nwait 1s\nend\nuse x way=c", "6:11: unknown value"),
        ("define x\nparam way\nparam way in a b\nif $way=c\nend\nend\nuse x way=a", "a, b"),
        ("vary cause in 11\nif cause=11\nend", "`if $cause=11`"),
        ("if emm=REGISTERED\nend", "`if check emm=REGISTERED`"),
        ("variant a\nif a|check\nend", "unknown variant"),
        ("variant a\nif a\nwait 1s\nelse\nchek cell=A\nend", "5:1: unknown statement"),
        ("variant a\nvariant b\nwait 1s\nif a\nif b\nwait 1x\nend\nend", "6:6"),
        ("wait 1s\nrepeat 0\nobserve no relase\nend", "`release`"),
        ("define x\nparam a b=1s\nwait $a\nwait $b\nsilnce\nend\nwait 1s", "5:1"),
        ("let cause=3\nlet cuase=6\nsend ATTACH-REJECT cause=$cause", "2:5: `cuase` is never used"),
        ("let a!=b", "no meaning"),
        ("use gprs-registered p-tmsi!=P-TMSI-2", "no meaning"),
    ]);
    assert_passes("vary n in 1 2\nif $n=1\nwait 1s\nelse if $n=2\nwait 2s\nelse\nwait ${n}s\nend");
    assert_passes("variant a x=1\nvariant b x=2\nwait 1s\nif a\nif $x=2\nwait 1s\nend\nend");
    assert_passes("define unused\nparam time\nwait $time\nend\nwait 1s");
}

#[test]
fn a_define_reads_the_variables_of_its_file() {
    let start = "vary time in 1s 2s\n0: wait 0s\n";
    for steps in [
        "define x\nwait $time\nend\nuse x",
        "define x\nparam own=$time\nwait $own\nend\nuse x",
        "define x\nwait $time\nend\ndefine y\nparam time=9s\nuse x\nend\nuse y",
        "define x\nlet time=9s\nend\nuse x\nwait $time",
        "let other=$time\nlet time=9s\ndefine x\nparam time\nwait $time\nend\nuse x time=$other",
    ] {
        let scenario = Scenario::parse("a.nas", &format!("{start}{steps}\n1: wait 0s")).unwrap();
        let runs = scenario.run(None).unwrap();
        let ends = runs.iter().map(|run| run.ladder.last().unwrap().time.as_millis());
        assert_eq!(ends.collect::<Vec<_>>(), [1000, 2000], "{steps}");
    }
    assert_refused(&[
        ("vary time in 1s\ndefine x\nwait $tiem\nend\nuse x", "did you mean `time`?"),
        ("vary time in soon\ndefine unused\nwait $time\nend\nwait 1s", "3:6: `soon` is not a time"),
    ]);
}

#[test]
fn a_word_is_not_taken_for_a_label_or_an_apn() {
    assert_refused(&[
        ("10min silence", "`silence 10min`"),
        ("30s expect ATTACH-REQUEST", "`after 30s`"),
        ("1h check T3412=stopped", "write `1h:`"),
        ("2d silence", "reads as a time"),
        ("10m silence", "reads as a time"),
        ("5mins silence", "reads as a time"),
        ("1.5s..2s observe release", "reads as a time"),
        ("silence\n  10min", "reads as a time"),
        ("wait 1s\n4silence", "put a space"),
        ("user connect emergency", "write `emergency=yes`, or `apn=emergency`"),
        ("user connect emergancy", "`emergency=yes`"),
        ("user connect ipv6", "`pdn-type=ipv6`"),
        ("cell A barred=9..0", "ends before it starts"),
    ]);
    assert_passes("14c silence\n14d silence\n1h: silence\n2s silence 5s\n3d check cell=none");
    assert_passes("user connect \"emergency\"\nuser connect apn=ipv6\nuser connect ims");
}

#[test]
fn a_value_matches_however_it_is_written() {
    assert_passes(
        "use attaching
         send ATTACH-REJECT cause=19 containing PDN-CONNECTIVITY-REJECT cause=66
         observe notice session-rejected #66
         check eps-cause=#19 eps-session-cause=0x42 guti=absent",
    );
    assert_passes(
        "use attaching
         use secure
         send ATTACH-REJECT cause=19 containing PDN-CONNECTIVITY-REJECT cause=66
         release
         check eps-reason=session-rejected eps-reason=session-rejected:66
             eps-reason=session-rejected:session-cause:66 eps-reason!=session-rejected:6",
    );
    assert_passes(
        "use registered\nuser data\nobserve establishment stmsi GUTI-1\nexpect SERVICE-REQUEST",
    );
}

#[test]
fn every_declared_word_can_be_observed() {
    fn assert_follow<T: Word>(start: &str) {
        let message = mistake(&format!("observe {start} wrong")).unwrap();
        let choices: Vec<_> = message.split_once("choices are: ").unwrap().1.split(", ").collect();
        for word in T::BARE.iter().chain(T::DETAILED) {
            assert!(choices.contains(word), "{start} {word}");
        }
    }
    assert_follow::<Indication>("");
    assert_follow::<RadioRequest>("");
    assert_follow::<Notice>("notice");
    assert_follow::<Discard>("notice discarded");
    assert_follow::<UsimList>("notice list-too-long");
    assert_follow::<RequestKind>("refused");
    assert_follow::<Reason>("refused");
    assert_follow::<CmService>("opened");
    assert_follow::<Payload>("payload");
    assert_follow::<CallType>("establishment");
    assert_follow::<RoutingIdentity>("establishment");
    assert_follow::<UsimFile>("write-usim");
}

#[test]
fn what_the_ladders_print_can_be_observed() {
    let mut outputs = std::collections::BTreeSet::new();
    for (file, text) in builtin::files(&["36.523-1".into(), "34.123-1".into()]).unwrap() {
        for run in Scenario::parse(file, text).unwrap().run(None).unwrap() {
            outputs.extend(run.ladder.iter().filter_map(|row| row.observation()));
        }
    }
    assert!(outputs.len() > 20);
    for output in outputs {
        assert_eq!(mistake(&format!("observe {output}")), None);
    }
}

//! An error leads from the words that engineers use to ours, and makes no poor guess.

use crate::spelling::{assert_refused, mistake};

#[test]
fn jargon_and_abbreviations_lead_to_the_right_word() {
    for (step, meant) in [
        ("cell A lte", "eutran"),
        ("cell A 4G", "eutran"),
        ("cell A umts", "utran"),
        ("cell A cat-nb1", "nb-iot"),
        ("cell A eutran coverage=NB-IoT", "narrowband"),
        ("ue rats=eutran,gsm", "geran"),
        ("ue edrx=81.92s", "extended-drx"),
        ("ue psm=yes", "active-time"),
        ("check rat=3g", "utran"),
        ("check lte-status=home", "eps-status"),
        ("check eps-waiting=tau,T3411", "update"),
        ("release rlf", "failure"),
        ("use tau-request", "update-request"),
        ("expect TAU-REQUEST", "TRACKING-AREA-UPDATE-REQUEST"),
        ("expect TAU", "TRACKING-AREA-UPDATE-COMPLETE` or `TRACKING-AREA-UPDATE-REQUEST"),
        ("send EMM:TAU-REJ", "EMM:TRACKING-AREA-UPDATE-REJECT"),
        ("expect RAU-REQ", "ROUTING-AREA-UPDATE-REQUEST"),
        ("expect LU-REQUEST", "LOCATION-UPDATING-REQUEST"),
        ("send LAU-ACCEPT", "LOCATION-UPDATING-ACCEPT"),
        ("send LOCATION-UPDATE-REJECT", "LOCATION-UPDATING-REJECT"),
        ("send AUTH-REQUEST", "AUTHENTICATION-REQUEST"),
        ("expect AUTH-RSP", "AUTHENTICATION-RESPONSE"),
        ("send SMC", "SECURITY-MODE-COMMAND"),
        ("expect SMC", "SECURITY-MODE-COMPLETE"),
        ("expect PDN-CONN-REQ", "PDN-CONNECTIVITY-REQUEST"),
        ("expect ESR", "EXTENDED-SERVICE-REQUEST"),
        ("send ID-REQ", "IDENTITY-REQUEST"),
        ("send EMM:ATTACH-ACCEPT edrx=81.92s", "extended-drx-parameters"),
    ] {
        let message = mistake(step).unwrap();
        assert!(message.contains(&format!("did you mean `{meant}`?")), "{step}: {message}");
    }
}

#[test]
fn a_poor_guess_gives_way_to_the_choices() {
    for (step, choice) in [
        ("cell A wifi", "geran"),
        ("ue rats=5g", "utran"),
        ("frobnicate", "silence"),
        ("send BANANA", "ATTACH-ACCEPT"),
        ("user tau", "attach"),
        ("send EMM:ATTACH-REJECT foo=1", "t3346-value"),
        ("expect SERVICE-REQUEST on Z", "24"),
    ] {
        let message = mistake(step).unwrap();
        assert!(!message.contains("did you mean"), "{message}");
        let (_, choices) = message.split_once("The choices are: ").expect(&message);
        assert!(choices.split(", ").any(|listed| listed == choice), "{message}");
    }
}

#[test]
fn a_time_with_no_code_leads_to_the_nearest() {
    assert_refused(&[
        ("send ATTACH-REJECT t3346=45min", "1:26: `45min` is not valid"),
        ("send ATTACH-REJECT t3346=45min", "the nearest are 42min and 48min"),
        ("send LOCATION-UPDATING-REJECT t3246=45min", "the nearest are 42min and 48min"),
        ("send PDN-CONNECTIVITY-REJECT back-off=45min", "the nearest are 40min and 50min"),
        ("expect EMM:ATTACH-REQUEST t3324=45s", "the nearest are 44s and 46s"),
        ("check periodic-update=45min", "the nearest are 40min and 50min"),
        ("check active-time!=45min", "the nearest are 42min and 48min"),
        ("ue extended-drx=100s", "the nearest are 81.92s and 102.4s"),
        ("check extended-drx!=80s", "the nearest are 61.44s and 81.92s"),
        ("observe no extended-drx 80s", "the nearest are 61.44s and 81.92s"),
        ("ue extended-drx=81.92", "not a cycle such as 81.92s"),
    ]);
}

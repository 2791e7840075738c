//! Each kind of step holds when it should, and fails with the right words when it should not.

use nas_core::Direction;
use nas_core::fields::Definition;
use nas_core::message::Protocol;
use nas_sim::tool::{Detail, Report, Scenario};
use nas_sim::ue_nas::{Instant, System};
use nas_sim::{ErrorKind, Simulation};

use crate::report;

pub fn after(steps: &str) -> Simulation {
    let mut simulation = Simulation::new();
    simulation.run(steps).unwrap();
    simulation
}

/// Each case runs on a copy of `start`.
pub fn assert_failures(start: &Simulation, cases: &[(&str, &str)]) {
    for (steps, words) in cases {
        let error = start.clone().run(steps).expect_err(steps);
        assert_eq!(error.kind(), ErrorKind::Failure, "{error}");
        assert!(error.to_string().contains(words), "{steps}\ngave: {error}");
    }
}

#[test]
fn a_wrong_expectation_fails_and_says_what_came() {
    let updating = after("use registered on A\n1 cells A=off B=serving");
    let request = "TRACKING-AREA-UPDATE-REQUEST";
    #[rustfmt::skip]
    assert_failures(&updating, &[
        (&format!("7 expect {request}\n  old-guti=GUTI-2"),
            "steps:2: step 7: TRACKING AREA UPDATE REQUEST old-guti: expected GUTI-2 (001-01:32770:1:00000002), got 001-01:32769:1:00000001"),
        (&format!("expect {request} old-guti!=GUTI-1"), "expected anything but GUTI-1"),
        (&format!("expect {request} eps-update-type=1|3"), "expected 1|3, got ta-updating"),
        (&format!("expect {request} last-visited-tai=absent"), "expected absent, got 001-01:1"),
        (&format!("expect {request} on A"), "cell: expected A, got B"),
        (&format!("expect {request} plain"), "header: expected plain, got integrity"),
        (&format!("expect {request} count=0"), "count: expected 0, got 2"),
        (&format!("expect {request} establishment=mo_data"), "establishment: expected mo_data, got mo-signalling"),
        (&format!("expect {request} after 1s"), "time: expected after 1s, got it after 0s"),
        (&format!("expect {request}\nexpect {request} after 26s"), "expected after 26s, got it after 25s"),
        (&format!("expect {request}\nexpect {request} within 24s"), "at 25s, 1s later"),
        (&format!("expect {request}\nwait 30s\nexpect {request} within 24s from 1"), "got it after 25s"),
        (&format!("expect {request}\nsilence 25s"), "expected silence until 25s, got unexpected TRACKING"),
        (&format!("expect {request}\nobserve release after 14s"), "expected `release` after 14s, got none"),
        (&format!("expect {request}\nwait 15s\nobserve no release"), "got `release ps` at 15s"),
        ("expect DETACH-REQUEST", "expected DETACH REQUEST, got TRACKING AREA UPDATE REQUEST on B at 0s"),
        ("expect raw 0748", "expected 0x0748, got 0x0748"),
        ("last ATTACH-REQUEST containing PDN-CONNECTIVITY-REQUEST pti=0", "procedure-transaction-identity: expected 0"),
        ("last DETACH-REQUEST", "the UE has sent no DETACH REQUEST"),
    ]);
}

#[test]
fn others_absent_fails_on_an_optional_ie_that_is_not_named() {
    let mut simulation = after("use registered-and-connected\nuser connect ims");
    let request = "PDN-CONNECTIVITY-REQUEST";
    #[rustfmt::skip]
    assert_failures(&simulation, &[
        (&format!("expect {request} pco=present others=absent"), "others: expected absent, got access-point-name=ims"),
        (&format!("last {request} others=absent apn=ims"), "got protocol-configuration-options="),
        ("last ATTACH-REQUEST others=absent containing PDN-CONNECTIVITY-REQUEST", "ATTACH REQUEST others"),
        (&format!("last ATTACH-REQUEST containing {request} others=absent"), "PDN CONNECTIVITY REQUEST others"),
    ]);
    simulation.run(&format!("expect {request} apn=ims pco=present others=absent")).unwrap();
    simulation
        .run("last ATTACH-COMPLETE others=absent containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT others=absent")
        .unwrap();
}

#[test]
fn nothing_is_done_to_the_ue_while_an_uplink_is_unexpected() {
    let stimuli = [
        "send IDENTITY-REQUEST",
        "release",
        "cells B=serving",
        "power off",
        "user detach",
        "together\nend",
    ];
    let cases = stimuli.map(|steps| (steps, "unexpected ATTACH REQUEST"));
    assert_failures(&after("cells A=serving\npower on"), &cases);

    let details = report("a.nas", "cells A=serving\n2 power on", Detail::Failures).details(false);
    assert!(details.contains("a.nas:2: step 2: unexpected ATTACH REQUEST"), "{details}");
}

#[test]
fn checks_hold_only_for_what_the_ue_shows() {
    let mut idle = after("use registered on A t3412=6min equivalent-plmns=001-02\nwait 1min");
    idle.run("check emm=REGISTERED T3412=5min T3412=4min..300s T3410=stopped eps-status=home")
        .unwrap();
    idle.run("check equivalent-plmns=001-02,001-01 guti=GUTI-1 bearers=5 bearer-6.apn=inactive")
        .unwrap();
    #[rustfmt::skip]
    assert_failures(&idle, &[
        ("check emm=REGISTERED-INITIATED", "got EMM-REGISTERED.NORMAL-SERVICE"),
        ("check emm=REGISTERED.LIMITED-SERVICE", "got EMM-REGISTERED.NORMAL-SERVICE"),
        ("check T3412=6min", "expected 6min, got 5min"),
        ("check T3410=running", "got stopped"),
        ("check equivalent-plmns=001-02", "expected 001-02"),
        ("check bearer-5.address=10.0.0.50", "expected 10.0.0.50, got 10.0.0.5"),
        ("check connected=yes", "expected yes, got no"),
        ("send IDENTITY-REQUEST", "there is no connection"),
        ("bearers", "the UE has no PS connection"),
        ("handover A", "no connection to hand over"),
        ("ue mode=cs-ps", "must be switched off"),
        ("x: wait 1s\nwait 1min\nwait 1s from x", "has passed"),
    ]);
}

#[test]
fn a_failure_in_a_preamble_names_both_places() {
    let error = Simulation::new().run("\n3 use attaching on A\n  ksi=2").unwrap_err().to_string();
    assert!(
        error.starts_with("steps:3: step 3: ATTACH REQUEST nas-key-set-identifier: expected 2"),
        "{error}"
    );
    assert!(error.contains("\n  in preambles/attaching.nas:"), "{error}");
}

#[test]
fn an_alternative_takes_a_message_only_if_it_matches() {
    let simulation = after(
        "cells A=serving
        power on
        if expect DETACH-REQUEST
            wait 1s
        else if expect ATTACH-REQUEST ksi=1
            wait 2s
        else if expect ATTACH-REQUEST ksi=none
            wait 3s
        else
            wait 4s
        end
        silence 0s",
    );
    assert_eq!(simulation.now(), Instant::from_millis(3000));
}

#[test]
fn loops_variables_and_definitions_unroll() {
    let simulation = after(
        "define pause
            param length=1s
            wait $length
        end
        let unit=min
        for n in 1..3 10
            repeat 2
                use pause length=${n}$unit
            end
            if $n=2|3
                use pause
            end
        end",
    );
    assert_eq!(simulation.now(), Instant::from_millis(32 * 60_000 + 2000));
}

#[test]
fn a_saved_value_is_sent_back() {
    after(
        "use registered-and-connected
        user connect ims
        expect PDN-CONNECTIVITY-REQUEST pti=>first
        user connect mms
        expect PDN-CONNECTIVITY-REQUEST pti!=@first
        send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST pti=@first apn=ims
        expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6
        check apns=internet,ims",
    );
}

#[test]
fn the_radio_reselects_only_when_idle_and_keeps_its_cell_on_a_tie() {
    after(
        "use registered-and-connected on M
        cells A=-60
        check cell=M
        cells A=serving
        release
        check cell=M
        together
            cells M=off
            cells M=suitable
        end
        check cell=A
        page on M
        silence
        page on A
        expect SERVICE-REQUEST on A establishment=mt-access",
    );
}

#[test]
fn a_refused_connection_loses_its_message() {
    after(
        "cells A=serving
        refuse barred
        power on
        observe establishment refused mo-signalling
        silence 1min
        unbar
        expect ATTACH-REQUEST",
    );
}

#[test]
fn a_power_cut_keeps_only_the_record_and_the_usim() {
    let off = after("use switched-off\npower cut");
    for (how, keys) in [
        ("", "ksi=1 header=integrity"),
        ("record-erased", "ksi=none plain"),
        ("record-torn", "ksi=none plain"),
    ] {
        off.clone()
            .run(&format!("power on {how}\nexpect ATTACH-REQUEST mobile-identity=GUTI-1 {keys}"))
            .unwrap();
    }
}

#[test]
fn every_downlink_message_has_valid_defaults() {
    let lte = after("use registered-and-connected");
    let utran = after("ue mode=cs-ps\ncell A utran\nuse gprs-registered-and-connected");
    for definition in Definition::all().filter(|message| message.is_sent(Direction::Downlink)) {
        let is_lte = matches!(definition.protocol(), Protocol::Emm | Protocol::Esm);
        let mut simulation = if is_lte { lte.clone() } else { utran.clone() };
        let name = definition.name().replace(' ', "-");
        let sent = simulation.run(&format!("send {}:{name} unconnected", definition.protocol()));
        sent.unwrap_or_else(|error| panic!("{definition}: {error}"));
        assert!(!simulation.ladder().contains("undecodable"), "{definition}");
    }
}

#[test]
fn a_mistake_runs_nothing_and_a_copy_goes_its_own_way() {
    let mut registered = after("use registered");
    assert_eq!(registered.run("wait 1s\npower of").unwrap_err().kind(), ErrorKind::Mistake);
    assert_eq!(registered.now(), Instant::ZERO);
    let mut copy = registered.clone();
    copy.run("use switch-off").unwrap();
    assert!(!copy.ue().status(System::Eps).has_service());
    assert!(registered.ue().status(System::Eps).has_service());
}

#[test]
fn a_long_run_keeps_only_the_rows_that_will_be_shown() {
    let scenario = Scenario::parse("a.nas", "use attaching\nwait 10h\ncheck cell=B").unwrap();
    let [whole, cut] =
        [Detail::Everything, Detail::Failures].map(|it| Report::of(&scenario, it).unwrap());
    assert!(whole.runs[0].ladder.len() > 1000 && cut.runs[0].ladder.len() <= 120);
    assert_eq!(cut.details(false), whole.details(false));
}

/// With no answer, T3410 and T3411 bring a request every 25 s until the fifth, and then T3402 runs.
#[test]
fn a_bound_counts_the_requests_in_its_time() {
    let attaching = after("1 use attaching\nfirst: wait 0s");
    for steps in [
        "expect ATTACH-REQUEST at-least=4 at-most=4 within 10min\nsilence 3min",
        "expect ATTACH-REQUEST at-least=5 at-most=5 within 100s from first",
        "expect ATTACH-REQUEST at-least=1 within 30s\nexpect ATTACH-REQUEST after 25s from last",
        "expect DETACH-REQUEST at-most=0 within 25s\nexpect ATTACH-REQUEST",
        "if expect ATTACH-REQUEST at-most=0 within 1h\nend\nexpect ATTACH-REQUEST",
    ] {
        attaching.clone().run(steps).unwrap();
    }
    #[rustfmt::skip]
    assert_failures(&attaching, &[
        ("expect ATTACH-REQUEST at-most=2 within 1h", "expected at most 2 ATTACH REQUEST within 1h, got 3, at 25s, 50s, 75s"),
        ("expect ATTACH-REQUEST at-least=4 within 99s", "expected at least 4 ATTACH REQUEST within 1min39s, got 3"),
        ("expect ATTACH-REQUEST at-most=1 within 30s from first", "got 2, at 0s, 25s"),
        ("expect ATTACH-REQUEST on B at-least=1 at-most=2 within 30s", "expected 1 to 2 ATTACH REQUEST within 30s, got none"),
        ("expect DETACH-REQUEST at-most=1 within 30s\nrelease", "unexpected ATTACH REQUEST"),
    ]);
    crate::spelling::assert_refused(&[
        ("expect ATTACH-REQUEST at-most=2", "need `within`"),
        ("expect ATTACH-REQUEST at-most=2 after 1h", "need `within`"),
        ("expect ATTACH-REQUEST at-most 2 within 1h", "write `at-most=NUMBER`"),
        ("expect ATTACH-REQUEST at-least=3 at-most=2 within 1h", "less than"),
        ("expect ATTACH-REQUEST at-least=0 within 1h", "always holds"),
    ]);
}

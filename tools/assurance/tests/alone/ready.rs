use nas_emm::testing::{Input, Invariant, Run, cells};
use nas_emm::{Check, Duration, Event, Instant, Request, Timer};
use nas_testing::Mobility;

use crate::names;

fn ready_states<M: Mobility>(back_off: Timer) -> [&'static str; 3] {
    use nas_testing::Run;
    let runs = [Run::<M>::attaching(), Run::registered(), Run::backed_off()];
    let end = runs[2].state().registration().timers().deadline(back_off);
    assert_eq!(end, Some(Instant::ZERO + Duration::from_mins(20)));
    runs.map(|run| {
        run.check().unwrap();
        run.state().machine().state_name()
    })
}

/// TS 24.301 5.5.1.2.5; TS 24.008 4.7.3.1.4 and 4.4.4.7, for cause #22.
#[test]
fn each_ready_state_is_what_its_name_says() {
    assert_eq!(
        ready_states::<nas_emm::Emm>(Timer::T3346),
        [
            "EMM-REGISTERED-INITIATED",
            "EMM-REGISTERED.NORMAL-SERVICE",
            "EMM-DEREGISTERED.ATTEMPTING-TO-ATTACH"
        ]
    );
    assert_eq!(
        ready_states::<nas_gmm::Gmm>(Timer::T3346),
        [
            "GMM-REGISTERED-INITIATED",
            "GMM-REGISTERED.NORMAL-SERVICE",
            "GMM-DEREGISTERED.ATTEMPTING-TO-ATTACH"
        ]
    );
    assert_eq!(
        ready_states::<nas_mm::Mm>(Timer::T3246),
        ["LOCATION-UPDATING-INITIATED", "MM-IDLE.NORMAL-SERVICE", "MM-IDLE.ATTEMPTING-TO-UPDATE"]
    );
}

#[test]
fn a_machine_registers_in_the_area_that_it_is_given() {
    let cell = nas_emm::Cell::eutran("262-02:4711".parse().unwrap());
    let emm = Run::registered_in(cell).unwrap();
    assert_eq!(emm.state().registration().tai_list(), [cell.tai().unwrap()]);

    let gmm = nas_gmm::testing::Run::registered_in(cells::GSM_ABROAD).unwrap();
    assert_eq!(gmm.state().registration().gprs_location().rai, cells::GSM_ABROAD.rai());
    let mm = nas_mm::testing::Run::registered_in(cells::GSM_ABROAD).unwrap();
    assert_eq!(mm.state().registration().cs_location().lai, cells::GSM_ABROAD.lai());
}

#[test]
fn a_state_that_cannot_be_reached_is_an_error_that_says_where_the_machine_stands() {
    let error = Run::registered_in(cells::LTE_BARRED).unwrap_err();
    assert_eq!(error.to_string(), "no request awaits an answer in EMM-DEREGISTERED.ATTACH-NEEDED");
    assert!(Run::registered().reject(3).is_err());
}

/// TS 24.301 5.6.1.2: only a UE with keys can send one.
#[test]
fn a_registered_emm_has_keys_for_a_service_request() {
    assert_eq!(names(&Run::registered().play(Request::DataPending)), ["SERVICE REQUEST"]);
}

#[test]
fn a_run_does_what_transition_does_when_the_event_comes_late() {
    let (mut run, late) = (Run::attaching(), Instant::ZERO + Duration::from_hours(1));
    let (state, actions) = nas_emm::transition(run.state().clone(), late, Event::PowerOff);
    assert_eq!(format!("{:?}", run.step(late, Event::PowerOff)), format!("{actions:?}"));
    assert_eq!(*run.state(), state);
}

#[test]
fn a_run_of_the_users_own_machine_reports_what_it_breaks() {
    let mut emm = Run::attaching().state().clone();
    emm.as_mut().resume_timer(Timer::T3346, Instant::ZERO + Duration::from_hours(100));
    let mut run = Run::new(emm, Instant::ZERO);
    run.release();
    assert_eq!(run.check().unwrap_err().invariant(), Invariant::Recovers);
}

/// TS 24.008 10.5.7.4: 31 units of 6 minutes.
#[test]
fn the_longest_back_off_breaks_no_invariant() {
    let mut run = Run::attaching();
    run.play(Input::downlink([0x07, 0x44, 22, 0x5f, 1, 0x5f], Check::PROTECTED));
    run.release();
    run.check().unwrap();
}

/// TS 24.301 4.4.2.3: a command that names no keys of the UE does not begin secure exchange.
#[test]
fn a_plain_message_may_follow_a_rejected_security_mode_command() {
    let mut run = Run::attaching();
    run.play(Input::downlink([0x07, 0x5d, 0x22, 0x00, 0x02, 0xf0, 0x70], Check::PROTECTED));
    assert_eq!(
        names(&run.play(Input::downlink([0x07, 0x55, 1], Check::PLAIN))),
        ["IDENTITY RESPONSE"]
    );
    run.check().unwrap();
}

/// The local detach changes no fact here, since the first one has ended the circuit registration.
#[test]
fn gmm_is_at_rest_after_a_local_imsi_detach() {
    use nas_gmm::testing::{Run, USIM};
    use nas_gmm::{Domain, Mode, RadioEvent};
    let mut config = Run::config();
    config.mode = Mode::CsPs;
    let mut run = Run::switched_on(config, &USIM, cells::UMTS);
    run.accept().unwrap();
    run.play(RadioEvent::Camped(cells::UMTS_ABROAD));
    run.play(Request::DetachFrom(Domain::Cs));
    // ROUTING AREA UPDATE ACCEPT for GPRS only, with cause #16.
    let accept = hex::decode("0809004900f1200001012510").unwrap();
    run.play(Input::downlink(accept, Check::PROTECTED));
    run.play(RadioEvent::Camped(cells::UMTS_NEXT));
    run.reject(2).unwrap();
    run.check().unwrap();
}

use std::collections::HashSet;

use nas_emm::testing::{Events, Input, Kind, Run};
use nas_emm::{Check, Duration, Event, Standalone, Timer};
use nas_testing::Mobility;
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use crate::samples;

fn share(events: Events, run: &Run, kind: Kind) -> usize {
    let inputs = samples(events.suiting(run.state(), run.now()), 100);
    inputs.iter().filter(|input| input.kind() == kind).count()
}

fn is_backed_off(emm: &Standalone) -> bool {
    emm.registration().timers().is_running(Timer::T3346)
}

fn kinds_of_sound_steps<M: Mobility>() -> HashSet<Kind> {
    let check = |step: &nas_testing::Step<M>| {
        let mut run = step.run().clone();
        run.play(step.input().clone());
        run.check().unwrap_or_else(|violation| panic!("{violation}\n{run:?}"));
        step.input().kind()
    };
    samples(nas_testing::Run::<M>::any().steps(), 200).iter().map(check).collect()
}

#[test]
fn every_kind_comes_for_each_machine_and_the_invariants_hold() {
    let all: HashSet<_> = Kind::SUPPLIED.iter().copied().collect();
    assert_eq!(kinds_of_sound_steps::<nas_emm::Emm>(), all);
    assert_eq!(kinds_of_sound_steps::<nas_gmm::Gmm>(), all);
    assert_eq!(kinds_of_sound_steps::<nas_mm::Mm>(), all);
}

#[test]
fn no_message_comes_without_a_connection_and_no_answer_without_a_request() {
    let idle = Run::registered();
    for input in samples(Events::all().suiting(idle.state(), idle.now()), 200) {
        assert!(!matches!(input.event(), Event::Downlink(..) | Event::Malformed(..)), "{input:?}");
    }
    assert!(share(Events::all(), &Run::attaching(), Kind::Reject) > 0);
}

#[test]
fn a_weight_changes_the_share_of_its_kind() {
    let attaching = Run::attaching();
    assert_eq!(share(Events::all().weight(Kind::Reject, 0), &attaching, Kind::Reject), 0);
    assert!(share(Events::all(), &attaching, Kind::Reject) < 20);
    assert!(share(Events::all().weight(Kind::Reject, 1000), &attaching, Kind::Reject) > 70);
}

#[test]
fn a_story_has_only_the_kinds_that_were_asked_for() {
    for run in samples(Run::any().events(Events::only(&[Kind::Power, Kind::Time])), 50) {
        assert!(!run.ladder().contains("camped"), "{run:?}");
    }
}

#[test]
fn the_users_own_events_mix_in_and_a_filter_keeps_events_out() {
    let status = |cause: u8| Input::downlink([0x07, 0x60, cause], Check::PROTECTED);
    let events = Events::all()
        .with(100, move |_| any::<u8>().prop_map(status))
        .filter(|input| !matches!(input.event(), Event::Wake));
    let steps = samples(Run::attaching().stories().events(events).steps(), 100);
    assert!(steps.iter().any(|step| step.input().kind() == Kind::Own));
    assert!(steps.iter().any(|step| step.input().kind() != Kind::Own));
    assert!(steps.iter().all(|step| !format!("{step:?}").contains("wake")));
}

#[test]
fn most_steps_from_a_ready_state_begin_in_it_and_with_staying_all_do() {
    let count = |steps| {
        let steps: Vec<nas_emm::testing::Step> = samples(steps, 200);
        steps.iter().filter(|step| is_backed_off(&step.state())).count()
    };
    assert!(count(Run::backed_off().steps()) > 100);
    assert_eq!(
        count(Run::backed_off().stories().length(3..=9).staying(is_backed_off).steps()),
        200
    );
}

#[test]
fn a_story_is_as_long_as_asked_and_time_adds_up() {
    let minute = |_: &_| Just(Input::from(Event::Wake).after(Duration::from_mins(1)));
    let stories = Run::backed_off().stories().events(Events::only(&[]).with(1, minute));
    let ready = Run::backed_off().event_count();
    for run in samples(stories.length(2..=4), 20) {
        let more = run.event_count() - ready;
        assert!((2..=4).contains(&more));
        assert_eq!(run.now().as_millis(), 60_000 * more as u64);
    }
}

#[test]
fn a_mix_that_cannot_happen_is_an_error_and_no_hang() {
    let steps = Run::registered().stories().events(Events::only(&[Kind::Accept])).steps();
    let error = steps.new_tree(&mut TestRunner::deterministic()).err().unwrap();
    assert_eq!(error.message(), "none of these events can happen in the first state");
}

#[test]
fn so_is_a_condition_that_does_not_hold_at_the_start() {
    let stories = Run::registered().stories().staying(is_backed_off);
    let error = stories.new_tree(&mut TestRunner::deterministic()).err().unwrap();
    assert!(error.message().contains("`staying` does not hold"));
}

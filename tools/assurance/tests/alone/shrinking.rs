use nas_emm::testing::{Events, Input, Run};
use nas_emm::{Check, Event, Registered, State, transition};
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestError, TestRunner};

/// The shrunk value on which a claim fails.
fn refute<S: Strategy>(seed: u64, strategy: S, claim: impl Fn(&S::Value) -> bool) -> S::Value {
    let config = ProptestConfig {
        rng_seed: RngSeed::Fixed(seed),
        cases: 1000,
        failure_persistence: None,
        ..ProptestConfig::default()
    };
    let result = TestRunner::new(config).run(&strategy, |value| {
        prop_assert!(claim(&value));
        Ok(())
    });
    match result {
        Err(TestError::Fail(_, value)) => value,
        other => panic!("the claim stood: {:?}", other.is_ok()),
    }
}

/// The shortest is: USIM, power, cell, accept, and the reason to update.
#[test]
fn a_run_shrinks_to_a_short_story() {
    for seed in 0..5 {
        let run = refute(seed, Run::any(), |run| {
            run.state().machine().state() != State::TrackingAreaUpdatingInitiated
        });
        assert_eq!(run.state().machine().state(), State::TrackingAreaUpdatingInitiated);
        assert!(run.event_count() <= 7, "{run:?}");
    }
}

#[test]
fn a_step_shrinks_and_prints_the_event_under_test_with_what_it_did() {
    let step = refute(1, Run::registered().steps(), |step| {
        let (emm, _) = transition(step.state(), step.now(), step.event());
        emm.machine().state() != State::Registered(Registered::NoCellAvailable)
    });
    assert_eq!(step.run().event_count(), Run::registered().event_count());
    let printed = format!("{step:?}");
    let (_, last) = printed.split_once("the step under test").unwrap();
    assert!(last.contains("EMM-REGISTERED.NO-CELL-AVAILABLE"), "{printed}");
}

#[test]
fn the_users_own_event_shrinks_by_its_own_strategy() {
    let status = |cause: u8| Input::downlink([0x07, 0x60, cause], Check::PROTECTED);
    let events = Events::all().with(50, move |_| any::<u8>().prop_map(status));
    let step = refute(1, Run::attaching().stories().events(events).steps(), |step| {
        cause_of(step.event()) < 200
    });
    assert_eq!(cause_of(step.event()), 200);
}

#[test]
fn shrinking_keeps_the_least_length_and_goes_on_beside_another_strategy() {
    let stories = Run::registered().stories().length(3..=9);
    let (run, number) = refute(1, (stories, any::<u32>()), |(_, number)| *number < 1000);
    assert_eq!(run.event_count(), Run::registered().event_count() + 3);
    assert_eq!(number, 1000);
}

fn cause_of(event: Event<'_>) -> u8 {
    match event {
        Event::Downlink(message, _) if message.name() == "EMM STATUS" => message.octets()[2],
        _ => 0,
    }
}

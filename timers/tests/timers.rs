//! The table against a model, the lengths against the specifications, and clocks that wrap.

use std::collections::BTreeMap;

use nas_timers::{Coverage, Duration, Instant, Length, TickClock, Timer, TimerTable};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn timer() -> impl Strategy<Value = Timer> {
    prop::sample::select(&Timer::ALL[..Timer::T3210 as usize])
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn a_late_wake_gets_each_expiry_once_in_deadline_order(
        changes in prop::collection::vec((timer(), prop::option::of(0..50u64)), 0..60),
        now in 0..60u64,
    ) {
        let (mut table, mut model) = (TimerTable::new(), BTreeMap::new());
        for (timer, deadline) in changes {
            match deadline.map(Instant::from_millis) {
                Some(deadline) => {
                    table.start(timer, deadline);
                    model.insert(timer, deadline);
                }
                None => prop_assert_eq!(table.stop(timer), model.remove(&timer).is_some()),
            }
            prop_assert_eq!(table.deadline(timer), model.get(&timer).copied());
        }
        let now = Instant::from_millis(now);
        let mut due: Vec<_> = model.extract_if(.., |_, at| *at <= now).collect();
        due.sort_by_key(|&(timer, at)| (at, timer));
        let expired: Vec<_> = std::iter::from_fn(|| table.take_expired(now)).collect();
        prop_assert_eq!(expired, due.iter().map(|due| due.0).collect::<Vec<_>>());

        let mut fresh = TimerTable::new();
        model.into_iter().for_each(|(timer, at)| fresh.start(timer, at));
        prop_assert_eq!(table, fresh);
    }

    #[test]
    fn a_wrapping_counter_loses_no_time(start: u32, steps: Vec<u32>) {
        let (mut clock, mut ticks, mut total) = (TickClock::new(start), start, 0u64);
        for step in steps {
            ticks = ticks.wrapping_add(step);
            total += u64::from(step);
            prop_assert_eq!(clock.now(ticks).as_millis(), total);
        }
    }
}

#[test]
fn a_wrapping_counter_reaches_a_deadline_400_days_away() {
    let deadline = Instant::ZERO + Duration::from_hours(400 * 24);
    let mut ticks = u32::MAX - 5;
    let mut clock = TickClock::new(ticks);
    let mut wakes = 0;
    while clock.now(ticks) < deadline {
        ticks = ticks.wrapping_add(clock.ticks_until(Some(deadline)));
        wakes += 1;
    }
    assert_eq!((clock.now(ticks), wakes), (deadline, 17));
    assert_eq!(clock.ticks_until(None), u32::MAX / 2);
}

#[test]
fn lengths_follow_the_coverage() {
    let fixed = |secs| Length::Fixed(Duration::from_secs(secs));
    for (timer, normal, enhanced, narrowband) in [
        (Timer::T3410, 15, 85, 255),
        (Timer::T3417, 5, 51, 245),
        (Timer::T3411, 10, 10, 10),
        (Timer::T3402, 720, 720, 720),
        (Timer::T3482, 8, 16, 188),
    ] {
        assert_eq!(timer.length(Coverage::Normal), fixed(normal));
        assert_eq!(timer.length(Coverage::Enhanced), fixed(enhanced));
        assert_eq!(timer.length(Coverage::Narrowband), fixed(narrowband));
    }
    let half_hour_to_hour = Length::Between(Duration::from_mins(30), Duration::from_hours(1));
    assert_eq!(Timer::T3247.length(Coverage::Narrowband), half_hour_to_hour);
    assert_eq!(Timer::T3447.length(Coverage::Normal), Length::Given);
}

#[test]
fn session_timers_have_no_slot() {
    let mut table = TimerTable::new();
    table.start(Timer::T3380, Instant::ZERO);
    assert!(!table.is_running(Timer::T3380));
    assert_eq!(table.next(), None);
}

#[test]
fn time_prints_and_saturates() {
    assert_eq!(Duration::from_millis(5_415_250).to_string(), "1h30min15s250ms");
    assert_eq!(Duration::from_mins(1).to_string(), "1min");
    assert_eq!(Duration::ZERO.to_string(), "0s");
    assert_eq!(Timer::T3417ExtMt.to_string(), "T3417ext-mt");
    let (end, second) = (Instant::from_millis(u64::MAX), Duration::from_secs(1));
    assert_eq!(end + second, end);
    assert_eq!(Instant::ZERO - end, Duration::ZERO);
    assert_eq!((second + second - second, second - (second + second)), (second, Duration::ZERO));
}

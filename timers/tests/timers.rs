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
        (Timer::T3416, 30, 48, 270),
        (Timer::T3417, 5, 51, 245),
        (Timer::T3418, 20, 38, 260),
        (Timer::T3420, 15, 33, 255),
        (Timer::T3421, 15, 45, 255),
        (Timer::T3430, 15, 77, 255),
        (Timer::T3449, 5, 51, 245),
        (Timer::T3411, 10, 10, 10),
        (Timer::T3402, 720, 720, 720),
        (Timer::T3480, 8, 16, 188),
        (Timer::T3481, 8, 16, 188),
        (Timer::T3482, 8, 16, 188),
        (Timer::T3492, 6, 14, 186),
    ] {
        assert_eq!(timer.length(Coverage::Normal), fixed(normal));
        assert_eq!(timer.length(Coverage::Enhanced), fixed(enhanced));
        assert_eq!(timer.length(Coverage::Narrowband), fixed(narrowband));
    }
    let half_hour_to_hour = Length::Between(Duration::from_mins(30), Duration::from_hours(1));
    assert_eq!(Timer::T3247.length(Coverage::Narrowband), half_hour_to_hour);
    assert_eq!(Timer::T3447.length(Coverage::Normal), Length::Given);
}

/// TS 24.008 4.1.1.6 and 11.2, TS 24.301 10.2.
#[test]
fn random_lengths_have_their_default_ranges() {
    for (timer, least, most) in [
        (Timer::T3245, 12 * 60, 24 * 60),
        (Timer::T3246, 15, 30),
        (Timer::T3346, 15, 30),
        (Timer::T3396, 10, 30),
        (Timer::T3448, 15, 30),
    ] {
        let range = Length::Between(Duration::from_mins(least), Duration::from_mins(most));
        assert_eq!(timer.length(Coverage::Normal), range, "{timer}");
    }
}

#[test]
fn a_timer_stays_suspended_until_it_is_itself_started_or_stopped() {
    let suspended = |table: &TimerTable| -> Vec<_> {
        Timer::ALL.iter().copied().filter(|&timer| table.is_suspended(timer)).collect()
    };
    let mut table = TimerTable::new();
    assert!(!table.suspend(Timer::T3410));
    for timer in [Timer::T3410, Timer::T3430] {
        table.start(timer, Instant::ZERO);
        assert!(table.suspend(timer));
    }
    table.start(Timer::T3418, Instant::ZERO);
    table.stop(Timer::T3418);
    assert_eq!((suspended(&table), table.next()), (vec![Timer::T3410, Timer::T3430], None));

    table.start(Timer::T3410, Instant::ZERO);
    assert_eq!(suspended(&table), [Timer::T3430]);
    assert!(!table.stop(Timer::T3430));
    assert_eq!(suspended(&table), []);
}

#[test]
fn a_table_prints_its_running_timers() {
    let mut table = TimerTable::new();
    table.start(Timer::T3410, Instant::from_millis(15_000));
    assert_eq!(format!("{table:?}"), "{T3410: Instant(15000)}");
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

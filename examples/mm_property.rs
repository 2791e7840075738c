//! A property of MM. It needs `nas-mm` with its feature `testing`, and `proptest`.

use nas_mm::{Timer, testing::Run, transition};
use proptest::{prelude::*, test_runner::RngSeed};

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn no_update_while_t3246_runs(step in Run::backed_off().steps()) {
        let (mm, actions) = transition(step.state(), step.now(), step.event());
        let updates = actions.sent().any(|it| it.message.name() == "LOCATION UPDATING REQUEST");
        prop_assert!(!(updates && mm.registration().timers().is_running(Timer::T3246)));
    }
}

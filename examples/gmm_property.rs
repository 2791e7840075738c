//! A property of GMM. It needs `nas-gmm` with its feature `testing`, and `proptest`.

use nas_gmm::{Timer, testing::Run, transition};
use proptest::{prelude::*, test_runner::RngSeed};

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn no_attach_while_t3346_runs(step in Run::backed_off().steps()) {
        let (gmm, actions) = transition(step.state(), step.now(), step.event());
        let attaches = actions.sent().any(|it| it.message.name() == "ATTACH REQUEST");
        prop_assert!(!(attaches && gmm.registration().timers().is_running(Timer::T3346)));
    }
}

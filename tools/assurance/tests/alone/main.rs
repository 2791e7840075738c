//! What a user of a lone machine gets: stand-ins, ready states, strategies and invariants.

mod events;
mod ready;
mod shrinking;
mod stand_ins;

use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

fn samples<S: Strategy>(strategy: S, count: usize) -> Vec<S::Value> {
    let mut runner = TestRunner::deterministic();
    (0..count).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

fn names(actions: &nas_emm::Actions) -> Vec<&'static str> {
    actions.sent().map(|uplink| uplink.message.name()).collect()
}

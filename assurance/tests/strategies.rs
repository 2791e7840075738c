//! The strategies give what they say.

use std::collections::HashSet;

use nas_assurance::strategies::{message, reachable};
use nas_core::fields::Definition;
use nas_core::message::Message;
use nas_sim::ue_nas::{Direction, System};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

fn samples<S: Strategy>(strategy: S, count: usize) -> Vec<S::Value> {
    let mut runner = TestRunner::deterministic();
    (0..count).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

#[test]
fn messages_of_every_kind_come_and_decode() {
    for direction in [Direction::Uplink, Direction::Downlink] {
        let kind = |definition: Definition| (definition.protocol(), definition.name());
        let decoded = |octets: &Vec<u8>| Message::decode(octets, direction).unwrap().definition();
        let seen: HashSet<_> =
            samples(message(direction), 1500).iter().map(decoded).map(kind).collect();
        let all = Definition::all().filter(|definition| definition.is_sent(direction)).map(kind);
        assert_eq!(all.filter(|kind| !seen.contains(kind)).collect::<Vec<_>>(), []);
    }
}

#[test]
fn reachable_states_have_service_in_each_system_and_in_none() {
    let systems = [System::Eps, System::Gprs, System::Cs];
    let states = samples(reachable(), 60);
    let served: Vec<_> = states
        .iter()
        .map(|state| systems.map(|system| state.ue().status(system).has_service()))
        .collect();
    assert!((0..3).all(|system| served.iter().any(|has| has[system])));
    assert!(served.contains(&[false; 3]));
}

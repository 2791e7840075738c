//! The strategies give what they say.

use std::collections::HashSet;

use nas_assurance::strategies::{message, reachable};
use nas_assurance::tool::play_octets;
use nas_core::fields::Definition;
use nas_core::message::Message;
use nas_sim::ue_nas::{Direction, System};
use proptest::collection::vec;
use proptest::prelude::any;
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

/// What the `ue` fuzz target plays, with messages that get past the decoder.
#[test]
fn well_formed_messages_behind_real_security_break_no_invariant() {
    let step = (message(Direction::Downlink), any::<[u8; 4]>());
    for (first, steps) in samples((any::<u8>(), vec(step, 12)), 200) {
        let mut octets = vec![first];
        for (mut message, [domain, kind, a, b]) in steps {
            message.truncate(255);
            octets.extend([0, message.len() as u8, domain].into_iter().chain(message));
            octets.extend([kind.max(16), a, b]);
        }
        play_octets(&octets)
            .unwrap_or_else(|found| panic!("{}: {}", found.violation, hex::encode(&octets)));
    }
}

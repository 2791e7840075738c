//! Property-tests a host's own code against states that the UE really reaches.
//!
//! `cargo run -p nas-assurance --features proptest --example property_test`

use nas_assurance::strategies::{event, message, reachable};
use nas_sim::ue_nas::{Direction, Input, Output, System, Ue};
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};

/// The code under test: a modem's status light.
fn is_lit(ue: &Ue) -> bool {
    [System::Eps, System::Gprs, System::Cs].iter().any(|system| ue.status(*system).has_service())
}

fn main() {
    let config = ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    };
    let inputs = (reachable(), event(), message(Direction::Downlink));
    let result = TestRunner::new(config).run(&inputs, |(mut state, event, pdu)| {
        state.play(event)?;
        let mut ue = state.ue().clone();
        ue.handle(state.now(), Input::Downlink(&pdu), &mut |_: Output<'_>| {});
        prop_assert!(!is_lit(&ue) || ue.registration().cell().is_some(), "lit with no cell");
        Ok(())
    });
    result.expect("the light tells the truth");
    println!("the light was never lit with no cell");
}

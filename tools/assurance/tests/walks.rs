//! Seeded random walks of the whole UE, with real security, past every invariant.

use nas_assurance::tool::{shrink, walk};

const WALKS: u32 = 48;

#[test]
fn walks_keep_the_invariants_and_most_get_registered() {
    let in_service = |seed| {
        walk(seed, 60).unwrap_or_else(|violation| {
            let found = shrink(seed, 60, violation);
            panic!("seed {seed}: {}\n{}", found.violation, found.ladder)
        })
    };
    let registered = (0..WALKS).filter(|seed| in_service(*seed) > 0).count();
    println!("{registered} of {WALKS} walks got registered");
    assert!(registered * 3 > WALKS as usize * 2, "only {registered} of {WALKS} got registered");
}

#[test]
fn walks_with_suspended_connections_keep_the_invariants() {
    // In the last, a suspension crosses the detach that ends a failed attach.
    for seed in (1_000_000..1_000_000 + WALKS).chain([1_001_118]) {
        if let Err(violation) = walk(seed, 60) {
            let found = shrink(seed, 60, violation);
            panic!("seed {seed}: {}\n{}", found.violation, found.ladder)
        }
    }
}

/// Inputs with which the `ue` fuzz target has broken an invariant.
#[test]
fn what_the_fuzzer_found_keeps_the_invariants() {
    for input in [
        "7aa4245c5d22a75d01dba71101dba5dbde",
        "946ddad9cb452dd194d9d1d3d970",
        "6563a3da2075d07061dadba361da207523d0a7d05d7975da23d0a7d05d793f",
        "cb5ed7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7a560d7d3d7d7d7d7d7d7d7d7908160609081d7d7d7d7d7d7d7d7",
    ] {
        let octets = &hex::decode(input).unwrap();
        if let Err(found) = nas_assurance::tool::play_octets(octets) {
            panic!("{}\n{}", found.ladder, found.violation);
        }
    }
}

extern crate std;

mod algorithms;
mod offer;
mod protection;
mod usim;
mod vectors;

use std::vec::Vec;

use proptest::test_runner::{Config, RngSeed};

use super::Key128;

fn octets(text: &str) -> Vec<u8> {
    hex::decode(text).unwrap()
}

fn array<const N: usize>(text: &str) -> [u8; N] {
    octets(text).try_into().unwrap()
}

fn key(text: &str) -> Key128 {
    Key128::new(array(text))
}

fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(33_401), failure_persistence: None, ..Config::default() }
}

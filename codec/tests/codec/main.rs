//! The codec through its public interface.

#![cfg(all(feature = "lte", feature = "gsm-umts", feature = "fields"))]

mod building;
mod faults;
mod generate;
mod kinds;
mod properties;
mod texts;
mod units;
mod values;

use nas_codec::message::{DecodeError, Direction, Message};
use proptest::test_runner::{Config, RngSeed};

fn octets(hex: &str) -> &'static [u8] {
    hex::decode(hex.replace(' ', "")).unwrap().leak()
}

fn downlink(hex: &str) -> Result<Message<'static>, DecodeError> {
    Message::decode(octets(hex), Direction::Downlink)
}

/// The text of a field or subfield of a downlink message.
fn text(hex: &str, path: &str) -> String {
    downlink(hex).unwrap().text(path).unwrap().to_string()
}

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(24301),
        failure_persistence: None,
        ..Config::default()
    }
}

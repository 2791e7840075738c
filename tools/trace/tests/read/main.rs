//! Hex, logs, captures and JSON, as people and their tools write them.

#![cfg(all(feature = "lte", feature = "gsm-umts"))]

#[cfg(feature = "capture")]
mod captures;
#[cfg(feature = "capture")]
mod framing;
mod json;
mod logs;
mod pasted;

fn octets(hex: &str) -> Vec<u8> {
    hex::decode(hex.replace(' ', "")).unwrap()
}

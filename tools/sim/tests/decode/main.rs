//! `ue-nas decode` and `ue-nas encode`, run as a user runs them.

#![cfg(all(feature = "lte", feature = "gsm-umts"))]

mod captures;
mod command;
#[path = "../common/mod.rs"]
mod common;
mod json;
mod logs;
mod pasted;
mod recorded;

use common::{Run, run, spawn};
use serde_json::Value;

impl Run {
    /// The name of each message, or its error.
    fn names(&self) -> Vec<String> {
        let name = |object: &Value| {
            object.get("message").unwrap_or(&object["error"]).as_str().unwrap().into()
        };
        self.objects().iter().map(name).collect()
    }
}

fn decode_json(input: impl AsRef<[u8]>) -> Run {
    run(&["decode", "--json", "-"], input)
}

fn octets(hex: &str) -> Vec<u8> {
    hex::decode(hex.replace(' ', "")).unwrap()
}

//! Each limit of `drive` and `decode`: what is at it is taken, and one more is refused.

use nas_trace::decode::{HexError, HexText};
use serde_json::json;

use crate::common;

/// `attempt` gives the error for an input of that size, if there is one.
fn assert_limit(limit: usize, words: &str, attempt: impl Fn(usize) -> Option<String>) {
    assert_eq!(attempt(limit), None, "{limit} {words}");
    let refusal = attempt(limit + 1).unwrap_or_default();
    assert!(refusal.contains(words), "{limit} {words}: {refusal}");
}

#[test]
fn drive() {
    let refusal = |command: String| {
        let answers = common::run(&["drive"], command + "\r\n{\"cmd\":\"status\"}\r").objects();
        assert_eq!((answers.len(), &answers[1]["ok"]), (2, &json!(true)));
        answers[0]["error"].as_str().map(String::from)
    };
    assert_limit(1 << 20, "1 MiB", |n| {
        refusal(format!("{{\"cmd\":\"status\"{}}}", " ".repeat(n - 16)))
    });
    assert_limit(3660 * 86_400_000, "3,660 days", |n| {
        refusal(json!({ "cmd": "advance", "ms": n }).to_string())
    });
    assert_limit(1000, "1000", |n| {
        let cell = |id| json!({ "id": id, "rat": "eutran", "plmn": "001-01", "tac": 1 });
        refusal(
            json!({ "cmd": "cells", "cells": (0..n).map(cell).collect::<Vec<_>>() }).to_string(),
        )
    });
}

#[test]
fn decode() {
    let first = |text: String| HexText::new(text.as_bytes()).next().unwrap();
    assert_limit(8 << 20, "8 MiB", |n| {
        first(format!("0754 #{}\r\n", "x".repeat(n - 6))).err().map(|it| it.to_string())
    });
    assert_limit(128 << 10, &HexError::TooLong.to_string(), |n| {
        first("07".repeat(n)).unwrap().octets.err().map(|it| it.to_string())
    });
    assert_limit(1 << 20, "4 MiB", |words| {
        let numbers =
            |numbers: &[u32]| numbers.iter().flat_map(|it| it.to_le_bytes()).collect::<Vec<_>>();
        let (block, packet) = (4 * words as u32, 4 * words as u32 - 32);
        let section = numbers(&[0x0a0d_0d0a, 28, 0x1a2b_3c4d, 1, u32::MAX, u32::MAX, 28]);
        let ethernet = numbers(&[1, 20, 1, 0, 20]);
        let start = numbers(&[6, block, 0, 0, 0, packet, packet]);
        let capture =
            [section, ethernet, start, vec![0; packet as usize], numbers(&[block])].concat();
        let outcome = common::run(&["decode", "-"], capture);
        (outcome.code != 0).then_some(outcome.err)
    });
}

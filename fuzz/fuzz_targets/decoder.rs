//! Any octets as a PDU: decoding and printing never panic, each field matches its own text, and the
//! JSON gives the same octets back.

#![no_main]

use nas_core::Direction;
use nas_core::message::Message;
use nas_trace::decode::{Reading, encode_json};

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    for direction in [Direction::Uplink, Direction::Downlink] {
        if let Ok(reading) = Reading::new(octets, Some(direction)) {
            let (_, json) = (reading.to_string(), reading.to_json());
            assert_eq!(encode_json(&json).unwrap(), octets, "{json}");
        }
        let Ok(message) = Message::decode(octets, direction) else { continue };
        for field in message.fields() {
            let text = field.to_string();
            assert!(message.matches(field.name(), &text).unwrap(), "{}={text}", field.name());
        }
    }
    let _ = Reading::new(octets, None).map_err(|error| error.to_string());
});

//! Any octets as a PDU: decoding and printing never panic, and each field matches its own text.

#![no_main]

use nas_core::Direction;
use nas_core::message::Message;
use nas_sim::decode::Reading;

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    for direction in [Direction::Uplink, Direction::Downlink] {
        let _ = Reading::new(octets, Some(direction)).map(|reading| reading.to_string());
        let Ok(message) = Message::decode(octets, direction) else { continue };
        for field in message.fields() {
            let text = field.to_string();
            assert!(message.matches(field.name(), &text).unwrap(), "{}={text}", field.name());
        }
    }
    let _ = Reading::new(octets, None).map_err(|error| error.to_string());
});

//! Any text as a scenario: it is read and compiled, or refused with a message.

#![no_main]

use nas_sim::tool::Scenario;

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    let checked = Scenario::parse("", &String::from_utf8_lossy(octets)).and_then(|it| it.check());
    assert!(checked.err().is_none_or(|mistake| !mistake.to_string().is_empty()));
});

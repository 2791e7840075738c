//! A UE is fed events, and messages of any content behind valid security. Every invariant holds.

#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    if let Err(found) = nas_assurance::tool::play_octets(octets) {
        panic!("{}\n{}", found.ladder, found.violation);
    }
});

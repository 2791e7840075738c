//! The host's part of test control (TS 36.509), as far as one loop: mode G, which sends back the user
//! data that comes over the control plane.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TestMode {
    Off,
    Active,
    Looping,
}

impl TestMode {
    /// Follows a command, and gives the answer. `None` for one that this modem does not support.
    pub fn follow(&mut self, command: &[u8]) -> Option<&'static [u8]> {
        let (next, answer): (_, &[u8]) = match (*self, command) {
            // ACTIVATE TEST MODE.
            (_, [0x0f, 0x84, _]) => (Self::Active, &[0x0f, 0x85]),
            // CLOSE UE TEST LOOP: mode G, once, with no delay.
            (Self::Active, [0x0f, 0x80, 6, 1, 0]) => (Self::Looping, &[0x0f, 0x81]),
            // OPEN UE TEST LOOP.
            (Self::Looping, [0x0f, 0x82]) => (Self::Active, &[0x0f, 0x83]),
            // DEACTIVATE TEST MODE.
            (_, [0x0f, 0x86]) => (Self::Off, &[0x0f, 0x87]),
            _ => return None,
        };
        *self = next;
        Some(answer)
    }
}

//! The name of a set of keys.

use core::fmt;

use crate::wire::{Ie, Mandatory, Writer, text};

/// A NAS key set identifier (TS 24.301 9.9.3.21) or a ciphering key sequence number
/// (TS 24.008 10.5.1.2). It prints as `3`, `mapped-3` or `none`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct KeySetId(u8);

impl KeySetId {
    const MAPPED: u8 = 8;

    /// No key is available.
    pub const NONE: Self = Self(7);

    /// A native key set, from the low three bits of `value`.
    pub const fn new(value: u8) -> Self {
        Self(value & 7)
    }

    /// A key set mapped from another system, from the low three bits of `value`.
    pub const fn mapped(value: u8) -> Self {
        Self(value & 7 | Self::MAPPED)
    }

    /// From the half octet on the air.
    pub const fn from_bits(bits: u8) -> Self {
        Self(bits & 0xF)
    }

    /// The half octet on the air.
    pub const fn bits(self) -> u8 {
        self.0
    }

    /// 0 to 6, or 7 for no key.
    pub const fn value(self) -> u8 {
        self.0 & 7
    }

    /// Whether the keys were mapped from another system. TS 24.008 leaves this bit spare.
    pub const fn is_mapped(self) -> bool {
        self.0 & Self::MAPPED != 0
    }

    /// Whether it says that no key is available.
    pub const fn is_none(self) -> bool {
        self.value() == Self::NONE.0
    }
}

impl Default for KeySetId {
    fn default() -> Self {
        Self::NONE
    }
}

impl fmt::Display for KeySetId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_mapped() {
            f.write_str("mapped-")?;
        }
        if self.is_none() {
            f.write_str("none")
        } else {
            fmt::Write::write_char(f, char::from(b'0' + self.value()))
        }
    }
}

impl Ie<'_> for KeySetId {
    fn decode(value: &[u8]) -> Option<Self> {
        value.first().copied().map(Self::from_bits)
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octet(self.0);
    }
}

impl Mandatory for KeySetId {
    const CAN_BE_FAULTY: bool = false;

    fn blank() -> Self {
        Self::NONE
    }
}

text!(
    KeySetId,
    "0 to 7 or none, after mapped- for a mapped key set",
    parse: |text, out| {
        let (flag, text) = text.strip_prefix("mapped-").map_or((0, text), |rest| (KeySetId::MAPPED, rest));
        let value: u8 = if text == "none" { 7 } else { text.parse().ok()? };
        (value <= 7).then(|| out.octet(flag | value))
    },
    exact: crate::wire::syntax::encodes_to,
    bits: &[
        crate::wire::syntax::Bits::new("value", 1, 1, 3),
        crate::wire::syntax::Bits::new("mapped", 1, 4, 4),
    ],
);

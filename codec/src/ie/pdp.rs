//! The small values of PDP contexts, which ESM also carries for a later change to GERAN or UTRAN.

use core::fmt;

use crate::message::TransactionId;
use crate::wire::{Ie, Mandatory, Writer, bits, code, text};

code! {
    /// An LLC service access point identifier (TS 24.008 10.5.6.9).
    pub struct LlcSapi(0x0f) { NOT_ASSIGNED = 0, SAPI_3 = 3, SAPI_5 = 5, SAPI_9 = 9, SAPI_11 = 11 }

    /// TS 24.008 10.5.7.2 and 10.5.7.5. Level 1 is the highest. Any other value means level 4.
    pub struct RadioPriority(0x07) { LEVEL_1 = 1, LEVEL_2 = 2, LEVEL_3 = 3, LEVEL_4 = 4 }

    /// TS 24.008 10.5.6.11. The network assigns those from 8 up.
    pub struct PacketFlowId(0x7f) { BEST_EFFORT = 0, SIGNALLING = 1, SMS = 2, TOM8 = 3 }

    /// TS 24.008 10.5.6.19.
    pub struct ConnectivityType(0x0f) { NOT_INDICATED = 0, LIPA = 1 }
}

impl LlcSapi {
    /// Whether the value has no meaning.
    pub const fn is_reserved(self) -> bool {
        !matches!(self.value(), 0 | 3 | 5 | 9 | 11)
    }
}

impl RadioPriority {
    /// As a mobile must read it: one of the four levels.
    #[must_use]
    pub const fn as_received(self) -> Self {
        if matches!(self.value(), 1..=4) { self } else { Self::LEVEL_4 }
    }
}

impl PacketFlowId {
    /// Whether the value has no meaning.
    pub const fn is_reserved(self) -> bool {
        matches!(self.value(), 4..=7)
    }
}

bits! {
    /// Where a connection's traffic may be moved to a WLAN (TS 24.008 10.5.6.20).
    pub struct WlanOffload(1) {
        in_s1_mode, with_in_s1_mode: bool = 1[1];
        in_iu_mode, with_in_iu_mode: bool = 1[2];
    }
}

/// As a linked TI (TS 24.008 10.5.6.7), or the transaction identifier that ESM gives a bearer.
impl Ie<'_> for TransactionId {
    fn decode(value: &[u8]) -> Option<Self> {
        let first = value.first()?;
        let number = match first >> 4 & 7 {
            7 => *value.get(1)?,
            number => number,
        };
        Some(Self::new(number, first & 0x80 != 0))
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octet(u8::from(self.flag()) << 7 | self.value().min(7) << 4);
        if self.value() >= 7 {
            out.octet(0x80 | self.value());
        }
    }
}

impl Mandatory for TransactionId {
    fn blank() -> Self {
        Self::new(0, false)
    }
}

/// The value, then `,flag` if the flag is set.
impl fmt::Display for TransactionId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}", self.value(), if self.flag() { ",flag" } else { "" })
    }
}

text!(TransactionId, "a number up to 127, then perhaps ,flag", parse: |text, out| {
    let (number, flag) = text.strip_suffix(",flag").map_or((text, false), |number| (number, true));
    number.parse().ok().filter(|&n| n < 0x80).map(|n| TransactionId::new(n, flag).encode(out))
});

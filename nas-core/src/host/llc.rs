//! What LLC and SNDCP need from NAS in 2G, and what they tell it.

/// Whether LLC ciphers this GMM, SM or SMS message once ciphering is on (TS 24.008 4.7.1.2).
pub const fn is_ciphered_by_llc(pdu: &[u8]) -> bool {
    // The request and the reject of an attach and of an update, and all of authentication and
    // identification (table 10.4).
    !matches!(pdu, [0x08, 0x01 | 0x04 | 0x08 | 0x0b | 0x12..=0x16 | 0x1c, ..])
}

/// The Receive N-PDU number of each PDP context in acknowledged mode (TS 24.008 10.5.5.11).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct NPduNumbers {
    value: [u8; 17],
    halves: u8,
}

impl NPduNumbers {
    /// The empty list.
    pub const NONE: Self = Self { value: [0; 17], halves: 0 };

    /// This list and one more entry. It has room for eleven, and takes only NSAPIs 5 to 15.
    pub fn with(mut self, nsapi: u8, number: u8) -> Self {
        if !(5..=15).contains(&nsapi) || self.halves >= 33 {
            return self;
        }
        for half in [nsapi, number >> 4, number & 0x0f] {
            if let Some(octet) = self.value.get_mut(usize::from(self.halves / 2)) {
                *octet |= if self.halves & 1 == 0 { half << 4 } else { half };
            }
            self.halves += 1;
        }
        self
    }

    /// The value of the IE, unless the list is empty.
    pub fn octets(&self) -> Option<&[u8]> {
        self.value.get(..usize::from(self.halves.div_ceil(2))).filter(|value| !value.is_empty())
    }
}

//! Sets of bearers.

use core::fmt;

use crate::wire::{Ie, Writer, text};

/// A set of EPS bearer identities or NSAPIs: an EPS bearer context status (TS 24.301 9.9.2.1), a
/// PDP context status or an uplink data status (TS 24.008 10.5.7.1 and 10.5.7.7).
///
/// It prints as `5,6` or `none`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ContextStatus(u16);

impl ContextStatus {
    /// No context is active.
    pub const EMPTY: Self = Self(0);

    /// Bit `n`, counted from the least significant, stands for identity `n`.
    pub const fn from_bits(bits: u16) -> Self {
        Self(bits)
    }

    /// See [`Self::from_bits`].
    pub const fn bits(self) -> u16 {
        self.0
    }

    /// The set with this identity too. One above 15 changes nothing.
    #[must_use]
    pub const fn with(self, identity: u8) -> Self {
        Self(self.0 | 1_u16.unbounded_shl(identity as u32))
    }

    /// Whether this identity is in the set.
    pub const fn contains(self, identity: u8) -> bool {
        self.0.unbounded_shr(identity as u32) & 1 != 0
    }

    /// Whether the set is empty.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The identities, lowest first.
    pub fn iter(self) -> impl Iterator<Item = u8> + Clone {
        (0..16).filter(move |&identity| self.contains(identity))
    }
}

impl FromIterator<u8> for ContextStatus {
    fn from_iter<I: IntoIterator<Item = u8>>(identities: I) -> Self {
        identities.into_iter().fold(Self::EMPTY, Self::with)
    }
}

impl Ie<'_> for ContextStatus {
    fn decode(value: &[u8]) -> Option<Self> {
        value.first_chunk().copied().map(u16::from_le_bytes).map(Self)
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octets(&self.0.to_le_bytes());
    }
}

impl fmt::Display for ContextStatus {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::write_list(self.iter(), out)
    }
}

text!(ContextStatus, "identities up to 15 such as 5,6, or none", parse: |text, out| {
    let identities = super::list_items(text).map(|item| item.parse().ok().filter(|&id| id < 16));
    identities.collect::<Option<ContextStatus>>().map(|status| status.encode(out))
});

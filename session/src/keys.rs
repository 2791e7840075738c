//! APNs and PLMNs as one word each, which is all that it takes to tell them apart.

use nas_core::facts::Facts;
use nas_core::identity::{Apn, Plmn};

/// The FNV-1a hash of an APN's network identifier in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ApnKey(pub u32);

impl ApnKey {
    /// That of a request which names no APN.
    pub const NO_APN: Self = Self(0x811c_9dc5);
    /// Stands where there is no key.
    pub const NONE: Self = Self(0);

    /// That of the APN with these octets.
    pub fn of(apn: &[u8]) -> Self {
        let mut hash = Self::NO_APN.0;
        for octet in Apn::network_identifier_in(apn) {
            hash = (hash ^ u32::from(octet.to_ascii_lowercase())).wrapping_mul(0x0100_0193);
        }
        Self(hash)
    }
}

/// A PLMN, or none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct PlmnKey(u32);

impl PlmnKey {
    pub const NONE: Self = Self(0);

    pub fn of(plmn: &Plmn) -> Self {
        let [a, b, c] = plmn.to_octets();
        Self(u32::from_le_bytes([a, b, c, 1]))
    }

    /// That of the cell.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn current(facts: &Facts) -> Self {
        facts.cell().map_or(Self::NONE, |cell| Self::of(&cell.plmn))
    }

    pub fn plmn(self) -> Option<Plmn> {
        let [a, b, c, _] = self.0.to_le_bytes();
        (self != Self::NONE).then_some(Plmn::from_octets([a, b, c]))
    }
}

//! Notices that a list has changed without keeping a copy of it.

/// FNV-1a over what is added. The odds of missing a change are one in 2³².
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fingerprint(u32);

impl Fingerprint {
    pub const EMPTY: Self = Self(0x811c_9dc5);

    pub fn add(&mut self, octets: &[u8]) {
        for &octet in octets {
            self.0 = (self.0 ^ u32::from(octet)).wrapping_mul(0x0100_0193);
        }
    }

    pub fn of(value: &impl core::hash::Hash) -> Self {
        let mut fingerprint = Self::EMPTY;
        value.hash(&mut fingerprint);
        fingerprint
    }

    /// Takes a new value, and tells whether it differs.
    pub fn update(&mut self, new: Self) -> bool {
        core::mem::replace(self, new) != new
    }
}

impl core::hash::Hasher for Fingerprint {
    fn finish(&self) -> u64 {
        self.0.into()
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn write(&mut self, octets: &[u8]) {
        self.add(octets);
    }

    /// Lengths and discriminants, which are all small.
    fn write_usize(&mut self, value: usize) {
        self.add(&[value as u8]);
    }
}

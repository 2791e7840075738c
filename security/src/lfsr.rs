//! What SNOW 3G and ZUC share: a shift register of 16 cells, and the use of their keystream.

/// A ring that is kept twice over, so that its cells always lie in order from `start`.
pub(crate) struct Lfsr {
    start: usize,
    ring: [u32; 32],
}

impl Lfsr {
    pub(crate) const EMPTY: Self = Self { start: 0, ring: [0; 32] };

    /// s0 to s15.
    #[inline(always)]
    pub(crate) fn cells(&self) -> &[u32; 16] {
        self.ring.get(self.start % 16..).and_then(<[u32]>::first_chunk).unwrap_or(&[0; 16])
    }

    /// Drops s0, and takes a new s15.
    pub(crate) fn shift(&mut self, cell: u32) {
        let at = self.start % 16;
        self.ring[at] = cell;
        self.ring[at + 16] = cell;
        self.start = at + 1;
    }
}

/// Adds a keystream to `data`.
#[inline(always)]
pub(crate) fn apply(mut keystream: impl FnMut() -> u32, mut data: &mut [u8]) {
    // Whole words are quicker, but are more code.
    if cfg!(not(target_os = "none")) {
        let words;
        (words, data) = data.as_chunks_mut();
        for word in words {
            *word = (u32::from_be_bytes(*word) ^ keystream()).to_be_bytes();
        }
    }
    let mut word = 0;
    for (index, octet) in data.iter_mut().enumerate() {
        word = if index.is_multiple_of(4) { keystream() } else { word << 8 };
        *octet ^= (word >> 24) as u8;
    }
}

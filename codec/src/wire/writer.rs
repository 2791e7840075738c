//! Output into a caller's buffer.

/// Appends octets to a buffer. Writing never fails: an overflow is remembered and shows in
/// [`finish`](Self::finish).
#[derive(Debug, Default)]
pub struct Writer<'b> {
    buffer: &'b mut [u8],
    length: usize,
    overflowed: bool,
}

impl<'b> Writer<'b> {
    /// Writes from the start of `buffer`.
    pub const fn new(buffer: &'b mut [u8]) -> Self {
        Self { buffer, length: 0, overflowed: false }
    }

    /// Appends one octet.
    // Inlined, these two would more than double the flash that each setter takes.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn octet(&mut self, octet: u8) {
        match self.buffer.get_mut(self.length) {
            Some(slot) => {
                *slot = octet;
                self.length += 1;
            }
            None => self.overflowed = true,
        }
    }

    /// Appends all of `octets`, or none if they do not fit.
    #[inline(never)]
    pub fn octets(&mut self, octets: &[u8]) {
        let room = self.buffer.get_mut(self.length..).unwrap_or_default();
        if octets.len() <= room.len() {
            self.length += copy(room, octets);
        } else {
            self.overflowed = true;
        }
    }

    /// How many octets have been written.
    pub const fn position(&self) -> usize {
        self.length
    }

    /// What was written, or `None` if it did not all fit.
    pub fn finish(self) -> Option<&'b [u8]> {
        if self.overflowed { None } else { self.buffer.get(..self.length) }
    }

    /// What has been written so far, to fill in a length or a count afterwards.
    pub(crate) fn written(&mut self) -> &mut [u8] {
        self.buffer.get_mut(..self.length).unwrap_or_default()
    }

    pub(crate) fn truncate(&mut self, length: usize) {
        self.length = self.length.min(length);
    }

    pub(crate) const fn overflowed(&self) -> bool {
        self.overflowed
    }
}

/// Copies `from` to the start of `to`, as far as both go, and returns how far that is.
#[cfg_attr(not(target_os = "none"), inline)]
#[cfg_attr(target_os = "none", inline(never))]
pub(crate) fn copy(to: &mut [u8], from: &[u8]) -> usize {
    to.iter_mut().zip(from).for_each(|(slot, octet)| *slot = *octet);
    to.len().min(from.len())
}

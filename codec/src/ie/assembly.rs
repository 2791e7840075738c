//! What the builders of variable-length values share.

use crate::wire::Writer;

/// A value being written. A part that cannot be coded spoils it, as an overflow does.
#[derive(Debug)]
pub(super) struct Assembly<'a> {
    pub out: Writer<'a>,
    spoilt: bool,
}

impl<'a> Assembly<'a> {
    pub fn new(buffer: &'a mut [u8], first_octet: u8) -> Self {
        let mut out = Writer::new(buffer);
        out.octet(first_octet);
        Self { out, spoilt: false }
    }

    pub fn spoil(&mut self) {
        self.spoilt = true;
    }

    pub fn length(&mut self, length: usize) {
        self.spoilt |= length > 0xFF;
        self.out.octet(length as u8);
    }

    pub fn length_value(&mut self, value: &[u8]) {
        self.length(value.len());
        self.out.octets(value);
    }

    pub fn finish(self) -> Option<&'a [u8]> {
        self.out.finish().filter(|_| !self.spoilt)
    }
}

/// Writes a length octet, then whatever `value` writes. `None` if that fails or is too long.
pub(super) fn with_length(
    out: &mut Writer<'_>,
    value: impl FnOnce(&mut Writer<'_>) -> Option<()>,
) -> Option<()> {
    out.octet(0);
    let start = out.position();
    value(out)?;
    let length = u8::try_from(out.position().checked_sub(start)?).ok()?;
    *out.written().get_mut(start.checked_sub(1)?)? = length;
    Some(())
}

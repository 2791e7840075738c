//! BER-TLV objects, as the card's files hold them (ISO/IEC 8825-1).

use heapless::Vec;

/// What an unused octet holds.
pub(crate) const UNUSED: u8 = 0xff;

/// The longest record, and the most data in one command.
pub(crate) const MAX_RECORD: usize = 255;

/// Octets for one record or one command.
pub(crate) type Record = Vec<u8, MAX_RECORD>;

/// Parts of some octets, which are empty beyond their end. Indexing by a range would leave a panic path
/// at opt-level `z`.
pub(crate) trait Parts {
    fn head(&self, end: usize) -> &[u8];
    fn tail(&self, start: usize) -> &[u8];
    fn tail_mut(&mut self, start: usize) -> &mut [u8];
}

impl Parts for [u8] {
    fn head(&self, end: usize) -> &[u8] {
        self.get(..end).unwrap_or_default()
    }

    fn tail(&self, start: usize) -> &[u8] {
        self.get(start..).unwrap_or_default()
    }

    fn tail_mut(&mut self, start: usize) -> &mut [u8] {
        self.get_mut(start..).unwrap_or_default()
    }
}

/// The tags and values in some octets, up to the padding or the first that is malformed. A tag of
/// several octets is given by its first.
pub(crate) struct Objects<'a>(pub(crate) &'a [u8]);

impl Objects<'_> {
    /// Whether nothing but padding is left.
    pub(crate) fn is_at_end(&self) -> bool {
        self.0.iter().all(|&octet| octet == UNUSED)
    }
}

impl<'a> Iterator for Objects<'a> {
    type Item = (u8, &'a [u8]);

    fn next(&mut self) -> Option<Self::Item> {
        let (&tag, mut rest) = self.0.split_first()?;
        if tag == UNUSED {
            return None;
        }
        if tag & 0x1f == 0x1f {
            let last = rest.iter().position(|octet| octet & 0x80 == 0)?;
            rest = rest.get(last + 1..)?;
        }
        let (length, rest) = match rest {
            [length @ 0..=0x7f, rest @ ..] | [0x81, length, rest @ ..] => {
                (u16::from(*length), rest)
            }
            [0x82, high, low, rest @ ..] => (u16::from_be_bytes([*high, *low]), rest),
            _ => return None,
        };
        let (value, rest) = rest.split_at_checked(length.into())?;
        self.0 = rest;
        Some((tag, value))
    }
}

/// The value of the first object with this tag.
pub(crate) fn find(octets: &[u8], tag: u8) -> Option<&[u8]> {
    Objects(octets).find(|object| object.0 == tag).map(|object| object.1)
}

/// Appends an object, if it fits.
pub(crate) fn put(record: &mut Record, tag: u8, value: &[u8]) -> Option<()> {
    let length = u8::try_from(value.len()).ok()?;
    record.push(tag).ok()?;
    if length >= 0x80 {
        record.push(0x81).ok()?;
    }
    record.push(length).ok()?;
    record.extend_from_slice(value).ok()
}

/// Copies as much of `from` as fits to the start of `to`.
pub(crate) fn copy(to: &mut [u8], from: &[u8]) {
    for (to, from) in to.iter_mut().zip(from) {
        *to = *from;
    }
}

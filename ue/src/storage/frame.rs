//! The outside of a stored or sleep record: header, body and checksum. See `docs/stored-state.md`.

/// A record starts with `U`, and then this letter.
#[derive(Clone, Copy)]
#[repr(u8)]
pub(crate) enum Kind {
    Stored = b'N',
    Sleep = b'S',
}

const VERSION: u8 = 1;
pub(crate) const HEADER: usize = 9;
/// The header and the checksum.
pub(crate) const FRAMING: usize = HEADER + 4;

/// The longest record, in any build.
pub const MAX_RECORD: usize = 1024;

/// Writes a record's items, and remembers if they did not fit.
pub(crate) struct Writer<'a> {
    out: &'a mut [u8],
    length: usize,
    /// Where the last item has its length.
    item_length_at: usize,
}

impl<'a> Writer<'a> {
    pub fn new(out: &'a mut [u8]) -> Self {
        Self::around(0, out)
    }

    /// For a body of this length that is in its place already.
    pub fn around(body: usize, out: &'a mut [u8]) -> Self {
        Self { out, length: HEADER + body, item_length_at: 0 }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn put(&mut self, octets: &[u8]) {
        self.out.iter_mut().skip(self.length).zip(octets).for_each(|(to, from)| *to = *from);
        self.length += octets.len();
    }

    /// An item, whose value begins with these octets.
    pub fn item(&mut self, tag: u8, value: &[u8]) -> &mut Self {
        self.item_length_at = self.length + 1;
        self.put(&[tag, 0]);
        self.and(value)
    }

    /// More of the last item's value.
    pub fn and(&mut self, more: &[u8]) -> &mut Self {
        self.put(more);
        if let Some(length) = self.out.get_mut(self.item_length_at) {
            *length = length.wrapping_add(more.len() as u8);
        }
        self
    }

    /// Adds empty items with tag 0, until the record has this many octets before its checksum.
    pub fn fill_up_to(&mut self, length: usize) {
        while self.length < length {
            self.item(0, &[]);
        }
    }

    pub fn finish(mut self, kind: Kind, generation: u32) -> Option<&'a [u8]> {
        let end = core::mem::take(&mut self.length);
        let [high, low] = (end as u16 + 4).to_be_bytes();
        self.put(&[b'U', kind as u8, VERSION, high, low]);
        self.put(&generation.to_be_bytes());
        self.length = end;
        self.put(&crc32(self.out.get(..end)?).to_be_bytes());
        self.out.get(..self.length)
    }
}

/// A whole record of a format we know.
pub(crate) struct Frame<'a> {
    pub generation: u32,
    items: &'a [u8],
}

impl<'a> Frame<'a> {
    pub fn open(record: &'a [u8]) -> Option<Self> {
        Self::open_as(Kind::Stored, record)
    }

    /// Octets after the record, such as the rest of a flash page, are ignored.
    pub fn open_as(kind: Kind, record: &'a [u8]) -> Option<Self> {
        let &[m0, m1, version, high, low, ref generation @ ..] = record.first_chunk::<HEADER>()?;
        let record = record.get(..usize::from(u16::from_be_bytes([high, low])))?;
        let (body, checksum) = record.split_last_chunk()?;
        let is_whole = [m0, m1] == [b'U', kind as u8]
            && version == VERSION
            && crc32(body) == u32::from_be_bytes(*checksum);
        if !is_whole {
            return None;
        }
        Some(Self { generation: u32::from_be_bytes(*generation), items: body.get(HEADER..)? })
    }

    pub fn body(&self) -> &'a [u8] {
        self.items
    }
}

impl<'a> Iterator for Frame<'a> {
    type Item = (u8, &'a [u8]);

    fn next(&mut self) -> Option<Self::Item> {
        let (&[tag, length], rest) = self.items.split_first_chunk()?;
        let (value, rest) = rest.split_at_checked(length.into())?;
        self.items = rest;
        Some((tag, value))
    }
}

/// Of two slots that are written in turn, the index of the one to restore: the later of those that
/// hold a whole record. Write the next record to the other.
pub fn newest_record(slots: [&[u8]; 2]) -> Option<usize> {
    let [first, second] = slots;
    match (Frame::open(first), Frame::open(second)) {
        (Some(first), Some(second)) => {
            Some(usize::from(second.generation.wrapping_sub(first.generation).cast_signed() > 0))
        }
        (Some(_), None) => Some(0),
        (None, second) => second.map(|_| 1),
    }
}

/// CRC-32/ISO-HDLC, a bit at a time: records are rare, and a table would cost 1 kB.
pub(crate) fn crc32(octets: &[u8]) -> u32 {
    let mut crc = u32::MAX;
    for &octet in octets {
        crc ^= u32::from(octet);
        for _ in 0..8 {
            crc = crc >> 1 ^ 0xedb8_8320 & (crc & 1).wrapping_neg();
        }
    }
    !crc
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_checksum_has_the_catalogued_check_value() {
        assert_eq!(super::crc32(b"123456789"), 0xcbf4_3926);
    }
}

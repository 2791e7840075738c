//! Writing the text of a value in many small pieces, at a fraction of the cost of `write!`.

use core::fmt;
use core::net::Ipv4Addr;

/// Gathers ASCII, and hands it to a formatter in long runs.
pub(crate) struct Pen<'p, 'f> {
    out: &'p mut fmt::Formatter<'f>,
    result: fmt::Result,
    length: usize,
    letters: [u8; 128],
}

/// A value that can write its text with a [`Pen`].
pub(crate) trait Spell {
    fn spell(&self, pen: &mut Pen<'_, '_>);
}

impl<'p, 'f> Pen<'p, 'f> {
    #[inline]
    pub fn write(out: &'p mut fmt::Formatter<'f>, text: impl FnOnce(&mut Self)) -> fmt::Result {
        let mut pen = Self { out, result: Ok(()), length: 0, letters: [0; _] };
        text(&mut pen);
        pen.flush();
        pen.result
    }

    #[inline(never)]
    fn flush(&mut self) {
        let letters = self.letters.get(..core::mem::take(&mut self.length)).unwrap_or_default();
        let text = str::from_utf8(letters).map_err(|_| fmt::Error);
        self.result = self.result.and(text).and_then(|text| self.out.write_str(text));
    }

    /// Appends the first `count` of `letters`.
    #[inline]
    fn first<const N: usize>(&mut self, letters: [u8; N], count: usize) -> &mut Self {
        if self.length > self.letters.len() - N {
            self.flush();
        }
        if let Some(room) = self.letters.get_mut(self.length..).and_then(<[u8]>::first_chunk_mut) {
            *room = letters;
            self.length += count;
        }
        self
    }

    #[inline]
    pub fn letter(&mut self, letter: u8) -> &mut Self {
        self.first([letter], 1)
    }

    #[inline]
    pub fn word(&mut self, word: &str) -> &mut Self {
        match self.letters.get_mut(self.length..self.length + word.len()) {
            Some(room) => {
                room.copy_from_slice(word.as_bytes());
                self.length += word.len();
            }
            None => _ = self.any(&word),
        }
        self
    }

    #[inline]
    pub fn add(&mut self, value: impl Spell) -> &mut Self {
        value.spell(self);
        self
    }

    /// Appends a value that has only `Display`.
    #[inline(never)]
    pub fn any(&mut self, value: &dyn fmt::Display) -> &mut Self {
        self.flush();
        self.result = self.result.and_then(|()| write!(self.out, "{value}"));
        self
    }

    /// The low half of `digit` in hexadecimal.
    #[inline]
    pub fn digit(&mut self, digit: u8) -> &mut Self {
        self.letter(hex_digit(digit))
    }

    /// Two digits for each octet.
    pub fn hex(&mut self, octets: &[u8]) -> &mut Self {
        for octet in octets {
            self.first([hex_digit(octet >> 4), hex_digit(*octet)], 2);
        }
        self
    }

    /// The items with commas between, or `none`.
    pub fn list(&mut self, mut items: impl Iterator<Item: Spell>) {
        match items.next() {
            Some(first) => self.add(first),
            None => self.word("none"),
        };
        items.for_each(|item| _ = self.letter(b',').add(item));
    }
}

#[inline]
fn hex_digit(half: u8) -> u8 {
    b"0123456789abcdef"[usize::from(half & 0xf)]
}

impl Spell for u32 {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        // The digits gather in a register, the first in its lowest octet.
        let (mut left, mut digits, mut count) = (*self, 0_u128, 0);
        while left != 0 || count == 0 {
            digits = digits << 8 | u128::from(b'0' + (left % 10) as u8);
            left /= 10;
            count += 1;
        }
        pen.first(digits.to_le_bytes(), count);
    }
}

impl Spell for u16 {
    #[inline]
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        u32::from(*self).spell(pen);
    }
}

impl Spell for u8 {
    #[inline]
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        let [hundreds, tens, units] = [self / 100, self / 10 % 10, self % 10].map(|n| b'0' + n);
        match self {
            0..10 => pen.letter(units),
            10..100 => pen.first([tens, units], 2),
            100.. => pen.first([hundreds, tens, units], 3),
        };
    }
}

impl Spell for Ipv4Addr {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        let [first, others @ ..] = self.octets();
        pen.add(first);
        others.into_iter().for_each(|octet| _ = pen.letter(b'.').add(octet));
    }
}

/// Gives types that have `spell` their `Display`.
macro_rules! display_as_spelt {
    ($($type:ty),*) => {$(
        impl core::fmt::Display for $type {
            fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                $crate::wire::Pen::write(out, |pen| $crate::wire::Spell::spell(self, pen))
            }
        }
    )*};
}
pub(crate) use display_as_spelt;

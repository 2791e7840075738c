//! The name of a packet data network.

use core::hash::{Hash, Hasher};
use core::str::FromStr;

use super::ParseIdentityError;
use crate::wire::{Pen, Spell, display_as_spelt};

/// How a label of no octets prints, so that text tells it from no label.
const EMPTY_LABEL: &str = "\\0";

/// An access point name (TS 23.003 9.1), such as `internet.mnc001.mcc001.gprs`.
///
/// Case is kept but does not count in comparisons. An octet that is not a letter, a digit, `-`,
/// `_` or `*` prints as `\xNN`. So does the first of `absent`, `present` or a name that starts with
/// `0x`, which mean something else as a field's text.
#[derive(Clone, Copy)]
pub struct Apn {
    length: u8,
    octets: [u8; Self::MAX_OCTETS],
}

impl Apn {
    /// The longest name, in octets on the air.
    pub const MAX_OCTETS: usize = 100;

    /// No name: the network chooses.
    pub const EMPTY: Self = Self { length: 0, octets: [0; Self::MAX_OCTETS] };

    /// From labels that each follow their length. `None` if the last is cut short or the whole is
    /// too long.
    #[inline]
    pub fn from_octets(octets: &[u8]) -> Option<Self> {
        // Checked before it is copied, so that decoding a message can leave the copy out.
        let mut rest = Some(octets).filter(|octets| octets.len() <= Self::MAX_OCTETS)?;
        while let [length, tail @ ..] = rest {
            rest = tail.get(usize::from(*length)..)?;
        }
        let mut apn = Self { length: octets.len() as u8, ..Self::EMPTY };
        crate::wire::copy(&mut apn.octets, octets);
        Some(apn)
    }

    /// The octets on the air.
    pub fn as_octets(&self) -> &[u8] {
        self.octets.get(..self.length.into()).unwrap_or(&self.octets)
    }

    /// Whether it is [`Self::EMPTY`].
    pub const fn is_empty(&self) -> bool {
        self.length == 0
    }

    /// The parts between the dots.
    pub fn labels(&self) -> impl Iterator<Item = &[u8]> {
        let mut rest = self.as_octets();
        core::iter::from_fn(move || {
            let (&length, tail) = rest.split_first()?;
            let label;
            (label, rest) = tail.split_at_checked(length.into())?;
            Some(label)
        })
    }

    /// Whether both name one network, leaving out the operator identifier (`.mncNNN.mccNNN.gprs`)
    /// that a network may add to the name a mobile asked for.
    pub fn same_network(&self, other: &Self) -> bool {
        self.network_identifier().eq_ignore_ascii_case(other.network_identifier())
    }

    /// The octets on the air, less any operator identifier.
    pub fn network_identifier(&self) -> &[u8] {
        Self::network_identifier_in(self.as_octets())
    }

    /// The [`network_identifier`](Self::network_identifier) of the APN with these octets.
    pub fn network_identifier_in(octets: &[u8]) -> &[u8] {
        const OPERATOR: &[u8; 19] = b"\x06mnc###\x06mcc###\x04gprs";
        let fits = |(octet, pattern): (&u8, &u8)| match pattern {
            b'#' => octet.is_ascii_digit(),
            _ => octet.to_ascii_lowercase() == *pattern,
        };
        let mut start = 0;
        while let Some((network, rest @ [length, ..])) = octets.split_at_checked(start) {
            if rest.len() == OPERATOR.len() && rest.iter().zip(OPERATOR).all(fits) {
                return network;
            }
            start += 1 + usize::from(*length);
        }
        octets
    }

    fn push(&mut self, octet: u8) -> Option<()> {
        *self.octets.get_mut(usize::from(self.length))? = octet;
        self.length += 1;
        Some(())
    }

    fn push_labels(&mut self, mut text: &[u8]) -> Option<()> {
        loop {
            text = self.push_label(text)?;
            match text {
                [] => return Some(()),
                [b'.', rest @ ..] => text = rest,
                _ => return None,
            }
        }
    }

    /// Takes the label that `text` starts with, and gives what follows it.
    fn push_label<'t>(&mut self, mut text: &'t [u8]) -> Option<&'t [u8]> {
        let start = self.length;
        self.push(0)?;
        if let [b'\\', b'0', rest @ ..] = text {
            return Some(rest);
        }
        let digit = |digit: &u8| char::from(*digit).to_digit(16);
        loop {
            let octet;
            (octet, text) = match text {
                [b'\\', b'x', high, low, rest @ ..] => {
                    ((digit(high)? << 4 | digit(low)?) as u8, rest)
                }
                [octet, rest @ ..] if is_plain(*octet) => (*octet, rest),
                _ => return (self.length > start + 1).then_some(text),
            };
            self.push(octet)?;
            *self.octets.get_mut(usize::from(start))? += 1;
        }
    }
}

fn is_plain(octet: u8) -> bool {
    octet.is_ascii_alphanumeric() || matches!(octet, b'-' | b'_' | b'*')
}

impl Default for Apn {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl PartialEq for Apn {
    fn eq(&self, other: &Self) -> bool {
        self.as_octets().eq_ignore_ascii_case(other.as_octets())
    }
}

impl Eq for Apn {}

impl Hash for Apn {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u8(self.length);
        self.as_octets().iter().for_each(|octet| state.write_u8(octet.to_ascii_lowercase()));
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Apn {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Apn({=[u8]:a})", self.as_octets());
    }
}

impl Spell for Apn {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        let letters = self.as_octets().iter().skip(1).map(|&octet| char::from(octet));
        let mut is_reserved = super::is_reserved(letters);
        for (index, label) in self.labels().enumerate() {
            if index > 0 {
                pen.letter(b'.');
            }
            if label.is_empty() {
                pen.word(EMPTY_LABEL);
            }
            for &octet in label {
                if !core::mem::take(&mut is_reserved) && is_plain(octet) {
                    pen.letter(octet);
                } else {
                    pen.word("\\x").hex(&[octet]);
                }
            }
        }
    }
}

display_as_spelt!(Apn);

impl FromStr for Apn {
    type Err = ParseIdentityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let mut apn = Self::EMPTY;
        if text.is_empty() || apn.push_labels(text.as_bytes()).is_some() {
            return Ok(apn);
        }
        Err(ParseIdentityError("an APN of up to 99 letters, digits and hyphens, joined by dots"))
    }
}

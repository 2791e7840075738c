//! The emergency numbers of a country (TS 24.008 10.5.3.13).

use core::fmt::{self, Write};

use super::assembly::with_length;
use crate::wire::parse::length_value;
use crate::wire::{Ie, Writer, text};

/// By their codes. The sixteenth code ends a number.
const DIGITS: &[u8; 15] = b"0123456789*#abc";
const END: u8 = 0xF;
const SERVICES: [&str; 5] =
    ["police", "ambulance", "fire-brigade", "marine-guard", "mountain-rescue"];

/// One number of an [`EmergencyNumberList`]. It prints as `112` or `112:police+ambulance`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EmergencyNumber<'a> {
    categories: u8,
    digits: &'a [u8],
}

impl<'a> EmergencyNumber<'a> {
    /// The services it reaches. From the lowest bit: police, ambulance, fire brigade, marine guard
    /// and mountain rescue.
    pub const fn categories(self) -> u8 {
        self.categories & 0x1F
    }

    /// What the user dials: `0` to `9`, `*`, `#` and `a` to `c`.
    pub fn digits(self) -> impl Iterator<Item = char> + 'a {
        let codes = self.digits.iter().flat_map(|octet| [octet & 0xF, octet >> 4]);
        codes.map_while(|code| DIGITS.get(usize::from(code)).copied().map(char::from))
    }
}

impl fmt::Display for EmergencyNumber<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.digits().try_for_each(|digit| out.write_char(digit))?;
        let mut separator = ':';
        for (_, name) in (0..).zip(SERVICES).filter(|(bit, _)| self.categories >> bit & 1_u8 != 0) {
            write!(out, "{separator}{name}")?;
            separator = '+';
        }
        Ok(())
    }
}

/// The emergency numbers of the country that the network is in. The IE holds 48 octets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EmergencyNumberList<'a>(&'a [u8]);

impl<'a> EmergencyNumberList<'a> {
    /// Codes numbers, each with its [categories](EmergencyNumber::categories), into `buffer`.
    /// `None` if they do not fit, or one is empty or holds something that is not a digit.
    pub fn new(numbers: &[(&str, u8)], buffer: &'a mut [u8]) -> Option<Self> {
        let mut out = Writer::new(buffer);
        numbers
            .iter()
            .try_for_each(|&(digits, categories)| encode(digits, categories, &mut out))?;
        out.finish().map(Self)
    }

    /// The numbers, in order. An entry with no digit is passed over, so it cannot spoil the rest.
    pub fn iter(self) -> impl Iterator<Item = EmergencyNumber<'a>> + Clone {
        self.entries().filter(|number| number.digits().next().is_some())
    }

    fn entries(self) -> impl Iterator<Item = EmergencyNumber<'a>> + Clone {
        let mut rest = self.0;
        core::iter::from_fn(move || {
            let number;
            (rest, number) = length_value(rest).ok()?;
            number.split_first().map(|(&categories, digits)| EmergencyNumber { categories, digits })
        })
    }

    /// The value as it is on the air, to store and later pass to [`Ie::decode`].
    pub const fn octets(self) -> &'a [u8] {
        self.0
    }
}

fn encode(digits: &str, categories: u8, out: &mut Writer<'_>) -> Option<()> {
    let code = |digit| DIGITS.iter().position(|known| known == digit).map(|code| code as u8);
    with_length(out, |out| {
        out.octet(categories);
        for pair in digits.as_bytes().chunks(2) {
            out.octet(pair.get(1).map_or(Some(END), code)? << 4 | code(pair.first()?)?);
        }
        (!digits.is_empty()).then_some(())
    })
}

impl<'a> Ie<'a> for EmergencyNumberList<'a> {
    fn decode(value: &'a [u8]) -> Option<Self> {
        let covered: usize = Self(value).entries().map(|number| 2 + number.digits.len()).sum();
        (covered == value.len()).then_some(Self(value))
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octets(self.0);
    }
}

impl fmt::Display for EmergencyNumberList<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::write_list(self.iter(), out)
    }
}

text!(EmergencyNumberList<'_>, "numbers such as 112,110:police+ambulance", parse: |text, out| {
    super::list_items(text).try_for_each(|item| {
        let (digits, services) = item.split_once(':').unwrap_or((item, ""));
        let categories = services.split_terminator('+').try_fold(0, |bits, name| {
            Some(bits | 1 << SERVICES.iter().position(|known| *known == name)?)
        })?;
        encode(digits, categories, out)
    })
});

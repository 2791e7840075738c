//! The name that a network gives itself (TS 24.008 10.5.3.5a).

use core::fmt::{self, Write};

use crate::wire::{Ie, Writer, septets, text};

const EXTENSION: u8 = 0x80;
const CODING_SCHEME: u8 = 0x70;
const UCS2: u8 = 0x10;
const ADD_INITIALS: u8 = 0x08;
const SPARE_BITS: u8 = 0x07;

/// TS 23.038 6.2.1, in the order of its codes. A space stands at [`ESCAPE`], as the clause has an
/// escape that is not understood shown.
const ALPHABET: &str = "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ ÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?\
    ¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
const ESCAPE: u8 = 0x1B;
const PADDING: u8 = 0x0D;
/// TS 23.038 6.2.1.1.
const ESCAPED: [(u8, char); 10] = [
    (0x0A, '\x0c'),
    (0x14, '^'),
    (0x28, '{'),
    (0x29, '}'),
    (0x2F, '\\'),
    (0x3C, '['),
    (0x3D, '~'),
    (0x3E, ']'),
    (0x40, '|'),
    (0x65, '€'),
];

/// A network's full or short name, in the GSM default alphabet or in UCS2.
///
/// The characters come from the air and may be control codes. `Display` escapes those, and also
/// spaces and commas, so the name is one token; `{:#}` leaves spaces and commas as they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NetworkName<'a> {
    header: u8,
    text: &'a [u8],
}

impl<'a> NetworkName<'a> {
    /// Codes `name` into `buffer`: in the default alphabet if it can, and otherwise in UCS2.
    /// `None` if it does not fit.
    pub fn new(name: &str, buffer: &'a mut [u8]) -> Option<Self> {
        let mut out = Writer::new(buffer);
        encode(name.chars(), 0, &mut out)?;
        Self::decode(out.finish()?)
    }

    /// Whether the mobile should show the country's initials with the name.
    pub const fn add_initials(self) -> bool {
        self.header & ADD_INITIALS != 0
    }

    /// Sets [`Self::add_initials`].
    #[must_use]
    pub const fn with_add_initials(self, add: bool) -> Self {
        Self { header: self.header & !ADD_INITIALS | if add { ADD_INITIALS } else { 0 }, ..self }
    }

    /// Whether it is coded in UCS2.
    pub const fn is_ucs2(self) -> bool {
        self.header & UCS2 != 0
    }

    /// The characters of the name.
    pub fn chars(self) -> impl Iterator<Item = char> + 'a {
        let (pairs, count) =
            if self.is_ucs2() { (self.text.as_chunks().0, 0) } else { (&[][..], self.septets()) };
        let wide = char::decode_utf16(pairs.iter().copied().map(u16::from_be_bytes));
        let mut septets = (0..count).map_while(move |index| septets::get(self.text, index));
        let narrow = core::iter::from_fn(move || {
            let mut code = septets.next()?;
            if code == ESCAPE {
                code = septets.next()?;
                if let Some((_, letter)) = ESCAPED.iter().find(|(known, _)| *known == code) {
                    return Some(*letter);
                }
            }
            ALPHABET.chars().nth(code.into())
        });
        wide.map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).chain(narrow)
    }

    /// Seven spare bits that the header does not count hold a padding character.
    fn septets(self) -> usize {
        let bits = (self.text.len() * 8).saturating_sub((self.header & SPARE_BITS).into());
        let count = bits / 7;
        let is_padded = count > 0
            && count.is_multiple_of(8)
            && septets::get(self.text, count - 1) == Some(PADDING);
        count - usize::from(is_padded)
    }
}

/// Whether an escape comes first, and the code.
fn code(letter: char) -> Option<(bool, u8)> {
    let mut plain = (0..).zip(ALPHABET.chars()).filter(|(code, _)| *code != ESCAPE);
    let found = |(code, known)| (known == letter).then_some(code);
    match plain.find_map(found) {
        Some(code) => Some((false, code)),
        None => Some((true, ESCAPED.into_iter().find_map(found)?)),
    }
}

fn encode(name: impl Iterator<Item = char> + Clone, flags: u8, out: &mut Writer<'_>) -> Option<()> {
    if flags & UCS2 != 0 || name.clone().any(|letter| code(letter).is_none()) {
        out.octet(EXTENSION | UCS2 | flags);
        for letter in name {
            letter.encode_utf16(&mut [0; 2]).iter().for_each(|unit| unit.encode(out));
        }
        return Some(());
    }
    out.octet(EXTENSION | flags);
    let mut packer = septets::Packer::new(out);
    for (is_escaped, code) in name.filter_map(code) {
        if is_escaped {
            packer.push(ESCAPE);
        }
        packer.push(code);
    }
    let spare_bits = packer.finish();
    if let Some(header) = out.written().first_mut() {
        *header |= spare_bits;
    }
    Some(())
}

impl<'a> Ie<'a> for NetworkName<'a> {
    fn decode(value: &'a [u8]) -> Option<Self> {
        let (&header, text) = value.split_first()?;
        (header & CODING_SCHEME <= UCS2).then_some(Self { header, text })
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octet(self.header);
        out.octets(self.text);
    }
}

/// The name, then `,ucs2` and `,add-initials` where they apply. An escape is `\u{20}`.
impl fmt::Display for NetworkName<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_reserved = crate::identity::is_reserved(self.chars());
        for (index, letter) in self.chars().enumerate() {
            let is_plain = match letter {
                ' ' | ',' | '"' | '#' => out.alternate(),
                _ if index == 0 && is_reserved => out.alternate(),
                '\'' => true,
                // This finds the backslash, and all that is invisible or steers a terminal.
                _ => letter.escape_debug().len() == 1,
            };
            if is_plain { out.write_char(letter) } else { letter.escape_unicode().fmt(out) }?;
        }
        for (is_set, flag) in [(self.is_ucs2(), ",ucs2"), (self.add_initials(), ",add-initials")] {
            if is_set && !out.alternate() {
                out.write_str(flag)?;
            }
        }
        Ok(())
    }
}

#[cfg(feature = "fields")]
fn parse(text: &str, out: &mut Writer<'_>) -> Option<()> {
    let mut items = text.split(',');
    let mut rest = items.next()?;
    let flags = items.try_fold(0, |flags, item| match item {
        "ucs2" => Some(flags | UCS2),
        "add-initials" => Some(flags | ADD_INITIALS),
        _ => None,
    })?;
    let letters = core::iter::from_fn(move || {
        let mut chars = rest.chars();
        let letter = chars.next()?;
        rest = chars.as_str();
        if letter != '\\' {
            return Some(Some(letter));
        }
        Some(rest.strip_prefix("u{").and_then(|escape| {
            let digits;
            (digits, rest) = escape.split_once('}')?;
            char::from_u32(u32::from_str_radix(digits, 16).ok()?)
        }))
    });
    letters.clone().try_for_each(|letter| letter.map(drop))?;
    encode(letters.flatten(), flags, out)
}

text!(
    NetworkName<'_>,
    "a name, with \\u{20} for a space, then perhaps ,ucs2 and ,add-initials",
    parse: parse,
    parts: { "text" => |name| Some(fmt::from_fn(move |out| write!(out, "{name:#}"))) },
);

//! How each kind of value reads and writes as text.

use core::fmt::{self, Display, Formatter};

use super::header::Protocol;
use super::kind::ValueKind;
use super::units::{Nearest, Scale};
use super::{Ie, Pen, Spell, Writer, bits::mask, copy, display_as_spelt, write_code};

/// A value type with a text. `text!`, `code!` and `bits!` implement it.
pub(crate) trait Text {
    const SYNTAX: Syntax;
    /// In place of `SYNTAX`, for a type whose values each protocol names for itself.
    const BY_PROTOCOL: &'static [(Protocol, Syntax)] = &[];
}

/// The text of a type in the messages of this protocol. Runs only at compile time.
pub(crate) const fn syntax_in<T: Text>(protocol: Protocol) -> &'static Syntax {
    let mut rest = T::BY_PROTOCOL;
    while let [(listed, syntax), others @ ..] = rest {
        if *listed as u8 == protocol as u8 {
            return syntax;
        }
        rest = others;
    }
    &T::SYNTAX
}

/// The text of one value type, as functions of its value octets.
#[derive(Debug)]
pub(crate) struct Syntax {
    /// What a valid text looks like.
    pub form: &'static str,
    pub is_valid: fn(&[u8]) -> bool,
    pub write: fn(&[u8], &mut Formatter<'_>) -> fmt::Result,
    /// For a packed value, this reads any text that it has besides its subfields.
    pub parse: fn(&str, &mut Writer<'_>) -> Option<()>,
    /// Whether `parse` makes these very octets of their text, if that can be told without either.
    pub exact: fn(&[u8]) -> Option<bool>,
    /// If a text that `parse` refuses is an amount with no code, the nearest that have one.
    pub nearest: fn(&str) -> Option<Nearest>,
    /// Whether a text that gives only part of a value fits these octets. `None` for other texts.
    pub means: fn(&str, &[u8]) -> Option<bool>,
    /// Subfields that can be read and set.
    pub bits: &'static [Bits],
    /// Subfields that can only be read.
    pub parts: &'static [Part],
    /// If not zero, `bits` is the whole syntax, and this is the least number of octets.
    pub packed: usize,
    /// What the text stands for, unless the value is packed.
    pub kind: ValueKind,
}

/// A subfield worked out from the whole value.
#[derive(Debug)]
pub(crate) struct Part {
    pub name: &'static str,
    pub kind: ValueKind,
    /// Calls back once if the value has this part.
    pub read: fn(&[u8], &mut Visit<'_>),
}

pub(crate) type Visit<'v> = dyn FnMut(&dyn Display) + 'v;

impl Syntax {
    pub const OCTETS: Self = Self {
        form: "octets such as 0x01ab",
        is_valid: |_| true,
        write: |value, out| Hex(value).fmt(out),
        parse: parse_hex,
        exact: |_| None,
        nearest: |_| None,
        means: |_, _| None,
        bits: &[],
        parts: &[],
        packed: 0,
        kind: ValueKind::Octets,
    };

    pub const fn packed(octets: usize, bits: &'static [Bits]) -> Self {
        Self { form: "", parse: |_, _| None, bits, packed: octets, ..Self::OCTETS }
    }

    pub fn accepts(&self, value: &[u8]) -> bool {
        value.len() >= self.packed && (self.is_valid)(value)
    }

    /// The subfield that a bare text stands for.
    pub fn main(&self) -> Option<&'static Bits> {
        self.bits.iter().find(|bits| bits.main)
    }

    /// Packed values are written as the main subfield, then each flag that is set and each
    /// `name:number` that is not zero. A value of numbers alone shows them all.
    pub fn write_text(&self, value: &[u8], out: &mut Formatter<'_>) -> fmt::Result {
        if self.packed == 0 {
            return (self.write)(value, out);
        }
        if let [only @ Bits { main: true, .. }] = self.bits {
            return only.write(value, out);
        }
        let mut is_first = true;
        if let Some(main) = self.main() {
            main.write(value, out)?;
            is_first = false;
        }
        let shows_amounts = out.alternate();
        Pen::write(out, |pen| {
            for bits in self.listed(value) {
                if !core::mem::take(&mut is_first) {
                    pen.letter(b',');
                }
                pen.word(bits.name);
                if !bits.is_flag() {
                    bits.spell(value, shows_amounts, pen.letter(b':'));
                }
            }
            if is_first {
                pen.word("none");
            }
        })
    }

    /// The subfields that the text of a packed value has after the main one.
    fn listed(&self, value: &[u8]) -> impl Iterator<Item = &'static Bits> {
        let shows_zeros = self.shows_zeros();
        self.bits
            .iter()
            .filter(move |bits| (bits.masked_in(value) != 0 || shows_zeros) && !bits.main)
    }

    fn shows_zeros(&self) -> bool {
        self.bits.iter().all(|bits| !bits.main && !bits.is_flag())
    }

    /// Whether the text of a packed value has all its bits and implies its length.
    pub fn is_exact(&self, value: &[u8]) -> bool {
        if let ([only @ Bits { main: true, offset: 0, .. }], [octet], 1) =
            (self.bits, value, self.packed)
        {
            return octet & !only.mask == 0;
        }
        let mut unnamed = [0; 32];
        copy(&mut unnamed, value);
        for bits in self.bits {
            unnamed[usize::from(bits.offset) % 32] &= !bits.mask;
        }
        // The text is as long as the shortest value, or reaches to the last subfield that it has.
        let implied = if value.last().is_some_and(|last| *last != 0) && !self.shows_zeros() {
            value.len()
        } else {
            let shown = self.main().into_iter().chain(self.listed(value));
            shown.fold(self.packed, |length, bits| length.max(usize::from(bits.offset) + 1))
        };
        implied == value.len() && value.len() <= unnamed.len() && unnamed == [0; 32]
    }

    /// The subfield with a value of this name, if only one has.
    fn owner_of(&self, name: &str) -> Option<&'static Bits> {
        let has = |bits: &&Bits| bits.names.iter().any(|(_, known)| same_name(known, name));
        let mut owners = self.bits.iter().filter(has);
        owners.next().filter(|_| owners.next().is_none())
    }

    /// `out` must be empty.
    pub fn parse_text(&self, text: &str, out: &mut Writer<'_>) -> Option<()> {
        if self.packed == 0 {
            return (self.parse)(text, out);
        }
        self.parse_packed(text, out).or_else(|| {
            out.truncate(0);
            (self.parse)(text, out)
        })
    }

    /// If `text` is refused because an amount in it has no code, the nearest that have one.
    pub fn nearest_to(&self, text: &str) -> Option<Nearest> {
        let in_item = |item: &str| {
            let (name, amount) = item.split_once(':')?;
            let bits = self.bits.iter().find(|bits| same_name(bits.name, name))?;
            Some(bits.scale?.nearest(amount)?.of(bits.name))
        };
        (self.nearest)(text).or_else(|| text.split(',').find_map(in_item))
    }

    fn parse_packed(&self, text: &str, out: &mut Writer<'_>) -> Option<()> {
        (0..self.packed).for_each(|_| out.octet(0));
        if self.main().is_none() && same_name(text, "none") {
            return Some(());
        }
        let named = |name| self.bits.iter().find(|bits| same_name(bits.name, name));
        for item in text.split(',') {
            let (bits, text) = match item.split_once(':') {
                Some((name, text)) => (named(name)?, text),
                None => match named(item).filter(|bits| bits.is_flag()) {
                    Some(flag) => (flag, "1"),
                    None => (self.owner_of(item).or(self.main())?, item),
                },
            };
            bits.set(bits.parse(text)?, out);
        }
        Some(())
    }
}

/// A subfield within one octet.
#[derive(Debug)]
pub(crate) struct Bits {
    pub name: &'static str,
    pub names: &'static [(u8, &'static str)],
    pub main: bool,
    pub scale: Option<&'static Scale>,
    offset: u8,
    mask: u8,
}

impl Bits {
    /// Octets and bits count from 1.
    pub const fn new(name: &'static str, octet: u8, low: u8, high: u8) -> Self {
        Self { offset: octet - 1, ..Self::masked(name, mask(low, high)) }
    }

    pub const fn masked(name: &'static str, mask: u8) -> Self {
        let main = matches!(name.as_bytes(), b"value");
        Self { name, names: &[], main, scale: None, offset: 0, mask }
    }

    pub const fn named(self, names: &'static [(u8, &'static str)]) -> Self {
        Self { names, ..self }
    }

    pub const fn scaled(self, scale: &'static Scale) -> Self {
        Self { scale: Some(scale), ..self }
    }

    pub const fn main(self) -> Self {
        Self { main: true, ..self }
    }

    pub fn is_flag(&self) -> bool {
        self.mask.is_power_of_two() && self.names.is_empty()
    }

    pub fn largest(&self) -> u8 {
        self.mask >> self.mask.trailing_zeros()
    }

    pub fn is_in(&self, value: &[u8]) -> bool {
        usize::from(self.offset) < value.len()
    }

    pub fn get(&self, value: &[u8]) -> u8 {
        self.masked_in(value) >> self.mask.trailing_zeros()
    }

    fn masked_in(&self, value: &[u8]) -> u8 {
        value.get(usize::from(self.offset)).map_or(0, |octet| octet & self.mask)
    }

    /// Lengthens the value if it ends before this subfield.
    pub fn set(&self, number: u8, value: &mut Writer<'_>) {
        (value.position()..=self.offset.into()).for_each(|_| value.octet(0));
        if let Some(octet) = value.written().get_mut(usize::from(self.offset)) {
            *octet = *octet & !self.mask | (number << self.mask.trailing_zeros()) & self.mask;
        }
    }

    /// The code or its name. With `{:#}`, the amount that it stands for if there is one.
    pub fn write(&self, value: &[u8], out: &mut Formatter<'_>) -> fmt::Result {
        let code = self.get(value);
        if out.alternate()
            && let Some(scale) = self.scale
            && let Some(amount) = (scale.amount)(code)
        {
            return scale.unit.show(amount).fmt(out);
        }
        write_code(self.names, code, out)
    }

    /// The same with a pen.
    fn spell(&self, value: &[u8], shows_amounts: bool, pen: &mut Pen<'_, '_>) {
        let code = self.get(value);
        if shows_amounts
            && let Some(scale) = self.scale
            && let Some(amount) = (scale.amount)(code)
        {
            pen.any(&scale.unit.show(amount));
        } else if let Some((_, name)) = self.names.iter().find(|(known, _)| *known == code) {
            pen.word(name);
        } else {
            pen.add(code);
        }
    }

    /// A name, an amount with its unit, or a number with or without the `#` of a cause.
    pub fn parse(&self, text: &str) -> Option<u8> {
        if let Some(code) = self.scale.and_then(|scale| scale.code(text)) {
            return Some(code);
        }
        let names = if self.is_flag() { FLAG_NAMES } else { self.names };
        let number = match names.iter().find(|(_, name)| same_name(name, text)) {
            Some((number, _)) => *number,
            None => parse_number(text.strip_prefix('#').unwrap_or(text))?.try_into().ok()?,
        };
        (number <= self.largest()).then_some(number)
    }
}

/// The `exact` of a type whose text tells all of its value.
pub(crate) fn encodes_to<'a>(value: impl Ie<'a>, octets: &[u8]) -> Option<bool> {
    let mut buffer = [0; 128];
    let mut out = Writer::new(&mut buffer);
    value.encode(&mut out);
    Some(out.finish()? == octets)
}

const FLAG_NAMES: &[(u8, &str)] = &[(0, "false"), (1, "true"), (0, "no"), (1, "yes")];

/// Names are the same whatever their case, and whether words are joined by `-`, `_` or a space.
pub(crate) fn same_name(one: &str, other: &str) -> bool {
    let fold = |letter: u8| match letter {
        b'_' | b' ' => b'-',
        _ => letter.to_ascii_lowercase(),
    };
    one.len() == other.len()
        && one.bytes().zip(other.bytes()).all(|(a, b)| a == b || fold(a) == fold(b))
}

pub(crate) fn hex_digits(text: &str) -> Option<&str> {
    text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"))
}

/// Decimal, or hexadecimal after `0x`.
pub(crate) fn parse_number(text: &str) -> Option<u64> {
    match hex_digits(text) {
        Some(digits) => u64::from_str_radix(digits, 16).ok(),
        None => text.parse().ok(),
    }
}

/// Pairs of digits. One digit alone is a half octet.
pub(crate) fn is_hex(digits: &str) -> bool {
    (digits.len() == 1 || digits.len().is_multiple_of(2))
        && digits.bytes().all(|digit| digit.is_ascii_hexdigit())
}

/// Digits with or without `0x`.
pub(crate) fn parse_hex(text: &str, out: &mut Writer<'_>) -> Option<()> {
    let digits = Some(hex_digits(text).unwrap_or(text)).filter(|digits| is_hex(digits))?;
    for pair in digits.as_bytes().chunks(2) {
        let digit = |octet, digit: &u8| Some(octet << 4 | char::from(*digit).to_digit(16)? as u8);
        out.octet(pair.iter().try_fold(0, digit)?);
    }
    Some(())
}

/// Octets written as `0x01ab`.
pub(crate) struct Hex<'a>(pub &'a [u8]);

impl Spell for Hex<'_> {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        pen.word("0x").hex(self.0);
    }
}

display_as_spelt!(Hex<'_>);

impl Text for &[u8] {
    const SYNTAX: Syntax = Syntax::OCTETS;
}

impl<const N: usize> Text for &[u8; N] {
    const SYNTAX: Syntax = Syntax { is_valid: |value| value.len() >= N, ..Syntax::OCTETS };
}

impl Text for bool {
    const SYNTAX: Syntax = Syntax::packed(1, &[Bits::masked("value", 1)]);
}

impl Text for () {
    const SYNTAX: Syntax = Syntax {
        form: "present",
        write: |_, out| out.write_str("present"),
        parse: |text, _| (same_name(text, "present") || text == "1").then_some(()),
        kind: ValueKind::Text,
        ..Syntax::OCTETS
    };
}

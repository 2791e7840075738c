//! Reading and comparing the fields of a message.

use core::fmt::{self, Display, Write};

use super::definition::{Definition, FieldDefinition, Member, Place};
use super::{ABSENT, FieldError, LONGEST_VALUE, PRESENT};
use crate::message::Message;
use crate::wire::Writer;
use crate::wire::syntax::{Hex, hex_digits, is_hex, parse_number, same_name};

/// Every octet, so that a number from the header can be a slice.
static OCTETS: [u8; 256] = {
    let (mut octets, mut at) = ([0; 256], 0);
    while at < 256 {
        octets[at] = at as u8;
        at += 1;
    }
    octets
};

impl<'a> Message<'a> {
    /// The fields that are present and well formed: the header's, then the IEs in order.
    pub fn fields(&self) -> impl Iterator<Item = Field<'a>> {
        let (mut header, texts) = (self.definition().header_fields(), self.table.texts());
        let mut numbers = (0..texts.len()).zip(&self.offsets).filter(|(_, at)| **at != 0);
        core::iter::from_fn(move || {
            for field in header.by_ref() {
                if (field.is_listed)(self) {
                    return self.read(FieldDefinition::of_header(field));
                }
            }
            numbers.find_map(|(number, _)| {
                self.read(FieldDefinition::of_row(
                    number,
                    self.table.row(number)?,
                    texts.get(number)?,
                ))
            })
        })
    }

    /// The field with this name, or `None` if it is absent or faulty.
    pub fn field(&self, name: &str) -> Result<Option<Field<'a>>, FieldError> {
        Ok(self.read(self.definition().resolve(name)?.0))
    }

    /// The text of the field or subfield at `path`, which is `absent` if it is not there. With
    /// `{:#}`, a subfield whose code stands for an amount shows that: `200ms`, not `16`.
    pub fn text(&self, path: &str) -> Result<impl Display + use<'a>, FieldError> {
        let (field, member) = self.definition().resolve(path)?;
        let subfield = self.read(field).and_then(|field| field.member(member));
        Ok(fmt::from_fn(move |out| match subfield {
            Some(subfield) => subfield.fmt(out),
            None => out.write_str(ABSENT),
        }))
    }

    /// Whether the field or subfield at `path` has the value that `text` stands for.
    ///
    /// Values are compared by meaning, so `60s` equals `1min`, except that `0x...` must be the
    /// very octets. A bare value for an IE with a main subfield is compared with that alone.
    /// `absent` and `present` ask only whether it is there.
    pub fn matches(&self, path: &str, text: &str) -> Result<bool, FieldError> {
        self.definition().check(path, text)?;
        let (field, member) = self.definition().resolve(path)?;
        let Some(field) = self.read(field) else { return Ok(same_name(text, ABSENT)) };
        let subfield = field.member(member);
        if same_name(text, ABSENT) || same_name(text, PRESENT) {
            return Ok(subfield.is_some() == same_name(text, PRESENT));
        }
        Ok(match member {
            Member::Whole => field.means(text),
            Member::Bits(bits) => bits.parse(text) == Some(bits.get(field.octets)),
            Member::Part(_) => subfield.is_some_and(|part| is_written(&part, text)),
        })
    }

    #[inline(always)]
    fn read(&self, definition: FieldDefinition) -> Option<Field<'a>> {
        let (octets, start, end) = match definition.place {
            Place::Header(field) => {
                let octet = core::slice::from_ref(&OCTETS[usize::from((field.get)(self))]);
                (octet, 0, self.header.length())
            }
            Place::Row(number, row) => {
                let start = usize::from(*self.offsets.get(number).filter(|at| **at != 0)?);
                (row.value(self.octets, start)?, start, row.end(self.octets, start))
            }
        };
        definition.syntax.accepts(octets).then_some(Field { definition, octets, start, end })
    }
}

impl Definition {
    /// Whether `text` stands for the whole of `octets` as the value of the field `name`.
    pub fn is_text_of(self, name: &str, text: &str, octets: &[u8]) -> bool {
        self.resolve(name).is_ok_and(|(definition, _)| {
            definition.syntax.accepts(octets)
                && Field { definition, octets, start: 0, end: 0 }.is_same_as(text)
        })
    }
}

/// A field of a message. It displays as its canonical text.
#[derive(Clone, Copy)]
pub struct Field<'a> {
    definition: FieldDefinition,
    octets: &'a [u8],
    start: usize,
    end: usize,
}

impl<'a> Field<'a> {
    /// The name, such as `t3412-value`.
    pub const fn name(&self) -> &'static str {
        self.definition.name
    }

    /// What the message's table says of it.
    pub const fn definition(&self) -> FieldDefinition {
        self.definition
    }

    /// The value octets.
    pub const fn octets(&self) -> &'a [u8] {
        self.octets
    }

    /// The offset in the message of this IE's first octet. It is 0 for a field of the header.
    pub const fn start(&self) -> usize {
        self.start
    }

    /// The offset in the message of the octet after this IE, or after the header.
    pub const fn end(&self) -> usize {
        self.end
    }

    /// The subfields that this value has.
    pub fn subfields(self) -> impl Iterator<Item = Subfield<'a>> {
        let members = self.definition.members().filter(move |member| match member {
            Member::Bits(bits) => bits.is_in(self.octets),
            _ => true,
        });
        members.filter_map(move |member| self.member(member))
    }

    /// Whether the text itself names each subfield that is set, as that of a set of flags does.
    pub const fn is_packed(&self) -> bool {
        self.definition.syntax.packed != 0
    }

    /// Whether the field's own text, which the caller has at hand, builds exactly these octets.
    /// It may not: it leaves out spare bits and which of several codings was used.
    #[inline]
    pub fn is_exact(&self, text: &str) -> bool {
        let syntax = self.definition.syntax;
        if hex_digits(text).is_some() {
            true
        } else if !self.definition.lengths().contains(&self.octets.len()) {
            false
        } else if self.is_packed() {
            syntax.is_exact(self.octets)
        } else if self.octets.len() <= LONGEST_VALUE
            && let Some(is_exact) = (syntax.exact)(self.octets)
        {
            is_exact
        } else {
            self.is_built_by(text)
        }
    }

    fn is_built_by(&self, text: &str) -> bool {
        if let Some(digits) = hex_digits(text) {
            return has_digits(self.octets, digits);
        }
        let builds = |buffer: &mut [u8]| {
            let mut out = Writer::new(buffer);
            self.definition.parse(text, &mut out).is_ok() && out.written() == self.octets
        };
        // Clearing the long buffer takes longer than parsing a short value.
        if self.octets.len() <= 128 {
            builds(&mut [0; 128])
        } else {
            builds(&mut [0; LONGEST_VALUE])
        }
    }

    /// Whether `text` stands for the whole of this value, however it is coded.
    fn is_same_as(&self, text: &str) -> bool {
        let is_displayed_as =
            |text: &str| starts(self, text, |one, other| one == other) == Some("");
        if is_displayed_as(text) || self.is_built_by(text) {
            return true;
        }
        let mut buffer = [0; LONGEST_VALUE];
        let mut out = Writer::new(&mut buffer);
        let mut canonical = heapless::String::<LONGEST_VALUE>::new();
        hex_digits(text).is_none()
            && self.definition.parse(text, &mut out).is_ok()
            && write!(canonical, "{}", Field { octets: out.written(), ..*self }).is_ok()
            && is_displayed_as(&canonical)
    }

    fn means(&self, text: &str) -> bool {
        if let Some(fits) = (self.definition.syntax.means)(text, self.octets) {
            return fits;
        }
        let main = self.definition.syntax.main().filter(|_| hex_digits(text).is_none());
        match main.and_then(|main| Some((main, main.parse(text)?))) {
            Some((main, number)) => main.get(self.octets) == number,
            None => self.is_same_as(text),
        }
    }

    fn member(self, member: Member) -> Option<Subfield<'a>> {
        let mut is_there = true;
        if let Member::Part(part) = member {
            is_there = false;
            (part.read)(self.octets, &mut |_| is_there = true);
        }
        is_there.then_some(Subfield { field: self, member })
    }
}

fn has_digits(octets: &[u8], digits: &str) -> bool {
    let half = |digit: u8| char::from(digit).to_digit(16).unwrap_or(0x100);
    let is = |pair: &[u8], octet: u8| pair.iter().fold(0, |n, d| n << 4 | half(*d)) == octet.into();
    is_hex(digits)
        && digits.len().div_ceil(2) == octets.len()
        && digits.as_bytes().chunks(2).zip(octets).all(|(pair, octet)| is(pair, *octet))
}

/// What is left of `text` after what `value` displays as, if it starts with that.
fn starts<'t>(value: &dyn Display, text: &'t str, same: fn(&str, &str) -> bool) -> Option<&'t str> {
    struct Rest<'t>(&'t str, fn(&str, &str) -> bool);

    impl Write for Rest<'_> {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            let split = self.0.split_at_checked(piece.len());
            self.0 = split.filter(|(first, _)| self.1(first, piece)).ok_or(fmt::Error)?.1;
            Ok(())
        }
    }

    let mut rest = Rest(text, same);
    write!(rest, "{value}").ok().map(|()| rest.0)
}

/// Whether `value` displays as `text`, or as the number that `text` is.
fn is_written(value: &dyn Display, text: &str) -> bool {
    let mut decimal = heapless::String::<20>::new();
    let is_number = parse_number(text).is_some_and(|number| write!(decimal, "{number}").is_ok());
    [Some(text), hex_digits(text), is_number.then_some(&decimal)]
        .into_iter()
        .flatten()
        .any(|text| starts(value, text, same_name) == Some(""))
}

impl Display for Field<'_> {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.definition.syntax.write_text(self.octets, out)
    }
}

impl fmt::Debug for Field<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}={self} ({})", self.name(), Hex(self.octets))
    }
}

/// A named part of a field. It displays as its text.
#[derive(Clone, Copy, Debug)]
pub struct Subfield<'a> {
    field: Field<'a>,
    member: Member,
}

impl Subfield<'_> {
    /// The name, such as `active-flag`.
    pub const fn name(&self) -> &'static str {
        self.member.name()
    }
}

impl Display for Subfield<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.member {
            Member::Whole => Display::fmt(&self.field, out),
            Member::Bits(bits) => bits.write(self.field.octets, out),
            Member::Part(part) => {
                let mut result = Ok(());
                (part.read)(self.field.octets, &mut |value| result = value.fmt(out));
                result
            }
        }
    }
}

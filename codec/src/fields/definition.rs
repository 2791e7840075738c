//! What fields each message has.

use core::fmt;

use super::error::{FieldError, Problem};
use super::header::{HEADER_FIELDS, HeaderField, applying_to};
use super::{ABSENT, LONGEST_VALUE, PRESENT};
use crate::message::{Direction, Message, Protocol, catalogue};
use crate::wire::Writer;
use crate::wire::row::Row;
use crate::wire::syntax::{Bits, Part, Syntax, hex_digits, is_hex, parse_hex, same_name};
use crate::wire::table::{RowText, Table};

/// The table of one message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Definition(pub(super) &'static Table);

impl Definition {
    /// Every message of this build: EMM and ESM first.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        use Protocol::*;
        let catalogues =
            [Emm, Esm, Mm, Gmm, Sm, Rr, Cc, Ss, Sms, Tc].into_iter().filter_map(catalogue);
        catalogues.flat_map(|catalogue| catalogue.tables).map(Self)
    }

    /// The messages with this name, in any case and with hyphens or spaces. Several protocols,
    /// or the two directions, may share one.
    pub fn named(name: &str) -> impl Iterator<Item = Self> + Clone {
        Self::all().filter(move |definition| same_name(definition.name(), name))
    }

    /// The specification's name, such as `ATTACH ACCEPT`.
    pub const fn name(self) -> &'static str {
        self.0.name
    }

    /// The protocol.
    pub const fn protocol(self) -> Protocol {
        self.0.protocol
    }

    /// Whether the message goes this way.
    pub const fn is_sent(self, direction: Direction) -> bool {
        self.0.is_sent(direction)
    }

    /// The fields of the header, then the IEs in table order.
    pub fn fields(self) -> impl Iterator<Item = FieldDefinition> + Clone {
        let rows = self.0.rows().zip(self.0.texts()).enumerate();
        let rows = rows.map(|(number, (row, text))| FieldDefinition::of_row(number, row, text));
        self.header_fields().map(FieldDefinition::of_header).chain(rows)
    }

    pub(super) fn header_fields(self) -> impl Iterator<Item = &'static HeaderField> + Clone {
        let mut applying = applying_to(self.0);
        core::iter::from_fn(move || {
            let field = HEADER_FIELDS.get(applying.trailing_zeros() as usize)?;
            applying &= applying - 1;
            Some(field)
        })
    }

    /// Whether [`Message::matches`] can judge `text` for the field or subfield at `path`. This
    /// finds a mistake before there is a message.
    pub fn check(self, path: &str, text: &str) -> Result<(), FieldError> {
        let (field, member) = self.resolve(path)?;
        if same_name(text, ABSENT) || same_name(text, PRESENT) {
            return Ok(());
        }
        match member {
            Member::Whole if hex_digits(text).is_some_and(is_hex) => Ok(()),
            Member::Whole => field.parse(text, &mut Writer::new(&mut [0; LONGEST_VALUE])),
            Member::Bits(bits) => field.parse_bits(bits, text).map(drop),
            Member::Part(_) => Ok(()),
        }
    }

    pub(super) fn resolve(self, path: &str) -> Result<(FieldDefinition, Member), FieldError> {
        let (name, subfield) = path.split_once('.').map_or((path, None), |(a, b)| (a, Some(b)));
        let field = self.fields().find(|field| same_name(field.name, name));
        let field = field.ok_or(Problem::UnknownField(self))?;
        let member = match subfield {
            None => Some(Member::Whole),
            Some(subfield) => field.members().find(|member| same_name(member.name(), subfield)),
        };
        Ok((field, member.ok_or(Problem::UnknownSubfield(field.name, field.syntax))?))
    }
}

/// The protocol and the name.
impl fmt::Display for Definition {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl Message<'_> {
    /// The message's table.
    pub const fn definition(&self) -> Definition {
        Definition(self.table)
    }

    /// The specification's name for the message, such as `ATTACH ACCEPT`.
    pub const fn name(&self) -> &'static str {
        self.table.name
    }
}

/// One field that a message may have.
#[derive(Clone, Copy)]
pub struct FieldDefinition {
    pub(super) name: &'static str,
    pub(super) syntax: &'static Syntax,
    pub(super) place: Place,
}

#[derive(Clone, Copy)]
pub(super) enum Place {
    Header(&'static HeaderField),
    Row(usize, Row),
}

/// What a path names within a field.
#[derive(Clone, Copy, Debug)]
pub(super) enum Member {
    Whole,
    Bits(&'static Bits),
    Part(&'static Part),
}

impl Member {
    pub fn all(syntax: &'static Syntax) -> impl Iterator<Item = Self> + Clone {
        syntax.bits.iter().map(Self::Bits).chain(syntax.parts.iter().map(Self::Part))
    }

    pub const fn name(self) -> &'static str {
        match self {
            Self::Whole => "",
            Self::Bits(bits) => bits.name,
            Self::Part(part) => part.name,
        }
    }
}

impl FieldDefinition {
    pub(super) const fn of_header(field: &'static HeaderField) -> Self {
        Self { name: field.name, syntax: field.syntax, place: Place::Header(field) }
    }

    pub(super) const fn of_row(number: usize, row: &Row, text: &RowText) -> Self {
        Self { name: text.name, syntax: text.syntax, place: Place::Row(number, *row) }
    }

    /// The name, such as `t3412-value`.
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// Whether building the message needs it. A field of the header is zero unless given.
    pub const fn is_mandatory(self) -> bool {
        matches!(self.place, Place::Row(_, row) if row.is_mandatory())
    }

    /// Whether its presence depends on another field, so that a faulty one is an error.
    pub const fn is_conditional(self) -> bool {
        matches!(self.place, Place::Row(_, row) if row.is_conditional())
    }

    /// Whether it is a field of the header and not an IE.
    pub const fn is_in_header(self) -> bool {
        matches!(self.place, Place::Header(_))
    }

    /// The identifier, if the IE has one. That of half an octet, `F-`, is `0xF0`.
    pub const fn iei(self) -> Option<u8> {
        match self.place {
            Place::Row(_, row) if row.iei != 0 => Some(row.iei),
            _ => None,
        }
    }

    /// Whether the value is four bits, which are given as one octet from 0 to 15.
    pub const fn is_half_octet(self) -> bool {
        matches!(self.place, Place::Row(_, row) if row.is_half())
    }

    /// How many octets the specification lets the value have.
    pub fn lengths(self) -> core::ops::RangeInclusive<usize> {
        match self.place {
            Place::Row(_, row) => row.lengths(),
            Place::Header(_) => 1..=1,
        }
    }

    /// The names of its subfields.
    pub fn subfields(self) -> impl Iterator<Item = &'static str> + Clone {
        self.members().map(Member::name)
    }

    pub(super) fn members(self) -> impl Iterator<Item = Member> + Clone {
        Member::all(self.syntax)
    }

    /// Writes the value octets for `text` to `out`, which must be empty.
    pub(super) fn parse(self, text: &str, out: &mut Writer<'_>) -> Result<(), FieldError> {
        let parsed = match hex_digits(text) {
            Some(_) => parse_hex(text, out),
            None => self.syntax.parse_text(text, out).or_else(|| {
                // As written first, for the values whose case is kept, such as a network's name.
                let mut lower = heapless::String::<LONGEST_VALUE>::try_from(text).ok()?;
                lower.make_ascii_lowercase();
                out.truncate(0);
                self.syntax.parse_text(&lower, out)
            }),
        };
        let parsed = parsed.filter(|()| !out.overflowed());
        Ok(parsed.ok_or_else(|| Problem::with_value(self.name, self.syntax, text))?)
    }

    pub(super) fn parse_bits(self, bits: &'static Bits, text: &str) -> Result<u8, FieldError> {
        Ok(bits.parse(text).ok_or_else(|| Problem::with_bits(self.name, bits, text))?)
    }
}

impl fmt::Debug for FieldDefinition {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name)
    }
}

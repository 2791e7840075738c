//! Why a name or a text was refused.

use core::fmt;

use super::definition::{Definition, FieldDefinition, Member};
use crate::message::{Direction, EncodeError};
use crate::wire::syntax::{Bits, Syntax};
use crate::wire::units::Nearest;

/// What kind of mistake a [`FieldError`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FieldErrorKind {
    /// The message has no field of this name.
    UnknownField,
    /// The field has no subfield of this name.
    UnknownSubfield,
    /// The text is not a value of the field or subfield.
    InvalidValue,
    /// The subfield can be compared but not set.
    ReadOnly,
    /// The fields are each valid, but make no message in this direction and buffer.
    NotBuilt,
}

/// A mistake in a field's name or text. It displays as what would have been valid.
#[derive(Clone, Copy, Debug)]
pub struct FieldError {
    problem: Problem,
    pair: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Problem {
    UnknownField(Definition),
    UnknownSubfield(&'static str, &'static Syntax),
    InvalidValue(&'static str, &'static Syntax),
    InvalidBits(&'static str, &'static Bits),
    NoCode(&'static str, Nearest),
    ReadOnly(&'static str, &'static Syntax),
    WrongDirection(Definition, Direction),
    Encode(EncodeError),
}

impl Problem {
    /// Why `text` is no value of this field.
    pub fn with_value(name: &'static str, syntax: &'static Syntax, text: &str) -> Self {
        match syntax.nearest_to(text) {
            Some(nearest) => Self::NoCode(name, nearest),
            None => Self::InvalidValue(name, syntax),
        }
    }

    /// Why `text` is no value of this subfield.
    pub fn with_bits(name: &'static str, bits: &'static Bits, text: &str) -> Self {
        match bits.scale.and_then(|scale| scale.nearest(text)) {
            Some(nearest) => Self::NoCode(name, nearest.of(bits.name)),
            None => Self::InvalidBits(name, bits),
        }
    }
}

impl From<Problem> for FieldError {
    fn from(problem: Problem) -> Self {
        Self { problem, pair: None }
    }
}

impl FieldError {
    /// The kind of mistake.
    pub const fn kind(&self) -> FieldErrorKind {
        match self.problem {
            Problem::UnknownField(_) => FieldErrorKind::UnknownField,
            Problem::UnknownSubfield(..) => FieldErrorKind::UnknownSubfield,
            Problem::InvalidValue(..) | Problem::InvalidBits(..) | Problem::NoCode(..) => {
                FieldErrorKind::InvalidValue
            }
            Problem::ReadOnly(..) => FieldErrorKind::ReadOnly,
            Problem::WrongDirection(..) | Problem::Encode(_) => FieldErrorKind::NotBuilt,
        }
    }

    /// Which of the pairs given to [`Definition::build`] is at fault, if one alone is.
    pub const fn pair(&self) -> Option<usize> {
        self.pair
    }

    /// The names that would have been valid in place of the wrong one, to suggest the nearest.
    pub fn candidates(&self) -> impl Iterator<Item = &'static str> + use<> {
        let (definition, syntax, bits) = match self.problem {
            Problem::UnknownField(definition) => (Some(definition), None, &[][..]),
            Problem::UnknownSubfield(_, syntax) => (None, Some(syntax), &[][..]),
            Problem::InvalidValue(_, syntax) => (None, None, syntax.bits),
            Problem::InvalidBits(_, bits) => (None, None, core::slice::from_ref(bits)),
            _ => (None, None, &[][..]),
        };
        let fields = definition.into_iter().flat_map(Definition::fields).map(FieldDefinition::name);
        let subfields = syntax.into_iter().flat_map(Member::all).map(Member::name);
        let flags = bits.iter().filter(|bits| bits.is_flag() && !bits.main).map(|bits| bits.name);
        let values = bits.iter().flat_map(|bits| bits.names).map(|(_, name)| *name);
        fields.chain(subfields).chain(values).chain(flags)
    }

    pub(super) const fn in_pair(self, index: usize) -> Self {
        Self { pair: Some(index), ..self }
    }
}

fn write_list(
    names: impl Iterator<Item = &'static str>,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let mut separator = "";
    for name in names {
        write!(out, "{}{name}", core::mem::replace(&mut separator, ", "))?;
    }
    if separator.is_empty() { out.write_str("none") } else { Ok(()) }
}

fn write_values(bits: &Bits, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    bits.names.iter().try_for_each(|(_, name)| write!(out, "{name}, "))?;
    if let Some(scale) = bits.scale
        && let Some(amount) = (scale.amount)(1)
    {
        write!(out, "an amount such as {}, ", scale.unit.show(amount))?;
    }
    let or = if bits.names.is_empty() && bits.scale.is_none() { "" } else { "or " };
    write!(out, "{or}a number from 0 to {}", bits.largest())
}

fn write_form(syntax: &Syntax, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    if syntax.packed == 0 {
        return out.write_str(syntax.form);
    }
    if !syntax.form.is_empty() {
        write!(out, "{}; or ", syntax.form)?;
    }
    if let Some(main) = syntax.main() {
        write_values(main, out)?;
        if syntax.bits.len() == 1 {
            return Ok(());
        }
        out.write_str(", then ")?;
    }
    out.write_str("flags and NAME:VALUE items with commas between, out of: ")?;
    write_list(syntax.bits.iter().filter(|bits| !bits.main).map(|bits| bits.name), out)
}

impl fmt::Display for FieldError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.problem {
            Problem::UnknownField(definition) => {
                write!(out, "{definition} has no such field; it has: ")?;
                write_list(self.candidates(), out)
            }
            Problem::UnknownSubfield(name, _) => {
                write!(out, "{name} has no such subfield; it has: ")?;
                write_list(self.candidates(), out)
            }
            Problem::InvalidValue(name, syntax) => {
                write!(out, "{name} takes ")?;
                write_form(syntax, out)
            }
            Problem::InvalidBits(name, bits) => {
                write!(out, "{name}.{} takes ", bits.name)?;
                write_values(bits, out)
            }
            Problem::NoCode(name, nearest) => write!(out, "{name} {nearest}"),
            Problem::ReadOnly(name, syntax) => {
                write!(out, "this subfield cannot be set alone; {name} takes ")?;
                write_form(syntax, out)
            }
            Problem::WrongDirection(definition, direction) => {
                write!(out, "{definition} is never sent {direction}")
            }
            Problem::Encode(error) => error.fmt(out),
        }
    }
}

impl core::error::Error for FieldError {}

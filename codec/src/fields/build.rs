//! Building a message from the texts of its fields.

use super::definition::{Definition, FieldDefinition, Member, Place};
use super::error::{FieldError, Problem};
use super::header::{SPARE_HALF_OCTET, row_before_spare};
use super::{ABSENT, LONGEST_VALUE};
use crate::message::{Direction, Message};
use crate::wire::Writer;
use crate::wire::builder::Encoder;
use crate::wire::syntax::{hex_digits, parse_hex, same_name};

impl Definition {
    /// Builds the message in `buffer` from pairs of a path and a text.
    ///
    /// A later pair for a field replaces an earlier one, so defaults can come first. A pair for
    /// a subfield changes the value so far. A value given as `0x...` may have any length that
    /// its format can carry.
    pub fn build<'b>(
        self,
        direction: Direction,
        pairs: &[(&str, &str)],
        buffer: &'b mut [u8],
    ) -> Result<Message<'b>, FieldError> {
        if !self.is_sent(direction) {
            return Err(Problem::WrongDirection(self, direction).into());
        }
        for (index, (path, text)) in pairs.iter().enumerate() {
            self.check(path, text).map_err(|error| error.in_pair(index))?;
        }
        let mut encoder = Encoder::new(self.0, buffer);
        encoder.set_direction(direction);
        let mut spare = 0;
        let mut scratch = [0; LONGEST_VALUE];
        for field in self.fields() {
            let Some((index, value)) = self.value_of(field, pairs, &mut scratch)? else { continue };
            match (field.place, value) {
                (Place::Row(row, _), Value::Octets(value)) => encoder.set(row as u8, value),
                (Place::Row(row, _), Value::Hex(text)) => {
                    // The check above has read these digits.
                    parse_hex(text, encoder.open_raw(row));
                }
                (Place::Header(header), value) => {
                    let invalid = FieldError::from(Problem::InvalidValue(field.name, field.syntax));
                    let number = value.number(field).ok_or(invalid.in_pair(index))?;
                    (header.set)(&mut encoder.header, number);
                    if header.name == SPARE_HALF_OCTET {
                        spare = number;
                    }
                }
            }
        }
        let built = encoder.finish().map_err(Problem::Encode)?;
        let spare_at = row_before_spare(self.0).and_then(|row| built.offsets.get(row).copied());
        let Message { table, header, offsets, .. } = built;
        let length = built.octets.len();
        if let Some(octet) = spare_at.and_then(|at| buffer.get_mut(usize::from(at))) {
            *octet |= spare << 4;
        }
        Ok(Message { table, header, offsets, octets: buffer.get(..length).unwrap_or_default() })
    }

    /// What the pairs leave `field` at, and the last pair that had a say.
    fn value_of<'v>(
        self,
        field: FieldDefinition,
        pairs: &[(&str, &'v str)],
        scratch: &'v mut [u8],
    ) -> Result<Option<(usize, Value<'v>)>, FieldError> {
        let is_ours = |path: &str| same_name(path.split('.').next().unwrap_or(path), field.name);
        let ours = pairs.iter().enumerate().filter(|(_, (path, _))| is_ours(path));
        let Some((last, (path, text))) = ours.clone().next_back() else { return Ok(None) };
        match path.contains('.') {
            false if same_name(text, ABSENT) => return Ok(None),
            false if hex_digits(text).is_some() => return Ok(Some((last, Value::Hex(text)))),
            _ => {}
        }
        let mut value = Writer::new(scratch);
        for (index, (path, text)) in ours {
            self.apply(path, text, &mut value).map_err(|error| error.in_pair(index))?;
        }
        Ok(Some((last, Value::Octets(value.finish().unwrap_or_default()))))
    }

    fn apply(self, path: &str, text: &str, value: &mut Writer<'_>) -> Result<(), FieldError> {
        match self.resolve(path)? {
            (field, Member::Whole) => {
                value.truncate(0);
                if same_name(text, ABSENT) { Ok(()) } else { field.parse(text, value) }
            }
            (field, Member::Bits(bits)) => {
                (value.position()..field.syntax.packed).for_each(|_| value.octet(0));
                bits.set(field.parse_bits(bits, text)?, value);
                Ok(())
            }
            (field, Member::Part(_)) => Err(Problem::ReadOnly(field.name, field.syntax).into()),
        }
    }
}

#[derive(Clone, Copy)]
enum Value<'v> {
    Octets(&'v [u8]),
    /// Kept as text, as it may be longer than any buffer here.
    Hex(&'v str),
}

impl Value<'_> {
    /// The value of a field of the header.
    fn number(self, field: FieldDefinition) -> Option<u8> {
        match self {
            Self::Octets(octets) => octets.first().copied(),
            Self::Hex(text) => field.syntax.main()?.parse(text),
        }
    }
}

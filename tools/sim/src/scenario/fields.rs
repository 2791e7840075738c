//! One `field=value` of a message in a step: its full name, and values that it can have.

use nas_core::fields::{Definition, FieldDefinition};
use nas_core::message::Direction;

use super::source::{Mistake, Token};
use super::step::Wanted;
use super::values;
use crate::error::ValueError;
use crate::network::field_names;
use crate::{names, text};

/// What any field takes in place of a value.
const PRESENCE: [&str; 2] = ["absent", "present"];

pub fn field(
    definition: Definition,
    token: &Token,
    direction: Direction,
) -> Result<Wanted, Mistake> {
    let (mut field, value) = Wanted::parse(token)?;
    let is_test = field.is_negated || field.values.len() > 1 || field.written.starts_with('>');
    if is_test && direction == Direction::Downlink {
        return Err(token.mistake("a field that is sent takes one value, after `=`"));
    }
    let (name, subfield) = field.name.split_at(field.name.find('.').unwrap_or(field.name.len()));
    let full = field_names::resolve(definition, name).map_err(|problem| token.mistake(problem))?;
    let path = format!("{full}{subfield}");
    definition.check(&path, "absent").map_err(|error| {
        token.mistake(format!(
            "{error}{}",
            text::suggestion(subfield.trim_start_matches('.'), error.candidates())
        ))
    })?;
    if field.written.starts_with(['>', '@']) {
        let is_saved_by_negation = field.is_negated && field.written.starts_with('>');
        if field.values.len() > 1 || field.written.len() == 1 || is_saved_by_negation {
            return Err(
                value.mistake("write `=>NAME` to save a value, and `@NAME` alone to use it")
            );
        }
        return Ok(Wanted { name: path, ..field });
    }
    let own = definition.fields().find(|own| own.name() == full);
    let is_alone = field.values.len() == 1 && !field.is_negated;
    for text in &mut field.values {
        let mistake = |problem| value.mistake(problem);
        *text = field_value(definition, &path, text).map_err(mistake)?;
        if !value.is_quoted() {
            values::no_slip_of(&PRESENCE, text).map_err(mistake)?;
        }
        if let Some(own) = own
            && direction == Direction::Uplink
        {
            let part = subfield.strip_prefix('.');
            *text = match part {
                // The codec takes any text for these.
                Some(part)
                    if definition.check(&path, "?").is_ok()
                        && !PRESENCE.contains(&text.as_str()) =>
                {
                    values::part(own, part, text).unwrap_or_else(|| Ok(text.clone()))
                }
                Some(_) => continue,
                None => can_be_sent(own, text, is_alone).map(|()| text.clone()),
            }
            .map_err(mistake)?;
        }
    }
    Ok(Wanted { name: path, ..field })
}

/// Refuses a value that no well-formed uplink message has.
fn can_be_sent(field: FieldDefinition, text: &str, is_alone: bool) -> Result<(), ValueError> {
    let (name, lengths) = (field.name(), field.lengths());
    if text == "absent" && is_alone && field.is_mandatory() {
        return Err(ValueError::NeverAbsent(name));
    }
    let Some(digits) = text.strip_prefix("0x") else { return Ok(()) };
    if field.is_half_octet() && u8::from_str_radix(digits, 16).is_ok_and(|value| value > 15) {
        return Err(ValueError::HalfOctet(name));
    }
    let length = digits.len().div_ceil(2);
    if !lengths.contains(&length) {
        let (least, most) = lengths.into_inner();
        return Err(ValueError::Length { field: name, least, most, length });
    }
    Ok(())
}

/// `text` as the codec takes it, with names such as `GUTI-1` replaced.
fn field_value(definition: Definition, path: &str, text: &str) -> Result<String, ValueError> {
    let spelled = |text: &str| {
        // A mobile identity starts with its type. A subfield has none.
        let typed = names::lookup(text).map(|(kind, value)| format!("{kind}:{value}"));
        let typed =
            typed.filter(|typed| !path.contains('.') && definition.check(path, typed).is_ok());
        let value = typed.unwrap_or_else(|| names::expanded(text));
        definition.check(path, &value).map(|()| value)
    };
    spelled(text).map_err(|error| {
        let examples =
            names::EXAMPLES.into_iter().filter(|name| spelled(&text::folded(name)).is_ok());
        let candidates = error.candidates().chain(examples).chain(["absent"]);
        let is_name = text.starts_with(char::is_alphabetic);
        let candidates = if is_name { candidates.collect() } else { vec![] };
        ValueError::FieldValue { text: text.into(), cause: error.into(), candidates }
    })
}

//! Single fields: their names, their kinds and their values, all from the codec's tables.

use nas_sim::network::field_names;
use nas_sim::text::prefixed_hex;
use nas_sim::ue_nas::Direction;
use nas_sim::ue_nas::fields::{Definition, Field, FieldDefinition, ValueKind};
use pyo3::exceptions::PyLookupError;
use pyo3::prelude::*;

use crate::EncodeError;
use crate::codec::{direction, read};

/// The value of a field or subfield.
#[derive(IntoPyObject)]
pub struct Value {
    kind: String,
    text: String,
    /// The number behind a name or a flag.
    number: Option<u8>,
    /// `None` for a subfield.
    octets: Option<Vec<u8>>,
    /// Each that the field may have, with `None` for those that this value lacks.
    subfields: Vec<(&'static str, Option<Value>)>,
}

#[derive(IntoPyObject)]
pub struct MessageTable {
    protocol: &'static str,
    name: &'static str,
    is_uplink: bool,
    fields: Vec<FieldTable>,
}

#[derive(IntoPyObject)]
struct FieldTable {
    name: &'static str,
    kind: String,
    is_mandatory: bool,
    is_in_header: bool,
    is_half_octet: bool,
    shortest: usize,
    longest: usize,
}

fn kind_name(kind: ValueKind) -> String {
    format!("{kind:?}")
}

fn definitions(
    message: &str,
    protocol: Option<&str>,
    is_uplink: Option<bool>,
) -> impl Iterator<Item = Definition> {
    Definition::named(message).filter(move |definition| {
        protocol.is_none_or(|given| given.eq_ignore_ascii_case(definition.protocol().name()))
            && is_uplink.is_none_or(|is_uplink| definition.is_sent(direction(is_uplink)))
    })
}

/// What a short name stands for in this message, or `None` if it fits no field.
#[pyfunction]
pub fn full_path(
    message: &str,
    protocol: Option<&str>,
    is_uplink: Option<bool>,
    path: &str,
) -> PyResult<Option<String>> {
    field_names::full_path(definitions(message, protocol, is_uplink), path)
        .map_err(|error| PyLookupError::new_err(error.to_string()))
}

/// The field of this name, unless the PDU lacks it or is ciphered.
#[pyfunction]
pub fn field(pdu: &[u8], is_uplink: Option<bool>, name: &str) -> PyResult<Option<Value>> {
    let reading = read(pdu, is_uplink)?;
    let field = reading.message().and_then(|message| message.field(name).ok().flatten());
    Ok(field.map(|field| {
        let definition = field.definition();
        Value {
            kind: kind_name(definition.kind()),
            text: field.to_string(),
            number: field.number(),
            octets: Some(field.octets().to_vec()),
            subfields: definition.subfields().map(|name| (name, subfield(field, name))).collect(),
        }
    }))
}

fn subfield(field: Field<'_>, name: &str) -> Option<Value> {
    let kind = field.definition().subfield_kind(name)?;
    let text = match field.subfields().find(|subfield| subfield.name() == name) {
        Some(subfield) => subfield.to_string(),
        // A receiver takes the flags of omitted octets as zero.
        None if kind == ValueKind::Flag => "0".into(),
        None => return None,
    };
    let number = field.subfield_number(name);
    Some(Value { kind: kind_name(kind), text, number, octets: None, subfields: vec![] })
}

/// Whether the field or subfield at `path` has the value that `text` stands for.
#[pyfunction]
pub fn matches(pdu: &[u8], is_uplink: Option<bool>, path: &str, text: &str) -> PyResult<bool> {
    let Some(message) = read(pdu, is_uplink)?.message().copied() else { return Ok(false) };
    message.matches(path, text).map_err(|error| EncodeError::new_err(error.to_string()))
}

/// Whether these octets are a well-formed value of the field.
#[pyfunction]
pub fn accepts(message: &str, protocol: &str, is_uplink: bool, name: &str, octets: &[u8]) -> bool {
    definitions(message, Some(protocol), Some(is_uplink))
        .any(|definition| definition.is_text_of(name, &prefixed_hex(octets), octets))
}

/// Every message, once for each way that it goes.
#[pyfunction]
pub fn message_tables() -> Vec<MessageTable> {
    let mut tables = vec![];
    for definition in Definition::all() {
        for direction in [Direction::Uplink, Direction::Downlink] {
            if definition.is_sent(direction) {
                // Only the UE numbers its messages, though one table may serve both ways.
                let is_sent = |field: &FieldDefinition| {
                    direction == Direction::Uplink || field.name() != "send-sequence-number"
                };
                tables.push(MessageTable {
                    protocol: definition.protocol().name(),
                    name: definition.name(),
                    is_uplink: direction == Direction::Uplink,
                    fields: definition.fields().filter(is_sent).map(field_table).collect(),
                });
            }
        }
    }
    tables
}

fn field_table(field: FieldDefinition) -> FieldTable {
    FieldTable {
        name: field.name(),
        kind: kind_name(field.kind()),
        is_mandatory: field.is_mandatory(),
        is_in_header: field.is_in_header(),
        is_half_octet: field.is_half_octet(),
        shortest: *field.lengths().start(),
        longest: *field.lengths().end(),
    }
}

//! A PDU as one line of JSON. It is written by hand, as a day's capture passes through here.

use std::fmt::Write;

use nas_core::Direction;
use nas_core::fields::Field;
use nas_core::message::Message;

use super::reading::{CIPHERED_FIELD, ReadError, Reading};

impl<'a> Reading<'a> {
    /// One JSON object, which [`encode_json`](super::encode_json) turns back into the same octets.
    pub fn to_json(&self) -> String {
        let mut out = String::from("{");
        self.write_json_members(&mut out);
        out + "}"
    }

    /// Appends the members of that object with no braces, so that a caller can add its own.
    pub fn write_json_members(&self, out: &mut String) {
        out.push_str("\"protocol\":\"");
        out.push_str(self.protocol().name());
        out.push_str("\",\"message\":\"");
        out.push_str(self.name());
        match self.direction {
            Some(Direction::Uplink) => out.push_str("\",\"direction\":\"ul\""),
            Some(Direction::Downlink) => out.push_str("\",\"direction\":\"dl\""),
            None => out.push('"'),
        }
        if let Some(pdu) = &self.security {
            let (header_type, number) = (pdu.header_type() as u8, pdu.sequence_number());
            let _ = write!(
                out,
                ",\"security\":{{\"header-type\":{header_type},\"sequence-number\":{number}"
            );
            write_hex(out, "mac", pdu.mac());
            out.push('}');
        }
        out.push_str(",\"fields\":{");
        match (&self.message, &self.security) {
            (Some(message), _) => self.write_json_content(message, out),
            (None, pdu) => {
                write_hex(out, CIPHERED_FIELD, pdu.map(|pdu| pdu.body()).unwrap_or_default());
                out.push('}');
            }
        }
    }

    /// The rest of `fields`, then what their texts leave out.
    fn write_json_content(&self, message: &Message<'a>, out: &mut String) {
        let mut inexact = Vec::new();
        let (mut end, mut has_gap) = (message.header().length(), false);
        for field in message.fields() {
            has_gap |= field.start() > end;
            end = end.max(field.end());
            write_key(out, field.name());
            if let Some(inner) = self.contained(&field) {
                out.push('{');
                match inner {
                    Ok(inner) => inner.write_json_members(out),
                    Err(error) => error.write_json_members(field.octets(), out),
                }
                out.push('}');
            } else if !write_field(out, &field) {
                inexact.push(field);
            }
        }
        out.push('}');
        if !inexact.is_empty() {
            out.push_str(",\"octets\":{");
            inexact.iter().for_each(|field| write_hex(out, field.name(), field.octets()));
            out.push('}');
        }
        if has_gap || end != message.octets().len() {
            write_ignored(message, out);
        }
    }
}

fn write_ignored(message: &Message<'_>, out: &mut String) {
    let mut opening = ",\"ignored\":[{";
    let mut fields = Vec::<Field<'_>>::new();
    for ignored in message.ignored() {
        if fields.is_empty() {
            fields.extend(message.fields().filter(|field| !field.definition().is_in_header()));
        }
        out.push_str(std::mem::replace(&mut opening, "},{"));
        let _ = write!(out, "\"reason\":\"{}\"", ignored.reason());
        let before = fields.iter().rfind(|field| field.end() <= ignored.offset());
        for (key, name) in [("field", ignored.name()), ("after", before.map(Field::name))] {
            name.into_iter().for_each(|name| out.extend([",\"", key, "\":\"", name, "\""]));
        }
        write_hex(out, "hex", ignored.octets());
    }
    if opening == "},{" {
        out.push_str("}]");
    }
}

impl ReadError {
    /// Appends the members of the JSON object for `octets` that could not be read.
    pub fn write_json_members(&self, octets: &[u8], out: &mut String) {
        out.push_str("\"error\":");
        let _ = write!(out, "{}", serde_json::Value::from(self.to_string()));
        write_hex(out, "hex", octets);
    }
}

/// Our keys need no escapes.
#[inline(always)]
fn write_key(out: &mut String, key: &str) {
    if out.ends_with('{') {
        out.push('"');
    } else {
        out.push_str(",\"");
    }
    out.push_str(key);
    out.push_str("\":");
}

fn write_hex(out: &mut String, key: &str, octets: &[u8]) {
    write_key(out, key);
    out.push_str("\"0x");
    for half in octets.iter().flat_map(|octet| [octet >> 4, octet & 0x0f]) {
        out.push(char::from(b"0123456789abcdef"[usize::from(half)]));
    }
    out.push('"');
}

/// Writes a field's text as a string, and returns whether that tells its very octets.
fn write_field(out: &mut String, field: &Field<'_>) -> bool {
    out.push('"');
    let start = out.len();
    let _ = write!(out, "{field}");
    let text = &out[start..];
    let is_exact = field.is_exact(text);
    // A packed value's text has only our own names, and numbers.
    if !field.is_packed() && needs_escapes(text) {
        let escaped = serde_json::Value::from(text).to_string();
        out.replace_range(start - 1.., &escaped);
    } else {
        out.push('"');
    }
    is_exact
}

/// It looks at 16 octets at a time, which the compiler does in a few instructions.
fn needs_escapes(text: &str) -> bool {
    let is_special = |byte: u8| (byte < b' ') | (byte == b'"') | (byte == b'\\');
    let any = |chunk: &[u8; 16]| chunk.iter().fold(false, |found, byte| found | is_special(*byte));
    match text.as_bytes().last_chunk() {
        Some(last) => any(last) || text.as_bytes().as_chunks().0.iter().any(any),
        None => text.bytes().any(is_special),
    }
}

//! A PDU as an indented tree.

use std::fmt::{self, Display, Formatter};

use nas_core::fields::{Field, Ignored};
use nas_core::security::{HeaderType, Pdu};

use super::reading::{CIPHERED_FIELD, Reading};

/// The first line names the message, and every line ends in a line feed.
impl Display for Reading<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.protocol(), self.name())?;
        self.direction.map_or(Ok(()), |direction| write!(out, ", {direction}"))?;
        writeln!(out)?;
        if let Some(pdu) = &self.security {
            write_security(pdu, out)?;
            if self.message.is_none() {
                writeln!(out, "  {CIPHERED_FIELD}: 0x{} (ciphered)", hex::encode(pdu.body()))?;
            }
        }
        self.write_content(2, out)
    }
}

fn write_security(pdu: &Pdu<'_>, out: &mut Formatter<'_>) -> fmt::Result {
    let protection = match pdu.header_type() {
        HeaderType::Ciphered => " and ciphered",
        HeaderType::IntegrityNewContext => " with a new context",
        HeaderType::CipheredNewContext => " and ciphered with a new context",
        HeaderType::PartlyCiphered => " and partly ciphered",
        _ => "",
    };
    writeln!(out, "  security: integrity protected{protection}")?;
    writeln!(out, "    mac: 0x{}", hex::encode(pdu.mac()))?;
    writeln!(out, "    sequence-number: {}", pdu.sequence_number())
}

impl<'a> Reading<'a> {
    fn write_content(&self, indent: usize, out: &mut Formatter<'_>) -> fmt::Result {
        let Some(message) = &self.message else { return Ok(()) };
        message.fields().try_for_each(|field| self.write_field(field, indent, out))?;
        message.ignored().try_for_each(|ignored| write_ignored(&ignored, indent, out))
    }

    fn write_field(&self, field: Field<'a>, indent: usize, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{:indent$}{}: ", "", field.name())?;
        let indent = indent + 2;
        match self.contained(&field) {
            Some(Ok(inner)) => {
                writeln!(out, "{} {}", inner.protocol(), inner.name())?;
                inner.write_content(indent, out)
            }
            Some(Err(error)) => writeln!(out, "{field}\n{:indent$}error: {error}", ""),
            None => {
                writeln!(out, "{}", Printable(&field))?;
                let mut parts = field.subfields().filter(|_| !field.is_packed());
                parts.try_for_each(|part| {
                    writeln!(out, "{:indent$}{}: {}", "", part.name(), Printable(&part))
                })
            }
        }
    }
}

fn write_ignored(ignored: &Ignored<'_>, indent: usize, out: &mut Formatter<'_>) -> fmt::Result {
    write!(out, "{:indent$}ignored at offset {} ({}", "", ignored.offset(), ignored.reason())?;
    ignored.name().map_or(Ok(()), |name| write!(out, " {name}"))?;
    writeln!(out, "): 0x{}", hex::encode(ignored.octets()))
}

/// Text from the air, with no character that a terminal would act on.
struct Printable<'t>(&'t dyn Display);

impl Display for Printable<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let is_active = |c: char| {
            c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        };
        let text = self.0.to_string();
        if text.contains(is_active) { text.escape_debug().fmt(out) } else { out.write_str(&text) }
    }
}

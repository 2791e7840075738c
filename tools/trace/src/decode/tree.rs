//! A PDU as an indented tree.

use std::fmt::{self, Display, Formatter};

use nas_core::fields::{Field, Ignored};
use nas_core::security::{HeaderType, Pdu};

use super::reading::{CIPHERED_FIELD, Reading, SECURITY_HEADER};

/// The first line names the message, and every line ends in a line feed.
impl Display for Reading<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.write_title(out)?;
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
    /// Some names start with their protocol already.
    fn write_title(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let protocol = self.protocol().name();
        let name = self.name().strip_prefix(protocol).and_then(|rest| rest.strip_prefix(' '));
        write!(out, "{protocol} {}", name.unwrap_or(self.name()))
    }

    fn write_content(&self, indent: usize, out: &mut Formatter<'_>) -> fmt::Result {
        let Some(message) = &self.message else { return Ok(()) };
        message.fields().try_for_each(|field| self.write_field(field, indent, out))?;
        let start = if self.security.is_some() { SECURITY_HEADER } else { 0 };
        message.ignored().try_for_each(|ignored| write_ignored(&ignored, start, indent, out))
    }

    fn write_field(&self, field: Field<'a>, indent: usize, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{:indent$}{}: ", "", field.name())?;
        let indent = indent + 2;
        match self.contained(&field) {
            Some(Ok(inner)) => {
                inner.write_title(out)?;
                writeln!(out)?;
                inner.write_content(indent, out)
            }
            Some(Err(error)) => writeln!(out, "{field}\n{:indent$}error: {error}", ""),
            None => {
                let whole = printable(&field);
                writeln!(out, "{whole}")?;
                for part in field.subfields().filter(|_| !field.is_packed()) {
                    let text = printable(&part);
                    if text != whole {
                        writeln!(out, "{:indent$}{}: {text}", "", part.name())?;
                    }
                }
                Ok(())
            }
        }
    }
}

fn write_ignored(
    ignored: &Ignored<'_>,
    start: usize,
    indent: usize,
    out: &mut Formatter<'_>,
) -> fmt::Result {
    write!(
        out,
        "{:indent$}ignored at offset {} ({}",
        "",
        start + ignored.offset(),
        ignored.reason()
    )?;
    ignored.name().map_or(Ok(()), |name| write!(out, " {name}"))?;
    writeln!(out, "): 0x{}", hex::encode(ignored.octets()))
}

/// Text from the air, with no character that a terminal would act on.
fn printable(value: &dyn Display) -> String {
    let is_active =
        |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let text = value.to_string();
    if text.contains(is_active) { text.escape_debug().to_string() } else { text }
}

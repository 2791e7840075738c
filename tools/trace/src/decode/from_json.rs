//! A line of JSON back into octets.

use std::collections::BTreeMap;

use nas_core::Direction::{self, Downlink, Uplink};
use nas_core::fields::{Definition, FieldError};
use nas_core::message::{Message, Protocol};
use serde::Deserialize;
use serde_json::Value;

use super::reading::{CIPHERED_FIELD, PROTECTED};

/// Why a line of JSON is not a message.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct JsonError(String);

type Result<T> = std::result::Result<T, JsonError>;

fn fail<T>(message: impl Into<String>) -> Result<T> {
    Err(JsonError(message.into()))
}

/// What `decode` writes. Members that only say where the PDU came from are passed over.
#[derive(Deserialize)]
#[serde(expecting = "an object with \"message\" and \"fields\"")]
struct Object {
    protocol: Option<String>,
    message: Option<String>,
    direction: Option<String>,
    security: Option<Security>,
    #[serde(default)]
    fields: BTreeMap<String, Value>,
    #[serde(default)]
    octets: BTreeMap<String, String>,
    #[serde(default)]
    ignored: Vec<Ignored>,
    error: Option<String>,
    hex: Option<String>,
    #[serde(flatten)]
    others: BTreeMap<String, serde::de::IgnoredAny>,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
struct Security {
    header_type: u8,
    sequence_number: u8,
    mac: String,
}

#[derive(Deserialize)]
struct Ignored {
    after: Option<String>,
    hex: String,
}

/// The PDU for one object as [`Reading::to_json`](super::Reading::to_json) writes it.
///
/// The fields decide: an entry of `octets` is used only while it still means what its field says.
/// A security header is copied as it is, and not computed anew.
pub fn encode_json(line: &str) -> Result<Vec<u8>> {
    let object: Object = serde_json::from_str(line).or_else(|error| fail(error.to_string()))?;
    object.encode(None)
}

fn octets_of(name: &str, text: &str) -> Result<Vec<u8>> {
    hex::decode(text.strip_prefix("0x").unwrap_or(text))
        .or_else(|error| fail(format!("{name} is not hex: {error}")))
}

impl Object {
    fn encode(&self, outer: Option<Direction>) -> Result<Vec<u8>> {
        let is_origin = |key: &&String| ["file", "line", "frame", "time"].contains(&key.as_str());
        if let Some(key) = self.others.keys().find(|key| !is_origin(key)) {
            return fail(format!("unknown member {key:?}; the IEs go in \"fields\""));
        }
        let name = match (&self.message, &self.error, &self.hex) {
            (Some(name), ..) => name,
            (None, _, Some(hex)) => return octets_of("hex", hex),
            (None, Some(error), None) => return fail(format!("no PDU, only an error: {error:?}")),
            (None, None, None) => return fail("\"message\" is missing"),
        };
        let mut pdu = self.security.as_ref().map_or(Ok(Vec::new()), Security::encode)?;
        if !name.eq_ignore_ascii_case(PROTECTED) {
            pdu.extend(self.encode_plain(name, self.direction()?.or(outer))?);
        } else if let (Some(Value::String(body)), Some(_)) =
            (self.fields.get(CIPHERED_FIELD), &self.security)
        {
            pdu.extend(octets_of(CIPHERED_FIELD, body)?);
        } else {
            return fail(format!("{PROTECTED} needs \"security\" and the field {CIPHERED_FIELD}"));
        }
        Ok(pdu)
    }

    fn direction(&self) -> Result<Option<Direction>> {
        match self.direction.as_deref().map(str::to_ascii_lowercase).as_deref() {
            None => Ok(None),
            Some("ul" | "uplink") => Ok(Some(Uplink)),
            Some("dl" | "downlink") => Ok(Some(Downlink)),
            Some(other) => fail(format!("the direction is {other:?}, not \"ul\" or \"dl\"")),
        }
    }

    /// With no direction, it is the one in which the fields make a message.
    fn encode_plain(&self, name: &str, direction: Option<Direction>) -> Result<Vec<u8>> {
        let definitions = self.definitions(name)?;
        let directions =
            [Uplink, Downlink].into_iter().filter(|d| direction.is_none_or(|g| g == *d));
        let ways = directions.flat_map(|direction| {
            let sent = definitions.iter().filter(move |definition| definition.is_sent(direction));
            sent.map(move |definition| self.build(*definition, direction))
        });
        let mut ways: Vec<_> = ways.collect();
        let mut built = ways.iter().flatten();
        if built.next().is_some_and(|first| built.any(|other| other != first)) {
            return fail(format!("{name} differs each way: \"direction\" is needed"));
        }
        match (ways.iter().position(Result::is_ok), direction) {
            (None, Some(direction)) if ways.is_empty() => {
                fail(format!("{name} is never sent {direction}"))
            }
            (index, _) => ways.swap_remove(index.unwrap_or(0)),
        }
    }

    fn definitions(&self, name: &str) -> Result<Vec<Definition>> {
        let is_of_protocol = |definition: &Definition| {
            let protocol = definition.protocol().name();
            self.protocol.as_ref().is_none_or(|given| given.eq_ignore_ascii_case(protocol))
        };
        let named: Vec<_> = Definition::named(name).filter(is_of_protocol).collect();
        match named.as_slice() {
            [first, rest @ ..] if rest.iter().all(|other| other.protocol() == first.protocol()) => {
                Ok(named)
            }
            [_, ..] => fail(format!("several protocols have {name}: \"protocol\" is needed")),
            [] => {
                let wanted = name.to_ascii_uppercase();
                let nearest = Definition::all().min_by_key(|definition| {
                    (strsim::levenshtein(definition.name(), &wanted), !is_of_protocol(definition))
                });
                let nearest = nearest.map(|nearest| format!("; the nearest is {nearest}"));
                let given = [self.protocol.as_deref().unwrap_or(""), name].join(" ");
                fail(format!("no message is {:?}{}", given.trim(), nearest.unwrap_or_default()))
            }
        }
    }

    fn build(&self, definition: Definition, direction: Direction) -> Result<Vec<u8>> {
        let texts = self.fields.iter().map(|(name, value)| text_of(name, value, direction));
        let texts = texts.collect::<Result<Vec<_>>>()?;
        let mut pairs: Vec<_> = self
            .fields
            .keys()
            .zip(&texts)
            .map(|(name, text)| (name.as_str(), text.as_str()))
            .collect();
        // A subfield changes its field, whatever the case of either.
        pairs.sort_by_key(|(path, _)| path.contains('.'));
        let mut buffer = vec![0; u16::MAX.into()];
        for (name, octets) in &self.octets {
            let Some(index) = pairs.iter().position(|(path, _)| path == name) else { continue };
            if definition.is_text_of(name, pairs[index].1, &octets_of(name, octets)?) {
                pairs[index].1 = octets;
            }
        }
        let message = definition
            .build(direction, &pairs, &mut buffer)
            .or_else(|error| fail(describe(&error, error.pair().map(|index| pairs[index]))))?;
        self.with_ignored(&message)
    }

    /// Puts each ignored IE back after the field it followed or, if that is gone, at the end.
    fn with_ignored(&self, message: &Message<'_>) -> Result<Vec<u8>> {
        let octets = message.octets();
        let (mut pdu, mut copied) = (Vec::new(), 0);
        for ignored in &self.ignored {
            let end = match ignored.after.as_deref().map(|name| message.field(name)) {
                None => message.header().length(),
                Some(Ok(field)) => field.map_or(octets.len(), |field| field.end()),
                Some(Err(error)) => return fail(format!("\"after\": {error}")),
            };
            let end = end.max(copied);
            pdu.extend(&octets[copied..end]);
            pdu.extend(octets_of("an ignored IE", &ignored.hex)?);
            copied = end;
        }
        pdu.extend(&octets[copied..]);
        Ok(pdu)
    }
}

fn describe(error: &FieldError, pair: Option<(&str, &str)>) -> String {
    match pair {
        Some((path, text)) => format!("{path:?}: {text:?}: {error}"),
        None => error.to_string(),
    }
}

fn text_of(name: &str, value: &Value, direction: Direction) -> Result<String> {
    Ok(match value {
        Value::String(text) => text.clone(),
        Value::Number(number) => number.to_string(),
        Value::Bool(flag) => u8::from(*flag).to_string(),
        Value::Null => "absent".into(),
        Value::Array(items) => {
            let items = items.iter().map(|item| text_of(name, item, direction));
            items.collect::<Result<Vec<_>>>()?.join(",")
        }
        Value::Object(_) => {
            let inner = Object::deserialize(value).or_else(|error| fail(error.to_string()));
            let octets = inner.and_then(|inner| inner.encode(Some(direction)));
            format!(
                "0x{}",
                hex::encode(octets.or_else(|error| fail(format!("in {name:?}: {error}")))?)
            )
        }
    })
}

impl Security {
    fn encode(&self) -> Result<Vec<u8>> {
        let mac = octets_of("mac", &self.mac)?;
        if !(1..=5).contains(&self.header_type) || mac.len() != 4 {
            return fail("\"security\" takes a header-type from 1 to 5 and a mac of 4 octets");
        }
        Ok([&[self.header_type << 4 | Protocol::Emm as u8], &mac[..], &[self.sequence_number]]
            .concat())
    }
}

//! The fields of a JSON command, each taken once.

use serde_json::{Map, Value as Json};

use super::CommandError;
use crate::error::ValueError;
use crate::settings::{Settings, Shape, Value};

pub struct Object {
    fields: Map<String, Json>,
    /// The names looked for so far, to suggest one.
    known: Vec<&'static str>,
}

impl Object {
    /// A field that is `null` counts as left out.
    pub fn new(json: Json, what: &'static str) -> Result<Self, CommandError> {
        match json {
            Json::Object(fields) => Ok(Self { fields, known: vec![] }),
            _ => Err(CommandError::NotAnObject(what)),
        }
    }

    pub fn json(&mut self, name: &'static str) -> Option<Json> {
        self.known.push(name);
        self.fields.remove(name).filter(|json| !json.is_null())
    }

    pub fn has(&self, name: &str) -> bool {
        self.fields.get(name).is_some_and(|json| !json.is_null())
    }

    pub fn optional<T: Value>(&mut self, name: &'static str) -> Result<Option<T>, CommandError> {
        let read = |json| -> Result<T, CommandError> { Ok(T::read(&text_of(&json, T::SHAPE)?)?) };
        self.json(name).map(read).transpose().map_err(|problem| problem.in_field(name))
    }

    pub fn required<T: Value>(&mut self, name: &'static str) -> Result<T, CommandError> {
        self.optional(name)?.ok_or_else(|| self.missing(name))
    }

    pub fn missing(&self, name: &'static str) -> CommandError {
        match self.fields.keys().find(|given| strsim::osa_distance(given, name) <= 2) {
            Some(given) => CommandError::Misspelt { name, given: given.clone() },
            None => CommandError::Missing(name),
        }
    }

    /// Sets the rest on `target`, and returns their names.
    pub fn assign(self, target: &mut dyn Settings) -> Result<Vec<String>, CommandError> {
        let settings = target.slots().into_iter().map(|(name, _)| name.replace('-', "_"));
        let known: Vec<_> = settings.chain(self.known.into_iter().map(String::from)).collect();
        let mut given = vec![];
        for (name, json) in self.fields {
            if !known.contains(&name) {
                return Err(ValueError::unknown("field", &name, known).into());
            }
            if !json.is_null() {
                let slot = target.slot(&name)?;
                let set = text_of(&json, slot.shape()).and_then(|text| Ok(slot.set(&text)?));
                set.map_err(|problem| problem.in_field(&name))?;
                given.push(name);
            }
        }
        Ok(given)
    }

    pub fn finish(self) -> Result<(), CommandError> {
        self.fields
            .keys()
            .next()
            .map_or(Ok(()), |name| Err(ValueError::unknown("field", name, &self.known).into()))
    }
}

/// A JSON value as the text of a setting.
fn text_of(json: &Json, shape: Shape) -> Result<String, CommandError> {
    match (shape, json) {
        (Shape::Flag, Json::Bool(flag)) => Ok(flag.to_string()),
        (Shape::Number | Shape::NumberOrText, Json::Number(number)) => Ok(number_text(number)),
        (Shape::Text | Shape::NumberOrText, Json::String(text)) => Ok(text.clone()),
        (Shape::List, Json::Array(items)) => {
            Ok(items.iter().map(item_text).collect::<Result<Vec<_>, _>>()?.join(","))
        }
        (Shape::Flag, _) => Err(CommandError::WrongType("true or false")),
        (Shape::Number, _) => Err(CommandError::WrongType("a number")),
        (Shape::Text, _) => Err(CommandError::WrongType("a string")),
        (Shape::NumberOrText, _) => Err(CommandError::WrongType("a number or a string")),
        (Shape::List, _) => Err(CommandError::WrongType("a list")),
    }
}

/// Some languages write every number with a point.
fn number_text(number: &serde_json::Number) -> String {
    number.as_f64().filter(|_| number.is_f64()).map_or(number.to_string(), |real| real.to_string())
}

fn item_text(json: &Json) -> Result<String, CommandError> {
    match json {
        Json::String(text) if !text.is_empty() && !text.contains(',') => Ok(text.clone()),
        Json::Number(number) => Ok(number_text(number)),
        Json::Object(_) => {
            let mut group = Object::new(json.clone(), "a CSG")?;
            let (plmn, id) = (group.required::<String>("plmn")?, group.required::<u32>("csg")?);
            group.finish().map(|()| format!("{plmn}:{id}"))
        }
        _ => Err(CommandError::NotAnItem(json.clone())),
    }
}

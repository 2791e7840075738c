//! The `serde` forms that are not derived.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;
use core::str::FromStr;

use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::ser::{Serialize, SerializeMap, SerializeStruct, Serializer};

use crate::identity::*;
use crate::ie::NotificationIndicator;
use crate::message::Message;

/// A value as its `Display` text.
struct Text<T>(T);

impl<T: Display> Serialize for Text<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

struct Parser<T>(PhantomData<T>);

impl<T: FromStr<Err: Display>> Visitor<'_> for Parser<T> {
    type Value = T;

    fn expecting(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str("an identity as text")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }
}

macro_rules! as_text {
    ($($type:ty),*) => {$(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_str(Parser(PhantomData))
            }
        }
    )*};
}
as_text!(Apn, CsgId, Guti, Imei, Imeisv, Imsi, Lai, Plmn, PtmsiSignature, Rai, Tai, Tlli, Tmsi);

impl Serialize for NotificationIndicator {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u8(self.value())
    }
}

impl<'de> Deserialize<'de> for NotificationIndicator {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        u8::deserialize(deserializer).map(Self::new)
    }
}

/// Its `protocol`, `name` and `direction`, its `fields` as text, and its `octets` in hexadecimal.
impl Serialize for Message<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let hex =
            fmt::from_fn(|out| self.octets().iter().try_for_each(|it| write!(out, "{it:02x}")));
        let mut message = serializer.serialize_struct("Message", 5)?;
        message.serialize_field("protocol", self.protocol().name())?;
        message.serialize_field("name", self.name())?;
        message.serialize_field("direction", &self.direction())?;
        message.serialize_field("fields", &Fields(self))?;
        message.serialize_field("octets", &Text(hex))?;
        message.end()
    }
}

struct Fields<'a>(&'a Message<'a>);

impl Serialize for Fields<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // Binary formats write the count first.
        let mut map = serializer.serialize_map(Some(self.0.fields().count()))?;
        self.0.fields().try_for_each(|field| map.serialize_entry(field.name(), &Text(&field)))?;
        map.end()
    }
}

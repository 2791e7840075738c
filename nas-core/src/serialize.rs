//! The `serde` forms that are not derived.

use core::fmt::{self, Formatter};

use serde::de::{self, Deserialize, Deserializer, SeqAccess, Visitor};
use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::host::{Clause, NPduNumbers};

/// A list of pairs: the NSAPI, and its number.
impl Serialize for NPduNumbers {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let octets = self.octets().unwrap_or_default();
        let mut halves = octets.iter().flat_map(|octet| [octet >> 4, octet & 0x0f]);
        let mut half = || halves.next().unwrap_or_default();
        serializer.collect_seq((0..octets.len() * 2 / 3).map(|_| (half(), half() << 4 | half())))
    }
}

impl<'de> Deserialize<'de> for NPduNumbers {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Pairs)
    }
}

struct Pairs;

impl<'de> Visitor<'de> for Pairs {
    type Value = NPduNumbers;

    fn expecting(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str("up to 11 pairs of an NSAPI from 5 to 15 and a number")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pairs: A) -> Result<NPduNumbers, A::Error> {
        let mut list = NPduNumbers::NONE;
        while let Some((nsapi, number)) = pairs.next_element()? {
            let longer = list.with(nsapi, number);
            if longer == list {
                return Err(de::Error::invalid_value(de::Unexpected::Seq, &self));
            }
            list = longer;
        }
        Ok(list)
    }
}

impl Serialize for Clause {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut clause = serializer.serialize_struct("Clause", 2)?;
        clause.serialize_field("number", self.number())?;
        clause.serialize_field("reason", self.reason())?;
        clause.end()
    }
}

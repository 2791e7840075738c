//! Valid values for any field, found by trial.

use nas_codec::fields::{Definition, FieldDefinition};
use nas_codec::message::Direction;
use proptest::prelude::*;
use proptest::test_runner::TestRng;

/// Values with structure, which random octets seldom have. They are tried on every field.
const SAMPLES: [&str; 22] = [
    "f600f110800101c0000001",
    "0910101032547698",
    "3a21436587092103",
    "3b21436587092103",
    "3321436587092103f1",
    "f4c0000001",
    "0100f110000100032200f1100010",
    "4100f11000010001100002",
    "00f110000110",
    "08696e7465726e6574",
    "010a000001",
    "030000000000000001c0a80001",
    "01210a000001",
    "80000d0408080808",
    "2131000950138810c0a80001ff",
    "213100023011",
    "a0",
    "030111f2",
    "000211f20003e7f01c02",
    "010211f203e7f01c",
    "80d4f29c0e",
    "42105221436580",
];

pub fn directions(definition: Definition) -> impl Iterator<Item = Direction> + Clone {
    [Direction::Uplink, Direction::Downlink].into_iter().filter(move |way| definition.is_sent(*way))
}

pub fn ies(definition: Definition) -> impl Iterator<Item = FieldDefinition> {
    definition.fields().filter(|field| !field.is_in_header())
}

pub fn hex(octets: &[u8]) -> String {
    format!("0x{}", hex::encode(octets))
}

/// Random value octets that the field accepts.
pub fn value(definition: Definition, field: FieldDefinition, rng: &mut TestRng) -> Vec<u8> {
    let (min, max) = field.lengths().into_inner();
    for _ in 0..2000 {
        let mut value: Vec<u8> = if field.is_half_octet() {
            vec![rng.random_range(0..16)]
        } else if rng.random() {
            (0..rng.random_range(min..=max.min(min + 12))).map(|_| rng.random()).collect()
        } else {
            hex::decode(SAMPLES[rng.random_range(0..SAMPLES.len())]).unwrap()
        };
        if value.len() > 1 && rng.random() {
            let at = rng.random_range(0..value.len());
            value[at] = rng.random();
        }
        if field.lengths().contains(&value.len()) && is_valid(definition, field, &value) {
            return value;
        }
    }
    panic!("no sample is a valid {} of {definition}", field.name());
}

/// The value with one to three octets changed, added or taken out.
pub fn edited(value: &[u8], rng: &mut TestRng) -> Vec<u8> {
    let mut value = value.to_vec();
    for _ in 0..rng.random_range(1..=3) {
        let at = rng.random_range(0..=value.len());
        let octet = [0, 0xff, rng.random_range(0..8), rng.random::<u8>() | 0xf0, rng.random()]
            [rng.random_range(0..5)];
        let end = (at + rng.random_range(0..=1)).min(value.len());
        value.splice(at..end, rng.random_bool(0.8).then_some(octet));
    }
    value
}

pub fn is_valid(definition: Definition, field: FieldDefinition, value: &[u8]) -> bool {
    definition.is_text_of(field.name(), &hex(value), value)
}

/// Each mandatory IE, and each optional one with this probability.
pub fn values(
    definition: Definition,
    share: f64,
    rng: &mut TestRng,
) -> Vec<(&'static str, Vec<u8>)> {
    let mut values = Vec::new();
    for field in ies(definition) {
        if field.is_mandatory() || rng.random_bool(share) {
            values.push((field.name(), value(definition, field, rng)));
        }
    }
    values
}

pub fn build(definition: Definition, direction: Direction, values: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let texts: Vec<_> = values.iter().map(|(_, value)| hex(value)).collect();
    build_into(definition, direction, values.iter().map(|(name, _)| *name).zip(&texts), 4096)
        .unwrap()
}

pub fn build_into<'t>(
    definition: Definition,
    direction: Direction,
    texts: impl Iterator<Item = (&'t str, &'t String)>,
    room: usize,
) -> Result<Vec<u8>, String> {
    let mut pairs: Vec<_> = texts.map(|(name, text)| (name, text.as_str())).collect();
    if definition.fields().any(|field| field.name() == "message-type") {
        pairs.push(("message-type", "63"));
    }
    let mut buffer = vec![0; room];
    let message = definition.build(direction, &pairs, &mut buffer);
    message.map(|message| message.octets().to_vec()).map_err(|error| error.to_string())
}

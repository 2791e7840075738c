//! What holds for every message of every protocol.

use std::collections::{BTreeMap, BTreeSet};

use nas_codec::fields::Definition;
use nas_codec::message::{Direction, Message};
use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::generate::{self, build, build_into, directions, hex, values};
use crate::seeded;

/// A message's table, a direction, and a generator for its values.
fn any_message() -> impl Strategy<Value = (Definition, Direction, TestRng)> {
    let all = Definition::all().flat_map(|table| directions(table).map(move |way| (table, way)));
    prop::sample::select(all.collect::<Vec<_>>())
        .prop_perturb(|(table, way), rng| (table, way, rng))
}

fn ies(message: &Message<'_>) -> Vec<(&'static str, Vec<u8>)> {
    let ies = message.fields().filter(|field| !field.definition().is_in_header());
    ies.map(|field| (field.name(), field.octets().to_vec())).collect()
}

/// Reads all there is to read, and checks that the IEs and the ignored octets tile the message.
fn read_everything(octets: &[u8], direction: Direction) {
    let message = match Message::decode(octets, direction) {
        Ok(message) => message,
        Err(error) => {
            assert!(error.offset() <= octets.len());
            assert!(error.to_string().contains(&format!("offset {}", error.offset())), "{error}");
            return;
        }
    };
    assert_eq!(message.octets(), octets);
    for field in message.fields() {
        let text = field.to_string();
        assert!(!text.contains(char::is_whitespace), "{field:?}");
        assert!(message.definition().is_text_of(field.name(), &text, field.octets()), "{field:?}");
        for subfield in field.subfields() {
            let (path, text) =
                (format!("{}.{}", field.name(), subfield.name()), subfield.to_string());
            assert!(message.matches(&path, &text).unwrap(), "{path}={text}");
        }
    }
    let field_ends = message.fields().map(|field| field.end());
    let mut ends: Vec<_> = field_ends.chain([message.header().length()]).collect();
    for ignored in message.ignored() {
        assert!(ends.contains(&ignored.offset()), "{message:?}: a gap before {ignored:?}");
        ends.push(ignored.offset() + ignored.octets().len());
    }
    assert_eq!(ends.iter().max(), Some(&octets.len()), "{message:?}");
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_values_round_trip((definition, direction, mut rng) in any_message()) {
        let values = values(definition, 0.6, &mut rng);
        let octets = build(definition, direction, &values);
        let message = Message::decode(&octets, direction).unwrap();
        prop_assert_eq!(message.definition(), definition);
        prop_assert_eq!(ies(&message), values);
        prop_assert_eq!(message.ignored().count(), 0);
    }

    #[test]
    fn a_text_that_is_accepted_builds_the_value_it_came_from(
        (definition, direction, mut rng) in any_message(),
    ) {
        let octets = build(definition, direction, &values(definition, 0.6, &mut rng));
        let message = Message::decode(&octets, direction).unwrap();
        let texts: Vec<_> = message.fields().map(|field| {
            let text = field.to_string();
            // No identity is shorter than some messages let the IE be.
            let is_too_short = text == "none" && field.name().ends_with("identity");
            let is_accepted = definition.check(field.name(), &text).is_ok() && !is_too_short;
            (field.name(), if is_accepted { text } else { hex(field.octets()) })
        }).collect();
        let rebuilt = build_into(definition, direction, texts.iter().map(|(n, t)| (*n, t)), 4096).unwrap();
        let rebuilt = Message::decode(&rebuilt, direction).unwrap();
        let listing = |message: &Message<'_>| -> Vec<_> {
            message.fields().map(|field| format!("{}={field}", field.name())).collect()
        };
        prop_assert_eq!(listing(&rebuilt), listing(&message));
        for (before, after) in message.fields().zip(rebuilt.fields()) {
            let text = before.to_string();
            if texts.contains(&(before.name(), text.clone())) {
                prop_assert_eq!(before.is_exact(&text), before.octets() == after.octets(), "{:?}", before);
            }
        }
    }

    #[test]
    fn a_buffer_that_is_too_small_is_an_error((definition, direction, mut rng) in any_message()) {
        let values = values(definition, 0.3, &mut rng);
        let octets = build(definition, direction, &values);
        let texts: Vec<_> = values.iter().map(|(name, value)| (*name, hex(value))).collect();
        let with_room = |room| build_into(definition, direction, texts.iter().map(|(n, t)| (*n, t)), room);
        prop_assert_eq!(with_room(octets.len()), Ok(octets.clone()));
        for room in [0, rng.random_range(0..octets.len()), octets.len() - 1] {
            prop_assert_eq!(with_room(room), Err(format!("{definition} does not fit the buffer")));
        }
    }

    #[test]
    fn a_damaged_message_decodes_or_fails((definition, direction, mut rng) in any_message()) {
        let mut octets = build(definition, direction, &values(definition, 0.4, &mut rng));
        for _ in 0..4 {
            let at = rng.random_range(0..octets.len());
            match rng.random_range(0..3) {
                0 => octets[at] = rng.random(),
                1 => octets.insert(at + 1, rng.random()),
                _ => octets.truncate(at + 1),
            }
            read_everything(&octets, direction);
        }
    }

    #[test]
    fn any_octets_decode_or_fail(octets in prop::collection::vec(any::<u8>(), 0..40)) {
        read_everything(&octets, Direction::Uplink);
        read_everything(&octets, Direction::Downlink);
    }

    #[test]
    fn any_text_is_built_or_refused(
        (definition, direction, mut rng) in any_message(),
        text in "[0-9a-fxé:,.+-]{0,12}|[0-9]{1,22}(s|min|h|kbps|Gbps)?|\\PC{0,6}",
    ) {
        let valid: Vec<_> = values(definition, 0.0, &mut rng).iter().map(|(n, v)| (*n, hex(v))).collect();
        for field in definition.fields() {
            let pairs = valid.iter().map(|(name, text)| (*name, text)).chain([(field.name(), &text)]);
            let built = build_into(definition, direction, pairs, 4096);
            if let Err(refusal) = definition.check(field.name(), &text) {
                prop_assert_eq!(built, Err(refusal.to_string()));
            }
        }
    }
}

/// Rare values too: each is a valid one after a few edits that leave it valid.
#[test]
fn every_value_matches_its_own_text_and_knows_if_that_is_exact() {
    let mut rng = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let (mut seen, mut failures) = (BTreeSet::new(), BTreeMap::new());
    for definition in Definition::all() {
        let direction = directions(definition).next().unwrap();
        for field in generate::ies(definition).filter(|field| seen.insert(field.name())) {
            let mut values = values(definition, 0.0, &mut rng);
            values.retain(|(name, _)| *name != field.name());
            values.push((field.name(), vec![]));
            for round in 0..200 {
                let (_, value) = values.last_mut().unwrap();
                if round % 40 == 0 {
                    *value = generate::value(definition, field, &mut rng);
                }
                let edited = generate::edited(value, &mut rng);
                if !field.is_half_octet()
                    && field.lengths().contains(&edited.len())
                    && generate::is_valid(definition, field, &edited)
                {
                    *value = edited;
                }
                let octets = build(definition, direction, &values);
                let message = Message::decode(&octets, direction).unwrap();
                let text = message.text(field.name()).unwrap().to_string();
                if !message.matches(field.name(), &text).is_ok_and(|matches| matches) {
                    failures.insert(field.name(), (hex::encode(&octets), text));
                } else if let Some(read) = message.field(field.name()).unwrap() {
                    let others = values.iter().map(|(name, value)| (*name, hex(value)));
                    let pairs: Vec<_> = others.chain([(field.name(), text.clone())]).collect();
                    let pairs = pairs.iter().map(|(name, text)| (*name, text));
                    let is_rebuilt =
                        build_into(definition, direction, pairs, 4096).is_ok_and(|it| it == octets);
                    assert_eq!(read.is_exact(&text), is_rebuilt, "{read:?}");
                }
            }
        }
    }
    assert!(seen.len() > 50 && failures.is_empty(), "{failures:#?}");
}

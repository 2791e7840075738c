//! Every message, with every optional IE, as Wireshark reads it. See `docs/wireshark-check.md`.

#![cfg(all(feature = "fields", feature = "lte", feature = "gsm-umts"))]

mod rules;
mod tshark;

use std::collections::{BTreeMap, BTreeSet};

use nas_codec::fields::{Definition, Field, FieldDefinition};
use nas_codec::message::{Direction, Message, Protocol};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use rules::{Rule, Rules, Sample};
use tshark::Item;

/// How often each message is built. Two flags that are mixed up agree in all of them once in
/// 65,536 seeds.
const ROUNDS: usize = 16;

struct Case<'r> {
    direction: Direction,
    octets: Vec<u8>,
    fields: Vec<(&'static str, &'r Rule, &'r Sample)>,
}

impl Case<'_> {
    fn message(&self) -> Message<'_> {
        Message::decode(&self.octets, self.direction).unwrap()
    }
}

fn definitions() -> impl Iterator<Item = (Definition, Direction)> {
    let is_payload = |protocol| matches!(protocol, Protocol::Cc | Protocol::Ss | Protocol::Sms);
    Definition::all()
        .filter(move |definition| {
            !is_payload(definition.protocol()) && definition.name() != "OTHER"
        })
        .flat_map(|definition| [Direction::Uplink, Direction::Downlink].map(|d| (definition, d)))
        .filter(|(definition, direction)| definition.is_sent(*direction))
}

fn build(definition: Definition, direction: Direction, texts: &[(&str, String)]) -> Vec<u8> {
    let texts: Vec<_> = texts.iter().map(|(name, text)| (*name, text.as_str())).collect();
    match definition.build(direction, &texts, &mut [0; 2048]) {
        Ok(message) => message.octets().to_vec(),
        Err(error) => panic!("{definition}: {error}"),
    }
}

fn random_text(field: FieldDefinition, count: usize, random: &mut TestRng) -> String {
    let mut octets = vec![0; count];
    random.fill_bytes(&mut octets);
    if field.is_half_octet() {
        octets[0] &= 0xf;
    }
    format!("0x{}", hex::encode(octets))
}

fn generate<'r>(
    rules: &'r Rules,
    (definition, direction): (Definition, Direction),
    round: usize,
    random: &mut TestRng,
) -> Case<'r> {
    let (mut fields, mut texts) = (Vec::new(), Vec::new());
    for field in definition.fields() {
        let rule = rules.find(definition, direction, field.name());
        let Some((_, rule)) = rule.filter(|(_, rule)| !rule.is_unknown) else { continue };
        // The offset keeps IEs of one type in one message apart.
        let sample = &rule.samples[(round + fields.len()) % rule.samples.len()];
        fields.push((field.name(), rule, sample));
        texts.push(match sample {
            Sample::Random(count) => (field.name(), random_text(field, *count, random)),
            Sample::Text(text, _) => (field.name(), text.to_string()),
        });
    }
    // Building again from the text of each set of bits clears the spare ones.
    let rough = build(definition, direction, &texts);
    let rough = Message::decode(&rough, direction).unwrap();
    for (name, text) in &mut texts {
        let field = rough.field(name).unwrap().unwrap_or_else(|| panic!("{name}={text} is faulty"));
        if field.is_packed() && text.starts_with("0x") {
            *text = field.to_string();
        }
    }
    Case { direction, octets: build(definition, direction, &texts), fields }
}

/// Whether each word of our name starts a word of tshark's, which shortens some and drops "value".
fn is_named(theirs: &str, ours: &str) -> bool {
    let words = |text: &str| -> Vec<String> {
        let words = text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|w| !w.is_empty());
        let is_whole = |word: &str| word.contains(|c: char| c.is_ascii_digit());
        words.map(|w| if is_whole(w) { w } else { &w[..w.len().min(3)] }.to_lowercase()).collect()
    };
    let theirs = words(theirs);
    words(ours).iter().all(|word| theirs.contains(word) || word == "val")
}

fn check_message(message: &Message<'_>, items: &[Item]) -> Result<(), String> {
    const MARKS: [&str; 4] = ["malformed", "extraneous", "missing mandatory", "not dissected yet"];
    let is_mark = |item: &&Item| MARKS.iter().any(|mark| item.label.to_lowercase().contains(mark));
    if let Some(mark) = items.iter().find(is_mark) {
        let at = mark.octets.start;
        let field = message.fields().find(|field| field.end() > at).map(|field| field.name());
        return Err(format!("in {}, tshark says: {}", field.unwrap_or("the end"), mark.label));
    }
    let is_type = |item: &&Item| item.name.contains("msg_") || item.name.ends_with("header_type");
    let mut types = items.iter().filter(|item| item.octets.end <= 3).filter(is_type);
    // The prefix is ours, to tell 3G's test control from LTE's.
    let is_same =
        types.any(|item| is_named(&item.label, message.name().trim_start_matches("UTRA ")));
    is_same.then_some(()).ok_or("tshark calls it something else".into())
}

/// The IE must start and end where ours does, under the same name.
fn check_bounds(field: Field<'_>, rule: &Rule, items: &[Item]) -> Result<(), String> {
    if field.definition().iei().is_none() {
        return Ok(());
    }
    let value_start = field.end() - field.octets().len();
    // An IE with no value gets a line and no heading.
    let is_heading = |item: &&Item| item.name.is_empty() || field.octets().is_empty();
    let covers = |item: &&Item| item.octets.start <= value_start && item.octets.end == field.end();
    let headings = items.iter().filter(is_heading).filter(covers);
    let headings: Vec<_> = headings.map(|item| format!("{} {}", item.value, item.label)).collect();
    let others = rule.titles.iter().filter(|(name, _)| *name == field.name());
    let mut titles = others.map(|(_, title)| *title).chain([field.name()]);
    let is_found = titles.any(|title| headings.iter().any(|heading| is_named(heading, title)));
    is_found.then_some(()).ok_or(format!("what ends where this IE does is {headings:?}"))
}

fn check_shown(shown: &[&str], items: &[&Item]) -> Result<(), String> {
    let lines = items.iter().map(|item| format!("{}={} {}\n", item.name, item.value, item.label));
    let all: String = lines.collect();
    let mut rest = all.as_str();
    for wanted in shown {
        let mut tails = rest.match_indices(wanted).map(|(at, _)| &rest[at + wanted.len()..]);
        rest = tails
            .find(|tail| tail.starts_with([' ', '\n']))
            .ok_or(format!("tshark does not show {wanted:?} in\n{all}"))?;
    }
    Ok(())
}

fn check_same(
    message: &Message<'_>,
    field: Field<'_>,
    rule: &Rule,
    items: &[&Item],
) -> Result<usize, String> {
    let mut compared = 0;
    for (subfield, names) in &rule.same {
        let path = match *subfield {
            "." => field.name().to_string(),
            _ => format!("{}.{subfield}", field.name()),
        };
        let Some(item) = items.iter().find(|item| names.contains(&item.name.as_str())) else {
            if *subfield == "." || field.subfields().any(|ours| ours.name() == *subfield) {
                return Err(format!("tshark shows no {names:?}"));
            }
            continue;
        };
        let is_octets = *subfield == "." && field.to_string().starts_with("0x");
        let digits = item.value.trim_start_matches("0x").replace(':', "");
        let theirs = match u64::from_str_radix(&digits, 16) {
            _ if is_octets => format!("0x{digits}"),
            Ok(number) if item.value.starts_with("0x") => number.to_string(),
            _ => item.value.clone(),
        };
        if !message.matches(&path, &theirs).unwrap_or(false) {
            return Err(format!("{path} is {}, not {theirs}", message.text(&path).unwrap()));
        }
        compared += 1;
    }
    Ok(compared)
}

/// How many values agreed.
fn check_field(
    message: &Message<'_>,
    (name, rule, sample): (&str, &Rule, &Sample),
    items: &[Item],
) -> Result<usize, String> {
    let field = message.field(name).unwrap().unwrap();
    check_bounds(field, rule, items)?;
    let start =
        if field.definition().is_in_header() { 0 } else { field.end() - field.octets().len() };
    let is_within = |item: &&Item| start < item.octets.end && item.octets.end <= field.end();
    let within: Vec<_> = items.iter().filter(is_within).collect();
    match sample {
        Sample::Random(_) => check_same(message, field, rule, &within),
        Sample::Text(text, _) if !text.starts_with("0x") && field.to_string() != *text => {
            Err(format!("{text} reads back as {field}"))
        }
        Sample::Text(_, shown) => check_shown(shown, &within).map(|()| shown.len()),
    }
}

#[test]
#[ignore = "needs tshark 4.0"]
fn tshark_reads_every_message_as_we_do() {
    let rules = Rules::read();
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[4; 32]);
    let rounds = definitions().flat_map(|message| (0..ROUNDS).map(move |round| (message, round)));
    let cases: Vec<_> =
        rounds.map(|(message, round)| generate(&rules, message, round, &mut random)).collect();
    let messages: Vec<_> = cases.iter().map(Case::message).collect();

    let (mut compared, mut faults) = (0, BTreeMap::new());
    for ((case, message), items) in cases.iter().zip(&messages).zip(tshark::dissect(&messages)) {
        let whole = ("message", check_message(message, &items).map(|()| 0));
        let fields =
            case.fields.iter().map(|field| (field.0, check_field(message, *field, &items)));
        for (name, result) in fields.chain([whole]) {
            match result {
                Ok(count) => compared += count,
                Err(fault) => {
                    let place = format!("{} {:?}: {name}", message.definition(), case.direction);
                    faults.entry(place).or_insert((fault, hex::encode(&case.octets)));
                }
            }
        }
    }
    for (place, (fault, octets)) in &faults {
        eprintln!("{place}: {fault}\n    {octets}");
    }
    assert!(faults.is_empty(), "{} disagreements", faults.len());
    let kinds = definitions().count();
    println!("{} messages of {kinds} kinds, {compared} values agree", messages.len());
}

/// A new IE or subfield cannot slip past the check unnoticed.
#[test]
fn every_field_has_a_rule_and_every_rule_a_field() {
    let rules = Rules::read();
    let mut unused: BTreeSet<_> = rules.0.iter().flat_map(|rule| rule.names.clone()).collect();
    let mut missing = BTreeSet::new();
    for (definition, direction) in definitions() {
        for field in definition.fields() {
            let Some((name, rule)) = rules.find(definition, direction, field.name()) else {
                missing.extend((!field.is_in_header()).then(|| field.name().to_string()));
                continue;
            };
            unused.remove(name);
            let has_text = rule.samples.iter().any(|sample| matches!(sample, Sample::Text(..)));
            let is_covered = |subfield: &&str| {
                rule.unjudged.contains(subfield)
                    || rule.same.iter().any(|(same, _)| same == subfield || *same == ".")
            };
            if !has_text && !rule.is_unknown {
                let left = field.subfields().filter(|subfield| !is_covered(subfield));
                missing.extend(left.map(|subfield| format!("{name}.{subfield}")));
            }
        }
    }
    assert!(missing.is_empty(), "fields.txt has no rule for {missing:?}");
    assert!(unused.is_empty(), "no message has {unused:?}");
}

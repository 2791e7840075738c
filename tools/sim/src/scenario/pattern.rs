//! A message as a `send` or an `expect` writes it.

use std::collections::HashMap;
use std::fmt::Display;

use nas_core::fields::{Definition, DrxTimes};
use nas_core::ie::DrxMode;
use nas_core::message::{Direction, Message, Protocol};
use ue_nas::{Domain, Rat, Rats};

use super::fields::field;
use super::source::{Mistake, Place, Token};
use super::step::Wanted;

use crate::error::ValueError;
use crate::network::{self, ChallengeKind, Draft};
use crate::text;

/// The values that `field=>name` has saved.
pub type Saved = HashMap<String, String>;

#[derive(Clone, Debug)]
pub struct Pattern {
    /// One for each protocol that has such a message with such fields. Never empty.
    readings: Vec<Reading>,
    inner: Option<Box<Pattern>>,
    /// Where `others=absent` is written, if it is.
    others_absent: Option<Place>,
}

#[derive(Clone, Debug)]
struct Reading {
    definition: Definition,
    fields: Vec<Wanted>,
}

/// Why a test does not hold.
#[derive(Clone, Debug)]
pub struct Mismatch {
    /// The word at fault, if one is.
    pub place: Option<Place>,
    pub problem: String,
}

impl Mismatch {
    pub fn new(problem: impl Display) -> Self {
        Self { place: None, problem: problem.to_string() }
    }
}

/// A step that cannot be carried out does not hold.
impl<E: std::error::Error> From<E> for Mismatch {
    fn from(error: E) -> Self {
        Self::new(error)
    }
}

impl Wanted {
    /// Reads `name=a|b` or `name!=a|b`.
    pub fn parse(token: &Token) -> Result<(Self, Token), Mistake> {
        let (name, value) = token.setting()?;
        let (name, text) = (name.text(), value.text());
        let is_quoted = value.written.starts_with('"') && value.written.matches('"').count() == 2;
        let values =
            if is_quoted { vec![text] } else { text.split('|').map(String::from).collect() };
        let wanted = Self {
            is_negated: name.ends_with('!'),
            name: name.trim_end_matches('!').into(),
            values,
            written: value.written.clone(),
            place: token.place.clone(),
        };
        Ok((wanted, value))
    }

    /// Judges by `is_value`, and shows `actual` if it fails.
    pub fn judge(&self, actual: &str, is_value: impl Fn(&str) -> bool) -> Result<(), Mismatch> {
        if self.values.iter().any(|value| is_value(value)) != self.is_negated {
            return Ok(());
        }
        let meant = self.values.join("|");
        let is_plain = text::folded(&self.written) == text::folded(&meant);
        let meaning = if is_plain { String::new() } else { format!(" ({meant})") };
        let not = if self.is_negated { "anything but " } else { "" };
        let problem =
            format!("{}: expected {not}{}{meaning}, got {actual}", self.name, self.written);
        Err(Mismatch { place: Some(self.place.clone()), problem })
    }
}

fn runs_on(protocol: Protocol, rat: Rat) -> bool {
    protocol == Protocol::Tc
        || matches!(protocol, Protocol::Emm | Protocol::Esm) == (rat == Rat::Eutran)
}

/// The domain that carries a protocol. Short messages and test control can go in either.
pub fn domain_of(protocol: Protocol) -> Option<Domain> {
    match protocol {
        Protocol::Emm | Protocol::Esm | Protocol::Gmm | Protocol::Sm => Some(Domain::Ps),
        Protocol::Sms | Protocol::Tc => None,
        _ => Some(Domain::Cs),
    }
}

fn written_name(definition: Definition) -> String {
    definition.name().replace(' ', "-")
}

impl Pattern {
    /// Reads `[PROTOCOL:]NAME field=value... [containing NAME field=value...]`. The technologies
    /// in use so far rule out the other protocols' messages of that name.
    pub fn parse(
        name: &Token,
        rest: &[Token],
        direction: Direction,
        rats: Rats,
    ) -> Result<Self, Mistake> {
        let split = rest.iter().position(|token| token.is("containing")).unwrap_or(rest.len());
        let (fields, contained) = rest.split_at(split);
        let (others, fields): (Vec<_>, Vec<_>) = fields.iter().cloned().partition(is_others);
        let others_absent = others_absent(&others, direction)?;
        let mut readings = vec![];
        let mut furthest: Option<Mistake> = None;
        for definition in name.read(|name| definitions(name, direction, rats))? {
            match reading(definition, &fields, contained.first(), direction) {
                Ok(reading) => readings.push(reading),
                Err(mistake) => {
                    let reach = |mistake: &Mistake| (mistake.place.line, mistake.place.column);
                    furthest =
                        furthest.filter(|other| reach(other) >= reach(&mistake)).or(Some(mistake));
                }
            }
        }
        if let Some(mistake) = furthest.filter(|_| readings.is_empty()) {
            return Err(mistake);
        }
        let inner = match contained {
            [] => None,
            [word] => return Err(word.mistake("`containing` needs the name of a message")),
            [word, ..] if contained.iter().filter(|token| token.is("containing")).count() > 2 => {
                return Err(word.mistake("containers nest deeper than the limit of 2"));
            }
            [_, name, rest @ ..] => Some(Box::new(Self::parse(name, rest, direction, rats)?)),
        };
        Ok(Self { readings, inner, others_absent })
    }

    pub fn name(&self) -> &'static str {
        self.readings[0].definition.name()
    }

    /// The first value that it gives the field of this full name.
    pub fn value(&self, name: &str) -> Option<&str> {
        let field = self.readings[0].fields.iter().find(|field| field.name == name)?;
        Some(&field.values[0])
    }

    pub fn is_for(&self, definition: Definition) -> bool {
        self.readings.iter().any(|reading| reading.definition == definition)
    }

    pub fn may_come_in(&self, domain: Domain) -> bool {
        let mut protocols = self.readings.iter().map(|reading| reading.definition.protocol());
        protocols.any(|protocol| domain_of(protocol).is_none_or(|own| own == domain))
    }

    /// The fields that save a value or use a saved one.
    pub fn references(&self) -> Vec<&Wanted> {
        let is_reference = |field: &&Wanted| field.written.starts_with(['>', '@']);
        let own = self.readings[0].fields.iter().filter(is_reference);
        own.chain(self.inner.iter().flat_map(|inner| inner.references())).collect()
    }

    /// Whether the scenario gives the octets of any field itself.
    pub fn has_octets(&self) -> bool {
        self.readings[0].fields.iter().any(|field| field.values[0].starts_with("0x"))
            || self.inner.as_ref().is_some_and(|inner| inner.has_octets())
    }

    /// The message to send on this technology: where MM and GMM both have one, that of `domain`.
    pub fn draft(
        &self,
        rat: Rat,
        domain: Domain,
        challenge: ChallengeKind,
        saved: &Saved,
    ) -> Draft {
        let fitness = |reading: &&Reading| {
            let protocol = reading.definition.protocol();
            (runs_on(protocol, rat), domain_of(protocol) == Some(domain))
        };
        let reading = self.readings.iter().max_by_key(fitness).unwrap_or(&self.readings[0]);
        let pair = |field: &Wanted| (field.name.clone(), recalled(&field.values[0], saved).into());
        Draft {
            definition: reading.definition,
            fields: reading.fields.iter().map(pair).collect(),
            inner: self
                .inner
                .as_ref()
                .map(|inner| Box::new(inner.draft(rat, domain, challenge, saved))),
            challenge,
        }
    }

    /// `mode` is that of the cell on which the message came.
    pub fn matches(
        &self,
        message: &Message<'_>,
        mode: DrxMode,
        saved: &mut Saved,
    ) -> Result<(), Mismatch> {
        let definition = message.definition();
        let reading = self.readings.iter().find(|reading| reading.definition == definition);
        let wrong =
            || Mismatch::new(format!("expected {}, got {definition}", self.readings[0].definition));
        let reading = reading.ok_or_else(wrong)?;
        for field in &reading.fields {
            let actual = shown_as_written(message, field, mode);
            if let Some(name) = field.written.strip_prefix('>') {
                saved.insert(text::folded(name), actual);
                continue;
            }
            // Otherwise `!=` would hold.
            if field.written.starts_with('@') && !is_comparable(definition, field, saved) {
                let problem = format!("{} holds no value for {}", field.written, field.name);
                return Err(Mismatch { place: Some(field.place.clone()), problem });
            }
            let is_value = |value: &str| match DrxTimes::parse(value) {
                Some(times) if field.name == network::EXTENDED_DRX => {
                    network::extended_drx(message).is_some_and(|drx| times.matches(drx, &[mode]))
                }
                _ => message.matches(&field.name, recalled(value, saved)).unwrap_or(false),
            };
            field.judge(&actual, is_value).map_err(|mismatch| Mismatch {
                problem: format!("{} {}", message.name(), mismatch.problem),
                ..mismatch
            })?;
        }
        if let Some(place) = &self.others_absent {
            let others = self.unnamed(reading, message);
            if !others.is_empty() {
                let got = others.join(", ");
                let problem = format!("{} others: expected absent, got {got}", message.name());
                return Err(Mismatch { place: Some(place.clone()), problem });
            }
        }
        let Some(inner) = &self.inner else { return Ok(()) };
        let container =
            network::container_of(definition).and_then(|name| network::octets(message, name));
        let container = container.ok_or_else(|| {
            Mismatch::new(format!("expected it to contain {}, got no container", inner.name()))
        })?;
        let contained = Message::decode(container, Direction::Uplink)
            .map_err(|error| Mismatch::new(format!("its container: {error}")))?;
        inner.matches(&contained, mode, saved)
    }

    /// What `message` has beyond its mandatory fields and those that the step names.
    fn unnamed(&self, reading: &Reading, message: &Message<'_>) -> Vec<String> {
        let container = self.inner.as_ref().and(network::container_of(reading.definition));
        let is_named = |name: &str| {
            container == Some(name)
                || reading.fields.iter().any(|field| field.name.split('.').next() == Some(name))
        };
        let mut others = vec![];
        for field in message.fields() {
            let definition = field.definition();
            if !definition.is_in_header() && !definition.is_mandatory() && !is_named(field.name()) {
                others.push(format!("{}={field}", field.name()));
            }
        }
        for ignored in message.ignored() {
            others.push(format!("{} ({})", text::prefixed_hex(ignored.octets()), ignored.reason()));
        }
        others
    }
}

/// The message's value of `field`, in units if the step gives it so.
fn shown_as_written(message: &Message<'_>, field: &Wanted, mode: DrxMode) -> String {
    let Ok(shown) = message.text(&field.name) else { return String::new() };
    // Every unit ends in a letter, and a code starts with `0x` if it has any.
    let is_amount = |item: &str| {
        item.starts_with(char::is_numeric)
            && item.ends_with(char::is_alphabetic)
            && !item.starts_with("0x")
    };
    let is_in_units = !field.written.starts_with(['>', '@'])
        && field.values.iter().flat_map(|value| value.split([',', ':'])).any(is_amount);
    if !is_in_units {
        return shown.to_string();
    }
    let drx = network::extended_drx(message).filter(|_| field.name == network::EXTENDED_DRX);
    match drx.and_then(|drx| DrxTimes::of(drx, mode)) {
        Some(times) => times.to_string(),
        None => format!("{shown:#}"),
    }
}

fn is_others(token: &Token) -> bool {
    token.pair().is_some_and(|(name, _)| name.is("others"))
}

/// The place of `others=absent`, given every `others=` of one message.
fn others_absent(tokens: &[Token], direction: Direction) -> Result<Option<Place>, Mistake> {
    match tokens {
        [] => Ok(None),
        [token, ..] if direction == Direction::Downlink => {
            Err(token.mistake("`others` is for `expect` and `last`"))
        }
        [token] => {
            token.setting()?.1.read(|word| text::choose("value", word, &[("absent", ())]))?;
            Ok(Some(token.place.clone()))
        }
        [_, again, ..] => Err(again.mistake("`others` is repeated")),
    }
}

fn recalled<'a>(value: &'a str, saved: &'a Saved) -> &'a str {
    value.strip_prefix('@').and_then(|name| saved.get(name)).map_or(value, String::as_str)
}

/// Whether the step that saves `field`'s value has run, and the value is of the field's type.
fn is_comparable(definition: Definition, field: &Wanted, saved: &Saved) -> bool {
    let value = saved.get(&field.values[0][1..]);
    value.is_some_and(|value| definition.check(&field.name, value).is_ok())
}

/// The messages that `text` can name. Never empty.
fn definitions(
    text: &str,
    direction: Direction,
    rats: Rats,
) -> Result<Vec<Definition>, ValueError> {
    let (protocol, name) =
        text.split_once(':').map_or((None, text), |(one, other)| (Some(one), other));
    let is_named = |definition: &Definition| {
        protocol.is_none_or(|protocol| definition.protocol().name().eq_ignore_ascii_case(protocol))
    };
    let named: Vec<_> = Definition::named(name).filter(is_named).collect();
    let sent: Vec<_> = named.iter().copied().filter(|message| message.is_sent(direction)).collect();
    if let (Some(other), []) = (named.first(), &sent[..]) {
        let sender = if direction == Direction::Uplink { "the UE" } else { "the network" };
        return Err(ValueError::NeverSent { sender, message: other.name() });
    }
    if sent.is_empty() {
        let known = Definition::all().filter(|message| message.is_sent(direction)).map(|message| {
            let prefix = protocol.map(|_| format!("{}:", message.protocol()));
            prefix.unwrap_or_default() + &written_name(message)
        });
        return Err(ValueError::unknown("message", &text.to_uppercase(), known));
    }
    let is_in_use = |message: &Definition| {
        let mut used =
            [Rat::Eutran, Rat::Utran, Rat::Geran].into_iter().filter(|rat| rats.contains(*rat));
        used.any(|rat| runs_on(message.protocol(), rat))
    };
    let in_use: Vec<_> = sent.iter().copied().filter(is_in_use).collect();
    Ok(if in_use.is_empty() { sent } else { in_use })
}

fn reading(
    definition: Definition,
    tokens: &[Token],
    containing: Option<&Token>,
    direction: Direction,
) -> Result<Reading, Mistake> {
    let fields = tokens.iter().map(|token| field(definition, token, direction));
    let fields = fields.collect::<Result<Vec<_>, _>>()?;
    if let Some(word) = containing.filter(|_| network::container_of(definition).is_none()) {
        return Err(word.mistake(format!("{definition} contains no other message")));
    }
    if direction == Direction::Downlink {
        for field in fields.iter().filter(|field| !field.written.starts_with('@')) {
            network::build(definition, &[(field.name.clone(), field.values[0].clone())])
                .map_err(|problem| field.place.mistake(problem))?;
        }
    }
    Ok(Reading { definition, fields })
}

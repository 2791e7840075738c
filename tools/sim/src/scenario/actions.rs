//! Reads the statements that do one thing each.

use std::collections::HashSet;

use nas_core::fields::DrxTimes;
use ue_nas::identity::{Guti, Imsi, Tmsi};
use ue_nas::ie::PdnType;
use ue_nas::*;

use super::arguments::Arguments;
use super::cells::Cells;
use super::check::Check;
use super::observations::Phrase;
use super::pattern::Pattern;
use super::source::{Mistake, Token};
use super::step::{Send, *};
use super::values::{self, Spell};
use super::{card, drx};
use crate::bench::{RecordState, Uicc};
use crate::error::ValueError;
use crate::ladder::{self, HEADER_TYPES};
use crate::network::{ChallengeKind, Sealing};
use crate::settings::{self, Card, Settings, Shape, UserRequest, Value};
use crate::text;

/// The label that always means the last expected uplink message.
pub const LAST: &str = "last";

const DOMAINS: [(&str, Domain); 2] = [("cs", Domain::Cs), ("ps", Domain::Ps)];

type Parse<T> = fn(&mut Vocabulary, &mut Arguments) -> Result<T, Mistake>;

pub const STIMULI: &[(&str, Parse<Stimulus>)] = &[
    ("ue", Vocabulary::ue),
    ("usim", |_, arguments| usim(arguments)),
    ("power", |_, arguments| power(arguments)),
    ("cell", Vocabulary::cell),
    ("cells", Vocabulary::cells),
    ("user", |_, arguments| user(arguments)),
    ("send", Vocabulary::send),
    ("replay", |known, arguments| Ok(Stimulus::Replay(known.label(arguments.bare())?))),
    ("release", Vocabulary::release),
    ("refuse", |_, arguments| refuse(arguments)),
    ("discard-suspended", |_, _| Ok(Stimulus::DiscardConnection)),
    ("handover", Vocabulary::handover),
    ("page", Vocabulary::page),
    ("llc", |_, arguments| {
        arguments
            .first("a report, such as `cell-update`")?
            .read(RadioEvent::read)
            .map(Stimulus::Llc)
    }),
    ("integrity", |_, arguments| Ok(Stimulus::Integrity(arguments.one_of(&DOMAINS)))),
    ("undelivered", |_, arguments| Ok(Stimulus::Undelivered(arguments.one_of(&DOMAINS)))),
    ("reestablish", |_, arguments| {
        let identity = arguments.bare().map(|identity| identity.read(u32::read)).transpose()?;
        Ok(Stimulus::Reestablish(identity.unwrap_or(0)))
    }),
    ("unresumed", |_, _| Ok(Stimulus::Unresumed)),
    ("positioning", |_, arguments| {
        let word = arguments.first("`on` or `off`")?;
        word.read(|word| text::choose("word", word, &[("on", true), ("off", false)]))
            .map(Stimulus::Positioning)
    }),
    ("keys-expired", |_, arguments| Ok(Stimulus::KeysExpired(arguments.one_of(&DOMAINS)))),
    ("unbar", |_, arguments| Ok(Stimulus::Unbar(arguments.one_of(&DOMAINS)))),
    ("bearers", |_, arguments| {
        arguments.bare().map(|list| list.read(bearer_mask)).transpose().map(Stimulus::Bearers)
    }),
];

pub const TESTS: &[(&str, Parse<Test>)] = &[
    ("expect", Vocabulary::expect),
    ("last", Vocabulary::last),
    ("check", check),
    ("observe", Vocabulary::observe),
];

/// The names that the statements so far have given a meaning.
#[derive(Clone, Debug)]
pub struct Vocabulary {
    cells: Cells,
    pub labels: HashSet<String>,
    saved: HashSet<String>,
    /// The technologies of the cells used, and of any `ue rats=`.
    pub rats: Rats,
}

impl Default for Vocabulary {
    fn default() -> Self {
        Self {
            cells: Cells::default(),
            labels: [LAST.into()].into(),
            saved: HashSet::new(),
            rats: Rats::NONE,
        }
    }
}

impl Vocabulary {
    fn label(&self, token: Option<Token>) -> Result<Option<String>, Mistake> {
        let Some(token) = token else { return Ok(None) };
        let label = token.text();
        if self.labels.contains(&label) {
            return Ok(Some(label));
        }
        Err(token.mistake(unknown_in("earlier label", &label, &self.labels)))
    }

    /// `[TIME] [from LABEL]`
    pub fn moment(
        &self,
        arguments: &mut Arguments,
        default: Option<Duration>,
    ) -> Result<Moment, Mistake> {
        let from = self.label(arguments.after("from")?)?;
        let length = match default {
            Some(default) => {
                arguments.bare().map_or(Ok(default), |time| time.read(text::duration))?
            }
            None => arguments.first("a time")?.read(text::duration)?,
        };
        Ok(Moment { length, from })
    }

    pub fn silence(&self, arguments: &mut Arguments) -> Result<Action, Mistake> {
        let domain = arguments.one_of(&DOMAINS);
        Ok(Action::Silence(self.moment(arguments, Some(Duration::from_secs(30)))?, domain))
    }

    /// `[within TIME | after TIME[..TIME]] [from LABEL]`
    fn window(&self, arguments: &mut Arguments) -> Result<Window, Mistake> {
        let label = arguments.after("from")?;
        let (earliest, length) =
            match (arguments.after("within")?, arguments.after("after")?, &label) {
                (Some(time), None, _) => (None, time.read(text::duration)?),
                (None, Some(time), _) => {
                    time.read(values::time_range).map(|(least, most)| (Some(least), most))?
                }
                (Some(_), Some(time), _) => {
                    return Err(time.mistake("for a range, write `after 10s..20s`"));
                }
                (None, None, Some(label)) => {
                    return Err(label.mistake("`from` needs `after` or `within`"));
                }
                (None, None, None) => (None, Duration::ZERO),
            };
        Ok(Window { earliest, latest: Moment { length, from: self.label(label)? } })
    }

    fn ue(&mut self, arguments: &mut Arguments) -> Result<Stimulus, Mistake> {
        let mut config = settings::default_config();
        config.rats = Rats::NONE;
        let assignments = arguments.assignments(&mut config)?;
        self.rats = self.rats | config.rats;
        Ok(Stimulus::Configure(assignments))
    }

    fn using(&mut self, changes: Vec<CellChange>) -> Stimulus {
        self.rats = changes.iter().map(|change| change.site.cell.rat).fold(self.rats, Rats::with);
        Stimulus::Cells(changes)
    }

    fn cell(&mut self, arguments: &mut Arguments) -> Result<Stimulus, Mistake> {
        let change = self.cells.change(arguments)?;
        Ok(self.using(vec![change]))
    }

    fn cells(&mut self, arguments: &mut Arguments) -> Result<Stimulus, Mistake> {
        let tokens =
            [vec![arguments.first("cells and their types, such as A=serving")?], arguments.rest()]
                .concat();
        let changes =
            tokens.iter().map(|token| self.cells.level(token)).collect::<Result<_, _>>()?;
        Ok(self.using(changes))
    }

    fn release(&mut self, arguments: &mut Arguments) -> Result<Stimulus, Mistake> {
        if arguments.flag("suspend") {
            return release(arguments).map(Stimulus::SuspendConnection);
        }
        let domain = arguments.one_of(&DOMAINS);
        let target = arguments.read("redirect", |name| self.cells.find(name).cloned())?;
        let Some(target) = target else {
            return Ok(Stimulus::Release(domain, release(arguments)?));
        };
        if domain.is_some() {
            let problem = "a redirection ends the connections of both domains, so name neither";
            return Err(arguments.keyword.mistake(problem));
        }
        self.rats = self.rats.with(target.cell.rat);
        let is_unsecured = arguments.flag("unsecured");
        Ok(Stimulus::Redirect { target, release: release(arguments)?, is_unsecured })
    }

    fn handover(&mut self, arguments: &mut Arguments) -> Result<Stimulus, Mistake> {
        let loses_uplink = arguments.flag("undelivered");
        let maps_keys = arguments.flag("map-keys");
        let change = self.cells.change(arguments)?;
        let is_area = |name: &str| matches!(name, "tac" | "lac" | "rac" | "area-code");
        if change.is_new || !change.settings.iter().all(|(name, _)| is_area(name)) {
            return Err(arguments
                .keyword
                .mistake("`handover` takes a cell, and only `tac`, `lac` or `rac`"));
        }
        Ok(Stimulus::Handover { change, loses_uplink, maps_keys })
    }

    fn on(&self, arguments: &mut Arguments) -> Result<Option<(String, Token)>, Mistake> {
        let Some(token) = arguments.after("on")? else { return Ok(None) };
        Ok(Some((self.cells.named(&token)?.name.clone(), token)))
    }

    fn page(&mut self, arguments: &mut Arguments) -> Result<Stimulus, Mistake> {
        let cell = self.on(arguments)?.map(|(name, _)| name);
        let domain = arguments.one_of(&DOMAINS).unwrap_or(Domain::Ps);
        let identity =
            arguments.bare().map(|identity| identity.read(paging_identity)).transpose()?;
        Ok(Stimulus::Page { domain, identity, cause: arguments.value("cause")?, cell })
    }

    /// The rest of the statement as a message. `name` is its first word.
    fn content(
        &mut self,
        name: &Token,
        arguments: &mut Arguments,
        direction: Direction,
    ) -> Result<Content, Mistake> {
        if name.is("raw") || name.is("pdu") {
            let octets = arguments.first("octets in hexadecimal")?.read(text::octets)?;
            return Ok(if name.is("raw") { Content::Raw(octets) } else { Content::Pdu(octets) });
        }
        self.pattern(name, arguments, direction).map(Content::Message)
    }

    fn pattern(
        &mut self,
        name: &Token,
        arguments: &mut Arguments,
        direction: Direction,
    ) -> Result<Pattern, Mistake> {
        let tokens = arguments.rest();
        let pattern = Pattern::parse(name, &tokens, direction, self.rats)
            .map_err(|mistake| arguments.improved(mistake, &tokens))?;
        for field in pattern.references() {
            let name = text::folded(&field.written[1..]);
            if field.written.starts_with('>') {
                self.saved.insert(name);
            } else if !self.saved.contains(&name) {
                return Err(field.place.mistake(unknown_in("saved value", &name, &self.saved)));
            }
        }
        Ok(pattern)
    }

    fn send(&mut self, arguments: &mut Arguments) -> Result<Stimulus, Mistake> {
        use ChallengeKind::*;
        const CHALLENGES: [(&str, ChallengeKind); 6] = [
            ("fresh", Fresh),
            ("repeated", Repeated),
            ("bad-mac", BadMac),
            ("stale-sqn", StaleSqn),
            ("non-eps", NonEps),
            ("gsm", Gsm),
        ];
        let name = arguments.first("the name of a message")?;
        let mut send = Send {
            content: Content::Raw(vec![]),
            sealing: Sealing {
                header: if arguments.flag("plain") {
                    Some(0)
                } else {
                    arguments.read("header", header_type)?
                },
                bad_mac: arguments.flag("bad-mac"),
                count: arguments.value("count")?,
                new_keys: arguments.flag("new-keys"),
            },
            challenge: arguments
                .read("challenge", |text| text::choose("challenge", text, &CHALLENGES))?
                .unwrap_or(Fresh),
            appended: arguments.read("append", text::octets)?.unwrap_or_default(),
            truncated: arguments.value::<u16>("truncate")?.map(usize::from),
            is_unconnected: arguments.flag("unconnected"),
        };
        send.content = self.content(&name, arguments, Direction::Downlink)?;
        Ok(Stimulus::Send(Box::new(send)))
    }

    fn expect(&mut self, arguments: &mut Arguments) -> Result<Test, Mistake> {
        const ENVELOPE: [(&str, Spell); 3] = [
            ("header", |text| header_type(text).map(ladder::header_name)),
            ("count", values::count),
            ("establishment", |text| {
                Option::<EstablishmentCause>::read(text)
                    .map(|cause| text::list(cause.map(|cause| text::folded(cause.name()))))
            }),
        ];
        let name = arguments.first("the name of a message")?;
        let window = self.window(arguments)?;
        let bounds = bounds(arguments, &window)?;
        let one = |name: &str, value: String, place| Wanted {
            name: name.into(),
            values: vec![text::folded(&value)],
            is_negated: false,
            written: value,
            place,
        };
        let mut envelope = vec![];
        envelope.extend(self.on(arguments)?.map(|(cell, token)| one("cell", cell, token.place)));
        envelope.extend(
            arguments.flag("plain").then(|| one("header", "plain".into(), name.place.clone())),
        );
        for (name, spell) in ENVELOPE {
            let Some(token) = arguments.pair(name) else { continue };
            let (mut wanted, value) = Wanted::parse(&token)?;
            let values = wanted.values.iter().map(|text| spell(text)).collect::<Result<_, _>>();
            wanted.values = values.map_err(|problem| value.mistake(problem))?;
            envelope.push(wanted);
        }
        let content = self.content(&name, arguments, Direction::Uplink)?;
        let expect = Box::new(Expect { content, window, envelope });
        Ok(match bounds {
            Some(bounds) => Test::Tally(expect, bounds),
            None => Test::Expect(expect),
        })
    }

    fn last(&mut self, arguments: &mut Arguments) -> Result<Test, Mistake> {
        let name = arguments.first("the name of a message")?;
        self.pattern(&name, arguments, Direction::Uplink).map(Test::Last)
    }

    fn observe(&mut self, arguments: &mut Arguments) -> Result<Test, Mistake> {
        let is_negated = arguments.leading("no");
        let window = if is_negated { None } else { Some(self.window(arguments)?) };
        let first = arguments.first("what to observe")?;
        let tokens = [vec![first], arguments.rest()].concat();
        if let Some(time) = tokens.iter().find(|token| token.is("within") || token.is("after")) {
            return Err(
                time.mistake("`observe no` takes no time: put `wait` or `silence` before it")
            );
        }
        let mut phrase = Phrase::of_output();
        tokens.iter().try_for_each(|token| token.read(|word| phrase.add(word)))?;
        let words = phrase.words;
        Ok(match window {
            Some(window) => Test::Observe(words, window),
            None => Test::ObserveNo(words),
        })
    }
}

/// `[at-least=N] [at-most=N]`
fn bounds(arguments: &mut Arguments, window: &Window) -> Result<Option<Bounds>, Mistake> {
    let least = arguments.value::<u16>("at-least")?.map(usize::from);
    let most = arguments.value::<u16>("at-most")?.map(usize::from);
    if let Some(word) = arguments.one_of(&[("at-least", "at-least"), ("at-most", "at-most")]) {
        return Err(arguments.keyword.mistake(format!("write `{word}=NUMBER`")));
    }
    if least.is_none() && most.is_none() {
        return Ok(None);
    }
    let least = least.unwrap_or(0);
    let problem = if window.earliest.is_some() || window.latest.length.is_zero() {
        "`at-least` and `at-most` need `within` and a time"
    } else if most.is_some_and(|most| most < least) {
        "`at-most` is less than `at-least`"
    } else if least == 0 && most.is_none() {
        "`at-least=0` always holds"
    } else {
        return Ok(Some(Bounds { least, most }));
    };
    Err(arguments.keyword.mistake(problem))
}

fn unknown_in(kind: &str, name: &str, known: &HashSet<String>) -> ValueError {
    let mut known: Vec<_> = known.iter().collect();
    known.sort();
    ValueError::unknown(kind, name, known)
}

fn usim(arguments: &mut Arguments) -> Result<Stimulus, Mistake> {
    if let Some(is_in) = arguments.one_of(&[("insert", true), ("remove", false)]) {
        return Ok(Stimulus::UsimSlot(is_in));
    }
    if arguments.leading("steer") {
        return arguments.first("a list of networks")?.read(Vec::read).map(Stimulus::Steer);
    }
    if arguments.leading("pull") {
        return card::pull(arguments);
    }
    if arguments.leading("error") {
        let count = arguments.bare().map(|count| count.read(u8::read)).transpose()?;
        return Ok(Stimulus::CardErrors(count.unwrap_or(1)));
    }
    let is_refresh = arguments.leading("refresh");
    let is_new = !is_refresh && arguments.flag("new");
    if let Some(word) = arguments.bare() {
        return Err(word.mistake(ValueError::unknown(
            "word",
            &word.written,
            ["insert", "remove", "new", "refresh", "steer", "error", "pull"],
        )));
    }
    let mut card = Card::default();
    let assignments = arguments.assignments(&mut card)?;
    Uicc::new(card).map_err(|problem| arguments.keyword.mistake(problem))?;
    Ok(if is_refresh {
        Stimulus::Refresh(assignments)
    } else {
        Stimulus::Usim(assignments, is_new)
    })
}

fn power(arguments: &mut Arguments) -> Result<Stimulus, Mistake> {
    let word = arguments.first("`on`, `off`, `cut`, `suspend` or `resume`")?;
    let ways = [
        ("on", None),
        ("off", Some(Stimulus::PowerOff)),
        ("cut", Some(Stimulus::PowerCut)),
        ("suspend", Some(Stimulus::Suspend)),
        ("resume", Some(Stimulus::Resume)),
    ];
    if let Some(stimulus) = word.read(|word| text::choose("word", word, &ways))? {
        return Ok(stimulus);
    }
    let record = arguments
        .one_of(&[("record-erased", RecordState::Erased), ("record-torn", RecordState::Torn)]);
    Ok(Stimulus::PowerOn {
        record: record.unwrap_or_default(),
        knows_time_off: !arguments.flag("time-off-unknown"),
    })
}

fn user(arguments: &mut Arguments) -> Result<Stimulus, Mistake> {
    let name = arguments.first("a request, such as `attach`")?;
    let mut request = name.read(UserRequest::named)?;
    let mut given = vec![];
    if let Some(first) = request.first_argument()
        && let Some(value) = arguments.bare()
    {
        if first == "apn" && !value.is_quoted() {
            value.read(|word| no_setting(&mut request, word))?;
        }
        value.read(|text| request.set(first, text))?;
        given.push(first.into());
    }
    let assignments = arguments.assignments(&mut request)?;
    let times = drx::assigned(&assignments).and_then(DrxTimes::parse);
    given.extend(assignments.into_iter().map(|(name, _)| name));
    name.read(|_| request.validate(&given))?;
    Ok(Stimulus::User(Box::new(request), times))
}

/// Refuses a bare word that would be a valid APN, but names a setting of the request or a PDN type.
fn no_setting(request: &mut UserRequest, word: &str) -> Result<(), ValueError> {
    let slots = request.slots();
    let meant = match slots.iter().find(|(name, _)| text::is_slip(word, name)) {
        Some((name, slot)) if slot.shape() == Shape::Flag => format!("{name}=yes"),
        Some((name, _)) => format!("{name}=VALUE"),
        None if slots.len() > 1 && PdnType::read(word).is_ok() => format!("pdn-type={word}"),
        None => return Ok(()),
    };
    Err(ValueError::SettingForApn { text: word.into(), meant })
}

fn check(known: &mut Vocabulary, arguments: &mut Arguments) -> Result<Test, Mistake> {
    let tokens =
        [vec![arguments.first("something to check, such as emm=REGISTERED")?], arguments.rest()]
            .concat();
    if let Some(rat) = tokens.iter().find_map(Check::unbuilt_technology) {
        known.rats = known.rats.with(rat);
        return Ok(Test::Check(vec![]));
    }
    let checks = tokens.iter().map(|token| Check::parse(token, &known.cells));
    checks.collect::<Result<_, _>>().map(Test::Check)
}

/// `resume`, or how a request fails and whether a connection stays `suspended`.
fn refuse(arguments: &mut Arguments) -> Result<Stimulus, Mistake> {
    if arguments.flag("resume") {
        return Ok(Stimulus::FallBack);
    }
    let stays_suspended = arguments.flag("suspended");
    let mut release = release(arguments)?;
    release.suspended = stays_suspended;
    Ok(Stimulus::Refuse(release))
}

/// `[CAUSE] [extended-wait=TIME]`
fn release(arguments: &mut Arguments) -> Result<Release, Mistake> {
    let cause = arguments.bare().map(|cause| cause.read(ReleaseCause::read)).transpose()?;
    let mut release = Release::new(cause.unwrap_or(ReleaseCause::Normal));
    release.extended_wait = arguments.value("extended-wait")?;
    release.extended_wait_cp_data = arguments.value("extended-wait-cp-data")?;
    Ok(release)
}

fn header_type(text: &str) -> Result<u8, ValueError> {
    let number = text.parse().ok().filter(|number| *number < 16);
    number.map_or_else(|| text::choose("security header type", text, &HEADER_TYPES), Ok)
}

fn bearer_mask(text: &str) -> Result<u16, ValueError> {
    let bit = |identity: u8| {
        1_u16
            .checked_shl(identity.into())
            .ok_or(ValueError::Rule("a bearer identity is at most 15"))
    };
    Vec::read(text)?.into_iter().try_fold(0, |mask, identity| Ok(mask | bit(identity)?))
}

fn paging_identity(text: &str) -> Result<PagingIdentity, ValueError> {
    let temporary = Tmsi::read(text).or_else(|_| Guti::read(text).map(Guti::m_tmsi));
    temporary
        .map(PagingIdentity::Tmsi)
        .or_else(|_| Imsi::read(text).map(PagingIdentity::Imsi))
        .map_err(|_| {
            ValueError::unknown(
                "identity",
                text,
                ["GUTI-1", "P-TMSI-1", "TMSI-1", "IMSI-1", "cs", "ps"],
            )
        })
}

//! The outputs that `observe` can name, word by word. A variant with no details needs only its word
//! in [`crate::words`], and any other output a line in [`outputs`].

use std::sync::LazyLock;

use nas_card::File;
use nas_core::fields::DrxTimes;
use ue_nas::identity::{Plmn, Tmsi};
use ue_nas::*;

use super::drx;
use super::values::{self, Spell, one};
use crate::error::ValueError;
use crate::settings::file_name;
use crate::words::{Word, phrase};
use crate::{names, text};

/// What can stand at one place of an output.
#[derive(Clone)]
enum Slot {
    Words(Vec<String>),
    /// A value, and what an error calls it.
    Value(&'static str, Spell),
    /// An eDRX cycle, with or without its window.
    Times,
}

/// The places of one kind of output, in order.
type Form = Vec<Slot>;

const BEARER: Slot = Slot::Value("BEARER", values::bearer);
const CAUSE: Slot = Slot::Value("CAUSE-NUMBER", one::<u8>);
const NUMBER: Slot = Slot::Value("NUMBER", one::<u16>);
const TIME: Slot = Slot::Value("TIME", |text| text::duration(text).map(|time| time.to_string()));
const PLMN: Slot = Slot::Value("PLMN", one::<Plmn>);
const EIGHT_DIGITS: Slot = Slot::Value("8-HEX-DIGITS", one::<Tmsi>);
const OCTETS: Slot =
    Slot::Value("0xOCTETS", |text| text::octets(text).map(|octets| text::prefixed_hex(&octets)));

fn any(words: &str) -> Slot {
    Slot::Words(words.split(' ').map(String::from).collect())
}

/// Any variant of `T` that has no details.
fn bare<T: Word>() -> Slot {
    Slot::Words(T::BARE.iter().map(ToString::to_string).collect())
}

fn reasons() -> Vec<Form> {
    vec![
        vec![bare::<Reason>()],
        vec![
            any("back-off"),
            Slot::Words(Timer::ALL.iter().map(|it| phrase::timer(*it)).collect()),
        ],
        vec![any("rejected"), any("cause"), CAUSE],
        vec![any("session-rejected"), any("session-cause"), CAUSE],
    ]
}

fn establishments() -> [Form; 3] {
    let causes = EstablishmentCause::ALL.iter().map(|cause| text::folded(cause.name())).collect();
    let start =
        [any("establishment"), any("granted refused"), Slot::Words(causes), bare::<CallType>()];
    let flags =
        [any("eab"), any("control-plane"), any("without-pdn"), any("user-plane"), any("resume")];
    let mme = any("stmsi registered-mme mapped-mme");
    [
        &[any("no-identity")][..],
        &[any("tmsi"), any("tmsi"), EIGHT_DIGITS],
        &[mme, any("guti"), PLMN, NUMBER, NUMBER, EIGHT_DIGITS],
    ]
    .map(|identity| [&start, identity, &flags].concat())
}

#[rustfmt::skip]
fn outputs() -> Vec<Form> {
    let mut forms = vec![
        vec![any("release keys"), bare::<Domain>()],
        vec![bare::<Indication>()],
        vec![bare::<RadioRequest>()],
        vec![any("search authenticate store ke-nb resume")],
        vec![any("data-back-off"), TIME],
        vec![any("opened"), bare::<CmService>()],
        vec![any("notice"), bare::<Notice>()],
        vec![any("notice"), any("list-too-long"), bare::<UsimList>()],
        vec![any("notice"), any("discarded"), bare::<Discard>()],
        vec![any("notice"), any("session-rejected"), any("session-cause"), CAUSE],
        vec![any("payload"), bare::<Payload>(), OCTETS],
        vec![any("payload"), any("user-data options tft"), BEARER, OCTETS],
        vec![any("bearer-activated bearer-modified"), BEARER],
        vec![any("bearer-deactivated"), BEARER, any("none")],
        vec![any("bearer-deactivated"), BEARER, any("session-cause"), CAUSE],
        vec![any("bearer-notification"), BEARER, any("srvcc-handover-cancelled")],
        vec![any("bearer-notification"), BEARER, NUMBER],
        vec![any("select"), any("none")],
        vec![any("select"), PLMN],
        vec![any("write-usim"), bare::<UsimFile>()],
        vec![any("usim"), any("read update write-failed"), Slot::Words(File::ALL.iter().map(|file| file_name(*file).into()).collect())],
        vec![any("usim"), any("activated deactivated suspended resumed pulled failed")],
        vec![any("nas-mac"), EIGHT_DIGITS, any("count"), NUMBER],
        vec![any("drx"), any("none")],
        vec![any("drx"), OCTETS],
        vec![any("tlli"), EIGHT_DIGITS],
        vec![any("llc-frame"), any("null"), any("true false")],
        vec![any("gprs-ciphering"), any("not-used gea1 gea2 gea3 gea4 gea5 gea6 gea7")],
        vec![any("power-saving"), any("true false")],
        vec![any("extended-drx"), any("none")],
        vec![any("extended-drx"), any("extended-drx"), any("edrx-value"), NUMBER, any("paging-time-window"), NUMBER, Slot::Times],
    ];
    forms.extend(establishments());
    for reason in reasons() {
        forms.push([&[any("refused"), bare::<RequestKind>()], &reason[..]].concat());
        forms.push([&[any("refused"), any("open close"), bare::<CmService>()], &reason[..]].concat());
        forms.push([&[any("closed"), bare::<CmService>()], &reason[..]].concat());
    }
    forms
}

impl Slot {
    fn takes(&self, word: &str) -> bool {
        match self {
            Self::Words(words) => words.iter().any(|own| own == word),
            Self::Value(_, spell) => spell(word).is_ok_and(|shown| shown == word),
            Self::Times => false,
        }
    }

    fn choices(&self) -> Vec<&str> {
        match self {
            Self::Words(words) => words.iter().map(String::as_str).collect(),
            Self::Value(name, _) => vec![name],
            Self::Times => vec!["CYCLE"],
        }
    }
}

/// The words so far of an output or a reason, which some form has in this order.
pub struct Phrase {
    /// What an error calls the first word.
    kind: &'static str,
    pub words: Vec<String>,
    /// What is left of each form that has them.
    tails: Vec<&'static [Slot]>,
}

impl Phrase {
    pub fn of_output() -> Self {
        static FORMS: LazyLock<Vec<Form>> = LazyLock::new(outputs);
        Self { kind: "output", words: vec![], tails: FORMS.iter().map(Vec::as_slice).collect() }
    }

    /// Why there is no service, or `none`.
    pub fn of_reason() -> Self {
        static FORMS: LazyLock<Vec<Form>> =
            LazyLock::new(|| [reasons(), vec![vec![any("none")]]].concat());
        Self { kind: "reason", words: vec![], tails: FORMS.iter().map(Vec::as_slice).collect() }
    }

    /// Adds a word, or several with colons between. A name such as `GUTI-1` stands for its value.
    pub fn add(&mut self, text: &str) -> Result<(), ValueError> {
        let text = names::expanded(&text::folded(text));
        let takes_times = self.tails.iter().any(|tail| matches!(tail.last(), Some(Slot::Times)));
        if let Some(times) = DrxTimes::parse(&text)
            && takes_times
            && !self.words.is_empty()
        {
            self.words.extend(drx::observed_words(times)?);
            self.tails.clear();
            return Ok(());
        }
        text.split(':').try_for_each(|word| self.add_word(word.trim_start_matches('#')))
    }

    fn add_word(&mut self, word: &str) -> Result<(), ValueError> {
        // Any word but the first may be left out.
        let reach = if self.words.is_empty() { 1 } else { usize::MAX };
        let after_word = |tail: &&'static [Slot]| {
            let place = tail.iter().take(reach).position(|slot| slot.takes(word))?;
            Some(&tail[place + 1..])
        };
        let tails: Vec<_> = self.tails.iter().filter_map(after_word).collect();
        if tails.is_empty() {
            let slots = self.tails.iter().flat_map(|tail| tail.iter().take(reach));
            return Err(self.refusal(word, slots.flat_map(Slot::choices).collect()));
        }
        self.tails = tails;
        self.words.push(word.into());
        Ok(())
    }

    fn refusal(&self, word: &str, choices: Vec<&str>) -> ValueError {
        let (start, text) = (self.words.join(" "), word.into());
        if start.is_empty() {
            ValueError::unknown(self.kind, word, choices)
        } else if choices.is_empty() {
            ValueError::NothingFollows { start, text }
        } else {
            let choices = choices.into_iter().map(String::from).collect();
            ValueError::NeverFollows { start, text, choices }
        }
    }
}

/// Whether `seen` starts with the first of `words`, and has the others in order.
pub fn has_words(seen: &str, words: &[impl AsRef<str>]) -> bool {
    let mut seen = seen.split([' ', ':', ',']);
    words.first().map(AsRef::as_ref) == seen.next()
        && words[1..].iter().all(|word| seen.any(|own| own == word.as_ref()))
}

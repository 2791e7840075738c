//! The Cargo features that a build may lack, and which of them a step needs.

use std::collections::BTreeSet;

use nas_core::facts::built;
use nas_core::security::Ciphering;
use ue_nas::{Rat, Rats, Request};

use super::pattern::Pattern;
use super::source::{Mistake, Statement, Token};
use super::step::{Action, Content, Stimulus, Test};
use crate::settings::{self, Settings};
use crate::text;

/// Those that `needs` and `if built` can name, and whether this build has each.
const FEATURES: [(&str, bool); 10] = [
    ("emergency", built::EMERGENCY),
    ("csg", built::CSG),
    ("cs-fallback", built::CS_FALLBACK),
    ("dedicated-bearers", built::DEDICATED_BEARERS),
    ("bearer-resources", built::BEARER_RESOURCES),
    ("data-off", built::DATA_OFF),
    ("positioning", built::POSITIONING),
    ("user-plane-ciot", built::USER_PLANE_CIOT),
    ("snow3g", Ciphering::Snow3g.is_built()),
    ("zuc", Ciphering::Zuc.is_built()),
];

/// The feature that each technology needs.
const TECHNOLOGIES: [(Rat, &str); 3] =
    [(Rat::Eutran, "lte"), (Rat::Utran, "gsm-umts"), (Rat::Geran, "gsm-umts")];

/// Whether this build has the option, algorithm or technology of this name.
pub fn is_built(feature: &str) -> bool {
    let has_technology = |&(rat, name)| name == feature && Rats::BUILT.contains(rat);
    FEATURES.contains(&(feature, true)) || TECHNOLOGIES.iter().any(has_technology)
}

/// The feature that `token` names, and whether this build has it.
pub fn named(token: &Token) -> Result<(&'static str, bool), Mistake> {
    token.read(|name| text::choose("feature", name, &FEATURES.map(|row| (row.0, row))))
}

/// What a variant needs and this build lacks.
#[derive(Clone, Debug, Default)]
pub struct Lacks {
    features: BTreeSet<&'static str>,
    /// Those that the file asks about with `if built`. It says itself what happens without them.
    optional: BTreeSet<&'static str>,
}

impl Lacks {
    /// Notes each `if built FEATURE` among these statements, whether it runs or not.
    pub fn note_questions(&mut self, statements: &[Statement]) {
        for statement in statements {
            if let [word, name] = &statement.arguments[..]
                && statement.keyword.is("if")
                && word.is("built")
                && let Ok((feature, _)) = named(name)
            {
                self.optional.insert(feature);
            }
            self.note_questions(&statement.body);
            self.note_questions(&statement.otherwise);
        }
    }

    /// `needs FEATURE`
    pub fn declare(&mut self, name: &Token) -> Result<(), Mistake> {
        if let (feature, false) = named(name)? {
            self.features.insert(feature);
        }
        Ok(())
    }

    /// Notes what `action` shows to be needed.
    pub fn note(&mut self, action: &Action) {
        for feature in needs(action) {
            if !is_built(feature) && !self.optional.contains(feature) {
                self.features.insert(feature);
            }
        }
    }

    /// Whether an algorithm is among them. The build takes no setting that names it.
    pub fn has_algorithm(&self) -> bool {
        self.features.contains("snow3g") || self.features.contains("zuc")
    }

    /// Their names, with those of the features that `rats` need and this build lacks.
    pub fn names(&self, rats: Rats) -> Vec<&'static str> {
        let mut names = self.features.clone();
        for (rat, feature) in TECHNOLOGIES {
            if rats.contains(rat) && !Rats::BUILT.contains(rat) {
                names.insert(feature);
            }
        }
        names.into_iter().collect()
    }
}

fn needs(action: &Action) -> Vec<&'static str> {
    let mut features = vec![];
    match action {
        Action::Stimulus(Stimulus::Configure(assignments)) => {
            for (name, value) in assignments {
                let mut config = settings::default_config();
                if config.set(name, value).is_ok() {
                    features.extend(config.unsupported());
                }
            }
        }
        Action::Stimulus(Stimulus::User(request, _)) => {
            request.make(&mut |request| features.extend(of_request(request)));
        }
        Action::Stimulus(Stimulus::Cells(changes)) => {
            let mut settings = changes.iter().flat_map(|change| &change.settings);
            if settings.any(|(name, value)| name == "csg" && value != "none") {
                features.push("csg");
            }
        }
        Action::Stimulus(Stimulus::Send(send)) => {
            if let Content::Message(message) = &send.content {
                features.extend(of_downlink(message));
            }
        }
        Action::Test(Test::Expect(expect)) => {
            if let Content::Message(message) = &expect.content
                && message.name() == "ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT"
            {
                features.push("dedicated-bearers");
            }
        }
        _ => {}
    }
    features
}

fn of_request(request: Request<'_>) -> Option<&'static str> {
    match request {
        Request::Connect(profile) if profile.emergency => Some("emergency"),
        Request::SelectCsg(_) => Some("csg"),
        Request::SetVoiceCentric(true) => Some("cs-fallback"),
        Request::AllocateBearer(_) | Request::ModifyBearer(_) => Some("bearer-resources"),
        Request::SetDataOff(_) => Some("data-off"),
        Request::SendGeneric { .. } => Some("positioning"),
        _ => None,
    }
}

fn of_downlink(message: &Pattern) -> Vec<&'static str> {
    let mut features = vec![];
    if message.value("tft").is_some() {
        features.push("dedicated-bearers");
    }
    let algorithms = message.value("selected-nas-security-algorithms").unwrap_or_default();
    for algorithm in algorithms.split(',') {
        match algorithm {
            "eea1" | "eia1" => features.push("snow3g"),
            "eea3" | "eia3" => features.push("zuc"),
            _ => {}
        }
    }
    features
}

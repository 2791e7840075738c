//! What `check` can read. A new probe is one line in [`PROBES`].

use std::sync::LazyLock;

use nas_core::registration::System;
use ue_nas::session::Bearer;
use ue_nas::{Domain, Duration, Rat, Rats, Registration, Timer};

use super::pattern::Mismatch;
use super::source::{Mistake, Token};
use super::step::Wanted;
use crate::bench::Bench;
use crate::names;
use crate::network::Security;
use crate::text::{self, list, words};

/// What the probes read.
pub struct View<'a> {
    pub bench: &'a Bench,
    pub security: &'a Security,
}

type Probe = fn(&View<'_>) -> String;

#[rustfmt::skip]
const PROBES: &[(&str, Probe)] = &[
    ("cell", |view| list(view.bench.radio.cell_name())),
    ("rat", |view| list(view.bench.radio.camped().map(|cell| words(&cell.rat)))),
    ("suitable", |view| flag(view.bench.radio.camped().is_some_and(|cell| cell.suitable))),
    ("selected-plmn", |view| list(view.bench.ue().selection().plmn())),
    ("connected", |view| flag(view.bench.radio.has_connection())),
    ("cs-connected", |view| flag(view.bench.radio.is_connected(Domain::Cs))),
    ("ps-connected", |view| flag(view.bench.radio.is_connected(Domain::Ps))),
    ("unsecured-redirection", |view| flag(view.registration().allows_unsecured_redirection())),
    ("power-saving", |view| flag(view.bench.radio.is_saving_power)),
    ("timers", |view| list(view.bench.ue().timers().map(|(timer, _)| timer))),
    ("guti", |view| list(view.registration().eps_location().guti)),
    ("last-tai", |view| list(view.registration().eps_location().last_tai)),
    ("tai-list", |view| list(view.registration().tai_list())),
    ("p-tmsi", |view| list(view.registration().gprs_location().ptmsi)),
    ("signature", |view| list(view.registration().gprs_location().signature)),
    ("rai", |view| list(view.registration().gprs_location().rai)),
    ("tmsi", |view| list(view.registration().cs_location().tmsi)),
    ("lai", |view| list(view.registration().cs_location().lai)),
    ("cs-usim-valid", |view| flag(view.registration().is_usim_valid(Domain::Cs))),
    ("ps-usim-valid", |view| flag(view.registration().is_usim_valid(Domain::Ps))),
    ("equivalent-plmns", |view| list(view.registration().equivalent_plmns())),
    ("forbidden-plmns", |view| list(view.registration().forbidden_plmns())),
    ("forbidden-plmns-for-gprs", |view| list(view.registration().forbidden_plmns_for_gprs())),
    ("forbidden-tas-for-roaming", |view| list(view.registration().forbidden_tas_for_roaming())),
    ("forbidden-tas-for-regional-service", |view| list(view.registration().forbidden_tas_for_regional_service())),
    ("forbidden-las-for-roaming", |view| list(view.registration().forbidden_las_for_roaming())),
    ("forbidden-las-for-regional-service", |view| list(view.registration().forbidden_las_for_regional_service())),
    ("csgs", |view| list(view.bench.ue().selection().csgs().map(|csg| format!("{}:{}", csg.plmn, csg.id)))),
    ("bearers", |view| list(view.bench.ue().sessions().bearers().map(Bearer::id))),
    ("apns", |view| list(view.bench.ue().sessions().bearers().filter(|one| one.id() == one.default_id()).map(Bearer::apn))),
    ("usim.guti", |view| list(view.bench.card().eps.guti)),
    ("usim.p-tmsi", |view| list(view.bench.card().gprs.ptmsi)),
    ("usim.tmsi", |view| list(view.bench.card().cs.tmsi)),
    ("usim.forbidden-plmns", |view| list(&view.bench.card().forbidden_plmns)),
    #[cfg(feature = "gsm-umts")]
    ("gprs-features", gprs_features),
    ("tlli", |view| list(view.bench.keys.tlli.map(|tlli| format!("{tlli:08x}")))),
    ("kenb-count", |view| list(view.bench.keys.k_enb.and_then(|key| view.security.count_of(&key)))),
    ("cs-keys", |view| list(view.bench.keys.cs.map(|keys| view.security.origin_of(System::Cs, &keys)))),
    ("ps-keys", |view| list(view.bench.keys.ps.map(|keys| view.security.origin_of(System::Gprs, &keys)))),
];

type SystemProbe = fn(&View<'_>, System) -> String;

/// Those that follow `eps-`, `gprs-` or `cs-`.
const SYSTEM_PROBES: &[(&str, SystemProbe)] = &[
    ("update-status", |view, system| words(&view.registration().update_status(system))),
    ("status", |view, system| words(&view.bench.ue().status(system).stat)),
    ("reason", |view, system| {
        list(view.bench.ue().status(system).reason.map(|why| words(&why).replace(' ', ":")))
    }),
    ("cause", |view, system| list(view.bench.ue().status(system).cause.map(|cause| cause.value()))),
    ("session-cause", |view, system| {
        list(view.bench.ue().status(system).session_cause.map(|cause| cause.value()))
    }),
    ("next-try", |view, system| {
        list(view.bench.ue().status(system).next_try.map(|at| at - view.bench.now()))
    }),
];

type BearerProbe = fn(Bearer<'_>) -> String;

/// Those that follow `bearer-5.`, for each identity.
const BEARER_PROBES: &[(&str, BearerProbe)] = &[
    ("apn", |bearer| bearer.apn().to_string()),
    ("default", |bearer| bearer.default_id().to_string()),
    ("address", |bearer| list(bearer.address())),
    ("dns", |bearer| list(bearer.dns())),
    ("mtu", |bearer| list(bearer.mtu())),
    ("eps-qos", |bearer| list(bearer.eps_qos())),
    ("qos", |bearer| list(bearer.qos())),
    ("apn-ambr", |bearer| list(bearer.apn_ambr())),
    ("emergency", |bearer| flag(bearer.is_emergency())),
    ("control-plane-only", |bearer| flag(bearer.is_control_plane_only())),
];

const SYSTEMS: [(&str, &str, System); 3] =
    [("eps", "emm", System::Eps), ("gprs", "gmm", System::Gprs), ("cs", "mm", System::Cs)];

impl View<'_> {
    fn registration(&self) -> &Registration {
        self.bench.ue().registration()
    }
}

#[cfg(feature = "gsm-umts")]
fn gprs_features(view: &View<'_>) -> String {
    let features = view.registration().gprs_network_features();
    let named = [
        ("emergency-bearers", features.emergency_bearers()),
        ("ims-voice", features.ims_voice()),
        ("mbms", features.mbms()),
        ("lcs-molr", features.lcs_molr()),
    ];
    list(named.into_iter().filter_map(|(name, is_set)| is_set.then_some(name)))
}

fn flag(is_set: bool) -> String {
    if is_set { "yes" } else { "no" }.into()
}

#[derive(Clone, Copy, Debug)]
enum Subject {
    Plain(Probe),
    OfSystem(SystemProbe, System),
    OfBearer(BearerProbe, u8),
    State(System),
    Timer(Timer),
}

fn subjects() -> Vec<(String, Subject)> {
    let plain = PROBES.iter().map(|(name, probe)| (name.to_string(), Subject::Plain(*probe)));
    let timers = Timer::ALL.iter().map(|timer| (words(timer), Subject::Timer(*timer)));
    let of_systems = SYSTEMS.into_iter().flat_map(|(prefix, machine, system)| {
        let probes = SYSTEM_PROBES.iter().map(move |(name, probe)| {
            (format!("{prefix}-{name}"), Subject::OfSystem(*probe, system))
        });
        probes.chain([(machine.into(), Subject::State(system))])
    });
    let of_bearers = (1..=15).flat_map(|id| {
        BEARER_PROBES.iter().map(move |(name, probe)| {
            (format!("bearer-{id}.{name}"), Subject::OfBearer(*probe, id))
        })
    });
    plain.chain(of_bearers).chain(of_systems).chain(timers).collect()
}

#[derive(Clone, Debug)]
pub struct Check {
    subject: Subject,
    wanted: Wanted,
}

impl Check {
    /// The technology of the machine whose state `token` checks, if this build lacks it. The
    /// scenario is then skipped, even if it has no such cell.
    pub fn unbuilt_technology(token: &Token) -> Option<Rat> {
        let rat = match token.pair()?.0.text().trim_end_matches('!') {
            "emm" => Rat::Eutran,
            "gmm" | "mm" => Rat::Utran,
            _ => return None,
        };
        (!Rats::BUILT.contains(rat)).then_some(rat)
    }

    pub fn parse(token: &Token) -> Result<Self, Mistake> {
        let (mut wanted, value) = Wanted::parse(token)?;
        static SUBJECTS: LazyLock<Vec<(String, Subject)>> = LazyLock::new(subjects);
        let subject = text::choose("check", &wanted.name, &SUBJECTS)
            .map_err(|problem| token.mistake(problem))?;
        for text in &mut wanted.values {
            *text = match subject {
                Subject::State(system) => state(system, text),
                Subject::Timer(_) if !matches!(text.as_str(), "running" | "stopped") => {
                    time_range(text)
                        .map(|_| text.clone())
                        .map_err(|problem| problem + ", `running` or `stopped`")
                }
                _ => word(&wanted.name, text).map(|()| names::expanded(text)),
            }
            .map_err(|problem| value.mistake(problem))?;
        }
        Ok(Self { subject, wanted })
    }

    pub fn judge(&self, view: &View<'_>) -> Result<(), Mismatch> {
        let ue = view.bench.ue();
        let actual = match self.subject {
            Subject::Plain(probe) => probe(view),
            Subject::OfSystem(probe, system) => probe(view, system),
            Subject::OfBearer(probe, id) => {
                ue.sessions().bearer(id).map_or("inactive".into(), probe)
            }
            Subject::State(system) => ue.state_name(system).into(),
            Subject::Timer(timer) => {
                let deadlines = ue.timers().filter(|(running, _)| *running == timer);
                let left = deadlines.map(|(_, deadline)| deadline - view.bench.now()).min();
                left.map_or("stopped".into(), |left| left.to_string())
            }
        };
        let folded = text::folded(&actual);
        self.wanted.judge(&actual, |value| match (time_range(value), text::duration(&folded)) {
            _ if value == "running" => folded != "stopped",
            (Ok((least, most)), Ok(time)) => (least..=most).contains(&time),
            _ if self.is_general(value, &folded) => true,
            _ => sorted(&folded) == sorted(&text::folded(value)),
        })
    }

    /// A state stands for its substates, and a reason for its details.
    fn is_general(&self, value: &str, actual: &str) -> bool {
        let separator = match self.subject {
            Subject::State(_) => '.',
            Subject::OfSystem(..) => ':',
            _ => return false,
        };
        actual.strip_prefix(value).is_some_and(|rest| rest.starts_with(separator))
    }
}

/// Refuses a word that a probe with only a few can never give.
fn word(probe: &str, text: &str) -> Result<(), String> {
    #[rustfmt::skip]
    const WORDS: [(&[&str], &[&str]); 5] = [
        (&["suitable", "connected", "power-saving", "usim-valid"], &["yes", "no"]),
        (&["rat"], &["eutran", "utran", "geran", "none"]),
        (&["keys"], &["agreed", "mapped", "handed-over", "wrong", "none"]),
        (&["update-status"], &["updated", "not-updated", "roaming-not-allowed"]),
        (&["status"], &["not-registered", "home", "searching", "denied", "unknown", "roaming", "sms-only-home", "sms-only-roaming", "emergency-only"]),
    ];
    match WORDS.iter().find(|(endings, _)| endings.iter().any(|ending| probe.ends_with(ending))) {
        Some((_, words)) if !words.contains(&text) => Err(text::unknown("value", text, *words)),
        _ => Ok(()),
    }
}

fn sorted(list: &str) -> Vec<&str> {
    let mut items: Vec<_> = list.split(',').collect();
    items.sort_unstable();
    items
}

/// Reads `15s` or `30min..1h`.
pub fn time_range(text: &str) -> Result<(Duration, Duration), String> {
    let (least, most) = text.split_once("..").unwrap_or((text, text));
    let (least, most) = (text::duration(least)?, text::duration(most)?);
    if least > most {
        Err(format!("{} ends before it starts", text::quoted(text)))
    } else {
        Ok((least, most))
    }
}

/// The full name of a state or main state, which may be written without `EMM-`, `GMM-` or `MM-`.
fn state(system: System, text: &str) -> Result<String, String> {
    let states: Vec<&str> = match system {
        #[cfg(feature = "lte")]
        System::Eps => nas_emm::State::ALL.iter().map(|state| state.name()).collect(),
        #[cfg(feature = "gsm-umts")]
        System::Gprs => nas_gmm::State::ALL.iter().map(|state| state.name()).collect(),
        #[cfg(feature = "gsm-umts")]
        System::Cs => nas_mm::State::ALL.iter().map(|state| state.name()).collect(),
        #[allow(unreachable_patterns)]
        _ => return Err("this build does not have that machine".into()),
    };
    let names = || states.iter().flat_map(|name| [*name, name.split('.').next().unwrap_or(name)]);
    let is_meant = |name: &String| {
        name == text || name.split_once("mm-").is_some_and(|(_, short)| short == text)
    };
    names()
        .map(text::folded)
        .find(is_meant)
        .ok_or_else(|| text::unknown("state", &text.to_uppercase(), names()))
}

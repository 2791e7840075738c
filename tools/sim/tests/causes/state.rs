//! A UE in the words of `table.txt`.

use std::collections::BTreeMap;

use nas_core::facts::{AttemptCounter, Facts, System};
use nas_core::host::{Csg, Domain, Mode, Rat, UpdateStatus};
use nas_core::identity::CsgId;
use ue_nas::{Timer, Ue};

/// The value of each word that can be told of a UE. One with no `=` has "yes" or "no".
#[derive(Clone)]
pub struct State(BTreeMap<&'static str, String>);

const COUNTERS: [(&str, AttemptCounter); 5] = [
    ("eps-attach", AttemptCounter::EpsAttach),
    ("tau", AttemptCounter::TrackingAreaUpdate),
    ("gprs-attach", AttemptCounter::GprsAttach),
    ("rau", AttemptCounter::RoutingAreaUpdate),
    ("lu", AttemptCounter::LocationUpdate),
];

/// The words that a word brings with it.
fn implied_by(word: &str) -> &'static str {
    match word {
        "-ids" => "-guti -ptmsi -tai",
        "attach=0" => "eps-attach=0 gprs-attach=0",
        "update=0" => "tau=0 rau=0",
        "-tmsi" => "-imsi",
        "-imsi" => "-link",
        "detached" => "-link -bearers traced",
        "U=2" | "U=3" => "cs-cause=?",
        _ => "",
    }
}

/// Whether a letter before a word holds for the UE that gets the cause.
fn holds(letter: char, facts: &Facts, steps: &str) -> bool {
    let has_both = facts.config().mode == Mode::CsPs;
    let holds = match letter.to_ascii_uppercase() {
        'A' => has_both,
        'I' => facts.is_attached(Domain::Cs),
        'N' => has_both && facts.is_in_mode_one(),
        'G' => facts.association().exists(),
        'S' => !facts.supports_gsm_umts(),
        'V' => has_both && facts.is_voice_centric(),
        'X' => facts.subscription().eutran_disabling_allowed,
        'H' => facts.is_high_priority(),
        'F' => steps.contains("fallback"),
        'R' => facts.is_connected(Domain::Cs),
        'C' => steps.contains("connected"),
        'D' => !facts.is_attached(Domain::Ps),
        _ => panic!("{letter} is no condition"),
    };
    holds == letter.is_ascii_uppercase()
}

impl State {
    /// `before` is the same UE just before the cause.
    pub fn of(ue: &Ue, before: &Ue) -> Self {
        let (data, earlier): (_, &Facts) = (ue.registration(), before.registration().as_ref());
        let facts: &Facts = data.as_ref();
        let system = if earlier.rat() == Some(Rat::Eutran) { System::Eps } else { System::Gprs };
        let group = Csg { plmn: "001-02".parse().unwrap(), id: CsgId::new(2) };
        let runs = |timers: [Timer; 2]| timers.iter().any(|&timer| facts.is_running(timer));
        let is_attached = facts.is_attached(Domain::Ps);
        let areas_for_roaming =
            data.forbidden_tas_for_roaming().len() + data.forbidden_las_for_roaming().len();
        let regional_areas = data.forbidden_tas_for_regional_service().len()
            + data.forbidden_las_for_regional_service().len();
        let mut flags = vec![
            ("-guti", data.eps_location().guti.is_none()),
            ("-ptmsi", data.gprs_location().ptmsi.is_none()),
            ("-tmsi", data.cs_location().tmsi.is_none()),
            ("-tai", !data.tai_list().contains(&"001-02:1".parse().unwrap())),
            ("-equivalent", data.equivalent_plmns().is_empty()),
            ("-csg", !data.is_member_of(group)),
            ("!ps", !data.is_usim_valid(Domain::Ps)),
            ("!cs", !data.is_usim_valid(Domain::Cs)),
            ("+plmn", !data.forbidden_plmns().is_empty()),
            ("+gprs", !data.forbidden_plmns_for_gprs().is_empty()),
            ("+roaming", areas_for_roaming > 0),
            ("+regional", regional_areas > 0),
            ("+aside", facts.is_running(Timer::SetAside)),
            ("detached", !is_attached),
            ("-imsi", !facts.is_attached(Domain::Cs)),
            ("-link", !is_attached || !facts.association().holds_for(system)),
            ("-bearers", ue.sessions().bearers().next().is_none()),
            ("no-eutra", facts.eutra_disabled().is_some()),
            ("back-off", runs([Timer::T3346, Timer::T3246])),
            ("T3442", facts.is_running(Timer::T3442)),
        ];
        if facts.is_connected(Domain::Ps) {
            flags.push(("release", runs([Timer::T3440, Timer::T3340])));
        }
        if !earlier.awaits_retry(system) {
            flags.push(("retry", runs([Timer::T3411, Timer::T3311])));
        }
        if holds('A', earlier, "") {
            flags.push(("mm", facts.is_left_to_mm()));
        }
        if !earlier.is_attached(Domain::Cs) {
            flags.push(("cs-cause", ue.status(System::Cs).cause.is_some()));
        }
        // TS 24.008 4.7.7.2: the answer to a challenge does not outlast the registration.
        if earlier.is_running(Timer::T3316) {
            flags.push(("-res", !facts.is_running(Timer::T3316)));
        }
        let mut state = BTreeMap::new();
        for (word, holds) in flags {
            state.insert(word, if holds { "yes" } else { "no" }.to_owned());
        }
        for (word, system) in [("EU", System::Eps), ("GU", System::Gprs), ("U", System::Cs)] {
            let number = match data.update_status(system) {
                UpdateStatus::Updated => "1",
                UpdateStatus::NotUpdated => "2",
                _ => "3",
            };
            state.insert(word, number.to_owned());
        }
        for (word, counter) in COUNTERS {
            state.insert(word, facts.attempts(counter).to_string());
        }
        if !facts.supports_gsm_umts() {
            for word in ["GU", "U", "-ptmsi", "-tmsi"] {
                state.remove(word);
            }
        }
        // GMM's causes leave MM as it is until its connection ends.
        if system == System::Gprs && holds('R', earlier, "") && earlier.is_connected(Domain::Ps) {
            for word in ["U", "lu", "-tmsi", "-imsi", "-link"] {
                state.remove(word);
            }
        }
        state.insert("traced", "?".to_owned());
        Self(state)
    }

    /// Adds whether the cause's own clause has deregistered the UE, and not some later rule.
    pub fn with_trace(mut self, ladder: &str, clause: &str) -> Self {
        let is_traced =
            ladder.lines().any(|line| line.contains("MM-DEREGISTERED") && line.contains(clause));
        self.0.insert("traced", if is_traced { "yes" } else { "no" }.to_owned());
        self
    }

    /// What a row of the table makes of this state, which is that of `ue` after `steps`.
    pub fn changed_by(&self, words: &str, ue: &Ue, steps: &str) -> Self {
        let mut state = self.clone();
        for word in words.split_whitespace() {
            let (letters, word) = word.split_once(':').unwrap_or(("", word));
            if letters.chars().all(|letter| holds(letter, ue.registration().as_ref(), steps)) {
                state.set(word);
            }
        }
        state
    }

    fn set(&mut self, word: &str) {
        let (name, value) = word.split_once('=').unwrap_or((word, "yes"));
        let is_known = self.0.contains_key(name) || !implied_by(word).is_empty();
        let may_be_untold =
            ["release", "retry", "mm", "cs-cause", "-res", "GU", "U", "lu", "-ptmsi", "-link"]
                .contains(&name);
        assert!(is_known || may_be_untold, "{word} is no word of the table");
        if let Some(held) = self.0.get_mut(name) {
            *held = value.to_owned();
        }
        for word in implied_by(word).split_whitespace() {
            self.set(word);
        }
    }

    pub fn difference_from(&self, expected: &Self) -> Option<String> {
        let mut differences = vec![];
        for (word, found) in &self.0 {
            if let Some(wanted) = expected.0.get(word)
                && wanted != found
                && wanted != "?"
            {
                differences.push(format!("{word} is {found}, not {wanted}"));
            }
        }
        if differences.is_empty() { None } else { Some(differences.join("; ")) }
    }
}

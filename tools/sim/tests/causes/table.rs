//! Reads `table.txt`.

/// One procedure.
pub struct Section {
    name: &'static str,
    /// The step that sends the cause.
    pub ending: &'static str,
    /// The first clause that its comment names.
    pub clause: &'static str,
    pub situations: Vec<Situation>,
    /// Causes, and what they change.
    rows: Vec<(&'static str, &'static str)>,
}

/// One way to the procedure.
pub struct Situation {
    /// From a UE that is off to one that can be sent the cause.
    pub steps: &'static str,
    /// The causes to try, if not all.
    causes: Option<&'static str>,
}

impl Situation {
    pub fn tries(&self, cause: &str) -> bool {
        self.causes.is_none_or(|causes| causes.split(' ').any(|one| one == cause))
    }
}

impl Section {
    pub fn words_of(&self, cause: &str) -> Option<&'static str> {
        let row = self.rows.iter().find(|(causes, _)| causes.split(' ').any(|one| one == cause));
        row.map(|(_, words)| *words)
    }

    /// Whether its protocol has no such cause, and so reads it as #111 (TS 24.301 9.9.3.9,
    /// TS 24.008 10.5.5.14). MM reads one as #34, which does what #17 does.
    pub fn lacks(&self, cause: &str) -> bool {
        match self.name.split_once('_') {
            Some(("emm", _)) => cause == "4",
            Some(("gmm", _)) => ["4", "18", "35", "39", "42"].contains(&cause),
            _ => false,
        }
    }
}

pub fn section(name: &'static str) -> Section {
    let (_, rest) = include_str!("table.txt").split_once(&format!("\n[{name}] ")).unwrap();
    let mut lines = rest.lines().take_while(|line| !line.is_empty());
    let ending = lines.next().unwrap();
    let clause = lines.next().unwrap().split([' ', ',']).nth(1).unwrap().trim_end_matches('.');
    let mut section = Section { name, ending, clause, situations: vec![], rows: vec![] };
    for line in lines.filter(|line| !line.starts_with('#')) {
        if let Some(line) = line.strip_prefix("@ ") {
            let mut parts = line.split(" | ");
            section
                .situations
                .push(Situation { steps: parts.next().unwrap(), causes: parts.next() });
        } else {
            let (causes, words) = line.split_once('|').unwrap();
            section.rows.push((causes.trim(), words.trim()));
        }
    }
    assert!(!section.situations.is_empty() && !section.rows.is_empty());
    section
}

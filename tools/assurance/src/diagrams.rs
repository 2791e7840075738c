//! The page of state diagrams, from the transitions that were taken.

use std::collections::{BTreeMap, BTreeSet};

use crate::census::machines;
use crate::invariants::system_of;
use crate::world::Transition;

const INTRODUCTION: &str = "# State diagrams

These are the transitions that the machines took while they were [explored](assurance.md). Each
diagram has the main states, with the clauses that led from one to another. The table below it has
every substate. This page is written by
`python3 .ci/tools/check_invariants.py --diagrams docs/state-diagrams.md`.
";

/// The states that were never entered.
#[doc(hidden)]
pub fn unreached(taken: &BTreeSet<Transition>) -> Vec<&'static str> {
    let is_missed = |state: &&str| taken.iter().all(|(_, to, _)| to != state);
    let all = machines().into_iter().flat_map(|(_, _, states)| states);
    all.filter(is_missed).collect()
}

fn short(state: &str) -> &str {
    ["EMM-", "GMM-"].iter().find_map(|prefix| state.strip_prefix(prefix)).unwrap_or(state)
}

fn main_state(state: &str) -> &str {
    short(state).split('.').next().unwrap_or(state)
}

fn joined<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    words.into_iter().collect::<Vec<_>>().join(", ")
}

fn diagram(taken: &[&Transition]) -> String {
    let mut edges = BTreeMap::<_, BTreeSet<_>>::new();
    for (from, to, clause) in taken {
        let number = clause.rsplit(' ').next().unwrap_or(clause);
        edges.entry((main_state(from), main_state(to))).or_default().insert(number);
    }
    edges.retain(|(from, to), _| from != to);
    let id = |state: &str| state.replace('-', "_");
    let states: BTreeSet<_> = edges.keys().flat_map(|&(from, to)| [from, to]).collect();
    let named = states.into_iter().filter(|state| state.contains('-'));
    let names = named.map(|state| format!("    state \"{state}\" as {}\n", id(state)));
    let arrows = edges.into_iter().map(|((from, to), clauses)| {
        format!("    {} --> {}: {}\n", id(from), id(to), joined(clauses))
    });
    format!("```mermaid\nstateDiagram-v2\n{}```\n", names.chain(arrows).collect::<String>())
}

#[doc(hidden)]
pub fn page(taken: &BTreeSet<Transition>) -> String {
    let mut page = String::from(INTRODUCTION);
    for (name, system, states) in machines() {
        let own: Vec<_> = taken.iter().filter(|(from, ..)| system_of(from) == system).collect();
        page += &format!("\n## {name}\n\n{}\n| From | To |\n|---|---|\n", diagram(&own));
        for state in states {
            let leaving = own.iter().filter(|(from, ..)| *from == state);
            let next: BTreeSet<_> = leaving.map(|(_, to, _)| short(to)).collect();
            if !next.is_empty() {
                page += &format!("| {} | {} |\n", short(state), joined(next));
            }
        }
    }
    page
}

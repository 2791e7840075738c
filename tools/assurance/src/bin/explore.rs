//! `explore [--diagrams FILE | MODEL...]` explores the named models, or all of them. With all, it
//! also fails if the strategies of a lone machine miss a state that its models enter.

use std::collections::BTreeSet;
use std::process::ExitCode;

use nas_assurance::tool::{CASES, Subject, census, explore, models, page, unreached};

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (diagrams, names) = match &arguments[..] {
        [option, file] if option == "--diagrams" => (Some(file), &[][..]),
        names => (None, names),
    };
    let known: Vec<_> = models().map(|model| model.name).collect();
    if let Some(name) = names.iter().find(|name| !known.contains(&name.as_str())) {
        eprintln!("no model {name:?}; there are: {}", known.join(" "));
        eprintln!("usage: explore [--diagrams FILE | MODEL...]");
        return ExitCode::from(2);
    }
    let (mut taken, mut has_failed) = (BTreeSet::new(), false);
    let mut entered_alone = BTreeSet::new();
    for model in models().filter(|model| names.is_empty() || names.contains(&model.name.into())) {
        match explore(model) {
            Ok(found) => {
                let end = if found.is_closed { "closed" } else { "open" };
                println!(
                    "{:<13}{:>7} states, depth {:>3}, {end}",
                    model.name, found.states, found.depth
                );
                if !matches!(model.subject, Subject::Ue(_)) {
                    has_failed |= !found.is_closed;
                    entered_alone.extend(found.transitions.iter().map(|(_, state, _)| *state));
                }
                taken.extend(found.transitions);
            }
            Err(found) => {
                println!("{}: {}\n{}", model.name, found.violation, found.ladder);
                has_failed = true;
            }
        }
    }
    for state in unreached(&taken).into_iter().filter(|_| names.is_empty()) {
        println!("never reached: {state}");
        has_failed = true;
    }
    if names.is_empty() && !strategies_reach(&entered_alone) {
        has_failed = true;
    }
    if let Some(file) = diagrams
        && let Err(error) = write_whole(file, &page(&taken))
    {
        eprintln!("{file}: {error}");
        return ExitCode::from(2);
    }
    ExitCode::from(u8::from(has_failed))
}

/// Whether the strategies of the lone machines enter each of these states.
fn strategies_reach(explored: &BTreeSet<&str>) -> bool {
    let mut missed = explored.clone();
    for found in census(0).filter_map(|(_, found)| found.ok()) {
        missed.retain(|state| !found.entered.contains(state));
    }
    let (all, reached) = (explored.len(), explored.len() - missed.len());
    println!("at {CASES} cases the strategies enter {reached} of the {all} states explored alone");
    missed.iter().for_each(|state| println!("never drawn: {state}"));
    missed.is_empty()
}

/// Finishes the text beside the file, so that a failure leaves the old one.
fn write_whole(file: &str, text: &str) -> std::io::Result<()> {
    let draft = format!("{file}.draft");
    std::fs::write(&draft, text)?;
    std::fs::rename(&draft, file)
}

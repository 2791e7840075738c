//! `stories [SEED]` holds the strategies of each lone machine to the invariants, and counts the states
//! that their runs end in. A failure is shrunk, and printed with the number of its events.

use std::process::ExitCode;

use nas_assurance::tool::{CASES, Census, census};

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let seed = match &arguments[..] {
        [] => Some(0),
        [seed] => seed.parse().ok(),
        _ => None,
    };
    let Some(seed) = seed else {
        eprintln!("usage: stories [SEED]");
        return ExitCode::from(2);
    };
    let mut has_failed = false;
    for (name, found) in census(seed) {
        match found {
            Ok(Census { ends, entered }) => {
                println!("{name}: {CASES} runs enter {} states, and end in these", entered.len());
                ends.iter().for_each(|(state, count)| println!("{count:>6} {state}"));
            }
            Err(shrunk) => {
                println!("{name}: in {} events: {}\n{}", shrunk.events, shrunk.why, shrunk.ladder);
                has_failed = true;
            }
        }
    }
    ExitCode::from(u8::from(has_failed))
}

//! `walk FIRST COUNT` runs so many random walks, from that seed on. It gives a line for each that
//! breaks an invariant, and at the end the shortened ladder of the first.

use std::process::ExitCode;

use nas_assurance::tool::{shrink, walk};

const MOVES: usize = 60;

fn main() -> ExitCode {
    let numbers: Result<Vec<u32>, _> = std::env::args().skip(1).map(|word| word.parse()).collect();
    let Ok(&[first, count]) = numbers.as_deref() else {
        eprintln!("usage: walk FIRST-SEED COUNT");
        return ExitCode::from(2);
    };
    let (mut registered, mut failed, mut first_found) = (0, 0, None);
    for seed in (0..count).map(|step| first.wrapping_add(step)) {
        match std::panic::catch_unwind(|| walk(seed, MOVES)) {
            Ok(Ok(in_service)) => registered += u32::from(in_service > 0),
            Ok(Err(violation)) => {
                println!("seed {seed}: {violation}");
                first_found.get_or_insert((seed, violation));
                failed += 1;
            }
            Err(_) => {
                println!("seed {seed}: panic");
                failed += 1;
            }
        }
    }
    if let Some((seed, violation)) = first_found {
        let found = shrink(seed, MOVES, violation);
        println!("\nThe shortest form of seed {seed}: {}\n{}", found.violation, found.ladder);
    }
    println!("{count} walks of {MOVES} moves: {registered} registered, {failed} failed");
    ExitCode::from(u8::from(failed > 0))
}

//! `walk FIRST COUNT` runs so many random walks, from that seed on.

use std::process::ExitCode;

const MOVES: usize = 60;

fn main() -> ExitCode {
    let numbers: Result<Vec<u32>, _> = std::env::args().skip(1).map(|word| word.parse()).collect();
    let Ok(&[first, count]) = numbers.as_deref() else {
        eprintln!("usage: walk FIRST-SEED COUNT");
        return ExitCode::from(2);
    };
    let (mut registered, mut failed) = (0, 0);
    for seed in (0..count).map(|step| first.wrapping_add(step)) {
        match std::panic::catch_unwind(|| nas_assurance::tool::walk(seed, MOVES)) {
            Ok(Ok(in_service)) => registered += u32::from(in_service > 0),
            Ok(Err(found)) => {
                println!("seed {seed}: {}\n{}", found.violation, found.ladder);
                failed += 1;
            }
            Err(_) => {
                println!("seed {seed}: panic");
                failed += 1;
            }
        }
    }
    println!("{count} walks of {MOVES} moves: {registered} registered, {failed} failed");
    ExitCode::from(u8::from(failed > 0))
}

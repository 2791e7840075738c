//! Gives a UE each input of an attach and a periodic update that needs no cryptography, and then
//! the whole attach, and its cryptography alone.
//!
//! `benches/steps` runs it under callgrind, which counts each call of `measured`. It prints a
//! line for each call: its kind, then its name.

use std::hint::black_box;

use nas_benches::life::Life;

#[inline(never)]
#[unsafe(no_mangle)]
fn measured(job: &mut dyn FnMut()) {
    black_box(job)();
}

fn main() {
    let (life, mut work) = (Life::record(), [0; _]);
    for step in life.steps.iter().filter(|step| !step.has_cryptography()) {
        let mut ue = step.before.clone();
        measured(&mut || step.apply(&mut ue, &mut work));
        let input = format!("{:?}", step.input);
        let words = input.split(|letter: char| !letter.is_alphabetic());
        println!("step\t{}", words.take(2).collect::<Vec<_>>().join(" ").trim());
    }
    measured(&mut || _ = black_box(&life.attach(&mut work)));
    println!("attach\twhole");
    measured(&mut || life.attach_cryptography(&mut work));
    println!("attach\tcryptography");
}

//! Times ue-nas, nextepc and oxirush-nas in one process, for `benches/report`.
//!
//! It prints `message DIRECTION HEX` for each message that all three read alike, then
//! `figure NAME VALUE` lines. Times are nanoseconds.

mod nextepc;

use std::hint::black_box;
use std::time::Instant;

use cpu_time::ThreadTime;
use nas_benches::corpus::{self, Sample};
use nas_benches::life::Life;
use nas_benches::{alone, getters};
use nextepc::Nextepc;
use oxirush_nas::nas_eps::{self, NasEpsMessage};
use ue_nas::Direction;
use ue_nas::message::Message;
use ue_nas::security::{Ciphering, Engine, Inputs, Integrity, Key128, Key256, Software, kdf};

const ROUNDS: usize = 31;

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Prints the median CPU time of each job for one of its `items`. The jobs take turns, so that
/// a change in the machine's speed falls on all alike.
fn race(items: usize, repeats: usize, jobs: &mut [(&str, &mut dyn FnMut())]) {
    let mut times = vec![Vec::new(); jobs.len()];
    for _ in 0..ROUNDS {
        for ((_, job), times) in jobs.iter_mut().zip(&mut times) {
            let start = ThreadTime::now();
            (0..repeats).for_each(|_| job());
            times.push(start.elapsed().as_nanos() as f64 / (items * repeats) as f64);
        }
    }
    for ((name, _), times) in jobs.iter().zip(times) {
        println!("figure {name} {:.1}", median(times));
    }
}

fn oxirush(sample: &Sample) -> Option<NasEpsMessage> {
    let direction = match sample.direction {
        Direction::Uplink => nas_eps::Direction::Uplink,
        Direction::Downlink => nas_eps::Direction::Downlink,
    };
    NasEpsMessage::decode_with_direction(&sample.octets, direction).ok()
}

/// Whether our getters cover every octet, and both peers encode what they read to the same octets.
fn all_agree(sample: &Sample, nextepc: &mut Nextepc) -> bool {
    let message = sample.message();
    let Some(names) = getters::read(&message) else { return false };
    let mut ies = message.fields().filter(|field| !field.definition().is_in_header());
    ies.all(|ie| names.contains(&ie.name().replace('-', "_").as_str()))
        && getters::rebuild(&message, &mut [0; 1024]) == Some(sample.octets.len())
        && oxirush(sample).and_then(|read| read.encode().ok()).as_ref() == Some(&sample.octets)
        && nextepc.decode(&nextepc.packet(&sample.octets))
        && nextepc.encode().as_ref() == Some(&sample.octets)
}

fn decoders(mut nextepc: Nextepc) {
    let mut samples = corpus::load();
    samples.retain(Sample::is_lte);
    println!("figure offered {}", samples.len());
    samples.retain(|sample| all_agree(sample, &mut nextepc));
    assert!(!samples.is_empty(), "the decoders agree on no message");
    for Sample { direction, octets } in &samples {
        let direction = if *direction == Direction::Uplink { "ul" } else { "dl" };
        println!("message {direction} {}", hex::encode(octets));
    }
    let packets: Vec<_> = samples.iter().map(|sample| nextepc.packet(&sample.octets)).collect();
    let mut checked = || {
        for sample in &samples {
            black_box(&Message::decode(&sample.octets, sample.direction));
        }
    };
    let mut typed = || {
        for sample in &samples {
            if let Ok(message) = &Message::decode(&sample.octets, sample.direction) {
                black_box(getters::read(message));
            }
        }
    };
    race(
        samples.len(),
        200,
        &mut [
            ("checked", &mut checked),
            ("typed", &mut typed),
            ("nextepc", &mut || {
                packets.iter().for_each(|packet| _ = black_box(nextepc.decode(packet)))
            }),
            ("oxirush", &mut || samples.iter().for_each(|sample| _ = black_box(&oxirush(sample)))),
        ],
    );
}

/// A step changes its state, so each round has fresh copies. A round is too short for the CPU clock,
/// and the median leaves out those that were interrupted.
fn time_step<S: Clone>(before: &S, mut step: impl FnMut(&mut S)) -> f64 {
    const COPIES: usize = 8;
    let round = |_| {
        let mut states: [_; COPIES] = std::array::from_fn(|_| before.clone());
        let start = Instant::now();
        black_box(&mut states).iter_mut().for_each(&mut step);
        start.elapsed().as_nanos() as f64 / COPIES as f64
    };
    median((0..1001).map(round).collect())
}

fn print_steps(name: &str, times: Vec<f64>) {
    println!("figure {name}_count {}", times.len());
    println!("figure {name}_slowest {:.1}", times.iter().copied().fold(0.0, f64::max));
    println!("figure {name} {:.1}", median(times));
}

fn machines() {
    let life = Life::record();
    let (mut work, mut scratch) = ([0; _], [0; _]);
    let alone = alone::record(&life);
    print_steps("emm", alone.iter().map(|it| time_step(&it.before, |emm| it.apply(emm))).collect());
    let plain = life.steps.iter().filter(|step| !step.has_cryptography());
    print_steps(
        "ue",
        plain.map(|it| time_step(&it.before, |ue| it.apply(ue, &mut work))).collect(),
    );
    race(
        1,
        500,
        &mut [
            ("attach", &mut || _ = black_box(&life.attach(&mut work))),
            ("cryptography", &mut || life.attach_cryptography(&mut scratch)),
        ],
    );
}

fn algorithms() {
    let (key, root, mut data) = (Key128::new([7; 16]), Key256::new([7; 32]), [0x55; 64]);
    let inputs = black_box(Inputs::new(&key, 1, 0, Direction::Downlink));
    for cipher in [Ciphering::Snow3g, Ciphering::Aes, Ciphering::Zuc] {
        let mut job = || _ = black_box(Software.cipher(cipher, &inputs, &mut data));
        race(1, 1000, &mut [(&format!("EEA{}", cipher.number()), &mut job)]);
    }
    for mac in [Integrity::Snow3g, Integrity::Aes, Integrity::Zuc] {
        let mut job = || _ = black_box(Software.mac(mac, &inputs, &data));
        race(1, 1000, &mut [(&format!("EIA{}", mac.number()), &mut job)]);
    }
    race(1, 1000, &mut [("kdf", &mut || _ = black_box(kdf::k_enb(black_box(&root), 1)))]);
}

fn main() -> Result<(), String> {
    decoders(Nextepc::load().map_err(|error| format!("install Debian's nextepc-core: {error}"))?);
    machines();
    algorithms();
    Ok(())
}

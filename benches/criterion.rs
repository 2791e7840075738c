//! `cargo bench`: the codec, the algorithms, the machines and the conformance suite.

use std::hint::black_box;
use std::process::{Command, Stdio};

use criterion::{BatchSize, Criterion, Throughput, criterion_group, criterion_main};
use nas_benches::life::Life;
use nas_benches::{alone, corpus, getters};
use ue_nas::Direction;
use ue_nas::message::Message;
use ue_nas::security::{Ciphering, Engine, Inputs, Integrity, Key128, Key256, Software, kdf};

fn codec(criterion: &mut Criterion) {
    let samples = corpus::load();
    let mut group = criterion.benchmark_group("codec");
    group.throughput(Throughput::Elements(samples.len() as u64));
    group.bench_function("decode", |bencher| {
        bencher.iter(|| {
            for sample in &samples {
                black_box(&Message::decode(&sample.octets, sample.direction));
            }
        });
    });

    let mut buffer = [0; 1024];
    let mut messages: Vec<_> = samples.iter().map(corpus::Sample::message).collect();
    messages.retain(|message| getters::rebuild(message, &mut buffer).is_some());
    group.throughput(Throughput::Elements(messages.len() as u64));
    group.bench_function("read every IE", |bencher| {
        bencher.iter(|| messages.iter().filter_map(getters::read).count());
    });
    group.bench_function("read every IE and encode", |bencher| {
        bencher.iter(|| {
            messages
                .iter()
                .filter_map(|message| getters::rebuild(message, &mut buffer))
                .sum::<usize>()
        });
    });
}

fn algorithms(criterion: &mut Criterion) {
    let key = Key128::new([7; 16]);
    let inputs = Inputs::new(&key, 1, 0, Direction::Downlink);
    for length in [64, 1500] {
        let mut data = vec![0x55; length];
        let mut group = criterion.benchmark_group(format!("{length} octets"));
        group.throughput(Throughput::Bytes(length as u64));
        for cipher in [Ciphering::Snow3g, Ciphering::Aes, Ciphering::Zuc] {
            group.bench_function(format!("EEA{}", cipher.number()), |bencher| {
                bencher.iter(|| Software.cipher(cipher, black_box(&inputs), &mut data));
            });
        }
        for mac in [Integrity::Snow3g, Integrity::Aes, Integrity::Zuc] {
            group.bench_function(format!("EIA{}", mac.number()), |bencher| {
                bencher.iter(|| Software.mac(mac, black_box(&inputs), &data));
            });
        }
    }
    let root = Key256::new([7; 32]);
    criterion.bench_function("key derivation", |bencher| {
        bencher.iter(|| kdf::k_enb(black_box(&root), 1));
    });
}

fn machines(criterion: &mut Criterion) {
    let (life, mut work) = (Life::record(), [0; _]);
    let release = life.steps.last().expect("the release after the update");
    let alone = alone::record(&life).pop().expect("the same release");
    criterion.bench_function("one transition of EMM", |bencher| {
        let apply = |emm: &mut _| alone.apply(emm);
        bencher.iter_batched_ref(|| alone.before.clone(), apply, BatchSize::NumIterations(16));
    });
    criterion.bench_function("one transition of the whole UE", |bencher| {
        let apply = |ue: &mut _| release.apply(ue, &mut work);
        bencher.iter_batched_ref(|| release.before.clone(), apply, BatchSize::NumIterations(16));
    });
    criterion.bench_function("attach", |bencher| bencher.iter(|| life.attach(&mut work)));
    criterion.bench_function("attach, cryptography alone", |bencher| {
        bencher.iter(|| life.attach_cryptography(&mut work));
    });
}

/// Runs the `ue-nas` command of the main workspace, which it builds first.
fn conformance(criterion: &mut Criterion) {
    let run = |program: &str, arguments: &[&str]| {
        let mut command = Command::new(program);
        command.args(arguments).current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
        assert!(command.stdout(Stdio::null()).status().is_ok_and(|status| status.success()));
    };
    criterion.benchmark_group("conformance").sample_size(10).bench_function("suite", |bencher| {
        run(env!("CARGO"), &["build", "--quiet", "--release", "--target-dir", "target"]);
        bencher.iter(|| run("target/release/ue-nas", &["run", "conformance"]));
    });
}

criterion_group!(benches, codec, algorithms, machines, conformance);
criterion_main!(benches);

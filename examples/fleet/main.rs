//! A million UEs on virtual time, through a core outage and its recovery.
//!
//! The UEs attach over six minutes, with real security, and update every six minutes after that.
//! The core fails for half a minute, and comes back able to serve half as many again as usual. It
//! rejects the rest for congestion: in one run with no back-off time, in the other with T3346.
//!
//! `cargo run --release -p nas-examples --example fleet [UES]`

mod phone;
#[path = "../firmware/src/tower.rs"]
mod tower;

use std::ops::Range;
use std::process::ExitCode;
use std::thread;

use phone::{HOME, Phone, World};
use tower::{Answer, Tower};
use ue_nas::{Input, Instant, System, UsimData};

/// All in seconds. The period is the tower's T3412.
const PERIOD: usize = 360;
const OUTAGE: Range<usize> = 370..400;
const END: usize = 700;
const FLEET_SIZES: Range<usize> = 1_000..100_000_001;

/// The requests of one second.
#[derive(Clone, Copy, Default)]
struct Load {
    offered: usize,
    served: usize,
}

/// One thread's share of the core.
struct Core {
    gives_t3346: bool,
    capacity: usize,
    second: usize,
    loads: Vec<Load>,
}

impl World for Core {
    fn answer(&mut self, tower: &mut Tower, pdu: &[u8]) -> Option<Answer> {
        // An update request is signed but not ciphered.
        if let [0x17, _, _, _, _, _, 0x07, 0x48, ..] = pdu {
            let load = &mut self.loads[self.second];
            load.offered += 1;
            if OUTAGE.contains(&self.second) {
                return None;
            }
            if load.served == self.capacity {
                // One to four minutes, so that they do not all come back at once.
                let reject = [0x07, 0x4b, 22, 0x5f, 1, 0x21 + (load.offered % 4) as u8];
                let pdu = tower.protect(if self.gives_t3346 { &reject } else { &reject[..3] })?;
                return Some(Answer { pdu, release: true, ..Answer::default() });
            }
            load.served += 1;
        }
        Some(tower.answer(pdu, &HOME).expect("a PDU that the network can verify"))
    }
}

/// Runs some of the UEs. Returns the load in each second, and how many have service at the end.
fn run_share(numbers: Range<usize>, gives_t3346: bool) -> (Vec<Load>, usize) {
    let capacity = (numbers.len() * 3).div_ceil(PERIOD * 2);
    let mut core = Core { gives_t3346, capacity, second: 0, loads: vec![Load::default(); END] };
    let mut phones: Vec<Phone> = Vec::with_capacity(numbers.len());
    // Who is to be woken in each second.
    let mut calendar = vec![Vec::<u32>::new(); END];
    for second in 0..END {
        core.second = second;
        let now = Instant::from_millis(second as u64 * 1000);
        let mut due = std::mem::take(&mut calendar[second]);
        while phones.len() < numbers.len() * (second + 1).min(PERIOD) / PERIOD {
            let number = numbers.start + phones.len();
            let card = UsimData::new(format!("00101{number:010}").parse().expect("15 digits"));
            due.push(phones.len() as u32);
            let phone = phones.push_mut(Phone::new(number as u32));
            phone.give(now, Input::UsimInserted(&card), &mut core);
            phone.give(now, Input::PowerOn, &mut core);
            assert!(phone.ue.status(System::Eps).has_service(), "UE {number} did not attach");
        }
        for index in due {
            let phone = &mut phones[index as usize];
            phone.give(now, Input::Wake, &mut core);
            let next = phone.ue.next_deadline().map(|at| at.as_millis().div_ceil(1000) as usize);
            if let Some(list) = next.and_then(|next| calendar.get_mut(next)) {
                list.push(index);
            }
        }
    }
    (core.loads, phones.iter().filter(|phone| phone.ue.status(System::Eps).has_service()).count())
}

fn run(size: usize, gives_t3346: bool) -> (Vec<Load>, usize) {
    let threads = thread::available_parallelism().map_or(1, usize::from);
    let (mut total, mut in_service) = (vec![Load::default(); END], 0);
    thread::scope(|scope| {
        let share = |thread| size * thread / threads..size * (thread + 1) / threads;
        let workers: Vec<_> = (0..threads)
            .map(|thread| scope.spawn(move || run_share(share(thread), gives_t3346)))
            .collect();
        for worker in workers {
            let (loads, count) = worker.join().expect("a thread that ends well");
            in_service += count;
            for (sum, load) in total.iter_mut().zip(loads) {
                sum.offered += load.offered;
                sum.served += load.served;
            }
        }
    });
    (total, in_service)
}

fn main() -> ExitCode {
    let size = std::env::args().nth(1).map_or(Ok(1_000_000), |text| text.parse());
    let Some(size) = size.ok().filter(|size| FLEET_SIZES.contains(size)) else {
        let Range { start, end } = FLEET_SIZES;
        eprintln!("usage: fleet [UES], from {start} to {}; each takes up to 6 kB", end - 1);
        return ExitCode::from(2);
    };
    let (without, with) = (run(size, false), run(size, true));

    println!("Update requests per second of {size} UEs, as the mean of ten seconds\n");
    println!("          without T3346        with T3346");
    println!("second   offered  served   offered  served");
    for start in (PERIOD..END).step_by(10) {
        print!("{start:6}");
        for loads in [&without.0, &with.0] {
            let mean =
                |of: fn(&Load) -> usize| loads[start..][..10].iter().map(of).sum::<usize>() / 10;
            print!("{:10}{:8}", mean(|load| load.offered), mean(|load| load.served));
        }
        println!("{}", if OUTAGE.contains(&start) { "   outage" } else { "" });
    }
    println!();
    for (name, (loads, in_service)) in [("without", without), ("with", with)] {
        let rejected: usize =
            loads[OUTAGE.end..].iter().map(|load| load.offered - load.served).sum();
        let waiting = size - in_service;
        println!("{name} T3346: {rejected} requests rejected, {waiting} UEs left without service");
    }
    ExitCode::SUCCESS
}

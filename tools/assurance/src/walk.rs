//! Random walks of the whole UE.

use nas_sim::ue_nas::Domain::{Cs, Ps};

use crate::draw::{move_from, moves_of, odd_move_from, with_suspensions};
use crate::invariants::{Verdict, Violation};
use crate::moves::Move::{self, *};
use crate::places::Place;
use crate::rig::{SYSTEMS, Whole};
use crate::world::{Start, World};

const fn start(config: &'static str, card: &'static str, place: Place) -> Start {
    Start { config, card, place }
}

const STARTS: &[Start] = &[
    start("rats=eutran", "", Place::Lte),
    start("", "", Place::Lte),
    start("mode=cs-ps", "", Place::Lte),
    start("mode=cs-ps voice-centric=yes", "eutran-disabling-allowed=yes", Place::Lte),
    start("mode=cs-ps sms-only=yes", "use-t3245=yes", Place::LteAbroad),
    start("control-plane-ciot=yes active-time=10s", "low-priority=yes", Place::LteNarrowband),
    start("attach-without-pdn=yes attaches-per-hour=9", "answer-time=1s", Place::Lte),
    start("mode=cs-ps", "", Place::Umts),
    start("mode=cs-ps rats=utran,geran", "low-priority=yes", Place::UmtsNext),
    start("mode=cs-ps sms-only=yes", "answer-time=1s", Place::Gsm),
    start("active-time=10s", "access-classes=1,12", Place::Umts),
    start("mode=cs-ps", "access-classes=1,11", Place::Lte),
    start("mode=cs-ps", "low-priority=yes dual-priority=yes", Place::LteNext),
    start("mode=cs", "", Place::GsmAbroad),
];

/// Those on a technology of this build.
pub fn starts() -> Vec<Start> {
    STARTS.iter().copied().filter(|start| start.place.is_built()).collect()
}

/// From this seed on, the host asks for user plane CIoT, and the network suspends its connections.
const FIRST_SUSPENDING_SEED: u32 = 1_000_000;

const SUSPENDING_STARTS: &[Start] = &[
    start("user-plane-ciot=yes rats=eutran", "", Place::Lte),
    start("user-plane-ciot=yes mode=cs-ps", "low-priority=yes", Place::Lte),
    start("user-plane-ciot=yes control-plane-ciot=yes sms-only=yes", "", Place::Lte),
    start("user-plane-ciot=yes active-time=10s", "answer-time=1s", Place::LteNarrowband),
];

/// A broken invariant, and the way there.
#[doc(hidden)]
#[derive(Debug)]
pub struct Counterexample {
    pub violation: Violation,
    pub ladder: String,
}

/// Plays the moves and then waits for recovery. Counts those after which the UE had service.
fn run(world: &mut World<Whole>, moves: &[Move], in_service: &mut usize) -> Verdict {
    world.switch_on()?;
    for &next in moves {
        world.play(next)?;
        world.check_status()?;
        *in_service += usize::from(SYSTEMS.iter().any(|system| world.has_service(*system)));
    }
    world.recover()
}

/// The walk of this seed, and how many of its moves left the UE with service.
pub fn walk(seed: u32, length: usize) -> Result<usize, Violation> {
    let mut in_service = 0;
    run(&mut World::new(start_of(seed), false), &moves_for(seed, length), &mut in_service)?;
    Ok(in_service)
}

fn start_of(seed: u32) -> Start {
    let starts = if seed < FIRST_SUSPENDING_SEED { &starts() } else { SUSPENDING_STARTS };
    starts[seed as usize % starts.len()]
}

fn moves_for(seed: u32, length: usize) -> Vec<Move> {
    let moves = moves_of(seed, length);
    if seed < FIRST_SUSPENDING_SEED { moves } else { with_suspensions(seed, &moves) }
}

/// Cuts a walk that broke an invariant down to the moves that matter.
pub fn shrink(seed: u32, length: usize, violation: Violation) -> Counterexample {
    let (start, mut moves) = (start_of(seed), moves_for(seed, length));
    for size in [32, 16, 8, 4, 2, 1, 2, 1] {
        for end in (size..=moves.len()).rev().step_by(size) {
            let fewer = [&moves[..end - size], &moves[end..]].concat();
            let verdict = run(&mut World::new(start, false), &fewer, &mut 0);
            if verdict.is_err_and(|found| found.invariant() == violation.invariant()) {
                moves = fewer;
            }
        }
    }
    let mut world = World::new(start, true);
    let violation = run(&mut world, &moves, &mut 0).err().unwrap_or(violation);
    Counterexample { violation, ladder: format!("{start:?}\n{moves:?}\n{}", world.ladder()) }
}

/// Plays what a fuzzer's octets stand for: a start, then moves and messages of any content, which
/// the network protects with its real keys.
pub fn play_octets(octets: &[u8]) -> Result<(), Counterexample> {
    let Some((&first, rest)) = octets.split_first() else { return Ok(()) };
    let start = start_of(first.into());
    run_octets(&mut World::new(start, false), first, rest).map_err(|violation| {
        let mut world = World::new(start, true);
        let _ = run_octets(&mut world, first, rest);
        Counterexample { violation, ladder: format!("{start:?}\n{}", world.ladder()) }
    })
}

fn run_octets(world: &mut World<Whole>, first: u8, mut rest: &[u8]) -> Verdict {
    world.switch_on()?;
    world.play(if first < 128 { Serve } else { Proceed(Ps) })?;
    let mut is_lawful = true;
    while let Some((&[kind, first, second], tail)) = rest.split_first_chunk() {
        rest = tail;
        let next = match kind {
            0..8 => {
                let (message, tail) = rest.split_at(usize::from(first).min(rest.len()));
                world.send_octets(if second & 1 == 0 { Ps } else { Cs }, message.to_vec())?;
                (rest, is_lawful) = (tail, false);
                continue;
            }
            8..16 => {
                let Some((&[third, fourth], tail)) = rest.split_first_chunk() else { break };
                rest = tail;
                odd_move_from([first, second, third, fourth])
            }
            _ => move_from([kind, first, second]),
        };
        // A genuine network may set timers that allow any pace, or any outage.
        if is_lawful || !matches!(next, Persist(_)) {
            world.play(next)?;
        }
    }
    if is_lawful { world.recover() } else { Ok(()) }
}

//! Random walks of the whole UE.

use nas_sim::ue_nas::Domain::{Cs, Ps};
use nas_sim::ue_nas::ReleaseCause::*;

use crate::invariants::{Verdict, Violation};
use crate::moves::Move::{self, *};
use crate::moves::{Forgery, Place, Reply};
use crate::rig::{SYSTEMS, Whole};
use crate::world::{Start, World};

const fn start(config: &'static str, card: &'static str, place: Place) -> Start {
    Start { config, card, place }
}

pub const STARTS: &[Start] = &[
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

const CAUSES: [u8; 26] = [
    2, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 22, 22, 25, 26, 35, 39, 40, 42,
    111,
];

const ACCEPTS: &[&str] = &[
    "equivalent-plmns=001-02",
    "t3324=10s",
    "t3402=6min t3302=6min",
    "eps-update-result=4 update-result=4",
    "eps-attach-result=1 eps-update-result=0 attach-result=1 update-result=0 cause=16",
    "eps-attach-result=1 eps-update-result=0 attach-result=1 update-result=0 cause=2",
    "eps-attach-result=1 eps-update-result=0 attach-result=1 update-result=0 cause=18",
    "eps-attach-result=1 eps-update-result=0 attach-result=1 update-result=0 cause=22",
    "eps-network-feature-support=0x01 network-feature-support=0x1",
    "eps-bearer-context-status=0x0000 pdp-context-status=0x0000",
];

const MESSAGES: &[&str] = &[
    "IDENTITY-REQUEST",
    "IDENTITY-REQUEST identity-type=imei",
    "AUTHENTICATION-REQUEST",
    "AUTHENTICATION-REJECT",
    "AUTHENTICATION-AND-CIPHERING-REJECT",
    "DETACH-REQUEST detach-type=1",
    "DETACH-REQUEST detach-type=2",
    "DETACH-REQUEST detach-type=3",
    "DETACH-REQUEST detach-type=2 cause=2",
    "DETACH-REQUEST detach-type=2 cause=7",
    "DETACH-REQUEST detach-type=2 cause=11",
    "DETACH-REQUEST detach-type=2 cause=15",
    "DETACH-ACCEPT",
    "ATTACH-ACCEPT",
    "ATTACH-REJECT cause=3",
    "TRACKING-AREA-UPDATE-REJECT cause=13",
    "SERVICE-REJECT cause=9",
    "GUTI-REALLOCATION-COMMAND",
    "P-TMSI-REALLOCATION-COMMAND",
    "CS-SERVICE-NOTIFICATION",
    "DOWNLINK-NAS-TRANSPORT",
    "DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST",
    "ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST",
    "DEACTIVATE-PDP-CONTEXT-REQUEST",
];

const COMMANDS: &[Move] = &[
    Send(Ps, "SECURITY-MODE-COMMAND"),
    Send(Ps, "SECURITY-MODE-COMMAND algorithms=eea0,eia0"),
    Send(Ps, "SECURITY-MODE-COMMAND algorithms=eea0,eia0 ksi=0"),
    Send(Ps, "SECURITY-MODE-COMMAND algorithms=eea1,eia3"),
    Send(Cs, "ABORT cause=6"),
    Send(Cs, "ABORT cause=17"),
    Send(Cs, "TMSI-REALLOCATION-COMMAND"),
    Send(Cs, "AUTHENTICATION-REJECT"),
    Send(Cs, "IDENTITY-REQUEST"),
];

const REQUESTS: &[&str] = &[
    "attach",
    "attach",
    "detach",
    "detach domain=cs",
    "detach domain=ps",
    "data",
    "data",
    "call",
    "hang-up",
    "allow-reestablishment allow=yes",
    "open service=sms",
    "close service=sms",
    "open service=emergency-call",
    "close service=emergency-call",
    "send hex=0x0904",
    "send-data bearer=5 hex=0x00",
    "connect apn=ims",
    "connect apn=urgent normal-priority=yes",
    "disconnect apn=ims",
    "connect emergency=yes",
    "release-bearer bearer=5",
    "select-manually plmn=001-02",
    "select-automatically",
    "power-saving active-time=20s",
];

/// The move that three arbitrary octets stand for.
pub fn move_from([kind, first, second]: [u8; 3]) -> Move {
    fn pick<T: Copy>(among: &[T], octet: u8) -> T {
        among[usize::from(octet) % among.len()]
    }
    let domain = pick(&[Ps, Ps, Cs], second);
    let (cause, place) = (pick(&CAUSES, first), pick(&Place::ALL, first));
    let replies = [
        Reply::Silence,
        Reply::Release,
        Reply::Reject(cause),
        Reply::SecureAndReject(cause),
        Reply::Accept(pick(ACCEPTS, first)),
    ];
    match kind {
        0..36 => Serve,
        36..66 => Proceed(domain),
        66..92 => Answer(domain, pick(&replies[2..], second / 3)),
        92..97 => Persist(pick(&replies, second)),
        97..108 => Send(Ps, pick(MESSAGES, first)),
        108..114 => pick(COMMANDS, first),
        114..119 => FalseChallenge(domain),
        119..128 => {
            Forge(pick(&[Forgery::Plain, Forgery::WrongMac], second), pick(MESSAGES, first))
        }
        128..131 => Replay,
        131..145 => Release(domain, pick(&[Normal, Normal, Failure, LoadBalancing], first)),
        145..147 => ReleaseAndDefer(domain),
        147..151 => Refuse(pick(&[Barred, RandomAccessFailed, Failure], first)),
        151 => Unbar,
        152 => Positioning(first < 192),
        153..156 => Undelivered(domain),
        156..163 => pick(&[Page(domain), Page(domain), PageByImsi(domain)], first),
        163..175 => Only(place),
        175..183 => Also(place),
        183..185 => NoCell,
        185..191 => Handover(place),
        191..223 => User(pick(REQUESTS, first)),
        223..225 => PowerCut,
        225 => pick(&[Power, Usim], first),
        226..248 => Expire,
        _ => Wait(first.into()),
    }
}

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
        *in_service += usize::from(SYSTEMS.iter().any(|system| world.has_service(*system)));
    }
    world.recover()
}

/// The walk of this seed, and how many of its moves left the UE with service.
pub fn walk(seed: u32, length: usize) -> Result<usize, Counterexample> {
    let start = STARTS[seed as usize % STARTS.len()];
    let mut random = nas_core::registration::Random::new(seed.wrapping_mul(0x2545_f491));
    let mut moves = vec![];
    while moves.len() < length {
        let [a, b, c, d] = random.next_u32().to_be_bytes();
        let next = move_from([a, b, c]);
        moves.push(next);
        // A UE that stays off, or without its card, shows little.
        moves.extend(Some(next).filter(|next| matches!(next, Power | Usim) && d > 40));
    }
    let mut in_service = 0;
    match run(&mut World::new(start, false), &moves, &mut in_service) {
        Ok(()) => Ok(in_service),
        Err(violation) => Err(shrink(start, moves, violation)),
    }
}

fn shrink(start: Start, mut moves: Vec<Move>, violation: Violation) -> Counterexample {
    for size in [16, 8, 4, 2, 1, 1] {
        for end in (size..=moves.len()).rev().step_by(size) {
            let fewer = [&moves[..end - size], &moves[end..]].concat();
            let verdict = run(&mut World::new(start, false), &fewer, &mut 0);
            if verdict.is_err_and(|found| found.invariant == violation.invariant) {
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
    let start = STARTS[usize::from(first) % STARTS.len()];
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
        if kind < 16 {
            let (message, tail) = rest.split_at(usize::from(first).min(rest.len()));
            world.send_octets(if second & 1 == 0 { Ps } else { Cs }, message.to_vec())?;
            (rest, is_lawful) = (tail, false);
        } else {
            // A genuine network may set timers that allow any pace, or any outage.
            match move_from([kind, first, second]) {
                Persist(_) if !is_lawful => {}
                next => world.play(next)?,
            }
        }
    }
    if is_lawful { world.recover() } else { Ok(()) }
}

//! Which moves arbitrary octets and seeds stand for.

use nas_core::facts::Random;
use nas_sim::ue_nas::Domain::{Cs, Ps};
use nas_sim::ue_nas::ReleaseCause::*;

use crate::cards::{Filling, List};
use crate::moves::Move::{self, *};
use crate::moves::{Forgery, Reply, Sequel};
use crate::places::{CROWD, Place};
use crate::probe::WHOLE_BUFFER;
use crate::vocabulary::*;

fn pick<T: Copy>(among: &[T], octet: u8) -> T {
    among[usize::from(octet) % among.len()]
}

/// The everyday move that three arbitrary octets stand for.
pub fn move_from([kind, first, second]: [u8; 3]) -> Move {
    let domain = pick(&[Ps, Ps, Cs], second);
    let (cause, place) = (pick(&CAUSES, first), pick(Place::DRAWN, first));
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
        226..244 => Expire,
        244..250 => DeepSleep,
        _ => Wait(first.into()),
    }
}

/// The odd move that four arbitrary octets stand for.
pub fn odd_move_from([kind, first, second, third]: [u8; 4]) -> Move {
    // Half of the causes are of those that put something on a list.
    let cause = if first < 128 { pick(&CAUSES, first) } else { pick(&FORBIDDING_CAUSES, first) };
    let reply = match second % 10 {
        0..3 => Reply::Accept(pick(ODD_ACCEPTS, first)),
        3 => pick(&[Reply::Accept(""), Reply::Accept(pick(ACCEPTS, first / 2))], first),
        4..6 => Reply::RejectWith(cause, pick(ODD_REJECTS, second / 10)),
        6..8 => Reply::Reject(cause),
        _ => Reply::RejectSession(pick(SESSION_CAUSES, first), pick(SESSION_REJECTS, second / 10)),
    };
    let sequels = [
        Sequel::Stay,
        Sequel::Release(Normal),
        Sequel::Release(Normal),
        Sequel::Release(pick(&[Failure, LoadBalancing, DirectedReestablishment], third / 6)),
        Sequel::Send(pick(ODD_MESSAGES, third / 6)),
        Sequel::Undelivered,
    ];
    let far = pick(&[Place::Foreign(first % CROWD), Place::Club(first % CROWD)], second);
    match kind {
        0..40 => Answer(pick(&[Ps, Ps, Ps, Cs], third), reply),
        40..52 => Tour(reply),
        52..100 => Insist(reply, pick(&sequels, third)),
        100..112 => Persist(reply),
        112..132 => Send(Ps, pick(ODD_MESSAGES, first)),
        132..176 => User(pick(RARE_REQUESTS, first)),
        176..192 => Burst(pick(BURSTS, first), 2 + second % 11),
        192..200 => Late(&LATE[usize::from(first) % LATE.len()]),
        200..206 => pick(&[Only(far), Also(far)], third),
        206..212 => Crowd,
        212..224 => pick(&[Power, Power, Usim], first),
        224..230 => WorkBuffer(pick(&[90, 240, 600, WHOLE_BUFFER, WHOLE_BUFFER], first)),
        _ => change_from([first, second, third]),
    }
}

/// A change of the configuration or of the card.
fn change_from([kind, first, second]: [u8; 3]) -> Move {
    match kind {
        0..128 => Configure(pick(CONFIGURATIONS, first)),
        128..168 => Card(pick(CARDS, first)),
        _ => list_from([first, second]),
    }
}

/// A list for the card: short, long, as long as must be honoured, or past what a build holds.
fn list_from([first, second]: [u8; 2]) -> Move {
    let lists = [
        (List::Forbidden, [4, 8, 32, 80]),
        (List::Forbidden, [4, 8, 32, 80]),
        (List::Operator, [8, 100, 250, 400]),
        (List::User, [8, 100, 250, 400]),
        (List::EquivalentHome, [1, 8, 16, 40]),
        (List::AllowedCsgs, [1, 4, 8, 40]),
        (List::OperatorCsgs, [1, 4, 8, 40]),
    ];
    let (list, lengths) = pick(&lists, first);
    let fillings = [Filling::Strangers, Filling::KnownLast, Filling::KnownLast, Filling::Unused];
    CardList(list, pick(&lengths, second), pick(&fillings, second / 4))
}

struct Dice(Random);

impl Dice {
    fn octets<const N: usize>(&mut self) -> [u8; N] {
        std::array::from_fn(|_| self.0.next_u32().to_be_bytes()[0])
    }

    fn below(&mut self, limit: usize) -> usize {
        (self.0.next_u32() >> 8) as usize % limit
    }

    /// A move that is odd so many times in ten.
    fn any_move(&mut self, odd: usize) -> Move {
        if self.below(10) < odd { odd_move_from(self.octets()) } else { move_from(self.octets()) }
    }
}

/// The moves of a seed's walk. Most walks keep to a few moves, each walk to its own, so that counters
/// run out, lists fill, and rare moves meet in every order.
pub fn moves_of(seed: u32, length: usize) -> Vec<Move> {
    let mut dice = Dice(Random::new(seed.wrapping_mul(0x2545_f491)));
    let mut moves = vec![];
    if dice.below(2) == 0 {
        moves.push(Only(Place::DRAWN[dice.below(Place::DRAWN.len())]));
    }
    if dice.below(3) == 0 {
        moves.push(list_from(dice.octets()));
    }
    for _ in 0..dice.below(3) {
        moves.push(change_from(dice.octets()));
    }
    let count = [0, 4, 8, 12][dice.below(4)];
    let favourites: Vec<_> = (0..count).map(|_| dice.any_move(5)).collect();
    // Some walks come twice, with a restart between: what the UE draws must not come twice too.
    let restarts = dice.below(6) == 0;
    while moves.len() < if restarts { length / 2 } else { length } {
        let next = match dice.below(10) {
            _ if favourites.is_empty() => dice.any_move(2),
            0..2 => Serve,
            2 => [Expire, Release(Ps, Normal), Release(Cs, Normal)][dice.below(3)],
            3 => dice.any_move(2),
            _ => favourites[dice.below(favourites.len())],
        };
        moves.push(next);
        // A UE that stays off, or without its card, shows little.
        if matches!(next, Power | Usim) && dice.below(6) > 0 {
            moves.push(next);
        }
    }
    if restarts {
        moves = [&moves[..], &[Restart], &moves[..]].concat();
    }
    moves
}

/// These moves, of which one in four finds the connection suspended. Its resume may then go wrong.
pub fn with_suspensions(seed: u32, moves: &[Move]) -> Vec<Move> {
    let mut dice = Dice(Random::new(seed));
    let sequels = [
        FallBack,
        FallBack,
        Refuse(Failure),
        RefuseAndStaySuspended(Failure),
        RefuseAndStaySuspended(Barred),
        DiscardSuspended,
        User("send-data bearer=5 hex=0x00"),
        User("data"),
    ];
    let mut all = vec![];
    for &next in moves {
        if dice.below(4) == 0 {
            all.extend([Serve, Release(Ps, Normal)]);
            all.extend(sequels.get(dice.below(2 * sequels.len())));
        }
        all.push(next);
    }
    all
}

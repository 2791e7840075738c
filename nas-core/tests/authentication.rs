//! The authentication routine, in each of the three protocols that share it.
#![cfg(all(feature = "lte", feature = "gsm-umts"))]

use nas_core::host::*;
use nas_core::identity::{Imsi, Lai, Plmn, Rai, Tai};
use nas_core::ie::KeySetId;
use nas_core::machine::{Action, Context, Event, Registration, Signal, System};
use nas_core::registration::Connection;
use nas_core::rules::authentication::{Authentication, Ending, Reply};
use nas_core::security::{Credentials, Key128, SoftUsim};
use nas_timers::{Duration, Instant, Timer, Timer::*};

const CREDENTIALS: Credentials = Credentials::milenage(Key128::new([1; 16]), Key128::new([2; 16]));
const PLMN: Plmn = Plmn::new(1, 1, 2);
const RAI: Rai = Rai::new(Lai::new(PLMN, 1), 1);

/// Each system with its timers: stored RES, MAC failure, synch failure and one retransmission.
const SYSTEMS: [(System, [Timer; 4]); 3] = [
    (System::Eps, [T3416, T3418, T3420, T3410]),
    (System::Gprs, [T3316, T3318, T3320, T3330]),
    (System::Cs, [T3218, T3214, T3216, T3210]),
];

#[derive(Debug, Default, PartialEq)]
struct Seen {
    response: Option<Vec<u8>>,
    failure: Option<(u8, bool)>,
    asked: Option<Challenge>,
    radio: Vec<RadioRequest>,
    signals: Vec<Signal>,
    ending: Option<Ending>,
}

struct Bench {
    authentication: Authentication,
    registration: Registration,
    usim: SoftUsim,
    now: Instant,
}

type Send<'a> = nas_core::rules::authentication::Sender<'a>;

impl Bench {
    /// Connected, and waiting on its retransmission timer.
    fn new(system: System, retransmission: Timer) -> Self {
        let mut bench = Self {
            authentication: Authentication::new(system),
            registration: Registration::new(1),
            usim: SoftUsim::new(CREDENTIALS).with_sqn(100),
            now: Instant::ZERO,
        };
        let cell =
            if system == System::Eps { Cell::eutran(Tai::new(PLMN, 1)) } else { Cell::utran(RAI) };
        bench.event(Event::UsimInserted(&UsimData::new(Imsi::new("001010123456789").unwrap())));
        bench.event(Event::PowerOn);
        bench.event(Event::Radio(&RadioEvent::Camped(cell)));
        bench.registration.domain_mut(system.domain()).connection = Connection::Connected;
        bench.registration.timers.start(retransmission, Instant::from_millis(9000));
        bench
    }

    fn run(
        &mut self,
        mut act: impl FnMut(&mut Authentication, &mut Context<'_>, Send<'_>) -> Option<Ending>,
    ) -> Seen {
        let (mut seen, config) = (Seen::default(), Config::new());
        let mut sink = |action: &Action<'_>| match *action {
            Action::Authenticate(challenge) => seen.asked = Some(challenge),
            Action::Radio(request) => seen.radio.push(request),
            Action::Signal(signal) => seen.signals.push(signal),
            _ => {}
        };
        let mut cx = Context::new(self.now, &mut self.registration, &config, &mut [], &mut sink);
        seen.ending = act(&mut self.authentication, &mut cx, &mut |_, reply| match reply {
            Reply::Response(res, _) => seen.response = Some(res.octets().into()),
            Reply::Failure(cause, auts) => seen.failure = Some((cause.value(), auts.is_some())),
        });
        seen
    }

    fn event(&mut self, event: Event<'_>) -> Seen {
        self.run(|authentication, cx, send| {
            let mut ending = None;
            cx.dispatch(&event, &mut |cx, event| ending = authentication.step(cx, event, send));
            ending
        })
    }

    fn ask(&mut self, challenge: Challenge) -> Seen {
        self.run(|authentication, cx, send| {
            let autn = challenge.autn.as_ref();
            authentication.challenged(cx, KeySetId::new(3), &challenge.rand, autn, send)
        })
    }

    fn answer(&mut self, challenge: Challenge) -> Seen {
        let result = self.usim.authenticate(&challenge.rand, challenge.autn.as_ref());
        self.event(Event::Authenticated(&challenge, &result))
    }

    fn challenge(&mut self, challenge: Challenge) -> Seen {
        let seen = self.ask(challenge);
        seen.asked.map_or(seen, |asked| self.answer(asked))
    }

    fn expire(&mut self, timer: Timer) -> Seen {
        self.now = self.registration.timers.deadline(timer).unwrap();
        assert_eq!(self.registration.timers.take_expired(self.now), Some(timer));
        self.event(Event::Expired(timer))
    }

    fn running(&self) -> Vec<Timer> {
        self.registration.timers.iter().map(|(timer, _)| timer).collect()
    }
}

fn with_amf(sqn: u64, amf: u16) -> Challenge {
    let vector = CREDENTIALS.vector(&[sqn as u8; 16], sqn, amf);
    Challenge::new(*vector.rand(), Some(*vector.autn()))
}

fn genuine(sqn: u64) -> Challenge {
    with_amf(sqn, 0x8000)
}

fn forged() -> Challenge {
    Challenge::new([9; 16], Some([0; 16]))
}

fn xres(challenge: Challenge) -> Option<Vec<u8>> {
    Some(CREDENTIALS.vector(&challenge.rand, 0, 0).xres().octets().into())
}

#[test]
fn a_repeated_rand_gets_the_stored_res_until_its_timer_expires() {
    for (system, [stored, .., retransmission]) in SYSTEMS {
        let mut bench = Bench::new(system, retransmission);
        bench.registration.timers.stop(retransmission);
        assert_eq!(bench.challenge(genuine(200)).response, xres(genuine(200)));
        assert_eq!(
            bench.ask(genuine(200)),
            Seen { response: xres(genuine(200)), ..Seen::default() }
        );
        bench.expire(stored);
        assert_eq!(bench.challenge(genuine(200)).failure, Some((21, true)));
    }
}

#[test]
fn the_usim_is_asked_once_and_only_its_awaited_answer_counts() {
    for (system, [.., retransmission]) in SYSTEMS {
        let mut bench = Bench::new(system, retransmission);
        assert_eq!(bench.answer(genuine(150)), Seen::default());
        assert_eq!(bench.ask(genuine(200)).asked, Some(genuine(200)));
        assert_eq!(bench.ask(genuine(200)), Seen::default());
        assert_eq!(bench.ask(genuine(201)).asked, Some(genuine(201)));
        assert_eq!(bench.answer(genuine(200)), Seen::default());
        assert_eq!(bench.answer(genuine(201)).response, xres(genuine(201)));

        bench.ask(genuine(202));
        let released = RadioEvent::Released(system.domain(), Release::new(ReleaseCause::Normal));
        bench.event(Event::Radio(&released));
        assert_eq!(bench.answer(genuine(202)), Seen::default());
        assert_eq!(bench.running(), [retransmission]);
    }
}

#[test]
fn a_failure_stops_the_retransmission_timer_until_a_good_challenge() {
    for (system, [stored, mac, synch, retransmission]) in SYSTEMS {
        let mut bench = Bench::new(system, retransmission);
        assert_eq!(bench.challenge(forged()).failure, Some((20, false)));
        assert_eq!(bench.running(), [mac]);
        assert_eq!(bench.challenge(genuine(50)).failure, Some((21, true)));
        assert_eq!(bench.running(), [synch]);
        assert_eq!(bench.challenge(genuine(200)).response, xres(genuine(200)));
        assert_eq!(bench.running().len(), 2);
        assert!(bench.running().contains(&stored));
        let restarted = bench.registration.timers.deadline(retransmission).unwrap();
        assert!(restarted >= bench.now + Duration::from_secs(15));
        // The count of failures has started again.
        assert_eq!(bench.challenge(forged()).ending, None);
        assert_eq!(bench.challenge(forged()).ending, None);
    }
}

#[test]
fn a_timer_whose_procedure_has_ended_is_not_started_again() {
    let mut bench = Bench::new(System::Eps, T3410);
    bench.challenge(forged());
    bench.registration.timers.stop(T3410);
    bench.challenge(genuine(200));
    assert_eq!(bench.running(), [T3416]);
}

#[test]
fn a_usim_that_never_answers_leaves_no_procedure_without_its_timer() {
    for (system, [stored, .., retransmission]) in SYSTEMS {
        let mut bench = Bench::new(system, retransmission);
        bench.challenge(forged());
        bench.ask(genuine(200));
        bench.expire(stored);
        assert_eq!(bench.running(), [retransmission]);
    }
}

#[test]
fn a_third_failure_or_silence_bars_the_cell() {
    for (system, [_, mac, synch, retransmission]) in SYSTEMS {
        let endings: [&dyn Fn(&mut Bench) -> Seen; 3] =
            [&|bench| bench.challenge(forged()), &|bench| bench.challenge(genuine(50)), &|bench| {
                bench.expire(mac)
            }];
        for end in endings {
            let mut bench = Bench::new(system, retransmission);
            assert_eq!(bench.challenge(genuine(50)).ending, None);
            assert_eq!(bench.challenge(forged()).ending, None);
            let seen = end(&mut bench);
            assert_eq!(seen.ending, Some(Ending::FalseNetwork));
            assert_eq!(seen.radio, [RadioRequest::Release(system.domain()), RadioRequest::BarCell]);
            assert_eq!(bench.running(), [retransmission]);
        }
        let mut bench = Bench::new(system, retransmission);
        bench.challenge(genuine(50));
        assert_eq!(bench.expire(synch).ending, Some(Ending::FalseNetwork));
    }
}

#[test]
fn the_separation_bit_matters_in_eps_alone() {
    for (system, [.., retransmission]) in SYSTEMS {
        let seen = Bench::new(system, retransmission).challenge(with_amf(200, 0x7fff));
        assert_eq!(seen.failure, (system == System::Eps).then_some((26, false)));
        assert_eq!(seen.response.is_some(), system != System::Eps);
    }
}

#[test]
fn silence_during_an_emergency_bars_nothing() {
    for (system, [_, mac, _, retransmission]) in SYSTEMS {
        let mut bench = Bench::new(system, retransmission);
        let packet = system != System::Cs;
        bench.registration.bearers.emergency_pending = packet;
        bench.authentication.emergency_call = !packet;
        bench.challenge(forged());
        let seen = bench.expire(mac);
        assert_eq!((seen.ending, &*seen.radio), (Some(Ending::EmergencyOnly), &[][..]));
        assert_eq!(seen.signals.contains(&Signal::EmergencyOnly), packet);
        assert_eq!(bench.registration.emergency, packet);
        assert_eq!(bench.running(), [retransmission]);
    }
}

#[test]
fn a_gsm_challenge_is_answered_in_2g_alone() {
    for &(system, [_, mac, _, retransmission]) in &SYSTEMS[1..] {
        let gsm = Challenge::new([5; 16], None);
        let mut bench = Bench::new(system, retransmission);
        assert_eq!(bench.ask(gsm), Seen { failure: Some((23, false)), ..Seen::default() });
        assert_eq!(bench.running(), [mac]);

        bench.event(Event::Radio(&RadioEvent::Camped(Cell::geran(RAI))));
        assert_eq!(bench.challenge(gsm).response.unwrap().len(), 4);
        let Registration { cs, gprs, .. } = &bench.registration;
        assert!(!cs.key_set.xor(gprs.key_set).unwrap().umts);
    }
}

#[test]
fn each_domain_stores_its_own_keys_and_gives_them_to_the_radio() {
    for &(system, [.., retransmission]) in &SYSTEMS[1..] {
        let mut bench = Bench::new(system, retransmission);
        let seen = bench.challenge(genuine(200));
        let Registration { cs, gprs, .. } = &bench.registration;
        assert_eq!(cs.key_set.is_some(), system == System::Cs);
        let set = cs.key_set.xor(gprs.key_set).unwrap();
        let vector = CREDENTIALS.vector(&[200; 16], 200, 0);
        assert_eq!((set.id, set.umts), (KeySetId::new(3), true));
        assert_eq!((&set.keys.ck, &set.keys.ik), (vector.ck(), vector.ik()));
        assert_eq!(seen.radio, [RadioRequest::Keys(system.domain(), set.keys)]);
    }
}

#[test]
fn only_a_protected_reject_outlasts_t3247() {
    for (system, [.., retransmission]) in SYSTEMS {
        for protected in [false, true] {
            let mut bench = Bench::new(system, retransmission);
            bench.challenge(forged());
            bench.run(|authentication, cx, _| authentication.rejected(cx, protected).and(None));
            let valid = |bench: &Bench| {
                [Domain::Ps, Domain::Cs].map(|domain| bench.registration.is_usim_valid(domain))
            };
            assert_eq!(valid(&bench), [false; 2]);
            assert_eq!(bench.registration.update_status(system), UpdateStatus::RoamingNotAllowed);
            assert_eq!(bench.running(), if protected { vec![] } else { vec![T3247] });
            if !protected {
                bench.expire(T3247);
                assert_eq!(valid(&bench), [true; 2]);
            }
        }
    }
}

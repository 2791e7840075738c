//! Authentication, which EMM, GMM and MM must run alike, in each of them alone.
#![cfg(all(feature = "lte", feature = "gsm-umts"))]

use nas_core::host::*;
use nas_core::identity::{Imsi, Lai, Plmn, Rai, Tai};
use nas_core::machine::{Action, Check, Event, Need, Signal, System};
use nas_core::message::{Direction, Message};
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
    false_network: bool,
}

impl Seen {
    /// Reads a response or a failure (TS 24.301 8.2.5, 8.2.8; TS 24.008 9.2.3, 9.2.3a, 9.4.10, 9.4.10a).
    fn read(&mut self, message: &[u8]) {
        // MM has its sequence number in the top bits of the message type.
        let kind = if message[0] == 0x05 { message[1] & 0x3f } else { message[1] };
        match (message[0], kind, &message[2..]) {
            (0x07, 0x53, [_, res @ ..]) => self.response = Some(res.into()),
            (0x05, 0x14, res) | (0x08, 0x13, [_, 0x22, res @ ..]) => {
                let extension = res.get(6..).unwrap_or_default();
                self.response = Some([&res[..4], extension].concat());
            }
            (0x07, 0x5c, [cause, auts @ ..]) | (0x05 | 0x08, 0x1c, [cause, auts @ ..]) => {
                self.failure = Some((*cause, !auts.is_empty()));
            }
            _ => {}
        }
    }
}

enum Machine {
    Emm(Box<nas_emm::Standalone>),
    Gmm(Box<nas_gmm::Standalone>),
    Mm(Box<nas_mm::Standalone>),
}

struct Bench {
    system: System,
    machine: Machine,
    usim: SoftUsim,
    now: Instant,
    /// Whether this connection has carried a protected message.
    is_secure: bool,
}

impl Bench {
    /// Switched on, and on no cell.
    fn switched_on(system: System) -> Self {
        let mut config = Config::new();
        config.mode = if system == System::Cs { Mode::Cs } else { Mode::Ps };
        let machine = match system {
            System::Eps => Machine::Emm(Box::new(nas_emm::Standalone::new(config))),
            System::Gprs => Machine::Gmm(Box::new(nas_gmm::Standalone::new(config))),
            _ => Machine::Mm(Box::new(nas_mm::Standalone::new(config))),
        };
        let usim = SoftUsim::new(CREDENTIALS).with_sqn(100);
        let mut bench = Self { system, machine, usim, now: Instant::ZERO, is_secure: false };
        bench.event(Event::UsimInserted(&UsimData::new(Imsi::new("001010123456789").unwrap())));
        bench.event(Event::PowerOn);
        bench
    }

    fn cell(system: System) -> Cell {
        if system == System::Eps { Cell::eutran(Tai::new(PLMN, 1)) } else { Cell::utran(RAI) }
    }

    /// Connected, and six seconds into the retransmission timer of `SYSTEMS`.
    fn new(system: System) -> Self {
        let mut bench = Self::switched_on(system);
        bench.radio(RadioEvent::Camped(Self::cell(system)));
        if system == System::Gprs {
            bench.accept();
            bench.release();
            bench.radio(RadioEvent::Camped(Cell::utran(Rai::new(RAI.lai(), 2))));
        }
        bench.now = Instant::from_millis(6000);
        bench
    }

    /// Registered and connected, with no procedure under way.
    fn connected(system: System) -> Self {
        let mut bench = Self::switched_on(system);
        bench.radio(RadioEvent::Camped(Self::cell(system)));
        bench.accept();
        if system == System::Gprs {
            bench.release();
            bench.event(Event::Request(Request::DataPending));
            bench.receive("080d", Check::PROTECTED);
        } else if system == System::Cs {
            bench.release();
            bench.event(Event::Request(Request::Open(CmService::Call)));
            bench.receive("0521", Check::PROTECTED);
        }
        bench
    }

    /// In limited service, with an emergency attach or call that waits for its answer.
    fn in_emergency(system: System) -> Self {
        let (mut bench, mut cell, mut need) =
            (Self::switched_on(system), Self::cell(system), Need::default());
        cell.suitable = false;
        need.emergency = true;
        bench.radio(RadioEvent::Camped(cell));
        bench.event(match system {
            System::Cs => Event::Request(Request::Open(CmService::EmergencyCall)),
            _ => Event::Signal(Signal::ConnectionWanted(need)),
        });
        bench
    }

    /// Runs an event, and what the radio layer and session management would answer at once.
    fn event(&mut self, event: Event<'_>) -> Seen {
        let (mut seen, mut connects, mut answer) = (Seen::default(), false, None);
        let mut sink = |action: &Action<'_>| match *action {
            Action::Send(ref uplink) => {
                connects |= uplink.establishment.is_some();
                seen.read(uplink.message.octets());
            }
            Action::Authenticate(challenge) => seen.asked = Some(challenge),
            Action::Radio(request) => seen.radio.push(request),
            Action::Indicate(Indication::Notice(Notice::FalseNetwork)) => seen.false_network = true,
            Action::Signal(Signal::AttachWanted(_)) => answer = Some(&[0x02, 0x01, 0xd0, 0x11][..]),
            Action::Deliver([0x52, _, 0xc1, ..], true) => answer = Some(&[0x52, 0x00, 0xc2]),
            _ => {}
        };
        match &mut self.machine {
            Machine::Emm(emm) => emm.step(self.now, event, &mut sink),
            Machine::Gmm(gmm) => gmm.step(self.now, event, &mut sink),
            Machine::Mm(mm) => mm.step(self.now, event, &mut sink),
        }
        if connects {
            self.radio(RadioEvent::Established(self.system.domain()));
        }
        if let Some(octets) = answer {
            self.event(Event::Session(&Message::decode(octets, Direction::Uplink).unwrap()));
        }
        seen
    }

    fn registration(&self) -> &nas_core::machine::Registration {
        match &self.machine {
            Machine::Emm(emm) => emm.registration(),
            Machine::Gmm(gmm) => gmm.registration(),
            Machine::Mm(mm) => mm.registration(),
        }
    }

    fn radio(&mut self, event: RadioEvent) {
        self.event(Event::Radio(&event));
    }

    fn release(&mut self) {
        self.is_secure = false;
        self.radio(RadioEvent::Released(self.system.domain(), Release::new(ReleaseCause::Normal)));
    }

    fn receive(&mut self, message: &str, check: Check) -> Seen {
        self.is_secure |= check.passed();
        let octets = hex::decode(message.replace(' ', "")).unwrap();
        self.event(Event::Downlink(&Message::decode(&octets, Direction::Downlink).unwrap(), check))
    }

    /// Accepts the attach or the location update.
    fn accept(&mut self) {
        let accept = match self.system {
            System::Eps => "0742 01 49 060000f1100001 000e5201c101090201610501c0a80002",
            System::Gprs => "0802 01 49 44 00f110000101 1805f4c0000001",
            _ => "0502 00f1100001",
        };
        self.receive(accept, Check::PROTECTED);
    }

    /// Sends a challenge for key set 3, with no protection unless the connection has had some.
    fn ask(&mut self, challenge: Challenge) -> Seen {
        let rand = hex::encode(challenge.rand);
        let autn =
            |tag| challenge.autn.map_or(String::new(), |it| format!("{tag}10{}", hex::encode(it)));
        let request = match self.system {
            System::Eps => format!("0752 03 {rand} {}", autn("")),
            System::Gprs => format!("0812 00 00 21{rand} 83 {}", autn("28")),
            _ => format!("0512 03 {rand} {}", autn("20")),
        };
        self.receive(&request, if self.is_secure { Check::PROTECTED } else { Check::PLAIN })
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
        self.now = self.registration().timers().deadline(timer).unwrap();
        self.event(Event::Wake)
    }

    /// The running timers, but for that of the periodic routing area update.
    fn running(&self) -> Vec<Timer> {
        let timers = self.registration().timers().iter().map(|(timer, _)| timer);
        timers.filter(|&timer| timer != T3312).collect()
    }
}

/// The timer that brings the next attempt, once a connection has ended with no answer.
fn retry(system: System) -> Timer {
    match system {
        System::Eps => T3411,
        System::Gprs => T3311,
        _ => T3211,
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
    for (system, [stored, ..]) in SYSTEMS {
        let mut bench = Bench::connected(system);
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
    for (system, _) in SYSTEMS {
        let mut bench = Bench::new(system);
        assert_eq!(bench.answer(genuine(150)), Seen::default());
        assert_eq!(bench.ask(genuine(200)).asked, Some(genuine(200)));
        assert_eq!(bench.ask(genuine(200)), Seen::default());
        assert_eq!(bench.ask(genuine(201)).asked, Some(genuine(201)));
        assert_eq!(bench.answer(genuine(200)), Seen::default());
        assert_eq!(bench.answer(genuine(201)).response, xres(genuine(201)));

        bench.ask(genuine(202));
        bench.release();
        assert_eq!(bench.answer(genuine(202)), Seen::default());
        assert_eq!(bench.running(), [retry(system)]);
    }
}

#[test]
fn a_failure_stops_the_retransmission_timer_until_a_good_challenge() {
    for (system, [stored, mac, synch, retransmission]) in SYSTEMS {
        let mut bench = Bench::new(system);
        assert_eq!(bench.challenge(forged()).failure, Some((20, false)));
        assert_eq!(bench.running(), [mac]);
        assert_eq!(bench.challenge(genuine(50)).failure, Some((21, true)));
        assert_eq!(bench.running(), [synch]);
        assert_eq!(bench.challenge(genuine(200)).response, xres(genuine(200)));
        assert_eq!(bench.running().len(), 2);
        assert!(bench.running().contains(&stored));
        let restarted = bench.registration().timers().deadline(retransmission).unwrap();
        assert!(restarted >= bench.now + Duration::from_secs(15));
        // The count of failures has started again.
        assert!(!bench.challenge(forged()).false_network);
        assert!(!bench.challenge(forged()).false_network);
    }
}

#[test]
fn a_timer_whose_procedure_has_ended_is_not_started_again() {
    let mut bench = Bench::new(System::Eps);
    bench.challenge(forged());
    bench.accept();
    bench.challenge(genuine(200));
    assert_eq!(bench.running(), [T3416]);
}

#[test]
fn a_usim_that_never_answers_leaves_no_procedure_without_its_timer() {
    for (system, [stored, .., retransmission]) in SYSTEMS {
        let mut bench = Bench::new(system);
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
            let mut bench = Bench::new(system);
            assert!(!bench.challenge(genuine(50)).false_network);
            assert!(!bench.challenge(forged()).false_network);
            let seen = end(&mut bench);
            assert!(seen.false_network);
            assert_eq!(seen.radio, [RadioRequest::Release(system.domain()), RadioRequest::BarCell]);
            // EMM waits out its restarted timer. GMM and MM take the release for a failure.
            let next = if system == System::Eps { retransmission } else { retry(system) };
            assert_eq!(bench.running(), [next], "{system:?}");
        }
        let mut bench = Bench::new(system);
        bench.challenge(genuine(50));
        assert!(bench.expire(synch).false_network);
    }
}

#[test]
fn the_separation_bit_matters_in_eps_alone() {
    for (system, _) in SYSTEMS {
        let seen = Bench::new(system).challenge(with_amf(200, 0x7fff));
        assert_eq!(seen.failure, (system == System::Eps).then_some((26, false)));
        assert_eq!(seen.response.is_some(), system != System::Eps);
    }
}

#[test]
fn silence_during_an_emergency_bars_nothing() {
    for (system, mac, retransmission) in
        [(System::Eps, T3418, T3410), (System::Gprs, T3318, T3310), (System::Cs, T3214, T3230)]
    {
        let mut bench = Bench::in_emergency(system);
        bench.challenge(forged());
        assert_eq!(bench.expire(mac), Seen::default());
        assert_eq!(bench.running(), [retransmission]);
    }
}

#[test]
fn a_gsm_challenge_is_answered_in_2g_alone() {
    for &(system, [_, mac, ..]) in &SYSTEMS[1..] {
        let gsm = Challenge::new([5; 16], None);
        let mut bench = Bench::new(system);
        assert_eq!(bench.ask(gsm), Seen { failure: Some((23, false)), ..Seen::default() });
        assert_eq!(bench.running(), [mac]);

        bench.event(Event::Radio(&RadioEvent::Camped(Cell::geran(RAI))));
        assert_eq!(bench.challenge(gsm).response.unwrap().len(), 4);
    }
}

#[test]
fn each_domain_gives_its_keys_to_the_radio() {
    for system in [System::Gprs, System::Cs] {
        let seen = Bench::new(system).challenge(genuine(200));
        let [RadioRequest::Keys(domain, keys)] = seen.radio[..] else { panic!("{seen:?}") };
        let vector = CREDENTIALS.vector(&[200; 16], 200, 0);
        assert_eq!((domain, &keys.ck, &keys.ik), (system.domain(), vector.ck(), vector.ik()));
    }
}

#[test]
fn only_a_protected_reject_outlasts_t3247() {
    for (system, _) in SYSTEMS {
        for protected in [false, true] {
            let mut bench = Bench::new(system);
            bench.challenge(forged());
            let reject = match system {
                System::Eps => "0754",
                System::Gprs => "0814",
                _ => "0511",
            };
            bench.receive(reject, if protected { Check::PROTECTED } else { Check::PLAIN });
            bench.release();
            let valid = |bench: &Bench| {
                [Domain::Ps, Domain::Cs].map(|domain| bench.registration().is_usim_valid(domain))
            };
            assert_eq!(valid(&bench), [false; 2]);
            assert_eq!(bench.registration().update_status(system), UpdateStatus::RoamingNotAllowed);
            assert_eq!(bench.running(), if protected { vec![] } else { vec![T3247] });
            if !protected {
                bench.expire(T3247);
                assert_eq!(valid(&bench), [true; 2]);
            }
        }
    }
}

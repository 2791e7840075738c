//! What must hold after any sequence of events.

mod common;

use std::cell::RefCell;
use std::collections::HashSet;

use common::*;
use nas_core::host::*;
use nas_core::identity::Tmsi;
use nas_core::machine::{Check, Need, Signal};
use nas_gmm::{Deregistered, Event, Registered, State};
use nas_timers::{Duration, Timer};
use proptest::prelude::*;
use proptest::test_runner::{Config as Runner, RngSeed, TestRunner};

#[derive(Clone, Debug)]
enum Step {
    Power(bool),
    Usim(bool),
    Radio(RadioEvent),
    Downlink(Vec<u8>, bool),
    /// The accept that the running procedure waits for, with this result.
    Accept(u8),
    Request(Request<'static>),
    Connection {
        emergency: bool,
    },
    Wait(u32),
}

fn cell() -> impl Strategy<Value = Cell> {
    (0..8u8, 1..3u8, any::<bool>(), 0..12u8).prop_map(|(kind, rac, mode_one, oddity)| {
        let nmo = if mode_one { Nmo::I } else { Nmo::II };
        let mut cell = if kind < 5 { utran(rac, nmo) } else { geran(rac, nmo) };
        match oddity {
            0 => cell.barred_ps = AccessClasses::from_bits(0xffff),
            1 => cell.barred_cs = AccessClasses::from_bits(0xffff),
            2 => cell.suitable = false,
            3 => cell.area_code = 2,
            4 => cell.plmn = "001-01".parse().unwrap(),
            5 => cell.id += 10,
            _ => {}
        }
        cell
    })
}

fn radio() -> impl Strategy<Value = RadioEvent> {
    use ReleaseCause::*;
    let causes = vec![Normal, Normal, Failure, Barred, RandomAccessFailed, DirectedReestablishment];
    let release = (prop::sample::select(causes), 0..6u32).prop_map(|(cause, wait)| {
        let mut release = Release::new(cause);
        release.extended_wait = (wait == 0).then_some(Duration::from_secs(100));
        RadioEvent::Released(Domain::Ps, release)
    });
    let paged = |identity| RadioEvent::Paged(Paging::new(Domain::Ps, identity));
    prop_oneof![
        4 => cell().prop_map(RadioEvent::Camped),
        3 => release,
        5 => prop::sample::select(vec![
            RadioEvent::NoCell,
            RadioEvent::Established(Domain::Ps),
            RadioEvent::SecurityStarted(Domain::Ps),
            RadioEvent::BarringLifted(Domain::Ps),
            RadioEvent::Released(Domain::Cs, Release::new(Normal)),
            RadioEvent::BearersUp,
            RadioEvent::ResumptionFailed,
            RadioEvent::NewTlliUsed,
            RadioEvent::CellUpdateWanted,
            paged(PagingIdentity::Tmsi(Tmsi::new(0xc000_0001))),
            paged(PagingIdentity::Imsi(IMSI)),
        ]),
    ]
}

fn downlink() -> impl Strategy<Value = Vec<u8>> {
    let cause =
        || prop::sample::select(vec![2, 3, 7, 9, 10, 11, 13, 14, 15, 17, 22, 25, 40, 48, 95u8]);
    let reallocation = format!("0810 05f4c0000001 {RAI} 00");
    let whole =
        ["0805 01", "0805 02", "0805 03", "081501", "0814", "0812 00 00", "0904", &reallocation];
    prop_oneof![
        cause().prop_map(|cause| vec![8, 0x04, cause, 0x3a, 1, 0x21]),
        cause().prop_map(|cause| vec![8, 0x0b, cause, 0, 0x3a, 1, 0x21]),
        cause().prop_map(|cause| vec![8, 0x0e, cause, 0x3a, 1, 0x21]),
        cause().prop_map(|cause| vec![8, 0x05, 2, 0x25, cause]),
        prop::sample::select(whole.map(octets).to_vec()),
        (0..0x22u8, prop::collection::vec(any::<u8>(), 0..40)).prop_map(|(kind, rest)| [
            vec![8, kind],
            rest
        ]
        .concat()),
    ]
}

fn step() -> impl Strategy<Value = Step> {
    let sleep = PowerSaving::OFF.with_sleep(Duration::from_secs(10), None);
    let requests = vec![
        Request::Attach,
        Request::Attach,
        Request::Detach,
        Request::DetachFrom(Domain::Cs),
        Request::DetachFrom(Domain::Ps),
        Request::DataPending,
        Request::Open(CmService::Sms),
        Request::Open(CmService::Call),
        Request::SetPowerSaving(sleep),
    ];
    prop_oneof![
        1 => prop::bool::weighted(0.8).prop_map(Step::Power),
        1 => prop::bool::weighted(0.8).prop_map(Step::Usim),
        12 => radio().prop_map(Step::Radio),
        4 => (downlink(), any::<bool>()).prop_map(|(octets, passed)| Step::Downlink(octets, passed)),
        10 => (0..8u8).prop_map(Step::Accept),
        6 => prop::sample::select(requests).prop_map(Step::Request),
        2 => prop::bool::weighted(0.2).prop_map(|emergency| Step::Connection { emergency }),
        5 => prop::sample::select(vec![1, 15, 80, 800, 4000]).prop_map(Step::Wait),
    ]
}

/// Bit 0 of `result` is "combined", bit 1 "no follow-on proceed", and bit 2 adds T3324.
fn accept(ms: &Ms, result: u8) -> Option<String> {
    let rai = hex::encode(ms.data().cell()?.rai()?.to_octets());
    let (combined, follow_on) = (result & 1, (result & 2) << 2);
    let ies = format!("{rai} {IDENTITIES} {}", if result & 4 == 0 { "" } else { "6a0105" });
    Some(match ms.inner.machine().state() {
        State::RegisteredInitiated => {
            format!("0802 0{:x} 49 44 {ies}", follow_on | combined << 1 | 1)
        }
        State::RoutingAreaUpdatingInitiated => format!("0809 {:x}0 49 {ies}", follow_on | combined),
        State::ServiceRequestInitiated => "080d".into(),
        _ => "0806 00".into(),
    })
}

fn apply(ms: &mut Ms, step: &Step) {
    let mut usim = UsimData::new(IMSI);
    usim.low_priority = ms.config.seed % 2 == 1;
    match *step {
        Step::Power(on) => ms.event(if on { Event::PowerOn } else { Event::PowerOff }),
        Step::Usim(true) => ms.event(Event::UsimInserted(&usim)),
        Step::Usim(false) => ms.event(Event::UsimRemoved),
        Step::Radio(event) => ms.report(event),
        Step::Downlink(ref octets, true) => ms.receive(octets, Check::PROTECTED),
        Step::Downlink(ref octets, false) => ms.receive(octets, Check::PLAIN),
        Step::Accept(result) => match accept(ms, result) {
            Some(hex) => ms.protected(&hex),
            None => ms,
        },
        Step::Request(request) => ms.request(request),
        Step::Connection { emergency } => {
            let mut need = Need::default();
            need.emergency = emergency;
            ms.event(Event::Signal(Signal::ConnectionWanted(need)))
        }
        Step::Wait(seconds) => ms.wait(seconds),
    };
}

fn check(ms: &Ms, step: &Step) -> Result<(), TestCaseError> {
    let (state, data) = (ms.inner.machine().state(), ms.data());
    prop_assert_eq!(state == State::Null, !ms.is_on);

    // The MS waits for the network only under that procedure's timer, and under no other.
    let imsi_detach = State::Registered(Registered::ImsiDetachInitiated);
    for (timer, waiting) in [
        (Timer::T3310, state == State::RegisteredInitiated),
        (Timer::T3330, state == State::RoutingAreaUpdatingInitiated),
        (Timer::T3317, state == State::ServiceRequestInitiated),
        (Timer::T3321, state == State::DeregisteredInitiated || state == imsi_detach),
    ] {
        let guarded = data.timers().is_running(timer) || data.timers().is_suspended(timer);
        prop_assert_eq!(guarded, waiting, "{} in {}", timer, state);
    }
    if state != State::DeregisteredInitiated && state != imsi_detach {
        let has_context =
            !matches!(state, State::Null | State::Deregistered(_) | State::RegisteredInitiated);
        prop_assert_eq!(has_context, ms.is_attached(Domain::Ps), "in {}", state);
    }

    // It never rests unregistered where it could register, with nothing to wake it.
    let stalled = matches!(
        state,
        State::Deregistered(Deregistered::NormalService | Deregistered::AttemptingToAttach)
            | State::Registered(Registered::AttemptingToUpdate | Registered::AttemptingToUpdateMm)
    );
    let retries = [Timer::T3311, Timer::T3302, Timer::T3346, Timer::T3340];
    if stalled && ms.wants_gprs() {
        prop_assert!(retries.iter().any(|&timer| ms.left(timer).is_some()), "stalled in {}", state);
    }

    // One event is answered by two messages at most, and all of them can be sent.
    prop_assert!(matches!(step, Step::Wait(_)) || ms.sent.len() <= 2, "{:?}", ms.names());
    prop_assert!(!ms.indications.contains(&Indication::Notice(Notice::NotSent)));

    // There is nothing left to do.
    let mut woken = ms.clone();
    woken.forget().event(Event::Wake);
    prop_assert_eq!(woken.names(), [""; 0]);
    prop_assert_eq!(woken.inner.machine(), ms.inner.machine());
    prop_assert_eq!(woken.data().timers(), data.timers());
    Ok(())
}

#[test]
fn any_events_keep_the_invariants() {
    let cases = std::env::var("PROPTEST_CASES").map_or(600, |cases| cases.parse().unwrap());
    let settings = Runner {
        cases,
        rng_seed: RngSeed::Fixed(24_008),
        failure_persistence: None,
        ..Runner::default()
    };
    let seen = RefCell::new(HashSet::new());
    let runs = (any::<bool>(), 0..4u32, prop::collection::vec(step(), 0..120));
    let result = TestRunner::new(settings).run(&runs, |(mode_a, seed, steps)| {
        let mut config = Config::new();
        (config.mode, config.seed) = (if mode_a { Mode::CsPs } else { Mode::Ps }, seed);
        config.rats = Rats::ALL.without(Rat::Eutran);
        let mut ms = Ms::with(config, &UsimData::new(IMSI));
        apply(&mut ms, &Step::Usim(true));
        let mut unanswered = false;
        for step in &steps {
            unanswered |= matches!(step, Step::Connection { .. }) && ms.is_on;
            apply(ms.forget(), step);
            check(&ms, step)?;
            seen.borrow_mut().insert(ms.inner.machine().state());
            unanswered &= !ms.signals.iter().any(is_answer);
        }
        // Session management gets its answer even from a network that falls silent.
        ms.forget().report(RadioEvent::Released(Domain::Cs, Release::new(ReleaseCause::Normal)));
        prop_assert!(!unanswered || ms.wait(100).signals.iter().any(is_answer));
        Ok(())
    });
    if let Err(failure) = result {
        panic!("{failure}");
    }
    // The PLMN search that five failed updates may start is an option we do not take, and
    // only a circuit connection, which is MM's, suspends GPRS.
    let missed: Vec<_> = State::ALL.iter().filter(|state| !seen.borrow().contains(state)).collect();
    assert_eq!(
        missed,
        [
            &State::Deregistered(Deregistered::Suspended),
            &State::Registered(Registered::Suspended),
            &State::Registered(Registered::PlmnSearch)
        ]
    );
}

#[test]
fn the_state_is_small() {
    assert!(size_of::<nas_gmm::Gmm>() <= 150, "{} bytes", size_of::<nas_gmm::Gmm>());
}

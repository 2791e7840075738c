//! EMM under random events, from a fixed seed.

use nas_core::host::*;
use nas_core::identity::Tmsi;
use nas_core::machine::{Check, Need, Signal};
use nas_core::message::{Direction, Message};
use nas_emm::{Deregistered, Event, Registered, State};
use nas_timers::{Coverage, Duration, Timer};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::hidden;
use crate::rig::{Rig, attach_accept, cell, first_cell};

#[derive(Clone, Debug)]
enum Step {
    Power(bool),
    Usim(bool),
    Radio(RadioEvent),
    Receive(String, Check),
    /// Whatever completes the procedure under way.
    Accept,
    Request(Request<'static>),
    Signal(Signal),
    SendData,
    Wait(u32),
}

fn cells() -> impl Strategy<Value = Cell> {
    let (mut barred, mut acceptable, mut narrow) = (first_cell(), cell("001-01:5"), first_cell());
    barred.barred_ps = AccessClasses::from_bits(0x03ff);
    acceptable.suitable = false;
    narrow.coverage = Coverage::Narrowband;
    let utran = Cell::utran("002-101:1:1".parse().unwrap());
    let ordinary = ["002-101:2", "002-101:3", "003-101:1", "001-01:1"].map(cell);
    select(
        [&[first_cell(), first_cell(), barred, acceptable, narrow, utran], &ordinary[..]].concat(),
    )
}

fn radio_events() -> impl Strategy<Value = RadioEvent> {
    use ReleaseCause::*;
    let releases = (select(&[Normal, Normal, Failure, LoadBalancing, Barred][..]), 0..12).prop_map(
        |(cause, wait)| {
            let mut release = Release::new(cause);
            release.extended_wait = (wait == 0).then_some(Duration::from_secs(40));
            release.extended_wait_cp_data = (wait == 1).then_some(Duration::from_secs(40));
            RadioEvent::Released(Domain::Ps, release)
        },
    );
    let imsi = PagingIdentity::Imsi("001010123456789".parse().unwrap());
    let pagings = (select(&[Domain::Ps, Domain::Cs][..]), 0..4).prop_map(move |(domain, by)| {
        let identity = if by == 0 { imsi } else { PagingIdentity::Tmsi(Tmsi::new(1)) };
        RadioEvent::Paged(Paging::new(domain, identity))
    });
    let others = select(vec![
        RadioEvent::NoCell,
        RadioEvent::BearersUp,
        RadioEvent::BarringLifted(Domain::Ps),
        RadioEvent::DeliveryFailed(Domain::Ps),
    ]);
    prop_oneof![
        3 => cells().prop_map(RadioEvent::Camped),
        1 => cells().prop_map(RadioEvent::DeliveryFailedAtHandover),
        5 => releases,
        2 => pagings,
        3 => others,
    ]
}

fn messages() -> impl Strategy<Value = String> {
    let causes =
        select(&[2, 3, 7, 9, 10, 11, 12, 13, 14, 15, 17, 17, 18, 22, 25, 39, 40, 42, 95][..]);
    let rejects = (select(&["0744", "074b", "074e", "07450253"][..]), causes, any::<bool>())
        .prop_map(|(head, cause, timer)| {
            format!("{head}{cause:02x}{}", if timer { "5f0121" } else { "" })
        });
    let fixed = select(
        &[
            "074900",
            "074903",
            "0749005310",
            "0749005312",
            "074900530a6a01056c0165",
            "0749016b0121",
            "074f",
            "0746",
            "074501",
            "074502",
            "074503",
            "075501",
            "076401",
            "0762020904",
            "0754",
            "07500bf600120180010100000002",
            "07614680",
            "5200cd24",
        ][..],
    );
    let noise =
        prop::collection::vec(any::<u8>(), 0..8).prop_map(|it| format!("07{}", hex::encode(it)));
    prop_oneof![3 => rejects, 4 => fixed.prop_map(String::from), 1 => noise]
}

fn steps() -> impl Strategy<Value = Step> {
    let sleep = PowerSaving::OFF.with_sleep(Duration::from_secs(10), None);
    let requests = select(vec![
        Request::Attach,
        Request::Attach,
        Request::Detach,
        Request::DetachFrom(Domain::Cs),
        Request::DataPending,
        Request::DataPending,
        Request::Open(CmService::Call),
        Request::Open(CmService::EmergencyCall),
        Request::Open(CmService::Sms),
        Request::Send(&[0x09, 0x04]),
        Request::Close(CmService::Call),
        Request::SetPowerSaving(sleep),
    ]);
    let mut emergency = Need::default();
    emergency.emergency = true;
    let signals = select(vec![
        Signal::ConnectionWanted(Need::default()),
        Signal::ConnectionWanted(Need::default()),
        Signal::ConnectionWanted(emergency),
    ]);
    let checks = select(&[Check::PROTECTED, Check::PROTECTED, Check::PLAIN][..]);
    prop_oneof![
        2 => prop::bool::weighted(0.7).prop_map(Step::Power),
        1 => prop::bool::weighted(0.7).prop_map(Step::Usim),
        12 => radio_events().prop_map(Step::Radio),
        8 => (messages(), checks).prop_map(|(message, check)| Step::Receive(message, check)),
        10 => Just(Step::Accept),
        8 => requests.prop_map(Step::Request),
        2 => signals.prop_map(Step::Signal),
        1 => Just(Step::SendData),
        6 => select(&[1, 6, 11, 16, 60, 800, 4000][..]).prop_map(Step::Wait),
    ]
}

fn configs() -> impl Strategy<Value = Config> {
    any::<[bool; 5]>().prop_map(|[combined, voice, control_plane, gap, lte_only]| {
        let mut config = Config::new();
        config.mode = if combined { Mode::CsPs } else { Mode::Ps };
        config.voice_centric = voice;
        config.control_plane_ciot = control_plane;
        config.service_gap_control = gap;
        config.rats = if lte_only { Rats::only(Rat::Eutran) } else { Rats::ALL };
        config
    })
}

fn apply(rig: &mut Rig, step: &Step) {
    match step {
        Step::Power(true) => rig.switch_on(),
        Step::Power(false) => rig.event(Event::PowerOff),
        Step::Usim(true) => rig.insert_usim(),
        Step::Usim(false) => rig.event(Event::UsimRemoved),
        Step::Radio(event) => rig.radio(*event),
        Step::Receive(message, check) => rig.receive(message, *check),
        Step::Accept => accept(rig),
        Step::Request(request) => rig.event(Event::Request(*request)),
        Step::Signal(signal) => rig.event(Event::Signal(*signal)),
        Step::SendData => {
            let data = Message::decode(&[0x52, 0, 0xeb, 0, 1, 0xaa], Direction::Uplink).unwrap();
            rig.event(Event::Session(&data));
        }
        Step::Wait(seconds) => drop(rig.wait(Duration::from_secs(*seconds))),
    }
}

fn accept(rig: &mut Rig) {
    // Control plane optimization, T3324 of 10 s and T3447 of 10 s, for a UE that asked for them.
    const FEATURES: &str = "6401806a01056c0165";
    let message = match rig.emm.machine().state() {
        State::RegisteredInitiated => attach_accept(true),
        State::TrackingAreaUpdatingInitiated => "074901".into(),
        State::ServiceRequestInitiated => return rig.radio(RadioEvent::BearersUp),
        State::DeregisteredInitiated | State::Registered(Registered::ImsiDetachInitiated) => {
            return rig.receive("0746", Check::PROTECTED);
        }
        _ => return,
    };
    rig.secure();
    rig.sent.clear();
    rig.receive(&(message + FEATURES), Check::PROTECTED);
}

/// What must hold after every step.
fn check_invariants(rig: &Rig) -> Result<(), TestCaseError> {
    let (data, state) = (rig.emm.registration(), rig.emm.machine().state());
    let runs = |timer| data.timers().is_running(timer);
    prop_assert_eq!(state == State::Null, !rig.is_on);
    // The UE waits on the network if, and only if, the timer of that wait runs.
    let leaving = rig.signals.contains(&Signal::SelectGsmUmts) && runs(Timer::T3417Ext);
    let serving =
        runs(Timer::T3417) || runs(Timer::T3417ExtMt) || runs(Timer::T3417Ext) && !leaving;
    prop_assert_eq!(state == State::RegisteredInitiated, runs(Timer::T3410));
    prop_assert_eq!(state == State::TrackingAreaUpdatingInitiated, runs(Timer::T3430));
    prop_assert!(serving == (state == State::ServiceRequestInitiated) || leaving, "{state}");
    let detaching =
        [State::DeregisteredInitiated, State::Registered(Registered::ImsiDetachInitiated)];
    prop_assert_eq!(detaching.contains(&state), runs(Timer::T3421));
    // Whatever it attempts, it will attempt again.
    if let State::Deregistered(Deregistered::AttemptingToAttach)
    | State::Registered(Registered::AttemptingToUpdate | Registered::AttemptingToUpdateMm) =
        state
    {
        let retries = [Timer::T3411, Timer::T3402, Timer::T3346, Timer::T3440, Timer::T3447];
        let elsewhere = leaving || hidden::is_eutra_disabled(rig);
        prop_assert!(
            retries.into_iter().any(runs)
                || elsewhere
                || hidden::is_barred(rig)
                || data.cell().is_some_and(|cell| cell.barred_ps != AccessClasses::NONE),
            "{state}"
        );
    }
    if state == State::Registered(Registered::NormalService) {
        prop_assert_eq!(data.eps_location().status, UpdateStatus::Updated);
    }
    prop_assert!(rig.emm.next_deadline().is_none_or(|deadline| deadline > rig.now));
    // One event never makes a burst, and a wake-up with no time passed does nothing.
    prop_assert!(rig.sent.len() <= 3, "{:?}", rig.sent);
    let (woken, actions) = nas_emm::transition(rig.emm.clone(), rig.now, Event::Wake);
    prop_assert!(actions.iter().next().is_none(), "{state}: {actions:?}");
    prop_assert_eq!(woken.machine().state(), state);
    // The whole UE relies on this, and spares EMM that wake-up.
    if rig.is_on {
        prop_assert_eq!(woken.machine(), rig.emm.machine());
        prop_assert_eq!(woken.registration().timers(), data.timers());
    }
    Ok(())
}

/// How many more requests for a connection there have been than answers.
fn unanswered_opens(rig: &Rig, opens: usize) -> usize {
    let is_answer = |indication: &&Indication| {
        matches!(indication, Indication::Refused(RequestKind::Open(CmService::EmergencyCall), _))
    };
    opens - rig.indications.iter().filter(is_answer).count() - hidden::emergency_fallbacks(rig)
}

/// Orders of events that a few hundred random runs seldom hit.
#[test]
fn a_step_leaves_nothing_for_a_wake_up() {
    let mut release = Release::new(ReleaseCause::Normal);
    release.extended_wait = Some(Duration::from_secs(40));
    let released = Step::Radio(RadioEvent::Released(Domain::Ps, release));
    let camped = |cell| Step::Radio(RadioEvent::Camped(cell));
    let mut saving = PowerSaving::OFF;
    saving.active_time = Some(nas_core::ie::GprsTimer::at_least(Duration::from_secs(10)));
    let detach_begins_again = [
        Step::Request(Request::Open(CmService::Call)),
        Step::Request(Request::DetachFrom(Domain::Cs)),
        released.clone(),
        Step::Request(Request::DataPending),
        camped(cell("002-101:3")),
    ];
    let returns_asleep = [
        Step::Request(Request::SetPowerSaving(saving)),
        Step::Accept,
        released,
        Step::Wait(11),
        camped(Cell::utran("002-101:1:1".parse().unwrap())),
        Step::Wait(4000),
        camped(first_cell()),
    ];
    for (mode, steps) in [(Mode::CsPs, &detach_begins_again[..]), (Mode::Ps, &returns_asleep)] {
        let mut config = Config::new();
        config.mode = mode;
        let mut rig = Rig::registered(config);
        for step in steps {
            apply(&mut rig, step);
            check_invariants(&rig).unwrap();
            rig.sent.clear();
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(24301),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn no_events_strand_the_ue(config in configs(), steps in prop::collection::vec(steps(), 0..80)) {
        let mut rig = Rig::registered(config);
        let mut emergency_calls = 0;
        for step in &steps {
            let on_lte = rig.emm.registration().cell().is_none_or(|cell| cell.rat == Rat::Eutran);
            if let Step::Request(Request::Open(CmService::EmergencyCall)) = step {
                emergency_calls += usize::from(on_lte);
            }
            apply(&mut rig, step);
            check_invariants(&rig)?;
            rig.sent.clear();
        }

        // With a silent network, every emergency call has its answer in the end.
        for _ in 0..8 {
            rig.wait(Duration::from_mins(5));
            rig.sent.clear();
        }
        prop_assert_eq!(unanswered_opens(&rig, emergency_calls), 0);

        // Whatever happened, a restart with a working network brings service.
        rig.event(Event::PowerOff);
        rig.insert_usim();
        rig.event(Event::PowerOn);
        rig.sent.clear();
        rig.radio(RadioEvent::Camped(cell("005-05:1")));
        rig.wait(Duration::from_mins(31));
        accept(&mut rig);
        prop_assert_eq!(rig.emm.machine().state(), State::Registered(Registered::NormalService));
    }
}

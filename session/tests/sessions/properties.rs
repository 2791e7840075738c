//! What must hold whatever happens, in whatever order.

use nas_core::host::*;
use nas_core::machine::{Check, Signal, System};
use nas_session::Event;
use nas_timers::Timer;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::bench::*;

#[derive(Clone, Debug)]
enum Step {
    Connect(&'static str, bool),
    Disconnect(&'static str),
    Allocate(u8, &'static str),
    Modify(u8, &'static str),
    Release(u8),
    DataOff(bool),
    /// A message type and body, a bearer or TI, whether it answers the last request, and damage.
    Down(String, u8, bool, Option<(usize, u8)>),
    Signal(Signal),
    Answer(Option<Signal>),
    Camp(Option<Rat>),
    DeliveryFailed,
    Restart,
    Wait(u32),
}

const APNS: &[&str] =
    &["", "a", "b", "c", "a-name-that-is-long-enough-to-fill-the-pool-before-the-table"];
const TFTS: &[&str] = &[CREATE, "21 320a023006", "21 330c023006", "61 340d023011", "a1 01", "40"];

fn bodies() -> Vec<String> {
    let mut bodies: Vec<String> =
        ["d9", "dc", "db0101", "eb000100", "47", "4b", "5d0101"].map(Into::into).into();
    for cause in ["1a3701a1", "1b", "1f", "24", "27", "2b", "31", "32", "41", "51", "61"] {
        let types = ["cd", "d1", "d3", "d5", "d7", "e8", "43", "46", "4c", "4f", "55"];
        bodies.push(types.map(|message_type| format!("{message_type}{cause}")).join(","));
    }
    for (at, tft) in TFTS.iter().map(|tft| lv(tft)).enumerate() {
        let cause = if at == 0 { "34" } else { "32" };
        bodies.extend([
            format!(
                "c1 0109 020178 05010a000003 5d01{at}0 30{QOS} 3203 81 58{cause} 2704 80001700"
            ),
            format!("c5 0{} 0101 {tft} 5d01{at}0 30{QOS}", 5 + at % 2),
            format!("c9 36{tft}"),
            format!("42 03 {QOS} 01 2b0601210a000001 2708 80 00050102 001700 3901{cause}"),
            format!("4e 03 {QOS} 01,44 0601210a000001 28020161"),
            format!("48 01 03 {QOS} {NETWORK_CONTROL} 36{tft},5b {QOS} 0180 36{tft}"),
        ]);
    }
    bodies
}

fn step() -> impl Strategy<Value = Step> {
    let rats = [Rat::Eutran, Rat::Utran, Rat::Geran].into_iter();
    let rats: Vec<_> =
        rats.filter(|&rat| Rats::BUILT.contains(rat)).map(Some).chain([None]).collect();
    let body = select(bodies())
        .prop_flat_map(|it| select(it.split(',').map(String::from).collect::<Vec<_>>()));
    let damage = prop::option::weighted(0.1, (0..40usize, any::<u8>()));
    let signals = [
        Signal::AttachWanted(Default::default()),
        Signal::AttachAborted,
        Signal::ConnectionReady,
        Signal::Deregistered(System::Eps),
        Signal::BearersInNetwork(0x60),
    ];
    let answers =
        [None, Some(Signal::ConnectionReady), Some(Signal::ConnectionRefused(Reason::Barred))];
    prop_oneof![
        8 => (select(APNS), prop::bool::weighted(0.1)).prop_map(|(apn, sos)| Step::Connect(apn, sos)),
        2 => select(APNS).prop_map(Step::Disconnect),
        3 => (5..8u8, select(TFTS)).prop_map(|(id, tft)| Step::Allocate(id, tft)),
        3 => (5..8u8, select(TFTS)).prop_map(|(id, tft)| Step::Modify(id, tft)),
        2 => (5..9u8).prop_map(Step::Release),
        2 => any::<bool>().prop_map(Step::DataOff),
        60 => (body, 4..10u8, any::<bool>(), damage).prop_map(|(a, b, c, d)| Step::Down(a, b, c, d)),
        2 => select(signals.to_vec()).prop_map(Step::Signal),
        1 => select(answers.to_vec()).prop_map(Step::Answer),
        2 => select(rats).prop_map(Step::Camp),
        1 => prop_oneof![Just(Step::DeliveryFailed), Just(Step::Restart)],
        3 => (0..40u32).prop_map(Step::Wait),
    ]
}

/// `last` is the start of the last message that the UE sent.
fn take(bench: &mut Bench, step: &Step, last: [u8; 2]) -> Vec<String> {
    match *step {
        Step::Connect(apn, emergency) => {
            let mut profile = profile(apn);
            profile.emergency = emergency;
            bench.ask(Request::Connect(&profile))
        }
        Step::Disconnect(apn) => bench.disconnect(apn),
        Step::Allocate(id, tft) => bench.allocate(id, tft),
        Step::Modify(id, tft) => bench.modify(id, tft),
        Step::Release(id) => bench.ask(Request::ReleaseBearer(id)),
        Step::DataOff(active) => bench.ask(Request::SetDataOff(active)),
        Step::Down(ref body, id, answers, damage) => {
            let body = octets(body);
            let header = match (body[0], answers) {
                (0xd1..=0xdc, _) => vec![0x02, last[1]],
                (0xc0.., _) => vec![id << 4 | 0x02, if answers { last[1] } else { 0 }],
                (_, true) => vec![last[0] & 0xf0 ^ 0x8a],
                (_, false) => vec![(id + 2) << 4 | 0x0a],
            };
            let mut message = [header, body].concat();
            match damage.filter(|&(at, _)| at < message.len()) {
                Some((at, 0..32)) => message.truncate(at),
                Some((at, octet)) => message[at] = octet,
                None => {}
            }
            bench.receive(&message, Check::PROTECTED)
        }
        Step::Signal(signal) => bench.signal(signal),
        Step::Answer(answer) => {
            bench.answer = answer;
            bench.event(answer.map_or(Event::Wake, Event::Signal))
        }
        Step::Camp(Some(rat)) => bench.camp(rat, "001-01"),
        Step::Camp(None) => bench.event(Event::Radio(&RadioEvent::NoCell)),
        Step::DeliveryFailed => bench.event(Event::Radio(&RadioEvent::DeliveryFailed(Domain::Ps))),
        Step::Restart => bench.event(Event::UsimInserted(&usim())),
        Step::Wait(seconds) => {
            bench.now = bench.now + nas_timers::Duration::from_secs(seconds);
            bench.event(Event::Wake)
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
    fn the_table_stays_whole_and_every_procedure_ends(
        on_lte in any::<bool>(),
        steps in prop::collection::vec(step(), 0..150),
    ) {
        let on_lte = cfg!(feature = "lte") && (on_lte || !cfg!(feature = "gsm-umts"));
        let mut config = Config::new();
        config.data_off = Some(false);
        let mut bench = if on_lte {
            Bench::new(Rat::Eutran, config, &usim()).with_attach().with_second_pdn()
        } else {
            Bench::new(Rat::Utran, config, &usim()).with_activation()
        };
        let (mut last, mut known) = ([0; 2], bench.ids());
        for step in &steps {
            for message in take(&mut bench, step, last) {
                last = *octets(&message).first_chunk().unwrap();
            }
            // The user hears of each bearer's start and end, once.
            for indication in &bench.told {
                match *indication {
                    Indication::BearerActivated(id) => known.push(id),
                    Indication::BearerModified(id) => prop_assert!(known.contains(&id)),
                    Indication::BearerDeactivated(id, _) => {
                        known.remove(known.iter().position(|&it| it == id).unwrap());
                    }
                    _ => prop_assert_ne!(*indication, Indication::Notice(Notice::NotSent)),
                }
            }
            known.sort_unstable();
            prop_assert_eq!(&known, &bench.ids());
            prop_assert!(known.is_sorted_by(|a, b| a < b) && known.iter().all(|id| (5..16).contains(id)));
            let mask = known.iter().fold(0, |mask, id| mask | 1 << id);
            prop_assert_eq!(bench.reported_active(), mask);
            for bearer in bench.state.machine().bearers() {
                prop_assert_eq!(bench.bearer(bearer.default_id()).default_id(), bearer.default_id());
            }
            // It is at rest: nothing is overdue, and waking it changes nothing.
            prop_assert!(bench.state.next_deadline().is_none_or(|deadline| deadline > bench.now));
            let before = bench.state.clone();
            prop_assert!(bench.event(Event::Wake).is_empty() && bench.signals.is_empty());
            prop_assert_eq!(&bench.state, &before);
        }

        // A silent network leaves no request under way, and a detach no octet in the pool.
        bench.answer = Some(Signal::ConnectionReady);
        bench.signal(Signal::AttachAborted);
        bench.signal(Signal::ConnectionReady);
        // A report of data off may follow another request.
        bench.wait(300);
        let timers = bench.timers();
        prop_assert!(timers.iter().all(|(timer, _)| matches!(timer, Timer::T3396 | Timer::BackOff)));
        bench.signal(Signal::Deregistered(System::Eps));
        let state = format!("{:?}", bench.state.machine());
        prop_assert!(state.contains("used: 0,") && !state.contains("Task"), "{}", state);
    }
}

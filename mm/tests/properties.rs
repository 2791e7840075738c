//! What holds under any sequence of events.

mod common;

use common::*;
use nas_core::host::*;
use nas_mm::{Event, Mm, State, transition};
use nas_timers::Duration;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

#[derive(Clone, Debug)]
enum Input {
    Power(bool),
    Usim(bool),
    Radio(RadioEvent),
    Secure,
    Challenge,
    Receive(Vec<u8>),
    Request(Request<'static>),
    Wait(u32),
}

fn cell() -> impl Strategy<Value = Cell> {
    (1..4u16, 0..12u8, any::<bool>(), 0..3u32, 0..3u32).prop_map(|(lac, kind, att, period, id)| {
        let mut cell = match kind {
            0 => Cell::eutran("001-02:1".parse().unwrap()),
            1 => csg_cell(lac),
            2..7 => utran(lac),
            _ => geran(lac),
        };
        (cell.att, cell.t3212, cell.id) = (att, Duration::from_mins(6 * period), id);
        cell.suitable = kind != 2;
        cell.barred_cs = AccessClasses::from_bits(if kind == 7 { 0x0401 } else { 0 });
        cell
    })
}

fn radio() -> impl Strategy<Value = RadioEvent> {
    use ReleaseCause::*;
    let release = (
        select(&[Normal, Normal, Failure, Failure, Abnormal, Barred, RandomAccessFailed]),
        0..8u32,
    )
        .prop_map(|(cause, wait)| {
            let mut release = Release::new(cause);
            release.extended_wait = (wait == 0).then(|| secs(30));
            RadioEvent::Released(Domain::Cs, release)
        });
    let page = |identity| RadioEvent::Paged(Paging::new(Domain::Cs, identity));
    let others = vec![
        RadioEvent::NoCell,
        RadioEvent::Positioning(true),
        RadioEvent::Positioning(false),
        RadioEvent::Established(Domain::Cs),
        RadioEvent::BarringLifted(Domain::Cs),
        page(PagingIdentity::Tmsi(TMSI)),
        page(PagingIdentity::Imsi(IMSI.parse().unwrap())),
    ];
    prop_oneof![cell().prop_map(RadioEvent::Camped), release, select(others)]
}

fn message() -> impl Strategy<Value = Vec<u8>> {
    let accept = (1..4u8, select(&["", "1705f400000001", "a1", "3501a6"]))
        .prop_map(|(lac, rest)| format!("050200f120000{lac}{rest}"));
    let causes = ["02", "04", "06", "0b", "0c", "0d", "0f", "11", "16360121", "19", "30", "6f"];
    let reject = (select(&["04", "22", "29"]), select(causes.to_vec()))
        .prop_map(|(kind, cause)| format!("05{kind}{cause}"));
    let bad_challenge = format!("051202{0}2010{0}", "5a".repeat(16));
    let others = ["0521", "0521", "0511", "051801", "051a00f120000105f400000001", "0305", "090100"];
    let text = prop_oneof![
        4 => accept,
        2 => reject,
        1 => Just(bad_challenge),
        4 => select(others.to_vec()).prop_map(String::from),
    ];
    let noise = (0..0x40u8, prop::collection::vec(any::<u8>(), 0..24))
        .prop_map(|(kind, rest)| [vec![5, kind], rest].concat());
    prop_oneof![6 => text.prop_map(|text| hex::decode(text).unwrap()), 1 => noise]
}

fn input() -> impl Strategy<Value = Input> {
    use CmService::*;
    let service = || select(&[Call, Call, EmergencyCall, Sms, Supplementary]);
    let others = vec![
        Request::Attach,
        Request::Attach,
        Request::Detach,
        Request::Send(&[0x03, 0x05]),
        Request::AllowReestablishment(true),
        Request::AllowReestablishment(true),
    ];
    prop_oneof![
        1 => prop::bool::weighted(0.8).prop_map(Input::Power),
        1 => prop::bool::weighted(0.8).prop_map(Input::Usim),
        10 => radio().prop_map(Input::Radio),
        4 => Just(Input::Secure),
        1 => Just(Input::Challenge),
        10 => message().prop_map(Input::Receive),
        4 => service().prop_map(|service| Input::Request(Request::Open(service))),
        2 => service().prop_map(|service| Input::Request(Request::Close(service))),
        3 => select(others).prop_map(Input::Request),
        4 => select(&[1, 5, 10, 15, 20, 400, 4000]).prop_map(Input::Wait),
    ]
}

fn apply(ms: &mut Ms, input: &Input) {
    match *input {
        Input::Power(on) => ms.step(if on { Event::PowerOn } else { Event::PowerOff }),
        Input::Usim(true) => ms.step(Event::UsimInserted(&usim())),
        Input::Usim(false) => ms.step(Event::UsimRemoved),
        Input::Radio(event) => ms.radio_event(event),
        Input::Secure => ms.secure(),
        Input::Challenge => {
            let challenge = ms.challenge();
            ms.receive(&challenge);
        }
        Input::Receive(ref octets) => ms.receive_octets(octets),
        Input::Request(request) => ms.request(request),
        Input::Wait(seconds) => ms.wait(secs(seconds)),
    }
}

fn is_idle(state: State) -> bool {
    state == State::Null || state.name().starts_with("MM-IDLE")
}

fn check(ms: &mut Ms) -> Result<(), TestCaseError> {
    use nas_timers::Timer::*;
    let (state, data) = (ms.state(), ms.data());
    prop_assert_eq!(state == State::Null, !ms.is_on);
    let connected = ms.is_connected();
    prop_assert!(connected != is_idle(state) || state == State::WaitForReestablish, "{state}");

    // Waiting on the network always ends. T3218 watches over a challenge that is at the USIM.
    let guards = [T3210, T3214, T3216, T3218, T3220, T3230, T3240, T3241];
    let is_guarded = guards.iter().any(|&timer| ms.left(timer).is_some());
    // T3220 also bounds an idle MS's search for a cell to detach on.
    let seeks_cell = data.cell().is_none() && ms.left(T3220).is_some();
    if state != State::MmConnectionActive && !seeks_cell {
        prop_assert_eq!(is_guarded, !is_idle(state), "{}", state);
    }
    if state == State::NormalService {
        let here = data.cell().and_then(Cell::lai);
        prop_assert_eq!((ms.status(), data.cs_location().lai), (UpdateStatus::Updated, here));
    }
    prop_assert!(!ms.told.contains(&Indication::Notice(Notice::NotSent)));

    // With nothing due, waking changes nothing.
    if ms.mm.next_deadline().is_none_or(|deadline| deadline > ms.now) {
        let (woken, actions) = transition(ms.mm.clone(), ms.now, Event::Wake);
        prop_assert!(woken == ms.mm && actions.iter().next().is_none(), "{state}: {actions:?}");
    }
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(24_008),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn the_state_stays_sound(low_priority: bool, inputs in prop::collection::vec(input(), 1..120)) {
        let mut card = usim();
        card.low_priority = low_priority;
        let mut ms = Ms::updated_with(&card, utran(1));
        for input in &inputs {
            apply(&mut ms, input);
            check(&mut ms)?;
        }
    }

    /// Whatever went before, a restart on a good cell brings normal service back.
    #[test]
    fn a_good_network_can_always_serve_it(inputs in prop::collection::vec(input(), 1..60)) {
        let mut ms = Ms::updated(utran(1));
        inputs.iter().for_each(|input| apply(&mut ms, input));
        ms.step(Event::PowerOff);
        ms.step(Event::UsimInserted(&usim()));
        ms.sent.clear();
        ms.step(Event::PowerOn);
        ms.camp(Cell::geran("001-01:9:1".parse().unwrap()));
        ms.expect("0508 .0 *");
        ms.receive("0502 00f1100009");
        ms.release();
        prop_assert_eq!(ms.state(), State::NormalService);
    }

    /// A silent network draws at most four updates in less than the shortest T3212.
    #[test]
    fn silence_draws_no_storm(inputs in prop::collection::vec(input(), 1..60)) {
        let mut ms = Ms::updated(utran(1));
        inputs.iter().for_each(|input| apply(&mut ms, input));
        ms.camp(geran(9));
        ms.sent.clear();
        ms.wait(secs(340));
        ms.sent.retain(|(message, _)| message.starts_with("0508"));
        prop_assert!(ms.sent.len() <= 4, "{:?}", ms.sent);
    }
}

#[test]
fn the_machine_fits_its_budget() {
    assert!(size_of::<Mm>() <= 150, "{} octets", size_of::<Mm>());
}

#[test]
fn a_state_is_shown_by_its_name_in_the_specification() {
    assert_eq!(State::NormalService.to_string(), "MM-IDLE.NORMAL-SERVICE");
    assert_eq!(format!("{:>6}", State::Null), "  NULL");
}

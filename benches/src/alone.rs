//! EMM used alone, through the same attach and periodic update as the whole UE.

use std::hint::black_box;

use nas_emm::{Action, Event, Registered, Standalone, State};
use ue_nas::machine::Check;
use ue_nas::message::Message;
use ue_nas::message::emm::{AttachAccept, TrackingAreaUpdateAccept};
use ue_nas::{Direction, Domain, Instant, RadioEvent, Release, ReleaseCause};

use crate::life::{CARD, Life};
use crate::phone::HOME;

const PDN_CONNECTIVITY_REQUEST: &[u8] = &[0x02, 0x01, 0xd0, 0x11];
const DEFAULT_BEARER_ACCEPT: &[u8] = &[0x52, 0x00, 0xc2];

/// One event, and the machine just before it.
pub struct Transition {
    pub before: Standalone,
    now: Instant,
    event: Event<'static>,
}

impl Transition {
    #[inline]
    pub fn apply(&self, emm: &mut Standalone) {
        emm.step(self.now, self.event, &mut |action: &Action<'_>| _ = black_box(action));
    }
}

fn decoded(octets: &[u8], direction: Direction) -> &'static Message<'static> {
    let message = Message::decode(octets.to_vec().leak(), direction).expect("a sound message");
    Box::leak(Box::new(message))
}

/// The machine has no keys, so the accepts of `life` are vouched for.
pub fn record(life: &Life) -> Vec<Transition> {
    const CAMPED: Event<'_> = Event::Radio(&RadioEvent::Camped(HOME));
    const ESTABLISHED: Event<'_> = Event::Radio(&RadioEvent::Established(Domain::Ps));
    const RELEASED: Event<'_> =
        Event::Radio(&RadioEvent::Released(Domain::Ps, Release::new(ReleaseCause::Normal)));
    let session = |octets| Event::Session(decoded(octets, Direction::Uplink));
    let accept = |message_type| {
        let sample = life.messages.iter().find(|it| it.octets.starts_with(&[0x07, message_type]));
        let octets = &sample.expect("an accept").octets;
        Event::Downlink(decoded(octets, Direction::Downlink), Check::PROTECTED)
    };
    let events = [
        Event::UsimInserted(&CARD),
        Event::PowerOn,
        CAMPED,
        session(PDN_CONNECTIVITY_REQUEST),
        ESTABLISHED,
        accept(AttachAccept::MESSAGE_TYPE),
        session(DEFAULT_BEARER_ACCEPT),
        RELEASED,
        Event::Wake,
        ESTABLISHED,
        accept(TrackingAreaUpdateAccept::MESSAGE_TYPE),
        RELEASED,
    ];
    let (mut emm, mut now) =
        (Standalone::new(life.steps[0].before.config().clone()), Instant::ZERO);
    let transitions = events.map(|event| {
        if matches!(event, Event::Wake) {
            now = emm.next_deadline().expect("T3412");
        }
        let transition = Transition { before: emm.clone(), now, event };
        transition.apply(&mut emm);
        transition
    });
    assert_eq!(transitions[10].before.machine().state(), State::TrackingAreaUpdatingInitiated);
    assert_eq!(emm.machine().state(), State::Registered(Registered::NormalService));
    transitions.into()
}

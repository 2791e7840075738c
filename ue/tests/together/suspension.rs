//! What can happen between the request to resume a connection and its answer (TS 24.301 5.3.1.3).
//! In scenarios no time passes there.

use ue_nas::*;

use crate::phone::{BEARER, NOTHING, Phone, config, lte, usim};

/// Idle with suspend indication, and with both optimizations if it has the `control_plane`.
fn suspended(control_plane: bool) -> Phone {
    let mut config = config(Mode::Ps);
    config.user_plane_ciot = true;
    config.control_plane_ciot = control_plane;
    let mut phone = Phone::new(config, &usim()).attach(BEARER, "6402 8003");
    phone.radio(RadioEvent::BearersUp);
    phone.radio(released(ReleaseCause::Normal, true));
    phone
}

fn released(cause: ReleaseCause, suspended: bool) -> RadioEvent {
    let mut release = Release::new(cause);
    release.suspended = suspended;
    RadioEvent::Released(Domain::Ps, release)
}

fn resuming() -> Phone {
    let mut phone = suspended(false);
    let seen = phone.ask(Request::DataPending);
    assert!(matches!(seen.radio[..], [RadioRequest::Resume(_)]), "{seen:?}");
    assert_eq!(seen.types(), NOTHING);
    phone
}

#[test]
fn a_plain_reject_does_not_get_in_before_the_answer() {
    let mut phone = resuming();
    assert!(phone.give(Input::Downlink(&[0x07, 0x4e, 3])).is_discarded(Discard::NoConnection));
    assert_eq!(phone.ue.state_name(System::Eps), "EMM-SERVICE-REQUEST-INITIATED");
}

#[test]
fn t3417_ends_a_resume_that_gets_no_answer() {
    let mut phone = resuming();
    phone.now = phone.now + Duration::from_secs(5);
    let seen = phone.give(Input::Wake);
    assert_eq!(seen.radio, [RadioRequest::Release(Domain::Ps)]);
    assert_eq!(seen.refusal(), Some(Reason::NoAnswer));
    // The late answer changes nothing, and the next request needs a new connection.
    assert_eq!(phone.radio(RadioEvent::ConnectionResumed).types(), NOTHING);
    assert_eq!(phone.ask(Request::DataPending).types(), ["c720"]);
}

#[test]
fn a_second_failure_that_leaves_the_connection_suspended_ends_the_procedure() {
    let mut phone = resuming();
    let seen = phone.radio(released(ReleaseCause::Failure, true));
    assert!(matches!(seen.radio[..], [RadioRequest::Resume(_)]), "{seen:?}");
    let seen = phone.radio(released(ReleaseCause::Failure, true));
    assert_eq!((seen.refusal(), &seen.radio[..]), (Some(Reason::ConnectionLost), &[][..]));
    // The next request has two attempts of its own.
    phone.ask(Request::DataPending);
    let seen = phone.radio(released(ReleaseCause::Failure, true));
    assert!(matches!(seen.radio[..], [RadioRequest::Resume(_)]), "{seen:?}");
}

#[test]
fn an_update_that_takes_the_place_of_the_request_waits_for_the_same_resume() {
    let mut phone = resuming();
    let seen = phone.radio(RadioEvent::Camped(lte(2)));
    assert_eq!((seen.types(), &seen.radio[..]), (vec![], &[][..]));
    assert_eq!(phone.radio(RadioEvent::ConnectionResumed).only(), (1, 2, "0748"));
}

/// A UE, and what its radio layer knows.
#[derive(Clone)]
struct World {
    ue: Ue,
    now: Instant,
    link: Link,
    /// The sequence numbers of the messages that have gone on the air.
    used: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq)]
enum Link {
    Idle,
    Suspended,
    /// It is being set up or resumed, and messages with these sequence numbers wait for it.
    Asked {
        resumes: bool,
        waiting: Vec<u8>,
    },
    Up,
}

impl World {
    /// Gives the input, unless the radio layer could not make it now.
    fn give(mut self, input: Input<'_>) -> Option<Self> {
        let link = self.link.clone();
        match (input, link) {
            (Input::Wake, _) => self.now = self.ue.next_deadline()?,
            (
                // A downlink shows that the connection is up, though the radio layer has not said so.
                Input::Radio(RadioEvent::ConnectionResumed) | Input::Downlink(_),
                Link::Asked { resumes: true, waiting },
            )
            | (Input::Radio(RadioEvent::Established(_)), Link::Asked { waiting, .. }) => {
                self.link = Link::Up;
                waiting.into_iter().for_each(|number| self.transmit(number));
            }
            (
                Input::Radio(RadioEvent::Released(_, Release { suspended: true, .. })),
                Link::Up | Link::Asked { resumes: true, .. },
            ) => self.link = Link::Suspended,
            (
                Input::Radio(RadioEvent::Released(_, Release { suspended: false, .. })),
                Link::Up | Link::Asked { .. },
            ) => self.link = Link::Idle,
            (Input::Radio(RadioEvent::Camped(_)), _) | (Input::Request(_) | Input::PowerOff, _) => {
            }
            _ => return None,
        }
        let mut ue = self.ue.clone();
        ue.handle(self.now, input, &mut |output: Output<'_>| self.take(output));
        Some(Self { ue, ..self })
    }

    fn take(&mut self, output: Output<'_>) {
        match output {
            Output::Radio(RadioRequest::Release(_)) => self.link = Link::Idle,
            Output::Radio(RadioRequest::Resume(asked)) => self.ask(asked),
            Output::Uplink { pdu, establishment, .. } => {
                establishment.into_iter().for_each(|asked| self.ask(asked));
                // TS 24.301 9.9.3.19, 9.1.
                let number = if pdu[0] == 0xc7 { pdu[1] & 0x1f } else { pdu[5] };
                match &mut self.link {
                    Link::Asked { waiting, .. } => waiting.push(number),
                    Link::Up => self.transmit(number),
                    link => panic!("a message, and the connection is {link:?}"),
                }
            }
            Output::Indication(Indication::Notice(Notice::Discarded(Discard::NoConnection))) => {}
            Output::Indication(Indication::Notice(notice)) => panic!("{notice:?}"),
            _ => {}
        }
    }

    fn ask(&mut self, asked: Establishment) {
        assert_eq!(self.link, if asked.resume { Link::Suspended } else { Link::Idle });
        self.link = Link::Asked { resumes: asked.resume, waiting: vec![] };
    }

    fn transmit(&mut self, number: u8) {
        assert!(!self.used.contains(&number), "COUNT {number} is used twice");
        self.used.push(number);
    }

    /// Gives every sequence of so many inputs, and counts those that can happen.
    fn explore(&self, inputs: &[Input<'_>], depth: u8) -> usize {
        if depth == 0 {
            return 1;
        }
        let next = inputs.iter().filter_map(|input| self.clone().give(*input));
        next.map(|world| world.explore(inputs, depth - 1)).sum()
    }
}

#[test]
fn in_any_order_of_events_the_ue_agrees_with_its_radio_and_uses_no_count_twice() {
    let inputs = [
        Input::Request(Request::DataPending),
        Input::Request(Request::SendData(UserData::new(5, &[1]))),
        Input::Request(Request::Detach),
        Input::Request(Request::UpdateRadioCapability),
        Input::Radio(RadioEvent::Camped(lte(2))),
        Input::Radio(RadioEvent::ConnectionResumed),
        Input::Radio(RadioEvent::Established(Domain::Ps)),
        Input::Radio(released(ReleaseCause::Failure, false)),
        Input::Radio(released(ReleaseCause::Normal, true)),
        Input::Downlink(&[0x07, 0x4e, 3]),
        Input::Wake,
        Input::PowerOff,
    ];
    for control_plane in [false, true] {
        let Phone { ue, now, .. } = suspended(control_plane);
        let world = World { ue, now, link: Link::Suspended, used: vec![0, 1] };
        assert!(world.explore(&inputs, 4) > 1000);
    }
}

/// TS 24.301 4.4.3.1 frees a COUNT only if no connection was established.
#[test]
fn a_downlink_that_overtakes_the_answer_shows_that_the_count_is_used() {
    let Phone { ue, now, .. } = suspended(true);
    let world = World { ue, now, link: Link::Suspended, used: vec![0, 1] };
    let data = Input::Request(Request::SendData(UserData::new(5, &[1])));
    let inputs = [
        data,
        Input::Downlink(&[0x07, 0x4e, 3]),
        Input::Radio(released(ReleaseCause::Normal, true)),
        data,
        Input::Radio(RadioEvent::ConnectionResumed),
    ];
    assert_eq!(inputs.into_iter().try_fold(world, World::give).unwrap().used, [0, 1, 2, 3]);
}

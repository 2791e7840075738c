//! The host of the whole UE. It makes each step, and holds it to what must be true of a step.

use nas_core::message::Protocol;
use nas_sim::bench::Driver;
use nas_sim::ue_nas::security::Software;
use nas_sim::ue_nas::*;

use crate::invariants::{Invariant, Verdict, Violation};
use crate::places::Place;
use crate::rig::SYSTEMS;
use crate::secrets::Secrets;

/// The longest PDU or payload for which the work buffer has room, unless a move shortens it.
const LONGEST: usize = 400;
pub const WHOLE_BUFFER: usize = work_buffer_size(LONGEST);

/// What passed between the UE and its host, and is for the world to judge.
#[derive(Clone, Debug)]
pub enum Seen {
    /// A request of the user, and the octets that it wants sent.
    Asked(RequestKind, Vec<u8>),
    Told(Indication),
    Radio(RadioEvent),
    /// The message inside an uplink PDU.
    Sent(Vec<u8>),
    Search,
}

#[derive(Clone)]
pub struct Probe {
    pub work_buffer: usize,
    /// The host misses the next deadline, so the input after it finds a timer expired.
    pub is_late: bool,
    /// Whether the inputs are the world's, which never asks for what cannot be sent.
    knows_network: bool,
    pub seen: Vec<Seen>,
    pub secrets: Secrets,
    /// What each place is good for, by the rules that the radio layer was last given.
    rules: Option<Vec<Suitability>>,
    violation: Option<Violation>,
}

impl Default for Probe {
    fn default() -> Self {
        Self {
            work_buffer: WHOLE_BUFFER,
            is_late: false,
            knows_network: true,
            seen: vec![],
            secrets: Secrets::default(),
            rules: None,
            violation: None,
        }
    }
}

impl Driver for Probe {
    fn step(&mut self, ue: &mut Ue, now: Instant, input: Input<'_>, host: &mut dyn Host) {
        if matches!(input, Input::Wake) && std::mem::take(&mut self.is_late) {
            return;
        }
        self.note_input(ue, &input);
        let first = self.seen.len();
        let mut work = vec![0; self.work_buffer];
        ue.step(now, &input, &mut work, &mut Software, &mut |output: Output<'_>| {
            self.note_output(&output);
            host.output(output);
        });
        let verdict = (self.secrets.check_step(ue, &input, &work))
            .and_then(|()| self.check_settled(&input, first))
            .and_then(|()| self.check_room(ue, &input, first))
            .and_then(|()| self.check_rules(ue, &input))
            .and_then(|()| check_waits(ue, now, &input))
            .and_then(|()| check_rest(ue, now, &input, &mut work));
        self.violation = self.violation.take().or(verdict.err());
    }
}

impl Probe {
    /// For a host that may give the UE anything.
    pub fn of_unknown_network(work_buffer: usize) -> Self {
        Self { work_buffer, knows_network: false, ..Self::default() }
    }

    /// The verdict on the steps since the last call. Every answer that the UE is owed has been given.
    /// `is_storing` tells whether it is on, and has storage.
    pub fn take_verdict(&mut self, is_storing: bool) -> Verdict {
        self.violation.take().map_or(Ok(()), Err)?;
        if is_storing { self.secrets.check_slots() } else { Ok(()) }
    }

    fn note_input(&mut self, ue: &Ue, input: &Input<'_>) {
        match *input {
            Input::Request(request) => {
                let octets = match request {
                    // The header is the UE's to number.
                    Request::Send(message) => message.get(2..).unwrap_or_default(),
                    Request::SendData(data) => data.octets,
                    Request::SendGeneric { container, .. } => container,
                    _ => &[],
                };
                self.seen.push(Seen::Asked(request.kind(), octets.to_vec()));
            }
            Input::Radio(event) => self.seen.push(Seen::Radio(event)),
            Input::Authenticated(ref challenge, ref result) => {
                self.secrets.learn(challenge, result, ue.registration().cell());
            }
            _ => {}
        }
        if !ue.registration().as_ref().is_switched_on() {
            self.rules = None;
        }
    }

    fn note_output(&mut self, output: &Output<'_>) {
        match *output {
            Output::Indication(indication) => self.seen.push(Seen::Told(indication)),
            Output::Uplink { plain, .. } => self.seen.push(Seen::Sent(plain.to_vec())),
            Output::Search => self.seen.push(Seen::Search),
            Output::Select(ref selection) => self.rules = Some(ratings(selection)),
            Output::Store(record) => self.secrets.store(record),
            _ => {}
        }
    }

    /// The UE's own loop has not reached its bound.
    fn check_settled(&self, input: &Input<'_>, first: usize) -> Verdict {
        let gives_up =
            |seen: &Seen| matches!(seen, Seen::Told(Indication::Notice(Notice::NotAtRest)));
        Invariant::Settles.demands(!self.seen[first..].iter().any(gives_up), || {
            format!("it says that it is not at rest, after {input:?}")
        })
    }

    /// A work buffer of the documented size loses nothing.
    fn check_room(&self, ue: &Ue, input: &Input<'_>, first: usize) -> Verdict {
        let is_too_long = matches!(input, Input::Downlink(pdu) if pdu.len() > LONGEST);
        // The answer to a downlink may have no way out, and the network then asks again. EMM holds
        // back only one during a procedure, and may have no keys after a reject. GMM carries none of
        // SM's while it is suspended, or in limited service.
        let (eps, gprs) = (ue.state_name(System::Eps), ue.state_name(System::Gprs));
        let is_held = match (input, ue.registration().cell().map(|cell| cell.rat)) {
            (Input::Downlink(_), Some(Rat::Eutran)) => {
                eps.ends_with("-INITIATED") || eps.starts_with("EMM-DEREGISTERED")
            }
            (&Input::Downlink(&[first, ..]), _) => {
                Protocol::of(first) == Some(Protocol::Sm) && gprs != "GMM-REGISTERED.NORMAL-SERVICE"
            }
            // The cell of the challenge may have gone while the USIM worked.
            (Input::Authenticated(..), _) => true,
            _ => false,
        };
        if !self.knows_network || self.work_buffer < WHOLE_BUFFER || is_too_long || is_held {
            return Ok(());
        }
        self.seen[first..].iter().try_for_each(|seen| match seen {
            Seen::Told(Indication::Notice(
                loss @ (Notice::NotSent | Notice::Discarded(Discard::TooLong)),
            )) => Err(Invariant::Answers.broken(format!("{loss:?}, with a whole work buffer"))),
            _ => Ok(()),
        })
    }

    fn check_rules(&self, ue: &Ue, input: &Input<'_>) -> Verdict {
        let Some(told) =
            self.rules.as_ref().filter(|_| ue.registration().as_ref().is_switched_on())
        else {
            return Ok(());
        };
        let selection = ue.selection();
        Place::all().zip(told).try_for_each(|(place, told)| {
            let now = selection.suitability(&place.cell());
            Invariant::TellsRadio.demands(now == *told, || {
                format!("{place:?} has become {now:?} with no word, after {input:?}")
            })
        })
    }
}

fn ratings(selection: &Selection<'_>) -> Vec<Suitability> {
    Place::all().map(|place| selection.suitability(&place.cell())).collect()
}

fn check_waits(ue: &Ue, now: Instant, input: &Input<'_>) -> Verdict {
    for system in SYSTEMS {
        let Some(wait) = ue.waiting_for(system) else { continue };
        let runs = match wait.obstacle {
            // The network may deactivate these, so that they never expire (TS 24.301 6.5.1.4).
            Obstacle::Timer(Timer::T3396 | Timer::BackOff) if wait.end.is_none() => true,
            Obstacle::Timer(timer) => ue.timers().any(|(running, _)| running == timer),
            _ => true,
        };
        Invariant::NamesItsWait.demands(runs && wait.end.is_none_or(|end| end > now), || {
            format!("{system:?} has {wait:?} at {now:?}, after {input:?}")
        })?;
    }
    Ok(())
}

fn check_rest(ue: &Ue, now: Instant, input: &Input<'_>, work: &mut [u8]) -> Verdict {
    let (mut woken, mut outputs) = (ue.clone(), vec![]);
    woken.step(now, &Input::Wake, work, &mut Software, &mut |output: Output<'_>| {
        outputs.push(format!("{output:?}"));
    });
    let is_due = ue.next_deadline().is_some_and(|deadline| deadline <= now);
    Invariant::Rests.demands(woken == *ue && outputs.is_empty() && !is_due, || {
        let (before, after) = (format!("{ue:#?}"), format!("{woken:#?}"));
        let change = before.lines().zip(after.lines()).find(|(before, after)| before != after);
        let change = change.map(|(before, after)| (before.trim(), after.trim()));
        format!("a wake gives {outputs:?} and changes {change:?}, after {input:?}")
    })
}

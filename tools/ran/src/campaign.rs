//! Takes each UE through attach, hold and detach, a few at a time.

use std::io;

use ue_nas::{Duration, Input, Instant, Reason, Request, Stat, System};

use super::{Enodeb, Entry, Fleet, Happening, Phone, Summary};

/// How often pacing, timeouts and an interruption are looked at.
const TICK: Duration = Duration::from_millis(20);
const DETACH_TIME: Duration = Duration::from_secs(5);

/// How many attaches to make, and how fast.
#[derive(Clone, Copy, Debug)]
pub struct Pace {
    /// How often each UE attaches.
    pub cycles: u32,
    /// The most UEs to be attaching or detaching at once.
    pub parallel: usize,
    /// The least time between the starts of two attaches.
    pub interval: Duration,
    /// How long a UE stays attached; `None` for until the campaign is stopped.
    pub hold: Option<Duration>,
    /// How long an attach may take, with the UE's own retries.
    pub timeout: Duration,
    /// How long after an attach the eNodeB asks for a release, if it does.
    pub idle: Option<Duration>,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Waiting,
    Attaching(Instant),
    Attached { since: Instant, is_released: bool },
    Detaching(Instant),
    Done,
}

/// UEs on their way through their cycles. One that fails goes no further.
pub struct Campaign {
    fleet: Fleet<Enodeb>,
    pace: Pace,
    /// Each UE's stage, and the attaches it has begun.
    stages: Vec<(Stage, u32)>,
    busy: usize,
    next_attach: Instant,
    is_stopping: bool,
    is_holding: bool,
    summary: Summary,
}

impl Campaign {
    /// With every UE still off.
    pub fn new(fleet: Fleet<Enodeb>, pace: Pace) -> Self {
        Self {
            stages: vec![(Stage::Waiting, 0); fleet.phones.len()],
            fleet,
            pace,
            busy: 0,
            next_attach: Instant::ZERO,
            is_stopping: false,
            is_holding: false,
            summary: Summary::default(),
        }
    }

    /// Begins no more attaches, and detaches every UE.
    pub fn stop(&mut self) {
        self.is_stopping = true;
    }

    /// Goes on for a moment, and returns what happened.
    pub fn turn(&mut self) -> io::Result<Vec<Entry>> {
        self.fleet.turn(TICK)?;
        for index in 0..self.stages.len() {
            let is_busy = |stage| matches!(stage, Stage::Attaching(_) | Stage::Detaching(_));
            let (before, after) = (self.stages[index].0, self.advance(index));
            self.stages[index].0 = after;
            self.busy = self.busy + usize::from(is_busy(after)) - usize::from(is_busy(before));
        }
        self.announce_hold();
        Ok(self.fleet.take_ladder())
    }

    /// The summary, once every UE is done.
    pub fn result(&self) -> Option<&Summary> {
        self.stages.iter().all(|(stage, _)| *stage == Stage::Done).then_some(&self.summary)
    }

    fn announce_hold(&mut self) {
        let stages = || self.stages.iter().map(|(stage, _)| stage);
        let attached = stages().filter(|stage| matches!(stage, Stage::Attached { .. })).count();
        let is_settled = self.busy == 0 && stages().all(|stage| *stage != Stage::Waiting);
        if is_settled && attached > 0 && self.pace.hold.is_none() && !self.is_holding {
            self.is_holding = true;
            let text = format!("{attached} of {} attached; Ctrl-C detaches", self.stages.len());
            self.fleet.log(None, Happening::Note(text));
        }
    }

    fn advance(&mut self, index: usize) -> Stage {
        let (now, (stage, attaches)) = (self.fleet.now(), self.stages[index]);
        let has_room = self.busy < self.pace.parallel;
        let is_held = |since| self.pace.hold.is_none_or(|hold| now < since + hold);
        let is_idle = |since| self.pace.idle.is_some_and(|idle| now >= since + idle);
        match stage {
            Stage::Waiting if self.is_stopping || attaches == self.pace.cycles => Stage::Done,
            Stage::Waiting if has_room && now >= self.next_attach => self.attach(index, now),
            Stage::Attaching(since) => self.await_attach(index, since, now),
            Stage::Attached { since, .. } if has_room && (self.is_stopping || !is_held(since)) => {
                self.detach(index, now)
            }
            Stage::Attached { since, is_released: false } if is_idle(since) => {
                self.fleet.network.release(index);
                Stage::Attached { since, is_released: true }
            }
            Stage::Detaching(since) => self.await_detach(index, since, now),
            _ => stage,
        }
    }

    fn attach(&mut self, index: usize, now: Instant) -> Stage {
        match self.stages[index].1 {
            0 => self.fleet.switch_on(index),
            _ => self.fleet.give(index, Input::Request(Request::Attach)),
        }
        self.stages[index].1 += 1;
        self.summary.attaches_begun += 1;
        self.next_attach = now + self.pace.interval;
        Stage::Attaching(now)
    }

    fn await_attach(&mut self, index: usize, since: Instant, now: Instant) -> Stage {
        let phone = &self.fleet.phones[index];
        if phone.ue.status(System::Eps).has_service() {
            return self.attached(index, now - since, now);
        }
        let cause = match refusal(phone) {
            Some(cause) => cause,
            None if self.is_stopping => "interrupted while attaching".into(),
            None if now < since + self.pace.timeout => return Stage::Attaching(since),
            None if !self.fleet.network.is_up() => "the MME could not be reached".into(),
            None => format!("not attached within {}", self.pace.timeout),
        };
        self.fail(index, cause)
    }

    fn attached(&mut self, index: usize, latency: Duration, now: Instant) -> Stage {
        let phone = &self.fleet.phones[index];
        let granted = |bearer: ue_nas::session::Bearer<'_>| {
            Some(format!("{} on {}", bearer.address()?, bearer.apn()))
        };
        let address = phone.ue.sessions().bearers().find_map(granted).unwrap_or("none".into());
        let text = format!("attached in {} ms: {address}", latency.as_millis());
        self.summary.addresses.insert(phone.imsi.to_string(), address);
        self.summary.latencies.push(latency);
        self.fleet.log(Some(index), Happening::Note(text));
        Stage::Attached { since: now, is_released: false }
    }

    fn detach(&mut self, index: usize, now: Instant) -> Stage {
        let status = self.fleet.phones[index].ue.status(System::Eps);
        if !status.has_service() {
            return self.fail(index, format!("attached, but later {status}"));
        }
        if !self.fleet.network.is_up() {
            return self.fail(index, "the MME could not be reached for the detach".into());
        }
        self.fleet.give(index, Input::Request(Request::Detach));
        Stage::Detaching(now)
    }

    fn await_detach(&mut self, index: usize, since: Instant, now: Instant) -> Stage {
        let state = self.fleet.phones[index].ue.state_name(System::Eps);
        let is_late = now >= since + DETACH_TIME;
        if !state.starts_with("EMM-DEREGISTERED.") && is_late {
            return self.fail(index, format!("no answer to the detach within {DETACH_TIME}"));
        }
        // The next attach gets a connection of its own, if the MME releases this one.
        if self.fleet.network.is_connected(index) && !is_late {
            return Stage::Detaching(since);
        }
        if !self.fleet.network.is_up() {
            return self.fail(index, "the MME was lost during the detach".into());
        }
        self.summary.detaches += 1;
        Stage::Waiting
    }

    fn fail(&mut self, index: usize, cause: String) -> Stage {
        self.fleet.log(Some(index), Happening::Warning(cause.clone()));
        *self.summary.failures.entry(cause).or_default() += 1;
        self.fleet.give(index, Input::PowerOff);
        Stage::Done
    }
}

/// Why the network and the UE have refused each other, if they have.
fn refusal(phone: &Phone) -> Option<String> {
    let status = phone.ue.status(System::Eps);
    let has_ended = status.stat == Stat::Denied || phone.barred_until.is_some();
    Some(match status.cause {
        _ if has_ended && phone.saw_mac_failure => {
            "the network's challenge does not fit K and OPc".into()
        }
        Some(cause) => Reason::Rejected(cause).to_string(),
        None if phone.barred_until.is_some() => "the network failed authentication".into(),
        None if has_ended => "the network rejected the authentication".into(),
        None => return None,
    })
}

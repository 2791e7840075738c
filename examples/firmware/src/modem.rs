//! What a modem does around the UE: give it an input, then answer its outputs one by one.

use heapless::{Deque, Vec};
use ue_nas::security::{SoftUsim, Software};
use ue_nas::{
    Cell, Challenge, Domain, Duration, Host, Input, Instant, Output, RadioEvent, Release,
    ReleaseCause, Suitability, Ue, work_buffer_size,
};

use crate::tower::{Answer, Pdu, Tower};

/// An output that needs an answer. The answer waits until the UE's call has returned.
#[allow(clippy::large_enum_variant)] // There is no heap to box on.
enum Job {
    Send { pdu: Pdu, domain: Domain, connect: bool },
    Search,
    Select,
    Authenticate(Challenge),
    Store,
}

struct Jobs(Deque<Job, 8>);

impl Host for Jobs {
    fn output(&mut self, output: Output<'_>) {
        #[cfg(feature = "log")]
        log(output);
        let job = match output {
            Output::Uplink { pdu, domain, establishment, .. } => {
                let Ok(pdu) = Vec::from_slice(pdu) else { crate::exit(false) };
                Job::Send { pdu, domain, connect: establishment.is_some() }
            }
            Output::Search => Job::Search,
            Output::Select(_) => Job::Select,
            Output::Authenticate(challenge) => Job::Authenticate(challenge),
            // A real modem writes the record to the older of two flash slots.
            Output::Store(_) => Job::Store,
            _ => return,
        };
        if self.0.push_back(job).is_err() {
            crate::exit(false);
        }
    }
}

#[cfg(feature = "log")]
fn log(output: Output<'_>) {
    match output {
        Output::Uplink { plain, .. } => defmt::info!("-> {=[u8]:02x}", plain),
        Output::Indication(indication) => defmt::info!("{}", indication),
        Output::Trace(trace) => defmt::info!("{}", trace),
        _ => {}
    }
}

/// Calls the UE. The footprint benchmark puts its own in place of [`step`], to measure the stack.
pub type Step = fn(&mut Ue, Instant, &Input<'_>, &mut [u8], &mut dyn Host);

/// Calls the UE, with ciphering in software.
pub fn step(ue: &mut Ue, now: Instant, input: &Input<'_>, work: &mut [u8], host: &mut dyn Host) {
    ue.step(now, input, work, &mut Software, host);
}

/// A UE with its radio, USIM and clock.
pub struct Modem<'a> {
    pub ue: &'a mut Ue,
    pub tower: Tower,
    pub now: Instant,
    cell: Cell,
    usim: SoftUsim,
    step: Step,
    jobs: Jobs,
    work: [u8; work_buffer_size(0)],
}

impl<'a> Modem<'a> {
    pub fn new(ue: &'a mut Ue, cell: Cell, step: Step) -> Self {
        let tower = Tower::new();
        let usim = SoftUsim::new(tower.credentials);
        let (jobs, work) = (Jobs(Deque::new()), [0; _]);
        Self { ue, tower, now: Instant::ZERO, cell, usim, step, jobs, work }
    }

    /// Gives the UE an input, and answers it until it has nothing more to say.
    pub fn give(&mut self, input: Input<'_>) {
        self.tell(input);
        while let Some(job) = self.jobs.0.pop_front() {
            match job {
                Job::Send { pdu, domain, connect } => self.send(&pdu, domain, connect),
                Job::Search => self.tell(Input::Found(&[self.cell])),
                Job::Select => self.camp(),
                Job::Authenticate(challenge) => {
                    let result = self.usim.authenticate(&challenge.rand, challenge.autn.as_ref());
                    self.tell(Input::Authenticated(challenge, result));
                }
                Job::Store => self.tell(Input::Stored),
            }
        }
    }

    /// Sleeps, waking the UE only at its deadlines.
    pub fn sleep(&mut self, time: Duration) {
        let until = self.now + time;
        while let Some(deadline) = self.ue.next_deadline().filter(|&at| at <= until) {
            self.now = deadline;
            self.give(Input::Wake);
        }
        self.now = until;
    }

    /// Leaves the cell for another.
    pub fn move_to(&mut self, cell: Cell) {
        self.cell = cell;
        self.camp();
        self.give(Input::Wake);
    }

    fn tell(&mut self, input: Input<'_>) {
        (self.step)(self.ue, self.now, &input, &mut self.work, &mut self.jobs);
    }

    fn camp(&mut self) {
        self.cell.suitable = self.ue.selection().suitability(&self.cell) == Suitability::Suitable;
        self.tell(Input::Radio(RadioEvent::Camped(self.cell)));
    }

    fn send(&mut self, pdu: &[u8], domain: Domain, connect: bool) {
        if connect {
            self.tell(Input::Radio(RadioEvent::Established(domain)));
        }
        let Some(Answer { secure, pdu, release }) = self.tower.answer(pdu, &self.cell) else {
            crate::exit(false)
        };
        if secure && self.cell.tai().is_some() {
            self.tell(Input::Radio(RadioEvent::BearersUp));
        } else if secure {
            self.tell(Input::Radio(RadioEvent::SecurityStarted(domain)));
        }
        if !pdu.is_empty() {
            self.tell(Input::Downlink(&pdu));
        }
        if release {
            let release = Release::new(ReleaseCause::Normal);
            self.tell(Input::Radio(RadioEvent::Released(domain, release)));
        }
    }
}

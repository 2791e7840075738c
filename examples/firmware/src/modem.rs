//! What a modem does around the UE: give it an input, then answer its outputs one by one.

use heapless::{Deque, Vec};
use ue_nas::security::{SoftUsim, Software};
use ue_nas::{
    Cell, Challenge, Domain, Duration, Host, Input, Instant, Output, Payload, RadioEvent, Release,
    ReleaseCause, Suitability, Ue, work_buffer_size,
};

use crate::tower::{Answer, Tower};

/// An IP packet of 1,500 octets, with the headers of the message that carries it and room to spare.
const LONGEST_PDU: usize = 1600;

/// An output that needs an answer. The answer waits until the UE's call has returned.
enum Job {
    Send { length: usize, domain: Domain, connect: bool },
    Search,
    Select,
    Authenticate(Challenge),
    Store,
}

struct Jobs {
    queue: Deque<Job, 8>,
    /// The PDUs of the jobs that send, one after another.
    uplink: Deque<u8, { 2 * LONGEST_PDU }>,
    data_received: usize,
}

impl Host for Jobs {
    fn output(&mut self, output: Output<'_>) {
        #[cfg(feature = "log")]
        log(output);
        let job = match output {
            Output::Uplink { pdu, domain, establishment, .. } => {
                for &octet in pdu {
                    if self.uplink.push_back(octet).is_err() {
                        crate::exit(false);
                    }
                }
                Job::Send { length: pdu.len(), domain, connect: establishment.is_some() }
            }
            Output::Search => Job::Search,
            Output::Select(_) => Job::Select,
            Output::Authenticate(challenge) => Job::Authenticate(challenge),
            // A real modem writes the record to the older of two flash slots.
            Output::Store(_) => Job::Store,
            // A real modem passes it to its IP stack.
            Output::Payload(Payload::UserData(_), data) => return self.data_received += data.len(),
            _ => return,
        };
        if self.queue.push_back(job).is_err() {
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
    /// A plain message that the network sends before it next releases the connection.
    pub waiting_downlink: Option<&'a [u8]>,
    cell: Cell,
    usim: SoftUsim,
    step: Step,
    jobs: Jobs,
    work: [u8; work_buffer_size(LONGEST_PDU)],
}

impl<'a> Modem<'a> {
    pub fn new(ue: &'a mut Ue, cell: Cell, step: Step) -> Self {
        let tower = Tower::new();
        let usim = SoftUsim::new(tower.credentials);
        let jobs = Jobs { queue: Deque::new(), uplink: Deque::new(), data_received: 0 };
        let now = Instant::ZERO;
        Self { ue, tower, now, waiting_downlink: None, cell, usim, step, jobs, work: [0; _] }
    }

    /// The octets of user data that have come so far.
    pub fn data_received(&self) -> usize {
        self.jobs.data_received
    }

    /// Gives the UE an input, and answers it until it has nothing more to say.
    pub fn give(&mut self, input: Input<'_>) {
        self.tell(input);
        while let Some(job) = self.jobs.queue.pop_front() {
            match job {
                Job::Send { length, domain, connect } => self.send(length, domain, connect),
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

    fn send(&mut self, length: usize, domain: Domain, connect: bool) {
        let mut pdu = Vec::<u8, LONGEST_PDU>::new();
        for _ in 0..length {
            if self.jobs.uplink.pop_front().is_none_or(|octet| pdu.push(octet).is_err()) {
                crate::exit(false);
            }
        }
        if connect {
            self.tell(Input::Radio(RadioEvent::Established(domain)));
        }
        let Some(Answer { secure, pdu, release }) = self.tower.answer(&pdu, &self.cell) else {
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
            if let Some(message) = self.waiting_downlink.take()
                && let Some(pdu) = self.tower.protect_in(message, &mut [0; LONGEST_PDU])
            {
                self.tell(Input::Downlink(pdu));
            }
            let release = Release::new(ReleaseCause::Normal);
            self.tell(Input::Radio(RadioEvent::Released(domain, release)));
        }
    }
}

//! One UE with its USIM, its radio and the network's record of it.

use heapless::Deque;
use ue_nas::identity::{Plmn, Tai};
use ue_nas::security::{SoftUsim, Software};
use ue_nas::{
    Cell, Challenge, Config, Domain, Input, Instant, Output, RadioEvent, Rat, Rats, Release,
    ReleaseCause, Suitability, Ue, work_buffer_size,
};

use crate::tower::{Answer, Pdu, Tower};

pub const HOME: Cell = Cell::eutran(Tai::new(Plmn::new(1, 1, 2), 1));

/// Everything outside the phone.
pub trait World {
    /// The answer to an uplink PDU, or `None` if the connection fails.
    fn answer(&mut self, tower: &mut Tower, pdu: &[u8]) -> Option<Answer>;

    /// The one cell in reach.
    fn cell(&self) -> Cell {
        HOME
    }

    /// Called before each input.
    fn watch(&mut self, _: &Ue, _: Instant, _: &Input<'_>) {}
}

/// An output that needs an answer.
#[allow(clippy::large_enum_variant)] // Most jobs are the large one.
enum Job {
    Send { pdu: Pdu, connect: bool },
    Search,
    Select,
    Authenticate(Challenge),
}

pub struct Phone {
    pub ue: Ue,
    pub usim: SoftUsim,
    pub tower: Tower,
}

impl Phone {
    pub fn new(seed: u32) -> Self {
        let (mut config, tower) = (Config::new(), Tower::new());
        (config.rats, config.seed) = (Rats::only(Rat::Eutran), seed);
        Self { ue: Ue::new(config), usim: SoftUsim::new(tower.credentials), tower }
    }

    /// Gives the UE an input, and answers it until it has nothing more to say.
    pub fn give(&mut self, now: Instant, input: Input<'_>, world: &mut dyn World) {
        let mut call = Call { phone: self, world, now, jobs: Deque::new(), work: [0; _] };
        call.tell(input);
        while let Some(job) = call.jobs.pop_front() {
            call.answer(job);
        }
    }
}

struct Call<'a> {
    phone: &'a mut Phone,
    world: &'a mut dyn World,
    now: Instant,
    jobs: Deque<Job, 4>,
    work: [u8; work_buffer_size(0)],
}

impl Call<'_> {
    fn tell(&mut self, input: Input<'_>) {
        self.world.watch(&self.phone.ue, self.now, &input);
        let mut host = |output: Output<'_>| {
            let job = match output {
                Output::Uplink { pdu, establishment, .. } => Job::Send {
                    pdu: Pdu::from_slice(pdu).expect("a short PDU"),
                    connect: establishment.is_some(),
                },
                Output::Search => Job::Search,
                Output::Select(_) => Job::Select,
                Output::Authenticate(challenge) => Job::Authenticate(challenge),
                _ => return,
            };
            assert!(self.jobs.push_back(job).is_ok(), "too many outputs await an answer");
        };
        self.phone.ue.step(self.now, &input, &mut self.work, &mut Software, &mut host);
    }

    fn answer(&mut self, job: Job) {
        let mut cell = self.world.cell();
        match job {
            Job::Send { pdu, connect } => self.send(&pdu, connect),
            Job::Search => self.tell(Input::Found(&[cell])),
            Job::Select => {
                cell.suitable =
                    self.phone.ue.selection().suitability(&cell) == Suitability::Suitable;
                self.tell(Input::Radio(RadioEvent::Camped(cell)));
            }
            Job::Authenticate(challenge) => {
                let result = self.phone.usim.authenticate(&challenge.rand, challenge.autn.as_ref());
                self.tell(Input::Authenticated(challenge, result));
            }
        }
    }

    fn send(&mut self, pdu: &[u8], connect: bool) {
        let released = |cause| Input::Radio(RadioEvent::Released(Domain::Ps, Release::new(cause)));
        if connect {
            self.tell(Input::Radio(RadioEvent::Established(Domain::Ps)));
        }
        let Some(answer) = self.world.answer(&mut self.phone.tower, pdu) else {
            return self.tell(released(ReleaseCause::Failure));
        };
        if answer.secure {
            self.tell(Input::Radio(RadioEvent::SecurityStarted(Domain::Ps)));
        }
        if !answer.pdu.is_empty() {
            self.tell(Input::Downlink(&answer.pdu));
        }
        if answer.release {
            self.tell(released(ReleaseCause::Normal));
        }
    }
}

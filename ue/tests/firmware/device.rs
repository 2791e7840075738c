//! A host with two flash slots and its own cipher engine. It answers the UE one job at a time, so
//! that the power can fail between any two.

use std::collections::VecDeque;

use ue_nas::identity::{Plmn, Tai};
use ue_nas::security::{
    Ciphering, Engine, Inputs, Integrity, Key128, SecurityError, SoftUsim, Software,
};
use ue_nas::*;

use crate::card::Card;
use crate::network::{Answer, CREDENTIALS, HOME, Network};
use crate::slot::Slot;

const ERASED: [u8; MAX_RECORD] = [0xff; _];

/// Runs the algorithms in software, and notes what it was asked.
#[derive(Default)]
pub struct Hardware {
    pub is_broken: bool,
    /// The key and COUNT of each uplink MAC.
    pub uplink_macs: Vec<(Key128, u32)>,
    pub downlink_macs: usize,
    pub ciphered: usize,
}

impl Engine for Hardware {
    fn cipher(
        &mut self,
        algorithm: Ciphering,
        inputs: &Inputs<'_>,
        data: &mut [u8],
    ) -> Result<(), SecurityError> {
        self.ciphered += 1;
        Software.cipher(algorithm, inputs, data)
    }

    fn mac(
        &mut self,
        algorithm: Integrity,
        inputs: &Inputs<'_>,
        message: &[u8],
    ) -> Result<[u8; 4], SecurityError> {
        match inputs.direction() {
            _ if self.is_broken => return Err(SecurityError::EngineFailure),
            Direction::Uplink => self.uplink_macs.push((*inputs.key(), inputs.count())),
            Direction::Downlink => self.downlink_macs += 1,
        }
        Software.mac(algorithm, inputs, message)
    }
}

enum Job {
    Search,
    Select,
    Connect,
    Authenticate(Challenge),
    Send(Vec<u8>),
    Receive(Answer),
}

enum Flash {
    Idle,
    /// The record, and the PLMNs that were forbidden when it was made.
    Writing(Vec<u8>, Vec<Plmn>),
    Unconfirmed,
}

pub struct Device {
    pub ue: Ue,
    pub config: Config,
    pub now: Instant,
    pub network: Network,
    pub hardware: Hardware,
    pub card: Card,
    /// If there is one, it takes the place of `card`.
    pub slot: Option<Slot>,
    pub slots: [[u8; MAX_RECORD]; 2],
    /// Whether a slot is erased before it is written, as flash is and EEPROM is not.
    pub erases: bool,
    pub work: Vec<u8>,
    /// Those of the last record that was written whole.
    pub stored_forbidden_plmns: Vec<Plmn>,
    pub records: Vec<Vec<u8>>,
    /// The plain uplink messages.
    pub sent: Vec<Vec<u8>>,
    pub notices: Vec<Notice>,
    usim: SoftUsim,
    tai: Tai,
    jobs: VecDeque<Job>,
    flash: Flash,
    next_slot: usize,
}

impl Device {
    /// Without power.
    pub fn new() -> Self {
        let mut config = Config::new();
        (config.storage, config.rats) = (true, Rats::only(Rat::Eutran));
        Self {
            ue: Ue::new(Config::new()),
            config,
            now: Instant::ZERO,
            network: Network::default(),
            hardware: Hardware::default(),
            card: Card::default(),
            slot: None,
            slots: [ERASED; 2],
            erases: true,
            work: vec![0; work_buffer_size(0)],
            stored_forbidden_plmns: vec![],
            records: vec![],
            sent: vec![],
            notices: vec![],
            usim: SoftUsim::new(CREDENTIALS),
            tai: Tai::new(HOME, 1),
            jobs: VecDeque::new(),
            flash: Flash::Idle,
            next_slot: 0,
        }
    }

    /// Attaches at home.
    pub fn attached(mut self) -> Self {
        self.boot(None);
        self.give(Input::PowerOn);
        assert!(self.ue.status(System::Eps).has_service(), "{:x?}", self.sent);
        self
    }

    /// Starts with nothing but the flash and the card.
    pub fn boot(&mut self, time_off: Option<Duration>) {
        (self.ue, self.now, self.flash) =
            (Ue::new(self.config.clone()), Instant::ZERO, Flash::Idle);
        self.jobs.clear();
        let slots = self.slots;
        if let Some(slot) = newest_record([&slots[0], &slots[1]]) {
            self.next_slot = 1 - slot;
            self.tell(Input::restore(&slots[slot], time_off));
        }
        self.insert_card();
    }

    pub fn insert_card(&mut self) {
        if let Some(slot) = &mut self.slot {
            let contents = slot.read();
            return self.tell(Input::UsimInserted(&contents.data().unwrap()));
        }
        let context = self.card.context;
        let data = self.card.read(&context);
        self.tell(Input::UsimInserted(&data));
    }

    pub fn suspend(&mut self) -> Result<Vec<u8>, SleepError> {
        let mut record = [0; MAX_SLEEP_RECORD];
        let length = self.ue.suspend(self.now, &mut record)?;
        Ok(record[..length].to_vec())
    }

    /// Starts with a clock at zero, and offers the UE this sleep record before it is switched on.
    pub fn wake(&mut self, record: &[u8], time_asleep: Duration) -> Result<(), SleepError> {
        self.boot(Some(time_asleep));
        let result = self.ue.resume(self.now, record, time_asleep);
        self.tell(Input::PowerOn);
        result
    }

    /// Leaves a write that is under way with this many 256ths of its octets. Tells whether one was.
    pub fn tear_write(&mut self, share: u8, erase_first: bool) -> bool {
        let Flash::Writing(record, _) = &self.flash else { return false };
        let (slot, written) =
            (&mut self.slots[self.next_slot], record.len() * usize::from(share) / 256);
        if erase_first {
            *slot = ERASED;
        }
        slot[..written].copy_from_slice(&record[..written]);
        true
    }

    /// Gives an input, and leaves what the UE asks for unanswered.
    pub fn tell(&mut self, input: Input<'_>) {
        let mut stored = None;
        let host = &mut |output: Output<'_>| match output {
            Output::Uplink { pdu, plain, establishment, .. } => {
                self.sent.push(plain.to_vec());
                self.jobs.extend(establishment.map(|_| Job::Connect));
                self.jobs.push_back(Job::Send(pdu.to_vec()));
            }
            Output::Search => self.jobs.push_back(Job::Search),
            Output::Select(_) => self.jobs.push_back(Job::Select),
            Output::Authenticate(challenge) => self.jobs.push_back(Job::Authenticate(challenge)),
            Output::WriteUsim(file) => match (&mut self.slot, file) {
                (Some(slot), file) => slot.reader.write(&file).unwrap(),
                (None, UsimFile::EpsContext(context)) => self.card.ask(context),
                (None, _) => {}
            },
            Output::Store(record) => stored = Some(record.to_vec()),
            Output::Indication(Indication::Notice(notice)) => self.notices.push(notice),
            _ => {}
        };
        self.ue.step(self.now, &input, &mut self.work, &mut self.hardware, host);
        if let Some(record) = stored {
            assert!(matches!(self.flash, Flash::Idle), "two writes at once");
            self.records.push(record.clone());
            self.flash = Flash::Writing(record, self.ue.registration().forbidden_plmns().to_vec());
        }
    }

    /// Gives an input, and does all that follows from it.
    pub fn give(&mut self, input: Input<'_>) {
        self.tell(input);
        while self.work_on_flash() || self.work_on_card() || self.work_on_radio() {}
    }

    pub fn move_to(&mut self, tai: Tai) {
        self.tai = tai;
        self.forget_jobs();
        self.tell(Input::Radio(RadioEvent::NoCell));
        self.jobs.extend([Job::Select, Job::Search]);
    }

    /// Leaves the UE's requests to the radio and the USIM unanswered for good.
    pub fn forget_jobs(&mut self) {
        self.jobs.clear();
    }

    /// Takes a write one step further, if there is one.
    pub fn work_on_flash(&mut self) -> bool {
        match std::mem::replace(&mut self.flash, Flash::Idle) {
            Flash::Idle => return false,
            Flash::Writing(record, forbidden) => {
                if self.erases {
                    self.slots[self.next_slot] = ERASED;
                }
                self.slots[self.next_slot][..record.len()].copy_from_slice(&record);
                self.next_slot = 1 - self.next_slot;
                (self.flash, self.stored_forbidden_plmns) = (Flash::Unconfirmed, forbidden);
            }
            Flash::Unconfirmed => self.tell(Input::Stored),
        }
        true
    }

    /// Takes a write to the card one step further, if there is one.
    pub fn work_on_card(&mut self) -> bool {
        if let Some(slot) = &mut self.slot {
            let Some(event) = slot.exchange() else { return false };
            if let Some(nas_card::Event::EpsContextWritten(written)) = event {
                self.tell(Input::EpsContextWritten(written));
            }
            return true;
        }
        let Some(written) = self.card.take_result() else { return self.card.write() };
        self.tell(Input::EpsContextWritten(written));
        true
    }

    /// Does the next job of the radio or the USIM, if there is one.
    pub fn work_on_radio(&mut self) -> bool {
        let Some(job) = self.jobs.pop_front() else { return false };
        let mut cell = Cell::eutran(self.tai);
        match job {
            Job::Search => self.tell(Input::Found(&[cell])),
            Job::Select => {
                cell.suitable = self.ue.selection().suitability(&cell) == Suitability::Suitable;
                self.tell(Input::Radio(RadioEvent::Camped(cell)));
            }
            Job::Connect => self.tell(Input::Radio(RadioEvent::Established(Domain::Ps))),
            Job::Authenticate(challenge) => {
                let result = self.usim.authenticate(&challenge.rand, challenge.autn.as_ref());
                self.tell(Input::Authenticated(challenge, result));
            }
            Job::Send(pdu) => {
                self.jobs.extend(self.network.answer(&pdu, self.tai).into_iter().map(Job::Receive));
            }
            Job::Receive(Answer::Send(pdu)) => self.tell(Input::Downlink(&pdu)),
            Job::Receive(Answer::BearersUp) => self.tell(Input::Radio(RadioEvent::BearersUp)),
            Job::Receive(Answer::Release) => {
                let release = Release::new(ReleaseCause::Normal);
                self.tell(Input::Radio(RadioEvent::Released(Domain::Ps, release)));
            }
        }
        true
    }
}

//! What a modem does around the UE: give it an input, then answer its outputs one by one.

use heapless::{Deque, Vec};
use nas_card::{Card, Contents, Event, Rest, Sleep};
use ue_nas::security::Software;
use ue_nas::{
    Cell, Domain, Duration, Host, Indication, Input, Instant, Output, Payload, RadioEvent, Release,
    ReleaseCause, Request, SleepError, Suitability, Ue, UserData, newest_record, work_buffer_size,
};

use crate::board::{Board, SLEEP_RECORD};
use crate::exit;
use crate::test_mode::TestMode;
use crate::tower::Answer;

/// An IP packet of 1,500 octets, with the headers of the message that carries it and room to spare.
const LONGEST_PDU: usize = 1600;

/// An output that needs an answer. The answer waits until the UE's call has returned.
enum Job {
    Send { domain: Domain, connect: bool },
    Search,
    Select,
    Store,
    AnswerTester,
    LoopBack { bearer: u8 },
}

struct Jobs {
    /// Each with the length of its octets.
    queue: Deque<(Job, usize), 8>,
    /// The octets of the jobs, one after another.
    octets: Deque<u8, { 2 * LONGEST_PDU }>,
    /// The card reader keeps its own.
    card: Card,
    test_mode: TestMode,
    data_received: usize,
}

impl Jobs {
    fn push(&mut self, job: Job, octets: &[u8]) {
        let is_copied = octets.iter().all(|&octet| self.octets.push_back(octet).is_ok());
        if !is_copied || self.queue.push_back((job, octets.len())).is_err() {
            exit(false);
        }
    }

    fn pop(&mut self, octets: &mut Vec<u8, LONGEST_PDU>) -> Option<Job> {
        let (job, length) = self.queue.pop_front()?;
        octets.clear();
        for _ in 0..length {
            if self.octets.pop_front().is_none_or(|octet| octets.push(octet).is_err()) {
                exit(false);
            }
        }
        Some(job)
    }
}

impl Host for Jobs {
    fn output(&mut self, output: Output<'_>) {
        #[cfg(feature = "log")]
        log(output);
        match output {
            Output::Uplink { pdu, domain, establishment, .. } => {
                self.push(Job::Send { domain, connect: establishment.is_some() }, pdu);
            }
            Output::Search => self.push(Job::Search, &[]),
            Output::Select(_) => self.push(Job::Select, &[]),
            Output::Authenticate(challenge) => self.card.authenticate(&challenge),
            Output::WriteUsim(file) => self.card.write(&file).unwrap_or_else(|_| exit(false)),
            Output::Store(record) => self.push(Job::Store, record),
            Output::Payload(Payload::TestControl, command) => {
                if let Some(answer) = self.test_mode.follow(command) {
                    self.push(Job::AnswerTester, answer);
                }
            }
            Output::Indication(Indication::TestModeEnded) => self.test_mode = TestMode::Off,
            Output::Payload(Payload::UserData(bearer), data) => {
                if self.test_mode == TestMode::Looping {
                    self.push(Job::LoopBack { bearer }, data);
                } else {
                    // A real modem passes it to its IP stack.
                    self.data_received += data.len();
                }
            }
            _ => {}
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

/// A UE on its board.
pub struct Modem<'a> {
    pub ue: &'a mut Ue,
    pub board: &'a mut Board,
    /// The time since the processor started.
    pub now: Instant,
    /// A plain message that the network sends before it next releases the connection.
    pub waiting_downlink: Option<&'a [u8]>,
    cell: Cell,
    /// The flash slot that does not hold the newest record.
    next_slot: usize,
    step: Step,
    jobs: Jobs,
    work: [u8; work_buffer_size(LONGEST_PDU)],
}

impl<'a> Modem<'a> {
    pub fn new(ue: &'a mut Ue, board: &'a mut Board, cell: Cell, step: Step) -> Self {
        let jobs = Jobs {
            queue: Deque::new(),
            octets: Deque::new(),
            card: Card::new(),
            test_mode: TestMode::Off,
            data_received: 0,
        };
        let now = Instant::ZERO;
        Self {
            ue,
            board,
            now,
            waiting_downlink: None,
            cell,
            next_slot: 0,
            step,
            jobs,
            work: [0; _],
        }
    }

    /// Switches on: from deep sleep if the sleep record is good, and else afresh.
    pub fn start(&mut self) {
        self.restore();
        self.read_card();
        if !self.board.sleep_record.is_empty() {
            let Board { sleep_record, time_asleep, .. } = &*self.board;
            let _result = self.ue.resume(self.now, sleep_record, *time_asleep);
            #[cfg(feature = "log")]
            defmt::info!("resume: {}", _result);
        }
        self.give(Input::PowerOn);
        // The UE's write is confirmed by now, so the record is of no more use. It still holds keys.
        self.board.sleep_record.fill(0);
        self.board.sleep_record.clear();
    }

    /// Gets ready for RAM to go off until the UE's deadline, or for `longest`.
    pub fn suspend(&mut self, longest: Duration) -> Result<(), SleepError> {
        // A card with a PIN must be suspended instead, or stay on.
        if self.jobs.card.rest(Sleep::PowerSavingMode) != Rest::PowerDown {
            return Err(SleepError::Busy);
        }
        let time = self.ue.next_deadline().map_or(longest, |at| longest.min(at - self.now));
        let mut record = [0; SLEEP_RECORD];
        let length = self.ue.suspend(self.now, &mut record)?;
        self.jobs.card.power_down();
        self.board.sleep_record = Vec::from_array(record);
        self.board.sleep_record.truncate(length);
        self.board.time_asleep = time;
        self.board.sleeps += 1;
        Ok(())
    }

    /// The octets of user data that have come so far.
    pub fn data_received(&self) -> usize {
        self.jobs.data_received
    }

    /// Gives the UE an input, and answers it until it has nothing more to say.
    pub fn give(&mut self, input: Input<'_>) {
        self.tell(input);
        let mut octets = Vec::new();
        loop {
            self.serve_card(None);
            let Some(job) = self.jobs.pop(&mut octets) else { return };
            match job {
                Job::Send { domain, connect } => self.send(&octets, domain, connect),
                Job::Search => self.tell(Input::Found(&[self.cell])),
                Job::Select => self.camp(),
                Job::Store => self.store(&octets),
                Job::AnswerTester => self.tell(Input::Request(Request::SendTestControl(&octets))),
                Job::LoopBack { bearer } => {
                    self.tell(Input::Request(Request::SendData(UserData::new(bearer, &octets))));
                }
            }
        }
    }

    /// Sleeps with RAM on, waking the UE only at its deadlines.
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

    fn restore(&mut self) {
        let [first, second] = &self.board.slots;
        let Some(newest) = newest_record([first, second]) else { return };
        self.next_slot = 1 - newest;
        let record = if newest == 0 { first } else { second };
        let input = Input::restore(record, None);
        (self.step)(self.ue, self.now, &input, &mut self.work, &mut self.jobs);
    }

    fn store(&mut self, record: &[u8]) {
        match (self.board.slots.get_mut(self.next_slot), Vec::from_slice(record)) {
            (Some(slot), Ok(record)) => *slot = record,
            _ => exit(false),
        }
        self.next_slot ^= 1;
        self.tell(Input::Stored);
    }

    /// Out of line, since only the reading needs room for the contents.
    #[inline(never)]
    fn read_card(&mut self) {
        self.board.card.reset();
        self.jobs.card.open();
        self.serve_card(Some(&mut Contents::new()));
    }

    /// Passes APDUs between the reader and the card, until the reader has no more.
    fn serve_card(&mut self, mut contents: Option<&mut Contents>) {
        while let Some(command) = self.jobs.card.command() {
            let response = self.board.card.exchange(command);
            match self.jobs.card.respond(response, contents.as_deref_mut()) {
                None => {}
                Some(Event::Read) => {
                    let Some(usim) = contents.as_deref().and_then(Contents::data) else {
                        exit(false)
                    };
                    self.tell(Input::UsimInserted(&usim));
                }
                Some(Event::Authenticated(challenge, result)) => {
                    self.tell(Input::Authenticated(challenge, result));
                }
                Some(Event::EpsContextWritten(written)) => {
                    self.tell(Input::EpsContextWritten(written));
                }
                // A real modem asks its user for the PIN, and reports a card that has failed.
                Some(_) => exit(false),
            }
        }
    }

    fn camp(&mut self) {
        self.cell.suitable = self.ue.selection().suitability(&self.cell) == Suitability::Suitable;
        self.tell(Input::Radio(RadioEvent::Camped(self.cell)));
    }

    fn send(&mut self, pdu: &[u8], domain: Domain, connect: bool) {
        if connect {
            self.tell(Input::Radio(RadioEvent::Established(domain)));
        }
        let Some(Answer { secure, pdu, release }) = self.board.tower.answer(pdu, &self.cell) else {
            exit(false)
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
                && let Some(pdu) = self.board.tower.protect_in(message, &mut [0; LONGEST_PDU])
            {
                self.tell(Input::Downlink(pdu));
            }
            let release = Release::new(ReleaseCause::Normal);
            self.tell(Input::Radio(RadioEvent::Released(domain, release)));
        }
    }
}

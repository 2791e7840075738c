//! The host of any number of UEs: their clock, USIMs, storage and cell selection.

use std::collections::VecDeque;
use std::{io, mem, time};

use nas_sim::words::Word;
use ue_nas::security::AuthenticationResult;
use ue_nas::{Cell, Challenge, Direction, Duration, Input, Instant, Output, PagingIdentity};
use ue_nas::{RadioEvent, RadioRequest, Suitability, Ue, UsimData};

use super::{Carried, Entry, Event, Happening, Phone, RadioNetwork, Uplink};

/// How long a cell whose network failed authentication stays barred (TS 36.304 5.3.1).
const BARRED_TIME: Duration = Duration::from_secs(300);

/// An output whose answer waits until the UE's call has returned.
enum Job {
    Search,
    Select,
    Authenticate(Challenge),
    Store(Vec<u8>),
    BarCell,
}

/// UEs on one radio network, on the real clock.
pub struct Fleet<N> {
    /// The radio network.
    pub network: N,
    /// The UEs, each known by its place here.
    pub phones: Vec<Phone>,
    began: time::Instant,
    skipped: Duration,
    ladder: Vec<Entry>,
}

impl<N: RadioNetwork> Fleet<N> {
    /// Starts the clock.
    pub fn new(network: N, phones: Vec<Phone>) -> Self {
        let began = time::Instant::now();
        Self { network, phones, began, skipped: Duration::ZERO, ladder: vec![] }
    }

    /// The UEs' time.
    pub fn now(&self) -> Instant {
        Instant::from_millis(self.began.elapsed().as_millis() as u64) + self.skipped
    }

    /// Puts the UEs' clock ahead of the core's, to reach a long timer.
    pub fn skip(&mut self, time: Duration) {
        self.skipped = self.skipped + time;
    }

    /// What has happened since the last call.
    pub fn take_ladder(&mut self) -> Vec<Entry> {
        mem::take(&mut self.ladder)
    }

    /// Boots a UE afresh, with nothing but its stored record and its USIM.
    pub fn switch_on(&mut self, index: usize) {
        let phone = &mut self.phones[index];
        phone.ue = Ue::new(phone.ue.config().clone());
        let mut card = UsimData::new(phone.imsi);
        if phone.imsi.plmn(3) == phone.cell.plmn {
            card.mnc_digits = 3;
        }
        if let Some(record) = phone.record.clone() {
            self.give(index, Input::restore(&record, None));
        }
        self.give(index, Input::UsimInserted(&card));
        self.give(index, Input::PowerOn);
    }

    /// Puts a UE on another cell.
    pub fn move_to(&mut self, index: usize, cell: Cell) {
        self.phones[index].cell = cell;
        self.give(index, Input::Radio(self.camping(index)));
    }

    /// Gives a UE an input, and answers it until only the network can.
    pub fn give(&mut self, index: usize, input: Input<'_>) {
        let mut jobs = VecDeque::new();
        self.tell(index, input, &mut jobs);
        while let Some(job) = jobs.pop_front() {
            self.answer(index, job, &mut jobs);
        }
        let phone = &mut self.phones[index];
        phone.deadline = phone.ue.next_deadline().into_iter().chain(phone.barred_until).min();
    }

    /// Waits up to `patience` for the network or a timer, and lets the UEs act.
    pub fn turn(&mut self, patience: Duration) -> io::Result<()> {
        let now = self.now();
        let deadlines = self.phones.iter().filter_map(|phone| phone.deadline);
        let patience = deadlines.fold(now + patience, Instant::min).max(now) - now;
        for event in self.network.poll(time::Duration::from_millis(patience.as_millis()))? {
            self.pass_on(event);
        }
        let now = self.now();
        for index in 0..self.phones.len() {
            let phone = &mut self.phones[index];
            if phone.barred_until.take_if(|until| *until <= now).is_some() {
                self.give(index, Input::Radio(self.camping(index)));
            } else if phone.deadline.is_some_and(|deadline| deadline <= now) {
                self.give(index, Input::Wake);
            }
        }
        Ok(())
    }

    pub(super) fn log(&mut self, index: Option<usize>, what: Happening) {
        let imsi = index.map(|index| self.phones[index].imsi);
        self.ladder.push(Entry { at: self.now(), imsi, what });
    }

    fn pass_on(&mut self, event: Event) {
        match event {
            Event::Radio(index, event) => {
                if let RadioEvent::Released(_, release) = event {
                    self.log(Some(index), Happening::Released(release.cause));
                }
                self.give(index, Input::Radio(event));
            }
            Event::Downlink(index, pdu) => {
                let mut out = vec![0; pdu.len()];
                let Phone { ue, cell, .. } = &self.phones[index];
                let plain = ue.peek(&pdu, &mut out).unwrap_or(&pdu);
                self.log(Some(index), carried(Direction::Downlink, cell, &pdu, plain));
                self.give(index, Input::Downlink(&pdu));
            }
            Event::Paged(paging) => {
                let identity = match paging.identity {
                    PagingIdentity::Imsi(imsi) => format!("IMSI {imsi}"),
                    PagingIdentity::Tmsi(tmsi) => format!("TMSI {tmsi}"),
                    other => other.word().into(),
                };
                self.log(None, Happening::Note(format!("paging for {identity}")));
                for index in 0..self.phones.len() {
                    self.give(index, Input::Radio(RadioEvent::Paged(paging)));
                }
            }
            Event::Note(index, text) => self.log(index, Happening::Note(text)),
            Event::Warning(index, text) => self.log(index, Happening::Warning(text)),
        }
    }

    fn camping(&self, index: usize) -> RadioEvent {
        let Phone { ue, cell, barred_until, .. } = &self.phones[index];
        let mut cell = *cell;
        cell.suitable = ue.selection().suitability(&cell) == Suitability::Suitable;
        if barred_until.is_some() { RadioEvent::NoCell } else { RadioEvent::Camped(cell) }
    }

    fn answer(&mut self, index: usize, job: Job, jobs: &mut VecDeque<Job>) {
        let now = self.now();
        let phone = &mut self.phones[index];
        match job {
            Job::Search => {
                let cell = phone.barred_until.is_none().then_some(phone.cell);
                self.tell(index, Input::Found(cell.as_slice()), jobs);
            }
            Job::Select => self.tell(index, Input::Radio(self.camping(index)), jobs),
            Job::Authenticate(challenge) => {
                let result = phone.usim.authenticate(&challenge.rand, challenge.autn.as_ref());
                phone.saw_mac_failure = result == AuthenticationResult::MacFailure;
                self.tell(index, Input::Authenticated(challenge, result), jobs);
            }
            Job::Store(record) => {
                phone.record = Some(record);
                self.tell(index, Input::Stored, jobs);
            }
            Job::BarCell => {
                phone.barred_until = Some(now + BARRED_TIME);
                self.tell(index, Input::Radio(RadioEvent::NoCell), jobs);
            }
        }
    }

    fn tell(&mut self, index: usize, input: Input<'_>, jobs: &mut VecDeque<Job>) {
        let at = self.now();
        let Phone { ue, imsi, cell, .. } = &mut self.phones[index];
        let mut log = |what| self.ladder.push(Entry { at, imsi: Some(*imsi), what });
        ue.handle(at, input, &mut |output: Output<'_>| match output {
            Output::Uplink { pdu, plain, establishment, .. } => {
                log(carried(Direction::Uplink, cell, pdu, plain));
                self.network.send(index, Uplink { pdu: pdu.to_vec(), cell: *cell, establishment });
            }
            Output::Search => jobs.push_back(Job::Search),
            Output::Select(_) => jobs.push_back(Job::Select),
            Output::Authenticate(challenge) => jobs.push_back(Job::Authenticate(challenge)),
            Output::Store(record) => jobs.push_back(Job::Store(record.to_vec())),
            Output::Radio(RadioRequest::BarCell) => jobs.push_back(Job::BarCell),
            Output::Radio(request) => self.network.request(index, request),
            Output::Indication(indication) => log(Happening::Indication(indication)),
            Output::Trace(trace) => log(Happening::Trace(trace)),
            _ => {}
        });
    }
}

fn carried(direction: Direction, cell: &Cell, pdu: &[u8], plain: &[u8]) -> Happening {
    Happening::Message(Carried { direction, rat: cell.rat, pdu: pdu.into(), plain: plain.into() })
}

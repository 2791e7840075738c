//! An MS under test. Messages are octets written from the tables of TS 24.008 9.2.

#![allow(dead_code)] // Each test file uses a part.

use std::collections::VecDeque;

use nas_core::Direction;
use nas_core::facts::{AttemptCounter, Facts};
use nas_core::host::*;
use nas_core::identity::{CsgId, Lai, Tmsi};
use nas_core::machine::{Check, Registration, Signal};
use nas_core::message::Message;
use nas_core::security::{Credentials, Key128, SoftUsim};
use nas_mm::{Action, Event, Standalone, State, transition};
use nas_timers::{Duration, Instant, Timer};

pub const IMSI: &str = "001010123456789";
pub const IMSI_IE: &str = "080910101032547698";
pub const TMSI: Tmsi = Tmsi::new(1);
pub const TMSI_IE: &str = "05f400000001";
/// The MS roams in 001-02, so that its PLMN may be forbidden.
pub const LAI_1: &str = "00f1200001";
pub const LAI_2: &str = "00f1200002";
pub const CREDENTIALS: Credentials =
    Credentials::milenage(Key128::new([1; 16]), Key128::new([2; 16]));

pub fn lai(lac: u16) -> Lai {
    Lai::new("001-02".parse().unwrap(), lac)
}

pub fn utran(lac: u16) -> Cell {
    let mut cell = Cell::utran(format!("001-02:{lac}:1").parse().unwrap());
    cell.id = lac.into();
    cell
}

pub fn geran(lac: u16) -> Cell {
    let mut cell = utran(lac);
    cell.rat = Rat::Geran;
    cell
}

pub fn csg_cell(lac: u16) -> Cell {
    let mut cell = utran(lac);
    cell.csg = Some(CsgId::new(7));
    cell
}

pub fn usim() -> UsimData<'static> {
    UsimData::new(IMSI.parse().unwrap())
}

pub fn secs(seconds: u32) -> Duration {
    Duration::from_secs(seconds)
}

pub struct Ms {
    pub mm: Standalone,
    pub is_on: bool,
    pub now: Instant,
    pub sent: VecDeque<(String, Option<EstablishmentCause>)>,
    pub told: Vec<Indication>,
    pub payloads: Vec<(Payload, String)>,
    pub radio: Vec<RadioRequest>,
    pub signals: Vec<Signal>,
    pub challenges: usize,
    card: SoftUsim,
    sqn: u64,
    integrity: bool,
}

impl Ms {
    /// Switched on with this USIM, and on no cell yet.
    pub fn with(usim: &UsimData<'_>) -> Self {
        let mut config = Config::new();
        config.mode = Mode::Cs;
        config.imeisv = "3512340000000107".parse().unwrap();
        Self::configured(config, usim)
    }

    pub fn configured(config: Config, usim: &UsimData<'_>) -> Self {
        let mut ms = Self {
            mm: Standalone::new(config),
            is_on: false,
            now: Instant::ZERO,
            sent: VecDeque::new(),
            told: Vec::new(),
            payloads: Vec::new(),
            radio: Vec::new(),
            signals: Vec::new(),
            challenges: 0,
            card: SoftUsim::new(CREDENTIALS),
            sqn: 0,
            integrity: false,
        };
        ms.step(Event::UsimInserted(usim));
        ms.step(Event::PowerOn);
        ms
    }

    /// Idle and updated on `cell`, with TMSI 1, key set 3 and the equivalent PLMN 001-03.
    pub fn updated_with(usim: &UsimData<'_>, cell: Cell) -> Self {
        let mut ms = Self::with(usim);
        ms.camp(cell);
        ms.expect("0508 70 *");
        ms.authenticate();
        ms.secure();
        let lai = hex::encode(cell.lai().unwrap().to_octets());
        ms.receive(&format!("0502 {lai} 17{TMSI_IE} 4a0300f130"));
        ms.expect("059b");
        ms.release();
        ms.told.clear();
        ms.radio.clear();
        ms.signals.clear();
        ms
    }

    pub fn updated(cell: Cell) -> Self {
        Self::updated_with(&usim(), cell)
    }

    /// The same on a 3G cell, with a call open.
    pub fn in_call() -> Self {
        let mut ms = Self::updated(utran(1));
        ms.request(Request::Open(CmService::Call));
        ms.expect("0524 31 *");
        ms.secure();
        assert_eq!(ms.told(), [Indication::Opened(CmService::Call)]);
        ms
    }

    pub fn step(&mut self, event: Event<'_>) {
        let (mm, actions) = transition(self.mm.clone(), self.now, event);
        self.mm = mm;
        assert!(!actions.is_truncated());
        match event {
            Event::PowerOn => self.is_on = true,
            Event::PowerOff => self.is_on = false,
            _ => {}
        }
        let mut challenge = None;
        for action in actions.iter() {
            match action {
                Action::Send(uplink) => {
                    let cause = uplink.establishment.map(|establishment| establishment.cause);
                    self.integrity &= cause.is_none();
                    self.sent.push_back((hex::encode(uplink.message.octets()), cause));
                }
                Action::Indicate(indication) => self.told.push(indication),
                Action::Payload(kind, octets) => self.payloads.push((kind, hex::encode(octets))),
                Action::Radio(request) => self.radio.push(request),
                Action::Signal(signal) => self.signals.push(signal),
                Action::Authenticate(asked) => challenge = Some(asked),
                _ => {}
            }
        }
        if let Some(challenge) = challenge {
            self.challenges += 1;
            let result = self.card.authenticate(&challenge.rand, challenge.autn.as_ref());
            self.step(Event::Authenticated(&challenge, &result));
        }
    }

    pub fn radio_event(&mut self, event: RadioEvent) {
        self.step(Event::Radio(&event));
    }

    pub fn camp(&mut self, cell: Cell) {
        self.radio_event(RadioEvent::Camped(cell));
    }

    pub fn request(&mut self, request: Request<'_>) {
        self.step(Event::Request(request));
    }

    pub fn page(&mut self, identity: PagingIdentity) {
        self.radio_event(RadioEvent::Paged(Paging::new(Domain::Cs, identity)));
    }

    /// Starts integrity protection, or in 2G ciphering.
    pub fn secure(&mut self) {
        self.integrity = self.data().cell().is_some_and(|cell| cell.rat == Rat::Utran);
        self.radio_event(RadioEvent::SecurityStarted(Domain::Cs));
    }

    pub fn end(&mut self, cause: ReleaseCause) {
        self.radio_event(RadioEvent::Released(Domain::Cs, Release::new(cause)));
    }

    pub fn release(&mut self) {
        self.end(ReleaseCause::Normal);
    }

    pub fn release_with_wait(&mut self, seconds: u32) {
        let mut release = Release::new(ReleaseCause::Normal);
        release.extended_wait = Some(secs(seconds));
        self.radio_event(RadioEvent::Released(Domain::Cs, release));
    }

    pub fn receive(&mut self, message: &str) {
        self.receive_octets(&hex::decode(message.replace(' ', "")).unwrap());
    }

    pub fn receive_octets(&mut self, octets: &[u8]) {
        let check = if self.integrity { Check::PROTECTED } else { Check::PLAIN };
        match Message::decode(octets, Direction::Downlink) {
            Ok(message) => self.step(Event::Downlink(&message, check)),
            Err(error) => self.step(Event::Malformed(&error, check)),
        }
    }

    /// A fresh UMTS challenge for key set 3.
    pub fn challenge(&mut self) -> String {
        self.sqn += 32;
        let rand = u128::from(self.sqn).to_be_bytes();
        let vector = CREDENTIALS.vector(&rand, self.sqn, 0);
        format!("0512 03 {} 2010{}", hex::encode(rand), hex::encode(vector.autn()))
    }

    pub fn authenticate(&mut self) {
        let challenge = self.challenge();
        self.receive(&challenge);
        self.expect("05.4 ........ 2104 ........");
    }

    /// Moves time on, waking the MS at each of its deadlines.
    pub fn wait(&mut self, length: Duration) {
        let end = self.now + length;
        while let Some(deadline) = self.mm.next_deadline().filter(|&deadline| deadline <= end) {
            self.now = deadline;
            self.step(Event::Wake);
        }
        self.now = end;
    }

    /// Takes the next uplink message. In `pattern` a dot is any digit, and a star any rest.
    #[track_caller]
    pub fn expect(&mut self, pattern: &str) -> Option<EstablishmentCause> {
        let (sent, cause) = self.sent.pop_front().unwrap_or_else(|| panic!("no {pattern}"));
        let digits = pattern.replace([' ', '*'], "");
        let fits =
            sent.len() == digits.len() || pattern.ends_with('*') && sent.len() > digits.len();
        let agrees = digits.chars().zip(sent.chars()).all(|(want, got)| want == '.' || want == got);
        assert!(fits && agrees, "sent {sent}, not {pattern}");
        if cause.is_some() {
            self.radio_event(RadioEvent::Established(Domain::Cs));
        }
        cause
    }

    /// The message comes after exactly this long.
    #[track_caller]
    pub fn expect_after(&mut self, seconds: u32, pattern: &str) {
        self.expect_silence(secs(seconds) - Duration::from_millis(1));
        self.wait(Duration::from_millis(1));
        self.expect(pattern);
    }

    #[track_caller]
    pub fn expect_silence(&mut self, length: Duration) {
        self.wait(length);
        assert_eq!(self.sent, []);
    }

    pub fn told(&mut self) -> Vec<Indication> {
        std::mem::take(&mut self.told)
    }

    pub fn state(&self) -> State {
        self.mm.machine().state()
    }

    pub fn data(&self) -> &Registration {
        self.mm.registration()
    }

    pub fn left(&self, timer: Timer) -> Option<Duration> {
        self.data().timers().deadline(timer).map(|deadline| deadline - self.now)
    }

    pub fn running(&self) -> Vec<Timer> {
        self.data().timers().iter().map(|(timer, _)| timer).collect()
    }

    /// Whether it holds its LAI, TMSI and key set. They only ever go together.
    #[track_caller]
    pub fn has_identity(&self) -> bool {
        let location = self.data().cs_location();
        assert_eq!(location.lai.is_some(), location.tmsi.is_some());
        assert_eq!(location.lai.is_some(), self.has_key_set());
        location.lai.is_some()
    }

    pub fn status(&self) -> UpdateStatus {
        self.data().cs_location().status
    }
}

/// The few facts that these tests read and the documented API does not show.
impl Ms {
    fn facts(&self) -> &Facts {
        self.data().as_ref()
    }

    fn has_key_set(&self) -> bool {
        self.facts().key_set(Domain::Cs).is_some()
    }

    /// Whether it has an RR connection, or has asked for one.
    pub fn is_connected(&self) -> bool {
        self.facts().is_connected(Domain::Cs)
    }

    pub fn attempts(&self) -> u8 {
        self.facts().attempts(AttemptCounter::LocationUpdate)
    }
}

//! An MS that is GMM alone, driven through `transition`, with the network's side in hex.

#![allow(dead_code)] // Each test file uses a part.

use nas_core::facts::{AttemptCounter, Facts};
use nas_core::host::{
    Cell, Challenge, Config, Domain, Indication, Mode, Nmo, RadioEvent, RadioRequest, Release,
    ReleaseCause, Request, UsimData,
};
use nas_core::identity::Imsi;
use nas_core::machine::{Check, Registration, Signal};
use nas_core::message::{Direction, Message};
use nas_core::security::{Credentials, Key128, SoftUsim};
use nas_gmm::{Action, Event, Standalone, transition};
use nas_timers::{Duration, Instant, Timer};

pub const IMSI: Imsi = Imsi::new("001010123456789").unwrap();
/// Routing area 002-01:1:1, abroad, as it is on the air.
pub const RAI: &str = "00f210000101";

/// P-TMSI c0000001, signature 1, TMSI 1 and the equivalent PLMN 002-02.
pub const IDENTITIES: &str = "19000001 1805f4c0000001 2305f400000001 4a0300f220";

pub fn utran(rac: u8, nmo: Nmo) -> Cell {
    let mut cell = Cell::utran(format!("002-01:1:{rac}").parse().unwrap());
    (cell.nmo, cell.id) = (nmo, rac.into());
    cell
}

pub fn geran(rac: u8, nmo: Nmo) -> Cell {
    let mut cell = Cell::geran(utran(rac, nmo).rai().unwrap());
    (cell.nmo, cell.id) = (nmo, rac.into());
    cell
}

pub fn octets(hex: &str) -> Vec<u8> {
    hex::decode(hex.replace(' ', "")).unwrap()
}

/// Whether it answers session management's wish for a connection.
pub fn is_answer(signal: &Signal) -> bool {
    matches!(signal, Signal::ConnectionReady | Signal::ConnectionRefused(_))
}

/// The machine, the time, and all that it has done since `forget`.
#[derive(Clone, Debug)]
pub struct Ms {
    pub inner: Standalone,
    pub config: Config,
    pub is_on: bool,
    pub now: Instant,
    pub sent: Vec<Vec<u8>>,
    pub radio: Vec<RadioRequest>,
    pub signals: Vec<Signal>,
    pub indications: Vec<Indication>,
    pub delivered: Vec<Vec<u8>>,
}

impl Ms {
    /// Switched on, with a fresh USIM and no cell.
    pub fn new(mode: Mode) -> Self {
        let mut config = Config::new();
        config.mode = mode;
        Self::with(config, &UsimData::new(IMSI))
    }

    pub fn with(config: Config, usim: &UsimData<'_>) -> Self {
        let mut ms = Self {
            inner: Standalone::new(config.clone()),
            config,
            is_on: false,
            now: Instant::from_millis(0),
            sent: vec![],
            radio: vec![],
            signals: vec![],
            indications: vec![],
            delivered: vec![],
        };
        ms.event(Event::UsimInserted(usim)).event(Event::PowerOn);
        ms
    }

    /// Attached on this cell, which is in routing area `RAI`, with T3312 at 54 minutes. It is idle
    /// in Iu mode, and READY in A/Gb mode.
    pub fn attached(mode: Mode, cell: Cell) -> Self {
        let mut ms = Self::new(mode);
        ms.attach_on(cell).forget();
        ms
    }

    pub fn attach_on(&mut self, cell: Cell) -> &mut Self {
        let result = if self.config.mode == Mode::CsPs && cell.nmo == Nmo::I { 3 } else { 1 };
        self.camp(cell).protected(&format!("0802 0{result} 49 44 {RAI} {IDENTITIES}")).release()
    }

    /// Runs a UMTS authentication for key set 1.
    pub fn authenticate(&mut self) -> &mut Self {
        let credentials = Credentials::milenage(Key128::new([1; 16]), Key128::new([2; 16]));
        let vector = credentials.vector(&[3; 16], 32, 0);
        let (rand, autn) = (vector.rand(), vector.autn());
        self.protected(&format!("0812 00 00 21{} 81 2810{}", hex::encode(rand), hex::encode(autn)));
        let result = SoftUsim::new(credentials).authenticate(rand, Some(autn));
        self.event(Event::Authenticated(&Challenge::new(*rand, Some(*autn)), &result))
    }

    pub fn event(&mut self, event: Event<'_>) -> &mut Self {
        let actions;
        (self.inner, actions) = transition(self.inner.clone(), self.now, event);
        assert!(!actions.is_truncated());
        match event {
            Event::PowerOn => self.is_on = true,
            Event::PowerOff => self.is_on = false,
            _ => {}
        }
        for action in actions.iter() {
            match action {
                Action::Send(uplink) => self.sent.push(uplink.message.octets().to_vec()),
                Action::Radio(request) => self.radio.push(request),
                Action::Signal(signal) => self.signals.push(signal),
                Action::Indicate(indication) => self.indications.push(indication),
                Action::Deliver(octets, _) => self.delivered.push(octets.to_vec()),
                _ => {}
            }
        }
        self
    }

    pub fn forget(&mut self) -> &mut Self {
        (self.sent, self.radio, self.signals) = (vec![], vec![], vec![]);
        (self.indications, self.delivered) = (vec![], vec![]);
        self
    }

    pub fn report(&mut self, event: RadioEvent) -> &mut Self {
        self.event(Event::Radio(&event))
    }

    pub fn camp(&mut self, cell: Cell) -> &mut Self {
        self.report(RadioEvent::Camped(cell))
    }

    pub fn release(&mut self) -> &mut Self {
        self.report(RadioEvent::Released(Domain::Ps, Release::new(ReleaseCause::Normal)))
    }

    pub fn request(&mut self, request: Request<'_>) -> &mut Self {
        self.event(Event::Request(request))
    }

    pub fn receive(&mut self, octets: &[u8], check: Check) -> &mut Self {
        match Message::decode(octets, Direction::Downlink) {
            Ok(message) => self.event(Event::Downlink(&message, check)),
            Err(error) => self.event(Event::Malformed(&error, check)),
        }
    }

    pub fn protected(&mut self, hex: &str) -> &mut Self {
        self.receive(&octets(hex), Check::PROTECTED)
    }

    pub fn plain(&mut self, hex: &str) -> &mut Self {
        self.receive(&octets(hex), Check::PLAIN)
    }

    /// Lets time pass, waking the machine at each deadline.
    pub fn wait(&mut self, seconds: u32) -> &mut Self {
        let end = self.now + Duration::from_secs(seconds);
        while let Some(deadline) = self.inner.next_deadline().filter(|&deadline| deadline <= end) {
            self.now = deadline;
            self.event(Event::Wake);
        }
        self.now = end;
        self
    }

    pub fn state(&self) -> &'static str {
        self.inner.machine().state().name()
    }

    pub fn data(&self) -> &Registration {
        self.inner.registration()
    }

    /// The whole seconds left on a timer.
    pub fn left(&self, timer: Timer) -> Option<u64> {
        Some((self.data().timers().deadline(timer)? - self.now).as_millis() / 1000)
    }

    /// The names of the messages sent.
    pub fn names(&self) -> Vec<&'static str> {
        let name = |octets: &Vec<u8>| Message::decode(octets, Direction::Uplink).unwrap().name();
        self.sent.iter().map(name).collect()
    }
}

/// The few facts that these tests read and the documented API does not show.
impl Ms {
    fn facts(&self) -> &Facts {
        self.data().as_ref()
    }

    pub fn attach_attempts(&self) -> u8 {
        self.facts().attempts(AttemptCounter::GprsAttach)
    }

    pub fn update_attempts(&self) -> u8 {
        self.facts().attempts(AttemptCounter::RoutingAreaUpdate)
    }

    pub fn is_attached(&self, domain: Domain) -> bool {
        self.facts().is_attached(domain)
    }

    /// Whether the user wants packet services.
    pub fn wants_gprs(&self) -> bool {
        self.facts().is_wanted(Domain::Ps)
    }
}

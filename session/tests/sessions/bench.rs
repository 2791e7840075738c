//! Stands in for mobility management, the network and the user.

use nas_core::facts::Facts;
use nas_core::host::*;
use nas_core::ie::{EpsQos, Ie, Tft};
use nas_core::machine::{Check, Need, Signal};
use nas_core::message::{Direction, Message};
use nas_session::{Action, Event, Standalone, transition};
use nas_timers::{Duration, Instant, Timer};

pub const NOTHING: [&str; 0] = [];

/// Bearer 5 for PTI 1: QCI 9, APN "iot", 10.0.0.1.
pub const ACTIVATE_IOT: &str = "5201c1 0109 0403696f74 05010a000001";
/// Bearer 6 for PTI 2: QCI 5, APN "ims", 10.0.0.2.
pub const ACTIVATE_IMS: &str = "6202c1 0105 0403696d73 05010a000002";
/// "Create new TFT" with filter 1: both directions, precedence 10, UDP.
pub const CREATE: &str = "21 310a023011";
/// An interactive QoS of 12 octets, with its length.
pub const QOS: &str = "0c 23121f7396404074fb404000";
/// Options that select the bearer control mode "MS/NW".
pub const NETWORK_CONTROL: &str = "2705 80 00050102";

pub fn octets(text: &str) -> Vec<u8> {
    hex::decode(text.replace(' ', "")).unwrap()
}

/// The text with its length in front.
pub fn lv(text: &str) -> String {
    format!("{:02x}{}", octets(text).len(), text.replace(' ', ""))
}

pub fn profile(apn: &str) -> Profile {
    let mut profile = Profile::new();
    profile.apn = apn.parse().unwrap();
    profile
}

pub fn cell(rat: Rat, plmn: &str) -> Cell {
    let mut cell = Cell::eutran(format!("{plmn}:1").parse().unwrap());
    cell.rat = rat;
    cell
}

pub fn usim() -> UsimData<'static> {
    UsimData::new("001010123456789".parse().unwrap())
}

#[derive(Clone)]
pub struct Bench {
    pub state: Standalone,
    pub now: Instant,
    /// What mobility management says to each wish for a connection.
    pub answer: Option<Signal>,
    /// What the last call brought.
    pub told: Vec<Indication>,
    pub signals: Vec<Signal>,
    pub payloads: Vec<(Payload, String)>,
    pub decisions: Vec<Clause>,
}

impl Bench {
    /// Switched on and camped at home.
    pub fn new(rat: Rat, config: Config, usim: &UsimData<'_>) -> Self {
        let mut bench = Self {
            state: Standalone::new(config),
            now: Instant::ZERO,
            answer: Some(Signal::ConnectionReady),
            told: Vec::new(),
            signals: Vec::new(),
            payloads: Vec::new(),
            decisions: Vec::new(),
        };
        bench.event(Event::UsimInserted(usim));
        bench.event(Event::PowerOn);
        bench.camp(rat, "001-01");
        bench
    }

    pub fn on(rat: Rat) -> Self {
        Self::new(rat, Config::new(), &usim())
    }

    /// Attached on LTE, with bearer 5.
    pub fn attached() -> Self {
        Self::on(Rat::Eutran).with_attach()
    }

    pub fn with_attach(mut self) -> Self {
        self.attach();
        assert_eq!(self.down(ACTIVATE_IOT), ["5200c2"]);
        self
    }

    /// The same, and bearer 6 to "ims".
    pub fn with_two_pdns() -> Self {
        Self::attached().with_second_pdn()
    }

    pub fn with_second_pdn(mut self) -> Self {
        self.connect("ims");
        assert_eq!(self.down(ACTIVATE_IMS), ["6200c2"]);
        self
    }

    /// Adds bearer 7, linked to this one, with filter 1.
    pub fn with_dedicated(mut self, linked: u8) -> Self {
        assert_eq!(self.down(&format!("7200c5 0{linked} 0101 {}", lv(CREATE))), ["7200c6"]);
        self
    }

    /// In 3G, with NSAPI 5 and TI 0 to "iot", in mode "MS/NW".
    pub fn with_context() -> Self {
        Self::on(Rat::Utran).with_activation()
    }

    pub fn with_activation(mut self) -> Self {
        self.connect("iot");
        self.down(&format!("8a42 03 {QOS} 01 2b0601210a000001 {NETWORK_CONTROL}"));
        assert_eq!(self.ids(), [5]);
        self
    }

    /// Adds NSAPI 6 with the network's TI 1 and its filter 1.
    pub fn with_secondary(mut self) -> Self {
        self.down(&format!("1a5b {QOS} 0180 36{}", lv(CREATE)));
        self.down(&format!("1a4e 03 {QOS} 01"));
        assert_eq!(self.ids(), [5, 6]);
        self
    }

    /// Gives the messages that are carried to the network.
    pub fn event(&mut self, event: Event<'_>) -> Vec<String> {
        (self.told, self.signals, self.payloads, self.decisions) = Default::default();
        let mut sent = Vec::new();
        let mut next = Some(event);
        for _ in 0..16 {
            let Some(event) = next.take() else { return sent };
            let actions;
            (self.state, actions) = transition(self.state.clone(), self.now, event);
            assert!(!actions.is_truncated());
            for action in actions.iter() {
                match action {
                    Action::Carry(octets) => sent.push(hex::encode(octets)),
                    Action::Indicate(indication) => self.told.push(indication),
                    Action::Trace(Trace::Decided(clause)) => self.decisions.push(clause),
                    Action::Payload(kind, octets) => {
                        self.payloads.push((kind, hex::encode(octets)))
                    }
                    Action::Signal(signal) => {
                        self.signals.push(signal);
                        if let Signal::ConnectionWanted(_) = signal {
                            next = self.answer.map(Event::Signal);
                        }
                    }
                    _ => {}
                }
            }
        }
        panic!("it asks for a connection without end");
    }

    pub fn signal(&mut self, signal: Signal) -> Vec<String> {
        self.event(Event::Signal(signal))
    }

    pub fn camp(&mut self, rat: Rat, plmn: &str) -> Vec<String> {
        self.event(Event::Radio(&RadioEvent::Camped(cell(rat, plmn))))
    }

    pub fn attach(&mut self) -> Vec<String> {
        self.signal(Signal::AttachWanted(Need::default()))
    }

    pub fn ask(&mut self, request: Request<'_>) -> Vec<String> {
        self.event(Event::Request(request))
    }

    pub fn connect(&mut self, apn: &str) -> Vec<String> {
        self.ask(Request::Connect(&profile(apn)))
    }

    pub fn disconnect(&mut self, apn: &str) -> Vec<String> {
        self.ask(Request::Disconnect(&apn.parse().unwrap()))
    }

    /// Asks for a new bearer of QCI 1 beside this one.
    pub fn allocate(&mut self, bearer: u8, tft: &str) -> Vec<String> {
        let (tft, mut flow) = (octets(tft), Flow::new(bearer));
        (flow.tft, flow.eps_qos) = (Tft::decode(&tft), Some(EpsQos::new(1)));
        self.ask(Request::AllocateBearer(&flow))
    }

    pub fn modify(&mut self, bearer: u8, tft: &str) -> Vec<String> {
        let (tft, mut flow) = (octets(tft), Flow::new(bearer));
        flow.tft = Tft::decode(&tft);
        self.ask(Request::ModifyBearer(&flow))
    }

    pub fn down(&mut self, text: &str) -> Vec<String> {
        self.receive(&octets(text), Check::PROTECTED)
    }

    pub fn receive(&mut self, octets: &[u8], check: Check) -> Vec<String> {
        match Message::decode(octets, Direction::Downlink) {
            Ok(message) => self.event(Event::Downlink(&message, check)),
            Err(error) => self.event(Event::Malformed(&error, check)),
        }
    }

    /// Lets time pass, and gives each message sent with the second of its sending.
    pub fn wait(&mut self, seconds: u32) -> Vec<(u64, String)> {
        let (start, end) = (self.now, self.now + Duration::from_secs(seconds));
        let mut sent = Vec::new();
        while let Some(deadline) = self.state.next_deadline().filter(|&deadline| deadline <= end) {
            assert!(deadline > self.now);
            self.now = deadline;
            let second = (self.now - start).as_millis() / 1000;
            sent.extend(self.event(Event::Wake).into_iter().map(|message| (second, message)));
        }
        self.now = end;
        sent
    }

    /// Checks that a request is repeated four times, and gives up one period later.
    #[track_caller]
    pub fn repeats(&mut self, request: &[String], timer: Timer, seconds: u32) {
        assert_eq!(self.timers(), [(timer, seconds.into())]);
        let repeats: Vec<_> =
            (1..5).map(|n| (u64::from(n * seconds), request[0].clone())).collect();
        assert_eq!(self.wait(5 * seconds), repeats);
        assert_eq!(self.timers(), []);
    }

    pub fn ids(&self) -> Vec<u8> {
        let mut ids: Vec<_> = self.state.machine().bearers().map(|bearer| bearer.id()).collect();
        ids.sort_unstable();
        ids
    }

    pub fn bearer(&self, id: u8) -> nas_session::Bearer<'_> {
        self.state.machine().bearer(id).unwrap()
    }

    /// The running timers, with the seconds left.
    pub fn timers(&self) -> Vec<(Timer, u64)> {
        let timers = self.state.machine().timers();
        timers.map(|(timer, deadline)| (timer, (deadline - self.now).as_millis() / 1000)).collect()
    }

    /// Why the last call brought a refusal, if it did.
    pub fn refusal(&self) -> Option<Reason> {
        self.told.iter().find_map(|indication| match *indication {
            Indication::Refused(_, reason) => Some(reason),
            _ => None,
        })
    }
}

/// What mobility management is told of the bearers, which the documented API does not show.
impl Bench {
    fn facts(&self) -> &Facts {
        self.state.registration().as_ref()
    }

    /// Bit n stands for bearer n.
    pub fn reported_active(&self) -> u16 {
        self.facts().bearers().active
    }

    /// Whether one has ended with no word to the network.
    pub fn is_out_of_step(&self) -> bool {
        self.facts().are_bearers_out_of_step()
    }

    pub fn is_emergency_pending(&self) -> bool {
        self.facts().bearers().emergency_pending
    }

    /// The timer that forbids an attach.
    pub fn attach_back_off(&self) -> Option<Timer> {
        self.facts().bearers().attach_back_off.map(|(timer, _)| timer)
    }
}

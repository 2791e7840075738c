//! A lone EMM, with a stand-in for session management and a network that vouches for its messages.

use nas_core::Direction::{Downlink, Uplink};
use nas_core::host::*;
use nas_core::identity::{CsgId, Tmsi};
use nas_core::machine::{Action, Check, Signal};
use nas_core::message::Message;
use nas_core::security::{SoftUsim, next_sqn};
use nas_emm::{Event, Standalone, transition};
use nas_timers::{Duration, Instant};

use crate::common::{CREDENTIALS, replayed_capabilities};

/// For tracking areas 1 and 2 of 002-101: T3412 of 54 minutes, a default bearer and a GUTI.
const ACCEPT: &str = "4908010012010001000200155201c101090908696e7465726e657405010a000002\
                      500bf600120180010100000001";
const LAI_AND_TMSI: &str = "1300120100012305f400000001";
const EQUIVALENT_PLMN: &str = "4a03004201";

pub fn attach_accept(combined: bool) -> String {
    match combined {
        true => format!("074202{ACCEPT}{LAI_AND_TMSI}{EQUIVALENT_PLMN}"),
        false => format!("074201{ACCEPT}{EQUIVALENT_PLMN}"),
    }
}

pub fn cell(tai: &str) -> Cell {
    Cell::eutran(tai.parse().unwrap())
}

/// The cell of the first attach: away from home, and of a group that the USIM is in.
pub fn first_cell() -> Cell {
    let mut cell = cell("002-101:1");
    cell.csg = Some(CsgId::new(7));
    cell
}

#[derive(Clone)]
pub struct Rig {
    pub emm: Standalone,
    pub now: Instant,
    /// The plain messages sent since this was last emptied, in hexadecimal.
    pub sent: Vec<String>,
    pub signals: Vec<Signal>,
    pub indications: Vec<Indication>,
    pub is_on: bool,
    capabilities: String,
    sqn: u64,
}

impl Rig {
    /// Switched off, with a USIM that has been used in 2G or 3G.
    pub fn new(config: Config) -> Self {
        let emm = Standalone::new(config);
        let mut rig = Self {
            emm,
            now: Instant::ZERO,
            sent: vec![],
            signals: vec![],
            indications: vec![],
            is_on: false,
            capabilities: String::new(),
            sqn: 0,
        };
        rig.insert_usim();
        rig
    }

    pub fn insert_usim(&mut self) {
        let groups = [first_cell().group().unwrap()];
        let mut usim = UsimData::new("001010123456789".parse().unwrap());
        usim.allowed_csgs = Some(&groups);
        usim.gprs = Some(GprsLocation {
            ptmsi: Some(Tmsi::new(0xc000_0001)),
            signature: None,
            rai: "002-101:1:1".parse().ok(),
            status: UpdateStatus::Updated,
        });
        usim.cs = Some(CsLocation {
            tmsi: Some(Tmsi::new(1)),
            lai: "002-101:1".parse().ok(),
            status: UpdateStatus::Updated,
        });
        self.event(Event::UsimInserted(&usim));
    }

    /// Attached on the first cell with keys, and still connected.
    pub fn registered(config: Config) -> Self {
        let combined = config.mode == Mode::CsPs;
        let mut rig = Self::new(config);
        rig.switch_on();
        rig.secure();
        rig.receive(&attach_accept(combined), Check::PROTECTED);
        assert_eq!(rig.take_types(), ["0741", "0753", "075e", "0743"]);
        rig
    }

    /// Authenticates the UE, and takes key set 1 into use with EEA0 and EIA2.
    pub fn secure(&mut self) {
        self.sqn = next_sqn(self.sqn);
        let vector = CREDENTIALS.vector(&u128::from(self.sqn).to_be_bytes(), self.sqn, 0x8000);
        let (rand, autn) = (hex::encode(vector.rand()), hex::encode(vector.autn()));
        self.receive(&format!("075201{rand}10{autn}"), Check::PROTECTED);
        self.receive(&format!("075d0201{}", self.capabilities), Check::PROTECTED);
    }

    pub fn switch_on(&mut self) {
        self.event(Event::PowerOn);
        self.radio(RadioEvent::Camped(first_cell()));
    }

    /// Runs an event, and what the USIM, session management and the radio layer would answer at once.
    pub fn event(&mut self, event: Event<'_>) {
        let (emm, actions) = transition(self.emm.clone(), self.now, event);
        assert!(!actions.is_truncated());
        self.emm = emm;
        match event {
            Event::PowerOn => self.is_on = true,
            Event::PowerOff => self.is_on = false,
            _ => {}
        }
        let (mut challenge, mut answer, mut connects) = (None, None, false);
        for action in actions.iter() {
            match action {
                Action::Send(uplink) => {
                    self.sent.push(hex::encode(uplink.message.octets()));
                    connects |= uplink.establishment.is_some();
                    if let Some(capabilities) = replayed_capabilities(&uplink.message) {
                        self.capabilities = capabilities;
                    }
                }
                Action::Authenticate(asked) => challenge = Some(asked),
                Action::Signal(signal) => {
                    if let Signal::AttachWanted(_) = signal {
                        answer = Some(&[0x02, 0x01, 0xd0, 0x11][..]);
                    }
                    self.signals.push(signal);
                }
                Action::Deliver([0x52, _, 0xc1, ..], true) => answer = Some(&[0x52, 0x00, 0xc2]),
                Action::Indicate(indication) => self.indications.push(indication),
                _ => {}
            }
        }
        if connects {
            self.radio(RadioEvent::Established(Domain::Ps));
        }
        if let Some(challenge) = challenge {
            let mut usim = SoftUsim::new(CREDENTIALS).with_sqn(self.sqn - next_sqn(0));
            let result = usim.authenticate(&challenge.rand, challenge.autn.as_ref());
            self.event(Event::Authenticated(&challenge, &result));
        }
        if let Some(octets) = answer {
            self.event(Event::Session(&Message::decode(octets, Uplink).unwrap()));
        }
    }

    pub fn radio(&mut self, event: RadioEvent) {
        self.event(Event::Radio(&event));
    }

    pub fn release(&mut self) {
        self.radio(RadioEvent::Released(Domain::Ps, Release::new(ReleaseCause::Normal)));
    }

    pub fn receive(&mut self, message: &str, check: Check) {
        match Message::decode(&hex::decode(message).unwrap(), Downlink) {
            Ok(message) => self.event(Event::Downlink(&message, check)),
            Err(error) => self.event(Event::Malformed(&error, check)),
        }
    }

    /// Lets time pass until a message is sent, or for `limit`. Tells how long that was.
    pub fn wait(&mut self, limit: Duration) -> Duration {
        let start = self.now;
        while self.sent.is_empty() && self.now < start + limit {
            self.now = self.emm.next_deadline().map_or(start + limit, |at| at.min(start + limit));
            self.event(Event::Wake);
        }
        self.now - start
    }

    /// The first two octets of each message sent since the last call.
    pub fn take_types(&mut self) -> Vec<String> {
        self.sent.drain(..).map(|message| message[..4].to_owned()).collect()
    }
}

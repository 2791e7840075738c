//! A lone EMM, and an MME that talks to it in real PDUs.

use nas_core::Direction::{Downlink, Uplink};
use nas_core::host::*;
use nas_core::identity::{Imeisv, Imsi, Plmn, Tai};
use nas_core::machine::{Action, Check, Event, Need, Signal};
use nas_core::message::Message;
use nas_core::security::*;
use nas_emm::Standalone;
use nas_timers::Instant;

use crate::common::{CREDENTIALS, replayed_capabilities};

pub const PLMN: Plmn = Plmn::new(1, 1, 2);
/// For tracking area 1 of that PLMN, with a GUTI and a default bearer.
pub const ATTACH_ACCEPT: &str =
    "07420149060000f1100001000e5201c101090201610501c0a80002500bf600f110800101c0010203";
pub const INFORMATION: &str = "07614680";

/// What the UE did.
#[derive(Debug, Default, PartialEq)]
pub struct Seen {
    /// The security header type, COUNT and plain text of each message.
    pub sent: Vec<(u8, u32, String)>,
    pub notices: Vec<Notice>,
    pub radio: Vec<RadioRequest>,
    pub keys: Option<NasKeys>,
}

impl Seen {
    pub fn messages(&self) -> Vec<(u8, u32, &str)> {
        self.sent.iter().map(|(header, count, text)| (*header, *count, &**text)).collect()
    }

    /// The header type, COUNT and message type of the only message.
    pub fn only(&self) -> (u8, u32, &str) {
        let [(header, count, text)] = &self.sent[..] else { panic!("{self:?}") };
        (*header, *count, &text[..4])
    }
}

#[derive(Clone)]
pub struct Bench {
    pub ue: Standalone,
    pub usim: SoftUsim,
    pub now: Instant,
    /// The last ATTACH REQUEST or TRACKING AREA UPDATE REQUEST.
    pub request: String,
    /// Its algorithms, as an MME replays them, with their length.
    pub capabilities: String,
    pub k_asme: Key256,
    pub keys: NasKeys,
    pub count: u32,
    sqn: u64,
}

impl Bench {
    /// The UE has sent a plain ATTACH REQUEST.
    pub fn attaching() -> Self {
        Self::attaching_with(Rats::only(Rat::Eutran))
    }

    pub fn attaching_with(rats: Rats) -> Self {
        let mut bench = Self::switched_off(rats);
        assert_eq!(bench.switch_on().only(), (0, 0, "0741"));
        bench
    }

    /// The same for emergency bearer services, on a cell that gives limited service.
    pub fn attaching_for_emergency() -> Self {
        let mut bench = Self::switched_off(Rats::only(Rat::Eutran));
        let mut cell = Cell::eutran(Tai::new(PLMN, 1));
        cell.suitable = false;
        bench.event(Event::PowerOn);
        bench.radio(RadioEvent::Camped(cell));
        let mut need = Need::default();
        need.emergency = true;
        assert_eq!(
            bench.event(Event::Signal(Signal::ConnectionWanted(need))).only(),
            (0, 0, "0741")
        );
        bench.radio(RadioEvent::Established(Domain::Ps));
        bench
    }

    fn switched_off(rats: Rats) -> Self {
        let mut config = Config::new();
        config.rats = rats;
        config.imeisv = Imeisv::new("3520990017614823").unwrap();
        let k_asme = Key256::new([0xee; 32]);
        let mut bench = Self {
            ue: Standalone::new(config),
            usim: SoftUsim::new(CREDENTIALS),
            now: Instant::ZERO,
            request: String::new(),
            capabilities: String::new(),
            k_asme,
            keys: NasKeys::derive(&k_asme, Ciphering::Aes, Integrity::Aes),
            count: 0,
            sqn: 0,
        };
        bench.event(Event::UsimInserted(&UsimData::new(Imsi::new("001010123456789").unwrap())));
        bench
    }

    /// It has also answered a challenge for key set 1.
    pub fn authenticated() -> Self {
        let mut bench = Self::attaching();
        assert_eq!(bench.authenticate(1, 0).only(), (0, 0, "0753"));
        bench
    }

    /// It has also completed security mode control and the attach: both next COUNTs are 2.
    pub fn registered() -> Self {
        Self::attaching().register()
    }

    pub fn register(mut self) -> Self {
        self.authenticate(1, 0);
        assert_eq!(self.command("2201", "").messages(), [(4, 0, "075e")]);
        assert_eq!(self.send(2, ATTACH_ACCEPT).only(), (2, 1, "0743"));
        self
    }

    /// It has also been released, and has opened a connection to update with its stored keys.
    pub fn updating() -> Self {
        let mut bench = Self::registered();
        bench.release(ReleaseCause::Normal);
        assert_eq!(bench.camp(2).only(), (1, 2, "0748"));
        bench
    }

    pub fn switch_on(&mut self) -> Seen {
        self.event(Event::PowerOn);
        self.camp(1)
    }

    /// The uplink COUNT of the update that a new tracking area would bring now.
    pub fn next_uplink_count(&self) -> u32 {
        self.clone().camp(9).only().1
    }

    pub fn camp(&mut self, tac: u16) -> Seen {
        let seen = self.radio(RadioEvent::Camped(Cell::eutran(Tai::new(PLMN, tac))));
        self.radio(RadioEvent::Established(Domain::Ps));
        seen
    }

    pub fn release(&mut self, cause: ReleaseCause) -> Seen {
        self.radio(RadioEvent::Released(Domain::Ps, Release::new(cause)))
    }

    pub fn radio(&mut self, radio: RadioEvent) -> Seen {
        self.event(Event::Radio(&radio))
    }

    pub fn wait_for_timer(&mut self) -> Seen {
        self.now = self.ue.next_deadline().unwrap();
        self.event(Event::Wake)
    }

    pub fn event(&mut self, event: Event<'_>) -> Seen {
        let mut seen = Seen::default();
        self.step(event, &mut seen);
        seen
    }

    /// Runs an event, standing in for the USIM and for session management.
    fn step(&mut self, event: Event<'_>, seen: &mut Seen) {
        let (mut challenge, mut answer) = (None, None);
        self.ue.step(self.now, event, &mut |action: &Action<'_>| match *action {
            Action::Send(ref uplink) => {
                let text = hex::encode(uplink.message.octets());
                if let Some(replayed) = replayed_capabilities(&uplink.message) {
                    (self.request, self.capabilities) = (text.clone(), replayed);
                }
                let protection = uplink.protection;
                let (header, count) =
                    protection.map_or((0, 0), |it| (it.header_type().number(), it.count()));
                seen.sent.push((header, count, text));
                seen.keys = protection.map(|protection| *protection.keys());
            }
            Action::Authenticate(asked) => challenge = Some(asked),
            Action::Signal(Signal::AttachWanted(_)) => answer = Some(&[0x02, 0x01, 0xd0, 0x11][..]),
            Action::Deliver([0x52, _, 0xc1, ..], true) => answer = Some(&[0x52, 0x00, 0xc2]),
            Action::Indicate(Indication::Notice(notice)) => seen.notices.push(notice),
            Action::Radio(request) => seen.radio.push(request),
            _ => {}
        });
        if let Some(challenge) = challenge {
            let result = self.usim.authenticate(&challenge.rand, challenge.autn.as_ref());
            self.step(Event::Authenticated(&challenge, &result), seen);
        }
        if let Some(octets) = answer {
            self.step(Event::Session(&Message::decode(octets, Uplink).unwrap()), seen);
        }
    }

    /// The PDU for a message, which takes the next COUNT unless it is plain.
    pub fn pdu(&mut self, header: u8, message: &str) -> Vec<u8> {
        let header_type = HeaderType::from_number(header).unwrap();
        let protection = Protection::new(header_type, Downlink, self.count, self.keys);
        self.count += u32::from(header != 0);
        let plain = hex::decode(message).unwrap();
        protection.protect(&mut Software, &plain, &mut [0; 300]).unwrap().to_vec()
    }

    pub fn send(&mut self, header: u8, message: &str) -> Seen {
        let pdu = self.pdu(header, message);
        self.receive(&pdu)
    }

    pub fn receive(&mut self, pdu: &[u8]) -> Seen {
        let mut out = vec![0; pdu.len()];
        match self.ue.machine().unprotect(self.ue.registration(), &mut Software, pdu, &mut out) {
            Ok((plain, check)) => match Message::decode(plain, Downlink) {
                Ok(message) => self.event(Event::Downlink(&message, check)),
                Err(error) => self.event(Event::Malformed(&error, check)),
            },
            Err(why) => Seen { notices: vec![Notice::Discarded(why)], ..Seen::default() },
        }
    }

    /// A plain message, with the verdict of a caller that checks it by itself.
    pub fn vouch(&mut self, message: &str, check: Check) -> Seen {
        let plain = hex::decode(message).unwrap();
        self.event(Event::Downlink(&Message::decode(&plain, Downlink).unwrap(), check))
    }

    /// No reply, and no change of state, timer or COUNT.
    #[track_caller]
    pub fn assert_drops(&mut self, pdu: &[u8], why: Discard) {
        let before = self.ue.clone();
        let expected = Seen { notices: vec![Notice::Discarded(why)], ..Seen::default() };
        assert_eq!(self.receive(pdu), expected, "{}", hex::encode(pdu));
        assert!(self.ue == before, "{} changed the UE", hex::encode(pdu));
    }

    #[track_caller]
    pub fn assert_drops_message(&mut self, header: u8, message: &str, why: Discard) {
        let pdu = self.pdu(header, message);
        self.assert_drops(&pdu, why);
    }

    /// A fresh challenge, whose K_ASME the MME uses from now on.
    pub fn challenge(&mut self, key_set: u8) -> String {
        self.sqn = next_sqn(self.sqn);
        let vector = CREDENTIALS.vector(&[self.sqn as u8; 16], self.sqn, 0x8000);
        self.k_asme = kdf::k_asme(vector.ck(), vector.ik(), PLMN, &vector.sqn_xor_ak());
        format!("07520{key_set}{}10{}", hex::encode(vector.rand()), hex::encode(vector.autn()))
    }

    pub fn authenticate(&mut self, key_set: u8, header: u8) -> Seen {
        let challenge = self.challenge(key_set);
        let seen = self.send(header, &challenge);
        self.count = 0;
        seen
    }

    /// A SECURITY MODE COMMAND from its algorithm and key set octets, and its optional IEs.
    pub fn command_pdu(&mut self, selection: &str, optional: &str) -> Vec<u8> {
        let algorithms = hex::decode(selection).unwrap()[0];
        let ciphering = Ciphering::from_number(algorithms >> 4).unwrap_or(Ciphering::Aes);
        let integrity = Integrity::from_number(algorithms & 7).unwrap_or(Integrity::Aes);
        self.keys = NasKeys::derive(&self.k_asme, ciphering, integrity);
        self.pdu(3, &format!("075d{selection}{}{optional}", self.capabilities))
    }

    pub fn command(&mut self, selection: &str, optional: &str) -> Seen {
        let pdu = self.command_pdu(selection, optional);
        self.receive(&pdu)
    }
}

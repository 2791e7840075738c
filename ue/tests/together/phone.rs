//! A whole UE with its radio layer, USIM and storage, and a network that talks to it in real PDUs.

use std::collections::VecDeque;

use ue_nas::identity::Imsi;
use ue_nas::message::{Message, emm};
use ue_nas::security::{
    Ciphering, Credentials, HeaderType, Integrity, Key128, Key256, NasKeys, Pdu, Protection,
    SoftUsim, Software, kdf, next_sqn,
};
use ue_nas::*;

const CREDENTIALS: Credentials = Credentials::milenage(Key128::new([1; 16]), Key128::new([2; 16]));
/// An interactive QoS of 12 octets, with its length.
pub const QOS: &str = "0c 23121f7396404074fb404000";
/// Bearer 5 for PTI 1, to "iot", with TI 2 and all else that 2G and 3G need.
pub const BEARER: &str =
    "5201c1 0109 0403696f74 05010a000001 5d0120 300c23121f7396404074fb404000 3203 81";
pub const NOTHING: [&str; 0] = [];

/// Tags of the stored record.
pub const STATUSES_AND_TIN: u8 = 2;
pub const GPRS_KEYS: u8 = 15;
pub const CS_KEYS: u8 = 16;
pub const EPS_CONTEXT: u8 = 17;

pub fn octets(text: &str) -> Vec<u8> {
    hex::decode(text.replace(' ', "")).unwrap()
}

pub fn lte(tac: u16) -> Cell {
    Cell::eutran(format!("001-01:{tac}").parse().unwrap())
}

pub fn utran(lac: u16) -> Cell {
    let mut cell = Cell::utran(format!("001-01:{lac}:1").parse().unwrap());
    cell.nmo = Nmo::II;
    cell
}

pub fn geran() -> Cell {
    let mut cell = utran(1);
    cell.rat = Rat::Geran;
    cell
}

pub fn config(mode: Mode) -> Config {
    let mut config = Config::new();
    config.mode = mode;
    config.storage = true;
    config
}

pub fn usim() -> UsimData<'static> {
    UsimData::new(Imsi::new("001010123456789").unwrap())
}

pub fn emergency() -> Profile {
    let mut profile = Profile::new();
    profile.emergency = true;
    profile
}

#[derive(Clone, Debug)]
pub struct Sent {
    pub domain: Domain,
    /// The plain message, in hex.
    pub text: String,
    pdu: Vec<u8>,
}

impl Sent {
    /// Whether it is protected with these keys and this COUNT.
    pub fn is_under(&self, keys: NasKeys, count: u32) -> bool {
        let pdu = Pdu::parse(&self.pdu).unwrap();
        let protection = Protection::new(pdu.header_type(), Direction::Uplink, count, keys);
        protection.unprotect(&mut Software, &pdu, &mut [0; 400]).is_ok()
    }
}

/// What the UE did.
#[derive(Debug, Default)]
pub struct Seen {
    pub sent: Vec<Sent>,
    pub radio: Vec<RadioRequest>,
    pub told: Vec<Indication>,
    pub payloads: Vec<(Payload, String)>,
    /// The writes to the card's files for 2G and 3G keys.
    pub key_files: Vec<(Domain, Option<UsimKeys>)>,
}

impl Seen {
    pub fn texts(&self) -> Vec<&str> {
        self.sent.iter().map(|sent| &*sent.text).collect()
    }

    /// The first two octets of each message.
    pub fn types(&self) -> Vec<&str> {
        self.sent.iter().map(|sent| &sent.text[..4]).collect()
    }

    /// The security header type, sequence number and message type of the only LTE message.
    #[track_caller]
    pub fn only(&self) -> (u8, u8, &str) {
        let [sent] = &self.sent[..] else { panic!("{self:?}") };
        let header = sent.pdu[0] >> 4;
        (header, if header == 0 { 0 } else { sent.pdu[5] }, &sent.text[..4])
    }

    pub fn refusal(&self) -> Option<Reason> {
        self.told.iter().find_map(|indication| match *indication {
            Indication::Refused(_, reason) => Some(reason),
            _ => None,
        })
    }

    pub fn is_discarded(&self, why: Discard) -> bool {
        self.sent.is_empty() && self.told == [Indication::Notice(Notice::Discarded(why))]
    }

    /// The keys of any kind that the radio layer was given.
    pub fn keys(&self) -> Vec<RadioRequest> {
        let is_key =
            |it: &RadioRequest| matches!(it, RadioRequest::Keys(..) | RadioRequest::KeNb(_));
        self.radio.iter().copied().filter(is_key).collect()
    }
}

#[derive(Clone)]
pub struct Phone {
    pub ue: Ue,
    pub now: Instant,
    /// The cell in reach. With none, a search goes on without end.
    cell: Option<Cell>,
    usim: SoftUsim,
    /// The last record stored.
    pub record: Vec<u8>,
    /// The last keys that the radio layer was given for GPRS.
    pub gprs_keys: Option<Keys>,
    /// The last ATTACH REQUEST or TRACKING AREA UPDATE REQUEST.
    pub request: String,
    /// Its algorithms, as an MME replays them.
    capabilities: Vec<u8>,
    pub k_asme: Key256,
    pub keys: NasKeys,
    /// The next downlink COUNT.
    pub count: u32,
    /// That of the last challenge, whose RAND it also is.
    pub sqn: u64,
}

impl Phone {
    /// Switched off, with this USIM.
    pub fn new(config: Config, usim: &UsimData<'_>) -> Self {
        let k_asme = Key256::new([0xee; 32]);
        let mut phone = Self {
            ue: Ue::new(config),
            now: Instant::ZERO,
            cell: None,
            usim: SoftUsim::new(CREDENTIALS),
            record: vec![],
            gprs_keys: None,
            request: String::new(),
            capabilities: vec![],
            k_asme,
            keys: NasKeys::derive(&k_asme, Ciphering::Aes, Integrity::Aes),
            count: 0,
            sqn: 0,
        };
        phone.give(Input::UsimInserted(usim));
        phone
    }

    /// Attached on LTE with bearer 5, and still connected. Both next COUNTs are 2.
    pub fn attached() -> Self {
        Self::new(config(Mode::Ps), &usim()).attach(BEARER, "")
    }

    /// Attaches on LTE, with this ESM message and these further IEs in the accept.
    pub fn attach(mut self, esm: &str, ies: &str) -> Self {
        assert_eq!(self.switch_on(lte(1)).types(), ["0741"]);
        let vector = self.next_vector();
        self.k_asme = kdf::k_asme(vector.ck(), vector.ik(), lte(1).plmn, &vector.sqn_xor_ak());
        let challenge = [&[0x07, 0x52, 1], &vector.rand()[..], &[16], vector.autn()].concat();
        self.give(Input::Downlink(&challenge));
        assert_eq!(self.command("2201", "").only(), (4, 0, "075e"));
        let (result, cs) = match self.ue.config().mode {
            Mode::CsPs => (2, "1300f1100001 2305f400000001"),
            _ => (1, ""),
        };
        let (length, guti) = (octets(esm).len(), "500bf600f110800101c0010203");
        let accept =
            format!("0742 0{result} 49 060000f1100001 {length:04x} {esm} {guti} {cs} {ies}");
        assert_eq!(self.send(&accept).only(), (2, 1, "0743"));
        self
    }

    /// Attached on LTE, then updated in 3G with ISR activated, and idle there.
    pub fn with_isr() -> Self {
        let mut phone = Self::attached();
        phone.release();
        phone.camp(utran(1));
        phone.accept_routing_update(4);
        phone.release();
        phone
    }

    pub fn switch_on(&mut self, cell: Cell) -> Seen {
        self.cell = Some(cell);
        self.give(Input::PowerOn)
    }

    /// Starts afresh from the last record, with its checksum made right, and stays switched off.
    pub fn reboot(&mut self, time_off: Duration) {
        let mut record = self.record.clone();
        let (body, checksum) = record.split_last_chunk_mut().unwrap();
        *checksum = crc32fast::hash(body).to_be_bytes();
        self.ue = Ue::new(self.ue.config().clone());
        self.give(Input::restore(&record, Some(time_off)));
        self.give(Input::UsimInserted(&usim()));
    }

    /// The value of an item of the last record (`docs/stored-state.md`).
    pub fn stored(&mut self, wanted: u8) -> Option<&mut [u8]> {
        let end = self.record.len() - 4;
        let mut rest = &mut self.record[9..end];
        while let [tag, length, after @ ..] = rest {
            let (value, after) = after.split_at_mut(usize::from(*length));
            if *tag == wanted {
                return Some(value);
            }
            rest = after;
        }
        None
    }

    /// Gives an input, and what the radio layer, the USIM and storage answer at once.
    pub fn give(&mut self, input: Input<'_>) -> Seen {
        let found = Vec::from_iter(self.cell);
        let (mut seen, mut inputs) = (Seen::default(), VecDeque::from([input]));
        while let Some(input) = inputs.pop_front() {
            self.ue.handle(self.now, input, &mut |output: Output<'_>| match output {
                Output::Uplink { domain, pdu, plain, establishment, .. } => {
                    if let Some(capabilities) = replayed_capabilities(plain) {
                        self.request = hex::encode(plain);
                        self.capabilities = capabilities;
                    }
                    if establishment.is_some() {
                        inputs.push_back(Input::Radio(RadioEvent::Established(domain)));
                    }
                    seen.sent.push(Sent { domain, text: hex::encode(plain), pdu: pdu.to_vec() });
                }
                Output::Search if !found.is_empty() => inputs.push_back(Input::Found(&found)),
                Output::Select(selection) => {
                    if let Some(mut cell) = self.cell {
                        cell.suitable = selection.suitability(&cell) == Suitability::Suitable;
                        inputs.push_back(Input::Radio(RadioEvent::Camped(cell)));
                    }
                }
                Output::Authenticate(challenge) => {
                    let result = self.usim.authenticate(&challenge.rand, challenge.autn.as_ref());
                    inputs.push_back(Input::Authenticated(challenge, result));
                }
                Output::Store(record) => {
                    self.record = record.to_vec();
                    inputs.push_back(Input::Stored);
                }
                Output::Radio(request) => {
                    if let RadioRequest::Keys(Domain::Ps, keys) = request {
                        self.gprs_keys = Some(keys);
                    }
                    seen.radio.push(request);
                }
                Output::WriteUsim(UsimFile::Keys(domain, keys)) => {
                    seen.key_files.push((domain, keys.copied()));
                }
                Output::Indication(indication) => seen.told.push(indication),
                Output::Payload(kind, octets) => seen.payloads.push((kind, hex::encode(octets))),
                _ => {}
            });
        }
        seen
    }

    pub fn radio(&mut self, event: RadioEvent) -> Seen {
        self.give(Input::Radio(event))
    }

    pub fn ask(&mut self, request: Request<'_>) -> Seen {
        self.give(Input::Request(request))
    }

    pub fn camp(&mut self, cell: Cell) -> Seen {
        self.cell = Some(cell);
        self.radio(RadioEvent::Camped(cell))
    }

    /// Loses its cell, and leaves this one for the search to find.
    pub fn lose_cell(&mut self, next: Option<Cell>) -> Seen {
        self.cell = next;
        self.radio(RadioEvent::NoCell)
    }

    pub fn end(&mut self, domain: Domain, cause: ReleaseCause) -> Seen {
        self.radio(RadioEvent::Released(domain, Release::new(cause)))
    }

    pub fn release(&mut self) -> Seen {
        self.end(Domain::Ps, ReleaseCause::Normal)
    }

    /// Lets time pass, and gives the messages sent in it.
    pub fn wait(&mut self, seconds: u32) -> Seen {
        let (end, mut seen) = (self.now + Duration::from_secs(seconds), Seen::default());
        while let Some(deadline) = self.ue.next_deadline().filter(|&deadline| deadline <= end) {
            self.now = deadline;
            seen.sent.extend(self.give(Input::Wake).sent);
        }
        self.now = end;
        seen
    }

    /// The whole seconds left on a timer.
    pub fn left(&self, wanted: Timer) -> Option<u64> {
        let (_, deadline) = self.ue.timers().find(|(timer, _)| *timer == wanted)?;
        Some((deadline - self.now).as_millis() / 1000)
    }

    /// The high half of the third octet, in the last attach or update request.
    pub fn key_set_of_request(&self) -> &str {
        &self.request[4..5]
    }

    /// The LTE PDU for a message, which takes the next COUNT.
    pub fn pdu(&mut self, header: u8, message: &str) -> Vec<u8> {
        let header = HeaderType::from_number(header).unwrap();
        let protection = Protection::new(header, Direction::Downlink, self.count, self.keys);
        self.count += 1;
        protection.protect(&mut Software, &octets(message), &mut [0; 300]).unwrap().to_vec()
    }

    /// Sends a message, which on LTE is ciphered.
    pub fn send(&mut self, message: &str) -> Seen {
        let is_lte = self.cell.is_some_and(|cell| cell.rat == Rat::Eutran);
        let pdu = if is_lte { self.pdu(2, message) } else { octets(message) };
        self.give(Input::Downlink(&pdu))
    }

    /// Starts 3G integrity protection or 2G ciphering, then sends a message.
    pub fn send_secured(&mut self, domain: Domain, message: &str) -> Seen {
        self.radio(RadioEvent::SecurityStarted(domain));
        self.send(message)
    }

    /// A SECURITY MODE COMMAND for EEA2 and EIA2, from its next two octets and its optional IEs.
    pub fn command(&mut self, selection: &str, optional: &str) -> Seen {
        self.keys = NasKeys::derive(&self.k_asme, Ciphering::Aes, Integrity::Aes);
        let (length, capabilities) = (self.capabilities.len(), hex::encode(&self.capabilities));
        let pdu = self.pdu(3, &format!("075d {selection} {length:02x} {capabilities} {optional}"));
        self.give(Input::Downlink(&pdu))
    }

    fn next_vector(&mut self) -> security::Vector {
        self.sqn = next_sqn(self.sqn);
        CREDENTIALS.vector(&u128::from(self.sqn).to_be_bytes(), self.sqn, 0x8000)
    }

    /// A challenge of MM or GMM for key set 3: a UMTS one, or else a GSM one.
    pub fn authenticate(&mut self, domain: Domain, umts: bool) -> Seen {
        let vector = self.next_vector();
        let (rand, autn) = (hex::encode(vector.rand()), hex::encode(vector.autn()));
        self.send(&match (domain, umts) {
            (Domain::Cs, true) => format!("0512 03 {rand} 2010{autn}"),
            (Domain::Cs, false) => format!("0512 03 {rand}"),
            (_, true) => format!("0812 00 00 21{rand} 83 2810{autn}"),
            (_, false) => format!("0812 00 00 21{rand} 83"),
        })
    }

    fn rai(&self) -> String {
        hex::encode(self.cell.unwrap().rai().unwrap().to_octets())
    }

    /// Accepts a GPRS attach, with this octet for T3312, a P-TMSI and these further IEs.
    pub fn accept_gprs_attach(&mut self, t3312: &str, ies: &str) {
        let accept = format!("0802 01 {t3312} 44 {} 1805f4c0000001 {ies}", self.rai());
        assert_eq!(self.send_secured(Domain::Ps, &accept).types()[0], "0803");
    }

    /// Accepts a routing area update, with this result, T3312 at 54 minutes and a P-TMSI.
    pub fn accept_routing_update(&mut self, result: u8) {
        let accept = format!("0809 {result}0 49 {} 1805f4c0000001", self.rai());
        assert_eq!(self.send_secured(Domain::Ps, &accept).types(), ["080a"]);
    }
}

/// TS 24.301 9.9.3.36, from an attach or update request.
fn replayed_capabilities(plain: &[u8]) -> Option<Vec<u8>> {
    let message = Message::decode(plain, Direction::Uplink).ok()?;
    let (eps, gprs) = match message.emm()? {
        emm::Kind::AttachRequest(it) => (it.ue_network_capability(), it.ms_network_capability()),
        emm::Kind::TrackingAreaUpdateRequest(it) => {
            (it.ue_network_capability()?, it.ms_network_capability())
        }
        _ => return None,
    };
    let mut octets = eps.octets()[..4].to_vec();
    octets.extend(gprs.map(|gprs| u8::from(gprs.gea3()) << 4 | u8::from(gprs.gea4()) << 3));
    Some(octets)
}

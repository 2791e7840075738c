//! A network just large enough for the example. It checks every RES, every MAC, and that no COUNT
//! comes twice.

use heapless::Vec;
use ue_nas::security::{
    Ciphering, Credentials, HeaderType, Integrity, Key128, NasKeys, Pdu as Parsed, Protection,
    Software, Vector, kdf, next_sqn,
};
use ue_nas::{Cell, Coverage, Direction, Rat, Rats};

pub type Pdu = Vec<u8, 200>;

/// What the network does about an uplink PDU, in this order.
#[derive(Default)]
pub struct Answer {
    /// Starts 3G integrity protection, or sets up LTE's radio bearers.
    pub secure: bool,
    /// Sends this, unless it is empty.
    pub pdu: Pdu,
    pub release: bool,
}

/// ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST after its header: QCI 9, "iot", 10.0.0.2.
const DEFAULT_BEARER: &[u8] = b"\xc1\x01\x09\x04\x03iot\x05\x01\x0a\x00\x00\x02";
/// The same for "ims", 10.0.0.3.
const SECOND_BEARER: &[u8] = b"\xc1\x01\x09\x04\x03ims\x05\x01\x0a\x00\x00\x03";
const SIX_MINUTES: u8 = 0x26;
/// What an accept on NB-IoT adds: control plane optimization with extended options, and an
/// active time of 10 s.
const NB_IOT_GRANTS: &[u8] = &[0x64, 2, 0x80, 0x08, 0x6a, 1, 0x05];

/// What a tester sends after the attach, each with the answer that it awaits (TS 36.509).
const TEST: [(&[u8], &[u8]); 4] = [
    // ACTIVATE TEST MODE, for loop mode G.
    (b"\x0f\x84\x06", b"\x0f\x85"),
    // CLOSE UE TEST LOOP: send user data back once, with no delay.
    (b"\x0f\x80\x06\x01\x00", b"\x0f\x81"),
    // ESM DATA TRANSPORT.
    (b"\x52\x00\xeb\x00\x04ping", b"\x52\x00\xeb\x00\x04ping"),
    // DEACTIVATE TEST MODE.
    (b"\x0f\x86", b"\x0f\x87"),
];

/// In 3G both domains authenticate at once.
const CHALLENGES: usize = if Rats::BUILT.contains(Rat::Utran) { 2 } else { 1 };

pub struct Tower {
    pub credentials: Credentials,
    pub algorithms: (Ciphering, Integrity),
    /// Rejects the next tracking area update for congestion, with 2 minutes of T3346.
    pub congested: bool,
    /// Attaches and updates accepted so far.
    pub accepted: u32,
    /// EPS attach requests so far.
    pub attaches: u32,
    /// The octets of user data that have come in control plane service requests.
    pub data_received: usize,
    /// The steps of the test that are still to come. A tester begins with [`Tower::TEST_STEPS`].
    pub test_steps_left: usize,
    sqn: u64,
    /// The last challenges, the newest first.
    vectors: [Option<Vector>; CHALLENGES],
    /// The last GMM request was an update, not an attach.
    updating: bool,
    pub keys: Option<NasKeys>,
    uplink_count: u32,
    downlink_count: u32,
    /// From the ATTACH REQUEST: the UE's algorithms, and the PTI of its PDN request.
    capability: Vec<u8, 5, u8>,
    transaction: u8,
    /// That request has the ESM information transfer flag.
    has_information: bool,
}

fn join(parts: &[&[u8]]) -> Option<Pdu> {
    let mut pdu = Pdu::new();
    parts.iter().try_for_each(|part| pdu.extend_from_slice(part).ok())?;
    Some(pdu)
}

impl Tower {
    #[allow(dead_code, reason = "the programs that borrow this file run no test")]
    pub const TEST_STEPS: usize = TEST.len();

    pub(crate) fn new() -> Self {
        Self {
            credentials: Credentials::milenage(Key128::new([0x46; 16]), Key128::new([0xcd; 16])),
            algorithms: (Ciphering::Aes, Integrity::Aes),
            congested: false,
            accepted: 0,
            attaches: 0,
            data_received: 0,
            test_steps_left: 0,
            sqn: 0,
            vectors: [None; CHALLENGES],
            updating: false,
            keys: None,
            uplink_count: 0,
            downlink_count: 0,
            capability: Vec::new(),
            transaction: 0,
            has_information: false,
        }
    }

    /// `None` if the UE has sent something wrong.
    pub fn answer(&mut self, pdu: &[u8], cell: &Cell) -> Option<Answer> {
        if cell.rat == Rat::Eutran {
            self.answer_lte(pdu, cell)
        } else {
            self.answer_umts(pdu, cell)
        }
    }

    fn answer_lte(&mut self, pdu: &[u8], cell: &Cell) -> Option<Answer> {
        let mut plain = [0; 200];
        let (mut release, tai) = (false, cell.tai()?.to_octets());
        let grants = if cell.coverage == Coverage::Narrowband { NB_IOT_GRANTS } else { &[] };
        let pdu = match *self.unprotect(pdu, &mut plain)? {
            ref request @ [0x07, 0x41, ..] => {
                self.attaches += 1;
                self.read_attach_request(request)?;
                let vector = self.challenge();
                join(&[&[0x07, 0x52, self.key_set()], vector.rand(), &[16], vector.autn()])?
            }
            [0x07, 0x53, _, ref res @ ..] => self.security_mode_command(res, cell)?,
            [0x07, 0x5e, ..] if self.has_information => {
                self.protect(&[0x02, self.transaction, 0xd9])?
            }
            [0xc7, ..] => return Some(Answer { secure: true, ..Answer::default() }),
            [0x02, transaction, 0xd0, ..] => {
                self.protect(&join(&[&[0x62, transaction], SECOND_BEARER])?)?
            }
            [0x07, 0x5e, ..] | [0x02, _, 0xda, ..] => {
                self.accepted += 1;
                let esm = [0, 2 + DEFAULT_BEARER.len() as u8, 0x52, self.transaction];
                let guti =
                    [&[0x50, 11, 0xf6][..], &cell.plmn.to_octets(), &[0x80, 1, 1, 0, 0, 0, 1]];
                let head =
                    join(&[&[0x07, 0x42, 1, SIX_MINUTES, 6, 0], &tai, &esm, DEFAULT_BEARER])?;
                self.protect(&join(&[&head, &join(&guti)?, grants])?)?
            }
            [0x07, 0x43, ..] if self.test_steps_left > 0 => self.protect(self.test_step()?.0)?,
            ref answer if self.test_steps_left > 0 => return self.go_on_testing(answer),
            // CONTROL PLANE SERVICE REQUEST, with an ESM DATA TRANSPORT.
            [0x07, 0x4d, _, 0x78, _, _, _, _, 0xeb, high, low, ..] => {
                self.data_received += usize::from(u16::from_be_bytes([high, low]));
                release = true;
                self.protect(&[0x07, 0x4f])?
            }
            [0x07, 0x48, ..] if self.congested => {
                (self.congested, release) = (false, true);
                self.protect(&[0x07, 0x4b, 22, 0x5f, 1, 0x22])?
            }
            [0x07, 0x48, ..] => {
                (self.accepted, release) = (self.accepted + 1, true);
                self.protect(&join(&[&[0x07, 0x49, 0, 0x54, 6, 0], &tai, grants])?)?
            }
            _ => return Some(Answer { release: true, ..Answer::default() }),
        };
        Some(Answer { secure: false, pdu, release })
    }

    fn test_step(&self) -> Option<(&'static [u8], &'static [u8])> {
        TEST.get(TEST.len().checked_sub(self.test_steps_left)?).copied()
    }

    fn go_on_testing(&mut self, answer: &[u8]) -> Option<Answer> {
        if answer != self.test_step()?.1 {
            return None;
        }
        self.test_steps_left -= 1;
        Some(match self.test_step() {
            Some((command, _)) => Answer { pdu: self.protect(command)?, ..Answer::default() },
            None => Answer { release: true, ..Answer::default() },
        })
    }

    fn answer_umts(&mut self, pdu: &[u8], cell: &Cell) -> Option<Answer> {
        let (&[protocol, message_type], rest) = pdu.split_first_chunk()?;
        let (rai, lai) = (cell.rai()?.to_octets(), cell.lai()?.to_octets());
        let pdu = match (protocol, message_type & 0x3f) {
            (0x05, 0x08) => {
                let vector = self.challenge();
                join(&[&[0x05, 0x12, self.key_set()], vector.rand(), &[0x20, 16], vector.autn()])?
            }
            (0x08, request @ (0x01 | 0x08)) => {
                self.updating = request == 0x08;
                let vector = self.challenge();
                let tail = [0x80 | self.key_set(), 0x28, 16];
                join(&[&[0x08, 0x12, 0, 0, 0x21], vector.rand(), &tail, vector.autn()])?
            }
            (0x05, 0x14) => {
                self.check_res(rest.get(..4)?)?;
                join(&[&[0x05, 0x02], &lai, &[0x17, 5, 0xf4, 0, 0, 0, 1]])?
            }
            (0x08, 0x13) => {
                self.check_res(rest.get(2..6)?)?;
                let ptmsi = [0x18, 5, 0xf4, 0xc0, 0, 0, 1];
                match self.updating {
                    false => join(&[&[0x08, 0x02, 1, SIX_MINUTES, 0x44], &rai, &ptmsi])?,
                    true => join(&[&[0x08, 0x09, 0, SIX_MINUTES], &rai, &ptmsi])?,
                }
            }
            (0x08, 0x0c) => return Some(Answer { secure: true, ..Answer::default() }),
            _ => return Some(Answer { release: true, ..Answer::default() }),
        };
        let secure = matches!(message_type & 0x3f, 0x13 | 0x14);
        self.accepted += u32::from(secure);
        Some(Answer { secure, pdu, release: false })
    }

    #[cfg(not(feature = "iot"))]
    fn read_attach_request(&mut self, _: &[u8]) -> Option<()> {
        None
    }

    #[cfg(feature = "iot")]
    fn read_attach_request(&mut self, octets: &[u8]) -> Option<()> {
        use ue_nas::message::{Message, emm};

        let message = Message::decode(octets, Direction::Uplink).ok()?;
        let emm::Kind::AttachRequest(request) = message.emm()? else { return None };
        self.transaction = *request.esm_message_container().get(1)?;
        self.has_information = request.esm_message_container().get(4) == Some(&0xd1);
        let (eps, gprs) = (request.ue_network_capability(), request.ms_network_capability());
        // The layout of a UE security capability (TS 24.301 9.9.3.36).
        self.capability = match (eps.octets(), gprs.as_ref().map(|gprs| gprs.octets())) {
            (&[eea, eia, uea, uia, ..], Some(&[gea1, others, ..])) => {
                Vec::from_array([eea, eia, uea, uia & 0x7f, gea1 >> 7 << 6 | others >> 1 & 0x3f])
            }
            (octets, _) => Vec::from_array(*octets.first_chunk::<2>()?),
        };
        Some(())
    }

    fn challenge(&mut self) -> Vector {
        self.sqn = next_sqn(self.sqn);
        let rand = u128::from(self.sqn).to_be_bytes();
        let vector = self.credentials.vector(&rand, self.sqn, 0x8000);
        self.vectors[CHALLENGES - 1] = self.vectors[0];
        self.vectors[0] = Some(vector);
        vector
    }

    fn key_set(&self) -> u8 {
        (self.sqn >> 5) as u8 & 3
    }

    fn check_res(&self, res: &[u8]) -> Option<Vector> {
        self.vectors
            .into_iter()
            .flatten()
            .find(|vector| res.len() >= 4 && vector.xres().octets().starts_with(res))
    }

    fn security_mode_command(&mut self, res: &[u8], cell: &Cell) -> Option<Pdu> {
        let (vector, (ciphering, integrity)) = (self.check_res(res)?, self.algorithms);
        let k_asme = kdf::k_asme(vector.ck(), vector.ik(), cell.plmn, &vector.sqn_xor_ak());
        self.keys = Some(NasKeys::derive(&k_asme, ciphering, integrity));
        (self.uplink_count, self.downlink_count) = (0, 0);
        let chosen = ciphering.number() << 4 | integrity.number();
        let head = [0x07, 0x5d, chosen, self.key_set(), self.capability.len() as u8];
        self.protect(&join(&[&head, &self.capability])?)
    }

    pub(crate) fn protect(&mut self, plain: &[u8]) -> Option<Pdu> {
        Vec::from_slice(self.protect_in(plain, &mut [0; 200])?).ok()
    }

    pub(crate) fn protect_in<'a>(&mut self, plain: &[u8], out: &'a mut [u8]) -> Option<&'a [u8]> {
        let header = HeaderType::from_number(if self.downlink_count == 0 { 3 } else { 2 })?;
        let protection =
            Protection::new(header, Direction::Downlink, self.downlink_count, self.keys?);
        self.downlink_count += 1;
        protection.protect(&mut Software, plain, out).ok()
    }

    fn unprotect<'a>(&mut self, pdu: &'a [u8], plain: &'a mut [u8]) -> Option<&'a [u8]> {
        if pdu.first() == Some(&0x07) {
            return Some(pdu);
        }
        let pdu = Parsed::parse(pdu).ok()?;
        // A COUNT that has come before is taken for a later one, and so fails the MAC.
        let count = pdu.estimate_count(self.uplink_count)?;
        self.uplink_count = count + 1;
        let protection = Protection::new(pdu.header_type(), Direction::Uplink, count, self.keys?);
        protection.unprotect(&mut Software, &pdu, plain).ok()
    }
}

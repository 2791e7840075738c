//! An LTE network with real security, which keeps its context over the UE's restarts.

use ue_nas::Direction::{Downlink, Uplink};
use ue_nas::identity::{Plmn, Tai};
use ue_nas::security::{
    Ciphering, Credentials, HeaderType, Integrity, Key128, NasKeys, Pdu, Protection, Software, kdf,
    next_sqn,
};

pub const HOME: Plmn = Plmn::new(1, 1, 2);
pub const CREDENTIALS: Credentials =
    Credentials::milenage(Key128::new([1; 16]), Key128::new([2; 16]));

/// What the network does about an uplink PDU.
pub enum Answer {
    Send(Vec<u8>),
    BearersUp,
    Release,
}

/// It accepts the UE at home, and elsewhere rejects it with a protected cause #11.
#[derive(Default)]
pub struct Network {
    /// The extended T3412 to give. Without it T3412 is 6 minutes.
    pub extended_t3412: Option<u8>,
    /// Whether it offers control plane data, of 10 messages in 6 minutes.
    pub limits_data: bool,
    /// How many attaches came with the keys of an earlier one.
    pub attaches_with_old_keys: u32,
    /// Every key that has come of its challenges, and every RES, by name.
    pub secrets: Vec<(&'static str, Vec<u8>)>,
    sqn: u64,
    /// Those of the last challenge.
    new_keys: Option<NasKeys>,
    keys: Option<NasKeys>,
    uplink_count: u32,
    downlink_count: u32,
    capability: Vec<u8>,
}

impl Network {
    pub fn answer(&mut self, pdu: &[u8], tai: Tai) -> Vec<Answer> {
        let (plain, verified) = self.open(pdu);
        match plain[..] {
            [0x07, 0x41, ..] if verified => {
                self.attaches_with_old_keys += 1;
                self.judge_attach(tai)
            }
            [0x07, 0x41, _, identity_length, ref rest @ ..] => {
                self.capability = rest[usize::from(identity_length) + 1..][..2].to_vec();
                vec![self.challenge(tai.plmn())]
            }
            [0x07, 0x53, ..] => {
                (self.keys, self.uplink_count, self.downlink_count) = (self.new_keys, 0, 0);
                let command = [&[0x07, 0x5d, 0x22, self.key_set(), 2], &self.capability[..]];
                vec![self.protect(&command.concat())]
            }
            [0x07, 0x5e, ..] if verified => self.judge_attach(tai),
            [0x07, 0x48, ..] if verified => {
                let accept = [&[0x07, 0x49, 0, 0x54, 6, 0], &tai.to_octets()[..], &self.timer()];
                let answer =
                    if tai.plmn() == HOME { accept.concat() } else { vec![0x07, 0x4b, 11] };
                vec![self.protect(&answer), Answer::Release]
            }
            [0x07, 0x48, ..] => vec![Answer::Send(vec![0x07, 0x4b, 9]), Answer::Release],
            [0xc7, ..] if verified => vec![Answer::BearersUp, Answer::Release],
            _ => vec![Answer::Release],
        }
    }

    /// The plain message, and whether its MAC was right.
    fn open(&mut self, octets: &[u8]) -> (Vec<u8>, bool) {
        let pdu = Pdu::parse(octets).unwrap();
        let mut buffer = [0; 400];
        if let (Some(keys), Some(count)) = (self.keys, pdu.estimate_count(self.uplink_count))
            && octets[0] != 0x07
        {
            let protection = Protection::new(pdu.header_type(), Uplink, count, keys);
            if let Ok(plain) = protection.unprotect(&mut Software, &pdu, &mut buffer) {
                self.uplink_count = count + 1;
                return (plain.to_vec(), true);
            }
        }
        (if octets[0] == 0x17 { &octets[6..] } else { octets }.to_vec(), false)
    }

    pub fn challenge(&mut self, plmn: Plmn) -> Answer {
        self.sqn = next_sqn(self.sqn);
        let vector = CREDENTIALS.vector(&u128::from(self.sqn).to_be_bytes(), self.sqn, 0x8000);
        let k_asme = kdf::k_asme(vector.ck(), vector.ik(), plmn, &vector.sqn_xor_ak());
        self.new_keys = Some(NasKeys::derive(&k_asme, Ciphering::Aes, Integrity::Aes));
        self.secrets.extend([
            ("RES", vector.xres().octets().to_vec()),
            ("CK", vector.ck().octets().to_vec()),
            ("IK", vector.ik().octets().to_vec()),
            ("K_ASME", k_asme.octets().to_vec()),
            ("K_NASenc", kdf::k_nas_enc(&k_asme, Ciphering::Aes).octets().to_vec()),
            ("K_NASint", kdf::k_nas_int(&k_asme, Integrity::Aes).octets().to_vec()),
            ("K_eNB", kdf::k_enb(&k_asme, 0).octets().to_vec()),
        ]);
        let head = [0x07, 0x52, self.key_set()];
        Answer::Send([&head[..], vector.rand(), &[16], vector.autn()].concat())
    }

    fn key_set(&self) -> u8 {
        (self.sqn >> 5) as u8 & 3
    }

    fn judge_attach(&mut self, tai: Tai) -> Vec<Answer> {
        if tai.plmn() != HOME {
            return vec![self.protect(&[0x07, 0x44, 11]), Answer::Release];
        }
        let mut bearer = b"\x52\x01\xc1\x01\x09\x04\x03iot\x05\x01\x0a\x00\x00\x02".to_vec();
        let mut features = vec![];
        if self.limits_data {
            bearer.extend([0x6e, 2, 0, 10]);
            features.extend([0x64, 1, 0x80]);
        }
        let bearer = [&[0, bearer.len() as u8], &bearer[..]].concat();
        let guti = [&[0x50, 11, 0xf6], &HOME.to_octets()[..], &[0x80, 1, 1, 0, 0, 0, 1]].concat();
        let head = [0x07, 0x42, 1, 0x26, 6, 0];
        let parts = [&head[..], &tai.to_octets(), &bearer, &guti, &features, &self.timer()];
        vec![self.protect(&parts.concat())]
    }

    fn timer(&self) -> Vec<u8> {
        self.extended_t3412.map_or(vec![], |value| vec![0x5e, 1, value])
    }

    pub fn protect(&mut self, plain: &[u8]) -> Answer {
        let header = HeaderType::from_number(if plain[1] == 0x5d { 3 } else { 2 }).unwrap();
        let protection = Protection::new(header, Downlink, self.downlink_count, self.keys.unwrap());
        self.downlink_count += 1;
        Answer::Send(protection.protect(&mut Software, plain, &mut [0; 2000]).unwrap().to_vec())
    }
}

//! The network's side of authentication and of EPS NAS protection.

use nas_core::Direction;
use nas_core::ie::KeySetId;
use nas_core::machine::System;
use nas_core::security::*;
use ue_nas::identity::Plmn;
use ue_nas::{Keys, UsimContext};

use super::UplinkFault;

/// The AMF bit that marks a challenge as made for EPS (TS 33.401 6.1.1).
const SEPARATION_BIT: u16 = 0x8000;

/// The challenge to send.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ChallengeKind {
    #[default]
    Fresh,
    /// The last one again.
    Repeated,
    BadMac,
    StaleSqn,
    /// With the separation bit cleared.
    NonEps,
    /// With no AUTN.
    Gsm,
}

/// How to protect a downlink message, where it is not as a network would.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sealing {
    pub header: Option<u8>,
    pub bad_mac: bool,
    pub count: Option<u32>,
    /// With the keys of the last authentication, though no security mode command named them.
    pub new_keys: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Challenge {
    pub vector: Vector,
    pub kind: ChallengeKind,
    pub key_set: KeySetId,
}

impl Challenge {
    pub fn autn(&self) -> Option<[u8; 16]> {
        let mut autn = *self.vector.autn();
        autn[15] ^= u8::from(self.kind == ChallengeKind::BadMac);
        (self.kind != ChallengeKind::Gsm).then_some(autn)
    }

    pub fn response(&self) -> Vec<u8> {
        match self.kind {
            ChallengeKind::Gsm => kdf::c2(self.vector.xres()).to_vec(),
            _ => self.vector.xres().octets().to_vec(),
        }
    }

    /// CK and IK, which after a GSM challenge come from Kc (TS 33.102 6.8.2).
    fn keys(&self) -> (Key128, Key128) {
        let (ck, ik) = (*self.vector.ck(), *self.vector.ik());
        let kc = kdf::c3(&ck, &ik);
        if self.kind == ChallengeKind::Gsm { (kdf::c4(&kc), kdf::c5(&kc)) } else { (ck, ik) }
    }
}

/// An EPS security context. The counts are the next to use.
#[derive(Clone, Debug)]
struct Context {
    id: KeySetId,
    k_asme: Key256,
    keys: NasKeys,
    uplink: u32,
    downlink: u32,
}

/// The EPS security context in use. The counts are the next to use.
#[derive(Clone, Copy, Debug)]
pub struct CurrentKeys {
    pub id: KeySetId,
    pub k_asme: Key256,
    pub ciphering: Ciphering,
    pub integrity: Integrity,
    pub uplink_count: u32,
    pub downlink_count: u32,
}

/// An uplink PDU that verified, or had no protection.
#[derive(Clone, Debug)]
pub struct Opened {
    pub plain: Vec<u8>,
    pub count: Option<u32>,
}

#[derive(Clone, Debug, Default)]
pub struct Security {
    /// The highest SQN of any challenge.
    pub sqn: u64,
    challenges_made: u32,
    /// The last challenge of each system, and the last that was answered.
    sent: [Option<Challenge>; 3],
    answered: [Option<Challenge>; 3],
    contexts: Vec<Context>,
    current: Option<usize>,
    /// The context of the last authentication, until it is taken into use.
    partial: Option<usize>,
    /// What the last security mode command asked for.
    commanded: Option<(usize, NasKeys)>,
    /// CK and IK of the last handover from E-UTRAN.
    handover_keys: Option<(Key128, Key128)>,
    /// Whether the last uplink message verified, so that the answer can be protected.
    pub is_secure: bool,
}

impl Security {
    pub fn challenge(
        &mut self,
        credentials: &Credentials,
        system: System,
        kind: ChallengeKind,
        rand: Option<[u8; 16]>,
        key_set: Option<KeySetId>,
    ) -> Challenge {
        let sent = self.sent[system as usize];
        if let Some(last) = sent.filter(|_| kind == ChallengeKind::Repeated) {
            return last;
        }
        let drawn = self.draw_rand();
        self.sqn = next_sqn(self.sqn);
        let sqn = if kind == ChallengeKind::StaleSqn { 0 } else { self.sqn };
        let is_eps = system == System::Eps && kind != ChallengeKind::NonEps;
        let amf = if kind == ChallengeKind::StaleSqn && credentials.is_test_algorithm() {
            // No SQN is stale to a test USIM, but this AMF makes it say so.
            0xffff
        } else if is_eps {
            SEPARATION_BIT
        } else {
            0
        };
        let vector = credentials.vector(&rand.unwrap_or(drawn), sqn, amf);
        let last_id = self.answered[system as usize].map_or(0, |last| last.key_set.value());
        let key_set = key_set.unwrap_or(KeySetId::new((last_id + 1) % 7));
        *self.sent[system as usize].insert(Challenge { vector, kind, key_set })
    }

    /// Distinct and repeatable, which is all a test needs of it.
    pub fn draw_rand(&mut self) -> [u8; 16] {
        self.challenges_made += 1;
        let spread = 0x9e3779b9_7f4a7c15_f39cc060_5cedc835;
        u128::from(self.challenges_made).wrapping_mul(spread).to_be_bytes()
    }

    /// Notes a challenge that is being sent, whoever made it. With no `autn` it is a GSM one.
    pub fn note_challenge(
        &mut self,
        credentials: &Credentials,
        system: System,
        rand: &[u8; 16],
        autn: Option<&[u8; 16]>,
        key_set: KeySetId,
    ) {
        // AUTN starts with SQN xor AK, then the AMF (TS 33.102 6.3.2). For SQN 0 that is AK itself.
        let start = |autn: &[u8; 16]| (u128::from_be_bytes(*autn) >> 64) as u64;
        let mask = start(credentials.vector(rand, 0, 0).autn());
        let sqn_and_amf = autn.map_or(0, |autn| start(autn) ^ mask);
        let sqn = sqn_and_amf >> 16;
        let vector = credentials.vector(rand, sqn, sqn_and_amf as u16);
        if autn == Some(vector.autn()) {
            self.sqn = self.sqn.max(sqn);
        }
        let kind = if autn.is_some() { ChallengeKind::Fresh } else { ChallengeKind::Gsm };
        self.sent[system as usize] = Some(Challenge { vector, kind, key_set });
    }

    pub fn sent(&self, system: System) -> Option<&Challenge> {
        self.sent[system as usize].as_ref()
    }

    /// The UE gave the right response in `serving`.
    pub fn authenticated(&mut self, system: System, serving: Plmn) {
        let Some(challenge) = self.sent[system as usize] else { return };
        let before = self.answered[system as usize].replace(challenge);
        if system == System::Eps && before.is_none_or(|before| before.vector != challenge.vector) {
            let vector = challenge.vector;
            let k_asme = kdf::k_asme(vector.ck(), vector.ik(), serving, &vector.sqn_xor_ak());
            self.partial = Some(self.add_context(challenge.key_set, k_asme));
        }
    }

    /// Takes the USIM's SQN from `auts`, if that is genuine (TS 33.102 6.3.5).
    pub fn resynchronise(
        &mut self,
        credentials: &Credentials,
        system: System,
        auts: &[u8],
    ) -> bool {
        let sqn = self
            .sent(system)
            .zip(auts.first_chunk())
            .and_then(|(challenge, auts)| credentials.check_auts(challenge.vector.rand(), auts));
        self.sqn = self.sqn.max(sqn.unwrap_or(0));
        sqn.is_some()
    }

    /// Takes the context on a card for one that this network has agreed before.
    pub fn share(&mut self, on_card: &UsimContext) {
        let (Some(ciphering), Some(integrity)) = built_algorithms(on_card.algorithms) else {
            return;
        };
        // NAS COUNT has 24 bits, and the card's downlink one is the last that was used.
        if on_card.uplink_count.max(on_card.downlink_count) >> 24 != 0 {
            return;
        }
        self.contexts.push(Context {
            id: KeySetId::new(on_card.ksi),
            k_asme: on_card.k_asme,
            keys: NasKeys::derive(&on_card.k_asme, ciphering, integrity),
            uplink: on_card.uplink_count,
            downlink: on_card.downlink_count + 1,
        });
        self.current = Some(self.contexts.len() - 1);
    }

    fn add_context(&mut self, id: KeySetId, k_asme: Key256) -> usize {
        let keys = NasKeys::derive(&k_asme, Ciphering::Aes, Integrity::Aes);
        self.contexts.push(Context { id, k_asme, keys, uplink: 0, downlink: 0 });
        self.contexts.len() - 1
    }

    fn context_named(&self, id: KeySetId) -> Option<usize> {
        self.contexts.iter().rposition(|context| context.id == id)
    }

    pub fn current_keys(&self) -> Option<CurrentKeys> {
        let context = &self.contexts[self.current?];
        Some(CurrentKeys {
            id: context.id,
            k_asme: context.k_asme,
            ciphering: context.keys.ciphering(),
            integrity: context.keys.integrity(),
            uplink_count: context.uplink,
            downlink_count: context.downlink,
        })
    }

    /// Takes a context that was agreed elsewhere into use.
    pub fn use_keys(&mut self, given: &CurrentKeys) {
        self.current = Some(self.contexts.len());
        self.contexts.push(Context {
            id: given.id,
            k_asme: given.k_asme,
            keys: NasKeys::derive(&given.k_asme, given.ciphering, given.integrity),
            uplink: given.uplink_count,
            downlink: given.downlink_count,
        });
        (self.partial, self.commanded) = (None, None);
        self.is_secure = true;
    }

    /// The key set that a security mode command would name.
    pub fn newest_key_set(&self) -> Option<KeySetId> {
        self.partial.or(self.current).map(|index| self.contexts[index].id)
    }

    /// Notes a security mode command. With `nonces` it maps a context from the GPRS keys.
    pub fn command(&mut self, id: KeySetId, algorithms: u8, nonces: Option<(u32, u32)>) {
        let gprs_keys = self.answered[System::Gprs as usize].map(|challenge| challenge.keys());
        let index = match nonces.zip(gprs_keys) {
            Some(((ue, mme), (ck, ik))) => {
                self.add_context(id, kdf::k_asme_for_idle_move(&ck, &ik, ue, mme))
            }
            None => {
                self.context_named(id).unwrap_or_else(|| self.add_context(id, Key256::new([0; 32])))
            }
        };
        // AES stands in for an algorithm that this build lacks.
        let (ciphering, integrity) = built_algorithms(algorithms);
        let (ciphering, integrity) =
            (ciphering.unwrap_or(Ciphering::Aes), integrity.unwrap_or(Integrity::Aes));
        let keys = NasKeys::derive(&self.contexts[index].k_asme, ciphering, integrity);
        self.commanded = Some((index, keys));
    }

    /// Maps a context from the GPRS keys, with EEA2 and EIA2, and makes it the current one. Returns
    /// the NAS security parameters to E-UTRA (TS 24.301 9.9.2.7).
    pub fn map_for_handover(&mut self) -> Option<[u8; 6]> {
        let challenge = self.answered[System::Gprs as usize]?;
        let ((ck, ik), id) = (challenge.keys(), KeySetId::mapped(challenge.key_set.value()));
        let nonce = self.contexts.len() as u32 + 1;
        self.current = Some(self.add_context(id, kdf::k_asme_for_handover(&ck, &ik, nonce)));
        self.is_secure = true;
        let [a, b, c, d] = nonce.to_be_bytes();
        Some([a, b, c, d, 0x22, id.bits()])
    }

    /// Spends a downlink COUNT on keys for 2G or 3G. Returns the NAS security parameters from
    /// E-UTRA (TS 24.301 9.9.2.6).
    pub fn spend_count_on_handover(&mut self) -> Option<u8> {
        let context = &mut self.contexts[self.current?];
        self.handover_keys = Some(kdf::ck_ik_for_handover(&context.k_asme, context.downlink));
        context.downlink += 1;
        Some((context.downlink - 1) as u8 & 0x0f)
    }

    /// The PDU for a downlink message.
    pub fn seal(&mut self, plain: &[u8], is_command: bool, sealing: Sealing) -> Vec<u8> {
        let wants_protection = sealing.bad_mac || sealing.new_keys || sealing.count.is_some();
        let header = sealing.header.unwrap_or(match () {
            () if is_command => HeaderType::IntegrityNewContext.number(),
            () if self.is_secure || wants_protection => HeaderType::Ciphered.number(),
            () => HeaderType::Plain.number(),
        });
        if header == HeaderType::Plain.number() {
            return plain.to_vec();
        }
        let chosen = self.partial.filter(|_| sealing.new_keys).or(self.current);
        let (index, keys) = self.commanded.filter(|_| is_command).unwrap_or_else(|| {
            let index =
                chosen.unwrap_or_else(|| self.add_context(KeySetId::NONE, Key256::new([0; 32])));
            (index, self.contexts[index].keys)
        });
        let context = &mut self.contexts[index];
        let count = sealing.count.unwrap_or(context.downlink);
        if !sealing.bad_mac {
            context.downlink = context.downlink.max(count.saturating_add(1));
        }
        // The MAC does not cover the header type, so a reserved one can be put in afterwards.
        let is_ciphered = HeaderType::from_number(header).is_some_and(HeaderType::is_ciphered);
        let header_type = if is_ciphered { HeaderType::Ciphered } else { HeaderType::Integrity };
        let mut pdu = [&[0; 6], plain].concat();
        Protection::new(header_type, Direction::Downlink, count, keys)
            .protect_in_place(&mut Software, &mut pdu)
            .expect("every algorithm is built, and the PDU has its header");
        pdu[0] = header << 4 | pdu[0] & 0x0f;
        pdu[4] ^= u8::from(sealing.bad_mac);
        pdu
    }

    /// Verifies and deciphers an uplink PDU. `named` is the key set that it says it uses.
    pub fn open(&mut self, octets: &[u8], named: Option<KeySetId>) -> Result<Opened, UplinkFault> {
        self.is_secure = false;
        let pdu = Pdu::parse(octets).map_err(UplinkFault::Header)?;
        let with_keys = |index: usize| (index, self.contexts[index].keys);
        let chosen = match pdu.header_type() {
            HeaderType::Plain => return Ok(Opened { plain: octets.to_vec(), count: None }),
            HeaderType::CipheredNewContext => self.commanded,
            _ => {
                let is_other =
                    |id: &KeySetId| self.current.is_none_or(|at| self.contexts[at].id != *id);
                named
                    .filter(is_other)
                    .and_then(|id| self.context_named(id))
                    .or(self.current)
                    .map(with_keys)
            }
        };
        let (index, keys) = chosen.ok_or(UplinkFault::NoKeys)?;
        let context = &mut self.contexts[index];
        let count = pdu.estimate_count(context.uplink).ok_or(UplinkFault::CountExhausted)?;
        let mut plain = vec![0; octets.len()];
        let plain = Protection::new(pdu.header_type(), Direction::Uplink, count, keys)
            .unprotect(&mut Software, &pdu, &mut plain)
            .map_err(|cause| UplinkFault::Protection { cause, key_set: context.id, count })?;
        (context.keys, context.uplink) = (keys, count + 1);
        self.partial.take_if(|partial| *partial == index);
        (self.current, self.is_secure) = (Some(index), true);
        Ok(Opened { plain: plain.to_vec(), count: Some(count) })
    }

    /// Whether an uplink PDU is signed with a COUNT that the current context has seen already.
    pub fn is_count_reused(&self, octets: &[u8]) -> bool {
        let (Ok(pdu), Some(current)) = (Pdu::parse(octets), self.current) else { return false };
        let Context { keys, uplink, .. } = self.contexts[current];
        let window = if pdu.header_type() == HeaderType::ServiceRequest { 32 } else { 256 };
        let used = pdu.estimate_count(uplink.saturating_sub(window));
        let verifies = |count| {
            let protection = Protection::new(pdu.header_type(), Direction::Uplink, count, keys);
            protection.verify(&mut Software, &pdu).is_ok()
        };
        pdu.header_type() != HeaderType::Plain
            && keys.integrity() != Integrity::Null
            && used.is_some_and(|count| count < uplink && verifies(count))
    }

    /// The recent uplink COUNT of the current context for which `derives` holds.
    fn count_where(&self, derives: impl Fn(&Key256, u32) -> bool) -> Option<u32> {
        let context = &self.contexts[self.current?];
        let recent = context.uplink.saturating_sub(512)..context.uplink + 8;
        recent.rev().find(|count| derives(&context.k_asme, *count))
    }

    /// The uplink COUNT that `k_enb` was derived with.
    pub fn count_of(&self, k_enb: &Key256) -> Option<u32> {
        self.count_where(|k_asme, count| kdf::k_enb(k_asme, count) == *k_enb)
    }

    /// Where the keys that the UE gave its 2G or 3G radio come from.
    pub fn origin_of(&self, system: System, keys: &Keys) -> &'static str {
        let given = (keys.ck, keys.ik);
        if self.answered[system as usize].is_some_and(|challenge| challenge.keys() == given) {
            "agreed"
        } else if self.handover_keys == Some(given) {
            "handed-over"
        } else if self
            .count_where(|key, count| kdf::ck_ik_for_idle_move(key, count) == given)
            .is_some()
        {
            "mapped"
        } else {
            "wrong"
        }
    }
}

/// The algorithms that an octet selects (TS 24.301 9.9.3.23), as far as this build has them.
fn built_algorithms(octet: u8) -> (Option<Ciphering>, Option<Integrity>) {
    (
        Ciphering::from_number(octet >> 4 & 7).filter(|it| it.is_built()),
        Integrity::from_number(octet & 7).filter(|it| it.is_built()),
    )
}

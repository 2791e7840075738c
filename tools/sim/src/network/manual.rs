//! The network for a caller that passes each PDU by hand. It holds the keys and the NAS COUNTs.

use nas_core::fields::{Definition, FieldError};
use nas_core::ie::KeySetId;
use nas_core::machine::System;
use nas_core::message::{Direction, Message};
use nas_core::security::{Credentials, MAX_COUNT, Vector, next_sqn};
use ue_nas::identity::Tai;
use ue_nas::{Cell, Rat};

use super::{
    ChallengeKind, CurrentKeys, Draft, Network, Sealing, UplinkFault, field_names, number, octets,
    system_of,
};
use crate::error::ValueError;
use crate::names;

/// Why a downlink message was not built or protected.
#[derive(Clone, Debug, thiserror::Error)]
pub enum ManualError {
    #[error(transparent)]
    Name(#[from] ValueError),
    #[error(transparent)]
    Field(#[from] FieldError),
    #[error("there are no keys: the UE has not answered an authentication request")]
    NoKeys,
    #[error("only E-UTRAN protects NAS messages, and the UE was last heard elsewhere")]
    NotOnEutran,
    #[error("the downlink NAS COUNT has 24 bits")]
    CountExhausted,
}

/// One subscriber's home network, and the core network that serves it.
#[derive(Clone, Debug)]
pub struct ManualNetwork {
    network: Network,
    credentials: Credentials,
    /// Where the UE was last heard.
    cell: Cell,
}

impl ManualNetwork {
    /// `sqn` is the highest that the USIM has been sent.
    pub fn new(credentials: Credentials, sqn: u64) -> Self {
        let mut network = Network::default();
        network.security.sqn = sqn;
        Self::taking_over(network, credentials, None)
    }

    pub(crate) fn taking_over(
        network: Network,
        credentials: Credentials,
        cell: Option<Cell>,
    ) -> Self {
        let cell = cell.unwrap_or(Cell::eutran(Tai::new(names::HOME, 1)));
        Self { network, credentials, cell }
    }

    pub fn cell(&self) -> &Cell {
        &self.cell
    }

    pub fn move_to(&mut self, cell: Cell) {
        self.cell = cell;
    }

    pub fn sqn(&self) -> u64 {
        self.network.security.sqn
    }

    pub fn keys(&self) -> Option<CurrentKeys> {
        self.network.security.current_keys()
    }

    pub fn use_keys(&mut self, keys: &CurrentKeys) {
        self.network.security.use_keys(keys);
    }

    /// A vector, by default with a new RAND and the next SQN.
    pub fn vector(&mut self, rand: Option<[u8; 16]>, sqn: Option<u64>, amf: u16) -> Vector {
        let security = &mut self.network.security;
        let rand = rand.unwrap_or_else(|| security.draw_rand());
        let sqn = sqn.unwrap_or(next_sqn(security.sqn));
        security.sqn = security.sqn.max(sqn);
        self.credentials.vector(&rand, sqn, amf)
    }

    /// The plain message in an uplink PDU, which `is_first` on its connection or not. After a fault
    /// nothing has changed.
    pub fn unprotect(&mut self, pdu: &[u8], is_first: bool) -> Result<Vec<u8>, UplinkFault> {
        let mut trial = self.network.clone();
        if is_first {
            trial.core = None;
        }
        let reading = trial.receive(pdu, &self.cell, &self.credentials);
        if let Some(fault) = reading.fault {
            return Err(fault);
        }
        self.network = trial;
        Ok(reading.plain)
    }

    /// A plain downlink message, with what a scenario's `send` gives the fields left out.
    pub fn build(
        &mut self,
        name: &str,
        protocol: Option<&str>,
        fields: &[(String, String)],
    ) -> Result<Vec<u8>, ManualError> {
        let definition = self.definition(name, protocol)?;
        let fields = fields.iter().map(|(path, text)| checked_field(definition, path, text));
        let mut fields = fields.collect::<Result<Vec<_>, _>>()?;
        // A subfield changes its field, whichever was given first.
        fields.sort_by_key(|(path, _)| path.contains('.'));
        let draft = Draft { definition, fields, inner: None, challenge: ChallengeKind::Fresh };
        let mut trial = self.network.clone();
        let plain = trial.compose(&draft, &self.cell, &self.credentials)?;
        self.network = trial;
        Ok(plain)
    }

    /// The downlink message of this name. Of several, it is the one for the UE's technology.
    fn definition(&self, name: &str, protocol: Option<&str>) -> Result<Definition, ValueError> {
        let is_wanted = |definition: &Definition| {
            let own = definition.protocol().name();
            definition.is_sent(Direction::Downlink)
                && protocol.is_none_or(|protocol| protocol.eq_ignore_ascii_case(own))
        };
        let is_for_other_rat = |definition: &Definition| {
            (system_of(definition.protocol()) == System::Eps) != (self.cell.rat == Rat::Eutran)
        };
        let mut named: Vec<_> = Definition::named(name).filter(is_wanted).collect();
        named.sort_by_key(is_for_other_rat);
        match named[..] {
            [] => {
                let known = Definition::all().filter(is_wanted).map(Definition::name);
                Err(ValueError::unknown("downlink message", name, known))
            }
            [best, next, ..] if is_for_other_rat(&best) == is_for_other_rat(&next) => {
                Err(ValueError::Rule("several protocols have this message: `protocol` is needed"))
            }
            [best, ..] => Ok(best),
        }
    }

    /// The PDU that carries a plain downlink message, whoever built it.
    pub fn protect(&mut self, plain: &[u8], sealing: Sealing) -> Result<Vec<u8>, ManualError> {
        let is_demanded = sealing.header.is_some_and(|header| header != 0)
            || sealing.count.is_some()
            || sealing.bad_mac;
        let message = Message::decode(plain, Direction::Downlink).ok();
        if self.cell.rat != Rat::Eutran {
            if is_demanded {
                return Err(ManualError::NotOnEutran);
            }
            message.inspect(|message| self.note_challenge(message));
            return Ok(plain.to_vec());
        }
        let is_command = message.is_some_and(|message| message.name() == "SECURITY MODE COMMAND");
        let has_keys = match message {
            Some(command) if is_command => self.has_keys_for(&command),
            _ => self.keys().is_some(),
        };
        if sealing.header != Some(0) && (is_demanded || is_command) && !has_keys {
            return Err(ManualError::NoKeys);
        }
        // A security mode command may start another context, whose COUNT is its own.
        let next_count =
            if is_command { None } else { self.keys().map(|keys| keys.downlink_count) };
        if sealing.count.or(next_count).is_some_and(|count| count > MAX_COUNT) {
            return Err(ManualError::CountExhausted);
        }
        message.inspect(|message| self.note_challenge(message));
        Ok(self.network.protect(plain, sealing))
    }

    /// EIA0 needs no keys, and a command with nonces maps them from GPRS.
    fn has_keys_for(&self, command: &Message<'_>) -> bool {
        let algorithms = number(command, "selected-nas-security-algorithms").unwrap_or(0);
        self.network.security.newest_key_set().is_some()
            || algorithms & 7 == 0
            || octets(command, "nonce-mme").is_some()
    }

    /// Notes any challenge in it, so that the answer can be checked and its keys derived.
    fn note_challenge(&mut self, message: &Message<'_>) {
        let field = |name| octets(message, field_names::find(message.definition(), name)?);
        let Some(rand) = field("rand").and_then(<[u8]>::first_chunk) else { return };
        let autn = field("autn").and_then(<[u8]>::first_chunk);
        let key_set = field("ksi").or(field("cksn")).and_then(<[u8]>::first);
        self.network.security.note_challenge(
            &self.credentials,
            system_of(message.protocol()),
            rand,
            autn,
            key_set.map_or(KeySetId::NONE, |bits| KeySetId::from_bits(*bits)),
        );
    }
}

/// The field's full path, and its text if that is valid.
fn checked_field(
    definition: Definition,
    path: &str,
    text: &str,
) -> Result<(String, String), ManualError> {
    let unknown = || ValueError::NoSuchField { message: definition, text: path.into() };
    let path = field_names::full_path([definition].into_iter(), path)?.ok_or_else(unknown)?;
    definition.check(&path, text)?;
    Ok((path, text.into()))
}

//! The network side: it reads uplink PDUs, and builds and protects the messages it is told to send.
//!
//! It decides nothing. It only remembers enough to fill in what a scenario leaves out.

mod defaults;
mod fault;
pub mod field_names;
mod manual;
mod security;
mod sessions;

pub use fault::UplinkFault;
pub use manual::{ManualError, ManualNetwork};
use nas_core::fields::{Definition, DrxTimes, FieldError};
use nas_core::ie::{ExtendedDrx, Ie, KeySetId};
use nas_core::machine::System;
use nas_core::message::{Direction, Message, Protocol};
use nas_core::security::{Credentials, HeaderType, Pdu};
pub use security::{ChallengeKind, CurrentKeys, Sealing, Security};
use sessions::Sessions;
use ue_nas::identity::{Guti, Plmn, Tmsi};
use ue_nas::{Cell, Domain, Rat};

use crate::{bench, text};

/// The longest message that can be built.
pub const LONGEST_MESSAGE: usize = 65_535;

/// The fields that hold a whole message.
const CONTAINERS: [&str; 2] = ["esm-message-container", "replayed-nas-message-container"];

pub const EXTENDED_DRX: &str = "extended-drx-parameters";

/// A downlink message, with only the fields that differ from the defaults.
#[derive(Clone, Debug)]
pub struct Draft {
    pub definition: Definition,
    /// Full field names, and texts.
    pub fields: Vec<(String, String)>,
    pub inner: Option<Box<Draft>>,
    pub challenge: ChallengeKind,
}

/// An uplink PDU, as the network read it.
#[derive(Clone, Debug)]
pub struct Reading {
    pub plain: Vec<u8>,
    pub count: Option<u32>,
    /// Why a real network would not accept it.
    pub fault: Option<UplinkFault>,
}

#[derive(Clone, Debug, Default)]
pub struct Network {
    pub security: Security,
    /// The PLMN that serves this connection, once a handover has taken it to a shared cell.
    pub core: Option<Plmn>,
    sessions: Sessions,
    /// The last uplink message of each kind, nested ones too, oldest first.
    received: Vec<(Definition, Vec<u8>)>,
    /// The last EPS attach or update request of this connection, if it came with no protection.
    unprotected_request: Option<Vec<u8>>,
    m_tmsi: Option<Tmsi>,
    p_tmsi: Option<Tmsi>,
    tmsi: Option<Tmsi>,
}

impl Network {
    /// Reads a PDU that arrived on `cell`.
    pub fn receive(&mut self, pdu: &[u8], cell: &Cell, credentials: &Credentials) -> Reading {
        let mut reading = Reading { plain: pdu.to_vec(), count: None, fault: None };
        if cell.rat == Rat::Eutran {
            match self.security.open(pdu, named_key_set(pdu)) {
                Ok(opened) => {
                    reading = Reading { plain: opened.plain, count: opened.count, fault: None };
                }
                Err(fault) => return Reading { fault: Some(fault), ..reading },
            }
        }
        let noted = match Message::decode(&reading.plain, Direction::Uplink) {
            Ok(message) => self.note(&message, cell, credentials),
            Err(error) => Err(UplinkFault::Message(error)),
        };
        Reading { fault: noted.err(), ..reading }
    }

    fn note(
        &mut self,
        message: &Message<'_>,
        cell: &Cell,
        credentials: &Credentials,
    ) -> Result<(), UplinkFault> {
        self.received.retain(|(known, _)| *known != message.definition());
        self.received.push((message.definition(), message.octets().to_vec()));
        self.sessions.note(message);
        let system = system_of(message.protocol());
        match message.name() {
            "ATTACH REQUEST" | "TRACKING AREA UPDATE REQUEST" if system == System::Eps => {
                self.unprotected_request =
                    (!self.security.is_secure).then(|| message.octets().to_vec());
            }
            "SECURITY MODE COMPLETE" => self.unprotected_request = None,
            "AUTHENTICATION RESPONSE" | "AUTHENTICATION AND CIPHERING RESPONSE" => {
                self.check_response(message, system, cell)?;
            }
            _ => {}
        }
        if let Some(auts) = octets(message, "authentication-failure-parameter")
            && !self.security.resynchronise(credentials, system, auts)
        {
            return Err(UplinkFault::Auts);
        }
        match octets(message, CONTAINERS[0]).map(|inner| Message::decode(inner, Direction::Uplink))
        {
            Some(Ok(inner)) => self.note(&inner, cell, credentials),
            Some(Err(error)) => Err(UplinkFault::Container(error)),
            None => Ok(()),
        }
    }

    fn check_response(
        &mut self,
        message: &Message<'_>,
        system: System,
        cell: &Cell,
    ) -> Result<(), UplinkFault> {
        let parts = message.fields().filter(|field| field.name().contains("response"));
        let response: Vec<u8> = parts.flat_map(|field| field.octets()).copied().collect();
        // GMM may answer a request that had no challenge, and a raw request is not known here.
        let Some(challenge) = self.security.sent(system).filter(|_| !response.is_empty()) else {
            return Ok(());
        };
        if response != challenge.response() {
            return Err(UplinkFault::Res { got: response, wanted: challenge.response() });
        }
        self.security.authenticated(system, self.core.unwrap_or(cell.plmn));
        Ok(())
    }

    /// The last uplink message for which `is_wanted` holds.
    pub fn last(&self, is_wanted: impl Fn(Definition) -> bool) -> Option<Message<'_>> {
        let (_, octets) = self.received.iter().rfind(|(definition, _)| is_wanted(*definition))?;
        Message::decode(octets, Direction::Uplink).ok()
    }

    /// The temporary identity last given out for this domain and technology.
    pub fn paging_identity(&self, domain: Domain, rat: Rat) -> Option<Tmsi> {
        match (rat, domain) {
            (Rat::Eutran, _) => self.m_tmsi,
            (_, Domain::Ps) => self.p_tmsi,
            (_, Domain::Cs) => self.tmsi,
        }
    }

    /// The plain message for `draft`, to be sent on `cell`.
    pub fn compose(
        &mut self,
        draft: &Draft,
        cell: &Cell,
        credentials: &Credentials,
    ) -> Result<Vec<u8>, FieldError> {
        let mut fields = defaults::fields(self, draft, cell, credentials);
        let names_container = draft.fields.iter().any(|(name, _)| name == CONTAINERS[0]);
        let inner = draft.inner.as_deref().cloned().or_else(|| defaults::inner(self, draft));
        if let Some(inner) = inner.filter(|_| !names_container) {
            let octets = self.compose(&inner, cell, credentials)?;
            fields.push((
                container_of(draft.definition).unwrap_or_default().into(),
                text::prefixed_hex(&octets),
            ));
        }
        for (name, value) in &draft.fields {
            let value = match DrxTimes::parse(value) {
                Some(times) if name == EXTENDED_DRX => {
                    text::prefixed_hex(times.code(&[bench::drx_mode(cell)])?.octets())
                }
                _ => value.clone(),
            };
            fields.push((name.clone(), value));
        }
        let plain = build(draft.definition, &fields)?;
        if let Ok(message) = Message::decode(&plain, Direction::Downlink) {
            self.sessions.note(&message);
            self.note_identities(&message);
        }
        Ok(plain)
    }

    fn note_identities(&mut self, message: &Message<'_>) {
        for field in message.fields() {
            let text = field.to_string();
            match field.name() {
                "guti" => self.m_tmsi = text.parse().ok().map(Guti::m_tmsi),
                "allocated-p-tmsi" => self.p_tmsi = text.parse().ok(),
                "ms-identity" | "mobile-identity" => {
                    self.tmsi = text.strip_prefix("tmsi:").and_then(|tmsi| tmsi.parse().ok());
                }
                _ => {}
            }
        }
    }

    /// The PDU that carries `plain` on E-UTRAN.
    pub fn protect(&mut self, plain: &[u8], sealing: Sealing) -> Vec<u8> {
        let message = Message::decode(plain, Direction::Downlink).ok();
        let command = message.filter(|message| message.name() == "SECURITY MODE COMMAND");
        if let Some(command) = &command {
            let nonce = |name| Some(u32::from_be_bytes(*octets(command, name)?.first_chunk()?));
            let id = KeySetId::from_bits(number(command, "nas-key-set-identifier").unwrap_or(0));
            let algorithms = number(command, "selected-nas-security-algorithms").unwrap_or(0);
            self.security.command(
                id,
                algorithms,
                nonce("replayed-nonce-ue").zip(nonce("nonce-mme")),
            );
        }
        self.security.seal(plain, command.is_some(), sealing)
    }
}

/// Builds a downlink message, with zeros in any mandatory field that `fields` leave out.
pub fn build(definition: Definition, fields: &[(String, String)]) -> Result<Vec<u8>, FieldError> {
    let mandatory = definition.fields().filter(|field| field.is_mandatory());
    let zeros: Vec<_> = mandatory
        .map(|field| match field.name() {
            // PDN type 0 does not exist.
            name @ "pdn-address" => (name, "0.0.0.0".into()),
            name @ "guti" => (name, "001-01:0:0:00000000".into()),
            name @ "allocated-p-tmsi" => (name, "00000000".into()),
            name @ ("offered-pdp-address" | "offered-multicast-address") => (name, "empty".into()),
            name => (name, text::prefixed_hex(&vec![0; *field.lengths().start()])),
        })
        .collect();
    let given = fields.iter().map(|(name, text)| (name.as_str(), text.as_str()));
    let pairs: Vec<_> =
        zeros.iter().map(|(name, text)| (*name, text.as_str())).chain(given).collect();
    Ok(definition
        .build(Direction::Downlink, &pairs, &mut vec![0; LONGEST_MESSAGE])?
        .octets()
        .to_vec())
}

/// The field of this message that holds another.
pub fn container_of(definition: Definition) -> Option<&'static str> {
    definition.fields().map(|field| field.name()).find(|name| CONTAINERS.contains(name))
}

/// The value of a field, if the message has it.
pub fn octets<'a>(message: &Message<'a>, name: &str) -> Option<&'a [u8]> {
    message.field(name).ok().flatten().map(|field| field.octets())
}

pub fn extended_drx(message: &Message<'_>) -> Option<ExtendedDrx> {
    ExtendedDrx::decode(octets(message, EXTENDED_DRX)?)
}

fn number(message: &Message<'_>, name: &str) -> Option<u8> {
    octets(message, name)?.first().copied()
}

fn system_of(protocol: Protocol) -> System {
    match protocol {
        Protocol::Emm | Protocol::Esm => System::Eps,
        Protocol::Gmm | Protocol::Sm => System::Gprs,
        _ => System::Cs,
    }
}

/// The key set that an unciphered message says it is protected with.
fn named_key_set(pdu: &[u8]) -> Option<KeySetId> {
    let pdu = Pdu::parse(pdu).ok().filter(|pdu| pdu.header_type() == HeaderType::Integrity)?;
    let message = Message::decode(pdu.body(), Direction::Uplink).ok()?;
    number(&message, "nas-key-set-identifier").map(KeySetId::from_bits)
}

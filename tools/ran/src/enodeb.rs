//! An eNodeB's control plane, with no radio and no user plane.

use std::collections::HashMap;
use std::fmt::Display;
use std::io::{self, ErrorKind};
use std::net::SocketAddr;
use std::time::{Duration, Instant};
use std::{mem, thread};

use ue_nas::identity::Tai;
use ue_nas::security::Key256;
use ue_nas::{Domain, RadioEvent, RadioRequest, ReleaseCause};

use super::s1ap::{self, Encoded, FromMme, Ids, Procedure, Transfer};
use super::sctp::{Association, Stream};
use super::{Event, RadioNetwork, Uplink};

const RETRY: Duration = Duration::from_secs(1);
const SETUP_TIME: Duration = Duration::from_secs(5);
/// The most messages read before the UEs get their turn.
const BATCH: usize = 256;
const ENB_UE_IDS: u32 = 1 << 24;

enum Link {
    Down { retry: Instant },
    SettingUp(Association, Instant),
    Up(Association),
}

/// One UE-associated logical S1 connection.
#[derive(Default)]
struct Connection {
    /// `None` once the UE has left, and only the MME's release is awaited.
    ue: Option<usize>,
    mme_id: Option<u32>,
    /// What the UE sent before the MME had named the connection.
    waiting: Vec<Uplink>,
}

/// An eNodeB for one MME. Its cells stay on the air while the MME is away, so connections fail
/// and the UEs fall back on their own timers.
pub struct Enodeb {
    mme: SocketAddr,
    id: u32,
    areas: Vec<Tai>,
    is_nb_iot: bool,
    link: Link,
    last_fault: Option<String>,
    connections: HashMap<u32, Connection>,
    connection_of: HashMap<usize, u32>,
    last_connection: u32,
    keys: HashMap<usize, Key256>,
    events: Vec<Event>,
}

impl Enodeb {
    /// Sets up S1 for these tracking areas, of which there is at least one. An MME that does not
    /// answer is no error: the eNodeB warns, and keeps trying.
    pub fn start(mme: SocketAddr, id: u32, areas: &[Tai]) -> io::Result<Self> {
        Self::start_as(mme, id, areas, false)
    }

    /// As [`Enodeb::start`], for tracking areas of NB-IoT.
    pub fn start_nb_iot(mme: SocketAddr, id: u32, areas: &[Tai]) -> io::Result<Self> {
        Self::start_as(mme, id, areas, true)
    }

    fn start_as(mme: SocketAddr, id: u32, areas: &[Tai], is_nb_iot: bool) -> io::Result<Self> {
        let mut enodeb = Self {
            mme,
            id,
            areas: areas.to_vec(),
            is_nb_iot,
            link: Link::Down { retry: Instant::now() },
            last_fault: None,
            connections: HashMap::new(),
            connection_of: HashMap::new(),
            last_connection: 0,
            keys: HashMap::new(),
            events: vec![],
        };
        enodeb.dial()?;
        while matches!(enodeb.link, Link::SettingUp(..)) {
            enodeb.listen(RETRY)?;
        }
        Ok(enodeb)
    }

    /// Whether S1 is set up.
    pub fn is_up(&self) -> bool {
        matches!(self.link, Link::Up(_))
    }

    /// Whether the UE has a connection.
    pub fn is_connected(&self, ue: usize) -> bool {
        self.connection_of.contains_key(&ue)
    }

    /// Asks the MME to release the UE for inactivity.
    pub fn release(&mut self, ue: usize) {
        if let Some(ids) = self.ids_of(ue) {
            self.transmit(Stream::UeAssociated, s1ap::release_request(ids, true));
        }
    }

    fn ids_of(&self, ue: usize) -> Option<Ids> {
        let enb = *self.connection_of.get(&ue)?;
        Some(Ids { enb, mme: self.connections.get(&enb)?.mme_id? })
    }

    fn dial(&mut self) -> io::Result<()> {
        match Association::open(self.mme) {
            Ok(association) => {
                self.link = Link::SettingUp(association, Instant::now() + SETUP_TIME);
                let request = s1ap::setup_request(self.id, &self.areas, self.is_nb_iot);
                self.transmit(Stream::Common, request);
            }
            Err(error) if error.kind() == ErrorKind::Unsupported => return Err(error),
            Err(error) => self.fail(error),
        }
        Ok(())
    }

    /// Drops the association and every connection on it. A fault that goes on is told once.
    fn fail(&mut self, why: impl Display) {
        let what = if self.is_up() { "lost" } else { "cannot reach" };
        let fault = format!("{what} the MME at {}: {why}; trying again every second", self.mme);
        if self.last_fault.replace(fault.clone()).as_ref() != Some(&fault) {
            self.events.push(Event::Warning(None, fault));
        }
        self.link = Link::Down { retry: Instant::now() + RETRY };
        self.forget(|_, _| true, ReleaseCause::Failure);
    }

    fn forget(&mut self, is_chosen: impl Fn(u32, Option<u32>) -> bool, cause: ReleaseCause) {
        let chosen = self.connections.extract_if(|&id, known| is_chosen(id, known.mme_id));
        for (id, connection) in chosen {
            self.events.push(match connection.ue {
                Some(ue) => {
                    self.connection_of.remove(&ue);
                    Event::released(ue, Domain::Ps, cause)
                }
                None => {
                    Event::Note(None, format!("connection {id} released after the UE had left"))
                }
            });
        }
    }

    /// Takes the UE off its connection, which the MME has yet to release.
    fn leave(&mut self, ue: usize) {
        let Some(id) = self.connection_of.remove(&ue) else { return };
        self.connections.entry(id).and_modify(|connection| connection.ue = None);
    }

    fn transmit(&mut self, stream: Stream, message: Encoded) {
        let (Link::SettingUp(association, _) | Link::Up(association)) = &self.link else { return };
        match message.map(|message| association.send(stream, &message)) {
            Ok(Ok(())) => {}
            Ok(Err(error)) => self.fail(error),
            Err(error) => self.warn(None, format!("cannot encode an S1AP message: {error}")),
        }
    }

    fn warn(&mut self, ue: Option<usize>, text: String) {
        self.events.push(Event::Warning(ue, text));
    }

    /// Handles one message, and says whether there was one.
    fn listen(&mut self, patience: Duration) -> io::Result<bool> {
        let received = match &mut self.link {
            Link::Down { .. } => return Ok(false),
            Link::SettingUp(_, deadline) if *deadline < Instant::now() => {
                Err(io::Error::other("no answer to S1 SETUP REQUEST"))
            }
            Link::SettingUp(association, _) | Link::Up(association) => {
                association.receive(patience)
            }
        };
        match received.map(|message| message.as_deref().map(s1ap::read)) {
            Ok(None) => return Ok(false),
            Ok(Some(Ok(message))) => self.handle(message)?,
            Ok(Some(Err(error))) => self.warn(None, format!("unreadable S1AP message: {error}")),
            Err(error) => self.fail(error),
        }
        Ok(true)
    }

    fn handle(&mut self, message: FromMme) -> io::Result<()> {
        match message {
            FromMme::SetupResponse => self.set_up(),
            FromMme::SetupFailure(cause) => {
                let (mme, area) = (self.mme, self.areas[0]);
                return Err(io::Error::other(format!(
                    "the MME at {mme} refused S1 setup for PLMN {} and TAC {}: {cause}",
                    area.plmn(),
                    area.tac()
                )));
            }
            FromMme::Transfer(ids, transfer) => self.transfer(ids, transfer),
            FromMme::Release { mme, enb, cause } => {
                let named = || self.connections.iter().find(|(_, known)| known.mme_id == Some(mme));
                if let Some(enb) = enb.or_else(|| named().map(|(&id, _)| id)) {
                    self.forget(|id, _| id == enb, cause);
                    self.transmit(Stream::UeAssociated, s1ap::release_complete(Ids { mme, enb }));
                }
            }
            FromMme::Paging(paging) => self.events.push(Event::Paged(paging)),
            FromMme::Reset(part) => self.reset(part.as_deref()),
            FromMme::ErrorIndication(cause) => {
                self.warn(None, format!("the MME indicates an S1AP error: {cause}"));
            }
            FromMme::Other(name) => self.warn(None, format!("S1AP {name} is ignored")),
        }
        Ok(())
    }

    fn set_up(&mut self) {
        self.link = match mem::replace(&mut self.link, Link::Down { retry: Instant::now() }) {
            Link::SettingUp(association, _) => Link::Up(association),
            other => other,
        };
        self.last_fault = None;
        self.events.push(Event::Note(None, format!("S1 is up with the MME at {}", self.mme)));
    }

    fn reset(&mut self, part: Option<&[(Option<u32>, Option<u32>)]>) {
        self.warn(None, "the MME has reset S1 connections".into());
        let is_named = |id, mme_id: Option<u32>| {
            let names = |&(mme, enb): &_| enb == Some(id) || mme_id.is_some() && mme == mme_id;
            part.is_none_or(|part| part.iter().any(names))
        };
        self.forget(is_named, ReleaseCause::Failure);
        self.transmit(Stream::Common, s1ap::reset_acknowledge(part.unwrap_or_default()));
    }

    fn transfer(&mut self, ids: Ids, transfer: Transfer) {
        let Link::Up(Association { local, .. }) = self.link else { return };
        let Some(connection) = self.connections.get_mut(&ids.enb) else {
            return self.warn(None, format!("the MME names an unknown connection, {}", ids.enb));
        };
        let is_first = connection.mme_id.replace(ids.mme).is_none();
        let ue = connection.ue;
        for uplink in mem::take(&mut connection.waiting) {
            self.transmit(Stream::UeAssociated, s1ap::uplink_transport(self.id, ids, &uplink));
        }
        let Some(ue) = ue else {
            if is_first {
                self.transmit(Stream::UeAssociated, s1ap::release_request(ids, false));
            }
            return;
        };
        if let Some(response) = s1ap::response(ids, &transfer, local) {
            self.transmit(Stream::UeAssociated, response);
        }
        if transfer.procedure == Procedure::ContextSetup {
            self.check_key(ue, transfer.key.as_deref());
            self.events.push(Event::Radio(ue, RadioEvent::BearersUp));
        }
        self.events.extend(transfer.pdus.into_iter().map(|pdu| Event::Downlink(ue, pdu)));
    }

    /// With a radio between them, the UE and the eNodeB could not talk unless their keys agreed.
    fn check_key(&mut self, ue: usize, from_mme: Option<&[u8]>) {
        let from_ue = self.keys.get(&ue).map(|key| &key.octets()[..]);
        self.events.push(if from_ue.is_some() && from_ue == from_mme {
            Event::Note(Some(ue), "context set up; the MME's KeNB is the UE's".into())
        } else {
            Event::Warning(Some(ue), "context set up, but the MME's KeNB is not the UE's".into())
        });
    }
}

impl RadioNetwork for Enodeb {
    fn send(&mut self, ue: usize, uplink: Uplink) {
        match (uplink.establishment, self.ids_of(ue)) {
            (Some(_), _) if !self.is_up() => {
                self.events.push(Event::released(ue, Domain::Ps, ReleaseCause::Failure));
            }
            (Some(how), _) => {
                self.leave(ue);
                self.last_connection = (self.last_connection + 1) % ENB_UE_IDS;
                let id = self.last_connection;
                self.connections.insert(id, Connection { ue: Some(ue), ..Connection::default() });
                self.connection_of.insert(ue, id);
                self.events.push(Event::Radio(ue, RadioEvent::Established(Domain::Ps)));
                let message = s1ap::initial_message(self.id, id, &uplink, how);
                self.transmit(Stream::UeAssociated, message);
            }
            (None, Some(ids)) => {
                self.transmit(Stream::UeAssociated, s1ap::uplink_transport(self.id, ids, &uplink));
            }
            (None, None) => {
                let id = self.connection_of.get(&ue);
                if let Some(connection) = id.and_then(|id| self.connections.get_mut(id)) {
                    connection.waiting.push(uplink);
                }
            }
        }
    }

    fn request(&mut self, ue: usize, request: RadioRequest) {
        match request {
            RadioRequest::KeNb(key) => drop(self.keys.insert(ue, key)),
            RadioRequest::Release(_) => {
                let ids = self.ids_of(ue);
                self.leave(ue);
                if let Some(ids) = ids {
                    self.transmit(Stream::UeAssociated, s1ap::release_request(ids, false));
                }
            }
            RadioRequest::PowerOff => self.leave(ue),
            _ => {}
        }
    }

    fn poll(&mut self, patience: Duration) -> io::Result<Vec<Event>> {
        let mut patience = if self.events.is_empty() { patience } else { Duration::ZERO };
        if let Link::Down { retry } = self.link {
            match retry.checked_duration_since(Instant::now()) {
                Some(left) => thread::sleep(left.min(patience)),
                None => self.dial()?,
            }
        }
        for _ in 0..BATCH {
            if !self.listen(mem::take(&mut patience))? {
                break;
            }
        }
        Ok(mem::take(&mut self.events))
    }
}
